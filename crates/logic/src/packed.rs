//! The hidden field of a constructor that packs instances at a type which it hides.
//!
//! The solver stores `97` and `'a'` alike, so without it `Box 97` would equal `Box 'a'`.

use crate::{Callee, Sort, Symbol, Term};

const NAME: &str = "packed instances";

impl Term {
    /// The instances for fields of these sorts. A sort that was itself unpacked differs from value
    /// to value, so `origins` are what it came from.
    pub fn packed_instances(sorts: Vec<Sort>, origins: Vec<Term>) -> Term {
        let callee = Callee { name: Symbol::built_in(NAME), sorts, arity: origins.len() };
        Term::call(callee, origins, Sort::int())
    }

    pub fn is_packed_instances(&self) -> bool {
        self.as_call()
            .is_some_and(|(callee, _)| callee.name.name == NAME && callee.name.module.is_empty())
    }
}
