//! The keywords of a PLA file.

use std::iter::Peekable;

use crate::error::{Error, Result};
use crate::read::document::{Piece, is_blank};
use crate::read::limits::{MAX_OUTPUTS, MAX_VARIABLES};
use crate::read::tables::names::{completed, first_repeat};
use crate::read::wording::quoted;
use crate::suggest;
use crate::wording::counted;

const KEYWORDS: [&str; 9] = [".i", ".o", ".ilb", ".ob", ".p", ".type", ".phase", ".e", ".end"];

/// Keywords that change what the rows mean, with what each is for.
const REFUSED: [(&str, &str); 8] = [
    (".symbolic", "multiple-valued variables"),
    (".symbolic-output", "multiple-valued outputs"),
    (".pair", "two-bit decoders"),
    (".kiss", "state machines"),
    (".s", "state machines"),
    (".r", "state machines"),
    (".inputs", "BLIF netlists"),
    (".names", "BLIF netlists"),
];

/// Whether a line could only come from a PLA file, or from one of its relatives.
pub(super) fn is_telltale(line: Piece) -> bool {
    if !line.text.contains('.') {
        return false;
    }
    let mut words = line.words().map(|word| word.text.to_ascii_lowercase());
    match words.next().as_deref() {
        Some(".i" | ".o") => words.next().is_none_or(|count| !count.starts_with(['+', '.', '*', '|', '&'])),
        Some(word) => matches!(word, ".mv" | ".ilb" | ".type" | ".kiss" | ".inputs"),
        None => false,
    }
}

/// Which of an output's sets the rows list.
#[derive(Clone, Copy)]
pub(super) struct Type {
    pub ones: bool,
    pub dont_cares: bool,
    pub zeros: bool,
}

impl Default for Type {
    fn default() -> Self {
        Self { ones: true, dont_cares: true, zeros: false }
    }
}

/// The inputs or the outputs.
#[derive(Default)]
pub(super) struct Plane<'a> {
    pub count: Option<usize>,
    pub names: Vec<Piece<'a>>,
}

#[derive(Default)]
pub(super) struct Header<'a> {
    pub inputs: Plane<'a>,
    pub outputs: Plane<'a>,
    pub kind: Option<Type>,
    pub row_count: Option<usize>,
    pub phase: Option<Piece<'a>>,
    /// The last inputs, which `.mv` says are written as two cells each: `10` for 0, `01` for 1, `11` for both.
    pub paired_inputs: usize,
    pub notes: Vec<String>,
}

impl<'a> Header<'a> {
    /// Takes in one keyword's line, and those of `following` that go on with its list of names.
    pub fn read(
        &mut self,
        line: Piece<'a>,
        following: &mut Peekable<impl Iterator<Item = Piece<'a>>>,
    ) -> Result<()> {
        let keyword = line.words().next().unwrap_or(line);
        let rest = line.part(&line.text[keyword.text.len()..]);
        let argument = rest.before_comment().trimmed();
        let was_given = match &*keyword.text.to_ascii_lowercase() {
            ".i" => self.inputs.set_count(argument, MAX_VARIABLES, "inputs")?,
            ".o" => self.outputs.set_count(argument, MAX_OUTPUTS, "outputs")?,
            ".ilb" => self.inputs.set_names(rest, following),
            ".ob" | ".olb" => self.outputs.set_names(rest, following),
            ".type" => self.kind.replace(read_type(argument)?).is_some(),
            ".p" => self.row_count.replace(read_count(argument, "rows")?).is_some(),
            ".phase" => self.phase.replace(argument).is_some(),
            ".mv" => self.set_sizes(line.before_comment().trimmed())?,
            ".label" => {
                let outputs = self.inputs.count.map(|count| format!("var={count}"));
                let variable = rest.words().next().filter(|word| Some(word.text) == outputs.as_deref());
                let variable =
                    variable.ok_or_else(|| keyword.error("`.label` is supported only for the outputs"))?;
                let names = &line.text[variable.span().end - line.span().start..];
                self.outputs.set_names(line.part(names), following)
            }
            other => {
                self.notes.push(pass_over(keyword, other)?);
                false
            }
        };
        if was_given {
            return Err(keyword.error(format!("{} is given twice", quoted(keyword.text))));
        }
        Ok(())
    }

    /// `.mv` gives the number of variables, how many are binary, and the sizes of the rest. The last
    /// variable is the outputs. Returns whether there were counts already.
    fn set_sizes(&mut self, line: Piece) -> Result<bool> {
        let words: Vec<Piece> = line.words().skip(1).take(MAX_VARIABLES + 3).collect();
        let malformed = || {
            line.error("`.mv` needs the number of variables, how many are binary, and the size of each other")
        };
        let [all, binary, ref sizes @ .., outputs] = words[..] else { return Err(malformed()) };
        let [all, binary] = [read_count(all, "variables")?, read_count(binary, "binary variables")?];
        if let Some(size) = sizes.iter().find(|size| size.text != "2") {
            return Err(size.error("this `.mv` has multiple-valued variables, which are not supported"));
        } else if all.checked_sub(binary) != Some(sizes.len() + 1) {
            return Err(malformed());
        } else if all - 1 > MAX_VARIABLES {
            return Err(line.blame(Error::limit(format!("a file may have at most {MAX_VARIABLES} inputs"))));
        }
        self.paired_inputs = sizes.len();
        Ok(self.inputs.count.replace(all - 1).is_some()
            | self.outputs.set_count(outputs, MAX_OUTPUTS, "outputs")?)
    }
}

impl<'a> Plane<'a> {
    /// Returns whether there was a count already.
    fn set_count(&mut self, argument: Piece, most: usize, what: &str) -> Result<bool> {
        let count = read_count(argument, what)?;
        if count > most {
            return Err(argument.blame(Error::limit(format!("a file may have at most {most} {what}"))));
        }
        Ok(self.count.replace(count).is_some())
    }

    /// Returns whether there were names already.
    fn set_names(
        &mut self,
        first: Piece<'a>,
        following: &mut Peekable<impl Iterator<Item = Piece<'a>>>,
    ) -> bool {
        let was_given = !self.names.is_empty();
        let mut next = Some(first);
        while let Some(line) = next {
            // A `#` inside a name, as in `RESET#`, starts no comment.
            let names = line.words().take_while(|word| !word.is_comment()).filter(|word| word.text != "\\");
            self.names.extend(names.take(MAX_OUTPUTS.max(MAX_VARIABLES) + 1));
            let wants_more = self.count.is_some_and(|count| self.names.len() < count);
            next = following.next_if(|line| wants_more && !line.text.starts_with('.') && !is_row(*line));
        }
        was_given
    }

    /// A name for each of `count` columns, made of `letter` and its place where `keyword` gave none.
    pub fn labels(
        &self,
        count: usize,
        keyword: &str,
        letter: char,
        notes: &mut Vec<String>,
    ) -> Result<Vec<String>> {
        if let Some(extra) = self.names.get(count) {
            return Err(
                extra.error(format!("`{keyword}` has too many names for {}", counted(count, "column")))
            );
        }
        if let Some(place) = first_repeat(self.names.iter().map(|name| name.text)) {
            let name = self.names[place];
            return Err(name.error(format!("`{keyword}` names {} twice", quoted(name.text))));
        }
        let given = self.names.len();
        let labels = completed(self.names.iter().map(|name| name.text.to_owned()).collect(), count, letter);
        if (1..count).contains(&given) {
            notes.push(format!(
                "`{keyword}` names only {given} of {count} columns; the rest are numbered from `{}`",
                labels[given]
            ));
        }
        Ok(labels)
    }
}

fn read_count(argument: Piece, what: &str) -> Result<usize> {
    if argument.text.is_empty() || !argument.text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(argument.error(format!("expected the number of {what}")));
    }
    Ok(argument.text.parse().unwrap_or(usize::MAX))
}

fn read_type(argument: Piece) -> Result<Type> {
    let name = argument.text.to_ascii_lowercase();
    if !matches!(&*name, "f" | "fd" | "fr" | "fdr" | "r" | "dr") {
        return Err(argument
            .error(format!("{} is not a supported `.type`", quoted(argument.text)))
            .with_help("the types are f, fd, fr, fdr, r and dr"));
    }
    Ok(Type { ones: name.contains('f'), dont_cares: name.contains('d'), zeros: name.contains('r') })
}

/// The note for a keyword that is safe to ignore, as Espresso ignores those it does not know.
fn pass_over(keyword: Piece, lower_case: &str) -> Result<String> {
    let name = quoted(keyword.text);
    if let Some((_, purpose)) = REFUSED.iter().find(|(refused, _)| *refused == lower_case) {
        return Err(keyword.error(format!("{name} is for {purpose}, which are not supported")));
    }
    match suggest::nearest(lower_case, KEYWORDS) {
        Some(guess) => Err(keyword
            .error(format!("{name} is not a PLA keyword"))
            .with_help(format!("did you mean `{guess}`?"))),
        None => Ok(format!("the unknown keyword {name} was ignored")),
    }
}

pub(super) fn is_keyword(line: &Piece) -> bool {
    line.text.starts_with('.')
}

pub(super) fn is_gap(c: char) -> bool {
    c == '|' || is_blank(c)
}

/// Whether a line holds cells and nothing else.
pub(super) fn is_row(line: Piece) -> bool {
    let text = line.before_comment().text;
    text.chars().all(|c| matches!(c, '0'..='4' | '-' | '~' | 'x' | 'X') || is_gap(c))
        && !text.starts_with(['x', 'X'])
}
