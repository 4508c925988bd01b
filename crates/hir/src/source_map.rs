//! The ranges of text behind the nodes of one item.

use la_arena::Idx;
use syntax::ast::{self, AstNode};
use syntax::{TextRange, TextSize};

use crate::{Definition, Item, LocalId, Location, Node, Problem};

/// All that lowering an item finds besides its value. Ranges are those of the item's fragment.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct SourceMap {
    pub(crate) expressions: Vec<TextRange>,
    pub(crate) patterns: Vec<TextRange>,
    pub(crate) locals: Vec<TextRange>,
    parts: Vec<TextRange>,
    pub(crate) names: Vec<NameRecord>,
    /// Where each local variable or binder is in scope.
    pub(crate) scopes: Vec<(TextRange, Definition)>,
    /// The locals that a `let` or `where` binds, which annotations can be about.
    pub(crate) let_bound: Vec<LocalId>,
    pub(crate) problems: Vec<Problem>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct NameRecord {
    pub(crate) range: TextRange,
    pub(crate) definition: Definition,
    pub(crate) is_binder: bool,
}

/// How far a source map had got at some point.
pub(crate) struct Lengths {
    ranges: [usize; 4],
    names: usize,
    scopes: usize,
    let_bound: usize,
}

impl SourceMap {
    pub(crate) fn part(&mut self, item: Item, range: TextRange) -> Location {
        self.parts.push(range);
        item.at(Node::Part(self.parts.len() as u32 - 1))
    }

    pub(crate) fn define(&mut self, range: TextRange, definition: Definition) {
        self.names.push(NameRecord { range, definition, is_binder: true });
    }

    pub(crate) fn mention(&mut self, range: TextRange, definition: Definition) {
        self.names.push(NameRecord { range, definition, is_binder: false });
    }

    /// All the ranges that the map of a module has.
    pub(crate) fn module_ranges(&mut self) -> impl Iterator<Item = &mut TextRange> {
        self.parts.iter_mut().chain(self.names.iter_mut().map(|record| &mut record.range))
    }

    pub(crate) fn lengths(&self) -> Lengths {
        Lengths {
            ranges: [&self.expressions, &self.patterns, &self.locals, &self.parts].map(Vec::len),
            names: self.names.len(),
            scopes: self.scopes.len(),
            let_bound: self.let_bound.len(),
        }
    }

    /// Maps all that was added since `before` to one range. An inlined pattern synonym has ranges
    /// in other text, so its nodes point to its use.
    pub(crate) fn collapse(&mut self, before: Lengths, range: TextRange) {
        let all = [&mut self.expressions, &mut self.patterns, &mut self.locals, &mut self.parts];
        for (ranges, length) in all.into_iter().zip(before.ranges) {
            ranges[length..].fill(range);
        }
        self.names.truncate(before.names);
        self.scopes.truncate(before.scopes);
        self.let_bound.truncate(before.let_bound);
    }

    pub(crate) fn range(&self, node: Node) -> Option<TextRange> {
        fn at<T>(ranges: &[TextRange], id: Idx<T>) -> Option<TextRange> {
            ranges.get(id.into_raw().into_u32() as usize).copied()
        }
        match node {
            Node::Whole | Node::Name => None,
            Node::Expression(id) => at(&self.expressions, id),
            Node::Pattern(id) => at(&self.patterns, id),
            Node::Local(id) => at(&self.locals, id),
            Node::Part(index) => self.parts.get(index as usize).copied(),
        }
    }

    /// The local variables or binders in scope at an offset, innermost first.
    pub(crate) fn in_scope(&self, offset: TextSize) -> Vec<&Definition> {
        let scopes = self.scopes.iter().filter(|(range, _)| range.contains_inclusive(offset));
        let mut scopes: Vec<_> = scopes.collect();
        scopes.sort_by_key(|(range, _)| std::cmp::Reverse(range.start()));
        scopes.into_iter().map(|(_, definition)| definition).collect()
    }
}

/// The range of a name without its qualifier, parentheses or backquotes.
pub(crate) fn name_range(name: &ast::Name) -> TextRange {
    let Some(token) = name.token() else { return name.syntax().text_range() };
    let qualifier = name.qualifier().map_or(0, |qualifier| qualifier.len() as u32 + 1);
    TextRange::new(token.text_range().start() + TextSize::new(qualifier), token.text_range().end())
}
