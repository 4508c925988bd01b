//! An index of the names that an interface declares.

use std::collections::{HashMap, HashSet};

use super::dump::Dump;
use super::exports::field_name;
use super::tokens::{Token, Tokens, prefix, split_at, tokenize};
use super::types::{atoms, bound_variable};

#[derive(Default)]
pub(super) struct Symbols<'a> {
    module: &'a str,
    /// The type of each value, those that GHC made included.
    values: HashMap<&'a str, &'a str>,
    /// The fields of each data type, which its declaration brings.
    fields: HashMap<&'a str, Vec<&'a str>>,
    /// The constructors, fields and pattern synonyms that may go with another module's type.
    members: HashSet<&'a str>,
}

impl<'a> Symbols<'a> {
    pub(super) fn new(dump: &Dump<'a>, module: &'a str) -> Self {
        let mut symbols = Symbols { module, ..Symbols::default() };
        for lines in &dump.declarations {
            let first = lines.first().map_or("", |line| line.trim());
            if let Some((name, ty)) = symbols.value(first) {
                symbols.values.insert(name, ty);
                match lines.iter().find_map(|line| line.trim().strip_prefix("RecSel ")) {
                    Some(parent) if parent.contains("pattern ") => _ = symbols.members.insert(name),
                    Some(parent) => {
                        let parent =
                            parent.split(' ').find(|word| *word != "Left").unwrap_or(parent);
                        symbols.fields.entry(parent).or_default().push(name);
                        symbols.members.insert(field_name(name));
                    }
                    None => {}
                }
            } else if first.starts_with("pattern ") || first.contains(" instance ") {
                let words =
                    lines.iter().flat_map(|line| line.split([' ', '(', ')', '{', '}', ',']));
                symbols.members.extend(words);
            }
        }
        symbols
    }

    pub(super) fn module(&self) -> &'a str {
        self.module
    }

    pub(super) fn all_fields(&self) -> impl Iterator<Item = &&'a str> {
        self.fields.values().flatten()
    }

    pub(super) fn fields_of(&self, data: &str) -> &[&'a str] {
        self.fields.get(data).map_or(&[], Vec::as_slice)
    }

    pub(super) fn declares_member(&self, name: &str) -> bool {
        self.members.contains(name)
    }

    /// The name and the type, if the line declares a value.
    pub(super) fn value(&self, line: &'a str) -> Option<(&'a str, &'a str)> {
        let (name, ty) = line.split_once(" :: ").filter(|(name, _)| !name.contains(' '))?;
        let bare = name.strip_prefix('(').and_then(|name| name.strip_suffix(')'));
        Some((self.local_name(bare.unwrap_or(name)), ty))
    }

    /// Older versions of GHC qualify the module's own names too.
    pub(super) fn local_name(&self, name: &'a str) -> &'a str {
        name.strip_prefix(self.module).and_then(|rest| rest.strip_prefix('.')).unwrap_or(name)
    }

    pub(super) fn type_of(&self, name: &str) -> Option<Tokens<'a>> {
        tokenize(self.values.get(name)?)
    }

    /// The declared name, and the head with its parameters but not their kinds.
    pub(super) fn head(&self, tokens: &[Token<'a>]) -> Option<(&'a str, String)> {
        let (name, parameters) = tokens.split_first()?;
        let parameters = atoms(split_at(parameters, "::").map_or(parameters, |(before, _)| before));
        let parameters: Option<Vec<_>> = parameters.iter().map(bound_variable).collect();
        let name = self.local_name(name.name()?);
        Some((name, [vec![prefix(name).as_str()], parameters?].concat().join(" ")))
    }
}
