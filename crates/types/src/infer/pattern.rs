//! Patterns, and what matching a constructor reveals about types.
//!
//! A pattern leaves its existentials and assumptions in scope; the caller decides how far they go.

use hir::{Code, ConstructorId, Location, Pattern};

use super::Inference;
use crate::constraints::conjuncts;
use crate::core::{ConstructorPattern, LocalId, PatternId, PatternKind};
use crate::data::{ConstructorInfo, constructor_info, data_info};
use crate::substitute::Substitution;
use crate::ty::{Predicate, Type, TypeKind};

impl Inference<'_, '_> {
    pub(super) fn pattern(&mut self, pattern: hir::PatternId, ty: &Type) -> PatternId {
        let (source, location) = (self.source, self.source.pattern_location(pattern));
        let kind = match &source[pattern] {
            Pattern::Missing(parts) => self.broken_pattern(parts),
            Pattern::Wildcard => PatternKind::Wildcard,
            Pattern::Bind(local, inner) => {
                PatternKind::Bind(self.bind(*local, ty), inner.map(|inner| self.pattern(inner, ty)))
            }
            Pattern::Lazy(inner) => PatternKind::Lazy(self.scoped_assumptions(*inner, ty)),
            Pattern::Bang(inner) => PatternKind::Bang(self.pattern(*inner, ty)),
            Pattern::Annotated(inner, signature) => {
                return self.annotated_pattern(*inner, signature, ty);
            }
            _ if matches!(ty.kind(), TypeKind::Forall(..)) => {
                self.unsupported(
                    location,
                    "taking apart a polymorphic value in a pattern is not supported",
                );
                return self.pattern(pattern, &Type::error());
            }
            Pattern::Constructor(constructor, fields) => {
                self.constructor_pattern(*constructor, &[], fields, ty, location)
            }
            Pattern::Instantiated(inner, binders) => match &source[*inner] {
                Pattern::Constructor(constructor, fields) => {
                    self.constructor_pattern(*constructor, binders, fields, ty, location)
                }
                _ => return self.pattern(*inner, ty),
            },
            Pattern::Literal(literal) => {
                if !matches!(literal, hir::Literal::Unboxed(_)) {
                    self.require(hir::KnownClass::Eq, ty, location);
                }
                PatternKind::Literal(self.literal(literal, ty, location))
            }
            Pattern::View(function, inner) => {
                let viewed = self.solver.fresh();
                let function = self.check(*function, &Type::function(ty.clone(), viewed.clone()));
                PatternKind::View(function, self.pattern(*inner, &viewed))
            }
        };
        self.new_pattern(kind, ty, location)
    }

    /// Elaborates a lazy pattern. It may never be matched, so the equalities and dictionaries of
    /// its constructors are not assumed afterwards.
    pub(super) fn scoped_assumptions(&mut self, pattern: hir::PatternId, ty: &Type) -> PatternId {
        let position = self.solver.position();
        let pattern = self.pattern(pattern, ty);
        self.solver.restore(position);
        pattern
    }

    fn broken_pattern(&mut self, parts: &[hir::PatternId]) -> PatternKind {
        self.mark_unchecked();
        parts.iter().for_each(|&part| _ = self.pattern(part, &Type::error()));
        PatternKind::Wildcard
    }

    /// The local for a variable of a pattern. Those of a `let` are declared before their patterns.
    fn bind(&mut self, source: hir::LocalId, ty: &Type) -> LocalId {
        let Some(&local) = self.body().source_locals.get(&source) else {
            return self.source_local(source, ty);
        };
        let (declared, location) =
            (self.body()[local].ty.clone(), self.source.local_location(source));
        let is_quantified = |ty: &Type| matches!(ty.kind(), TypeKind::Forall(..));
        let is_unused = self.local_uses.get(&local).is_some_and(Vec::is_empty);
        // The variable binds a polymorphic field, as in `let Nat {run} = natural`, so it takes that
        // type.
        if is_quantified(ty) && is_unused {
            self.body().locals[local].ty = ty.clone();
            return local;
        }
        if is_quantified(&declared) != is_quantified(ty) {
            self.unsupported(
                location,
                "a polymorphic variable in a pattern binding is not supported",
            );
        }
        self.solver.equate(ty, &declared, location);
        local
    }

    fn annotated_pattern(
        &mut self,
        inner: hir::PatternId,
        signature: &hir::Signature,
        ty: &Type,
    ) -> PatternId {
        let (written, location) = (self.open_signature(signature), signature.ty.location);
        if matches!(written.kind(), TypeKind::Forall(..))
            != matches!(ty.kind(), TypeKind::Forall(..))
        {
            self.unsupported(
                location,
                "this polymorphic pattern needs a signature on its function",
            );
        }
        self.solver.equate(&written, ty, location);
        self.pattern(inner, &written)
    }

    fn constructor_pattern(
        &mut self,
        constructor: ConstructorId,
        type_binders: &[hir::Signature],
        fields: &[hir::PatternId],
        ty: &Type,
        location: Location,
    ) -> PatternKind {
        let (mut pattern, types) = self.open_constructor(constructor, ty, location);
        self.bind_types(type_binders, &pattern.type_arguments);
        if types.len() != fields.len() {
            let (name, noun) =
                (constructor.name(self.db), if types.len() == 1 { "field" } else { "fields" });
            let message = format!(
                "`{name}` has {} {noun}, but this pattern has {}",
                types.len(),
                fields.len()
            );
            self.solver.report(location, Code::TypeMismatch, message);
        }
        let types = types.into_iter().chain(std::iter::repeat(Type::error()));
        pattern.fields =
            fields.iter().zip(types).map(|(&field, ty)| self.pattern(field, &ty)).collect();
        PatternKind::Constructor(pattern)
    }

    /// Matches a constructor against a value of type `ty`.
    /// Returns the pattern, still without fields, and the types of those.
    pub(super) fn open_constructor(
        &mut self,
        constructor: ConstructorId,
        ty: &Type,
        location: Location,
    ) -> (ConstructorPattern, Vec<Type>) {
        let info = constructor_info(self.db, constructor);
        self.use_item(constructor.name(self.db), constructor.file(self.db), &info.ty, location);
        let scrutinee = self.as_data_type(constructor, ty, location);
        let (mut substitution, mut equalities) = self.reveal(info, &scrutinee);
        let unknown: Vec<_> =
            info.variables.iter().filter(|variable| substitution.get(variable).is_none()).collect();
        if !unknown.is_empty() || !equalities.is_empty() || !info.context.is_empty() {
            self.solver.descend();
        }
        let mut existentials = Vec::new();
        for variable in unknown {
            let rigid = self.solver.fresh_rigid(variable.name());
            substitution.insert(variable.clone(), Type::variable(rigid.clone()));
            existentials.push(rigid);
        }
        equalities
            .iter_mut()
            .for_each(|(_, revealed)| *revealed = revealed.substitute(&substitution));
        let mut context: Vec<_> =
            equalities.into_iter().map(|(left, right)| Predicate::Equal(left, right)).collect();
        context.extend(info.context.iter().map(|predicate| predicate.substitute(&substitution)));
        self.solver.assume(&context);
        let parts = context.iter().flat_map(|predicate| conjuncts(self.db, predicate));
        let equalities = parts.filter_map(|predicate| match predicate {
            Predicate::Equal(left, right) => Some((left, right)),
            Predicate::Class(..) | Predicate::Other(_) => None,
        });
        let pattern = ConstructorPattern {
            constructor,
            type_arguments: info
                .variables
                .iter()
                .filter_map(|variable| substitution.get(variable))
                .cloned()
                .collect(),
            existentials,
            equalities: equalities.collect(),
            fields: Vec::new(),
        };
        (pattern, info.fields.iter().map(|field| field.ty.substitute(&substitution)).collect())
    }

    /// `ty` as an application of the constructor's data type, which it is required to be.
    fn as_data_type(&mut self, constructor: ConstructorId, ty: &Type, location: Location) -> Type {
        let (parent, head) = (constructor.parent(self.db), self.solver.head(ty));
        if head.as_data().is_some_and(|(data, _)| data == parent) {
            return head;
        }
        let data = data_info(self.db, parent);
        let arguments = self.solver.fresh_for(&data.parameters);
        let applied = data.ty.substitute(&Substitution::new(&data.parameters, &arguments));
        self.solver.equate(&applied, ty, location);
        applied
    }

    /// GADT type refinement: matches a constructor's result type against the scrutinee's. Returns
    /// the constructor's variables that this determines, and the equalities that the match reveals:
    /// `a ~ Int` for `Lit :: Expr Int` against `Expr a`.
    fn reveal(
        &mut self,
        info: &ConstructorInfo,
        scrutinee: &Type,
    ) -> (Substitution, Vec<(Type, Type)>) {
        let (mut substitution, mut equalities) = (Substitution::default(), Vec::new());
        let (mut pending, mut next) = (vec![(scrutinee.clone(), info.result.clone())], 0);
        // Breadth first, so that a variable which is a whole argument stands for that argument.
        while let Some((actual, declared)) = pending.get(next).cloned() {
            next += 1;
            if let Some(variable) =
                declared.as_variable().filter(|variable| substitution.get(variable).is_none())
            {
                substitution.insert(variable.clone(), actual);
                continue;
            }
            match (self.solver.head(&actual).kind(), declared.kind()) {
                (TypeKind::Data(first, actuals), TypeKind::Data(second, declareds))
                    if first == second =>
                {
                    pending.extend(actuals.iter().cloned().zip(declareds.iter().cloned()));
                }
                (TypeKind::Function(parameter, result), TypeKind::Function(from, to)) => {
                    pending
                        .extend([(parameter.clone(), from.clone()), (result.clone(), to.clone())]);
                }
                _ if self.solver.resolve(&actual)
                    == self.solver.resolve(&declared.substitute(&substitution))
                    && declared
                        .free_variables()
                        .iter()
                        .all(|variable| substitution.get(variable).is_some()) => {}
                _ => equalities.push((actual, declared)),
            }
        }
        (substitution, equalities)
    }
}
