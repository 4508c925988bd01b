//! Names of global symbols and of variables.

use std::fmt;

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

/// A function, data type or constructor, by the module that defines it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Symbol {
    /// Tells apart symbols of one name. Empty for built-in syntax: `[]`, `:`, `()`, `(,)`.
    pub module: SmolStr,
    pub name: SmolStr,
}

impl Symbol {
    pub fn new(module: impl Into<SmolStr>, name: impl Into<SmolStr>) -> Symbol {
        Symbol { module: module.into(), name: name.into() }
    }

    pub fn built_in(name: impl Into<SmolStr>) -> Symbol {
        Symbol::new("", name)
    }

    /// The constant that its first sort stands for, as the `n` of `Vector n a` does for a number.
    pub fn value_of_sort() -> Symbol {
        Symbol::built_in("value of")
    }

    pub fn is_tuple(&self) -> bool {
        self.name.starts_with("(,")
    }

    pub fn is_operator(&self) -> bool {
        self.name.starts_with(|first: char| !first.is_alphanumeric() && !"_([\"".contains(first))
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

/// A term, sort or predicate variable.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Variable {
    /// The name in the source, or empty for a value that the user never named.
    pub name: SmolStr,
    /// Tells apart variables of one name.
    pub index: u32,
}

impl Variable {
    pub fn new(name: impl Into<SmolStr>, index: u32) -> Variable {
        Variable { name: name.into(), index }
    }

    pub fn is_anonymous(&self) -> bool {
        self.name.is_empty()
    }
}

impl fmt::Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_anonymous() { "_" } else { &self.name })
    }
}

impl fmt::Debug for Variable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}#{}", self.name, self.index)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct UnknownId(pub u32);
