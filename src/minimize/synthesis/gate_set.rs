//! The gates that a circuit may be built from.

use crate::logic::netlist::{GateKind, Netlist, Signal};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct GateSet {
    /// Distinct, and not empty.
    pub kinds: Vec<GateKind>,
    /// The most inputs of an AND, OR, NAND or NOR, at least two. An XOR or XNOR always has two.
    pub fan_in: Option<usize>,
    /// Whether the complements of the variables take no gate.
    pub free_complements: bool,
}

/// A gate as an AND or an XOR, with or without bubbles. A mask is all ones for a bubble.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shape {
    pub is_parity: bool,
    pub on_inputs: u64,
    pub on_output: u64,
}

impl Shape {
    pub fn of(kind: GateKind) -> Self {
        let (is_parity, on_inputs, on_output) = match kind {
            GateKind::And => (false, 0, 0),
            GateKind::Nand | GateKind::Not => (false, 0, !0),
            GateKind::Nor => (false, !0, 0),
            GateKind::Or => (false, !0, !0),
            GateKind::Xor => (true, 0, 0),
            GateKind::Xnor => (true, 0, !0),
        };
        Self { is_parity, on_inputs, on_output }
    }

    pub fn value(self, inputs: impl Iterator<Item = u64>) -> u64 {
        let folded = match self.is_parity {
            true => inputs.fold(0, |so_far, input| so_far ^ input),
            false => inputs.fold(!0, |so_far, input| so_far & (input ^ self.on_inputs)),
        };
        folded ^ self.on_output
    }
}

impl GateSet {
    /// The kind that serves as an inverter: a NAND or NOR with its pins tied, or an XOR or XNOR with a constant.
    pub(super) fn inverter(&self) -> Option<GateKind> {
        use GateKind::*;
        [Not, Nand, Nor, Xor, Xnor].into_iter().find(|kind| self.kinds.contains(kind))
    }

    /// The kinds that take several inputs.
    pub(super) fn combining(&self) -> impl Iterator<Item = GateKind> + Clone {
        self.kinds.iter().copied().filter(|&kind| kind != GateKind::Not)
    }

    /// The shape of every gate of several inputs, if they are all of one kind.
    pub(super) fn only_shape(&self) -> Option<Shape> {
        self.combining().next().filter(|_| self.combining().count() == 1).map(Shape::of)
    }

    /// Whether its gates have two inputs, and each comes both with a bubble and without. Inversions then cost
    /// next to nothing.
    pub(super) fn has_both_signs(&self) -> bool {
        let shapes = || self.combining().map(Shape::of);
        let has_twin = |shape: Shape| shapes().any(|it| it == Shape { on_output: !shape.on_output, ..shape });
        self.widest() == 2 && shapes().all(has_twin)
    }

    pub(super) fn most_inputs(&self, kind: GateKind) -> usize {
        if Shape::of(kind).is_parity { 2 } else { self.fan_in.unwrap_or(usize::MAX) }
    }

    pub(super) fn widest(&self) -> usize {
        self.combining().map(|kind| self.most_inputs(kind)).max().unwrap_or(1)
    }

    /// Whether `netlist` keeps to these gates.
    pub(super) fn allows(&self, netlist: &Netlist) -> bool {
        let is_complement = |signal| matches!(signal, Signal::Complement(_));
        (self.free_complements || !netlist.uses().any(is_complement))
            && netlist.gates().all(|(_, gate)| {
                let pins = match gate.kind {
                    GateKind::Not => 1..=1,
                    GateKind::Nand | GateKind::Nor => 1..=self.fan_in.unwrap_or(usize::MAX),
                    GateKind::And | GateKind::Or => 2..=self.fan_in.unwrap_or(usize::MAX),
                    GateKind::Xor | GateKind::Xnor => 2..=2,
                };
                self.kinds.contains(&gate.kind) && pins.contains(&gate.inputs.len())
            })
    }
}
