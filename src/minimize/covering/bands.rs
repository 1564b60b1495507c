//! A sparse 0-1 matrix laid out for sums over its lists: those of like length stand side by side in a band,
//! so that their additions overlap and no branch depends on a single list (SELL-C-σ, Kreutzer and others, 2014).

use super::lanes::Lanes;
use super::lists::Lists;

/// The lists in a band.
pub(super) const BAND: usize = 8;

/// Lists change places only within a window, which keeps neighbours of a large matrix near in memory.
const WINDOW: usize = 4096;

/// Lists of this length or more are sorted by comparison.
const SHORT: usize = 31;

/// The places that some lists have in their bands.
pub(super) struct Order {
    /// For each place, its list.
    lists: Vec<u32>,
    /// For each list, its place.
    pub places: Vec<u32>,
}

impl Order {
    pub fn by_length(lists: &Lists) -> Self {
        let mut order = Vec::with_capacity(lists.len());
        let mut of_length: [Vec<u32>; SHORT + 1] = Default::default();
        for first in (0..lists.len()).step_by(WINDOW) {
            for list in first as u32..lists.len().min(first + WINDOW) as u32 {
                of_length[lists[list].len().min(SHORT)].push(list);
            }
            of_length[SHORT].sort_by_key(|&list| lists[list].len());
            of_length.iter_mut().for_each(|lists| order.append(lists));
        }
        let mut places = vec![0; order.len()];
        (0..).zip(&order).for_each(|(place, &list)| places[list as usize] = place);
        Self { lists: order, places }
    }

    /// A value for each list, in bands. The places beyond the last list, of which there is one at least, hold 0.
    pub fn arrange(&self, value: impl Fn(usize) -> f32) -> Vec<[f32; BAND]> {
        let mut bands = vec![[0.0; BAND]; self.lists.len() / BAND + 1];
        let places = bands.as_flattened_mut().iter_mut();
        places.zip(&self.lists).for_each(|(place, &list)| *place = value(list as usize));
        bands
    }
}

pub(super) struct Bands {
    /// The first entries of a band's lists, then their second entries, and so on.
    entries: Vec<[u32; BAND]>,
    lengths: Vec<u32>,
}

impl Bands {
    /// `lists` in their `order`, with each entry replaced by its place in `across`. Short lists are padded
    /// with a place that holds 0.
    pub fn new(lists: &Lists, order: &Order, across: &Order) -> Self {
        let bands = || order.lists.chunks(BAND);
        let longest = |band: &[u32]| band.iter().map(|&list| lists[list].len() as u32).max().unwrap_or(0);
        let lengths: Vec<u32> = bands().map(longest).collect();
        let padding = [across.lists.len() as u32; BAND];
        let mut entries = vec![padding; lengths.iter().map(|&length| length as usize).sum()];
        let mut start = 0;
        for (band, &length) in bands().zip(&lengths) {
            for (side, &list) in band.iter().enumerate() {
                for (places, &entry) in entries[start..].iter_mut().zip(&lists[list]) {
                    places[side] = across.places[entry as usize];
                }
            }
            start += length as usize;
        }
        Self { entries, lengths }
    }

    pub fn iter(&self) -> impl Iterator<Item = &[[u32; BAND]]> {
        let mut rest = &self.entries[..];
        self.lengths.iter().map(move |&length| {
            let band;
            (band, rest) = rest.split_at(length as usize);
            band
        })
    }
}

/// Gives `take` each list of a band, with the sum of its `values`.
#[inline(always)]
pub(super) fn each_sum<L: Lanes>(band: &[[u32; BAND]], values: &[[L; BAND]], mut take: impl FnMut(usize, L)) {
    let values = values.as_flattened();
    let plus = |sum: L, place: u32| sum + values[place as usize];
    // Either the lanes fill a vector or the band does. The compiler garbles a loop that leaves it the choice.
    if L::LANES == 1 {
        let mut sums = [L::splat(0.0); BAND];
        for places in band {
            // Written out, so that the sums stay in registers in a build that unrolls no loop.
            let ([a, b, c, d, e, f, g, h], [i, j, k, l, m, n, o, p]) = (sums, *places);
            sums = [
                plus(a, i),
                plus(b, j),
                plus(c, k),
                plus(d, l),
                plus(e, m),
                plus(f, n),
                plus(g, o),
                plus(h, p),
            ];
        }
        for (at, sum) in sums.into_iter().enumerate() {
            take(at, sum);
        }
    } else {
        for at in 0..BAND {
            let mut sum = L::splat(0.0);
            for places in band {
                sum = plus(sum, places[at]);
            }
            take(at, sum);
        }
    }
}
