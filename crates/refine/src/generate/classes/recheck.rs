//! Checks a callee again, at the types of one call, if its own proof does not cover them.
//!
//! `size xs = length xs` is a `Nat` at every lawful `Foldable`, but not at one whose `length` is
//! `-1`. Here the callee's refinements are inferred from the call, as those of a local function are.

use hir::{Db, KnownClass, Location, SourceFile, ValueId};
use spec::{Departure, Dictionary, RefinementType, Status};
use types::{ExprKind, Health, InstanceOrigin, Predicate, Type};

use super::keys::{compared_by_order, unlawful_order};
use crate::Reason;
use crate::builder::Slot;
use crate::calls::{dependencies, implementation, literal_uses};
use crate::divergence::of_expression;
use crate::generate::Generator;
use crate::generate::call::{Head, Meaning};
use crate::generate::state::definitions::{DefinitionId, Slots, Source};
use crate::generate::state::frame::Frame;
use crate::generate::state::recheck::Recheck;
use crate::groups::groups;
use crate::inferred::is_inferred;
use crate::obligation::Blame;
use crate::signatures::{demands_only, is_skipped};
use crate::termination::{self, Metric};

/// Keeps a method's own type variables apart from those of the code that hands it over.
const FIRST_METHOD_VARIABLE: u32 = 1 << 22;

impl Generator<'_> {
    /// The head with the type that its code has at these dictionaries, if it has to be checked again.
    pub(super) fn checked_again(
        &mut self,
        head: &Head,
        dictionaries: &[&Dictionary],
        location: Location,
    ) -> Option<Head> {
        let db = self.db;
        let (value, resolved) = head.global.as_ref()?;
        let departs = dictionaries
            .iter()
            .any(|dictionary| !matches!(dictionary.departure, None | Some(Departure::SharedSort)));
        // The proof of a private helper covers only the calls in its own unit.
        let is_helper =
            self.recheck.is_some() && !value.file(db).is_trusted(db) && is_inferred(db, *value);
        let is_defined =
            |code| self.recheck.as_ref().is_some_and(|recheck| recheck.definition(code).is_some());
        let is_small = !value.file(db).is_trusted(db)
            && spec::may_count_values(db, value.file(db))
            && resolved.iter().any(|ty| spec::has_few_values(db, ty));
        let has_odd_types = is_small || has_other_order(db, self.module, *value, resolved);
        if !(departs || is_helper || has_odd_types || is_defined(*value)) {
            return None;
        }
        let (code, resolved) = implementation(db, self.module, *value, resolved)?;
        let is_trusted = code.file(db).is_trusted(db)
            || is_skipped(db, code)
            || spec::signature(db, self.module, code).status == Status::Assumed;
        if is_trusted || !(is_helper || has_odd_types || is_defined(code) || uses_laws(db, code)) {
            return None;
        }
        if departs && types::body(db, code).is_some_and(reveals_parts_of_index) {
            let why = format!(
                "`{}` may use this call's instances at a type that a constructor hides",
                code.name(db)
            );
            self.give_up(location, &why);
            return None;
        }
        let is_outermost = self.recheck.is_none();
        if is_outermost {
            let slots = Slots { unknowns: self.builder.reserve(), checks: self.builder.reserve() };
            self.recheck = Some(Recheck::new(value.name(db).clone(), location, slots));
        }
        // The callee may be the function that is being checked, so checking it again would rebind
        // the locals in use.
        let outer =
            is_outermost.then(|| (std::mem::take(&mut self.locals), self.recursion.suspend()));
        let again = self.define_again(code).map(|id| {
            let types: Vec<_> = resolved.iter().map(|ty| RefinementType::trivial(db, ty)).collect();
            let (ty, _) = self.use_definition(id, &resolved, &types);
            if !resolved.is_empty() && !self.definitions.is_specialized(id, &resolved) {
                self.give_up(location, "it needs a function to be checked again at too many types");
            }
            let term = match &head.meaning {
                Meaning::Transparent(term) if code == *value => Meaning::Transparent(term.clone()),
                _ => Meaning::Opaque(spec::call(db, self.module, code, &resolved)),
            };
            let divergence = self.definitions.source(id).divergence;
            Head {
                types,
                definition: Some(id),
                global: head.global.clone(),
                divergence,
                ..Head::new(head.name.clone(), ty, term)
            }
        });
        if let Some((locals, activations)) = outer {
            let mut checked = 0;
            while let Some(order) = self
                .recheck
                .as_ref()
                .map(|recheck| recheck.definitions().to_vec())
                .filter(|order| order.len() > checked)
            {
                checked = order.len();
                self.check_definitions(&order);
            }
            self.recheck = None;
            self.locals = locals;
            self.recursion.resume(activations);
        }
        again
    }

    /// Code that is not checked again may call any method of a generic instance that it is handed.
    pub(super) fn check_instance_again(&mut self, dictionary: &Dictionary, location: Location) {
        let (db, instance) = (self.db, types::instance_info(self.db, dictionary.instance));
        if instance.is_trusted || instance.context.is_empty() {
            return;
        }
        let mut found = types::Substitution::default();
        found.match_types(&instance.variables, &instance.head, &dictionary.types);
        let context: Vec<_> =
            instance.context.iter().map(|premise| premise.substitute(&found)).collect();
        let mut departing = self.dictionaries(&context, location);
        departing.retain(|inner| !matches!(inner.departure, None | Some(Departure::SharedSort)));
        let methods = types::class_info(db, dictionary.class).methods.iter();
        for method in methods.filter(|_| !departing.is_empty()) {
            let variables = types::value_type(db, method.id).split_forall().0.iter();
            let further = variables.skip(dictionary.types.len()).map(|variable| {
                Type::variable(variable.numbered(FIRST_METHOD_VARIABLE + variable.index()))
            });
            let resolved: Vec<_> = dictionary.types.iter().cloned().chain(further).collect();
            let plain: Vec<_> = resolved.iter().map(|ty| RefinementType::trivial(db, ty)).collect();
            let allowed = demands_only(&spec::signature(db, self.module, method.id).ty)
                .apply_types(db, &plain);
            self.scope(|this| {
                let head = this.global(method.id, &resolved, plain);
                let Some(again) = this.checked_again(&head, &departing, location) else { return };
                let blame = Blame::new(location, Reason::AtInstance(method.id.name(db).clone()));
                let (actual, allowed) = (
                    this.open_predicates(&again.ty.apply_types(db, &again.types)),
                    this.open_predicates(&allowed),
                );
                let code = this.declare("", &actual);
                this.subtype(&code, &allowed, &blame);
            });
        }
    }

    /// Checks the instances that derived code uses for its fields again, at the types of this call.
    /// [`spec::dictionaries`] lists them only at the variables of the derived instance.
    pub(super) fn check_fields_again(&mut self, constraints: &[Predicate], location: Location) {
        let (db, module) = (self.db, self.module);
        let closure = |constraints: &[Predicate]| {
            spec::dictionaries(db, module, constraints).unwrap_or_default()
        };
        let departs = |constraints: &[Predicate]| {
            closure(constraints)
                .iter()
                .any(|inner| !matches!(inner.departure, None | Some(Departure::SharedSort)))
        };
        if !departs(constraints) || !reaches_generic_code(db, module, constraints) {
            return;
        }
        let mut seen = closure(constraints);
        let mut pending: Vec<(&Dictionary, Vec<hir::InstanceId>)> =
            seen.iter().map(|dictionary| (*dictionary, Vec::new())).collect();
        while let Some((dictionary, mut path)) = pending.pop() {
            let instance = types::instance_info(db, dictionary.instance);
            let is_derived = !instance.is_trusted
                && matches!(instance.origin, InstanceOrigin::Stock | InstanceOrigin::Via(_));
            let found = types::find_instance(db, module, dictionary.class, &dictionary.types);
            let Some((_, arguments)) = found.filter(|_| is_derived) else { continue };
            let at_call = |premises: &[Predicate]| -> Vec<Predicate> {
                premises.iter().map(|premise| premise.substitute(&arguments)).collect()
            };
            if !departs(&at_call(&instance.context)) {
                continue;
            }
            // A nested type, such as `data Nest a = Nest (Nest (a, a))`, has ever larger fields.
            if path.contains(&dictionary.instance) {
                self.give_up(
                    location,
                    "it needs an instance to be checked again at too many types",
                );
                return;
            }
            path.push(dictionary.instance);
            let needs = at_call(&spec::implicit_needs(db, dictionary.instance));
            for inner in self.dictionaries(&needs, location) {
                if !seen.contains(&inner) {
                    seen.push(inner);
                    self.check_instance_again(inner, location);
                    pending.push((inner, path.clone()));
                }
            }
        }
    }

    /// Defines the function, with those that it is recursive with.
    fn define_again(&mut self, value: ValueId) -> Option<DefinitionId> {
        let (db, recheck) = (self.db, self.recheck.as_ref()?);
        let (location, Slots { unknowns, checks }) = (recheck.location(), recheck.slots());
        if let Some(id) = recheck.definition(value) {
            return Some(id);
        }
        if let Err(reached) = limits::RECHECKS.check(recheck.definitions().len()) {
            self.give_up(location, &reached.to_string());
            return None;
        }
        let mut reached: Vec<_> = dependencies(db, value.file(db), &[value]).into_iter().collect();
        reached.sort_by_cached_key(|value| spec::value_symbol(db, *value));
        let group =
            groups(db, &reached).into_iter().find(|group| group.members.contains(&value))?;
        let is_checkable = |member: &ValueId| {
            types::body(db, *member).is_some_and(|body| {
                body.health == Health::WellTyped
                    && body.exprs.values().all(|expr| expr.kind != ExprKind::Missing)
            })
        };
        if !group.members.iter().all(is_checkable) {
            self.give_up(
                location,
                &format!("`{}` cannot be checked at the types of this call", value.name(db)),
            );
            return None;
        }
        let caller = self.frame.clone();
        let (steps, ids) = self.capture(|this| {
            let ids: Vec<_> = group
                .members
                .iter()
                .filter_map(|member| this.define_member_again(*member, unknowns))
                .collect();
            if group.is_recursive {
                this.plan_termination(&ids);
            }
            ids
        });
        self.frame = caller;
        self.builder.fill(checks, steps);
        let recheck = self.recheck.as_mut()?;
        recheck.add_group(&group.members, &ids);
        recheck.definition(value)
    }

    fn define_member_again(&mut self, value: ValueId, unknowns: Slot) -> Option<DefinitionId> {
        let (db, body) = (self.db, types::body(self.db, value)?);
        self.frame = Frame::new(db, value, body);
        let (signature, is_lazy) =
            (spec::signature(db, value.file(db), value), spec::flags(db, value).lazy);
        self.inference.add_qualifiers(&signature.ty);
        let mut divergence = of_expression(db, value, body.root);
        divergence.may_diverge |= is_lazy;
        let source = Source {
            name: termination::Name::Global(value),
            value: body.root,
            ty: RefinementType::trivial(db, types::value_type(db, value)),
            status: Status::Absent,
            is_inferred: true,
            is_lazy,
            divergence,
            metric: signature
                .metric
                .as_ref()
                .and_then(|metric| Metric::written(metric, &signature.ty)),
        };
        Some(self.define(source, unknowns))
    }
}

/// Whether a proof may have taken the order of a type variable to be the logic's, at a type where
/// it is not. `{v:a | v <= x}` does not hold of NaN itself. And a `Set (K, Int)` is not sorted by
/// its first parts if a written `Ord K` equates some of them.
fn has_other_order(db: &dyn Db, module: SourceFile, callee: ValueId, types: &[Type]) -> bool {
    let states_order = || {
        let mut found = false;
        spec::signature(db, module, callee).ty.for_each_term(&mut |term| {
            term.walk(&mut |part| {
                found |= compared_by_order(part).is_some_and(logic::Sort::has_variables);
                !found
            });
        });
        found
    };
    // The refinements of a data type may speak of the order too.
    let has_invariants = || {
        let (parameters, result) = types::value_type(db, callee).split_forall().2.split_function();
        parameters.into_iter().chain([result]).any(|ty| spec::has_invariants(db, module, ty))
    };
    // A written `Ord` has an uninterpreted order, which any proof covers. One that is derived from
    // it is taken to be lexicographic, which may be wrong.
    let is_derived_from_written = |ty: &Type| {
        unlawful_order(db, module, ty).is_some_and(|order| {
            let instance = types::instance_info(db, order.instance);
            instance.is_trusted || instance.is_derived() || spec::is_as_derived(db, order.instance)
        })
    };
    callee.file(db).is_source(db)
        && match types.iter().any(|ty| spec::holds_float(db, module, ty)) {
            true => has_invariants() || states_order(),
            false => states_order() && types.iter().any(is_derived_from_written),
        }
}

/// Whether a match splits a type into new variables, as `One :: t -> Expr [t]` does. Their instances
/// come from the caller's, yet a second check would still take them to be lawful and exact.
fn reveals_parts_of_index(body: &types::Body) -> bool {
    body.patterns.values().any(|pattern| match &pattern.kind {
        types::PatternKind::Constructor(built) => {
            !built.existentials.is_empty() && !built.equalities.is_empty()
        }
        _ => false,
    })
}

/// Whether the constraints are met with the help of a written instance that has a context. Even the
/// library's `show` then runs the project's code, on the dictionaries of that context.
fn reaches_generic_code(db: &dyn Db, module: SourceFile, constraints: &[Predicate]) -> bool {
    let is_generic_code = |dictionary: &&Dictionary| {
        let instance = types::instance_info(db, dictionary.instance);
        !instance.is_trusted
            && !instance.context.is_empty()
            && matches!(instance.origin, InstanceOrigin::Written | InstanceOrigin::AnyClass)
    };
    let all = spec::dictionaries(db, module, constraints);
    all.ok().is_none_or(|all| all.iter().any(is_generic_code))
}

/// Whether the proof of the value may depend on which dictionaries it is given: it uses a generic
/// one of a class with laws, or passes a generic one on to the project's code.
#[salsa::tracked(returns(copy))]
fn uses_laws(db: &dyn Db, value: ValueId) -> bool {
    let Some(body) = types::body(db, value) else { return false };
    let has_laws = |premise: &Predicate| matches!(premise, Predicate::Class(class, _) if spec::has_laws(db, *class) || KnownClass::Enum.is(db, *class));
    let is_generic =
        |premise: &Predicate| premise.types().any(|ty: &Type| !ty.free_variables().is_empty());
    // A literal at a type variable calls `fromInteger` of the caller's dictionary. And any refined
    // signature counts, as its proof may have taken a `Functor` to be covariant.
    let has_generic_literal = literal_uses(db, body)
        .into_iter()
        .any(|(_, types)| types.iter().any(|ty| !ty.free_variables().is_empty()));
    !crate::checked_type(db, value).is_trivial() || has_generic_literal || body.exprs.values().any(|expr| {
        let ExprKind::TypeApply(head, types) = &expr.kind else { return false };
        let mut constraints = spec::constraints_at(&body[*head].ty, types);
        constraints.retain(is_generic);
        let is_trusted =
            matches!(body[*head].kind, ExprKind::Global(callee) if callee.file(db).is_trusted(db));
        let is_then = matches!(body[*head].kind, ExprKind::Global(callee) if hir::KnownValue::Then.is(db, callee));
        !constraints.is_empty()
            && (!is_trusted
                || is_then
                || types::with_superclasses(db, &constraints).iter().any(has_laws)
                || reaches_generic_code(db, value.file(db), &constraints))
    })
}
