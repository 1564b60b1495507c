//! The steps of the relaxation, after Pock and Chambolle (2011). Each variable has a mobility, and its step is
//! that over the sum of its neighbours'. Any mobilities converge. Those of the variables that start at 0, and
//! mostly stay there, are low, which leaves longer steps for the others.

use super::bands::{BAND, Bands, Order, each_sum};
use super::program::{Point, Program};

/// The mobility of a dual beside that of a share, for each unit of the mean price.
const BALANCE: f32 = 0.4;

pub(super) struct Mobilities {
    columns: Vec<[f32; BAND]>,
    rows: Vec<[f32; BAND]>,
    exchange_rate: f32,
}

impl Mobilities {
    pub fn new(program: &Program, mean_price: f32, start: &Point, by_column: &Order, by_row: &Order) -> Self {
        let rising = |least: f32, value: f32| least + (1.0 - least) * (10.0 * value).clamp(0.0, 1.0);
        let of_row = |row: usize| match row < program.first_cut {
            true => rising(0.55, start.duals[row] / mean_price),
            false => 0.6 / (program.demands[row] as f32).sqrt(),
        };
        Self {
            columns: by_column.arrange(|column| rising(0.3, start.shares[column])),
            rows: by_row.arrange(|row| BALANCE * mean_price * of_row(row)),
            exchange_rate: BALANCE * mean_price * 0.2,
        }
    }

    pub fn column_steps(&self, columns: &Bands, excesses: &[[f32; BAND]]) -> Vec<[f32; BAND]> {
        steps(columns, &self.columns, &self.rows, |band, at| self.exchange_rate * excesses[band][at].abs())
    }

    pub fn row_steps(&self, rows: &Bands) -> Vec<[f32; BAND]> {
        steps(rows, &self.rows, &self.columns, |_, _| 0.0)
    }

    pub fn rate_step(&self, excesses: &[[f32; BAND]]) -> f32 {
        let columns = self.columns.as_flattened().iter().zip(excesses.as_flattened());
        self.exchange_rate / columns.map(|(mobility, excess)| mobility * excess.abs()).sum::<f32>().max(1.0)
    }
}

/// `further` adds to the sum of the neighbours. Padding has none, and does not move.
fn steps(
    neighbours: &Bands,
    own: &[[f32; BAND]],
    others: &[[f32; BAND]],
    further: impl Fn(usize, usize) -> f32,
) -> Vec<[f32; BAND]> {
    let mut steps = own.to_vec();
    for (index, (band, steps)) in neighbours.iter().zip(&mut steps).enumerate() {
        each_sum(band, others, |at, sum| steps[at] /= (sum + further(index, at)).max(f32::MIN_POSITIVE));
    }
    steps
}
