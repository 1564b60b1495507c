//! A covering problem as a linear program: its rows, and cuts that every cover satisfies too.

use super::lists::Lists;
use super::matrix::{Matrix, major, mean_major};

/// The columns, each counted as often as it is listed, add up to at least the demand.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Cut {
    /// Sorted.
    pub columns: Vec<u32>,
    pub demand: u32,
}

impl Cut {
    /// Lists no column more often than the demand, which the same covers satisfy and fewer fractions.
    pub fn tightened(columns: &[u32], demand: u32) -> Self {
        let runs = columns.chunk_by(|one, other| one == other);
        Self { columns: runs.flat_map(|run| run.iter().take(demand as usize)).copied().collect(), demand }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Program {
    /// The rows of the matrix, and then the cuts.
    pub rows: Lists,
    pub columns: Lists,
    pub demands: Vec<u32>,
    pub first_cut: usize,
}

impl Program {
    pub fn new(matrix: &Matrix, cuts: &[Cut]) -> Self {
        let mut rows = matrix.rows.clone();
        cuts.iter().for_each(|cut| rows.push(cut.columns.iter().copied()));
        let mut demands = vec![1; matrix.row_count()];
        demands.extend(cuts.iter().map(|cut| cut.demand));
        Self { columns: rows.transposed(matrix.column_count()), rows, demands, first_cut: matrix.row_count() }
    }

    /// The rows that are cuts.
    pub fn cuts(&self) -> std::ops::Range<u32> {
        self.first_cut as u32..self.rows.len() as u32
    }

    pub fn cut(&self, row: u32) -> Cut {
        Cut { columns: self.rows[row].to_vec(), demand: self.demands[row as usize] }
    }
}

/// A solution of a program and of its dual, or a guess at them.
#[derive(Clone, Debug)]
pub(super) struct Point {
    /// How much of each column is taken.
    pub shares: Vec<f32>,
    /// What each row and cut pays to be covered.
    pub duals: Vec<f32>,
    /// What a literal costs in terms, where both are limited.
    pub exchange_rate: f32,
}

impl Point {
    pub fn origin(matrix: &Matrix) -> Self {
        let (shares, duals) = (vec![0.0; matrix.column_count()], vec![0.0; matrix.row_count()]);
        Self { shares, duals, exchange_rate: 0.0 }
    }

    pub fn mostly_taken(&self) -> Vec<u32> {
        (0..).zip(&self.shares).filter(|&(_, &share)| share > 0.5).map(|(column, _)| column).collect()
    }

    /// How much more each column weighs than its rows pay, in units of the mean weight.
    pub fn losses(&self, matrix: &Matrix) -> Vec<f32> {
        let unit = mean_major(&matrix.weights);
        let loss = |(rows, &weight)| (major(weight) as f32 - total(rows, &self.duals)) / unit;
        matrix.columns.iter().zip(&matrix.weights).map(loss).collect()
    }
}

/// The sum of the `values` at `places`.
pub(super) fn total(places: &[u32], values: &[f32]) -> f32 {
    places.iter().map(|&place| values[place as usize]).sum()
}
