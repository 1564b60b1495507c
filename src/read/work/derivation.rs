//! A derivation as students write one: a step on each line, with its number, its sign and its reason.

use std::ops::Range;

use super::continuation::continuations;
use super::entries::{Entry, entries};
use super::latex;
use crate::error::{Error, Result};
use crate::logic::Expr;
use crate::read::limits::MAX_OUTPUTS;
use crate::read::typed::{self, Excerpt, Outline, Purpose};
use crate::read::{Problem, Settings, Statement};

/// Parts of a line that stand for no expression of their own.
const PLACEHOLDERS: [&str; 8] = ["", "lhs", "rhs", "l.h.s.", "r.h.s.", "qed", "q.e.d.", "∎"];

pub(crate) enum Work {
    /// One claim, argument or expression.
    Statement(Statement),
    Derivation(Derivation),
}

pub(crate) struct Derivation {
    /// The first line.
    pub problem: Problem,
    pub lines: Vec<Line>,
}

#[derive(Clone, Debug)]
pub(crate) struct Line {
    /// In the file, from 1. The links of a chain `a = b = c` share one.
    pub number: usize,
    pub expr: Expr,
    pub remark: Option<String>,
    /// The line that it is said to equal.
    pub follows: Option<usize>,
}

/// Whether typed text is laid out as a derivation, and not as one claim or expression.
pub(crate) fn is_derivation(text: &str) -> bool {
    text.trim().contains('\n') || text.contains(r"\begin{") || text.contains(r"\\") && text.contains('&')
}

/// `names_a_law` says whether a text starts with the name of a law.
pub(crate) fn work(source: &str, settings: &Settings, names_a_law: &dyn Fn(&str) -> bool) -> Result<Work> {
    let entries = entries(source, names_a_law, &settings.budget)?;
    let gaps = entries.iter().flat_map(|entry| entry.gaps.iter().cloned());
    let unaligned = latex::is_latex(source).then(|| latex::blanked(source, gaps));
    let source = unaligned.as_deref().unwrap_or(source);
    let excerpt = |span: Range<usize>| Excerpt { source, span };
    let iff =
        entries.iter().filter_map(|entry| entry.sign).find(|sign| Outline::of(sign).begins_with_operator());
    let mut steps: Vec<(&Entry, Excerpt, bool)> = Vec::new();
    for entry in &entries {
        let sides = sides(excerpt(entry.span.clone()), iff);
        let count = sides.len();
        steps.extend(sides.into_iter().enumerate().map(|(place, side)| (entry, side, place + 1 == count)));
    }
    let is_argument = entries.last().is_some_and(|last| last.sign == Some("∴"))
        && steps.len() == entries.len()
        && entries.iter().filter(|entry| entry.sign.is_some()).count() == 1;
    let excerpts: Vec<Excerpt> = steps.iter().map(|(_, side, _)| side.clone()).collect();
    match &entries[..] {
        [] => return Err(Error::input("the file holds nothing to check")),
        _ if steps.len() > MAX_OUTPUTS => {
            return Err(Error::limit(format!("a derivation may have at most {MAX_OUTPUTS} lines")));
        }
        [only, ..]
            if steps.len() < 2 || (entries.len() == 1 && steps.len() == 2 && only.remark.is_none()) =>
        {
            return typed::statement(&excerpt(only.span.clone()), settings, Purpose::Check)
                .map(Work::Statement);
        }
        _ if is_argument => {
            return Ok(Work::Statement(Statement::Argument(typed::together(&excerpts, settings)?)));
        }
        _ => {}
    }

    let read_first = |settings: &Settings| typed::together(&excerpts[..1], settings);
    let continuation =
        continuations(&read_first(settings)?, read_first, &excerpts[1..], settings)?.swap_remove(0);
    let mut lines: Vec<Line> = Vec::new();
    for ((entry, _, is_last), output) in
        steps.iter().zip(continuation.problem.outputs.iter().chain(&continuation.later))
    {
        let expr = output.function.on.to_expr();
        // A line that starts again from an earlier one, as after the statement of what is to be proved.
        let starts_afresh =
            entry.sign.is_none() && lines.last().is_some_and(|last| last.number < entry.number);
        let repeated = lines.iter().position(|line| line.expr == expr).filter(|_| starts_afresh);
        let remark = entry.remark.clone().filter(|_| *is_last);
        lines.push(Line {
            number: entry.number,
            expr,
            remark,
            follows: repeated.or(lines.len().checked_sub(1)),
        });
    }
    Ok(Work::Derivation(Derivation { problem: continuation.problem, lines }))
}

/// The expressions between the equals signs of `entry`. A label stays with the first.
pub(super) fn sides<'a>(entry: Excerpt<'a>, iff: Option<&str>) -> Vec<Excerpt<'a>> {
    let spans = Outline::of(entry.text()).sides(iff).into_iter();
    let mut sides: Vec<Excerpt> = spans.map(|span| entry.part(span)).collect();
    if typed::is_list_with(&entry, entry.span.end) {
        return vec![entry];
    } else if sides.len() > 1 && typed::is_labelled(&entry) {
        sides[1].span.start = sides[0].span.start;
        sides.remove(0);
    }
    sides.retain(|side| {
        !PLACEHOLDERS.contains(
            &&*side.source[side.span.clone()]
                .trim()
                .rsplit(['=', '≡'])
                .next()
                .unwrap_or_default()
                .trim()
                .to_lowercase(),
        )
    });
    sides
}
