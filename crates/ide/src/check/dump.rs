//! Prints constraint trees, for debugging the checker.

use std::fmt::{self, Write};
use std::path::Path;

use hir::Db;
use logic::{Block, Statement};
use refine::Unit;

use crate::interruption::catch;
use crate::{Analysis, Interruption};

impl Analysis {
    pub fn constraints(&self, path: &Path) -> Result<String, Interruption> {
        catch(|| {
            let mut text = String::new();
            for unit in refine::units(&self.db, self.module(path)) {
                write_unit(&mut text, &self.db, *unit).unwrap_or_default();
            }
            text
        })
    }
}

fn write_unit(out: &mut String, db: &dyn Db, unit: Unit) -> fmt::Result {
    let constraints = refine::unit_constraints(db, unit);
    let system = &constraints.system;
    let names: Vec<_> = unit.members(db).iter().map(|value| value.name(db).as_str()).collect();
    writeln!(out, "unit {}{}", names.join(", "), if system.options.ple { " (ple)" } else { "" })?;
    for function in system.theory.functions.values() {
        writeln!(out, "  function {}", function.name)?;
        let axioms = match &function.definition {
            logic::Definition::Uninterpreted => &[][..],
            logic::Definition::Measure(equations) => equations,
            logic::Definition::Inline(unfolding) | logic::Definition::Reflected(unfolding) => {
                writeln!(out, "    {:?} = {:?}", unfolding.call, unfolding.body)?;
                &[]
            }
        };
        for axiom in axioms.iter().chain(&function.postconditions) {
            writeln!(out, "    at {:?}: {:?}", axiom.call, axiom.fact)?;
        }
    }
    for qualifier in &system.qualifiers {
        writeln!(out, "  qualifier {:?}", qualifier.body)?;
    }
    write_block(out, &system.constraints, 1, &|id| {
        format!("{:?}", constraints.obligation(id).reason)
    })?;
    writeln!(out)
}

fn write_block(
    out: &mut String,
    block: &Block,
    depth: usize,
    message: &dyn Fn(logic::ObligationId) -> String,
) -> fmt::Result {
    for statement in block {
        out.push_str(&"  ".repeat(depth));
        match statement {
            Statement::Declare(variable, sort) => writeln!(out, "forall {variable:?} : {sort}")?,
            Statement::Infer(unknown) => {
                let parameters =
                    unknown.parameters.iter().map(|(it, sort)| format!("{it:?} : {sort}"));
                writeln!(
                    out,
                    "infer k{}({})",
                    unknown.id.0,
                    parameters.collect::<Vec<_>>().join(", ")
                )?;
            }
            Statement::Assume(fact) => writeln!(out, "assume {fact:?}")?,
            Statement::Flow(unknown) => writeln!(out, "flow {unknown:?}")?,
            Statement::Require(goal, id) => {
                writeln!(out, "require {goal:?}  -- {}", message(*id))?;
            }
            Statement::Scope(inner) => {
                writeln!(out, "scope")?;
                write_block(out, inner, depth + 1, message)?;
            }
        }
    }
    Ok(())
}
