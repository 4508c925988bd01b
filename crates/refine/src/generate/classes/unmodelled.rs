//! Instances that the logic cannot follow. A function that uses one is unchecked.

use hir::{ClassId, KnownClass, KnownValue, Location, ValueKind};
use spec::{Departure, Dictionary};
use types::{Predicate, Type};

use super::dictionaries::{SHARED_SORT, mentions_overloaded};
use crate::generate::Generator;
use crate::generate::call::Head;
use crate::generate::library::containers::has_written_length;

impl Generator<'_> {
    /// Gives up where the preconditions of an instance would not be seen. Code that is checked again
    /// does not reduce the family in `Enum (F a)`, and the installed `Enum (Identity a)` has no code.
    pub(super) fn refuse_hidden_preconditions(
        &mut self,
        head: &Head,
        dictionaries: &[&Dictionary],
        location: Location,
    ) {
        let (db, module) = (self.db, self.module);
        let reaches_partial = |class: ClassId, at: Vec<Type>| {
            let all = spec::dictionaries(db, module, &[Predicate::Class(class, at)]);
            all.unwrap_or_default().iter().any(|inner| inner.departure == Some(Departure::Partial))
        };
        let may_step = !matches!(head.known(db), Some(KnownValue::FromEnum));
        let is_hidden = |dictionary: &&&Dictionary| {
            let reduced: Vec<_> =
                dictionary.types.iter().map(|ty| types::normalize(db, module, ty)).collect();
            let is_installed_wrapper = may_step
                && KnownClass::Enum.is(db, dictionary.class)
                && dictionary.instance.file(db).is_installed(db)
                && !types::instance_info(db, dictionary.instance).context.is_empty();
            (is_installed_wrapper || reduced != dictionary.types)
                && reaches_partial(dictionary.class, reduced)
        };
        if let Some(hidden) = dictionaries.iter().find(is_hidden) {
            let why = format!(
                "the preconditions behind the instance `{}` cannot be followed here",
                hidden.instance.head(db)
            );
            self.give_up(location, &why);
        }
    }

    /// Gives up where the logic's model is wrong: it takes `Ratio Word8` for the reals, and a
    /// written `len` for `length`.
    pub(super) fn refuse_unmodelled(
        &mut self,
        head: &Head,
        constraints: &[Predicate],
        location: Location,
    ) {
        let db = self.db;
        for constraint in constraints {
            let Predicate::Class(class, types) = constraint else { continue };
            let Some((id, arguments)) = types.first().and_then(Type::as_data) else { continue };
            if KnownClass::Foldable.is(db, *class) {
                let is_used = !head.ty.is_trivial()
                    || head.global.as_ref().is_none_or(|(value, _)| !value.file(db).is_trusted(db));
                if is_used
                    && has_written_length(db, self.module, id)
                    && spec::is_lawful(db, self.module, *class, types)
                {
                    self.give_up(
                        location,
                        &format!(
                            "the `len` that is written for `{}` need not be its `length`",
                            id.name(db)
                        ),
                    );
                }
            } else if !arguments.is_empty() || !id.file(db).is_trusted(db) {
                let all = self.dictionaries(std::slice::from_ref(constraint), location);
                let mut numbers = all.iter().filter(|inner| KnownClass::Num.is(db, inner.class));
                let is_inexact = |inner: &&Dictionary| {
                    matches!(inner.departure, Some(Departure::Wrapping | Departure::Partial))
                };
                // A newtype may derive its arithmetic from such a type.
                let is_built_on_another = |inner: &Dictionary| {
                    inner.types.first().and_then(Type::as_data).is_some_and(
                        |(number, arguments)| {
                            !arguments.is_empty() && number.file(db).is_trusted(db)
                        },
                    ) && (inner.types == *types || !id.file(db).is_trusted(db))
                };
                if numbers.clone().any(|inner| is_built_on_another(inner))
                    && numbers.any(is_inexact)
                {
                    self.give_up(
                        location,
                        &format!("the logic has no numbers of type `{}`", types[0].display(db)),
                    );
                }
            }
        }
    }

    /// Gives up on an instance's method if its class's signature would speak of another instance. The
    /// logic sees sorts only, so a law for `Integer` would be proved of the code for `Int`.
    pub(crate) fn refuse_shared_sort(&mut self, code: hir::ValueId) {
        let (db, module) = (self.db, self.module);
        let (ValueKind::InstanceMethod(instance), Some(method)) =
            (code.kind(db), hir::implemented_method(db, code))
        else {
            return;
        };
        let signature = spec::signature(db, module, method);
        if signature.status != spec::Status::Checked
            || !mentions_overloaded(db, module, &signature.ty)
        {
            return;
        }
        let (variables, context, _) = types::value_type(db, method).split_forall();
        let at_head = types::Substitution::new(variables, &types::instance_info(db, instance).head);
        let constraints: Vec<_> =
            context.iter().map(|constraint| constraint.substitute(&at_head)).collect();
        let location = hir::Item::Body(code).name();
        let dictionaries = self.dictionaries(&constraints, location);
        if dictionaries.iter().any(|dictionary| dictionary.departure == Some(Departure::SharedSort))
        {
            self.give_up(location, SHARED_SORT);
        }
    }
}
