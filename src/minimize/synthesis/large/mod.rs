//! Circuits of more than a few dozen gates, where no proof can come: shared divisors are extracted from a
//! two-level cover, and the graph that results is annealed.

mod cases;
mod columns;
mod extraction;
mod ledger;
mod recipes;
mod rewiring;

use cases::{Cases, Sides};
use fastrand::Rng;
use rewiring::Rewiring;

use super::GateSet;
use super::graph::Graph;
use crate::budget::{Budget, Progress, Stop};
use crate::logic::{Cover, Function};
use crate::minimize::effort::Effort;

/// Cases are rows, not cubes, once the table has no more rows than this over the number of ANDs.
const TABLE_BITS: u64 = 1 << 24;
/// The cubes that the later attempts on a wide function may part its rows into.
const FINE_CUBES: usize = 1 << 15;
/// The steps for each AND in the first walk. They double from walk to walk, up to the second.
const FIRST_WALK: usize = 8;
const LONGEST_WALK: usize = 512;
/// The chance of taking a step that adds a gate, at the start of the longest walk. A shorter one starts cooler.
const HOT: f64 = 0.35;
/// Each longest walk that gains nothing makes the next so much hotter. After so many, the search starts afresh.
const REHEAT: f64 = 0.08;
const REHEATS: usize = 6;
/// Units of a step's work in one step of the budget.
const WORK_A_STEP: usize = 8;

/// The cheapest graph that is met before the budget ends, which it must. `covers` has one for each of
/// `outputs`, and `others` are more graphs to start from.
pub(super) fn search(
    outputs: &[Function],
    covers: &[Cover],
    others: Vec<Graph>,
    set: &GateSet,
    budget: &Budget,
) -> Result<Graph, Stop> {
    let width = outputs[0].variable_count;
    let mut starts = vec![extraction::extract(covers, width, budget)?];
    let sides = Sides::new(outputs, covers, budget);
    let literals = |covers: &[Cover]| covers.iter().map(Cover::literal_count).sum::<usize>();
    if let Ok(Sides { zeros, .. }) = &sides
        && literals(zeros) < literals(covers)
        && let Ok(mut inverse) = extraction::extract(zeros, width, budget)
    {
        inverse.outputs.iter_mut().for_each(|output| *output = !*output);
        starts.push(inverse);
    }
    // Any other graph may be unknown on a cube.
    starts.extend(others.into_iter().filter(fits_table));
    starts.sort_by_key(|start| start.ands.len());
    let (best, rng) = (starts[0].clone(), Rng::with_seed(1963));
    let mut search = Search { outputs, sides, set, budget, best, least: usize::MAX, rng };
    for (attempt, start) in starts.iter().cycle().enumerate() {
        // Whatever ends the walks, `best` is a circuit.
        if search.anneal(start.clone(), attempt).is_err() || search.best.ands.is_empty() {
            break;
        }
    }
    Ok(search.best)
}

fn fits_table(graph: &Graph) -> bool {
    let rows = TABLE_BITS / graph.ands.len().max(1) as u64;
    graph.first_and - 1 <= rows.max(1).ilog2() as usize
}

struct Search<'a> {
    outputs: &'a [Function],
    sides: Result<Sides<'a>, Stop>,
    set: &'a GateSet,
    budget: &'a Budget,
    best: Graph,
    /// What that costs.
    least: usize,
    rng: Rng,
}

impl Search<'_> {
    /// Walks on from the cheapest graph that comes of `graph`, until that stays the same.
    fn anneal(&mut self, mut graph: Graph, attempt: usize) -> Result<(), Stop> {
        let Self { outputs, set, budget, .. } = *self;
        let mut cases = match &self.sides {
            _ if fits_table(&graph) => Cases::rows(outputs, budget)?,
            // Finer cubes allow more circuits, and take longer.
            Ok(sides) => Cases::cubes(sides, if attempt == 0 { 0 } else { FINE_CUBES }, budget)?,
            Err(stop) => return Err(*stop),
        };
        let (mut length, mut idle) = (FIRST_WALK, 0);
        while !graph.ands.is_empty() && idle < REHEATS {
            let hot = (HOT + REHEAT * idle as f64) * (length as f64 / LONGEST_WALK as f64).sqrt();
            let has_gained =
                self.walk(Rewiring::new(&graph, &cases, set, budget)?, &mut graph, length, hot)?;
            idle = if has_gained || length < LONGEST_WALK { 0 } else { idle + 1 };
            length = LONGEST_WALK.min(2 * length);
            if !cases.are_rows && fits_table(&graph) {
                cases = Cases::rows(outputs, budget)?;
            }
        }
        Ok(())
    }

    /// Cools once from `hot`, in `length` steps for each AND, and leaves the cheapest graph that it saw in `graph`.
    /// Gives whether that is cheaper than the one that it began with.
    fn walk(
        &mut self,
        mut rewiring: Rewiring,
        graph: &mut Graph,
        length: usize,
        hot: f64,
    ) -> Result<bool, Stop> {
        let (first, steps) = (rewiring.cost(), length * rewiring.and_count());
        let (effort, mut least, mut outcome) = (Effort::unlimited(self.budget), first, self.budget.check());
        self.budget
            .report(Progress { best: Some(first.min(self.least)), ..Progress::starting("removing gates") });
        for left in (0..steps).rev() {
            let work = rewiring.step(hot * left as f64 / steps as f64, &mut self.rng);
            outcome = outcome.and(effort.spend(work / WORK_A_STEP));
            let is_last = left == 0 || outcome.is_err() || rewiring.and_count() == 0;
            // Copying the graph takes several steps' time.
            if rewiring.cost() <= least && (is_last || left % 32 == 0) {
                (*graph, least) = (rewiring.graph(), rewiring.cost());
            }
            if is_last {
                break;
            }
        }
        if least <= self.least {
            (self.best, self.least) = (graph.clone(), least);
        }
        outcome.map(|()| least < first)
    }
}
