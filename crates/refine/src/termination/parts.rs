//! Finds how the arguments of recursive calls relate to the caller's parameters.

use std::cell::Cell;

use hir::{ConstructorId, Db, SourceFile, ValueKind};
use limits::effort;
use rustc_hash::FxHashMap;
use types::{
    Binding, BindingGroup, Body, ExprId, ExprKind, Guard, LocalId, PatternId, PatternKind, TypeKind,
};

use super::children::{returns_children, reveals_types};
use super::elements::{Arguments, Flow, Origin, Part};
use super::installed::is_plain_function;
use super::member::{Member, Name, Place};
use super::size_change::{Call, Change};
use crate::calls::{Spine, instance_method, literal_uses};
use crate::divergence::divergence;

/// Every call within the group. `None` if some of them cannot be followed.
pub(super) fn calls(
    db: &dyn Db,
    module: SourceFile,
    group: &[Member<'_>],
) -> Option<Vec<(Place, Call)>> {
    let positions: FxHashMap<_, _> = group.iter().map(|member| member.name).zip(0..).collect();
    // A literal that calls the group's `fromInteger` is a recursive call with no smaller argument.
    let calls_group = |(method, types)| {
        instance_method(db, module, method, types)
            .is_some_and(|(code, _)| positions.contains_key(&Name::Global(code)))
    };
    if group.iter().any(|member| literal_uses(db, member.body).into_iter().any(calls_group)) {
        return None;
    }
    let mut calls = Vec::new();
    for (caller, member) in group.iter().enumerate() {
        // Each round assumes of the parameters of local functions what the last one saw them given.
        let mut assumed = FxHashMap::default();
        for round in 0.. {
            // Bound the rounds, since under polymorphic recursion the origins can grow without end.
            (round < effort::RECURSIVE_CALLS).then_some(())?;
            let (body, (origins, patterns, helpers)) = (member.body, Default::default());
            let given = assumed.clone();
            let mut walk = Walk {
                db,
                module,
                group,
                positions: &positions,
                caller,
                body,
                origins,
                patterns,
                helpers,
                assumed,
                given,
                calls: Vec::new(),
                asked: Cell::new(0),
            };
            walk.parameters(member.value, 0);
            walk.expr(member.value);
            walk.given.retain(|local, _| walk.helpers.values().any(|helper| helper == local));
            if walk.given == walk.assumed {
                // A local function with no known call may be given any arguments.
                walk.helpers.values().for_each(|helper| _ = walk.given.entry(*helper).or_default());
            }
            if walk.given == walk.assumed {
                calls.extend(walk.calls);
                break;
            }
            assumed = walk.given;
        }
    }
    Some(calls)
}

struct Walk<'a> {
    db: &'a dyn Db,
    module: SourceFile,
    group: &'a [Member<'a>],
    /// Of each member in `group`.
    positions: &'a FxHashMap<Name, usize>,
    caller: usize,
    body: &'a Body,
    origins: FxHashMap<LocalId, Origin>,
    /// The parts that patterns took apart into variables, for calls that put them together again.
    patterns: FxHashMap<(ConstructorId, Vec<LocalId>), Part>,
    /// The local functions within the member, by their code.
    helpers: FxHashMap<ExprId, LocalId>,
    /// The origins of their parameters. One that is absent has not been seen to be called.
    assumed: FxHashMap<LocalId, Vec<Origin>>,
    /// Like `assumed`, weakened by each call that this round has seen.
    given: FxHashMap<LocalId, Vec<Origin>>,
    calls: Vec<(Place, Call)>,
    /// How many origins have been asked for. Nested calls ask for each several times.
    asked: Cell<usize>,
}

/// A call's own arguments, and the origins of those that are known to follow them.
struct Given<'a>(&'a Walk<'a>, &'a [ExprId], &'a [Origin]);

impl Arguments for Given<'_> {
    fn origin(&self, position: usize, given: &[Origin]) -> Origin {
        let Given(walk, written, further) = self;
        match written.get(position) {
            Some(argument) => walk.origin(*argument, given),
            None => further
                .get(position - written.len())
                .filter(|_| given.is_empty())
                .cloned()
                .unwrap_or(Origin::Unknown),
        }
    }
}

impl<'a> Walk<'a> {
    /// Finds the lambdas that `expr` may evaluate to, which bind parameters from `next` on.
    fn parameters(&mut self, expr: ExprId, next: usize) {
        match &self.body[expr].kind {
            ExprKind::TypeLambda(_, inner) | ExprKind::Let(_, inner) => {
                self.parameters(*inner, next)
            }
            ExprKind::Lambda(local, inner) => {
                self.origins.insert(*local, Origin::Part((next, Change::NoLarger)));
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
                    for guard in
                        clause.alternatives.iter().flat_map(|alternative| &alternative.guards)
                    {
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
        body.for_each_child(expr, |child| match self.helpers.get(&child) {
            Some(helper) => self
                .assumed
                .get(helper)
                .cloned()
                .into_iter()
                .for_each(|given| self.function(child, &given)),
            None => self.expr(child),
        });
    }

    /// `further` are the origins of what is known to follow the spine's own arguments.
    fn application(&mut self, spine: &Spine<'_>, further: &[Origin]) {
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
        if let Some(&callee) = name.and_then(|name| self.positions.get(&name)) {
            let origins = spine.arguments.iter().map(|argument| self.origin(*argument, &[]));
            let changes = origins.chain(further.iter().cloned()).enumerate();
            let changes = changes.filter_map(|(to, origin)| {
                origin.part().map(|(from, change)| ((from, to), change))
            });
            let call = Call { caller: self.caller, callee, changes: changes.collect() };
            self.calls.push(((self.group[self.caller].name, spine.head), call));
        } else if let Some(Name::Local(local)) = name
            && self.helpers.values().any(|helper| *helper == local)
        {
            let origins = spine.arguments.iter().map(|argument| self.origin(*argument, &[]));
            let mut origins: Vec<_> = origins.chain(further.iter().cloned()).collect();
            if let Some(earlier) = self.given.remove(&local) {
                origins = earlier
                    .into_iter()
                    .zip(origins)
                    .map(|(one, other)| one.either(other))
                    .collect();
            }
            self.given.insert(local, origins);
        }
        let flow = self.flow(spine);
        for (position, argument) in spine.arguments.iter().enumerate() {
            let given = flow.as_ref().and_then(|flow| {
                let arguments = Given(self, &spine.arguments, further);
                let taken = flow.parameters.get(position)?.split_function().0;
                Some(taken.into_iter().map(|ty| flow.made(ty, &arguments)).collect::<Vec<_>>())
            });
            self.function(*argument, &given.unwrap_or_default());
        }
    }

    /// How elements flow through the call, if the head is polymorphic code of the library or of a
    /// package.
    fn flow(&self, spine: &Spine<'_>) -> Option<Flow<'a>> {
        let db = self.db;
        let scheme = match self.body[spine.head].kind {
            ExprKind::Global(value)
                if (value.file(db).is_trusted(db) && !divergence(db, value).invents_values)
                    || is_plain_function(db, value) =>
            {
                types::value_type(db, value)
            }
            ExprKind::Constructor(id) if is_of_library(db, id) => {
                &types::constructor_info(db, id).ty
            }
            _ => return None,
        };
        Flow::new(db, self.module, scheme, spine.types)
    }

    /// Walks a function that is only ever given values of these origins.
    fn function(&mut self, expr: ExprId, given: &[Origin]) {
        match (&self.body[expr].kind, given) {
            (ExprKind::Lambda(local, inner), [first, rest @ ..]) => {
                self.origins.insert(*local, first.clone());
                self.function(*inner, rest);
            }
            (ExprKind::TypeLambda(_, inner), _) => self.function(*inner, given),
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

    /// The origin of the expression, applied to `further` arguments.
    fn origin(&self, expr: ExprId, further: &[Origin]) -> Origin {
        if self.asked.replace(self.asked.get() + 1) > effort::ORIGINS {
            return Origin::Unknown;
        }
        let spine = Spine::of(self.body, expr);
        self.evident_origin(&spine, further)
            .or_else(|| {
                let flow = self.flow(&spine)?;
                let is_applied = spine.arguments.len() + further.len() == flow.parameters.len();
                // `head []` is no part of anything, and in the logic it may be any value.
                let may_fail = || match self.body[spine.head].kind {
                    ExprKind::Global(value) => {
                        let parameters =
                            spec::signature(self.db, self.module, value).ty.split_function().0;
                        !hir::has_exact_bodies(self.db, value.file(self.db))
                            || parameters.iter().any(|(_, ty)| !ty.conjuncts().is_empty())
                    }
                    _ => false,
                };
                (is_applied && !(flow.result.as_variable().is_some() && may_fail()))
                    .then(|| flow.made(flow.result, &Given(self, &spine.arguments, further)))
            })
            .unwrap_or(Origin::Unknown)
    }

    fn evident_origin(&self, spine: &Spine<'_>, further: &[Origin]) -> Option<Origin> {
        let (db, count) = (self.db, spine.arguments.len() + further.len());
        let local = |expr: &ExprId| match self.body[*expr].kind {
            ExprKind::Local(local) => Some(local),
            _ => None,
        };
        match &self.body[spine.head].kind {
            // A field that takes a dictionary is a function, whose results may be of any size.
            ExprKind::Local(local) if !self.body[*local].ty.split_forall().1.is_empty() => None,
            ExprKind::Local(local) => match self.origins.get(local)? {
                Origin::Children(parameter)
                    if count == self.body[*local].ty.split_function().0.len() =>
                {
                    Some(Origin::Part((*parameter, Change::Smaller)))
                }
                origin => (count == 0).then(|| origin.clone()),
            },
            ExprKind::List(elements) if count == 0 => {
                let origins = elements.iter().map(|element| self.origin(*element, &[]));
                Some(Origin::Holds(vec![origins.reduce(Origin::either)?]))
            }
            ExprKind::Constructor(constructor)
                if !spine.arguments.is_empty() && further.is_empty() =>
            {
                let fields = spine.arguments.iter().map(local).collect::<Option<_>>()?;
                self.patterns.get(&(*constructor, fields)).copied().map(Origin::Part)
            }
            ExprKind::Global(selector) if count == 1 => {
                let ValueKind::Field(record) = selector.kind(db) else { return None };
                let [only] = types::data_info(db, record).constructors[..] else { return None };
                let mut fields = types::constructor_info(db, only).fields.iter();
                let field = fields.find(|field| field.selector == Some(*selector))?;
                let (parameter, _) =
                    Given(self, &spine.arguments, further).origin(0, &[]).part()?;
                let is_part = spec::has_finite_values(db, record)
                    && !matches!(field.ty.kind(), TypeKind::Forall(..));
                is_part.then_some(Origin::Part((parameter, Change::Smaller)))
            }
            _ => None,
        }
    }

    fn bindings(&mut self, group: &BindingGroup) {
        for binding in &group.bindings {
            if let Binding::Variable { local, value } = *binding
                && !self.body[local].ty.split_forall().2.split_function().0.is_empty()
            {
                self.helpers.insert(value, local);
            }
        }
        match group.bindings[..] {
            _ if group.is_recursive => {}
            [Binding::Variable { local, value }] => {
                self.origins.insert(local, self.origin(value, &[]));
            }
            [Binding::Pattern { pattern, value }] => self.matched(pattern, value),
            _ => {}
        }
    }

    fn matched(&mut self, pattern: PatternId, value: ExprId) {
        let (spine, origin) = (Spine::of(self.body, value), self.origin(value, &[]));
        if origin.part().is_none()
            && let ExprKind::Constructor(built) = self.body[spine.head].kind
            && let PatternKind::Constructor(pattern) = &self.body[pattern].kind
            && pattern.constructor == built
        {
            for (field, argument) in pattern.fields.iter().zip(spine.arguments) {
                self.matched(*field, argument);
            }
        } else {
            self.take_apart(pattern, &origin);
        }
    }

    fn take_apart(&mut self, pattern: PatternId, origin: &Origin) {
        let (db, body) = (self.db, self.body);
        match (&body[pattern].kind, origin) {
            (PatternKind::Bind(local, inner), _) => {
                self.origins.insert(*local, origin.clone());
                inner.iter().for_each(|inner| self.take_apart(*inner, origin));
            }
            (PatternKind::Lazy(inner) | PatternKind::Bang(inner), _) => {
                self.take_apart(*inner, origin)
            }
            (PatternKind::Constructor(pattern), &Origin::Part(part)) => {
                let bound = |field: &PatternId| match body[*field].kind {
                    PatternKind::Bind(local, _) => Some(local),
                    _ => None,
                };
                if let Some(fields) = pattern.fields.iter().map(bound).collect() {
                    self.patterns.insert((pattern.constructor, fields), part);
                }
                let is_finite = spec::has_finite_values(db, pattern.constructor.parent(db));
                for (index, field) in pattern.fields.iter().enumerate().filter(|_| is_finite) {
                    let origin =
                        match returns_children(db, pattern.constructor, index, &body[*field].ty)
                            && !self.group.iter().any(|member| reveals_types(member.body))
                        {
                            true => Origin::Children(part.0),
                            false => Origin::Part((part.0, Change::Smaller)),
                        };
                    self.take_apart(*field, &origin);
                }
            }
            (PatternKind::Constructor(pattern), Origin::Holds(_))
                if is_of_library(db, pattern.constructor) =>
            {
                let scheme = &types::constructor_info(db, pattern.constructor).ty;
                let Some(flow) = Flow::new(db, self.module, scheme, &pattern.type_arguments) else {
                    return;
                };
                let arguments = flow.result.as_data().map_or(&[][..], |(_, arguments)| arguments);
                let element = |variable: &types::TypeVariable| {
                    let position =
                        arguments.iter().position(|ty| ty.as_variable() == Some(variable));
                    position.map_or(Origin::Unknown, |position| origin.element(position))
                };
                for (field, ty) in pattern.fields.iter().zip(&flow.parameters) {
                    self.take_apart(*field, &flow.build(ty, &element));
                }
            }
            _ => {}
        }
    }
}

fn is_of_library(db: &dyn Db, constructor: ConstructorId) -> bool {
    constructor.parent(db).builtin(db).is_some() || constructor.file(db).is_trusted(db)
}
