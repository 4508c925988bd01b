//! Finds the calls that walk an endless list, such as `[n ..]`, to its end.
//!
//! A proof of termination is about finite arguments, so it says nothing of these. The analysis is
//! Wadler's abstract interpretation of lists: a function is run on "some endless list" until its
//! result settles. One that may leave the list early, as `take` and `find` do, is trusted to.

use std::rc::Rc;

use hir::{BuiltinType, ConstructorId, Db, Location, SourceFile, ValueId};
use limits::Reached;
use rustc_hash::FxHashMap;
use types::{
    Binding, BindingGroup, Body, ExprId, ExprKind, Guard, LocalId, Match, PatternId, PatternKind,
    Type,
};

use super::Name;
use crate::calls::{Spine, implementation};
use crate::divergence::{forces, is_suspect, treatment};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Value {
    /// It is never evaluated to the end.
    Never,
    Endless,
    /// A top-level function that still lacks arguments.
    Partial(Rc<Call>),
    Other,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Call {
    owner: ValueId,
    callee: Name,
    types: Vec<Type>,
    arguments: Vec<Value>,
}

#[derive(Default)]
pub(crate) struct EndlessLists {
    /// The calls that do not return, as an argument of theirs has no end.
    pub(crate) exhausted: Vec<Location>,
    /// The first place that makes an endless list.
    pub(crate) first: Option<Location>,
}

pub(crate) fn endless_lists(db: &dyn Db, value: ValueId) -> Result<EndlessLists, Reached> {
    let mut walk = Walk {
        db,
        module: value.file(db),
        root: value,
        results: FxHashMap::default(),
        active: Vec::new(),
        calls: 0,
        found: EndlessLists::default(),
    };
    if let Some(body) = types::body(db, value).filter(|_| is_suspect(db, value)) {
        let mut scope = Scope {
            owner: value,
            body,
            types: Default::default(),
            values: FxHashMap::default(),
            functions: FxHashMap::default(),
        };
        walk.evaluate(&mut scope, body.root, &[])?;
    }
    Ok(walk.found)
}

struct Walk<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    root: ValueId,
    /// The results of the finished calls, and the current guess for those in progress.
    results: FxHashMap<Call, Value>,
    active: Vec<Call>,
    calls: usize,
    found: EndlessLists,
}

#[derive(Clone)]
struct Scope<'db> {
    owner: ValueId,
    body: &'db Body,
    types: types::Substitution,
    values: FxHashMap<LocalId, Value>,
    functions: FxHashMap<LocalId, ExprId>,
}

impl Value {
    /// What is true of both. `Never` is the least, since it stands for a recursive call at first.
    fn join(self, other: Value) -> Value {
        match (self, other) {
            (Value::Never, only) | (only, Value::Never) => only,
            (left, right) if left == right => left,
            _ => Value::Other,
        }
    }

    fn holds_endless(&self) -> bool {
        match self {
            Value::Partial(call) => call.arguments.iter().any(Value::holds_endless),
            value => *value == Value::Endless,
        }
    }

    fn depth(&self) -> usize {
        match self {
            Value::Partial(call) => 1 + call.arguments.iter().map(Value::depth).max().unwrap_or(0),
            _ => 0,
        }
    }
}

impl<'db> Walk<'db> {
    /// The expression applied to `arguments`.
    fn evaluate(
        &mut self,
        scope: &mut Scope<'db>,
        expr: ExprId,
        arguments: &[Value],
    ) -> Result<Value, Reached> {
        let body = scope.body;
        Ok(match &body[expr].kind {
            ExprKind::TypeLambda(_, inner) => self.evaluate(scope, *inner, arguments)?,
            ExprKind::Lambda(local, inner) => {
                scope.values.insert(*local, arguments.first().cloned().unwrap_or(Value::Other));
                let result =
                    self.evaluate(scope, *inner, arguments.get(1..).unwrap_or_default())?;
                if arguments.is_empty() { Value::Other } else { result }
            }
            ExprKind::Let(group, inner) => {
                self.bind(scope, group)?;
                self.evaluate(scope, *inner, arguments)?
            }
            ExprKind::Match(matching) => self.matching(scope, matching, arguments)?,
            ExprKind::List(elements) => {
                elements
                    .iter()
                    .try_for_each(|element| self.evaluate(scope, *element, &[]).map(drop))?;
                Value::Other
            }
            ExprKind::Literal(_) | ExprKind::Missing => Value::Other,
            _ => self.application(scope, expr, arguments)?,
        })
    }

    fn application(
        &mut self,
        scope: &mut Scope<'db>,
        expr: ExprId,
        more: &[Value],
    ) -> Result<Value, Reached> {
        let (body, spine) = (scope.body, Spine::of(scope.body, expr));
        let given = spine.arguments.iter().map(|argument| self.evaluate(scope, *argument, &[]));
        let mut arguments = given.collect::<Result<Vec<_>, _>>()?;
        arguments.extend_from_slice(more);
        let types = self.types_of_call(scope, &spine);
        let call = |owner, callee| Call { owner, callee, types, arguments: arguments.clone() };
        let result = match body[spine.head].kind {
            ExprKind::Constructor(id) if id == ConstructorId::cons(self.db) => {
                match arguments.get(1) {
                    Some(Value::Never | Value::Endless) => Value::Endless,
                    _ => Value::Other,
                }
            }
            ExprKind::Constructor(_) => Value::Other,
            ExprKind::Global(value) => self.global(call(value, Name::Global(value)))?,
            ExprKind::Local(local) => match (scope.functions.get(&local), scope.values.get(&local))
            {
                (Some(&code), _)
                    if !arguments.is_empty()
                        || body[local].ty.split_forall().2.split_function().0.is_empty() =>
                {
                    let call = Call { types: Vec::new(), ..call(scope.owner, Name::Local(local)) };
                    self.settle(call, scope.clone(), code)?
                }
                (_, Some(Value::Partial(partial))) => {
                    let arguments = [&partial.arguments[..], &arguments].concat();
                    self.global(Call { arguments, ..Call::clone(partial) })?
                }
                (_, Some(value)) if arguments.is_empty() || *value == Value::Never => value.clone(),
                _ => Value::Other,
            },
            _ => self.evaluate(scope, spine.head, &arguments)?,
        };
        // Record findings only outside a fixed-point iteration, where results are final.
        if scope.owner == self.root && self.active.is_empty() {
            let location = body[expr].location;
            if result == Value::Endless {
                self.found.first.get_or_insert(location);
            }
            if result == Value::Never
                && arguments.iter().any(Value::holds_endless)
                && !self.found.exhausted.contains(&location)
            {
                self.found.exhausted.push(location);
            }
            return Ok(if result == Value::Never { Value::Other } else { result });
        }
        Ok(result)
    }

    /// Polymorphic recursion, as from `Nest a` to `Nest (a, a)`, would reach new types without end. So
    /// a recursive call is followed at the callee's own variable, unless it passes on a type unchanged.
    fn types_of_call(&self, scope: &Scope<'db>, spine: &Spine<'_>) -> Vec<Type> {
        let db = self.db;
        let is_recursive = |callee: ValueId| {
            callee.file(db).is_source(db)
                && callee.has_body(db)
                && (callee == scope.owner || self.active.iter().any(|call| call.owner == callee))
        };
        let generic = match scope.body[spine.head].kind {
            ExprKind::Global(callee) if is_recursive(callee) => {
                types::value_type(db, callee).split_forall().0
            }
            _ => &[],
        };
        let of_caller = scope.body[scope.body.root].ty.split_forall().0;
        let followed = |(position, ty): (usize, &Type)| {
            let is_unchanged = match ty.as_variable() {
                Some(variable) => of_caller.contains(variable),
                None => ty.free_variables().is_empty(),
            };
            match generic.get(position) {
                Some(variable) if !is_unchanged => Type::variable(variable.clone()),
                _ => ty.substitute(&scope.types),
            }
        };
        spine.types.iter().enumerate().map(followed).collect()
    }

    fn global(&mut self, call: Call) -> Result<Value, Reached> {
        let (db, module, value, count) = (self.db, self.module, call.owner, call.arguments.len());
        if count < spec::arity(db, value) {
            let partial = Value::Partial(Rc::new(call));
            return Ok(if partial.depth() > limits::effort::CLOSURE_DEPTH {
                Value::Other
            } else {
                partial
            });
        }
        let is_strict = |position| {
            treatment(db, module, value, value, &call.types, position, count).is_strict()
        };
        if (0..count)
            .any(|position| call.arguments[position] == Value::Never && is_strict(position))
        {
            return Ok(Value::Never);
        }
        let Some((code, types)) = implementation(db, module, value, &call.types) else {
            return Ok(if hir::KnownValue::Seq.is(db, value) {
                call.arguments[1].clone()
            } else {
                Value::Other
            });
        };
        let is_given_finite_values = call
            .arguments
            .iter()
            .all(|argument| *argument != Value::Never && !argument.holds_endless());
        let result = types::value_type(db, value).instantiate(&call.types);
        let returns_list = result
            .split_function()
            .1
            .as_data()
            .is_some_and(|(id, _)| id.builtin(db) == Some(BuiltinType::List));
        let is_lazy = super::is_trusted_to_end(db, code);
        let may_make = || returns_list && (is_lazy || is_suspect(db, code));
        let Some(body) = types::body(db, code).filter(|_| !is_given_finite_values || may_make())
        else {
            return Ok(Value::Other);
        };
        let variables = body[body.root].ty.split_forall().0;
        let types = types::Substitution::new(variables, &types);
        let scope = Scope {
            owner: code,
            body,
            types,
            values: FxHashMap::default(),
            functions: FxHashMap::default(),
        };
        let result = self.settle(call, scope, body.root)?;
        // The author of a `lazy` function accepts that it may not return.
        Ok(if is_lazy && result == Value::Never && self.active.is_empty() {
            Value::Other
        } else {
            result
        })
    }

    /// The least fixed point of a call.
    fn settle(&mut self, call: Call, scope: Scope<'db>, code: ExprId) -> Result<Value, Reached> {
        if let Some(known) = self.results.get(&call) {
            return Ok(known.clone());
        }
        self.active.push(call.clone());
        let (earlier, mut guess) = (self.results.clone(), Value::Never);
        loop {
            self.calls += 1;
            limits::ENDLESS_CALLS.check(self.calls)?;
            // What was found under an earlier guess no longer holds.
            self.results.clone_from(&earlier);
            self.results.insert(call.clone(), guess.clone());
            let next =
                guess.clone().join(self.evaluate(&mut scope.clone(), code, &call.arguments)?);
            if next == guess || next == Value::Other {
                self.results = earlier;
                self.results.insert(call, next.clone());
                self.active.pop();
                return Ok(next);
            }
            guess = next;
        }
    }

    fn bind(&mut self, scope: &mut Scope<'db>, group: &BindingGroup) -> Result<(), Reached> {
        let body = scope.body;
        for binding in &group.bindings {
            if let Binding::Variable { local, value } = *binding
                && (group.is_recursive
                    || matches!(body[value].kind, ExprKind::Lambda(..) | ExprKind::TypeLambda(..)))
            {
                scope.functions.insert(local, value);
            }
        }
        for binding in &group.bindings {
            let is_function = matches!(binding, Binding::Variable { local, .. } if scope.functions.contains_key(local));
            // A local function is run here only for the faults that lie within it.
            if is_function && !self.active.is_empty() {
                continue;
            }
            let value = self.evaluate(scope, binding.value(), &[])?;
            match *binding {
                Binding::Variable { local, .. } => _ = scope.values.insert(local, value),
                Binding::Pattern { pattern, .. } => _ = self.matches(scope, pattern, &value),
            }
        }
        Ok(())
    }

    fn matching(
        &mut self,
        scope: &mut Scope<'db>,
        matching: &Match,
        arguments: &[Value],
    ) -> Result<Value, Reached> {
        let scrutinees =
            matching.scrutinees.iter().map(|scrutinee| self.evaluate(scope, *scrutinee, &[]));
        let scrutinees = scrutinees.collect::<Result<Vec<_>, _>>()?;
        let mut result = Value::Never;
        for clause in &matching.clauses {
            let pairs = clause.patterns.iter().zip(&scrutinees);
            let outcomes: Vec<_> =
                pairs.map(|(pattern, value)| self.matches(scope, *pattern, value)).collect();
            if outcomes.contains(&Some(false)) {
                continue;
            }
            clause.bindings.iter().try_for_each(|group| self.bind(scope, group))?;
            'alternatives: for alternative in &clause.alternatives {
                for guard in &alternative.guards {
                    match guard {
                        Guard::Boolean(condition)
                            if self.evaluate(scope, *condition, &[])? == Value::Never =>
                        {
                            break 'alternatives;
                        }
                        Guard::Boolean(_) => {}
                        Guard::Pattern(pattern, value) => {
                            let value = self.evaluate(scope, *value, &[])?;
                            if self.matches(scope, *pattern, &value) == Some(false) {
                                continue 'alternatives;
                            }
                        }
                        Guard::Let(group) => self.bind(scope, group)?,
                    }
                }
                result = result.join(self.evaluate(scope, alternative.body, arguments)?);
            }
            let is_otherwise = |guard: &Guard| {
                matches!(guard, Guard::Boolean(condition)
                if matches!(scope.body[*condition].kind, ExprKind::Global(value) if hir::KnownValue::Otherwise.is(self.db, value)))
            };
            let is_last = clause
                .alternatives
                .iter()
                .any(|alternative| alternative.guards.iter().all(is_otherwise));
            if is_last && outcomes.iter().all(|outcome| *outcome == Some(true)) {
                break;
            }
        }
        Ok(result)
    }

    /// Binds the pattern's variables, and tells whether it matches, if that is certain.
    fn matches(&self, scope: &mut Scope<'db>, pattern: PatternId, value: &Value) -> Option<bool> {
        let body = scope.body;
        match (&body[pattern].kind, value) {
            (_, Value::Never) if forces(self.db, body, pattern) => Some(false),
            (PatternKind::Wildcard, _) => Some(true),
            (PatternKind::Bind(local, inner), _) => {
                scope.values.insert(*local, value.clone());
                inner.map_or(Some(true), |inner| self.matches(scope, inner, value))
            }
            (PatternKind::Bang(inner), _) => self.matches(scope, *inner, value),
            (PatternKind::Lazy(inner), _) => {
                self.matches(scope, *inner, value).or(Some(true)).map(|_| true)
            }
            (PatternKind::Constructor(built), Value::Endless) => match built.fields[..] {
                [head, tail] => match [
                    self.matches(scope, head, &Value::Other),
                    self.matches(scope, tail, value),
                ] {
                    [_, Some(false)] => Some(false),
                    [head, tail] => head.and(tail),
                },
                _ => Some(false),
            },
            _ => {
                body.bound_locals(pattern).iter().for_each(|local| _ = scope.values.remove(local));
                None
            }
        }
    }
}
