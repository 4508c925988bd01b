//! The macros in force at a point of a file.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::build::Fact;
use super::versions::Versions;
use super::words::{COMMENT, split_name, trim};

const PLATFORM_SUFFIXES: [&str; 4] = ["_HOST_OS", "_HOST_ARCH", "_BUILD_OS", "_BUILD_ARCH"];

#[derive(Clone, Debug)]
pub(super) enum Meaning {
    Undefined,
    Text(Rc<Macro>),
    VersionTest(Rc<Versions>),
    /// Defined, with a value that is not known.
    Opaque,
    Unknown,
}

#[derive(Debug)]
pub(super) struct Macro {
    pub(super) parameters: Option<Vec<String>>,
    body: String,
}

#[derive(Clone, Default)]
pub(super) struct Macros {
    by_name: FxHashMap<String, Meaning>,
    by_prefix: Vec<(String, Meaning)>,
}

impl Macros {
    pub(super) fn learn(&mut self, facts: &[(String, Fact)]) {
        for (name, fact) in facts {
            let meaning = match fact {
                Fact::Value(value) => {
                    Meaning::Text(Rc::new(Macro { parameters: None, body: value.clone() }))
                }
                Fact::VersionTest(versions) => Meaning::VersionTest(Rc::new(versions.clone())),
                Fact::Defined => Meaning::Opaque,
                Fact::Unknown => Meaning::Unknown,
            };
            match name.strip_suffix('*') {
                Some(prefix) => self.by_prefix.push((prefix.to_owned(), meaning)),
                None => _ = self.by_name.insert(name.clone(), meaning),
            }
        }
    }

    pub(super) fn meaning(&self, name: &str) -> &Meaning {
        let by_prefix = || {
            // Only the compiler defines these, so those of other platforms are surely absent.
            (!PLATFORM_SUFFIXES.iter().any(|suffix| name.ends_with(suffix))).then_some(())?;
            let found = self.by_prefix.iter().find(|(prefix, _)| name.starts_with(prefix));
            found.map(|(_, meaning)| meaning)
        };
        self.named(name).or_else(by_prefix).unwrap_or(&Meaning::Undefined)
    }

    /// What is known of this name or of its family, such as `SIZEOF_*`. The wildcard `*` alone is
    /// ignored, or every Haskell identifier would count as a possible macro.
    pub(super) fn named(&self, name: &str) -> Option<&Meaning> {
        let mut families = self.by_prefix.iter().filter(|(prefix, _)| !prefix.is_empty());
        let mut of_family = || families.find(|(prefix, _)| name.starts_with(prefix));
        self.by_name.get(name).or_else(|| of_family().map(|(_, meaning)| meaning))
    }

    /// `None` if that is not known.
    pub(super) fn is_defined(&self, name: &str) -> Option<bool> {
        match self.meaning(name) {
            Meaning::Unknown => None,
            meaning => Some(!matches!(meaning, Meaning::Undefined)),
        }
    }

    /// Takes what follows `#define`. `None` if it is malformed.
    pub(super) fn define(&mut self, line: &str) -> Option<()> {
        let (name, rest) = split_name(trim(line))?;
        let (parameters, body) = match rest.strip_prefix('(') {
            None => (None, rest),
            Some(rest) => {
                let (list, body) = rest.split_once(')')?;
                let names = list.split(',').filter(|_| !trim(list).is_empty()).map(|parameter| {
                    let (name, rest) = split_name(trim(parameter))?;
                    rest.is_empty().then(|| name.to_owned())
                });
                (Some(names.collect::<Option<_>>()?), body)
            }
        };
        let definition = Macro { parameters, body: trim(body).to_owned() };
        self.by_name.insert(name.to_owned(), Meaning::Text(Rc::new(definition)));
        Some(())
    }

    pub(super) fn undefine(&mut self, name: &str) {
        self.by_name.insert(name.to_owned(), Meaning::Undefined);
    }
}

impl Macro {
    /// The body with the arguments put in, inside quotes too. A comment pastes two words together.
    /// `None` if that is longer than `limit`.
    pub(super) fn instantiate(&self, arguments: &[String], limit: usize) -> Option<String> {
        let (mut result, mut rest) = (String::new(), self.body.as_str());
        while let Some(first) = rest.chars().next() {
            if let Some((name, after)) = split_name(rest) {
                let position = self.parameters.iter().flatten().position(|other| other == name);
                result.push_str(
                    position.and_then(|at| arguments.get(at)).map_or(name, |argument| argument),
                );
                rest = after;
            } else {
                result.extend((first != COMMENT).then_some(first));
                rest = &rest[first.len_utf8()..];
            }
            if result.len() > limit {
                return None;
            }
        }
        Some(result)
    }
}
