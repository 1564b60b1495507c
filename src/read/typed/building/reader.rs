//! Reads passages that share their variables into one problem: the sides of a claim, the lines of a
//! file, or answers that follow a problem.

use std::sync::Arc;

use super::builder::Builder;
use super::habits;
use super::precedence::Precedence;
use crate::choices::{Caret, Dialect};
use crate::error::{Error, Result};
use crate::logic::Variables;
use crate::read::dialects::{NameRule, Table, Wrapper};
use crate::read::limits::refuse_too_many;
use crate::read::notes::Notes;
use crate::read::style::Verbatim;
use crate::read::typed::choosing::choose::Refusal;
use crate::read::typed::lexing::letters::pieces;
use crate::read::typed::lexing::token::{Kind, Token, Words};
use crate::read::typed::lists::rows::{List, invented_names, variables_for_list};
use crate::read::typed::naming::constants::Constants;
use crate::read::typed::naming::known::Known;
use crate::read::typed::naming::scope::{Meaning, Scope};
use crate::read::typed::naming::wiring::Wiring;
use crate::read::typed::naming::{letter_v, names};
use crate::read::typed::scanning::passage::{OutputLabel, Passage};
use crate::read::typed::scanning::sets;
use crate::read::typed::settling::{carets, conform, set_faults, slips};
use crate::read::typed::{code, lists};
use crate::read::wording::{quoted, series};
use crate::read::{Origin, Output, Problem, ReadOptions, Style};
use crate::wording::option;

/// How the passages stand to each other.
#[derive(Clone, Copy)]
pub(crate) enum Context<'a> {
    /// Parts of one input.
    OneInput,
    /// One may use the label of another.
    Lines,
    /// The same, in a source file, where it is no guess that one does.
    Design,
    /// Read with the variables of this problem.
    After(&'a Problem),
}

pub(crate) struct Reader<'a> {
    settings: &'a ReadOptions,
    words: &'a mut Words,
    /// The dialect whose rules tell names from products and constants, if it is not each passage's own.
    naming: Option<&'static Table>,
    notes: Notes,
    /// Don't-cares given apart from the input, which a list must leave room for.
    pub extra_dont_cares: Option<List>,
}

impl<'a> Reader<'a> {
    pub fn new(settings: &'a ReadOptions, words: &'a mut Words, naming: Option<&'static Table>) -> Self {
        Self { settings, words, naming, notes: Notes::default(), extra_dont_cares: None }
    }

    /// One output for each passage.
    pub fn read(mut self, mut passages: Vec<Passage>, context: Context) -> Result<Problem, Refusal> {
        let (fixed, is_closed) = self.fixed_variables(&passages, context)?;
        let known = Known::new(fixed.names(), is_closed || self.naming.is_none_or(Table::is_textbook));
        let (lists, verbatim) = self.find_operands(&mut passages, &known, context)?;
        let wiring = match context {
            Context::Lines | Context::Design => Wiring::of(&passages, self.words, &mut self.notes),
            _ => Wiring::none(passages.len()),
        };
        let mut style = self.style(&passages, verbatim, context);
        let is_design = matches!(context, Context::Design);
        self.settle_words(&mut passages, &known, &wiring, is_design);
        let carets = self.settle_carets(&passages, context, &mut style);

        let mut scope = Scope::new(fixed.clone(), is_closed, is_design);
        for (index, passage) in passages.iter().enumerate() {
            let definer = |name: &str| wiring.definer(name, index);
            scope.enter(passage, definer, self.settings, self.words, &mut self.notes)?;
        }
        let width = lists.iter().flatten().chain(&self.extra_dont_cares).map(List::width).max();
        style.has_invented_names = scope.is_unordered() && lists.iter().any(Option::is_some);
        let variables = Arc::new(match width.filter(|_| style.has_invented_names) {
            Some(width) => self.variables_of_lists(width, &scope.found(), &passages)?,
            None => scope.variables(),
        });

        let origin = self.origin(&passages[0], lists[0].as_ref(), &scope);
        let mut builder = Builder {
            passages: &passages,
            words: self.words,
            notes: &mut self.notes,
            extra_dont_cares: self.extra_dont_cares.as_ref(),
            scope,
            variables: &variables,
            functions: vec![None; passages.len()],
            copied: 0,
        };
        let list_width =
            if let Context::After(first) = context { first.variables.len() } else { variables.len() };
        let is_certain = self.settings.dialect != Dialect::Auto;
        for &index in &wiring.order {
            let passage = &passages[index];
            if passages.len() > 1 {
                self.settings.budget.check().map_err(Error::from)?;
            }
            builder.functions[index] = Some(match &lists[index] {
                Some(list) => builder.of_list(passage, list, list_width)?,
                None => builder.of_formula(
                    passage,
                    Precedence::new(passage, carets[index], is_certain),
                    &self.settings.budget,
                )?,
            });
        }
        let output = |(function, passage): (_, Passage)| Output {
            label: passage.label.map(|label| label.name),
            function,
        };
        let outputs = builder.functions.into_iter().flatten().zip(passages).map(output).collect();
        Ok(Problem { variables, outputs, origin, style, notes: self.notes.into() })
    }

    /// Leaves each passage as operators and operands, or as the list that it is.
    fn find_operands(
        &mut self,
        passages: &mut [Passage],
        known: &Known,
        context: Context,
    ) -> Result<(Vec<Option<List>>, Verbatim), Refusal> {
        let mut lists = Vec::with_capacity(passages.len());
        let mut identifiers = conform::Identifiers::new(known);
        for passage in passages.iter_mut() {
            passage.notes.drain(..).for_each(|note| self.notes.add(note));
            conform::note_comments(passage, &mut self.notes);
            conform::note_arrows(passage, &mut self.notes);
            conform::refuse_disputed_words(passage)?;
            if matches!(context, Context::OneInput) {
                conform::refuse_quoted_formula(passage, known, self.words)?;
            }
            identifiers.restore(passage, self.naming.unwrap_or(passage.table), self.words);
            if passage.label.is_none() && self.lone_function(passage).is_some() {
                passage.label = passage.tokens[0].word().map(|word| OutputLabel::named(&self.words[word]));
            }
            lists.push(if passage.table.is_textbook() { self.take_list(passage, known)? } else { None });
        }
        let mut verbatim = match context {
            Context::After(first) => Verbatim::clone(&first.style.verbatim),
            _ => Verbatim::default(),
        };
        let is_declared =
            |name: &str| self.settings.variables.iter().flatten().any(|declared| declared == name);
        code::gather(passages, &mut verbatim, &is_declared, self.words, &mut self.notes)?;
        for passage in passages {
            known.settle(passage, self.words);
            if passage.table.is_textbook() {
                set_faults::refuse(passage, self.words)?;
                self.notes.extend(set_faults::note_on_crosses(passage, self.words));
                if ["&", "*"].iter().all(|sign| passage.has(|token| token.text(passage.source) == *sign)) {
                    let remedy = crate::wording::option("read c");
                    self.notes.add(format!("`*` was read as AND, like `&`. If it multiplies, use {remedy}."));
                }
                if passage.table.is_of_sets {
                    set_faults::notes_on_stand_ins(passage).for_each(|note| self.notes.add(note));
                    sets::settle_universe(&mut passage.tokens, self.words);
                }
                self.notes.extend(letter_v::settle(passage, self.words));
                known.settle(passage, self.words);
                names::note_touching_bars(passage, &mut self.notes);
            }
            conform::settle_strokes(passage, self.settings.stroke, self.words, &mut self.notes);
            conform::refuse_foreign_order(passage, self.words).map_err(Refusal::Declined)?;
            self.notes.extend(slips::check(passage, self.words)?);
        }
        Ok((lists, verbatim))
    }

    /// The variables whose order is given, and whether there may be no others.
    fn fixed_variables(&self, passages: &[Passage], context: Context) -> Result<(Variables, bool)> {
        let declared = self.settings.variables.as_ref();
        let mut fixed = match context {
            Context::After(first) => Variables::clone(&first.variables),
            _ => declared.into_iter().flatten().collect(),
        };
        let is_closed = declared.is_some() && !matches!(context, Context::After(_));
        if is_closed && declared.is_some_and(|declared| declared.len() > fixed.len()) {
            return Err(Error::input(format!("{} names a variable twice", option("vars"))));
        }
        for passage in passages {
            let own =
                passage.parameters().or(self.lone_function(passage).map(|function| &*function.variables));
            for name in own.into_iter().flat_map(Variables::names) {
                if is_closed && fixed.find(name).is_none() {
                    let message =
                        format!("the input declares {}, and {} does not", quoted(name), option("vars"));
                    return Err(Error::input(message).with_help("declare it there too, or in the input only"));
                }
                fixed.intern(name);
            }
        }
        refuse_too_many(fixed.len()).map(|()| (fixed, is_closed))
    }

    /// The named function that is all there is to `passage`.
    fn lone_function(&self, passage: &Passage) -> Option<&'a Problem> {
        let [only] = passage.tokens[..] else { return None };
        let name = &self.words[only.word()?];
        let is_declared = self.settings.variables.iter().flatten().any(|declared| declared == name);
        self.settings.definitions.get(name).filter(|_| !is_declared)
    }

    /// If `passage` is a list, reads it and leaves it no tokens.
    fn take_list(&mut self, passage: &mut Passage, known: &Known) -> Result<Option<List>> {
        let starts_with_variable = |first: &Token| {
            self.words
                .unsettled(*first)
                .is_some_and(|word| pieces(word).all(|piece| piece.len() > 1 && known.has(piece)))
        };
        // `{1, 2}` among sets gives members, and is refused as that.
        let is_roster = passage.tokens.first().is_some_and(|first| first.sign == '{')
            && (passage.table.is_of_sets
                || passage.tokens.windows(2).any(|pair| "∩∪".contains(pair[0].sign) && pair[1].sign == '{'));
        // `let n = 5;` names no row.
        let is_number = passage.wrapper == Some(Wrapper::Declaration) && passage.tokens.len() == 1;
        if is_roster
            || is_number
            || !lists::is_list(passage.source, &passage.tokens, self.words)
            || passage.tokens.first().is_some_and(starts_with_variable)
        {
            return Ok(None);
        }
        let list = lists::read(passage, self.words, &mut self.notes)?;
        passage.tokens.clear();
        Ok(Some(list))
    }

    fn style(&self, passages: &[Passage], verbatim: Verbatim, context: Context) -> Style {
        if let Some(function) = self.lone_function(&passages[0]) {
            return function.style.clone();
        }
        let table = passages[0].table;
        let shown_by = if let Context::OneInput = context { passages } else { &passages[..1] };
        let mut style = Style::of(habits::notation(table, shown_by));
        style.dialect = table.dialect;
        style.is_short_circuit = passages.iter().any(Passage::is_short_circuit);
        style.is_telling = !verbatim.is_empty()
            || passages[0].wrapper.is_some()
            || passages[0].has_product()
            || passages[0].has(|token| token.is_mark() || token.is_vee());
        if !verbatim.is_empty() {
            style.verbatim = Arc::new(verbatim);
        }
        style
    }

    fn settle_words(&mut self, passages: &mut [Passage], known: &Known, wiring: &Wiring, is_design: bool) {
        let (definitions, naming) = (&self.settings.definitions, self.naming);
        let is_algebra = |passage: &Passage| {
            passage.table.names == NameRule::Letters
                && naming.is_none_or(|naming| naming.names == NameRule::Letters)
        };
        let is_whole = |name: &str| definitions.contains_key(name) || wiring.defines(name);
        let is_function = &|letter: &str| definitions.contains_key(letter);
        names::split_products(passages, is_algebra, is_whole, is_function, self.words, &mut self.notes);
        passages.iter_mut().for_each(|passage| known.settle(passage, self.words));
        names::note_unsplit(passages, is_algebra, is_design, self.words, &mut self.notes);
        let constants = Constants {
            laws: self.settings.laws,
            are_variables_known: !known.is_empty(),
            naming,
            is_function,
        };
        constants.settle(passages, self.words, &mut self.notes);
    }

    /// What `^` means in each passage. This also records the spellings in `style`.
    fn settle_carets(&mut self, passages: &[Passage], context: Context, style: &mut Style) -> Vec<Caret> {
        let own: Vec<Option<Caret>> = passages.iter().map(carets::shown_by).collect();
        let all =
            [Some(Caret::And), Some(Caret::Xor)].into_iter().find(|caret| own.contains(caret)).flatten();
        let inherited = if let Context::After(first) = context { first.style.caret } else { None };
        let mut carets = Vec::with_capacity(passages.len());
        for (passage, own) in passages.iter().zip(own) {
            let guess = self.naming.unwrap_or(passage.table).caret;
            let beside_v = own.filter(|&caret| caret == Caret::And);
            let by_context = if let Context::OneInput = context { all } else { own.or(all) };
            let asked = (self.settings.dialect != Dialect::Auto).then_some(guess);
            let certain = self.settings.caret.or(beside_v).or(inherited).or(by_context).or(asked);
            let has_caret = passage.has(|token| token.kind == Kind::Caret);
            if certain.is_none() && has_caret {
                self.notes.add(carets::note(guess));
            }
            if carets.is_empty() {
                style.caret = certain.or(has_caret.then_some(guess)).or(style.caret);
            }
            if passage.table.dialect == style.dialect {
                habits::record(passage, certain.unwrap_or(guess), style);
            }
            carets.push(certain.unwrap_or(guess));
        }
        habits::add_partners(style);
        carets
    }

    /// For lists with no declared variables, beside expressions that use the names `used`.
    fn variables_of_lists(
        &mut self,
        width: usize,
        used: &[String],
        passages: &[Passage],
    ) -> Result<Variables> {
        let labels = passages.iter().filter_map(|passage| Some(&*passage.label.as_ref()?.name));
        let invented = invented_names(width, &labels.collect::<Vec<_>>());
        let Some(names) = variables_for_list(&invented, used).into_iter().next() else {
            let message = format!("the list needs {width} variables, and only {} can be seen", series(used));
            return Err(
                Error::input(message).with_help(format!("name them all, in order, with {}", option("vars")))
            );
        };
        if names != invented {
            self.notes.add(list_variables_note(&names));
        }
        Ok(names.into_iter().collect())
    }

    fn origin(&self, first: &Passage, list: Option<&List>, scope: &Scope) -> Origin {
        match (list, &first.tokens[..]) {
            (Some(list), _) if list.is_maxterms => Origin::Maxterms,
            (Some(_), _) => Origin::Minterms,
            (None, [only]) => match only.word().map(|name| scope.meaning(name)) {
                Some(Meaning::Defined(function)) => function.origin,
                _ => Origin::Expression,
            },
            _ => Origin::Expression,
        }
    }
}

pub(crate) fn list_variables_note(names: &[String]) -> String {
    format!(
        "The list was read over the variables {}, in that order. For others, use {}.",
        names.join(", "),
        option("vars")
    )
}
