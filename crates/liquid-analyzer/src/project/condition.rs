//! Decides the conditions of package descriptions, such as `flag(strict) && impl(ghc >= 9)`.

use std::collections::HashMap;
use std::env::consts::{ARCH, OS};

/// The compiler that conditions are decided for.
const GHC_VERSION: [u32; 3] = [9, 12, 2];

/// Conditions longer than this are false, which bounds the recursion.
const LENGTH_LIMIT: usize = 1000;

/// The default value of each flag, by its name in lower case.
pub(super) type Flags = HashMap<String, bool>;

pub(super) fn holds(condition: &str, flags: &Flags) -> bool {
    condition.len() <= LENGTH_LIMIT
        && formula(&condition.to_ascii_lowercase(), &|atom| test(atom, flags))
}

fn formula(text: &str, atom: &dyn Fn(&str) -> bool) -> bool {
    let text = text.trim();
    if let Some((left, right)) = split_outside_parentheses(text, "||") {
        formula(left, atom) || formula(right, atom)
    } else if let Some((left, right)) = split_outside_parentheses(text, "&&") {
        formula(left, atom) && formula(right, atom)
    } else if let Some(operand) = text.strip_prefix('!') {
        !formula(operand, atom)
    } else if let Some(inner) = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        formula(inner, atom)
    } else {
        atom(text)
    }
}

fn split_outside_parentheses<'a>(text: &'a str, operator: &str) -> Option<(&'a str, &'a str)> {
    text.match_indices(operator)
        .map(|(at, _)| (&text[..at], &text[at + operator.len()..]))
        .find(|(left, _)| left.matches('(').count() == left.matches(')').count())
}

fn test(atom: &str, flags: &Flags) -> bool {
    let Some((function, rest)) = atom.split_once('(') else { return atom == "true" };
    let argument = rest.strip_suffix(')').unwrap_or(rest).trim();
    match function.trim() {
        "flag" => flags.get(argument).copied().unwrap_or(true),
        "os" => argument == OS || (OS == "macos" && matches!(argument, "darwin" | "osx")),
        "arch" => argument == ARCH,
        "impl" => argument
            .strip_prefix("ghc")
            .is_some_and(|range| range.is_empty() || formula(range, &admits_our_version)),
        _ => false,
    }
}

fn admits_our_version(bound: &str) -> bool {
    let (relation, version) = bound.split_at(bound.find(char::is_numeric).unwrap_or(0));
    let version: Vec<u32> = version.split('.').map_while(|part| part.parse().ok()).collect();
    let (ours, version) = (GHC_VERSION.as_slice(), version.as_slice());
    match relation.trim() {
        ">=" => ours >= version,
        ">" => ours > version,
        "<=" => ours <= version,
        "<" => ours < version,
        "==" => ours.starts_with(version),
        "^>=" => ours >= version && ours.get(..2) == version.get(..2),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn conditions_combine_flags_and_versions() {
        let flags = Flags::from([("on".to_owned(), true), ("off".to_owned(), false)]);
        assert!(holds("flag(On) && !flag(off)", &flags));
        assert!(holds("flag(off) || (impl(ghc >= 8.10 && < 20) && true)", &flags));
        assert!(!holds("impl(ghc < 9) || impl(ghcjs)", &flags));
    }
}
