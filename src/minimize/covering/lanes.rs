//! Numbers that stand for one linear program, or for sixteen that are solved side by side.

use std::ops::{Add, Mul, Sub};

/// A number in each lane. Lanes never mix, and each operation rounds as it does on one `f32`, so results
/// are the same with any vector instructions.
pub(super) trait Lanes: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    const LANES: usize;

    fn splat(value: f32) -> Self;

    /// Unlike `f32::max`, one instruction.
    fn at_least(self, floor: Self) -> Self;

    fn at_most(self, ceiling: Self) -> Self;

    fn lane(&self, lane: usize) -> f32;

    fn set_lane(&mut self, lane: usize, value: f32);
}

impl Lanes for f32 {
    const LANES: usize = 1;

    #[inline(always)]
    fn splat(value: f32) -> Self {
        value
    }

    #[inline(always)]
    fn at_least(self, floor: Self) -> Self {
        if self > floor { self } else { floor }
    }

    #[inline(always)]
    fn at_most(self, ceiling: Self) -> Self {
        if self < ceiling { self } else { ceiling }
    }

    fn lane(&self, _: usize) -> f32 {
        *self
    }

    fn set_lane(&mut self, _: usize, value: f32) {
        *self = value;
    }
}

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

/// Gives `$lanes` the operator of each trait, as `$body` works it out.
macro_rules! operators {
    ($lanes:ty: $($name:ident $method:ident $body:expr),+) => {$(
        impl $name for $lanes {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                self.zip(other, $body)
            }
        }
    )+};
}
#[cfg(target_feature = "simd128")]
pub(super) use operators;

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
