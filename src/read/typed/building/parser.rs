//! Tokens to a tree, by operator precedence. The stacks are on the heap, so no input can overflow them.

use super::precedence::{Infix, Precedence};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::logic::{Expr, Op};
use crate::read::limits::{MAX_COPIED_NODES, MAX_DEPTH};
use crate::read::notes::Notes;
use crate::read::typed::lexing::token::{Kind, Token, WordId};
use crate::read::typed::scanning::complaints;
use crate::read::typed::scanning::passage::Passage;

struct Operand {
    expr: Expr,
    depth: usize,
    /// Its outermost operator, while no bracket has closed round it.
    top: Option<Infix>,
}

enum Pending {
    Bracket(Token),
    Not(Token),
    /// A gate's name, and how many operands had been read before its own.
    Call(Token, usize),
    Infix(Infix),
    /// A `?` that has not met its `:`, or an `if` its `else`.
    Question(Token),
    /// One that has.
    Choice(Token),
}

pub(super) struct Parser<'a> {
    passage: &'a Passage<'a>,
    precedence: Precedence<'a>,
    notes: &'a mut Notes,
    /// Nodes that have been copied in reading the whole input.
    copied: &'a mut usize,
    operands: Vec<Operand>,
    pending: Vec<Pending>,
}

impl<'a> Parser<'a> {
    pub fn new(
        passage: &'a Passage,
        precedence: Precedence<'a>,
        notes: &'a mut Notes,
        copied: &'a mut usize,
    ) -> Self {
        Self { passage, precedence, notes, copied, operands: Vec::new(), pending: Vec::new() }
    }

    /// `meaning` gives what a name stands for.
    pub fn parse(mut self, meaning: impl Fn(Token, WordId) -> Result<Expr>, budget: &Budget) -> Result<Expr> {
        let passage = self.passage;
        let mut has_operand = false;
        for (at, &token) in passage.tokens.iter().enumerate() {
            budget.check_now_and_then(at)?;
            if has_operand && token.starts_operand() && token.kind != Kind::Minus {
                self.infix(self.precedence.side_by_side(token))?;
                has_operand = false;
            }
            let is_accepted = match has_operand {
                true => self.after_operand(token)?,
                false => self.before_operand(token, &meaning)?,
            };
            if !is_accepted {
                return Err(complaints::unexpected(passage, at, has_operand));
            }
            has_operand = token.ends_operand();
        }
        let is_unclosed =
            |pending: &Pending| if let Pending::Bracket(open) = pending { Some(*open) } else { None };
        let unclosed = self.pending.iter().rev().find_map(is_unclosed);
        if !has_operand && passage.tokens.last().is_none_or(|last| last.nesting() == 0) {
            return Err(complaints::ends_too_soon(passage));
        } else if let Some(open) = unclosed {
            return Err(complaints::never_closed(passage, open));
        }
        self.reduce_group()?;
        Ok(self.pop().expr)
    }

    fn before_operand(
        &mut self,
        token: Token,
        meaning: impl Fn(Token, WordId) -> Result<Expr>,
    ) -> Result<bool> {
        match token.kind {
            Kind::Word(name) | Kind::Name(name) => {
                let expr = meaning(token, name)?;
                let depth = if expr.operands().is_empty() { 0 } else { self.count_copy(&expr, token)? };
                self.operands.push(Operand { expr, depth, top: None });
            }
            Kind::Const(value) => {
                self.operands.push(Operand { expr: Expr::Const(value), depth: 0, top: None })
            }
            Kind::Not => self.pending.push(Pending::Not(token)),
            Kind::Minus if self.passage.table.is_textbook() => self.pending.push(Pending::Not(token)),
            Kind::Call(_) | Kind::CallChoice => self.pending.push(Pending::Call(token, self.operands.len())),
            Kind::Open(_) => self.pending.push(Pending::Bracket(token)),
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn after_operand(&mut self, token: Token) -> Result<bool> {
        match token.kind {
            Kind::Prime | Kind::Bar => self.negate(token)?,
            Kind::Close(shape) => {
                self.reduce_group()?;
                match self.pending.pop() {
                    Some(Pending::Bracket(open)) if open.kind == Kind::Open(shape) => {}
                    Some(Pending::Bracket(open)) => {
                        return Err(complaints::mismatched(self.passage, open, token));
                    }
                    _ => return Ok(false),
                }
                let inside = self.pop();
                self.operands.push(Operand { top: None, ..inside });
                if let Some(&Pending::Call(name, before)) = self.pending.last() {
                    self.pending.pop();
                    self.call(name, before)?;
                }
            }
            Kind::Comma => {
                self.reduce_group()?;
                return Ok(matches!(self.pending[..], [.., Pending::Call(..), Pending::Bracket(_)]));
            }
            Kind::Question | Kind::If => {
                self.reduce_while(|level| level > token.level)?;
                self.pending.push(Pending::Question(token));
            }
            Kind::Colon | Kind::Else => {
                self.reduce_while(|_| true)?;
                let Some(Pending::Question(mark)) = self.pending.pop() else { return Ok(false) };
                self.pending.push(Pending::Choice(mark));
                return Ok((mark.kind == Kind::If) == (token.kind == Kind::Else));
            }
            _ => match self.precedence.infix(token) {
                Some(infix) => self.infix(infix)?,
                None => return Ok(false),
            },
        }
        Ok(true)
    }

    fn infix(&mut self, infix: Infix) -> Result<()> {
        self.reduce_while(|level| {
            level > infix.level || (level == infix.level && !infix.groups_to_the_right())
        })?;
        self.pending.push(Pending::Infix(infix));
        Ok(())
    }

    /// Applies every operator back to the last open bracket.
    fn reduce_group(&mut self) -> Result<()> {
        self.reduce_while(|_| true)?;
        let Some(&Pending::Question(mark)) = self.pending.last() else { return Ok(()) };
        Err(match mark.kind {
            Kind::If => self.passage.error(mark, format!("this {} has no `else`", self.passage.show(mark))),
            _ => self.passage.error(mark, "this `?` has no `:`").with_help("a choice is written c ? a : b"),
        })
    }

    fn reduce_while(&mut self, binds: impl Fn(u8) -> bool) -> Result<()> {
        let is_due = |pending: &mut Pending| match pending {
            Pending::Not(token) | Pending::Choice(token) => binds(token.level),
            Pending::Infix(infix) => binds(infix.level),
            Pending::Bracket(_) | Pending::Question(_) | Pending::Call(..) => false,
        };
        while let Some(pending) = self.pending.pop_if(is_due) {
            match pending {
                Pending::Not(token) => self.negate(token)?,
                Pending::Infix(infix) => self.combine(infix)?,
                Pending::Choice(token) => self.choose(token)?,
                Pending::Bracket(_) | Pending::Question(_) | Pending::Call(..) => {}
            }
        }
        Ok(())
    }

    fn negate(&mut self, token: Token) -> Result<()> {
        let Operand { expr, depth, top } = self.pop();
        self.push(!expr, depth + 1, top, token)
    }

    fn combine(&mut self, infix: Infix) -> Result<()> {
        let (right, mut left) = (self.pop(), self.pop());
        for inner in [left.top, right.top].into_iter().flatten() {
            self.precedence.meeting(infix, inner, self.notes)?;
        }
        if infix.is_comparison()
            && left.top.is_some_and(Infix::is_comparison)
            && self.passage.table.chains_comparisons
        {
            return self.compare_again(left, infix, right);
        }
        let continues_chain = left.top.is_some_and(|top| (top.op, top.level) == (infix.op, infix.level));
        if let Expr::Gate(op, operands) = &mut left.expr
            && continues_chain
            && op.is_associative()
        {
            operands.push(right.expr);
            return self.push(left.expr, left.depth.max(right.depth + 1), Some(infix), infix.token);
        }
        let depth = left.depth.max(right.depth) + 1;
        if infix.token.kind == Kind::Difference {
            let difference = !Expr::binary(Op::Implies, left.expr, right.expr);
            return self.push(difference, depth + 1, Some(infix), infix.token);
        }
        let (left, right) = if infix.token.kind == Kind::ImpliedBy { (right, left) } else { (left, right) };
        self.push(Expr::binary(infix.op, left.expr, right.expr), depth, Some(infix), infix.token)
    }

    /// Python's `a == b == c` is `a == b and b == c`.
    fn compare_again(&mut self, left: Operand, infix: Infix, right: Operand) -> Result<()> {
        let mut pairs = match left.expr {
            Expr::Gate(Op::And, pairs) => pairs,
            only => vec![only],
        };
        let middle =
            pairs.last().and_then(|pair| pair.operands().last()).cloned().unwrap_or(Expr::Const(true));
        let depth = self.count_copy(&middle, infix.token)?.max(right.depth) + 2;
        let depth = depth.max(left.depth + usize::from(pairs.len() == 1));
        pairs.push(Expr::binary(infix.op, middle, right.expr));
        self.push(Expr::Gate(Op::And, pairs), depth, Some(infix), infix.token)
    }

    fn call(&mut self, name: Token, before: usize) -> Result<()> {
        let count = self.operands.len() - before;
        let wanted = match name.kind {
            Kind::Call(Op::Iff) if count > 2 && matches!(name.sign, 'E' | 'e') => {
                return self.all_equal(name, before);
            }
            Kind::Call(Op::Implies | Op::Iff | Op::Xnor) => 2,
            Kind::Call(Op::Nand | Op::Nor) if count == 1 => return self.negate(name),
            Kind::Call(_) if count == 1 => return Ok(()),
            Kind::Call(_) => count,
            _ => 3,
        };
        if count != wanted {
            let message = format!("{} takes {wanted} operands, and has {count}", self.passage.show(name));
            return Err(self.passage.error(name, message));
        }
        let Kind::Call(op) = name.kind else { return self.choose(name) };
        let depth = self.operands[before..].iter().map(|operand| operand.depth + 1).max().unwrap_or(0);
        let operands = self.operands.drain(before..).map(|operand| operand.expr).collect();
        self.push(Expr::Gate(op, operands), depth, None, name)
    }

    /// `Equivalent(a, b, c)` says that all have one value, which a chain of iffs does not.
    fn all_equal(&mut self, name: Token, before: usize) -> Result<()> {
        let operands = self.operands.split_off(before);
        let mut pairs = Vec::with_capacity(operands.len());
        for pair in operands.windows(2) {
            self.count_copy(&pair[0].expr, name)?;
            pairs.push(Expr::binary(Op::Iff, pair[0].expr.clone(), pair[1].expr.clone()));
        }
        let depth = operands.iter().map(|operand| operand.depth + 2).max().unwrap_or(0);
        self.push(Expr::Gate(Op::And, pairs), depth, None, name)
    }

    fn choose(&mut self, mark: Token) -> Result<()> {
        let (otherwise, second, first) = (self.pop(), self.pop(), self.pop());
        let (condition, then) = if mark.kind == Kind::If { (second, first) } else { (first, second) };
        self.count_copy(&condition.expr, mark)?;
        let depth = (condition.depth + 1).max(then.depth).max(otherwise.depth) + 2;
        let when_true = Expr::binary(Op::And, condition.expr.clone(), then.expr);
        let when_false = Expr::binary(Op::And, !condition.expr, otherwise.expr);
        self.push(Expr::binary(Op::Or, when_true, when_false), depth, None, mark)
    }

    /// Gives the depth of `expr`.
    fn count_copy(&mut self, expr: &Expr, token: Token) -> Result<usize> {
        fn depth(expr: &Expr) -> usize {
            expr.operands().iter().map(|operand| depth(operand) + 1).max().unwrap_or(0)
        }
        *self.copied += expr.parts().count();
        if *self.copied > MAX_COPIED_NODES {
            let message = format!("written out in full, this has more than {MAX_COPIED_NODES} parts");
            return Err(Error::limit(message).at(self.passage.source, token.span()));
        }
        Ok(depth(expr))
    }

    fn push(&mut self, expr: Expr, depth: usize, top: Option<Infix>, token: Token) -> Result<()> {
        if depth > MAX_DEPTH {
            let message = format!("operators are nested more than {MAX_DEPTH} deep");
            return Err(Error::limit(message).at(self.passage.source, token.span()));
        }
        self.operands.push(Operand { expr, depth, top });
        Ok(())
    }

    fn pop(&mut self) -> Operand {
        self.operands.pop().expect("an operator is applied only after its operands are read")
    }
}
