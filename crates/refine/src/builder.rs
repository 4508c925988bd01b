//! Assembles a unit's tree of constraints.

use hir::ValueId;
use indexmap::IndexSet;
use logic::{Block, ObligationId, Sort, Statement, Term, Unknown, UnknownId, Variable};
use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;
use spec::RefinementType;

use crate::Warrant;

/// Variables made here are numbered from this index, clear of those that `spec` makes.
const FIRST_VARIABLE: u32 = 1 << 30;

pub(crate) struct Builder {
    current: Steps,
    /// The stretches that the current one is nested in, outermost first.
    enclosing: Vec<Steps>,
    slots: Vec<Steps>,
    variables: u32,
    unknowns: u32,
    /// The member whose constraints are being made.
    member: ValueId,
    cited: Citations,
    /// The sort variables and abstract refinements that stand for another on each run of their scope.
    hidden: FxHashSet<Variable>,
}

/// The warrants that each member has used.
pub(crate) type Citations = IndexSet<(ValueId, Warrant)>;

/// A stretch: a sequence of constraints in one scope, which is not yet placed in the tree.
#[derive(Default)]
pub(crate) struct Steps {
    steps: Vec<Step>,
    learned: Vec<Learned>,
    witnesses: Vec<Witness>,
    /// The variable for the result of each call.
    results: FxHashMap<CallKey, Term>,
}

/// A variable that stands for some element of a container, if the condition holds.
#[derive(Clone)]
pub(crate) struct Witness {
    pub(crate) container: Term,
    pub(crate) element: Term,
    pub(crate) condition: Term,
}

/// A function, the types that it is used at, and its arguments.
pub(crate) type CallKey = (Term, Vec<types::Type>, Vec<Term>);

/// A further type for a term, learned after it was bound: past `all (> 0) xs`, `xs` is a `[Pos]`.
pub(crate) struct Learned {
    pub(crate) term: Term,
    pub(crate) ty: RefinementType,
    /// Whether it stays known after the clause that learned it, whose tests may have failed.
    pub(crate) is_lasting: bool,
}

/// A place in the tree that can still be added to after later constraints are made.
#[derive(Clone, Copy)]
pub(crate) struct Slot(usize);

enum Step {
    /// A declaration or a goal. A hypothesis needs a warrant, and so has a step of its own.
    Statement(Statement),
    Hypothesis(Term, Warrant),
    Test(Term),
    /// A value is evaluated here, so what follows runs only under the condition that it returns.
    Force(Term),
    Scope(Steps),
    Attempt(Steps),
    Slot(Slot),
}

impl Builder {
    pub(crate) fn new(member: ValueId) -> Builder {
        let (current, enclosing, slots, cited, hidden) = Default::default();
        Builder { current, enclosing, slots, variables: 0, unknowns: 0, member, cited, hidden }
    }

    pub(crate) fn member(&self) -> ValueId {
        self.member
    }

    pub(crate) fn set_member(&mut self, member: ValueId) {
        self.member = member;
    }

    pub(crate) fn fresh_variable(&mut self, name: impl Into<SmolStr>) -> Variable {
        self.variables += 1;
        Variable::new(name, FIRST_VARIABLE + self.variables)
    }

    /// A fresh name for an abstract refinement that is known only in the current scope.
    pub(crate) fn hidden_predicate(&mut self, predicate: &Variable) -> Variable {
        let fresh = self.fresh_variable(predicate.name.clone());
        self.hide(fresh.clone());
        fresh
    }

    pub(crate) fn hide(&mut self, variable: Variable) {
        self.hidden.insert(variable);
    }

    pub(crate) fn hidden(&self) -> &FxHashSet<Variable> {
        &self.hidden
    }

    pub(crate) fn declare(&mut self, name: impl Into<SmolStr>, sort: &Sort) -> Term {
        let variable = self.fresh_variable(name);
        self.declare_variable(variable, sort)
    }

    pub(crate) fn declare_variable(&mut self, variable: Variable, sort: &Sort) -> Term {
        self.push(Statement::Declare(variable.clone(), sort.clone()));
        Term::variable(variable, sort.clone())
    }

    pub(crate) fn infer(&mut self, parameters: Vec<(Variable, Sort)>) -> UnknownId {
        let id = UnknownId(self.unknowns);
        self.unknowns += 1;
        self.push(Statement::Infer(Unknown { id, parameters }));
        id
    }

    /// The only way to make a hypothesis, apart from the path conditions of `test` and `force`.
    pub(crate) fn assume(&mut self, fact: Term, warrant: Warrant) {
        if !fact.is_true() {
            self.cite(warrant.clone());
            self.current.steps.push(Step::Hypothesis(fact, warrant));
        }
    }

    /// Notes a type of the term, for as long as the variables here are in scope.
    pub(crate) fn learn(&mut self, learned: Learned) {
        self.current.learned.push(learned);
    }

    pub(crate) fn learned(&self) -> impl Iterator<Item = &Learned> {
        self.enclosing.iter().chain([&self.current]).flat_map(|steps| &steps.learned)
    }

    pub(crate) fn add_witness(&mut self, witness: Witness) {
        self.current.witnesses.push(witness);
    }

    pub(crate) fn witnesses(&self) -> impl Iterator<Item = &Witness> {
        self.enclosing.iter().chain([&self.current]).flat_map(|steps| &steps.witnesses)
    }

    /// The result of an equal call that is in scope. If there is none, `result` is recorded for
    /// later calls.
    pub(crate) fn earlier_result(&mut self, call: CallKey, result: &Term) -> Option<Term> {
        let earlier = self
            .enclosing
            .iter()
            .chain([&self.current])
            .find_map(|steps| steps.results.get(&call))
            .cloned();
        if earlier.is_none() {
            self.current.results.insert(call, result.clone());
        }
        earlier
    }

    /// Records that the proof uses a type or a definition, whose facts are assumed later.
    pub(crate) fn cite(&mut self, warrant: Warrant) {
        if warrant.is_external() {
            self.cited.insert((self.member, warrant));
        }
    }

    pub(crate) fn force(&mut self, returns: Term) {
        if !returns.is_true() {
            self.current.steps.push(Step::Force(returns));
        }
    }

    /// Adds the steps of a value that may never be evaluated. The facts after a `Force` among them
    /// become conditional on that value returning. Returns the condition that all of them return.
    pub(crate) fn add_suspended(&mut self, mut steps: Steps) -> Term {
        if !steps.suspend() {
            self.current.append(steps);
            return Term::bool(true);
        }
        let returns = steps.passes();
        self.add_attempt(steps);
        returns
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
            self.current.steps.push(Step::Test(condition));
        }
    }

    /// Adds steps whose variables and facts end with them.
    pub(crate) fn add_scope(&mut self, steps: Steps) {
        if steps.has_goals() {
            self.current.steps.push(Step::Scope(steps));
        }
    }

    /// Adds steps whose variables stay in scope, and whose facts hold provided that the tests
    /// before them passed. So a failed guard tells the next clause why it failed, at linear cost.
    pub(crate) fn add_attempt(&mut self, mut steps: Steps) {
        self.current.results.extend(steps.results.drain());
        self.current.witnesses.append(&mut steps.witnesses);
        self.current.learned.extend(steps.learned.drain(..).filter(|learned| learned.is_lasting));
        self.current.steps.push(Step::Attempt(steps));
    }

    /// Starts a new stretch, which `end` returns.
    pub(crate) fn begin(&mut self) {
        self.enclosing.push(std::mem::take(&mut self.current));
    }

    pub(crate) fn end(&mut self) -> Steps {
        std::mem::replace(&mut self.current, self.enclosing.pop().unwrap_or_default())
    }

    pub(crate) fn current(&self) -> &Steps {
        &self.current
    }

    /// Sets the open stretches aside, for steps that go in a slot before them.
    pub(crate) fn leave(&mut self) -> Vec<Steps> {
        self.begin();
        std::mem::take(&mut self.enclosing)
    }

    /// Gives the steps that were made since `leave`.
    pub(crate) fn come_back(&mut self, open: Vec<Steps>) -> Steps {
        self.enclosing = open;
        self.end()
    }

    pub(crate) fn reserve(&mut self) -> Slot {
        let slot = Slot(self.slots.len());
        self.slots.push(Steps::default());
        self.current.steps.push(Step::Slot(slot));
        slot
    }

    pub(crate) fn fill(&mut self, slot: Slot, steps: Steps) {
        self.slots[slot.0].steps.extend(steps.steps);
    }

    /// Leaves out the hypotheses whose warrants are not admitted.
    pub(crate) fn finish(&mut self, admits: &dyn Fn(&Warrant) -> bool) -> (Block, Citations) {
        let (steps, mut block) = (self.end(), Block::new());
        self.flatten(steps, None, admits, &mut block);
        (block, std::mem::take(&mut self.cited))
    }

    fn push(&mut self, statement: Statement) {
        self.current.steps.push(Step::Statement(statement));
    }

    /// Inside an attempt, `guard` is the conjunction of the tests passed so far.
    fn flatten(
        &mut self,
        steps: Steps,
        mut guard: Option<Term>,
        admits: &dyn Fn(&Warrant) -> bool,
        block: &mut Block,
    ) {
        for step in steps.steps {
            match step {
                Step::Statement(statement) => block.push(guarded(statement, guard.as_ref())),
                Step::Hypothesis(_, warrant) if !admits(&warrant) => {}
                Step::Hypothesis(fact, _) | Step::Force(fact) => {
                    block.push(guarded(Statement::Assume(fact), guard.as_ref()));
                }
                Step::Test(condition) => match &mut guard {
                    Some(guard) => *guard = Term::and([guard.clone(), condition]),
                    None => block.push(Statement::Assume(condition)),
                },
                Step::Scope(steps) => {
                    let passed = guard.iter().filter(|guard| !guard.is_true());
                    let mut inner: Block = passed.cloned().map(Statement::Assume).collect();
                    self.flatten(steps, None, admits, &mut inner);
                    block.push(Statement::Scope(inner));
                }
                Step::Attempt(steps) => {
                    self.flatten(steps, guard.clone().or(Some(Term::bool(true))), admits, block);
                }
                Step::Slot(slot) => {
                    let steps = std::mem::take(&mut self.slots[slot.0]);
                    self.flatten(steps, guard.clone(), admits, block);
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
    pub(crate) fn append(&mut self, mut more: Steps) {
        self.steps.extend(more.steps);
        self.learned.extend(more.learned);
        self.witnesses.extend(more.witnesses);
        if more.results.len() <= self.results.len() {
            return self.results.extend(more.results);
        }
        // In `a ++ b ++ c`, each call is appended to the one around it. Moving the larger map every
        // time would be quadratic.
        for (call, result) in self.results.drain() {
            more.results.entry(call).or_insert(result);
        }
        self.results = more.results;
    }

    /// Turns each `Force` into a `Test`, so that later facts are conditional. Whether there was
    /// one.
    fn suspend(&mut self) -> bool {
        self.steps.iter_mut().fold(false, |found, step| match step {
            Step::Force(returns) => {
                *step = Step::Test(returns.clone());
                true
            }
            Step::Attempt(steps) => steps.suspend() || found,
            _ => found,
        })
    }

    /// The condition under which every test of this stretch passes.
    pub(crate) fn passes(&self) -> Term {
        Term::and(self.steps.iter().filter_map(|step| match step {
            Step::Test(condition) => Some(condition.clone()),
            _ => None,
        }))
    }

    /// Whether `term` mentions a variable that this stretch declares.
    pub(crate) fn declares_part_of(&self, term: &Term) -> bool {
        self.steps.iter().any(|step| match step {
            Step::Statement(Statement::Declare(variable, _)) => term.mentions(variable),
            Step::Attempt(steps) => steps.declares_part_of(term),
            _ => false,
        })
    }

    fn has_goals(&self) -> bool {
        self.steps.iter().any(|step| match step {
            Step::Statement(statement) => {
                matches!(statement, Statement::Flow(_) | Statement::Require(..))
            }
            Step::Hypothesis(..) | Step::Test(_) | Step::Force(_) => false,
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
        let db = &hir::Database::default();
        let mut builder = Builder::new(hir::KnownValue::Const.id(db));
        let [p, q, r] = ["p", "q", "r"].map(|name| builder.declare(name, &Sort::bool()));
        builder.begin();
        builder.assume(p.clone(), Warrant::Law);
        builder.test(q.clone());
        builder.assume(r.clone(), Warrant::Law);
        let attempt = builder.end();
        assert_eq!(attempt.passes(), q);
        builder.add_attempt(attempt);
        assert_eq!(
            builder.finish(&|_| true).0[3..],
            [Statement::Assume(p), Statement::Assume(q.implies(&r))]
        );
    }
}
