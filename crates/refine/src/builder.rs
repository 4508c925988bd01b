//! Assembles a unit's tree of constraints.

use logic::{Block, ObligationId, Sort, Statement, Term, Unknown, UnknownId, Variable};
use smol_str::SmolStr;

/// Variables made here are numbered from this index, clear of those that `spec` makes.
const FIRST_VARIABLE: u32 = 1 << 30;

pub(crate) struct Builder {
    current: Steps,
    slots: Vec<Steps>,
    variables: u32,
    unknowns: u32,
}

/// A stretch of constraints that is not yet placed in the tree.
#[derive(Default)]
pub(crate) struct Steps(Vec<Step>);

/// A place in the tree that can still be added to after later constraints are made.
#[derive(Clone, Copy)]
pub(crate) struct Slot(usize);

enum Step {
    Statement(Statement),
    Test(Term),
    Scope(Steps),
    Attempt(Steps),
    Slot(Slot),
}

impl Builder {
    pub(crate) fn new() -> Builder {
        Builder { current: Steps::default(), slots: Vec::new(), variables: 0, unknowns: 0 }
    }

    pub(crate) fn fresh_variable(&mut self, name: impl Into<SmolStr>) -> Variable {
        self.variables += 1;
        Variable::new(name, FIRST_VARIABLE + self.variables)
    }

    pub(crate) fn declare(&mut self, name: impl Into<SmolStr>, sort: &Sort) -> Term {
        let variable = self.fresh_variable(name);
        self.push(Statement::Declare(variable.clone(), sort.clone()));
        Term::variable(variable, sort.clone())
    }

    pub(crate) fn infer(&mut self, parameters: Vec<(Variable, Sort)>) -> UnknownId {
        let id = UnknownId(self.unknowns);
        self.unknowns += 1;
        self.push(Statement::Infer(Unknown { id, parameters }));
        id
    }

    pub(crate) fn assume(&mut self, fact: Term) {
        if !fact.is_true() {
            self.push(Statement::Assume(fact));
        }
    }

    pub(crate) fn flow(&mut self, unknown: Term) {
        self.push(Statement::Flow(unknown));
    }

    pub(crate) fn require(&mut self, goal: Term, obligation: ObligationId) {
        self.push(Statement::Require(goal, obligation));
    }

    /// A pattern or guard that may fail: what follows in this stretch runs only if it holds.
    pub(crate) fn test(&mut self, condition: Term) {
        if !condition.is_true() {
            self.current.0.push(Step::Test(condition));
        }
    }

    /// Adds steps whose variables and facts end with them.
    pub(crate) fn add_scope(&mut self, steps: Steps) {
        if steps.has_goals() {
            self.current.0.push(Step::Scope(steps));
        }
    }

    /// Adds steps whose variables stay in scope, and whose facts hold provided that the tests
    /// before them passed. So a failed guard tells the next clause why it failed, at linear cost.
    pub(crate) fn add_attempt(&mut self, steps: Steps) {
        self.current.0.push(Step::Attempt(steps));
    }

    /// Starts a new stretch. Hand the result to `end`.
    pub(crate) fn begin(&mut self) -> Steps {
        std::mem::take(&mut self.current)
    }

    pub(crate) fn end(&mut self, outer: Steps) -> Steps {
        std::mem::replace(&mut self.current, outer)
    }

    pub(crate) fn reserve(&mut self) -> Slot {
        let slot = Slot(self.slots.len());
        self.slots.push(Steps::default());
        self.current.0.push(Step::Slot(slot));
        slot
    }

    pub(crate) fn fill(&mut self, slot: Slot, steps: Steps) {
        self.slots[slot.0].0.extend(steps.0);
    }

    pub(crate) fn finish(mut self) -> Block {
        let (steps, mut block) = (self.begin(), Block::new());
        self.flatten(steps, None, &mut block);
        block
    }

    fn push(&mut self, statement: Statement) {
        self.current.0.push(Step::Statement(statement));
    }

    /// Inside an attempt, `guard` is the conjunction of the tests passed so far.
    fn flatten(&mut self, steps: Steps, mut guard: Option<Term>, block: &mut Block) {
        for step in steps.0 {
            match step {
                Step::Statement(statement) => block.push(guarded(statement, guard.as_ref())),
                Step::Test(condition) => match &mut guard {
                    Some(guard) => *guard = Term::and([guard.clone(), condition]),
                    None => block.push(Statement::Assume(condition)),
                },
                Step::Scope(steps) => {
                    let passed = guard.iter().filter(|guard| !guard.is_true());
                    let mut inner: Block = passed.cloned().map(Statement::Assume).collect();
                    self.flatten(steps, None, &mut inner);
                    block.push(Statement::Scope(inner));
                }
                Step::Attempt(steps) => {
                    self.flatten(steps, guard.clone().or(Some(Term::bool(true))), block);
                }
                Step::Slot(slot) => {
                    let steps = std::mem::take(&mut self.slots[slot.0]);
                    self.flatten(steps, guard.clone(), block);
                }
            }
        }
    }
}

fn guarded(statement: Statement, guard: Option<&Term>) -> Statement {
    let Some(guard) = guard.filter(|guard| !guard.is_true()) else { return statement };
    match statement {
        Statement::Declare(..) | Statement::Infer(_) => statement,
        Statement::Assume(fact) => Statement::Assume(guard.implies(&fact)),
        goal => Statement::Scope(vec![Statement::Assume(guard.clone()), goal]),
    }
}

impl Steps {
    pub(crate) fn append(&mut self, more: Steps) {
        self.0.extend(more.0);
    }

    /// The condition under which every test of this stretch passes.
    pub(crate) fn passes(&self) -> Term {
        Term::and(self.0.iter().filter_map(|step| match step {
            Step::Test(condition) => Some(condition.clone()),
            _ => None,
        }))
    }

    /// Whether `term` mentions a variable that this stretch declares.
    pub(crate) fn declares_part_of(&self, term: &Term) -> bool {
        self.0.iter().any(|step| match step {
            Step::Statement(Statement::Declare(variable, _)) => term.mentions(variable),
            Step::Attempt(steps) => steps.declares_part_of(term),
            _ => false,
        })
    }

    fn has_goals(&self) -> bool {
        self.0.iter().any(|step| match step {
            Step::Statement(statement) => {
                matches!(statement, Statement::Flow(_) | Statement::Require(..))
            }
            Step::Test(_) => false,
            Step::Scope(_) | Step::Slot(_) => true,
            Step::Attempt(steps) => steps.has_goals(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_attempt_guards_each_fact_by_the_tests_before_it() {
        let mut builder = Builder::new();
        let [p, q, r] = ["p", "q", "r"].map(|name| builder.declare(name, &Sort::bool()));
        let outer = builder.begin();
        builder.assume(p.clone());
        builder.test(q.clone());
        builder.assume(r.clone());
        let attempt = builder.end(outer);
        assert_eq!(attempt.passes(), q);
        builder.add_attempt(attempt);
        assert_eq!(builder.finish()[3..], [Statement::Assume(p), Statement::Assume(q.implies(&r))]);
    }
}
