//! A function as lists of cubes, whatever shape it was given in.
//!
//! A few cubes are split as they are. Otherwise a decision diagram is tried, since it sees through any formula and
//! gives short lists. Where it grows too large, the function is multiplied out as it stands.

use super::diagram::{Diagram, Node, Operation};
use super::difference::{self, difference};
use super::irredundant_sum::{Sum, Sums};
use super::products::Multiplier;
use super::{MAX_TERMS, Term};
use crate::budget::{Budget, Stop};
use crate::logic::{Cover, Cube, Function, RowSet};
use crate::minimize::effort::Effort;

/// Each is a few tenths of a second, and less than 100 MB.
const DIAGRAM_STEPS: usize = 1 << 21;
const PRODUCT_STEPS: usize = 1 << 26;
/// A few milliseconds. Where that is too little, a diagram is the quicker.
const SPLITTING_STEPS: usize = 1 << 19;
const BYTES_A_STEP: usize = 64;

/// A list that is no longer than this is not worth a search for a shorter one.
const SHORT: usize = 1 << 12;
const FEW: usize = 1 << 8;

pub(crate) struct Listing {
    /// Cubes that hold every one and no zero.
    pub ones: Vec<Term>,
    /// Cubes that hold every don't-care within `ones`, and only don't-cares.
    pub excused: Vec<Term>,
    /// Whether `excused` holds the don't-cares outside `ones` too.
    pub excuses_all: bool,
    pub border: Border,
}

/// Tells the zeros from the rest. Either list may be astronomically long where the other is short.
pub(crate) enum Border {
    Zeros(Vec<Term>),
    /// The ones and the don't-cares.
    Allowed(Vec<Term>),
}

impl Listing {
    /// With terms of `width` variables. Fails with [`Stop::Memory`] if the lists are too long.
    pub fn new(function: &Function, width: usize, budget: &Budget) -> Result<Self, Stop> {
        if is_scattered(function) {
            return multiplied(function, width, budget);
        }
        let few = FewCubes::of(function, width);
        let decided = || {
            let mut decided = Decided::new(function, width, budget)?;
            let Some(FewCubes { given, excused, is_zeros: false }) = few.clone() else {
                return decided.listing();
            };
            Ok(Listing { ones: given, excused, excuses_all: true, border: decided.border()? })
        };
        let narrow = few.as_ref().filter(|_| function.variable_count <= difference::WIDEST);
        let split = narrow.map_or(Err(Stop::Memory), |few| few.listing(width, budget));
        otherwise(otherwise(split, decided), || multiplied(function, width, budget))
    }
}

/// A function as it was given, where that is in too few cubes to be worth listing afresh.
#[derive(Clone)]
struct FewCubes {
    given: Vec<Term>,
    excused: Vec<Term>,
    /// Whether `given` has the zeros, and not the ones.
    is_zeros: bool,
}

impl FewCubes {
    fn of(function: &Function, width: usize) -> Option<Self> {
        let (given, is_zeros) = match &function.on {
            RowSet::Outside(zeros) => (&**zeros, true),
            ones => (ones, false),
        };
        let (RowSet::Cubes(given), RowSet::Cubes(dont_care)) = (given, &function.dont_care) else {
            return None;
        };
        let terms = |cover: &Cover| cover.cubes().iter().map(|cube| Term::of_cube(cube, width)).collect();
        let is_few = given.term_count() + dont_care.term_count() <= FEW;
        is_few.then(|| Self { given: terms(given), excused: terms(dont_care), is_zeros })
    }

    fn listing(&self, width: usize, budget: &Budget) -> Result<Listing, Stop> {
        let Self { given, excused, is_zeros } = self;
        let effort = &Effort::new(SPLITTING_STEPS.min(budget.memory() / BYTES_A_STEP), budget);
        let rest = difference(&[Term::empty(width)], &[&given[..], excused].concat(), width, effort)?;
        let (ones, zeros) = if *is_zeros {
            (rest, difference(given, excused, width, effort)?)
        } else {
            (given.clone(), rest)
        };
        Ok(Listing { ones, excused: excused.clone(), excuses_all: true, border: Border::Zeros(zeros) })
    }
}

/// Whether the function is given on some long cubes only, which make up next to nothing of all the rows.
/// No diagram of those is small, and no list of the others.
pub(crate) fn is_scattered(function: &Function) -> bool {
    let RowSet::Outside(specified) = &function.dont_care else { return false };
    let RowSet::Cubes(specified) = &**specified else { return false };
    let share = |cube: &Cube| 1u64 << 40usize.saturating_sub(cube.literal_count());
    function.variable_count > 20
        && specified.cubes().iter().map(share).fold(0, u64::saturating_add) < (1 << 40) / 32
}

/// The first result, unless it came out too large.
pub(crate) fn otherwise<T>(
    first: Result<T, Stop>,
    second: impl FnOnce() -> Result<T, Stop>,
) -> Result<T, Stop> {
    if matches!(first, Err(Stop::Memory)) { second() } else { first }
}

fn multiplied(function: &Function, width: usize, budget: &Budget) -> Result<Listing, Stop> {
    let Function { on, dont_care, .. } = function;
    let list = |factors: &[_]| product(factors, width, budget);
    let by_allowed = || {
        let (ones, excused) = (list(&[(on, true)])?, list(&[(dont_care, true)])?);
        Ok(Listing {
            border: Border::Allowed([&ones[..], &excused].concat()),
            ones,
            excused,
            excuses_all: true,
        })
    };
    let by_zeros = || {
        let zeros = list(&[(dont_care, false), (on, false)])?;
        let ones = list(&[(dont_care, false), (on, true)])?;
        Ok(Listing {
            ones,
            excused: Vec::new(),
            excuses_all: dont_care.is_plainly_empty(),
            border: Border::Zeros(zeros),
        })
    };
    match dont_care {
        RowSet::Outside(_) => otherwise(by_zeros(), by_allowed),
        _ => otherwise(by_allowed(), by_zeros),
    }
}

/// Cubes for the rows that are inside each set that is paired with `true`, and outside the others.
pub(super) fn product(factors: &[(&RowSet, bool)], width: usize, budget: &Budget) -> Result<Vec<Term>, Stop> {
    let multiplier = Multiplier { width, effort: Effort::new(PRODUCT_STEPS.min(budget.memory()), budget) };
    factors
        .iter()
        .try_fold(vec![Term::empty(width)], |cubes, &(set, inside)| multiplier.restrict(cubes, set, inside))
}

/// Cubes are a listing as they stand, so their diagram is dropped once it is out of all proportion to them.
fn diagram_steps(function: &Function) -> usize {
    fn literals(set: &RowSet) -> Option<usize> {
        match set {
            RowSet::Cubes(cover) => Some(cover.literal_count()),
            RowSet::Outside(inner) => literals(inner),
            RowSet::Formula(_) | RowSet::Table(_) => None,
        }
    }
    match (&function.on, literals(&function.dont_care)) {
        (RowSet::Cubes(on), Some(dont_care)) => {
            DIAGRAM_STEPS.min((1 << 16) + 128 * (on.literal_count() + dont_care))
        }
        _ => DIAGRAM_STEPS,
    }
}

/// A function in a decision diagram.
struct Decided<'a> {
    diagram: Diagram<'a>,
    sums: Sums,
    width: usize,
    ones: Node,
    dont_care: Node,
    allowed: Node,
}

impl<'a> Decided<'a> {
    fn new(function: &Function, width: usize, budget: &'a Budget) -> Result<Self, Stop> {
        let effort = Effort::new(diagram_steps(function).min(budget.memory() / BYTES_A_STEP), budget);
        let mut diagram = Diagram::new(function, effort);
        let (on, dont_care) = (diagram.of_set(&function.on)?, diagram.of_set(&function.dont_care)?);
        let ones = diagram.apply(Operation::Minus, on, dont_care)?;
        let allowed = diagram.apply(Operation::Or, on, dont_care)?;
        Ok(Self { diagram, sums: Sums::default(), width, ones, dont_care, allowed })
    }

    fn listing(mut self) -> Result<Listing, Stop> {
        let exact = self.sum(self.ones, self.ones)?;
        let (mut ones, mut excused) = (exact, None);
        if exact.term_count > SHORT {
            let loose = self.sum(self.ones, self.allowed)?;
            let overreach = self.diagram.apply(Operation::And, loose.function, self.dont_care)?;
            let overreach = self.sum(overreach, self.dont_care)?;
            if loose.term_count.saturating_add(overreach.term_count) < exact.term_count {
                (ones, excused) = (loose, Some(overreach));
            }
        }
        let dont_cares = self.sum(self.dont_care, self.dont_care)?;
        let excuses_all = dont_cares.term_count <= ones.term_count;
        let excused = if excuses_all { Some(dont_cares) } else { excused };
        let ones = self.terms(ones)?;
        let excused = excused.map_or(Ok(Vec::new()), |excused| self.terms(excused))?;
        Ok(Listing { ones, excused, excuses_all, border: self.border()? })
    }

    fn border(&mut self) -> Result<Border, Stop> {
        let zeros = self.diagram.not(self.allowed)?;
        let zeros = self.sum(zeros, zeros)?;
        if zeros.term_count > SHORT {
            // A listed zero is checked far faster than one that has to be searched for.
            let allowed = self.sum(self.allowed, self.allowed)?;
            if allowed.term_count < zeros.term_count / 256 || zeros.term_count > MAX_TERMS {
                return self.terms(allowed).map(Border::Allowed);
            }
        }
        self.terms(zeros).map(Border::Zeros)
    }

    fn sum(&mut self, lower: Node, upper: Node) -> Result<Sum, Stop> {
        self.sums.between(&mut self.diagram, lower, upper)
    }

    fn terms(&self, sum: Sum) -> Result<Vec<Term>, Stop> {
        if sum.term_count > MAX_TERMS {
            return Err(Stop::Memory);
        }
        self.diagram
            .effort
            .budget
            .allow_memory(sum.term_count.saturating_mul(4 * Term::bytes(self.width)))?;
        Ok(self.sums.terms(sum, self.width))
    }
}
