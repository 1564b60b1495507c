//! The relaxation of a whole core, improved a little at a time: first on its own, then with cuts. It
//! assumes no goal, so its bound holds for every cover, and every tree can start from it.

use fastrand::Rng;

use super::certificate::Certificate;
use super::goal::Goal;
use super::matrix::{Matrix, major, mean_major};
use super::program::Point;
use super::subproblem::Subproblem;
use crate::budget::{Budget, Stop};

pub(super) struct Root {
    pub problem: Subproblem,
    pub certificate: Option<Certificate>,
    /// The point that the steps without cuts came to.
    pub point_before_cuts: Option<Point>,
    /// The relaxation's estimate after each step.
    estimates: Vec<f32>,
    rng: Rng,
}

/// The iterations of the steps before the first cuts. Restarting at doubling intervals converges fastest.
const PLAIN_STEPS: [usize; 4] = [16, 32, 64, 128];

const ITERATIONS_WITH_CUTS: usize = 128;
const MOST_STEPS: usize = 100;

impl Root {
    pub fn new(core: &Matrix, rng: Rng) -> Self {
        Self {
            problem: Subproblem::whole(core),
            certificate: None,
            point_before_cuts: None,
            estimates: Vec::new(),
            rng,
        }
    }

    fn step_count(&self) -> usize {
        self.estimates.len()
    }

    /// Whether even a long search has nothing more to gain from it.
    pub fn is_finished(&self) -> bool {
        let gain = self.gain_over(8).map(|gain| gain / mean_major(&self.problem.matrix().weights));
        self.step_count() > MOST_STEPS || gain.is_some_and(|gain| gain < 0.01)
    }

    /// Whether the last steps gained too little to go on.
    pub fn has_stalled(&self, goal: Goal) -> bool {
        let room = (major(goal.allowance) as f32 - self.estimates.last().unwrap_or(&0.0)).max(0.1);
        self.is_finished() || self.gain_over(4).is_some_and(|gain| gain < 0.1 * room)
    }

    /// What the estimate has gained in the last `count` steps, once so many have had cuts.
    fn gain_over(&self, count: usize) -> Option<f32> {
        let with_cuts = self.estimates.get(PLAIN_STEPS.len() - 1..)?;
        Some(with_cuts.last()? - with_cuts.iter().nth_back(count)?)
    }

    /// About the work of the next step.
    pub fn step_work(&self) -> usize {
        self.problem.size().saturating_mul(2 * self.iterations())
    }

    fn iterations(&self) -> usize {
        PLAIN_STEPS.get(self.step_count()).copied().unwrap_or(ITERATIONS_WITH_CUTS)
    }

    /// Takes steps until about `work` is done, and at least one. Unless the search `is_long`, it stops once it has stalled.
    pub fn improve(
        &mut self,
        goal: Goal,
        mut work: usize,
        is_long: bool,
        budget: &Budget,
    ) -> Result<(), Stop> {
        loop {
            if self.point_before_cuts.is_some() {
                self.problem.renew_cuts(&mut self.rng, budget)?;
            }
            work = work.saturating_sub(self.step_work());
            let estimate = self.problem.relax(goal, self.iterations(), budget)?;
            let certificate = self.problem.certificate(goal, true);
            let is_refuted = certificate.refutes();
            self.estimates.push(estimate);
            self.certificate = Some(certificate);
            if self.step_count() == PLAIN_STEPS.len() {
                self.point_before_cuts = Some(self.problem.point.clone());
            }
            if work == 0 || is_refuted || self.is_finished() || (!is_long && self.has_stalled(goal)) {
                return Ok(());
            }
        }
    }
}
