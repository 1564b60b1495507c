//! A function that is laid out on a page: a truth table, a Karnaugh map, a PLA file or a design. The layout is told
//! from the content, never from a file's name.

mod clash;
mod karnaugh;
mod matrix;
mod names;
mod pla;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use table::{FilledTable, filled};

use super::hardware::design;
use super::hardware::machine::state_table;
use super::typed::add_dont_cares;
use super::{Problem, ReadOptions};
use crate::error::{Error, Result};
use crate::wording::sentence;

/// `None` if `source` has none of these layouts.
pub(super) fn read(source: &str, settings: &ReadOptions) -> Result<Option<Problem>> {
    let mut problem = if pla::is_pla(source) {
        pla::read(source, settings)?
    } else if let Some(language) = design::language(source) {
        return design::read(source, language, settings).map(Some);
    } else if wraps_a_list(source) {
        return Ok(None);
    } else if karnaugh::is_map(source) {
        karnaugh::read(source, settings)?
    } else if let Some(respelled) = table::respelled(source) {
        let respelled = respelled?;
        let layout = table::Layout::find(&respelled)
            .ok_or_else(|| Error::input("the table's cells cannot be told from its names"))?;
        table::read(layout, settings).map_err(Error::unplaced)?
    } else if let Some(column) = table::OutputColumn::find(source) {
        column.read(settings)?
    } else if let Some(layout) = table::Layout::find(source) {
        table::read(layout, settings)?
    } else {
        return Ok(None);
    };
    problem.notes.iter_mut().for_each(|note| *note = sentence(note));
    add_dont_cares(problem, settings).map(Some)
}

/// Whether `source`, which may be only the start of a text, has one of these layouts or is a state table.
pub(crate) fn is_table(source: &str) -> bool {
    is_for_machines(source)
        || !wraps_a_list(source)
            && (karnaugh::is_map(source)
                || table::respelled(source).is_some()
                || table::OutputColumn::find(source).is_some()
                || table::Layout::find(source).is_some()
                || state_table(source, false).is_some())
}

/// Whether a line ends in the middle of a list of rows, as `F = m(0, 2,` does. The lines of numbers that follow
/// look like a table.
fn wraps_a_list(source: &str) -> bool {
    const LINES: usize = 200;
    let is_in_list = |c: char| c.is_ascii_digit() || c.is_whitespace() || ",;-–".contains(c);
    source.lines().take(LINES).any(|line| {
        let before = line.trim_end_matches(is_in_list);
        let name = before.trim_end_matches(['(', '[', '{']);
        let last = || name.trim_end().rsplit([' ', '=', '+', '*', '·']).next().unwrap_or_default();
        let has_sign = || last().starts_with(['Σ', '∑', 'Π', '∏']);
        let is_head =
            || ["m", "d", "dc", "sum", "prod", "minterms", "maxterms"].contains(&&*last().to_lowercase());
        match before.len() - name.len() {
            0 => line.trim_end().ends_with(',') && has_sign(),
            1 => has_sign() || is_head() || last().starts_with('\\') && !before.ends_with('{'),
            _ => false,
        }
    })
}

/// Whether `source` is a PLA file or a design, which programs read.
pub(super) fn is_for_machines(source: &str) -> bool {
    pla::is_pla(source) || design::language(source).is_some()
}
