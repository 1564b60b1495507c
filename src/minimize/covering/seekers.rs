//! The searches for a lighter cover of one core, each started when it begins to pay.

use fastrand::Rng;

use super::annealing::Annealing;
use super::goal::Goal;
use super::greedy::greedy_cover;
use super::local_search::LocalSearch;
use super::matrix::{Matrix, Part, Weight, major, minor};
use super::program::Point;
use super::reduce::Reduction;
use super::root::Root;
use crate::budget::Budget;

/// What a promising column may lose, in units of the mean weight.
const MOST_LOSS: f32 = 0.3;

pub(super) enum Seeker<'a> {
    /// Among all the columns.
    Whole(LocalSearch),
    /// Among those that the relaxation finds nearly worth their price, which is several times as fast.
    Promising(LocalSearch, Part),
    Annealing(Annealing<'a>),
}

impl Seeker<'_> {
    /// The lightest cover below `limit` that about `work` finds. It may stop at one that weighs only `floor`.
    pub fn run(&mut self, floor: Weight, limit: Weight, work: usize, budget: &Budget) -> Option<Vec<u32>> {
        match self {
            Self::Whole(search) => search.run(floor, limit, work, budget),
            Self::Promising(search, part) => {
                Some(part.lift(&search.run(floor, limit, work, budget)?).collect())
            }
            Self::Annealing(annealing) => annealing.run(limit, work, budget),
        }
    }
}

pub(super) struct Seekers<'a> {
    core: &'a Matrix,
    /// The oldest comes first.
    started: Vec<Seeker<'a>>,
    has_tried_annealing: bool,
}

impl<'a> Seekers<'a> {
    pub fn new(core: &'a Matrix) -> Self {
        Self { core, started: Vec::new(), has_tried_annealing: false }
    }

    /// `is_long` says that the search has gone on for long enough to be worth a slow start.
    pub fn start_next(
        &mut self,
        best: &[u32],
        root: &Root,
        goal: Goal,
        is_long: bool,
        rng: &mut Rng,
        budget: &Budget,
    ) {
        if self.started.is_empty() {
            let prices =
                self.core.weights.iter().map(|&weight| major(weight) as f32 + 0.05 * minor(weight) as f32);
            self.started.push(Seeker::Whole(LocalSearch::new(self.core.clone(), prices, best, rng.u64(..))));
        }
        let Some(point) = &root.point_before_cuts else { return };
        if self.started.len() == 1 {
            let (problem, seed) = (&root.problem, rng.u64(..));
            self.started.push(if goal.breaks_ties {
                let prices = problem.prices(goal).into_iter();
                Seeker::Whole(LocalSearch::new(self.core.clone(), prices, &problem.rounded(budget), seed))
            } else {
                among_promising(self.core, point, seed, budget)
            });
        } else if is_long && !goal.breaks_ties && !std::mem::replace(&mut self.has_tried_annealing, true) {
            self.started.extend(Annealing::new(self.core, point, rng.fork(), budget).map(Seeker::Annealing));
        }
    }

    /// Each with its work in a round of `work`, the longest first.
    pub fn shares(&mut self, work: usize) -> impl Iterator<Item = (&mut Seeker<'a>, usize)> {
        let quarters = if self.started.len() == 3 { [6, 2, 1] } else { [4; 3] };
        self.started.iter_mut().rev().zip(quarters.map(|quarters| work / 4 * quarters))
    }
}

fn among_promising<'a>(core: &Matrix, point: &Point, seed: u64, budget: &Budget) -> Seeker<'a> {
    let mut reduction = Reduction::of_core(core);
    for (column, _) in (0..).zip(point.losses(core)).filter(|&(_, loss)| loss > MOST_LOSS) {
        reduction.exclude(column);
    }
    let part = reduction.rest();
    let start = greedy_cover(&part.matrix, part.restrict(&point.mostly_taken()), budget);
    let prices = part.matrix.weights.iter().map(|&weight| major(weight) as f32);
    Seeker::Promising(LocalSearch::new(part.matrix.clone(), prices, &start, seed), part)
}
