//! Whether a type has a value.
//!
//! Code that does not return meets every refinement. If its type has a value, the logic can take
//! the code for that value, and nothing false follows. Otherwise its facts must wait until it is
//! forced. Every answer here errs towards "no".

use hir::{Db, KnownClass, KnownType, SourceFile, TypeId};
use limits::effort;
use logic::{Head, Operator, Term, Variable};
use types::{Predicate, Type, TypeVariable};

use crate::constructors::open_constructor;
use crate::invariant::invariants_at;
use crate::refinement::{PredicateArgument, RefinementType, Shape};
use crate::witness::{range_of, replaced, satisfiable};

/// A condition under which the type has a value. Its free type variables are taken to have values.
pub fn has_value(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> Term {
    Search { db, module, given: None, functors: None, entered: Vec::new(), tried: 0 }.condition(ty)
}

/// Whether a function's result has a value, whatever its arguments and its type variables are.
pub fn result_has_value(db: &dyn Db, module: SourceFile, function: &RefinementType) -> bool {
    let given = Some(Vec::new());
    Search { db, module, given, functors: None, entered: Vec::new(), tried: 0 }
        .condition(function)
        .is_true()
}

/// Like [`result_has_value`], for code that is known to throw or loop. `F a` and `f ()` may then stand
/// for an empty type, unless the context has a `pure` for `f`.
pub fn result_always_has_value(db: &dyn Db, module: SourceFile, function: &RefinementType) -> bool {
    let (given, functors) = (Some(Vec::new()), Some(Vec::new()));
    Search { db, module, given, functors, entered: Vec::new(), tried: 0 }
        .condition(function)
        .is_true()
}

/// The constructors that give a value of the type, if its outermost refinement is left aside. What
/// they say of their own results has been proved.
pub fn buildable_constructors(
    db: &dyn Db,
    module: SourceFile,
    ty: &RefinementType,
) -> Vec<hir::ConstructorId> {
    let Shape::Data { constructor, arguments, .. } = ty.shape() else { return Vec::new() };
    let data = types::data_info(db, *constructor);
    // The library builds `ST` on `IO`, which has a value at every result. `runST` would get at it.
    if arguments.len() < data.parameters.len()
        || !matches!(ty.sort().head(), Head::Named(_))
        || KnownType::St.is(db, *constructor)
    {
        return Vec::new();
    }
    let mut search =
        Search { db, module, given: None, functors: None, entered: Vec::new(), tried: 0 };
    let is_ordinary = |id| types::constructor_info(db, id).variables.len() == data.parameters.len();
    let ty = ty.with_conjuncts(Vec::new());
    data.constructors
        .iter()
        .copied()
        .filter(|id| is_ordinary(*id) && search.can_build(*id, &ty))
        .collect()
}

/// The type with each `using` that a value has to meet. An `invariant` is trusted of every value.
pub fn with_checked_invariants(
    db: &dyn Db,
    module: SourceFile,
    ty: &RefinementType,
) -> RefinementType {
    let mut invariants = invariants_at(db, module, ty);
    invariants.retain(|(_, source)| source.annotation.keyword(db) == hir::Keyword::Using);
    invariants.iter().fold(ty.clone(), |ty, (invariant, _)| ty.meet(invariant))
}

/// Whether the type refines its own tails, so that it may have endless values only.
pub fn may_be_stream(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> bool {
    let Shape::Data { predicates, .. } = ty.shape() else { return false };
    let is_about_tail = |body: &RefinementType| {
        body.sort() == ty.sort()
            && body.conjuncts().iter().any(|conjunct| conjunct.as_abstract(body.value()).is_none())
    };
    predicates.iter().any(|predicate| is_about_tail(&predicate.body))
        && !has_value(db, module, ty).is_true()
}

struct Search<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    /// The function's parameters so far, which are then the only inhabitants of type variables.
    /// `None` if type variables are taken to be inhabited.
    given: Option<Vec<(Variable, RefinementType)>>,
    /// The type variables that are known to be `Applicative`. `None` if each applied one is taken
    /// to be, and each stuck family to have a value.
    functors: Option<Vec<TypeVariable>>,
    /// The data types whose fields are being searched, each with its size.
    entered: Vec<(TypeId, usize)>,
    tried: usize,
}

impl Search<'_> {
    fn condition(&mut self, ty: &RefinementType) -> Term {
        let mut given = self.given.iter().flatten();
        if given
            .any(|(name, parameter)| parameter.erase() == ty.erase() && covers(name, parameter, ty))
            || self.is_given_by_call(ty)
        {
            return Term::bool(true);
        }
        let ty = &with_checked_invariants(self.db, self.module, ty);
        let (value, refinement) = (ty.value_term(), ty.refinement());
        if refinement.has_unknowns() {
            return Term::bool(false);
        }
        if refinement.is_true() {
            return Term::bool(self.shape_has_value(ty));
        }
        let is_flat = ty.shape().children().all(RefinementType::is_trivial);
        if let Some(length) = self.length_in(ty, &refinement) {
            let has_elements = self.has_elements(ty);
            let relation = if has_elements { Operator::GreaterOrEqual } else { Operator::Equal };
            return satisfiable(
                &Term::and([refinement, length.relate(relation, &Term::int(0))]),
                &length,
            );
        }
        match ty.shape() {
            Shape::Data { .. } if is_flat => {
                let range =
                    range_of(&value).or(crate::machine_range(self.db, self.module, ty, &value));
                satisfiable(&Term::and([refinement].into_iter().chain(range)), &value)
            }
            Shape::Variable { .. } if is_flat && self.given.is_none() => {
                satisfiable(&refinement, &value)
            }
            _ => Term::bool(false),
        }
    }

    /// Whether a parameter returns the type when it is called on values that there are. So a parser
    /// `forall r. (a -> r) -> (String -> r) -> r` can fail, whatever `a` is.
    fn is_given_by_call(&mut self, ty: &RefinementType) -> bool {
        let Some(all) = self.given.clone().filter(|_| ty.is_trivial()) else { return false };
        let (wanted, mut is_found) = (ty.erase(), false);
        for (position, (_, function)) in all.iter().enumerate() {
            let (parameters, result) = function.split_function();
            let is_candidate = !parameters.is_empty()
                && result.erase() == wanted
                && !has_context(function)
                && parameters.iter().all(|(_, parameter)| parameter.is_trivial());
            if is_found || !is_candidate || self.tried > effort::WITNESS_CONSTRUCTORS {
                continue;
            }
            self.tried += 1;
            // `r -> r` must not be asked for its own argument.
            self.given = Some([&all[..position], &all[position + 1..]].concat());
            is_found = parameters.iter().all(|(_, parameter)| self.is_evident(parameter));
        }
        self.given = Some(all);
        is_found
    }

    fn is_evident(&mut self, ty: &RefinementType) -> bool {
        self.condition(ty).is_true()
    }

    /// The length of a list whose refinement speaks of nothing else about it.
    fn length_in(&self, ty: &RefinementType, refinement: &Term) -> Option<Term> {
        let Shape::Data { constructor, .. } = ty.shape() else { return None };
        (constructor.builtin(self.db) == Some(hir::BuiltinType::List)).then_some(())?;
        let length = crate::size_of(self.db, self.module, &ty.value_term(), &ty.erase())?;
        (!replaced(refinement, &length, &Term::int(0)).mentions(ty.value())).then_some(length)
    }

    /// Whether there are lists of every length, by repeating one element.
    fn has_elements(&mut self, list: &RefinementType) -> bool {
        let Shape::Data { arguments, predicates, .. } = list.shape() else { return false };
        // NaN is not even `<=` itself.
        let is_exact = || !crate::has_machine_numbers(self.db, self.module);
        predicates
            .iter()
            .all(|relation| relation.body.is_trivial() || (is_reflexive(relation) && is_exact()))
            && arguments.iter().all(|element| self.is_evident(element))
    }

    fn shape_has_value(&mut self, ty: &RefinementType) -> bool {
        match ty.shape() {
            // Nothing can call `impossible :: {v:a | false} -> b`, so it needs no result.
            Shape::Function { parameter, .. } if parameter.refinement().is_false() => true,
            Shape::Function { binder, parameter, result } => {
                let outer = self.given.clone();
                if let Some(given) = &mut self.given {
                    given.push((binder.clone(), parameter.clone()));
                    let components = plain_components(self.db, parameter);
                    given.extend(components.map(|ty| (Variable::new("", 0), ty.clone())));
                }
                let has_result = self.is_evident(result);
                self.given = outer;
                has_result
            }
            Shape::Forall { variables, constraints, body, .. } => {
                let outer = (self.given.clone(), self.functors.clone());
                if !variables.is_empty() {
                    self.quantify(ty, variables);
                }
                if let Some(functors) = &mut self.functors {
                    functors.extend(applicative_variables(self.db, constraints));
                }
                let has_value = self.is_evident(body);
                (self.given, self.functors) = outer;
                has_value
            }
            Shape::Variable { variable, arguments } => {
                (self.given.is_none() || !arguments.is_empty())
                    && self.functors.as_ref().is_none_or(|functors| functors.contains(variable))
                    && arguments.iter().all(|argument| self.is_evident(argument))
            }
            // `F a` may reduce to an empty type. Only a function that is trusted to return one gives it a value.
            Shape::Opaque(stuck) => {
                (self.functors.is_none() && self.given.is_some())
                    || matches!(stuck.kind(), types::TypeKind::Literal(_))
            }
            Shape::Data { constructor, arguments, .. } => {
                self.data_has_value(*constructor, arguments, ty)
            }
        }
    }

    /// A quantified variable may stand for an empty type, so only a parameter inhabits it. The free
    /// variables of `whole` keep the values that they were taken to have.
    fn quantify(&mut self, whole: &RefinementType, variables: &[TypeVariable]) {
        if self.given.is_none() {
            let free = whole.erase().free_variables();
            let inhabitant = |free| (Variable::new("", 0), RefinementType::variable(free));
            self.given = Some(free.iter().cloned().map(inhabitant).collect());
            self.functors = Some(free.into_iter().collect());
        }
        let is_shadowed = |known: &RefinementType| {
            known.erase().free_variables().iter().any(|free| variables.contains(free))
        };
        self.given.iter_mut().for_each(|given| given.retain(|(_, known)| !is_shadowed(known)));
    }

    fn data_has_value(
        &mut self,
        id: TypeId,
        arguments: &[RefinementType],
        ty: &RefinementType,
    ) -> bool {
        let (db, data) = (self.db, types::data_info(self.db, id));
        match KnownType::of(db, id) {
            // `IO a` is inhabited for every `a`, by an action that throws. `ST s a` is not,
            // although the library builds it on `IO`.
            Some(KnownType::Io) => return true,
            Some(KnownType::St) => {
                return arguments.last().is_none_or(|result| self.is_evident(result));
            }
            Some(KnownType::Void) => return false,
            _ if arguments.len() < data.parameters.len() => return true,
            _ if self.has_pure_value(id, arguments) => return true,
            _ => {}
        }
        if data.constructors.is_empty() {
            // A covariant primitive is a container, which may be empty.
            let variances = crate::variances_of(db, self.module, id);
            let is_container =
                !variances.is_empty() && variances.iter().all(|variance| !variance.negative);
            // The project's types without constructors are taken to be abstract, not empty.
            let is_family =
                hir::type_declaration(db, id).definition == hir::TypeDefinition::DataFamily;
            return !is_family
                && ((is_container && id.file(db).is_built_in(db))
                    || arguments.iter().all(|argument| self.is_evident(argument)));
        }
        if self.entered.iter().any(|(outer, _)| *outer == id) && self.is_plain_stream(id, ty) {
            return true;
        }
        // A type may be entered again at a smaller size, as in a stack of `StateT`s. Only a repeat
        // that is no smaller counts as a cycle.
        let size = size_of_type(&ty.erase());
        let is_repeated =
            |&&(outer, outer_size): &&(TypeId, usize)| outer == id && outer_size <= size;
        if self.entered.iter().filter(is_repeated).count() > 1 {
            return false;
        }
        self.entered.push((id, size));
        let mut constructors = data.constructors.clone();
        constructors.sort_by_key(|id| types::constructor_info(db, *id).fields.len());
        let has_value = constructors.into_iter().any(|constructor| self.can_build(constructor, ty));
        self.entered.pop();
        has_value
    }

    /// Whether `pure` makes a value of an installed type, whose definition may be too deep to search.
    fn has_pure_value(&mut self, id: TypeId, arguments: &[RefinementType]) -> bool {
        let (db, module) = (self.db, self.module);
        let Some((result, others)) = arguments.split_last() else { return false };
        let functor = || Type::data(id, others.iter().map(RefinementType::erase).collect());
        id.file(db).is_installed(db)
            && others.iter().all(RefinementType::is_trivial)
            && !crate::has_own_invariant(db, module, id)
            && has_total_instance(
                db,
                module,
                Predicate::Class(KnownClass::Applicative.id(db), vec![functor()]),
            )
            && self.is_evident(result)
    }

    /// Whether the type has endless values only, and no size. Nothing is then proved by induction
    /// over it, so an endless value will do.
    fn is_plain_stream(&self, id: TypeId, ty: &RefinementType) -> bool {
        let (db, module) = (self.db, self.module);
        let has_unrefined_result = |id: &hir::ConstructorId| {
            crate::constructor_type(db, module, *id).ty.split_function().1.conjuncts().is_empty()
        };
        !crate::has_finite_values(db, id)
            && matches!(ty.shape(), Shape::Data { predicates, .. } if predicates.iter().all(|tail| tail.body.is_trivial()))
            && types::data_info(db, id).constructors.iter().all(has_unrefined_result)
            && crate::size_of(db, module, &ty.value_term(), &ty.erase()).is_none()
    }

    fn can_build(&mut self, constructor: hir::ConstructorId, ty: &RefinementType) -> bool {
        let info = types::constructor_info(self.db, constructor);
        self.tried += 1;
        let fits = || {
            ty.shape().children().all(RefinementType::is_trivial)
                && types::Substitution::default().match_type(
                    &info.variables,
                    &info.result,
                    &ty.erase(),
                )
        };
        if self.tried > effort::WITNESS_CONSTRUCTORS || (info.refines_result() && !fits()) {
            return false;
        }
        // The builder of a value may choose its existential types, so try `()`.
        let unit = |_| Some(RefinementType::trivial(self.db, &types::unit_type(self.db)));
        let opened =
            open_constructor(self.db, self.module, constructor, ty, &unit, &mut Clone::clone);
        let mut rest = &opened.ty;
        for _ in &info.fields {
            let Shape::Function { parameter, result, .. } = rest.shape() else { return false };
            if !self.is_evident(parameter) {
                return false;
            }
            rest = result;
        }
        opened.is_exact
    }
}

/// Whether instances meet the constraint, none of which is the project's, whose code may not return.
/// As elsewhere here, a type variable that is applied is taken for a monad.
fn has_total_instance(db: &dyn Db, module: SourceFile, constraint: Predicate) -> bool {
    use KnownClass::{Applicative, Functor, Monad};
    let (mut needed, mut next) = (indexmap::IndexSet::from([constraint]), 0);
    while let Some(constraint) = needed.get_index(next).cloned() {
        next += 1;
        let Predicate::Class(class, types) = constraint else { return false };
        if matches!(KnownClass::of(db, class), Some(Functor | Applicative | Monad))
            && types.iter().all(|ty| ty.as_variable().is_some())
        {
            continue;
        }
        let Some((id, arguments)) = types::find_instance(db, module, class, &types) else {
            return false;
        };
        if id.file(db).is_source(db) || limits::DICTIONARIES.check(next).is_err() {
            return false;
        }
        let context = &types::instance_info(db, id).context;
        needed.extend(context.iter().map(|premise| premise.substitute(&arguments)));
    }
    true
}

/// The type variables at the head of the context's `Applicative` types, such as `t` in `Monad (t m)`.
fn applicative_variables(db: &dyn Db, context: &[Predicate]) -> Vec<TypeVariable> {
    let mut found = Vec::new();
    for constraint in types::with_superclasses(db, context) {
        if let Predicate::Class(class, types) = constraint
            && KnownClass::Applicative.is(db, class)
            && let [functor] = &types[..]
        {
            let functor = RefinementType::trivial(db, functor);
            if let Shape::Variable { variable, .. } = functor.shape() {
                found.push(variable.clone());
            }
        }
    }
    found
}

/// Whether a call of the function needs more than arguments: a dictionary, an equality or a bound.
fn has_context(function: &RefinementType) -> bool {
    match function.shape() {
        Shape::Forall { constraints, bounds, body, .. } => {
            !constraints.is_empty() || !bounds.is_empty() || has_context(body)
        }
        Shape::Function { result, .. } => has_context(result),
        Shape::Data { .. } | Shape::Variable { .. } | Shape::Opaque(_) => false,
    }
}

/// The unrefined components of a tuple. So `randomR :: (a, a) -> g -> (a, g)` has an `a` to return.
fn plain_components<'t>(
    db: &dyn Db,
    ty: &'t RefinementType,
) -> impl Iterator<Item = &'t RefinementType> + use<'t> {
    let components = match ty.shape() {
        Shape::Data { constructor, arguments, .. }
            if matches!(constructor.builtin(db), Some(hir::BuiltinType::Tuple(_))) =>
        {
            &arguments[..]
        }
        _ => &[],
    };
    components.iter().filter(|component| component.is_trivial())
}

/// Whether the relation evidently holds of each value and itself, as `\x y -> x <= y` does.
fn is_reflexive(relation: &PredicateArgument) -> bool {
    use Operator::{Equal, GreaterOrEqual, LessOrEqual};
    let [(parameter, sort)] = &relation.parameters[..] else { return false };
    let claim = relation.body.open(&Term::variable(parameter.clone(), sort.clone())).refinement();
    let holds = |part: &Term| {
        part.is_true()
            || matches!(part.as_apply(), Some((Equal | LessOrEqual | GreaterOrEqual, [left, right])) if left == right)
    };
    relation.body.shape().children().all(RefinementType::is_trivial)
        && claim.conjuncts().iter().all(holds)
}

fn size_of_type(ty: &Type) -> usize {
    let mut size = 1;
    ty.kind().for_each_child(|child| size += size_of_type(child));
    size
}

/// Whether the variable, which has the first type, evidently has the second.
fn covers(name: &Variable, known: &RefinementType, wanted: &RefinementType) -> bool {
    let term = Term::variable(name.clone(), known.sort().clone());
    let (facts, goal) = (known.open(&term).refinement(), wanted.open(&term).refinement());
    let is_met = |part: &Term| {
        part.is_true()
            || facts.conjuncts().contains(part)
            || part.as_equality().is_some_and(|(left, right)| left == right)
    };
    let inside = |ty: &RefinementType| ty.open(&term).with_conjuncts(Vec::new());
    known.says_the_same(wanted)
        || (!name.is_anonymous()
            && goal.conjuncts().iter().all(is_met)
            && inside(known).says_the_same(&inside(wanted)))
        || (wanted.is_trivial() && known.shape().children().next().is_none())
}
