//! Translates a package.yaml file to the entries of the .cabal file that hpack makes of it.

use std::collections::HashSet;
use std::path::Path;

use super::cabal::{Description, INFERRED_MODULES, WEIGHTY_FIELDS};
use super::dependency::split_name;
use super::outline::{Entry, quoted, values};
use super::range::version;
use super::yaml::{Loader, Yaml};

/// hpack's names for the fields that are lists of names or paths, and cabal's.
const LISTS: &[(&str, &str)] = &[
    ("source-dirs", "hs-source-dirs"),
    ("include-dirs", "include-dirs"),
    ("default-extensions", "default-extensions"),
    ("language", "default-language"),
    ("exposed-modules", "exposed-modules"),
    ("other-modules", "other-modules"),
    ("generated-exposed-modules", "autogen-modules"),
    ("generated-other-modules", "autogen-modules"),
];

/// The keys of the sections with several components, and cabal's keywords.
const GROUPS: &[(&str, &str)] = &[
    ("internal-libraries", "library"),
    ("executables", "executable"),
    ("tests", "test-suite"),
    ("benchmarks", "benchmark"),
];

const DEEPEST_DEFAULTS: usize = 16;

pub(super) fn read(path: &Path) -> Result<Description, String> {
    let mut translator = Translator { loader: Loader::default(), doubts: Vec::new() };
    let package = translator.loader.load(path)?;
    if !matches!(package, Yaml::Map(_)) {
        return Err("it is not a map of fields".to_owned());
    }
    let mut entries = Vec::new();
    let folder = path.parent().and_then(Path::file_name).and_then(|name| name.to_str());
    for (key, default) in [("name", folder), ("version", Some("0.0.0")), ("build-type", None)] {
        entries.extend(package.get(key).text().or(default).map(|value| Entry::field(key, value)));
    }
    if *package.get("custom-setup") != Yaml::Null {
        entries.push(Entry::section("custom-setup", "", Vec::new()));
    }
    for (name, flag) in package.get("flags").pairs() {
        let field = |key| Some(Entry::field(key, flag.get(key).boolean()?.to_string()));
        let fields = ["default", "manual"].into_iter().filter_map(field);
        entries.push(Entry::section("flag", name, fields.collect()));
    }
    let single = ["library", "executable"].into_iter().filter_map(|key| {
        package
            .pairs()
            .iter()
            .find(|(other, _)| other == key)
            .map(|(_, section)| (key, "", section))
    });
    let grouped = GROUPS.iter().flat_map(|(key, keyword)| {
        package.get(key).pairs().iter().map(|(name, section)| (*keyword, name.as_str(), section))
    });
    for (keyword, name, section) in single.chain(grouped) {
        let mut fields = vec![Entry::field("default-language", "Haskell2010")];
        merge(&mut fields, translator.section(&package, path, 0)?);
        merge(&mut fields, translator.section(section, path, 0)?);
        translator.loader.grow(fields.iter().map(Entry::size).sum())?;
        let is_listed = |field| values(&fields, field).next().is_some();
        if !is_listed("other-modules") || (keyword == "library" && !is_listed("exposed-modules")) {
            fields.push(Entry::field(INFERRED_MODULES, ""));
        }
        entries.push(Entry::section(keyword, name, fields));
    }
    translator.doubts.dedup();
    Ok(Description { entries, doubts: translator.doubts })
}

/// A dependency replaces an earlier one on the same package. All else adds up.
fn merge(fields: &mut Vec<Entry>, more: Vec<Entry>) {
    fn package(dependency: &str) -> &str {
        dependency.split([' ', '<', '>', '=', '^']).next().unwrap_or_default()
    }
    let replaced: HashSet<_> = values(&more, "build-depends").map(package).collect();
    fields.retain(|entry| {
        !matches!(entry, Entry::Field { name, value }
            if name == "build-depends" && replaced.contains(package(value)))
    });
    fields.extend(more);
}

struct Translator {
    loader: Loader,
    doubts: Vec<String>,
}

impl Translator {
    /// `file` holds the section, and is `depth` files of defaults away from the package.
    fn section(&mut self, section: &Yaml, file: &Path, depth: usize) -> Result<Vec<Entry>, String> {
        let mut fields = Vec::new();
        for defaults in section.get("defaults").items() {
            let Some(name) = defaults.get("local").text() else {
                self.doubts.push("the package takes defaults from another repository".to_owned());
                continue;
            };
            if depth == DEEPEST_DEFAULTS {
                return Err(format!("its defaults are nested more than {DEEPEST_DEFAULTS} deep"));
            }
            let path = file.with_file_name(name);
            let loaded = self.loader.load(&path).map_err(|reason| format!("{name}: {reason}"))?;
            merge(&mut fields, self.section(&loaded, &path, depth + 1)?);
        }
        let mut written = direct_fields(section)?;
        for conditional in section.get("when").items() {
            let condition = conditional.get("condition");
            let condition = match condition.boolean() {
                Some(truth) => truth.to_string(),
                None => condition.text().ok_or("a `when` has no condition")?.to_owned(),
            };
            let then = Some(conditional.get("then")).filter(|then| **then != Yaml::Null);
            let then = self.section(then.unwrap_or(conditional), file, depth)?;
            written.push(Entry::section("if", &condition, then));
            written.push(Entry::section(
                "else",
                "",
                self.section(conditional.get("else"), file, depth)?,
            ));
        }
        if section.get("verbatim").items().iter().any(overrides_a_weighty_field) {
            self.doubts.push("the package's `verbatim` is not understood".to_owned());
        }
        merge(&mut fields, written);
        Ok(fields)
    }
}

fn overrides_a_weighty_field(verbatim: &Yaml) -> bool {
    let texts = verbatim.text().into_iter().chain(verbatim.pairs().iter().map(|(key, _)| &**key));
    let mut texts = texts.map(str::to_ascii_lowercase);
    texts.any(|text| WEIGHTY_FIELDS.iter().chain(&["build-type"]).any(|name| text.contains(name)))
}

fn direct_fields(section: &Yaml) -> Result<Vec<Entry>, String> {
    let texts = |key: &str| {
        let texts = section.get(key).items().iter().map(Yaml::text);
        texts
            .collect::<Option<Vec<_>>>()
            .ok_or_else(|| format!("`{key}` must be a list of strings"))
    };
    let mut fields = Vec::new();
    for (key, name) in LISTS {
        fields.extend(texts(key)?.into_iter().map(|item| Entry::field(name, quoted(item))));
    }
    for key in ["ghc-options", "cpp-options", "reexported-modules"] {
        fields.extend(texts(key)?.into_iter().map(|item| Entry::field(key, item)));
    }
    fields.extend(
        section.get("main").text().map(|main| Entry::field("main-is", quoted(&main_file(main)))),
    );
    fields.extend(
        section
            .get("buildable")
            .boolean()
            .map(|is_buildable| Entry::field("buildable", is_buildable.to_string())),
    );
    match section.get("dependencies") {
        Yaml::Map(pairs) => {
            pairs.iter().for_each(|(name, constraint)| dependency(name, constraint, &mut fields))
        }
        list => {
            for item in list.items() {
                let name =
                    item.text().or(item.get("name").text()).ok_or("a dependency has no name")?;
                dependency(
                    name,
                    if item.text().is_some() { &Yaml::Null } else { item },
                    &mut fields,
                );
            }
        }
    }
    Ok(fields)
}

/// `details` is a range, or a map that may hold one.
fn dependency(name: &str, details: &Yaml, fields: &mut Vec<Entry>) {
    let range = details.text().or(details.get("version").text()).unwrap_or_default();
    let relation = if version(range).is_some() { "==" } else { "" };
    fields.push(Entry::field("build-depends", format!("{name} {relation}{range}")));
    let library =
        name.split(' ').next().filter(|word| word.contains(':')).unwrap_or(split_name(name).0);
    let mixins = details.get("mixin").items().iter().filter_map(Yaml::text);
    fields.extend(mixins.map(|mixin| Entry::field("mixins", format!("{library} {mixin}"))));
}

/// `main` may also name a module, or a function in one.
fn main_file(main: &str) -> String {
    if Path::new(main)
        .extension()
        .is_some_and(|extension| ["hs", "lhs", "c"].iter().any(|end| extension == *end))
    {
        return main.to_owned();
    }
    let module = main.split('.').take_while(|part| part.starts_with(char::is_uppercase));
    format!("{}.hs", module.collect::<Vec<_>>().join("/"))
}
