use fastrand::Rng;

use super::*;
use crate::logic::{Cube, RowSet};
use crate::minimize::effort::Effort;
use crate::minimize::two_level::tabulated;
use crate::minimize::two_level::tests::{COSTS, price, random_sum, tables};
use crate::testing::{assert_covered, random_cube};

#[test]
fn the_local_search_gives_ever_smaller_covers_of_a_scattered_function() {
    let (rng, budget) = (&mut Rng::with_seed(1), Budget::unlimited());
    let rows: Vec<Cube> = (0..32).map(|_| random_cube(40, &['0', '1', '0', '1', '-'], rng)).collect();
    let outputs = [(); 2].map(|()| Function {
        variable_count: 40,
        on: RowSet::Cubes(rows.iter().filter(|_| rng.bool()).cloned().collect()),
        dont_care: RowSet::Cubes(rows.iter().cloned().collect()).complement(),
    });
    let system = System::new(&outputs, &budget).unwrap();
    let (mut search, mut sizes) = (scattered::LocalSearch::new(&system), Vec::new());
    while let Some(terms) = search.next_cover(&Effort::unlimited(&budget)).unwrap() {
        assert_covered(&outputs, &system.covers(&terms, &budget));
        sizes.push(terms.len());
    }
    assert!(sizes.is_sorted_by(|earlier, later| earlier > later));
    let mut espresso = system.first_cover(&outputs);
    heuristic::tidy(&mut espresso, &system, &Effort::unlimited(&budget)).unwrap();
    assert!(sizes[sizes.len() - 1] < espresso.len(), "{sizes:?} against {}", espresso.len());
}

#[test]
fn zeros_that_are_searched_for_give_the_same_minima() {
    let (rng, budget) = (&mut Rng::with_seed(1), Budget::unlimited());
    // Room for the cubes, and not for their diagrams.
    let cramped = Budget::unlimited().with_memory(32 << 10);
    for cost in COSTS.repeat(10) {
        let sums = [0, 2].map(|dont_cares| random_sum(10, 20, dont_cares, rng));
        let outputs = sums.map(|sum| Function { on: RowSet::Formula(sum.on.to_expr()), ..sum });
        let system = System::new(&outputs, &cramped).unwrap();
        assert!(!system.unlisted.is_empty());
        let mut search = Search::new(&system, &outputs, &budget);
        let standing = search.minimize(&outputs, cost, None);
        let found = SharedMinimum { covers: system.covers(&search.best, &budget), standing };
        let expected = tabulated::minimum(&tables(&outputs), cost, || None, &budget).unwrap();
        assert_eq!(price(&found, &outputs, cost), price(&expected, &outputs, cost));
        assert_eq!(standing, expected.standing);
    }
}

#[test]
fn a_lead_is_never_lost_and_is_proved_only_with_the_steps_for_it() {
    let (rng, budget) = (&mut Rng::with_seed(2), Budget::unlimited());
    for _ in 0..10 {
        let outputs = [0, 2, 1].map(|dont_cares| random_sum(9, 25, dont_cares, rng));
        let least = minimum(&outputs, Cost::Terms, None, &budget).unwrap();
        let covers: Vec<&Cover> = least.covers.iter().collect();
        for (proof_steps, stop) in [(0, Some(Stop::Work)), (Steps::MAX, None)] {
            let lead = Lead { covers: Some(&covers), patience: 1, proof_steps };
            let found = minimum(&outputs, Cost::Terms, Some(lead), &budget).unwrap();
            assert_eq!(price(&found, &outputs, Cost::Terms), price(&least, &outputs, Cost::Terms));
            assert_eq!(found.standing.stop, stop);
        }
    }
}

#[test]
fn a_challenge_keeps_a_cover_a_cover_and_wins_where_reshaping_is_stuck() {
    let (rng, budget) = (&mut Rng::with_seed(3), Budget::unlimited());
    let (effort, mut wins) = (&Effort::unlimited(&budget), 0);
    for _ in 0..40 {
        let outputs = [0, 2, 1].map(|dont_cares| random_sum(8, 40, dont_cares, rng));
        let system = System::new(&outputs, &budget).unwrap();
        let mut cover = system.first_cover(&outputs);
        heuristic::tidy(&mut cover, &system, effort).unwrap();
        let mut before = usize::MAX;
        while cover.len() < before {
            before = cover.len();
            heuristic::reshape(&mut cover, &system, rng, effort).unwrap();
        }
        heuristic::challenge(&mut cover, &system, rng, effort).unwrap();
        assert_covered(&outputs, &system.covers(&cover, &budget));
        assert!(cover.len() <= before);
        wins += usize::from(cover.len() < before);
    }
    assert!(wins > 0);
}
