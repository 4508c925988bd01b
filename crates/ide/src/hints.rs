//! The inferred refinements of bindings, to show in the code.

use std::path::Path;
use std::time::Instant;

use hir::{Db, Item, Node, SourceFile, TextRange, TextSize, ValueId};
use spec::{Notation, RefinementType, Status};

use crate::checker::LEISURE;
use crate::hover::as_binder;
use crate::inspection::{Inspection, Sight};
use crate::interruption::catch;
use crate::{Analysis, Checker, Interruption};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hint {
    /// After the name of a variable, or at the end of a function's first line.
    pub offset: TextSize,
    pub text: String,
}

/// A binding without an annotation.
struct Open {
    owner: ValueId,
    name: TextRange,
    ty: RefinementType,
}

impl Analysis {
    /// For the bindings in `range` whose types say more than their code does, in source order.
    pub fn hints(
        &self,
        checker: &Checker,
        path: &Path,
        range: TextRange,
    ) -> Result<Vec<Hint>, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let (deadline, mut hints) = (Instant::now() + LEISURE, Vec::new());
            let is_in_view = |value: &ValueId| {
                Item::Body(*value).at(Node::Whole).range(db).range.intersect(range).is_some()
            };
            let units = refine::units(db, module).iter();
            for &unit in units.filter(|unit| unit.members(db).iter().any(is_in_view)) {
                let inspection = Inspection::as_checked(db, unit);
                // Solve for the whole unit, so that scrolling to its other bindings hits the cache.
                let members = unit.members(db).iter();
                let open: Vec<_> =
                    members.flat_map(|member| open(db, inspection, *member)).collect();
                let patience = deadline.saturating_duration_since(Instant::now());
                let solutions = inspection.solve(
                    checker,
                    open.iter().map(|binding| &binding.ty),
                    &[],
                    patience,
                );
                let shown = open.iter().filter(|binding| range.contains_range(binding.name));
                hints.extend(shown.filter_map(|open| {
                    let sight =
                        Sight::at(db, inspection.constraints, open.owner, open.name.start());
                    hint(db, module, open.name, &solutions.ty_in(&sight, &open.ty))
                }));
            }
            hints.sort_by_key(|hint| hint.offset);
            hints
        })
    }
}

fn open(db: &dyn Db, inspection: Inspection<'_>, owner: ValueId) -> Vec<Open> {
    let item = Item::Body(owner);
    let is_absent = spec::signature(db, owner.file(db), owner).status == Status::Absent;
    let top_level = inspection.inferred_type(owner).filter(|_| is_absent);
    let top_level = top_level.map(|ty| Open { owner, name: item.name().range(db).range, ty });
    let is_annotated =
        |local| hir::local_annotations(db, owner).iter().any(|annotated| annotated.0 == local);
    let locals = hir::let_bound(db, owner).iter().filter(|local| !is_annotated(**local));
    let locals = locals.filter_map(|&local| {
        let name = item.at(Node::Local(local)).range(db).range;
        Some(Open { owner, name, ty: inspection.local_type(owner, local)? })
    });
    top_level.into_iter().chain(locals).collect()
}

fn hint(db: &dyn Db, module: SourceFile, name: TextRange, ty: &RefinementType) -> Option<Hint> {
    // A hint `v == e` would only repeat the definition `x = e`.
    let is_definition = |conjunct: &spec::Conjunct| {
        conjunct.term.as_equality().is_some_and(|(left, _)| *left == ty.value_term())
    };
    let ty = match ty.conjuncts().iter().any(is_definition) {
        true => ty.with_conjuncts(Vec::new()),
        false => ty.clone(),
    };
    let shown = Some(&ty).filter(|ty| !ty.is_trivial())?.display(Notation::new(db, module));
    let text = module.text(db);
    if ty.split_function().0.is_empty() {
        return Some(Hint { offset: name.end(), text: format!(":: {shown}") });
    }
    let rest = text[name.end().into()..].lines().next().unwrap_or_default().trim_end();
    let text = format!("{} :: {shown}", as_binder(&text[name]));
    Some(Hint { offset: name.end() + TextSize::of(rest), text })
}
