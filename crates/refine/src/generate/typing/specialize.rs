//! What a type variable stands for in generic code: itself, or a real sort if it may be fractional.

use hir::KnownClass;
use spec::{RefinementType, has_class};
use types::{Predicate, Type, TypeVariable};

use crate::generate::Generator;
use crate::generate::fresh::fresh_type_variable;

/// Keeps a variable that may be fractional apart from integral namesakes in other functions.
const FRACTIONAL_INDEX: u32 = 1 << 24;

/// Who chooses the type that a variable stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Opening {
    /// The caller of a top-level value, so it is one type throughout the proof.
    Declared,
    /// A packed value, or the user of a polymorphic local or argument, so it may differ on each run.
    Hidden,
}

impl Generator<'_> {
    /// What stands for a type variable in code that must work at every type that meets
    /// `constraints`. The code calls it `in_code`, and the constraints `constrained`.
    pub(crate) fn generalize(
        &mut self,
        in_code: &TypeVariable,
        constrained: &TypeVariable,
        constraints: &[Predicate],
        opening: Opening,
    ) -> RefinementType {
        let is = |class| has_class(self.db, constraints, constrained, class);

        // An inner context or a match may reveal that the variable is a number, in some branches.
        let revealed = spec::stated(self.db, self.frame.body);
        let may_be = |class| has_class(self.db, &revealed, in_code, class);
        let mut alone = revealed.chunks(1);
        let may_be_fractional = is(KnownClass::Num)
            || alone.any(|one| {
                has_class(self.db, one, in_code, KnownClass::Num)
                    && !has_class(self.db, one, in_code, KnownClass::Integral)
            });
        let (is_integral, is_mixed) =
            (is(KnownClass::Integral), may_be_fractional && may_be(KnownClass::Integral));
        if is_mixed && !is_integral {
            let why = format!("`{}` is integral in some branches only", in_code.name());
            self.give_up(hir::Item::Body(self.frame.owner).name(), &why);
        }
        let is_real = may_be_fractional && !is_integral;
        let mut variable = match is_real {
            true => in_code.numbered(in_code.index() | FRACTIONAL_INDEX),
            false => in_code.clone(),
        };
        if opening == Opening::Hidden {
            // Names are unique only within one body, and this one may be checked inside another.
            if self.knowledge.is_in_scope(&variable) {
                variable = fresh_type_variable(&mut self.builder, &variable);
            }
            self.builder.hide(spec::sort_variable(&variable));
        }
        self.knowledge.add_in_scope(variable.clone());
        if is(KnownClass::Functor) {
            self.frame.add_functor(variable.clone());
        }
        if is_real {
            self.inference.add_real_sort(spec::sort_variable(&variable));
        }
        let target = RefinementType::variable(variable.clone());
        if variable != *in_code {
            self.frame.bind(in_code, target.clone(), Type::variable(variable));
        }
        target
    }
}
