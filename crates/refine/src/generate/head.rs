//! The type and the term of what is applied: a variable, a class method or a constructor.

use hir::{ClassId, ConstructorId, Name, ValueId, ValueKind};
use logic::Term;
use rustc_hash::FxHashMap;
use spec::{RefinementType, Role, Status};
use types::{ExprKind, Type};

use super::definition::DefinitionId;
use super::instantiate::match_shapes;
use super::{Bound, Generator, Value};
use crate::calls::{Spine, instance_method};
use crate::dictionaries;
use crate::signatures::without_promises;

pub(super) struct Head {
    pub(super) name: Option<Name>,
    pub(super) ty: RefinementType,
    /// The unrefined types for the variables of `ty`.
    pub(super) types: Vec<RefinementType>,
    pub(super) meaning: Meaning,
    /// Set if it is defined in this unit, so that the call may be recursive.
    pub(super) definition: Option<DefinitionId>,
}

/// What the logic knows of a head.
pub(super) enum Meaning {
    /// What is known of it has been assumed.
    Value(Value),
    /// A call returns the term that applies this one.
    Transparent(Term),
    /// A call returns what its type says. The term only describes the call.
    Opaque(Term),
    Constructor(ConstructorId),
}

impl Generator<'_> {
    pub(super) fn head(&mut self, spine: &Spine<'_>) -> Head {
        let types: Vec<_> = spine.types.iter().map(|ty| self.trivial(ty)).collect();
        let resolved: Vec<_> = spine.types.iter().map(|ty| self.resolve(ty)).collect();
        let of_value = |name, value: Value, types| Head {
            name,
            ty: value.ty.clone(),
            types,
            meaning: Meaning::Value(value),
            definition: None,
        };
        let head = match self.frame.body[spine.head].kind {
            ExprKind::Local(local) => {
                let name = self.frame.body[local].name.clone();
                match self.locals.get(&(self.frame.owner, local)).cloned() {
                    Some(Bound::Value(value)) => of_value(name, value, types),
                    Some(Bound::Deferred(expr)) => of_value(name, self.synthesize(expr), types),
                    Some(Bound::Definition(id)) => {
                        let (ty, term) = self.use_definition(id, &resolved, &types);
                        Head {
                            name,
                            ty,
                            types,
                            meaning: Meaning::Opaque(term),
                            definition: Some(id),
                        }
                    }
                    None => of_value(
                        name,
                        self.declare("", &self.trivial(&self.frame.body[local].ty)),
                        types,
                    ),
                }
            }
            ExprKind::Global(value) => self.global(value, &resolved, types),
            ExprKind::Constructor(constructor) => Head {
                name: Some(constructor.name(self.db).clone()),
                ty: self.constructor_type(constructor),
                types,
                meaning: Meaning::Constructor(constructor),
                definition: None,
            },
            _ => of_value(None, self.synthesize(spine.head), types),
        };
        self.with_instances(head, &self.frame.body[spine.head], &resolved)
    }

    pub(super) fn constructor_type(&mut self, constructor: ConstructorId) -> RefinementType {
        let signature = spec::constructor_type(self.db, self.module, constructor);
        if signature.status == Status::Broken {
            let location = hir::Item::Body(self.frame.owner).name();
            let why =
                format!("the annotation of `{}` could not be used", constructor.name(self.db));
            self.give_up(location, &why);
        }
        crate::qualifiers::collect(&signature.ty, &mut self.qualifiers);
        signature.ty.clone()
    }

    fn global(&mut self, value: ValueId, resolved: &[Type], types: Vec<RefinementType>) -> Head {
        let (db, module) = (self.db, self.module);
        let term = spec::call(db, module, value, resolved);
        let is_law =
            matches!(value.kind(db), ValueKind::Method(_)) && value.file(db).is_trusted(db);
        let meaning = match spec::role(db, module, value) {
            Some(Role::Opaque) if is_law && self.obeys_law(value, resolved) => {
                Meaning::Opaque(term)
            }
            Some(_) => Meaning::Transparent(term),
            None => Meaning::Opaque(term),
        };
        if spec::flags(db, value).fail && value != self.frame.owner {
            let location = hir::Item::Body(self.frame.owner).name();
            let message = format!(
                "`{}` is marked `fail`, so its specification cannot be relied on",
                value.name(db)
            );
            self.output.problems.push(hir::Problem::new(
                location,
                hir::ProblemKind::Refinement,
                hir::Code::Precondition,
                message,
            ));
        }
        let definition = self.members.get(&value).copied();
        let ty = match definition {
            Some(id) if crate::signatures::is_inferred(db, value) => {
                self.use_definition(id, resolved, &types).0
            }
            _ => spec::signature(db, module, value).ty.clone(),
        };
        if !is_law {
            crate::qualifiers::collect(&ty, &mut self.qualifiers);
        }
        let head = Head { name: Some(value.name(db).clone()), ty, types, meaning, definition };
        match value.kind(db) {
            ValueKind::Method(class) => self.method(value, class, resolved, head),
            _ => head,
        }
    }

    /// Takes back what the instances at these types do not uphold.
    fn with_instances(&mut self, mut head: Head, expr: &types::Expr, resolved: &[Type]) -> Head {
        let (db, module) = (self.db, self.module);
        let constraints = dictionaries::constraints_at(&expr.ty, resolved);
        if constraints.is_empty() {
            return head;
        }
        if let Some(why) = dictionaries::unchecked_construction(db, module, &constraints) {
            self.give_up(expr.location, &why);
        }
        let is_inferred =
            head.definition.is_some_and(|id| self.definitions[id.0].source.is_inferred);
        let is_proved_generically = !is_inferred
            && match expr.kind {
                ExprKind::Global(value) => {
                    !value.file(db).is_trusted(db)
                        && value.kind(db) == ValueKind::Function
                        && spec::signature(db, module, value).status == Status::Checked
                }
                ExprKind::Constructor(_) => false,
                _ => true,
            };
        if is_proved_generically && dictionaries::has_foreign_arithmetic(db, module, &constraints) {
            head.ty = without_promises(&head.ty);
        }
        head
    }

    fn obeys_law(&self, method: ValueId, resolved: &[Type]) -> bool {
        let ValueKind::Method(class) = method.kind(self.db) else { return false };
        let head = resolved.get(..types::class_info(self.db, class).parameters.len());
        spec::signature(self.db, self.module, method).status == Status::Assumed
            && head.is_some_and(|head| spec::is_lawful(self.db, self.module, class, head))
    }

    /// An instance's own specification comes first. A law holds only of lawful instances.
    fn method(
        &mut self,
        method: ValueId,
        class: ClassId,
        resolved: &[Type],
        mut head: Head,
    ) -> Head {
        let db = self.db;
        let definition = instance_method(db, self.module, method, resolved).map(|(own, _)| own);
        head.definition = definition.and_then(|own| self.members.get(&own).copied());
        if let Some(definition) = definition
            && let signature = spec::signature(db, self.module, definition)
            && matches!(signature.status, Status::Checked | Status::Assumed)
            && let Some(types) = self.instance_types(definition, class, &head.types)
        {
            return Head { ty: signature.ty.clone(), types, ..head };
        }
        let is_law = class.file(db).is_trusted(db)
            && spec::signature(db, self.module, method).status == Status::Assumed;
        if is_law && !self.obeys_law(method, resolved) {
            // A default method may still rely on what the law requires.
            head.ty = if definition.is_some() {
                head.ty.unrefined_shape()
            } else {
                without_promises(&head.ty)
            };
        }
        head
    }

    /// The type arguments of an instance's method, given those of the class's.
    fn instance_types(
        &self,
        definition: ValueId,
        class: ClassId,
        types: &[RefinementType],
    ) -> Option<Vec<RefinementType>> {
        let ValueKind::InstanceMethod(instance) = definition.kind(self.db) else { return None };
        let instance = types::instance_info(self.db, instance);
        let (head, own) =
            types.split_at_checked(types::class_info(self.db, class).parameters.len())?;
        let mut found = FxHashMap::default();
        for (pattern, target) in instance.head.iter().zip(head) {
            match_shapes(&RefinementType::trivial(self.db, pattern), target, &mut found)
                .then_some(())?;
        }
        let arguments = instance.variables.iter().map(|variable| found.get(variable).cloned());
        arguments.chain(own.iter().cloned().map(Some)).collect()
    }
}
