//! What names refer to, where those things are defined, and their documentation.

use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, SyntaxToken};

use crate::module::collect::collect;
use crate::module::item_tree::item_tree;
use crate::module::names::{Entity, Namespace};
use crate::source_map::{file_range, source_map};
use crate::specification::target::target;
use crate::{
    AnnotationId, BinderId, Candidate, ClassId, ConstructorId, Db, FileRange, Item, LocalId, Name,
    Node, SourceFile, Target, TypeId, ValueId, ValueKind, annotation, body, module_name, parse,
};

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

impl From<Target> for Definition {
    fn from(target: Target) -> Self {
        match target {
            Target::Value(id) => Self::Value(id),
            Target::Local(value, local) => Self::Local(value, local),
            Target::Constructor(id) => Self::Constructor(id),
            Target::Type(id) => Self::Type(id),
        }
    }
}

impl Definition {
    pub(crate) fn of(db: &dyn Db, candidate: &Candidate) -> Self {
        match candidate {
            Candidate::Measure(id) | Candidate::Alias(id) => Self::Annotation(*id),
            Candidate::Value(id) => Self::Value(*id),
            Candidate::Field(data, name) => match haskell_field(db, *data, name) {
                Some(field) => Self::Value(field),
                None => Self::Field(*data, name.clone()),
            },
        }
    }

    pub fn file(&self, db: &dyn Db) -> SourceFile {
        match self {
            Self::Module(file) => *file,
            Self::Value(id) | Self::Local(id, _) => id.file(db),
            Self::Constructor(id) => id.file(db),
            Self::Type(id) => id.file(db),
            Self::Class(id) => id.file(db),
            Self::Annotation(id) | Self::Field(id, _) | Self::Binder(id, _) => id.file(db),
        }
    }

    pub fn name(&self, db: &dyn Db) -> Name {
        let name = match self {
            Self::Module(file) => Some(module_name(db, *file)),
            Self::Value(id) => Some(id.name(db)),
            Self::Constructor(id) => Some(id.name(db)),
            Self::Type(id) => Some(id.name(db)),
            Self::Class(id) => Some(id.name(db)),
            Self::Annotation(id) => Some(id.name(db)),
            Self::Field(_, name) => Some(name),
            // An id from before an edit may be out of range.
            Self::Local(value, local) => {
                let mut locals = body(db, *value).into_iter().flat_map(|body| body.locals.values());
                locals.nth(local.into_raw().into_u32() as usize).map(|local| &local.name)
            }
            Self::Binder(id, binder) => {
                let mut binders = annotation(db, *id).binders.values();
                binders.nth(binder.into_raw().into_u32() as usize).map(|binder| &binder.name)
            }
        };
        name.cloned().unwrap_or_default()
    }

    /// The name where it is defined. Built-in syntax has none.
    pub fn range(&self, db: &dyn Db) -> Option<FileRange> {
        let file = Some(self.file(db)).filter(|&file| file != db.builtin_file())?;
        let item = match *self {
            Self::Module(file) => return Some(Item::Module(file).name().range(db)),
            Self::Value(id) => return Some(Item::Body(id).name().range(db)),
            Self::Type(id) => return Some(Item::Type(id).name().range(db)),
            Self::Class(id) => return Some(Item::Class(id).name().range(db)),
            Self::Annotation(id) => return Some(Item::Annotation(id).name().range(db)),
            Self::Local(value, local) => {
                return Some(Item::Body(value).at(Node::Local(local)).range(db));
            }
            Self::Binder(id, binder) => {
                let (_, binder) =
                    annotation(db, id).binders.iter().find(|(it, _)| *it == binder)?;
                return Some(binder.location.range(db));
            }
            Self::Constructor(_) => Item::Module(file),
            Self::Field(data, _) => Item::Annotation(data),
        };
        let record =
            source_map(db, item).names.iter().find(|it| it.is_binder && it.definition == *self)?;
        Some(FileRange { file, range: file_range(db, item, record.range) })
    }

    /// Its Haddock comment, without the comment marks.
    pub fn documentation(&self, db: &dyn Db) -> Option<String> {
        let FileRange { file, range } = self.range(db)?;
        let signature = match self {
            Self::Value(value) => collect(db, file).sites.get(&Item::Signature(*value)),
            _ => None,
        };
        let root = parse(db, file).syntax();
        signature.map(|site| site.name).into_iter().chain([range]).find_map(|range| {
            root.text_range().contains_range(range).then_some(())?;
            let owner = root.covering_element(range).ancestors().find(|node| {
                let kind = node.kind();
                matches!(
                    kind,
                    SyntaxKind::ModuleHeader
                        | SyntaxKind::FieldDeclaration
                        | SyntaxKind::Annotation
                ) || ast::Constructor::can_cast(kind)
                    || (ast::Declaration::can_cast(kind)
                        && node
                            .parent()
                            .is_none_or(|parent| parent.kind() != SyntaxKind::Annotation))
            })?;
            let is_own = !matches!(self, Self::Local(..) | Self::Binder(..));
            comment_before(&owner.first_token().filter(|_| is_own)?)
                .or_else(|| comment_after(&owner.last_token()?))
        })
    }
}

/// The Haskell field that a field of a refined data declaration stands for.
fn haskell_field(db: &dyn Db, data: AnnotationId, name: &str) -> Option<ValueId> {
    let Target::Type(record) = target(db, data)? else { return None };
    item_tree(db, record.file(db)).names.get(Namespace::Term, name).find_map(|member| match member
        .entity
    {
        Entity::Value(field) if field.kind(db) == ValueKind::Field(record) => Some(field),
        _ => None,
    })
}

/// The `-- |` comment before a token. Annotations and pragmas may come between.
fn comment_before(token: &SyntaxToken) -> Option<String> {
    let is_annotation =
        |it: &SyntaxToken| it.parent_ancestors().any(|it| it.kind() == SyntaxKind::Annotation);
    let before = std::iter::successors(token.prev_token(), SyntaxToken::prev_token);
    let mut lines = Vec::new();
    for token in before.take_while(|token| token.kind().is_trivia() || is_annotation(token)) {
        if token.kind() != SyntaxKind::Comment || is_annotation(&token) {
            // Only the last of a run of annotations is documented by what precedes the run.
            if lines.is_empty() || token.kind() == SyntaxKind::Whitespace {
                continue;
            }
            return None;
        }
        let text = comment_text(&token);
        lines.push(text.strip_prefix('|').unwrap_or(text).trim().to_owned());
        if text.starts_with('|') {
            lines.reverse();
            return Some(lines.join("\n").trim().to_owned());
        }
    }
    None
}

/// The `-- ^` comment after a token.
fn comment_after(token: &SyntaxToken) -> Option<String> {
    let after = std::iter::successors(token.next_token(), SyntaxToken::next_token);
    let mut trivia = after.take_while(|it| it.kind().is_trivia() || it.kind() == SyntaxKind::Comma);
    let comment = trivia.find(|token| token.kind() == SyntaxKind::Comment)?;
    Some(comment_text(&comment).strip_prefix('^')?.trim().to_owned())
}

fn comment_text(comment: &SyntaxToken) -> &str {
    let text = comment.text();
    let block = text.strip_prefix("{-").map(|text| text.strip_suffix("-}").unwrap_or(text));
    block.unwrap_or_else(|| text.trim_start_matches('-')).trim()
}
