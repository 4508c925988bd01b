//! Sorts bindings into groups that use each other.

use hir::{
    Binding, Body, Expression, ExpressionId, LocalId, Name, Pattern, PatternId, RightHandSide,
    Signature, Statement, TypeKind, ValueId,
};
use petgraph::algo::tarjan_scc;
use petgraph::graph::{DiGraph, NodeIndex};

/// The strongly connected components of `0..count`, each in order and after those it uses.
pub(crate) fn components<I: IntoIterator<Item = usize>>(
    count: usize,
    uses: impl Fn(usize) -> I,
) -> Vec<Vec<usize>> {
    let mut graph = DiGraph::<(), ()>::with_capacity(count, count);
    let nodes: Vec<NodeIndex> = (0..count).map(|_| graph.add_node(())).collect();
    for (position, &node) in nodes.iter().enumerate() {
        graph.extend_with_edges(uses(position).into_iter().map(|used| (node, nodes[used])));
    }
    let sorted = |mut component: Vec<NodeIndex>| {
        component.sort();
        component.into_iter().map(NodeIndex::index).collect()
    };
    tarjan_scc(&graph).into_iter().map(sorted).collect()
}

/// The locals that a binding defines.
pub(crate) fn defined_locals(body: &Body, binding: &Binding) -> Vec<LocalId> {
    match binding {
        Binding::Function { local, .. } => vec![*local],
        Binding::Pattern { pattern, .. } => {
            let mut locals = Locals::new(body);
            locals.pattern(*pattern);
            locals.bound
        }
    }
}

/// The locals that a binding mentions, those bound inside it included.
pub(crate) fn used_locals(body: &Body, binding: &Binding) -> Vec<LocalId> {
    let mut locals = Locals::new(body);
    locals.bindings(std::slice::from_ref(binding));
    locals.used.sort();
    locals.used.dedup();
    locals.used
}

/// The globals that a binding mentions, and the type variables that it does not bind itself.
pub(crate) fn used_from_outside(body: &Body, binding: &Binding) -> (Vec<ValueId>, Vec<Name>) {
    let mut locals = Locals::new(body);
    locals.bindings(std::slice::from_ref(binding));
    locals.used_types.retain(|name| !locals.bound_types.contains(name));
    (locals.globals, locals.used_types)
}

struct Locals<'a> {
    body: &'a Body,
    used: Vec<LocalId>,
    bound: Vec<LocalId>,
    globals: Vec<ValueId>,
    used_types: Vec<Name>,
    bound_types: Vec<Name>,
}

impl<'a> Locals<'a> {
    fn new(body: &'a Body) -> Self {
        Locals {
            body,
            used: Vec::new(),
            bound: Vec::new(),
            globals: Vec::new(),
            used_types: Vec::new(),
            bound_types: Vec::new(),
        }
    }

    fn signature(&mut self, signature: &Signature) {
        self.bound_types.extend(signature.implicit.iter().cloned());
        self.ty(&signature.ty);
    }

    fn ty(&mut self, ty: &hir::Type) {
        match &ty.kind {
            TypeKind::Variable(name) => self.used_types.push(name.clone()),
            TypeKind::Apply(left, right)
            | TypeKind::Function(left, right)
            | TypeKind::Kinded(left, right) => {
                self.ty(left);
                self.ty(right);
            }
            TypeKind::Forall(parameters, inner) => {
                self.bound_types.extend(parameters.iter().map(|parameter| parameter.name.clone()));
                self.ty(inner);
            }
            TypeKind::Qualified(context, inner) => {
                context.iter().for_each(|premise| self.ty(premise));
                self.ty(inner);
            }
            _ => {}
        }
    }

    fn bindings(&mut self, bindings: &[Binding]) {
        for binding in bindings {
            match binding {
                Binding::Function { local, clauses } => {
                    self.body[*local].signature.iter().for_each(|written| self.signature(written));
                    self.clauses(clauses);
                }
                Binding::Pattern { pattern, right } => {
                    self.pattern(*pattern);
                    self.right(right);
                }
            }
        }
    }

    fn clauses(&mut self, clauses: &[hir::Clause]) {
        for clause in clauses {
            clause.patterns.iter().for_each(|&pattern| self.pattern(pattern));
            self.right(&clause.right);
        }
    }

    fn right(&mut self, right: &RightHandSide) {
        self.bindings(&right.bindings);
        self.alternatives(&right.alternatives);
    }

    fn alternatives(&mut self, alternatives: &[hir::Alternative]) {
        for alternative in alternatives {
            self.statements(&alternative.guards);
            self.expression(alternative.body);
        }
    }

    fn statements(&mut self, statements: &[Statement]) {
        for statement in statements {
            match statement {
                Statement::Expression(expression) => self.expression(*expression),
                Statement::Bind(pattern, expression) => {
                    self.pattern(*pattern);
                    self.expression(*expression);
                }
                Statement::Let(bindings) => self.bindings(bindings),
            }
        }
    }

    fn pattern(&mut self, pattern: PatternId) {
        match &self.body[pattern] {
            Pattern::Wildcard | Pattern::Literal(_) => {}
            Pattern::Bind(local, inner) => {
                self.bound.push(*local);
                inner.iter().for_each(|&inner| self.pattern(inner));
            }
            Pattern::Missing(parts) | Pattern::Constructor(_, parts) => {
                parts.iter().for_each(|&part| self.pattern(part));
            }
            Pattern::Lazy(inner) | Pattern::Bang(inner) => self.pattern(*inner),
            Pattern::Annotated(inner, signature) => {
                self.signature(signature);
                self.pattern(*inner);
            }
            Pattern::Instantiated(inner, binders) => {
                binders.iter().for_each(|binder| self.signature(binder));
                self.pattern(*inner);
            }
            Pattern::View(function, inner) => {
                let bound = self.bound.len();
                self.expression(*function);
                self.bound.truncate(bound);
                self.pattern(*inner);
            }
        }
    }

    fn expressions<'e>(&mut self, expressions: impl IntoIterator<Item = &'e ExpressionId>) {
        expressions.into_iter().for_each(|&expression| self.expression(expression));
    }

    fn expression(&mut self, expression: ExpressionId) {
        match &self.body[expression] {
            Expression::Missing
            | Expression::Hole
            | Expression::Constructor(_)
            | Expression::Literal(_) => {}
            Expression::Local(local) => self.used.push(*local),
            Expression::Apply(first, second)
            | Expression::RightSection { operator: first, operand: second } => {
                self.expressions([first, second]);
            }
            Expression::Global(value) => self.globals.push(*value),
            Expression::Negate(inner) => self.expression(*inner),
            Expression::TypeApply(inner, ty) => {
                self.ty(ty);
                self.expression(*inner);
            }
            Expression::Annotated(inner, signature) => {
                self.signature(signature);
                self.expression(*inner);
            }
            Expression::Lambda(patterns, inner) => {
                patterns.iter().for_each(|&pattern| self.pattern(pattern));
                self.expression(*inner);
            }
            Expression::LambdaCase(clauses) => self.clauses(clauses),
            Expression::Let(bindings, inner) => {
                self.bindings(bindings);
                self.expression(*inner);
            }
            Expression::If { condition, then, otherwise } => {
                self.expressions([condition, then, otherwise])
            }
            Expression::MultiWayIf(alternatives) => self.alternatives(alternatives),
            Expression::Case(scrutinee, clauses) => {
                self.expression(*scrutinee);
                self.clauses(clauses);
            }
            Expression::Do { statements, last } | Expression::Comprehension(last, statements) => {
                self.statements(statements);
                self.expression(*last);
            }
            Expression::TupleSection(parts) | Expression::Record(_, parts) => {
                self.expressions(parts.iter().flatten())
            }
            Expression::List(elements) => self.expressions(elements),
            Expression::Range { from, then, to } => {
                self.expressions([from].into_iter().chain(then).chain(to))
            }
            Expression::Update(record, fields) => {
                self.expression(*record);
                self.expressions(fields.iter().map(|(_, value)| value));
            }
        }
    }
}
