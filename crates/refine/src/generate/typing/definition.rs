//! Functions and recursive or polymorphic bindings, whose types are known before their bodies.

use std::rc::Rc;

use limits::effort;
use logic::Term;
use spec::{RefinementType, Shape, Status};
use types::{ExprId, ExprKind, Type, TypeVariable};

use super::template::Extent;
use crate::Reason;
use crate::builder::Slot;
use crate::divergence::Divergence;
use crate::generate::laziness::forcing::Demand;
use crate::generate::termination::Recursion;
use crate::generate::{Frame, Generator};
use crate::obligation::Blame;
use crate::parametricity::{Freedom, freedom};
use crate::signatures::demands_only;
use crate::termination::{Metric, Name};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct DefinitionId(pub(crate) usize);

pub(crate) struct Source {
    pub(crate) name: Name,
    pub(crate) value: ExprId,
    /// Its annotation, or else its Haskell type.
    pub(crate) ty: RefinementType,
    pub(crate) status: Status,
    pub(crate) is_inferred: bool,
    pub(crate) is_lazy: bool,
    /// What its body may do. If it may not return, its users must know that.
    pub(crate) divergence: Divergence,
    pub(crate) metric: Option<Metric>,
}

pub(crate) struct Definition<'db> {
    pub(crate) source: Source,
    pub(crate) frame: Frame<'db>,
    /// The first of the definitions that it is recursive with, if it is recursive.
    pub(crate) group: Option<DefinitionId>,
    /// Set if its recursive calls have to be shown to decrease a metric.
    pub(crate) recursion: Option<Rc<Recursion>>,
    /// For a local recursive group: what is known wherever it is entered.
    pub(crate) entry: Option<Rc<crate::generate::facts::entry::Entry>>,
    /// Where its unknowns go, which is before the checks of all that may call it.
    unknowns: Slot,
    /// Where the check of its body goes.
    slot: Slot,
    instances: Vec<Instance<'db>>,
    /// How many of the instances have been checked.
    checked: usize,
    /// Whether the check of one of them is under way.
    is_being_checked: bool,
}

#[derive(Clone)]
struct Instance<'db> {
    /// `None` for the one that is checked at every type, against the declared type.
    types: Option<Vec<Type>>,
    frame: Frame<'db>,
    ty: RefinementType,
    term: Term,
}

impl<'db> Generator<'db> {
    pub(crate) fn define(&mut self, source: Source, unknowns: Slot) -> DefinitionId {
        crate::qualifiers::collect(&source.ty, &mut self.qualifiers);
        let (frame, slot) = (self.frame.clone(), self.builder.reserve());
        self.definitions.push(Definition {
            source,
            frame,
            group: None,
            recursion: None,
            entry: None,
            unknowns,
            slot,
            instances: Vec::new(),
            checked: 0,
            is_being_checked: false,
        });
        DefinitionId(self.definitions.len() - 1)
    }

    /// Runs `generate`, which holds every use of the local definitions that it makes.
    pub(crate) fn with_definitions<T>(&mut self, generate: impl FnOnce(&mut Self) -> T) -> T {
        let start = self.pending.len();
        let result = generate(self);
        let definitions = self.pending.split_off(start);
        self.check_definitions(&definitions);
        result
    }

    /// Checks each instance in use, and unused definitions once. Each comes after those it uses.
    pub(crate) fn check_definitions(&mut self, definitions: &[DefinitionId]) {
        let mut unused = definitions.iter().rev();
        let mut is_settled = false;
        while !is_settled {
            is_settled = true;
            for &id in definitions.iter().rev() {
                while let definition = &mut self.definitions[id.0]
                    && let Some(instance) = definition.instances.get(definition.checked).cloned()
                {
                    definition.checked += 1;
                    definition.is_being_checked = true;
                    self.check_instance(id, instance);
                    self.definitions[id.0].is_being_checked = false;
                    is_settled = false;
                }
            }
            if is_settled
                && let Some(&id) = unused.find(|id| self.definitions[id.0].instances.is_empty())
            {
                self.instantiate_unused(id);
                is_settled = false;
            }
        }
    }

    pub(crate) fn instantiate_unused(&mut self, id: DefinitionId) {
        let variables = quantified(&self.definitions[id.0].source.ty).0.to_vec();
        let resolved: Vec<_> = variables.iter().cloned().map(Type::variable).collect();
        let types: Vec<_> = variables.into_iter().map(RefinementType::variable).collect();
        self.use_definition(id, &resolved, &types);
    }

    /// Whether the body of the definition is checked at these very types.
    pub(crate) fn is_specialized(&self, id: DefinitionId, resolved: &[Type]) -> bool {
        self.definitions[id.0]
            .instances
            .iter()
            .any(|instance| instance.types.as_deref() == Some(resolved))
    }

    /// The type and the term of a definition that is used at these types.
    pub(crate) fn use_definition(
        &mut self,
        id: DefinitionId,
        resolved: &[Type],
        types: &[RefinementType],
    ) -> (RefinementType, Term) {
        let definition = &self.definitions[id.0];
        let find =
            |key: &Option<Vec<Type>>| definition.instances.iter().find(|own| own.types == *key);
        let is_complete = resolved.len() == quantified(&definition.source.ty).0.len();
        let key = Some(resolved.to_vec()).filter(|_| definition.source.is_inferred && is_complete);
        let is_too_many = find(&key).is_none()
            && (definition.instances.len() >= effort::SPECIALIZATIONS
                || self.recurs_at_larger_type(id, resolved));
        let key = key.filter(|_| !is_too_many);
        if let Some(instance) = find(&key) {
            return (instance.ty.clone(), instance.term.clone());
        }
        let (slot, own) = (definition.unknowns, definition.frame.clone());
        let user = std::mem::replace(&mut self.frame, own);
        let (steps, instance) = self.capture(|this| this.new_instance(id, key, types));
        self.frame = user;
        self.builder.fill(slot, steps);
        let found = (instance.ty.clone(), instance.term.clone());
        self.definitions[id.0].instances.push(instance);
        found
    }

    /// Polymorphic recursion, as from `FingerTree a` to `FingerTree (Node a)`, would ask for new
    /// instances without end.
    fn recurs_at_larger_type(&self, id: DefinitionId, resolved: &[Type]) -> bool {
        let (db, definition) = (self.db, &self.definitions[id.0]);
        let is_caller =
            |other: &Definition<'_>| other.is_being_checked && other.group == definition.group;
        let wraps = |(outer, inner): (&Type, &Type)| wraps(db, outer, inner);
        let mut earlier =
            definition.instances.iter().filter_map(|instance| instance.types.as_ref());
        definition.group.is_some()
            && earlier.any(|types| resolved.iter().zip(types).any(wraps))
            && self.definitions.iter().any(is_caller)
    }

    fn new_instance(
        &mut self,
        id: DefinitionId,
        key: Option<Vec<Type>>,
        types: &[RefinementType],
    ) -> Instance<'db> {
        let source = &self.definitions[id.0].source;
        let (name, value, declared) = (source.name, source.value, source.ty.clone());
        let extent =
            if source.status == Status::Absent { Extent::Everywhere } else { Extent::Holes };
        let ty = match &key {
            Some(resolved) => self.specialized_template(value, &declared, extent, resolved, types),
            None => declared,
        };
        let owner = self.frame.owner;
        let term = match name {
            Name::Local(local) => {
                self.output.locals.entry((owner, local)).or_insert_with(|| ty.clone());
                let lifted = self.is_higher_order().then(|| self.lift(value)).flatten();
                let lifted = lifted.filter(|term| key.is_some() && term.sort() == ty.sort());
                lifted.unwrap_or_else(|| self.builder.declare(self.local_name(local), ty.sort()))
            }
            Name::Global(value) => {
                let function = self
                    .output
                    .functions
                    .iter_mut()
                    .find(|own| own.value == value && key.is_some());
                function
                    .into_iter()
                    .for_each(|function| _ = function.inferred.get_or_insert_with(|| ty.clone()));
                spec::call(self.db, self.module, value, key.as_deref().unwrap_or_default())
            }
        };
        Instance { types: key, frame: self.frame.clone(), ty, term }
    }

    /// Also specialises the current frame.
    fn specialized_template(
        &mut self,
        value: ExprId,
        declared: &RefinementType,
        extent: Extent,
        resolved: &[Type],
        types: &[RefinementType],
    ) -> RefinementType {
        let (variables, constraints) = quantified(declared);
        if !matches!(declared.shape(), Shape::Forall { .. }) {
            return self.template(declared, extent);
        }
        let own = match &self.frame.body[value].kind {
            ExprKind::TypeLambda(own, _) => own.as_slice(),
            _ => variables,
        };
        let (mut targets, mut remaining, erased) =
            (Vec::new(), Vec::new(), declared.erase().split_forall().2.clone());
        // A match on a constructor may give the body a dictionary that its context lacks.
        let inner = spec::stated(self.db, self.frame.body);
        for (((variable, own), ty), plain) in variables.iter().zip(own).zip(resolved).zip(types) {
            let stand_in = self.stand_in(variable, plain.sort().clone());
            remaining.extend(stand_in.erase().as_variable().cloned());
            let is_parametric = freedom(self.db, self.module, constraints, variable, ty)
                == Freedom::Full
                && freedom(self.db, self.module, &inner, own, ty) == Freedom::Full
                && !spec::has_family_over(&erased, variable);
            let target = if is_parametric { stand_in } else { plain.clone() };
            if let Some(functor) = target.erase().as_variable()
                && (spec::has_class(self.db, constraints, variable, hir::KnownClass::Functor)
                    || (plain.erase().as_data().is_some()
                        && !spec::is_unmappable(self.db, self.module, plain, &|_| false)))
            {
                Rc::make_mut(&mut self.frame.specialization).functors.push(functor.clone());
            }
            Rc::make_mut(&mut self.frame.specialization).bind(own, target.clone(), ty.clone());
            targets.push(target);
        }
        let applied = declared.apply_types(self.db, &targets);
        let (predicates, bounds, body) = match applied.shape().clone() {
            Shape::Forall { variables, predicates, bounds, body, .. } if variables.is_empty() => {
                (predicates, bounds, body)
            }
            _ => (Vec::new(), Vec::new(), applied),
        };
        let body = self.template(&body, extent);
        let sort = body.sort().clone();
        RefinementType::plain(
            sort,
            Shape::Forall {
                variables: remaining,
                constraints: Vec::new(),
                predicates,
                bounds,
                body,
            },
        )
    }

    fn check_instance(&mut self, id: DefinitionId, instance: Instance<'db>) {
        let Definition { source, slot, .. } = &self.definitions[id.0];
        let (slot, mut value) = (*slot, source.value);
        let mut ty =
            if source.status == Status::Assumed { demands_only(&instance.ty) } else { instance.ty };
        let outer = std::mem::replace(&mut self.frame, instance.frame);
        let (is_local, member) = (source.name.as_local().is_some(), self.builder.member);
        if self.recheck.is_none() {
            self.builder.member = self.frame.owner;
        }
        // Local signatures know the abstract refinements of a top-level function by their names.
        if is_local {
            ty = self.with_fresh_predicates(&ty);
        }
        let entered = self.entered.len();
        let (steps, ()) = self.capture_for_slot(|this| {
            this.scope(|this| {
                this.assume_entered(id);
                let mut own: &[TypeVariable] = &[];
                if let ExprKind::TypeLambda(variables, inner) = &this.frame.body[value].kind {
                    (own, value) = (variables, *inner);
                }
                ty = match ty.shape().clone() {
                    Shape::Forall { constraints, predicates, bounds, body, .. }
                        if instance.types.is_some() =>
                    {
                        let variables = Vec::new();
                        this.open_predicates(&ty.with_shape(Shape::Forall {
                            variables,
                            constraints,
                            predicates,
                            bounds,
                            body,
                        }))
                    }
                    _ => this.open_forall(&ty, own).1,
                };
                this.check_body(id, value, ty);
            });
        });
        (self.frame, self.builder.member) = (outer, member);
        self.entered.truncate(entered);
        self.builder.fill(slot, steps);
    }

    fn check_body(&mut self, id: DefinitionId, mut value: ExprId, mut ty: RefinementType) {
        let body = self.frame.body;
        let blame = Blame::new(body[value].location, Reason::Result(self.name_of(id)));
        let mut parameters = Vec::new();
        while let (&ExprKind::Lambda(local, inner), Shape::Function { .. }) =
            (&body[value].kind, ty.shape())
            && ty.conjuncts().is_empty()
        {
            let (parameter, rest) = self.bind_parameter(local, inner, &ty);
            let source = &self.definitions[id.0].source;
            if matches!(source.name, Name::Global(_)) && !source.is_inferred {
                self.note_given(&parameter);
            }
            parameters.push(parameter.term);
            (value, ty) = (inner, rest);
        }
        let unnamed = self.metric_arity(id).saturating_sub(parameters.len());
        let ty = self.fix_parameters(&ty, unnamed, &mut parameters);
        if let Name::Global(function) = self.definitions[id.0].source.name {
            self.enter_member(function, &parameters);
        }
        let demand = match self.definitions[id.0].source.divergence.may_diverge {
            true => Demand::Guarded,
            false => Demand::Promised(ty.clone(), blame.clone()),
        };
        self.under(demand, |this| {
            this.activate(id, &parameters, |this| this.check(value, &ty, &blame))
        });
    }

    /// Declares `count` parameters that a metric needs before the code names them, and narrows the
    /// function's type to just those arguments.
    fn fix_parameters(
        &mut self,
        ty: &RefinementType,
        count: usize,
        parameters: &mut Vec<Term>,
    ) -> RefinementType {
        let (Shape::Function { binder, parameter, result }, 1..) = (ty.shape(), count) else {
            return ty.clone();
        };
        let argument = self.declare(&binder.name, parameter).term;
        parameters.push(argument.clone());
        let result =
            self.fix_parameters(&result.substitute_one(binder, &argument), count - 1, parameters);
        let parameter = parameter.strengthen_with(None, |value| value.equals(&argument));
        ty.with_shape(Shape::Function { binder: binder.clone(), parameter, result })
    }

    pub(crate) fn name_of(&self, id: DefinitionId) -> hir::Name {
        let definition = &self.definitions[id.0];
        match definition.source.name {
            Name::Local(local) => definition.frame.body[local].name.clone().unwrap_or_default(),
            Name::Global(value) => value.name(self.db).clone(),
        }
    }
}

/// Whether `outer` is `inner` inside data types of the project, as `Node (Node a)` is of `a`.
fn wraps(db: &dyn hir::Db, outer: &Type, inner: &Type) -> bool {
    outer.as_data().is_some_and(|(wrapper, arguments)| {
        wrapper.file(db).is_source(db)
            && arguments.iter().any(|argument| argument == inner || wraps(db, argument, inner))
    })
}

fn quantified(ty: &RefinementType) -> (&[TypeVariable], &[types::Predicate]) {
    match ty.shape() {
        Shape::Forall { variables, constraints, .. } => (variables, constraints),
        _ => (&[], &[]),
    }
}
