//! Introduces and eliminates quantifiers over types and over abstract refinements.

use hir::{Db, SourceFile};
use logic::{Operator, Substitution, Term};
use rustc_hash::FxHashMap;
use spec::{Bound, PredicateArgument, RefinementType, Shape, Variance, compared_at};
use types::TypeVariable;

use super::specialize::Opening;
use super::template::Extent;
use crate::Warrant;
use crate::generate::Generator;
use crate::generate::call::Argument;
use crate::generate::laziness::forcing::may_be_empty;
use crate::generate::value::{Value, has_zero, singleton};
use crate::obligation::Blame;
use crate::parametricity::{Freedom, freedom};

/// What is known of a call before its type variables are instantiated.
pub(crate) struct Call<'a> {
    pub(crate) arguments: &'a [Argument],
    pub(crate) expected: Option<&'a RefinementType>,
    pub(crate) is_constructor: bool,
    /// The callee has a definition in the logic, which may prove the expected type even if the
    /// arguments do not meet it.
    pub(crate) is_interpreted: bool,
    /// Whether the callee gives back only those values of its type variables that it is given.
    pub(crate) is_parametric: bool,
    /// For a callee that is not parametric: a condition under which its type variables are
    /// inhabited.
    pub(crate) filled_if: Term,
}

impl Generator<'_> {
    /// T-Gen (T-TAbs): opens a `Forall` that is to be proved, with the `names` that the code gives
    /// its variables. Returns what stands for the variables, and the body.
    pub(crate) fn open_forall(
        &mut self,
        ty: &RefinementType,
        names: &[TypeVariable],
    ) -> (Vec<RefinementType>, RefinementType) {
        self.open_forall_as(ty, names, Opening::Declared)
    }

    pub(super) fn open_forall_as(
        &mut self,
        ty: &RefinementType,
        names: &[TypeVariable],
        opening: Opening,
    ) -> (Vec<RefinementType>, RefinementType) {
        let Shape::Forall { variables, constraints, .. } = ty.shape() else {
            return (Vec::new(), ty.clone());
        };
        let pairs = names.iter().zip(variables);
        let types: Vec<_> = pairs
            .map(|(name, variable)| self.generalize(name, variable, constraints, opening))
            .collect();
        let body = self.open_predicates(&ty.apply_types(self.db, &types));
        (types, body)
    }

    /// T-PGen: the abstract refinements stay uninterpreted, so the body is proved for all of them
    /// that meet the bounds.
    pub(crate) fn open_predicates(&mut self, ty: &RefinementType) -> RefinementType {
        match ty.shape() {
            Shape::Forall { variables, constraints, bounds, body, .. }
                if variables.is_empty() && constraints.is_empty() =>
            {
                // The bounds may be assumed, as each caller proves them.
                for bound in bounds {
                    let axiom = as_axiom(self.db, self.module, bound);
                    axiom.walk(&mut |part| {
                        self.has_bound_on_values |=
                            part.as_well_formed().is_some_and(|value| value.sort().has_variables());
                        true
                    });
                    self.builder.assume(axiom, Warrant::Typing);
                    self.inference.add_steps(bound);
                }
                body.clone()
            }
            _ => ty.clone(),
        }
    }

    pub(crate) fn instantiate_freely(
        &mut self,
        ty: &RefinementType,
        types: &[RefinementType],
        blame: &Blame,
    ) -> RefinementType {
        let call = Call {
            arguments: &[],
            expected: None,
            is_constructor: false,
            is_interpreted: false,
            is_parametric: true,
            filled_if: Term::bool(false),
        };
        self.instantiate(ty, types, call, blame).0
    }

    /// T-Inst (T-TApp) and T-PInst: instantiates a `Forall` with refinements of the unrefined
    /// `types`. Also tells whether some came from the expected type, which is then to blame if an
    /// argument fails them.
    pub(crate) fn instantiate(
        &mut self,
        ty: &RefinementType,
        types: &[RefinementType],
        call: Call<'_>,
        blame: &Blame,
    ) -> (RefinementType, bool) {
        let Shape::Forall { variables, constraints, predicates, bounds, body } = ty.shape() else {
            return (ty.clone(), false);
        };
        let (parameters, result) = split_call(body, call.arguments.len());
        let is_saturated = parameters.len() == call.arguments.len();
        let is_simple = bounds.is_empty() && is_saturated;
        let is_self_referring =
            |ty: &RefinementType| ty.shape().children().any(|part| part.mentions(ty.value()));
        let mut forced = FxHashMap::default();
        if let Some(expected) = call.expected.filter(|ty| is_saturated && !is_self_referring(ty)) {
            match_invariant_parts(self.db, self.module, result, expected, false, &mut forced);
        }
        for (parameter, argument) in parameters.iter().zip(call.arguments) {
            if let Argument::Value(value, _) = argument {
                match_invariant_parts(
                    self.db,
                    self.module,
                    parameter,
                    &value.ty,
                    false,
                    &mut forced,
                );
            }
        }
        let expected = call.expected.filter(|expected| {
            let promises_nothing =
                result.is_trivial() || (call.is_constructor && result.conjuncts().is_empty());
            is_simple
                && promises_nothing
                && !(call.is_interpreted && is_seen_whole(self.db, result))
                && !is_self_referring(expected)
                && !matches!(expected.shape(), Shape::Forall { .. })
        });
        let mut demanded = FxHashMap::default();
        let expected = expected.filter(|expected| result.match_shape(expected, &mut demanded));

        // Substitute the opaque types first. With `p := (->)`, the type `p a` is opaque too, and a
        // refinement chosen for `a` would be lost in it.
        let opaque =
            variables.iter().zip(types).filter(|(_, ty)| matches!(ty.shape(), Shape::Opaque(_)));
        let (opaque, opaque_types): (Vec<_>, Vec<_>) =
            opaque.map(|(variable, ty)| (variable.clone(), ty.clone())).unzip();
        let visible = if opaque.is_empty() {
            body.clone()
        } else {
            body.instantiate(self.db, &opaque, &opaque_types)
        };
        let mut arguments = Vec::new();
        for (variable, plain) in variables.iter().zip(types) {
            let (db, module) = (self.db, self.module);
            let variance_in =
                |ty: &RefinementType| spec::variance_in(db, module, ty, variable, &|_| true);
            // No argument is a function that consumes this variable, so the weakest refinement is
            // the best.
            let is_only_given =
                is_simple && parameters.iter().all(|parameter| !variance_in(parameter).negative);
            let demand = demanded.get(variable).filter(|demand| {
                let is_weakest = is_only_given && count(result, variable) == 1;
                expected.is_some()
                    && demand.sort() == plain.sort()
                    && (call.is_constructor || is_weakest)
            });
            let demand = demand.or(forced.get(variable).filter(|ty| ty.sort() == plain.sort()));
            // A callee that is not parametric may return an undefined record, whose fields its user
            // would assume to meet their refinements.
            if !call.is_parametric
                && spec::has_invariants(db, module, &plain.erase())
                && may_be_empty(self.db, self.module, plain)
            {
                self.require(call.filled_if.clone(), crate::Reason::Unevaluated, blame.location);
            }
            let has_parts = plain.shape().children().next().is_some();
            let is_exact = !has_parts
                && singleton(result).is_some()
                && result.shape().children().next().is_none();
            arguments.push(
                match (freedom(db, module, constraints, variable, &plain.erase()), demand) {
                    (Freedom::None, _) => plain.clone(),
                    (Freedom::Full, _)
                        if !call.is_parametric
                            && has_zero(db, plain)
                            && !equates_functions_of(body, variable)
                            && !is_erased_in(&visible, variable) =>
                    {
                        self.template_with_zero(plain, blame)
                    }
                    _ if !call.is_parametric || equates_functions_of(body, variable) => {
                        plain.clone()
                    }
                    _ if is_erased_in(&visible, variable) => plain.clone(),
                    _ if is_only_given && (is_exact || variance_in(result) == Variance::UNUSED) => {
                        plain.clone()
                    }
                    (Freedom::Arguments, _) => self.template_of_arguments(plain),
                    (Freedom::Covariant, _) => self.template(plain, Extent::Covariant),
                    (Freedom::Full, Some(demand)) => demand.clone(),
                    (Freedom::Full, None) => {
                        match only_source(
                            self.db,
                            self.module,
                            &parameters,
                            call.arguments,
                            result,
                            variable,
                        ) {
                            Some(source) if source.sort() == plain.sort() => source,
                            _ => self.template(plain, Extent::Everywhere),
                        }
                    }
                },
            );
        }
        let applied = ty.apply_types(self.db, &arguments);
        if predicates.is_empty() && bounds.is_empty() {
            return (applied, expected.is_some());
        }

        let mut chosen = match expected {
            Some(expected) if call.is_constructor => self.predicates_of(expected),
            _ => Vec::new(),
        };
        if chosen.len() != predicates.len() {
            if !call.is_constructor {
                self.inference.note_invariant();
            }
            let db = self.db;
            let at_types = |ty: &types::Type| {
                RefinementType::trivial(db, ty).instantiate(db, variables, types)
            };
            let template = |predicate: &spec::PredicateParameter| {
                let domain: Vec<_> = predicate.types.iter().map(at_types).collect();
                let extent = if ty.uses_as_formula(&predicate.variable) {
                    Extent::Top
                } else {
                    Extent::Covariant
                };
                self.predicate_template(&domain, extent)
            };
            chosen = predicates.iter().map(template).collect();
        }
        let is_deep = |argument: &PredicateArgument| {
            !argument.body.shape().children().all(RefinementType::is_trivial)
        };
        if predicates.iter().zip(&chosen).any(|(predicate, argument)| {
            is_deep(argument) && ty.uses_as_formula(&predicate.variable)
        }) {
            self.give_up(
                blame.location,
                "an abstract refinement that is used as a formula is given a nested one",
            );
        }
        // The bounds are proved at the unrefined types, since the callee assumes them of all the
        // values of a sort, and not only of those that it is given.
        self.require_bounds(ty.apply_types(self.db, types).apply_predicates(&chosen).0, blame);
        (applied.apply_predicates(&chosen).1, expected.is_some())
    }

    /// A template that zero must meet. The callee may return an undefined number, whose type must
    /// be inhabited.
    fn template_with_zero(&mut self, number: &RefinementType, blame: &Blame) -> RefinementType {
        let template = self.template(number, Extent::Top);
        self.require_conjuncts(
            &Value::new(Term::number(0, number.sort().clone()), number.clone()),
            &template,
            blame,
        );
        template
    }

    /// Bounded refinements: the chosen abstract refinements must meet each bound.
    fn require_bounds(&mut self, bounds: Vec<Bound>, blame: &Blame) {
        for bound in bounds {
            self.scope(|this| {
                let mut context = Substitution::default();
                for (variable, ty) in &bound.context {
                    let value = this.declare(&variable.name, &ty.substitute(&context));
                    context.insert(variable.clone(), value.term);
                }
                let [left, right] = [&bound.left, &bound.right].map(|ty| ty.substitute(&context));
                this.compare(&left, &right, Variance::COVARIANT, blame);
            });
        }
    }
}

/// The type of the elements of the one container that all values of the variable come from, as in
/// `map f xs`. It is the best choice, and needs no unknown.
fn only_source(
    db: &dyn Db,
    module: SourceFile,
    parameters: &[&RefinementType],
    arguments: &[Argument],
    result: &RefinementType,
    variable: &TypeVariable,
) -> Option<RefinementType> {
    let variance_in = |ty: &RefinementType| spec::variance_in(db, module, ty, variable, &|_| true);
    let mut givers =
        parameters.iter().zip(arguments).filter(|(parameter, _)| variance_in(parameter).positive);
    let (parameter, argument) = givers.next().filter(|_| {
        givers.next().is_none()
            && !spec::variance_in(db, module, result, variable, &|_| false).negative
    })?;
    let (mut pattern, mut actual) = (*parameter, &argument.as_total()?.ty);
    while let (
        Shape::Data { arguments: patterns, .. } | Shape::Variable { arguments: patterns, .. },
        Shape::Data { constructor, arguments: parts, .. },
    ) = (pattern.shape(), actual.shape())
        && !patterns.is_empty()
    {
        let mut holders = patterns
            .iter()
            .rev()
            .zip(parts.iter().enumerate().rev())
            .filter(|(part, _)| count(part, variable) > 0);
        let (inner, (position, part)) = holders.next().filter(|_| holders.next().is_none())?;
        // The refinement of a tuple's component may be in its dependency on the others, so the
        // component's type alone would be too weak.
        let is_independent_part = compared_at(db, module, *constructor, position)
            == Variance::COVARIANT
            && !matches!(constructor.builtin(db), Some(hir::BuiltinType::Tuple(_)))
            && !part.mentions(actual.value());
        (pattern, actual) = is_independent_part.then_some((inner, part))?;
    }
    let is_element = !std::ptr::eq(pattern, *parameter)
        && matches!(pattern.shape(), Shape::Variable { variable: found, arguments } if found == variable && arguments.is_empty());
    is_element.then(|| actual.clone())
}

/// Solves the variables that stand in invariant positions of `pattern`, as `a` does in `IORef a`.
/// Each must equal what `target` has there, so an unknown would only add a cycle of constraints.
fn match_invariant_parts(
    db: &dyn Db,
    module: SourceFile,
    pattern: &RefinementType,
    target: &RefinementType,
    is_invariant: bool,
    found: &mut FxHashMap<TypeVariable, RefinementType>,
) {
    match (pattern.shape(), target.shape()) {
        (Shape::Variable { variable, arguments }, _)
            if is_invariant && arguments.is_empty() && pattern.conjuncts().is_empty() =>
        {
            found.entry(variable.clone()).or_insert_with(|| target.clone());
        }
        (
            Shape::Data { constructor, arguments, .. },
            Shape::Data { constructor: same, arguments: others, .. },
        ) if constructor == same => {
            for (position, (pattern, target)) in arguments.iter().zip(others).enumerate() {
                let variance = compared_at(db, module, *constructor, position);
                if variance != Variance::UNUSED {
                    let is_invariant = is_invariant || variance == Variance::INVARIANT;
                    match_invariant_parts(db, module, pattern, target, is_invariant, found);
                }
            }
        }
        _ => {}
    }
}

/// Whether the type's inner refinements can be proved from facts about the term alone. That is so
/// for a tuple, through its selectors, but not for the elements of a container.
fn is_seen_whole(db: &dyn Db, ty: &RefinementType) -> bool {
    match ty.shape() {
        Shape::Data { constructor, .. } => {
            matches!(constructor.builtin(db), Some(hir::BuiltinType::Tuple(_)))
        }
        _ => true,
    }
}

/// The first `count` parameters, as far as there are any, and what is left.
fn split_call(ty: &RefinementType, count: usize) -> (Vec<&RefinementType>, &RefinementType) {
    let (mut parameters, mut rest) = (Vec::new(), ty);
    while let Shape::Function { parameter, result, .. } = rest.shape()
        && parameters.len() < count
    {
        parameters.push(parameter);
        rest = result;
    }
    (parameters, rest)
}

fn count(ty: &RefinementType, sought: &TypeVariable) -> usize {
    let is_here = matches!(ty.shape(), Shape::Variable { variable, .. } if variable == sought);
    usize::from(is_here) + ty.shape().children().map(|child| count(child, sought)).sum::<usize>()
}

/// A bound as a quantified hypothesis about the abstract refinements. If a premise has inner
/// refinements, as `[Pos]` has, the result is `true`: a formula would drop them, and so be stronger
/// than the bound.
fn as_axiom(db: &dyn Db, module: SourceFile, bound: &Bound) -> Term {
    let premises = || bound.context.iter().map(|(_, ty)| ty).chain([&bound.left]);
    if premises().any(|ty| !ty.shape().children().all(RefinementType::is_trivial)) {
        return Term::bool(true);
    }
    let value = logic::Variable::new("v", u32::MAX);
    let all =
        bound.context.iter().map(|(variable, ty)| (variable, ty)).chain([(&value, &bound.left)]);
    let holds = |variable: &logic::Variable, ty: &RefinementType| {
        ty.open(&Term::variable(variable.clone(), ty.sort().clone())).refinement()
    };
    let premise = Term::and(all.clone().map(|(variable, ty)| holds(variable, ty)));
    // An abstract refinement can be taken to hold of no other values than the program's.
    let is_tested = |term: &Term| {
        premise.conjuncts().iter().any(|conjunct| {
            matches!(conjunct.as_apply(), Some((Operator::Predicate(_), operands)) if operands.contains(term))
        })
    };
    let is_defined = |term: &Term| {
        let mut equations = premise.conjuncts().iter().filter_map(Term::as_equality);
        equations.any(|(left, right)| left == term && is_finite_set(right))
    };
    // A caller proves it of the values that programs have, which meet the invariants of their types.
    // They may be few: `x::a |- a <: {v:a | v = x}` holds at `()`, and is false of the solver's `a`.
    let is_a_value = |variable: &logic::Variable, ty: &RefinementType| {
        let invariants =
            spec::invariants_at(db, module, ty).into_iter().map(|(ty, _)| holds(variable, &ty));
        let term = Term::variable(variable.clone(), ty.sort().clone());
        let range = spec::range_of(&term).or_else(|| spec::machine_range(db, module, ty, &term));
        let is_built = (!ty.sort().is_number()).then(|| spec::is_value_of(db, module, ty, &term));
        let exists = (ty.sort().has_variables() && !is_tested(&term) && !is_defined(&term))
            .then(|| term.is_well_formed());
        Term::and(
            invariants.chain(range).chain(is_built).chain(exists).chain([holds(variable, ty)]),
        )
    };
    let rule = Term::and(all.clone().map(|(variable, ty)| is_a_value(variable, ty)))
        .implies(&holds(&value, &bound.right));
    if rule.has_unknowns() {
        return Term::bool(true);
    }
    all.rfold(rule, |rule, (variable, ty)| Term::forall(variable, ty.sort().clone(), &rule))
}

/// Whether the term joins and cuts sets such as `elems xs`, so that a program can have it too.
/// Such a set needs no guard, under which z3 would seldom find a model.
fn is_finite_set(term: &Term) -> bool {
    let is_set = |term: &Term| *term.sort().head() == logic::Head::Set;
    use Operator::{Call, SetDifference, SetEmpty, SetIntersection, SetUnion};
    match term.as_apply() {
        Some((SetEmpty | SetUnion | SetIntersection | SetDifference, operands)) => {
            operands.iter().all(is_finite_set)
        }
        Some((Call(_), _)) => is_set(term) && !term.free_variables().iter().any(is_set),
        _ => false,
    }
}

/// Whether the variable stands where a type has no place for its refinement, as under a family.
fn is_erased_in(ty: &RefinementType, variable: &TypeVariable) -> bool {
    match ty.shape() {
        Shape::Opaque(ty) => ty.free_variables().contains(variable),
        shape => shape.children().any(|child| is_erased_in(child, variable)),
    }
}

/// Equality of functions is about every argument, so it would not follow from a narrower domain.
fn equates_functions_of(ty: &RefinementType, variable: &TypeVariable) -> bool {
    let (variable, mut found) = (spec::sort_variable(variable), false);
    ty.for_each_term(&mut |term| {
        if let Some((left, _)) =
            term.as_equality().filter(|(left, _)| left.sort().as_function().is_some())
        {
            left.sort().walk(&mut |part| found |= part.as_variable() == Some(&variable));
        }
    });
    found
}
