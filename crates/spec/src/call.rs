//! The symbol that a Haskell value has in the logic at given types.

use hir::{Db, SourceFile, ValueId, ValueKind};
use logic::Term;
use types::{Predicate, Type};

use crate::dictionaries::Departure;
use crate::scheme::Scheme;
use crate::sorts::sort_of;
use crate::symbols::companion;
use crate::values::spelled;

/// The value at these type arguments, with no operands yet: [`Term::invoke`] adds them.
///
/// A symbol stands for one function. With dictionaries that the logic does not model, an overloaded
/// value is another function, of which nothing is known.
pub fn call(db: &dyn Db, module: SourceFile, value: ValueId, arguments: &[Type]) -> Term {
    if let Some((code, types)) = crate::reflection::reflected_instance(db, module, value, arguments)
    {
        return call(db, module, code, &types);
    }
    let mut scheme = Scheme::of_value(db, value);
    if let Some(purpose) = stand_in(db, module, value, arguments) {
        scheme.name = companion(&scheme.name, &purpose, scheme.name.name.clone());
    }
    let sorts = arguments.iter().map(|ty| sort_of(db, ty));
    scheme.at(&scheme.variables.iter().cloned().zip(sorts).collect())
}

/// `None` if the value's own symbol can be used at these types. Otherwise, a tag for a new symbol.
fn stand_in(db: &dyn Db, module: SourceFile, value: ValueId, arguments: &[Type]) -> Option<String> {
    if let Some(is_exact) = crate::machine::is_exact_on_floats(db, module, value, arguments) {
        return (!is_exact).then(|| spelled(db, arguments));
    }
    let is_trusted = value.file(db).is_trusted(db);
    let constraints = crate::constraints_at(types::value_type(db, value), arguments);
    let departs = |dictionary: &&crate::Dictionary| match dictionary.departure {
        // `Set.member` is not the logic's membership at keys that are equal without being the same.
        // A superclass does not count, as a set asks only `compare`.
        Some(Departure::Unlawful) if is_trusted => {
            let constraint = Predicate::Class(dictionary.class, dictionary.types.clone());
            value.kind(db) == ValueKind::Function
                && dictionary.is_comparison(db)
                && constraints.contains(&constraint)
        }
        Some(Departure::Unlawful) => value.has_body(db),
        Some(Departure::SharedSort | Departure::Rounding) => true,
        _ => false,
    };
    if crate::dictionaries(db, module, &constraints).is_ok_and(|all| !all.iter().any(departs)) {
        let ValueKind::Method(class) = value.kind(db) else { return None };
        let head = &arguments[..types::class_info(db, class).parameters.len().min(arguments.len())];
        return (is_trusted && !crate::is_lawful(db, module, class, head))
            .then(|| "written".to_owned());
    }
    Some(spelled(db, arguments))
}
