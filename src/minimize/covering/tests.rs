use fastrand::Rng;

use super::annealing::Annealing;
use super::goal::Goal;
use super::lanes::Lanes;
use super::node::Node;
use super::relaxation::{Decision, Relaxation};
use super::subproblem::Subproblem;
use super::wide::Wide;
use super::*;
use crate::budget::Stop;
use crate::testing::*;

const COSTS: [Cost; 3] = [Cost::Terms, Cost::TermsLiterals, Cost::Literals];

#[derive(Clone, Debug)]
struct Case {
    rows: Vec<Vec<u32>>,
    literals: Vec<u32>,
}

impl Case {
    fn chart(&self) -> Chart {
        let mut chart = Chart::new(self.literals.len());
        self.rows.iter().for_each(|row| chart.add_row(row));
        chart
    }

    fn is_cover(&self, columns: &[u32]) -> bool {
        self.rows.iter().all(|row| row.iter().any(|column| columns.contains(column)))
    }

    /// What is compared first, and what second.
    fn price(&self, columns: &[u32], cost: Cost) -> (usize, usize) {
        let literals = columns.iter().map(|&column| self.literals[column as usize] as usize).sum();
        match cost {
            Cost::Terms => (columns.len(), 0),
            Cost::TermsLiterals => (columns.len(), literals),
            Cost::Literals => (literals, 0),
        }
    }

    /// The cheapest irredundant covers, by trying every set of columns.
    fn brute_force(&self, cost: Cost) -> Vec<Vec<u32>> {
        let count = self.literals.len() as u32;
        let columns = |set: u32| (0..count).filter(|column| set >> column & 1 == 1).collect::<Vec<_>>();
        let covers: Vec<bool> = (0..1 << count).map(|set| self.is_cover(&columns(set))).collect();
        let irredundant = |&set: &u32| {
            covers[set as usize] && columns(set).iter().all(|column| !covers[(set ^ 1 << column) as usize])
        };
        let mut found: Vec<_> = (0..1 << count).filter(irredundant).map(columns).collect();
        let least = found.iter().map(|cover| self.price(cover, cost)).min();
        found.retain(|cover| Some(self.price(cover, cost)) == least);
        found.sort();
        found
    }
}

fn small_case() -> impl Strategy<Value = Case> {
    (1..11u32).prop_flat_map(|count| {
        let rows = prop::collection::vec(prop::collection::vec(0..count, 2..5), 0..24);
        (rows, prop::collection::vec(0..5u32, count as usize))
            .prop_map(|(rows, literals)| Case { rows, literals })
    })
}

properties! { 200 cases:
    #[test]
    fn small_charts_agree_with_brute_force(case in small_case()) {
        for cost in COSTS {
            let expected = case.brute_force(cost);
            let one = solve(&case.chart(), &case.literals, cost, Attempt::default(), &Budget::unlimited());
            prop_assert!(expected.contains(&one.columns));
            let lower_bound = case.price(&one.columns, cost).0;
            prop_assert_eq!(one.standing, Standing { proved: true, lower_bound, stop: None });

            let mut all = solve_all(&case.chart(), &case.literals, cost, 1000, &Budget::unlimited());
            prop_assert!(all.complete);
            prop_assert_eq!(&all.selections[0], &one.columns);
            all.selections.sort();
            prop_assert_eq!(all.selections, expected);
        }
    }
}

/// Too large for the search on machine words to settle, and with a known answer: disjoint copies of
/// random charts of that search's size, each solved by it alone, tied by rows that their optima cover.
fn tied_copies(cost: Cost, rng: &mut Rng) -> (Case, (usize, usize)) {
    const COLUMNS: u32 = 24;
    let (mut whole, mut optima) = (Case { rows: Vec::new(), literals: Vec::new() }, Vec::new());
    for first in (0..5).map(|copy| copy * COLUMNS) {
        let rows = (0..56).map(|_| (0..3).map(|_| rng.u32(..COLUMNS)).collect()).collect();
        let copy = Case { rows, literals: (0..COLUMNS).map(|_| rng.u32(2..6)).collect() };
        let optimum = tiny::lightest_cover(&weigh(&copy.chart(), &copy.literals, cost)).unwrap();
        optima.extend(optimum.iter().map(|column| first + column));
        whole.rows.extend(copy.rows.iter().map(|row| row.iter().map(|column| first + column).collect()));
        whole.literals.extend(copy.literals);
    }
    for _ in 0..40 {
        whole.rows.push(vec![
            optima[rng.usize(..optima.len())],
            rng.u32(..5 * COLUMNS),
            rng.u32(..5 * COLUMNS),
        ]);
    }
    let price = whole.price(&optima, cost);
    (whole, price)
}

/// The tree alone must reach the optimum from a goal that just allows it, and refute one just below.
#[test]
fn branch_and_cut_is_exact_at_a_known_optimum() {
    let (rng, budget) = (&mut Rng::with_seed(2), Budget::unlimited());
    for cost in COSTS.repeat(6) {
        let (case, (first, second)) = tied_copies(cost, rng);
        let (matrix, optimum) =
            (weigh(&case.chart(), &case.literals, cost), weight(first as u64, second as u64));
        let breaks_ties = cost == Cost::TermsLiterals;
        let mut has_cover = |allowance| {
            let mut open = vec![Node::new(Subproblem::whole(&matrix), Vec::new())];
            while let Some(node) = open.pop() {
                let expansion = node
                    .expand(Goal { allowance, breaks_ties }, search::solve_component, rng, &budget)
                    .unwrap();
                if let Some(cover) = expansion.cover {
                    return case.is_cover(&cover) && matrix.weight_of(&cover) <= allowance;
                }
                open.extend(expansion.children);
            }
            false
        };
        assert!(has_cover(optimum), "{cost:?}");
        assert!(!has_cover(optimum - if breaks_ties { 1 } else { weight(1, 0) }), "{cost:?}");
    }
}

#[test]
fn a_bound_is_never_above_a_known_optimum() {
    let rng = &mut Rng::with_seed(1);
    for cost in COSTS.repeat(4) {
        let (case, optimum) = tied_copies(cost, rng);
        for rounds in [Some(0), Some(2), Some(5), None] {
            let attempt = Attempt { start: None, rounds };
            let Selection { columns, standing } =
                solve(&case.chart(), &case.literals, cost, attempt, &Budget::unlimited());
            assert!(case.is_cover(&columns));
            assert!(standing.lower_bound <= optimum.0);
            assert!(standing.proved || rounds.is_some());
            assert!(!standing.proved || case.price(&columns, cost) == optimum);
        }
    }
}

const ANY_COVER: Goal = Goal { allowance: 1 << 50, breaks_ties: false };

/// Row `i` is covered by columns `i` and `i + 1`, all the way round.
fn ring(length: u32) -> Matrix {
    let rows = (0..length).map(|row| vec![row, (row + 1) % length]).collect();
    let case = Case { rows, literals: vec![1; length as usize] };
    weigh(&case.chart(), &case.literals, Cost::Terms)
}

fn relaxed(matrix: &Matrix) -> (Subproblem, f32) {
    let mut problem = Subproblem::whole(matrix);
    let estimates =
        [32, 64, 128, 256].map(|count| problem.relax(ANY_COVER, count, &Budget::unlimited()).unwrap());
    (problem, estimates[3])
}

#[test]
fn an_odd_ring_relaxes_to_halves_until_it_is_cut() {
    let budget = Budget::unlimited();
    for length in [3, 7, 9, 17] {
        let (mut problem, estimate) = relaxed(&ring(length));
        assert!((estimate - length as f32 / 2.0).abs() < 0.01, "{length}: {estimate}");
        problem.renew_cuts(&mut Rng::with_seed(0), &budget).unwrap();
        let estimates = [500; 3].map(|count| problem.relax(ANY_COVER, count, &budget).unwrap());
        assert!((estimates[2] - length.div_ceil(2) as f32).abs() < 0.01, "{length}: {estimates:?}");
    }
}

#[test]
fn each_lane_is_what_its_decision_gives_alone() {
    let (case, _) = tied_copies(Cost::Literals, &mut Rng::with_seed(3));
    let (matrix, budget) = (weigh(&case.chart(), &case.literals, Cost::Literals), Budget::unlimited());
    let (problem, _) = relaxed(&matrix);
    let relaxation = Relaxation::new(&problem.program, &matrix.weights, ANY_COVER, &problem.point);
    let decisions: Vec<_> = (0..16).map(|lane| Decision { column: 7 * lane, taken: lane % 2 == 1 }).collect();
    let together = relaxation.solve::<Wide>(&decisions, 30, &budget).unwrap();
    for (lane, &decision) in decisions.iter().enumerate() {
        let alone = relaxation.solve::<f32>(&[decision], 30, &budget).unwrap();
        let (expected, point) = (relaxation.point(&alone, 0), relaxation.point(&together, lane));
        assert_eq!(point.shares[decision.column as usize], f32::from(decision.taken));
        assert_eq!((point.shares, point.duals), (expected.shares, expected.duals));
        assert_eq!(together.estimates.lane(lane), alone.estimates);
    }
}

#[test]
fn sharpening_raises_a_rough_bound_but_not_past_the_optimum() {
    let (rng, mut gain) = (&mut Rng::with_seed(4), 0);
    for cost in [Cost::Terms, Cost::Literals].repeat(3) {
        let (case, (optimum, _)) = tied_copies(cost, rng);
        let mut problem = Subproblem::whole(&weigh(&case.chart(), &case.literals, cost));
        for _ in 0..5 {
            problem.relax(ANY_COVER, 5, &Budget::unlimited()).unwrap();
            let [plain, sharp] =
                [false, true].map(|sharp| problem.certificate(ANY_COVER, sharp).major_bound());
            assert!(plain <= sharp && sharp <= optimum as u64, "{plain}, {sharp}, {optimum}");
            gain += sharp - plain;
        }
    }
    assert!(gain > 0);
}

#[test]
fn annealing_alone_reaches_a_known_optimum_and_gives_nothing_that_is_no_better() {
    let (rng, budget) = (&mut Rng::with_seed(5), Budget::unlimited());
    for cost in [Cost::Terms, Cost::Literals] {
        let (case, (optimum, _)) = tied_copies(cost, rng);
        let matrix = weigh(&case.chart(), &case.literals, cost);
        let mut annealing = Annealing::new(&matrix, &relaxed(&matrix).0.point, rng.fork(), &budget).unwrap();
        let cover = annealing.run(u64::MAX, 40_000_000, &budget).unwrap();
        assert!(case.is_cover(&cover));
        assert_eq!(case.price(&cover, cost).0, optimum, "{cost:?}");
        assert_eq!(annealing.run(matrix.weight_of(&cover), 1_000_000, &budget), None);
    }
}

/// Enough rounds for the annealing and a tree to have started.
#[test]
fn a_long_search_comes_to_the_same_on_any_number_of_threads() {
    let rng = &mut Rng::with_seed(6);
    let rows = (0..900).map(|_| (0..5).map(|_| rng.u32(..700)).collect()).collect();
    let case = Case { rows, literals: vec![1; 700] };
    let attempt = Attempt { start: None, rounds: Some(15) };
    let [one, three] = [1, 3]
        .map(|threads| solve(&case.chart(), &case.literals, Cost::Terms, attempt, &on_threads(threads)));
    assert!(case.is_cover(&one.columns));
    assert_eq!(one.standing.stop, Some(Stop::Work));
    assert_eq!(one, three);
}
