//! The primes through one witness that a cheapest cover of the chart can need.
//!
//! This lists the minimal transversals of the witness's blocking matrix, after Murakami and Uno, 2014,
//! but never branches on a literal that costs nothing and shuts out no other witness. So a witness in
//! millions of primes takes only as long as the different sets of witnesses that they hold.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::system::System;
use super::witness::Witness;
use crate::budget::Stop;
use crate::minimize::cubes::{Places, Term, TermIndex};
use crate::minimize::effort::Effort;

/// Keeps the recursion within a small stack.
const MAX_CHOSEN: usize = 600;

/// Which primes make a column.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Wanted {
    /// One for each largest set of witnesses.
    #[default]
    Widest,
    /// Also those that hold fewer witnesses with fewer literals.
    Cheapest,
    /// All that hold a witness; of a single output.
    All,
}

/// For every implicant through `witness`, a prime that holds the same of `others` and is as good.
pub(super) fn primes(
    witness: &Witness,
    others: &TermIndex,
    wanted: Wanted,
    system: &System,
    effort: &Effort,
) -> Result<Vec<Term>, Stop> {
    let blocking = &witness.blocking;
    if blocking.others.is_empty() {
        return Ok(vec![blocking.forced.clone()]);
    }
    let choices = &witness.signature - &blocking.forced;
    let nearby =
        if wanted == Wanted::All { Vec::new() } else { others.select(&others.within(&blocking.forced)) };
    effort.spend(others.steps() + nearby.len() * blocking.others.len())?;
    let compatible: IndexSet<Term, FxBuildHasher> =
        nearby.into_iter().filter(|other| blocking.allows(other)).map(|other| other & &choices).collect();
    let mut search = Search {
        clauses: &blocking.others,
        compatible: compatible.into_iter().collect(),
        wanted,
        priced: if wanted == Wanted::Widest { Term::empty(system.width()) } else { system.inputs.clone() },
        found: IndexMap::default(),
        all: Vec::new(),
        effort,
    };
    let (nothing, everyone) = (Term::empty(system.width()), search.compatible.present().clone());
    search.extend(&nothing, nothing.clone(), choices, blocking.others.iter().collect(), everyone)?;
    let implicants = search.found.into_values().map(|(implicant, _)| implicant).chain(search.all);
    let grow = |implicant: Term| {
        effort.spend(implicant.len() * blocking.others.len())?;
        Ok(blocking.prime_around(&(&implicant | &blocking.forced)))
    };
    implicants.map(grow).collect()
}

struct Search<'a, 'b> {
    clauses: &'a [Term],
    /// The signatures of the witnesses that share an implicant with this one.
    compatible: TermIndex,
    wanted: Wanted,
    /// The literals that a prime is dearer for having.
    priced: Term,
    /// The cheapest implicant so far for each set of compatible witnesses, and its price.
    found: IndexMap<Places, (Term, usize), FxBuildHasher>,
    all: Vec<Term>,
    effort: &'a Effort<'b>,
}

impl<'a> Search<'a, '_> {
    /// Adds literals from `choices` to `chosen` until no clause is `unmet`. `held` are the
    /// compatible witnesses that have all of `chosen`; they have the `free` literals too.
    fn extend(
        &mut self,
        chosen: &Term,
        mut free: Term,
        mut choices: Term,
        mut unmet: Vec<&'a Term>,
        held: Places,
    ) -> Result<(), Stop> {
        self.effort.spend(32 + self.clauses.len() + self.compatible.steps() / 4)?;
        let mut useful = free.clone();
        unmet.iter().for_each(|clause| useful |= clause);
        for literal in (&(&useful - &free) - &self.priced).literals() {
            if self.compatible.all_hold(&held, literal) {
                free.insert(literal);
            }
        }
        unmet.retain(|clause| !clause.meets(&free));
        let price = chosen.count_shared(&self.priced);
        if self.found.get(&held).is_some_and(|&(_, best)| best <= price + self.least_to_pay(&unmet, &choices))
        {
            return Ok(());
        }
        let Some(narrowest) = unmet.iter().min_by_key(|clause| clause.count_shared(&choices)) else {
            match self.wanted {
                Wanted::All => self.all.push(chosen | &free),
                _ => drop(self.found.insert(held, (chosen | &free, price))),
            }
            return Ok(());
        };
        if chosen.len() > MAX_CHOSEN {
            return Err(Stop::Memory);
        }
        for literal in (*narrowest & &choices).literals() {
            choices.remove(literal);
            let chosen = chosen.with(literal);
            if self.is_minimal(&chosen) {
                let unmet = unmet.iter().copied().filter(|clause| !clause.has(literal)).collect();
                let mut held = held.clone();
                self.compatible.keep_holders(&mut held, [literal]);
                self.extend(&chosen, free.clone(), choices.clone(), unmet, held)?;
            }
        }
        Ok(())
    }

    /// Clauses that share no choice, and have only priced ones, take a literal each.
    fn least_to_pay(&self, unmet: &[&Term], choices: &Term) -> usize {
        let mut taken = choices - &self.priced;
        let is_apart = |clause: &&&Term| {
            let is_apart = !clause.meets(&taken);
            if is_apart {
                taken |= &(**clause & choices);
            }
            is_apart
        };
        unmet.iter().filter(is_apart).count()
    }

    /// Whether each literal of `chosen` is its only one in some clause.
    fn is_minimal(&self, chosen: &Term) -> bool {
        let mut needless = chosen.clone();
        for clause in self.clauses.iter().filter(|clause| clause.count_shared(chosen) == 1) {
            needless = &needless - clause;
        }
        needless.is_empty()
    }
}
