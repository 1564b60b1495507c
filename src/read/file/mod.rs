//! A file's bytes in, a problem out. The format is told from the content, never from a name.

mod clash;
mod design;
mod encoding;
mod expressions;
mod karnaugh;
mod lines;
mod matrix;
mod names;
mod pla;
mod sheet;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use encoding::decode;
pub(crate) use expressions::{is_equations, is_list_on_two_lines};

use super::typed::{Excerpt, Purpose, add_dont_cares};
use super::{Settings, Statement};
use crate::error::{Error, Result};
use crate::wording::sentence;

/// Reads a Berkeley PLA file, a design, a Karnaugh map, a truth table or a list of expressions.
pub(crate) fn file(bytes: &[u8], settings: &Settings, purpose: Purpose) -> Result<Statement> {
    let source = decode(bytes)?;
    let mut problem = if pla::is_pla(&source) {
        pla::read(&source, settings)?
    } else if let Some(language) = design::language(&source) {
        return design::read(&source, language, settings).map(Statement::Problem);
    } else if karnaugh::is_map(&source) {
        karnaugh::read(&source, settings)?
    } else if let Some(respelled) = table::respelled(&source) {
        let respelled = respelled?;
        let layout = table::Layout::find(&respelled)
            .ok_or_else(|| Error::input("the table's cells cannot be told from its names"))?;
        table::read(layout, settings).map_err(Error::unplaced)?
    } else if let Some(column) = table::OutputColumn::find(&source) {
        column.read(settings)?
    } else if let Some(layout) = table::Layout::find(&source) {
        table::read(layout, settings)?
    } else {
        return expressions::read(&source, settings, purpose);
    };
    problem.notes.iter_mut().for_each(|note| *note = sentence(note));
    add_dont_cares(problem, settings).map(Statement::Problem)
}

/// Whether `source`, which may be only the start of a text, is one whole: a table, a map, a PLA file or a design.
pub(crate) fn is_table(source: &str) -> bool {
    pla::is_pla(source)
        || design::language(source).is_some()
        || karnaugh::is_map(source)
        || table::respelled(source).is_some()
        || table::OutputColumn::find(source).is_some()
        || table::Layout::find(source).is_some()
}

/// The exercises of a sheet, numbered or not, without their numbers. `None` for any other file.
pub(crate) fn unrelated_lines(source: &str) -> Option<Vec<Excerpt<'_>>> {
    if is_table(source) { None } else { sheet::exercises(source) }
}

/// The same for checking, where a list of expressions is a derivation and only claims make a sheet.
pub(crate) fn unrelated_claims(source: &str) -> Option<Vec<Excerpt<'_>>> {
    unrelated_lines(source).filter(|exercises| sheet::are_claims(exercises))
}
