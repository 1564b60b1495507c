//! One side of a matrix that is being reduced. Rows and columns shrink, and dominate, in the same way.

use std::collections::VecDeque;

use super::lists::Lists;

/// The entries that may be looked at in vain, some hundredths of a second, before dominance is given up.
/// The chart of a symmetric function has none, and takes far longer to show it than to solve.
const PATIENCE: usize = 1 << 26;

/// The rows of a matrix or its columns, as they shrink.
pub(super) struct Side<'a> {
    lists: &'a Lists,
    /// How many live lines of the other side each line meets; 0 once it is removed.
    sizes: Vec<u32>,
    /// The lines that have shrunk since they were last looked at.
    pending: VecDeque<u32>,
    is_pending: Vec<bool>,
    /// The entries looked at since a line last had a superset.
    wasted: usize,
}

impl<'a> Side<'a> {
    pub fn new(lists: &'a Lists) -> Self {
        Self {
            lists,
            sizes: lists.iter().map(|list| list.len() as u32).collect(),
            pending: (0..lists.len() as u32).collect(),
            is_pending: vec![true; lists.len()],
            wasted: 0,
        }
    }

    /// No line is looked at until it shrinks.
    pub fn settle(&mut self) {
        self.pending.clear();
        self.is_pending.fill(false);
    }

    pub fn size(&self, line: u32) -> u32 {
        self.sizes[line as usize]
    }

    pub fn live(&self, lines: &[u32]) -> impl Iterator<Item = u32> {
        lines.iter().copied().filter(|&line| self.size(line) > 0)
    }

    pub fn all_live(&self) -> Vec<u32> {
        (0..self.lists.len() as u32).filter(|&line| self.size(line) > 0).collect()
    }

    pub fn next_pending(&mut self) -> Option<u32> {
        while let Some(line) = self.pending.pop_front() {
            self.is_pending[line as usize] = false;
            if self.size(line) > 0 {
                return Some(line);
            }
        }
        None
    }

    pub fn remove(&mut self, line: u32, across: &mut Side) {
        if std::mem::take(&mut self.sizes[line as usize]) == 0 {
            return;
        }
        for &other in &self.lists[line] {
            if across.size(other) > 0 {
                across.sizes[other as usize] -= 1;
                if !std::mem::replace(&mut across.is_pending[other as usize], true) {
                    across.pending.push_back(other);
                }
            }
        }
    }

    /// Finds the other live lines that meet all that `line` meets.
    pub fn supersets(&mut self, line: u32, across: &Side, found: &mut Vec<u32>) {
        found.clear();
        if self.wasted > PATIENCE {
            return;
        }
        let members = || across.live(&self.lists[line]);
        let Some(rarest) = members().min_by_key(|&member| across.size(member)) else { return };
        let large_enough = |&other: &u32| other != line && self.size(other) >= self.size(line);
        found.extend(across.lists[rarest].iter().copied().filter(large_enough));
        let mut work = self.lists[line].len() + across.lists[rarest].len();
        for member in members().filter(|&member| member != rarest) {
            if found.is_empty() {
                break;
            }
            work += across.lists[member].len().min(8 * found.len());
            intersect(found, &across.lists[member]);
        }
        self.wasted = if found.is_empty() { self.wasted + work } else { 0 };
    }
}

/// Keeps those of `kept` that are in `others`. Both are sorted.
fn intersect(kept: &mut Vec<u32>, others: &[u32]) {
    if kept.len() * 8 < others.len() {
        kept.retain(|entry| others.binary_search(entry).is_ok());
        return;
    }
    let (mut read, mut written, mut other) = (0, 0, 0);
    while read < kept.len() && other < others.len() {
        let (ours, theirs) = (kept[read], others[other]);
        kept[written] = ours;
        written += usize::from(ours == theirs);
        read += usize::from(ours <= theirs);
        other += usize::from(theirs <= ours);
    }
    kept.truncate(written);
}
