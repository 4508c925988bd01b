//! Suggests a name for a misspelt one in an annotation.

use super::names::logic_names;
use crate::module::names::Namespace;
use crate::module::scope::imports::scope;
use crate::suggestion::{MOST_CANDIDATES, nearest};
use crate::{AnnotationId, Db, Name};

/// The name nearest in spelling to an unresolved one, among those an annotation could use and `extra`.
pub fn similar_name(
    db: &dyn Db,
    annotation: AnnotationId,
    name: &str,
    extra: &[&str],
) -> Option<Name> {
    let (file, scope) = (annotation.file(db), scope(db, annotation.file(db)));
    let binders =
        crate::annotation(db, annotation).binders.values().map(|binder| binder.name.as_str());
    let is_small = crate::annotations(db, file).len() <= MOST_CANDIDATES;
    let logic = is_small.then(|| logic_names(db, file)).into_iter().flatten();
    let logic = logic.map(|(name, _)| name.as_str());
    let namespaces = [Namespace::Term, Namespace::Type].into_iter();
    let haskell = namespaces.flat_map(|namespace| scope.suggestions(namespace, None));
    let is_capitalised = |name: &str| name.starts_with(char::is_uppercase);
    let all = binders.chain(logic).chain(haskell).chain(extra.iter().copied());
    nearest(name, all.filter(|other| is_capitalised(other) == is_capitalised(name))).map(Name::from)
}
