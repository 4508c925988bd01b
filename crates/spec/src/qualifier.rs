//! The templates that `qualif` offers to inference.

use hir::{AnnotationId, Content, Db, Keyword, SourceFile};
use logic::{Qualifier, Sort};

use crate::elaborate::{Elaborator, ROOT};
use crate::failure::{Failure, Result};
use crate::sorts::sort_of;

#[salsa::tracked(returns(deref))]
pub fn qualifiers(db: &dyn Db, module: SourceFile) -> Vec<Qualifier> {
    let visible = hir::visible_annotations(db, module, Keyword::Qualifier).iter();
    visible.filter_map(|&id| qualifier(db, id).clone().ok().flatten()).collect()
}

/// `None` for one over sorts that only Liquid Haskell's solver has, such as `Pred a`. Leaving a
/// template out can never make a proof wrong.
#[salsa::tracked]
pub(crate) fn qualifier(db: &dyn Db, id: AnnotationId) -> Result<Option<Qualifier>> {
    let Content::Qualifier { parameters: written, body } = &hir::annotation(db, id).content else {
        return Err(Failure::Inherited);
    };
    let mut elaborator = Elaborator::new(db, id)?;
    let mut parameters = Vec::new();
    for (binder, ty) in written {
        let Ok(ty) = elaborator.haskell_type(ty, ROOT) else { return Ok(None) };
        let sort = sort_of(db, &ty);
        parameters.push((elaborator.bind(ROOT, *binder, &sort).0, sort));
    }
    match elaborator.term(body, Some(&Sort::bool()), ROOT) {
        Ok(body) => Ok(Some(Qualifier { parameters, body })),
        Err(Failure::Own(problem)) if problem.code == hir::Code::UnknownName => {
            Err(Failure::Own(problem))
        }
        Err(_) => Ok(None),
    }
}
