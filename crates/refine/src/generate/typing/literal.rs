//! A literal of an overloaded type is a call of a method, and its pattern calls `==` as well.

use hir::{KnownType, KnownValue, Location, ValueId, ValueKind};
use logic::Term;
use spec::RefinementType;
use types::{Literal, Predicate, Type};

use crate::calls::{instance_method, literal_method};
use crate::generate::Generator;
use crate::generate::call::Argument;
use crate::generate::classes::installed::relate_to_zero;
use crate::generate::classes::newtypes::{plain_literal, wrapped_literal};
use crate::generate::library::containers::{assume_one_empty, is_empty_packed};
use crate::generate::value::Value;
use crate::obligation::Blame;
use crate::{Reason, Warrant};

impl Generator<'_> {
    /// T-Con, for a literal: its term is the constant itself.
    pub(super) fn literal(&mut self, literal: &Literal, ty: &Type, location: Location) -> Value {
        let (plain, ty) = (self.frame.trivial(ty), self.frame.resolve(ty));
        let term = self.literal_term(literal, &ty, location);
        self.literal_facts(literal, &term);
        relate_to_zero(self.db, &mut self.builder, literal, &ty, &term);
        self.assume_from_string(literal, &ty, &term);
        let returns = self.convert_literal(literal, &ty, location);
        Value {
            returns: returns.clone(),
            ..self.provided(&returns, |this| this.assume(term, &plain))
        }
    }

    fn literal_term(&mut self, literal: &Literal, ty: &Type, location: Location) -> Term {
        self.require_literal_fit(literal, ty, location);
        wrapped_literal(self.db, self.module, literal, ty)
            .unwrap_or_else(|| plain_literal(self.db, self.module, literal, ty))
    }

    /// The condition that the value matches the literal.
    pub(super) fn literal_test(
        &mut self,
        literal: &Literal,
        ty: &Type,
        value: &Value,
        location: Location,
    ) -> Term {
        let (db, ty) = (self.db, self.frame.resolve(ty));
        let term = self.literal_term(literal, &ty, location);
        self.convert_literal(literal, &ty, location);
        self.assume_from_string(literal, &ty, &term);
        // An unboxed number has no `Eq`, and is matched by its value.
        let is_unboxed =
            ty.as_data().and_then(|(id, _)| KnownType::of(db, id)).is_some_and(|known| {
                matches!(
                    known,
                    KnownType::UnboxedInt | KnownType::UnboxedWord | KnownType::UnboxedChar
                )
            });
        // No literal is NaN, so `==` with one is equality.
        if is_unboxed
            || spec::float_format(db, self.module, &ty).is_some()
            || spec::is_lawful(
                db,
                self.module,
                hir::KnownClass::Eq.id(db),
                std::slice::from_ref(&ty),
            )
        {
            let matched = value.term.coerce(term.sort());
            assume_one_empty(db, self.module, &mut self.builder, [&matched, &term], &ty);
            // Later clauses see only that the test failed, so it has to speak of the length itself.
            let is_empty = matches!(literal, Literal::String(text) if text.is_empty());
            return is_empty_packed(db, self.module, &matched, &ty)
                .filter(|_| is_empty)
                .unwrap_or_else(|| matched.equals(&term));
        }
        relate_to_zero(db, &mut self.builder, literal, &ty, &term);
        let other = self.assume(term, &RefinementType::trivial(db, &ty));
        let result =
            self.call_method(KnownValue::Equal.id(db), &ty, vec![value.clone(), other], location);
        self.force(&result).term
    }

    /// Checks the call that makes the literal's value, and gives the condition that it returns.
    fn convert_literal(&mut self, literal: &Literal, ty: &Type, location: Location) -> Term {
        let (db, types) = (self.db, std::slice::from_ref(ty));
        let Some((id, arguments)) = ty.as_data() else { return Term::bool(true) };
        let is_negative = matches!(literal, Literal::Integer(number) if *number < 0.into());
        let is_library_literal = id.file(db).is_trusted(db)
            && (arguments.is_empty() || matches!(literal, Literal::String(_)));
        let conversion =
            if is_library_literal && !is_negative { None } else { literal_method(db, literal) };
        let Some((method, source)) = conversion else { return Term::bool(true) };
        let argument = spec::literal_term(db, literal, &source);
        if instance_method(db, self.module, method, types).is_some() {
            let parameter = types::value_type(db, method).split_forall().2.split_function().0[0];
            let argument = self.assume(argument, &RefinementType::trivial(db, parameter));
            return self.call_method(method, ty, vec![argument], location).returns;
        }
        // The compiler writes it, as for `newtype Count = Count Pos deriving Num`.
        if let ValueKind::Method(class) = method.kind(db) {
            let mut constraints = vec![Predicate::Class(class, types.to_vec())];
            self.resolve_method(method, &mut constraints, Some(&argument), location);
            let dictionaries = self.dictionaries(&constraints, location);
            self.hand_over(&constraints, &dictionaries, location);
        }
        Term::bool(true)
    }

    fn call_method(
        &mut self,
        method: ValueId,
        ty: &Type,
        arguments: Vec<Value>,
        location: Location,
    ) -> Value {
        let (db, types) = (self.db, std::slice::from_ref(ty));
        let scheme = types::value_type(db, method);
        let head = self.global(method, types, vec![RefinementType::trivial(db, ty)]);
        let mut head = self.with_dictionaries(head, scheme, types, location);
        let blame = Blame::new(location, Reason::Argument(head.name.clone()));
        head.ty = self.instantiate_freely(&head.ty, &head.types, &blame);
        if let Some(definition) = head.definition {
            head.ty = self.with_decrease(definition, None, &head.ty, location);
        }
        let arguments = arguments.into_iter().map(|value| Argument::Value(value, location));
        self.apply(head, &scheme.instantiate(types), arguments.collect(), &blame)
    }

    /// What the library's `fromString` says of its result, such as the length of a `Text`.
    fn assume_from_string(&mut self, literal: &Literal, ty: &Type, term: &Term) -> Option<()> {
        let db = self.db;
        let method =
            matches!(literal, Literal::String(_)).then(|| KnownValue::FromString.id(db))?;
        let (code, _) = instance_method(db, self.module, method, std::slice::from_ref(ty))?;
        let signature =
            code.file(db).is_trusted(db).then(|| spec::signature(db, self.module, code))?;
        let spec::Shape::Function { binder, result, .. } = signature.ty.shape() else {
            return None;
        };
        let string = spec::literal_term(db, literal, &types::string_type(db));
        self.literal_facts(literal, &string);
        self.builder.cite(Warrant::Signature(code));
        self.assume(term.clone(), &result.substitute_one(binder, &string));
        Some(())
    }

    /// A long string is an uninterpreted constant, of which most units are told only the length.
    fn literal_facts(&mut self, literal: &Literal, term: &Term) {
        let string = || types::string_type(self.db);
        if let Literal::String(text) = literal
            && term.as_call().is_some()
            && *term.sort() == spec::sort_of(self.db, &string())
            && let Some(length) = spec::size_of(self.db, self.module, term, &string())
        {
            self.builder.assume(length.equals(&Term::int(text.chars().count())), Warrant::Law);
            if self.topics.strings
                && let Some(spelled) = crate::system::theories::spelled_in_parts(self.db, text)
            {
                self.builder.assume(term.equals(&spelled), Warrant::Law);
            }
        }
    }
}
