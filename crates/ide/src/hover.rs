//! What a name stands for: its refinement type, or its definition.

mod inferred;

use std::path::Path;

use hir::{AnnotationId, Db, Definition, Item, Node, SourceFile, TextRange, TextSize, ValueId};
use spec::{RefinementType, Status};

use crate::interruption::catch;
use crate::{Analysis, Checker, Interruption};

/// Longer definitions are cut short.
const MOST_LINES: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hover {
    pub range: TextRange,
    /// In the notation of annotations.
    pub code: String,
    /// Plain text.
    pub documentation: Option<String>,
}

struct Describer<'a> {
    db: &'a dyn Db,
    checker: &'a Checker,
    module: SourceFile,
}

impl Analysis {
    /// Inferred refinements are solved for on demand, and left out if that takes long.
    pub fn hover(
        &self,
        checker: &Checker,
        path: &Path,
        offset: TextSize,
    ) -> Result<Option<Hover>, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let hir::Occurrence { range, definition, .. } = hir::occurrence_at(db, module, offset)?;
            let code = Describer { db, checker, module }.definition(definition)?;
            Some(Hover { range: *range, code, documentation: definition.documentation(db) })
        })
    }
}

impl Describer<'_> {
    fn definition(&self, definition: &Definition) -> Option<String> {
        let (db, module) = (self.db, self.module);
        let name = definition.name(db);
        let typed = |ty: &RefinementType| format!("{} :: {}", as_binder(&name), ty.display(db));
        Some(match *definition {
            Definition::Module(_) => format!("module {name}"),
            Definition::Value(value) => {
                format!("{}{}", self.keyword(value), typed(&self.value_type(value)))
            }
            Definition::Local(owner, local) => typed(&self.local_type(owner, local)?),
            Definition::Constructor(id) => typed(&spec::constructor_type(db, module, id).ty),
            Definition::Type(id) => {
                let annotations = hir::annotations_of(db, module, hir::Target::Type(id));
                let refined = annotations.get(hir::Keyword::Data).map(Item::Annotation);
                self.source(refined.unwrap_or(Item::Type(id)))?
            }
            Definition::Class(id) => self.source(Item::Class(id))?,
            Definition::Annotation(id) | Definition::Field(id, _) => {
                self.source(Item::Annotation(id))?
            }
            Definition::Binder(id, binder) => {
                format!("{name} :: {}", self.binder_type(id, binder)?)
            }
        })
    }

    fn keyword(&self, value: ValueId) -> &'static str {
        match spec::role(self.db, self.module, value) {
            Some(spec::Role::Measure) => "measure ",
            Some(spec::Role::Inline) => "inline ",
            Some(spec::Role::Reflected) => "reflect ",
            _ if spec::signature(self.db, self.module, value).status == Status::Assumed => {
                "assume "
            }
            _ => "",
        }
    }

    fn value_type(&self, value: ValueId) -> RefinementType {
        let declared = spec::signature(self.db, self.module, value);
        let is_open = declared.status == Status::Absent || declared.ty.has_holes();
        let is_inferred = is_open && value.file(self.db) == self.module;
        let inferred =
            is_inferred.then(|| inferred::binder_type(self.db, self.checker, value, None));
        inferred.flatten().unwrap_or_else(|| declared.ty.clone())
    }

    fn local_type(&self, owner: ValueId, local: hir::LocalId) -> Option<RefinementType> {
        let db = self.db;
        let body = types::body(db, owner)?;
        let local = *body.source_locals.get(&local)?;
        let declared = spec::local_signature(db, owner, local).map(|signature| &signature.ty);
        let written = declared.filter(|ty| !ty.has_holes() && !ty.is_trivial()).cloned();
        let known = written.or_else(|| inferred::binder_type(db, self.checker, owner, Some(local)));
        Some(known.unwrap_or_else(|| RefinementType::trivial(db, &body.locals[local].ty)))
    }

    /// The type that an annotation writes for one of its own binders.
    fn binder_type(&self, id: AnnotationId, binder: hir::BinderId) -> Option<String> {
        let annotation = hir::annotation(self.db, id);
        let bound_in = |ty| type_of_binder(ty, binder);
        let ty = match &annotation.content {
            hir::Content::Signature(hir::RefinedSignature { ty, .. })
            | hir::Content::Measure(hir::Measure { ty, .. })
            | hir::Content::TypeAlias { body: ty, .. }
            | hir::Content::Invariant(ty)
            | hir::Content::Using { invariant: ty, .. } => bound_in(ty),
            hir::Content::Qualifier { parameters, .. } => {
                parameters.iter().find(|(own, _)| *own == binder).map(|(_, ty)| ty)
            }
            hir::Content::Data(data) => {
                let mut fields =
                    data.constructors.iter().flat_map(|constructor| &constructor.fields);
                let predicate = data.predicates.iter().find(|it| it.binder == binder);
                predicate.map(|it| &it.ty).or_else(|| {
                    fields.find_map(
                        |(own, ty)| if *own == Some(binder) { Some(ty) } else { bound_in(ty) },
                    )
                })
            }
            _ => None,
        }?;
        self.text(ty.location).filter(|_| ty.kind != hir::RefinedTypeKind::Hole)
    }

    fn source(&self, item: Item) -> Option<String> {
        self.text(item.at(Node::Whole))
    }

    fn text(&self, location: hir::Location) -> Option<String> {
        let place = location.range(self.db);
        let text = place.file.text(self.db).get(std::ops::Range::<usize>::from(place.range))?;
        let text = text.trim_start_matches("{-@").trim_end_matches("@-}").trim();
        let cut = text.lines().nth(MOST_LINES).map(|_| "  ...");
        let lines: Vec<_> = text.lines().take(MOST_LINES).chain(cut).collect();
        (!lines.is_empty()).then(|| lines.join("\n"))
    }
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
            .find(|it| it.binder == wanted)
            .map(|it| &it.ty)
            .or_else(|| inside(body)),
        Kind::Abstract { base: body, .. } | Kind::Qualified { body, .. } => inside(body),
        Kind::Missing | Kind::Hole | Kind::Value(_) => None,
    }
}

/// Puts an operator in parentheses.
fn as_binder(name: &str) -> String {
    let is_operator = logic::Symbol::built_in(name).is_operator();
    if is_operator { format!("({name})") } else { name.to_owned() }
}
