//! One expression or list as a dialect's tokens, with what was wrapped round it taken off.

use std::ops::Range;

use super::scanner::scan;
use super::{sets, wrapper};
use crate::budget::Budget;
use crate::choices::Dialect;
use crate::error::{Error, Result};
use crate::logic::{Op, Variables};
use crate::read::ReadOptions;
use crate::read::dialects::{NameRule, Operands, Table, Wrapper};
use crate::read::typed::lexing::text::{Excerpt, Text};
use crate::read::typed::lexing::token::{Kind, Token, Words};
use crate::read::wording::quoted;

#[derive(Clone)]
pub(crate) struct Passage<'a> {
    pub source: &'a str,
    pub table: &'static Table,
    /// Whether that dialect was asked for.
    pub is_dialect_given: bool,
    pub tokens: Vec<Token>,
    /// All that it was read from.
    pub span: Range<usize>,
    /// Where to point if there are no tokens.
    pub place: Range<usize>,
    pub label: Option<OutputLabel>,
    /// The variables that a call of `SOPform` lists.
    pub listed: Option<Variables>,
    pub wrapper: Option<Wrapper>,
    pub comments: Vec<Range<usize>>,
    /// On what was left out of it.
    pub notes: Vec<String>,
}

/// The `F`, `F(A,B,C)` or `/CS` before an `=`.
#[derive(Clone, Debug)]
pub(crate) struct OutputLabel {
    /// As it was written.
    pub name: String,
    /// The variables that it declares.
    pub parameters: Option<Variables>,
    /// The signal that it is the complement of, if it is active low.
    pub complement_of: Option<String>,
}

impl<'a> Passage<'a> {
    /// With any label still among its tokens.
    pub fn read(text: &Text<'a>, table: &'static Table, words: &mut Words, budget: &Budget) -> Result<Self> {
        let (mut tokens, comments) = scan(text, table, words, budget)?;
        if text.lexemes.len() >= Budget::TURNS_A_CHECK {
            budget.check()?;
        }
        wrapper::drop_annotation(&mut tokens, text.source);
        let (inside, wrapper) = wrapper::unwrap(&tokens, text.source);
        if inside.len() < tokens.len() {
            tokens = inside.to_vec();
        }
        let (span, place, notes) = (text.start..text.end, text.end..text.end, Vec::new());
        let mut passage = Self {
            source: text.source,
            table,
            is_dialect_given: text.is_dialect_given,
            tokens,
            span,
            place,
            label: None,
            listed: None,
            wrapper,
            comments,
            notes,
        };
        passage.settle_lists(words);
        if table.calls_gates && !text.is_dialect_given {
            passage.settle_shifts();
        }
        if table.is_textbook() {
            passage.place_loose_bars()?;
            if table.is_of_sets {
                passage.tokens = sets::settle_signs(std::mem::take(&mut passage.tokens), text.source, words);
            }
            passage.bind_tests();
        } else if wrapper == Some(Wrapper::If) {
            passage.drop_opening_statement();
        }
        Ok(passage)
    }

    /// For lists of rows, which are written as algebra is.
    pub fn in_algebra(excerpt: &Excerpt<'a>, words: &mut Words) -> Result<Self> {
        let settings = ReadOptions::default();
        Self::read(&Text::read(excerpt, words, &settings)?, Dialect::Algebra.table(), words, &settings.budget)
    }

    pub fn error(&self, token: Token, message: impl Into<String>) -> Error {
        Error::input(message).at(self.source, token.span())
    }

    /// The token as it was typed, for a message.
    pub fn show(&self, token: Token) -> String {
        quoted(token.text(self.source))
    }

    pub fn parameters(&self) -> Option<&Variables> {
        self.listed.as_ref().or_else(|| self.label.as_ref()?.parameters.as_ref())
    }

    pub fn has(&self, test: impl Fn(&Token) -> bool) -> bool {
        self.tokens.iter().any(test)
    }

    /// Whether a sign says that this is algebra; operands side by side are not counted.
    pub fn has_algebra_sign(&self) -> bool {
        self.table.names == NameRule::Letters && self.has(|token| token.is_mark())
    }

    /// The operands that stand side by side.
    pub fn products(&self) -> impl Iterator<Item = &[Token]> {
        self.tokens.windows(2).filter(|pair| Self::is_product(pair))
    }

    pub fn is_product(pair: &[Token]) -> bool {
        pair[0].ends_operand() && pair[1].starts_operand() && pair[1].kind != Kind::Minus
    }

    pub fn has_product(&self) -> bool {
        self.products().next().is_some()
    }

    /// Whether it stands in an `if`, a `while` or a `return`.
    pub fn is_condition(&self) -> bool {
        matches!(self.wrapper, Some(Wrapper::If | Wrapper::IfColon | Wrapper::Return))
    }

    /// Whether it is a program's condition, which is evaluated from the left and no further than need be.
    pub fn is_short_circuit(&self) -> bool {
        let stops_early = |token: &Token| match token.kind {
            Kind::Gate(Op::And | Op::Or) => token.is_doubled() || token.is_operator_word(),
            _ => false,
        };
        self.table.operands == Operands::Program && self.has(stops_early)
    }

    /// The places of the tokens that are inside no bracket.
    pub fn top_level(&self) -> impl Iterator<Item = usize> {
        let mut depth = 0;
        (0..self.tokens.len()).filter(move |&at| {
            depth += self.tokens[at].nesting();
            depth <= 0
        })
    }

    /// The passages between the tokens at `cuts`. The first keeps the label.
    pub fn split(mut self, cuts: &[usize]) -> Vec<Passage<'a>> {
        let starts = [0].into_iter().chain(cuts.iter().map(|cut| cut + 1));
        let ends = cuts.iter().copied().chain([self.tokens.len()]);
        let part = |(start, end): (usize, usize)| Passage {
            source: self.source,
            tokens: self.tokens[start..end].to_vec(),
            place: self.tokens[end.min(self.tokens.len() - 1)].span(),
            label: self.label.take(),
            listed: self.listed.take(),
            table: self.table,
            is_dialect_given: self.is_dialect_given,
            span: self.span.clone(),
            notes: std::mem::take(&mut self.notes),
            wrapper: self.wrapper,
            comments: std::mem::take(&mut self.comments),
        };
        starts.zip(ends).map(part).collect()
    }

    /// Go's `if n, ok := f(); ok {` has a statement before its condition.
    fn drop_opening_statement(&mut self) {
        let Some(end) = self.top_level().filter(|&at| self.tokens[at].kind == Kind::Semicolon).last() else {
            return;
        };
        let statement = self.show(self.tokens[0].through(self.tokens[end]));
        self.notes.push(format!("{statement} is a statement before the condition, and was left out."));
        self.tokens.drain(..=end);
    }

    /// Makes a comparison of each `=` of `A = 1 AND B = NOT 1`. One by itself, outside brackets, is a label's or a claim's.
    fn bind_tests(&mut self) {
        let tokens = &self.tokens;
        // What the name before the `=` at `at` is set against, past any NOT.
        let value_at = |at: usize| {
            let mut after = tokens[at + 1..].iter().skip_while(|token| token.kind == Kind::Not);
            let (name, value) = (tokens[..at].last()?, after.next()?);
            let ends = after.next().is_none_or(|next| next.is_binary() || next.nesting() < 0);
            (name.word().is_some() && value.ends_operand() && ends).then_some(value.kind)
        };
        let is_test = |at: usize| matches!(value_at(at), Some(Kind::Number | Kind::Const(_)));
        // The signs that each open bracket holds, after those that are in none.
        let (mut open, mut inner) = (vec![Vec::new()], Vec::new());
        let mut settle = |signs: Vec<usize>| {
            let are_all_tests = signs.len() > 1 && signs.iter().all(|&at| value_at(at).is_some());
            inner.extend(signs.into_iter().filter(|&at| are_all_tests || is_test(at)));
        };
        for (at, token) in tokens.iter().enumerate() {
            match token.kind {
                Kind::Open(_) => open.push(Vec::new()),
                Kind::Close(_) if open.len() > 1 => open.pop().into_iter().for_each(&mut settle),
                Kind::Equals => open.last_mut().into_iter().for_each(|signs| signs.push(at)),
                _ => {}
            }
        }
        let outer = if self.wrapper == Some(Wrapper::IfThen) { Vec::new() } else { open.remove(0) };
        open.into_iter().for_each(settle);
        if (outer.len() > 1 || !inner.is_empty()) && outer.iter().all(|&at| is_test(at)) {
            inner.extend(outer);
        }
        if let [only] = inner[..]
            && only > 1
            && self.tokens[only - 2].is_binary()
        {
            self.notes
                .push("`=` was read as testing only the name before it. Brackets group it otherwise.".into());
        }
        for at in inner {
            self.tokens[at].kind = Kind::Compare(Op::Iff);
            self.tokens[at].level = self.table.level_of(Kind::Gate(Op::And)) + 1;
        }
    }

    fn place_loose_bars(&mut self) -> Result<()> {
        for at in 0..self.tokens.len() {
            let bar = self.tokens[at];
            if bar.kind != Kind::LooseBar {
                continue;
            }
            let before = self.tokens[..at].last().filter(|before| before.ends_operand());
            let after = self.tokens.get(at + 1).filter(|after| after.starts_operand());
            let touches = (before.map(|before| before.touches(bar)), after.map(|&after| bar.touches(after)));
            let kind = match touches {
                (Some(_), None) | (Some(true), Some(false)) => Kind::Bar,
                (None, _) | (Some(false), Some(true)) => Kind::Not,
                _ => {
                    let message = "this overbar could belong to the name before it or to the name after it";
                    return Err(self.error(bar, message).with_help("write A'B or AB'"));
                }
            };
            self.tokens[at] = bar.read_in(self.table, kind);
        }
        Ok(())
    }
}
