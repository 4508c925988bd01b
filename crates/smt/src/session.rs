//! One unit's conversation with the solver: a stack of assumptions, and queries about it.

use std::ops::AddAssign;
use std::time::{Duration, Instant};

use ::limits::effort;
use indexmap::IndexSet;
use logic::{Digest, System, Term};
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::applications::{self, Applications};
use crate::encode::Encoder;
use crate::limits::Deadline;
use crate::pool::{Lease, retry};
use crate::reply::{self, Tree};
use crate::script::Script;
use crate::{Answer, Error, Limits, Pool, Result, dialect};

/// For a query that only makes a model easier to read.
const COSMETIC_QUERY_EFFORT: u32 = 300_000;
/// After the solver has given up on this many of those, models are read as they are. Otherwise the
/// errors of one function could use up its time.
const MOST_COSMETIC_GIVE_UPS: u32 = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Statistics {
    /// How often satisfiability was checked.
    pub queries: u64,
    /// The time spent waiting for the solver.
    pub time: Duration,
}

impl AddAssign for Statistics {
    fn add_assign(&mut self, other: Statistics) {
        self.queries += other.queries;
        self.time += other.time;
    }
}

/// Nothing is sent, and no process is taken from the pool, until an answer is needed. After an
/// error every query fails.
pub struct Session<'a> {
    pool: &'a Pool,
    deadline: Deadline,
    lease: Option<Lease<'a>>,
    failure: Option<Error>,
    statistics: Statistics,
    pub(crate) encoder: Encoder<'a>,
    script: Script,
    applications: Applications,
    /// The terms whose side facts are asserted in the open scopes.
    supported: IndexSet<Digest, FxBuildHasher>,
    scopes: Vec<Scope>,
    /// How many of the innermost scopes are open only to keep the last model readable.
    query_scopes: usize,
    has_model: bool,
    cosmetic_give_ups: u32,
    give_ups: usize,
    bytes_sent: usize,
    /// Whether [`Answer::Unknown`] would cost a proof, so that hard queries get more effort.
    pub is_decisive: bool,
}

/// What to go back to when a scope is closed.
struct Scope {
    supported: usize,
    applications: applications::Mark,
}

impl Pool {
    /// Runs `work` in a new session over the system's theory. If the solver fails, `work` is run
    /// once more, from the start and with another process.
    pub fn with_session<T>(
        &self,
        system: &System,
        limits: &Limits,
        mut work: impl FnMut(&mut Session<'_>) -> Result<T>,
    ) -> (Result<T>, Statistics) {
        let deadline = Deadline::start(limits);
        let mut statistics = Statistics::default();
        let result = retry(|| {
            let mut session = Session::new(self, system, deadline.clone());
            let result = work(&mut session);
            statistics += session.statistics();
            result
        });
        (result, statistics)
    }
}

impl<'a> Session<'a> {
    fn new(pool: &'a Pool, system: &'a System, deadline: Deadline) -> Session<'a> {
        let mut script = Script::default();
        script.push();
        Session {
            pool,
            deadline,
            lease: None,
            failure: None,
            statistics: Statistics::default(),
            encoder: Encoder::new(system, pool.kind(), pool.next_session_number()),
            script,
            applications: Applications::default(),
            supported: IndexSet::default(),
            scopes: Vec::new(),
            query_scopes: 0,
            has_model: false,
            cosmetic_give_ups: 0,
            give_ups: 0,
            bytes_sent: 0,
            is_decisive: true,
        }
    }

    pub fn push(&mut self) {
        self.forget_model();
        self.open_scope();
    }

    /// Forgets what was assumed since the matching [`Session::push`].
    pub fn pop(&mut self) {
        self.forget_model();
        self.close_scope();
    }

    /// Whatever the term mentions is declared on first use.
    pub fn assume(&mut self, formula: &Term) {
        self.forget_model();
        self.add_assumption(formula);
    }

    pub fn check(&mut self) -> Result<Answer> {
        self.check_assuming(&[])
    }

    /// Checks with further assumptions, which last for this query only.
    pub fn check_assuming(&mut self, formulas: &[Term]) -> Result<Answer> {
        self.forget_model();
        if !formulas.is_empty() {
            self.open_scope();
            self.query_scopes += 1;
            formulas.iter().for_each(|formula| self.add_assumption(formula));
        }
        let answer = self.check_within(self.effort())?;
        self.give_ups += usize::from(answer == Answer::Unknown && self.is_decidable());
        Ok(answer)
    }

    /// The limit on the next query, if it may be a hard one.
    fn effort(&self) -> Option<u32> {
        match (self.is_decidable(), self.is_decisive) {
            (true, true) => None,
            (true, false) => {
                (self.bytes_sent > effort::LONG_SESSION_BYTES).then_some(effort::LONG_SESSION_QUERY)
            }
            (false, false) => Some(effort::SIDE_QUERY),
            (false, true) if self.encoder.is_undecidable() => Some(effort::UNDECIDABLE_QUERY),
            (false, true) => Some(effort::COLLECTION_QUERY),
        }
    }

    /// Whether all terms so far are of theories that the solver decides in a time that fits their size.
    pub fn is_decidable(&self) -> bool {
        !self.encoder.is_undecidable() && !self.encoder.has_collections()
    }

    /// How many queries have reached their limit while the session was decidable.
    pub fn give_ups(&self) -> usize {
        self.give_ups
    }

    pub fn proves(&mut self, goal: &Term) -> Result<bool> {
        Ok(self.check_assuming(&[goal.negated()])? == Answer::Unsat)
    }

    /// The truth of each formula in the model of the last query, if that was [`Answer::Sat`] and
    /// the assumptions have not changed since. `None` where the model does not tell.
    pub fn evaluate(&mut self, formulas: &[Term]) -> Result<Vec<Option<bool>>> {
        self.poll()?;
        if !self.has_model || formulas.is_empty() {
            return Ok(vec![None; formulas.len()]);
        }
        let texts: Vec<_> = formulas.iter().map(|formula| self.encoder.formula(formula)).collect();
        let values = self.read(&texts)?;
        let truths = formulas.iter().zip(values);
        Ok(truths
            .map(|(term, value)| value.as_bool().filter(|_| self.is_supported(term)))
            .collect())
    }

    /// Fails once the session should stop. For long computations that ask no query.
    pub fn poll(&self) -> Result<()> {
        self.failure.clone().map_or_else(|| self.deadline.poll(), Err)
    }

    /// Whether any term so far used a set, a bag or a map.
    pub fn has_collections(&self) -> bool {
        self.encoder.has_collections()
    }

    pub fn statistics(&self) -> Statistics {
        self.statistics
    }

    pub(crate) fn has_model(&self) -> bool {
        self.has_model
    }

    /// Moves to a model in which `formula` holds too, if there is one. If not, there is no model
    /// until this succeeds again.
    pub(crate) fn narrow_model(&mut self, formula: &str) -> Result<bool> {
        if self.cosmetic_give_ups >= MOST_COSMETIC_GIVE_UPS {
            return Ok(false);
        }
        self.open_scope();
        self.script.assert(formula.into());
        let answer = self.check_within(Some(COSMETIC_QUERY_EFFORT))?;
        self.cosmetic_give_ups += u32::from(answer == Answer::Unknown);
        if answer == Answer::Sat {
            self.query_scopes += 1;
        } else {
            self.close_scope();
        }
        Ok(self.has_model)
    }

    /// Finds a model again, after a wish that could not be granted.
    pub(crate) fn restore_model(&mut self) -> Result<bool> {
        Ok(self.has_model || self.check_within(Some(COSMETIC_QUERY_EFFORT))? == Answer::Sat)
    }

    /// The values of expressions in the current model.
    pub(crate) fn read(&mut self, expressions: &[impl AsRef<str>]) -> Result<Vec<Tree>> {
        let abbreviations = &self.encoder.abbreviations;
        let list: Vec<String> =
            expressions.iter().map(|text| abbreviations.bind(text.as_ref())).collect();
        let command = format!("(get-value ({}))\n", list.join(" "));
        self.ask(&command, |reply| reply::values(reply, list.len()))
    }

    fn check_within(&mut self, effort: Option<u32>) -> Result<Answer> {
        self.has_model = false;
        self.poll()?;
        self.statistics.queries += 1;
        let limited = effort.map(|effort| dialect::limited_check(self.pool.kind(), effort));
        let answer = self.ask(limited.as_deref().unwrap_or("(check-sat)\n"), reply::answer)?;
        self.has_model = answer == Answer::Sat;
        Ok(answer)
    }

    fn ask<T>(&mut self, command: &str, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        self.poll()?;
        let start = Instant::now();
        let mut text = self.encoder.take_declarations();
        self.script.flush(&self.encoder.abbreviations, &mut text);
        text.push_str(command);
        self.bytes_sent += text.len();
        let result = self.exchange(text, parse);
        self.statistics.time += start.elapsed();
        self.failure = result.as_ref().err().cloned();
        result
    }

    fn exchange<T>(&mut self, text: String, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        let lease = match &mut self.lease {
            Some(lease) => lease,
            vacant => vacant.insert(self.pool.lease(&self.deadline)?),
        };
        lease.ask(text, self.script.sent_depth(), parse)
    }

    fn forget_model(&mut self) {
        self.has_model = false;
        for _ in 0..std::mem::take(&mut self.query_scopes) {
            self.close_scope();
        }
    }

    fn open_scope(&mut self) {
        self.link_applications();
        self.script.push();
        let applications = self.applications.mark();
        self.scopes.push(Scope { supported: self.supported.len(), applications });
    }

    fn close_scope(&mut self) {
        if let Some(scope) = self.scopes.pop() {
            self.script.pop();
            self.supported.truncate(scope.supported);
            self.applications.restore(scope.applications);
        }
    }

    fn add_assumption(&mut self, formula: &Term) {
        if !formula.is_true() {
            self.assert(formula);
            self.applications.record(formula);
            self.link_applications();
        }
    }

    fn link_applications(&mut self) {
        if self.encoder.has_function_values() {
            for equation in self.applications.new_equations() {
                self.assert(&equation);
            }
        }
    }

    fn assert(&mut self, formula: &Term) {
        let text = self.encoder.formula(formula);
        self.script.assert(text);
        let mut pending = vec![formula];
        while let Some(term) = pending.pop() {
            if let Some(facts) = self.encoder.side_facts(term)
                && self.supported.insert(term.digest())
            {
                facts.iter().for_each(|fact| self.script.assert(fact.clone()));
                pending.extend(term.children());
            }
        }
    }

    /// Whether the solver knew the side facts of this term. A model may break those it did not.
    fn is_supported(&self, term: &Term) -> bool {
        let mut seen = FxHashSet::default();
        let mut pending = vec![term];
        while let Some(term) = pending.pop() {
            if let Some(facts) = self.encoder.side_facts(term)
                && !self.supported.contains(&term.digest())
                && seen.insert(term.digest())
            {
                if !facts.is_empty() {
                    return false;
                }
                pending.extend(term.children());
            }
        }
        true
    }
}
