//! What a name stands for, and the refinement type of an expression.

mod expression;
mod standing;

use std::path::Path;

use hir::{
    AnnotationId, Db, Definition, Item, Keyword, Node, SourceFile, TextRange, TextSize, ValueId,
};
use spec::{Notation, RefinementType, Role, Status};

use crate::checker::GLANCE;
use crate::completion::explain_keyword;
use crate::inspection::{Inspection, Sight, Solutions};
use crate::interruption::catch;
use crate::{Analysis, Checker, Interruption, tree};

/// Longer definitions are cut short.
const MOST_LINES: usize = 16;

/// How many aliases are spelled out under the one that uses them.
const MOST_ALIASES: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hover {
    pub range: TextRange,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Block {
    /// In the notation of annotations.
    Code(String),
    /// Plain text.
    Prose(String),
}

/// The status of the function whose name is at this range of this file, if it is known by now.
pub type Statuses<'a> = &'a dyn Fn(&Path, TextRange) -> Option<crate::Status>;

/// The type of a name, with what the solver found for its unknowns.
struct Inferred<'db> {
    inspection: Inspection<'db>,
    ty: RefinementType,
    solutions: Solutions<'db>,
}

struct Describer<'a> {
    analysis: &'a Analysis,
    db: &'a dyn Db,
    checker: &'a Checker,
    statuses: Statuses<'a>,
    module: SourceFile,
}

impl Analysis {
    /// Inferred refinements are solved for on demand, and left out if that takes long.
    pub fn hover(
        &self,
        checker: &Checker,
        statuses: Statuses<'_>,
        path: &Path,
        offset: TextSize,
    ) -> Result<Option<Hover>, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let describer = Describer { analysis: self, db, checker, statuses, module };
            let name = hir::lone_occurrence_at(db, module, offset);
            let name = name.as_ref();
            match name.filter(|occurrence| occurrence.range.contains(offset)) {
                Some(name) => describer.name(name),
                None => {
                    let unnamed = describer.expression(offset);
                    unnamed
                        .or_else(|| describer.annotation_keyword(offset))
                        .or_else(|| describer.name(name?))
                }
            }
        })
    }
}

impl Describer<'_> {
    fn name(&self, occurrence: &hir::Occurrence) -> Option<Hover> {
        let hir::Occurrence { range, definition, is_binder, item } = occurrence;
        let inferred = self.inferred(definition);
        let text = self.definition(definition, inferred.as_ref(), range.start())?;
        let mut blocks = vec![Block::Code(text)];
        blocks.extend(self.meaning(definition).map(Block::Code));
        if let (Item::Body(owner), false) = (item, is_binder) {
            blocks.extend(self.call(*owner, *range, inferred.as_ref()));
        }
        blocks.extend(definition.documentation(self.db).map(Block::Prose));
        if let Definition::Value(value) = definition {
            blocks.extend(self.standing(*value));
        }
        Some(Hover { range: *range, blocks })
    }

    fn annotation_keyword(&self, offset: TextSize) -> Option<Hover> {
        let token = tree::token_at(self.db, self.module, offset)?;
        let is_keyword = token.kind().is_keyword() && tree::is_in_annotation(&token.parent()?);
        let purpose = explain_keyword(token.text()).filter(|_| is_keyword)?;
        let text = format!("Use `{}` to {purpose}.", token.text());
        Some(Hover { range: token.text_range(), blocks: vec![Block::Prose(text)] })
    }

    fn definition(
        &self,
        definition: &Definition,
        inferred: Option<&Inferred<'_>>,
        offset: TextSize,
    ) -> Option<String> {
        let (db, module) = (self.db, self.module);
        let name = definition.name(db);
        let typed = |ty: &RefinementType| match ty.erase() == types::Type::error() {
            true => as_binder(&name),
            false => format!("{} :: {}", as_binder(&name), ty.display(Notation::new(db, module))),
        };
        Some(match *definition {
            Definition::Module(_) => format!("module {name}"),
            Definition::Value(value) => {
                let solved = inferred.map(|Inferred { ty, solutions, .. }| solutions.ty(ty));
                let ty = solved.as_ref().unwrap_or(&spec::signature(db, module, value).ty);
                format!("{}{}", self.keyword(value), typed(ty))
            }
            Definition::Local(owner, _) => {
                let Inferred { inspection, ty, solutions } = inferred?;
                typed(&solutions.ty_in(&Sight::at(db, inspection.constraints, owner, offset), ty))
            }
            Definition::Constructor(id) => typed(&spec::constructor_type(db, module, id).ty),
            Definition::Type(id) => {
                let annotations = hir::annotations_of(db, module, hir::Target::Type(id));
                let refined = annotations.get(Keyword::Data).map(Item::Annotation);
                self.source(refined.unwrap_or(Item::Type(id)))?
            }
            Definition::Class(id) => self.source(Item::Class(id))?,
            Definition::Annotation(id) | Definition::Field(id, _) => {
                self.source(Item::Annotation(id))?
            }
            Definition::Binder(id, binder) => match binder_type(db, id, binder) {
                Some(ty) => format!("{name} :: {ty}"),
                None => name.to_string(),
            },
        })
    }

    /// The equations of a function of the logic, or the aliases that an alias expands to.
    fn meaning(&self, definition: &Definition) -> Option<String> {
        let (db, module) = (self.db, self.module);
        match *definition {
            Definition::Value(value) => {
                let annotations = hir::annotations_of(db, module, hir::Target::Value(value));
                let is_lifted = matches!(
                    spec::role(db, module, value),
                    Some(Role::Measure | Role::Inline | Role::Reflected)
                );
                let lifted = (is_lifted && value.has_body(db)).then_some(Item::Body(value));
                self.source(annotations.get(Keyword::Define).map(Item::Annotation).or(lifted)?)
            }
            Definition::Annotation(id) if is_alias(db, id) => {
                let sources = self.aliases_under(id).into_iter().map(Item::Annotation);
                let sources: Vec<_> = sources.filter_map(|item| self.source(item)).collect();
                (!sources.is_empty()).then(|| sources.join("\n"))
            }
            _ => None,
        }
    }

    fn aliases_under(&self, outermost: AnnotationId) -> Vec<AnnotationId> {
        let (mut found, mut next) = (vec![outermost], 0);
        while let Some(&alias) = found.get(next) {
            next += 1;
            for definition in hir::mentioned_in(self.db, Item::Annotation(alias)) {
                if let Definition::Annotation(id) = *definition
                    && is_alias(self.db, id)
                    && !found.contains(&id)
                    && found.len() <= MOST_ALIASES
                {
                    found.push(id);
                }
            }
        }
        found.split_off(1)
    }

    fn keyword(&self, value: ValueId) -> &'static str {
        match spec::role(self.db, self.module, value) {
            Some(Role::Measure) => "measure ",
            Some(Role::Inline) => "inline ",
            Some(Role::Reflected) => "reflect ",
            _ if spec::signature(self.db, self.module, value).status == Status::Assumed => {
                "assume "
            }
            _ => "",
        }
    }

    /// `None` unless it is a local, or a function of this module whose type is left open.
    fn inferred(&self, definition: &Definition) -> Option<Inferred<'_>> {
        let (inspection, ty) = match *definition {
            Definition::Local(owner, local) => {
                let inspection = Inspection::of(self.db, owner)?;
                (inspection, inspection.local_type(owner, local)?)
            }
            Definition::Value(value) if value.file(self.db) == self.module => {
                let declared = spec::signature(self.db, self.module, value);
                (declared.status == Status::Absent || declared.ty.has_holes()).then_some(())?;
                let inspection = Inspection::of(self.db, value)?;
                (inspection, inspection.inferred_type(value)?)
            }
            _ => return None,
        };
        let solutions = inspection.solve(self.checker, [&ty], &[], GLANCE);
        Some(Inferred { inspection, ty, solutions })
    }

    fn source(&self, item: Item) -> Option<String> {
        excerpt(self.db, item.at(Node::Whole))
    }
}

/// The type that an annotation writes for one of its own binders.
pub(crate) fn binder_type(db: &dyn Db, id: AnnotationId, binder: hir::BinderId) -> Option<String> {
    let annotation = hir::annotation(db, id);
    let bound_in = |ty| type_of_binder(ty, binder);
    let ty = match &annotation.content {
        hir::Content::Signature(hir::RefinedSignature { ty, .. })
        | hir::Content::Measure(hir::Measure { ty, .. })
        | hir::Content::TypeAlias { body: ty, .. }
        | hir::Content::Invariant(ty)
        | hir::Content::Using { invariant: ty, .. } => bound_in(ty),
        hir::Content::Relation(relation) => relation.types.iter().find_map(bound_in),
        hir::Content::Qualifier { parameters, .. } => {
            parameters.iter().find(|(bound, _)| *bound == binder).map(|(_, ty)| ty)
        }
        hir::Content::Data(data) => {
            let mut fields = data.constructors.iter().flat_map(|constructor| &constructor.fields);
            let predicate = data.predicates.iter().find(|predicate| predicate.binder == binder);
            predicate.map(|predicate| &predicate.ty).or_else(|| {
                fields.find_map(
                    |(bound, ty)| if *bound == Some(binder) { Some(ty) } else { bound_in(ty) },
                )
            })
        }
        _ => None,
    }?;
    excerpt(db, ty.location).filter(|_| ty.kind != hir::RefinedTypeKind::Hole)
}

pub(crate) fn excerpt(db: &dyn Db, location: hir::Location) -> Option<String> {
    let place = location.range(db);
    let text = place.file.text(db).get(std::ops::Range::<usize>::from(place.range))?;
    let text = text.trim_start_matches("{-@").trim_end_matches("@-}").trim();
    let cut = text.lines().nth(MOST_LINES).map(|_| "  ...");
    let lines: Vec<_> = text.lines().take(MOST_LINES).chain(cut).collect();
    (!lines.is_empty()).then(|| lines.join("\n"))
}

fn is_alias(db: &dyn Db, id: AnnotationId) -> bool {
    matches!(id.keyword(db), Keyword::TypeAlias | Keyword::TermAlias)
}

fn type_of_binder(ty: &hir::RefinedType, wanted: hir::BinderId) -> Option<&hir::RefinedType> {
    use hir::RefinedTypeKind as Kind;
    let inside = |ty| type_of_binder(ty, wanted);
    let labelled =
        |binder: &Option<_>, ty| if *binder == Some(wanted) { Some(ty) } else { inside(ty) };
    match &ty.kind {
        Kind::Function { binder, parameter, result } => {
            labelled(binder, parameter).or_else(|| inside(result))
        }
        Kind::Refined { binder, base, .. } => labelled(&Some(*binder), base),
        Kind::DependentTuple(parts) => parts.iter().find_map(|(binder, ty)| labelled(binder, ty)),
        Kind::Apply { arguments, .. } | Kind::Alias { arguments, .. } => {
            arguments.iter().find_map(inside)
        }
        Kind::Forall { predicates, body, .. } => predicates
            .iter()
            .find(|predicate| predicate.binder == wanted)
            .map(|predicate| &predicate.ty)
            .or_else(|| inside(body)),
        Kind::Abstract { base: body, .. } | Kind::Qualified { body, .. } => inside(body),
        Kind::Missing | Kind::Hole | Kind::Value(_) => None,
    }
}

/// Puts an operator in parentheses.
pub(crate) fn as_binder(name: &str) -> String {
    let is_operator = logic::Symbol::built_in(name).is_operator();
    if is_operator { format!("({name})") } else { name.to_owned() }
}
