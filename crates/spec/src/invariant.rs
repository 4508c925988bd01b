//! What `invariant` and `using` say of every value of a type.

use hir::{AnnotationId, Content, Db, Item, Keyword, SourceFile, TypeId};
use rustc_hash::FxHashMap;
use types::TypeVariable;

use crate::elaborate::{Elaborator, ROOT};
use crate::failure::{Failure, Result};
use crate::refinement::{RefinementType, Shape};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Invariant {
    pub variables: Vec<TypeVariable>,
    /// It may be about some instances of the type only, such as `[[a]]`.
    pub ty: RefinementType,
    /// Whether constructors must establish it, as for `using`. An `invariant` is trusted.
    pub is_checked: bool,
    pub annotation: AnnotationId,
}

/// A `using` about its module's own type binds every importer. One about another type holds in its
/// module alone.
#[salsa::tracked(returns(deref))]
pub fn invariants(db: &dyn Db, module: SourceFile, id: TypeId) -> Vec<Invariant> {
    let local = hir::visible_annotations(db, module, Keyword::Using)
        .iter()
        .filter(|using| [module, id.file(db)].contains(&using.file(db)));
    // An installed function may give a value of a bundled type whose module is not imported.
    let home = id.file(db);
    let is_unseen = home.is_bundled(db)
        && id.builtin(db).is_none()
        && !hir::visible_modules(db, module).contains(&home);
    let unseen = is_unseen.then(|| hir::visible_annotations(db, home, Keyword::Invariant));
    let all = hir::visible_annotations(db, module, Keyword::Invariant).iter().chain(local);
    let all =
        all.chain(unseen.into_iter().flatten().filter(|annotation| annotation.file(db) == home));
    let is_about = |invariant: &&Invariant| matches!(invariant.ty.shape(), Shape::Data { constructor, .. } if *constructor == id);
    all.filter_map(|&annotation| invariant(db, annotation).as_ref().ok())
        .filter(is_about)
        .cloned()
        .collect()
}

#[salsa::tracked]
pub(crate) fn invariant(db: &dyn Db, id: AnnotationId) -> Result<Invariant> {
    let mut elaborator = Elaborator::new(db, id)?;
    let location = Item::Annotation(id).name();
    let (ty, is_checked) = match &hir::annotation(db, id).content {
        Content::Invariant(ty) => (elaborator.standalone(ty)?, false),
        Content::Using { ty, invariant } => {
            let subject = elaborator.haskell_type(ty, ROOT)?;
            (elaborator.refinement_of(invariant, &subject, "what `using` is about")?, true)
        }
        _ => return Err(Failure::Inherited),
    };
    if !matches!(ty.shape(), Shape::Data { .. }) {
        return Err(Failure::unsupported(location, "only invariants of data types are supported"));
    }
    Ok(Invariant { variables: ty.erase().free_variables(), ty, is_checked, annotation: id })
}

/// The invariants that apply to this type, each instantiated at it.
pub fn invariants_at<'db>(
    db: &'db dyn Db,
    module: SourceFile,
    ty: &RefinementType,
) -> Vec<(RefinementType, &'db Invariant)> {
    let Shape::Data { constructor, .. } = ty.shape() else { return Vec::new() };
    let at_this_type = |invariant: &'db Invariant| {
        let mut found = FxHashMap::default();
        invariant.ty.match_shape(&ty.unrefined_shape(), &mut found).then_some(())?;
        let (variables, types): (Vec<_>, Vec<_>) = found.into_iter().unzip();
        Some((invariant.ty.instantiate(db, &variables, &types), invariant))
    };
    invariants(db, module, *constructor).iter().filter_map(at_this_type).collect()
}

/// The invariant that an annotation states, unless it is ill-formed.
pub fn written_invariant(db: &dyn Db, id: AnnotationId) -> Option<&Invariant> {
    invariant(db, id).as_ref().ok()
}
