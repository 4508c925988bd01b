//! What a call must prove for the dictionaries that it passes.
//!
//! A callee is proved once, for lawful and total instances and exact numbers. With any other
//! dictionary it is checked again. Derived code is checked where its dictionary is used.

use hir::{ClassId, Db, KnownClass, KnownValue, Location, SourceFile, ValueKind};
use spec::{Departure, Dictionary, LogicItem, RefinementType, Shape};
use types::{Predicate, Type};

use super::generic::drop_read_generics;
use super::installed::project_types_in;
use crate::calls::{implementation, methods_of};
use crate::divergence::{divergence, failures_in_st};
use crate::generate::Generator;
use crate::generate::call::{Head, Meaning};
use crate::generate::value::singleton;
use crate::topics::without_results;
use crate::{Escape, Warrant};

pub(super) const SHARED_SORT: &str =
    "its specification cannot tell this instance from another of the same sort";

impl<'db> Generator<'db> {
    pub(crate) fn with_dictionaries(
        &mut self,
        mut head: Head,
        scheme: &Type,
        resolved: &[Type],
        location: Location,
    ) -> Head {
        let db = self.db;
        // Its body is checked at these very types, with the calls in it.
        if head.definition.is_some_and(|id| self.definitions.is_specialized(id, resolved)) {
            return head;
        }
        let mut constraints = spec::constraints_at(scheme, resolved);
        if head.is(db, KnownValue::Coerce) {
            return head;
        }
        constraints = in_parts(db, self.module, &constraints);
        constraints.extend(self.quantified_premises(&constraints, location));
        self.refuse_unmodelled(&head, &constraints, location);
        let unresolved = constraints.clone();
        if let Some((method, _)) = head.global {
            self.resolve_method(method, &mut constraints, None, location);
        }
        let dictionaries = self.dictionaries(&constraints, location);
        // Resolving a method drops the dictionary of its own instance.
        let with_instance = match unresolved == constraints {
            true => dictionaries.clone(),
            false => self.dictionaries(&unresolved, location),
        };
        self.check_derived_contexts(&dictionaries, location);
        self.refuse_hidden_preconditions(&head, &with_instance, location);
        if let Some(again) = self.checked_again(&head, &dictionaries, location) {
            return again;
        }
        self.allow_for_invention(&mut head, &dictionaries, resolved, location);
        self.allow_for_failure_in_st(&mut head, &with_instance, location);
        if let Some((callee, _)) = head.global {
            drop_read_generics(db, callee, scheme, &mut constraints);
        }
        self.hand_over(&constraints, &dictionaries, location);
        self.check_fields_again(&unresolved, location);
        for dictionary in &dictionaries {
            self.allow_for(&mut head, dictionary, location);
        }
        self.compare_by_classes(&mut head, &dictionaries);
        forget_arithmetic(db, &mut head, &dictionaries);
        match self.machine.is_on() {
            true => self.on_machine(head, &constraints, &dictionaries, location),
            false => head,
        }
    }

    /// A call of a method at a known instance runs that one method. This checks it if the compiler
    /// writes it, and replaces its constraint by what the instance is handed in turn.
    pub(crate) fn resolve_method(
        &mut self,
        method: hir::ValueId,
        constraints: &mut Vec<Predicate>,
        argument: Option<&logic::Term>,
        location: Location,
    ) {
        let db = self.db;
        let (ValueKind::Method(_), Some(Predicate::Class(class, types))) =
            (method.kind(db), constraints.first())
        else {
            return;
        };
        let Some((id, arguments)) = types::find_instance(db, self.module, *class, types) else {
            return;
        };
        let instance = types::instance_info(db, id);
        let is_derived =
            matches!(instance.origin, types::InstanceOrigin::Stock | types::InstanceOrigin::Via(_));
        if is_derived || instance.definition_of(method).is_some() {
            let context = instance.context.iter().map(|premise| premise.substitute(&arguments));
            let needs = if is_derived { spec::implicit_needs(db, id) } else { Vec::new() };
            constraints.splice(..1, context.chain(needs));
            self.check_derived(id, Some((method, argument)), location);
        }
    }

    pub(crate) fn dictionaries(
        &mut self,
        constraints: &[Predicate],
        location: Location,
    ) -> Vec<&'db Dictionary> {
        spec::dictionaries(self.db, self.module, constraints).unwrap_or_else(|reached| {
            self.give_up(location, &reached.to_string());
            Vec::new()
        })
    }

    /// Weakens the head's type, or gives up, at a dictionary that departs from what its proof
    /// assumed. This is for a head that is not checked again.
    fn allow_for(&mut self, head: &mut Head, dictionary: &Dictionary, location: Location) {
        let db = self.db;
        let Some(departure) = dictionary.departure else { return };
        let global = head.global.as_ref().map(|(value, _)| *value);
        let is_trusted = global.is_some_and(|value| value.file(db).is_trusted(db));
        match departure {
            Departure::SharedSort if mentions_overloaded(db, self.module, &head.ty) => {
                self.give_up(location, SHARED_SORT);
            }
            // `Packed (1 :: Int)` and `Packed (1 :: Integer)` hold different dictionaries.
            Departure::SharedSort => head.has_hidden_dictionary = true,
            Departure::Partial if is_trusted && KnownClass::Num.is(db, dictionary.class) => {
                head.has_partial_arithmetic = true;
                // `round` fails if its result would be negative, which no precondition can say.
                let Some((value, types)) = &head.global else { return };
                let scheme = types::value_type(db, *value);
                let (parameters, result) = scheme.split_forall().2.split_function();
                let is_exact = matches!(head.meaning, Meaning::Transparent(_)) || singleton(head.ty.split_function().1).is_some();
                head.divergence.may_diverge |= !is_exact
                    && !parameters.contains(&result)
                    && dictionary.types.contains(scheme.instantiate(types).split_function().1);
            }
            Departure::Unlawful if is_trusted => {
                let is_function = global.is_some_and(|value| value.kind(db) == ValueKind::Function);
                let is_interpreted = matches!(head.meaning, Meaning::Transparent(_));
                if is_function && (is_interpreted || !head.ty.is_trivial()) {
                    self.builder.cite(Warrant::Escape(Escape::Laws, location));
                }
            }
            // The library is tested at these types. A top-level function has been checked again,
            // unless it is assumed, or makes no use of the dictionary.
            _ if head.global.as_ref().is_some_and(|(value, types)| {
                is_trusted || !matches!(value.kind(db), ValueKind::Method(class) if class != dictionary.class)
                    || implementation(db, self.module, *value, types).is_some()
                    || !is_method_constraint(db, *value, dictionary)
            }) => {}
            Departure::Unlawful | Departure::Wrapping | Departure::Overflowing | Departure::Rounding | Departure::Partial => {
                let why = format!(
                    "it hands the instance `{}` to code that is checked only for exact numbers, and for \
                     instances that are lawful and total",
                    dictionary.instance.head(db)
                );
                self.give_up(location, &why);
                head.ty = head.ty.without_promises(db, self.module);
            }
        }
    }

    /// If a method of these instances may return `undefined` at a type variable, so may the callee.
    /// It is then not parametric.
    fn allow_for_invention(
        &mut self,
        head: &mut Head,
        dictionaries: &[&Dictionary],
        resolved: &[Type],
        location: Location,
    ) {
        let db = self.db;
        let instances = dictionaries
            .iter()
            .map(|dictionary| dictionary.instance)
            .filter(|id| !id.file(db).is_trusted(db));
        if instances
            .flat_map(|id| methods_of(db, id))
            .any(|code| divergence(db, code).invents_values)
        {
            head.divergence.invents_values = true;
            let is_generic = resolved.iter().any(|ty| !ty.free_variables().is_empty());
            if is_generic && !divergence(db, self.frame.owner).invents_values {
                self.give_up(location, "it uses an instance that may put an exception where a value of a type variable belongs");
            }
        }
    }

    /// `fail` throws in `ST`, yet `runST` is taken to return. So an action that may fail needs a
    /// result type that has a value, unless the analysis of divergence follows that `fail`.
    fn allow_for_failure_in_st(
        &mut self,
        head: &mut Head,
        dictionaries: &[&Dictionary],
        location: Location,
    ) {
        let db = self.db;
        let fails_in_st = |dictionary: &&Dictionary| {
            let monad = dictionary.types.first().and_then(Type::as_data);
            monad.is_some_and(|(id, _)| hir::KnownType::St.is(db, id))
                && KnownValue::Fail.id(db).kind(db) == ValueKind::Method(dictionary.class)
        };
        if dictionaries.iter().any(fails_in_st) {
            head.divergence.invents_values = true;
            let ty = head.ty.apply_types(db, &head.types);
            // Code that unpacks the dictionary may `fail` at any type, and does not know the monad.
            let may_pack = matches!(head.meaning, Meaning::Constructor(_))
                || (!head.is(db, KnownValue::Fail) && holds_context(db, self.module, &ty.erase()));
            let is_followed = head.is(db, KnownValue::Fail)
                && failures_in_st(db, self.frame.owner).contains(&location);
            if is_followed {
                head.divergence.may_diverge = true;
            } else if may_pack {
                self.give_up(location, "it may pack the `fail` of `ST` into a value");
            } else if !spec::result_always_has_value(db, self.module, &ty) {
                self.give_up(location, "it may `fail` in `ST`, at a type that may have no value");
            }
        }
    }

    /// Whether the dictionary at these types comes from a caller, who may have a more specific
    /// instance than the one that is visible here.
    pub(crate) fn is_given(&self, class: ClassId, types: &[Type]) -> bool {
        let db = self.db;
        let instance =
            |types: &[Type]| types::find_instance(db, self.module, class, types).map(|(id, _)| id);
        let head = &types[..types.len().min(types::class_info(db, class).parameters.len())];
        let is_open = head.iter().any(|ty| !ty.free_variables().is_empty());
        let others = self.definitions.members().chain([self.builder.member()]).filter(|_| is_open);
        others.chain([self.frame.owner]).flat_map(|owner| spec::givens(db, owner)).any(|given| {
            matches!(given, Predicate::Class(stated, types) if *stated == class
                && (is_open || types == head)
                && instance(types).is_some_and(|id| Some(id) == instance(head)))
        })
    }
}

/// Whether a part of the type has a constructor with a context.
fn holds_context(db: &dyn Db, module: SourceFile, ty: &Type) -> bool {
    project_types_in(db, module, [ty]).into_iter().any(|id| {
        let mut constructors = types::data_info(db, id).constructors.iter();
        constructors
            .any(|&constructor| !types::constructor_info(db, constructor).context.is_empty())
    })
}

/// The constraints, with type families reduced and tuples of constraints flattened.
pub(super) fn in_parts(
    db: &dyn Db,
    module: SourceFile,
    constraints: &[Predicate],
) -> Vec<Predicate> {
    let reduce = |constraint: &Predicate| match constraint {
        Predicate::Other(_) => constraint.map(|ty| types::normalize(db, module, ty)),
        _ => constraint.clone(),
    };
    constraints.iter().flat_map(|constraint| types::conjuncts(db, &reduce(constraint))).collect()
}

/// The head's own type variables that stand for a type with an instance that may be unlawful.
pub(super) fn unlawful_variables<'d>(
    db: &dyn Db,
    head: &Head,
    dictionaries: &[&'d Dictionary],
) -> Vec<(logic::Variable, &'d Dictionary)> {
    let Shape::Forall { variables, constraints, .. } = head.ty.shape() else {
        return Vec::new();
    };
    let handed = |constraint: &Predicate| {
        let Predicate::Class(class, types) = constraint else { return None };
        let variable = types.first()?.as_variable()?;
        let at = head.types.get(variables.iter().position(|other| other == variable)?)?;
        let dictionary = dictionaries.iter().copied().find(|dictionary| {
            dictionary.class == *class
                && dictionary.departure == Some(Departure::Unlawful)
                && dictionary.types.iter().any(|ty| spec::sort_of(db, ty) == *at.sort())
        });
        Some((spec::sort_variable(variable), dictionary?))
    };
    constraints.iter().filter_map(handed).collect()
}

/// Drops a library function's numeric postconditions at a type that the logic does not treat as a
/// number. They may be false there: `0.1 ^^ 2` is zero at `Deci`.
fn forget_arithmetic(db: &dyn Db, head: &mut Head, dictionaries: &[&Dictionary]) {
    let is_of_library = head.global.as_ref().is_some_and(|(value, _)| {
        value.file(db).is_trusted(db) && value.kind(db) == ValueKind::Function
    });
    for (variable, dictionary) in unlawful_variables(db, head, dictionaries) {
        let is_exact = dictionary.types.iter().all(|ty| spec::sort_of(db, ty).is_number());
        if is_of_library && !is_exact && spec::extends(db, dictionary.class, KnownClass::Num) {
            head.ty = without_results(&head.ty, &|term| {
                let numbers = term.free_variables();
                numbers.iter().any(|number| number.sort().as_variable() == Some(&variable))
            });
        }
    }
}

/// Whether a refinement calls a function that takes a dictionary of a class without laws.
pub(super) fn mentions_overloaded(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> bool {
    let mut found = false;
    let is_lawless = |premise: &Predicate| matches!(premise, Predicate::Class(class, _) if !spec::has_laws(db, *class));
    ty.for_each_term(&mut |term| {
        term.walk(&mut |part| {
            if let Some((logic::Operator::Call(callee), _)) = part.as_apply()
                && callee.sorts.iter().any(logic::Sort::has_variables)
                && let Some(LogicItem::Value(value)) = spec::item_of(db, module, &callee.name)
            {
                found |= types::value_type(db, value).split_forall().1.iter().any(is_lawless);
            }
            !found
        });
    });
    found
}

/// Whether the dictionary may be for a constraint in the method's own signature, such as the
/// `Applicative f` of `traverse`, rather than for the method's class.
fn is_method_constraint(db: &dyn Db, method: hir::ValueId, dictionary: &Dictionary) -> bool {
    let method_context =
        types::value_type(db, method).split_forall().1.get(1..).unwrap_or_default();
    types::with_superclasses(db, method_context)
        .iter()
        .any(|premise| matches!(premise, Predicate::Class(class, _) if *class == dictionary.class))
}
