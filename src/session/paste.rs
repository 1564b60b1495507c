//! Text of several lines: where one entry ends and the next begins.

use crate::commands::Loaded;
use crate::read::{self, Outline};

/// A paste arrives whole. A table is one entry; so is an expression that goes on over several lines, and
/// a bare `:check` with the derivation below it.
pub(super) fn entries(text: &str) -> Vec<String> {
    let mut entries: Vec<String> = Vec::new();
    if read::is_table(text) || read::is_list_on_two_lines(text) {
        return vec![text.to_owned()];
    }
    for line in text.lines().filter(|line| !line.trim().is_empty()) {
        let start = line.trim_start();
        let is_step = start.starts_with(['=', '≡']);
        let is_bare_check = |entry: &str| entry.lines().next().is_some_and(|first| first.trim() == ":check");
        match entries.last_mut() {
            _ if start.starts_with(':') => entries.push(line.to_owned()),
            Some(entry)
                if is_bare_check(entry)
                    || is_unfinished(entry)
                    || (!is_step && begins_with_operator(start)) =>
            {
                *entry += &format!("\n{line}");
            }
            _ => entries.push(line.to_owned()),
        }
    }
    entries
}

/// Several lines are read as a file is, unless they are one expression that went on inside a bracket.
pub(super) fn input(text: &str) -> Loaded {
    match text.trim().split_once('\n') {
        Some((first, rest))
            if !is_unfinished(first) && !begins_with_operator(rest)
                || rest.trim_start().starts_with(['=', '≡']) =>
        {
            Loaded::file("", text)
        }
        _ => Loaded::Text(text.to_owned()),
    }
}

/// Whether the next line belongs to this one.
fn is_unfinished(text: &str) -> bool {
    let outline = Outline::of(text);
    outline.open_brackets() > 0 || outline.ends_with_operator()
}

/// Whether it starts with a binary operator or with `=`.
pub(super) fn begins_with_operator(text: &str) -> bool {
    let outline = Outline::of(text);
    outline.begins_with_operator() || outline.begins_with_equals()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_paste_is_cut_into_entries() {
        assert_eq!(
            entries("f = AB\n\n:kmap f\n(a or\n b)\nA\n + B"),
            ["f = AB", ":kmap f", "(a or\n b)", "A\n + B"]
        );
        assert_eq!(entries(":check\nA + AB\n= A\n:quit"), [":check\nA + AB\n= A", ":quit"]);
        assert_eq!(entries("A B Y\n0 0 0\n0 1 1\n1 0 1\n1 1 1").len(), 1);
        assert_eq!(entries("F(x,y) = Σ(1)\nd(x,y) = Σ(3)\n").len(), 1);
        assert_eq!(entries("c = m(1)\nd = m(3)").len(), 2);
    }
}
