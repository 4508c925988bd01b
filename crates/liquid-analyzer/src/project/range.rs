//! Cabal's version ranges, such as `>= 4.14 && < 5 || ^>= { 6.1, 6.2 }`.

use ide::Versions;

use super::formula::Formula;

/// Intervals in ascending order, with gaps between them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Range(Vec<Versions>);

impl Range {
    pub(super) fn any() -> Range {
        Range(vec![Versions::default()])
    }

    pub(super) fn of_versions(versions: &Versions) -> Range {
        Range(vec![versions.clone()])
    }

    pub(super) fn parse(text: &str) -> Option<Range> {
        Range::of(&*Formula::parse(text)?)
    }

    fn of(formula: &Formula<'_>) -> Option<Range> {
        match formula {
            Formula::Or(left, right) => {
                Some(Range::union([Range::of(left)?.0, Range::of(right)?.0].concat()))
            }
            Formula::And(left, right) => Some(Range::of(left)?.and(&Range::of(right)?)),
            Formula::Not(_) => None,
            Formula::Atom("" | "-any") => Some(Range::any()),
            Formula::Atom("-none") => Some(Range(Vec::new())),
            Formula::Atom(bound) => {
                let (relation, rest) = bound.split_at(bound.find(|next| !"<=>^".contains(next))?);
                let versions = rest.trim().trim_matches(['{', '}']).split(',');
                let intervals = versions.map(|version| interval(relation, version.trim()));
                Some(Range::union(intervals.collect::<Option<_>>()?))
            }
        }
    }

    fn union(mut intervals: Vec<Versions>) -> Range {
        intervals.retain(|interval| {
            interval.beyond.as_ref().is_none_or(|beyond| interval.least < *beyond)
        });
        intervals.sort_by(|left, right| left.least.cmp(&right.least));
        intervals.dedup_by(|later, earlier| {
            let touches = earlier.beyond.as_ref().is_none_or(|beyond| later.least <= *beyond);
            if touches {
                let ends = earlier.beyond.take().zip(later.beyond.take());
                earlier.beyond = ends.map(|(left, right)| left.max(right));
            }
            touches
        });
        Range(intervals)
    }

    pub(super) fn and(&self, other: &Range) -> Range {
        let meet = |(left, right): (&Versions, &Versions)| Versions {
            least: left.least.clone().max(right.least.clone()),
            beyond: left.beyond.iter().chain(&right.beyond).min().cloned(),
        };
        let pairs = self.0.iter().flat_map(|left| other.0.iter().map(move |right| (left, right)));
        Range::union(pairs.map(meet).collect())
    }

    /// Whether the version lies in the range. `None` if too little is known of it.
    pub(super) fn admits(&self, version: &Versions) -> Option<bool> {
        match &self.and(&Range(vec![version.clone()])).0[..] {
            [] => Some(false),
            [common] if common == version => Some(true),
            _ => None,
        }
    }

    /// The least interval that holds the part of `known` which is in the range.
    pub(super) fn narrow(&self, known: Versions) -> Option<Versions> {
        let common = self.and(&Range(vec![known])).0;
        Some(Versions {
            least: common.first()?.least.clone(),
            beyond: common.last()?.beyond.clone(),
        })
    }
}

pub(super) fn version(text: &str) -> Option<Vec<u64>> {
    text.split('.').map(|part| part.parse().ok()).collect()
}

fn interval(relation: &str, text: &str) -> Option<Versions> {
    if let Some(prefix) = text.strip_suffix(".*").filter(|_| relation == "==") {
        return Some(Versions::series(&version(prefix)?));
    }
    let version = version(text)?;
    let next = Versions::exactly(&version).beyond;
    Some(match relation {
        "==" => Versions::exactly(&version),
        ">=" => Versions { least: version, beyond: None },
        ">" => Versions { least: next?, beyond: None },
        "<" => Versions { least: Vec::new(), beyond: Some(version) },
        "<=" => Versions { least: Vec::new(), beyond: next },
        "^>=" => {
            let major = [version[0], version.get(1).copied().unwrap_or(0)];
            Versions { least: version, ..Versions::series(&major) }
        }
        _ => return None,
    })
}
