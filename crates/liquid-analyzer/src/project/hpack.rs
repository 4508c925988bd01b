//! Reads components from a package.yaml file.

use yaml_rust2::{Yaml, YamlLoader};

use super::component::Component;
use super::condition::{self, Flags};

/// `None` if the text is not YAML.
pub(super) fn components(text: &str) -> Option<Vec<Component>> {
    let package = YamlLoader::load_from_str(text).ok()?.into_iter().next()?;
    let flag = |(name, flag): (&Yaml, &Yaml)| {
        Some((name.as_str()?.to_ascii_lowercase(), flag["default"].as_bool()?))
    };
    let flags: Flags = package["flags"].as_hash().into_iter().flatten().filter_map(flag).collect();
    let mut components = Vec::new();
    let mut add = |section: &Yaml, is_library: bool| {
        let mut component = Component { is_library, ..Component::default() };
        read(&package, &flags, &mut component);
        read(section, &flags, &mut component);
        component.language.get_or_insert_with(|| "Haskell2010".to_owned());
        components.push(component);
    };
    for key in ["library", "executable"].into_iter().filter(|key| !package[*key].is_badvalue()) {
        add(&package[key], key == "library");
    }
    for key in ["internal-libraries", "executables", "tests", "benchmarks"] {
        for (_, section) in package[key].as_hash().into_iter().flatten() {
            add(section, key == "internal-libraries");
        }
    }
    Some(components)
}

fn read(section: &Yaml, flags: &Flags, component: &mut Component) {
    let strings = |key: &str| list(&section[key]).iter().filter_map(Yaml::as_str);
    component.source_folders.extend(strings("source-dirs").map(Into::into));
    component.modules.extend(strings("exposed-modules").map(Into::into));
    component.modules.extend(strings("other-modules").map(Into::into));
    component.extensions.extend(strings("default-extensions").map(Into::into));
    component.main_file = strings("main").next().map(Into::into).or(component.main_file.take());
    component.language = strings("language").next().map(Into::into).or(component.language.take());
    strings("ghc-options").for_each(|options| component.add_compiler_flags(options));
    for conditional in list(&section["when"]) {
        let then =
            if conditional["then"].is_badvalue() { conditional } else { &conditional["then"] };
        let mut options = list(&then["ghc-options"]).iter().filter_map(Yaml::as_str);
        let condition = &conditional["condition"];
        let is_taken = condition.as_bool() == Some(true)
            || condition.as_str().is_some_and(|text| condition::holds(text, flags))
            || options.any(super::component::enables_plugin);
        read(if is_taken { then } else { &conditional["else"] }, flags, component);
    }
}

/// hpack takes a single item wherever it takes a list.
fn list(value: &Yaml) -> &[Yaml] {
    match value {
        Yaml::Array(items) => items,
        Yaml::BadValue | Yaml::Null => &[],
        single => std::slice::from_ref(single),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn top_level_fields_apply_to_every_component() {
        let found = components(
            "
default-extensions: [LambdaCase]
library:
  source-dirs: src
  when:
    condition: impl(ghc >= 9)
    ghc-options: -fplugin-opt=LiquidHaskell:--ple
tests:
  unit: {main: Spec.hs, source-dirs: [test], language: GHC2021}
",
        );
        let Some([library, test]) = found.as_deref() else { panic!("{found:?}") };
        assert_eq!(library.options, ["--ple"]);
        assert_eq!(test.extensions, ["LambdaCase"]);
        assert_eq!(test.language.as_deref(), Some("GHC2021"));
        assert!(library.is_library && !test.is_library && test.options.is_empty());
    }
}
