//! Zero-half cuts (Caprara and Fischetti, 1996). Add up some rows whose demands have an odd sum, halve,
//! and round up: three rows `a+b`, `b+c`, `a+c` give `a+b+c >= 2`.
//!
//! Floats only choose the rows; the cut is derived from them in integers, so it holds for every cover.

use fastrand::Rng;

use super::elimination::Elimination;
use super::program::{Cut, Program, total};
use crate::budget::{Budget, Stop};

/// A program with more rows is never proved, and its time is better spent on finding covers.
const MOST_ROWS: usize = 1 << 14;
const BYTES_A_ROW: usize = 1024;

/// Up to `most` cuts that `shares` violates, the deepest first.
pub(super) fn separate(
    program: &Program,
    shares: &[f32],
    most: usize,
    rng: &mut Rng,
    budget: &Budget,
) -> Result<Vec<Cut>, Stop> {
    let row_count = program.rows.len();
    if row_count > MOST_ROWS || budget.allow_memory(row_count * BYTES_A_ROW).is_err() {
        return Ok(Vec::new());
    }
    let mut cuts: Vec<(f32, Cut)> = (Elimination::new(program, shares, rng).odd_sums(budget)?.iter())
        .map(|rows| halved_sum(program, rows))
        .map(|cut| (depth(&cut, shares), cut))
        .filter(|(depth, _)| *depth > 0.012)
        .collect();
    cuts.sort_by(|(one, _), (other, _)| other.total_cmp(one));
    // Cuts that lie in the same columns do much the same work.
    let mut uses = vec![0u32; shares.len()];
    let is_novel = |cut: &Cut| {
        let used: f32 =
            cut.columns.iter().map(|&column| shares[column as usize] * uses[column as usize] as f32).sum();
        let novel = used <= total(&cut.columns, shares);
        cut.columns.iter().for_each(|&column| uses[column as usize] += u32::from(novel));
        novel
    };
    Ok(cuts.into_iter().map(|(_, cut)| cut).filter(is_novel).take(most).collect())
}

/// The distance by which `shares` falls short of `cut`.
fn depth(cut: &Cut, shares: &[f32]) -> f32 {
    let square: usize = cut.columns.chunk_by(|one, other| one == other).map(|run| run.len().pow(2)).sum();
    (cut.demand as f32 - total(&cut.columns, shares)) / (square.max(1) as f32).sqrt()
}

fn halved_sum(program: &Program, rows: &[u32]) -> Cut {
    let mut all: Vec<u32> = rows.iter().flat_map(|&row| &program.rows[row]).copied().collect();
    all.sort_unstable();
    let halves = all.chunk_by(|one, other| one == other).flat_map(|run| &run[..run.len().div_ceil(2)]);
    let demand: u32 = rows.iter().map(|&row| program.demands[row as usize]).sum();
    Cut::tightened(&halves.copied().collect::<Vec<_>>(), demand.div_ceil(2))
}
