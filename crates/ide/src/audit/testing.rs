//! Tries to refute an entry by running it.

use hir::Db;

use super::Finding;
use super::entries::Entry;

pub(super) fn test(_db: &dyn Db, _entry: &Entry) -> Finding {
    Finding::Untestable { reason: "it was not run".to_owned() }
}
