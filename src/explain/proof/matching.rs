//! The ways in which one side of an equation fits a term, whatever its order and grouping.
//!
//! A variable in a chain may stand for any group of operands. Where nothing forces the choice, only
//! single operands and the largest possible group are tried: the groups between are rarely meant,
//! and there are exponentially many.

use smallvec::SmallVec;

use super::equation::{Direction, Equation};
use super::terms::{Head, Operands, Term, Terms, take};
use crate::logic::{Expr, Op, set_bits};

#[derive(Clone, PartialEq)]
pub(super) struct Match {
    /// What each variable of the equation stands for; there are more if the equation was extended.
    pub bindings: Operands,
    /// The operands of the term that take no part.
    pub rest: Operands,
}

impl Match {
    /// `term` with a hole in place of the operands that were matched.
    pub fn context(&self, terms: &mut Terms, term: Term) -> Term {
        if self.rest.is_empty() {
            return Term::HOLE;
        }
        terms.build(terms.head(term), self.rest.iter().copied().chain([Term::HOLE]))
    }
}

/// The matches at the top of `term`.
pub(super) fn matches(
    terms: &mut Terms,
    equation: &Equation,
    direction: Direction,
    term: Term,
) -> Vec<Match> {
    let pattern = equation.start(direction);
    let mut attempt = Attempt::default();
    if !attempt.fit(terms, pattern, term) {
        return Vec::new();
    }
    if let (Expr::Gate(op, _), Some(top)) = (pattern, attempt.gates.first_mut()) {
        top.may_leave_some = op.is_associative();
    }
    let mut found = Vec::new();
    terms.matched_count = 0;
    attempt.finish(terms, &mut |bindings, rest| {
        found.push(Match { bindings: bindings.iter().map_while(|&bound| bound).collect(), rest });
    });
    if let Some(gate @ Expr::Gate(op, operands)) = equation.repeated(direction) {
        for at in 0..found.len() {
            let wider = if gate == pattern {
                gather_more(terms, &operands[1], &found[at])
            } else {
                spread_fully(terms, *op, &found[at])
            };
            if wider.bindings.len() > equation.variable_count() {
                terms.matched_count += wider.bindings.len() + wider.rest.len();
                found.push(wider);
            }
            if at % 64 == 63 && terms.check().is_err() {
                break;
            }
        }
    }
    found
}

/// Extends a match of `pq + pr` to every other operand that has the factor `p`.
fn gather_more(terms: &mut Terms, repeated: &Expr, narrow: &Match) -> Match {
    let last = narrow.bindings.len() - 1;
    let mut wide = Match { bindings: narrow.bindings.clone(), rest: Operands::new() };
    for &operand in &narrow.rest {
        let mut attempt = Attempt::default();
        (0..last).for_each(|slot| attempt.bindings[slot] = Some(narrow.bindings[slot]));
        let mut bound = None;
        if attempt.fit(terms, repeated, operand) {
            attempt.finish(terms, &mut |bindings, _| bound = bindings[last]);
        }
        match bound {
            Some(term) => wide.bindings.push(term),
            None => wide.rest.push(operand),
        }
    }
    wide
}

/// Extends a match of `p(q + r)` to one variable for each operand of the sum.
fn spread_fully(terms: &Terms, op: Op, narrow: &Match) -> Match {
    let (fixed, groups) = narrow.bindings.split_at(narrow.bindings.len() - 2);
    let singly = groups.iter().flat_map(|&group| terms.links_of(op, group));
    Match { bindings: fixed.iter().copied().chain(singly).collect(), rest: narrow.rest.clone() }
}

type Bindings = [Option<Term>; Equation::VARIABLES.len()];

#[derive(Default)]
struct Attempt<'p> {
    bindings: Bindings,
    gates: SmallVec<[OpenGate<'p>; 3]>,
}

/// A gate of the pattern whose operands are yet to be paired with the term's.
struct OpenGate<'p> {
    op: Op,
    patterns: &'p [Expr],
    /// A bit for each of `patterns` that has no partner.
    unpaired: u8,
    pool: Operands,
    may_leave_some: bool,
}

impl<'p> OpenGate<'p> {
    fn unpaired(&self) -> impl Iterator<Item = (usize, &'p Expr)> + use<'p> {
        let patterns = self.patterns;
        set_bits(self.unpaired.into()).map(move |at| (at, &patterns[at]))
    }
}

impl<'p> Attempt<'p> {
    fn fork(&self, terms: &mut Terms) -> Self {
        terms.effort += 1;
        let copy = |gate: &OpenGate<'p>| OpenGate { pool: Operands::from_slice(&gate.pool), ..*gate };
        Self { bindings: self.bindings, gates: self.gates.iter().map(copy).collect() }
    }

    /// Matches what needs no choice, and leaves the gates whose operands may come in any order open.
    fn fit(&mut self, terms: &Terms, pattern: &'p Expr, term: Term) -> bool {
        match pattern {
            Expr::Var(var) => *self.bindings[var.index()].get_or_insert(term) == term,
            _ if Head::of(pattern) != terms.head(term) => false,
            Expr::Gate(op, patterns) if *op != Op::Implies => {
                let (pool, unpaired) =
                    (Operands::from_slice(terms.operands(term)), (1 << patterns.len()) - 1);
                self.gates.push(OpenGate { op: *op, patterns, unpaired, pool, may_leave_some: false });
                terms.operands(term).len() >= patterns.len()
            }
            _ => pattern
                .operands()
                .iter()
                .zip(terms.operands(term))
                .all(|(part, &inner)| self.fit(terms, part, inner)),
        }
    }

    /// Reports every way to pair what is still open.
    fn finish(&mut self, terms: &mut Terms, found: &mut impl FnMut(Bindings, Operands)) {
        if !terms.may_go_on() || !self.pair_what_is_forced(terms) {
            return;
        }
        let mut open = self
            .gates
            .iter()
            .enumerate()
            .rev()
            .flat_map(|(gate, open)| open.unpaired().map(move |(at, pattern)| (gate, at, pattern)));
        let first = open.next();
        match first.into_iter().chain(open).find(|(.., pattern)| !matches!(pattern, Expr::Var(_))).or(first) {
            None => {
                let rest = self.gates.pop().map(|top| top.pool).unwrap_or_default();
                terms.matched_count += size_of::<Match>() / size_of::<Term>() + rest.len();
                found(self.bindings, rest);
            }
            Some((.., variable @ Expr::Var(var))) => {
                for candidate in self.candidates(terms, variable) {
                    let mut next = self.fork(terms);
                    next.bindings[var.index()] = Some(candidate);
                    next.finish(terms, found);
                }
            }
            Some((gate, at, pattern)) => {
                for (place, &operand) in self.gates[gate].pool.iter().enumerate() {
                    if Head::of(pattern) == terms.head(operand) {
                        let mut next = self.fork(terms);
                        next.gates[gate].pool.remove(place);
                        next.gates[gate].unpaired &= !(1 << at);
                        if next.fit(terms, pattern, operand) {
                            next.finish(terms, found);
                        }
                    }
                }
            }
        }
    }

    /// A bound variable takes its own operands, and the last variable of a gate takes all that are left.
    fn pair_what_is_forced(&mut self, terms: &mut Terms) -> bool {
        loop {
            for gate in &mut self.gates {
                for (at, pattern) in gate.unpaired() {
                    if let Expr::Var(var) = pattern
                        && let Some(bound) = self.bindings[var.index()]
                    {
                        gate.unpaired &= !(1 << at);
                        if !take(&mut gate.pool, &terms.links_of(gate.op, bound)) {
                            return false;
                        }
                    }
                }
                let left_over = gate.unpaired == 0 && !gate.pool.is_empty() && !gate.may_leave_some;
                if left_over || gate.pool.len() < gate.unpaired.count_ones() as usize {
                    return false;
                }
            }
            self.gates.retain(|gate| gate.unpaired != 0 || gate.may_leave_some);
            let last_variable = self.gates.iter().find_map(|gate| match gate.unpaired().next() {
                Some((_, Expr::Var(var))) if gate.unpaired.is_power_of_two() && !gate.may_leave_some => {
                    Some((var, gate))
                }
                _ => None,
            });
            let Some((var, gate)) = last_variable else { return true };
            self.bindings[var.index()] = Some(terms.gate(gate.op, gate.pool.iter().copied()));
        }
    }

    /// What a free variable might stand for: one operand, or all that the gates it is in have in common.
    fn candidates(&self, terms: &mut Terms, variable: &Expr) -> Operands {
        let homes =
            || self.gates.iter().filter(|gate| gate.unpaired().any(|(_, pattern)| pattern == variable));
        let mut candidates = Operands::new();
        for home in homes() {
            let mut common = Operands::from_slice(&home.pool);
            common.retain(|&mut operand| {
                homes().all(|other| {
                    terms.links_of(other.op, operand).iter().all(|link| other.pool.contains(link))
                })
            });
            if common.len() > 1 && home.op.is_associative() {
                candidates.push(terms.gate(home.op, common.iter().copied()));
            }
            candidates.extend(common);
        }
        candidates.sort_unstable();
        candidates.dedup();
        candidates
    }
}
