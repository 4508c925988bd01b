//! The predicate that tells the values of a program from the other values of their sort.
//!
//! The sort of `data Count = Count Nat` also holds `Count (-1)`. What was proved from the
//! refinements of fields is claimed only of well-formed values.

use crate::{Callee, Operator, Sort, Symbol, Term};

const NAME: &str = "well-formed";

impl Term {
    pub fn is_well_formed(&self) -> Term {
        let sorts = vec![self.sort().clone()];
        let callee = Callee { name: Symbol::built_in(NAME), sorts, arity: 1 };
        Term::call(callee, vec![self.clone()], Sort::bool())
    }

    /// The value that this term calls well-formed.
    pub fn as_well_formed(&self) -> Option<&Term> {
        let (callee, [value]) = self.as_call()? else { return None };
        (callee.name.name == NAME && callee.name.module.is_empty()).then_some(value)
    }

    /// The value that this one is a field of, or a result of. What a well-formed value holds is
    /// well-formed, and where a selection is unspecified it may as well be.
    pub fn holder(&self) -> &Term {
        match self.as_apply() {
            Some((Operator::Select(..) | Operator::Invoke | Operator::Coerce, [holder, ..])) => {
                holder.holder()
            }
            _ => self,
        }
    }

    /// Settles what an instance of an axiom asks of variables, which stand for values of the program.
    pub fn with_variables_well_formed(&self) -> Term {
        let Some((Operator::Implies, [premise, conclusion])) = self.as_apply() else {
            return self.clone();
        };
        let settle = |part: &Term| match part.as_well_formed().map(Term::holder) {
            Some(holder) if holder.as_variable().is_some() => Term::bool(true),
            Some(holder) => holder.is_well_formed(),
            None => part.clone(),
        };
        Term::and(premise.conjuncts().iter().map(settle)).implies(conclusion)
    }
}
