//! Sixteen lanes.

use std::ops::{Add, Mul, Sub};

use super::lanes::{Lanes, operators};

/// What one instruction is asked to work on. The compiler makes vectors of single numbers by itself, but not
/// in a module that is built to be small.
#[cfg(not(target_feature = "simd128"))]
type Part = f32;
#[cfg(target_feature = "simd128")]
type Part = super::quad::Quad;

const PARTS: usize = 16 / Part::LANES;

/// One cache line, and one AVX-512 register.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Wide([Part; PARTS]);

impl Wide {
    #[inline(always)]
    fn zip(mut self, other: Self, operation: impl Fn(Part, Part) -> Part) -> Self {
        for four in 0..PARTS / 4 {
            // Written out, so that no build leaves a loop over four parts.
            let [a, b, c, d] = [4 * four, 4 * four + 1, 4 * four + 2, 4 * four + 3];
            self.0[a] = operation(self.0[a], other.0[a]);
            self.0[b] = operation(self.0[b], other.0[b]);
            self.0[c] = operation(self.0[c], other.0[c]);
            self.0[d] = operation(self.0[d], other.0[d]);
        }
        self
    }
}

operators!(Wide: Add add Part::add, Sub sub Part::sub, Mul mul Part::mul);

impl Lanes for Wide {
    const LANES: usize = PARTS * Part::LANES;

    #[inline(always)]
    fn splat(value: f32) -> Self {
        Self([Part::splat(value); PARTS])
    }

    #[inline(always)]
    fn at_least(self, floor: Self) -> Self {
        self.zip(floor, Part::at_least)
    }

    #[inline(always)]
    fn at_most(self, ceiling: Self) -> Self {
        self.zip(ceiling, Part::at_most)
    }

    #[inline]
    fn lane(&self, lane: usize) -> f32 {
        self.0[lane % PARTS].lane(lane / PARTS)
    }

    #[inline]
    fn set_lane(&mut self, lane: usize, value: f32) {
        self.0[lane % PARTS].set_lane(lane / PARTS, value);
    }
}
