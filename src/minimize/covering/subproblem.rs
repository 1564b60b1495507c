//! What is left of a core once some columns are decided, with its cuts and the last solution of its
//! relaxation.

use fastrand::Rng;

use super::certificate::Certificate;
use super::cuts;
use super::goal::Goal;
use super::greedy::greedy_cover;
use super::matrix::{Matrix, Part, Weight, major};
use super::program::{Cut, Point, Program};
use super::relaxation::Relaxation;
use crate::budget::{Budget, Stop};

#[derive(Clone)]
pub(super) struct Subproblem {
    /// Its origins are columns of the core.
    pub part: Part,
    /// The columns of the core that are in the cover already.
    pub taken: Vec<u32>,
    pub spent: Weight,
    pub program: Program,
    pub point: Point,
    /// For each column, what branching on it gained, for its doubt, when it was last tried; NaN if it never was.
    pub pseudocosts: Vec<f32>,
}

impl Subproblem {
    pub fn whole(core: &Matrix) -> Self {
        Self {
            part: Part { matrix: core.clone(), origins: (0..core.column_count() as u32).collect() },
            taken: Vec::new(),
            spent: 0,
            program: Program::new(core, &[]),
            point: Point::origin(core),
            pseudocosts: vec![f32::NAN; core.column_count()],
        }
    }

    /// What is left when `taken` are in the cover and only `rest`, made of `rows`, is open. It starts from `point`.
    pub fn narrowed(&self, taken: &[u32], rest: Part, rows: &[u32], point: &Point) -> Self {
        let mut numbers = vec![None; self.matrix().column_count()];
        (0..).zip(&rest.origins).for_each(|(number, &column)| numbers[column as usize] = Some(number));
        let mut demands = self.program.demands.clone();
        for &row in taken.iter().flat_map(|&column| &self.program.columns[column]) {
            demands[row as usize] = demands[row as usize].saturating_sub(1);
        }
        let (mut cuts, mut duals) = (Vec::new(), pick(&point.duals, rows));
        // A cut that demands 1 says no more than some row does.
        for row in self.program.cuts().filter(|&row| demands[row as usize] > 1) {
            let open: Vec<u32> =
                self.program.rows[row].iter().filter_map(|&column| numbers[column as usize]).collect();
            cuts.push(Cut::tightened(&open, demands[row as usize]));
            duals.push(point.duals[row as usize]);
        }
        Self {
            taken: self.lift(taken),
            spent: self.spent + self.matrix().weight_of(taken),
            program: Program::new(&rest.matrix, &cuts),
            point: Point {
                shares: pick(&point.shares, &rest.origins),
                duals,
                exchange_rate: point.exchange_rate,
            },
            pseudocosts: pick(&self.pseudocosts, &rest.origins),
            part: Part { origins: pick(&self.part.origins, &rest.origins), matrix: rest.matrix },
        }
    }

    pub fn matrix(&self) -> &Matrix {
        &self.part.matrix
    }

    /// The columns of the core that are taken, with these of its own.
    pub fn lift(&self, columns: &[u32]) -> Vec<u32> {
        self.taken.iter().copied().chain(self.part.lift(columns)).collect()
    }

    /// About the work of one iteration of the relaxation.
    pub fn size(&self) -> usize {
        self.program.rows.entry_count() + 2 * (self.program.rows.len() + self.program.columns.len())
    }

    /// Improves the point. Gives an estimate of the relaxation's optimum.
    pub fn relax(&mut self, goal: Goal, iterations: usize, budget: &Budget) -> Result<f32, Stop> {
        let relaxation = Relaxation::new(&self.program, &self.part.matrix.weights, goal, &self.point);
        let points = relaxation.solve::<f32>(&[], iterations, budget)?;
        self.point = relaxation.point(&points, 0);
        Ok(points.estimates)
    }

    /// What the point proves. One that `is_sharpened` is nearer the estimate, and takes several times as long.
    pub fn certificate(&self, goal: Goal, is_sharpened: bool) -> Certificate {
        let ascents = if is_sharpened { 6 } else { 0 };
        Certificate::new(&self.program, &self.matrix().weights, goal, &self.point, ascents)
    }

    /// Replaces the cuts that pay nothing by ones that the point violates.
    pub fn renew_cuts(&mut self, rng: &mut Rng, budget: &Budget) -> Result<(), Stop> {
        let row_count = self.matrix().row_count();
        let new = cuts::separate(&self.program, &self.point.shares, 4 + row_count / 8, rng, budget)?;
        let paying: Vec<u32> =
            self.program.cuts().filter(|&row| self.point.duals[row as usize] > 0.002).collect();
        let paid = pick(&self.point.duals, &paying);
        self.point.duals.splice(row_count.., paid.into_iter().chain(new.iter().map(|_| 0.0)));
        let cuts: Vec<Cut> = paying.iter().map(|&row| self.program.cut(row)).chain(new).collect();
        self.program = Program::new(self.matrix(), &cuts);
        Ok(())
    }

    /// For each column, one price for its terms and literals, at the rate that the relaxation found.
    pub fn prices(&self, goal: Goal) -> Vec<f32> {
        let price = |&weight: &Weight| {
            (major(weight) as f32 + self.point.exchange_rate.max(0.05) * goal.excess(weight)).max(0.1)
        };
        self.matrix().weights.iter().map(price).collect()
    }

    /// A cover near the point.
    pub fn rounded(&self, budget: &Budget) -> Vec<u32> {
        greedy_cover(self.matrix(), self.point.mostly_taken(), budget)
    }
}

fn pick<T: Copy>(values: &[T], places: &[u32]) -> Vec<T> {
    places.iter().map(|&place| values[place as usize]).collect()
}
