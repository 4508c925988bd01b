//! "Insert the inferred signature".

use std::sync::Arc;

use hir::{
    Db, Definition, Flag, Item, Keyword, Name, Node, SourceFile, TextRange, TextSize, ValueId,
    ValueKind,
};
use logic::System;
use refine::Unit;
use spec::{Notation, RefinementType, Status};
use syntax::SyntaxKind;
use syntax::ast::{self, AstNode};

use super::Site;
use crate::checker::LEISURE;
use crate::hover::as_binder;
use crate::inspection::Inspection;
use crate::signature_help::declared_type;
use crate::{Suggestion, tree};

/// What has to be solved to check some functions, and how much is wrong without solving.
struct Standing {
    systems: Vec<Arc<System>>,
    problems: usize,
}

/// An inferred type as text. It has no class constraints, as it is inferred at the types of its uses.
struct Spelled {
    refined: String,
    plain: String,
}

impl Site<'_> {
    pub(super) fn inferred_signature(&self, offset: TextSize) -> Option<Suggestion> {
        let (db, module) = (self.db, self.module);
        let name = hir::occurrence_at(db, module, offset)?;
        declaration(db, module, name.range)?;
        let mut namesakes = hir::occurrences(db, module)
            .iter()
            .filter(|occurrence| occurrence.definition == name.definition);
        let start =
            namesakes.find_map(|occurrence| declaration(db, module, occurrence.range))?.start();
        let (owner, inferred) = self.unannotated(&name.definition)?;
        let declared = declared_type(db, module, &name.definition)?;
        let attempt = |ty: Spelled| {
            let name = as_binder(&name.definition.name(db));
            let ty = ty.in_context_of(db, module, &declared)?;
            let text =
                format!("{{-@ {name} :: {ty} @-}}\n{}", tree::indentation(self.text(), start));
            let edited = self.inserting(start, &text);
            let is_harmless = self.keeps_proofs(refine::unit_of(db, owner)?, &edited)?;
            is_harmless.then(|| self.insertion("insert the inferred signature", start, text))
        };
        let for_any_caller = || match name.definition {
            Definition::Value(value) => self.type_for_any_caller(value),
            _ => None,
        };
        inferred.and_then(attempt).or_else(|| attempt(for_any_caller()?))
    }

    /// The top-level function that a binding without an annotation is or is in, and the type that
    /// the binding has for its callers, if that is inferred.
    fn unannotated(&self, definition: &Definition) -> Option<(ValueId, Option<Spelled>)> {
        let db = self.db;
        let (Definition::Value(owner) | Definition::Local(owner, _)) = *definition else {
            return None;
        };
        let is_well_typed = types::body(db, owner)?.health == types::Health::WellTyped;
        let inspection = Inspection::of(db, owner).filter(|_| is_well_typed)?;
        let ty = if let Definition::Local(_, local) = *definition {
            let is_annotated =
                hir::local_annotations(db, owner).iter().any(|annotated| annotated.0 == local);
            Some(inspection.local_type(owner, local).filter(|_| !is_annotated)?)
        } else {
            let is_absent = spec::signature(db, self.module, owner).status == Status::Absent;
            (is_absent && owner.kind(db) == ValueKind::Function).then_some(())?;
            let calls = |caller: &ValueId| {
                *caller != owner && refine::references(db, *caller).contains(&owner)
            };
            inspection
                .inferred_type(owner)
                .filter(|_| hir::values(db, self.module).iter().any(calls))
        };
        let solve = |ty| {
            Spelled::new(
                db,
                self.module,
                &inspection.solve(self.checker, [&ty], &[], LEISURE).ty(&ty),
            )
        };
        Some((owner, ty.map(solve)))
    }

    /// The checker infers only what is not exported. So this asks about a module that exports, in
    /// the function's place, another that passes on whatever it is given.
    fn type_for_any_caller(&self, value: ValueId) -> Option<Spelled> {
        let (db, name) = (self.db, value.name(self.db).clone());
        let mut caller = "anyCaller".to_owned();
        while self.text().contains(&caller) {
            caller.push('\'');
        }
        let start = Item::Body(value).at(Node::Whole).range(db).range.start();
        let next_line = format!("\n{}", tree::indentation(self.text(), start));
        let signature = declaration(db, self.module, Item::Signature(value).name().range(db).range)
            .and_then(|range| Some(self.text()[range].split_once("::")?.1.to_owned()))
            .filter(|_| types::declared_type(db, value).is_some())
            .unwrap_or_else(|| types::value_type(db, value).display(db).to_string());
        let with_module = |name: &str| format!("{}.{name}", hir::module_name(db, self.module));
        let qualified = |value: ValueId| format!("({})", with_module(value.name(db)));
        let wrapper =
            format!("{caller} :: {signature}{next_line}{caller} = {}{next_line}", qualified(value));
        let mut text = self.without_lifting(value);
        text.insert_str(start.into(), &wrapper);

        let is_kept = |other: &&ValueId| {
            **other != value
                && other.kind(db) == ValueKind::Function
                && hir::is_exported(db, **other)
        };
        let spelled =
            |value: &ValueId| match logic::Symbol::built_in(value.name(db).clone()).is_operator() {
                true => qualified(*value),
                false => with_module(value.name(db)),
            };
        let exports = hir::values(db, self.module).iter().filter(is_kept).map(spelled);
        let exports = format!(" ({})", exports.chain([caller]).collect::<Vec<_>>().join(", "));
        if let Some(header) = hir::parse(db, self.module).tree().header() {
            let bare = TextRange::empty(header.name()?.syntax().text_range().end());
            let list = header.exports().map_or(bare, |list| list.syntax().text_range());
            text.replace_range(std::ops::Range::<usize>::from(list), &exports);
        }

        let asked = name.clone();
        let question = self.supposing(&text, move |db, module| {
            let (inspection, ty) = inferred(db, module, &asked)?;
            Some(inspection.question([&ty], &[]))
        })?;
        let answer =
            question.map(|question| question.answer(self.checker, db, LEISURE)).unwrap_or_default();
        self.supposing(&text, move |db, module| {
            let (inspection, ty) = inferred(db, module, &name)?;
            Some(Spelled::new(db, module, &inspection.with_solutions(answer.clone()).ty(&ty)))
        })
    }

    /// The text with spaces for `measure f` and its like, since such a function is never inferred.
    fn without_lifting(&self, value: ValueId) -> String {
        let (db, mut text) = (self.db, self.text().to_owned());
        let annotations = hir::annotations_of(db, self.module, hir::Target::Value(value));
        let flags = [Flag::Measure, Flag::Inline, Flag::Reflect].map(Keyword::Flag);
        for id in flags.into_iter().flat_map(|flag| annotations.all(flag)) {
            let place = Item::Annotation(id).at(Node::Whole).range(db);
            if place.file == self.module {
                let bytes = std::ops::Range::<usize>::from(place.range);
                text.replace_range(bytes.clone(), &" ".repeat(bytes.len()));
            }
        }
        text
    }

    /// Whether the unit's functions have no more errors if the module has this text.
    fn keeps_proofs(&self, unit: Unit, text: &str) -> Option<bool> {
        let names: Vec<Name> =
            unit.members(self.db).iter().map(|member| member.name(self.db).clone()).collect();
        let before = Standing::of(self.db, self.module, &names);
        let after =
            self.supposing(text, move |db, module| Some(Standing::of(db, module, &names)))?;
        let failures = |standing: &Standing| -> Option<usize> {
            let solve = |system: &Arc<System>| self.checker.ask(self.db, system.clone(), LEISURE);
            standing.systems.iter().map(|system| Some(solve(system)?.failures.len())).sum()
        };
        Some(after.problems <= before.problems && failures(&after)? <= failures(&before)?)
    }
}

impl Spelled {
    fn new(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> Spelled {
        let refined = ty.display(Notation::new(db, module));
        Spelled { refined, plain: without_context(db, module, ty).1 }
    }

    /// With the constraints of the Haskell type. `None` if it is for a special case of that.
    fn in_context_of(
        self,
        db: &dyn Db,
        module: SourceFile,
        declared: &RefinementType,
    ) -> Option<String> {
        let (context, plain) = without_context(db, module, declared);
        (plain == self.plain).then(|| context + &self.refined)
    }
}

/// The context of the Haskell type, and the rest.
fn without_context(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> (String, String) {
    let (context, mut parts, result) =
        RefinementType::trivial(db, &ty.erase()).display_parts(Notation::new(db, module));
    parts.push(result);
    (context, parts.join(" -> "))
}

impl Standing {
    fn of(db: &dyn Db, module: SourceFile, names: &[Name]) -> Standing {
        let is_named =
            |unit: &&Unit| unit.members(db).iter().any(|member| names.contains(member.name(db)));
        let units = refine::units(db, module).iter().filter(is_named);
        let units: Vec<_> = units.map(|unit| refine::unit_constraints(db, *unit)).collect();
        let of_units: usize = units.iter().map(|unit| unit.problems.len()).sum();
        Standing {
            systems: units.iter().map(|unit| unit.system.clone()).collect(),
            problems: hir::problems(db, module).len() + spec::problems(db, module).len() + of_units,
        }
    }
}

fn inferred<'db>(
    db: &'db dyn Db,
    module: SourceFile,
    name: &str,
) -> Option<(Inspection<'db>, RefinementType)> {
    let is_named =
        |value: &&ValueId| value.name(db) == name && value.kind(db) == ValueKind::Function;
    let value = *hir::values(db, module).iter().find(is_named)?;
    let inspection = Inspection::as_checked(db, refine::unit_of(db, value)?);
    Some((inspection, inspection.inferred_type(value)?))
}

/// The signature or equation whose own name is at this range.
fn declaration(db: &dyn Db, module: SourceFile, name: TextRange) -> Option<TextRange> {
    let name = ast::Name::cast(tree::token_at(db, module, name.start())?.parent()?)?;
    let node = name.syntax().parent()?;
    matches!(node.kind(), SyntaxKind::Signature | SyntaxKind::FunctionClause)
        .then(|| node.text_range())
}
