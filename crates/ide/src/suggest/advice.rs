//! What is said before a precondition, where a call was seen to fail and no repair was found.
//!
//! A precondition removes such an error whether or not the code is right. `Map.size m > 0` fits an
//! average that was never meant for an empty map, and just as well one that has lost its guard. Only
//! the author knows which, so the choice that hides nothing is named first.

use super::attempt::Attempt;

/// `None` unless the error is confirmed.
pub(super) fn change_code(attempt: &Attempt<'_>) -> Option<String> {
    let (db, error) = (&attempt.analysis.db, attempt.error);
    let call = &error.failing_call()?.call;
    let function = error.unproved.as_ref()?.obligation(db).function;
    let reason = match spec::signature(db, attempt.module, function).location {
        Some(_) => format!(", which the signature of `{}` allows", function.name(db)),
        None => String::new(),
    };
    Some(format!("change the code to handle calls such as `{call}`{reason}"))
}
