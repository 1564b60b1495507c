//! The linear relaxation, in which a column may be taken in part, solved approximately by the primal-dual
//! hybrid gradient method with Halpern's anchoring. An iteration is two passes over the program and
//! nothing else, so sixteen variants of one program cost little more than one.
//!
//! Where the goal breaks ties, the relaxation still minimizes terms, under one more constraint: their
//! mean number of literals is within the goal's. That is far better conditioned than a huge weight for a term.
//!
//! Nothing here is trusted: a `Certificate` turns the duals into a bound.

use multiversion::multiversion;

use super::bands::{BAND, Bands, Order, each_sum};
use super::goal::Goal;
use super::lanes::Lanes;
use super::matrix::{Weight, major, mean_major};
use super::mobility::Mobilities;
use super::program::{Point, Program};
use crate::budget::{Budget, Stop};

/// A column that is taken or left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Decision {
    pub column: u32,
    pub taken: bool,
}

/// The shares of the columns or the duals of the rows, in bands.
struct Variables {
    order: Order,
    /// What each meets on the other side.
    neighbours: Bands,
    /// The price of a column, or the demand of a row.
    targets: Vec<[f32; BAND]>,
    steps: Vec<[f32; BAND]>,
    anchors: Vec<[f32; BAND]>,
}

pub(super) struct Relaxation {
    columns: Variables,
    rows: Variables,
    /// Each column's literals, less the mean that the goal allows.
    excesses: Vec<[f32; BAND]>,
    rate_step: f32,
    rate_anchor: f32,
    entry_count: usize,
}

/// A [`Point`] in each lane.
pub(super) struct Points<L> {
    /// Between iterations, they are reflected and not yet pulled to their anchors.
    shares: Vec<[L; BAND]>,
    duals: Vec<[L; BAND]>,
    exchange_rate: L,
    /// Each lane's Lagrangian, which nears the optimum much sooner than any bound does.
    pub estimates: L,
}

impl Relaxation {
    pub fn new(program: &Program, weights: &[Weight], goal: Goal, start: &Point) -> Self {
        let (by_column, by_row) = (Order::by_length(&program.columns), Order::by_length(&program.rows));
        let of_columns = Bands::new(&program.columns, &by_column, &by_row);
        let of_rows = Bands::new(&program.rows, &by_row, &by_column);
        let excesses = by_column.arrange(|column| goal.excess(weights[column]));
        let mobilities = Mobilities::new(program, mean_major(weights), start, &by_column, &by_row);
        Self {
            columns: Variables {
                targets: by_column.arrange(|column| major(weights[column]) as f32),
                steps: mobilities.column_steps(&of_columns, &excesses),
                anchors: by_column.arrange(|column| start.shares[column]),
                neighbours: of_columns,
                order: by_column,
            },
            rows: Variables {
                targets: by_row.arrange(|row| program.demands[row] as f32),
                steps: mobilities.row_steps(&of_rows),
                anchors: by_row.arrange(|row| start.duals[row]),
                neighbours: of_rows,
                order: by_row,
            },
            rate_step: mobilities.rate_step(&excesses),
            rate_anchor: start.exchange_rate,
            excesses,
            entry_count: program.rows.entry_count(),
        }
    }

    /// Moves each lane from the start towards the optimum, under its own one of `decisions` if there are any.
    pub fn solve<L: Lanes>(
        &self,
        decisions: &[Decision],
        iterations: usize,
        budget: &Budget,
    ) -> Result<Points<L>, Stop> {
        solve_with_vectors(self, decisions, iterations, budget)
    }

    pub fn point<L: Lanes>(&self, points: &Points<L>, lane: usize) -> Point {
        let pick = |variables: &Variables, values: &[[L; BAND]]| {
            let value = |&place: &u32| values.as_flattened()[place as usize].lane(lane);
            variables.order.places.iter().map(value).collect()
        };
        Point {
            shares: pick(&self.columns, &points.shares),
            duals: pick(&self.rows, &points.duals),
            exchange_rate: points.exchange_rate.lane(lane),
        }
    }

    #[inline(always)]
    fn solve_portably<L: Lanes>(
        &self,
        decisions: &[Decision],
        iterations: usize,
        budget: &Budget,
    ) -> Result<Points<L>, Stop> {
        let mut points = Points {
            shares: splat(&self.columns.anchors),
            duals: splat(&self.rows.anchors),
            exchange_rate: L::splat(self.rate_anchor),
            estimates: L::splat(0.0),
        };
        let between_checks = 1 + 100_000 / self.entry_count;
        let mut pull = 0.0;
        for iteration in 1..=iterations {
            if iteration % between_checks == 0 {
                budget.check()?;
            }
            let is_last = iteration == iterations;
            let overshoot = if is_last { 0.0 } else { 1.0 };
            let excess = self.step_shares(&mut points, decisions, overshoot, pull);
            pull = if is_last { 0.0 } else { 1.0 / (iteration + 1) as f32 };
            self.step_duals(&mut points, excess, overshoot, pull);
        }
        points.estimates = self.lagrangian(&points);
        Ok(points)
    }

    /// Pulls the shares to their anchors and steps from there. Gives their total excess.
    #[inline(always)]
    fn step_shares<L: Lanes>(
        &self,
        points: &mut Points<L>,
        decisions: &[Decision],
        overshoot: f32,
        pull: f32,
    ) -> L {
        let Variables { order, neighbours, targets, steps, anchors } = &self.columns;
        let mut excesses = [L::splat(0.0); BAND];
        for (index, (band, shares)) in neighbours.iter().zip(&mut points.shares).enumerate() {
            let (price, step, anchor, excess) =
                (targets[index], steps[index], anchors[index], self.excesses[index]);
            each_sum(
                band,
                &points.duals,
                #[inline(always)]
                |at, paid| {
                    let profit = paid - (L::splat(price[at]) + points.exchange_rate * L::splat(excess[at]));
                    let old = shares[at] + L::splat(pull) * (L::splat(anchor[at]) - shares[at]);
                    let new =
                        (old + L::splat(step[at]) * profit).at_least(L::splat(0.0)).at_most(L::splat(1.0));
                    shares[at] = new + L::splat(overshoot) * (new - old);
                    excesses[at] = excesses[at] + shares[at] * L::splat(excess[at]);
                },
            );
        }
        let mut excess = total(excesses);
        for (lane, &Decision { column, taken }) in decisions.iter().enumerate() {
            let (place, decided) = (order.places[column as usize] as usize, f32::from(taken));
            let share = &mut points.shares.as_flattened_mut()[place];
            let correction = (decided - share.lane(lane)) * self.excesses.as_flattened()[place];
            excess.set_lane(lane, excess.lane(lane) + correction);
            share.set_lane(lane, decided);
        }
        excess
    }

    /// Steps the duals, and then pulls them to their anchors.
    #[inline(always)]
    fn step_duals<L: Lanes>(&self, points: &mut Points<L>, excess: L, overshoot: f32, pull: f32) {
        let Variables { neighbours, targets, steps, anchors, .. } = &self.rows;
        for (index, (band, duals)) in neighbours.iter().zip(&mut points.duals).enumerate() {
            let (demand, step, anchor) = (targets[index], steps[index], anchors[index]);
            each_sum(
                band,
                &points.shares,
                #[inline(always)]
                |at, supplied| {
                    let change = L::splat(step[at]) * (L::splat(demand[at]) - supplied);
                    duals[at] = advanced(duals[at], change, anchor[at], [overshoot, pull]);
                },
            );
        }
        let change = L::splat(self.rate_step) * excess;
        points.exchange_rate = advanced(points.exchange_rate, change, self.rate_anchor, [overshoot, pull]);
    }

    #[inline(always)]
    fn lagrangian<L: Lanes>(&self, points: &Points<L>) -> L {
        let mut totals = [L::splat(0.0); BAND];
        let mut add = |at: usize, part: L| totals[at] = totals[at] + part;
        for (duals, demands) in points.duals.iter().zip(&self.rows.targets) {
            for at in 0..BAND {
                add(at, duals[at] * L::splat(demands[at]));
            }
        }
        for ((band, shares), index) in self.columns.neighbours.iter().zip(&points.shares).zip(0..) {
            let (price, excess) = (self.columns.targets[index], self.excesses[index]);
            each_sum(
                band,
                &points.duals,
                #[inline(always)]
                |at, paid| {
                    let cost = L::splat(price[at]) + points.exchange_rate * L::splat(excess[at]) - paid;
                    add(at, shares[at] * cost);
                },
            );
        }
        total(totals)
    }
}

#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn solve_with_vectors<L: Lanes>(
    relaxation: &Relaxation,
    decisions: &[Decision],
    iterations: usize,
    budget: &Budget,
) -> Result<Points<L>, Stop> {
    relaxation.solve_portably(decisions, iterations, budget)
}

#[inline(always)]
fn splat<L: Lanes>(values: &[[f32; BAND]]) -> Vec<[L; BAND]> {
    let mut bands = Vec::with_capacity(values.len());
    for band in values {
        bands.push(band.map(L::splat));
    }
    bands
}

#[inline(always)]
fn total<L: Lanes>(parts: [L; BAND]) -> L {
    let mut total = L::splat(0.0);
    for part in parts {
        total = total + part;
    }
    total
}

#[inline(always)]
fn advanced<L: Lanes>(dual: L, change: L, anchor: f32, [overshoot, pull]: [f32; 2]) -> L {
    let new = (dual + change).at_least(L::splat(0.0));
    let stretched = new + L::splat(overshoot) * (new - dual);
    stretched + L::splat(pull) * (L::splat(anchor) - stretched)
}
