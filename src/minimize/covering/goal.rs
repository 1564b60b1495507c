//! What a search looks for: a cover that weighs no more than an allowance.

use super::matrix::{Weight, major, minor};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Goal {
    pub allowance: Weight,
    /// Whether minor weights count. If so, every column's major weight is 1, and no cover has a major
    /// weight below that of the allowance.
    pub breaks_ties: bool,
}

impl Goal {
    /// What is left for the other columns once some of weight `spent` are taken.
    pub fn after(self, spent: Weight) -> Option<Self> {
        let affordable = major(spent) <= major(self.allowance) && minor(spent) <= minor(self.allowance);
        affordable.then(|| Self { allowance: self.allowance - spent, ..self })
    }

    /// A column's literals less the mean that a term may have, where those count.
    pub fn excess(self, weight: Weight) -> f32 {
        if self.breaks_ties { minor(weight) as f32 - self.mean_minor() } else { 0.0 }
    }

    /// The literals that a term may have on average.
    pub fn mean_minor(self) -> f32 {
        minor(self.allowance) as f32 / major(self.allowance).max(1) as f32
    }
}
