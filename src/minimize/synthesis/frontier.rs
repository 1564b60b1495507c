//! The functions that one more gate could compute, as wires are added and taken away again.

use super::gate_set::{GateSet, Shape};
use crate::logic::netlist::GateKind;

/// A function of at most 64 rows, and one way to compute it.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub value: u64,
    /// A bit for each wire that feeds it.
    pub inputs: u64,
    pub kind: GateKind,
}

/// A stack that knows its own values. Where two share a slot it forgets one, which only repeats some work.
struct Distinct {
    entries: Vec<Candidate>,
    /// The place of the entry with each hash. What was popped is told by looking there.
    slots: Vec<u32>,
}

impl Distinct {
    const SLOT_BITS: u32 = 13;

    fn new() -> Self {
        Self { entries: Vec::new(), slots: vec![u32::MAX; 1 << Self::SLOT_BITS] }
    }

    fn slot(value: u64) -> usize {
        (value.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - Self::SLOT_BITS)) as usize
    }

    /// Pushes `new` unless an entry has its value and `serves` as well.
    #[inline]
    fn push(&mut self, new: Candidate, serves: impl Fn(&Candidate) -> bool) {
        let slot = Self::slot(new.value);
        match self.entries.get(self.slots[slot] as usize) {
            Some(old) if old.value == new.value && serves(old) => return,
            Some(old) if Self::slot(old.value) == slot => {}
            _ => self.slots[slot] = self.entries.len() as u32,
        }
        self.entries.push(new);
    }
}

/// The kinds that differ only by a bubble on the output.
struct Family {
    shape: Shape,
    most_inputs: usize,
    kinds: Vec<(GateKind, u64)>,
    /// The ANDs or XORs of some wires, to which another could be added.
    open: Distinct,
}

/// Whether a function and its complement are told apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Signs {
    Kept,
    /// As if every inversion were free, for gates of two inputs. Of each such pair, the one that is 0 in the first
    /// row stands for both, which halves the search at each gate.
    Ignored,
}

/// How long the stacks were: the candidates', and each family's.
pub(super) struct FrontierCheckpoint([usize; 4]);

pub(super) struct Frontier {
    rows: u64,
    signs: Signs,
    has_inverter: bool,
    families: Vec<Family>,
    candidates: Distinct,
}

impl Frontier {
    /// The candidates begin with `sources`, which are wires already. Where signs are ignored, each is 0 in the
    /// first row.
    pub fn new(set: &GateSet, sources: &[u64], rows: u64, signs: Signs) -> Self {
        let mut families: Vec<Family> = Vec::new();
        for kind in set.combining() {
            let (shape, bubble) = (Shape { on_output: 0, ..Shape::of(kind) }, Shape::of(kind).on_output);
            match families.iter_mut().find(|family| family.shape == shape) {
                Some(family) => family.kinds.push((kind, bubble)),
                None => {
                    let (most_inputs, kinds) = (set.most_inputs(kind), vec![(kind, bubble)]);
                    families.push(Family { shape, most_inputs, kinds, open: Distinct::new() });
                }
            }
        }
        let mut frontier = Self {
            rows,
            signs,
            has_inverter: set.inverter().is_some(),
            families,
            candidates: Distinct::new(),
        };
        if signs == Signs::Ignored {
            // An OR is an AND, but for inversions.
            frontier.families.sort_by_key(|family| family.shape.is_parity);
            frontier.families.dedup_by_key(|family| family.shape.is_parity);
        }
        for &value in sources {
            frontier.candidates.push(Candidate { value, inputs: 0, kind: GateKind::Not }, |_| false);
        }
        sources.iter().enumerate().for_each(|(wire, &value)| _ = frontier.add(wire, value));
        frontier
    }

    pub fn candidates(&self) -> &[Candidate] {
        &self.candidates.entries
    }

    /// Appends the new functions of the gates that `wire` feeds, and gives the number of gates tried.
    pub fn add(&mut self, wire: usize, value: u64) -> usize {
        if self.signs == Signs::Ignored {
            return self.add_signless(wire, value);
        }
        let (rows, bit, mut tried) = (self.rows, 1 << wire, 1);
        if self.has_inverter {
            self.candidates
                .push(Candidate { value: !value & rows, inputs: bit, kind: GateKind::Not }, |_| true);
        }
        for Family { shape, most_inputs, kinds, open } in &mut self.families {
            let own = Candidate { value: (value ^ shape.on_inputs) & rows, inputs: bit, kind: GateKind::Not };
            tried += open.entries.len();
            for at in 0..open.entries.len() {
                let other = open.entries[at];
                let value = if shape.is_parity { own.value ^ other.value } else { own.value & other.value };
                // A constant is of no use, and a gate with a needless input is found without it.
                if value == 0 || value == rows || value == own.value || value == other.value {
                    continue;
                }
                let (inputs, count) = (other.inputs | bit, other.inputs.count_ones() as usize + 1);
                for &(kind, bubble) in kinds.iter() {
                    self.candidates
                        .push(Candidate { value: (value ^ bubble) & rows, inputs, kind }, |_| true);
                }
                if *most_inputs > 2 && count < *most_inputs {
                    let serves =
                        |old: &Candidate| *most_inputs >= 64 || old.inputs.count_ones() as usize <= count;
                    open.push(Candidate { value, inputs, ..own }, serves);
                }
            }
            open.entries.push(own);
        }
        tried
    }

    fn add_signless(&mut self, wire: usize, own: u64) -> usize {
        let mut tried = 1;
        for Family { shape, open, .. } in &mut self.families {
            for &Candidate { value: other, inputs, kind } in &open.entries {
                let values = [own ^ other, own & other, own & !other, !own & other, own | other];
                for &value in if shape.is_parity { &values[..1] } else { &values[1..] } {
                    tried += 1;
                    if value != 0 {
                        self.candidates.push(Candidate { value, inputs: inputs | 1 << wire, kind }, |_| true);
                    }
                }
            }
            open.entries.push(Candidate { value: own, inputs: 1 << wire, kind: GateKind::Not });
        }
        tried
    }

    pub fn mark(&self) -> FrontierCheckpoint {
        let open = |family: usize| self.families.get(family).map_or(0, |family| family.open.entries.len());
        FrontierCheckpoint([self.candidates.entries.len(), open(0), open(1), open(2)])
    }

    pub fn undo(&mut self, FrontierCheckpoint([candidates, open @ ..]): &FrontierCheckpoint) {
        self.candidates.entries.truncate(*candidates);
        self.families.iter_mut().zip(open).for_each(|(family, &length)| family.open.entries.truncate(length));
    }
}
