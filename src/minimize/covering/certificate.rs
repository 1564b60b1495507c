//! A lower bound that rests on no rounding. Any duals that are not negative give a Lagrangian bound, so
//! the relaxation's are rounded to fixed point first, and all that follows is exact.
//!
//! Every cover `x` costs at least `Σ demand·dual + Σ reduced_cost·x`. The least that this can be is the
//! bound, and a column that goes against the sign of its reduced cost adds that cost to it.

use super::goal::Goal;
use super::matrix::{Weight, major, minor};
use super::program::{Point, Program};
use super::relaxation::Decision;

/// The fixed-point value of one unit of major weight.
const UNIT: i64 = 1 << 20;

/// Multipliers are cut off here, which keeps every sum far from overflow.
const LARGEST_MULTIPLIER: f32 = 4096.0;

pub(super) struct Certificate {
    reduced_costs: Vec<i64>,
    bound: i128,
    /// The goal's allowance, less the bound.
    slack: i128,
}

impl Certificate {
    /// The duals of `point` are first improved, `ascents` times over.
    pub fn new(program: &Program, weights: &[Weight], goal: Goal, point: &Point, ascents: usize) -> Self {
        // The cast turns NaN into 0.
        let fixed = |value: f32| (value.clamp(0.0, LARGEST_MULTIPLIER) * UNIT as f32) as i64;
        // A cover that breaks the tie has exactly the allowed terms, so a term may have any price.
        let per_minor = if goal.breaks_ties { fixed(point.exchange_rate) } else { 0 };
        let per_major = UNIT - (per_minor as f64 * f64::from(goal.mean_minor())) as i64;
        let cost = |weight: Weight| per_major * major(weight) as i64 + per_minor * minor(weight) as i64;

        let mut duals: Vec<i64> = point.duals.iter().map(|&dual| fixed(dual)).collect();
        let paid = |rows: &[u32]| rows.iter().map(|&row| duals[row as usize]).sum::<i64>();
        let mut reduced_costs: Vec<i64> =
            program.columns.iter().zip(weights).map(|(rows, &weight)| cost(weight) - paid(rows)).collect();
        for _ in 0..ascents {
            ascend(program, &mut duals, &mut reduced_costs);
        }
        let demanded = duals.iter().zip(&program.demands).map(|(&dual, &demand)| dual * i64::from(demand));
        let bound = demanded.chain(reduced_costs.iter().map(|&cost| cost.min(0))).map(i128::from).sum();
        let allowed = i128::from(per_major) * i128::from(major(goal.allowance))
            + i128::from(per_minor) * i128::from(minor(goal.allowance));
        Self { reduced_costs, bound, slack: allowed - bound }
    }

    /// No cover has a major weight below this. Only for a goal that breaks no ties.
    pub fn major_bound(&self) -> u64 {
        (self.bound.max(0) as u128).div_ceil(UNIT as u128) as u64
    }

    /// Whether no cover meets the goal.
    pub fn refutes(&self) -> bool {
        self.slack < 0
    }

    /// Whether no cover that follows `decision` meets the goal.
    pub fn refutes_with(&self, decision: Decision) -> bool {
        let cost = self.reduced_costs[decision.column as usize];
        i128::from(if decision.taken { cost } else { -cost }.max(0)) > self.slack
    }

    /// What every cover that meets the goal does: reduced-cost fixing, of which Coudert's limit bound is
    /// the case of duals that are 0 or 1.
    pub fn forced(&self) -> impl Iterator<Item = Decision> {
        let costly = (0..).zip(&self.reduced_costs).filter(|(_, cost)| i128::from(cost.abs()) > self.slack);
        costly.map(|(column, &cost)| Decision { column, taken: cost < 0 })
    }
}

/// Moves the dual of each row of the matrix to where it gives the highest bound: anywhere between the points
/// at which its two cheapest columns cost nothing. The middle leaves most room for the next rows.
fn ascend(program: &Program, duals: &mut [i64], reduced_costs: &mut [i64]) {
    for (columns, dual) in program.rows.iter().zip(duals).take(program.first_cut) {
        let (mut least, mut second) = (UNIT, UNIT);
        for &column in columns {
            let cost = reduced_costs[column as usize];
            (least, second) = (least.min(cost), second.min(least.max(cost)));
        }
        let change = ((least + second) / 2).max(-*dual);
        *dual += change;
        columns.iter().for_each(|&column| reduced_costs[column as usize] -= change);
    }
}
