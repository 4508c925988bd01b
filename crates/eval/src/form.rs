//! How the values of each type are represented at run time.

use std::ops::RangeInclusive;
use std::rc::Rc;

use hir::{BuiltinType, ConstructorId, Db, KnownClass, KnownType, TypeId, ValueId, ValueKind};
use logic::Head;
use rustc_hash::FxHashMap;
use types::{Substitution, Type, TypeKind};

use crate::machine::{Machine, Result};
use crate::storage::Storage;
use crate::typing::Types;

/// Each [`Types`] here is a list of one type.
pub(crate) enum Form {
    Integer(RangeInclusive<i128>),
    Char,
    Double,
    /// A pair in lowest terms.
    Ratio,
    List(Types),
    Collection(Collection),
    Newtype(ConstructorId, Types),
    /// The constructors that can build a value of this very type.
    Data(Vec<ConstructorId>),
    Function(Types, Types),
    /// Of `IO`.
    Action,
    Stored(Storage),
    Opaque,
}

/// A type of the library that is a list at run time.
pub(crate) struct Collection {
    pub(crate) element: Types,
    pub(crate) order: Order,
    /// `fromList` or `pack`.
    pub(crate) builder: ValueId,
    /// The element's type, over the parameters that follow it.
    pub(crate) scheme: (Type, Vec<types::TypeVariable>),
    /// Whether its keys are ordered by their structure, so that sorting need not run any code.
    pub(crate) is_plain: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Order {
    Any,
    Members,
    Keys,
}

#[derive(Default)]
pub(crate) struct Forms {
    of_types: FxHashMap<Types, Rc<Form>>,
    fields: FxHashMap<(ConstructorId, Types), Rc<[Types]>>,
    newtypes: FxHashMap<ConstructorId, bool>,
}

impl Machine<'_> {
    pub(crate) fn only(&mut self, ty: &Type) -> Result<Types> {
        self.typing.number(vec![types::normalize(self.db, self.module, ty)])
    }

    pub(crate) fn form_of_only(&mut self, types: Types) -> Result<Rc<Form>> {
        if let Some(form) = self.forms.of_types.get(&types) {
            return Ok(form.clone());
        }
        let form = Rc::new(self.classify(&self.typing.first(types)?)?);
        self.forms.of_types.insert(types, form.clone());
        Ok(form)
    }

    pub(crate) fn is_newtype(&mut self, id: ConstructorId) -> bool {
        let db = self.db;
        let compute = || types::data_info(db, id.parent(db)).is_newtype;
        *self.forms.newtypes.entry(id).or_insert_with(compute)
    }

    /// The types of a constructor's fields, in a value of the first of `types`.
    pub(crate) fn field_types(&mut self, id: ConstructorId, types: Types) -> Result<Rc<[Types]>> {
        if let Some(fields) = self.forms.fields.get(&(id, types)) {
            return Ok(fields.clone());
        }
        let fields = types::constructor_info(self.db, id).field_types(&self.typing.first(types)?);
        let fields: Rc<[Types]> = fields.iter().map(|ty| self.only(ty)).collect::<Result<_>>()?;
        self.forms.fields.insert((id, types), fields.clone());
        Ok(fields)
    }

    /// Whether `compare` at this type goes by structure, as the logic's order does.
    pub(crate) fn has_plain_order(&self, ty: &Type) -> bool {
        let db = self.db;
        // These are the library's types whose order is not that of their representation.
        let is_odd =
            |id: TypeId| matches!(KnownType::of(db, id), Some(KnownType::Ratio | KnownType::Down));
        !self.reaches(ty, &is_odd)
            && spec::is_lawful(db, self.module, KnownClass::Ord.id(db), std::slice::from_ref(ty))
    }

    /// Whether a value of the type may hold one of a data type that is `wanted`.
    pub(crate) fn reaches(&self, ty: &Type, wanted: &dyn Fn(TypeId) -> bool) -> bool {
        let (mut pending, mut seen) = (vec![ty], Vec::new());
        while let Some(ty) = pending.pop() {
            ty.kind().for_each_child(|child| pending.push(child));
            let Some((id, _)) = ty.as_data().filter(|(id, _)| !seen.contains(id)) else { continue };
            if wanted(id) {
                return true;
            }
            seen.push(id);
            for &constructor in &types::data_info(self.db, id).constructors {
                let fields = &types::constructor_info(self.db, constructor).fields;
                pending.extend(fields.iter().map(|field| &field.ty));
            }
        }
        false
    }

    fn classify(&mut self, ty: &Type) -> Result<Form> {
        let db = self.db;
        let (id, arguments) = match ty.kind() {
            TypeKind::Function(from, to) => {
                return Ok(Form::Function(self.only(from)?, self.only(to)?));
            }
            TypeKind::Data(id, arguments) => (*id, arguments.as_slice()),
            TypeKind::Forall(_, _, body) if matches!(body.kind(), TypeKind::Function(..)) => {
                return self.classify(body);
            }
            _ => return Ok(Form::Opaque),
        };
        let info = types::data_info(db, id);
        Ok(match (info.constructors.as_slice(), arguments) {
            (_, [element]) if id.builtin(db) == Some(BuiltinType::List) => {
                Form::List(self.only(element)?)
            }
            ([], _) if id.file(db).is_built_in(db) => self.classify_primitive(id, ty)?,
            (&[only], _) if info.is_newtype => match types::unwrap_newtype(db, ty) {
                Some(inner) => Form::Newtype(only, self.only(&inner)?),
                None => Form::Opaque,
            },
            (constructors, _) => {
                let builds = |id: &ConstructorId| {
                    let info = types::constructor_info(db, *id);
                    Substitution::default().match_type(&info.variables, &info.result, ty)
                };
                Form::Data(constructors.iter().copied().filter(builds).collect())
            }
        })
    }

    fn classify_primitive(&mut self, id: TypeId, ty: &Type) -> Result<Form> {
        let db = self.db;
        let arguments = ty.as_data().map_or(&[][..], |(_, arguments)| arguments);
        if KnownType::Io.is(db, id) {
            return Ok(Form::Action);
        }
        if let Some(storage) = self.storage(id, arguments) {
            return Ok(Form::Stored(storage));
        }
        let order = match (spec::sort_of(db, ty).head(), KnownType::of(db, id)) {
            (Head::Int, Some(KnownType::Integer)) => {
                return Ok(Form::Integer(i128::MIN..=i128::MAX));
            }
            (Head::Int, Some(KnownType::Natural)) => return Ok(Form::Integer(0..=i128::MAX)),
            (Head::Int, _) => return Ok(Form::Integer(fixed_range(64, true))),
            (Head::Fixed { bits, signed }, _) => {
                return Ok(Form::Integer(fixed_range(*bits, *signed)));
            }
            (Head::Char, _) => return Ok(Form::Char),
            (Head::Real, Some(KnownType::Ratio)) => return Ok(Form::Ratio),
            (Head::Real, _) => return Ok(Form::Double),
            (Head::Set, _) => Order::Members,
            (Head::Map, _) => Order::Keys,
            _ => Order::Any,
        };
        let home = hir::module_name(db, id.file(db));
        let builder =
            ["fromList", "pack"].iter().find_map(|name| hir::bundled_value(db, home, name));
        let Some((scheme, builder)) = element_scheme(db, id).zip(builder) else {
            return Ok(Form::Opaque);
        };
        let element = scheme.0.substitute(&Substitution::new(&scheme.1, arguments));
        let is_plain = match (order, element.as_data()) {
            (Order::Any, _) => true,
            (Order::Keys, Some((_, [key, _]))) => self.has_plain_order(key),
            _ => self.has_plain_order(&element),
        };
        let element = self.only(&element)?;
        Ok(Form::Collection(Collection { element, order, builder, scheme, is_plain }))
    }
}

pub(crate) fn fixed_range(bits: u8, is_signed: bool) -> RangeInclusive<i128> {
    if is_signed { -(1 << (bits - 1))..=(1 << (bits - 1)) - 1 } else { 0..=(1 << bits) - 1 }
}

/// Read off the primitive through which the library crosses from the type to a list.
fn element_scheme(db: &dyn Db, id: TypeId) -> Option<(Type, Vec<types::TypeVariable>)> {
    let values = hir::values(db, id.file(db)).iter();
    values.filter(|value| value.kind(db) == ValueKind::Foreign).find_map(|&value| {
        let TypeKind::Function(from, to) = types::value_type(db, value).split_forall().2.kind()
        else {
            return None;
        };
        let ((own, _), (list, elements)) = (from.as_data()?, to.as_data()?);
        (own == id && list.builtin(db) == Some(BuiltinType::List)).then_some(())?;
        Some((elements.first()?.clone(), from.free_variables()))
    })
}
