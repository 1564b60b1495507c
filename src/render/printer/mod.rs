//! Expressions as text. Whatever is printed reads back as the same function, given the same
//! variables and meaning of `^`.

mod formula;
mod keywords;
mod names;
mod notations;
mod printed;
mod writer;

use std::sync::Arc;

pub(crate) use formula::Formula;
pub(crate) use keywords::Language;
use names::Naming;
pub(crate) use names::name_in_latex;
pub(crate) use printed::{Printed, Token};
use writer::Writer;

use crate::choices::{Caret, Dialect, Notation};
use crate::logic::{Expr, Op, Variables};
use crate::read::{Operand, Problem, Style, Symbol, is_labelled, is_plain_name, neighbours};

/// Prints expressions over one set of variables in one style. Cloning is cheap.
#[derive(Clone, Debug)]
pub(crate) struct Printer(Arc<Setup>);

#[derive(Clone, Debug)]
struct Setup {
    variables: Arc<Variables>,
    style: Style,
    naming: Naming,
    /// Each variable's name as it is printed.
    names: Vec<String>,
    /// For each variable, the operand of a program that it stands for. Empty if there are none.
    operands: Vec<Option<Operand>>,
    /// Whether short names side by side could be taken for a longer variable, as `AB` for `A` and `B`.
    products_spell_names: bool,
}

impl Printer {
    /// Prints as the input was written. Its names stay as they are, legal in any language or not.
    pub fn like_input(variables: Arc<Variables>, style: &Style, caret: Option<Caret>) -> Self {
        let mut style = style.clone();
        notations::extend_habits(&mut style);
        let naming = match notations::naming(style.notation) {
            Naming::LegalIn(_) => Naming::Quoted,
            naming => naming,
        };
        Self::build(variables, style, naming, caret)
    }

    /// Prints in `notation`, or else as `problem` was written.
    pub fn for_problem(problem: &Problem, notation: Option<Notation>, caret: Option<Caret>) -> Self {
        let variables = problem.variables.clone();
        let Some(notation) = notation else { return Self::like_input(variables, &problem.style, caret) };
        let mut style = Style::of(notation);
        // Python is what other programs evaluate answers in, so there every operand becomes a name.
        if style.dialect == problem.style.dialect && notation != Notation::Python {
            style.verbatim = problem.style.verbatim.clone();
        }
        Self::build(variables, style, notations::naming(notation), caret)
    }

    /// Prints in exactly `notation`.
    pub fn in_notation(variables: Arc<Variables>, notation: Notation, caret: Option<Caret>) -> Self {
        Self::build(variables, Style::of(notation), notations::naming(notation), caret)
    }

    fn build(variables: Arc<Variables>, mut style: Style, naming: Naming, caret: Option<Caret>) -> Self {
        notations::reserve_caret(&mut style, caret);
        let mut names = naming.write_all(variables.names());
        if matches!(style.dialect, Dialect::C | Dialect::Python) && naming == Naming::Quoted {
            let is_variable_of_php = |name: &&str| name.strip_prefix('$').is_some_and(is_plain_name);
            for (printed, name) in
                names.iter_mut().zip(variables.names()).filter(|(_, name)| is_variable_of_php(name))
            {
                name.clone_into(printed);
            }
        }
        let mut operands = Vec::new();
        if !style.verbatim.is_empty() {
            operands = variables.names().map(|name| style.verbatim.get(name).cloned()).collect();
            for (printed, name) in names.iter_mut().zip(variables.names()) {
                if style.verbatim.contains_key(name) {
                    name.clone_into(printed);
                }
            }
        }
        let is_variable = |name: &str| variables.find(name).is_some();

        // A lone T or F may be a constant or a variable. Where both could be meant, spell out which.
        for (value, letter, word) in
            [(true, "T", "true"), (false, "F", "false"), (true, "t", "true"), (false, "c", "false")]
        {
            if notations::spelling(&style, Symbol::Const(value)) != Some(letter) {
                continue;
            }
            let has_neighbour = neighbours(letter).iter().any(|name| is_variable(name));
            if has_neighbour || is_variable(letter) {
                style.replace(Symbol::Const(value), word);
            }
            if let Some(var) = variables.find(letter).filter(|_| !has_neighbour) {
                names[var.index()] = names::quoted(letter);
            }
        }
        if let Some(var) = variables.find("U").filter(|_| style.notation.is_sets()) {
            names[var.index()] =
                if naming == Naming::Latex { r"\text{U}".to_owned() } else { names::quoted("U") };
            style.replace(Symbol::Const(true), "universe");
        }
        let and = Symbol::Gate(Op::And);
        if notations::spelling(&style, and) == Some(".") && names::could_be_members(variables.names()) {
            style.replace(and, "·");
        }
        let or = Symbol::Gate(Op::Or);
        let or_is_v = notations::spelling(&style, or).is_some_and(|or| or.eq_ignore_ascii_case("v"));
        if or_is_v && (is_variable("v") || is_variable("V")) {
            style.replace(or, "∨");
        }

        let begins_with_two_variables = |name: &str| {
            let second = name.char_indices().skip(1).find(|(_, c)| !c.is_ascii_digit());
            second.is_some_and(|(at, c)| {
                is_variable(&name[..at])
                    && variables.names().any(|other| names::is_short(other) && other.starts_with(c))
            })
        };
        let products_spell_names =
            style.notation.is_algebra() && variables.names().any(begins_with_two_variables);
        Self(Arc::new(Setup { variables, style, naming, names, operands, products_spell_names }))
    }

    /// The same printer, with a sign of their own for those of NAND, NOR and XNOR that are among `gates`.
    pub fn with_signs_for(self, gates: impl Iterator<Item = Op>) -> Self {
        gates.fold(self, |mut printer, op| {
            notations::give_sign(&mut Arc::make_mut(&mut printer.0).style, op);
            printer
        })
    }

    /// Whether it writes each gate of `expr` as it is, and not in terms of others.
    pub fn has_signs_for(&self, expr: &Expr) -> bool {
        let has_sign = |op| notations::spelling(&self.0.style, Symbol::Gate(op)).is_some();
        expr.parts().all(|part| !matches!(part, Expr::Gate(op, _) if !has_sign(*op)))
    }

    pub fn variables(&self) -> &Arc<Variables> {
        &self.0.variables
    }

    pub fn notation(&self) -> Notation {
        self.0.style.notation
    }

    pub fn print(&self, expr: &Expr) -> String {
        Writer::write(&self.0, expr, &[]).text
    }

    /// The expression as part of a document, to be printed as each medium needs.
    pub fn formula(&self, expr: impl Into<Arc<Expr>>) -> Formula {
        Formula::new(self.clone(), expr.into())
    }

    /// An output's label, written as names are.
    pub fn label(&self, label: &str) -> String {
        let is_signal = || {
            label.contains(['/', '!', '~', '¬', '\'', '.', '[', '('])
                && is_labelled(&(&*format!("{label} = 0;")).into())
        };
        match (self.0.naming, label.strip_prefix(['/', '!'])) {
            (Naming::Quoted, _) if is_signal() => label.to_owned(),
            (Naming::Latex, _)
                if label.starts_with(r"\overline{") && is_labelled(&(&*format!("{label} = 0")).into()) =>
            {
                label.to_owned()
            }
            (Naming::LegalIn(Language::Pld), Some(signal)) => {
                format!("{}{}", self.0.style.writing().not, self.label(signal))
            }
            (naming, _) => naming.write_all(std::iter::once(label)).concat(),
        }
    }

    /// `F = `, or with no label nothing.
    pub fn label_before(&self, label: Option<&str>) -> String {
        label.map(|label| format!("{} = ", self.label(label))).unwrap_or_default()
    }

    /// The printer for the same variables in the LaTeX notation nearest to this one.
    fn for_latex(&self) -> Printer {
        let notation = match self.notation() {
            own if own.is_sets() => Notation::LatexSets,
            own if own.is_algebra() => Notation::LatexAlgebra,
            _ => Notation::Latex,
        };
        let has_sign = |op: &Op| self.0.style.spelling(Symbol::Gate(*op)).is_some();
        let gates = [Op::Nand, Op::Nor, Op::Xnor].into_iter().filter(has_sign);
        Self::in_notation(self.0.variables.clone(), notation, None).with_signs_for(gates)
    }
}
