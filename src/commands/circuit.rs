//! Circuits: the answer as gates, the fewest gates, an expression as it was written, a multiplexer or a decoder.

use super::options::hardware::{Parts, variables_in};
use super::options::{INPUT, SEARCH, clash};
use super::simplify::answer;
use super::{Call, Command, Job, Opt, Options, Posed, Report};
use crate::budget::Stop;
use crate::choices::Form;
use crate::error::{Error, ErrorKind, Result, bad_input, over_limit};
use crate::explain::circuit::blocks::{self, MOST_SELECTS};
use crate::logic::netlist::{GateKind, Negations, Netlist};
use crate::logic::{Expr, Function, Op, Var};
use crate::minimize::synthesis::{GateSet, Patience, Synthesis, fewest_gates};
use crate::read::{Input, Output};
use crate::render::Text;
use crate::render::views::as_written::AsWritten;
use crate::render::views::blocks::{Decoder, Multiplexers};
use crate::render::views::circuit::Circuit;
use crate::wording::{counted, option};

/// A circuit's own formula repeats each shared gate. Past this many symbols, a short one is shown instead.
const LONGEST_FORMULA: usize = 80;

pub(crate) const CIRCUIT: Command = Command {
    name: "circuit",
    about: "The answer as gates",
    examples: &[&["AB + AC + BC"], &["A ⊕ B", "--gates", "nand", "--fan-in", "2"]],
    options: &[
        INPUT,
        SEARCH,
        &[Opt::DontCare, Opt::Xor, Opt::Share, Opt::NoShare, Opt::HazardFree, Opt::Module],
        &[Opt::Gates, Opt::MaxGates, Opt::FanIn, Opt::Complements, Opt::Select],
    ],
    run,
    ..Command::USUAL
};

/// The answer as gates, in the form that [`Options::form`] chooses.
///
/// # Errors
/// If the input cannot be read, or a limit is reached before there is an answer.
pub fn circuit(input: Input, options: &Options) -> Result<Report> {
    CIRCUIT.on(&[input], options)
}

fn run(call: &Call) -> Result<Report> {
    let (posed, options) = (call.read()?, call.options);
    let has_parts = options.gates.is_some()
        || options.fan_in.or(options.max_gates).is_some()
        || options.selects.is_some();
    if has_parts || options.free_complements || options.form == Some(Form::AsWritten) {
        return of_chosen_parts(posed.job()?);
    }
    let form = options.form.map(|form| match form {
        Form::Minterms => Form::CanonicalSop,
        Form::Maxterms => Form::CanonicalPos,
        form => form,
    });
    let mut options = options.clone().all(false).alternatives(false);
    options.form = form;
    let mut job = Posed { options: &options, ..posed }.job()?;
    let answers = answer(&mut job)?;
    let mut view = Circuit::new(job.printer().clone(), answers.form, answers.formulas().unwrap_or_default());
    view.module = options.module.clone();
    Ok(job.report(view))
}

fn of_chosen_parts(mut job: Job) -> Result<Report> {
    use GateKind::{And, Nand, Nor, Not, Or};
    let (options, form) = (job.options, job.options.form);
    if options.hazard_free {
        let [own, sop, pos] = ["hazard-free", "form sop", "form pos"].map(option);
        return Err(bad_input!("{own} is for two-level circuits, and this need not be one")
            .with_help(format!("use it with {sop} or {pos} alone")));
    }
    let kinds = match (&options.gates, form) {
        (None, _) | (Some(Parts::Multiplexer), _) if options.selects.is_some() => return multiplexers(job),
        (Some(_), _) if options.selects.is_some() => return Err(clash("select", "gates")),
        (Some(Parts::Multiplexer), _) => return multiplexers(job),
        (Some(Parts::Decoder), _) => return decoder(job),
        (Some(Parts::Gates(kinds)), None | Some(Form::AsWritten | Form::Shortest)) => kinds.clone(),
        (Some(Parts::Gates(kinds)), Some(form))
            if matches!((&kinds[..], form), ([Nand], Form::Nand) | ([Nor], Form::Nor)) =>
        {
            kinds.clone()
        }
        (None, Some(Form::Nand)) => vec![Nand],
        (None, Some(Form::Nor)) => vec![Nor],
        (None, None | Some(Form::AsWritten | Form::Shortest)) => vec![Not, And, Or],
        (parts, Some(form)) => {
            let chosen = match (parts, options.fan_in) {
                (Some(_), _) => "gates",
                (None, Some(_)) => "fan-in",
                (None, None) => "complements free",
            };
            return Err(clash(chosen, &format!("form {form}")));
        }
    };
    let mut set = GateSet { kinds, fan_in: options.fan_in, free_complements: options.free_complements };
    if form != Some(Form::AsWritten) {
        let circuit = fewest(&mut job, set)?;
        let excess = options.max_gates.filter(|&most| circuit.netlist.gates().len() > most);
        job.notes.extend(excess.map(|most| format!("No circuit of {} was found.", counted(most, "gate"))));
        return Ok(job.report(circuit).with_verdict(excess.is_none()));
    }
    let written = as_written(&job)?;
    if options.gates.is_none() {
        set.kinds.extend(written.netlist.gates().map(|(_, gate)| gate.kind));
        set.kinds.sort_unstable();
        set.kinds.dedup();
    }
    let simplest = fewest(&mut job, set)?;
    Ok(job.report(AsWritten { written, simplest }))
}

/// The gates that the options list.
pub(crate) fn gate_set(options: &Options) -> Result<GateSet> {
    let Some(Parts::Gates(kinds)) = options.gates.clone() else {
        return Err(Error::input("a circuit that is to be marked is made of gates"));
    };
    Ok(GateSet { kinds, fan_in: options.fan_in, free_complements: options.free_complements })
}

/// The best circuit that a fixed effort finds.
pub(crate) fn fewest_of(job: &Job) -> Result<Netlist> {
    let found = fewest_gates(&functions(job), &gate_set(job.options)?, Patience::Usual, &job.budget)?;
    Ok(found.ok_or_else(|| Error::input("those gates cannot make this function"))?.netlist)
}

fn functions(job: &Job) -> Vec<Function> {
    job.problem().outputs.iter().map(|output| output.function.clone()).collect()
}

fn view(job: &Job, netlist: Netlist, formulas: Vec<Expr>) -> Circuit {
    let labels = job.problem().outputs.iter().map(|output| output.label.clone());
    let mut circuit = Circuit::of_netlist(job.printer().clone(), netlist, labels.zip(formulas).collect());
    circuit.module = job.options.module.clone();
    circuit
}

fn fewest(job: &mut Job, set: GateSet) -> Result<Circuit> {
    let patience = match (job.options.limits.time, job.options.exact) {
        (Some(_), _) => Patience::UntilStopped,
        (None, true) => Patience::UntilProved,
        (None, false) => Patience::Usual,
    };
    let Some(Synthesis { netlist, formulas, standing }) =
        fewest_gates(&functions(job), &set, patience, &job.budget)?
    else {
        let kinds = Text::series(set.kinds.iter().map(|kind| kind.name())).plain();
        return Err(bad_input!("no circuit of {kinds} gates was found: they cannot make every function")
            .with_help(format!("NAND or NOR alone can, and so can {}", option("gates and,or,not"))));
    };
    if !standing.proved && job.options.exact {
        let kind = standing.stop.map_or(ErrorKind::Limit, |stop| Error::from(stop).kind());
        let (found, bound) = (counted(netlist.gates().len(), "gate"), standing.lower_bound);
        let cause = if kind == ErrorKind::Interrupted { "the search was interrupted; " } else { "" };
        let message = format!(
            "no minimum was proved: {cause}the best found is {found}, and the lower bound is {bound}"
        );
        let help = format!("without {}, the best circuit found is given", option("exact"));
        return Err(Error::new(kind, message).with_help(help));
    }
    match standing.stop.or(job.budget.clock_stop()).filter(|_| !standing.proved) {
        Some(Stop::Time) if standing.stop.is_none() => {
            job.notes
                .push("A part of the search for fewer gates used up its share of the time limit.".to_owned());
        }
        Some(Stop::Time) => job.notes.push("The time limit ended the search for fewer gates.".to_owned()),
        Some(Stop::Interrupted) => job.notes.push("The search for fewer gates was interrupted.".to_owned()),
        _ => {}
    }
    let formulas = netlist.formulas(LONGEST_FORMULA).unwrap_or(formulas);
    let mut circuit = view(job, netlist, formulas);
    circuit.search = Some((set, standing));
    Ok(circuit)
}

fn as_written(job: &Job) -> Result<Circuit> {
    let given =
        job.problem().outputs.iter().map(|output| output.given().cloned()).collect::<Option<Vec<Expr>>>();
    let given = given.ok_or_else(|| {
        Error::input("only an expression can be drawn as it was written")
            .with_help(format!("{} draws a gate for each minterm", option("form canonical-sop")))
    })?;
    let negations = Negations { inverter: GateKind::Not, are_free_on_inputs: job.options.free_complements };
    let netlist = Netlist::of_formulas(Vec::from_iter(given.iter().map(in_pairs)).iter(), negations);
    match netlist.computes(&functions(job), &job.budget)? {
        true => Ok(view(job, netlist, given)),
        false => Err(Error::internal("the circuit that was drawn is not the expression that was given")),
    }
}

/// With each chain of XORs as a tree of two-input ones.
fn in_pairs(expr: &Expr) -> Expr {
    fn tree(operands: &[Expr]) -> Expr {
        match operands.split_at(operands.len().div_ceil(2)) {
            ([only], []) => in_pairs(only),
            (left, right) => Expr::binary(Op::Xor, tree(left), tree(right)),
        }
    }
    match expr {
        Expr::Gate(Op::Xor, operands) => tree(operands),
        Expr::Gate(op, operands) => Expr::Gate(*op, operands.iter().map(in_pairs).collect()),
        Expr::Not(operand) => !in_pairs(operand),
        Expr::Const(_) | Expr::Var(_) => expr.clone(),
    }
}

fn check_size(count: usize, what: &str) -> Result<()> {
    match count {
        0 => Err(bad_input!("{what} need a variable")),
        1..=MOST_SELECTS => Ok(()),
        _ => Err(over_limit!("{what} take at most {MOST_SELECTS} variables, and here are {count}")),
    }
}

fn multiplexers(job: Job) -> Result<Report> {
    let (variables, outputs) = (&job.problem().variables, &job.problem().outputs);
    let selects = match &job.options.selects {
        Some(list) => variables_in(list, variables)?,
        None => {
            Var::all(variables.len()).take(variables.len().saturating_sub(1).clamp(1, MOST_SELECTS)).collect()
        }
    };
    check_size(selects.len(), "the select lines of a multiplexer")?;
    let wired = |(at, output): (usize, &Output)| {
        Ok((output.label.clone(), blocks::multiplexer(&output.function, &selects, &job.budget_for(at))?))
    };
    let outputs = outputs.iter().enumerate().map(wired).collect::<Result<_>>()?;
    let view = Multiplexers { printer: job.printer().clone(), selects, outputs };
    Ok(job.report(view))
}

fn decoder(job: Job) -> Result<Report> {
    check_size(job.problem().variables.len(), "the inputs of a decoder")?;
    let wired = |output: &Output| Ok((output.label.clone(), blocks::decoder(&output.function, &job.budget)?));
    let outputs = job.problem().outputs.iter().map(wired).collect::<Result<_>>()?;
    let view = Decoder { printer: job.printer().clone(), outputs };
    Ok(job.report(view))
}
