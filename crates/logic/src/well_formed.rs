//! The predicate that tells the values of a program from the other values of their sort.
//!
//! The sort of `data Count = Count Nat` also holds `Count (-1)`. What was proved from the
//! refinements of fields is claimed only of well-formed values. Not even a variable is well-formed
//! without a hypothesis, since it may belong to a branch that is not taken.

use crate::{Callee, Operator, Sort, Symbol, Term, Theory};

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

    /// The hypothesis without what it says of values being well-formed, except of those to keep.
    pub fn without_well_formedness(&self, is_kept: fn(&Term) -> bool) -> Term {
        match self.as_apply() {
            Some((Operator::And, _)) => {
                self.map_children(|part| part.without_well_formedness(is_kept))
            }
            Some((Operator::Implies, [premise, conclusion])) => {
                premise.implies(&conclusion.without_well_formedness(is_kept))
            }
            _ if self.as_well_formed().is_some_and(|value| !is_kept(value)) => Term::bool(true),
            _ => self.clone(),
        }
    }

    /// The value that this one is a field of, or a result of.
    pub fn holder(&self) -> &Term {
        match self.as_apply() {
            Some((Operator::Select(..) | Operator::Invoke | Operator::Coerce, [holder, ..])) => {
                holder.holder()
            }
            _ => self,
        }
    }

    /// Lets an instance of an axiom apply to the fields of a well-formed value too.
    pub fn with_fields_well_formed(&self, theory: &Theory) -> Term {
        let Some((Operator::Implies, [premise, conclusion])) = self.as_apply() else {
            return self.clone();
        };
        let widen = |part: &Term| match part.as_well_formed() {
            Some(value) => value.is_well_formed_or_held(theory),
            None => part.clone(),
        };
        Term::and(premise.conjuncts().iter().map(widen)).implies(conclusion)
    }

    /// A field counts only under its own constructor, as its type may have no well-formed value. The
    /// result of a function never does, as the argument may break a precondition.
    fn is_well_formed_or_held(&self, theory: &Theory) -> Term {
        let is_held = match self.as_apply() {
            Some((Operator::Select(constructor, _), [holder])) => {
                let data = theory.data_type_of(holder.sort());
                let is_built = match data.is_some_and(|data| data.constructors.len() == 1) {
                    true => Term::bool(true),
                    false => holder.is_built_by(constructor.clone()),
                };
                Term::and([is_built, holder.is_well_formed_or_held(theory)])
            }
            Some((Operator::Coerce, [holder])) => holder.is_well_formed_or_held(theory),
            _ => Term::bool(false),
        };
        Term::or([self.is_well_formed(), is_held])
    }
}
