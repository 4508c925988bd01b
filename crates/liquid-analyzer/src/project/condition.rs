//! Decides the conditions of package descriptions, such as `flag(strict) && impl(ghc >= 9)`.

use std::collections::HashMap;
use std::env::consts::{ARCH, OS};

use ide::Versions;

use super::formula::Formula;
use super::outline::Entry;
use super::range::Range;

/// The value of each flag, by its name in lower case.
pub(super) type Flags = HashMap<String, bool>;

/// What conditions can ask about.
#[derive(Clone, Copy)]
pub(super) struct Circumstances<'a> {
    pub(super) flags: &'a Flags,
    pub(super) compiler: &'a Versions,
}

impl Circumstances<'_> {
    /// `None` if that cannot be told.
    fn holds(self, condition: &str) -> Option<bool> {
        self.truth(&*Formula::parse(&condition.to_ascii_lowercase())?)
    }

    fn truth(self, formula: &Formula<'_>) -> Option<bool> {
        let (left, right, deciding) = match formula {
            Formula::Or(left, right) => (left, right, true),
            Formula::And(left, right) => (left, right, false),
            Formula::Not(operand) => return self.truth(operand).map(|truth| !truth),
            Formula::Atom(atom) => return self.test(atom),
        };
        let (left, right) = (self.truth(left), self.truth(right));
        if [left, right].contains(&Some(deciding)) { Some(deciding) } else { left.and(right) }
    }

    fn test(self, atom: &str) -> Option<bool> {
        let Some((function, rest)) = atom.split_once('(') else { return atom.parse().ok() };
        let argument = rest.strip_suffix(')')?.trim();
        match function.trim() {
            "flag" => self.flags.get(argument).copied(),
            "os" => Some(system_name(argument) == OS),
            "arch" => Some(architecture_name(argument) == ARCH),
            "impl" => {
                let end = argument.find(|next: char| !next.is_alphanumeric());
                match argument.split_at(end.unwrap_or(argument.len())) {
                    ("ghc", range) => Range::parse(range)?.admits(self.compiler),
                    _ => Some(false),
                }
            }
            _ => None,
        }
    }

    /// The branch that is taken of each `if` among the entries, with what follows its `elif` and
    /// `else`. A branch that `is_wanted` is taken whatever its condition. The error is a condition
    /// that cannot be decided, and comes with each branch that may then be taken.
    pub(super) fn branches(
        self,
        entries: &[Entry],
        is_wanted: impl Fn(&[Entry]) -> bool,
    ) -> Vec<(&[Entry], Result<(), &str>)> {
        let (mut found, mut is_settled, mut standing) = (Vec::new(), true, Ok(()));
        for entry in entries {
            let Entry::Section { keyword, argument, entries } = entry else { continue };
            match keyword.as_str() {
                "if" => (is_settled, standing) = (false, Ok(())),
                "elif" | "else" => {}
                _ => continue,
            }
            let is_certain = (keyword == "else" && argument.is_empty()) || is_wanted(entries);
            let holds = if is_certain { Some(true) } else { self.holds(argument) };
            if is_settled || holds == Some(false) {
                continue;
            }
            is_settled = holds.is_some();
            standing = standing.and(holds.map(drop).ok_or(argument.as_str()));
            found.push((entries.as_slice(), standing));
        }
        found
    }
}

/// Rust's name for one of Cabal's.
fn system_name(name: &str) -> &str {
    match name {
        "darwin" | "osx" => "macos",
        "mingw32" | "win32" | "cygwin32" => "windows",
        other => other,
    }
}

fn architecture_name(name: &str) -> &str {
    match name {
        "amd64" => "x86_64",
        "i386" | "i486" | "i586" | "i686" => "x86",
        "arm64" => "aarch64",
        "ppc64" | "ppc64le" => "powerpc64",
        other => other,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn conditions_combine_flags_and_versions_and_are_not_guessed() {
        let flags = Flags::from([("on".to_owned(), true), ("off".to_owned(), false)]);
        let circumstances = Circumstances { flags: &flags, compiler: &Versions::series(&[9, 6]) };
        for (condition, expected) in [
            ("flag(On) && !flag(off)", Some(true)),
            ("flag(off) || (impl(ghc >= 8.10 && < 20) && true)", Some(true)),
            ("impl(ghc < 9) || impl(ghcjs)", Some(false)),
            ("impl(ghc >= 9.6.3)", None),
            ("flag(off) && impl(ghc >= 9.6.3)", Some(false)),
            ("flag(undeclared)", None),
            ("moon(full)", None),
        ] {
            assert_eq!(circumstances.holds(condition), expected, "{condition}");
        }
    }
}
