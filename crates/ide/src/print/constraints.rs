//! Prints a unit's constraint tree, and the theory that it is solved in.

use std::fmt::{self, Write};

use hir::Db;
use indexmap::IndexSet;
use logic::{Block, Statement};
use refine::{Unit, Warrant};
use spec::LogicItem;

/// The checker's own numbers for variables are long, so they are replaced by 1, 2 and so on.
pub(super) fn write_unit(out: &mut String, db: &dyn Db, unit: Unit) -> fmt::Result {
    let mut text = String::new();
    write_system(&mut text, db, unit)?;
    let (mut pieces, mut numbers) = (text.split('#'), IndexSet::new());
    out.extend(pieces.next());
    pieces.try_for_each(|piece| {
        match piece.split_at(piece.find(|next: char| !next.is_ascii_digit()).unwrap_or(0)) {
            ("", rest) => write!(out, "#{rest}"),
            (number, rest) => write!(out, "#{}{rest}", numbers.insert_full(number).0 + 1),
        }
    })
}

fn write_system(out: &mut String, db: &dyn Db, unit: Unit) -> fmt::Result {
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
    for equation in system.theory.equations.values().flatten() {
        writeln!(out, "  equation {:?} = {:?}", equation.call, equation.body)?;
    }
    for qualifier in &system.qualifiers {
        writeln!(out, "  qualifier {:?}", qualifier.body)?;
    }
    let warrants = constraints.warrants.iter().map(|(_, warrant)| describe(db, warrant));
    for warrant in warrants.collect::<std::collections::BTreeSet<_>>() {
        writeln!(out, "  warrant {warrant}")?;
    }
    for problem in &constraints.problems {
        writeln!(out, "  -- {}: {}", problem.code.as_str(), problem.message)?;
    }
    write_block(out, &system.constraints, 1, &|id| {
        let obligation = constraints.obligation(id);
        let place = obligation.location.range(db);
        let before = place.file.text(db).get(..place.range.start().into()).unwrap_or_default();
        format!("{}, line {}", obligation.code().as_str(), before.matches('\n').count() + 1)
    })?;
    writeln!(out)
}

fn describe(db: &dyn Db, warrant: &Warrant) -> String {
    let name = |item: &LogicItem| match item {
        LogicItem::Value(value) => value.name(db).to_string(),
        LogicItem::Local(..) => item.symbol(db).to_string(),
        LogicItem::Measure(id) => id.name(db).to_string(),
        LogicItem::Field(_, name) => name.to_string(),
        LogicItem::AutoSize => "autosize".to_owned(),
    };
    match warrant {
        Warrant::Signature(value) => format!("signature of {}", value.name(db)),
        Warrant::Constructor(constructor) => format!("constructor {}", constructor.name(db)),
        Warrant::Type(id) => format!("type {}", id.name(db)),
        Warrant::Invariant(id) => format!("invariant {}", id.name(db)),
        Warrant::Relation(id) => format!("relation of {}", id.name(db)),
        Warrant::Instance(id) => format!("instance {}", id.head(db)),
        Warrant::Equation(item) => format!("equation of {}", name(item)),
        Warrant::Postcondition(item) => format!("postcondition of {}", name(item)),
        Warrant::Rewrite(lemma) => format!("rewrite by {}", lemma.name(db)),
        Warrant::Escape(escape, _) => format!("{escape:?}"),
        Warrant::Path | Warrant::Naming | Warrant::Typing | Warrant::Law => format!("{warrant:?}"),
    }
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
                    unknown.parameters.iter().map(|(name, sort)| format!("{name:?} : {sort}"));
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
