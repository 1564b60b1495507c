//! Laws as rewriting rules, and a use of one at a place in a term.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::equation::{Direction, Equation};
use super::law::{Law, Role};
use super::matching::{Match, matches};
use super::terms::{Head, Operands, Term, Terms};
use crate::logic::Expr;

/// One equation of a law, read one way.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rule {
    pub law: &'static Law,
    pub equation: &'static Equation,
    pub direction: Direction,
}

/// One use of a rule: the link between two lines of a proof.
#[derive(Clone, Debug)]
pub(super) struct Link {
    pub rule: Rule,
    pub bindings: Operands,
    /// The line with a hole in place of the part that changes.
    pub context: Term,
}

impl Rule {
    pub fn forward(law: &'static Law, equation: &'static Equation) -> Rule {
        Rule { law, equation, direction: Direction::Forward }
    }

    /// The ways to read `law` that invent nothing. The others, such as `T` to `p ∨ ¬p`, are found
    /// by reading the next line back.
    pub fn of(law: &'static Law) -> impl Iterator<Item = Rule> + Clone {
        let directions: &[Direction] = match law.role {
            Role::Reorders | Role::Regroups | Role::TakesCases | Role::Evaluates => &[],
            Role::Reshapes if law.is_named() => &[Direction::Forward, Direction::Backward],
            _ => &[Direction::Forward],
        };
        law.equations().iter().flat_map(move |equation| {
            directions.iter().map(move |&direction| Rule { law, equation, direction })
        })
    }

    /// Its uses at the top of `term`.
    pub fn links_at_top(self, terms: &mut Terms, term: Term) -> Vec<Link> {
        let found = matches(terms, self.equation, self.direction, term);
        let link = |found: Match| {
            let context = terms.may_go_on().then(|| found.context(terms, term))?;
            Some(Link { rule: self, context, bindings: found.bindings })
        };
        found.into_iter().map_while(link).collect()
    }
}

impl Link {
    /// Every single use of one of `rules` that leads from `before` to `after`, read either way.
    pub fn between(terms: &mut Terms, rules: &[Rule], before: Term, after: Term) -> Vec<Link> {
        let mut links = Link::toward(terms, rules, before, after);
        links.extend(Link::toward(terms, rules, after, before).into_iter().map(Link::reversed));
        links
    }

    fn toward(terms: &mut Terms, rules: &[Rule], before: Term, after: Term) -> Vec<Link> {
        let mut links = Vec::new();
        for (context, part) in terms.places(before) {
            // A part whose surroundings are not in `after` cannot be the one that changed.
            if !terms.fits(context, after) {
                continue;
            }
            for rule in rules {
                for link in rule.links_at_top(terms, part) {
                    let link = link.within(terms, context);
                    if link.after(terms) == after {
                        links.push(link);
                    }
                }
            }
        }
        links
    }

    pub fn reversed(self) -> Link {
        Link { rule: Rule { direction: self.rule.direction.opposite(), ..self.rule }, ..self }
    }

    /// The same steps from the last line to the first.
    pub fn reverse_all(links: Vec<Link>) -> impl Iterator<Item = Link> {
        links.into_iter().rev().map(Link::reversed)
    }

    pub fn within(self, terms: &mut Terms, outer: Term) -> Link {
        Link { context: terms.plug(outer, self.context), ..self }
    }

    /// The pattern of what the rule writes.
    pub fn result_pattern(&self) -> std::borrow::Cow<'static, Expr> {
        self.rule.equation.extended(self.rule.direction.opposite(), self.bindings.len())
    }

    pub fn after(&self, terms: &mut Terms) -> Term {
        let result = terms.instantiate(&self.result_pattern(), &self.bindings);
        terms.plug(self.context, result)
    }

    /// Whether it hides a constant in a law of several variables, as `T ∧ (T ∨ p)` does in absorption. The
    /// laws of constants are the plain way.
    pub fn is_contrived(&self, terms: &Terms) -> bool {
        let is_constant = |bound: &Term| matches!(terms.head(*bound), Head::Const(_));
        self.rule.law.role == Role::Shrinks
            && self.bindings.len() > 1
            && self.bindings.iter().any(is_constant)
    }

    /// What stands for the side of the equation that reading in `direction` starts from.
    pub fn side(&self, terms: &mut Terms, direction: Direction) -> Term {
        terms.instantiate(&self.rule.equation.extended(direction, self.bindings.len()), &self.bindings)
    }

    /// The same change by the equation as it is written: `¬(p ∧ q ∧ r)` takes two uses of De Morgan's law.
    pub fn narrowed(self, terms: &mut Terms) -> Vec<Link> {
        let (equation, count) = (self.rule.equation, self.rule.equation.variable_count());
        let repeated = equation.repeated(Direction::Forward);
        let Some(&Expr::Gate(op, _)) = repeated.filter(|_| self.bindings.len() > count) else {
            return vec![self];
        };
        let (fixed, spread) = self.bindings.split_at(count - 2);
        let (rule, mut context) = (Rule::forward(self.rule.law, equation), self.context);
        let mut links = Vec::new();
        for at in 1..spread.len() {
            let rest = terms.gate(op, spread[at..].iter().copied());
            let bindings: Operands = fixed.iter().copied().chain([spread[at - 1], rest]).collect();
            let finished = terms.instantiate(&equation.right().operands()[0], &bindings);
            links.push(Link { rule, bindings, context });
            let beside = terms.build(Head::of(equation.right()), [finished, Term::HOLE]);
            context = terms.plug(context, beside);
        }
        match self.rule.direction {
            Direction::Forward => links,
            Direction::Backward => Link::reverse_all(links).collect(),
        }
    }
}

/// `steps` from `start`, without any stretch that comes back to a line. `end` gives the line after a step.
pub(super) fn without_loops<S>(start: Term, steps: Vec<S>, mut end: impl FnMut(&S) -> Term) -> Vec<S> {
    let mut lines = IndexSet::<Term, FxBuildHasher>::from_iter([start]);
    let mut kept = Vec::new();
    for step in steps {
        let (place, _) = lines.insert_full(end(&step));
        kept.push(step);
        lines.truncate(place + 1);
        kept.truncate(place);
    }
    kept
}
