//! Weighted set cover: the cheapest choice of a chart's columns that covers all its rows. This module
//! knows nothing of Boolean functions.

mod annealing;
mod bands;
mod branch_and_cut;
mod branching;
mod certificate;
mod cuts;
mod elimination;
mod enumerate;
mod goal;
mod greedy;
mod lanes;
mod lists;
mod local_search;
mod matrix;
mod mobility;
mod node;
mod offers;
mod program;
#[cfg(target_feature = "simd128")]
mod quad;
mod queue;
mod reduce;
mod relaxation;
mod root;
mod search;
mod seekers;
mod side;
mod subproblem;
#[cfg(test)]
mod tests;
mod tiny;
mod tree;
mod wide;

use enumerate::Enumeration;
pub(super) use lists::Lists;
use matrix::{Matrix, major, weight};
use reduce::Reduction;
pub(super) use search::Attempt;

use super::Standing;
use crate::budget::Budget;
use crate::choices::Cost;

/// Rows that must be covered, each a list of the columns that cover it.
#[derive(Clone, Debug)]
pub(crate) struct Chart {
    column_count: usize,
    rows: Lists,
}

impl Chart {
    pub fn new(column_count: usize) -> Self {
        Self { column_count, rows: Lists::new() }
    }

    /// From the rows that each column covers. Every row must be in some column, and in none twice.
    pub fn of_columns(columns: &Lists, row_count: usize) -> Self {
        Self { column_count: columns.len(), rows: columns.transposed(row_count) }
    }

    /// Takes at least one column, in any order.
    pub fn add_row(&mut self, columns: &[u32]) {
        assert!(!columns.is_empty(), "a row that no column covers");
        if columns.is_sorted_by(|earlier, later| earlier < later) {
            self.rows.push(columns.iter().copied());
        } else {
            let mut columns = columns.to_vec();
            columns.sort_unstable();
            columns.dedup();
            self.rows.push(columns);
        }
    }
}

/// An irredundant cover of a chart.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Selection {
    /// In increasing order.
    pub columns: Vec<u32>,
    pub standing: Standing,
}

/// Irredundant covers that cost the same.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Selections {
    /// The first is the one that [`solve`] gives, and the only one unless that is proved.
    pub selections: Vec<Vec<u32>>,
    /// Whether these are all the cheapest covers.
    pub complete: bool,
    pub standing: Standing,
}

/// The cheapest cover, where column `i` is a term of `literals[i]` literals. If the budget runs out, it
/// is the best that was found.
pub(crate) fn solve(
    chart: &Chart,
    literals: &[u32],
    cost: Cost,
    attempt: Attempt,
    budget: &Budget,
) -> Selection {
    let matrix = weigh(chart, literals, cost);
    let start = attempt.start.map(|start| matrix.irredundant(start.to_vec()));
    let mut outcome = search::lightest_cover(&matrix, Attempt { start: start.as_deref(), ..attempt }, budget);
    if let Some(start) = start.filter(|start| matrix.weight_of(start) < matrix.weight_of(&outcome.cover)) {
        outcome.cover = start;
    }
    let standing = Standing {
        proved: outcome.stop.is_none(),
        lower_bound: major(outcome.bound) as usize,
        stop: outcome.stop,
    };
    Selection { columns: outcome.cover, standing }
}

/// Every cheapest cover, or the first `most` of them.
pub(crate) fn solve_all(
    chart: &Chart,
    literals: &[u32],
    cost: Cost,
    most: usize,
    budget: &Budget,
) -> Selections {
    let Selection { columns, standing } = solve(chart, literals, cost, Attempt::default(), budget);
    if !standing.proved {
        return Selections { selections: vec![columns], complete: false, standing };
    }
    let matrix = weigh(chart, literals, cost);
    let mut enumeration = Enumeration { budget, stop: None, depth: 0 };
    // One more than is wanted tells whether there are more.
    let mut selections = enumeration.covers(Reduction::new(&matrix), &columns, most.saturating_add(1));
    let complete = selections.len() <= most && enumeration.stop.is_none();
    // A column of no literals may be needless and cost nothing.
    selections.retain(|cover| matrix.irredundant(cover.clone()) == *cover);
    selections.truncate(most);
    Selections { selections, complete, standing: Standing { stop: enumeration.stop, ..standing } }
}

fn weigh(chart: &Chart, literals: &[u32], cost: Cost) -> Matrix {
    assert_eq!(literals.len(), chart.column_count);
    let weights = literals.iter().map(|&literals| match cost {
        Cost::Terms => weight(1, 0),
        Cost::Literals => weight(literals.into(), 0),
        Cost::TermsLiterals => weight(1, literals.into()),
    });
    Matrix::new(chart.rows.clone(), weights.collect())
}
