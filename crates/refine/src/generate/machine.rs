//! The rules of `--machine-numbers`.
//!
//! The logic keeps its exact numbers. Each operation on `Int` must be shown to fit in 64 bits, so
//! the library's laws stay true of it. An operation on floating-point numbers gets a law of its own.

mod counting;
mod floats;
mod overflow;
mod rounding;
mod sizes;

use hir::{Db, KnownArithmetic, KnownClass, Location, SourceFile, ValueId};
use logic::Variable;
use spec::{Departure, Dictionary, RefinementType, Status};
use types::{Predicate, Type};

use super::Generator;
use super::call::Head;
use crate::calls::{implementation, methods_of};
use crate::machine::unchecked_arithmetic;

impl Generator<'_> {
    /// The head as it is on the machine. `constraints` are those that it is handed dictionaries for.
    pub(super) fn on_machine(
        &mut self,
        head: Head,
        constraints: &[Predicate],
        dictionaries: &[&Dictionary],
        location: Location,
    ) -> Head {
        let db = self.db;
        self.refuse_unchecked_imports(&head, dictionaries, location);
        let Some((value, types)) = head.global.clone() else { return head };
        let code = implementation(db, self.module, value, &types).map_or(value, |(code, _)| code);
        if code.file(db).is_source(db) {
            return head;
        }
        if is_unboxed_arithmetic(db, value) {
            self.refuse_arithmetic(value, "unboxed numbers", location);
        }
        if KnownArithmetic::of(db, value).is_some_and(KnownArithmetic::is_unchecked_division) {
            self.refuse_arithmetic(value, "`minBound`", location);
        }
        if relies_on_float_keys(db, self.module, &head, dictionaries) {
            self.refuse_arithmetic(value, "a key that is NaN", location);
        }
        let head = self.with_rounding(head, dictionaries);
        let Some(known) = KnownArithmetic::or_namesake(db, value) else {
            self.refuse_hidden_overflow(value, &types, constraints, location);
            return head;
        };
        self.with_overflow(head, known, constraints, location)
    }

    /// A specification that was proved for exact numbers may be false here: `inc maxBound` is no
    /// greater than its argument.
    fn refuse_unchecked_imports(
        &mut self,
        head: &Head,
        dictionaries: &[&Dictionary],
        location: Location,
    ) {
        let (db, module) = (self.db, self.module);
        let callee = head.global.as_ref().and_then(|(value, types)| {
            let is_assumed = spec::signature(db, module, *value).status == Status::Assumed
                && value.file(db).is_source(db);
            implementation(db, module, *value, types).filter(|_| !is_assumed)
        });
        let instances = dictionaries.iter().map(|dictionary| dictionary.instance);
        let methods = instances.filter(|id| id.file(db).is_source(db));
        let mut code =
            methods.flat_map(|id| methods_of(db, id)).chain(callee.map(|(code, _)| code));
        if let Some(culprit) = code.find_map(|code| unchecked_arithmetic(db, module, code)) {
            let why = format!(
                "it runs `{}`, whose module `{}` is verified without `--machine-numbers`",
                culprit.name(db),
                hir::module_name(db, culprit.file(db))
            );
            self.give_up(location, &why);
        }
    }

    /// Code that is not checked may compute with the `Num Int` that it is handed, as `<>` does at
    /// `Sum Int`. It is harmless if it only takes such numbers, as `genericTake` does.
    fn refuse_hidden_overflow(
        &mut self,
        callee: ValueId,
        types: &[Type],
        constraints: &[Predicate],
        location: Location,
    ) {
        let db = self.db;
        let (variables, _, body) = types::value_type(db, callee).split_forall();
        let yielded = body.split_function().1.free_variables();
        let is_yielded = |ty: &Type| {
            variables.iter().zip(types).any(|(variable, at)| at == ty && yielded.contains(variable))
        };
        let is_only_taken = |ty: &Type| {
            let is_int = spec::wrappers_of_int(db, self.module, KnownClass::Num.id(db), ty);
            is_int.is_some() && types.contains(ty) && !is_yielded(ty)
        };
        let computes = |constraint: &Predicate| {
            may_overflow(db, self.module, constraint) && !constraint.types().all(is_only_taken)
        };
        if constraints.iter().any(computes) {
            self.refuse_arithmetic(callee, "`Int`", location);
        }
    }

    fn refuse_arithmetic(&mut self, callee: ValueId, numbers: &str, location: Location) {
        let name = callee.name(self.db);
        let why = format!("`--machine-numbers` cannot follow what `{name}` does with {numbers}");
        self.give_up(location, &why);
    }
}

/// Whether the dictionaries for the constraint hold the arithmetic of `Int`.
fn may_overflow(db: &dyn Db, module: SourceFile, constraint: &Predicate) -> bool {
    let is_of_int = |dictionary: &&Dictionary| {
        dictionary.departure == Some(Departure::Overflowing)
            && KnownClass::Num.is(db, dictionary.class)
    };
    spec::dictionaries(db, module, std::slice::from_ref(constraint))
        .is_ok_and(|all| all.iter().any(is_of_int))
}

/// Whether it is a primitive, such as `+#`, that makes a signed or a floating-point number.
fn is_unboxed_arithmetic(db: &dyn Db, value: ValueId) -> bool {
    use hir::KnownType::{self, UnboxedDouble, UnboxedFloat, UnboxedInt};
    let (parameters, result) = types::value_type(db, value).split_forall().2.split_function();
    let known = result.as_data().and_then(|(id, _)| KnownType::of(db, id));
    !parameters.is_empty() && matches!(known, Some(UnboxedInt | UnboxedDouble | UnboxedFloat))
}

/// Whether it requires something of a map or a set with floating-point keys. The logic finds the key
/// NaN where it was put, but `!` does not.
fn relies_on_float_keys(
    db: &dyn Db,
    module: SourceFile,
    head: &Head,
    dictionaries: &[&Dictionary],
) -> bool {
    let is_collection = |(_, parameter): &(&Variable, &RefinementType)| {
        matches!(parameter.sort().head(), logic::Head::Map | logic::Head::Set)
    };
    dictionaries.iter().any(|dictionary| dictionary.departure == Some(Departure::Rounding))
        && head.ty.split_function().0.iter().any(is_collection)
        && !head.ty.without_promises(db, module).is_trivial()
}
