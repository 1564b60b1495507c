//! Numbers that stand for one linear program, or for sixteen that are solved side by side.

/// A number in each lane. Lanes never mix, and each operation rounds as it does on one `f32`, so results
/// are the same with any vector instructions.
pub(super) trait Lanes: Copy {
    const LANES: usize;

    fn splat(value: f32) -> Self;

    fn zip(self, other: Self, operation: impl Fn(f32, f32) -> f32) -> Self;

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
    fn zip(self, other: Self, operation: impl Fn(f32, f32) -> f32) -> Self {
        operation(self, other)
    }

    fn lane(&self, _: usize) -> f32 {
        *self
    }

    fn set_lane(&mut self, _: usize, value: f32) {
        *self = value;
    }
}

/// One cache line, and one AVX-512 register.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Wide([f32; Wide::LANES]);

impl Lanes for Wide {
    const LANES: usize = 16;

    #[inline(always)]
    fn splat(value: f32) -> Self {
        Self([value; Self::LANES])
    }

    #[inline(always)]
    fn zip(mut self, other: Self, operation: impl Fn(f32, f32) -> f32) -> Self {
        for lane in 0..Self::LANES {
            self.0[lane] = operation(self.0[lane], other.0[lane]);
        }
        self
    }

    #[inline]
    fn lane(&self, lane: usize) -> f32 {
        self.0[lane]
    }

    #[inline]
    fn set_lane(&mut self, lane: usize, value: f32) {
        self.0[lane] = value;
    }
}
