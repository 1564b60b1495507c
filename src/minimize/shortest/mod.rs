//! The formula with the fewest literals: looked up for four variables, and beyond that searched for.

mod beam;
mod bound;
mod catalogue;
mod factor;
mod found;
mod narrow;
mod polish;
mod prune;
mod quota;
#[cfg(target_family = "wasm")]
mod renaming;
mod rows;
mod seeds;
mod short_formulas;
mod synthesis;
mod target;
#[cfg(test)]
mod tests;
mod wide;

pub(super) use found::Basis;
use found::Found;
use quota::Quota;
use target::{QUICK_WIDTH, Target};

use super::effort::Effort;
use super::formula::Formula;
use super::phrasing::Phrasing;
use super::{Goal, Solution, Standing, two_level};
use crate::budget::{Budget, Stop};
use crate::choices::{Cost, Form};
use crate::error::Result;
use crate::logic::{Expr, Function, RowSet};

/// The work that one answer may take: about a second.
const ALL_STEPS: usize = 100_000_000;
/// A list or a table of up to this many variables is looked at whole, for those that do not matter.
const WIDEST_TABLE: usize = 20;

/// `given`, if there is one, must use only the gates of `basis`. The answer is no longer than it.
pub(super) fn solve(
    function: &Function,
    given: Option<&Expr>,
    basis: Basis,
    budget: &Budget,
) -> Result<Solution> {
    let effort = Effort::unlimited(budget);
    let quota = Quota::new(ALL_STEPS, &effort);
    let (Found { formula, lower_bound }, stop) = search(function, given, basis, quota)?;
    let proved = formula.literal_count() <= lower_bound;
    let phrasing = match given {
        // No habit of the input bears on so short a formula without XOR.
        Some(given) if basis == Basis::WithXor || formula.literal_count() > 4 => {
            Phrasing::following(given, &formula)
        }
        _ => Phrasing::default(),
    };
    let standing = Standing { proved, lower_bound, stop: effort.stop().or(stop).filter(|_| !proved) };
    Ok(Solution { expr: phrasing.write(&formula), terms: None, gates: None, standing })
}

/// Also gives what cut short the two-level form that the search began with.
fn search(
    function: &Function,
    given: Option<&Expr>,
    basis: Basis,
    quota: Quota,
) -> Result<(Found, Option<Stop>)> {
    let is_formula = matches!(function.on, RowSet::Formula(_));
    let is_complete = function.dont_care.is_plainly_empty();
    let widest = if is_formula && is_complete { QUICK_WIDTH } else { WIDEST_TABLE };
    if function.variable_count <= widest
        && let Ok(tables) = function.tables(&quota.budget().overtime())
    {
        let target = Target::of_tables(&tables).without_idle_variables();
        if target.width() <= narrow::MAX_WIDTH {
            let given = given.filter(|given| !is_hopeless(given, function)).map(Formula::from);
            return Ok((narrow::shorten(target, given.as_ref(), basis, quota), None));
        }
    }
    let (start, stop) = match given {
        Some(given) => (Formula::from(given), None),
        None => {
            let flat = |form| {
                let goal = Goal { form, cost: Cost::Literals, xor: false };
                two_level::solve(function, goal, &quota.budget().share(0.3))
            };
            let flat = flat(Form::Sop).or_else(|_| flat(Form::Pos))?;
            (Formula::from(&flat.expr), flat.standing.stop)
        }
    };
    Ok((wide::shorten(start, function, basis, quota), stop))
}

/// Whether `given` is so long, beside even a list of all the rows, that it is not worth a look as a start.
fn is_hopeless(given: &Expr, function: &Function) -> bool {
    given.literal_count() > 10_000 + (function.variable_count << function.variable_count)
}
