//! The sorts of a function of the logic, and helpers that build its calls.

use hir::{Db, ValueId, ValueKind};
use logic::{Callee, Sort, SortSubstitution, Symbol, Term, Variable};

use crate::sorts::{sort_of, sort_variable, variables_of};
use crate::symbols::value_symbol;

/// The sorts of a function of the logic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scheme {
    pub(crate) name: Symbol,
    pub(crate) variables: Vec<Variable>,
    pub(crate) parameters: Vec<Sort>,
    pub(crate) result: Sort,
}

impl Scheme {
    /// Polymorphic in every variable that its sorts mention.
    pub(crate) fn generalized(name: Symbol, parameters: Vec<Sort>, result: Sort) -> Scheme {
        Scheme {
            name,
            variables: variables_of(parameters.iter().chain([&result])),
            parameters,
            result,
        }
    }

    pub(crate) fn of_value(db: &dyn Db, value: ValueId) -> Scheme {
        let (variables, _, body) = types::value_type(db, value).split_forall();
        let (mut parameters, mut result) = (Vec::new(), sort_of(db, body));
        for _ in 0..arity(db, value) {
            let Some((parameter, rest)) = result.as_function() else { break };
            parameters.push(parameter.clone());
            result = rest.clone();
        }
        let variables = variables.iter().map(sort_variable).collect();
        Scheme { name: value_symbol(db, value), variables, parameters, result }
    }

    /// The function with no operands yet. Variables that `instance` lacks stay as they are.
    pub(crate) fn at(&self, instance: &SortSubstitution) -> Term {
        let sorts = self
            .variables
            .iter()
            .map(|variable| Sort::variable(variable.clone()).substitute(instance));
        let callee = Callee {
            name: self.name.clone(),
            sorts: sorts.collect(),
            arity: self.parameters.len(),
        };
        Term::call(
            callee,
            Vec::new(),
            function_sort(&self.parameters, &self.result).substitute(instance),
        )
    }

    /// A variable for each parameter.
    pub(crate) fn operands(&self) -> Vec<Term> {
        variables_for(&self.parameters, 0)
    }

    /// The call with these operands, at the function's own sort variables.
    pub(crate) fn call(&self, operands: &[Term]) -> Term {
        invoke_all(self.at(&SortSubstitution::default()), operands)
    }
}

pub(crate) fn function_sort(parameters: &[Sort], result: &Sort) -> Sort {
    parameters
        .iter()
        .rfold(result.clone(), |result, parameter| Sort::function(parameter.clone(), result))
}

/// Anonymous variables, numbered from `first`.
pub(crate) fn variables_for(sorts: &[Sort], first: u32) -> Vec<Term> {
    let variable =
        |(sort, index): (&Sort, u32)| Term::variable(Variable::new("", index), sort.clone());
    sorts.iter().zip(first..).map(variable).collect()
}

/// Applies a function to as many of the arguments as its sort has room for.
pub(crate) fn invoke_all(function: Term, arguments: &[Term]) -> Term {
    arguments
        .iter()
        .fold(function, |function, argument| function.invoke(argument).unwrap_or(function))
}

/// `\parameters -> body`, for parameters that are variables.
pub(crate) fn lambda_over(parameters: &[Term], body: Term) -> Term {
    parameters.iter().rfold(body, |body, parameter| match parameter.as_variable() {
        Some(variable) => Term::lambda(variable, parameter.sort().clone(), &body),
        None => body,
    })
}

/// How many operands a call has in the logic: one for each arrow, but only the record for a field.
pub fn arity(db: &dyn Db, value: ValueId) -> usize {
    let arrows = types::value_type(db, value).split_forall().2.split_function().0.len();
    if matches!(value.kind(db), ValueKind::Field(_)) { arrows.min(1) } else { arrows }
}
