//! What a name can refer to.

use crate::{
    AnnotationId, BinderId, ClassId, ConstructorId, Db, LocalId, Name, SourceFile, Target, TypeId,
    ValueId,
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

    /// `None` for a module, a local variable and a binder of an annotation.
    pub(crate) fn top_level_name<'a>(&'a self, db: &'a dyn Db) -> Option<&'a Name> {
        match self {
            Self::Value(id) => Some(id.name(db)),
            Self::Constructor(id) => Some(id.name(db)),
            Self::Type(id) => Some(id.name(db)),
            Self::Class(id) => Some(id.name(db)),
            Self::Annotation(id) => Some(id.name(db)),
            Self::Field(_, name) => Some(name),
            Self::Module(_) | Self::Local(..) | Self::Binder(..) => None,
        }
    }
}
