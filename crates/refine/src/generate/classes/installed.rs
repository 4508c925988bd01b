//! The obligations and the few facts of a use of installed code, which is never checked.

mod numbers;

use hir::{
    ClassId, Db, InstanceId, KnownClass, KnownMeasure, KnownValue, Location, SourceFile, TypeId,
    ValueId, ValueKind,
};
use indexmap::IndexSet;
use logic::{Operator, Term, Variable};
use spec::{RefinementType, Shape, Status};
use types::{Literal, Predicate, Type};

use self::numbers::Numbers;
use crate::Warrant;
use crate::builder::Builder;
use crate::generate::Generator;
use crate::generate::library::containers::has_written_length;
use crate::generate::state::machine::Machine;

/// The packages whose functions called `null` are those of the `Foldable` instances of their types.
const CONTAINER_PACKAGES: [&str; 2] = ["aeson", "unordered-containers"];

impl Generator<'_> {
    /// Gives up on a value that may break what is assumed of every value of some type.
    pub(crate) fn refuse_unchecked_builder(&mut self, value: ValueId, location: Location) {
        let db = self.db;
        let Some(home) = value.file(db).installed(db) else { return };
        let (name, ty) = (value.name(db), types::value_type(db, value));
        if home.source.is_some() && !matches!(value.kind(db), ValueKind::Field(_)) {
            self.refuse_spliced(name, [ty], location);
        }
        // An installed constructor that the bundled type hides appears as a pattern synonym, so it
        // is recognised by its spelling.
        let is_constructor = name.starts_with(|first: char| first == ':' || first.is_uppercase());
        let (fields, result) = ty.split_forall().2.split_function();
        // Installed code can build a `Ratio` whose denominator is not positive: `infinity` is
        // `1 :% 0`, and `reduce` keeps the sign.
        let is_fraction = result.as_data().is_some_and(|(id, _)| hir::KnownType::Ratio.is(db, id));
        let builds = (is_constructor && !fields.is_empty()) || is_fraction;
        if builds && hir::is_bundled_package(&home.package) {
            let why =
                format!("`{name}` may build a value that the library's specifications exclude");
            self.give_up(location, &why);
        }
    }

    /// Gives up on an instance that a splice declares, if its unchecked code may break a
    /// refinement.
    pub(super) fn refuse_spliced_instance(&mut self, id: InstanceId, location: Location) {
        let (db, instance) = (self.db, types::instance_info(self.db, id));
        let Some(class) = instance.class.filter(|_| is_spliced(db, id.file(db))) else { return };
        let name = format!("instance {}", id.head(db));
        let methods = types::class_info(db, class).methods.iter().map(|method| method.id);
        let signatures = methods.clone().map(|method| types::value_type(db, method));
        self.refuse_spliced(&name, instance.head.iter().chain(signatures), location);
        let is_specified =
            |method: &ValueId| spec::signature(db, self.module, *method).status == Status::Checked;
        if let Some(method) = methods.filter(|_| class.file(db).is_source(db)).find(is_specified) {
            let why = format!(
                "a splice declares `{name}`, which may break the specification of `{}`",
                method.name(db)
            );
            self.give_up(location, &why);
        }
    }

    fn refuse_spliced<'t>(
        &mut self,
        name: &str,
        types: impl IntoIterator<Item = &'t Type>,
        location: Location,
    ) {
        let (db, module) = (self.db, self.module);
        let mut parts = project_types_in(db, module, types).into_iter();
        if let Some(part) = parts.find(|&id| spec::has_own_invariant(db, module, id)) {
            let why = format!(
                "a splice declares `{name}`, which may break the refinements of `{}`",
                part.name(db)
            );
            self.give_up(location, &why);
        }
    }
}

/// The type of a comparison at an installed number. It states reflexivity, so that a test `y /= 0`
/// proves the precondition of `div x y`.
pub(crate) fn guard_signature(
    db: &dyn Db,
    module: SourceFile,
    machine: &Machine,
    method: ValueId,
    class: ClassId,
    types: &[Type],
) -> Option<RefinementType> {
    let is_comparison = matches!(KnownClass::of(db, class), Some(KnownClass::Eq | KnownClass::Ord));
    let ty = types.first().filter(|ty| is_comparison && is_guarded_by_zero(db, machine, ty))?;
    let of_same_values = match method.name(db).as_str() {
        "==" | "<=" | ">=" => true,
        "/=" | "<" | ">" => false,
        _ => return None,
    };
    let (instance, _) = types::find_instance(db, module, class, types)?;
    (instance.file(db) == ty.as_data()?.0.file(db)).then_some(())?;
    let number = RefinementType::trivial(db, ty);
    let binders = [Variable::new("x", 1), Variable::new("y", 2)];
    let [left, right] = binders.clone().map(|name| Term::variable(name, number.sort().clone()));
    let result =
        RefinementType::trivial(db, &types::bool_type(db)).strengthen_with(None, |value| {
            Term::or([
                left.relate(Operator::NotEqual, &right),
                value.equals(&Term::bool(of_same_values)),
            ])
        });
    let abstracted = |result, binder| RefinementType::function(binder, number.clone(), result);
    Some(binders.into_iter().rfold(result, abstracted))
}

/// The type of `some` with its law, that it yields no empty list. The project's own instances are
/// not trusted to obey it, and nor is an installed one that may hand `some` on to them.
pub(crate) fn some_signature(
    db: &dyn Db,
    module: SourceFile,
    method: ValueId,
    types: &[Type],
    signature: &RefinementType,
) -> Option<RefinementType> {
    let ValueKind::Method(class) = method.kind(db) else { return None };
    KnownValue::SomeOf.is(db, method).then_some(())?;
    let (id, _) = types::find_instance(db, module, class, types.get(..1)?)?;
    let premises = types::with_superclasses(db, &types::instance_info(db, id).context);
    let may_hand_on = premises.iter().any(|premise| match premise {
        Predicate::Class(other, _) => *other == class,
        Predicate::Equal(..) => false,
        Predicate::Other(_) => true,
    });
    let is_installed = id.file(db).is_installed(db) && !is_spliced(db, id.file(db));
    (is_installed && !may_hand_on).then(|| yielding_elements(db, signature))?
}

/// The type of a function to `f [a]`, with the list refined as not empty.
fn yielding_elements(db: &dyn Db, ty: &RefinementType) -> Option<RefinementType> {
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Forall { body: rest, .. } | Shape::Function { result: rest, .. } => {
            *rest = yielding_elements(db, rest)?
        }
        Shape::Variable { arguments, .. } => {
            let list = arguments.last_mut()?;
            *list = list.strengthen_with(None, |value| {
                let length = spec::measure_of(db, KnownMeasure::Length, value);
                Term::and(length.map(|length| length.relate(Operator::Greater, &Term::int(0))))
            });
        }
        Shape::Data { .. } | Shape::Opaque(_) => return None,
    }
    Some(ty.with_shape(shape))
}

/// Whether a divisor of this installed type is safe once it is known not to be zero.
fn is_guarded_by_zero(db: &dyn Db, machine: &Machine, ty: &Type) -> bool {
    Numbers::of(db, ty).is_some_and(|numbers| !(machine.is_on() && numbers.may_overflow()))
}

/// Whether this is `null` at an installed type. Its law may be assumed, since nothing else defines
/// `len` there.
pub(crate) fn defines_length(
    db: &dyn Db,
    module: SourceFile,
    method: ValueId,
    class: ClassId,
    types: &[Type],
) -> bool {
    KnownClass::Foldable.is(db, class)
        && method.name(db) == "null"
        && types.first().and_then(Type::as_data).is_some_and(|(id, _)| {
            id.file(db).is_installed(db) && !has_written_length(db, module, id)
        })
}

/// The type of a function such as `HashMap.null` at these types, which says what `null` does.
pub(crate) fn emptiness_signature(
    db: &dyn Db,
    module: SourceFile,
    value: ValueId,
    signature: &RefinementType,
    types: &[RefinementType],
) -> Option<RefinementType> {
    let home = value.file(db).installed(db).as_ref()?;
    let is_test = value.name(db) == "null" && CONTAINER_PACKAGES.contains(&home.package.as_str());
    (is_test && signature.is_trivial()).then_some(())?;
    let ty = signature.apply_types(db, types);
    let Shape::Function { parameter, result, .. } = ty.shape() else { return None };
    let id = parameter.erase().as_data()?.0;
    (!has_written_length(db, module, id)).then_some(())?;
    let binder = Variable::new("xs", 1);
    let container = Term::variable(binder.clone(), parameter.sort().clone());
    let length = spec::measure_of(db, KnownMeasure::Length, &container)?;
    let result = result.strengthen_with(None, |value| value.equals(&length.equals(&Term::int(0))));
    Some(RefinementType::function(binder, parameter.clone(), result))
}

/// All that is known of a literal at an installed type is whether it is zero.
pub(crate) fn relate_to_zero(
    db: &dyn Db,
    builder: &mut Builder,
    literal: &Literal,
    ty: &Type,
    term: &Term,
) {
    if let Some(is_zero) = Numbers::of(db, ty).and_then(|numbers| numbers.is_zero(literal)) {
        let relation = if is_zero { Operator::Equal } else { Operator::NotEqual };
        let zero = Term::number(0, term.sort().clone());
        builder.assume(term.relate(relation, &zero), Warrant::Law);
    }
}

fn is_spliced(db: &dyn Db, file: SourceFile) -> bool {
    file.installed(db).as_ref().is_some_and(|module| module.source.is_some())
}

/// The project's types among these types and, in turn, among the fields of those.
pub(super) fn project_types_in<'t>(
    db: &dyn Db,
    module: SourceFile,
    types: impl IntoIterator<Item = &'t Type>,
) -> IndexSet<TypeId> {
    let mut reached = IndexSet::new();
    let mut wholes: Vec<Type> = types.into_iter().cloned().collect();
    while let Some(whole) = wholes.pop() {
        let whole = types::normalize(db, module, &whole);
        let mut pending = vec![&whole];
        while let Some(ty) = pending.pop() {
            if let Some((id, _)) = ty.as_data()
                && (id.file(db).is_source(db) || is_spliced(db, id.file(db)))
                && reached.insert(id)
            {
                let constructors = spec::constructors_of(db, module, id).into_iter();
                let fields = constructors.flat_map(|id| &types::constructor_info(db, id).fields);
                wholes.extend(fields.map(|field| field.ty.clone()));
            }
            ty.kind().for_each_child(|child| pending.push(child));
        }
    }
    reached
}
