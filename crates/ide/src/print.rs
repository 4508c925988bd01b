//! Prints what each stage makes of a file, for work on the checker and for snapshot tests.

mod constraints;
mod refinements;
mod tree;

use std::fmt::{self, Write};
use std::path::Path;

use hir::{Db, SourceFile, ValueId, ValueKind};

use crate::interruption::catch;
use crate::{Analysis, Interruption};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Syntax,
    Core,
    Types,
    Constraints,
}

impl Analysis {
    /// The whole file, or the functions and methods of one name. `None` if there are none.
    pub fn print(
        &self,
        path: &Path,
        stage: Stage,
        function: Option<&str>,
    ) -> Result<Option<String>, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let mut values = hir::values(db, module).to_vec();
            values.retain(|value| function.is_none_or(|name| value.name(db) == name));
            (function.is_none() || !values.is_empty()).then_some(())?;
            let mut text = String::new();
            let chosen = function.map(|_| values.as_slice());
            match stage {
                Stage::Syntax => tree::write(&mut text, db, module, chosen),
                Stage::Core => {
                    values.iter().try_for_each(|&value| write_core(&mut text, db, value))
                }
                Stage::Types => refinements::write(&mut text, db, module, chosen),
                Stage::Constraints => write_units(&mut text, db, module, &values),
            }
            .ok()?;
            Some(text.trim_end().to_owned() + "\n")
        })
    }
}

fn write_core(out: &mut String, db: &dyn Db, value: ValueId) -> fmt::Result {
    let Some(body) = types::body(db, value) else { return Ok(()) };
    let name = value.name(db);
    writeln!(out, "{name} :: {}{}", types::value_type(db, value).display(db), remark(db, value))?;
    writeln!(out, "{}\n", types::print_body(db, name, body))
}

fn write_units(
    out: &mut String,
    db: &dyn Db,
    module: SourceFile,
    values: &[ValueId],
) -> fmt::Result {
    let units = refine::units(db, module).iter();
    let mut units =
        units.filter(|unit| unit.members(db).iter().any(|member| values.contains(member)));
    units.try_for_each(|unit| constraints::write_unit(out, db, *unit))
}

/// Tells apart the definitions of one method.
fn remark(db: &dyn Db, value: ValueId) -> String {
    match value.kind(db) {
        ValueKind::InstanceMethod(instance) => format!("  -- in instance {}", instance.head(db)),
        ValueKind::DefaultMethod(_) => "  -- by default".to_owned(),
        _ => String::new(),
    }
}
