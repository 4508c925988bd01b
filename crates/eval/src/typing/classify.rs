//! Works out the [`Form`] of each type, once.

use std::rc::Rc;

use hir::{BuiltinType, ConstructorId, Db, KnownType, TypeId, ValueKind};
use logic::Head;
use types::{Substitution, Type, TypeKind, TypeVariable};

use super::Typing;
use crate::form::{Collection, Form, Layout, Order, Storage, fixed_range};
use crate::stop::Result;
use crate::typing::ids::Types;

impl Typing<'_> {
    pub(crate) fn form_of_only(&mut self, types: Types) -> Result<Rc<Form>> {
        if let Some(form) = self.forms.of_types.get(&types) {
            return Ok(form.clone());
        }
        let form = Rc::new(self.classify(&self.first(types)?)?);
        self.forms.of_types.insert(types, form.clone());
        Ok(form)
    }

    pub(crate) fn is_newtype(&mut self, id: ConstructorId) -> bool {
        let db = self.program.db;
        let compute = || types::data_info(db, id.parent(db)).is_newtype;
        *self.forms.newtypes.entry(id).or_insert_with(compute)
    }

    /// The types of a constructor's fields, in a value of the first of `types`.
    pub(crate) fn field_types(&mut self, id: ConstructorId, types: Types) -> Result<Rc<[Types]>> {
        if let Some(fields) = self.forms.fields.get(&(id, types)) {
            return Ok(fields.clone());
        }
        let fields = types::constructor_info(self.program.db, id).field_types(&self.first(types)?);
        let fields: Rc<[Types]> = fields.iter().map(|ty| self.only(ty)).collect::<Result<_>>()?;
        self.forms.fields.insert((id, types), fields.clone());
        Ok(fields)
    }

    fn classify(&mut self, ty: &Type) -> Result<Form> {
        let db = self.program.db;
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
        let db = self.program.db;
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
            (Order::Keys, Some((_, [key, _]))) => self.program.has_plain_order(key),
            _ => self.program.has_plain_order(&element),
        };
        let element = self.only(&element)?;
        Ok(Form::Collection(Collection { element, order, builder, scheme, is_plain }))
    }

    /// `None` unless `id` is one of the library's references, mutable vectors or arrays.
    fn storage(&mut self, id: TypeId, arguments: &[Type]) -> Option<Storage> {
        let (db, name) = (self.program.db, id.name(self.program.db).as_str());
        let layout = match name {
            "IORef" | "STRef" => Layout::Reference,
            "MVector" => Layout::Vector,
            "IOArray" | "IOUArray" | "STArray" | "STUArray" => Layout::Array,
            "UArray" => Layout::Unboxed,
            _ => return None,
        };
        let parameters: Vec<_> =
            (0..arguments.len()).map(|index| TypeVariable::named(format!("t{index}"))).collect();
        let mut from_last = parameters.iter().rev().cloned().map(Type::variable);
        let element = from_last.next()?;
        let scheme = match layout {
            Layout::Reference => element,
            Layout::Vector => types::list_type(db, element),
            Layout::Array | Layout::Unboxed => {
                let bounds = types::value_type(db, hir::bundled_value(db, "Data.Array", "bounds")?);
                let array = bounds.split_forall().2.split_function().0.first()?.as_data()?.0;
                Type::data(array, vec![from_last.next()?, element])
            }
        };
        let contents = scheme.substitute(&Substitution::new(&parameters, arguments));
        let (contents, is_local) = (self.only(&contents).ok()?, name.starts_with("ST"));
        Some(Storage { layout, is_local, contents, scheme: (scheme, parameters) })
    }
}

/// The element type of a collection, from the library's primitive of type `C a -> [element]`.
fn element_scheme(db: &dyn Db, id: TypeId) -> Option<(Type, Vec<types::TypeVariable>)> {
    let values = hir::values(db, id.file(db)).iter();
    values.filter(|value| value.kind(db) == ValueKind::Foreign).find_map(|&value| {
        let TypeKind::Function(from, to) = types::value_type(db, value).split_forall().2.kind()
        else {
            return None;
        };
        let ((source, _), (list, elements)) = (from.as_data()?, to.as_data()?);
        (source == id && list.builtin(db) == Some(BuiltinType::List)).then_some(())?;
        Some((elements.first()?.clone(), from.free_variables()))
    })
}
