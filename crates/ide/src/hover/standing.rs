//! Whether a function is verified or trusted, and what its proof takes on faith.

use hir::{Item, ValueId};

use super::{Block, Describer};
use crate::Status;
use crate::audit::{Kind, Trusted};

const MOST_ASSUMPTIONS: usize = 8;

impl Describer<'_> {
    pub(super) fn standing(&self, value: ValueId) -> Option<Block> {
        let (db, home) = (self.db, value.file(self.db));
        if home.is_trusted(db) || !value.has_body(db) {
            return None;
        }
        let is_assumed = spec::signature(db, self.module, value).status == spec::Status::Assumed;
        let text = match (self.statuses)(home.path(db), Item::Body(value).name().range(db).range) {
            _ if is_assumed => "Trusted: its specification is assumed.".to_owned(),
            _ if spec::flags(db, value).ignore => "Trusted: its code is ignored.".to_owned(),
            Some(Status::Verified) => match self.assumptions(value) {
                assumptions if assumptions.is_empty() => "Verified.".to_owned(),
                assumptions => format!("Verified, trusting {}.", assumptions.join(", ")),
            },
            Some(Status::Failed) => "Not verified: it has errors.".to_owned(),
            Some(Status::Trusted) => "Trusted, not verified.".to_owned(),
            Some(Status::Unchecked) => "Not checked.".to_owned(),
            None if home == self.module => return None,
            None => format!("Open `{}` to verify it.", hir::module_name(db, home)),
        };
        Some(Block::Prose(text))
    }

    fn assumptions(&self, value: ValueId) -> Vec<String> {
        let name = value.name(self.db);
        let base = self.analysis.trusted_base(value.file(self.db).path(self.db));
        // A cancelled query must not be shown as a function that trusts nothing.
        self.db.unwind_if_revision_cancelled();
        let Ok(base) = base else { return vec!["what `audit` lists".to_owned()] };
        let used = base.iter().filter(|entry| entry.used_by.iter().any(|user| user == name));
        let mut texts: Vec<_> = used.map(phrase).collect();
        texts.dedup();
        if texts.len() > MOST_ASSUMPTIONS {
            let rest = texts.split_off(MOST_ASSUMPTIONS).len();
            texts.push(format!("and {rest} more"));
        }
        texts
    }
}

fn phrase(Trusted { name, kind, .. }: &Trusted) -> String {
    match kind {
        Kind::Option => format!("`{name}`"),
        Kind::Undefined => format!("`undefined` in `{name}`"),
        Kind::Admit => format!("an admitted fact in `{name}`"),
        kind => format!("`{name}` ({})", kind.as_str()),
    }
}
