//! Record construction and update, desugared to constructors and matches.

use hir::{Code, ConstructorId, ExpressionId, KnownValue, Location, ValueId, ValueKind};

use super::Inference;
use super::application::Argument;
use crate::core::{Clause, ExprId, LocalId, MatchOrigin, PatternKind};
use crate::data::{constructor_info, data_info};
use crate::ty::Type;

/// The new value of a field. One that several constructors need is bound to a local first.
#[derive(Clone, Copy)]
enum Replacement {
    Inline(ExpressionId),
    Shared(LocalId),
}

impl Inference<'_, '_> {
    /// A field that is left out is a call of `error`.
    pub(super) fn record(
        &mut self,
        constructor: ConstructorId,
        fields: &[Option<ExpressionId>],
        expected: &Type,
        location: Location,
    ) -> ExprId {
        let absent = move |this: &mut Self, expected: &Type| {
            let message = this.message("Missing field in record construction", location);
            this.apply_library(KnownValue::Error, [message], expected, location)
        };
        let arguments = fields
            .iter()
            .map(|field| field.map_or_else(|| Argument::generated(absent), Argument::Source));
        let constructor = self.constructor(constructor, location);
        self.apply(constructor, arguments, expected, location)
    }

    /// `r { f = e }` is `case r of C x _ -> C x e`, for each constructor that has all the fields.
    pub(super) fn update(
        &mut self,
        record: ExpressionId,
        fields: &[(ValueId, ExpressionId)],
        expected: &Type,
        location: Location,
    ) -> ExprId {
        let (record, constructors) = (self.infer(record), self.constructors_with(fields));
        if constructors.is_empty() {
            let names: Vec<_> =
                fields.iter().map(|(field, _)| format!("`{}`", field.name(self.db))).collect();
            let message = format!("no constructor has all of the fields {}", names.join(", "));
            self.solver.report(location, Code::TypeMismatch, message);
        }
        let mut groups = Vec::new();
        let replace = |&(field, value): &(ValueId, ExpressionId)| {
            if constructors.len() == 1 {
                return (field, Replacement::Inline(value));
            }
            let (local, group) = self.share(value);
            groups.push(group);
            (field, Replacement::Shared(local))
        };
        let replacements: Vec<_> = fields.iter().map(replace).collect();
        let ty = self.type_of(record);
        let clause = |constructor| {
            self.scoped(|this| {
                this.update_clause(constructor, &replacements, &ty, expected, location)
            })
        };
        let clauses = constructors.into_iter().map(clause).collect();
        let updated =
            self.matching(MatchOrigin::RecordUpdate, vec![record], clauses, expected, location);
        self.lets(groups, updated, location)
    }

    fn constructors_with(&self, fields: &[(ValueId, ExpressionId)]) -> Vec<ConstructorId> {
        let Some(ValueKind::Field(data)) = fields.first().map(|(field, _)| field.kind(self.db))
        else {
            return Vec::new();
        };
        let has_all = |&constructor: &ConstructorId| {
            let declared = &constructor_info(self.db, constructor).fields;
            fields
                .iter()
                .all(|&(field, _)| declared.iter().any(|other| other.selector == Some(field)))
        };
        data_info(self.db, data).constructors.iter().copied().filter(has_all).collect()
    }

    fn update_clause(
        &mut self,
        constructor: ConstructorId,
        replacements: &[(ValueId, Replacement)],
        ty: &Type,
        expected: &Type,
        location: Location,
    ) -> Clause {
        let (mut pattern, types) = self.open_constructor(constructor, ty, location);
        let mut arguments = Vec::new();
        for (field, ty) in constructor_info(self.db, constructor).fields.iter().zip(&types) {
            let (kind, argument) =
                match replacements.iter().find(|(name, _)| field.selector == Some(*name)) {
                    Some((_, Replacement::Inline(value))) => {
                        (PatternKind::Wildcard, Argument::Source(*value))
                    }
                    Some((_, Replacement::Shared(local))) => {
                        (PatternKind::Wildcard, Argument::Local(*local))
                    }
                    None => {
                        let kept = self.generated_local(ty, location);
                        (PatternKind::Bind(kept, None), Argument::Local(kept))
                    }
                };
            pattern.fields.push(self.new_pattern(kind, ty, location));
            arguments.push(argument);
        }
        let pattern = self.new_pattern(PatternKind::Constructor(pattern), ty, location);
        let constructor = self.constructor(constructor, location);
        Clause::plain(vec![pattern], self.apply(constructor, arguments, expected, location))
    }
}
