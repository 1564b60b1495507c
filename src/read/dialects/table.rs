//! What a dialect's table holds.

use std::sync::OnceLock;

use super::entry::{Affinity, Entry};
use super::index::{Index, Spelling};
use super::kind::Kind;
use crate::choices::{Caret, Dialect, Notation};
use crate::logic::Op;

pub(crate) struct Table {
    pub dialect: Dialect,
    /// As a sentence names it.
    pub title: &'static str,
    /// A row for each level of precedence, the tightest first.
    pub(super) operators: &'static [&'static [Entry]],
    /// Constants, brackets, comments and the like.
    pub(super) others: &'static [&'static [Entry]],
    pub(in crate::read) wrappers: &'static [(Wrapper, Affinity)],
    /// Whether it is tried only on an input that has one of its marks.
    pub(in crate::read) needs_mark: bool,
    pub(in crate::read) names: NameRule,
    pub(in crate::read) operands: Operands,
    /// What `^` is when nothing else tells.
    pub(in crate::read) caret: Caret,
    /// The first is the usual one.
    pub writings: &'static [Writing],
    /// The notation for an answer to an input whose gates all work on bits, if it is not its own.
    pub(in crate::read) bitwise_notation: Option<Notation>,
    /// Its names stand for sets, so some signs depend on their neighbours, and `U` is the universe.
    pub(in crate::read) is_of_sets: bool,
    /// Its statements hold all at once, so that their order says nothing.
    pub(in crate::read) is_concurrent: bool,
    /// An expression that shows no dialect is read in this one, beside others that are.
    pub(in crate::read) is_catch_all: bool,
    /// Only the runs of letters tell it from algebra, as names and not products.
    pub(in crate::read) resembles_algebra: bool,
    /// Its books write the constants as letters: `T`, `T₀`, `t`.
    pub(in crate::read) has_letter_constants: bool,
    /// `And(p, q)`.
    pub(in crate::read) calls_gates: bool,
    /// `#if`.
    pub(in crate::read) has_directives: bool,
    /// `4'b1010`, and macros after a backtick.
    pub(in crate::read) has_sized_numbers: bool,
    /// `"01"` is a value, and no name.
    pub(in crate::read) has_bit_strings: bool,
    /// `a == b == c` compares each pair.
    pub(in crate::read) chains_comparisons: bool,
    /// Two different gates need brackets between them.
    pub(in crate::read) demands_brackets: bool,
    /// `not` binds tighter than a comparison, which nobody who writes `NOT x > 5` means.
    pub(in crate::read) binds_not_too_tightly: bool,
}

/// What a table has where it says nothing.
pub(super) const PLAIN: Table = Table {
    dialect: Dialect::Auto,
    title: "",
    operators: &[],
    others: &[],
    wrappers: &[],
    needs_mark: true,
    names: NameRule::Identifiers,
    operands: Operands::Names,
    caret: Caret::Xor,
    writings: &[],
    bitwise_notation: None,
    is_of_sets: false,
    is_concurrent: false,
    is_catch_all: false,
    resembles_algebra: false,
    has_letter_constants: false,
    calls_gates: false,
    has_directives: false,
    has_sized_numbers: false,
    has_bit_strings: false,
    chains_comparisons: false,
    demands_brackets: false,
    binds_not_too_tightly: false,
};

/// A statement round an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Wrapper {
    /// `if (…)`, `while … {`
    If,
    /// `if …:`
    IfColon,
    /// `if … then`
    IfThen,
    /// `return …`
    Return,
    /// `bool y = …`
    Declaration,
    /// `y = …;`
    Equation,
    /// `assign y = …`, `if (…) begin`
    Assign,
    /// `y <= …;`
    Signal,
}

/// What a run of letters is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum NameRule {
    /// A product, unless it is a word. Operands side by side are a product too.
    Letters,
    /// One name, but `T` and `F` may be constants.
    Propositions,
    /// One name, exactly as it is written.
    Identifiers,
    /// The same, in either case.
    Caseless,
}

/// What can stand where a variable does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Operands {
    Names,
    /// Members, calls, indexes and comparisons too. A name may be a number.
    Program,
    /// The same, but a name is one bit.
    Hardware,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Script {
    Ascii,
    Unicode,
    Latex,
}

/// One notation for answers. A gate with no spelling is written in terms of the others.
pub(crate) struct Writing {
    pub notation: Notation,
    pub script: Script,
    pub not: &'static str,
    pub gates: &'static [(Op, &'static str)],
    /// False, then true.
    pub constants: [&'static str; 2],
}

/// The level of what is no operator: looser than any that is.
pub(super) const NO_LEVEL: u8 = 0;

impl Table {
    /// Every entry with its level, which is higher for an operator that binds tighter.
    pub(in crate::read) fn entries(&self) -> impl Iterator<Item = (&'static Entry, u8)> + use<> {
        let operators = self.operators.iter().zip((1..=self.operators.len() as u8).rev());
        let rows = operators.chain(self.others.iter().map(|row| (row, NO_LEVEL)));
        rows.flat_map(|(row, level)| row.iter().map(move |entry| (entry, level)))
    }

    fn index(&self) -> &Index {
        static ALL: [OnceLock<Index>; Dialect::ALL.len()] = [const { OnceLock::new() }; _];
        ALL[self.dialect as usize].get_or_init(|| Index::new(self.entries()))
    }

    /// The spellings that start with the sign or digit `first`, the longest first.
    pub(in crate::read) fn signs(&self, first: char) -> &[Spelling] {
        self.index().signs(first)
    }

    pub(in crate::read) fn word(&self, word: &str) -> Option<&Spelling> {
        self.index().word(word)
    }

    /// Whether one of its marks can be spelled with the set of characters of an input.
    pub(in crate::read) fn may_have_mark(&self, characters: u128) -> bool {
        self.index().marks.iter().any(|mark| mark & !characters == 0)
    }

    /// The level of the tightest operator of this kind.
    pub(in crate::read) fn level_of(&self, kind: Kind) -> u8 {
        self.entries().find(|(entry, _)| entry.kind == kind).map_or(NO_LEVEL, |(_, level)| level)
    }

    /// The level of the operator that is spelled `text`.
    pub fn binding(&self, text: &str) -> Option<u8> {
        let first = text.chars().next()?;
        let sign = || self.signs(first).iter().find(|sign| sign.rest == &text[first.len_utf8()..]);
        self.word(text).or_else(sign).map(|spelling| spelling.level)
    }

    /// Whether it is a way of writing by hand, in which `v` may be OR and `x_1` is `x1`.
    pub fn is_textbook(&self) -> bool {
        matches!(self.names, NameRule::Letters | NameRule::Propositions)
    }

    /// Whether operands side by side are an AND.
    pub(in crate::read) fn is_algebra(&self) -> bool {
        self.names == NameRule::Letters && !self.is_of_sets
    }
}
