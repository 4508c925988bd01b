//! Lowers the body of one value, and keeps track of the local variables in scope.

use std::sync::Arc;

use indexmap::IndexSet;
use la_arena::Arena;
use rustc_hash::{FxBuildHasher, FxHashMap};
use syntax::ast::{self, AstNode};
use syntax::{TextRange, TextSize};

use super::{Lowered, Lowering};
use crate::source_map::name_range;
use crate::{
    Body, Code, Db, Definition, Expression, ExpressionId, Fixity, Item, Local, LocalId, Name, Node,
    Pattern, PatternId, Root, ValueId, signature,
};

const SUGGESTED_LOCALS: usize = 200;

/// `None` for a value without code: see [`ValueId::has_body`].
pub fn body(db: &dyn Db, value: ValueId) -> Option<&Body> {
    stable_body(db, value).as_ref().as_ref()
}

#[salsa::tracked]
fn stable_body(db: &dyn Db, value: ValueId) -> Arc<Option<Body>> {
    lower_body(db, value).value.clone()
}

/// The globals that a body mentions, each once.
#[salsa::tracked(returns(deref))]
pub fn references(db: &dyn Db, value: ValueId) -> Vec<ValueId> {
    let expressions = body(db, value).into_iter().flat_map(|body| body.expressions.values());
    let globals = expressions.filter_map(|expression| match expression {
        Expression::Global(global) => Some(*global),
        _ => None,
    });
    globals.collect::<IndexSet<_, FxBuildHasher>>().into_iter().collect()
}

#[salsa::tracked]
pub(crate) fn lower_body(db: &dyn Db, value: ValueId) -> Lowered<Option<Body>> {
    let _span = tracing::debug_span!("names").entered();
    let context = Lowering::new(db, Item::Body(value));
    let Some(mut context) = context.filter(|context| !context.file.is_installed(db)) else {
        return Lowered::constant(None);
    };
    context.enter_container(value);
    context.enter_signature(signature(db, value));
    let mut lowering = BodyLowering {
        context,
        value,
        expressions: Arena::new(),
        patterns: Arena::new(),
        locals: Arena::new(),
        in_scope: Vec::new(),
        by_name: FxHashMap::default(),
        fixities: FxHashMap::default(),
        group_start: 0,
        arguments: Vec::new(),
        expanding: Vec::new(),
        expansions: 0,
        builder_calls: None,
        originals: FxHashMap::default(),
    };
    let root = lowering.root();
    lowering.unite_copies();
    let BodyLowering { context, expressions, patterns, locals, .. } = lowering;
    let is_complete = context.is_complete;
    context.finish(Some(Body { value, root, expressions, patterns, locals, is_complete }))
}

pub(super) struct BodyLowering<'db> {
    pub(super) context: Lowering<'db>,
    value: ValueId,
    pub(super) expressions: Arena<Expression>,
    pub(super) patterns: Arena<Pattern>,
    pub(super) locals: Arena<Local>,
    /// Innermost last, each with the offset from which it is in scope.
    in_scope: Vec<(LocalId, TextSize)>,
    /// The positions in `in_scope` of the locals of each name.
    by_name: FxHashMap<Name, Vec<usize>>,
    pub(super) fixities: FxHashMap<LocalId, Fixity>,
    /// The position in `in_scope` from which names must differ, as those of one pattern do.
    group_start: usize,
    /// The parameters of the pattern synonym being expanded that have not been met yet.
    pub(super) arguments: Vec<(Name, PatternId)>,
    pub(super) expanding: Vec<ValueId>,
    pub(super) expansions: usize,
    /// Set while a synonym's definition is read as an expression: the synonyms that it uses, each
    /// by the pattern that holds its arguments.
    pub(super) builder_calls: Option<FxHashMap<PatternId, ValueId>>,
    /// For each local that a translation makes to carry a written one further, the written one.
    pub(super) originals: FxHashMap<LocalId, LocalId>,
}

/// The state of the scope at some point, to return to later.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    locals: usize,
    type_variables: usize,
}

impl BodyLowering<'_> {
    fn root(&mut self) -> Root {
        let fragment = self.context.fragment;
        if let Some(binding) = fragment.first::<ast::PatternBinding>() {
            return self.pattern_root(&binding);
        }
        if let Some(synonym) = fragment.first::<ast::PatternSynonym>() {
            return Root::Function(match self.value.kind(self.context.db) {
                crate::ValueKind::Matcher => self.matcher(&synonym),
                _ => self.builder(&synonym),
            });
        }
        let clauses: Vec<_> = fragment.nodes().filter_map(ast::FunctionClause::cast).collect();
        Root::Function(self.equations(&clauses, signature(self.context.db, self.value)))
    }

    /// Shows the editor the uses of a copy as uses of the written variable.
    fn unite_copies(&mut self) {
        for record in &mut self.context.source.names {
            while let Definition::Local(owner, local) = record.definition
                && let Some(original) = self.originals.get(&local)
            {
                record.definition = Definition::Local(owner, *original);
            }
        }
    }

    fn pattern_root(&mut self, binding: &ast::PatternBinding) -> Root {
        let (mark, range) = (self.mark(), binding.syntax().text_range());
        let mut pattern = self.optional_pattern(binding.pattern(), range);
        let name = self.value.name(self.context.db);
        let variable = self.local(name).unwrap_or_else(|| {
            let local = self.bind_unwritten(name.clone(), range);
            pattern = self.add_pattern(range, Pattern::Bind(local, Some(pattern)));
            local
        });
        // The variables are top-level ones, which the module's own source map defines.
        self.leave(mark, range.start());
        self.context.source.scopes.clear();
        self.context.source.names.retain(|name| !name.is_binder);
        Root::Pattern { pattern, right: self.right_hand_side(binding.body(), range), variable }
    }

    pub(super) fn add(&mut self, range: TextRange, expression: Expression) -> ExpressionId {
        self.context.db.unwind_if_revision_cancelled();
        self.context.is_complete &= expression != Expression::Missing;
        self.context.source.expressions.push(range);
        self.expressions.alloc(expression)
    }

    pub(super) fn add_pattern(&mut self, range: TextRange, pattern: Pattern) -> PatternId {
        self.context.is_complete &= !matches!(pattern, Pattern::Missing(_));
        self.context.source.patterns.push(range);
        self.patterns.alloc(pattern)
    }

    /// Runs `lower`, within which no name may be bound twice.
    pub(super) fn distinct<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.group_start, self.in_scope.len());
        let value = lower(self);
        self.group_start = outer;
        value
    }

    /// Runs `lower` with no local variable in scope, and leaves none of its own in scope.
    pub(super) fn without_locals<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (std::mem::take(&mut self.in_scope), std::mem::take(&mut self.by_name));
        let value = self.distinct(lower);
        (self.in_scope, self.by_name) = outer;
        value
    }

    pub(super) fn bind(&mut self, name: &ast::Name) -> LocalId {
        let (text, range) = (name.text(), name_range(name));
        if self.position(&text).is_some_and(|position| position >= self.group_start) {
            self.context.error(
                range,
                Code::DuplicateDefinition,
                format!("`{text}` is bound twice"),
            );
        }
        let local = self.bind_unwritten(text, range);
        self.context.source.define(range, self.definition(local));
        local
    }

    /// Binds a variable whose name is not in the text, as with `C {..}`.
    pub(super) fn bind_unwritten(&mut self, name: Name, range: TextRange) -> LocalId {
        self.by_name.entry(name.clone()).or_default().push(self.in_scope.len());
        let local = self.hidden_local(name, range);
        self.in_scope.push((local, range.start()));
        local
    }

    /// Makes a variable that no name in the text refers to.
    pub(super) fn hidden_local(&mut self, name: Name, range: TextRange) -> LocalId {
        self.context.source.locals.push(range);
        self.locals.alloc(Local { name, signature: None })
    }

    /// Binds a new variable that stands for `original` from here on.
    pub(super) fn bind_copy(&mut self, original: LocalId) -> LocalId {
        let range = self.context.source.range(Node::Local(original)).unwrap_or_default();
        let copy = self.bind_unwritten(self.locals[original].name.clone(), range);
        self.originals.insert(copy, original);
        copy
    }

    /// The locals that were bound after the mark, and are not shadowed.
    pub(super) fn visible_since(&self, mark: Mark) -> Vec<LocalId> {
        let mut locals = self.locals_since(mark);
        locals.retain(|&local| self.local(&self.locals[local].name) == Some(local));
        locals
    }

    fn position(&self, name: &str) -> Option<usize> {
        self.by_name.get(name)?.last().copied()
    }

    pub(super) fn local(&self, name: &str) -> Option<LocalId> {
        Some(self.in_scope.get(self.position(name)?)?.0)
    }

    /// The local of this name, if it was bound after the mark.
    pub(super) fn local_since(&self, mark: Mark, name: &str) -> Option<LocalId> {
        self.position(name).filter(|&position| position >= mark.locals).and(self.local(name))
    }

    pub(super) fn locals_since(&self, mark: Mark) -> Vec<LocalId> {
        self.in_scope[mark.locals..].iter().map(|(local, _)| *local).collect()
    }

    /// The innermost ones, which may be suggested for a misspelt name.
    pub(super) fn local_names(&self) -> Vec<Name> {
        self.in_scope
            .iter()
            .rev()
            .take(SUGGESTED_LOCALS)
            .map(|&(local, _)| self.locals[local].name.clone())
            .collect()
    }

    pub(super) fn definition(&self, local: LocalId) -> Definition {
        Definition::Local(self.value, local)
    }

    pub(super) fn mark(&self) -> Mark {
        Mark { locals: self.in_scope.len(), type_variables: self.context.type_variables.len() }
    }

    /// Notes where the locals bound after the mark come into scope, if not at their binders.
    pub(super) fn reveal(&mut self, mark: Mark, offset: TextSize) {
        self.in_scope[mark.locals..].iter_mut().for_each(|(_, start)| *start = offset);
    }

    /// Ends, at an offset, the scope of all that was bound after the mark.
    pub(super) fn leave(&mut self, mark: Mark, end: TextSize) {
        self.context.type_variables.truncate(mark.type_variables);
        for (local, start) in self.in_scope.split_off(mark.locals).into_iter().rev() {
            self.by_name.get_mut(&self.locals[local].name).and_then(Vec::pop);
            let range = TextRange::new(start.min(end), end);
            self.context.source.scopes.push((range, self.definition(local)));
        }
    }
}
