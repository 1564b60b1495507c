//! Whether a given number of gates is enough, by trying every set of functions that they could compute.
//!
//! The functions that one more gate could compute wait in a list, and a gate is only ever taken from later in
//! the list than the one before, so each set is met once. In a smallest circuit every gate is used, however its
//! functions are wired. A set is therefore dropped once the gates to come have too few pins for its loose wires.

use super::frontier::{Candidate, Frontier, Signs};
use super::gate_set::{GateSet, Shape};
use super::network::{Network, Node};
use super::specification::Specification;
use crate::budget::Budget;
use crate::logic::set_bits;

/// Rows, wires and outputs are each the bits of a word.
pub(super) const WORD: usize = 64;
/// With more sources than this, the first gates of unlimited width are already too many to list.
const MOST_SOURCES: usize = 16;
const WORK_BETWEEN_CHECKS: u64 = 1 << 16;

pub(super) enum Outcome {
    /// There is no network where signs are ignored.
    Enough(Option<Network>),
    TooFew,
    /// The allowance or the budget ran out.
    Unknown,
}

pub(super) fn applies_to(specification: &Specification) -> bool {
    specification.row_count <= WORD
        && specification.targets.len() <= WORD
        && specification.sources.len() <= MOST_SOURCES
}

/// Looks for a circuit of `size` gates, given that there is none of fewer. Gives the work that it took too.
pub(super) fn search(
    specification: &Specification,
    set: &GateSet,
    size: usize,
    signs: Signs,
    allowance: u64,
    budget: &Budget,
) -> (Outcome, u64) {
    let rows = u64::MAX >> (WORD - specification.row_count);
    let mut sources: Vec<u64> = specification.sources.iter().map(|column| column[0]).collect();
    if signs == Signs::Ignored {
        sources.truncate(specification.variables.len());
        sources.iter_mut().for_each(|value| *value ^= (*value & 1) * rows);
    }
    if sources.len() + size >= WORD {
        return (Outcome::Unknown, 0);
    }
    let mut search = Search {
        targets: specification.targets.iter().map(|target| [target.on[0], target.off[0]]).collect(),
        shapes: set.combining().map(Shape::of).collect(),
        has_inverter: set.inverter().is_some(),
        fan_in: set.widest().min(WORD),
        variable_count: specification.variables.len(),
        source_count: sources.len(),
        frontier: Frontier::new(set, &sources, rows, signs),
        signs,
        gates: Vec::new(),
        work: 0,
        next_check: 0,
        allowance,
        budget,
    };
    let is_unmet = |&at: &usize| !sources.iter().any(|&source| search.meets(source, at));
    let unmet = (0..search.targets.len()).filter(is_unmet).fold(0, |unmet, at| unmet | 1 << at);
    let loose = set_bits(unmet).fold(0, |loose, at| loose | specification.needs[at]);
    let outcome = match search.extend(sources.len(), size, unmet, loose) {
        Some(true) => Outcome::Enough((signs == Signs::Kept).then(|| search.network(&sources))),
        Some(false) => Outcome::TooFew,
        None => Outcome::Unknown,
    };
    (outcome, search.work)
}

struct Search<'a> {
    /// The ones and the zeros of each output.
    targets: Vec<[u64; 2]>,
    shapes: Vec<Shape>,
    has_inverter: bool,
    fan_in: usize,
    variable_count: usize,
    source_count: usize,
    frontier: Frontier,
    signs: Signs,
    gates: Vec<Candidate>,
    work: u64,
    next_check: u64,
    allowance: u64,
    budget: &'a Budget,
}

fn meets(value: u64, [on, off]: [u64; 2]) -> bool {
    (on & !value) | (off & value) == 0
}

impl Search<'_> {
    /// Whether `left` more gates, from the candidates at `first` or later, meet the targets `unmet` and use the
    /// wires `loose`. `None` if it gave up.
    fn extend(&mut self, first: usize, left: usize, unmet: u64, loose: u64) -> Option<bool> {
        if unmet == 0 || left == 0 {
            return Some(unmet == 0);
        }
        let (end, mark) = (self.frontier.candidates().len(), self.frontier.mark());
        self.spend(end - first)?;
        let wire = self.source_count + self.gates.len();
        for at in first..end {
            let gate = self.frontier.candidates()[at];
            let met = set_bits(unmet).filter(|&target| self.meets(gate.value, target));
            let still_unmet = met.fold(unmet, |unmet, target| unmet ^ 1 << target);
            if still_unmet == 0 {
                self.gates.push(gate);
                return Some(true);
            }
            let is_output = still_unmet != unmet;
            if left == 1 || (left == 2 && !is_output && !self.could_feed_last(gate.value, unmet)) {
                continue;
            }
            let still_loose = loose & !self.used_by(gate) | u64::from(!is_output) << wire;
            let inner_gates = (left - 1).saturating_sub(still_unmet.count_ones() as usize);
            if still_loose.count_ones() as usize + inner_gates > (left - 1) * self.fan_in {
                continue;
            }
            self.work += self.frontier.add(wire, gate.value) as u64;
            self.gates.push(gate);
            if self.extend(at + 1, left - 1, still_unmet, still_loose)? {
                return Some(true);
            }
            self.gates.pop();
            self.frontier.undo(&mark);
        }
        Some(false)
    }

    fn meets(&self, value: u64, target: usize) -> bool {
        meets(value, self.targets[target])
            || self.signs == Signs::Ignored && meets(!value, self.targets[target])
    }

    /// The gate's inputs, with a variable for its complement.
    fn used_by(&self, gate: Candidate) -> u64 {
        gate.inputs | (gate.inputs & ((1 << self.source_count) - 1)) >> self.variable_count
    }

    /// An input of an AND is 1 wherever the AND is, and so for the other kinds.
    fn could_feed_last(&self, value: u64, unmet: u64) -> bool {
        let [on, off] = self.targets[unmet.trailing_zeros() as usize];
        let is_constant_on = |side: u64| side & value == 0 || side & !value == 0;
        (self.signs == Signs::Ignored && (is_constant_on(on) || is_constant_on(off)))
            || (self.has_inverter && meets(!value, [on, off]))
            || self.shapes.iter().any(|shape| {
                shape.is_parity
                    || (if shape.on_output == 0 { on } else { off }) & !(value ^ shape.on_inputs) == 0
            })
    }

    fn spend(&mut self, work: usize) -> Option<()> {
        self.work += work as u64;
        if self.work >= self.next_check {
            self.next_check = self.work + WORK_BETWEEN_CHECKS;
            let memory = self.frontier.candidates().len().saturating_mul(16 * size_of::<Candidate>());
            (self.work <= self.allowance).then_some(())?;
            self.budget.check().and(self.budget.allow_memory(memory)).ok()?;
        }
        Some(())
    }

    fn network(&self, sources: &[u64]) -> Network {
        let values = || sources.iter().copied().chain(self.gates.iter().map(|gate| gate.value));
        let output = |&target: &[u64; 2]| values().position(|value| meets(value, target));
        Network {
            source_count: self.source_count,
            gates: self
                .gates
                .iter()
                .map(|gate| Node::new(gate.kind, set_bits(gate.inputs).collect()))
                .collect(),
            outputs: self.targets.iter().filter_map(output).collect(),
        }
    }
}
