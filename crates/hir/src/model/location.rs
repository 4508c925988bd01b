//! Places in a program that survive edits: an item and a node within it.

use rowan::TextRange;

use crate::{
    AnnotationId, ClassId, Db, ExpressionId, InstanceId, LocalId, PatternId, SourceFile, TypeId,
    ValueId,
};

/// A part of a module that is lowered on its own, with its own source map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Item {
    /// The header, imports, pragmas, and whatever belongs to no other item.
    Module(SourceFile),
    Signature(ValueId),
    Body(ValueId),
    Type(TypeId),
    Class(ClassId),
    Instance(InstanceId),
    /// A module's `type instance` and `default` declarations.
    Equations(SourceFile),
    Annotation(AnnotationId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// All of the item.
    Whole,
    /// The name that the item defines or is about.
    Name,
    Expression(ExpressionId),
    Pattern(PatternId),
    /// The binding occurrence of a local variable.
    Local(LocalId),
    /// Anything else, numbered within the item: a type, a clause, a part of an annotation.
    Part(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Location {
    pub item: Item,
    pub node: Node,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileRange {
    pub file: SourceFile,
    pub range: TextRange,
}

impl Item {
    pub fn at(self, node: Node) -> Location {
        Location { item: self, node }
    }

    /// The location of the item's name.
    pub fn name(self) -> Location {
        self.at(Node::Name)
    }

    pub fn file(self, db: &dyn Db) -> SourceFile {
        match self {
            Self::Module(file) | Self::Equations(file) => file,
            Self::Signature(value) | Self::Body(value) => value.file(db),
            Self::Type(id) => id.file(db),
            Self::Class(id) => id.file(db),
            Self::Instance(id) => id.file(db),
            Self::Annotation(id) => id.file(db),
        }
    }
}
