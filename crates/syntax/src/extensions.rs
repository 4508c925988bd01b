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
                    "GADTs" => Some(Self::Gadts),
                    _ => None,
                }
            }
        }
    };
}

extensions! {
    supported:
    ApplicativeDo BangPatterns Cpp DataKinds DeriveAnyClass ExtendedDefaultRules Gadts ImplicitPrelude
    LiberalTypeSynonyms MagicHash MonoLocalBinds MonomorphismRestriction NondecreasingIndentation
    OverloadedStrings PatternSynonyms QuasiQuotes RebindableSyntax ScopedTypeVariables Strict
    StrictData TemplateHaskell TemplateHaskellQuotes TypeFamilies UnboxedTuples ViewPatterns;
    unsupported:
    Arrows DeepSubsumption DuplicateRecordFields HexFloatLiterals ImplicitParams ImpredicativeTypes
    LexicalNegation LinearTypes MonadComprehensions MultilineStrings NPlusKPatterns NamedWildCards
    NegativeLiterals NoFieldSelectors OrPatterns OverloadedLabels OverloadedLists
    OverloadedRecordDot PartialTypeSignatures QualifiedDo RecursiveDo RequiredTypeArguments
    StaticPointers TransformListComp TypeAbstractions TypeData UnboxedSums
}

/// A set of extensions. The default is GHC2021.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Extensions(u64);

impl Default for Extensions {
    fn default() -> Self {
        let mut extensions = Self(0);
        extensions.set(Extension::ImplicitPrelude, true);
        extensions.set(Extension::MonomorphismRestriction, true);
        extensions.apply("GHC2021");
        extensions
    }
}

impl Extensions {
    pub fn contains(self, extension: Extension) -> bool {
        self.0 & (1 << extension as u8) != 0
    }

    /// Those that are on, and whose syntax or typing rules the checker lacks in whole or in part.
    /// Code that uses one looks wrong, although GHC accepts it.
    pub fn unsupported(self) -> impl Iterator<Item = &'static str> {
        UNSUPPORTED.iter().filter(move |(own, _)| self.contains(*own)).map(|(_, name)| *name)
    }

    /// Applies a name as in a `LANGUAGE` pragma: an extension, its `No` form, or an edition.
    /// Other names are ignored.
    pub fn apply(&mut self, name: &str) {
        if let Some(extension) = Extension::from_name(name) {
            self.enable(extension);
        } else if let Some(extension) = name.strip_prefix("No").and_then(Extension::from_name) {
            self.set(extension, false);
        } else if matches!(name, "Haskell98" | "Haskell2010" | "GHC2021" | "GHC2024") {
            self.set(Extension::BangPatterns, name.starts_with("GHC"));
            self.set(Extension::ScopedTypeVariables, name.starts_with("GHC"));
            self.set(Extension::NondecreasingIndentation, name == "Haskell98");
            if name == "GHC2024" {
                self.enable(Extension::DataKinds);
                self.enable(Extension::Gadts);
            }
        } else if name == "TypeFamilyDependencies" {
            self.enable(Extension::TypeFamilies);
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
            Extension::UnboxedSums => self.enable(Extension::UnboxedTuples),
            _ => {}
        }
    }

    fn set(&mut self, extension: Extension, is_on: bool) {
        let bit = 1 << extension as u8;
        self.0 = if is_on { self.0 | bit } else { self.0 & !bit };
    }
}
