//! The type and the term of what is applied: a variable, a class method or a constructor.

use hir::{ClassId, ConstructorId, Db, KnownValue, Name, SourceFile, ValueId, ValueKind};
use logic::Term;
use rustc_hash::FxHashMap;
use spec::{RefinementType, Role, Status};
use types::{ExprKind, Type};

use super::binding::Bound;
use super::definition::DefinitionId;
use super::refinements::Value;
use crate::calls::{Spine, implementation, instance_method};
use crate::divergence::{Divergence, Treatment, divergence, treatment};
use crate::generate::Generator;
use crate::generate::facts::sharing::takes_call_stack;
use crate::{Escape, Warrant};

pub(crate) struct Head {
    pub(crate) name: Option<Name>,
    pub(crate) ty: RefinementType,
    /// The unrefined types for the variables of `ty`.
    pub(crate) types: Vec<RefinementType>,
    pub(crate) meaning: Meaning,
    /// Set if it is defined in this unit, so that the call may be recursive.
    pub(crate) definition: Option<DefinitionId>,
    /// The top-level value that it names, and the Haskell types that it is used at.
    pub(crate) global: Option<(ValueId, Vec<Type>)>,
    pub(crate) divergence: Divergence,
    /// Whether it is a function of the library that computes at a type such as `Natural`.
    pub(crate) has_partial_arithmetic: bool,
    /// Whether it is handed an instance that the logic cannot tell from another.
    pub(crate) has_hidden_dictionary: bool,
}

impl Head {
    pub(crate) fn new(name: Option<Name>, ty: RefinementType, meaning: Meaning) -> Head {
        let (types, definition, global, divergence) = Default::default();
        Head {
            name,
            ty,
            types,
            meaning,
            definition,
            global,
            divergence,
            has_partial_arithmetic: false,
            has_hidden_dictionary: false,
        }
    }

    pub(crate) fn of_value(name: Option<Name>, value: Value) -> Head {
        let divergence = Divergence { may_diverge: value.is_partial, invents_values: false };
        Head { divergence, ..Head::new(name, value.ty.clone(), Meaning::Value(value)) }
    }

    pub(crate) fn is(&self, db: &dyn Db, known: KnownValue) -> bool {
        self.global.as_ref().is_some_and(|(value, _)| known.is(db, *value))
    }

    pub(crate) fn known(&self, db: &dyn Db) -> Option<KnownValue> {
        KnownValue::or_namesake(db, self.global.as_ref()?.0)
    }

    pub(crate) fn is_extreme(&self, db: &dyn Db) -> bool {
        matches!(self.known(db), Some(KnownValue::Maximum | KnownValue::Minimum))
    }

    /// What it does with the argument at `position`, of `count`.
    pub(crate) fn treatment(
        &self,
        db: &dyn Db,
        module: SourceFile,
        position: usize,
        count: usize,
    ) -> Treatment {
        let of_global = |(value, types): &(ValueId, Vec<Type>)| {
            treatment(db, module, *value, types, position, count)
        };
        self.global.as_ref().map_or(Treatment::Lazy, of_global)
    }
}

/// What the logic knows of a head.
pub(crate) enum Meaning {
    /// What is known of it has been assumed.
    Value(Value),
    /// A call returns the term that applies this one.
    Transparent(Term),
    /// A call returns what its type says. The term only describes the call.
    Opaque(Term),
    Constructor(ConstructorId),
}

impl Generator<'_> {
    pub(crate) fn head(&mut self, spine: &Spine<'_>) -> Head {
        let types: Vec<_> = spine.types.iter().map(|ty| self.trivial(ty)).collect();
        let resolved: Vec<_> = spine.types.iter().map(|ty| self.resolve(ty)).collect();
        let node = &self.frame.body[spine.head];
        let head = match node.kind {
            ExprKind::Local(local) => self.local(local, &resolved, &types),
            ExprKind::Global(value) => {
                self.cite_escape(Escape::of_value(self.db, value), node.location);
                self.refuse_unchecked_builder(value, node.location);
                if self.options().term_holes && value.name(self.db) == "hole" {
                    let ty = self.resolve(&self.frame.body[spine.function].ty);
                    let why = format!("it has a hole of type `{}`", ty.display(self.db));
                    self.give_up(node.location, &why);
                }
                let callee = self
                    .synonym_of(value, &resolved, spine.arguments.len())
                    .map_or(value, |known| known.id(self.db));
                Head {
                    name: Some(value.name(self.db).clone()),
                    ..self.global(callee, &resolved, types.clone())
                }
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
                    std::rc::Rc::make_mut(&mut self.frame.specialization).bind(
                        variable,
                        plain.clone(),
                        ty.clone(),
                    );
                }
                let value = self.synthesize(inner);
                self.frame = outer;
                return Head::of_value(None, value);
            }
            _ => Head::of_value(None, self.synthesize(spine.head)),
        };
        let mut head = if head.global.is_some() { head } else { Head { types, ..head } };
        if spine.function != spine.head && head.global.is_none() {
            let sort = self.trivial(&self.frame.body[spine.function].ty).sort().clone();
            let is_specialized =
                head.definition.is_some_and(|id| self.is_specialized(id, &resolved));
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
        let head = self.with_dictionaries(head, &self.resolve(&node.ty), &resolved, node.location);
        self.in_context(head, spine, &resolved)
    }

    /// The method that the value is another name for, as an instance may say more of that.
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

    fn local(
        &mut self,
        local: types::LocalId,
        resolved: &[Type],
        types: &[RefinementType],
    ) -> Head {
        let name = self.frame.body[local].name.clone();
        match self.locals.get(&(self.frame.owner, local)).cloned() {
            Some(Bound::Value(value)) => Head::of_value(name, value),
            Some(Bound::Postponed(postponed)) => {
                self.bind_postponed(postponed.binding);
                self.local(local, resolved, types)
            }
            Some(Bound::Deferred(expr)) => Head::of_value(name, self.synthesize(expr)),
            Some(Bound::Definition(id)) => {
                self.enter(id);
                let (ty, term) = self.use_definition(id, resolved, types);
                let divergence = self.definitions[id.0].source.divergence;
                let reflected =
                    self.reflected_local(local, resolved, types).map(Meaning::Transparent);
                let meaning = reflected.unwrap_or(Meaning::Opaque(term));
                Head { definition: Some(id), divergence, ..Head::new(name, ty, meaning) }
            }
            None => {
                Head::of_value(name, self.declare("", &self.trivial(&self.frame.body[local].ty)))
            }
        }
    }

    pub(crate) fn constructor_type(&mut self, constructor: ConstructorId) -> RefinementType {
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
        crate::qualifiers::collect(&signature.ty, &mut self.qualifiers);
        signature.ty.clone()
    }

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
            Some(Role::Opaque) if is_law && self.obeys_law(value, resolved) => {
                Meaning::Opaque(term)
            }
            Some(_) => Meaning::Transparent(term),
            None if self.unfolds_on_demand(value, &term) => Meaning::Transparent(term),
            None => Meaning::Opaque(term),
        };
        if spec::flags(db, value).fail && value != self.frame.owner {
            let location = hir::Item::Body(self.builder.member).name();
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
        self.builder.cite(Warrant::Signature(value));
        if let ValueKind::Field(id) = value.kind(db) {
            let constructors = types::data_info(db, id).constructors.iter();
            constructors
                .for_each(|constructor| self.builder.cite(Warrant::Constructor(*constructor)));
        }
        let definition = self.members.get(&value).copied().filter(|_| self.recheck.is_none());
        let ty = match definition {
            Some(id) if crate::signatures::is_inferred(db, value) => {
                self.use_definition(id, resolved, &types).0
            }
            _ => self.signature_of(value),
        };
        let is_forged = crate::parametricity::forges_result(db, value) && ty.is_trivial();
        let ty = if is_forged { ty.apply_types(db, &types) } else { ty };
        let ty = self.emptiness_signature(value, &ty, &types).unwrap_or(ty);
        if !is_law {
            crate::qualifiers::collect(&ty, &mut self.qualifiers);
        }
        let mut divergence = divergence(db, value);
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

    fn signature_of(&self, value: ValueId) -> RefinementType {
        let signature = &spec::signature(self.db, self.module, value).ty;
        match value.file(self.db).is_trusted(self.db) {
            true => self.topics.relevant(self.db, signature),
            false => signature.clone(),
        }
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
        let definition = instance_method(db, self.module, method, resolved).map(|(code, _)| code);
        head.definition = definition
            .and_then(|code| self.members.get(&code).copied())
            .filter(|_| self.recheck.is_none());
        if let Some((code, _)) = implementation(db, self.module, method, resolved) {
            self.builder.cite(Warrant::Signature(code));
            // Its code is checked against its promises whether it returns or not, but not against
            // what its type variables stand for.
            let Divergence { may_diverge, invents_values } = divergence(db, code);
            head.divergence.may_diverge |= may_diverge;
            head.divergence.invents_values |= invents_values;
        }
        let is_given = self.is_given(class, resolved);
        let definition = definition.filter(|_| !is_given);
        if !is_given
            && let Some(ty) = self
                .derived_signature(method, class, resolved)
                .or_else(|| self.wrapped_signature(method, class, resolved))
                .or_else(|| self.inherited_signature(method, class, resolved))
                .or_else(|| self.guard_signature(method, class, resolved))
        {
            return Head { ty, types: Vec::new(), ..head };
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
            && let Some(types) = self.instance_types(definition, class, &head.types)
        {
            return Head { ty: self.signature_of(definition), types, ..head };
        }
        let is_law = class.file(db).is_trusted(db)
            && spec::signature(db, self.module, method).status == Status::Assumed;
        let is_installed = definition.is_some_and(|code| code.file(db).is_installed(db));
        if is_installed && self.defines_length(method, class, resolved) {
            return head;
        }
        if is_law && !self.obeys_law(method, resolved) {
            // A default method may still rely on what the law requires, and so may code that is
            // never checked.
            head.ty = if definition.is_some() && !is_installed {
                head.ty.unrefined_shape()
            } else {
                head.ty.without_promises(db, self.module)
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
            RefinementType::trivial(self.db, pattern)
                .match_shape(target, &mut found)
                .then_some(())?;
        }
        let arguments = instance.variables.iter().map(|variable| found.get(variable).cloned());
        arguments.chain(own.iter().cloned().map(Some)).collect()
    }
}
