//! The last stage of reading: each passage becomes a function over the settled variables.

use super::parser::Parser;
use super::precedence::Precedence;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::logic::{Expr, Function, RowSet, Var, Variables};
use crate::read::notes::Notes;
use crate::read::typed::lexing::token::{Token, WordId, Words};
use crate::read::typed::lists::rows::List;
use crate::read::typed::naming::scope::{Meaning, Scope, moved};
use crate::read::typed::scanning::passage::Passage;
use crate::read::wording::quoted;

pub(super) struct Builder<'r, 'a> {
    pub passages: &'r [Passage<'r>],
    pub words: &'r Words,
    pub notes: &'r mut Notes,
    /// Don't-cares given apart from the input, which a list must leave room for.
    pub extra_dont_cares: Option<&'r List>,
    pub scope: Scope<'a>,
    pub variables: &'r Variables,
    /// For each passage, once it is built.
    pub functions: Vec<Option<Function>>,
    pub copied: usize,
}

impl Builder<'_, '_> {
    pub fn of_list(&self, passage: &Passage, list: &List, width: usize) -> Result<Function> {
        let columns: Vec<Var> = match passage.parameters() {
            Some(parameters) => parameters.names().filter_map(|name| self.variables.find(name)).collect(),
            None => Var::all(width).collect(),
        };
        if let Some(extra) = self.extra_dont_cares {
            list.refuse_overlap(passage, &extra.dont_cares)?;
        }
        list.function(passage, &columns, self.variables.len())
    }

    pub fn of_formula(
        &mut self,
        passage: &Passage,
        precedence: Precedence,
        budget: &Budget,
    ) -> Result<Function> {
        let (scope, variables, functions, words) = (&self.scope, self.variables, &self.functions, self.words);
        // The line `/CS = …` gives the complement of `CS`.
        let is_inverted = |name: WordId| match scope.meaning(name) {
            Meaning::Output(index) => {
                self.passages[index].label.as_ref().is_some_and(|label| label.complement_of.is_some())
            }
            _ => false,
        };
        let named = |name: WordId| match scope.meaning(name) {
            Meaning::Variable => None,
            Meaning::Defined(problem) => Some((&problem.outputs[0].function, &*problem.variables)),
            Meaning::Output(index) => functions[index].as_ref().zip(Some(variables)),
        };
        if let [only] = passage.tokens[..]
            && let Some((function, own)) = only.word().filter(|&name| !is_inverted(name)).and_then(named)
        {
            if own.names().eq(variables.names()) {
                return Ok(function.clone());
            }
            let rows = |rows: &RowSet| match rows.is_plainly_empty() {
                true => RowSet::empty(),
                false => RowSet::Formula(moved(&rows.to_expr(), own, variables)),
            };
            return Ok(Function {
                variable_count: variables.len(),
                on: rows(&function.on),
                dont_care: rows(&function.dont_care),
            });
        }
        let meaning = |token: Token, name: WordId| match named(name) {
            None => variables
                .find(&words[name])
                .map(Expr::Var)
                .ok_or_else(|| Error::internal("a variable was lost")),
            Some((function, own)) if function.dont_care.is_plainly_empty() => {
                let expr = moved(&function.on.to_expr(), own, variables);
                Ok(if is_inverted(name) { !expr } else { expr })
            }
            Some(_) => Err(passage.error(
                token,
                format!("{} has don't-cares, so it cannot be part of an expression", quoted(&words[name])),
            )),
        };
        let expr = Parser::new(passage, precedence, self.notes, &mut self.copied).parse(meaning, budget)?;
        Ok(Function::of_expr(expr, variables.len()))
    }
}
