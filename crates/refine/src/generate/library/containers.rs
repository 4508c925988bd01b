//! The values whose elements and length the rules for the library's functions can speak of.

use hir::{BuiltinType, KnownClass, KnownMeasure, KnownValue, TypeId};
use logic::Term;
use spec::{RefinementType, Shape, Variance};

use crate::generate::Generator;
use crate::generate::typing::application::Argument;
use crate::generate::typing::head::Head;
use crate::generate::typing::refinements::Value;

/// A value of one of the library's `Foldable` types.
pub(crate) struct Container {
    pub(crate) value: Value,
    pub(crate) constructor: TypeId,
    pub(crate) element: RefinementType,
    pub(crate) length: Term,
}

impl Generator<'_> {
    pub(crate) fn container(&self, head: &Head, argument: &Argument) -> Option<Container> {
        let (db, value) = (self.db, argument.as_total()?.clone());
        let Shape::Data { constructor, arguments, .. } = value.ty.shape() else { return None };
        let Some((element, leading)) = arguments.split_last() else {
            return self.packed(head, &value);
        };
        let holder =
            types::Type::data(*constructor, leading.iter().map(RefinementType::erase).collect());
        let (class, holder) = (KnownClass::Foldable.id(db), vec![holder]);
        let is_visible = types::find_visible_instance(db, self.module, class, &holder).is_some();
        let foldable = Vec::from_iter(is_visible.then_some(types::Predicate::Class(class, holder)));
        let is_of_library = |all: Vec<&spec::Dictionary>| {
            !all.is_empty()
                && all.iter().all(|dictionary| dictionary.instance.file(db).is_trusted(db))
        };
        // Unboxed vectors have their own `all` and `sum`, and no instance.
        let is_its_own_function = constructor.file(db).is_built_in(db)
            && head.global.as_ref().is_some_and(|(value, _)| {
                KnownValue::of(db, *value).is_none() && head.known(db).is_some()
            });
        let is_plain = !head.divergence.invents_values
            && spec::compared_at(db, self.module, *constructor, leading.len())
                == Variance::COVARIANT
            && !(0..leading.len())
                .any(|position| spec::applies_parameter(db, *constructor, position))
            && (constructor.builtin(db) == Some(BuiltinType::List)
                || is_its_own_function
                || spec::dictionaries(db, self.module, &foldable).is_ok_and(is_of_library));
        let size = is_plain.then(|| {
            spec::size_of(db, self.module, &value.term, &value.ty.erase())
                .filter(|_| constructor.file(db).is_trusted(db))
        })?;
        let length = size.or_else(|| spec::measure_of(db, KnownMeasure::Length, &value.term))?;
        Some(Container { constructor: *constructor, element: element.clone(), length, value })
    }

    /// That the value has no length, if it is a `Text` or a `ByteString`.
    pub(crate) fn is_empty_packed(&self, value: &Term, ty: &types::Type) -> Option<Term> {
        let (db, (id, [])) = (self.db, ty.as_data()?) else { return None };
        let is_packed = id.file(db).is_built_in(db)
            && !spec::predicate_parameters(db, self.module, id).is_empty();
        Some(is_packed.then(|| spec::size_of(db, self.module, value, ty))??.equals(&Term::int(0)))
    }

    /// `text /= ""` tells that the text has a length, as there is only one that has none.
    pub(crate) fn assume_one_empty(&mut self, sides: [&Term; 2], ty: &types::Type) {
        if let [Some(left), Some(right)] = sides.map(|side| self.is_empty_packed(side, ty)) {
            let fact = Term::and([left, right]).implies(&sides[0].equals(sides[1]));
            self.builder.assume(fact, crate::Warrant::Law);
        }
    }

    /// The same for the operands of `==` and `/=`.
    pub(crate) fn note_comparison(&mut self, head: &Head, arguments: &[Argument]) {
        if let (Some((method, _)), [left, right]) = (&head.global, arguments)
            && method.kind(self.db) == hir::ValueKind::Method(KnownClass::Eq.id(self.db))
            && let Some((left, right)) = left.as_total().zip(right.as_total())
        {
            self.assume_one_empty([&left.term, &right.term], &left.ty.erase());
        }
    }

    /// A `Text` or a `ByteString`, if the head sees its elements as they are stored.
    fn packed(&self, head: &Head, value: &Value) -> Option<Container> {
        let (db, Shape::Data { constructor, predicates, .. }) = (self.db, value.ty.shape()) else {
            return None;
        };
        let [parameter] = spec::predicate_parameters(db, self.module, *constructor) else {
            return None;
        };
        let element =
            predicates.first().cloned().unwrap_or_else(|| parameter.trivial_argument(db)).body;
        let mut is_seen = false;
        head.ty.sort().walk(&mut |sort| is_seen |= sort == element.sort());
        let length = spec::size_of(db, self.module, &value.term, &value.ty.erase());
        let length = length.filter(|_| {
            is_seen && constructor.file(db).is_built_in(db) && parameter.types.len() == 1
        })?;
        Some(Container { constructor: *constructor, element, length, value: value.clone() })
    }
}
