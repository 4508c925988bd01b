//! Prints a syntax tree, without its white space.

use std::fmt::{self, Write};

use hir::{Db, Item, Node, SourceFile, Target, TextRange, ValueId};
use syntax::{SyntaxElement, SyntaxKind, SyntaxNode, WalkEvent};

/// The tree that items are read from, so that of the text with its macros expanded.
pub(super) fn write(
    out: &mut String,
    db: &dyn Db,
    module: SourceFile,
    chosen: Option<&[ValueId]>,
) -> fmt::Result {
    let written = hir::parse(db, module);
    let (parse, origins) = written.expansion().unzip();
    let parse = parse.unwrap_or(written);
    let in_file = |range| origins.map_or(range, |origins| origins.to_source(range));
    let wanted = chosen.map(|values| ranges(db, module, values));
    let is_wanted = |range: TextRange| {
        wanted.as_ref().is_none_or(|wanted| wanted.iter().any(|outer| outer.contains_range(range)))
    };
    let mut walk = parse.syntax().preorder();
    while let Some(event) = walk.next() {
        if let WalkEvent::Enter(node) = event
            && is_wanted(in_file(node.text_range()))
        {
            write_node(out, &node, &in_file)?;
            walk.skip_subtree();
        }
    }
    let errors = parse.errors().iter().map(|error| (in_file(error.range), error));
    let errors = written.source_errors().iter().map(|error| (error.range, error)).chain(errors);
    for (range, error) in errors.filter(|(range, _)| is_wanted(*range)) {
        writeln!(out, "error {range:?}: {}", error.message)?;
    }
    Ok(())
}

/// Those of the values' annotations, signatures and equations.
fn ranges(db: &dyn Db, module: SourceFile, values: &[ValueId]) -> Vec<TextRange> {
    let items = values.iter().flat_map(|&value| {
        let annotations = hir::annotations_of(db, module, Target::Value(value)).iter();
        annotations.map(Item::Annotation).chain([Item::Signature(value), Item::Body(value)])
    });
    let places = items.map(|item| item.at(Node::Whole).range(db));
    places.filter(|place| place.file == module).map(|place| place.range).collect()
}

fn write_node(
    out: &mut String,
    root: &SyntaxNode,
    in_file: &dyn Fn(TextRange) -> TextRange,
) -> fmt::Result {
    let mut indent = 0;
    for event in root.preorder_with_tokens() {
        match event {
            WalkEvent::Enter(SyntaxElement::Node(node)) => {
                writeln!(out, "{:indent$}{:?} {:?}", "", node.kind(), in_file(node.text_range()))?;
                indent += 2;
            }
            WalkEvent::Leave(SyntaxElement::Node(_)) => indent -= 2,
            WalkEvent::Enter(SyntaxElement::Token(token))
                if token.kind() != SyntaxKind::Whitespace =>
            {
                writeln!(out, "{:indent$}{:?} {:?}", "", token.kind(), token.text())?;
            }
            _ => {}
        }
    }
    Ok(())
}
