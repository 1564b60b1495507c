//! First choices, after Sasao (1984): cover every output in both polarities at once, and then keep for each
//! the polarity that lets the most terms go.

use fastrand::Rng;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::trials::{TRIAL_STEPS, Trials};
use crate::logic::Cube;

const RESTARTS: usize = 20;
const SUGGESTIONS: usize = 3;

/// For each output and polarity, the numbers of the terms that it needs. `None` if it is not on offer.
type Needs = Vec<[Option<Vec<usize>>; 2]>;

/// Each output in the polarity that is cheaper by itself, and every output inverted.
pub(super) fn plain_guesses(trials: &Trials) -> [Vec<bool>; 2] {
    [
        trials.alone.iter().map(|[plain, inverse]| inverse.upper < plain.upper).collect(),
        (0..trials.alone.len()).map(|output| trials.is_promising(output, true)).collect(),
    ]
}

/// The most promising comes first.
pub(super) fn suggestions(trials: &mut Trials) -> Vec<Vec<bool>> {
    let both = (0..trials.alone.len()).flat_map(|output| [(output, false), (output, true)]);
    let phases: Vec<_> = both.filter(|&(output, inverted)| trials.is_promising(output, inverted)).collect();
    let Ok(Some(double)) = trials.cover(&phases, 8 * TRIAL_STEPS, Some(TRIAL_STEPS)) else {
        return Vec::new();
    };
    trials.remember(&phases, &double.covers);
    let mut numbers = IndexSet::<&Cube, FxBuildHasher>::default();
    let mut needs: Needs = vec![[None, None]; trials.alone.len()];
    for (&(output, inverted), cover) in phases.iter().zip(&double.covers) {
        let terms = cover.cubes().iter().map(|cube| numbers.insert_full(cube).0);
        needs[output][usize::from(inverted)] = Some(terms.collect());
    }
    let rng = &mut Rng::with_seed(0);
    let mut found: Vec<_> = (0..RESTARTS).map(|_| descend(&needs, numbers.len(), rng)).collect();
    found.sort_unstable();
    found.dedup();
    found.into_iter().take(SUGGESTIONS).map(|(_, choice)| choice).collect()
}

/// From a random choice, inverts one output after another while that needs fewer terms. Gives their number too.
fn descend(needs: &Needs, term_count: usize, rng: &mut Rng) -> (usize, Vec<bool>) {
    let terms =
        |output: usize, inverted: bool| needs[output][usize::from(inverted)].iter().flatten().copied();
    let is_open = |output: &usize| needs[*output].iter().all(Option::is_some);
    let mut choice: Vec<bool> = (0..needs.len())
        .map(|output| if is_open(&output) { rng.bool() } else { needs[output][0].is_none() })
        .collect();
    let mut users = vec![0u32; term_count];
    (0..needs.len()).flat_map(|output| terms(output, choice[output])).for_each(|term| users[term] += 1);
    let mut has_gained = true;
    while std::mem::take(&mut has_gained) {
        for output in (0..needs.len()).filter(is_open) {
            terms(output, choice[output]).for_each(|term| users[term] -= 1);
            let added = |inverted| terms(output, inverted).filter(|&term| users[term] == 0).count();
            if added(!choice[output]) < added(choice[output]) {
                (choice[output], has_gained) = (!choice[output], true);
            }
            terms(output, choice[output]).for_each(|term| users[term] += 1);
        }
    }
    (users.iter().filter(|&&users| users > 0).count(), choice)
}
