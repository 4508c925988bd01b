//! Local functions in the logic, by lambda lifting: what one captures is an operand of its symbol.

use hir::{Db, ValueId};
use indexmap::{IndexMap, IndexSet};
use logic::{Sort, SortSubstitution, Term, Variable};
use rustc_hash::FxHashSet;
use types::{Binding, BindingGroup, Body, ExprId, ExprKind, Guard, LocalId, PatternId};

use crate::directives::local_annotations;
use crate::roles::role_of_keyword;
use crate::scheme::{Scheme, invoke_all};
use crate::sorts::{sort_of, sort_variable, variables_of};
use crate::symbols::{LogicItem, local_variable};

/// A local definition that has a symbol: it is recursive, polymorphic or marked `reflect`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LocalFunction {
    pub value: ExprId,
    /// Those that it is recursive with, itself included. Empty if it is not recursive.
    pub group: Vec<LocalId>,
    /// The local functions around it that it may call, directly or through each other.
    pub callees: Vec<LocalId>,
    /// The other variables around it that it or those use. They are its first operands.
    pub captured: Vec<LocalId>,
    /// Its own type variables come first, and then all others that its code mentions.
    pub(crate) scheme: Scheme,
    pub(crate) own_variables: usize,
}

impl LocalFunction {
    /// The function before it is given what it captures. Its own type variables are `sorts`, and the
    /// others are as `outer` has them.
    pub(crate) fn at(&self, sorts: impl Iterator<Item = Sort>, outer: &SortSubstitution) -> Term {
        let mut instance = outer.clone();
        instance.extend(self.own_variables().iter().cloned().zip(sorts));
        self.scheme.at(&instance)
    }

    /// The function applied to the [`local_variable`]s that it captures.
    pub fn closure(
        &self,
        body: &Body,
        sorts: impl Iterator<Item = Sort>,
        outer: &SortSubstitution,
    ) -> Term {
        invoke_all(self.at(sorts, outer), &self.captured_variables(body, outer))
    }

    pub(crate) fn own_variables(&self) -> &[Variable] {
        &self.scheme.variables[..self.own_variables]
    }

    pub(crate) fn captured_variables(&self, body: &Body, outer: &SortSubstitution) -> Vec<Term> {
        let variable = |(local, sort): (&LocalId, &Sort)| {
            Term::variable(local_variable(body, *local), sort.substitute(outer))
        };
        self.captured.iter().zip(&self.scheme.parameters).map(variable).collect()
    }
}

/// Whether an annotation brings the local into the logic.
pub fn is_reflected_local(db: &dyn Db, owner: ValueId, local: LocalId) -> bool {
    local_annotations(db, owner, local).any(|id| {
        matches!(id.keyword(db), hir::Keyword::Flag(_)) && role_of_keyword(id.keyword(db)).is_some()
    })
}

pub fn local_function(db: &dyn Db, owner: ValueId, local: LocalId) -> Option<&LocalFunction> {
    local_functions(db, owner).get(&local)
}

/// Those of `let`, `where` and guards, at any depth.
pub fn binding_groups(body: &Body) -> Vec<&BindingGroup> {
    Contents::of(body, body.root).groups
}

#[salsa::tracked]
fn local_functions(db: &dyn Db, owner: ValueId) -> IndexMap<LocalId, LocalFunction> {
    let Some(body) = types::body(db, owner) else { return IndexMap::new() };
    let mut definitions = IndexMap::new();
    for group in Contents::of(body, body.root).groups {
        let variables = group.bindings.iter().filter_map(|binding| match *binding {
            Binding::Variable { local, value } => Some((local, value)),
            Binding::Pattern { .. } => None,
        });
        let variables: Vec<_> = variables.collect();
        if variables.len() < group.bindings.len() {
            continue;
        }
        let members = variables.iter().map(|(local, _)| *local).filter(|_| group.is_recursive);
        let members: Vec<_> = members.collect();
        for (local, value) in variables {
            let is_polymorphic = matches!(body[value].kind, ExprKind::TypeLambda(..));
            if group.is_recursive || is_polymorphic || is_reflected_local(db, owner, local) {
                definitions.insert(local, (value, members.clone(), Contents::of(body, value)));
            }
        }
    }
    let function = |(&local, (value, group, _)): (&LocalId, &(ExprId, Vec<LocalId>, _))| {
        let (mut reached, mut next) = (IndexSet::from([local]), 0);
        let (mut captured, mut mentioned) = (IndexSet::new(), IndexSet::new());
        while let Some((_, _, contents)) =
            reached.get_index(next).map(|callee| &definitions[callee])
        {
            next += 1;
            mentioned.extend(contents.sort_variables.iter().cloned());
            for &free in contents.used.iter().filter(|used| !contents.bound.contains(used)) {
                if definitions.contains_key(&free) { &mut reached } else { &mut captured }
                    .insert(free);
            }
        }
        let (quantified, _, ty) = body[*value].ty.split_forall();
        let (arguments, result) = ty.split_function();
        let types = captured.iter().map(|local| &body[*local].ty).chain(arguments);
        let parameters: Vec<_> = types.map(|ty| sort_of(db, ty)).collect();
        let variables = quantified.iter().map(sort_variable).chain(mentioned);
        let variables: IndexSet<_> = variables.chain(variables_of(&parameters)).collect();
        let scheme = Scheme {
            name: LogicItem::Local(owner, local).symbol(db),
            variables: variables.into_iter().collect(),
            parameters,
            result: sort_of(db, result),
        };
        let function = LocalFunction {
            value: *value,
            group: group.clone(),
            callees: reached.into_iter().skip(1).collect(),
            captured: captured.into_iter().collect(),
            scheme,
            own_variables: quantified.len(),
        };
        (local, function)
    };
    definitions.iter().map(function).collect()
}

/// What occurs in an expression.
#[derive(Default)]
struct Contents<'a> {
    used: IndexSet<LocalId>,
    bound: FxHashSet<LocalId>,
    groups: Vec<&'a BindingGroup>,
    sort_variables: IndexSet<Variable>,
}

impl<'a> Contents<'a> {
    fn of(body: &'a Body, expr: ExprId) -> Self {
        let (mut contents, mut pending) = (Contents::default(), vec![expr]);
        while let Some(expr) = pending.pop() {
            contents.add(body, expr);
            body.for_each_child(expr, |child| pending.push(child));
        }
        contents
    }

    fn add(&mut self, body: &'a Body, expr: ExprId) {
        let mut types = vec![&body[expr].ty];
        match &body[expr].kind {
            ExprKind::Local(local) => _ = self.used.insert(*local),
            ExprKind::Lambda(local, _) => _ = self.bound.insert(*local),
            ExprKind::TypeApply(_, arguments) => types.extend(arguments),
            ExprKind::Let(group, _) => self.add_group(body, group),
            ExprKind::Match(matching) => {
                for clause in &matching.clauses {
                    clause.patterns.iter().for_each(|pattern| self.add_pattern(body, *pattern));
                    clause.bindings.iter().for_each(|group| self.add_group(body, group));
                    for guard in
                        clause.alternatives.iter().flat_map(|alternative| &alternative.guards)
                    {
                        match guard {
                            Guard::Boolean(_) => {}
                            Guard::Pattern(pattern, _) => self.add_pattern(body, *pattern),
                            Guard::Let(group) => self.add_group(body, group),
                        }
                    }
                }
            }
            _ => {}
        }
        let variables = types.into_iter().flat_map(types::Type::free_variables);
        self.sort_variables.extend(variables.map(|variable| sort_variable(&variable)));
    }

    fn add_pattern(&mut self, body: &Body, pattern: PatternId) {
        self.bound.extend(body.bound_locals(pattern));
    }

    fn add_group(&mut self, body: &Body, group: &'a BindingGroup) {
        self.groups.push(group);
        for binding in &group.bindings {
            match *binding {
                Binding::Variable { local, .. } => _ = self.bound.insert(local),
                Binding::Pattern { pattern, .. } => self.add_pattern(body, pattern),
            }
        }
    }
}
