//! Lowers the body of one value. The rules for each form of syntax are in the files beside this.

use std::sync::Arc;

use indexmap::IndexSet;
use la_arena::Arena;
use rustc_hash::{FxBuildHasher, FxHashMap};
use syntax::ast::{self, AstNode};
use syntax::{TextRange, TextSize};

use super::local_scope::LocalScope;
use super::synonym_expansion::SynonymExpansion;
use super::{Lowered, Lowering};
use crate::source_map::name_range;
use crate::{
    Alternative, Body, Clause, Code, Db, Definition, Expression, ExpressionId, Fixity, Item,
    KnownValue, Local, LocalId, Name, Node, Pattern, PatternId, RightHandSide, Root, ValueId,
    implemented_method, signature,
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
        scope: LocalScope::default(),
        fixities: FxHashMap::default(),
        synonyms: SynonymExpansion::default(),
        originals: FxHashMap::default(),
    };
    let root = lowering.root();
    lowering.unite_copies();
    let BodyLowering { context, mut expressions, mut patterns, mut locals, .. } = lowering;
    // The result is kept for as long as the database.
    expressions.shrink_to_fit();
    patterns.shrink_to_fit();
    locals.shrink_to_fit();
    let is_complete = context.is_complete;
    context.finish(Some(Body { value, root, expressions, patterns, locals, is_complete }))
}

pub(super) struct BodyLowering<'db> {
    pub(super) context: Lowering<'db>,
    value: ValueId,
    pub(super) expressions: Arena<Expression>,
    pub(super) patterns: Arena<Pattern>,
    pub(super) locals: Arena<Local>,
    scope: LocalScope,
    pub(super) fixities: FxHashMap<LocalId, Fixity>,
    pub(super) synonyms: SynonymExpansion,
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
        if let Some(name) = fragment.first::<ast::Name>().filter(|_| !fragment.is_broken) {
            return Root::Function(vec![self.default_sequence_clause(name.syntax().text_range())]);
        }
        let clauses: Vec<_> = fragment.nodes().filter_map(ast::FunctionClause::cast).collect();
        Root::Function(self.equations(&clauses, signature(self.context.db, self.value)))
    }

    /// `first >> rest = first >>= \_ -> rest`, for an instance that only gives `>>` a signature.
    fn default_sequence_clause(&mut self, range: TextRange) -> Clause {
        let db = self.context.db;
        let locals = ["first", "rest"].map(|name| self.hidden_local(name.into(), range));
        let patterns = locals.map(|local| self.add_pattern(range, Pattern::Bind(local, None)));
        let body = if implemented_method(db, self.value) == Some(KnownValue::Then.id(db)) {
            let [first, rest] = locals.map(|local| self.add(range, Expression::Local(local)));
            let ignored = self.add_pattern(range, Pattern::Wildcard);
            let next = self.add(range, Expression::Lambda(vec![ignored], rest));
            self.call(range, Expression::Global(KnownValue::Bind.id(db)), vec![first, next])
        } else {
            let missing =
                self.unsupported(range, "signatures for a default of another `Monad` class");
            self.add(range, missing)
        };
        let alternatives = vec![Alternative { guards: Vec::new(), body }];
        Clause {
            location: self.context.location(range),
            type_binders: Vec::new(),
            patterns: patterns.into(),
            right: RightHandSide { bindings: Vec::new(), alternatives },
        }
    }

    /// Desugaring rebinds variables, as in `mdo`. Records each use of such a copy as a use of the
    /// written variable, for the editor.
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
        // In `(x, y) = e` at the top level, `x` and `y` are globals. The module's source map
        // defines them, so drop the local binders.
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
        let outer = self.scope.start_group();
        let value = lower(self);
        self.scope.end_group(outer);
        value
    }

    /// Runs `lower` with no local variable in scope, and leaves none of its own in scope.
    pub(super) fn without_locals<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::take(&mut self.scope);
        let value = lower(self);
        self.scope = outer;
        value
    }

    /// Runs `lower` without the locals that were bound after the mark. Its own stay in scope.
    pub(super) fn without_locals_since<T>(
        &mut self,
        mark: Mark,
        lower: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let hidden = self.scope.split_off(mark.locals);
        let value = lower(self);
        let added = self.scope.split_off(mark.locals);
        self.scope.extend(hidden.into_iter().chain(added));
        value
    }

    pub(super) fn bind(&mut self, name: &ast::Name) -> LocalId {
        let (text, range) = (name.text(), name_range(name));
        if self.scope.is_in_group(&text) {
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
        let local = self.hidden_local(name.clone(), range);
        self.scope.bind(name, local, range.start());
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
        if let Some(&fixity) = self.fixities.get(&original) {
            self.fixities.insert(copy, fixity);
        }
        copy
    }

    /// The locals that were bound after the mark, and are not shadowed.
    pub(super) fn visible_since(&self, mark: Mark) -> Vec<LocalId> {
        let mut locals = self.locals_since(mark);
        locals.retain(|&local| self.local(&self.locals[local].name) == Some(local));
        locals
    }

    pub(super) fn local(&self, name: &str) -> Option<LocalId> {
        self.scope.find_since(0, name)
    }

    /// The local of this name, if it was bound after the mark.
    pub(super) fn local_since(&self, mark: Mark, name: &str) -> Option<LocalId> {
        self.scope.find_since(mark.locals, name)
    }

    pub(super) fn locals_since(&self, mark: Mark) -> Vec<LocalId> {
        self.scope.since(mark.locals).collect()
    }

    /// The innermost ones, which may be suggested for a misspelt name.
    pub(super) fn local_names(&self) -> Vec<Name> {
        self.scope.names().take(SUGGESTED_LOCALS).cloned().collect()
    }

    pub(super) fn definition(&self, local: LocalId) -> Definition {
        Definition::Local(self.value, local)
    }

    pub(super) fn mark(&self) -> Mark {
        Mark { locals: self.scope.depth(), type_variables: self.context.type_variables.depth() }
    }

    /// Notes where the locals bound after the mark come into scope, if not at their binders.
    pub(super) fn reveal(&mut self, mark: Mark, offset: TextSize) {
        self.scope.set_start_since(mark.locals, offset);
    }

    /// Ends, at an offset, the scope of all that was bound after the mark.
    pub(super) fn leave(&mut self, mark: Mark, end: TextSize) {
        self.context.type_variables.truncate(mark.type_variables);
        for (local, range) in self.scope.leave(mark.locals, end) {
            self.context.source.scopes.push((range, self.definition(local)));
        }
    }
}
