//! What is known of a version: an interval that holds it.

/// From `least` up to, but not including, `beyond`. As in Cabal, `1.2` comes before `1.2.0`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Versions {
    pub least: Vec<u64>,
    pub beyond: Option<Vec<u64>>,
}

impl Versions {
    pub fn exactly(version: &[u64]) -> Versions {
        Versions { least: version.to_vec(), beyond: Some([version, &[0]].concat()) }
    }

    /// Those that start with these parts.
    pub fn series(prefix: &[u64]) -> Versions {
        let next = |(last, rest): (&u64, &[u64])| [rest, &[last.saturating_add(1)]].concat();
        Versions { least: prefix.to_vec(), beyond: prefix.split_last().map(next) }
    }

    /// Whether the version is at least this one. `None` if the interval has some of each kind.
    pub fn is_at_least(&self, version: &[u64]) -> Option<bool> {
        if self.least.as_slice() >= version {
            Some(true)
        } else {
            self.beyond.as_deref().filter(|beyond| *beyond <= version).map(|_| false)
        }
    }

    /// The same as `MIN_VERSION_` macros see it, for which a missing part is zero.
    pub(super) fn passes_test(&self, mut version: &[u64]) -> Option<bool> {
        while let [rest @ .., 0] = version {
            version = rest;
        }
        self.is_at_least(version)
    }
}
