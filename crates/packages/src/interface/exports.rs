//! The export list of an interface, in which GHC spells each name with the module that defines it.

use std::collections::{BTreeSet, HashSet};

use super::tokens::{is_symbol, prefix, split_qualifier};

pub(super) struct Exported<'a> {
    module: &'a str,
    groups: Vec<Group<'a>>,
    /// The names that may be the module's own.
    defined: HashSet<&'a str>,
}

/// `T`, `T{A b}`, or `T|{A b}` if only the members are exported.
struct Group<'a> {
    parent: &'a str,
    has_parent: bool,
    members: Vec<&'a str>,
}

impl<'a> Exported<'a> {
    pub(super) fn parse(lines: &[&'a str], module: &'a str) -> Exported<'a> {
        let group = |line: &&'a str| {
            let (parent, members) =
                line.trim_end_matches('}').split_once('{').unwrap_or((line, ""));
            let bare = parent.strip_suffix('|').filter(|bare| {
                !members.is_empty()
                    && split_qualifier(bare).1.starts_with(|first: char| !is_symbol(first))
            });
            let members = members.split_whitespace().map(field_name).collect();
            Group {
                parent: field_name(bare.unwrap_or(parent)),
                has_parent: bare.is_none(),
                members,
            }
        };
        let groups: Vec<_> =
            lines.iter().map(group).filter(|group| is_name(group.parent)).collect();
        let names = groups.iter().flat_map(|group| group.members.iter().chain([&group.parent]));
        let defined = names
            .map(|name| split_qualifier(name))
            .filter(|(home, _)| home.is_none_or(|home| home == module));
        Exported { module, defined: defined.map(|(_, name)| name).collect(), groups }
    }

    pub(super) fn defines(&self, name: &str) -> bool {
        self.defined.contains(name)
    }

    /// The module's own types and classes, each with its members.
    pub(super) fn defined_types(&self) -> impl Iterator<Item = (&'a str, &[&'a str])> {
        let is_defined_type = |group: &&Group<'a>| {
            split_qualifier(group.parent).0.is_none()
                && group.parent.starts_with(char::is_uppercase)
        };
        self.groups.iter().filter(is_defined_type).map(|group| (group.parent, &group.members[..]))
    }

    pub(super) fn definers(&self) -> Vec<String> {
        let homes = self.groups.iter().filter_map(|group| split_qualifier(group.parent).0);
        let homes: BTreeSet<_> = homes.filter(|home| *home != self.module).collect();
        homes.into_iter().map(str::to_owned).collect()
    }

    /// The entries of a Haskell export list. A member that is defined apart from its parent gets an
    /// entry of its own too, as no qualifier may stand among the members.
    pub(super) fn entries(&self, is_declared_here: &dyn Fn(&str) -> bool) -> Vec<String> {
        let mut entries = Vec::new();
        for Group { parent, has_parent, members } in &self.groups {
            let parent_home = split_qualifier(parent).0.unwrap_or(self.module);
            let mut listed = Vec::new();
            for (home, name) in
                members.iter().filter(|name| is_name(name)).map(|name| split_qualifier(name))
            {
                // GHC prints a field without its module.
                let home =
                    home.unwrap_or(if is_declared_here(name) { self.module } else { parent_home });
                if home != parent_home || !has_parent {
                    let keyword = if is_constructor(name) { "pattern " } else { "" };
                    entries.push(format!("{keyword}{}", prefix(&format!("{home}.{name}"))));
                }
                listed.push(prefix(name));
            }
            match (has_parent, listed.is_empty()) {
                (true, true) => entries.push(prefix(parent)),
                (true, false) => {
                    entries.push(format!("{} ({})", prefix(parent), listed.join(", ")))
                }
                (false, _) => {}
            }
        }
        entries
    }
}

/// Under `DuplicateRecordFields`, the selector of the field `x` is called `$sel:x:T`.
pub(super) fn field_name(name: &str) -> &str {
    name.split_once("$sel:")
        .and_then(|(_, rest)| rest.rsplit_once(':'))
        .map_or(name, |(field, _)| field)
}

fn is_name(text: &str) -> bool {
    let name = split_qualifier(text).1;
    let is_letter = |next: char| next.is_alphanumeric() || "_'#".contains(next);
    !name.is_empty() && (name.chars().all(is_symbol) || name.chars().all(is_letter)) && name != "->"
}

pub(super) fn is_constructor(name: &str) -> bool {
    name.starts_with(|first: char| first.is_uppercase() || first == ':')
}
