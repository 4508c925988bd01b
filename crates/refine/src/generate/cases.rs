//! What the types of scrutinees say of each constructor, which later clauses and the proof of
//! totality need although they name none: that `[x]` is the only list of length one, say.

use hir::ConstructorId;
use spec::{Shape, Status};
use types::{ConstructorPattern, PatternId, PatternKind, Type, TypeKind};

use super::{Generator, Value};

impl Generator<'_> {
    /// Unfolds the value as deep as the patterns look, each case under its own test.
    pub(super) fn expand_cases(&mut self, value: &Value, patterns: &[PatternId]) {
        let examined: Vec<_> =
            patterns.iter().filter_map(|own| examined(self.frame.body, *own)).collect();
        let Shape::Data { constructor: data, .. } = value.ty.shape() else { return };
        if examined.is_empty() && !patterns.is_empty() {
            return;
        }
        if !value.returns.is_true() {
            let evaluated = Value { returns: logic::Term::bool(true), ..value.clone() };
            return self.provided(&value.returns, |this| this.expand_cases(&evaluated, patterns));
        }
        for &constructor in &types::data_info(self.db, *data).constructors {
            let naming: Vec<_> =
                examined.iter().copied().filter(|own| own.constructor == constructor).collect();
            self.expand_case(value, constructor, &naming);
        }
    }

    fn expand_case(
        &mut self,
        value: &Value,
        constructor: ConstructorId,
        naming: &[&ConstructorPattern],
    ) {
        let (body, info) = (self.frame.body, types::constructor_info(self.db, constructor));
        let is_built = spec::test(self.db, constructor, &value.term);
        if info.refines_result() && are_apart(&info.result, &value.ty.erase()) {
            return self.builder.assume(is_built.negated(), crate::Warrant::Typing);
        }
        let is_refined =
            spec::constructor_type(self.db, self.module, constructor).status != Status::Absent;
        let is_fallible = |field: &PatternId| {
            !matches!(body[*field].kind, PatternKind::Wildcard | PatternKind::Bind(_, None))
        };
        let looks_inside = naming.iter().any(|pattern| pattern.fields.iter().any(is_fallible));
        if !(is_refined || looks_inside) || (naming.is_empty() && !info.existentials().is_empty()) {
            return;
        }
        let (steps, ()) = self.capture(|this| {
            this.builder.test(is_built);
            let types = naming.first().map_or(&[][..], |pattern| &pattern.type_arguments);
            for (index, field) in this.unfold(value, constructor, types, &[]).iter().enumerate() {
                let patterns: Vec<_> = naming
                    .iter()
                    .filter_map(|pattern| pattern.fields.get(index).copied())
                    .collect();
                if !patterns.is_empty() {
                    this.expand_cases(field, &patterns);
                }
            }
        });
        self.builder.add_attempt(steps);
    }
}

fn examined(body: &types::Body, pattern: PatternId) -> Option<&ConstructorPattern> {
    match &body[pattern].kind {
        PatternKind::Constructor(constructor) => Some(constructor),
        PatternKind::Bind(_, Some(inner)) | PatternKind::Bang(inner) => examined(body, *inner),
        _ => None,
    }
}

/// Whether no choice of type variables makes the two types equal.
fn are_apart(left: &Type, right: &Type) -> bool {
    match (left.kind(), right.kind()) {
        (TypeKind::Data(own, arguments), TypeKind::Data(other, others)) => {
            own != other || arguments.iter().zip(others).any(|(left, right)| are_apart(left, right))
        }
        (TypeKind::Literal(own), TypeKind::Literal(other)) => own != other,
        (TypeKind::Apply(head, argument), TypeKind::Apply(other_head, other)) => {
            are_apart(head, other_head) || are_apart(argument, other)
        }
        (TypeKind::Function(..), TypeKind::Data(..))
        | (TypeKind::Data(..), TypeKind::Function(..)) => true,
        (TypeKind::Literal(_), TypeKind::Apply(head, _))
        | (TypeKind::Apply(head, _), TypeKind::Literal(_)) => has_literal_head(head),
        _ => false,
    }
}

fn has_literal_head(ty: &Type) -> bool {
    match ty.kind() {
        TypeKind::Apply(head, _) => has_literal_head(head),
        kind => matches!(kind, TypeKind::Literal(_)),
    }
}
