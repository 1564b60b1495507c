//! From a state table to flip-flops and their equations.

use std::sync::Arc;

use super::options::SEARCH;
use super::options::hardware::Axes;
use super::{Call, Command, Job, Opt, Posed, Reads, Report, group};
use crate::choices::{Form, Notation};
use crate::error::{Error, Result, bad_input, refuse};
use crate::explain::hazards::groups_of;
use crate::explain::sequential::{Design, Encoding, Unused};
use crate::logic::machine::Machine;
use crate::logic::{Cube, Expr, Variables};
use crate::minimize::states::{self, Reduction};
use crate::read::{Kind, Origin, Output, Problem, Reading, Style};
use crate::render::views::fsm::Fsm;
use crate::render::views::kmap::Map;
use crate::wording::{counted, option};

pub(crate) const FSM: Command = Command {
    name: "fsm",
    group: group::HARDWARE,
    operands: "TABLE",
    reads: Reads::Whole,
    about: "A state table as flip-flops: tables, maps and equations",
    examples: &[&["state x=0 x=1; a a/0 b/0; b c/0 b/0; c a/0 b/1", "--flip-flop", "jk"]],
    takes: &[Kind::Machine],
    options: &[
        SEARCH,
        &[Opt::File, Opt::Notation, Opt::Xor, Opt::HazardFree, Opt::Axes, Opt::Module],
        &[Opt::FlipFlop, Opt::Encoding, Opt::Reduce],
    ],
    run,
    ..Command::USUAL
};

/// The rest of the time is for checking the equations against the table.
const SEARCH_TIME: f64 = 0.75;

fn run(call: &Call) -> Result<Report> {
    flip_flops(call.read()?, None)
}

/// For a state table that was given with no command.
pub(super) fn unasked(posed: Posed) -> Result<Report> {
    let note =
        "This was read as a state table. `fsm` takes other flip-flops and encodings, and merges states.";
    flip_flops(posed, Some(note))
}

fn flip_flops(posed: Posed, note: Option<&str>) -> Result<Report> {
    let Posed { input, reading: Reading::Machine(original), options, budget } = posed else {
        return Err(Error::internal("`fsm` was given no state table"));
    };
    let form = match options.form {
        Some(form @ (Form::Minterms | Form::Maxterms | Form::AsWritten)) => {
            refuse!("`fsm` gives equations, so it cannot go with {}", option(&format!("form {form}")))
        }
        form => form.unwrap_or(Form::Sop),
    };

    let encoding = options.encoding.clone().unwrap_or_else(|| Encoding::default_for(&original));
    check_names(&original, &encoding)?;
    let (mut machine, class_of, state_bound) = match options.reduce {
        true if original.outputs.is_empty() => {
            return Err(Error::input("the table has no output, so nothing tells its states apart")
                .with_help(format!("add a column of outputs, or leave out {}", option("reduce"))));
        }
        true => states::reduce(&original, &budget)
            .map(|Reduction { machine, class_of, lower_bound }| (machine, class_of, Some(lower_bound)))?,
        false => (original.clone(), (0..original.states.len()).collect(), None),
    };
    let codes = encoding.codes(&machine)?;
    if encoding != Encoding::Given {
        machine.bit_names.clear();
    }
    let design = Design::new(machine, codes, options.flip_flop);

    let mut job = Job::new(input.title, problem(&design), options, budget.share(SEARCH_TIME));
    job.notes.extend(note.map(str::to_owned));
    job.notes.extend(unspecified(&original));
    let solutions =
        (0..design.signals.len()).map(|index| job.solve(index, form)).collect::<Result<Vec<_>>>()?;
    let (formulas, standings): (Vec<Expr>, _) =
        solutions.into_iter().map(|solution| (solution.expr, solution.standing)).unzip();
    let afterwards = budget.overtime();
    if !design.follows(&formulas, &original, &class_of, &afterwards)? {
        return Err(Error::internal("the equations that were found do not follow the table"));
    }
    let mut maps = Vec::new();
    if let (Some(shape), Form::Sop | Form::Pos) =
        (Axes::shape(options.axes.as_ref(), &design.variables)?, form)
    {
        for (output, formula) in job.problem().outputs.iter().zip(&formulas) {
            let (printer, label, tables) =
                (job.printer().clone(), output.label.clone(), output.function.tables(&afterwards)?);
            let cover = groups_of(formula, form == Form::Pos).unwrap_or_default();
            maps.push(Map { printer, shape: shape.clone(), label, tables, form, cover });
        }
    }
    let mut merged = vec![Vec::new(); design.codes.len()];
    for (state, &class) in original.states.iter().zip(&class_of) {
        merged[class].extend((state.name != design.machine.states[class].name).then(|| state.name.clone()));
    }
    let (printer, unused, module) =
        (job.printer().clone(), Unused::all(&design, &formulas, &afterwards)?, options.module.clone());
    Ok(job.report(Fsm {
        printer,
        design,
        encoding,
        merged,
        state_bound,
        formulas,
        standings,
        maps,
        unused,
        module,
    }))
}

fn check_names(machine: &Machine, encoding: &Encoding) -> Result<()> {
    let mut seen = Variables::default();
    let mut signals = machine.inputs.iter().chain(&machine.outputs).enumerate();
    if let Some((_, name)) = signals.find(|(at, name)| seen.intern(name).index() != *at) {
        return Err(bad_input!("two of the inputs and outputs are called {name}")
            .with_help("name each in the heading"));
    }
    let Encoding::Listed(codes) = encoding else { return Ok(()) };
    match codes.iter().find(|(name, _)| machine.states.iter().all(|state| state.name != *name)) {
        Some((name, _)) => {
            Err(bad_input!("{} gives a code to {name}, which is not a state", option("encoding")))
        }
        None => Ok(()),
    }
}

fn problem(design: &Design) -> Problem {
    let outputs = design
        .signals
        .iter()
        .zip(design.functions())
        .map(|(name, function)| Output { label: Some(name.clone()), function });
    Problem {
        variables: Arc::new(design.variables.clone()),
        outputs: outputs.collect(),
        origin: Origin::Table,
        style: Style::of(Notation::Algebra),
        notes: Vec::new(),
    }
}

/// A row that was forgotten looks just like one that does not matter, so they are pointed out.
fn unspecified(machine: &Machine) -> Option<String> {
    let width = machine.inputs.len();
    let is_open = |&state: &usize| {
        let inputs = machine.states[state].transitions.iter().filter(|transition| transition.next.is_some());
        let open = !Expr::or(inputs.map(|transition| Cube::product(&transition.input)));
        crate::logic::satisfy(&open, width, &crate::budget::Budget::unlimited())
            .is_ok_and(|row| row.is_some())
    };
    let open: Vec<usize> = (0..machine.states.len()).filter(is_open).collect();
    let others =
        if open.len() > 1 { format!(" and {}", counted(open.len() - 1, "other")) } else { String::new() };
    let first = &machine.states[*open.first()?].name;
    Some(format!(
        "For some inputs, no next state is given after state {first}{others}; those are taken as don't-cares."
    ))
}
