//! What a printer gives: the text, its tokens, and which parts of it are pointed out.

use std::ops::Range;

use crate::logic::Op;

/// A longer formula keeps no tokens and is not typeset: a browser lays out text far sooner.
const MAX_TYPESET_BYTES: usize = 3000;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Token {
    Name,
    /// A constant, a bracket, or an operator with no space round it.
    Sign,
    /// An operator between spaces, and its gate if it is one.
    Infix(Option<Op>),
    /// A negation that follows its operand.
    Postfix,
    Space,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Printed {
    pub text: String,
    /// In order, and none inside another.
    pub marked: Vec<Range<usize>>,
    tokens: Vec<(Token, Range<usize>)>,
}

impl Printed {
    pub fn push(&mut self, token: Token, text: &str) -> &mut Self {
        let gap = matches!(token, Token::Infix(_)).then_some(' ');
        gap.into_iter().for_each(|gap| self.text.push(gap));
        let start = self.text.len();
        if !text.is_empty() {
            self.text.push_str(text);
            if start <= MAX_TYPESET_BYTES {
                self.tokens.push((token, start..self.text.len()));
            }
        }
        gap.into_iter().for_each(|gap| self.text.push(gap));
        self
    }

    pub fn sign(&mut self, sign: &str) -> &mut Self {
        self.push(Token::Sign, sign)
    }

    /// Each with its text and whether it is marked, unless they are too many to typeset.
    pub fn tokens(&self) -> Option<impl Iterator<Item = (Token, &str, bool)>> {
        let tokens = self.tokens.iter().map(|(token, at)| {
            (*token, &self.text[at.clone()], self.marked.iter().any(|mark| mark.contains(&at.start)))
        });
        (self.text.len() <= MAX_TYPESET_BYTES).then_some(tokens)
    }

    /// The text in pieces, each with whether it is marked.
    pub fn runs(&self) -> impl Iterator<Item = (bool, &str)> {
        let ends = self.marked.iter().flat_map(|mark| [(false, mark.start), (true, mark.end)]);
        let runs = ends.chain([(false, self.text.len())]).scan(0, |done, (is_marked, end)| {
            Some((is_marked, &self.text[std::mem::replace(done, end)..end]))
        });
        runs.filter(|(_, run)| !run.is_empty())
    }
}
