//! The search of one cyclic core. Local searches bring the best cover down while the relaxation, and then a tree,
//! bring the bound up, until the two meet.
//!
//! It goes in rounds. The tasks of a round see only what was known when it began, do a set amount of work,
//! and are heard in a fixed order, so neither the clock nor the number of threads can change the answer.

use fastrand::Rng;

use super::goal::Goal;
use super::greedy::{greedy_bound, greedy_cover};
use super::matrix::{Matrix, Weight, major, weight};
use super::node::{Node, Solver};
use super::root::Root;
use super::seekers::{Seeker, Seekers};
use super::tree::{Dive, Tree};
use crate::budget::{Budget, Stop};
use crate::minimize::parallel;

/// Work is counted in entries of the matrix looked at, each very roughly a nanosecond.
const WORK_WORTH_THREADS: usize = 500_000;
const MOST_WORK: usize = 20_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Aim {
    /// The least major weight; there are no minor ones.
    Major,
    /// The least minor weight, from a cover whose major weight is known to be the least.
    BreakTie,
    /// A lighter cover, with no proof.
    Polish,
}

pub(super) struct BranchAndCut<'a> {
    core: &'a Matrix,
    aim: Aim,
    pub best: Vec<u32>,
    /// No cover is lighter.
    pub bound: Weight,
    /// What the tree looks for: the lightest covers first, so that each tree that fails raises the bound.
    goal: Goal,
    root: Option<Root>,
    tree: Tree,
    seekers: Seekers<'a>,
    /// About what each seeker does in the next round.
    work: usize,
    rng: Rng,
}

enum Task<'a, 'core> {
    Root(&'a mut Root),
    Seeker(&'a mut Seeker<'core>, usize),
    Dive(&'a mut Dive),
}

impl<'a> BranchAndCut<'a> {
    /// `start` is a cover, or else empty.
    pub fn new(core: &'a Matrix, aim: Aim, start: Vec<u32>, budget: &Budget) -> Self {
        let greedy = greedy_bound(core);
        let best = greedy_cover(core, start, budget);
        let lightest = core.weights.iter().copied().min().unwrap_or(0);
        let bound = match aim {
            Aim::BreakTie => lightest * best.len() as Weight,
            Aim::Major | Aim::Polish => lightest,
        };
        Self {
            core,
            aim,
            bound: bound.max(greedy),
            best,
            goal: Goal { allowance: 0, breaks_ties: aim != Aim::Major },
            root: None,
            tree: Tree::default(),
            seekers: Seekers::new(core),
            work: core.rows.entry_count().saturating_mul(30).min(MOST_WORK),
            rng: Rng::with_seed(1),
        }
    }

    pub fn best_weight(&self) -> Weight {
        self.core.weight_of(&self.best)
    }

    pub fn is_decided(&self) -> bool {
        self.bound >= self.best_weight()
    }

    /// After an error, only the best cover and the bound are of use.
    pub fn round(&mut self, solver: Solver, budget: &Budget) -> Result<(), Stop> {
        budget.check()?;
        budget.allow_memory(self.tree.memory())?;
        self.prepare(budget);
        let (goal, floor, limit, work) = (self.goal, self.bound, self.best_weight(), self.work);
        let is_branching = !self.tree.is_exhausted();
        let proof_work = (work as f32 * self.proof_share()) as u64;
        let mut dives = if is_branching { self.tree.dives(proof_work, &mut self.rng) } else { Vec::new() };
        let is_long = self.is_long();
        let is_due = |root: &&mut Root| {
            if is_long { !root.is_finished() } else { !is_branching && !root.has_stalled(goal) }
        };
        let root = self.root.as_mut().filter(is_due);
        // The seekers go on for as long as the root's step, or their threads would wait.
        let seeking = root.as_ref().filter(|_| is_long).map_or(work, |root| work.max(root.step_work() / 3));
        let mut tasks: Vec<Task> = root.into_iter().map(Task::Root).collect();
        tasks.extend(self.seekers.shares(seeking).map(|(seeker, work)| Task::Seeker(seeker, work)));
        let first_dive = tasks.len();
        tasks.extend(dives.iter_mut().map(Task::Dive));
        let threads = if work < WORK_WORTH_THREADS { 1 } else { budget.thread_count() };
        let results = parallel::map(tasks, threads, |task| match task {
            Task::Root(root) => root.improve(goal, 2 * work, is_long, budget).map(|()| None),
            Task::Seeker(seeker, work) => Ok(seeker.run(floor, limit, work, budget)),
            Task::Dive(dive) => dive.run(goal, solver, budget),
        });
        // A tree rules out the covers that meet its goal, except for those that it gives.
        let given = results[first_dive..].iter().flatten().flatten();
        let unrefuted =
            given.map(|cover| self.core.weight_of(cover)).fold(goal.allowance + self.unit(), Weight::min);
        dives.into_iter().for_each(|dive| self.tree.take_back(dive));
        results.iter().flatten().flatten().for_each(|cover| self.offer(cover));
        self.hear_root();
        results.into_iter().try_for_each(|result| result.map(drop))?;
        // A local search that the budget cut short may have missed a cover that another run would give.
        budget.check()?;
        if is_branching && self.tree.is_exhausted() {
            self.bound = self.bound.max(unrefuted);
        }
        assert!(self.bound <= self.best_weight(), "a lower bound is above a cover");
        self.work = (work + work / 2).min(MOST_WORK);
        Ok(())
    }

    /// Sets the goal, and starts whichever of the root, the local searches and a tree is due.
    fn prepare(&mut self, budget: &Budget) {
        let below_best = self.best_weight() - self.unit();
        if self.tree.is_exhausted() || self.goal.allowance < self.bound {
            self.tree = Tree::default();
            self.goal.allowance = match self.aim {
                Aim::Major => self.bound + self.column_weight() - self.unit(),
                Aim::BreakTie | Aim::Polish => below_best,
            };
        }
        self.goal.allowance = self.goal.allowance.min(below_best);
        let is_long = self.is_long();
        let root = self.root.get_or_insert_with(|| Root::new(self.core, self.rng.fork()));
        self.seekers.start_next(&self.best, root, self.goal, is_long, &mut self.rng, budget);
        if self.aim != Aim::Polish && self.tree.is_exhausted() && root.has_stalled(self.goal) {
            self.tree.plant(Node::new(root.problem.clone(), Vec::new()));
        }
    }

    /// Whether the rounds have grown to their full size, and so easy cores have been settled.
    fn is_long(&self) -> bool {
        self.work == MOST_WORK
    }

    fn offer(&mut self, cover: &[u32]) {
        if self.core.weight_of(cover) < self.best_weight() {
            self.best = self.core.irredundant(cover.to_vec());
        }
    }

    fn hear_root(&mut self) {
        let Some(certificate) = self.root.as_ref().and_then(|root| root.certificate.as_ref()) else { return };
        match self.aim {
            Aim::Major => self.bound = self.bound.max(weight(certificate.major_bound(), 0)),
            Aim::BreakTie if certificate.refutes() => self.bound = self.bound.max(self.goal.allowance + 1),
            Aim::BreakTie | Aim::Polish => {}
        }
    }

    /// The tree's work for each unit of a local search's: much when the gap is a few columns, little when it is hopeless.
    fn proof_share(&self) -> f32 {
        let gap = (self.best_weight() - self.bound) as f32 / self.column_weight() as f32;
        20.0 / (1.0 + gap * gap * gap / 8.0)
    }

    /// The least by which two covers can differ.
    fn unit(&self) -> Weight {
        if self.aim == Aim::Major { weight(1, 0) } else { 1 }
    }

    /// The mean major weight of the best cover's columns.
    fn column_weight(&self) -> Weight {
        weight(major(self.best_weight()) / self.best.len() as u64, 0)
    }
}
