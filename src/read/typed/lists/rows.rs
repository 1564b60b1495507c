//! The rows that a list names, and the function that they make once the variables are known.

use crate::error::{Error, Result};
use crate::logic::{Cover, Cube, Function, Literal, Minterm, RowSet, TruthTable, Var};
use crate::read::dialects::glyphs::plain;
use crate::read::limits::MAX_LISTED_ROWS;
use crate::read::notes::Notes;
use crate::read::typed::lexing::token::Token;
use crate::read::typed::scanning::passage::Passage;
use crate::read::wording::quoted;
use crate::wording::counted;

#[derive(Clone, Copy)]
struct Stretch {
    first: Minterm,
    last: Minterm,
    token: Token,
}

#[derive(Clone, Default)]
pub(crate) struct Rows(Vec<Stretch>);

impl Rows {
    /// Adds the rows from the number `first` to the number `last`, which were typed as `token`.
    pub fn add(&mut self, passage: &Passage, token: Token, first: &str, last: &str) -> Result<()> {
        let too_much = |message: String| Error::limit(message).at(passage.source, token.span());
        let disguised = |digits: &str| match plain(digits) {
            digits if !digits.is_ascii() => {
                Err(passage.error(token, "write the number of a row with the digits 0 to 9"))
            }
            digits => digits.parse::<Minterm>().map_err(|_| {
                too_much(format!("{} is too large: a row's number has at most 64 bits", quoted(&digits)))
            }),
        };
        let number = |digits: &str| digits.parse().or_else(|_| disguised(digits));
        let row = number(first)?;
        let (first, last) = (row, if std::ptr::eq(first, last) { row } else { number(last)? });
        if first > last {
            return Err(passage.error(token, format!("the range {} runs backwards", passage.show(token))));
        } else if last - first >= MAX_LISTED_ROWS {
            return Err(too_much(format!("a range has at most {MAX_LISTED_ROWS} rows")));
        }
        self.0.push(Stretch { first, last, token });
        Ok(())
    }

    pub fn add_row(&mut self, row: Minterm, token: Token) {
        self.0.push(Stretch { first: row, last: row, token });
    }

    pub fn extend(&mut self, other: Rows) {
        if self.is_empty() { *self = other } else { self.0.extend(other.0) }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The first and last rows of each, in order, with those that overlap or touch joined.
    fn merged(&self) -> Vec<[Minterm; 2]> {
        let mut sorted = Vec::from_iter(self.0.iter().map(|stretch| [stretch.first, stretch.last]));
        sorted.sort_unstable_by_key(|&[first, _]| first);
        sorted.dedup_by(|[first, last], [_, end]| {
            let joins = *first <= end.saturating_add(1);
            *end = if joins { *last.max(end) } else { *end };
            joins
        });
        sorted
    }

    /// The lowest row of the first of these stretches that `other` has too.
    fn shared_with(&self, other: &Rows) -> Option<(Minterm, Token)> {
        let others = other.merged();
        self.0.iter().find_map(|own| {
            let &[next, _] = others.get(others.partition_point(|&[_, last]| last < own.first))?;
            (next <= own.last).then_some((next.max(own.first), own.token))
        })
    }

    /// `columns` are the variables that a row's bits stand for, the most significant first.
    fn to_set(&self, columns: &[Var], variable_count: usize) -> RowSet {
        let stretches = self.merged();
        let is_whole_row = columns.iter().copied().eq(Var::all(variable_count));
        let is_dense = variable_count <= 16
            || (variable_count <= TruthTable::MAX_VARIABLES && stretches.len() > 1 << (variable_count - 10));
        if is_whole_row && is_dense {
            let rows = stretches.iter().flat_map(|&[first, last]| first..=last);
            return RowSet::Table(TruthTable::from_minterms(variable_count, rows));
        }
        RowSet::Cubes(stretches.iter().flat_map(|&stretch| blocks(stretch, columns)).collect::<Cover>())
    }
}

/// The aligned blocks that a stretch of rows is made of.
fn blocks([first, last]: [Minterm; 2], columns: &[Var]) -> impl Iterator<Item = Cube> {
    let (mut next, end) = (u128::from(first), u128::from(last) + 1);
    std::iter::from_fn(move || {
        let free_bits = next.trailing_zeros().min(end.checked_sub(next)?.checked_ilog2()?) as usize;
        let bound = columns.iter().rev().enumerate().skip(free_bits);
        let cube = bound.map(|(bit, &var)| Literal::new(var, bit < 64 && next >> bit & 1 == 1)).collect();
        next += 1 << free_bits;
        Some(cube)
    })
}

#[derive(Clone, Default)]
pub(crate) struct List {
    pub is_maxterms: bool,
    pub rows: Rows,
    pub dont_cares: Rows,
    /// The number of variables, if it was given as a whole column.
    pub exact_width: Option<usize>,
    /// The `d` of a `d = …` that was taken for the don't-cares, and might be an output.
    pub doubtful_heading: Option<Token>,
}

impl List {
    fn stretches(&self) -> impl Iterator<Item = &Stretch> + Clone {
        self.rows.0.iter().chain(&self.dont_cares.0)
    }

    /// The fewest variables that hold every row.
    pub fn width(&self) -> usize {
        self.exact_width.or(self.stretches().map(|stretch| bits(stretch.last)).max()).unwrap_or(1)
    }

    /// Rows written in binary would be taken for large decimal numbers.
    pub fn refuse_binary(&self, passage: &Passage, notes: &mut Notes) -> Result<()> {
        let mut texts = self.stretches().map(|stretch| (stretch.token, stretch.token.text(passage.source)));
        let Some((_, first)) = texts.clone().next() else { return Ok(()) };
        if first.len() < 2
            || !texts.clone().all(|(_, text)| {
                text.len() == first.len() && text.bytes().all(|digit| b"01".contains(&digit))
            })
        {
            return Ok(());
        }
        if let Some((token, text)) = texts.find(|(_, text)| text.starts_with('0')) {
            let message = format!(
                "{} could be a row in binary or in decimal, or a column of a truth table",
                quoted(text)
            );
            return Err(passage
                .error(token, message)
                .with_help("write each row's number in decimal, with no zero before it"));
        }
        if first.len() > 2 {
            notes.add(format!("{} was read as the number of a row, in decimal.", quoted(first)));
        }
        Ok(())
    }

    /// Refuses a row that is listed and is among `dont_cares` too.
    pub fn refuse_overlap(&self, passage: &Passage, dont_cares: &Rows) -> Result<()> {
        let kind = if self.is_maxterms { "maxterm" } else { "minterm" };
        let Some((row, token)) = self.rows.shared_with(dont_cares) else { return Ok(()) };
        let error = passage.error(token, format!("{row} is both a {kind} and a don't-care"));
        let Some(heading) = self.doubtful_heading else { return Err(error) };
        Err(error.with_help(format!("if {} is an output, give it a longer name", passage.show(heading))))
    }

    pub fn doubtful_heading_note(&self, passage: &Passage) -> Option<String> {
        let heading = passage.show(self.doubtful_heading?);
        Some(format!(
            "{heading} was read as a list of don't-cares. If it is an output, give it a longer name."
        ))
    }

    pub fn function(&self, passage: &Passage, columns: &[Var], variable_count: usize) -> Result<Function> {
        if let Some(stretch) =
            self.stretches().find(|stretch| stretch.last > 0 && bits(stretch.last) > columns.len())
        {
            let message = format!("{} is too large for {}", stretch.last, counted(columns.len(), "variable"));
            let help = format!("their rows are numbered from 0 to {}", (1u128 << columns.len()) - 1);
            return Err(passage.error(stretch.token, message).with_help(help));
        }
        if let Some(width) = self.exact_width.filter(|&width| width != columns.len()) {
            let message = format!(
                "a column of {} values is over {}, and there are {}",
                1u64 << width,
                counted(width, "variable"),
                columns.len()
            );
            return Err(Error::input(message).at(passage.source, passage.span.clone()));
        }
        self.refuse_overlap(passage, &self.dont_cares)?;
        let rows = self.rows.to_set(columns, variable_count);
        let on = if self.is_maxterms { rows.complement() } else { rows };
        let listed = (!self.dont_cares.is_empty()).then(|| self.dont_cares.to_set(columns, variable_count));
        Ok(Function { variable_count, on, dont_care: listed.unwrap_or_else(RowSet::empty) })
    }
}

fn bits(row: Minterm) -> usize {
    row.max(1).ilog2() as usize + 1
}

/// `A`, `B`, `C`, … without the letters in `taken`, or if those run out `x0`, `x1`, ….
pub(crate) fn invented_names(count: usize, taken: &[&str]) -> Vec<String> {
    let letters = ('A'..='Z').map(String::from).filter(|letter| !taken.contains(&&**letter));
    Some(letters.take(count).collect::<Vec<_>>())
        .filter(|letters| letters.len() == count)
        .unwrap_or_else(|| (0..count).map(|place| format!("x{place}")).collect())
}

/// The variables that a list may be over, the likeliest first, given that it would otherwise be over
/// `invented` and that an expression for it uses the sorted names `used`.
pub(crate) fn variables_for_list(invented: &[String], used: &[String]) -> Vec<Vec<String>> {
    if used.iter().all(|name| invented.contains(name)) {
        return vec![invented.to_vec()];
    }
    let mut candidates: Vec<Vec<String>> =
        (used.len() >= invented.len()).then(|| used.to_vec()).into_iter().collect();
    for alphabet in ["abcdefgh", "xyz", "wxyz", "vwxyz", "pqrstu"] {
        for alphabet in [alphabet.to_owned(), alphabet.to_uppercase()] {
            let letters: Vec<String> = alphabet.chars().map(String::from).collect();
            let places: Option<Vec<usize>> =
                used.iter().map(|name| letters.iter().position(|letter| letter == name)).collect();
            let length =
                places.and_then(|places| places.into_iter().max()).map(|last| invented.len().max(last + 1));
            candidates.extend(length.and_then(|length| letters.get(..length)).map(<[String]>::to_vec));
        }
    }
    // Of the alphabets that end in z, only the shortest that fits.
    candidates.dedup();
    candidates.truncate(1 + usize::from(used.len() >= invented.len()));
    candidates
}
