//! Short ways to build terms and to ask about them.

use std::sync::{Arc, LazyLock};
use std::time::Duration;

use logic::{Constructor, DataType, Field, Head, Operator, Sort, Symbol, System, Term, Variable};
use smt::{Answer, Limits, Pool, PoolOptions, Session, Solver};

pub(crate) fn z3() -> Solver {
    Solver::discover(None).unwrap()
}

pub(crate) fn in_session<T>(
    system: &System,
    work: impl FnMut(&mut Session<'_>) -> smt::Result<T>,
) -> T {
    static POOL: LazyLock<Pool> = LazyLock::new(|| Pool::new(z3(), PoolOptions::default()));
    let limits = Limits { timeout: Some(Duration::from_secs(60)), ..Limits::default() };
    POOL.with_session(system, &limits, work).0.unwrap()
}

/// A system to ask questions about.
#[derive(Default)]
pub(crate) struct World(pub(crate) System);

impl World {
    /// Declares a data type whose one parameter is [`parameter`].
    pub(crate) fn with(mut self, name: &str, constructors: &[(&str, &[Sort])]) -> World {
        let constructors = constructors.iter().map(|(name, fields)| Constructor {
            name: symbol(name),
            fields: fields.iter().map(|sort| Field { name: None, sort: sort.clone() }).collect(),
        });
        let parameters = vec![Variable::new("a", 0)];
        let data =
            DataType { name: symbol(name), parameters, constructors: constructors.collect() };
        self.0.theory.data_types.insert(symbol(name), Arc::new(data));
        self
    }

    pub(crate) fn with_lists() -> World {
        World::default().with("List", &[("Nil", &[]), ("Cons", &[parameter(), list(&parameter())])])
    }

    #[track_caller]
    pub(crate) fn proves(&self, goal: &Term) {
        assert_eq!(self.negate(goal), Answer::Unsat, "{goal}");
    }

    /// The solver must find a model, and not merely give up.
    #[track_caller]
    pub(crate) fn refutes(&self, goal: &Term) {
        assert_eq!(self.negate(goal), Answer::Sat, "{goal}");
    }

    fn negate(&self, goal: &Term) -> Answer {
        in_session(&self.0, |session| session.check_assuming(&[goal.negated()]))
    }
}

pub(crate) fn symbol(name: &str) -> Symbol {
    Symbol::new("Test", name)
}

pub(crate) fn sort_variable(name: &str) -> Sort {
    Sort::variable(Variable::new(name, 0))
}

pub(crate) fn parameter() -> Sort {
    sort_variable("a")
}

pub(crate) fn named(name: &str, argument: &Sort) -> Sort {
    Sort::named(symbol(name), vec![argument.clone()])
}

pub(crate) fn list(element: &Sort) -> Sort {
    named("List", element)
}

pub(crate) fn map(key: &Sort, value: &Sort) -> Sort {
    Sort::new(Head::Map, vec![key.clone(), value.clone()])
}

pub(crate) fn variables<const N: usize>(names: [&str; N], sort: &Sort) -> [Term; N] {
    names.map(|name| Term::variable(Variable::new(name, 0), sort.clone()))
}

/// Applies an operator without simplifying, so that the solver does the work.
pub(crate) fn apply(operator: Operator, operands: &[&Term], sort: &Sort) -> Term {
    let operands = operands.iter().copied().cloned().collect();
    Term::new(logic::TermKind::Apply(operator, operands), sort.clone())
}

/// Applies an operator whose result has the sort of its first operand.
pub(crate) fn combine(operator: Operator, left: &Term, right: &Term) -> Term {
    apply(operator, &[left, right], left.sort())
}

pub(crate) fn build(constructor: &str, fields: &[&Term], sort: &Sort) -> Term {
    apply(Operator::Construct(symbol(constructor)), fields, sort)
}

pub(crate) fn field(constructor: &str, index: usize, value: &Term, sort: &Sort) -> Term {
    apply(Operator::Select(symbol(constructor), index), &[value], sort)
}
