//! What speaks for and against an input's being in one dialect. The documentation lists the same.

use smallvec::SmallVec;

use super::letters::{are_textbook_letters, is_numbered_product, is_one_letter, letters, pieces};
use super::lists::is_list;
use super::passage::Passage;
use super::runs::looks_like_product;
use super::shapes::{Shape, is_run_with_v, shape_at};
use super::token::{Kind, Token, Words};
use crate::choices::Dialect;
use crate::logic::Op;
use crate::read::dialects::{Names, Operands, Standing, Wrapper, is_reserved};

/// So many doubts that any other reading is likelier.
const GRAVE: usize = 3;

#[derive(Clone, Default)]
pub(super) struct Evidence {
    /// How many pieces of the input the dialect cannot account for.
    pub unknown: usize,
    /// Whether something points to it.
    pub has_mark: bool,
    /// How much of its table the input strains.
    pub borrowed: usize,
    /// Doubts of any other kind.
    pub doubts: usize,
    /// One token for each distinct operator.
    pub operators: SmallVec<[Token; 8]>,
    /// Whether it has operands that are more than names.
    pub has_operands: bool,
    pub comments: usize,
}

impl Evidence {
    pub fn of(passages: &[Passage], words: &Words) -> Self {
        let mut evidence = Self::default();
        let mut worst = [0; 4];
        for passage in passages {
            let shapes = evidence.tally(passage, words);
            let own = [
                wrapper(passage, &mut evidence),
                shapes,
                comments(passage),
                runs(passage, words, passages.len()),
            ];
            worst = std::array::from_fn(|at| worst[at].max(own[at]));
            evidence.comments += passage.comments.len();
        }
        evidence.borrowed = evidence.operators.iter().map(|token| token.standing.doubts()).sum();
        evidence.doubts = worst.iter().sum();
        if passages.first().is_some_and(|first| first.table.names != Names::Letters)
            && (passages
                .iter()
                .all(|passage| sides(passage).all(|side| is_only_capitals(passage, side, words)))
                || are_bare_products(passages, words))
        {
            evidence.doubts += 2;
        } else if passages.first().is_some_and(|first| first.table.names != Names::Letters)
            && is_polynomial(passages, words)
        {
            evidence.doubts += 1;
        }
        evidence
    }

    /// Counts the signs, and gives the doubts that come of how they stand together.
    fn tally(&mut self, passage: &Passage, words: &Words) -> usize {
        let (table, tokens) = (passage.table, &passage.tokens);
        let has_operands = table.operands != Operands::Names;
        let (mut shapes, mut in_call) = (SmallVec::<[Shape; 4]>::new(), 0);
        let (mut has_arithmetic, mut has_mark) = (false, false);
        for (at, &token) in tokens.iter().enumerate() {
            // What is between the brackets of a call is kept as it stands, whatever it is.
            if in_call > 0 {
                in_call += token.nesting();
                self.unknown += usize::from(token.kind == Kind::Unclosed);
                continue;
            }
            if let Some(shape) = shape_at(passage, at, words).filter(|shape| !shapes.contains(shape)) {
                shapes.push(shape);
            }
            match token.kind {
                Kind::Word(_) | Kind::Name(_) | Kind::Close(_) => continue,
                Kind::Open(_) if has_operands && at > 0 && tokens[at - 1].ends_operand() => in_call = 1,
                Kind::Unknown | Kind::Unclosed => self.unknown += 1,
                // `And(p, q)` is a call.
                Kind::Gate(_) if at == 0 && token.is_operator_word() => {
                    self.unknown += usize::from(
                        tokens.get(1).is_some_and(|&next| next.nesting() > 0 && token.touches(next)),
                    );
                }
                Kind::Arithmetic | Kind::OneBit(_) => {
                    has_arithmetic |=
                        matches!(token.sign, '+' | '*' | '/') && at > 0 && tokens[at - 1].ends_operand()
                }
                _ => {}
            }
            self.has_operands |= in_call > 0
                || has_operands
                    && !matches!(
                        token.kind,
                        Kind::Gate(_) | Kind::Caret | Kind::Not | Kind::Open(_) | Kind::Const(_)
                    );
            // A `#` with nothing before it starts a comment, whatever follows.
            has_mark |= token.standing == Standing::Mark && (at > 0 || token.sign != '#');
            has_mark |= table.operands == Operands::Program
                && token.sign == '<'
                && matches!(token.kind, Kind::Relation(_));
            let is_same = |seen: &Token| {
                (seen.entry, seen.sign, seen.standing) == (token.entry, token.sign, token.standing)
            };
            if token.level > 0 && !self.operators.iter().any(is_same) {
                self.operators.push(token);
            }
        }
        let has = |shape| shapes.contains(&shape);
        let is_test = |token: &Token| matches!(token.kind, Kind::Compare(_) | Kind::Relation(_));
        let is_program =
            |token: &Token| token.is_doubled() || matches!(token.kind, Kind::Compare(_)) && token.is_joined;
        self.has_mark |= has_mark || (table.operands == Operands::Program && has(Shape::Code));
        if table.is_textbook() {
            self.unknown += usize::from(has(Shape::Code) && self.operators.iter().any(is_program));
            let is_other_and =
                |token: &Token| token.kind == Kind::Gate(Op::And) && token.standing != Standing::Mark;
            let has_two_ands = has(Shape::DottedLetters) && self.operators.iter().any(is_other_and);
            return usize::from(has(Shape::Code) || has(Shape::NegativeNumber)) + usize::from(has_two_ands);
        }
        let compares_numbers = self
            .operators
            .iter()
            .any(|token| matches!(token.kind, Kind::Relation(_)) && !token.is_operator_word())
            || self.operators.iter().any(is_test)
                && (passage.is_short_circuit() || passage.wrapper.is_some());
        let is_verilog = matches!(passage.wrapper, Some(Wrapper::Assign | Wrapper::Signal));
        let is_from_program = has(Shape::Code) && self.operators.iter().any(is_program)
            || passage.is_condition() && passage.is_short_circuit();
        // C binds its `not` tighter than a comparison, which nobody who writes `NOT x > 5` means.
        let has_foreign_word = table.dialect == Dialect::C
            && self
                .operators
                .iter()
                .any(|token| token.is_operator_word() && token.standing == Standing::Rare);
        let is_algebra = has_arithmetic && !compares_numbers && !is_verilog && !is_from_program;
        let is_textbook = has(Shape::Product)
            || has(Shape::Arrow)
            || has(Shape::GateCall) && has_operands
            || passage.has(|&token| words.unsettled(token).is_some_and(is_run_with_v));
        GRAVE * usize::from(is_algebra || (!has_mark && is_list(passage.source, tokens, words)))
            + 2 * usize::from(is_textbook)
            + usize::from(has(Shape::DottedLetters))
            + usize::from(has_foreign_word)
    }
}

fn wrapper(passage: &Passage, evidence: &mut Evidence) -> usize {
    let Some(wrapper) = passage.wrapper else { return 0 };
    let standing = passage.table.wrappers.iter().find(|own| own.0 == wrapper).map(|own| own.1);
    evidence.has_mark |= standing == Some(Standing::Mark);
    evidence.unknown += usize::from(standing.is_none());
    standing.map_or(0, Standing::doubts)
}

/// Skipping what looks like the rest of an equation is a grave doubt, and so is reading a remark as one.
fn comments(passage: &Passage) -> usize {
    let after_operand = |span: &&std::ops::Range<usize>| {
        passage.source[span.start..].starts_with('#')
            && passage.tokens.first().is_some_and(|first| first.span().start < span.start)
            && !passage.source[..span.start].trim_end().ends_with(';')
    };
    let skipped = passage.comments.iter().filter(after_operand).map(|span| &passage.source[span.clone()]);
    let is_remark = match passage.tokens[..] {
        [.., or, last] if or.sign == '#' && passage.wrapper.is_none() => {
            let word = last.text(passage.source);
            word.len() > 2
                && word.chars().skip(1).all(char::is_lowercase)
                && passage.tokens.iter().filter(|token| token.sign == '#').count() == 1
        }
        _ => false,
    };
    GRAVE
        * usize::from(
            skipped.into_iter().any(|comment| has_operator(&comment[1..]) && could_be_logic(comment)),
        )
        + usize::from(is_remark)
}

fn has_operator(text: &str) -> bool {
    text.contains(['&', '|', '!', '~', '#', '$', '+', '*', '/', '^', '\'', ';', '(', ')', '∧', '∨', '¬', '·'])
}

/// Whether a comment is operands and operators, or the name of one signal, and not prose.
pub(crate) fn could_be_logic(comment: &str) -> bool {
    let text = comment.trim_start_matches(['#', '/', '*', '-', ';']).trim_end_matches(['*', '/']).trim();
    let chunks: Vec<&str> = text.split_whitespace().collect();
    let is_formula = |chunk: &&str| is_reserved(chunk) || is_one_letter(chunk);
    let is_prose = |pair: &[&str]| {
        pair[0].ends_with(char::is_alphanumeric)
            && pair[1].starts_with(char::is_alphanumeric)
            && !(pair.iter().all(is_formula) && pair.iter().any(|chunk| is_reserved(chunk)))
    };
    let is_word = chunks.len() == 1 && text.len() > 2 && text.chars().skip(1).all(char::is_lowercase);
    text.contains(char::is_alphabetic)
        && !is_word
        && !chunks.windows(2).any(is_prose)
        && !text.contains([':', ','])
}

/// The doubts that come of runs of letters, which algebra would take for products.
fn runs(passage: &Passage, words: &Words, passage_count: usize) -> usize {
    let mut runs =
        passage.tokens.iter().filter_map(|&token| words.unsettled(token)).filter(|word| !is_one_letter(word));
    let is_product = |run: &str| are_textbook_letters(run) || is_numbered_product(run);
    let is_doubtful = match passage.table.dialect {
        Dialect::Algebra => false,
        Dialect::Galasm => {
            let is_equation = passage.label.as_ref().is_some_and(|label| label.complement_of.is_some());
            let writes_and = passage.has(|token| token.sign == '*');
            let stands_alone = |piece: &str| passage.has(|&token| words.unsettled(token) == Some(piece));
            let is_signal = |run: &str| !is_product(run) && run.contains(char::is_uppercase);
            let shows_signals =
                is_equation || writes_and || (runs.clone().next().is_some() && runs.clone().all(is_signal));
            !shows_signals || runs.take(64).any(|run| pieces(run).all(stands_alone))
        }
        _ => {
            sides(passage).any(|side| {
                let mut runs = side
                    .iter()
                    .filter_map(|&token| words.unsettled(token))
                    .filter(|word| !is_one_letter(word));
                is_only_capitals(passage, side, words)
                    && passage.wrapper.is_none()
                    && runs.any(|run| passage_count == 1 || is_product(run))
            }) && runs.next().is_some()
        }
    };
    2 * usize::from(is_doubtful)
}

fn sides<'p>(passage: &'p Passage) -> impl Iterator<Item = &'p [Token]> {
    let is_list = passage.tokens.iter().any(|token| token.kind == Kind::Turnstile);
    passage.tokens.split(move |token| match token.kind {
        Kind::Equals | Kind::Identical | Kind::Turnstile => true,
        kind => kind == Kind::Comma && is_list,
    })
}

/// Whether it has nothing but capitals, brackets and `⊕`, or is a list of rows: only algebra is written so.
fn is_only_capitals(passage: &Passage, side: &[Token], words: &Words) -> bool {
    let fits = |token: &Token| match token.kind {
        Kind::Word(word) if (&words[word] == "V" && side.len() > 2) || is_run_with_v(&words[word]) => false,
        Kind::Word(word) | Kind::Name(word) => {
            letters(&words[word]).all(char::is_uppercase) || is_numbered_product(&words[word])
        }
        Kind::Gate(Op::Xor | Op::Xnor) => !token.sign.is_ascii() || token.sign == '(',
        kind => matches!(kind, Kind::Open(_) | Kind::Close(_) | Kind::Number),
    };
    let is_constant = matches!(side, [only] if matches!(words.unsettled(*only), Some("T" | "F")));
    let is_rows = || is_list(passage.source, side, words);
    match passage.wrapper {
        None => (!is_constant && side.iter().all(fits)) || is_rows(),
        Some(wrapper) => wrapper == Wrapper::Equation && is_rows(),
    }
}

/// `x ⊕ y ⊕ xy`: nothing but `⊕` between letters and what look like their products.
fn is_polynomial(passages: &[Passage], words: &Words) -> bool {
    let tokens = || passages.iter().flat_map(sides).flatten();
    let fits = |token: &Token| match token.kind {
        Kind::Word(word) => is_one_letter(&words[word]) || looks_like_product(&words[word], |_| false),
        Kind::Gate(Op::Xor) => !token.sign.is_ascii() || token.sign == '(',
        kind => matches!(kind, Kind::Open(_) | Kind::Close(_) | Kind::Number),
    };
    tokens().all(fits)
        && tokens().any(|token| token.kind == Kind::Gate(Op::Xor))
        && tokens().any(|&token| words.unsettled(token).is_some_and(|word| !is_one_letter(word)))
}

/// `xy = yx`.
fn are_bare_products(passages: &[Passage], words: &Words) -> bool {
    let is_run =
        |side: &[Token]| matches!(side, [only] if words.unsettled(*only).is_some_and(are_textbook_letters));
    passages.iter().flat_map(sides).all(is_run) && passages.iter().flat_map(sides).nth(1).is_some()
}
