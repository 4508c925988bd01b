//! Go to definition.

use std::path::Path;

use hir::TextSize;

use crate::interruption::catch;
use crate::{Analysis, Interruption, Span};

impl Analysis {
    /// Where the name at `offset`, in code or in an annotation, is defined.
    pub fn definition(&self, path: &Path, offset: TextSize) -> Result<Option<Span>, Interruption> {
        catch(|| {
            let occurrence = hir::lone_occurrence_at(&self.db, self.module(path), offset)?;
            Some(self.span(occurrence.definition.range(&self.db)?))
        })
    }
}
