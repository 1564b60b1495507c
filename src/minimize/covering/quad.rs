//! Four lanes in one WebAssembly vector.

use std::arch::wasm32::{
    f32x4, f32x4_add, f32x4_extract_lane, f32x4_mul, f32x4_pmax, f32x4_pmin, f32x4_splat, f32x4_sub, v128,
};
use std::ops::{Add, Mul, Sub};

use super::lanes::{Lanes, operators};

#[derive(Clone, Copy)]
pub(super) struct Quad(v128);

impl Quad {
    #[inline(always)]
    fn zip(self, other: Self, operation: impl Fn(v128, v128) -> v128) -> Self {
        Self(operation(self.0, other.0))
    }

    fn values(self) -> [f32; 4] {
        let all = [
            f32x4_extract_lane::<0>,
            f32x4_extract_lane::<1>,
            f32x4_extract_lane::<2>,
            f32x4_extract_lane::<3>,
        ];
        all.map(|extract| extract(self.0))
    }
}

operators!(Quad: Add add |a, b| f32x4_add(a, b), Sub sub |a, b| f32x4_sub(a, b), Mul mul |a, b| f32x4_mul(a, b));

impl Lanes for Quad {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(value: f32) -> Self {
        Self(f32x4_splat(value))
    }

    #[inline(always)]
    fn at_least(self, floor: Self) -> Self {
        Self(f32x4_pmax(floor.0, self.0))
    }

    #[inline(always)]
    fn at_most(self, ceiling: Self) -> Self {
        Self(f32x4_pmin(ceiling.0, self.0))
    }

    fn lane(&self, lane: usize) -> f32 {
        self.values()[lane]
    }

    fn set_lane(&mut self, lane: usize, value: f32) {
        let mut values = self.values();
        values[lane] = value;
        self.0 = f32x4(values[0], values[1], values[2], values[3]);
    }
}
