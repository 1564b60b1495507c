//! Reduction to the cyclic core: essential columns, row dominance and column dominance, to a fixed
//! point. Only a line that has shrunk is looked at again, so the work is close to linear.

use super::lists::Lists;
use super::matrix::{Matrix, Part};
use super::side::Side;
use crate::budget::{Budget, Stop};

/// Which of the lightest covers a reduction must keep.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Keep {
    One,
    All,
}

/// A matrix on the way to its cyclic core.
pub(super) struct Reduction<'a> {
    matrix: &'a Matrix,
    rows: Side<'a>,
    columns: Side<'a>,
    taken: Vec<u32>,
}

impl<'a> Reduction<'a> {
    pub fn new(matrix: &'a Matrix) -> Self {
        Self { matrix, rows: Side::new(&matrix.rows), columns: Side::new(&matrix.columns), taken: Vec::new() }
    }

    /// For a matrix in which nothing dominates as it stands.
    pub fn of_core(matrix: &'a Matrix) -> Self {
        let mut reduction = Self::new(matrix);
        reduction.rows.settle();
        reduction.columns.settle();
        reduction
    }

    /// The columns that are in the cover so far.
    pub fn taken(&self) -> &[u32] {
        &self.taken
    }

    pub fn take(&mut self, column: u32) {
        self.taken.push(column);
        for &row in &self.matrix.columns[column] {
            self.rows.remove(row, &mut self.columns);
        }
    }

    /// Takes `column`, unless it covers nothing new.
    pub fn take_if_useful(&mut self, column: u32) {
        if self.columns.size(column) > 0 {
            self.take(column);
        }
    }

    /// Leaves `column` out, unless it is the last to cover some row. Says whether it did.
    pub fn exclude(&mut self, column: u32) -> bool {
        let spare = self.columns.size(column) == 0
            || self.matrix.columns[column].iter().all(|&row| self.rows.size(row) != 1);
        if spare {
            self.columns.remove(column, &mut self.rows);
        }
        spare
    }

    /// If the budget stops it, what is left is still an equivalent problem.
    pub fn run(&mut self, keep: Keep, budget: &Budget) -> Result<(), Stop> {
        for row in 0..self.matrix.row_count() as u32 {
            self.take_if_essential(row);
        }
        let mut supersets = Vec::new();
        for step in 1usize.. {
            if step % 64 == 0 {
                budget.check()?;
            }
            if let Some(row) = self.rows.next_pending() {
                self.take_if_essential(row);
                self.rows.supersets(row, &self.columns, &mut supersets);
                supersets.iter().for_each(|&implied| self.rows.remove(implied, &mut self.columns));
            } else if let Some(column) = self.columns.next_pending() {
                self.columns.supersets(column, &self.rows, &mut supersets);
                self.drop_dominated(column, &supersets, keep);
            } else {
                break;
            }
        }
        Ok(())
    }

    fn take_if_essential(&mut self, row: u32) {
        if self.rows.size(row) == 1 {
            let column = self.columns.live(&self.matrix.rows[row]).next();
            self.take(column.expect("the row has one live column"));
        }
    }

    /// Drops `column` if one of its `supersets` is as good, and any twin of it that is worse.
    fn drop_dominated(&mut self, column: u32, supersets: &[u32], keep: Keep) {
        let weight = |column: u32| self.matrix.weights[column as usize];
        for &other in supersets {
            let twins = self.columns.size(other) == self.columns.size(column);
            let (winner, loser) = if twins && (weight(column), column) < (weight(other), other) {
                (column, other)
            } else {
                (other, column)
            };
            if weight(winner) < weight(loser) || (weight(winner) == weight(loser) && keep == Keep::One) {
                self.columns.remove(loser, &mut self.rows);
                if loser == column {
                    return;
                }
            }
        }
    }

    pub fn open_rows(&self) -> Vec<u32> {
        self.rows.all_live()
    }

    /// What is left.
    pub fn rest(&self) -> Part {
        self.part(&self.rows.all_live(), self.columns.all_live(), &mut vec![0; self.matrix.column_count()])
    }

    /// What is left, as parts that share no row and no column, the smallest first.
    pub fn components(&self) -> Vec<Part> {
        let mut row_seen = vec![false; self.matrix.row_count()];
        let mut column_seen = vec![false; self.matrix.column_count()];
        let mut numbers = vec![0; self.matrix.column_count()];
        let mut parts = Vec::new();
        for first in 0..self.matrix.row_count() as u32 {
            if self.rows.size(first) == 0 || std::mem::replace(&mut row_seen[first as usize], true) {
                continue;
            }
            let (mut rows, mut columns, mut visited) = (vec![first], Vec::new(), 0);
            while let Some(&row) = rows.get(visited) {
                visited += 1;
                for column in self.columns.live(&self.matrix.rows[row]) {
                    if !std::mem::replace(&mut column_seen[column as usize], true) {
                        columns.push(column);
                        let reached = self.rows.live(&self.matrix.columns[column]);
                        rows.extend(
                            reached.filter(|&row| !std::mem::replace(&mut row_seen[row as usize], true)),
                        );
                    }
                }
            }
            rows.sort_unstable();
            columns.sort_unstable();
            parts.push(self.part(&rows, columns, &mut numbers));
        }
        parts.sort_by_key(|part| part.matrix.rows.entry_count());
        parts
    }

    fn part(&self, rows: &[u32], origins: Vec<u32>, numbers: &mut [u32]) -> Part {
        for (number, &column) in (0..).zip(&origins) {
            numbers[column as usize] = number;
        }
        let mut lists = Lists::new();
        for &row in rows {
            lists.push(self.columns.live(&self.matrix.rows[row]).map(|column| numbers[column as usize]));
        }
        let weights = origins.iter().map(|&column| self.matrix.weights[column as usize]).collect();
        Part { matrix: Matrix::new(lists, weights), origins }
    }
}
