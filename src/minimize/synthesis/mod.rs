//! The circuit with the fewest gates. Annealing brings the count down, an exhaustive search brings the bound
//! up, and where they meet the count is proved. A large circuit is first made smaller as a graph of ANDs.

mod annealing;
mod exact;
mod frontier;
mod gate_set;
mod graph;
mod large;
mod mapping;
mod network;
mod resubstitution;
mod rounds;
mod specification;
#[cfg(test)]
mod tests;

pub(crate) use gate_set::GateSet;
use graph::Graph;
use network::Network;
pub(crate) use rounds::Patience;
use specification::Specification;

use super::{Goal, Standing, shared_cover, solve};
use crate::budget::{Budget, Steps};
use crate::choices::{Cost, Form};
use crate::error::{Error, ErrorKind, Result};
use crate::logic::netlist::{Netlist, Signal};
use crate::logic::simulation::WIDEST_SIMULATED;
use crate::logic::{Cover, Expr, Function, RowSet, Var};

/// With more variables, only a large circuit is searched for a smaller one.
const WIDEST_SEARCHED: usize = 12;
const FORMULA_STEPS: Steps = 5_000_000;
/// What the cover that a large circuit starts from may take, and the formulas of all its outputs.
const COVER_STEPS: Steps = 20_000_000;
/// A circuit is large if its outputs' covers have more literals than this.
const MOST_SMALL_LITERALS: usize = 100;
/// The search for a large circuit, where no time limit was given: a few seconds.
const LARGE_STEPS: Steps = 300_000_000;
const LARGE_STEPS_A_LITERAL: Steps = 300_000;
/// Its share of the time, if the rest is needed: for annealing in the gates themselves, or for a SAT solver's check.
const LARGE_TIME: f64 = 0.7;

#[derive(Clone, Debug)]
pub(crate) struct Synthesis {
    pub netlist: Netlist,
    /// A short formula for each output, in any operators.
    pub formulas: Vec<Expr>,
    /// Its bound counts gates.
    pub standing: Standing,
}

/// A checked circuit for `outputs`, which are functions of the same variables. `None` if none was found,
/// which happens only with gates that cannot make every function.
pub(crate) fn fewest_gates(
    outputs: &[Function],
    set: &GateSet,
    patience: Patience,
    budget: &Budget,
) -> Result<Option<Synthesis>> {
    let (width, share) = (outputs[0].variable_count, budget.share(0.3));
    let covers = covers_if_large(outputs, &share.share(0.5))?;
    let of_output = |(done, output)| {
        let (cover, left) = (covers.as_ref().map(|covers| &covers[done]), (outputs.len() - done) as f64);
        let steps = cover.map_or(FORMULA_STEPS, |_| FORMULA_STEPS / outputs.len() as Steps);
        formulas(output, cover, steps, &share.share(1.0 / left))
    };
    let formulas = outputs.iter().enumerate().map(of_output).collect::<Result<Vec<_>>>()?;
    // A constant output is tied to a rail, and takes no part in the search.
    let constant = |at: usize| {
        formulas[at].iter().find_map(|formula| match formula {
            Expr::Const(value) => Some(Signal::Const(*value)),
            _ => None,
        })
    };
    let varying: Vec<usize> = (0..outputs.len()).filter(|&at| constant(at).is_none()).collect();
    let specification = if width <= WIDEST_SEARCHED && !varying.is_empty() {
        let tables = varying.iter().map(|&at| outputs[at].tables(&budget.overtime()));
        Some(Specification::new(&tables.collect::<Result<Vec<_>, _>>()?, set.free_complements))
    } else {
        None
    };
    let variables =
        specification.as_ref().map_or_else(|| Var::all(width).collect(), |known| known.variables.clone());
    let choices = choices(&Vec::from_iter(varying.iter().map(|&at| &formulas[at][..])), &variables, set);
    let mut starts: Vec<Network> =
        choices.iter().filter_map(|choice| mapping::map(choice, &variables, set)).collect();
    if covers.is_some() || specification.is_none() {
        starts.extend(choices.iter().filter_map(|choice| mapping::map_as_written(choice, &variables, set)));
    }
    if let Some(covers) = covers.as_ref().filter(|_| !varying.is_empty()) {
        let (outputs, covers): (Vec<_>, Vec<_>) =
            varying.iter().map(|&at| (outputs[at].clone(), covers[at].clone())).unzip();
        let others = choices.iter().map(|choice| Graph::of_formulas(choice, width)).collect();
        let mut budget = budget.share(if (WIDEST_SEARCHED + 1..=WIDEST_SIMULATED).contains(&width) {
            0.95
        } else {
            LARGE_TIME
        });
        if patience != Patience::UntilStopped {
            let literals = covers.iter().map(Cover::literal_count).sum::<usize>() as Steps;
            budget = budget.for_steps(LARGE_STEPS.min(literals * LARGE_STEPS_A_LITERAL));
        }
        let graph = large::search(&outputs, &covers, others, set, &budget).ok();
        starts.extend(graph.and_then(|graph| mapping::map_graph(&graph, &variables, set)));
    }
    starts.sort_by_cached_key(Network::cost);
    let (network, lower_bound, stop) = match &specification {
        Some(specification) => rounds::search(starts, specification, set, patience, budget),
        None => (starts.into_iter().next(), 0, budget.check_interrupt().err()),
    };
    let Some(network) = network else { return stop.map_or(Ok(None), |stop| Err(stop.into())) };

    let mut netlist = network.to_netlist(&sources(&variables, set), set);
    let mut found = std::mem::take(&mut netlist.outputs).into_iter();
    netlist.outputs = (0..outputs.len()).filter_map(|at| constant(at).or_else(|| found.next())).collect();
    let count = netlist.gates().len();
    if count < lower_bound || !set.allows(&netlist) || !netlist.computes(outputs, &budget.overtime())? {
        return Err(Error::internal("the circuit that was found is not the one that was asked for"));
    }
    let proved = count == lower_bound;
    let shortest = formulas.into_iter().filter_map(|own| own.into_iter().min_by_key(Expr::literal_count));
    let standing = Standing { proved, lower_bound, stop: stop.filter(|_| !proved) };
    Ok(Some(Synthesis { netlist, formulas: shortest.collect(), standing }))
}

fn sources(variables: &[Var], set: &GateSet) -> Vec<Signal> {
    let complements = variables.iter().filter(|_| set.free_complements).map(|&var| Signal::Complement(var));
    variables.iter().map(|&var| Signal::Input(var)).chain(complements).collect()
}

/// A cover of each output, with shared terms, unless the circuit is small or no cover is found soon.
fn covers_if_large(outputs: &[Function], budget: &Budget) -> Result<Option<Vec<Cover>>> {
    match shared_cover(outputs, Cost::TermsLiterals, &budget.for_steps(COVER_STEPS)) {
        Err(error) if error.kind() == ErrorKind::Internal => Err(error),
        found => Ok(found
            .ok()
            .map(|found| found.covers)
            .filter(|covers| covers.iter().map(Cover::literal_count).sum::<usize>() > MOST_SMALL_LITERALS)),
    }
}

/// Formulas of several shapes for `function`, and the one that it was given as. There is at least one.
/// Those after the first, which is `cover` if that is known, get `steps` each.
fn formulas(function: &Function, cover: Option<&Cover>, steps: Steps, budget: &Budget) -> Result<Vec<Expr>> {
    let given = if let RowSet::Formula(given) = &function.on { Some(given) } else { None };
    let shapes = [(Form::Sop, false), (Form::Pos, false), (Form::Shortest, false), (Form::Shortest, true)];
    let (mut found, mut failure) = (Vec::from_iter(cover.map(Cover::sum_of_products)), None);
    for (done, (form, xor)) in shapes.into_iter().enumerate().skip(found.len()) {
        let goal = Goal { form, cost: Cost::TermsLiterals, xor };
        // Any one formula will do, so the later ones get only a little work.
        let budget = if found.is_empty() {
            budget.share(1.0 / (shapes.len() - done) as f64)
        } else if budget.check_interrupt().is_err() {
            break;
        } else {
            budget.for_steps(steps)
        };
        match solve(function, given, goal, &budget) {
            Ok(solution) => found.push(solution.expr),
            Err(error) if error.kind() == ErrorKind::Internal => return Err(error),
            Err(error) => failure = Some(error),
        }
    }
    found.extend(given.cloned());
    failure.filter(|_| found.is_empty()).map_or(Ok(found), Err)
}

/// A formula for each output: in the shape that suits each best, and in each shape throughout.
fn choices<'a>(formulas: &[&'a [Expr]], variables: &[Var], set: &GateSet) -> Vec<Vec<&'a Expr>> {
    let size =
        |formula: &&Expr| mapping::map(&[formula], variables, set).map_or(usize::MAX, |own| own.gates.len());
    let mut choices = vec![Vec::from_iter(formulas.iter().filter_map(|own| own.iter().min_by_key(size)))];
    for shape in 0..formulas.iter().map(|own| own.len()).min().unwrap_or(0) {
        let choice = formulas.iter().map(|own| &own[shape]).collect();
        if !choices.contains(&choice) {
            choices.push(choice);
        }
    }
    choices
}
