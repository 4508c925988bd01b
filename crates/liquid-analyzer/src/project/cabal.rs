//! Turns the entries of a package description into the components of one build.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use super::component::{Component, Kind, Package, Setup};
use super::condition::{Circumstances, Flags};
use super::dependency::{Dependency, Mixin, Reexport};
use super::outline::{self, Entry, SIZE_LIMIT, values};
use super::range;
use crate::paths::absolute;

/// The fields of a component that can change which code is compiled.
#[rustfmt::skip]
pub(super) const WEIGHTY_FIELDS: &[&str] = &[
    "build-depends", "cpp-options", "default-extensions", "default-language",
    "extensions", "ghc-options", "hs-source-dir", "hs-source-dirs", "import", "include-dirs",
    "mixins", "reexported-modules",
];

/// The prefixes of the GHC flags that can do so. `@` starts a placeholder in a `.buildinfo.in`.
#[rustfmt::skip]
const WEIGHTY_FLAGS: &[&str] = &[
    "-D", "-F", "-I", "-U", "-X", "-cpp", "-fglasgow-exts", "-fplugin", "-hide-", "-i", "-optP",
    "-package", "-pgm", "@",
];

/// Per component. Finding their versions takes time quadratic in their number.
const MOST_DEPENDENCIES: usize = 4000;

/// A field that marks a component whose modules hpack would infer.
pub(super) const INFERRED_MODULES: &str = "x-inferred-modules";

/// Further doubts are dropped, since one already leaves the component unchecked.
pub(super) const MOST_DOUBTS: usize = 20;

/// A package as written, before its conditions are decided.
#[derive(Debug, Default)]
pub(super) struct Description {
    pub(super) entries: Vec<Entry>,
    pub(super) doubts: Vec<String>,
}

pub(super) struct DeclaredFlag {
    pub(super) name: String,
    pub(super) default: bool,
    /// Otherwise cabal flips it if the dependencies cannot be met.
    pub(super) is_manual: bool,
}

impl Description {
    pub(super) fn name(&self) -> &str {
        values(&self.entries, "name").next().unwrap_or_default()
    }

    pub(super) fn flags(&self) -> Vec<DeclaredFlag> {
        let flag = |entry: &Entry| match entry {
            Entry::Section { keyword, argument, entries } if keyword == "flag" => {
                let says = |field, word| {
                    values(entries, field).any(|value| value.eq_ignore_ascii_case(word))
                };
                Some(DeclaredFlag {
                    name: argument.to_ascii_lowercase(),
                    default: !says("default", "false"),
                    is_manual: says("manual", "true"),
                })
            }
            _ => None,
        };
        self.entries.iter().filter_map(flag).collect()
    }

    /// `extra_flags` are those that the project passes to the compiler.
    pub(super) fn resolve(
        &self,
        root: &Path,
        flags: &Flags,
        compiler: &ide::Versions,
        extra_flags: &[String],
    ) -> Package {
        let field = |name| values(&self.entries, name).next();
        let mut package = Package {
            root: root.to_owned(),
            name: self.name().to_owned(),
            version: field("version").and_then(range::version),
            setup: field("build-type").map(Setup::named).unwrap_or_default(),
            build_folder: None,
            components: Vec::new(),
            doubts: self.doubts.clone(),
        };
        if ["exposed-modules", "executable"].into_iter().any(|name| field(name).is_some()) {
            package.doubts.push("a .cabal file without sections is not understood".to_owned());
        }
        let mut reader = Reader {
            circumstances: Circumstances { flags, compiler },
            common: HashMap::new(),
            copied: 0,
        };
        for entry in &self.entries {
            let Entry::Section { keyword, argument, entries } = entry else { continue };
            let kind = match keyword.as_str() {
                "library" => Kind::Library,
                "executable" | "foreign-library" => Kind::Executable,
                "test-suite" | "benchmark" => Kind::Optional,
                "common" => {
                    let fields = reader.fields(entries);
                    reader.common.insert(argument.to_ascii_lowercase(), fields);
                    continue;
                }
                "custom-setup" => {
                    package.setup = field("build-type").map_or(Setup::Custom, Setup::named);
                    continue;
                }
                "flag" | "source-repository" => continue,
                _ => {
                    package
                        .doubts
                        .push(format!("the package's section `{keyword}` is not understood"));
                    continue;
                }
            };
            let mut component = Component { kind, name: argument.clone(), ..Component::default() };
            reader.fields(entries).fill(&mut component, root, extra_flags);
            package.components.push(component);
        }
        if reader.copied > SIZE_LIMIT {
            let limit = SIZE_LIMIT >> 20;
            package.doubts.push(format!("the package's common stanzas expand to over {limit} MiB"));
        }
        package
    }
}

struct Reader<'a> {
    circumstances: Circumstances<'a>,
    common: HashMap<String, Fields<'a>>,
    /// The size of all that was imported. Past the limit, nothing more is.
    copied: usize,
}

/// The fields that are in force. Cabal puts those under conditions after all others.
#[derive(Clone, Default)]
struct Fields<'a> {
    plain: Distinct<'a>,
    conditional: Distinct<'a>,
    doubts: Vec<String>,
}

/// Each field is taken once, or stanzas that import each other twice would double at each step.
#[derive(Clone, Default)]
struct Distinct<'a> {
    fields: Vec<&'a Entry>,
    addresses: HashSet<*const Entry>,
}

impl<'a> Distinct<'a> {
    fn add(&mut self, more: &[&'a Entry]) {
        self.fields
            .extend(more.iter().filter(|field| self.addresses.insert(std::ptr::from_ref(**field))));
    }
}

impl<'a> Reader<'a> {
    fn fields(&mut self, entries: &'a [Entry]) -> Fields<'a> {
        let mut fields = Fields::default();
        for stanza in values(entries, "import").flat_map(outline::items) {
            let Some(common) = self.common.get(&stanza.to_ascii_lowercase()) else {
                fields.doubt(format!("the package has no common stanza `{stanza}`"));
                continue;
            };
            if self.copied > SIZE_LIMIT {
                break;
            }
            self.copied += common.all().map(Entry::size).sum::<usize>();
            fields.plain.add(&common.plain.fields);
            fields.conditional.add(&common.conditional.fields);
            common.doubts.iter().for_each(|doubt| fields.doubt(doubt.clone()));
        }
        for entry in entries {
            match entry {
                Entry::Field { .. } => fields.plain.add(&[entry]),
                Entry::Section { keyword, .. } if ["if", "elif", "else"].contains(&&**keyword) => {}
                Entry::Section { keyword, .. } => {
                    fields.doubt(format!("the package's section `{keyword}` is not understood"));
                }
            }
        }
        // Packages often put the plugin behind a flag that is off by default. Checking turns it on.
        let enables_plugin = |branch: &[Entry]| {
            values(branch, "ghc-options").any(|flags| flags.contains("-fplugin=LiquidHaskell"))
        };
        for (branch, standing) in self.circumstances.branches(entries, enables_plugin) {
            let inner = self.fields(branch);
            if let Err(condition) = standing
                && inner.all().any(is_weighty)
            {
                fields.doubt(format!("the package's condition `{condition}` cannot be decided"));
            }
            fields.conditional.add(&inner.plain.fields);
            fields.conditional.add(&inner.conditional.fields);
            inner.doubts.into_iter().for_each(|doubt| fields.doubt(doubt));
        }
        fields
    }
}

pub(super) fn is_weighty(field: &Entry) -> bool {
    let changes_code = |flag: &String| WEIGHTY_FLAGS.iter().any(|prefix| flag.starts_with(prefix));
    match field {
        Entry::Field { name, value } if name == "ghc-options" => {
            outline::words(value).iter().any(changes_code)
        }
        Entry::Field { name, .. } => WEIGHTY_FIELDS.contains(&name.as_str()),
        Entry::Section { .. } => true,
    }
}

impl Fields<'_> {
    fn doubt(&mut self, reason: String) {
        if self.doubts.len() < MOST_DOUBTS && !self.doubts.contains(&reason) {
            self.doubts.push(reason);
        }
    }

    fn all(&self) -> impl Iterator<Item = &Entry> {
        self.plain.fields.iter().chain(&self.conditional.fields).copied()
    }

    fn values(&self, names: &[&str]) -> Vec<&str> {
        let named = self.all().filter_map(|field| match field {
            Entry::Field { name, value } if names.contains(&name.as_str()) => Some(value.as_str()),
            _ => None,
        });
        named.collect()
    }

    fn items(&self, names: &[&str]) -> Vec<String> {
        self.values(names).into_iter().flat_map(outline::items).collect()
    }

    fn clauses<T>(
        &self,
        name: &str,
        parse: fn(&str) -> Option<T>,
        doubts: &mut Vec<String>,
    ) -> Vec<T> {
        let clauses = self.values(&[name]).into_iter().flat_map(outline::clauses);
        let parsed = clauses.filter_map(|clause| {
            let parsed = parse(clause);
            if parsed.is_none() {
                doubts.push(format!("`{clause}` in the package's `{name}` is not understood"));
            }
            parsed
        });
        parsed.collect()
    }

    fn fill(&self, component: &mut Component, root: &Path, extra_flags: &[String]) {
        let mut doubts = self.doubts.clone();
        component.dependencies = self.clauses("build-depends", Dependency::parse, &mut doubts);
        if component.dependencies.len() > MOST_DEPENDENCIES {
            component.dependencies.truncate(MOST_DEPENDENCIES);
            doubts.push(format!("the component has more than {MOST_DEPENDENCIES} dependencies"));
        }
        component.mixins = self.clauses("mixins", Mixin::parse, &mut doubts);
        component.reexports = self.clauses("reexported-modules", Reexport::parse, &mut doubts);
        component.doubts = doubts;
        component.exposed_modules = self.items(&["exposed-modules"]);
        component.other_modules = self.items(&["other-modules", "test-module"]);
        component.generated_modules = self.items(&["autogen-modules", "virtual-modules"]);
        component.infers_modules = !self.values(&[INFERRED_MODULES]).is_empty();
        component.main_file = self.items(&["main-is"]).pop().map(Into::into);
        component.is_unbuildable =
            self.values(&["buildable"]).iter().any(|value| value.eq_ignore_ascii_case("false"));
        component.compiler_flags = [self.compiler_flags(), extra_flags.to_vec()].concat();
        let mut folders = self.items(&["hs-source-dirs", "hs-source-dir"]);
        if folders.is_empty() {
            folders.push(".".to_owned());
        }
        let searched = component.compiler_flags.iter().filter_map(|flag| flag.strip_prefix("-i"));
        let searched = searched.filter(|rest| !rest.is_empty() && !rest.starts_with("gnore-"));
        folders.extend(searched.flat_map(|list| list.split(':')).map(str::to_owned));
        component.source_folders =
            folders.iter().map(|folder| absolute(&root.join(folder))).collect();
    }

    /// In the order in which cabal passes them.
    fn compiler_flags(&self) -> Vec<String> {
        let words = |name| self.values(&[name]).into_iter().flat_map(outline::words);
        let language = self.items(&["default-language"]).pop();
        let language = language.unwrap_or_else(|| "Haskell98".to_owned());
        let extensions = self.items(&["default-extensions", "extensions"]);
        let extensions = [language].into_iter().chain(extensions).map(|name| format!("-X{name}"));
        let folders = self.items(&["include-dirs"]).into_iter().map(|folder| format!("-I{folder}"));
        let passed_on = words("cpp-options").map(|option| format!("-optP{option}"));
        extensions.chain(folders).chain(passed_on).chain(words("ghc-options")).collect()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn components(text: &str) -> Option<Vec<Component>> {
        let description = Description { entries: outline::parse(text).ok()?, doubts: Vec::new() };
        let flags = description.flags().into_iter().map(|flag| (flag.name, flag.default)).collect();
        Some(description.resolve(Path::new("/"), &flags, &Default::default(), &[]).components)
    }

    #[test]
    fn a_component_gathers_common_stanzas_and_the_branches_it_takes() {
        let found = components(
            r#"
name: demo
flag verify
  default: False
flag legacy { default: False }
common shared
  Default-Language: GHC2021
  default-extensions: LambdaCase,
    -- a comment
    GADTs
library
  import: shared
  if flag(legacy) {
    hs-source-dirs: old
  } else {
    hs-source-dirs: new
  }
  hs-source-dirs: src "more src"
  cpp-options: -DNAME="x" "-DSUM=1 + 1"
  if flag(verify)
    ghc-options: -fplugin=LiquidHaskell -fplugin-opt=LiquidHaskell:--ple
                 -fplugin-opt Other:--no -fplugin-opt LiquidHaskell:--fuel=2
"#,
        );
        let Some([library]) = found.as_deref() else { panic!("{found:?}") };
        assert!(library.source_folders.iter().eq(["/src", "/more src", "/new"].map(Path::new)));
        assert_eq!(
            library.compiler_flags[..5],
            ["-XGHC2021", "-XLambdaCase", "-XGADTs", "-optP-DNAME=\"x\"", "-optP-DSUM=1 + 1"]
        );
        assert_eq!(library.plugin_options(), ["--ple", "--fuel=2"]);
    }

    proptest! {
        #[test]
        fn no_text_has_more_components_than_it_names(
            text in r#"( {0,4}(library|common a|if |else|import: a|ghc-options:|build-depends:|mixins:|impl\(ghc|[-!(){}:"&|é>=9 ]){0,6}\n){0,20}"#
        ) {
            prop_assert!(components(&text).unwrap_or_default().len() <= text.matches("library").count());
        }
    }
}
