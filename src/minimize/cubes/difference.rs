//! What is left of a few cubes without a few others, by splitting on one variable after another.
//!
//! Each piece grows as far as it can before the next is sought, so the list is nearly as short as a decision
//! diagram's, and comes several times sooner. A cube is one integer, in the layout of a [`Term`].

use super::term::negate;
use super::{Lit, Term};
use crate::budget::Stop;
use crate::minimize::effort::Effort;

type Packed = u128;

pub(super) const WIDEST: usize = Packed::BITS as usize / 2;

/// Cubes of `width` variables for the points of `regions` that are in none of `cubes`. None of those has a variable
/// past the first [`WIDEST`].
pub(super) fn difference(
    regions: &[Term],
    cubes: &[Term],
    width: usize,
    effort: &Effort,
) -> Result<Vec<Term>, Stop> {
    let pack =
        |term: &Term| term.words().iter().take(2).rfold(0, |high, &word| high << 64 | Packed::from(word));
    let cubes: Vec<Packed> = cubes.iter().map(pack).collect();
    let mut walk = Walk { cubes: &cubes, within: 0, stack: cubes.clone(), pieces: Vec::new(), effort };
    for region in regions.iter().map(pack) {
        walk.within = region;
        walk.enter(region, 0)?;
    }
    let literal = |bit: Packed| Lit::new(bit.ilog2() as usize / 2, bit.ilog2() % 2 == 1);
    Ok(walk.pieces.iter().map(|&piece| Term::of(bits(piece).map(literal), width)).collect())
}

struct Walk<'a> {
    cubes: &'a [Packed],
    /// The region in hand.
    within: Packed,
    /// For each split so far, what the cubes that overlap its part have beyond that.
    stack: Vec<Packed>,
    pieces: Vec<Packed>,
    effort: &'a Effort<'a>,
}

impl Walk<'_> {
    /// Finds the pieces of `part`. The cubes from `start` on are those of a part around it.
    fn enter(&mut self, part: Packed, start: usize) -> Result<(), Stop> {
        let (end, against) = (self.stack.len(), negated(part));
        self.effort.spend(1 + (end - start + self.pieces.len() / 4) / 8)?;
        let mut shortest = Packed::MAX;
        for at in start..end {
            let beyond = self.stack[at] & !part;
            if beyond & against == 0 {
                self.stack.push(beyond);
                shortest = if beyond.count_ones() < shortest.count_ones() { beyond } else { shortest };
            }
        }
        if shortest != 0 && self.pieces.iter().rev().all(|piece| piece & !part != 0) {
            if self.stack.len() == end {
                self.effort.spend(self.cubes.len() / 4)?;
                self.pieces.push(self.widened(part));
            } else {
                let holders = |bit: &Packed| {
                    let variable = bit | negated(*bit);
                    self.stack[end..].iter().filter(|&cube| cube & variable != 0).count()
                };
                let bit = bits(shortest).max_by_key(holders).expect("it has a literal");
                self.enter(part | negated(bit), end)?;
                self.enter(part | bit, end)?;
            }
        }
        self.stack.truncate(end);
        Ok(())
    }

    /// `part`, without the literals that neither the region has nor any cube calls for.
    fn widened(&self, part: Packed) -> Packed {
        let clashes = || self.cubes.iter().map(|&cube| cube & negated(part));
        let alone = clashes().filter(|clash| clash & clash.wrapping_sub(1) == 0);
        let needed = alone.fold(negated(self.within), |needed, clash| needed | clash);
        let open: Vec<Packed> = clashes().filter(|clash| clash & needed == 0).collect();
        let used = open.iter().fold(0, |used, clash| used | clash);
        let kept = bits(used)
            .fold(used, |kept, bit| if open.iter().all(|it| it & kept != bit) { kept ^ bit } else { kept });
        negated(needed | kept)
    }
}

fn negated(cube: Packed) -> Packed {
    Packed::from(negate((cube >> 64) as u64)) << 64 | Packed::from(negate(cube as u64))
}

fn bits(mut rest: Packed) -> impl Iterator<Item = Packed> {
    std::iter::from_fn(move || {
        let bit = rest & rest.wrapping_neg();
        rest ^= bit;
        (bit != 0).then_some(bit)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    properties! { 300 cases:
        #[test]
        fn the_pieces_hold_just_what_is_left(
            before in prop::sample::select(vec![0, 29, WIDEST - 6]),
            regions in prop::collection::vec("[01-]-[01-]--[01-]", 0..3),
            cubes in prop::collection::vec("([01]|-){6}", 0..9),
        ) {
            let (width, budget) = (before + 40, Budget::unlimited());
            let term = |pattern: &String| Term::of_cube(&cube(&("-".repeat(before) + pattern)), width);
            let [regions, cubes] = [regions, cubes].map(|patterns| Vec::from_iter(patterns.iter().map(term)));
            let pieces = difference(&regions, &cubes, width, &Effort::unlimited(&budget)).unwrap();
            for point in (0..64).map(|row| term(&format!("{row:06b}"))) {
                let is_in = |terms: &[Term]| terms.iter().any(|term| term.covers(&point));
                prop_assert_eq!(is_in(&pieces), is_in(&regions) && !is_in(&cubes));
            }
        }
    }
}
