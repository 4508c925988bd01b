//! The queries that yield a unit's constraints.

use hir::Db;

use crate::circularity::admits;
use crate::generate::top_level::member::generate;
use crate::{Unit, UnitConstraints};

#[salsa::tracked(lru = 4096)]
pub fn unit_constraints(db: &dyn Db, unit: Unit) -> UnitConstraints {
    fresh_constraints(db, unit)
}

/// The same as [`unit_constraints`], but the database keeps nothing of them.
pub fn fresh_constraints(db: &dyn Db, unit: Unit) -> UnitConstraints {
    let _span = tracing::debug_span!("constraints", unit = %unit.members(db)[0].name(db)).entered();
    if let Some(refusal) = crate::import_cycles::refusal(db, unit) {
        return refusal;
    }
    generate(db, unit, UnitConstraints::default(), &|warrant| admits(db, unit, warrant))
}

/// A unit's constraints with observations. Bodies with holes are generated too, each hole as an
/// arbitrary value. So the result is for showing, and no verdict may rest on it.
#[salsa::tracked(lru = 16)]
pub fn inspect(db: &dyn Db, unit: Unit) -> UnitConstraints {
    let output = UnitConstraints { observations: Some(Vec::new()), ..UnitConstraints::default() };
    generate(db, unit, output, &|warrant| admits(db, unit, warrant))
}
