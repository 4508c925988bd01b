//! Measures with the same equations, such as a project's own length and `len`. They are equal, by
//! induction on the value.

use std::sync::Arc;

use logic::{
    Axiom, Callee, Constructor, DataType, Definition, Function, Operator, Sort, SortSubstitution,
    Term, Theory, Variable,
};

use crate::inlining::inline;

pub(crate) fn add_twins(theory: &mut Theory) {
    let is_measure = |function: &&Arc<Function>| {
        matches!(function.definition, Definition::Measure(_)) && function.parameters.len() == 1
    };
    let measures: Vec<_> = theory.functions.values().filter(is_measure).cloned().collect();
    for (position, first) in measures.iter().enumerate() {
        let found = measures[..position].iter().find_map(|second| {
            equality(theory, first, second).or_else(|| equality(theory, second, first))
        });
        let Some((axiom, (callee, _))) =
            found.as_ref().and_then(|axiom| Some((axiom, axiom.call.as_call()?)))
        else {
            continue;
        };
        if let Some(function) = theory.functions.get_mut(&callee.name) {
            Arc::make_mut(function).postconditions.push(axiom.clone());
        }
    }
}

/// `specific x == general x`, if the two have the same equation at each constructor.
fn equality(theory: &Theory, specific: &Function, general: &Function) -> Option<Axiom> {
    let (parameter, mut instance) = (&specific.parameters[0], SortSubstitution::default());
    let data = theory.data_type_of(parameter)?;
    if !general.parameters[0].matches(parameter, &mut instance)
        || !general.result.matches(&specific.result, &mut instance)
    {
        return None;
    }
    let (left, right) =
        (callee(specific, &SortSubstitution::default()), callee(general, &instance));
    let call = |callee: &Callee, value: &Term| {
        Term::call(callee.clone(), vec![value.clone()], specific.result.clone())
    };
    let as_left = |term: Term| {
        term.rewrite(&mut |part| match part.as_call() {
            Some((callee, [value])) if *callee == right => call(&left, value),
            _ => part,
        })
    };
    let agree = |constructor: &Constructor| {
        let value = built(data, constructor, parameter);
        let first = result(specific, &call(&left, &value))?;
        let second = as_left(result(general, &call(&right, &value))?);
        Some(normal(theory, &first) == normal(theory, &second))
    };
    let value = Term::variable(Variable::new("", 0), parameter.clone());
    let (first, second) = (call(&left, &value), call(&right, &value));
    (data.constructors.iter().all(|constructor| agree(constructor) == Some(true)))
        .then(|| Axiom { fact: first.equals(&second), call: first })
}

fn callee(measure: &Function, instance: &SortSubstitution) -> Callee {
    let sort = |variable: &Variable| Sort::variable(variable.clone()).substitute(instance);
    let sorts = measure.sort_parameters.iter().map(sort).collect();
    Callee { name: measure.name.clone(), sorts, arity: 1 }
}

fn built(data: &DataType, constructor: &Constructor, sort: &Sort) -> Term {
    let sorts = data.field_sorts(constructor, sort).into_iter().zip(1..);
    let fields = sorts.map(|(sort, index)| Term::variable(Variable::new("", index), sort));
    Term::construct(constructor.name.clone(), fields.collect(), sort.clone())
}

/// The right side of the measure's equation for `call`, unless that has a condition.
fn result(measure: &Function, call: &Term) -> Option<Term> {
    let Definition::Measure(equations) = &measure.definition else { return None };
    let fact = equations.iter().find_map(|equation| equation.instantiate(call))?;
    fact.as_equality().filter(|(left, _)| *left == call).map(|(_, right)| right.clone())
}

/// Without inline calls, and with the operands of a sum in one order.
fn normal(theory: &Theory, term: &Term) -> Term {
    let inlined = inline(term, &|call| {
        let (Operator::Call(callee), _) = call.as_apply()? else { return None };
        match &theory.functions.get(&callee.name)?.definition {
            Definition::Inline(unfolding) => unfolding.instantiate(call),
            _ => None,
        }
    });
    inlined.rewrite(&mut |part| match part.as_apply() {
        Some((Operator::Add, [left, right])) if left.digest() > right.digest() => {
            Term::apply(Operator::Add, vec![right.clone(), left.clone()], part.sort().clone())
        }
        _ => part,
    })
}
