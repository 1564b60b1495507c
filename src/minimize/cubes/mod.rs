//! The algebra of cube lists, for functions that are too wide or too regular for a truth table.

mod consensus;
mod diagram;
mod difference;
mod gap;
mod index;
mod irredundant_sum;
mod limit;
mod listing;
mod order;
mod peel;
mod prime_family;
mod products;
mod sum_size;
mod term;

pub(super) use consensus::by_consensus;
pub(super) use gap::gap;
pub(super) use index::{Places, TermIndex};
pub(super) use limit::{MAX_TERMS, too_many_terms};
pub(super) use listing::{Border, Listing, is_scattered, otherwise};
pub(super) use peel::{Peeled, peel};
pub(super) use prime_family::PrimeFamily;
pub(super) use products::absorb;
pub(super) use sum_size::sum_size;
pub(super) use term::{Lit, Term};
