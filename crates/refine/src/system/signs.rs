//! The signs of measures, where their equations show them with no annotation.

use std::sync::Arc;

use logic::{Axiom, Definition, Function, Operator, Sort, Term, Theory, Variable};

pub(crate) fn add_signs(theory: &mut Theory) {
    // A measure may rest on the bound of another, so this goes on while it finds any.
    while let Some((name, bound)) = theory
        .functions
        .values()
        .find_map(|function| Some((function.name.clone(), infer_bound(theory, function)?)))
    {
        if let Some(function) = theory.functions.get_mut(&name) {
            Arc::make_mut(function).postconditions.push(bound);
        }
    }
}

/// `measure x >= 0` or `>= 1`, if that follows by induction from the look of the equations.
fn infer_bound(theory: &Theory, measure: &Function) -> Option<Axiom> {
    let (Definition::Measure(equations), [parameter]) =
        (&measure.definition, &measure.parameters[..])
    else {
        return None;
    };
    let is_open = measure.result == Sort::int() && measure.postconditions.is_empty();
    let constructors = &theory.data_type_of(parameter).filter(|_| is_open)?.constructors;
    let body_for = |constructor: &logic::Constructor| {
        equations.iter().find_map(|equation| {
            let (left, body) = equation.fact.as_equality()?;
            let is_for = matches!(equation.call.children().first()?.as_apply()?, (Operator::Construct(name), _) if *name == constructor.name);
            (is_for && *left == equation.call && equation.call.children()[0].sort() == parameter).then_some(body)
        })
    };
    let bodies: Vec<&Term> = constructors.iter().map(body_for).collect::<Option<_>>()?;
    let holds = |bound: &u8| {
        bodies.iter().all(|body| {
            Signs { theory, measure, assumed: *bound, visited: 0 }.least(body) >= Some(*bound)
        })
    };
    let bound = [1, 0].into_iter().find(holds)?;
    let (callee, _) = equations.first()?.call.as_call()?;
    let call = Term::call(
        callee.clone(),
        vec![Term::variable(Variable::new("", 0), parameter.clone())],
        Sort::int(),
    );
    Some(Axiom { fact: call.relate(Operator::GreaterOrEqual, &Term::int(bound)), call })
}

struct Signs<'a> {
    theory: &'a Theory,
    measure: &'a Function,
    /// The bound of the measure at the fields.
    assumed: u8,
    visited: usize,
}

impl Signs<'_> {
    /// 1 if the term is positive, and 0 if it is not negative.
    fn least(&mut self, term: &Term) -> Option<u8> {
        self.visited += 1;
        (self.visited <= limits::effort::SIGN_TERMS).then_some(())?;
        if let Some(number) = term.as_int() {
            return (*number >= 0.into()).then(|| u8::from(*number > 0.into()));
        }
        match term.as_apply()? {
            (Operator::Add, [left, right]) => Some(self.least(left)?.max(self.least(right)?)),
            (Operator::Multiply, [left, right]) | (Operator::IfThenElse, [_, left, right]) => {
                Some(self.least(left)?.min(self.least(right)?))
            }
            (Operator::Call(callee), [field]) if callee.name == self.measure.name => {
                field.as_variable().map(|_| self.assumed)
            }
            (Operator::Call(callee), _) => {
                let function = self.theory.functions.get(&callee.name)?;
                if let Definition::Inline(unfolding) = &function.definition {
                    return self.least(&unfolding.instantiate(term)?);
                }
                let facts: Vec<_> = function
                    .postconditions
                    .iter()
                    .filter_map(|axiom| axiom.instantiate(term))
                    .collect();
                let bounds = facts.iter().flat_map(Term::conjuncts).filter_map(|fact| {
                    match fact.as_apply()? {
                        (Operator::GreaterOrEqual, [call, bound])
                            if call == term && bound.as_int().is_some() =>
                        {
                            self.least(bound)
                        }
                        _ => None,
                    }
                });
                bounds.max()
            }
            _ => None,
        }
    }
}
