//! A weighted covering problem, indexed both ways. Every list is sorted, and no row is empty.

use super::lists::Lists;

/// Two costs in one number: the major one in the high half, and in the low half the minor one, which
/// breaks ties. Weights add and compare as plain numbers.
pub(super) type Weight = u64;

pub(super) fn weight(major: u64, minor: u64) -> Weight {
    major << 32 | minor
}

pub(super) fn major(weight: Weight) -> u64 {
    weight >> 32
}

pub(super) fn minor(weight: Weight) -> u64 {
    weight & u64::from(u32::MAX)
}

/// At least 1.
pub(super) fn mean_major(weights: &[Weight]) -> f32 {
    (weights.iter().map(|&weight| major(weight)).sum::<u64>() as f32 / weights.len() as f32).max(1.0)
}

#[derive(Clone, Debug)]
pub(super) struct Matrix {
    /// For each row, the columns that cover it.
    pub rows: Lists,
    /// For each column, the rows that it covers.
    pub columns: Lists,
    pub weights: Vec<Weight>,
}

/// Some of a matrix's rows and columns, numbered afresh in the same order.
#[derive(Clone, Debug)]
pub(super) struct Part {
    pub matrix: Matrix,
    /// For each column, its number in the whole.
    pub origins: Vec<u32>,
}

impl Matrix {
    pub fn new(rows: Lists, weights: Vec<Weight>) -> Self {
        Self { columns: rows.transposed(weights.len()), rows, weights }
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub fn column_count(&self) -> usize {
        self.columns.len()
    }

    pub fn weight_of(&self, columns: &[u32]) -> Weight {
        columns.iter().map(|&column| self.weights[column as usize]).sum()
    }

    /// How many of `columns` cover each row.
    pub fn coverage(&self, columns: &[u32]) -> Vec<u32> {
        let mut coverage = vec![0; self.row_count()];
        for &row in columns.iter().flat_map(|&column| &self.columns[column]) {
            coverage[row as usize] += 1;
        }
        coverage
    }

    /// Drops from `cover` the columns that the others make needless, heaviest first.
    pub fn irredundant(&self, mut cover: Vec<u32>) -> Vec<u32> {
        let mut coverage = self.coverage(&cover);
        cover.sort_unstable_by_key(|&column| (std::cmp::Reverse(self.weights[column as usize]), column));
        cover.retain(|&column| {
            let rows = &self.columns[column];
            let needed = rows.iter().any(|&row| coverage[row as usize] == 1);
            if !needed {
                rows.iter().for_each(|&row| coverage[row as usize] -= 1);
            }
            needed
        });
        cover.sort_unstable();
        cover
    }
}

impl Part {
    /// Its own columns among the sorted `columns` of the whole.
    pub fn restrict(&self, columns: &[u32]) -> Vec<u32> {
        let numbered = (0..).zip(&self.origins);
        numbered
            .filter(|(_, origin)| columns.binary_search(origin).is_ok())
            .map(|(column, _)| column)
            .collect()
    }

    pub fn without_minor_weights(mut self) -> Self {
        self.matrix.weights.iter_mut().for_each(|weight| *weight -= minor(*weight));
        self
    }

    /// The numbers that `columns` have in the whole.
    pub fn lift(&self, columns: &[u32]) -> impl Iterator<Item = u32> {
        columns.iter().map(|&column| self.origins[column as usize])
    }
}
