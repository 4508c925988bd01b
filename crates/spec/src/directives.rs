//! The annotations that change how a binding is checked.

use hir::{AnnotationId, Content, Db, Flag, Keyword, Target, ValueId};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Flags {
    pub lazy: bool,
    /// `lazyvar`.
    pub lazy_variable: bool,
    pub ignore: bool,
    pub fail: bool,
    pub ple: bool,
    pub fuel: Option<u32>,
    pub rewrite: bool,
    pub rewrite_with: Vec<ValueId>,
}

/// The flags that the value's own module gives it.
#[salsa::tracked]
pub fn flags(db: &dyn Db, value: ValueId) -> Flags {
    collect(db, hir::annotations_of(db, value.file(db), Target::Value(value)).iter())
}

pub fn local_flags(db: &dyn Db, owner: ValueId, local: types::LocalId) -> Flags {
    collect(db, local_annotations(db, owner, local))
}

pub(crate) fn local_annotations(
    db: &dyn Db,
    owner: ValueId,
    local: types::LocalId,
) -> impl Iterator<Item = AnnotationId> {
    let source = types::body(db, owner).and_then(|body| body[local].source);
    let all = hir::local_annotations(db, owner).iter();
    all.filter(move |(target, _)| Some(*target) == source).map(|(_, id)| *id)
}

fn collect(db: &dyn Db, annotations: impl Iterator<Item = AnnotationId>) -> Flags {
    let mut flags = Flags::default();
    for id in annotations {
        match id.keyword(db) {
            Keyword::Flag(Flag::Lazy) => flags.lazy = true,
            Keyword::Flag(Flag::LazyVariable) => flags.lazy_variable = true,
            Keyword::Flag(Flag::Ignore) => flags.ignore = true,
            Keyword::Flag(Flag::Fail) => flags.fail = true,
            Keyword::Flag(Flag::Rewrite) => flags.rewrite = true,
            Keyword::Flag(Flag::Ple) | Keyword::RewriteWith => {
                match &hir::annotation(db, id).content {
                    Content::RewriteWith(lemmas) => flags.rewrite_with.extend(lemmas),
                    Content::Ple { fuel } => (flags.ple, flags.fuel) = (true, *fuel),
                    _ => {}
                }
            }
            _ => {}
        }
    }
    flags
}
