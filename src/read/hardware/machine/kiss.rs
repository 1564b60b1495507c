//! KISS2: a row `input state next output` for each transition, under directives like those of a PLA file.

use rustc_hash::FxHashMap;

use super::builder::{Builder, MAX_SIGNALS, names_of_bits};
use super::columns::owned;
use super::words::bits;
use crate::error::{Error, Result};
use crate::logic::machine::{Machine, code_of};
use crate::read::document::Piece;
use crate::wording::counted;

/// Stands for every present state, or for an unspecified next one.
const ANY: [&str; 3] = ["*", "-", "ANY"];

fn lines(source: &str) -> impl Iterator<Item = Vec<&str>> {
    let words =
        source.lines().map(|line| line.split('#').next().unwrap_or(line).split_whitespace().collect());
    words.filter(|words: &Vec<&str>| !words.is_empty())
}

pub(super) fn is_kiss(source: &str) -> bool {
    source.lines().find_map(|line| line.trim_start().chars().next().filter(|&c| c != '#')) == Some('.')
}

pub(super) fn read(source: &str) -> Result<Machine> {
    let fault = |message: String, part: &str| Piece::whole(source).part(part).error(message);
    let (mut directives, mut codes, mut rows) = (FxHashMap::default(), Vec::new(), Vec::new());
    for words in lines(source).take_while(|words| !matches!(words[0], ".e" | ".end")) {
        match words[..] {
            [".code", state, code] => codes.push((state, code)),
            [".i" | ".o" | ".s" | ".p" | ".r", _] | [".ilb" | ".ob" | ".inputs" | ".outputs", ..] => {
                let name = words[0].replace("inputs", "ilb").replace("outputs", "ob");
                if directives.insert(name, words.clone()).is_some() {
                    return Err(fault(format!("`{}` is given twice", words[0]), words[0]));
                }
            }
            [".model" | ".start_kiss" | ".end_kiss" | ".type" | ".latch_order", ..] => {}
            [name, ..] if name.starts_with('.') => {
                return Err(fault(format!("this `{name}` line is not KISS2"), name));
            }
            _ => rows.push(words),
        }
    }
    let count = |name: &str| {
        let number = |words: &Vec<&str>| {
            words[1].parse::<usize>().map_err(|_| fault(format!("`{name}` needs a number"), words[1]))
        };
        directives.get(name).map(number).transpose()
    };
    let signals = |count_name: &str, list_name: &str, stem: &str| {
        let width = count(count_name)?
            .ok_or_else(|| Error::input(format!("a KISS2 file needs a `{count_name}` line")))?;
        match directives.get(list_name) {
            _ if width > MAX_SIGNALS => {
                Err(Error::limit(format!("there are more than {MAX_SIGNALS} inputs or outputs")))
            }
            None => Ok(names_of_bits(stem, width)),
            Some(words) if words.len() == width + 1 => Ok(owned(&words[1..])),
            Some(words) => {
                Err(fault(format!("`{count_name} {width}` needs {}", counted(width, "name")), words[0]))
            }
        }
    };
    let (inputs, outputs) = (signals(".i", ".ilb", "x")?, signals(".o", ".ob", "z")?);

    let at = usize::from(!inputs.is_empty());
    let length = at + 2 + usize::from(!outputs.is_empty());
    if let Some(row) = rows.iter().find(|row| row.len() != length) {
        let error = fault(format!("this row has {}, not {length}", counted(row.len(), "field")), row[0]);
        return Err(
            error.with_help("a row of KISS2 is the inputs, the state, the next state and the outputs")
        );
    }
    let mut builder = Builder::new(Piece::whole(source));
    let column = |at: usize| rows.iter().map(move |row| row[at]);
    let named = || column(at).chain(column(at + 1)).filter(|name| !ANY.contains(name));
    let reset = directives.get(".r").map(|words| words[1]);
    if let Some(reset) = reset.filter(|&reset| named().all(|name| name != reset)) {
        return Err(fault(format!("there is no state {reset}"), reset));
    }
    reset.into_iter().chain(named()).try_for_each(|name| builder.state(name).map(drop))?;
    let state_count = builder.states.len();
    for (name, found, noun) in [(".p", rows.len(), "row"), (".s", state_count, "state")] {
        if let Some(promised) = count(name)?.filter(|&promised| promised != found) {
            let message = format!("`{name}` promises {}, and the file has {found}", counted(promised, noun));
            return Err(fault(message, directives[name][1]));
        }
    }
    if state_count == 0 {
        return Err(Error::input("the file has no states"));
    }
    for row in &rows {
        let field = |text: &str, width: usize| match width {
            0 => Ok(Vec::new()),
            _ => bits(text).filter(|bits| bits.len() == width).ok_or_else(|| {
                fault(format!("this should be {} of 0, 1 or -", counted(width, "character")), text)
            }),
        };
        let (input, output) = (field(row[0], inputs.len())?, field(row[length - 1], outputs.len())?);
        let [from, next] = [at, at + 1].map(|at| builder.states.get_index_of(row[at]));
        for from in from.map_or(0..state_count, |from| from..from + 1) {
            builder.add(from, &input, next, output.clone(), row[at + 1])?;
        }
    }
    let mut machine = builder.finish(inputs, outputs, 0);
    for state in machine.states.iter_mut().filter(|_| !codes.is_empty()) {
        let given = codes.iter().find(|(name, _)| *name == state.name);
        let (_, code) =
            given.ok_or_else(|| fault(format!("state {} has no `.code` line", state.name), codes[0].0))?;
        state.code = Some(code_of(code).ok_or_else(|| fault("a code is noughts and ones".to_owned(), code))?);
    }
    Ok(machine)
}
