//! Finds how the arguments of recursive calls relate to the caller's parameters.

use hir::{ConstructorId, Db, SourceFile, ValueId};
use rustc_hash::FxHashMap;
use types::{
    Binding, BindingGroup, Body, ExprId, ExprKind, Guard, LocalId, PatternId, PatternKind,
};

use super::elements::element_sources;
use super::size_change::{self, Call, Change};
use crate::calls::{Spine, instance_method, literal_uses};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Name {
    Local(LocalId),
    Global(ValueId),
}

impl Name {
    pub(crate) fn as_local(self) -> Option<LocalId> {
        match self {
            Name::Local(local) => Some(local),
            Name::Global(_) => None,
        }
    }
}

pub(crate) struct Member<'a> {
    pub(crate) name: Name,
    pub(crate) body: &'a Body,
    pub(crate) value: ExprId,
}

/// Whether every cycle of calls in the group takes apart some argument.
pub(crate) fn is_structural(db: &dyn Db, module: SourceFile, group: &[Member<'_>]) -> bool {
    // A literal has no argument that could be a part of a parameter.
    let calls_group = |(method, types)| {
        instance_method(db, module, method, types)
            .is_some_and(|(code, _)| group.iter().any(|member| member.name == Name::Global(code)))
    };
    if group.iter().any(|member| literal_uses(db, member.body).into_iter().any(calls_group)) {
        return false;
    }
    let mut calls = Vec::new();
    for (caller, member) in group.iter().enumerate() {
        let (body, parts, patterns) = (member.body, FxHashMap::default(), FxHashMap::default());
        let mut walk = Walk { db, module, group, caller, body, parts, patterns, calls: &mut calls };
        walk.parameters(member.value, 0);
        walk.expr(member.value);
    }
    size_change::terminates(&calls)
}

/// A parameter, or a proper part of one.
type Part = (usize, Change);

struct Walk<'a> {
    db: &'a dyn Db,
    module: SourceFile,
    group: &'a [Member<'a>],
    caller: usize,
    body: &'a Body,
    parts: FxHashMap<LocalId, Part>,
    /// The parts that patterns took apart into variables, for calls that put them together again.
    patterns: FxHashMap<(ConstructorId, Vec<LocalId>), Part>,
    calls: &'a mut Vec<Call>,
}

impl Walk<'_> {
    /// Finds the lambdas that `expr` may evaluate to, which bind parameters from `next` on.
    fn parameters(&mut self, expr: ExprId, next: usize) {
        match &self.body[expr].kind {
            ExprKind::TypeLambda(_, inner) | ExprKind::Let(_, inner) => {
                self.parameters(*inner, next)
            }
            ExprKind::Lambda(local, inner) => {
                self.parts.insert(*local, (next, Change::NoLarger));
                self.parameters(*inner, next + 1);
            }
            ExprKind::Match(matching) => {
                let alternatives = matching.clauses.iter().flat_map(|clause| &clause.alternatives);
                alternatives.for_each(|alternative| self.parameters(alternative.body, next));
            }
            _ => {}
        }
    }

    fn expr(&mut self, expr: ExprId) {
        let body = self.body;
        match &body[expr].kind {
            ExprKind::Local(_)
            | ExprKind::Global(_)
            | ExprKind::Apply(..)
            | ExprKind::TypeApply(..) => {
                return self.application(&Spine::of(body, expr), &[]);
            }
            ExprKind::Let(group, _) => self.bindings(group),
            ExprKind::Match(matching) => {
                for clause in &matching.clauses {
                    for (pattern, scrutinee) in clause.patterns.iter().zip(&matching.scrutinees) {
                        self.matched(*pattern, *scrutinee);
                    }
                    clause.bindings.iter().for_each(|group| self.bindings(group));
                    for guard in clause.alternatives.iter().flat_map(|own| &own.guards) {
                        match guard {
                            Guard::Boolean(_) => {}
                            Guard::Pattern(pattern, value) => self.matched(*pattern, *value),
                            Guard::Let(group) => self.bindings(group),
                        }
                    }
                }
            }
            _ => {}
        }
        body.for_each_child(expr, |child| self.expr(child));
    }

    /// `further` are the parts that are known to follow the spine's own arguments.
    fn application(&mut self, spine: &Spine<'_>, further: &[Option<Part>]) {
        let name = match self.body[spine.head].kind {
            ExprKind::Local(local) => Some(Name::Local(local)),
            ExprKind::Global(value) => {
                let method = instance_method(self.db, self.module, value, spine.types);
                Some(Name::Global(method.map_or(value, |(definition, _)| definition)))
            }
            _ => {
                self.expr(spine.head);
                None
            }
        };
        if let Some(callee) = self.group.iter().position(|member| Some(member.name) == name) {
            let parts = spine
                .arguments
                .iter()
                .map(|argument| self.part(*argument))
                .chain(further.iter().copied());
            let changes = parts
                .enumerate()
                .filter_map(|(to, part)| part.map(|(from, change)| ((from, to), change)));
            self.calls.push(Call { caller: self.caller, callee, changes: changes.collect() });
        }
        for (position, argument) in spine.arguments.iter().enumerate() {
            let element = |container: Option<usize>| {
                Some((self.part(*spine.arguments.get(container?)?)?.0, Change::Smaller))
            };
            let given: Vec<_> = match self.body[spine.head].kind {
                ExprKind::Global(callee)
                    if !self.body[*argument].ty.split_function().0.is_empty() =>
                {
                    element_sources(self.db, self.module, callee, spine.types, position)
                        .into_iter()
                        .map(element)
                        .collect()
                }
                _ => Vec::new(),
            };
            self.function(*argument, &given);
        }
    }

    /// Walks a function that is only ever given these parts.
    fn function(&mut self, expr: ExprId, given: &[Option<Part>]) {
        match (&self.body[expr].kind, given) {
            (ExprKind::Lambda(local, inner), [first, rest @ ..]) => {
                self.parts.extend(first.map(|part| (*local, part)));
                self.function(*inner, rest);
            }
            (
                ExprKind::Local(_)
                | ExprKind::Global(_)
                | ExprKind::Apply(..)
                | ExprKind::TypeApply(..),
                _,
            ) => {
                self.application(&Spine::of(self.body, expr), given);
            }
            _ => self.expr(expr),
        }
    }

    fn part(&self, expr: ExprId) -> Option<Part> {
        let spine = Spine::of(self.body, expr);
        let local = |expr: &ExprId| match self.body[*expr].kind {
            ExprKind::Local(local) => Some(local),
            _ => None,
        };
        match self.body[spine.head].kind {
            // A field that takes a dictionary is a function, whose results may be of any size.
            ExprKind::Local(local) if !self.body[local].ty.split_forall().1.is_empty() => None,
            ExprKind::Local(local) if spine.arguments.is_empty() => self.parts.get(&local).copied(),
            ExprKind::Constructor(constructor) if !spine.arguments.is_empty() => {
                let fields = spine.arguments.iter().map(local).collect::<Option<_>>()?;
                self.patterns.get(&(constructor, fields)).copied()
            }
            _ => None,
        }
    }

    fn bindings(&mut self, group: &BindingGroup) {
        match group.bindings[..] {
            _ if group.is_recursive => {}
            [Binding::Variable { local, value }] => {
                let part = self.part(value);
                self.parts.extend(part.map(|part| (local, part)));
            }
            [Binding::Pattern { pattern, value }] => self.matched(pattern, value),
            _ => {}
        }
    }

    fn matched(&mut self, pattern: PatternId, value: ExprId) {
        let spine = Spine::of(self.body, value);
        if let Some(part) = self.part(value) {
            self.take_apart(pattern, part);
        } else if let ExprKind::Constructor(built) = self.body[spine.head].kind
            && let PatternKind::Constructor(pattern) = &self.body[pattern].kind
            && pattern.constructor == built
        {
            for (field, argument) in pattern.fields.iter().zip(spine.arguments) {
                self.matched(*field, argument);
            }
        }
    }

    fn take_apart(&mut self, pattern: PatternId, part: Part) {
        let body = self.body;
        match &body[pattern].kind {
            PatternKind::Wildcard | PatternKind::Literal(_) | PatternKind::View(..) => {}
            PatternKind::Bind(local, inner) => {
                self.parts.insert(*local, part);
                inner.iter().for_each(|inner| self.take_apart(*inner, part));
            }
            PatternKind::Lazy(inner) | PatternKind::Bang(inner) => self.take_apart(*inner, part),
            PatternKind::Constructor(pattern) => {
                let bound = |field: &PatternId| match body[*field].kind {
                    PatternKind::Bind(local, _) => Some(local),
                    _ => None,
                };
                if let Some(fields) = pattern.fields.iter().map(bound).collect() {
                    self.patterns.insert((pattern.constructor, fields), part);
                }
                let is_finite =
                    spec::has_finite_values(self.db, pattern.constructor.parent(self.db));
                for field in pattern.fields.iter().filter(|_| is_finite) {
                    self.take_apart(*field, (part.0, Change::Smaller));
                }
            }
        }
    }
}
