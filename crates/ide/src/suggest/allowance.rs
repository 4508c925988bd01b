//! How much of the solver's time the search for suggestions may take.
//!
//! Quick tries are limited by their number alone, so that every machine gives the same suggestions.

use std::cell::RefCell;
use std::time::Duration;

use rustc_hash::FxHashMap;

use crate::{FileReport, Status};

const QUICK_TRY: Duration = Duration::from_millis(200);

/// Slow tries may take this many times as long as the check of what they are for, and a little more.
const SHARE: u32 = 2;
const FOR_FUNCTION: Duration = Duration::from_secs(1);
const FOR_FILE: Duration = Duration::from_secs(3);

/// Each try solves the function again, so one that is this slow would hold up the report for long.
const SLOW_FUNCTION: Duration = Duration::from_secs(3);

/// What is left.
pub(super) struct Allowance(RefCell<Balances>);

struct Balances {
    file: Duration,
    functions: FxHashMap<String, Duration>,
}

impl Allowance {
    pub(super) fn for_errors_in(report: &FileReport) -> Allowance {
        let failed = report.functions.iter().filter(|function| function.status == Status::Failed);
        Allowance::new(failed.map(|function| (&*function.name, function.time.unwrap_or_default())))
    }

    fn new<'a>(checking_times: impl Iterator<Item = (&'a str, Duration)>) -> Allowance {
        let mut balances = Balances { file: FOR_FILE, functions: FxHashMap::default() };
        for (function, time) in checking_times {
            let is_slow = time > SLOW_FUNCTION;
            let balance = if is_slow { Duration::ZERO } else { FOR_FUNCTION + time * SHARE };
            balances.file += balance.saturating_sub(FOR_FUNCTION);
            balances.functions.insert(function.to_owned(), balance);
        }
        Allowance(RefCell::new(balances))
    }

    /// How long the next try for the function may take. `None` if there is to be none.
    pub(super) fn left_for(&self, function: &str) -> Option<Duration> {
        let balances = self.0.borrow();
        let left = balances.functions.get(function).copied().unwrap_or(FOR_FUNCTION);
        // A hard function must not cost the later ones their quick tries.
        (!left.is_zero()).then(|| left.min(balances.file).max(QUICK_TRY))
    }

    pub(super) fn spend(&self, function: &str, time: Duration) {
        if time >= QUICK_TRY {
            let balances = &mut *self.0.borrow_mut();
            let left = balances.functions.entry(function.to_owned()).or_insert(FOR_FUNCTION);
            *left = left.saturating_sub(time);
            balances.file = balances.file.saturating_sub(time);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slow_tries_use_up_a_share_of_the_checking_time() {
        let milliseconds = Duration::from_millis;
        let times = [("f", 500), ("g", 0), ("h", 0), ("i", 0), ("slow", 4000)];
        let allowance = Allowance::new(times.into_iter().map(|(f, time)| (f, milliseconds(time))));
        assert_eq!(allowance.left_for("slow"), None);
        allowance.spend("f", milliseconds(100));
        assert_eq!(allowance.left_for("f"), Some(milliseconds(2000)));
        for function in ["f", "g", "h"] {
            allowance.spend(function, allowance.left_for(function).unwrap());
            assert_eq!(allowance.left_for(function), None);
        }
        assert_eq!(allowance.left_for("i"), Some(QUICK_TRY));
    }
}
