//! Reads components from a .cabal file, and the list of packages from cabal.project.

use std::collections::HashMap;

use super::component::{Component, enables_plugin};
use super::condition::{self, Flags};
use super::outline::{self, Entry};

pub(super) fn components(text: &str) -> Vec<Component> {
    let entries = outline::parse(text);
    let mut reader = Reader { flags: flags(&entries), common: HashMap::new() };
    let mut components = Vec::new();
    for entry in &entries {
        let Entry::Section { keyword, argument, entries } = entry else { continue };
        let mut component = Component { is_library: keyword == "library", ..Component::default() };
        reader.read(entries, &mut component);
        match keyword.as_str() {
            "common" => drop(reader.common.insert(argument.to_ascii_lowercase(), component)),
            "library" | "executable" | "test-suite" | "benchmark" | "foreign-library" => {
                components.push(component);
            }
            _ => {}
        }
    }
    components
}

/// Paths of folders or .cabal files, in which `*` is a wildcard.
pub(super) fn project_packages(text: &str) -> Vec<String> {
    let entries = outline::parse(text);
    let lists = ["packages", "optional-packages"].map(|name| values(&entries, name));
    lists.into_iter().flatten().flat_map(outline::items).collect()
}

struct Reader {
    flags: Flags,
    common: HashMap<String, Component>,
}

impl Reader {
    fn read(&self, entries: &[Entry<'_>], component: &mut Component) {
        let mut is_decided = false;
        for entry in entries {
            match entry {
                Entry::Field { name, value } => self.field(name, value, component),
                Entry::Section { keyword, argument, entries } => {
                    is_decided &= keyword != "if";
                    if !is_decided && (keyword == "else" || self.takes(argument, entries)) {
                        is_decided = true;
                        self.read(entries, component);
                    }
                }
            }
        }
    }

    fn takes(&self, condition: &str, branch: &[Entry<'_>]) -> bool {
        condition::holds(condition, &self.flags)
            || values(branch, "ghc-options").any(enables_plugin)
    }

    fn field(&self, name: &str, value: &str, component: &mut Component) {
        let mut items = outline::items(value);
        match name {
            "hs-source-dirs" | "hs-source-dir" => {
                component.source_folders.extend(items.map(Into::into));
            }
            "exposed-modules" | "other-modules" => component.modules.extend(items),
            "main-is" => component.main_file = items.next().map(Into::into),
            "default-language" => component.language = items.next(),
            "default-extensions" | "extensions" => component.extensions.extend(items),
            "ghc-options" => component.add_compiler_flags(value),
            "import" => items
                .filter_map(|stanza| self.common.get(&stanza.to_ascii_lowercase()))
                .for_each(|common| import(common, component)),
            _ => {}
        }
    }
}

fn import(common: &Component, component: &mut Component) {
    // Stanzas that import each other twice would otherwise double at each step.
    fn add<T: Clone + PartialEq>(from: &[T], to: &mut Vec<T>) {
        to.retain(|item| !from.contains(item));
        to.extend_from_slice(from);
    }
    add(&common.source_folders, &mut component.source_folders);
    add(&common.modules, &mut component.modules);
    add(&common.extensions, &mut component.extensions);
    add(&common.options, &mut component.options);
    component.language = common.language.clone().or(component.language.take());
}

fn flags(entries: &[Entry<'_>]) -> Flags {
    let flag = |entry: &Entry<'_>| match entry {
        Entry::Section { keyword, argument, entries } if keyword == "flag" => {
            let is_off = values(entries, "default").any(|it| it.eq_ignore_ascii_case("false"));
            Some((argument.to_ascii_lowercase(), !is_off))
        }
        _ => None,
    };
    entries.iter().filter_map(flag).collect()
}

fn values<'a>(entries: &'a [Entry<'_>], wanted: &'a str) -> impl Iterator<Item = &'a str> {
    entries.iter().filter_map(move |entry| match entry {
        Entry::Field { name, value } if name == wanted => Some(value.as_str()),
        _ => None,
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_component_gathers_common_stanzas_and_the_branches_it_takes() {
        let found = components(
            r#"
name: demo
flag verify
  default: False
flag legacy
  default: False
common shared
  Default-Language: GHC2021
  default-extensions: LambdaCase,
    -- a comment
    GADTs
library
  import: shared
  hs-source-dirs: src "more src"
  if flag(legacy)
    hs-source-dirs: old
  else
    ghc-options: -Wall -XMagicHash
  if flag(verify)
    ghc-options: -fplugin=LiquidHaskell -fplugin-opt=LiquidHaskell:--ple
                 -fplugin-opt Other:--no -fplugin-opt LiquidHaskell:--fuel=2
"#,
        );
        let [library] = found.as_slice() else { panic!("{found:?}") };
        assert_eq!(library.source_folders, ["src", "more src"].map(std::path::PathBuf::from));
        assert_eq!(library.language.as_deref(), Some("GHC2021"));
        assert_eq!(library.extensions, ["LambdaCase", "GADTs", "MagicHash"]);
        assert_eq!(library.options, ["--ple", "--fuel=2"]);
    }

    proptest! {
        #[test]
        fn no_text_has_more_components_than_lines(
            text in r#"( {0,4}(library|common a|if |else|import: a|ghc-options:|impl\(ghc|[-!(){}:"&|é>=9 ]){0,6}\n){0,20}"#
        ) {
            prop_assert!(components(&text).len() <= text.lines().count());
        }
    }
}
