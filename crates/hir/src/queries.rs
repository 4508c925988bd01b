//! The signatures of the queries, whose implementations follow.
#![allow(unused_variables, clippy::unimplemented)]

use rowan::{TextRange, TextSize};

use crate::*;

// Modules.

/// `Main` if there is no header.
pub fn module_name(db: &dyn Db, file: SourceFile) -> &Name {
    unimplemented!()
}
/// The bundled module with exactly this file's text, or else the file itself.
pub fn canonical_file(db: &dyn Db, file: SourceFile) -> SourceFile {
    unimplemented!()
}
/// The file itself, then what it imports transitively, nearest first, assumption modules included.
pub fn visible_modules(db: &dyn Db, file: SourceFile) -> &[SourceFile] {
    unimplemented!()
}
/// Whether a visible module has an unresolved import or a splice, so that instances may be unknown.
pub fn has_unknown_items(db: &dyn Db, file: SourceFile) -> bool {
    unimplemented!()
}
pub fn has_extension(db: &dyn Db, file: SourceFile, name: &str) -> bool {
    unimplemented!()
}
pub fn options(db: &dyn Db, file: SourceFile) -> &Options {
    unimplemented!()
}
/// Everything wrong with a file's syntax, names, annotation targets and options.
pub fn problems(db: &dyn Db, file: SourceFile) -> &[Problem] {
    unimplemented!()
}

// A module's own items, in source order.

/// Of every kind: see [`ValueId::has_body`].
pub fn values(db: &dyn Db, file: SourceFile) -> &[ValueId] {
    unimplemented!()
}
pub fn types(db: &dyn Db, file: SourceFile) -> &[TypeId] {
    unimplemented!()
}
pub fn classes(db: &dyn Db, file: SourceFile) -> &[ClassId] {
    unimplemented!()
}
pub fn instances(db: &dyn Db, file: SourceFile) -> &[InstanceId] {
    unimplemented!()
}
pub fn annotations(db: &dyn Db, file: SourceFile) -> &[AnnotationId] {
    unimplemented!()
}
/// The module's own equations of open families, those within instances included.
pub fn family_equations(db: &dyn Db, file: SourceFile) -> &[FamilyEquation] {
    unimplemented!()
}
/// The module's `default (..)` declaration.
pub fn default_types(db: &dyn Db, file: SourceFile) -> Option<&[Type]> {
    unimplemented!()
}

// Items.

/// The written signature of a function, foreign import, assumed value or instance method.
/// Those of fields and class methods are in their declarations.
pub fn signature(db: &dyn Db, value: ValueId) -> Option<&Signature> {
    unimplemented!()
}
pub fn body(db: &dyn Db, value: ValueId) -> Option<&Body> {
    unimplemented!()
}
/// The globals that a body mentions, each once, in source order.
pub fn references(db: &dyn Db, value: ValueId) -> &[ValueId] {
    unimplemented!()
}
/// Methods of instances and default methods always are.
pub fn is_exported(db: &dyn Db, value: ValueId) -> bool {
    unimplemented!()
}
/// The class's method that an instance method or default method implements.
pub fn implemented_method(db: &dyn Db, value: ValueId) -> Option<ValueId> {
    unimplemented!()
}
/// The quoted name of a foreign import.
pub fn foreign_name(db: &dyn Db, value: ValueId) -> Option<&str> {
    unimplemented!()
}
pub fn type_declaration(db: &dyn Db, id: TypeId) -> &TypeDeclaration {
    unimplemented!()
}
pub fn constructor(db: &dyn Db, id: ConstructorId) -> Option<&Constructor> {
    unimplemented!()
}
pub fn class(db: &dyn Db, id: ClassId) -> &Class {
    unimplemented!()
}
pub fn instance(db: &dyn Db, id: InstanceId) -> &Instance {
    unimplemented!()
}
/// The instances of a class that are visible from a module, derived ones too, nearest first.
pub fn instances_of(db: &dyn Db, from: SourceFile, class: ClassId) -> &[InstanceId] {
    unimplemented!()
}
pub fn fixity(db: &dyn Db, definition: &Definition) -> Fixity {
    unimplemented!()
}

// The library, whatever is imported: what the bundled `module` exports or defines under `name`.

pub fn library_value(db: &dyn Db, module: &str, name: &str) -> Option<ValueId> {
    unimplemented!()
}
pub fn library_constructor(db: &dyn Db, module: &str, name: &str) -> Option<ConstructorId> {
    unimplemented!()
}
pub fn library_type(db: &dyn Db, module: &str, name: &str) -> Option<TypeId> {
    unimplemented!()
}
pub fn library_class(db: &dyn Db, module: &str, name: &str) -> Option<ClassId> {
    unimplemented!()
}

// Annotations.

pub fn annotation(db: &dyn Db, id: AnnotationId) -> &Annotation {
    unimplemented!()
}
/// The annotations about a target that are visible from a module.
pub fn annotations_of(db: &dyn Db, from: SourceFile, target: Target) -> &Annotations {
    unimplemented!()
}
/// The annotations about the local binders of a body.
pub fn local_annotations(db: &dyn Db, value: ValueId) -> &[(LocalId, AnnotationId)] {
    unimplemented!()
}
/// The annotations with a keyword that are visible from a module, nearest first.
pub fn visible_annotations(db: &dyn Db, from: SourceFile, keyword: Keyword) -> &[AnnotationId] {
    unimplemented!()
}
/// The name nearest in spelling to an unresolved one, among those an annotation could use and `extra`.
pub fn similar_name(
    db: &dyn Db,
    annotation: AnnotationId,
    name: &str,
    extra: &[&str],
) -> Option<Name> {
    unimplemented!()
}

// Positions. Queries that use these rerun on every edit.

impl Location {
    pub fn range(self, db: &dyn Db) -> FileRange {
        unimplemented!()
    }
}

/// Anything that a name can refer to.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Definition {
    Module(SourceFile),
    Value(ValueId),
    Constructor(ConstructorId),
    Type(TypeId),
    Class(ClassId),
    Local(ValueId, LocalId),
    /// A declared measure, an alias or a bound.
    Annotation(AnnotationId),
    /// A field that only a refined data declaration names.
    Field(AnnotationId, Name),
    Binder(AnnotationId, BinderId),
}

impl Definition {
    pub fn name(&self, db: &dyn Db) -> Name {
        unimplemented!()
    }
    /// The name where it is defined. Built-in syntax has none.
    pub fn range(&self, db: &dyn Db) -> Option<FileRange> {
        unimplemented!()
    }
    /// Its Haddock comment, without the comment marks.
    pub fn documentation(&self, db: &dyn Db) -> Option<String> {
        unimplemented!()
    }
}

/// A name in code or in an annotation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Occurrence {
    /// Without qualifier, parentheses or backquotes.
    pub range: TextRange,
    pub definition: Definition,
    pub is_binder: bool,
    /// The item whose text it is in.
    pub item: Item,
}

/// Every resolved name in a file, in source order.
pub fn occurrences(db: &dyn Db, file: SourceFile) -> &[Occurrence] {
    unimplemented!()
}
pub fn occurrence_at(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<&Occurrence> {
    unimplemented!()
}
/// The innermost expression, pattern or local binder of a body at a position.
pub fn node_at(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<(ValueId, Node)> {
    unimplemented!()
}
/// The value with a body whose code, signature or annotation holds a position.
pub fn enclosing_value(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<ValueId> {
    unimplemented!()
}
/// The names that can be written at a position, qualified ones too, innermost first.
pub fn names_in_scope(db: &dyn Db, file: SourceFile, offset: TextSize) -> Vec<(Name, Definition)> {
    unimplemented!()
}
/// The shortest way to write a top-level name in a module's code, if it is in scope there.
pub fn name_in_scope(db: &dyn Db, file: SourceFile, definition: &Definition) -> Option<Name> {
    unimplemented!()
}
