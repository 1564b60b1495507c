//! A code for each state.

use crate::error::{Error, Result};
use crate::logic::machine::{Code, Machine, State, written_bits};
use crate::wording::option;

/// Bits of a code that is given, or of a one-hot code.
const MOST_BITS: usize = 256;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    /// The codes that the table has, or the numbers that its states are called by.
    Given,
    /// These codes, by the names of the states.
    Listed(Vec<(String, Code)>),
    Binary,
    Gray,
    OneHot,
}

impl Encoding {
    pub const NAMED: [(&str, Self); 4] =
        [("binary", Self::Binary), ("gray", Self::Gray), ("one-hot", Self::OneHot), ("given", Self::Given)];

    pub fn default_for(machine: &Machine) -> Self {
        // With no output, the states' numbers are what the machine shows: it is a counter.
        let is_counter = machine.outputs.is_empty() && numbers(machine).is_some();
        if machine.states[0].code.is_some() || is_counter { Self::Given } else { Self::Binary }
    }

    pub fn name(&self) -> &'static str {
        Self::NAMED.iter().find(|(_, named)| named == self).map_or("given", |(name, _)| name)
    }

    /// Distinct codes of one length, in the order of the states.
    pub fn codes(&self, machine: &Machine) -> Result<Vec<Code>> {
        let count = machine.states.len();
        let number = |value: usize| Ok(in_binary(value, count - 1));
        let numbers = numbers(machine);
        let largest = numbers.iter().flatten().copied().max().unwrap_or(0);
        let code = |(place, state): (usize, &State)| {
            let missing = || {
                Error::input(format!("state {} has no code", state.name)).with_help(format!(
                    "give each state its own, as in {}",
                    option("encoding a=00,b=01,c=11")
                ))
            };
            match self {
                Self::Given => {
                    let own_number = || Some(in_binary(numbers.as_ref()?[place], largest));
                    state.code.clone().or_else(own_number).ok_or_else(missing)
                }
                Self::Listed(codes) => codes
                    .iter()
                    .find(|(name, _)| *name == state.name)
                    .map(|(_, code)| code.clone())
                    .ok_or_else(missing),
                Self::Binary => number(place),
                Self::Gray => number(place ^ place >> 1),
                Self::OneHot => Ok((0..count).rev().map(|bit| bit == place).collect()),
            }
        };
        let codes = machine.states.iter().enumerate().map(code).collect::<Result<Vec<Code>>>()?;
        if codes[0].len() > MOST_BITS {
            return Err(Error::limit(format!(
                "a code has at most {MOST_BITS} bits, and these have {}",
                codes[0].len()
            )));
        }
        for (later, code) in codes.iter().enumerate() {
            if let Some(earlier) =
                codes[..later].iter().position(|other| other == code || other.len() != code.len())
            {
                let [first, second] = [earlier, later]
                    .map(|at| format!("{} is {}", machine.states[at].name, written_bits(codes[at].clone())));
                return Err(Error::input(format!(
                    "codes must differ and be of one length, but {first} and {second}"
                )));
            }
        }
        Ok(codes)
    }
}

/// The states' names as decimal numbers, unless they could all be binary ones.
fn numbers(machine: &Machine) -> Option<Vec<usize>> {
    let names = machine.states.iter().map(|state| &state.name);
    let is_decimal = names.clone().any(|name| name.contains(|digit| ('2'..='9').contains(&digit)));
    names.map(|name| name.parse().ok().filter(|_| is_decimal)).collect()
}

/// With as many bits as `largest` needs.
fn in_binary(value: usize, largest: usize) -> Code {
    (0..=largest.max(1).ilog2()).rev().map(|bit| value >> bit & 1 == 1).collect()
}
