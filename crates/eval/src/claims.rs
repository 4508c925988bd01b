//! Experiments that are more than running one function against its own type.

use hir::{KnownType, Location, ValueId};
use logic::{Term, Variable};
use spec::{Conjunct, Invariant, RefinementType, Shape};
use types::Type;

use crate::account::given;
use crate::contract::Contracts;
use crate::machine::{Machine, Result};
use crate::model::Model;
use crate::run::{Aim, Fit, Outcome};
use crate::search::{Budget, Experiment, Found, Input, Search, Verdict};
use crate::typing::Types;

/// The steps for one run, and how many of the latest logged calls are tried.
const FUEL: u64 = 200_000;
const MOST_CALLS: usize = 32;
/// Above the variables of annotations.
const FIRST_PARAMETER: u32 = 1 << 27;

impl Machine<'_> {
    /// For a function whose precondition is inferred from its callers. Only the arguments that it
    /// gets from a caller are sure to meet it, so the caller is run to find some that fail.
    pub fn refute_from(
        &mut self,
        caller: &Experiment<'_>,
        ty: &RefinementType,
        budget: Budget,
    ) -> Verdict {
        self.watch(caller.aim);
        let verdict = self.try_from_caller(caller, ty, budget);
        verdict.unwrap_or_else(|stop| Verdict::Untestable(stop.reason()))
    }

    fn try_from_caller(
        &mut self,
        caller: &Experiment<'_>,
        ty: &RefinementType,
        budget: Budget,
    ) -> Result<Verdict> {
        let (outer, aim) = (self.subject_of(caller)?, caller.aim);
        let (model, generator) = self.prepare(caller, &outer);
        let mut search = Search::new(self, &outer, aim, budget);
        let (input, fit) = match search.find(&model, generator) {
            Found::Failure(input, fit) => (search.shrink(input, fit), fit),
            Found::Nothing(verdict) => return Ok(verdict),
        };
        let whole = match search.conclude(Found::Failure(input.clone(), fit)) {
            Verdict::Failed(whole) => whole,
            other => return Ok(other),
        };
        let function = aim.site().map(|site| site.function);
        self.watch.logged = function;
        self.run(&outer, aim, &input, FUEL);
        self.watch.logged = None;
        let mut calls = Vec::new();
        for (types, arguments) in
            std::mem::take(&mut self.watch.run.log).into_iter().rev().take(MOST_CALLS)
        {
            let subject = self.subject(function, ty, types)?;
            let read = |(value, parameter): (_, &crate::subject::Parameter)| {
                let sample = self.unobserved(|this| this.read(value, parameter.ty)).ok()?;
                self.is_writable(&sample, parameter.ty).then_some(sample)
            };
            let logged: Option<Input> =
                arguments.into_iter().zip(&subject.parameters).map(read).collect();
            calls.extend(logged.map(|logged| (subject, logged)));
        }
        let end = self.steps + budget.steps;
        for (subject, logged) in &calls {
            // A state, or what an action reads, is not among the logged arguments.
            let is_whole = logged.len() == subject.parameters.len();
            let budget = Budget { steps: end.saturating_sub(self.steps), ..budget };
            let generator = self.generator(ty, caller.model, function);
            let mut search = Search::new(self, subject, aim, budget);
            let input =
                if is_whole { Some(logged.clone()) } else { search.complete(logged, generator) };
            if let Some(input) = input
                && let Outcome::Failed(Fit::Exact | Fit::Akin, failure) =
                    self.run(subject, aim, &input, FUEL)
            {
                let mut own = self.describe(subject, &input, &failure);
                let given = given(&whole.inputs);
                own.account = format!("{}; `{}`{given} makes this call", own.account, whole.call);
                return Ok(Verdict::Failed(own));
            }
        }
        Ok(Verdict::Untestable("it fails only on arguments that cannot be written down"))
    }

    /// Looks for arguments on which a function's code differs from what `define` says that it is.
    pub fn refute_definition(
        &mut self,
        function: ValueId,
        origin: Location,
        budget: Budget,
    ) -> Verdict {
        let db = self.db;
        let variables = types::value_type(db, function).split_forall().0;
        let variables: Vec<_> = variables.iter().cloned().map(Type::variable).collect();
        let call = spec::call(db, self.module, function, &variables);
        let ty =
            equal_to(&spec::signature(db, self.module, function).ty, call, origin, FIRST_PARAMETER);
        self.refute(
            &Experiment { function, ty: &ty, aim: &Aim::Promise, model: Model::default() },
            budget,
        )
    }

    /// Looks for a value that the constructors allow, and that the invariant does not. It uses up
    /// the machine, which has to forget the invariants that it takes for granted.
    pub fn refute_invariant(mut self, invariant: &Invariant, budget: Budget) -> Verdict {
        let db = self.db;
        let ints = vec![
            RefinementType::trivial(db, &types::known_type(db, KnownType::Int));
            invariant.variables.len()
        ];
        let claimed = invariant.ty.instantiate(db, &invariant.variables, &ints);
        let identity =
            RefinementType::function(Variable::new("", 0), claimed.unrefined_shape(), claimed);
        self.contracts = Contracts::default();
        self.contracts.doubts_invariants = true;
        self.watch(&Aim::Promise);
        let generator = self.generator(&identity, Model::default(), []);
        match self.subject(None, &identity, Types::NONE) {
            Ok(subject) => {
                let mut search = Search::new(&mut self, &subject, &Aim::Promise, budget);
                let found = search.find(&[], generator);
                search.conclude(found)
            }
            Err(stop) => Verdict::Untestable(stop.reason()),
        }
    }
}

/// The type with its own precondition, and with `call` of its parameters as its result.
fn equal_to(ty: &RefinementType, call: Term, origin: Location, index: u32) -> RefinementType {
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Forall { body, .. } => *body = equal_to(body, call, origin, index),
        Shape::Function { binder, parameter, result } => {
            let name = match binder.name.as_str() {
                "" => format!("x{}", index - FIRST_PARAMETER + 1),
                name => name.to_owned(),
            };
            let own = Variable::new(name, index);
            let operand = Term::variable(own.clone(), parameter.sort().clone());
            let call = call.invoke(&operand).unwrap_or(call);
            *result = equal_to(&result.substitute_one(binder, &operand), call, origin, index + 1);
            *binder = own;
        }
        _ => {
            let plain = ty.unrefined_shape();
            let origin = Some(origin);
            return plain
                .with_conjuncts(vec![Conjunct { term: plain.value_term().equals(&call), origin }]);
        }
    }
    RefinementType::plain(ty.sort().clone(), shape)
}
