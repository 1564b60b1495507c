//! Strong branching: both branches of eight columns are tried at once, one in each lane of the relaxation,
//! and the column that raises both bounds most is chosen.

use fastrand::Rng;

use super::certificate::Certificate;
use super::goal::Goal;
use super::lanes::Lanes;
use super::matrix::{major, mean_major};
use super::program::Point;
use super::relaxation::{Decision, Relaxation};
use super::subproblem::Subproblem;
use super::wide::Wide;
use crate::budget::{Budget, Stop};

const COLUMNS_AT_ONCE: usize = Wide::LANES / 2;
const ITERATIONS: usize = 40;
const MOST_BATCHES: usize = 20;

pub(super) struct Branch {
    pub decision: Decision,
    /// Near the optimum of its relaxation.
    pub point: Point,
}

/// The two branches of a column, the more promising last. Adds to `forced` the opposite of each branch
/// that is refuted on the way. `estimate` is that of the problem's own relaxation.
pub(super) fn choose(
    problem: &mut Subproblem,
    goal: Goal,
    estimate: f32,
    forced: &mut Vec<Decision>,
    rng: &mut Rng,
    budget: &Budget,
) -> Result<Vec<Branch>, Stop> {
    let (program, weights) = (&problem.program, &problem.part.matrix.weights);
    let relaxation = Relaxation::new(program, weights, goal, &problem.point);
    let allowed = major(goal.allowance) as f32;
    let room = (allowed - estimate).max(0.01);
    let candidates = candidates(problem, batch_count(room / mean_major(weights)) * COLUMNS_AT_ONCE, rng);
    let mut best = (f32::NEG_INFINITY, Vec::new());
    for columns in candidates.chunks(COLUMNS_AT_ONCE) {
        let both = |&column: &u32| [false, true].map(|taken| Decision { column, taken });
        let decisions: Vec<Decision> = columns.iter().flat_map(both).collect();
        let points = relaxation.solve::<Wide>(&decisions, ITERATIONS, budget)?;
        let estimates = points.estimates;
        let gain = |lane: usize| (estimates.lane(lane) - estimate).max(0.0).min(1.5 * room) + 0.02 * room;
        for (index, &column) in columns.iter().enumerate() {
            let mut lanes = [2 * index, 2 * index + 1];
            lanes.sort_by(|&one, &other| gain(other).total_cmp(&gain(one)));
            let is_refuted = |lane: usize| {
                estimates.lane(lane) > allowed
                    && Certificate::new(program, weights, goal, &relaxation.point(&points, lane), 0)
                        .refutes_with(decisions[lane])
            };
            let merit = gain(lanes[0]) * gain(lanes[1]);
            let share = problem.point.shares[column as usize];
            let rise = |lane: usize| (estimates.lane(lane) - estimate).max(0.0) + 0.01;
            problem.pseudocosts[column as usize] =
                (rise(lanes[0]) * rise(lanes[1])).sqrt() / (doubt(share) + 0.01);
            let mut open = lanes.to_vec();
            open.retain(|&lane| !is_refuted(lane));
            let rank = match open[..] {
                [] => return Ok(Vec::new()),
                [lane] => {
                    forced.push(decisions[lane]);
                    merit * 1000.
                }
                _ => merit,
            };
            if rank > best.0 {
                let branch = |lane: usize| Branch {
                    decision: decisions[lane],
                    point: relaxation.point(&points, lane),
                };
                best = (rank, open.into_iter().map(branch).collect());
            }
        }
    }
    Ok(best.1)
}

/// A tree grows steeply with the `room` between its bound and its goal, and with it what a good choice saves.
fn batch_count(room: f32) -> usize {
    ((1.2 + 1.3 * room + 1.8 * room * room * room) as usize).min(MOST_BATCHES)
}

/// Most are the fractional columns that did best when they were last tried, and the others look promising.
fn candidates(problem: &Subproblem, count: usize, rng: &mut Rng) -> Vec<u32> {
    let Subproblem { point, program, pseudocosts, .. } = problem;
    let doubt = |column: u32| doubt(point.shares[column as usize]);
    let columns = 0..pseudocosts.len() as u32;
    let tried = columns.clone().filter(|&column| pseudocosts[column as usize] > 0.0 && doubt(column) > 0.05);
    let mut chosen =
        highest(tried.map(|column| (pseudocosts[column as usize] * doubt(column), column)), count * 3 / 5);
    let mut promise = |column: u32| {
        let reach = program.columns[column].iter().filter(|&&row| point.duals[row as usize] > 0.01).count();
        let novelty = if pseudocosts[column as usize].is_nan() { 1.0 } else { 0.5 };
        (doubt(column) + 1e-4) * (1.0 + reach as f32) * novelty * (1.0 + 0.2 * rng.f32())
    };
    let others = highest(
        columns.filter(|column| !chosen.contains(column)).map(|column| (promise(column), column)),
        count - chosen.len(),
    );
    chosen.extend(others);
    chosen
}

/// How far a share is from being whole.
fn doubt(share: f32) -> f32 {
    share * (1.0 - share)
}

fn highest(scored: impl Iterator<Item = (f32, u32)>, count: usize) -> Vec<u32> {
    let mut scored: Vec<_> = scored.collect();
    scored.sort_by(|(one, _), (other, _)| other.total_cmp(one));
    scored.into_iter().take(count).map(|(_, column)| column).collect()
}
