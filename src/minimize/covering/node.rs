//! One node of branch and cut. Whatever a node discards holds no cover that meets the goal, or none
//! that is lighter than one it keeps.

use std::sync::Arc;

use fastrand::Rng;

use super::branching::{self, Branch};
use super::certificate::Certificate;
use super::goal::Goal;
use super::greedy::greedy_bound;
use super::local_search::LocalSearch;
use super::matrix::{Matrix, major, mean_major};
use super::program::Point;
use super::reduce::{Keep, Reduction};
use super::relaxation::Decision;
use super::subproblem::Subproblem;
use super::tiny;
use crate::budget::{Budget, Stop};

const ITERATIONS: usize = 120;

/// Most trees hold no cover, so few nodes look for one.
const NODES_A_LOCAL_SEARCH: u32 = 10;

/// Gives a lightest cover of a component that has split off.
pub(super) type Solver = fn(&Matrix, &Budget) -> Result<Vec<u32>, Stop>;

/// The covers of a subproblem that follow some decisions.
pub(super) struct Node {
    parent: Arc<Subproblem>,
    decisions: Vec<Decision>,
    /// Where the relaxation starts.
    point: Point,
}

/// What takes a node's place.
#[derive(Default)]
pub(super) struct Expansion {
    /// The most promising is the last.
    pub children: Vec<Node>,
    /// A cover of the core that meets the goal.
    pub cover: Option<Vec<u32>>,
}

enum Reduced {
    Infeasible,
    Solved(Vec<u32>, u64),
    Open(Box<Subproblem>),
}

impl Node {
    pub fn new(parent: Subproblem, decisions: Vec<Decision>) -> Self {
        Self { point: parent.point.clone(), parent: Arc::new(parent), decisions }
    }

    /// About the work of expanding it.
    pub fn work(&self) -> u64 {
        self.parent.size() as u64 * 400
    }

    /// About the bytes that it keeps alive.
    pub fn memory(&self) -> usize {
        self.parent.size() * 32
    }

    pub fn expand(
        self,
        goal: Goal,
        solver: Solver,
        rng: &mut Rng,
        budget: &Budget,
    ) -> Result<Expansion, Stop> {
        let mut problem = match self.reduced(solver, budget)? {
            Reduced::Infeasible => return Ok(Expansion::default()),
            Reduced::Solved(cover, weight) => {
                return Ok(Expansion {
                    children: Vec::new(),
                    cover: (weight <= goal.allowance).then_some(cover),
                });
            }
            Reduced::Open(problem) => *problem,
        };
        let goal = goal.after(problem.spent).filter(|goal| greedy_bound(problem.matrix()) <= goal.allowance);
        let Some(goal) = goal else { return Ok(Expansion::default()) };
        let Some((estimate, certificate)) = bound(&mut problem, goal, rng, budget)? else {
            return Ok(Expansion::default());
        };
        let mut forced: Vec<Decision> = certificate.forced().collect();
        if forced.len() * 5 > problem.matrix().column_count() {
            return Ok(Expansion { children: vec![Node::new(problem, forced)], cover: None });
        }
        if rng.u32(..NODES_A_LOCAL_SEARCH) == 0
            && let Some(cover) = look_for_cover(&problem, goal, rng, budget)
        {
            // The goal is about to tighten, and a lighter cover may be here too.
            return Ok(Expansion {
                cover: Some(problem.lift(&cover)),
                children: vec![Node::new(problem, forced)],
            });
        }
        let branches = branching::choose(&mut problem, goal, estimate, &mut forced, rng, budget)?;
        let parent = Arc::new(problem);
        let child = |Branch { decision, point }| Node {
            parent: Arc::clone(&parent),
            decisions: [&forced[..], &[decision]].concat(),
            point,
        };
        Ok(Expansion { children: branches.into_iter().map(child).collect(), cover: None })
    }

    /// Follows the decisions, reduces, and solves every component but the largest outright.
    fn reduced(&self, solver: Solver, budget: &Budget) -> Result<Reduced, Stop> {
        let mut reduction = Reduction::of_core(self.parent.matrix());
        let columns = |taken| self.decisions.iter().filter(move |it| it.taken == taken).map(|it| it.column);
        columns(true).for_each(|column| reduction.take_if_useful(column));
        if !columns(false).all(|column| reduction.exclude(column)) {
            return Ok(Reduced::Infeasible);
        }
        reduction.run(Keep::One, budget)?;
        let mut parts = reduction.components();
        let largest = parts.pop();
        for part in &parts {
            part.lift(&solver(&part.matrix, budget)?).for_each(|column| reduction.take(column));
        }
        if let Some(part) = largest {
            let is_tiny = part.matrix.column_count() <= 40;
            let Some(cover) = is_tiny.then(|| tiny::lightest_cover(&part.matrix)).flatten() else {
                let problem =
                    self.parent.narrowed(reduction.taken(), part, &reduction.open_rows(), &self.point);
                return Ok(Reduced::Open(Box::new(problem)));
            };
            part.lift(&cover).for_each(|column| reduction.take(column));
        }
        let weight = self.parent.spent + self.parent.matrix().weight_of(reduction.taken());
        Ok(Reduced::Solved(self.parent.lift(reduction.taken()), weight))
    }
}

/// Solves the relaxation, with cuts for as long as they pay. Gives its estimate and its certificate, or
/// `None` if that refutes the goal.
fn bound(
    problem: &mut Subproblem,
    goal: Goal,
    rng: &mut Rng,
    budget: &Budget,
) -> Result<Option<(f32, Certificate)>, Stop> {
    let (allowed, unit) = (major(goal.allowance) as f32, mean_major(&problem.matrix().weights));
    let (mut before_cuts, mut is_patient, mut rounds) = (f32::NEG_INFINITY, true, 0.0);
    loop {
        let estimate = problem.relax(goal, ITERATIONS, budget)?;
        let room = allowed - estimate;
        let certificate = problem.certificate(goal, room < 0.0);
        if certificate.refutes() {
            return Ok(None);
        }
        if room < 0.0 && is_patient {
            // The duals have yet to catch up.
            is_patient = false;
        } else if estimate - before_cuts > 0.07 * room.max(0.05) && rounds <= (1.7 * room / unit).min(8.0) {
            // The more room, the more nodes below this one gain by a cut.
            before_cuts = estimate;
            rounds += 1.0;
            problem.renew_cuts(rng, budget)?;
        } else {
            return Ok(Some((estimate, certificate)));
        }
    }
}

/// A short local search from the relaxation's solution.
fn look_for_cover(problem: &Subproblem, goal: Goal, rng: &mut Rng, budget: &Budget) -> Option<Vec<u32>> {
    let prices = problem.prices(goal);
    let mut local_search =
        LocalSearch::new(problem.matrix().clone(), prices.into_iter(), &problem.rounded(budget), rng.u64(..));
    local_search.run(goal.allowance, goal.allowance + 1, problem.size() * 30, budget)
}
