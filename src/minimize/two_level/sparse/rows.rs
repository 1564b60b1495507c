//! The witnesses that make the rows of the chart, and the ways of finding more.

use super::surroundings::wide_gap;
use super::system::System;
use super::witness::Witness;
use crate::budget::Stop;
use crate::minimize::cubes::{Term, TermIndex};
use crate::minimize::effort::Effort;

pub(super) struct Rows<'a> {
    system: &'a System,
    witnesses: Vec<Witness>,
    /// Of the same witnesses. One that lies in another is withdrawn, since its row is dominated.
    signatures: TermIndex,
    /// The cubes of ones that the signatures may not cover yet.
    unsettled: Vec<&'a Term>,
}

impl<'a> Rows<'a> {
    pub fn new(system: &'a System) -> Self {
        let unsettled = system.ones.terms().iter().collect();
        Self { system, witnesses: Vec::new(), signatures: TermIndex::default(), unsettled }
    }

    /// How many witnesses were ever added.
    pub fn count(&self) -> usize {
        self.witnesses.len()
    }

    /// `None` if a later witness has made this one needless.
    pub fn get(&self, number: usize) -> Option<&Witness> {
        self.signatures.present().contains(number).then(|| &self.witnesses[number])
    }

    /// Whether any primes that hold the witnesses are known to cover the function.
    pub fn suffice(&self) -> bool {
        self.unsettled.is_empty()
    }

    /// For some witnesses of which no two share an implicant, how many literals each one's term must have.
    /// If the budget ends, they are fewer.
    pub fn independent(&self, effort: &Effort) -> Vec<usize> {
        let mut open = self.signatures.present().clone();
        let mut order: Vec<usize> = open.iter().collect();
        order.sort_by_cached_key(|&number| self.witnesses[number].freedom());
        let mut lengths = Vec::new();
        for number in order {
            if !open.contains(number) {
                continue;
            }
            let blocking = &self.witnesses[number].blocking;
            lengths.push(self.system.literal_count(&blocking.forced));
            let near: Vec<usize> = self.signatures.within(&blocking.forced).iter().collect();
            if effort.spend(self.signatures.steps() + near.len() * blocking.others.len() / 4).is_err() {
                break;
            }
            near.into_iter()
                .filter(|&other| blocking.allows(&self.witnesses[other].signature))
                .for_each(|other| open.remove(other));
        }
        lengths
    }

    /// Adds witnesses while the cubes that their signatures leave open dwindle, since with none left a
    /// single chart decides.
    pub fn settle(&mut self, effort: &Effort) -> Result<(), Stop> {
        loop {
            let before = self.unsettled.len();
            self.add_unsettled_ones(effort)?;
            if self.suffice() || self.unsettled.len() >= before.min(before / 2 + 3) {
                return Ok(());
            }
        }
    }

    /// Adds, for each term of `cover`, a one that no other term holds.
    pub fn add_private_ones(&mut self, cover: &[Term], effort: &Effort) -> Result<(), Stop> {
        let mut others: TermIndex = cover.iter().cloned().collect();
        for (place, term) in cover.iter().enumerate() {
            others.withdraw(place);
            if let Some(region) =
                self.system.surroundings(term, &others, effort)?.widely_missed(term, effort)?
            {
                self.add(region, effort)?;
            }
            others.restore(place);
        }
        Ok(())
    }

    /// Adds a one from each cube that `primes` do not cover. Gives whether there was any such cube.
    pub fn add_missed_ones(&mut self, primes: &[Term], effort: &Effort) -> Result<bool, Stop> {
        let mut held: TermIndex = primes.iter().cloned().collect();
        for cube in self.system.ones.terms() {
            if let Some(region) = wide_gap(cube.clone(), &self.system.cubes_at(cube, &held, effort)?, effort)?
            {
                held.push(self.add(region, effort)?);
            }
        }
        Ok(held.terms().len() > primes.len())
    }

    /// Adds a one from each cube that the signatures do not cover.
    fn add_unsettled_ones(&mut self, effort: &Effort) -> Result<(), Stop> {
        let mut unsettled = Vec::new();
        for cube in self.unsettled.clone() {
            if let Some(region) =
                wide_gap(cube.clone(), &self.system.cubes_at(cube, &self.signatures, effort)?, effort)?
            {
                self.add(region, effort)?;
                unsettled.push(cube);
            }
        }
        self.unsettled = unsettled;
        Ok(())
    }

    /// Gives the signature of the new witness.
    fn add(&mut self, region: Term, effort: &Effort) -> Result<Term, Stop> {
        let witness = Witness::near(region, self.system, effort)?;
        let signature = witness.signature.clone();
        effort.spend(self.signatures.steps())?;
        self.signatures.within(&signature).iter().for_each(|dominated| self.signatures.withdraw(dominated));
        self.signatures.push(signature.clone());
        self.witnesses.push(witness);
        Ok(signature)
    }
}
