//! Which of the library's functions a name in the code refers to.

use hir::{Db, Definition, KnownValue, SourceFile, ValueId};
use syntax::{SyntaxKind, SyntaxNode};

#[derive(Clone, Copy)]
pub(super) struct Names<'db> {
    pub(super) db: &'db dyn Db,
    pub(super) module: SourceFile,
}

impl<'db> Names<'db> {
    /// `None` unless the node is a name, and the user did not define it.
    pub(super) fn value(self, node: &SyntaxNode) -> Option<ValueId> {
        let (occurrences, range) = (hir::occurrences(self.db, self.module), node.text_range());
        let first = occurrences.partition_point(|name| name.range.start() < range.start());
        let occurrence = occurrences.get(first).filter(|name| range.contains_range(name.range))?;
        let Definition::Value(value) = occurrence.definition else { return None };
        let is_name = matches!(node.kind(), SyntaxKind::Name | SyntaxKind::NameExpression);
        (is_name && !value.file(self.db).is_source(self.db)).then_some(value)
    }

    pub(super) fn known(self, node: &SyntaxNode) -> Option<KnownValue> {
        KnownValue::of(self.db, self.value(node)?)
    }

    /// The name without its qualifier, so `V.length` and `Prelude.length` are both `length`.
    pub(super) fn in_library(self, node: &SyntaxNode) -> Option<&'db str> {
        Some(self.value(node)?.name(self.db).as_str())
    }

    pub(super) fn is_one_of(self, node: &SyntaxNode, names: &[&str]) -> bool {
        self.in_library(node).is_some_and(|name| names.contains(&name))
    }
}
