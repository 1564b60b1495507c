//! The few cubes near one implicant, gathered once for many questions about its ones.

use smallvec::SmallVec;

use crate::budget::Stop;
use crate::minimize::cubes::{Lit, Places, Term, TermIndex, gap};
use crate::minimize::effort::Effort;

pub(super) struct Surroundings<'a> {
    /// Where the implicant's ones are, each with the literal of the terms that do not serve its output.
    pub duties: Vec<(&'a Term, Lit)>,
    /// The terms and the don't-cares that take them off its hands.
    pub near: [(&'a TermIndex, Places); 2],
}

type Finder = fn(Term, &[&Term], &Effort) -> Result<Option<Term>, Stop>;

impl Surroundings<'_> {
    /// A cube of ones that are left to the `implicant`.
    pub fn missed(&self, implicant: &Term, effort: &Effort) -> Result<Option<Term>, Stop> {
        self.first_missed(implicant, gap, effort)
    }

    /// As [`missed`](Self::missed), but as large as it can be made.
    pub fn widely_missed(&self, implicant: &Term, effort: &Effort) -> Result<Option<Term>, Stop> {
        self.first_missed(implicant, wide_gap, effort)
    }

    /// The smallest cube around the ones that are left to `implicant`, if any are.
    pub fn core(&self, implicant: &Term, effort: &Effort) -> Result<Option<Term>, Stop> {
        let mut core: Option<Term> = None;
        for duties in self.duties.chunk_by(|one, other| one.1 == other.1) {
            let cubes = self.cubes_of(duties[0].1);
            for region in duties.iter().map(|&(duty, _)| duty | implicant) {
                if core.as_ref().is_some_and(|core| core.covers(&region)) {
                    continue;
                }
                let Some(missed) = gap(region.clone(), &cubes, effort)? else { continue };
                let core = core.get_or_insert_with(|| missed.clone());
                *core &= &missed;
                for literal in (&*core - &region).literals() {
                    if core.has(literal)
                        && let Some(more) = gap(region.with(!literal), &cubes, effort)?
                    {
                        *core &= &more;
                    }
                }
            }
        }
        Ok(core)
    }

    fn first_missed(&self, implicant: &Term, find: Finder, effort: &Effort) -> Result<Option<Term>, Stop> {
        let mut outputs = self.duties.chunk_by(|one, other| one.1 == other.1);
        let missed = outputs.find_map(|duties| {
            let cubes = self.cubes_of(duties[0].1);
            duties.iter().find_map(|&(duty, _)| find(duty | implicant, &cubes, effort).transpose())
        });
        missed.transpose()
    }

    fn cubes_of(&self, unserved: Lit) -> SmallVec<[&Term; 64]> {
        let mut cubes = SmallVec::new();
        self.near.iter().for_each(|(index, near)| index.among(near, unserved).for_each(|it| cubes.push(it)));
        cubes
    }
}

/// A cube within `region` that overlaps none of `cubes`, and would if it lost any more literals.
pub(super) fn wide_gap(region: Term, cubes: &[&Term], effort: &Effort) -> Result<Option<Term>, Stop> {
    let Some(mut missed) = gap(region.clone(), cubes, effort)? else { return Ok(None) };
    for literal in (&missed - &region).literals() {
        effort.spend(cubes.len())?;
        missed.remove(literal);
        if cubes.iter().any(|cube| cube.has(!literal) && cube.overlaps(&missed)) {
            missed.insert(literal);
        }
    }
    Ok(Some(missed))
}
