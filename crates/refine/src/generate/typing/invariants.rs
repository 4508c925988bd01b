//! What `using` and `invariant` say of every value is required wherever one is built.

use hir::Location;
use logic::Term;
use spec::{RefinementType, Shape};

use super::call_terms::constructor_term;
use crate::Reason;
use crate::generate::Generator;
use crate::generate::call::{Head, Meaning};
use crate::generate::fresh::with_demand;
use crate::generate::value::{Value, singleton};
use crate::obligation::Blame;

impl Generator<'_> {
    /// Requires what `using` says of every value of the type.
    pub(crate) fn establish_invariants(
        &mut self,
        term: &Term,
        ty: &RefinementType,
        location: Location,
    ) {
        for (invariant, source) in spec::invariants_at(self.db, self.module, ty) {
            if source.is_checked {
                let value = Value::new(term.clone(), ty.with_conjuncts(Vec::new()));
                self.subtype(&value, &invariant, &Blame::new(location, Reason::Invariant));
            }
        }
    }

    /// The instantiated type of a head that is given `count` arguments. If it builds a value where
    /// no code is checked, as `Kelvin` does in `map Kelvin` and `fromIntegral` does at `Natural`,
    /// its last parameter demands that the value meets its invariants.
    pub(super) fn with_invariants(
        &mut self,
        head: &Head,
        count: usize,
        location: Location,
    ) -> RefinementType {
        let (db, module, (parameters, result)) = (self.db, self.module, head.ty.split_function());
        let (function, is_constructor) = match &head.meaning {
            Meaning::Constructor(_) if count >= parameters.len() => return head.ty.clone(),
            Meaning::Constructor(constructor) => (Err(*constructor), true),
            Meaning::Transparent(term) if head.has_partial_arithmetic => {
                (Ok(term.coerce(head.ty.sort())), false)
            }
            Meaning::Opaque(term) if singleton(result).is_some() && head.has_partial_arithmetic => {
                (Ok(term.coerce(head.ty.sort())), false)
            }
            _ => return head.ty.clone(),
        };
        let mut invariants = spec::invariants_at(db, module, result);
        invariants.retain(|(_, source)| source.is_checked == is_constructor);
        if invariants.is_empty() || parameters.is_empty() {
            return head.ty.clone();
        }
        if invariants.iter().any(|(ty, _)| !ty.shape().children().all(RefinementType::is_trivial)) {
            self.give_up(location, "a constructor with this invariant needs all of its arguments");
        }
        let function = function.unwrap_or_else(|constructor| {
            constructor_term(db, &mut self.builder, &self.knowledge, constructor, head.ty.sort())
        });
        let demand = |arguments: &[Term]| {
            let mut rest = head.ty.clone();
            for argument in arguments {
                if let Shape::Function { binder, result, .. } = rest.shape() {
                    rest = result.substitute_one(binder, argument);
                }
            }
            let call =
                arguments.iter().try_fold(function.clone(), |call, argument| call.invoke(argument));
            let built = singleton(&rest).filter(|_| !is_constructor).or(call);
            built.map_or(Term::bool(false), |built| {
                Term::and(invariants.iter().map(|(ty, _)| ty.open(&built).refinement()))
            })
        };
        with_demand(&mut self.builder, &head.ty, parameters.len(), Vec::new(), &demand)
            .unwrap_or_else(|| head.ty.clone())
    }
}
