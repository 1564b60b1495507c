//! From a machine and its codes to a function for each flip-flop input and each output, and back.

use super::FlipFlop;
use crate::budget::{Budget, Stop};
use crate::logic::machine::{Code, Machine, Transition};
use crate::logic::{Cover, Cube, Expr, Function, Literal, RowSet, Var, Variables};

/// With more inputs, a table has the machine's own rows, and not one for each value of the inputs.
const MOST_LISTED_INPUTS: usize = 3;

#[derive(Clone, Debug)]
pub(crate) struct Design {
    pub machine: Machine,
    pub codes: Vec<Code>,
    pub flip_flop: FlipFlop,
    /// The bits of the state, and then the inputs.
    pub variables: Variables,
    /// The names of the inputs of each flip-flop in turn, and then of the outputs.
    pub signals: Vec<String>,
}

/// A row of the excitation table.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub state: usize,
    pub transition: Transition,
    /// For each of the design's signals.
    pub values: Vec<Option<bool>>,
}

impl Design {
    /// The machine's inputs and outputs must have distinct names. Other names give way to those.
    pub fn new(machine: Machine, codes: Vec<Code>, flip_flop: FlipFlop) -> Self {
        let mut taken: Variables = machine.inputs.iter().chain(&machine.outputs).cloned().collect();
        let mut fresh = |mut name: String| {
            while taken.find(&name).is_some() {
                name.push('_');
            }
            taken.intern(&name);
            name
        };
        let bits: Vec<String> = match machine.bit_names.len() == codes[0].len() {
            true => machine.bit_names.iter().cloned().map(&mut fresh).collect(),
            false => (0..codes[0].len()).rev().map(|bit| fresh(format!("Q{bit}"))).collect(),
        };
        // Books write J1 for the input of Q1, and JA for that of A.
        let is_numbered =
            |bit: &String| bit.starts_with(['Q', 'q']) && bit[1..].chars().all(|c| c.is_ascii_digit());
        let cut = usize::from(bits.iter().all(is_numbered));
        let pins = bits
            .iter()
            .flat_map(|bit| flip_flop.pins().chars().map(move |pin| format!("{pin}{}", &bit[cut..])));
        let signals = pins.map(&mut fresh).chain(machine.outputs.iter().cloned()).collect();
        let variables = bits.iter().chain(&machine.inputs).cloned().collect();
        Self { machine, codes, flip_flop, variables, signals }
    }

    pub fn bit_count(&self) -> usize {
        self.codes[0].len()
    }

    /// How many of the signals feed flip-flops.
    pub fn pin_count(&self) -> usize {
        self.bit_count() * self.flip_flop.pins().len()
    }

    fn row(&self, state: usize, transition: Transition) -> Row {
        let each = self.flip_flop.pins().len();
        let pin = |at: usize| {
            let [now, next] = [state, transition.next?].map(|state| self.codes[state][at / each]);
            self.flip_flop.excitation(at % each, now, next)
        };
        let values = (0..self.pin_count()).map(pin).chain(transition.outputs.iter().copied()).collect();
        Row { state, transition, values }
    }

    /// The excitation table, in the order of the states.
    pub fn table(&self) -> Vec<Row> {
        let (machine, width) = (&self.machine, self.machine.inputs.len());
        let inputs = |state: usize| -> indexmap::IndexSet<Cube> {
            if width <= MOST_LISTED_INPUTS {
                return (0..1 << width).map(|value| Cube::of_minterm(value, width)).collect();
            }
            let own = &machine.states[state].transitions;
            // A Moore machine's outputs show in its other rows.
            let says_more =
                |transition: &&Transition| !machine.is_moore || transition.next.is_some() || own.len() == 1;
            own.iter().filter(says_more).map(|transition| transition.input.clone()).collect()
        };
        let rows = |state| {
            inputs(state).into_iter().map(move |input| self.row(state, machine.response(state, &input)))
        };
        (0..machine.states.len()).flat_map(rows).collect()
    }

    /// The rows of the variables on which the machine is in `state` and its inputs are in `input`.
    fn cube(&self, state: usize, input: &Cube) -> Cube {
        let bits =
            Var::all(self.bit_count()).zip(&self.codes[state]).map(|(var, &bit)| Literal::new(var, bit));
        let shifted = |literal: Literal| {
            Literal::new(Var::new(self.bit_count() + literal.var.index()), literal.positive)
        };
        bits.chain(input.literals().map(shifted)).collect()
    }

    /// Whatever `values` leaves out is a don't-care.
    fn function(&self, values: impl Iterator<Item = (Cube, Option<bool>)>) -> Function {
        let specified: Vec<(Cube, bool)> = values.filter_map(|(cube, value)| Some((cube, value?))).collect();
        let on: Cover = specified.iter().filter(|(_, value)| *value).map(|(cube, _)| cube.clone()).collect();
        let dont_care = RowSet::Cubes(specified.into_iter().map(|(cube, _)| cube).collect()).complement();
        Function { variable_count: self.variables.len(), on: RowSet::Cubes(on), dont_care }
    }

    /// One for each signal. Unused codes and unspecified entries are don't-cares.
    pub fn functions(&self) -> Vec<Function> {
        let rows: Vec<Row> = self
            .machine
            .transitions()
            .map(|(state, transition)| self.row(state, transition.clone()))
            .collect();
        let values = |signal: usize| {
            rows.iter().map(move |row| (self.cube(row.state, &row.transition.input), row.values[signal]))
        };
        (0..self.signals.len()).map(|signal| self.function(values(signal))).collect()
    }

    /// The next value of each bit of the state, given a formula for each signal.
    pub fn next_state(&self, formulas: &[Expr]) -> Vec<Expr> {
        let pins = formulas.chunks(self.flip_flop.pins().len());
        Var::all(self.bit_count())
            .zip(pins)
            .map(|(bit, pins)| self.flip_flop.next(Expr::Var(bit), pins))
            .collect()
    }

    /// Where some flip-flop is both set and reset.
    pub fn forbidden(&self, formulas: &[Expr]) -> Expr {
        let pins = formulas[..self.pin_count()].chunks(self.flip_flop.pins().len());
        Expr::or(pins.map(|pins| self.flip_flop.forbidden(pins)))
    }

    /// Whether flip-flops fed by `formulas` do all that `original` specifies, where `class_of` gives the state
    /// here for each of its own. This goes by the characteristic equations, and uses no excitation table.
    pub fn follows(
        &self,
        formulas: &[Expr],
        original: &Machine,
        class_of: &[usize],
        budget: &Budget,
    ) -> Result<bool, Stop> {
        let agrees = |formula: &Expr, value: &dyn Fn(&Transition) -> Option<bool>| {
            let values = original
                .transitions()
                .map(|(from, transition)| (self.cube(class_of[from], &transition.input), value(transition)));
            let function = self.function(values);
            let wrong_row = match Cover::of_sum(formula) {
                Some(cover) => function.cover_counterexample(&cover, budget),
                None => function.counterexample(formula, budget),
            };
            wrong_row.map(|row| row.is_none())
        };
        let mut follows = agrees(&self.forbidden(formulas), &|transition| transition.next.map(|_| false))?;
        for (bit, formula) in self.next_state(formulas).iter().enumerate() {
            follows &= agrees(formula, &|transition| Some(self.codes[class_of[transition.next?]][bit]))?;
        }
        for (output, formula) in formulas[self.pin_count()..].iter().enumerate() {
            follows &= agrees(formula, &|transition| transition.outputs[output])?;
        }
        Ok(follows)
    }
}
