//! "Did you mean": finding the name that a misspelt one was meant to be.

/// Each unknown name is compared with each candidate, so a table with more names is not searched.
pub(crate) const MOST_CANDIDATES: usize = 2000;

/// Comparing two names takes the product of their lengths.
const LONGEST_NAME: usize = 100;

/// The candidate nearest to `name` in spelling, if any is near enough. Ties go to the first in
/// alphabetical order, so that the answer does not depend on the order of a table.
pub(crate) fn nearest<'a>(
    name: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    if name.len() > LONGEST_NAME {
        return None;
    }
    // Allow one edit for every three characters, or any short name would match any other.
    let (mut limit, mut best) = (name.chars().count() / 3, None);
    let (lowercase, name_letters) = (name.to_lowercase(), letters(name));
    let is_possible = |candidate: &str, limit: usize| {
        // One edit adds at most one letter, and removes at most one.
        let has_like_letters = |letters: u128| {
            let (added, removed) = (letters & !name_letters, name_letters & !letters);
            added.count_ones().max(removed.count_ones()) as usize <= limit
        };
        candidate.len().abs_diff(name.len()) <= limit
            && candidate != name
            && has_like_letters(letters(candidate))
    };
    for candidate in candidates.into_iter().take(4 * MOST_CANDIDATES) {
        if is_possible(candidate, limit) {
            let found = (strsim::osa_distance(&lowercase, &candidate.to_lowercase()), candidate);
            if found.0 <= limit && best.is_none_or(|best| found < best) {
                (limit, best) = (found.0, Some(found));
            }
        }
    }
    best.map(|(_, candidate)| candidate)
}

/// The set of a name's ASCII characters, in lower case.
fn letters(name: &str) -> u128 {
    name.bytes().filter(u8::is_ascii).fold(0, |set, byte| set | 1 << byte.to_ascii_lowercase())
}

pub(crate) fn with_suggestion(message: String, suggestion: Option<&str>) -> String {
    match suggestion {
        Some(name) => format!("{message}; did you mean `{name}`?"),
        None => message,
    }
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn finds_a_transposition_or_a_change_of_case() {
        assert_eq!(nearest("lenght", ["left", "length", "lookup"]), Some("length"));
        assert_eq!(nearest("foldR", ["foldl", "foldr"]), Some("foldr"));
    }

    #[test]
    fn offers_nothing_for_a_short_or_distant_name() {
        assert_eq!(nearest("x", ["y", "xs"]), None);
        assert_eq!(nearest("banana", ["bandwidth"]), None);
    }
}
