use super::*;
use crate::logic::netlist::GateKind::{self, *};
use crate::logic::{Cube, Literal, Op};
use crate::testing::*;

fn set(kinds: &[GateKind], fan_in: Option<usize>, free_complements: bool) -> GateSet {
    GateSet { kinds: kinds.to_vec(), fan_in, free_complements }
}

fn of_three(on: u8, dont_care: u8) -> Function {
    function_of_words(3, (on & !dont_care).into(), dont_care.into())
}

fn fewest(outputs: &[Function], set: &GateSet) -> Option<(usize, bool)> {
    let found = fewest_gates(outputs, set, Patience::Usual, &Budget::unlimited()).unwrap()?;
    Some((found.netlist.gates().len(), found.standing.proved))
}

/// Tries every circuit of three variables, with no pruning, and notes the least size at which each function appears.
struct BruteForce<'a> {
    set: &'a GateSet,
    wires: Vec<u8>,
    source_count: usize,
    sizes: [usize; 256],
}

impl BruteForce<'_> {
    /// Exact up to `most` gates, and otherwise one more than that.
    fn sizes(set: &GateSet, most: usize) -> [usize; 256] {
        let mut wires = vec![0xF0, 0xCC, 0xAA];
        wires.extend([0x0F, 0x33, 0x55].into_iter().filter(|_| set.free_complements));
        let mut search = BruteForce { set, source_count: wires.len(), wires, sizes: [most + 1; 256] };
        let mut is_known = [false; 256];
        for free in search.wires.clone().into_iter().chain([0, 0xFF]) {
            (search.sizes[usize::from(free)], is_known[usize::from(free)]) = (0, true);
        }
        search.grow(0, &[], is_known, most);
        search.sizes
    }

    /// The outputs of the gates whose last input is the wire at `last`.
    fn outputs(&self, last: usize, mut each: impl FnMut(u8)) {
        let own = self.wires[last];
        let mut gates = vec![(0, 1, [own; 3])];
        while let Some((next, count, [and, or, xor])) = gates.pop() {
            for &kind in &self.set.kinds {
                match (kind, count) {
                    (Not | Xor | Xnor, 1) => each(!own),
                    (And, _) => each(and),
                    (Nand, _) => each(!and),
                    (Or, _) => each(or),
                    (Nor, _) => each(!or),
                    (Xor, 2) => each(xor),
                    (Xnor, 2) => each(!xor),
                    _ => {}
                }
            }
            for at in (next..last).filter(|_| Some(count) != self.set.fan_in) {
                let wire = self.wires[at];
                gates.push((at + 1, count + 1, [and & wire, or | wire, xor ^ wire]));
            }
        }
    }

    fn grow(&mut self, first_new: usize, waiting: &[u8], mut is_known: [bool; 256], most: usize) {
        let (mut waiting, size) = (waiting.to_vec(), self.wires.len() - self.source_count + 1);
        for last in first_new..self.wires.len() {
            self.outputs(last, |value| {
                if !std::mem::replace(&mut is_known[usize::from(value)], true) {
                    waiting.push(value);
                }
            });
        }
        for (at, &value) in waiting.iter().enumerate() {
            self.sizes[usize::from(value)] = self.sizes[usize::from(value)].min(size);
            if size < most {
                self.wires.push(value);
                self.grow(self.wires.len() - 1, &waiting[at + 1..], is_known, most);
                self.wires.pop();
            }
        }
    }
}

#[test]
fn every_function_of_three_variables_takes_as_many_nands_as_brute_force_says() {
    let set = set(&[Nand], Some(2), false);
    // Nine gates are enough for nearly all, and a circuit of ten for the others is checked as any is.
    let sizes = BruteForce::sizes(&set, 9);
    for function in 0..=255 {
        assert_eq!(
            fewest(&[of_three(function, 0)], &set),
            Some((sizes[usize::from(function)], true)),
            "{function:08b}"
        );
    }
}

#[test]
fn other_gates_and_dont_cares_agree_with_brute_force() {
    let mut rng = fastrand::Rng::with_seed(7);
    for (set, most) in [
        (set(&[Nor], None, false), 6),
        (set(&[Nand], Some(3), false), 6),
        (set(&[Nor], Some(2), true), 6),
        (set(&[Not, And, Or], Some(2), false), 6),
        (set(&[And, Or], None, true), 4),
        (set(&[And, Xor], Some(2), false), 5),
        (set(&[Nand, Nor, Xnor], Some(3), false), 4),
        // For these the bound first rises with signs ignored.
        (set(&[And, Nand], Some(2), false), 6),
        (set(&[And, Or, Nand, Nor], Some(2), true), 4),
        (set(&[Or, Nor, Xor, Xnor], Some(2), false), 4),
    ] {
        let sizes = BruteForce::sizes(&set, most);
        for _ in 0..24 {
            let (on, dont_care) = (rng.u8(..), rng.u8(..) & rng.u8(..) & rng.u8(..));
            let fitting = (0..=255u8).filter(|function| (function ^ on) & !dont_care == 0);
            let least = fitting.map(|function| sizes[usize::from(function)]).min();
            let (size, proved) = fewest(&[of_three(on, dont_care)], &set).unwrap();
            assert_eq!((Some(size.min(most + 1)), proved), (least, true), "{set:?} {on:08b} {dont_care:08b}");
        }
    }
}

#[test]
fn six_gates_of_any_kind_are_proved_for_four_variables_with_little_work() {
    let set = set(&[And, Or, Nand, Nor, Xor, Xnor], Some(2), true);
    let (outputs, budget) = ([function_of_words(4, 22_982, 0)], Budget::unlimited());
    let specification = Specification::new(&[outputs[0].tables(&budget).unwrap()], true);
    let search = |size, signs| exact::search(&specification, &set, size, signs, 1 << 25, &budget).0;
    assert!(matches!(search(5, frontier::Signs::Ignored), exact::Outcome::TooFew));
    assert!(matches!(search(5, frontier::Signs::Kept), exact::Outcome::Unknown));
    assert_eq!(fewest(&outputs, &set), Some((6, true)));
}

#[test]
fn adders_share_their_gates() {
    let nand = set(&[Nand], Some(2), false);
    assert_eq!(fewest(&[of_three(0x3C, 0), of_three(0xC0, 0)], &nand), Some((5, true)));
    let full_adder = [of_three(0x96, 0), of_three(0xE8, 0)];
    assert_eq!(fewest(&full_adder, &nand), Some((9, true)));
    assert_eq!(fewest(&full_adder, &set(&[And, Or, Xor], Some(2), false)), Some((5, true)));
}

#[test]
fn constant_and_repeated_outputs_take_no_gate() {
    let outputs =
        [of_three(0, 0), of_three(0x3F, 0), of_three(0xF0, 0), of_three(0x3F, 0), of_three(0xFE, 1)];
    assert_eq!(fewest(&outputs, &set(&[Nand], Some(2), false)), Some((1, true)));
}

#[test]
fn gates_that_cannot_invert_make_only_monotone_functions() {
    let monotone = set(&[And, Or], Some(2), false);
    assert_eq!(fewest(&[of_three(0xE8, 0)], &monotone), Some((4, true)));
    assert_eq!(fewest(&[of_three(0x3C, 0)], &monotone), None);
}

#[test]
fn a_wide_function_gets_a_circuit_and_no_claim() {
    let parity = Expr::chain(Op::Xor, Var::all(24).map(Expr::Var));
    assert_eq!(
        fewest(&[Function::of_expr(parity, 24)], &set(&[Nor], Some(2), false)).map(|(_, proved)| proved),
        Some(false)
    );
}

#[test]
fn a_wide_formula_takes_no_more_gates_than_it_shows() {
    let stage = |lower: Expr, bit: usize| {
        let (a, not_b) = (var(2 * bit), !var(2 * bit + 1));
        Expr::or([Expr::and([a.clone(), not_b.clone()]), Expr::and([Expr::or([a, not_b]), lower])])
    };
    let greater = (1..7).fold(Expr::and([var(0), !var(1)]), stage);
    let (gates, _) =
        fewest(&[Function::of_expr(greater, 14)], &set(&[And, Or, Not], Some(2), false)).unwrap();
    assert!(gates <= 2 + 6 * 5, "{gates}");
}

/// Output `k` is input `k + select`, round the end: a shifter of `1 << selects` bits.
fn shifter(selects: usize) -> Vec<Function> {
    let (bits, width) = (1 << selects, selects + (1 << selects));
    let term = |output: usize, shift: usize| {
        let chosen = (0..selects).map(|bit| Literal::new(Var::new(bit), shift >> bit & 1 == 1));
        chosen.chain([Literal::new(Var::new(selects + (output + shift) % bits), true)]).collect::<Cube>()
    };
    let on = |output| RowSet::Cubes((0..bits).map(|shift| term(output, shift)).collect());
    (0..bits)
        .map(|output| Function { variable_count: width, on: on(output), dont_care: RowSet::empty() })
        .collect()
}

#[test]
fn a_wide_shifter_comes_near_its_four_stages_of_multiplexers() {
    let (gates, _) = fewest(&shifter(4), &set(&[Nand], Some(2), false)).unwrap();
    let by_stages = 4 * (16 * 3 + 1);
    assert!(gates <= by_stages * 5 / 4, "{gates}");
}

#[test]
fn a_large_search_that_is_stuck_does_better_by_starting_afresh() {
    let ones_in = |row: u64, bit: usize| row.count_ones() >> bit & 1 == 1;
    let count_bit = |bit| {
        RowSet::Cubes((0..128).filter(|&row| ones_in(row, bit)).map(|row| Cube::of_minterm(row, 7)).collect())
    };
    let counter =
        [0, 1, 2].map(|bit| Function { variable_count: 7, on: count_bit(bit), dont_care: RowSet::empty() });
    let (gates, _) = fewest(&counter, &set(&[Nand], Some(2), false)).unwrap();
    let by_full_adders = 4 * 9;
    assert!(gates <= by_full_adders * 5 / 4, "{gates}");
}

properties! { 40 cases:
    #[test]
    fn a_large_search_keeps_the_function_on_rows_and_on_cubes(
        seed: u64,
        width in prop::sample::select(vec![4, 9, 26]),
        kinds in prop::sample::select(vec![vec![Nand], vec![Nor], vec![And, Not], vec![And, Or, Not]]),
        fan_in in prop::option::of(2..4usize),
        free_complements: bool,
    ) {
        let (set, budget) = (set(&kinds, fan_in, free_complements), Budget::unlimited());
        let rng = &mut fastrand::Rng::with_seed(seed);
        let mut cubes = |count| {
            RowSet::Cubes((0..count).map(|_| random_cube(width, &['0', '1', '-', '-', '-'], rng)).collect())
        };
        let functions = [0, 2].map(|free| Function { variable_count: width, on: cubes(4), dont_care: cubes(free) });
        let covers = shared_cover(&functions, Cost::Terms, &budget).unwrap().covers;
        prop_assume!(covers.iter().all(|cover| cover.literal_count() > 0));
        let graph = large::search(&functions, &covers, Vec::new(), &set, &budget.for_steps(300_000)).unwrap();
        let variables = Vec::from_iter(Var::all(width));
        let network = mapping::map_graph(&graph, &variables, &set).unwrap();
        let netlist = network.to_netlist(&sources(&variables, &set), &set);
        prop_assert!(set.allows(&netlist) && netlist.computes(&functions, &budget).unwrap());
    }
}

properties! { 60 cases:
    #[test]
    fn mapping_and_annealing_keep_the_function(
        exprs in prop::collection::vec(arbitrary_expr(7), 1..3),
        kinds in prop::sample::subsequence(GateKind::ALL.to_vec(), 1..4),
        fan_in in prop::option::of(2..4usize),
        free_complements: bool,
    ) {
        let (set, budget) = (set(&kinds, fan_in, free_complements), Budget::unlimited());
        let functions: Vec<Function> = exprs.iter().map(|expr| Function::of_expr(expr.clone(), 7)).collect();
        let tables: Vec<_> = functions.iter().map(|function| function.tables(&budget).unwrap()).collect();
        let specification = Specification::new(&tables, free_complements);
        let variables = &specification.variables;
        if let Some(start) = mapping::map(&Vec::from_iter(&exprs), variables, &set).filter(|_| !variables.is_empty()) {
            let end = annealing::anneal(&start, &specification, &set, 1 << 18, &mut fastrand::Rng::with_seed(1), &budget);
            for network in [start, end] {
                let netlist = network.to_netlist(&sources(variables, &set), &set);
                prop_assert!(set.allows(&netlist) && netlist.computes(&functions, &budget).unwrap());
            }
        }
    }
}
