//! Row-weighting local search (after Gao, Yao, Weise and Li, 2015). It keeps a set of columns
//! lighter than the best cover and swaps columns in and out. A row gains urgency for each step that it
//! stays uncovered, which drives the search out of local minima.

use fastrand::Rng;
use multiversion::multiversion;

use super::matrix::{Matrix, Weight};
use super::queue::PriorityQueue;
use crate::budget::Budget;

/// The steps for which a column that has left may not come back.
const TABU_STEPS: u32 = 1;

#[derive(Clone, Copy)]
struct Row {
    urgency: u32,
    coverage: u32,
    /// The XOR of the chosen columns that cover the row, which names the column when there is one.
    coverers: u32,
    /// Its place among the uncovered rows, if it is one.
    place: u32,
}

#[derive(Clone, Copy)]
struct Column {
    /// The step at which it last came or went.
    moved: u32,
    /// Its place among the chosen columns, if it is one.
    place: u32,
    /// The reciprocal of its price.
    thrift: f32,
}

/// Urgencies, scores and steps only steer, so they may wrap around in a search of hours.
pub(super) struct LocalSearch {
    matrix: Matrix,
    rows: Vec<Row>,
    columns: Vec<Column>,
    /// The urgency of the rows that a chosen column alone covers, or that another would newly cover.
    scores: Vec<u32>,
    chosen: PriorityQueue,
    uncovered: Vec<u32>,
    weight: Weight,
    step: u32,
    /// Entries of the matrix looked at in this run.
    work: usize,
    rng: Rng,
}

impl LocalSearch {
    /// Starts from the columns `start`, and leans towards those of low price.
    pub fn new(matrix: Matrix, prices: impl Iterator<Item = f32>, start: &[u32], seed: u64) -> Self {
        let row_count = matrix.row_count() as u32;
        let urgency = 1;
        let mut local_search = Self {
            rows: (0..row_count).map(|place| Row { urgency, coverage: 0, coverers: 0, place }).collect(),
            columns: prices.map(|price| Column { moved: 0, place: 0, thrift: price.recip() }).collect(),
            scores: matrix.columns.iter().map(|rows| urgency * rows.len() as u32).collect(),
            chosen: PriorityQueue::default(),
            uncovered: (0..row_count).collect(),
            weight: 0,
            step: TABU_STEPS,
            work: 0,
            rng: Rng::with_seed(seed),
            matrix,
        };
        for &column in start {
            local_search.add(column);
            local_search.refresh(column);
        }
        local_search
    }

    /// The lightest cover below `limit` that about `work` finds. It stops at one that weighs only `floor`.
    pub fn run(&mut self, floor: Weight, limit: Weight, work: usize, budget: &Budget) -> Option<Vec<u32>> {
        run_with_vectors(self, floor, limit, work, budget)
    }

    #[inline(always)]
    fn run_portably(
        &mut self,
        floor: Weight,
        mut limit: Weight,
        work: usize,
        budget: &Budget,
    ) -> Option<Vec<u32>> {
        let (mut best, mut next_check) = (None, 0);
        self.work = 0;
        while limit > floor {
            if self.uncovered.is_empty() {
                if self.weight < limit {
                    limit = self.weight;
                    best = Some(self.chosen.columns());
                }
                self.remove(self.chosen.lowest());
                continue;
            }
            if self.work >= next_check {
                next_check = work.min(self.work + 100_000);
                if self.work >= work || budget.check().is_err() {
                    break;
                }
            }
            self.swap(limit);
        }
        best
    }

    /// Covers a random uncovered row, and then makes room.
    #[inline(always)]
    fn swap(&mut self, limit: Weight) {
        self.step = self.step.wrapping_add(1);
        self.work += 100;
        let row = self.uncovered[self.rng.u32(..self.uncovered.len() as u32) as usize];
        let column = self.best_to_add(row);
        self.add(column);
        while self.weight >= limit {
            let lowest = self.chosen.lowest();
            self.remove(lowest);
            if lowest == column {
                return;
            }
        }
        self.refresh(column);
        for &row in &self.uncovered {
            self.rows[row as usize].urgency = self.rows[row as usize].urgency.wrapping_add(1);
            self.work += shift_scores(&mut self.scores, &self.matrix.rows[row], 1);
        }
    }

    /// The highest score for its price, and then the longest rest.
    #[inline(always)]
    fn best_to_add(&self, row: u32) -> u32 {
        let mut best = (0, 0);
        for &column in &self.matrix.rows[row] {
            let Column { moved, thrift, .. } = self.columns[column as usize];
            let rest = self.step.wrapping_sub(moved);
            let gain = if rest > TABU_STEPS { self.scores[column as usize] as f32 * thrift } else { 0.0 };
            let merit = ranked(gain, rest);
            best = if merit >= best.0 { (merit, column) } else { best };
        }
        best.1
    }

    /// A chosen column's priority is its score for its price, and then its youth.
    #[inline(always)]
    fn refresh(&mut self, column: u32) {
        let Column { moved, place, thrift } = self.columns[column as usize];
        self.chosen.set(place, ranked(self.scores[column as usize] as f32 * thrift, moved));
    }

    #[inline(always)]
    fn add(&mut self, column: u32) {
        let score = self.scores[column as usize];
        for at in 0..self.matrix.columns[column].len() {
            let index = self.matrix.columns[column][at];
            let row = &mut self.rows[index as usize];
            let Row { urgency, coverage, coverers, place } = *row;
            (row.coverage, row.coverers) = (coverage + 1, coverers ^ column);
            if coverage == 0 {
                self.work += shift_scores(&mut self.scores, &self.matrix.rows[index], urgency.wrapping_neg());
                self.uncovered.swap_remove(place as usize);
                if let Some(&moved) = self.uncovered.get(place as usize) {
                    self.rows[moved as usize].place = place;
                }
            } else if coverage == 1 {
                shift_scores(&mut self.scores, &[coverers], urgency.wrapping_neg());
                self.refresh(coverers);
            }
        }
        self.scores[column as usize] = score;
        self.columns[column as usize].moved = self.step;
        self.columns[column as usize].place = self.chosen.insert(column);
        self.weight += self.matrix.weights[column as usize];
        self.work += 8 * self.matrix.columns[column].len();
    }

    #[inline(always)]
    fn remove(&mut self, column: u32) {
        self.chosen.remove(self.columns[column as usize].place);
        self.columns[column as usize].moved = self.step;
        self.weight -= self.matrix.weights[column as usize];
        self.scores[column as usize] = 0;
        for at in 0..self.matrix.columns[column].len() {
            let index = self.matrix.columns[column][at];
            let row = &mut self.rows[index as usize];
            (row.coverage, row.coverers) = (row.coverage - 1, row.coverers ^ column);
            let Row { urgency, coverage, coverers, .. } = *row;
            if coverage == 0 {
                row.place = self.uncovered.len() as u32;
                self.uncovered.push(index);
                self.work += shift_scores(&mut self.scores, &self.matrix.rows[index], urgency);
            } else if coverage == 1 {
                shift_scores(&mut self.scores, &[coverers], urgency);
                self.refresh(coverers);
            }
        }
    }
}

#[multiversion(targets("x86_64+avx512f+avx512vl+avx512bw+avx512dq", "x86_64+avx2"))]
fn run_with_vectors(
    local_search: &mut LocalSearch,
    floor: Weight,
    limit: Weight,
    work: usize,
    budget: &Budget,
) -> Option<Vec<u32>> {
    local_search.run_portably(floor, limit, work, budget)
}

/// Gives the work that it took.
#[inline(always)]
fn shift_scores(scores: &mut [u32], columns: &[u32], change: u32) -> usize {
    for &column in columns {
        scores[column as usize] = scores[column as usize].wrapping_add(change);
    }
    columns.len()
}

/// Sorts by `first`, which is not negative, and then by `second`.
#[inline(always)]
fn ranked(first: f32, second: u32) -> u64 {
    u64::from(first.to_bits()) << 32 | u64::from(second)
}
