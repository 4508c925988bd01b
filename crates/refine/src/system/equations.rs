//! The equations that no annotation asks for: those of the Prelude and of local functions, and those
//! that lead from a method to its instance.
//!
//! What a call means depends on the instances at its sorts. So each equation is made for the very
//! sorts at which a unit can reach its function, and only in a module that reflects.

use hir::{Db, KnownClass, SourceFile, ValueId, ValueKind};
use indexmap::IndexSet;
use limits::effort;
use logic::{
    Axiom, Callee, Definition, Head, Operator, Sort, SortSubstitution, Substitution, Term, Theory,
    Unfolding, Variable,
};
use spec::{Fidelity, LogicItem, Role};
use types::Type;

use crate::termination::{domain, ends_everywhere, is_circular_default, local_equation};

/// The library's `sumByCases` gives the equations of `sum`, whose own code keeps an accumulator.
const BY_CASES: &str = "ByCases";

/// Adds the equations of all that the terms can unfold to, and returns their sides.
pub(crate) fn add_equations<'a>(
    db: &dyn Db,
    module: SourceFile,
    terms: impl Iterator<Item = &'a Term>,
    theory: &mut Theory,
) -> Vec<Term> {
    let is_local = |name| matches!(spec::item_of(db, module, name), Some(LogicItem::Local(..)));
    if !spec::reflects(db, module) && !theory.functions.keys().any(is_local) {
        return Vec::new();
    }
    let (mut reached, mut sides) = (IndexSet::new(), Vec::new());
    terms.for_each(|term| add_callees(term, &mut reached));
    for next in 0..effort::EQUATIONS {
        let Some(callee) = reached.get_index(next).cloned() else { break };
        let Unfolded { equation, callees } = unfolded(db, module, callee.clone());
        reached.extend(callees.iter().cloned());
        if let Some(equation) = equation {
            sides.extend([equation.call.clone(), equation.body.clone()]);
            theory.equations.entry(callee.name).or_default().push(equation.clone());
        }
    }
    sides
}

/// Whether a call of the function may be unfolded, by its definition or by an equation from here.
pub(crate) fn can_unfold(db: &dyn Db, module: SourceFile, callee: &Callee) -> bool {
    unfolded(db, module, callee.clone()).equation.is_some()
        || spec::function(db, module, &callee.name)
            .is_some_and(|function| matches!(function.definition, Definition::Reflected(_)))
}

fn add_callees(term: &Term, found: &mut IndexSet<Callee>) {
    term.walk(&mut |part| {
        if let Some((Operator::Call(callee), _)) = part.as_apply() {
            found.insert(callee.clone());
        }
        true
    });
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Unfolded {
    equation: Option<Unfolding>,
    /// What that equation, or the function's own definition and postconditions, may call.
    callees: Vec<Callee>,
}

#[salsa::tracked]
fn unfolded(db: &dyn Db, module: SourceFile, callee: Callee) -> Unfolded {
    let Some(function) = spec::function(db, module, &callee.name) else {
        return Unfolded::default();
    };
    let (mut equation, mut callees) = (None, IndexSet::new());
    let mut follow = |call: &Term, term: &Term| {
        instance(call, &callee)
            .into_iter()
            .for_each(|at| add_callees(&at.apply(term), &mut callees));
    };
    match &function.definition {
        Definition::Inline(unfolding) | Definition::Reflected(unfolding) => {
            follow(&unfolding.call, &unfolding.body)
        }
        Definition::Measure(axioms) => {
            axioms.iter().for_each(|axiom| follow(&axiom.call, &axiom.fact))
        }
        Definition::Uninterpreted => equation = equation_at(db, module, &callee, &function),
    }
    function.postconditions.iter().for_each(|Axiom { call, fact }| follow(call, fact));
    equation.iter().for_each(|equation| add_callees(&equation.body, &mut callees));
    Unfolded { equation, callees: callees.into_iter().collect() }
}

/// What takes the sorts of a general call to those of the callee.
fn instance(general: &Term, callee: &Callee) -> Option<Substitution> {
    let (mut found, (declared, _)) = (SortSubstitution::default(), general.as_call()?);
    let mut pairs = declared.sorts.iter().zip(&callee.sorts);
    (declared.sorts.len() == callee.sorts.len()
        && pairs.all(|(general, sort)| general.matches(sort, &mut found)))
    .then(|| Substitution::of_sorts(found))
}

fn equation_at(
    db: &dyn Db,
    module: SourceFile,
    callee: &Callee,
    function: &logic::Function,
) -> Option<Unfolding> {
    let types = || -> Option<Vec<Type>> {
        callee.sorts.iter().map(|sort| spec::type_of_sort(db, module, sort)).collect()
    };
    let parameters = function.sort_parameters.iter().cloned();
    let at: SortSubstitution = parameters.zip(callee.sorts.iter().cloned()).collect();
    let operands = (0..)
        .zip(&function.parameters)
        .map(|(index, sort)| Term::variable(Variable::new("", index), sort.substitute(&at)));
    let call = Term::call(callee.clone(), operands.collect(), function.result.substitute(&at));
    let body = match spec::item_of(db, module, &callee.name)? {
        LogicItem::Local(owner, local) => {
            local_equation(db, owner, local).as_ref()?.instantiate(&call)?
        }
        LogicItem::Value(method) if matches!(method.kind(db), ValueKind::Method(_)) => {
            let types = types()?;
            let (code, _) = types::implementation(db, module, method, &types)?;
            by_cases(db, module, code, &call).or_else(|| {
                let code = dispatch(db, module, method, callee, &types)?;
                call.children().iter().try_fold(code, |code, operand| code.invoke(operand))
            })?
        }
        LogicItem::Value(value) if spec::is_reflected_on_demand(db, module, value) => {
            let is_overloaded = !types::value_type(db, value).split_forall().1.is_empty();
            if is_overloaded && departs(db, module, value, &types()?) {
                return None;
            }
            by_cases(db, module, value, &call)
                .or_else(|| library_equation(db, value)?.instantiate(&call))?
        }
        _ => return None,
    };
    (body.sort() == call.sort()).then_some(Unfolding { call, body })
}

fn library_equation(db: &dyn Db, value: ValueId) -> Option<Unfolding> {
    let Unfolding { call, mut body } =
        spec::lifted_code(db, LogicItem::Value(value), Fidelity::Exact)?.clone();
    if !ends_everywhere(db, value) {
        body = Term::if_then_else(domain(db, value, &call, &body), body, call.clone());
    }
    Some(Unfolding { call, body })
}

/// The body of `sumByCases` at the operands of a call of `sum`, and likewise for each library
/// function `value` that has such a twin.
fn by_cases(db: &dyn Db, module: SourceFile, value: ValueId, call: &Term) -> Option<Term> {
    let home = Some(value.file(db)).filter(|home| home.is_trusted(db))?;
    let is_named = |other: &&ValueId| other.name(db).strip_suffix(BY_CASES) == Some(value.name(db));
    let code = *hir::values(db, home).iter().find(is_named)?;
    let cases = spec::lifted_code(db, LogicItem::Value(code), Fidelity::Exact)?;
    let mut operands = cases.call.children().iter().zip(call.children());
    let mut found = Substitution::default();
    (spec::reflects(db, module)
        && operands.all(|(parameter, operand)| found.match_term(parameter, operand)))
    .then(|| found.apply(&cases.body))
}

/// The code that the method is at these types, with no operands yet, if the logic can see into it.
fn dispatch(
    db: &dyn Db,
    module: SourceFile,
    method: ValueId,
    callee: &Callee,
    types: &[Type],
) -> Option<Term> {
    let ValueKind::Method(class) = method.kind(db) else { return None };
    let head = types.get(..types::class_info(db, class).parameters.len())?;
    let (instance, _) = types::find_instance(db, module, class, head)?;
    let (code, code_types) = types::implementation(db, module, method, types)?;
    // The symbol of a library method is shared by the types of one sort, such as `Int` and
    // `Integer`, so it identifies an instance only at a data type or a function.
    let identifies_type = |sort: &Sort| matches!(sort.head(), Head::Named(_) | Head::Function);
    let is_library_code = spec::is_reflected_on_demand(db, module, code)
        && callee.sorts[..head.len()].iter().all(identifies_type);
    let is_sound = (is_library_code || spec::is_lifted(db, module, code))
        && !KnownClass::Enum.is(db, class)
        && spec::role(db, module, method) != Some(Role::Defined)
        && !spec::has_concrete_context(db, module, class)
        && !departs(db, module, code, &code_types)
        && !(matches!(code.kind(db), ValueKind::DefaultMethod(_))
            && is_circular_default(db, instance, code));
    is_sound.then(|| spec::call(db, module, code, &code_types))
}

/// Lifted code reads `==` as equality and `+` as addition. So `elem` has no equation at a type whose
/// `Eq` is written by hand.
fn departs(db: &dyn Db, module: SourceFile, code: ValueId, types: &[Type]) -> bool {
    let constraints = spec::constraints_at(types::value_type(db, code), types);
    let has_instance = |constraint: &types::Predicate| match constraint {
        types::Predicate::Class(class, types) if types.iter().all(|ty| ty.as_data().is_some()) => {
            types::find_instance(db, module, *class, types).is_some()
        }
        _ => true,
    };
    !constraints.iter().all(has_instance)
        || !spec::dictionaries(db, module, &constraints)
            .is_ok_and(|all| all.iter().all(|dictionary| dictionary.is_modelled()))
}
