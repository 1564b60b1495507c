//! What can be said of a line without reading it through: where its operators and brackets are, and
//! whether it goes on.

use crate::logic::Op;
use std::ops::Range;

use super::choosing::choose::candidates;
use super::choosing::clues::Clues;
use super::lexing::text::Text;
use super::lexing::token::{Kind, Token, Words};
use super::scanning::passage::Passage;
use super::scanning::scanner::scan;
use super::settling::label::Recurring;
use crate::budget::Budget;
use crate::choices::Dialect;
use crate::error::Result;
use crate::read::dialects::is_reserved;
use crate::read::line::Label;

/// What a piece of a line is, for highlighting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Highlight {
    Operator,
    Constant,
    Open,
    Close,
    Unreadable,
}

pub(crate) struct Outline<'a> {
    text: &'a str,
    tokens: Vec<Token>,
}

impl<'a> Outline<'a> {
    /// A line that is past a limit has an empty outline.
    pub fn of(text: &'a str) -> Self {
        Self { text, tokens: likeliest_tokens(text).unwrap_or_default() }
    }

    pub fn is_blank(&self) -> bool {
        self.tokens.is_empty()
    }

    /// Brackets opened less brackets closed. The `{` that ends `if (…) {` is not counted.
    pub fn open_brackets(&self) -> isize {
        let opens_block = self.tokens.last().is_some_and(|last| last.text(self.text) == "{")
            && ["if", "while", "else", "}"].iter().any(|start| self.text.trim_start().starts_with(start));
        let closes_block = opens_block && self.text.trim_start().starts_with('}');
        self.tokens.iter().map(|token| token.nesting()).sum::<isize>()
            - isize::from(opens_block && !closes_block)
    }

    pub fn has_turnstile(&self) -> bool {
        self.tokens.iter().any(|token| token.kind == Kind::Turnstile)
    }

    pub fn begins_with_operator(&self) -> bool {
        match self.tokens[..] {
            // By itself, `+ b` may have been taken for a program's sign of a number.
            [first, ..] if first.is_binary() || first.sign == '+' => true,
            [first, next, ..] => {
                self.is_v(first) && next.starts_operand() && !first.touches(next) && !self.has_or()
            }
            _ => false,
        }
    }

    /// Whether it starts with `=` or `≡`.
    pub fn begins_with_equals(&self) -> bool {
        self.tokens.first().is_some_and(|first| matches!(first.kind, Kind::Equals | Kind::Identical))
    }

    pub fn ends_with_operator(&self) -> bool {
        match self.tokens[..] {
            [.., last] if last.kind == Kind::Colon => {
                self.tokens.iter().any(|token| token.kind == Kind::Question)
            }
            // By itself, a last `.` is a full stop.
            [ref before @ .., last] if last.sign == '.' => before.iter().any(|token| token.sign == '.'),
            [.., last] if last.is_binary() || last.kind == Kind::Equals => true,
            [.., before, last] => {
                self.is_v(last) && before.ends_operand() && !before.touches(last) && !self.has_or()
            }
            _ => false,
        }
    }

    /// Whether its brackets are all closed, and it ends as an expression does.
    pub fn is_whole_expression(&self) -> bool {
        let mut depths = self.tokens.iter().scan(0, |depth, token| {
            *depth += token.nesting();
            Some(*depth)
        });
        depths.all(|depth| depth >= 0)
            && self.open_brackets() == 0
            && !self.ends_with_operator()
            && self.tokens.iter().rev().find(|last| last.sign != '.').is_some_and(|last| last.ends_operand())
    }

    /// The stretches between the signs `=`, `≡` and `also` that are inside no bracket.
    pub fn sides(&self, also: Option<&str>) -> Vec<Range<usize>> {
        let (mut sides, mut start, mut depth) = (Vec::new(), 0, 0);
        for (at, token) in self.tokens.iter().enumerate() {
            depth += token.nesting();
            if depth == 0
                && (matches!(token.kind, Kind::Equals | Kind::Identical)
                    || Some(token.text(self.text)) == also)
            {
                // LaTeX aligns on the `&` of `&\equiv`.
                let aligner = self.tokens[..at].last().filter(|before| before.text(self.text) == "&");
                sides.push(start..aligner.unwrap_or(token).span().start);
                start = token.span().end;
            }
        }
        sides.push(start..self.text.len());
        sides
    }

    /// The stretches that each end with a `;`, if nothing follows the last.
    pub(super) fn statements(&self) -> Vec<Range<usize>> {
        let is_end = |token: &Token| token.kind == Kind::Semicolon;
        let span = |tokens: &[Token]| tokens[0].through(tokens[tokens.len() - 1]).span();
        let is_ended = self.tokens.last().is_some_and(is_end);
        self.tokens.split_inclusive(is_end).filter(|_| is_ended).map(span).collect()
    }

    pub fn highlights(&self) -> impl Iterator<Item = (Range<usize>, Highlight)> {
        self.tokens.iter().enumerate().filter_map(|(at, &token)| {
            let is_between = at > 0
                && self.tokens[at - 1].ends_operand()
                && self.tokens.get(at + 1).is_some_and(|next| next.starts_operand());
            let highlight = match token.kind {
                Kind::Word(_) if is_between && self.is_v(token) && !self.has_or() => Highlight::Operator,
                Kind::Word(_)
                | Kind::Name(_)
                | Kind::Bar
                | Kind::Comma
                | Kind::Semicolon
                | Kind::Unclosed => return None,
                Kind::Number | Kind::Const(_) | Kind::Literal => Highlight::Constant,
                Kind::Open(_) => Highlight::Open,
                Kind::Close(_) => Highlight::Close,
                Kind::Unknown => Highlight::Unreadable,
                _ => Highlight::Operator,
            };
            Some((token.span(), highlight))
        })
    }

    fn is_v(&self, token: Token) -> bool {
        matches!(token.text(self.text), "v" | "V")
    }

    fn has_or(&self) -> bool {
        self.tokens.iter().any(|token| token.kind == Kind::Gate(Op::Or))
    }
}

fn likeliest_tokens(line: &str) -> Result<Vec<Token>> {
    let (mut words, budget) = (Words::default(), Budget::unlimited());
    let text = Text::whole(&line.into(), &mut words, &budget)?;
    let passages = |table, words: &mut Words| {
        let mut passage = Passage::read(&text, table, words, &budget)?;
        passage.take_label(words, Recurring::IsALabel).map(|()| vec![passage])
    };
    let table = candidates(passages, Clues::of(std::slice::from_ref(&text), &words), None, &mut words)
        .map_or(Dialect::Algebra.table(), |all| all[0].table);
    Ok(scan(&text, table, &mut words, &budget)?.0)
}

/// Whether `name` needs no quotes to be read as that name.
pub(crate) fn is_plain_name(name: &str) -> bool {
    if name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
    {
        return !is_reserved(name);
    }
    let mut words = Words::default();
    let Ok(text) = Text::whole(&name.into(), &mut words, &Budget::unlimited()) else { return false };
    matches!(text.lexemes[..], [only] if only.word().is_some_and(|word| &words[word] == name))
}

/// The label of a line among others, and the rest of it. An operator after it makes it an operand.
pub(crate) fn without_label(line: &str, are_counted: bool) -> Option<(Label<'_>, &str)> {
    let label = Label::in_list(line, are_counted)?;
    (are_counted || !Outline::of(label.rest).begins_with_operator()).then(|| (label, label.rest.trim_start()))
}
