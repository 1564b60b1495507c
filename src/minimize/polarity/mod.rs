//! Output phase assignment: which outputs to invert so that the cover is cheapest.

mod bound;
mod descent;
mod double_phase;
#[cfg(test)]
mod tests;
mod trials;

use bound::BranchAndBound;
use trials::{Trials, UNKNOWN, in_phases};

use super::two_level::{Price, SharedMinimum, checked, unchecked_cover};
use super::{Standing, shared_cover};
use crate::budget::{Budget, Stop};
use crate::choices::Cost;
use crate::error::{ErrorKind, Result};
use crate::logic::{Cover, Function};

/// The share of the time that goes to choosing. The rest is for the cover of the choice.
const CHOOSING_TIME: f64 = 0.9;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Phased {
    /// For each output, whether its cover is that of its complement.
    pub inverted: Vec<bool>,
    pub covers: Vec<Cover>,
    /// The lower bound holds for every choice of polarities.
    pub standing: Standing,
    /// Whether no other choice has fewer terms, or literals where those are the cost.
    pub is_choice_proved: bool,
}

/// The cheapest shared cover of `outputs`, each as it is or complemented. Nothing is inverted for no gain.
pub(crate) fn best_polarity(outputs: &[Function], cost: Cost, budget: &Budget) -> Result<Phased> {
    if let [only] = outputs {
        return of_one_output(only, cost, budget);
    }
    let choosing = budget.share(CHOOSING_TIME);
    let leading_cost = if cost == Cost::Literals { cost } else { Cost::Terms };
    let mut trials = Trials::new(outputs, leading_cost, &choosing);
    let mut bound = BranchAndBound::default();
    let stop = choose(&mut trials, &mut bound).err();
    let lower_bound = bound.lower_bound(&trials);

    let Trials { best: inverted, best_cover: tried, .. } = trials;
    let functions = in_phases(outputs, &inverted);
    let price = |minimum: &SharedMinimum| Price::of(&minimum.covers, cost);
    let minimum = match (tried, unchecked_cover(&functions, cost, None, budget)) {
        (Some(tried), Ok(last)) if price(&tried) < price(&last) => {
            checked(&functions, SharedMinimum { covers: tried.covers, ..last }, budget)
        }
        (_, Ok(last)) => checked(&functions, last, budget),
        (Some(tried), Err(stop)) => {
            let standing = Standing { proved: false, lower_bound, stop: Some(stop) };
            checked(&functions, SharedMinimum { standing, ..tried }, budget)
        }
        (None, Err(_)) => shared_cover(&functions, cost, budget),
    }?;
    Ok(Phased::new(inverted, minimum, cost, lower_bound, stop))
}

/// Takes turns between finding better choices and ruling the others out.
fn choose(trials: &mut Trials, bound: &mut BranchAndBound) -> Result<(), Stop> {
    // A hasty pass gives a good choice to a search that is stopped early.
    trials.begin(true)?;
    guess(trials)?;
    trials.begin(false)?;
    bound.begin(trials);
    guess(trials)?;
    let rng = &mut fastrand::Rng::with_seed(0);
    loop {
        let before = trials.count();
        descent::perturb(trials, rng)?;
        for _ in before..=trials.count() {
            if !bound.step(trials)? {
                return Ok(());
            }
        }
    }
}

fn guess(trials: &mut Trials) -> Result<(), Stop> {
    for guess in double_phase::plain_guesses(trials) {
        trials.cost_of(&guess, UNKNOWN)?;
    }
    for start in double_phase::suggestions(trials) {
        trials.cost_of(&start, UNKNOWN)?;
    }
    descent::run(trials)
}

fn of_one_output(output: &Function, cost: Cost, budget: &Budget) -> Result<Phased> {
    let plain = shared_cover(std::slice::from_ref(output), cost, &budget.share(0.5));
    let inverse = shared_cover(&[output.complement()], cost, budget);
    let price = |minimum: &SharedMinimum| Price::of(&minimum.covers, cost);
    let (is_inverted, mut best, other) = match (plain, inverse) {
        (Err(error), _) | (_, Err(error)) if error.kind() == ErrorKind::Internal => return Err(error),
        (Ok(plain), Ok(inverse)) if price(&inverse) < price(&plain) => (true, inverse, Ok(plain)),
        (Err(error), Ok(inverse)) => (true, inverse, Err(error)),
        (plain, inverse) => (false, plain?, inverse),
    };
    let unknown =
        |_| Standing { proved: false, lower_bound: 0, stop: budget.check().err().or(budget.clock_stop()) };
    let other = other.map_or_else(unknown, |other| other.standing);
    best.standing.proved &= other.proved || other.lower_bound > price(&best).leading;
    let lower_bound = best.standing.lower_bound.min(other.lower_bound);
    Ok(Phased::new(vec![is_inverted], best, cost, lower_bound, other.stop))
}

impl Phased {
    fn new(
        inverted: Vec<bool>,
        minimum: SharedMinimum,
        cost: Cost,
        lower_bound: usize,
        stop: Option<Stop>,
    ) -> Self {
        let is_choice_proved = Price::of(&minimum.covers, cost).leading <= lower_bound;
        let proved = is_choice_proved && minimum.standing.proved;
        let standing =
            Standing { proved, lower_bound, stop: minimum.standing.stop.or(stop).filter(|_| !proved) };
        Self { inverted, covers: minimum.covers, standing, is_choice_proved }
    }
}
