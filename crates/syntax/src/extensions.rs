//! The language extensions that change how a module is parsed or checked.
//!
//! Syntax that cannot mean anything else is accepted whether or not its extension is on, so most
//! extensions need no entry here.

macro_rules! extensions {
    (supported: $($name:ident)*; unsupported: $($other:ident)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Extension { $($name,)* $($other,)* }

        const UNSUPPORTED: &[(Extension, &str)] = &[$((Extension::$other, stringify!($other))),*];

        impl Extension {
            fn from_name(name: &str) -> Option<Self> {
                match name {
                    $(stringify!($name) => Some(Self::$name),)*
                    $(stringify!($other) => Some(Self::$other),)*
                    "CPP" => Some(Self::Cpp),
                    "DoRec" => Some(Self::RecursiveDo),
                    "GADTs" => Some(Self::Gadts),
                    _ => None,
                }
            }
        }
    };
}

extensions! {
    supported:
    ApplicativeDo BangPatterns Cpp DataKinds DeepSubsumption DeriveAnyClass ExtendedDefaultRules
    FieldSelectors Gadts HexFloatLiterals ImplicitParams ImplicitPrelude IncoherentInstances
    LexicalNegation LiberalTypeSynonyms LinearTypes MagicHash MonadComprehensions MonoLocalBinds
    MonomorphismRestriction MultilineStrings NPlusKPatterns NamedWildCards NegativeLiterals
    NondecreasingIndentation NumDecimals OrPatterns OverloadedLabels OverloadedLists
    OverloadedRecordDot OverloadedStrings PatternSynonyms QuasiQuotes RebindableSyntax RecursiveDo
    ScopedTypeVariables Strict StrictData TemplateHaskell TemplateHaskellQuotes TransformListComp
    TypeData TypeFamilies UnboxedSums UnboxedTuples UnicodeSyntax ViewPatterns;
    unsupported:
    Arrows DuplicateRecordFields ExtendedLiterals ImpredicativeTypes NamedDefaults
    OverloadedRecordUpdate PartialTypeSignatures RequiredTypeArguments StaticPointers
    TypeFamilyDependencies
}

/// A set of extensions. The default is GHC2021.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Extensions {
    enabled: u128,
    /// The extensions that were turned on or off by name. An edition such as `Haskell2010` does not
    /// change them, even if it comes later.
    chosen: u128,
}

impl Default for Extensions {
    fn default() -> Self {
        use Extension::{FieldSelectors, ImplicitPrelude, MonomorphismRestriction};
        let enabled = FieldSelectors.bit() | ImplicitPrelude.bit() | MonomorphismRestriction.bit();
        let mut extensions = Self { enabled, chosen: 0 };
        extensions.apply("GHC2021");
        extensions
    }
}

impl Extension {
    fn bit(self) -> u128 {
        1 << self as u8
    }
}

impl Extensions {
    pub fn contains(self, extension: Extension) -> bool {
        self.enabled & extension.bit() != 0
    }

    /// Those that are on, and whose syntax or typing rules the checker lacks in whole or in part.
    /// Code that uses one looks wrong, although GHC accepts it.
    pub fn unsupported(self) -> impl Iterator<Item = &'static str> {
        UNSUPPORTED
            .iter()
            .filter(move |(extension, _)| self.contains(*extension))
            .map(|(_, name)| *name)
    }

    /// Applies a name as in a `LANGUAGE` pragma: an extension, its `No` form, or an edition.
    /// Other names are ignored.
    pub fn apply(&mut self, name: &str) {
        if let Some(extension) = Extension::from_name(name) {
            self.enable(extension);
        } else if let Some(extension) = name.strip_prefix("No").and_then(Extension::from_name) {
            self.set(extension, false);
        } else if matches!(name, "Haskell98" | "Haskell2010" | "GHC2021" | "GHC2024") {
            self.apply_edition(name);
        }
    }

    fn apply_edition(&mut self, edition: &str) {
        use Extension::*;
        let groups = [
            (BangPatterns.bit() | ScopedTypeVariables.bit(), edition.starts_with("GHC")),
            (DeepSubsumption.bit(), edition.starts_with("Haskell")),
            (NondecreasingIndentation.bit() | NPlusKPatterns.bit(), edition == "Haskell98"),
            (DataKinds.bit() | Gadts.bit() | MonoLocalBinds.bit(), edition == "GHC2024"),
        ];
        for (group, is_on) in groups {
            self.switch(group & !self.chosen, is_on);
        }
    }

    /// Applies one of GHC's flags, if it is about extensions.
    pub fn apply_flag(&mut self, flag: &str) {
        self.apply(match flag {
            "-cpp" => "CPP",
            "-fglasgow-exts" => "MagicHash",
            other => other.strip_prefix("-X").unwrap_or_default(),
        });
    }

    fn enable(&mut self, extension: Extension) {
        self.set(extension, true);
        match extension {
            Extension::Gadts | Extension::TypeFamilies => self.enable(Extension::MonoLocalBinds),
            Extension::RebindableSyntax => self.set(Extension::ImplicitPrelude, false),
            Extension::Strict => self.enable(Extension::StrictData),
            Extension::TemplateHaskell => self.enable(Extension::TemplateHaskellQuotes),
            Extension::TypeFamilyDependencies => self.enable(Extension::TypeFamilies),
            Extension::UnboxedSums => self.enable(Extension::UnboxedTuples),
            _ => {}
        }
    }

    fn set(&mut self, extension: Extension, is_on: bool) {
        self.chosen |= extension.bit();
        self.switch(extension.bit(), is_on);
    }

    fn switch(&mut self, bits: u128, is_on: bool) {
        self.enabled = if is_on { self.enabled | bits } else { self.enabled & !bits };
    }
}
