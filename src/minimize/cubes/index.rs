//! A list of terms that is also held by literal, so that a question is put to 64 terms at a time.

use std::ops::Range;

use multiversion::multiversion;
use smallvec::SmallVec;

use super::term::copied;
use super::{Lit, Term};
use crate::logic::set_bits;

#[derive(Clone, Default)]
pub(crate) struct TermIndex {
    terms: Vec<Term>,
    /// For each literal.
    holders: Vec<Holders>,
    /// The literals that any term has.
    held: Option<Term>,
    present: Places,
}

/// A bit for each term that has a literal. The zeros at both ends are left out: the clauses of one output
/// stand together, so the literal that names it takes a word or two.
#[derive(Clone, Default)]
struct Holders {
    first_word: usize,
    words: Vec<u64>,
}

impl Holders {
    /// Adds `bits` to word number `at`, which is the last so far.
    #[inline]
    fn add(&mut self, at: usize, bits: u64) {
        if self.words.is_empty() {
            self.first_word = at;
        }
        if at >= self.span().end {
            self.words.resize(at + 1 - self.first_word, 0);
        }
        self.words[at - self.first_word] |= bits;
    }

    #[inline]
    fn span(&self) -> Range<usize> {
        self.first_word..self.first_word + self.words.len()
    }
}

/// A set of places in a [`TermIndex`].
#[derive(Default, PartialEq, Eq, Hash)]
pub(crate) struct Places(SmallVec<[u64; 8]>);

/// The derived clone would copy word by word.
impl Clone for Places {
    fn clone(&self) -> Self {
        Self(copied(&self.0))
    }
}

impl Places {
    pub fn iter(&self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().flat_map(|(at, &word)| set_bits(word).map(move |bit| at * 64 + bit))
    }

    pub fn contains(&self, place: usize) -> bool {
        self.0[place / 64] >> (place % 64) & 1 == 1
    }

    pub fn remove(&mut self, place: usize) {
        self.0[place / 64] &= !(1 << (place % 64));
    }

    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }
}

impl TermIndex {
    /// Every term that was pushed, by its place, whether or not it is still present.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub fn present(&self) -> &Places {
        &self.present
    }

    pub fn present_terms(&self) -> Vec<Term> {
        self.present.iter().map(|place| self.terms[place].clone()).collect()
    }

    pub fn select(&self, places: &Places) -> Vec<&Term> {
        places.iter().map(|place| &self.terms[place]).collect()
    }

    /// The steps of effort that one question takes, roughly.
    pub fn steps(&self) -> usize {
        1 + self.holders.len() * (1 + self.terms.len() / 1024) / 2
    }

    pub fn push(&mut self, term: Term) {
        let place = self.terms.len();
        for literal in term.literals() {
            self.holders_mut(literal.index()).add(place / 64, 1 << (place % 64));
        }
        *self.held.get_or_insert_with(|| term.clone()) |= &term;
        self.present.0.resize(place / 64 + 1, 0);
        self.restore(place);
        self.terms.push(term);
    }

    /// Leaves the term at `place` out of every answer.
    pub fn withdraw(&mut self, place: usize) {
        self.present.remove(place);
    }

    pub fn restore(&mut self, place: usize) {
        self.present.0[place / 64] |= 1 << (place % 64);
    }

    /// The terms that have none of `literals`.
    pub fn lacking(&self, literals: impl Iterator<Item = Lit>) -> Places {
        let mut places = self.present.clone();
        let words = &mut places.0[..];
        for holders in literals.map(|literal| self.holders(literal)) {
            words[holders.span()].iter_mut().zip(&holders.words).for_each(|(word, held)| *word &= !held);
        }
        places
    }

    /// The cubes that have a point in common with `cube`.
    pub fn overlapping(&self, cube: &Term) -> Places {
        self.held.as_ref().map_or_else(Places::default, |held| self.lacking(cube.clashes(held)))
    }

    /// The terms that have all the literals of `cube`: the cubes that lie within it.
    pub fn within(&self, cube: &Term) -> Places {
        let mut places = self.present.clone();
        self.keep_holders(&mut places, cube.literals());
        places
    }

    /// Takes the terms that have all the literals of `cube` out of `places`.
    pub fn remove_within(&self, places: &mut Places, cube: &Term) {
        let holders: SmallVec<[&Holders; 16]> =
            cube.literals().map(|literal| self.holders(literal)).collect();
        let span = holders.iter().fold(0..places.0.len(), |span, holders| {
            span.start.max(holders.span().start)..span.end.min(holders.span().end)
        });
        let words = &mut places.0[..];
        for at in span {
            if words[at] != 0 {
                words[at] &= !holders.iter().fold(!0, |all, it| all & it.words[at - it.first_word]);
            }
        }
    }

    /// `places`, those first whose terms share the fewest literals with `term`.
    pub fn by_shared_count(&self, places: &Places, term: &Term) -> Vec<usize> {
        let mut counted = Vec::new();
        let mut starts = vec![0; term.len() + 2];
        count_shared(&self.terms, places, term, &mut counted);
        counted.iter().for_each(|&(_, count)| starts[count + 1] += 1);
        (1..starts.len()).for_each(|count| starts[count] += starts[count - 1]);
        let mut sorted = vec![0; counted.len()];
        for (place, count) in counted {
            sorted[starts[count]] = place;
            starts[count] += 1;
        }
        sorted
    }

    /// Takes the terms that lack any of `literals` out of `places`.
    pub fn keep_holders(&self, places: &mut Places, literals: impl IntoIterator<Item = Lit>) {
        let words = &mut places.0[..];
        let mut span = 0..words.len();
        for holders in literals.into_iter().map(|literal| self.holders(literal)) {
            span = span.start.max(holders.span().start)..span.end.min(holders.span().end);
            words[holders.span()].iter_mut().zip(&holders.words).for_each(|(word, held)| *word &= held);
        }
        words[..span.start].fill(0);
        words[span.end..].fill(0);
    }

    /// Those of `places` that lack `literal`.
    pub fn among(&self, places: &Places, literal: Lit) -> impl Iterator<Item = &Term> {
        let Holders { first_word, words } = self.holders(literal);
        places.0.iter().enumerate().flat_map(move |(at, &word)| {
            let held = words.get(at.wrapping_sub(*first_word)).unwrap_or(&0);
            set_bits(word & !held).map(move |bit| &self.terms[at * 64 + bit])
        })
    }

    pub fn all_hold(&self, places: &Places, literal: Lit) -> bool {
        let Holders { first_word, words } = self.holders(literal);
        let holders = std::iter::repeat_n(&0, *first_word).chain(words).chain(std::iter::repeat(&0));
        places.0.iter().zip(holders).all(|(word, holders)| word & !holders == 0)
    }

    /// The literals of `term` that are all it shares with some term here.
    pub fn sole_links(&self, term: &Term) -> Term {
        let Places(sole) = self.sharing_at_most_one(term);
        let mut links = term.clone();
        for literal in term.literals() {
            let holders = self.holders(literal);
            if holders.words.iter().zip(&sole[holders.span()]).all(|(held, sole)| held & sole == 0) {
                links.remove(literal);
            }
        }
        links
    }

    /// The cubes that overlap `cube` or lie next to it.
    pub fn near(&self, cube: &Term) -> Vec<&Term> {
        self.select(&self.sharing_at_most_one(&cube.negated()))
    }

    pub fn sharing_at_most_one(&self, term: &Term) -> Places {
        let (mut untouched, mut places) = (self.present.clone(), self.present.clone());
        let (none, at_most_one) = (&mut untouched.0[..], &mut places.0[..]);
        for holders in term.literals().map(|literal| self.holders(literal)) {
            let words = none[holders.span()].iter_mut().zip(&mut at_most_one[holders.span()]);
            for ((none, at_most_one), holders) in words.zip(&holders.words) {
                *at_most_one &= *none | !holders;
                *none &= !holders;
            }
        }
        places
    }

    fn holders_mut(&mut self, literal: usize) -> &mut Holders {
        if self.holders.len() <= literal {
            self.holders.resize(literal + 1, Holders::default());
        }
        &mut self.holders[literal]
    }

    fn holders(&self, literal: Lit) -> &Holders {
        static NONE: Holders = Holders { first_word: 0, words: Vec::new() };
        self.holders.get(literal.index()).unwrap_or(&NONE)
    }
}

impl FromIterator<Term> for TermIndex {
    fn from_iter<I: IntoIterator<Item = Term>>(terms: I) -> Self {
        Self::from(Vec::from_iter(terms))
    }
}

/// Sooner than term by term, as it takes 64 literals of 64 terms at a time.
impl From<Vec<Term>> for TermIndex {
    fn from(terms: Vec<Term>) -> Self {
        let mut index = Self { held: terms.first().cloned(), ..Self::default() };
        for (at, block) in terms.chunks(64).enumerate() {
            index.present.0.push(u64::MAX >> (64 - block.len()));
            index.held.iter_mut().for_each(|held| block.iter().for_each(|term| *held |= term));
            for word in (0..block[0].words().len()).rev() {
                let rows = std::array::from_fn(|row| block.get(row).map_or(0, |term| term.words()[word]));
                for (bit, &holders) in transposed(rows).iter().enumerate().rev().filter(|it| *it.1 != 0) {
                    index.holders_mut(word * 64 + bit).add(at, holders);
                }
            }
        }
        Self { terms, ..index }
    }
}

/// Swaps ever smaller squares across the diagonal.
fn transposed(mut rows: [u64; 64]) -> [u64; 64] {
    for side in [32, 16, 8, 4, 2, 1] {
        let low_halves = u64::MAX / ((1 << side) + 1);
        for pair in rows.chunks_exact_mut(2 * side) {
            let (upper, lower) = pair.split_at_mut(side);
            for (upper, lower) in upper.iter_mut().zip(lower) {
                let swapped = (*upper >> side ^ *lower) & low_halves;
                (*upper, *lower) = (*upper ^ swapped << side, *lower ^ swapped);
            }
        }
    }
    rows
}

#[multiversion(targets("x86_64+popcnt"))]
fn count_shared(terms: &[Term], places: &Places, term: &Term, counted: &mut Vec<(usize, usize)>) {
    for place in places.iter() {
        counted.push((place, terms[place].count_shared(term)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::random_cube;

    #[test]
    fn an_index_that_is_made_at_once_and_added_to_answers_as_a_search_would() {
        let rng = &mut fastrand::Rng::with_seed(1);
        let mut term = |free: usize| {
            let cells = [vec!['0', '1'], vec!['-'; free]].concat();
            Term::of_cube(&random_cube(70, &cells, rng), 70)
        };
        for count in [0, 1, 64, 150] {
            let mut index = TermIndex::from(Vec::from_iter((0..count).map(|_| term(2))));
            (0..70).for_each(|_| index.push(term(2)));
            for cube in (0..50).map(|_| term(60)) {
                let found = |holds: fn(&Term, &Term) -> bool| {
                    Vec::from_iter(index.terms().iter().filter(|it| holds(&cube, it)))
                };
                assert_eq!(index.select(&index.overlapping(&cube)), found(Term::overlaps));
                assert_eq!(index.select(&index.within(&cube)), found(Term::covers));
            }
        }
    }
}
