//! What a type variable stands for in generic code: itself, or a real sort if it may be fractional.

use hir::KnownClass;
use spec::{RefinementType, has_class};
use types::{Predicate, Type, TypeVariable};

use crate::generate::Generator;

/// Keeps a variable that may be fractional apart from integral namesakes in other functions.
const FRACTIONAL_INDEX: u32 = 1 << 24;

impl Generator<'_> {
    /// What stands for a type variable in code that must work at every type that meets
    /// `constraints`. The code calls it `in_code`, and the constraints `constrained`.
    pub(crate) fn generalize(
        &mut self,
        in_code: &TypeVariable,
        constrained: &TypeVariable,
        constraints: &[Predicate],
    ) -> RefinementType {
        let is = |class| has_class(self.db, constraints, constrained, class);
        if is(KnownClass::Functor) {
            self.frame.add_functor(in_code.clone());
        }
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
        if !may_be_fractional || is_integral {
            return RefinementType::variable(in_code.clone());
        }
        let fractional = in_code.numbered(in_code.index() | FRACTIONAL_INDEX);
        self.inference.add_real_sort(spec::sort_variable(&fractional));
        let target = RefinementType::variable(fractional.clone());
        self.frame.bind(in_code, target.clone(), Type::variable(fractional));
        target
    }
}
