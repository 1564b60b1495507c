//! One form of a law: two patterns whose variables stand for any expressions.

use std::borrow::Cow;

use crate::logic::{Expr, Op, Var, dual};
use crate::read::{self, Purpose, ReadOptions, Statement};

#[derive(Debug, PartialEq)]
pub(crate) struct Equation {
    /// The left side, then any lines that derive the right side from it, then the right side.
    lines: Vec<Expr>,
    variable_count: usize,
    extends: bool,
    /// For the left side and the right, the gate that may have more operands.
    repeated: [Option<Expr>; 2],
}

/// Which way an equation is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    Forward,
    Backward,
}

impl Direction {
    pub fn opposite(self) -> Self {
        match self {
            Direction::Forward => Direction::Backward,
            Direction::Backward => Direction::Forward,
        }
    }
}

impl Equation {
    pub const VARIABLES: [&str; 4] = ["p", "q", "r", "s"];

    /// Reads an entry of a table, and adds its dual if it has one.
    pub(super) fn with_dual(text: &str, extends: bool) -> Vec<Equation> {
        let settings = ReadOptions {
            variables: Some(Self::VARIABLES.map(String::from).into()),
            ..ReadOptions::default()
        };
        let Ok(Statement::Claim(claim)) = read::statement(&text.into(), &settings, Purpose::Check) else {
            unreachable!("the tests read every entry, and `{text}` is one")
        };
        let lines: Vec<Expr> = claim.outputs.iter().map(|line| line.function.on.to_expr()).collect();
        let variable_count =
            lines.iter().flat_map(Expr::occurrences).map(|var| var.index() + 1).max().unwrap_or(0);
        let is_other_gate =
            |part: &Expr| matches!(part, Expr::Gate(op, _) if !matches!(op, Op::And | Op::Or));
        let has_dual = !lines.iter().flat_map(Expr::parts).any(is_other_gate);
        let dual = has_dual.then(|| Vec::from_iter(lines.iter().map(dual))).filter(|dual| *dual != lines);
        let equation = |lines| {
            let plain = Equation { lines, variable_count, extends, repeated: [None, None] };
            let repeated =
                [plain.left(), plain.right()].map(|side| side.parts().find(|it| plain.repeats(it)).cloned());
            Equation { repeated, ..plain }
        };
        [lines].into_iter().chain(dual).map(equation).collect()
    }

    pub fn left(&self) -> &Expr {
        &self.lines[0]
    }

    pub fn right(&self) -> &Expr {
        &self.lines[self.lines.len() - 1]
    }

    pub(super) fn variable_count(&self) -> usize {
        self.variable_count
    }

    /// Every line from the left side to the right, if the equation follows from other laws.
    pub(super) fn derivation(&self) -> Option<&[Expr]> {
        (self.lines.len() > 2).then_some(&self.lines)
    }

    /// The side that reading in `direction` starts from.
    pub(super) fn start(&self, direction: Direction) -> &Expr {
        if direction == Direction::Forward { self.left() } else { self.right() }
    }

    /// The same side with `variable_count` variables: `¬(p ∧ q)` with three is `¬(p ∧ q ∧ r)`.
    pub(super) fn extended(&self, direction: Direction, variable_count: usize) -> Cow<'_, Expr> {
        let side = self.start(direction);
        if self.extends && variable_count > self.variable_count {
            Cow::Owned(self.extend(side, variable_count))
        } else {
            Cow::Borrowed(side)
        }
    }

    /// The gate that may have more operands, in the side that reading in `direction` starts from.
    pub(super) fn repeated(&self, direction: Direction) -> Option<&Expr> {
        self.repeated[direction as usize].as_ref()
    }

    /// Whether `part` is the gate that may have more operands: one with an operand for each of the
    /// last two variables.
    fn repeats(&self, part: &Expr) -> bool {
        let has = |operand: &Expr, from_end| {
            operand.occurrences().any(|var| var.index() + from_end == self.variable_count)
        };
        self.extends && matches!(part.operands(), [first, second] if has(first, 2) && has(second, 1))
    }

    fn extend(&self, part: &Expr, variable_count: usize) -> Expr {
        match part {
            Expr::Gate(op, operands) if self.repeats(part) => {
                let last = Var::new(self.variable_count - 1);
                let copy =
                    |new| operands[1].substitute(&|var| Expr::Var(if var == last { new } else { var }));
                let copies = Var::all(variable_count).skip(self.variable_count).map(copy);
                Expr::Gate(*op, operands.iter().cloned().chain(copies).collect())
            }
            _ => part.map(|operand| self.extend(operand, variable_count)),
        }
    }
}
