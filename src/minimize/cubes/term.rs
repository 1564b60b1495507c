//! Sets of literals, one bit each.
//!
//! Read as a product, a set is a cube, and a point if it has a literal of every variable: a subset is
//! then a larger cube, and an intersection is the smallest cube around both. Read as a sum it is a
//! clause, which a cube implies exactly if the two sets meet.

use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Not, Sub};

use smallvec::SmallVec;

use crate::logic::{Cube, Literal, Var, set_bits};

/// A literal as a small number: twice its variable, plus 1 if it is positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Lit(usize);

impl Lit {
    pub fn new(variable: usize, positive: bool) -> Self {
        Self(2 * variable + usize::from(positive))
    }

    pub fn index(self) -> usize {
        self.0
    }

    pub fn variable(self) -> usize {
        self.0 / 2
    }
}

impl Not for Lit {
    type Output = Lit;

    fn not(self) -> Lit {
        Lit(self.0 ^ 1)
    }
}

/// Terms that are used together have the same width.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Term(SmallVec<[u64; 4]>);

const NEGATIVE_BITS: u64 = 0x5555_5555_5555_5555;

impl Term {
    /// No literals, and room for those of `width` variables.
    pub fn empty(width: usize) -> Self {
        Self(SmallVec::from_elem(0, width.div_ceil(32)))
    }

    pub fn of(literals: impl IntoIterator<Item = Lit>, width: usize) -> Self {
        let mut term = Self::empty(width);
        literals.into_iter().for_each(|literal| term.insert(literal));
        term
    }

    pub fn of_cube(cube: &Cube, width: usize) -> Self {
        Self::of(cube.literals().map(|literal| Lit::new(literal.var.index(), literal.positive)), width)
    }

    pub fn to_cube(&self) -> Cube {
        self.literals()
            .map(|literal| Literal::new(Var::new(literal.variable()), literal.0 & 1 == 1))
            .collect()
    }

    /// The memory that a term of `width` variables takes, at most, whatever the size of a word.
    pub fn bytes(width: usize) -> usize {
        40 + width / 4
    }

    #[inline]
    pub(super) fn words(&self) -> &[u64] {
        &self.0
    }

    #[inline]
    pub fn has(&self, literal: Lit) -> bool {
        self.0[literal.0 / 64] >> (literal.0 % 64) & 1 == 1
    }

    #[inline]
    pub fn insert(&mut self, literal: Lit) {
        self.0[literal.0 / 64] |= 1 << (literal.0 % 64);
    }

    #[inline]
    pub fn remove(&mut self, literal: Lit) {
        self.0[literal.0 / 64] &= !(1 << (literal.0 % 64));
    }

    pub fn with(&self, literal: Lit) -> Self {
        let mut term = self.clone();
        term.insert(literal);
        term
    }

    pub fn without(&self, literal: Lit) -> Self {
        let mut term = self.clone();
        term.remove(literal);
        term
    }

    /// The neighbour across `literal`, which is one of this term's.
    pub fn flipped(&self, literal: Lit) -> Self {
        let mut term = self.without(literal);
        term.insert(!literal);
        term
    }

    /// The complement of each literal: the clause that is 0 on this cube, and the other way round.
    pub fn negated(&self) -> Self {
        self.zip(self, |word, _| negate(word))
    }

    /// This cube, with the literals of `point` for the variables that it leaves free.
    pub fn completed(&self, point: &Term) -> Self {
        self.zip(point, |ours, theirs| ours | theirs & !negate(ours))
    }

    #[inline]
    pub fn literals(&self) -> impl Iterator<Item = Lit> + Clone {
        self.0.iter().enumerate().flat_map(|(at, &word)| set_bits(word).map(move |bit| Lit(at * 64 + bit)))
    }

    /// The literals of `other` whose complements this has.
    #[inline]
    pub fn clashes(&self, other: &Term) -> impl Iterator<Item = Lit> {
        let words = self.pairs(other).map(|(ours, theirs)| negate(ours) & theirs);
        words.enumerate().flat_map(|(at, word)| set_bits(word).map(move |bit| Lit(at * 64 + bit)))
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.count_shared(self)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        !self.meets(self)
    }

    #[inline]
    pub fn count_shared(&self, other: &Term) -> usize {
        self.pairs(other).map(|(ours, theirs)| (ours & theirs).count_ones() as usize).sum()
    }

    /// Whether the two have a literal in common.
    #[inline]
    pub fn meets(&self, other: &Term) -> bool {
        self.pairs(other).any(|(ours, theirs)| ours & theirs != 0)
    }

    /// Whether this cube holds every point of `other`: whether its literals are among `other`'s.
    #[inline]
    pub fn covers(&self, other: &Term) -> bool {
        self.pairs(other).all(|(ours, theirs)| ours & !theirs == 0)
    }

    /// Whether the two cubes have a point in common.
    #[inline]
    pub fn overlaps(&self, other: &Term) -> bool {
        self.pairs(other).all(|(ours, theirs)| ours & negate(theirs) == 0)
    }

    #[inline]
    fn pairs(&self, other: &Term) -> impl Iterator<Item = (u64, u64)> {
        self.0.iter().copied().zip(other.0.iter().copied())
    }

    #[inline]
    fn update(&mut self, other: &Term, operation: impl Fn(u64, u64) -> u64) {
        self.0.iter_mut().zip(&other.0).for_each(|(ours, &theirs)| *ours = operation(*ours, theirs));
    }

    #[inline]
    fn zip(&self, other: &Term, operation: impl Fn(u64, u64) -> u64) -> Self {
        let mut term = self.clone();
        term.update(other, operation);
        term
    }
}

/// Swaps the two literals of each variable.
#[inline]
pub(super) fn negate(word: u64) -> u64 {
    (word & NEGATIVE_BITS) << 1 | word >> 1 & NEGATIVE_BITS
}

/// The derived clone would copy word by word.
impl Clone for Term {
    #[inline]
    fn clone(&self) -> Self {
        Self(copied(&self.0))
    }
}

/// A few words are copied sooner than `memcpy` is called.
#[inline]
pub(super) fn copied<const N: usize>(words: &[u64]) -> SmallVec<[u64; N]> {
    match words.len() <= N {
        true => {
            SmallVec::from_buf_and_len(std::array::from_fn(|at| *words.get(at).unwrap_or(&0)), words.len())
        }
        false => SmallVec::from_vec(words.to_vec()),
    }
}

impl BitAnd for &Term {
    type Output = Term;

    #[inline]
    fn bitand(self, other: &Term) -> Term {
        self.zip(other, |ours, theirs| ours & theirs)
    }
}

impl BitOr for &Term {
    type Output = Term;

    #[inline]
    fn bitor(self, other: &Term) -> Term {
        self.zip(other, |ours, theirs| ours | theirs)
    }
}

impl Sub for &Term {
    type Output = Term;

    #[inline]
    fn sub(self, other: &Term) -> Term {
        self.zip(other, |ours, theirs| ours & !theirs)
    }
}

impl BitAndAssign<&Term> for Term {
    #[inline]
    fn bitand_assign(&mut self, other: &Term) {
        self.update(other, |ours, theirs| ours & theirs);
    }
}

impl BitOrAssign<&Term> for Term {
    #[inline]
    fn bitor_assign(&mut self, other: &Term) {
        self.update(other, |ours, theirs| ours | theirs);
    }
}
