//! Boot files, through which `import {-# SOURCE #-}` closes a cycle of modules.
//!
//! A boot file only says which names the import brings. They mean the items of the module itself,
//! so that a call is checked against the specification that is proved there.

use std::sync::Arc;

use super::collect::collect;
use super::exports::exports;
use super::items::item_tree;
use super::names::{Entity, Member, Names};
use crate::{Db, Item, Name, SourceFile, ValueId, ValueKind};

/// What a boot file exports, as items of its module.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct BootExports {
    pub(super) names: Arc<Names>,
    /// The names that are left unknown, in order, each with what is wrong with it.
    pub(super) mismatches: Vec<(Name, &'static str)>,
}

/// Reads only the module's item tree. Its scope depends on this query through the import cycle.
#[salsa::tracked]
pub(super) fn boot_exports(db: &dyn Db, boot: SourceFile, module: SourceFile) -> BootExports {
    let (declared, defined) = (item_tree(db, boot), item_tree(db, module));
    let counterpart = |name: &Name, entity: Entity| {
        let found = defined.names.get(entity.namespace(), name).next();
        let found = found.ok_or("is not defined in the module itself")?;
        // GHC parses the importer by the fixity in the boot file.
        let key = (entity.namespace(), name.clone());
        if declared.fixities.get(&key) != defined.fixities.get(&key) {
            return Err("has another fixity in the module itself");
        }
        match found.entity {
            // Without a signature, type inference could loop through the import cycle.
            Entity::Value(value) if lacks_signature(db, value) => {
                Err("has no type signature in the module itself")
            }
            _ => Ok(found),
        }
    };
    let (mut names, mut mismatches) = (Names::default(), Vec::new());
    for (name, member) in exports(db, boot).names.iter() {
        let is_declared = member.entity.definition().is_some_and(|item| item.file(db) == boot);
        let meant = if is_declared { counterpart(name, member.entity) } else { Ok(member) };
        let meant = meant.unwrap_or_else(|mismatch| {
            mismatches.push((name.clone(), mismatch));
            Member::from(Entity::Unknown(member.entity.namespace()))
        });
        names.insert(name.clone(), meant);
    }
    mismatches.sort();
    BootExports { names: Arc::new(names), mismatches }
}

/// A separate query, so that an edit of the module reruns its importers only if this answer
/// changes.
#[salsa::tracked(returns(copy))]
fn lacks_signature(db: &dyn Db, value: ValueId) -> bool {
    value.kind(db) == ValueKind::Function
        && !collect(db, value.file(db)).sites.contains_key(&Item::Signature(value))
}
