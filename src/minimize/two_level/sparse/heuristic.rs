//! Espresso's loop: expand each term to a prime, drop the needless, reduce each to what it alone
//! covers, and go round again. Every step keeps a cover a cover, even one that the budget cuts short.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::blocking::BlockingMatrix;
use super::system::System;
use crate::budget::Stop;
use crate::minimize::cubes::{Lit, Term, TermIndex};
use crate::minimize::effort::Effort;
use crate::minimize::portable;

/// A term whose ones lie in more pieces than this is not worth taking apart.
const MOST_PIECES: usize = 8;

/// Makes the implicants `cover` primes, none of them needless.
pub(super) fn tidy(cover: &mut Vec<Term>, system: &System, effort: &Effort) -> Result<(), Stop> {
    tidy_beside(&FxHashSet::default(), cover, system, effort)
}

/// The same, where any of `primes` are known not to grow.
fn tidy_beside(
    primes: &FxHashSet<&Term>,
    cover: &mut Vec<Term>,
    system: &System,
    effort: &Effort,
) -> Result<(), Stop> {
    expand(cover, primes, system, effort)?;
    cover.sort_by_cached_key(|term| Reverse(term.len()));
    irredundant(cover, system, effort)
}

/// Makes a cover of primes another, with no more terms.
pub(super) fn reshape(
    cover: &mut Vec<Term>,
    system: &System,
    random: &mut fastrand::Rng,
    effort: &Effort,
) -> Result<(), Stop> {
    portable::shuffle(cover, random);
    let dispersed = disperse(reduce(cover, system, effort)?, system, effort)?;
    let primes = std::mem::replace(cover, dispersed);
    tidy_beside(&primes.iter().collect(), cover, system, effort)
}

/// Grows two rivals for each term from the ones that it alone covers, and lets the rivals push the old terms out.
/// One grows towards the ones of other terms, and one frees what inputs it can. No term is reduced in the light of
/// another's change, so this leaves covers that [`reshape`] goes round in. Gives whether there was any rival.
pub(super) fn challenge(
    cover: &mut Vec<Term>,
    system: &System,
    random: &mut fastrand::Rng,
    effort: &Effort,
) -> Result<bool, Stop> {
    portable::shuffle(cover, random);
    let mut others: TermIndex = cover.iter().cloned().collect();
    let (mut cores, mut holders) = (TermIndex::default(), Vec::new());
    for (place, term) in cover.iter().enumerate() {
        others.withdraw(place);
        if let Some(core) = reduced(term, &others, system, effort)?.filter(|core| core != term) {
            cores.push(core);
            holders.push(term);
        }
        others.restore(place);
    }
    let mut field = cover.clone();
    for (core, holder) in cores.terms().iter().zip(holders) {
        let helpful = grown(core.clone(), &cores, |ties| portable::shuffle(ties, random), system, effort)?;
        let inputs_first = |ties: &mut [Lit]| {
            portable::shuffle(ties, random);
            ties.sort_by_key(|&literal| !system.inputs.has(literal));
        };
        let wide = grown(core.clone(), &TermIndex::default(), inputs_first, system, effort)?;
        let rivals = [Some(wide).filter(|wide| *wide != helpful), Some(helpful)];
        field.extend(rivals.into_iter().flatten().filter(|rival| rival != holder));
    }
    if field.len() == cover.len() {
        return Ok(false);
    }
    irredundant(&mut field, system, effort)?;
    if field.len() <= cover.len() {
        *cover = field;
    }
    Ok(true)
}

/// Makes a prime of each term, largest first, and drops those that it takes in.
fn expand(
    cover: &mut Vec<Term>,
    primes: &FxHashSet<&Term>,
    system: &System,
    effort: &Effort,
) -> Result<(), Stop> {
    cover.sort_by_cached_key(Term::len);
    let mut waiting: TermIndex = cover.drain(..).collect();
    let outcome = (0..waiting.terms().len()).try_for_each(|place| {
        if waiting.present().contains(place) {
            // Outputs go before inputs: a term that serves more outputs is the likelier to make another needless.
            let prime = match waiting.terms()[place].clone() {
                prime if primes.contains(&prime) => prime,
                term => grown(term, &waiting, <[_]>::reverse, system, effort)?,
            };
            waiting.within(&prime).iter().for_each(|taken_in| waiting.withdraw(taken_in));
            cover.push(prime);
        }
        Ok(())
    });
    cover.extend(waiting.present_terms());
    outcome
}

/// The term takes in as many of `waiting` as it can, nearest first, and then grows towards the rest.
/// `break_ties` orders the literals, inputs and then outputs, for where that leaves a choice.
fn grown(
    mut term: Term,
    waiting: &TermIndex,
    break_ties: impl FnOnce(&mut [Lit]),
    system: &System,
    effort: &Effort,
) -> Result<Term, Stop> {
    let blocking = BlockingMatrix::listed(&term, system, effort)?;
    let is_implicant = |term: &Term, effort: &Effort| {
        effort.spend(1 + blocking.others.len() / 4)?;
        Ok::<_, Stop>(blocking.allows(term) && system.avoids_unlisted_zeros(term, effort)?)
    };
    let mut forced = blocking.forced.clone();
    if !system.unlisted.is_empty() {
        // One search for each literal saves one for each other term.
        for literal in (&term - &blocking.forced).literals() {
            if !is_implicant(&term.without(literal), effort)? {
                forced.insert(literal);
            }
        }
    }
    let mut others = waiting.select(&waiting.within(&forced));
    effort.spend(waiting.steps() + others.len() * term.len())?;
    others.sort_by_cached_key(|other| Reverse(other.count_shared(&term)));
    let mut literals: Vec<_> = (&term - &forced).literals().collect();
    break_ties(&mut literals);
    literals.sort_by_cached_key(|&literal| others.iter().filter(|other| other.has(literal)).count());
    for other in others {
        if !term.covers(other) && is_implicant(&(&term & other), effort)? {
            term &= other;
        }
    }
    for literal in literals {
        if term.has(literal) && is_implicant(&term.without(literal), effort)? {
            term.remove(literal);
        }
    }
    Ok(term)
}

/// Drops the terms that the rest make needless, in order.
pub(super) fn irredundant(cover: &mut Vec<Term>, system: &System, effort: &Effort) -> Result<(), Stop> {
    let mut kept: TermIndex = cover.iter().cloned().collect();
    let outcome = cover.iter().enumerate().try_for_each(|(place, term)| {
        kept.withdraw(place);
        let missed = system.missed(term, &kept, effort);
        if missed != Ok(None) {
            kept.restore(place);
        }
        missed.map(drop)
    });
    *cover = kept.present_terms();
    outcome
}

/// Shrinks each term in turn.
fn reduce(cover: &[Term], system: &System, effort: &Effort) -> Result<Vec<Term>, Stop> {
    let mut current: TermIndex = cover.iter().cloned().collect();
    for (place, term) in cover.iter().enumerate() {
        current.withdraw(place);
        if let Some(core) = reduced(term, &current, system, effort)? {
            current.push(core);
        }
    }
    Ok(current.present_terms())
}

/// The smallest cube around the ones of `term` that `others` miss, if they miss any.
fn reduced(term: &Term, others: &TermIndex, system: &System, effort: &Effort) -> Result<Option<Term>, Stop> {
    let core = system.surroundings(term, others, effort)?.core(term, effort)?;
    Ok(core.map(|core| &core & &system.term_literals))
}

/// Drops each term whose own ones can be handed to others piece by piece. Expanding takes in only whole
/// terms, and so never frees one whose outputs would each go to another host.
fn disperse(cover: Vec<Term>, system: &System, effort: &Effort) -> Result<Vec<Term>, Stop> {
    let mut current: TermIndex = cover.iter().cloned().collect();
    for (place, term) in cover.iter().enumerate() {
        if !current.present().contains(place) {
            continue;
        }
        let (mut left, first_grown) = (vec![place], current.terms().len());
        current.withdraw(place);
        while let Some(piece) = system.missed(term, &current, effort)? {
            let piece = &piece & &system.term_literals;
            let Some(host) = host_of(&piece, &current, system, effort)?.filter(|_| left.len() <= MOST_PIECES)
            else {
                left.iter().for_each(|&place| current.restore(place));
                (first_grown..current.terms().len()).for_each(|grown| current.withdraw(grown));
                break;
            };
            current.withdraw(host);
            current.push(&current.terms()[host] & &piece);
            left.push(host);
        }
    }
    Ok(current.present_terms())
}

/// The nearest of `terms` that can grow to hold `piece`.
fn host_of(piece: &Term, terms: &TermIndex, system: &System, effort: &Effort) -> Result<Option<usize>, Stop> {
    let forced = system.clauses.sole_links(piece);
    let mut hosts: Vec<usize> = terms.within(&forced).iter().collect();
    effort.spend(2 * system.clauses.steps() + terms.steps() + hosts.len())?;
    if hosts.is_empty() {
        return Ok(None);
    }
    let blocking = BlockingMatrix::listed(piece, system, effort)?;
    effort.spend(hosts.len() * (1 + blocking.others.len() / 16))?;
    hosts.retain(|&host| blocking.allows(&terms.terms()[host]));
    hosts.sort_by_cached_key(|&host| (&terms.terms()[host] - piece).len());
    for host in hosts {
        if system.avoids_unlisted_zeros(&(&terms.terms()[host] & piece), effort)? {
            return Ok(Some(host));
        }
    }
    Ok(None)
}
