//! What generation yields for one unit.

use std::sync::Arc;

use hir::{Location, Problem, ValueId};
use logic::{
    Callee, Definition, ObligationId, Operator, Statement, Symbol, System, Term, Variable,
};
use rustc_hash::FxHashMap;
use spec::RefinementType;
use types::LocalId;

use crate::Obligation;

/// How many calls deep a temporary is spelled out.
const DESCRIPTION_DEPTH: usize = 3;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct UnitConstraints {
    pub system: Arc<System>,
    pub functions: Vec<Function>,
    pub obligations: Vec<Obligation>,
    pub problems: Vec<Problem>,
    /// What each member's proof rests on.
    pub warrants: Vec<(ValueId, crate::Warrant)>,
    /// The type of each local binder. It may mention unknowns and temporaries.
    pub locals: FxHashMap<(ValueId, LocalId), RefinementType>,
    /// Only [`inspect`](crate::inspect) makes them.
    pub observations: Option<Vec<Observation>>,
    pub(crate) descriptions: Descriptions,
}

/// What each temporary stands for, for showing only: the call that made it, then its names.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Descriptions(FxHashMap<Variable, Vec<Term>>);

impl Descriptions {
    pub(crate) fn insert(&mut self, temporary: Variable, description: Term) {
        self.0.entry(temporary).or_default().push(description);
    }

    pub(crate) fn get(&self, temporary: &Variable) -> Option<&Term> {
        self.0.get(temporary)?.last()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Function {
    pub value: ValueId,
    pub status: Status,
    /// What stands for its leading parameters in the system.
    pub parameters: Vec<Term>,
    /// Its type, with unknowns, if that is inferred from its callers.
    pub inferred: Option<RefinementType>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// It is verified if its obligations are proved.
    Checked,
    /// The author vouches for it. An assumed function still has to be safe to run.
    Trusted,
    /// It is, or rests on something, broken or unsupported.
    Unchecked,
}

impl UnitConstraints {
    pub fn obligation(&self, id: ObligationId) -> &Obligation {
        &self.obligations[id.0 as usize]
    }

    /// The declarations and hypotheses around a goal, outermost first.
    pub fn in_force_at(&self, goal: ObligationId) -> Option<Vec<&Statement>> {
        let mut path = Vec::new();
        descend(&self.system.constraints, goal, &mut path).then_some(path)
    }

    /// Whether the term is a call of a function that only PLE unfolds.
    pub fn calls_reflected(&self, term: &Term) -> bool {
        let function =
            term.as_call().and_then(|(callee, _)| self.system.theory.functions.get(&callee.name));
        function.is_some_and(|function| matches!(function.definition, Definition::Reflected(_)))
    }

    /// The call whose result a temporary is.
    pub fn call_behind(&self, temporary: &Variable) -> Option<&Term> {
        self.descriptions
            .0
            .get(temporary)?
            .iter()
            .find(|description| description.as_variable().is_none())
    }

    /// The term with temporaries spelled as the calls that made them. `None` if one has no spelling.
    pub fn describe(&self, term: &Term) -> Option<Term> {
        let is_temporary = |term: &Term| term.as_variable().is_some_and(Variable::is_anonymous);
        let mut described = term.clone();
        for _ in 0..=DESCRIPTION_DEPTH {
            if !described.free_variables().iter().any(is_temporary) {
                return Some(described.rewrite(&mut |part| self.as_field(&part).unwrap_or(part)));
            }
            described = described.rewrite(&mut |part| {
                part.as_variable()
                    .and_then(|temporary| self.descriptions.get(temporary))
                    .cloned()
                    .unwrap_or(part)
            });
        }
        None
    }

    /// A selection as a call of the record field, if the field has a name.
    fn as_field(&self, term: &Term) -> Option<Term> {
        let (Operator::Select(constructor, index), [record]) = term.as_apply()? else {
            return None;
        };
        let data = self.system.theory.data_type_of(record.sort())?;
        let field = data
            .constructors
            .iter()
            .find(|candidate| candidate.name == *constructor)?
            .fields
            .get(*index)?;
        let callee =
            Callee { name: Symbol::built_in(field.name.clone()?), sorts: Vec::new(), arity: 1 };
        Some(Term::call(callee, vec![record.clone()], term.sort().clone()))
    }
}

fn descend<'a>(block: &'a [Statement], goal: ObligationId, path: &mut Vec<&'a Statement>) -> bool {
    let length = path.len();
    for statement in block {
        match statement {
            Statement::Require(_, id) if *id == goal => return true,
            Statement::Scope(inner) if descend(inner, goal, path) => return true,
            Statement::Declare(..) | Statement::Assume(_) => path.push(statement),
            _ => {}
        }
    }
    path.truncate(length);
    false
}

/// An expression, once it has been synthesised or as it is about to be checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Observation {
    pub location: Location,
    /// What stands for it in the logic. Without one, `ty` is what it is checked against.
    pub term: Option<Term>,
    pub ty: RefinementType,
    /// A goal `false` with this id marks its place in the constraints. No obligation has the id.
    pub mark: ObligationId,
}
