//! Patterns, guards and local bindings.

use hir::Location;
use types::{
    Binding, BindingGroup, Clause, ConstructorPattern, ExprId, Guard, Literal, LocalId, Match,
    PatternId, PatternKind,
};

use super::Interpreter;
use crate::form::Form;
use crate::heap::value::{Data, Thunk, Value};
use crate::heap::{Cell, Environment};
use crate::stop::{Crash, Result, Stop};
use crate::typing::ids::Types;

type Branch<'db> = (ExprId, Environment<'db>);

impl<'db> Interpreter<'db> {
    pub(crate) fn bind(
        &mut self,
        at: Environment<'db>,
        local: LocalId,
        value: Thunk,
    ) -> Environment<'db> {
        Environment { locals: self.heap.locals.bind(at.locals, local, value), ..at }
    }

    /// Locals are unique within a body, so every group can be bound as if it were recursive.
    pub(crate) fn bind_group(
        &mut self,
        group: &'db BindingGroup,
        mut at: Environment<'db>,
    ) -> Result<Environment<'db>> {
        let (mut values, mut parts) = (Vec::new(), Vec::new());
        for binding in &group.bindings {
            self.fuel.step()?;
            let whole = self.heap.suspend(Cell::Running);
            values.push(whole);
            match *binding {
                Binding::Variable { local, .. } => at = self.bind(at, local, whole),
                Binding::Pattern { pattern, .. } => {
                    for local in at.body.bound_locals(pattern) {
                        let part = self.heap.suspend(Cell::Running);
                        at = self.bind(at, local, part);
                        parts.push((part, pattern, local, whole));
                    }
                }
            }
        }
        for (part, pattern, local, whole) in parts {
            *self.heap.cell(part) = Cell::Part(pattern, local, whole, at);
        }
        for (binding, &whole) in group.bindings.iter().zip(&values) {
            *self.heap.cell(whole) = Cell::Code(binding.value(), at);
            self.watch.note_suspended(at.body, binding.value(), whole);
        }
        for (binding, &whole) in group.bindings.iter().zip(&values) {
            if let Binding::Pattern { pattern, .. } = *binding
                && matches!(at.body[pattern].kind, PatternKind::Bang(_))
            {
                self.match_or_crash(pattern, whole, at)?;
            }
        }
        Ok(at)
    }

    pub(crate) fn part(
        &mut self,
        pattern: PatternId,
        local: LocalId,
        whole: Thunk,
        at: Environment<'db>,
    ) -> Result<Value> {
        let matched = self.match_or_crash(pattern, whole, at)?;
        self.force(self.heap.locals.find(matched.locals, &local).ok_or(Stop::ILL_TYPED)?)
    }

    fn match_or_crash(
        &mut self,
        pattern: PatternId,
        value: Thunk,
        mut at: Environment<'db>,
    ) -> Result<Environment<'db>> {
        let crash = Stop::Crashed(Crash::Unmatched(at.body[pattern].location));
        if self.matches(pattern, value, &mut at)? { Ok(at) } else { Err(crash) }
    }

    /// The right-hand side that a match chooses.
    pub(crate) fn select(
        &mut self,
        matching: &'db Match,
        location: Location,
        at: Environment<'db>,
    ) -> Result<Branch<'db>> {
        let values: Vec<_> =
            matching.scrutinees.iter().map(|scrutinee| self.delay(*scrutinee, at)).collect();
        for clause in &matching.clauses {
            if let Some(branch) = self.try_clause(clause, &values, at)? {
                return Ok(branch);
            }
        }
        if let ([], &[only]) = (matching.clauses.as_slice(), values.as_slice()) {
            self.force(only)?;
        }
        Err(Stop::Crashed(Crash::Unmatched(location)))
    }

    fn try_clause(
        &mut self,
        clause: &'db Clause,
        values: &[Thunk],
        mut at: Environment<'db>,
    ) -> Result<Option<Branch<'db>>> {
        for (&pattern, &value) in clause.patterns.iter().zip(values) {
            if !self.matches(pattern, value, &mut at)? {
                return Ok(None);
            }
        }
        for group in &clause.bindings {
            at = self.bind_group(group, at)?;
        }
        for alternative in &clause.alternatives {
            if let Some(inner) = self.pass_guards(&alternative.guards, at)? {
                return Ok(Some((alternative.body, inner)));
            }
        }
        Ok(None)
    }

    fn pass_guards(
        &mut self,
        guards: &'db [Guard],
        mut at: Environment<'db>,
    ) -> Result<Option<Environment<'db>>> {
        for guard in guards {
            let passes = match guard {
                Guard::Boolean(condition) => {
                    let value = self.evaluate_inner(*condition, at)?;
                    self.is_true(value)?
                }
                Guard::Pattern(pattern, value) => {
                    let value = self.delay(*value, at);
                    self.matches(*pattern, value, &mut at)?
                }
                Guard::Let(group) => {
                    at = self.bind_group(group, at)?;
                    true
                }
            };
            if !passes {
                return Ok(None);
            }
        }
        Ok(Some(at))
    }

    fn matches(&mut self, id: PatternId, value: Thunk, at: &mut Environment<'db>) -> Result<bool> {
        self.fuel.step()?;
        let body = at.body;
        match &body[id].kind {
            PatternKind::Wildcard => Ok(true),
            PatternKind::Bind(local, inner) => {
                *at = self.bind(*at, *local, value);
                inner.map_or(Ok(true), |inner| self.matches(inner, value, at))
            }
            PatternKind::Constructor(pattern) => {
                self.nested(|this| this.matches_constructor(pattern, value, at))
            }
            PatternKind::Literal(literal) => {
                let ty = self.typing.close(at.scope, std::slice::from_ref(&body[id].ty))?;
                self.equals_literal(value, literal, ty)
            }
            PatternKind::Lazy(inner) => {
                let outer = *at;
                for local in body.bound_locals(*inner) {
                    let part = self.heap.suspend(Cell::Part(*inner, local, value, outer));
                    *at = self.bind(*at, local, part);
                }
                Ok(true)
            }
            PatternKind::Bang(inner) => {
                self.force(value)?;
                self.matches(*inner, value, at)
            }
            PatternKind::View(function, inner) => {
                let function = self.delay(*function, *at);
                let viewed = self.heap.suspend(Cell::Apply(function, value));
                self.matches(*inner, viewed, at)
            }
        }
    }

    fn matches_constructor(
        &mut self,
        pattern: &'db ConstructorPattern,
        value: Thunk,
        at: &mut Environment<'db>,
    ) -> Result<bool> {
        if let &[only] = pattern.fields.as_slice()
            && self.typing.is_newtype(pattern.constructor)
        {
            return self.matches(only, value, at);
        }
        let data = self.data(value)?;
        if data.constructor != pattern.constructor {
            return Ok(false);
        }
        if !pattern.existentials.is_empty() {
            self.open_existentials(pattern, data, at)?;
        }
        for (position, &field) in pattern.fields.iter().enumerate() {
            let value = *self.heap.fields(data).get(position).ok_or(Stop::ILL_TYPED)?;
            if !self.matches(field, value, at)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A generated input stores no types. Its existentials stay unbound, and have no instances.
    fn open_existentials(
        &mut self,
        pattern: &'db ConstructorPattern,
        data: Data,
        at: &mut Environment<'db>,
    ) -> Result<()> {
        let stored = |variable| {
            let mut arguments = pattern.type_arguments.iter().zip(self.typing.list(data.types));
            Some(
                arguments.find(|(argument, _)| argument.as_variable() == Some(variable))?.1.clone(),
            )
        };
        if let Some(types) = pattern.existentials.iter().map(stored).collect() {
            let types = self.typing.number(types)?;
            at.scope = self.typing.extend(at.scope, &pattern.existentials, types);
        }
        Ok(())
    }

    fn equals_literal(&mut self, value: Thunk, literal: &Literal, ty: Types) -> Result<bool> {
        let expected = self.literal(literal, ty)?;
        if let (Value::Int(expected), Form::Integer(_) | Form::Char) =
            (expected, &*self.typing.form_of_only(ty)?)
        {
            return Ok(self.integer(value)? == expected);
        }
        let expected = self.heap.done(expected);
        let answer = self.call_method(hir::KnownValue::Equal, ty, &[value, expected])?;
        self.is_true(answer)
    }
}
