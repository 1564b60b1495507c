//! Finds the rows of violated zero-half cuts. A fractional solution violates one if the rows' slacks and the
//! shares of the columns that occur an odd number of times add up to less than 1. Sparse Gaussian elimination
//! modulo 2 looks for such sums.

use std::ops::Range;

use fastrand::Rng;
use rustc_hash::FxHashSet;

use super::program::{Program, total};
use crate::budget::{Budget, Stop};

/// A share below this is taken for 0.
const NEGLIGIBLE: f32 = 0.01;

/// A sum past one of these is dropped: it would seldom become a violated cut.
const MOST_LOSS: f32 = 0.9;
const MOST_ROWS_A_SUM: u32 = 40;
const MOST_ODD_COLUMNS: u32 = 12;

/// A sum of rows, modulo 2.
#[derive(Clone, Copy)]
struct Sum {
    /// Where its odd columns are in [`Elimination::entries`]. Its rows follow them.
    start: u32,
    column_count: u32,
    row_count: u32,
    is_odd: bool,
    /// That of its rows together.
    slack: f32,
    /// The next sum with the same first column.
    next: Option<u32>,
}

pub(super) struct Elimination {
    /// What each fractional column takes from the violation if it occurs an odd number of times. They are
    /// numbered in the order in which they are cancelled, the largest first.
    losses: Vec<f32>,
    slacks: Vec<f32>,
    sums: Vec<Sum>,
    entries: Vec<u32>,
    /// For each column, one of the sums that begin with it.
    first_sums: Vec<Option<u32>>,
}

impl Elimination {
    pub fn new(program: &Program, shares: &[f32], rng: &mut Rng) -> Self {
        // The noise makes each round find other sums. Floats that are not negative sort as their bits do.
        let mut columns: Vec<u64> = ((0u32..).zip(shares))
            .filter(|&(_, &share)| share > NEGLIGIBLE)
            .map(|(column, &share)| {
                u64::from(!(share * (1.0 + 1.3 * rng.f32())).to_bits()) << 32 | u64::from(column)
            })
            .collect();
        columns.sort_unstable();
        let mut numbers = vec![None; shares.len()];
        (0..).zip(&columns).for_each(|(number, &column)| numbers[column as u32 as usize] = Some(number));
        let slack = |(row, &demand): (&[u32], &u32)| (total(row, shares) - demand as f32).max(0.0);
        let mut elimination = Self {
            losses: columns.iter().map(|&column| shares[column as u32 as usize]).collect(),
            slacks: program.rows.iter().zip(&program.demands).map(slack).collect(),
            sums: Vec::new(),
            entries: Vec::new(),
            first_sums: vec![None; columns.len()],
        };
        for (row, columns) in (0..).zip(program.rows.iter()) {
            let slack = elimination.slacks[row as usize];
            if slack < 0.5 {
                let start = elimination.entries.len();
                let odd = columns.chunk_by(|one, other| one == other).filter(|run| run.len() % 2 == 1);
                elimination.entries.extend(odd.filter_map(|run| numbers[run[0] as usize]));
                elimination.entries[start..].sort_unstable();
                let column_count = (elimination.entries.len() - start) as u32;
                elimination.entries.push(row);
                let is_odd = program.demands[row as usize] % 2 == 1;
                elimination.file(Sum {
                    start: start as u32,
                    column_count,
                    row_count: 1,
                    is_odd,
                    slack,
                    next: None,
                });
            }
        }
        elimination
    }

    fn columns(&self, sum: Sum) -> Range<usize> {
        sum.start as usize..(sum.start + sum.column_count) as usize
    }

    fn rows(&self, sum: Sum) -> Range<usize> {
        let start = self.columns(sum).end;
        start..start + sum.row_count as usize
    }

    fn file(&mut self, sum: Sum) {
        if let Some(&column) = self.entries[self.columns(sum)].first() {
            let next = self.first_sums[column as usize].replace(self.sums.len() as u32);
            self.sums.push(Sum { next, ..sum });
        }
    }

    /// Appends the entries that are in just one of two sorted lists, and counts them.
    fn merge(&mut self, one: Range<usize>, other: Range<usize>) -> u32 {
        let start = self.entries.len();
        self.entries.resize(start + one.len() + other.len(), 0);
        let (old, new) = self.entries.split_at_mut(start);
        let (one, other) = (&old[one], &old[other]);
        let (mut left, mut right, mut count) = (0, 0, 0);
        while left < one.len() && right < other.len() {
            let (first, second) = (one[left], other[right]);
            new[count] = first.min(second);
            count += usize::from(first != second);
            left += usize::from(first <= second);
            right += usize::from(second <= first);
        }
        let rest = if left < one.len() { &one[left..] } else { &other[right..] };
        new[count..][..rest.len()].copy_from_slice(rest);
        count += rest.len();
        self.entries.truncate(start + count);
        count as u32
    }

    fn add(&mut self, one: Sum, other: Sum) -> Sum {
        let start = self.entries.len() as u32;
        let column_count = self.merge(self.columns(one), self.columns(other));
        let row_count = self.merge(self.rows(one), self.rows(other));
        let sum =
            Sum { start, column_count, row_count, is_odd: one.is_odd ^ other.is_odd, slack: 0.0, next: None };
        Sum { slack: total(&self.entries[self.rows(sum)], &self.slacks), ..sum }
    }

    /// Cancels one column after another, and notes each sum on the way that promises a violated cut.
    pub fn odd_sums(mut self, budget: &Budget) -> Result<Vec<Vec<u32>>, Stop> {
        let (mut found, mut seen, mut holders) = (Vec::new(), FxHashSet::default(), Vec::new());
        for column in 0..self.losses.len() {
            if column % 64 == 0 {
                budget.check()?;
            }
            let sum = |index: Option<u32>| Some(self.sums[index? as usize]);
            holders.extend(std::iter::successors(sum(self.first_sums[column]), |holder| sum(holder.next)));
            let burden = |sum: Sum| sum.slack + 0.02 * sum.row_count as f32 + 0.01 * sum.column_count as f32;
            let Some(pivot) = (0..holders.len()).min_by_key(|&at| burden(holders[at]).to_bits()) else {
                continue;
            };
            let pivot = holders.swap_remove(pivot);
            for holder in holders.drain(..) {
                let sum = self.add(holder, pivot);
                if sum.slack > MOST_LOSS
                    || sum.row_count > MOST_ROWS_A_SUM
                    || sum.column_count > MOST_ODD_COLUMNS
                {
                    self.entries.truncate(sum.start as usize);
                    continue;
                }
                if sum.is_odd && sum.slack + total(&self.entries[self.columns(sum)], &self.losses) < MOST_LOSS
                {
                    let rows = self.entries[self.rows(sum)].to_vec();
                    if seen.insert(rows.clone()) {
                        found.push(rows);
                    }
                }
                self.file(sum);
            }
        }
        Ok(found)
    }
}
