//! Whether the text that GHC would compile for a file is unknown, as with an undecided `#if`.

use syntax::SyntaxErrorKind;

use super::parse::expanded;
use crate::{Db, SourceFile};

/// Whether it is not known what text the compiler makes of the file.
#[salsa::tracked(returns(copy))]
pub(crate) fn is_in_doubt(db: &dyn Db, file: SourceFile) -> bool {
    let (settings, errors) = (file.settings(db), crate::parse(db, file).source_errors());
    settings.read_error.is_some()
        || !settings.doubts.is_empty()
        || errors.iter().any(|error| error.kind == SyntaxErrorKind::Undecided)
}

/// Whether importers may treat a file that is in doubt as a missing module. They may not if it
/// could have annotations, since those can change how any function is checked.
#[salsa::tracked(returns(copy))]
pub(super) fn is_opaque(db: &dyn Db, file: SourceFile) -> bool {
    let may_be_annotated = || {
        ["{-@", "[lq|"].iter().any(|opening| file.text(db).contains(opening))
            || expanded(db, file).0.annotations().next().is_some()
            || file.settings(db).read_error.is_some()
    };
    !file.is_trusted(db) && is_in_doubt(db, file) && !may_be_annotated()
}
