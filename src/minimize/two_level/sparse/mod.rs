//! Minimum covers from lists of cubes, with neither all the primes nor all the ones.
//!
//! A few ones, the witnesses, are the rows of a chart. Its cheapest cover is a lower bound, and is the
//! answer if it covers the whole function. Otherwise the ones that it misses become witnesses too,
//! and a heuristic makes a true cover of it in the meantime.

mod blocking;
mod columns;
mod heuristic;
mod hitting;
mod rows;
mod scattered;
mod search;
mod surroundings;
mod system;
#[cfg(test)]
mod tests;
mod transversals;
mod witness;

use search::Search;
use system::System;

use super::finishing::leaving_time_for;
use super::{AllMinima, SharedMinimum};
use crate::budget::{Budget, Steps, Stop};
use crate::choices::Cost;
use crate::logic::{Cover, Function};

/// For one of many searches of much the same functions.
#[derive(Clone, Copy)]
pub(crate) struct Lead<'a> {
    /// A cover of each output to start from, where one is known.
    pub covers: Option<&'a [&'a Cover]>,
    /// The rounds without a gain that end the heuristic.
    pub patience: usize,
    /// What the proof may take once the heuristic has finished. With none, no truth table is made either.
    pub proof_steps: Steps,
}

/// Fails only if the function could not be listed as cubes.
pub(super) fn minimum(
    outputs: &[Function],
    cost: Cost,
    lead: Option<Lead>,
    budget: &Budget,
) -> Result<SharedMinimum, Stop> {
    let overtime = budget.overtime();
    let system = System::new(outputs, &overtime)?;
    let literals = system.ones.terms().iter().map(|cube| system.literal_count(cube)).sum();
    let budget = &leaving_time_for(literals, budget);
    let mut search = Search::new(&system, outputs, budget);
    let standing = search.minimize(outputs, cost, lead);
    Ok(SharedMinimum { covers: system.covers(&search.best, &overtime), standing })
}

/// What the heuristic alone finds, if it finds it soon.
pub(super) fn heuristic_covers(outputs: &[Function], cost: Cost, budget: &Budget) -> Option<Vec<Cover>> {
    const STEPS: Steps = 10_000_000;
    let lead = Lead { covers: None, patience: 4, proof_steps: 0 };
    minimum(outputs, cost, Some(lead), &budget.for_steps(STEPS)).ok().map(|found| found.covers)
}

pub(super) fn all_minima(
    function: &Function,
    cost: Cost,
    most: usize,
    budget: &Budget,
) -> Result<AllMinima, Stop> {
    let outputs = std::slice::from_ref(function);
    let system = System::new(outputs, &budget.overtime())?;
    let mut search = Search::new(&system, outputs, budget);
    let mut standing = search.minimize(outputs, cost, None);
    let mut covers = system.covers(&search.best, budget);
    let mut complete = system.is_unate(outputs);
    if standing.proved && !complete {
        match search.all_cheapest(cost, most) {
            Ok((all, all_were_found)) => {
                let first = covers[0].clone();
                covers.extend(
                    all.iter().flat_map(|terms| system.covers(terms, budget)).filter(|cover| *cover != first),
                );
                complete = all_were_found && covers.len() <= most;
                standing.stop = budget.check().err().filter(|_| !complete);
            }
            Err(stop) => standing.stop = Some(stop),
        }
    }
    covers.truncate(most);
    Ok(AllMinima { covers, complete, standing })
}
