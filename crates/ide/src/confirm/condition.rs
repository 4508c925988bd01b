//! Puts the values of a failing call into the condition that it breaks.
//!
//! The library's signature of `!!` says `i < len xs`, but the user has never seen that `i`.

use crate::FailingCall;

/// What stands before the condition in the evaluator's account of a run.
const LEAD: &str = "breaks `";

/// The names that are replaced lose their bindings, unless they are among the leading
/// `parameters`, which are the user's.
pub(super) fn fill_in(call: &mut FailingCall, parameters: usize) {
    let pairs: Vec<_> =
        call.bindings.iter().map(|binding| (&*binding.name, &*binding.value)).collect();
    let Some((account, mentioned)) = with_values(&call.account, &pairs) else { return };
    call.account = account;
    for position in mentioned.into_iter().rev().filter(|position| *position >= parameters) {
        call.bindings.remove(position);
    }
}

/// The account with values in place of the names and calls in its condition, and the positions in
/// `bindings` of those that the condition mentioned.
fn with_values(account: &str, bindings: &[(&str, &str)]) -> Option<(String, Vec<usize>)> {
    let (before, rest) = account.rsplit_once(LEAD)?;
    let end = rest.find("`; ").or_else(|| rest.rfind('`'))?;
    let (condition, after) = rest.split_at(end);
    let is_in_word = |character: char| character.is_alphanumeric() || "_'.".contains(character);
    let (mut filled, mut rest) = (String::new(), condition);
    while let Some(next) = rest.chars().next() {
        let is_next = |(name, _): &&(&str, &str)| {
            !filled.ends_with(is_in_word)
                && rest.strip_prefix(name).is_some_and(|tail| !tail.starts_with(is_in_word))
        };
        match bindings.iter().filter(is_next).max_by_key(|(name, _)| name.len()) {
            Some((name, value)) => {
                let is_atom = value.starts_with(['[', '(', '"']) || !value.contains(' ');
                filled += &if is_atom { value.to_string() } else { format!("({value})") };
                rest = &rest[name.len()..];
            }
            None => {
                filled.push(next);
                rest = &rest[next.len_utf8()..];
            }
        }
    }
    let is_mentioned = |position: &usize| {
        let (name, _) = bindings[*position];
        condition.match_indices(name).any(|(start, _)| {
            !condition[..start].ends_with(is_in_word)
                && !condition[start + name.len()..].starts_with(is_in_word)
        })
    };
    let mentioned = (0..bindings.len()).filter(is_mentioned).collect();
    Some((format!("{before}{LEAD}{filled}{after}"), mentioned))
}
