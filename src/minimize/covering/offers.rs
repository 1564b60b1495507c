//! For each row, the columns that annealing may cover it with, laid out so that all are valued in one pass.

use std::cmp::Reverse;
use std::ops::Range;

use super::bands::BAND;
use super::matrix::Matrix;

/// The most columns on offer for one row.
const MOST_OFFERS: usize = 64;

/// Stands for a column in a band that has too few.
pub(super) const NO_COLUMN: u32 = u32::MAX;

/// Some columns of one row, side by side.
pub(super) struct Band {
    pub columns: [u32; BAND],
    pub prices: [f32; BAND],
    entries: Range<u32>,
}

pub(super) struct Offers {
    /// For each row, where its bands begin.
    starts: Vec<u32>,
    bands: Vec<Band>,
    /// The other rows of each band's columns, padded with the number of rows.
    entries: Vec<[u32; BAND]>,
}

impl Offers {
    /// About the most bytes that those of `matrix` take.
    pub fn memory(matrix: &Matrix) -> usize {
        let of_column = |rows: &[u32]| rows.len().saturating_mul(6 * rows.len() + 16);
        matrix.columns.iter().map(of_column).fold(0, usize::saturating_add)
    }

    /// The columns that have a loss of at most `tolerance`, and as many more as fill each row's last band.
    pub fn new(matrix: &Matrix, losses: &[f32], tolerance: f32) -> Self {
        let mut offers = Self { starts: vec![0], bands: Vec::new(), entries: Vec::new() };
        for (row, columns) in (0..).zip(matrix.rows.iter()) {
            let mut columns = columns.to_vec();
            columns.sort_by_key(|&column| losses[column as usize].max(0.0).to_bits());
            let count = columns.partition_point(|&column| losses[column as usize] <= tolerance);
            columns.truncate(count.next_multiple_of(BAND).clamp(BAND, MOST_OFFERS));
            columns.sort_by_key(|&column| Reverse(matrix.columns[column].len() as u32));
            columns.chunks(BAND).for_each(|columns| offers.add_band(matrix, row, columns));
            offers.starts.push(offers.bands.len() as u32);
        }
        offers
    }

    /// The longest of `columns` is the first.
    fn add_band(&mut self, matrix: &Matrix, row: u32, columns: &[u32]) {
        let first = self.entries.len();
        self.entries.resize(first + matrix.columns[columns[0]].len() - 1, [matrix.row_count() as u32; BAND]);
        for (at, &column) in columns.iter().enumerate() {
            let others = matrix.columns[column].iter().filter(|&&other| other != row);
            self.entries[first..].iter_mut().zip(others).for_each(|(entry, &other)| entry[at] = other);
        }
        self.bands.push(Band {
            columns: std::array::from_fn(|at| columns.get(at).copied().unwrap_or(NO_COLUMN)),
            prices: [f32::INFINITY; BAND],
            entries: first as u32..self.entries.len() as u32,
        });
    }

    /// Gives the work that it took.
    pub fn set_prices(&mut self, prices: &[f32]) -> usize {
        for band in &mut self.bands {
            band.prices =
                band.columns.map(|column| prices.get(column as usize).copied().unwrap_or(f32::INFINITY));
        }
        self.bands.len() * BAND
    }

    #[inline(always)]
    pub fn of_row(&self, row: u32) -> &[Band] {
        &self.bands[self.starts[row as usize] as usize..self.starts[row as usize + 1] as usize]
    }

    #[inline(always)]
    pub fn other_rows(&self, band: &Band) -> &[[u32; BAND]] {
        &self.entries[band.entries.start as usize..band.entries.end as usize]
    }
}
