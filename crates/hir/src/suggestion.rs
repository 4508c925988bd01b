//! "Did you mean": finding the name that a misspelt one was meant to be.

/// The candidate nearest to `name` in spelling, if any is near enough. Ties go to the first in
/// alphabetical order, so that the answer does not depend on the order of a table.
pub(crate) fn nearest<'a>(
    name: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    // Any two short names are near each other.
    let limit = name.chars().count() / 3;
    let lowercase = name.to_lowercase();
    let distance = |candidate: &'a str| {
        let is_possible = candidate != name && candidate.len().abs_diff(name.len()) <= limit;
        is_possible
            .then(|| (strsim::osa_distance(&lowercase, &candidate.to_lowercase()), candidate))
    };
    let (distance, best) = candidates.into_iter().filter_map(distance).min()?;
    (distance <= limit).then_some(best)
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
