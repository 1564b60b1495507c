//! Shares the work between the two searches, in rounds that double. Work is counted, not timed, so a search
//! that ends by itself gives the same circuit on every machine.

use fastrand::Rng;

use super::exact::{self, Outcome};
use super::frontier::Signs;
use super::network::Network;
use super::specification::Specification;
use super::{GateSet, annealing};
use crate::budget::{Budget, Progress, Stop};

/// A unit of work is a few nanoseconds.
const FIRST_ROUND: u64 = 1 << 18;
/// The last round of a search that ends by itself, for each gate of the circuit and at most.
const LAST_ROUND_A_GATE: u64 = 1 << 22;
const LAST_ROUND: u64 = 1 << 27;
/// What such a search may spend on a proof that seems to be within reach.
const PROOF: u64 = 1 << 29;
/// The exhaustive search gets this many times a round's work.
const EXACT_SHARE: u64 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Patience {
    /// A few seconds at most.
    Usual,
    /// Until there is a proof, or the budget runs out. Where no proof can come, as usual.
    UntilProved,
    /// Until there is a proof, or the budget runs out, which it must.
    UntilStopped,
}

/// The best circuit, a number of gates that none has fewer of, and what cut the search short.
pub(super) fn search(
    starts: Vec<Network>,
    specification: &Specification,
    set: &GateSet,
    patience: Patience,
    budget: &Budget,
) -> (Option<Network>, usize, Option<Stop>) {
    let (best, bound) = (starts.first().cloned(), specification.plain_bound(set.widest()));
    let mut search = Search {
        specification,
        set,
        budget,
        best,
        bound,
        signless_bound: set.has_both_signs().then_some(0),
        last_work: 1,
        growth: 1,
        rng: Rng::with_seed(1963),
    };
    let can_prove = exact::applies_to(specification);
    let goes_on = !starts.is_empty()
        && (patience == Patience::UntilStopped || (patience == Patience::UntilProved && can_prove));
    let mut work = FIRST_ROUND;
    for round in 0.. {
        if can_prove {
            search.raise_bound(work.saturating_mul(EXACT_SHARE));
        }
        let last = (search.size().unwrap_or(1) as u64 * LAST_ROUND_A_GATE).min(LAST_ROUND);
        if search.is_proved() || budget.check().is_err() || (work > last && !goes_on) {
            break;
        }
        budget.report(Progress {
            phase: "removing gates",
            lower_bound: Some(search.bound),
            best: search.size(),
        });
        if let Some(start) = starts.get(round % starts.len().max(1)) {
            search.walk_from(Some(start), work / 2);
            search.walk_from(None, work / 2);
        }
        work = work.saturating_mul(2);
    }
    if can_prove && search.work_to_prove() <= PROOF {
        search.raise_bound(PROOF);
    }
    let stop = budget.check().err();
    // Among circuits of as many gates, one with fewer wires and levels.
    search.walk_from(None, FIRST_ROUND);
    (search.best, search.bound, stop)
}

struct Search<'a> {
    specification: &'a Specification,
    set: &'a GateSet,
    budget: &'a Budget,
    best: Option<Network>,
    bound: usize,
    /// The same if signs are ignored, until that can rise no further. It rises far sooner.
    signless_bound: Option<usize>,
    /// What it took to rule out one gate fewer than `bound`, and how many times more that was than before.
    last_work: u64,
    growth: u64,
    rng: Rng,
}

impl Search<'_> {
    fn size(&self) -> Option<usize> {
        self.best.as_ref().map(|best| best.gates.len())
    }

    fn is_proved(&self) -> bool {
        self.size().is_some_and(|size| size <= self.bound)
    }

    fn work_to_prove(&self) -> u64 {
        let gap = self.size().map_or(u32::MAX, |size| size.saturating_sub(self.bound) as u32);
        self.last_work.saturating_mul(self.growth.saturating_pow(gap))
    }

    /// Rules out one size after another, while the next is expected to take no more than `allowance`.
    fn raise_bound(&mut self, allowance: u64) {
        while !self.is_proved() && self.last_work.saturating_mul(self.growth) <= allowance {
            let (size, signs) =
                self.signless_bound.map_or((self.bound, Signs::Kept), |it| (it, Signs::Ignored));
            let most = allowance.saturating_mul(2);
            match exact::search(self.specification, self.set, size, signs, most, self.budget) {
                (Outcome::Enough(None), _) => self.signless_bound = None,
                (Outcome::Enough(network), _) => self.best = network,
                (Outcome::TooFew, work) => {
                    self.growth = work.div_ceil(self.last_work).clamp(2, 32);
                    (self.last_work, self.bound) = (work.max(1), self.bound.max(size + 1));
                    self.signless_bound = self.signless_bound.map(|_| size + 1);
                }
                (Outcome::Unknown, work) => return self.last_work = self.last_work.max(work / self.growth),
            }
        }
    }

    /// From the best circuit, unless another `start` is given.
    fn walk_from(&mut self, start: Option<&Network>, work: u64) {
        let Some(best) = &self.best else { return };
        let found = annealing::anneal(
            start.unwrap_or(best),
            self.specification,
            self.set,
            work,
            &mut self.rng,
            self.budget,
        );
        if found.cost() < best.cost() {
            self.best = Some(found);
        }
    }
}
