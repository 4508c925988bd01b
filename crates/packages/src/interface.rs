//! Turns what GHC prints of a module into Haskell declarations without code.
//!
//! This is all that depends on GHC's version. A declaration that cannot be read is left out, and
//! its name is then exported as an unknown one.

mod classes;
mod declaration;
mod declarations;
mod dump;
mod exports;
mod families;
mod patterns;
mod symbols;
mod tokens;
mod types;

use serde::{Deserialize, Serialize};

use self::declaration::Declaration;
use self::declarations::Translator;
use self::dump::Dump;
use self::symbols::Symbols;

/// Increase this whenever the same input is translated differently, to invalidate cached
/// interfaces.
pub(crate) const FORMAT: u32 = 2;

const EXTENSIONS: &str = "NoImplicitPrelude, ConstraintKinds, DataKinds, DefaultSignatures, \
    DuplicateRecordFields, ExistentialQuantification, FlexibleContexts, FlexibleInstances, \
    FunctionalDependencies, GADTs, MagicHash, MultiParamTypeClasses, PatternSynonyms, PolyKinds, \
    ImplicitParams, UnboxedSums, QuantifiedConstraints, RankNTypes, TypeFamilies, TypeOperators, UnboxedTuples, ViewPatterns";

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Interface {
    exports: Vec<String>,
    /// The other modules that define what it exports.
    pub(crate) definers: Vec<String>,
    orphans: Vec<String>,
    declarations: Vec<Declaration>,
}

/// From the output of `ghc --show-iface`. `None` if it is something else, or is cut short.
pub(crate) fn from_dump(printed: &str, module: &str) -> Option<Interface> {
    Some(translate(&Dump::parse(printed, module)?, module))
}

/// From the output of `:browse`.
pub(crate) fn from_listing(printed: &str, module: &str) -> Option<Interface> {
    let printed = printed.replace(&format!("{module}."), "");
    let dump = Dump::of_listing(&printed);
    (!dump.exports.is_empty()).then(|| translate(&dump, module))
}

fn translate(dump: &Dump<'_>, module: &str) -> Interface {
    let exported = exports::Exported::parse(&dump.exports, module);
    let symbols = Symbols::new(dump, module);
    let mut declarations = Translator::new(dump, module, &exported, &symbols).declarations();
    if module == "GHC.Types" || module == "GHC.Internal.Types" {
        let is_declared =
            |name: &str| declarations.iter().any(|declaration| declaration.name == name);
        let missing: Vec<_> =
            exported.defined_types().filter(|(name, _)| !is_declared(name)).collect();
        declarations
            .extend(missing.into_iter().map(|(name, constructors)| wired_in(name, constructors)));
    }
    Interface {
        exports: exported.entries(&|name| symbols.declares_member(name)),
        definers: exported.definers(),
        orphans: dump.orphans.iter().map(|orphan| orphan.to_string()).collect(),
        declarations,
    }
}

/// A type that is built into GHC has no declaration. Those that are not bundled are kinds, whose
/// constructors are only ever promoted, and `Any`.
fn wired_in(name: &str, constructors: &[&str]) -> Declaration {
    declaration::named(
        name,
        match constructors {
            _ if name == "Any" => "type family Any where {}".to_owned(),
            [] => format!("data {name}"),
            _ => format!("data {name} = {}", constructors.join(" | ")),
        },
    )
}

impl Interface {
    pub(crate) fn render(&self, module: &str, is_declared: &dyn Fn(&str) -> bool) -> String {
        let exports = self.exports.join("\n  , ");
        let mut text = format!(
            "{{-# LANGUAGE {EXTENSIONS} #-}}\n\nmodule {module}\n  ( {exports}\n  ) where\n\n"
        );
        text.extend(self.orphans.iter().map(|orphan| format!("import {orphan} ()\n")));
        for Declaration { text: whole, name, members } in &self.declarations {
            let declaration = if !name.is_empty() && is_declared(name) { members } else { whole };
            if !declaration.is_empty() {
                text.extend(["\n", declaration.trim_end(), "\n"]);
            }
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::RngSeed;

    #[rustfmt::skip]
    const STARTS: &[&str] = &[
        "", "f :: ", "$fC :: ", "data ", "data T ", "data instance ", "newtype T = ", "class ", "class C a where\n    ", "type ",
        "type family ", "pattern ", "pattern P :: ", "axiom D:R :: ", "RecSel ",
    ];

    #[rustfmt::skip]
    const PIECES: &[&str] = &[
        " ", "\n    ", "f ", "a ", "T ", "M.T ", "M.", "é", "→", "+ ", "(a) ", "(T a, a) ", "[a] ", "{f :: a} ", "{a} ", "() ", "(", ")",
        "{", "}", "'[", "(# ", "#)", ", ", ":: ", "-> ", "=> ", "= ", "| ", "! ", "@", "% ", "? ", ". ", "forall ", "where ", "family ",
        "type ", "data ", "{-# UNPACK #-}", "{- ", "`", "\"", "'", "$fld:", "$sel:",
    ];

    fn line() -> impl Strategy<Value = String> {
        let pieces = prop::collection::vec(select(PIECES), 0..10);
        (select(STARTS), pieces).prop_map(|(start, pieces)| start.to_owned() + &pieces.concat())
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn nonsense_costs_no_other_declaration(
            export in line(),
            lines in prop::collection::vec(line(), 0..6),
        ) {
            let digest = "0".repeat(32);
            let declarations = lines.iter().map(String::as_str).chain(["kept :: Int"]);
            let declarations: String = declarations.map(|line| format!("{digest}\n  {line}\n")).collect();
            let dump = format!(
                "interface M\nexports:\n  kept\n  f\n  P\n  T{{f}}\n  {export}\n{declarations}\
                 instance C [T] = $fC\nfamily instance F [T] = D:R\ntrusted: none\n"
            );
            let listing = lines.join("\n") + "\nkept :: Int";
            for interface in [super::from_dump(&dump, "M"), super::from_listing(&listing, "M")] {
                let text = interface.map(|interface| interface.render("M", &|_| false)).unwrap_or_default();
                prop_assert!(text.contains("kept :: Int"), "{text}");
            }
        }
    }
}
