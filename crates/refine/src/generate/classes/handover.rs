//! Code that is handed a dictionary may call any of its methods, and knows only their class.

use hir::{KnownClass, Location};
use spec::{Dictionary, RefinementType};
use types::Predicate;

use super::dictionaries::in_parts;
use super::generic::needs_of_fields;
use crate::generate::Generator;
use crate::obligation::Blame;
use crate::signatures::class_type;
use crate::{Reason, Warrant};

impl Generator<'_> {
    /// Checks what passing these dictionaries requires, as the callee may call any of their
    /// methods.
    pub(crate) fn hand_over(
        &mut self,
        constraints: &[Predicate],
        dictionaries: &[&Dictionary],
        location: Location,
    ) {
        let db = self.db;
        let mut instances: Vec<_> =
            dictionaries.iter().map(|dictionary| dictionary.instance).collect();
        instances.retain(|id| !id.file(db).is_trusted(db));
        dictionaries.iter().for_each(|dictionary| self.check_instance_again(dictionary, location));
        for id in instances.into_iter().collect::<indexmap::IndexSet<_>>() {
            self.builder.cite(Warrant::Instance(id));
            if !self.settle_generic(id, constraints, dictionaries, location) {
                self.check_derived(id, None, location);
            }
            self.check_own_signatures(id, location);
        }
        let needs = needs_of_fields(db, self.module, dictionaries);
        for hidden in self.dictionaries(&needs, location) {
            if hidden.instance.file(db).is_source(db) && !dictionaries.contains(&hidden) {
                self.check_instance_again(hidden, location);
                self.check_own_signatures(hidden.instance, location);
            }
        }
        let contexts = dictionaries.iter().flat_map(|dictionary| {
            let instance = types::instance_info(db, dictionary.instance);
            let mut found = types::Substitution::default();
            let is_skipped = instance.is_trusted
                || !found.match_types(&instance.variables, &instance.head, &dictionary.types);
            let needs = spec::implicit_needs(db, dictionary.instance);
            let is_derived = matches!(
                instance.origin,
                types::InstanceOrigin::Stock | types::InstanceOrigin::Via(_)
            );
            (instance.context.iter().cloned())
                .chain(needs.into_iter().filter(move |_| !is_derived))
                .filter(move |_| !is_skipped)
                .map(move |premise| premise.substitute(&found))
        });
        let all: Vec<_> = constraints.iter().cloned().chain(contexts).collect();
        // `IsList NonEmpty` is the one library instance with a stronger precondition than its
        // class: `fromList []` fails.
        for dictionary in
            dictionaries.iter().filter(|dictionary| KnownClass::IsList.is(db, dictionary.class))
        {
            if dictionary.instance.file(db).is_trusted(db) {
                self.check_own_signatures(dictionary.instance, location);
            }
        }
        let all = types::with_superclasses(db, &in_parts(db, self.module, &all));
        let rules = all.iter().filter_map(|constraint| types::Rule::of(db, constraint));
        for constraint in rules.flat_map(|rule| rule.conclusions).chain(all.iter().cloned()) {
            self.hand_over_field(&constraint, location);
            if let Predicate::Class(class, types) = constraint
                && KnownClass::Coercible.is(db, class)
                && let [from, to] = &types[..]
            {
                self.check_coercible(from, to, location);
            }
        }
    }

    /// An instance's signature may have a stronger precondition than its class's. Code that is
    /// handed the dictionary knows only the class, so it would not meet it. If the class has a
    /// specification, the instance is checked against that in its own unit.
    fn check_own_signatures(&mut self, id: hir::InstanceId, location: Location) {
        let db = self.db;
        for &(_, code) in &types::instance_info(db, id).methods {
            let signature = spec::signature(db, self.module, code);
            let viewer = if code.file(db).is_trusted(db) { self.module } else { code.file(db) };
            let inherited = class_type(db, viewer, code).filter(RefinementType::is_trivial);
            if let Some(inherited) = inherited.filter(|_| !signature.ty.is_trivial()) {
                let blame = Blame::new(location, Reason::HandedOver(code.name(db).clone()));
                self.check_signature(code, &signature.ty, &inherited, &blame);
            }
        }
    }
}
