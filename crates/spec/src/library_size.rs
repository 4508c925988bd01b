//! The sizes of the library's own types.

use hir::{Db, SourceFile};
use logic::{Definition, SortSubstitution, Term};
use types::Type;

use crate::item_scheme::scheme;
use crate::size::apply_polymorphic;
use crate::symbols::LogicItem;

/// What the `length` or `size` of a library type's own module gives, as `tlen` for a `Text`.
pub fn library_size(db: &dyn Db, module: SourceFile, value: &Term, ty: &Type) -> Option<Term> {
    let home = Some(ty.as_data()?.0.file(db)).filter(|home| home.is_trusted(db))?;
    let is_size = |id: &&hir::ValueId| matches!(id.name(db).as_str(), "length" | "size");
    hir::values(db, home).iter().filter(is_size).find_map(|&id| {
        let function = scheme(db, LogicItem::Value(id)).as_ref().ok()?;
        let call = apply_polymorphic(&function.at(&SortSubstitution::default()), value)?;
        match &crate::function(db, module, &function.name)?.definition {
            Definition::Inline(unfolding) => unfolding.instantiate(&call),
            _ => None,
        }
        .filter(|size| size.sort().is_integer())
    })
}
