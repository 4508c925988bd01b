//! The orders that the logic knows of data types: those of a derived `Ord`.

use hir::{BuiltinType, Db, KnownClass, KnownType, SourceFile};
use logic::{Order, Symbol, Theory};
use types::{InstanceOrigin, Type};

pub(crate) fn add_orders(db: &dyn Db, module: SourceFile, theory: &mut Theory) {
    let names = theory.data_types.keys();
    theory.orders = names
        .filter_map(|name| Some((name.clone(), order_of(db, module, name.clone())?)))
        .collect();
}

#[salsa::tracked(returns(copy))]
fn order_of(db: &dyn Db, module: SourceFile, name: Symbol) -> Option<Order> {
    let id =
        spec::type_of(db, module, &name).filter(|id| id.builtin(db) != Some(BuiltinType::List))?;
    let (data, class) = (types::data_info(db, id), KnownClass::Ord.id(db));
    if KnownType::Down.is(db, id) {
        return Some(Order::Reversed);
    }
    // The library may model a type, such as `Array`, with other constructors than GHC's, so its
    // structural order need not be the real one.
    let is_as_defined = !id.file(db).is_trusted(db)
        || id.builtin(db).is_some()
        || matches!(KnownType::of(db, id), Some(KnownType::Maybe | KnownType::Either));
    is_as_defined.then_some(())?;
    let ty = Type::data(id, data.parameters.iter().cloned().map(Type::variable).collect());
    let (found, _) = types::find_visible_instance(db, module, class, std::slice::from_ref(&ty))?;
    let instance = types::instance_info(db, found);
    let is_field = |via: &Type| {
        let (head, mut constructors) = (&instance.head[0], data.constructors.iter());
        constructors.all(|id| types::constructor_info(db, *id).field_types(head) == [via.clone()])
    };
    let is_derived = match &instance.origin {
        InstanceOrigin::Stock => true,
        InstanceOrigin::Via(via) => is_field(via),
        InstanceOrigin::Written => spec::is_as_derived(db, found),
        InstanceOrigin::AnyClass => false,
    };
    let has_no_existentials =
        |id| types::constructor_info(db, id).variables.len() == data.parameters.len();
    (is_derived
        && data.constructors.iter().copied().all(has_no_existentials)
        && spec::is_lawful(db, module, class, &[ty]))
    .then_some(Order::Lexicographic)
}
