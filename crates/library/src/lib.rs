//! The bundled Haskell library, as annotated source embedded in the executable.
//!
//! In: a module's name. Out: its text, from [`source`]. `build.rs` makes the table from `haskell/`,
//! with `templates/` expanded. Start at this crate's `README.md`, which gives the conventions.

// The build script expands the templates. The module is here for its tests.
#[cfg(test)]
mod templates;

/// Each module's name and text, sorted by name.
static MODULES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/modules.rs"));

/// The text of a bundled module, by its dotted name such as `Data.List`.
pub fn source(module_name: &str) -> Option<&'static str> {
    let index = MODULES.binary_search_by_key(&module_name, |(name, _)| name).ok()?;
    Some(MODULES[index].1)
}

/// The names of all bundled modules, in alphabetical order.
pub fn modules() -> impl ExactSizeIterator<Item = &'static str> {
    MODULES.iter().map(|(name, _)| *name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_module_is_found_under_the_name_it_declares() {
        for name in modules() {
            let declared = source(name)
                .and_then(|text| text.lines().find_map(|line| line.strip_prefix("module ")))
                .and_then(|header| header.split_whitespace().next());
            assert_eq!(declared, Some(name));
        }
    }

    #[test]
    fn an_unknown_module_has_no_source() {
        assert!(source("GHC.Base").is_some());
        assert!(source("GHC.Basement").is_none());
    }
}
