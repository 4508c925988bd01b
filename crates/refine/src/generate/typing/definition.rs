//! Functions and recursive or polymorphic bindings, whose types are known before their bodies.
//!
//! An unknown has one sort, so a polymorphic function whose refinements are inferred is checked
//! once for each list of types that it is used at. A type variable then gets the sort of its type,
//! but stays a variable, so that each call can still instantiate it with another refinement.

use logic::Term;
use spec::{RefinementType, Shape, Status};
use types::{ExprId, ExprKind, Type, TypeVariable};

use super::specialize::Opening;
use super::template::Extent;
use crate::Reason;
use crate::builder::Slot;
use crate::generate::Generator;
use crate::generate::fresh::{stand_in, with_fresh_predicates};
use crate::generate::state::definitions::{DefinitionId, Instance, Slots, Source, quantified};
use crate::generate::state::evaluation::Demand;
use crate::obligation::Blame;
use crate::parametricity::{Freedom, freedom};
use crate::signatures::for_assumed_code;
use crate::termination::Name;

impl<'db> Generator<'db> {
    pub(crate) fn define(&mut self, source: Source, unknowns: Slot) -> DefinitionId {
        self.inference.add_qualifiers(&source.ty);
        let slots = Slots { unknowns, checks: self.builder.reserve() };
        self.definitions.add(source, self.frame.clone(), slots)
    }

    /// Runs `generate`, which holds every use of the locals that it binds, and checks its definitions.
    pub(super) fn with_definitions<T>(&mut self, generate: impl FnOnce(&mut Self) -> T) -> T {
        self.lexically(|this| {
            let start = this.definitions.pending_count();
            let result = generate(this);
            let definitions = this.definitions.take_pending(start);
            this.check_definitions(&definitions);
            result
        })
    }

    /// Checks each instance in use, and unused definitions once. Each comes after those it uses.
    pub(crate) fn check_definitions(&mut self, definitions: &[DefinitionId]) {
        let mut unused = definitions.iter().rev();
        let mut is_settled = false;
        while !is_settled {
            is_settled = true;
            for &id in definitions.iter().rev() {
                while let Some(instance) = self.definitions.begin_check(id) {
                    self.check_instance(id, instance);
                    self.definitions.end_check(id);
                    is_settled = false;
                }
            }
            if is_settled && let Some(&id) = unused.find(|id| self.definitions.is_unused(**id)) {
                self.instantiate_unused(id);
                is_settled = false;
            }
        }
    }

    fn instantiate_unused(&mut self, id: DefinitionId) {
        let variables = quantified(&self.definitions.source(id).ty).0.to_vec();
        let resolved: Vec<_> = variables.iter().cloned().map(Type::variable).collect();
        let types: Vec<_> = variables.into_iter().map(RefinementType::variable).collect();
        self.use_definition(id, &resolved, &types);
    }

    /// The type and the term of a definition that is used at these types.
    pub(crate) fn use_definition(
        &mut self,
        id: DefinitionId,
        resolved: &[Type],
        types: &[RefinementType],
    ) -> (RefinementType, Term) {
        let key = self.definitions.instance_types(self.db, id, resolved);
        if let Some(instance) = self.definitions.instance(id, key.as_deref()) {
            return (instance.ty.clone(), instance.term.clone());
        }
        let (slot, frame) =
            (self.definitions.slots(id).unknowns, self.definitions.frame(id).clone());
        let user = std::mem::replace(&mut self.frame, frame);
        let (steps, instance) = self.capture(|this| this.new_instance(id, key, types));
        self.frame = user;
        self.builder.fill(slot, steps);
        let found = (instance.ty.clone(), instance.term.clone());
        self.definitions.add_instance(id, instance);
        found
    }

    fn new_instance(
        &mut self,
        id: DefinitionId,
        key: Option<Vec<Type>>,
        types: &[RefinementType],
    ) -> Instance<'db> {
        let source = self.definitions.source(id);
        let (name, value, declared) = (source.name, source.value, source.ty.clone());
        let extent =
            if source.status == Status::Absent { Extent::Everywhere } else { Extent::Holes };
        let ty = match &key {
            Some(resolved) => self.specialized_template(value, &declared, extent, resolved, types),
            None => declared,
        };

        let term = match name {
            Name::Local(local) => {
                self.report.note_local(&self.frame, local, &ty);
                let lifted = self.is_higher_order().then(|| self.lift(value)).flatten();
                let lifted = lifted.filter(|term| key.is_some() && term.sort() == ty.sort());
                lifted.unwrap_or_else(|| {
                    self.builder.declare(self.frame.local_name(local), ty.sort())
                })
            }
            Name::Global(value) => {
                if key.is_some() {
                    self.report.note_inferred(value, &ty);
                    // Each call chooses its own abstract refinements, but all share the unknowns.
                    if let Shape::Forall { predicates, .. } = ty.shape() {
                        for predicate in predicates {
                            self.builder.hide(predicate.variable.clone());
                        }
                    }
                }
                spec::call(self.db, self.module, value, key.as_deref().unwrap_or_default())
            }
        };
        Instance { types: key, frame: self.frame.clone(), ty, term }
    }

    /// The template of a definition at these types. It also binds the type variables in the current
    /// frame.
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
        let code_variables = match &self.frame.body[value].kind {
            ExprKind::TypeLambda(code_variables, _) => code_variables.as_slice(),
            _ => variables,
        };
        let (mut targets, mut remaining, erased) =
            (Vec::new(), Vec::new(), declared.erase().split_forall().2.clone());
        // A match on a constructor may give the body a dictionary that its context lacks.
        let inner = spec::stated(self.db, self.frame.body);
        for (((variable, in_code), ty), plain) in
            variables.iter().zip(code_variables).zip(resolved).zip(types)
        {
            let stand_in = stand_in(&mut self.builder, variable, plain.sort().clone());
            remaining.extend(stand_in.erase().as_variable().cloned());
            let is_parametric = freedom(self.db, self.module, constraints, variable, ty)
                == Freedom::Full
                && freedom(self.db, self.module, &inner, in_code, ty) == Freedom::Full
                && !spec::has_family_over(&erased, variable);
            let target = if is_parametric { stand_in } else { plain.clone() };
            if let Some(functor) = target.erase().as_variable()
                && (spec::has_class(self.db, constraints, variable, hir::KnownClass::Functor)
                    || (plain.erase().as_data().is_some()
                        && !spec::is_unmappable(self.db, self.module, plain, &|_| false)))
            {
                self.frame.add_functor(functor.clone());
            }
            self.frame.bind(in_code, target.clone(), ty.clone());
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

    /// T-Rec: checks the body of a definition against the type of one instance.
    fn check_instance(&mut self, id: DefinitionId, instance: Instance<'db>) {
        let source = self.definitions.source(id);
        let (slot, mut value) = (self.definitions.slots(id).checks, source.value);
        let mut ty = match source.status {
            Status::Assumed => for_assumed_code(self.db, self.module, &instance.ty),
            _ => instance.ty,
        };
        let outer = std::mem::replace(&mut self.frame, instance.frame);
        let (is_local, member) = (source.name.as_local().is_some(), self.builder.member());
        if self.recheck.is_none() {
            self.builder.set_member(self.frame.owner);
        }
        // Local signatures know the abstract refinements of a top-level function by their names.
        if is_local {
            ty = with_fresh_predicates(&mut self.builder, &ty);
        }
        let entered = self.entries.open_count();
        // The body stands where it is defined, before whatever has been bound or demanded since.
        let later = self.locals.rewind(self.definitions.environment(id));
        let opening = if is_local { Opening::Hidden } else { Opening::Declared };
        let (steps, ()) = self.capture_for_slot(|this| {
            this.scope(|this| {
                for variable in instance.types.iter().flatten().flat_map(Type::free_variables) {
                    this.knowledge.add_in_scope(variable);
                }
                this.assume_entered(id);
                let mut code_variables: &[TypeVariable] = &[];
                if let ExprKind::TypeLambda(variables, inner) = &this.frame.body[value].kind {
                    (code_variables, value) = (variables, *inner);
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
                    _ => this.open_forall_as(&ty, code_variables, opening).1,
                };
                this.check_body(id, value, ty);
            });
        });
        self.frame = outer;
        self.builder.set_member(member);
        self.entries.close(entered);
        self.locals.replay(later);
        self.builder.fill(slot, steps);
    }

    fn check_body(&mut self, id: DefinitionId, mut value: ExprId, mut ty: RefinementType) {
        let body = self.frame.body;
        let blame =
            Blame::new(body[value].location, Reason::Result(self.definitions.name(self.db, id)));
        let mut parameters = Vec::new();
        while let (&ExprKind::Lambda(local, inner), Shape::Function { .. }) =
            (&body[value].kind, ty.shape())
            && ty.conjuncts().is_empty()
        {
            let (parameter, rest) = self.bind_parameter(local, inner, &ty);
            let source = self.definitions.source(id);
            if matches!(source.name, Name::Global(_)) && !source.is_inferred {
                self.note_given(&parameter);
            }
            parameters.push(parameter.term);
            (value, ty) = (inner, rest);
        }
        let unnamed = self.recursion.metric_arity(id).saturating_sub(parameters.len());
        let ty = self.fix_parameters(&ty, unnamed, &mut parameters);
        if let Name::Global(function) = self.definitions.source(id).name {
            self.enter_member(function, &parameters);
        }
        let demand = match self.definitions.source(id).divergence.may_diverge {
            true => Demand::Guarded,
            false => Demand::Promised(ty.clone(), blame.clone()),
        };
        self.recursion.enter(id, self.definitions.source(id).name, &parameters);
        self.under(demand, |this| this.check(value, &ty, &blame));
        self.recursion.leave(id);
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
}
