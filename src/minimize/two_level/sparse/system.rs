//! Several outputs as one function of the inputs and of one selector variable for each output.
//!
//! A point has exactly one selector at 1, which names its output. A term that must not serve an output
//! has that output's selector negated, so dropping such a literal shares the term with one more
//! output, and a prime is a prime in inputs and outputs at once.

use rustc_hash::FxHashMap;

use super::surroundings::Surroundings;
use crate::budget::{Budget, Stop};
use crate::logic::{Cover, Function, RowSet};
use crate::minimize::cubes::{Border, Listing, Lit, Term, TermIndex, gap};
use crate::minimize::effort::Effort;

pub(super) struct System {
    input_count: usize,
    output_count: usize,
    /// Both literals of every input.
    pub inputs: Term,
    /// Those and the negated selectors: the literals that a term of a cover may have.
    pub term_literals: Term,
    /// Cubes that together hold every one and no zero, each of one output.
    pub ones: TermIndex,
    /// Few cubes that, within any implicant, hold every one and otherwise only what is `excused`.
    duties: TermIndex,
    /// For each of those, the literal of the terms that do not serve its output.
    unserved_by_duty: Vec<Lit>,
    /// Don't-cares, among them all those within `ones`.
    excused: TermIndex,
    /// Clauses that an implicant meets, one for each cube of zeros.
    pub clauses: TermIndex,
    /// The outputs whose zeros are too many to have clauses.
    pub unlisted: Vec<Unlisted>,
    /// For each input, the literal that fewer cubes of `ones` have.
    pub rare_literals: Term,
}

pub(super) struct Unlisted {
    /// The literal of the terms that do not serve this output.
    pub unserved: Lit,
    /// Its ones and don't-cares, with no selectors.
    pub allowed: TermIndex,
}

impl System {
    pub fn new(outputs: &[Function], budget: &Budget) -> Result<Self, Stop> {
        let (input_count, output_count) = (outputs[0].variable_count, outputs.len());
        let width = input_count + output_count;
        let inputs = Term::of(
            (0..input_count).flat_map(|input| [false, true].map(|sign| Lit::new(input, sign))),
            width,
        );
        let mut system = Self {
            input_count,
            output_count,
            term_literals: &inputs
                | &Term::of((input_count..width).map(|selector| Lit::new(selector, false)), width),
            inputs,
            ones: TermIndex::default(),
            duties: TermIndex::default(),
            unserved_by_duty: Vec::new(),
            excused: TermIndex::default(),
            clauses: TermIndex::default(),
            unlisted: Vec::new(),
            rare_literals: Term::empty(width),
        };
        let (mut lists, mut term_count) = (Default::default(), 0);
        for (output, function) in outputs.iter().enumerate() {
            budget.check()?;
            let listing = Listing::new(function, width, budget)?;
            let (Border::Zeros(border) | Border::Allowed(border)) = &listing.border;
            term_count += listing.ones.len() + listing.excused.len() + border.len();
            budget.allow_memory(term_count.saturating_mul(8 * Term::bytes(width)))?;
            system.add(output, listing, &mut lists);
        }
        [system.ones, system.duties, system.excused, system.clauses] = lists.map(TermIndex::from);
        let mut uses = vec![0usize; 2 * width];
        for cube in system.ones.terms() {
            (cube & &system.inputs).literals().for_each(|literal| uses[literal.index()] += 1);
        }
        let rare = |input| Lit::new(input, uses[2 * input + 1] < uses[2 * input]);
        system.rare_literals = Term::of((0..input_count).map(rare), width);
        Ok(system)
    }

    fn add(
        &mut self,
        output: usize,
        listing: Listing,
        [ones, duties, excused, clauses]: &mut [Vec<Term>; 4],
    ) {
        let (selectors, unserved) = (self.selectors(output), self.unserved(output));
        let selected = |cube: &Term| cube | &selectors;
        ones.extend(listing.ones.iter().map(selected));
        if listing.excuses_all {
            duties.push(selectors.clone());
        } else {
            duties.extend(listing.ones.iter().map(selected));
        }
        self.unserved_by_duty.resize(duties.len(), unserved);
        excused.extend(listing.excused.iter().map(selected));
        match listing.border {
            Border::Zeros(zeros) => clauses.extend(zeros.iter().map(|cube| cube.negated().with(unserved))),
            Border::Allowed(allowed) => {
                self.unlisted.push(Unlisted { unserved, allowed: allowed.into_iter().collect() })
            }
        }
    }

    pub fn width(&self) -> usize {
        self.input_count + self.output_count
    }

    fn unserved(&self, output: usize) -> Lit {
        Lit::new(self.input_count + output, false)
    }

    /// The values of the selectors on the points of `output`.
    fn selectors(&self, output: usize) -> Term {
        Term::of(
            (0..self.output_count).map(|other| Lit::new(self.input_count + other, other == output)),
            self.width(),
        )
    }

    /// The cubes that were given, or those of the listings if they are fewer.
    pub fn first_cover(&self, outputs: &[Function]) -> Vec<Term> {
        let given = outputs.iter().map(|function| match &function.on {
            RowSet::Cubes(cover) => Some(cover),
            _ => None,
        });
        let listed = self.merged(self.ones.terms());
        let given = given.collect::<Option<Vec<_>>>().map(|covers| self.terms_of(&covers));
        given.filter(|given| given.len() < listed.len()).unwrap_or(listed)
    }

    /// One cover of the system, from a cover of each output.
    pub fn terms_of(&self, covers: &[&Cover]) -> Vec<Term> {
        let of_output = |(output, cover): (usize, &&Cover)| {
            let selectors = self.selectors(output);
            cover
                .cubes()
                .iter()
                .map(|cube| &Term::of_cube(cube, self.width()) | &selectors)
                .collect::<Vec<_>>()
        };
        self.merged(&covers.iter().enumerate().flat_map(of_output).collect::<Vec<_>>())
    }

    /// Makes one term of the equal cubes of different outputs.
    fn merged<'a>(&self, cubes: impl IntoIterator<Item = &'a Term>) -> Vec<Term> {
        let (mut cover, mut places) = (Vec::new(), FxHashMap::default());
        for cube in cubes {
            let place = *places.entry(cube & &self.inputs).or_insert_with(|| {
                cover.push(cube & &self.term_literals);
                cover.len() - 1
            });
            cover[place] &= cube;
        }
        cover
    }

    /// Whether there is one output, with no don't-cares to use, and no variable in both polarities.
    pub fn is_unate(&self, outputs: &[Function]) -> bool {
        let mut used = Term::empty(self.width());
        self.ones.terms().iter().for_each(|cube| used |= cube);
        matches!(outputs, [only] if only.dont_care.is_plainly_empty()) && used.overlaps(&used)
    }

    pub fn is_one(&self, point: &Term) -> bool {
        !self.ones.overlapping(point).is_empty() && self.excused.overlapping(point).is_empty()
    }

    pub fn literal_count(&self, term: &Term) -> usize {
        term.count_shared(&self.inputs)
    }

    /// Whether `term` holds no zero of the outputs that have no clauses.
    pub fn avoids_unlisted_zeros(&self, term: &Term, effort: &Effort) -> Result<bool, Stop> {
        for Unlisted { allowed, .. } in self.unlisted.iter().filter(|output| !term.has(output.unserved)) {
            effort.spend(allowed.steps())?;
            if gap(term.clone(), &allowed.select(&allowed.overlapping(term)), effort)?.is_some() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// What decides whether `cover` holds the ones of `implicant`.
    pub fn surroundings<'a>(
        &'a self,
        implicant: &Term,
        cover: &'a TermIndex,
        effort: &Effort,
    ) -> Result<Surroundings<'a>, Stop> {
        effort.spend(self.duties.steps() + cover.steps() + self.excused.steps())?;
        let duties = self.duties.overlapping(implicant);
        let duties = duties.iter().map(|place| (&self.duties.terms()[place], self.unserved_by_duty[place]));
        let near = [cover, &self.excused].map(|cubes| (cubes, cubes.overlapping(implicant)));
        Ok(Surroundings { duties: duties.collect(), near })
    }

    /// The terms of `cover` and the don't-cares that overlap `region`.
    pub fn cubes_at<'a>(
        &'a self,
        region: &Term,
        cover: &'a TermIndex,
        effort: &Effort,
    ) -> Result<Vec<&'a Term>, Stop> {
        effort.spend(cover.steps() + self.excused.steps())?;
        let mut cubes = cover.select(&cover.overlapping(region));
        cubes.extend(self.excused.select(&self.excused.overlapping(region)));
        Ok(cubes)
    }

    /// A cube of ones within `implicant` that `cover` misses.
    pub fn missed(&self, implicant: &Term, cover: &TermIndex, effort: &Effort) -> Result<Option<Term>, Stop> {
        self.surroundings(implicant, cover, effort)?.missed(implicant, effort)
    }

    /// The terms that each output needs; once the budget has run out, all those that serve it.
    pub fn covers(&self, terms: &[Term], budget: &Budget) -> Vec<Cover> {
        let mut terms: Vec<_> = terms.iter().map(|term| ((term & &self.inputs).to_cube(), term)).collect();
        terms.sort_unstable();
        let cover_of = |output| {
            let mut serving: Vec<_> =
                terms.iter().filter(|(_, term)| !term.has(self.unserved(output))).collect();
            if self.output_count > 1 {
                let mut cover: TermIndex = serving.iter().map(|&&(_, term)| term.clone()).collect();
                let selectors = self.selectors(output);
                for place in (0..serving.len()).rev().take_while(|_| budget.check().is_ok()) {
                    cover.withdraw(place);
                    let region = serving[place].1 | &selectors;
                    match self.missed(&region, &cover, &Effort::unlimited(budget)) {
                        Ok(None) => drop(serving.remove(place)),
                        _ => cover.restore(place),
                    }
                }
            }
            serving.into_iter().map(|(cube, _)| cube.clone()).collect()
        };
        (0..self.output_count).map(cover_of).collect()
    }
}
