//! The budget around a search: enough is left to write out its cover.

use std::time::Duration;

use crate::budget::{Budget, Stop};
use crate::logic::Cover;

/// Checking a cover, making a formula of it and printing that.
const TIME_A_LITERAL: Duration = Duration::from_nanos(300);
/// So many are delivered well within the overtime, and the search need not stop early for them.
const LITERALS_IN_OVERTIME: usize = 100_000;
/// So many are delivered within a fifth of a second of an interrupt.
const LITERALS_AFTER_INTERRUPT: usize = 500_000;
/// Copying a chart and indexing it both ways.
const TIME_A_MARK: Duration = Duration::from_nanos(30);
pub(super) const BYTES_A_LITERAL: usize = 64;
/// What the solver's copies of a chart take for each mark in it.
pub(crate) const BYTES_A_MARK: usize = 64;

/// `budget`, less the time that it takes to deliver covers of `literals` literals.
pub(super) fn leaving_time_for(literals: usize, budget: &Budget) -> Budget {
    leaving(TIME_A_LITERAL, literals.saturating_sub(LITERALS_IN_OVERTIME), budget)
}

/// `budget`, less the longest that the solver of a chart with `marks` marks goes without checking it.
pub(super) fn leaving_time_to_stop(marks: usize, budget: &Budget) -> Budget {
    leaving(TIME_A_MARK, marks, budget)
}

fn leaving(each: Duration, count: usize, budget: &Budget) -> Budget {
    budget.leaving(each.saturating_mul(count.try_into().unwrap_or(u32::MAX)))
}

/// Whether the formulas of `covers` fit in memory, and can be delivered in the time that is left.
pub(super) fn allow_delivery(covers: &[Cover], budget: &Budget) -> Result<(), Stop> {
    let literals: usize = covers.iter().map(Cover::literal_count).sum();
    budget.allow_memory(literals.saturating_mul(BYTES_A_LITERAL))?;
    if literals > LITERALS_AFTER_INTERRUPT {
        budget.check_interrupt()?;
    }
    match leaving_time_for(literals, &budget.overtime()).time_left() {
        Some(Duration::ZERO) => Err(Stop::Time),
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::budget::Limits;
    use crate::logic::Cube;

    #[test]
    fn an_interrupt_leaves_no_time_to_deliver_a_vast_cover() {
        let interrupted = Budget::new(&Limits { stop_hook: Some(Arc::new(|| true)), ..Limits::default() });
        let covers = |count: u64| [Cover::from_iter((0..count).map(|row| Cube::of_minterm(row, 20)))];
        assert_eq!(allow_delivery(&covers(20_000), &interrupted), Ok(()));
        assert_eq!(allow_delivery(&covers(30_000), &interrupted), Err(Stop::Interrupted));
        assert_eq!(allow_delivery(&covers(30_000), &Budget::unlimited()), Ok(()));
    }
}
