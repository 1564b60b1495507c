//! The rounds that bring a lower bound and a cover together.
//!
//! What is done next depends on counted work and never on the clock, so a search that finishes always
//! gives the same answer.

use super::Lead;
use super::columns::Columns;
use super::heuristic;
use super::rows::Rows;
use super::scattered::{self, LocalSearch};
use super::system::System;
use super::transversals::Wanted;
use crate::budget::{Budget, Progress, Steps, Stop};
use crate::choices::Cost;
use crate::logic::Function;
use crate::minimize::Standing;
use crate::minimize::covering::{self, Attempt};
use crate::minimize::cubes::{Term, absorb, is_scattered};
use crate::minimize::effort::Effort;
use crate::minimize::two_level::price::Price;

/// The steps that listing the primes of one witness may take at first.
const FIRST_ALLOWANCE: usize = 1 << 20;

/// The rounds without a gain that end the heuristic before the proof begins.
const PATIENCE: usize = 2;

/// The rounds that the covering solver gets at first on a chart that lacks rows.
const FIRST_ROUNDS: usize = 8;

/// What the proof for a scattered function gets before a local search takes over: a tenth of a second.
const STEPS_BEFORE_LOCAL_SEARCH: Steps = 20_000_000;
/// The rest is for Espresso's loop, which can cover a cube of ones piece by piece.
const LOCAL_SEARCH_TIME: f64 = 0.9;

pub(super) struct Search<'a> {
    system: &'a System,
    budget: &'a Budget,
    rows: Rows<'a>,
    allowance: usize,
    /// Always a cover.
    pub best: Vec<Term>,
    lower_bound: usize,
    random: fastrand::Rng,
}

impl<'a> Search<'a> {
    pub fn new(system: &'a System, outputs: &[Function], budget: &'a Budget) -> Self {
        Self::from_cover(system, system.first_cover(outputs), budget)
    }

    fn from_cover(system: &'a System, best: Vec<Term>, budget: &'a Budget) -> Self {
        Self {
            system,
            budget,
            rows: Rows::new(system),
            allowance: FIRST_ALLOWANCE,
            best,
            lower_bound: 0,
            random: fastrand::Rng::with_seed(0),
        }
    }

    pub fn minimize(&mut self, outputs: &[Function], cost: Cost, lead: Option<Lead>) -> Standing {
        let outcome = if self.system.is_unate(outputs) {
            self.keep_largest_cubes(cost)
        } else if outputs.iter().all(is_scattered) && scattered::suits(self.system) {
            self.search_scattered(cost)
        } else if let Some(lead) = lead {
            self.follow(lead, cost)
        } else {
            self.search(cost)
        };
        Standing { proved: outcome.is_ok(), lower_bound: self.lower_bound, stop: outcome.err() }
    }

    /// The cubes of a unate cover that lie in no other are all its primes, and all essential.
    fn keep_largest_cubes(&mut self, cost: Cost) -> Result<(), Stop> {
        self.best = absorb(self.best.clone(), &Effort::unlimited(self.budget))?;
        self.lower_bound = self.price(&self.best, cost).leading;
        Ok(())
    }

    /// The heuristic goes first, so that the cover is good however soon the steps run out.
    fn follow(&mut self, lead: Lead, cost: Cost) -> Result<(), Stop> {
        if let Some(covers) = lead.covers {
            self.offer(self.system.terms_of(covers), cost);
        }
        self.improve(self.best.clone(), lead.patience, cost)?;
        if lead.proof_steps == 0 {
            return Err(Stop::Work);
        }
        self.search_for(lead.proof_steps, cost)
    }

    /// Ends with [`Stop::Work`] after `steps`.
    fn search_for(&mut self, steps: Steps, cost: Cost) -> Result<(), Stop> {
        let budget = self.budget.for_steps(steps);
        let mut brief = Search::from_cover(self.system, std::mem::take(&mut self.best), &budget);
        let outcome = brief.search(cost);
        (self.best, self.lower_bound) = (brief.best, brief.lower_bound);
        outcome
    }

    fn search_scattered(&mut self, cost: Cost) -> Result<(), Stop> {
        let outcome = self.search_for(STEPS_BEFORE_LOCAL_SEARCH, cost);
        if outcome != Err(Stop::Work) {
            return outcome;
        }
        match self.search_locally(cost) {
            Ok(()) => self.search(cost),
            Err(stop) => self.improve(self.best.clone(), 1, cost).and(Err(stop)),
        }
    }

    fn search_locally(&mut self, cost: Cost) -> Result<(), Stop> {
        let budget = self.budget.share(LOCAL_SEARCH_TIME);
        let (mut search, effort) = (LocalSearch::new(self.system), Effort::unlimited(&budget));
        while let Some(cover) = search.next_cover(&effort)? {
            self.offer(cover, cost);
            self.report("improving the cover", cost);
        }
        Ok(())
    }

    /// The heuristic goes first, so that the cover is good however soon the search is stopped.
    fn search(&mut self, cost: Cost) -> Result<(), Stop> {
        self.improve(self.best.clone(), PATIENCE, cost)?;
        self.report("finding hard rows", cost);
        let effort = &Effort::unlimited(self.budget);
        let outcome = self.rows.add_private_ones(&self.best, effort);
        let lengths = self.rows.independent(&Effort::unlimited(&self.budget.overtime()));
        let bound = Price::new(lengths.into_iter(), cost);
        self.lower_bound = self.lower_bound.max(bound.leading);
        outcome?;
        self.budget.check()?;
        if bound == self.price(&self.best, cost) {
            return Ok(());
        }
        self.rows.settle(effort)?;
        if cost == Cost::TermsLiterals && self.lower_bound < self.best.len() {
            // Terms alone need far fewer columns, and may be proved where the literals cannot be.
            self.prove(Cost::Terms)?;
        }
        self.prove(cost)
    }

    /// Makes `best` a cheapest cover.
    fn prove(&mut self, cost: Cost) -> Result<(), Stop> {
        let mut columns = Columns::new(if cost == Cost::Terms { Wanted::Widest } else { Wanted::Cheapest });
        let effort = &Effort::unlimited(self.budget);
        let mut rounds = FIRST_ROUNDS;
        loop {
            self.report("listing primes", cost);
            columns.catch_up(&self.rows, self.system, self.allowance, self.budget)?;
            let start = columns.columns_of(&self.best);
            let (chart, literals) = columns.chart(self.system, self.budget)?;
            let is_exact = self.rows.suffice() && columns.are_whole();
            // Unless the chart is exact, its covers are no answers: they are not shown, nor sought for long.
            let budget = if is_exact { self.budget } else { &self.budget.quiet() };
            let attempt = Attempt { start: Some(&start), rounds: (!is_exact).then_some(rounds) };
            let selection = covering::solve(&chart, &literals, cost, attempt, budget);
            let has_risen = selection.standing.lower_bound > self.lower_bound;
            self.lower_bound = self.lower_bound.max(selection.standing.lower_bound);
            let terms = columns.terms(&selection.columns);
            let bound = selection.standing.proved.then(|| self.price(&terms, cost));
            if bound == Some(self.price(&self.best, cost)) {
                return Ok(());
            }
            if is_exact || !self.rows.add_missed_ones(&terms, effort)? {
                self.offer(terms, cost);
                rounds = rounds.saturating_mul(3);
            } else if !has_risen || bound.is_none() {
                let mut cover = [self.best.clone(), terms].concat();
                heuristic::irredundant(&mut cover, self.system, effort)?;
                self.improve(cover, 1, cost)?;
            }
            if bound == Some(self.price(&self.best, cost)) {
                return Ok(());
            }
            self.budget.check()?;
            if selection.standing.stop == Some(Stop::Memory) {
                return Err(Stop::Memory);
            }
            if !columns.are_whole() {
                self.allowance = self.allowance.saturating_mul(2);
            }
        }
    }

    /// The cheapest covers of a single output, and whether those are all.
    pub fn all_cheapest(&mut self, cost: Cost, most: usize) -> Result<(Vec<Vec<Term>>, bool), Stop> {
        let mut columns = Columns::new(Wanted::All);
        let effort = &Effort::unlimited(self.budget);
        loop {
            columns.catch_up(&self.rows, self.system, self.budget.memory() / 4, self.budget)?;
            if !columns.are_whole() {
                return Err(Stop::Memory);
            }
            let (chart, literals) = columns.chart(self.system, self.budget)?;
            let all = covering::solve_all(&chart, &literals, cost, most, self.budget);
            if let Some(stop) = all.standing.stop.filter(|_| !all.standing.proved) {
                return Err(stop);
            }
            let covers: Vec<_> = all.selections.iter().map(|selection| columns.terms(selection)).collect();
            let known = self.rows.count();
            if !self.rows.suffice() {
                covers.iter().try_for_each(|terms| self.rows.add_missed_ones(terms, effort).map(drop))?;
            }
            if self.rows.count() == known {
                return Ok((covers, all.complete));
            }
        }
    }

    /// Runs the heuristic from `cover` until `patience` rounds in a row gain nothing, or take twice the work
    /// of all before them.
    fn improve(&mut self, mut cover: Vec<Term>, patience: usize, cost: Cost) -> Result<(), Stop> {
        self.report("improving the cover", cost);
        let effort = &Effort::unlimited(self.budget);
        let mut outcome = heuristic::tidy(&mut cover, self.system, effort);
        let (mut least, mut idle, mut fruitful) = (None, 0, 0);
        loop {
            let price = self.price(&cover, cost);
            idle += 1;
            // Of equal covers the first is kept: its terms overlap least, and so give the best witnesses.
            if least.is_none_or(|least| price < least) {
                (least, idle, fruitful) = (Some(price), 0, effort.spent());
                self.offer(cover.clone(), cost);
            }
            if outcome.is_err() || idle == patience || effort.spent() / 3 > fruitful {
                return outcome;
            }
            if !heuristic::challenge(&mut cover, self.system, &mut self.random, effort)? && idle > 0 {
                return Ok(());
            }
            outcome = heuristic::reshape(&mut cover, self.system, &mut self.random, effort);
        }
    }

    fn offer(&mut self, cover: Vec<Term>, cost: Cost) {
        if self.price(&cover, cost) <= self.price(&self.best, cost) {
            self.best = cover;
        }
    }

    fn price(&self, terms: &[Term], cost: Cost) -> Price {
        Price::new(terms.iter().map(|term| self.system.literal_count(term)), cost)
    }

    fn report(&self, phase: &'static str, cost: Cost) {
        let best = self.price(&self.best, cost).leading;
        self.budget.report(Progress { phase, lower_bound: Some(self.lower_bound), best: Some(best) });
    }
}
