//! The type and the term of what is applied: a variable, a class method or a constructor.

use hir::{ClassId, ConstructorId, Db, KnownValue, SourceFile, ValueId, ValueKind};
use rustc_hash::FxHashMap;
use spec::{RefinementType, Role, Status};
use types::{ExprKind, Type};

use crate::calls::{Spine, implementation, instance_method};
use crate::divergence::{Divergence, avoids_failing_case, divergence, divergence_in};
use crate::generate::Generator;
use crate::generate::call::{Head, Meaning};
use crate::generate::classes::enumerations::derived_signature;
use crate::generate::classes::installed::{
    defines_length, emptiness_signature, guard_signature, some_signature,
};
use crate::generate::classes::newtypes::inherited_signature;
use crate::generate::facts::reflection::unfolds_on_demand;
use crate::generate::facts::sharing::takes_call_stack;
use crate::generate::state::locals::Bound;
use crate::generate::value::Value;
use crate::topics::Topics;
use crate::{Escape, Warrant};

impl Generator<'_> {
    pub(super) fn head(&mut self, spine: &Spine<'_>) -> Head {
        let types: Vec<_> = spine.types.iter().map(|ty| self.frame.trivial(ty)).collect();
        let resolved: Vec<_> = spine.types.iter().map(|ty| self.frame.resolve(ty)).collect();
        let node = &self.frame.body[spine.head];
        let head = match node.kind {
            ExprKind::Local(local) => self.local(local, &resolved, &types),
            ExprKind::Global(value) => {
                self.cite_escape(Escape::of_value(self.db, value), node.location);
                self.refuse_unchecked_builder(value, node.location);
                if self.frame.options().term_holes && value.name(self.db) == "hole" {
                    let ty = self.frame.resolve(&self.frame.body[spine.function].ty);
                    let why = format!("it has a hole of type `{}`", ty.display(self.db));
                    self.give_up(node.location, &why);
                }
                let callee = self
                    .synonym_of(value, &resolved, spine.arguments.len())
                    .map_or(value, |known| known.id(self.db));
                let mut head = self.global(callee, &resolved, types.clone());
                if head.divergence.has_one_failing_case
                    && avoids_failing_case(self.db, self.frame.owner, self.frame.body, spine)
                {
                    head.divergence.may_diverge = false;
                }
                Head { name: Some(value.name(self.db).clone()), ..head }
            }
            ExprKind::Constructor(constructor) => {
                self.cite_escape(Escape::of_constructor(self.db, constructor), node.location);
                let name = Some(constructor.name(self.db).clone());
                Head::new(
                    name,
                    self.constructor_type(constructor),
                    Meaning::Constructor(constructor),
                )
            }
            // `e :: ST s a` generalises `s`, and then instantiates it at once.
            ExprKind::TypeLambda(ref variables, inner)
                if spine.function != spine.head && variables.len() == types.len() =>
            {
                let outer = self.frame.clone();
                for ((variable, plain), ty) in variables.iter().zip(&types).zip(&resolved) {
                    self.frame.bind(variable, plain.clone(), ty.clone());
                }
                let value = self.synthesize(inner);
                self.frame = outer;
                return Head::of_value(None, value);
            }
            _ => Head::of_value(None, self.synthesize(spine.head)),
        };
        let mut head = if head.global.is_some() { head } else { Head { types, ..head } };
        if spine.function != spine.head && head.global.is_none() {
            let sort = self.frame.trivial(&self.frame.body[spine.function].ty).sort().clone();
            let is_specialized =
                head.definition.is_some_and(|id| self.definitions.is_specialized(id, &resolved));
            if let Meaning::Value(Value { term, .. }) | Meaning::Opaque(term) = &mut head.meaning
                && !is_specialized
            {
                *term = spec::at_types(self.db, term, &node.ty, &resolved, &sort);
            }
        }
        let arity = node.ty.split_forall().2.split_function().0.len();
        if let Meaning::Opaque(term) = &mut head.meaning
            && spine.arguments.len() < arity.max(1)
            && takes_call_stack(self.db, &node.ty)
        {
            *term = self.builder.declare("", term.sort());
        }
        let is_overloaded = !node.ty.split_forall().1.is_empty();
        let is_operator = matches!(head.meaning, Meaning::Transparent(_))
            && head
                .global
                .as_ref()
                .is_some_and(|(value, _)| value.file(self.db).is_trusted(self.db));
        if is_overloaded
            && !is_operator
            && !matches!(head.meaning, Meaning::Constructor(_))
            && resolved.iter().any(|ty| self.erases_hidden_type(ty))
        {
            let plain = self.frame.trivial(&self.frame.body[spine.function].ty);
            head.meaning = Meaning::Opaque(self.builder.declare("", plain.sort()));
        }
        let head =
            self.with_dictionaries(head, &self.frame.resolve(&node.ty), &resolved, node.location);
        self.in_context(head, spine, &resolved)
    }

    /// Whether the type has a hidden variable that its sort lacks, as an embedded `Tag t` does. No
    /// symbol at that sort could be confined to the variable's scope.
    fn erases_hidden_type(&self, ty: &Type) -> bool {
        let hidden = self.builder.hidden();
        let is_erased = |variable: logic::Variable| {
            let mut is_shown = false;
            spec::sort_of(self.db, ty).walk(&mut |part| {
                is_shown |=
                    matches!(part.head(), logic::Head::Variable(shown) if *shown == variable);
            });
            !is_shown
        };
        !hidden.is_empty()
            && ty
                .free_variables()
                .iter()
                .map(spec::sort_variable)
                .filter(|variable| hidden.contains(variable))
                .any(is_erased)
    }

    /// The method that the value is an alias of, as `<$>` is of `fmap`. The call is typed as that
    /// method, whose instance may have a more precise signature.
    fn synonym_of(&self, value: ValueId, types: &[Type], count: usize) -> Option<KnownValue> {
        let is_library_monad = || {
            types.first().is_some_and(|monad| spec::is_library_monad(self.db, self.module, monad))
        };
        match KnownValue::of(self.db, value).filter(|_| !self.needs_terms())? {
            KnownValue::InfixFmap => Some(KnownValue::Fmap),
            KnownValue::FmapFlipped if count == 2 => Some(KnownValue::Fmap),
            KnownValue::Return
                if (is_library_monad() && matches!(types[0].as_data(), Some((_, [] | [_]))))
                    || self.returns_by_specified_pure(types) =>
            {
                Some(KnownValue::Pure)
            }
            _ => None,
        }
    }

    /// Whether the monad leaves `return` to its default, and the project says what its `pure` does.
    fn returns_by_specified_pure(&self, types: &[Type]) -> bool {
        let (db, module) = (self.db, self.module);
        let code = |method: KnownValue| implementation(db, module, method.id(db), types);
        let is_specified = |code: ValueId| {
            code.file(db).is_source(db)
                && matches!(
                    spec::signature(db, module, code).status,
                    Status::Checked | Status::Assumed
                )
        };
        code(KnownValue::Pure).is_some_and(|(code, _)| is_specified(code))
            && code(KnownValue::Return)
                .is_some_and(|(code, _)| matches!(code.kind(db), ValueKind::DefaultMethod(_)))
            && !self.is_given(hir::KnownClass::Monad.id(db), types)
    }

    fn cite_escape(&mut self, escape: Option<Escape>, location: hir::Location) {
        escape.into_iter().for_each(|escape| self.builder.cite(Warrant::Escape(escape, location)));
    }

    /// T-Var, for a local. A value keeps its term, so it needs no selfification.
    fn local(
        &mut self,
        local: types::LocalId,
        resolved: &[Type],
        types: &[RefinementType],
    ) -> Head {
        let name = self.frame.body[local].name.clone();
        match self.locals.get(&self.frame, local).cloned() {
            Some(Bound::Value(value)) => Head::of_value(name, value),
            Some(Bound::Postponed(postponed)) => {
                self.bind_postponed(postponed.binding);
                self.local(local, resolved, types)
            }
            Some(Bound::Deferred(expr)) => Head::of_value(name, self.synthesize(expr)),
            Some(Bound::Definition(id)) => {
                self.enter(id);
                let (ty, term) = self.use_definition(id, resolved, types);
                let divergence = self.definitions.source(id).divergence;
                let reflected =
                    self.reflected_local(local, resolved, types).map(Meaning::Transparent);
                let meaning = reflected.unwrap_or(Meaning::Opaque(term));
                Head { definition: Some(id), divergence, ..Head::new(name, ty, meaning) }
            }
            None => Head::of_value(
                name,
                self.declare("", &self.frame.trivial(&self.frame.body[local].ty)),
            ),
        }
    }

    /// T-Con: the refinement type of a data constructor.
    pub(super) fn constructor_type(&mut self, constructor: ConstructorId) -> RefinementType {
        let signature = spec::constructor_type(self.db, self.module, constructor);
        if signature.status != Status::Absent || !constructor.file(self.db).is_trusted(self.db) {
            self.builder.cite(Warrant::Constructor(constructor));
        }
        if signature.status == Status::Broken {
            let location = hir::Item::Body(self.frame.owner).name();
            let why =
                format!("the annotation of `{}` could not be used", constructor.name(self.db));
            self.give_up(location, &why);
        }
        self.inference.add_qualifiers(&signature.ty);
        signature.ty.clone()
    }

    /// T-Var, for a top-level value at the Haskell types `resolved`.
    pub(crate) fn global(
        &mut self,
        value: ValueId,
        resolved: &[Type],
        types: Vec<RefinementType>,
    ) -> Head {
        let (db, module) = (self.db, self.module);
        let term = spec::call(db, module, value, resolved);
        let is_law =
            matches!(value.kind(db), ValueKind::Method(_)) && value.file(db).is_trusted(db);
        let meaning = match spec::role(db, module, value) {
            Some(Role::Opaque) if is_law && obeys_law(self.db, self.module, value, resolved) => {
                Meaning::Opaque(term)
            }
            Some(_) => Meaning::Transparent(term),
            None if unfolds_on_demand(
                self.db,
                self.module,
                self.topics,
                &self.frame,
                value,
                &term,
            ) =>
            {
                Meaning::Transparent(term)
            }
            None => Meaning::Opaque(term),
        };
        if spec::flags(db, value).fail && value != self.frame.owner {
            let location = hir::Item::Body(self.builder.member()).name();
            let message = format!(
                "`{}` is marked `fail`, so its specification cannot be relied on",
                value.name(db)
            );
            self.report.add_problem(hir::Problem::new(
                location,
                hir::ProblemKind::Refinement,
                hir::Code::Precondition,
                message,
            ));
        }
        self.builder.cite(Warrant::Signature(value));
        if let ValueKind::Field(id) = value.kind(db) {
            let constructors = types::data_info(db, id).constructors.iter();
            constructors
                .for_each(|constructor| self.builder.cite(Warrant::Constructor(*constructor)));
        }
        let definition = self.definitions.of_member(value).filter(|_| self.recheck.is_none());
        let ty = match definition {
            Some(id) if crate::inferred::is_inferred(db, value) => {
                self.use_definition(id, resolved, &types).0
            }
            _ => signature_of(self.db, self.module, self.topics, value),
        };
        let is_forged = crate::parametricity::forges_result(db, value) && ty.is_trivial();
        let ty = if is_forged { ty.apply_types(db, &types) } else { ty };
        let ty = emptiness_signature(self.db, self.module, value, &ty, &types).unwrap_or(ty);
        if !is_law {
            self.inference.add_qualifiers(&ty);
        }
        let mut divergence = divergence_in(db, self.module, value);
        // At a function type `fix` is plain recursion, which the audit lists as trusted to end.
        if KnownValue::Fix.is(db, value)
            && resolved.iter().any(|ty| !ty.split_function().0.is_empty())
        {
            divergence.invents_values = false;
        }
        let head = Head {
            types,
            definition,
            global: Some((value, resolved.to_vec())),
            divergence,
            ..Head::new(Some(value.name(db).clone()), ty, meaning)
        };
        match value.kind(db) {
            ValueKind::Method(class) => self.method(value, class, resolved, head),
            _ => head,
        }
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
        let definition = instance_method(db, self.module, method, resolved).map(|(code, _)| code);
        head.definition = definition
            .and_then(|code| self.definitions.of_member(code))
            .filter(|_| self.recheck.is_none());
        if let Some((code, _)) = implementation(db, self.module, method, resolved) {
            self.builder.cite(Warrant::Signature(code));
            // The code of the instance may diverge or invent values, even if the class's method is
            // not marked so.
            let Divergence { may_diverge, invents_values, .. } = divergence(db, code);
            head.divergence.may_diverge |= may_diverge;
            head.divergence.invents_values |= invents_values;
        }
        let is_given = self.is_given(class, resolved);
        let definition = definition.filter(|_| !is_given);
        if !is_given
            && let Some(ty) = derived_signature(self.db, self.module, method, class, resolved)
                .or_else(|| self.wrapped_signature(method, class, resolved))
                .or_else(|| inherited_signature(self.db, self.module, method, class, resolved))
                .or_else(|| {
                    guard_signature(self.db, self.module, &self.machine, method, class, resolved)
                })
        {
            return Head { ty, types: Vec::new(), ..head };
        }
        if !is_given && let Some(ty) = some_signature(db, self.module, method, resolved, &head.ty) {
            return Head { ty, ..head };
        }
        // What the user assumes of a method of the library is about the library's instances too.
        let is_assumed_here = class.file(db).is_trusted(db)
            && spec::signature(db, self.module, method).status == Status::Assumed
            && spec::signature(db, class.file(db), method).status == Status::Absent;
        if is_assumed_here && definition.is_some_and(|code| code.file(db).is_trusted(db)) {
            return head;
        }
        if let Some(definition) = definition
            && let signature = spec::signature(db, self.module, definition)
            && matches!(signature.status, Status::Checked | Status::Assumed)
            && let Some(types) = instance_types(self.db, definition, class, &head.types)
        {
            return Head {
                ty: signature_of(self.db, self.module, self.topics, definition),
                types,
                ..head
            };
        }
        let is_law = class.file(db).is_trusted(db)
            && spec::signature(db, self.module, method).status == Status::Assumed;
        let is_installed = definition.is_some_and(|code| code.file(db).is_installed(db));
        if is_installed && defines_length(self.db, self.module, method, class, resolved) {
            return head;
        }
        if is_law && !obeys_law(self.db, self.module, method, resolved) {
            // The law's promises are dropped at an unlawful instance. Its preconditions stay for a
            // default method or for installed code, which may rely on them.
            head.ty = if definition.is_some() && !is_installed {
                head.ty.unrefined_shape()
            } else {
                head.ty.without_promises(db, self.module)
            };
        }
        head
    }
}

fn signature_of(db: &dyn Db, module: SourceFile, topics: Topics, value: ValueId) -> RefinementType {
    let signature = &spec::signature(db, module, value).ty;
    match value.file(db).is_trusted(db) {
        true => topics.relevant(db, signature),
        false => signature.clone(),
    }
}

fn obeys_law(db: &dyn Db, module: SourceFile, method: ValueId, resolved: &[Type]) -> bool {
    let ValueKind::Method(class) = method.kind(db) else { return false };
    let head = resolved.get(..types::class_info(db, class).parameters.len());
    spec::signature(db, module, method).status == Status::Assumed
        && head.is_some_and(|head| spec::is_lawful(db, module, class, head))
}

/// The type arguments of an instance's method, given those of the class's.
fn instance_types(
    db: &dyn Db,
    definition: ValueId,
    class: ClassId,
    types: &[RefinementType],
) -> Option<Vec<RefinementType>> {
    let ValueKind::InstanceMethod(instance) = definition.kind(db) else { return None };
    let instance = types::instance_info(db, instance);
    let (head, method_types) =
        types.split_at_checked(types::class_info(db, class).parameters.len())?;
    let mut found = FxHashMap::default();
    for (pattern, target) in instance.head.iter().zip(head) {
        RefinementType::trivial(db, pattern).match_shape(target, &mut found).then_some(())?;
    }
    let arguments = instance.variables.iter().map(|variable| found.get(variable).cloned());
    arguments.chain(method_types.iter().cloned().map(Some)).collect()
}
