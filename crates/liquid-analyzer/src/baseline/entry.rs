//! One diagnostic, as a baseline knows it.

use std::cmp::Ordering;

use ide::{Diagnostic, Fingerprint};
use serde::{Deserialize, Serialize};

/// How many characters of a text are stored, white space aside. A digest stands for a longer one.
const LONGEST_TEXT: usize = 80;
const DIGEST_DIGITS: usize = 16;

/// Entries are compared without their white space, so that a formatter changes none.
#[derive(Clone, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Entry {
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(super) function: String,
    /// Not a [`ide::Code`], as a later release may have written one that this one lacks.
    pub(super) code: String,
    source: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    demand: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    branch: String,
    /// Whether a run was seen to fail.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    confirmed: bool,
}

impl Entry {
    pub(super) fn of(diagnostic: &Diagnostic, fingerprint: &Fingerprint) -> Entry {
        let function = diagnostic.function.clone().unwrap_or_default();
        let branch = Some(&fingerprint.branch).filter(|branch| **branch != function);
        Entry {
            code: diagnostic.code.as_str().to_owned(),
            source: abridged(&fingerprint.source),
            demand: abridged(&fingerprint.demand),
            branch: branch.map(|branch| abridged(branch)).unwrap_or_default(),
            confirmed: diagnostic.failing_call().is_some(),
            function,
        }
    }

    pub(super) fn as_confirmed(&self) -> Entry {
        Entry { confirmed: true, ..self.clone() }
    }

    /// The same for equal entries, whether or not they are confirmed.
    pub(super) fn digest(&self) -> String {
        let fields = self.fields().map(|field| visible(field).collect::<String>());
        blake3::hash(fields.join(" ").as_bytes()).to_hex()[..DIGEST_DIGITS].to_owned()
    }

    fn fields(&self) -> [&str; 5] {
        [&self.function, &self.code, &self.source, &self.demand, &self.branch]
    }
}

impl Ord for Entry {
    fn cmp(&self, other: &Entry) -> Ordering {
        let pairs = self.fields().into_iter().zip(other.fields());
        let mut orders = pairs.map(|(left, right)| visible(left).cmp(visible(right)));
        orders.find(|order| order.is_ne()).unwrap_or(self.confirmed.cmp(&other.confirmed))
    }
}

impl PartialOrd for Entry {
    fn partial_cmp(&self, other: &Entry) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Entry) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Entry {}

fn visible(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|character| !character.is_whitespace())
}

fn abridged(text: &str) -> String {
    let mut offsets = text.char_indices().filter(|(_, character)| !character.is_whitespace());
    let Some((end, _)) = offsets.nth(LONGEST_TEXT) else { return text.to_owned() };
    let digest = blake3::hash(visible(text).collect::<String>().as_bytes()).to_hex();
    format!("{} ...{}", text[..end].trim_end(), &digest[..DIGEST_DIGITS])
}
