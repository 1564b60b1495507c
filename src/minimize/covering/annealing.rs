//! Simulated annealing, guided by the relaxation. A row may stay uncovered for a fine, which starts from its
//! dual and rises while it does. A column is cheaper the more the relaxation takes of it and, as the search
//! cools, the more it has lately been chosen.
//!
//! It starts more slowly than the row-weighting search and ends lower. It cools again and again, ever more
//! slowly, so the time limit need not be known. Prices, fines and heat are in units of the mean weight; the
//! numbers here were tuned on `ex1010`, `test3` and random functions of 12 variables.

use fastrand::Rng;
use multiversion::multiversion;

use super::bands::{BAND, each_sum};
use super::greedy::hasty_cover;
use super::matrix::{Matrix, Weight, major, mean_major};
use super::offers::{NO_COLUMN, Offers};
use super::program::Point;
use crate::budget::Budget;

/// In sweeps. Beyond the longest, another cooling gains more than a slower one.
const FIRST_COOLING: u32 = 1000;
const LONGEST_COOLING: u32 = 32_000;
/// Columns that lose more than this are seldom in a good cover.
const MOST_LOSS: f32 = 0.4;
const MOST_MEMORY: usize = 1 << 26;
const NOISE_COUNT: usize = 1024;
const SWEEPS_BETWEEN_PRICINGS: u32 = 128;

/// How far one cooling has come.
struct Cooling {
    sweep: u32,
    length: u32,
}

impl Cooling {
    fn advance(&mut self) {
        self.sweep += 1;
        if self.sweep == self.length {
            *self = Self { sweep: 0, length: (2 * self.length).min(LONGEST_COOLING) };
        }
    }

    fn between(&self, first: f32, last: f32) -> f32 {
        first + (last - first) * self.sweep as f32 / self.length as f32
    }

    /// A slow cooling changes its fines slowly.
    fn pace(&self) -> f32 {
        (10_000.0 / self.length as f32).sqrt().sqrt()
    }
}

pub(super) struct Annealing<'a> {
    matrix: &'a Matrix,
    offers: Offers,
    prices: Vec<f32>,
    /// For each column, about the share of the recent sweeps in which it was chosen.
    habits: Vec<f32>,
    least_fines: Vec<f32>,
    fines: Vec<f32>,
    /// The fine of each uncovered row, and 0 for the others.
    owed: Vec<[f32; BAND]>,
    coverage: Vec<u32>,
    chosen: Vec<u32>,
    /// That of the chosen columns, and of the heaviest column for each uncovered row: some cover weighs no more.
    weight: Weight,
    heaviest: Weight,
    /// Gumbel variates: the best of several gains, each with one added, is a draw from the heat bath.
    noise: Vec<f32>,
    cooling: Cooling,
    /// Entries looked at in this run.
    work: usize,
    rng: Rng,
}

impl<'a> Annealing<'a> {
    /// `point` is near the optimum of the relaxation without cuts. `None` if the matrix is too large.
    pub fn new(matrix: &'a Matrix, point: &Point, mut rng: Rng, budget: &Budget) -> Option<Self> {
        if Offers::memory(matrix) > MOST_MEMORY.min(budget.memory() / 4) {
            return None;
        }
        let (row_count, unit, losses) =
            (matrix.row_count(), mean_major(&matrix.weights), point.losses(matrix));
        let heaviest = matrix.weights.iter().copied().max()?;
        let mean_dual = point.duals.iter().sum::<f32>() / row_count as f32;
        let fines: Vec<f32> = point.duals.iter().map(|dual| (0.8 * dual + 0.55 * mean_dual) / unit).collect();
        let price = |column: usize| {
            major(matrix.weights[column]) as f32 / unit
                + 0.07 * (losses[column] - point.shares[column].sqrt())
        };
        let mut gumbel = || -libm::logf(-libm::logf(rng.f32().clamp(1e-4, 1.0 - 1e-4)));
        Some(Self {
            matrix,
            offers: Offers::new(matrix, &losses, MOST_LOSS),
            prices: (0..matrix.column_count()).map(price).collect(),
            habits: vec![0.0; matrix.column_count()],
            least_fines: fines.clone(),
            fines,
            owed: vec![[0.0; BAND]; row_count / BAND + 1],
            coverage: vec![0; row_count],
            chosen: Vec::new(),
            weight: heaviest.checked_mul(row_count as Weight + 1)? - heaviest,
            heaviest,
            noise: (0..NOISE_COUNT + BAND).map(|_| gumbel()).collect(),
            cooling: Cooling { sweep: 0, length: FIRST_COOLING },
            work: 0,
            rng,
        })
    }

    /// The lightest cover below `limit` that about `work` finds.
    pub fn run(&mut self, limit: Weight, work: usize, budget: &Budget) -> Option<Vec<u32>> {
        run_with_vectors(self, limit, work, budget).map(|chosen| hasty_cover(self.matrix, chosen))
    }

    #[inline(always)]
    fn run_portably(&mut self, mut limit: Weight, work: usize, budget: &Budget) -> Option<Vec<u32>> {
        let mut best = None;
        self.work = 0;
        while self.work < work && budget.check().is_ok() {
            self.learn_habits();
            self.adjust_fines();
            let heat = self.cooling.between(0.085, 0.04);
            // Each sweep offers a new column to a quarter of the uncovered rows, and a change to every chosen column.
            for row in (self.cooling.sweep % 4..self.coverage.len() as u32).step_by(4) {
                if self.coverage[row as usize] == 0 {
                    let column = self.cover(row, heat);
                    self.chosen.extend(column);
                }
            }
            for at in (0..self.chosen.len()).rev() {
                let Some(row) = self.remove(self.chosen[at]) else {
                    self.chosen.swap_remove(at);
                    continue;
                };
                match self.cover(row, heat) {
                    Some(column) => self.chosen[at] = column,
                    None => _ = self.chosen.swap_remove(at),
                }
                if self.weight < limit {
                    limit = self.weight;
                    best.get_or_insert_with(Vec::new).clone_from(&self.chosen);
                }
            }
            self.cooling.advance();
        }
        best
    }

    fn learn_habits(&mut self) {
        const FADING: f32 = 0.2;
        for &column in &self.chosen {
            self.habits[column as usize] += FADING / SWEEPS_BETWEEN_PRICINGS as f32;
        }
        if self.cooling.sweep.is_multiple_of(SWEEPS_BETWEEN_PRICINGS) {
            let discount = self.cooling.between(0.0, 0.2);
            let price = |(price, habit): (&f32, &f32)| price - discount * habit.sqrt();
            self.work +=
                self.offers.set_prices(&self.prices.iter().zip(&self.habits).map(price).collect::<Vec<_>>());
            // The floor keeps them from becoming subnormal, which is slow.
            self.habits.iter_mut().for_each(|habit| *habit = (*habit * (1.0 - FADING)).max(1e-9));
        }
    }

    #[inline(always)]
    fn adjust_fines(&mut self) {
        let rise = self.cooling.pace() * self.cooling.between(0.0009, 0.008);
        let decay = self.cooling.pace() * self.cooling.between(0.0014, 0.0005);
        let rows = self.fines.iter_mut().zip(&self.least_fines).zip(&self.coverage);
        for (((fine, least), &coverage), owed) in rows.zip(self.owed.as_flattened_mut()) {
            *fine += if coverage == 0 { rise } else { 0.0 } - decay * (*fine - least);
            *owed = if coverage == 0 { *fine } else { 0.0 };
        }
        self.work += self.fines.len();
    }

    /// Draws a column for an uncovered row, or none, and adds it.
    #[inline(always)]
    fn cover(&mut self, row: u32, heat: f32) -> Option<u32> {
        let mut draw = self.rng.u16(..) as usize;
        let left_uncovered = heat * self.noise[draw % NOISE_COUNT] - self.fines[row as usize];
        let (mut gains, mut columns) = ([left_uncovered; BAND], [NO_COLUMN; BAND]);
        for band in self.offers.of_row(row) {
            draw += BAND;
            let (noise, other_rows) =
                (&self.noise[draw % NOISE_COUNT..][..BAND], self.offers.other_rows(band));
            each_sum(
                other_rows,
                &self.owed,
                #[inline(always)]
                |at, owed: f32| {
                    let gain = owed - band.prices[at] + heat * noise[at];
                    columns[at] = if gain > gains[at] { band.columns[at] } else { columns[at] };
                    gains[at] = if gain > gains[at] { gain } else { gains[at] };
                },
            );
            self.work += 20 + 4 * other_rows.len();
        }
        self.work += 50;
        let mut best = (gains[0], columns[0]);
        for offer in gains.into_iter().zip(columns) {
            best = std::hint::select_unpredictable(offer.0 > best.0, offer, best);
        }
        if best.1 == NO_COLUMN {
            return None;
        }
        self.add(best.1);
        Some(best.1)
    }

    #[inline(always)]
    fn add(&mut self, column: u32) {
        let (owed, mut newly_covered) = (self.owed.as_flattened_mut(), 0);
        for &row in &self.matrix.columns[column] {
            newly_covered += Weight::from(self.coverage[row as usize] == 0);
            self.coverage[row as usize] += 1;
            owed[row as usize] = 0.0;
        }
        self.weight = self.weight + self.matrix.weights[column as usize] - newly_covered * self.heaviest;
    }

    /// Gives one of the rows that this uncovers, at random.
    #[inline(always)]
    fn remove(&mut self, column: u32) -> Option<u32> {
        let (owed, scramble) = (self.owed.as_flattened_mut(), self.rng.u32(..) | 1);
        let (mut drawn, mut uncovered) = (0, 0);
        for &row in &self.matrix.columns[column] {
            self.coverage[row as usize] -= 1;
            let is_uncovered = self.coverage[row as usize] == 0;
            uncovered += Weight::from(is_uncovered);
            let mask = u64::from(is_uncovered).wrapping_neg();
            owed[row as usize] = f32::from_bits(self.fines[row as usize].to_bits() & mask as u32);
            let ticket = u64::from((row + 1).wrapping_mul(scramble)) << 32 | u64::from(row);
            drawn = drawn.max(ticket & mask);
        }
        self.weight = self.weight - self.matrix.weights[column as usize] + uncovered * self.heaviest;
        (uncovered > 0).then_some(drawn as u32)
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn run_with_vectors(
    annealing: &mut Annealing,
    limit: Weight,
    work: usize,
    budget: &Budget,
) -> Option<Vec<u32>> {
    annealing.run_portably(limit, work, budget)
}
