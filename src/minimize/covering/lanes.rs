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

/// Gives `$lanes` the operator of each trait, which its `zip` works out with `$body`.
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
pub(super) use operators;
