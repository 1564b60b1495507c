//! The cases on which a circuit is tried: the rows of its table, or for a wide function cubes of rows.
//!
//! On a cube a wire is 1, 0 or unknown. A circuit that gives the right value on each cube, unknowns and all,
//! is right on every row, so some thousand cubes stand in for a table of any size, with no guess.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::budget::{Budget, Stop};
use crate::logic::{Cover, Cube, Expr, Function, Literal, TruthTable, Var};
use crate::minimize::cubes::{Border, Listing, Term};
use crate::minimize::synthesis::graph::Edge;

const MOST_CUBES: usize = 1 << 16;

pub(super) struct Cases {
    /// Whether each case is one row, so that no wire is ever unknown.
    pub are_rows: bool,
    /// For the constant and each variable, and their complements, a bit for each case where it is surely 1.
    pub sources: Vec<Vec<u64>>,
    /// For each output, the cases where it must be 1, and where 0.
    pub targets: Vec<[Vec<u64>; 2]>,
}

/// The ones and the zeros of each output. No factored form of either is unknown on any of these cubes.
pub(super) struct Sides<'a> {
    width: usize,
    ones: &'a [Cover],
    pub zeros: Vec<Cover>,
}

impl<'a> Sides<'a> {
    pub fn new(outputs: &[Function], ones: &'a [Cover], budget: &Budget) -> Result<Self, Stop> {
        let (width, mut count) =
            (outputs[0].variable_count, ones.iter().map(Cover::term_count).sum::<usize>());
        let zeros = |output| match Listing::new(output, width, budget)?.border {
            Border::Zeros(zeros) if count + zeros.len() <= MOST_CUBES => {
                count += zeros.len();
                Ok(zeros.iter().map(Term::to_cube).collect())
            }
            _ => Err(Stop::Memory),
        };
        Ok(Self { width, ones, zeros: outputs.iter().map(zeros).collect::<Result<_, _>>()? })
    }

    /// For each output its ones and its zeros, halved by the variables that it has most in both polarities, as long
    /// as that leaves at most `most` cubes.
    fn halved(&self, most: usize) -> Vec<[Vec<Cube>; 2]> {
        let halve = |(ones, zeros): (&Cover, &Cover)| {
            let mut uses = vec![[0; 2]; self.width];
            for literal in ones.cubes().iter().flat_map(Cube::literals) {
                uses[literal.var.index()][usize::from(literal.positive)] += 1;
            }
            let mut order = Vec::from_iter(Var::all(self.width).filter(|var| uses[var.index()] != [0, 0]));
            order.sort_by_key(|var| uses[var.index()].into_iter().min());
            let mut sides = [ones, zeros].map(|side| side.cubes().to_vec());
            while let Some(var) = order.pop()
                && 2 * (sides[0].len() + sides[1].len()) <= most / self.ones.len()
            {
                sides = sides.map(|side| side.iter().flat_map(|cube| halves(cube, var)).collect());
            }
            sides
        };
        self.ones.iter().zip(&self.zeros).map(halve).collect()
    }
}

fn halves(cube: &Cube, var: Var) -> impl Iterator<Item = Cube> {
    let values = [false, true].into_iter().filter(move |&value| cube.polarity(var) != Some(!value));
    values.map(move |value| cube.literals().chain([Literal::new(var, value)]).collect())
}

impl Cases {
    pub fn rows(outputs: &[Function], budget: &Budget) -> Result<Self, Stop> {
        let width = outputs[0].variable_count;
        let words = |table: TruthTable| table.words().to_vec();
        let mut sources = Vec::new();
        for source in std::iter::once(Expr::Const(true)).chain(Var::all(width).map(Expr::Var)) {
            let table = TruthTable::of_expr(&source, width, budget)?;
            sources.extend([table.clone(), table.complement()].map(words));
        }
        let target = |output: &Function| output.tables(budget).map(|it| [it.on.clone(), it.off()].map(words));
        Ok(Self { are_rows: true, sources, targets: outputs.iter().map(target).collect::<Result<_, _>>()? })
    }

    /// The cubes of `sides`, or up to `fine` smaller ones.
    pub fn cubes(sides: &Sides, fine: usize, budget: &Budget) -> Result<Self, Stop> {
        let (width, mut cubes) = (sides.width, IndexSet::<Cube, FxBuildHasher>::default());
        let mut numbered =
            |side: Vec<Cube>| Vec::from_iter(side.into_iter().map(|it| cubes.insert_full(it).0));
        let sides = Vec::from_iter(sides.halved(fine).into_iter().map(|own| own.map(&mut numbered)));
        budget.allow_memory((width + sides.len()).saturating_mul(cubes.len()))?;
        let empty = vec![0u64; cubes.len().div_ceil(64)];
        let mark = |column: &mut Vec<u64>, case: usize| column[case / 64] |= 1 << (case % 64);
        let mut sources = vec![empty.clone(); 2 * (1 + width)];
        for (case, cube) in cubes.iter().enumerate() {
            for edge in cube.literals().map(Edge::of_literal).chain([Edge::ONE]) {
                mark(&mut sources[edge.index()], case);
            }
        }
        let column = |cases: Vec<usize>| {
            let mut column = empty.clone();
            cases.into_iter().for_each(|case| mark(&mut column, case));
            column
        };
        Ok(Self { are_rows: false, sources, targets: sides.into_iter().map(|own| own.map(column)).collect() })
    }

    pub fn word_count(&self) -> usize {
        self.sources[0].len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::RowSet;
    use crate::testing::{assert_covered, random_cube};

    #[test]
    fn finer_cubes_hold_the_same_rows_and_keep_to_their_number() {
        let (rng, budget) = (&mut fastrand::Rng::with_seed(1), Budget::unlimited());
        let ones = [Cover::from_iter((0..6).map(|_| random_cube(14, &['0', '1', '-', '-', '-'], rng)))];
        let output =
            Function { variable_count: 14, on: RowSet::Cubes(ones[0].clone()), dont_care: RowSet::empty() };
        let sides = Sides::new(std::slice::from_ref(&output), &ones, &budget).unwrap();
        let fine = sides.halved(1000).remove(0).map(Cover::from_iter);
        assert_covered(&[output.clone(), output.complement()], &fine);
        assert!((501..=1000).contains(&(fine[0].term_count() + fine[1].term_count())));
    }
}
