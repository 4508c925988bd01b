//! A type that occurs to the left of an arrow in its own definition lets a program loop without
//! recursion. Where its variance is not known, an occurrence counts as negative.

mod cycles;
pub(crate) mod generic;
mod installed;
pub(crate) mod occurrence;
mod passing;
mod search;
mod stratified;

use hir::{Code, Db, Item, Problem, ProblemKind, SourceFile, TypeId};
use spec::Variance;
use types::{Body, Type, TypeKind};

use self::cycles::cycle_labels;
use self::occurrence::takes_in;
use self::passing::is_only_passed_on;
use self::search::Search;

#[salsa::tracked]
pub(crate) fn positivity(db: &dyn Db, id: TypeId) -> Option<Problem> {
    let (name, location) = (id.name(db), Item::Type(id).name());
    let annotations = hir::annotations_of(db, id.file(db), hir::Target::Type(id));
    if annotations.get(hir::Keyword::Stratified).is_some() {
        return stratified::stratification(db, id);
    }
    if !is_negative(db, id, Variance::INVARIANT) {
        return None;
    }
    if !is_negative(db, id, Variance::COVARIANT) {
        let message = format!(
            "`{name}` occurs in its own definition under an installed type whose use of it is not \
             known, so it may let a program loop without recursion"
        );
        return Some(Problem::unsupported(location, message));
    }
    let message = format!(
        "`{name}` occurs to the left of an arrow in its own definition, which lets a program loop \
         without recursion"
    );
    Some(Problem::new(location, ProblemKind::Positivity, Code::Positivity, message))
}

fn is_negative(db: &dyn Db, id: TypeId, unknown: Variance) -> bool {
    let data = types::data_info(db, id);
    // An instance of a data family is known to others by the family's name.
    let family = data.ty.as_data().map(|(head, _)| head).filter(|head| *head != id);
    let is_itself = |other: TypeId| other == id || Some(other) == family;
    let (module, labels) = (id.file(db), cycle_labels(db, id.file(db)));
    let may_lead_back = |other| family.is_some() || labels.get(&other) == labels.get(&id);
    let reached = Search::from_fields(db, id, module, unknown, &may_lead_back);
    reached.iter().any(|(other, variance)| is_itself(*other) && variance.negative)
}

/// A part of the type that is negative only at these arguments, as `Fix Predicate` is.
pub(crate) fn negative_instance<'t>(
    db: &dyn Db,
    module: SourceFile,
    body: &Body,
    ty: &'t Type,
) -> Option<&'t Type> {
    if let TypeKind::Data(id, arguments) = ty.kind()
        && recurs_under_parameter(db, *id)
        && arguments.iter().any(|argument| takes_in(db, module, argument))
        && !is_only_passed_on(db, body, *id)
    {
        return Some(ty);
    }
    let mut found = None;
    ty.kind().for_each_child(|child| {
        found = found.or_else(|| negative_instance(db, module, body, child))
    });
    found
}

/// Whether the module can see a type for which [`negative_instance`] has to look.
#[salsa::tracked(returns(copy))]
pub(crate) fn sees_fixed_points(db: &dyn Db, module: SourceFile) -> bool {
    let files = hir::visible_modules(db, module).iter().filter(|file| !file.is_trusted(db));
    // An installed function may bring a type from any module of any package.
    !hir::visible_installed_modules(db, module).is_empty()
        || files.flat_map(|&file| hir::types(db, file)).any(|&id| recurs_under_parameter(db, id))
}

/// Whether the type applies a parameter, and also holds itself, as `newtype Fix f = In (f (Fix f))` does.
#[salsa::tracked(returns(copy))]
fn recurs_under_parameter(db: &dyn Db, id: TypeId) -> bool {
    let applies = |position| spec::applies_parameter(db, id, position);
    if id.file(db).is_trusted(db) || !(0..types::data_info(db, id).parameters.len()).any(applies) {
        return false;
    }
    // Labelling an installed module would read the interfaces of all its types.
    let labels = id.file(db).is_source(db).then(|| cycle_labels(db, id.file(db)));
    let may_lead_back = |other| labels.is_none_or(|labels| labels.get(&other) == labels.get(&id));
    let reached = Search::from_fields(db, id, id.file(db), Variance::INVARIANT, &may_lead_back);
    reached.iter().any(|(other, _)| *other == id)
}
