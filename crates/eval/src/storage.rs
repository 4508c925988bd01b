//! Mutable references, vectors and arrays, and unboxed arrays, seen as the plain values they hold.

use hir::{ConstructorId, Db, TypeId};
use types::{Substitution, Type, TypeVariable};

use crate::form::Form;
use crate::heap::Thunk;
use crate::machine::{Machine, Result, Stop};
use crate::typing::Types;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Layout {
    /// A cell.
    Reference,
    /// A list of cells.
    Vector,
    /// A pair of the bounds and a list of cells.
    Array,
    /// An immutable `Array`.
    Unboxed,
}

pub(crate) struct Storage {
    pub(crate) layout: Layout,
    /// Whether the actions that make it are those of `ST`.
    pub(crate) is_local: bool,
    /// An element, a list or an `Array`.
    pub(crate) contents: Types,
    /// The type of the contents, over the parameters that follow it.
    pub(crate) scheme: (Type, Vec<TypeVariable>),
}

/// The library's constructor of immutable arrays, which no program can name.
pub(crate) fn is_array(db: &dyn Db, id: ConstructorId) -> bool {
    id.name(db) == "Array" && id.parent(db).file(db).is_built_in(db)
}

impl Machine<'_> {
    /// For a type of the library that has no constructors.
    pub(crate) fn storage(&mut self, id: TypeId, arguments: &[Type]) -> Option<Storage> {
        let (db, name) = (self.db, id.name(self.db).as_str());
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

    /// New cells that hold the contents.
    pub(crate) fn thaw(&mut self, layout: Layout, contents: Thunk) -> Result<Thunk> {
        let stored = match layout {
            Layout::Unboxed => return Ok(contents),
            Layout::Reference => self.heap.world.new_cell(contents),
            Layout::Vector => {
                let elements = self.elements(contents)?.into_iter();
                let cells = elements.map(|element| self.thaw(Layout::Reference, element));
                let cells: Vec<_> = cells.collect::<Result<_>>()?;
                self.list(&cells)?
            }
            Layout::Array => {
                let (bounds, elements) = self.array_parts(contents)?;
                let cells = self.thaw(Layout::Vector, elements)?;
                return Ok(self.pair(bounds, cells));
            }
        };
        Ok(self.heap.done(stored))
    }

    /// What the cells hold now.
    pub(crate) fn freeze(&mut self, storage: &Storage, stored: Thunk) -> Result<Thunk> {
        match (storage.layout, &*self.form_of_only(storage.contents)?) {
            (Layout::Unboxed, _) => Ok(stored),
            (Layout::Reference, _) => self.cell(stored).copied(),
            (Layout::Vector, _) => self.freeze_list(stored),
            (Layout::Array, Form::Data(constructors)) => {
                let (bounds, cells) = self.array_parts(stored)?;
                let fields = [bounds, self.freeze_list(cells)?];
                let id = *constructors.first().ok_or(Stop::ILL_TYPED)?;
                let array = self.heap.data(id, Types::NONE, &fields);
                Ok(self.heap.done(array))
            }
            (Layout::Array, _) => Err(Stop::ILL_TYPED),
        }
    }

    pub(crate) fn freeze_list(&mut self, cells: Thunk) -> Result<Thunk> {
        let elements = self.elements(cells)?.into_iter().map(|cell| self.cell(cell).copied());
        let elements: Vec<_> = elements.collect::<Result<_>>()?;
        let list = self.list(&elements)?;
        Ok(self.heap.done(list))
    }

    /// The bounds of any array, and its elements or cells.
    pub(crate) fn array_parts(&mut self, array: Thunk) -> Result<(Thunk, Thunk)> {
        let data = self.data(array)?;
        match *self.heap.fields(data) {
            [bounds, elements] => Ok((bounds, elements)),
            _ => Err(Stop::ILL_TYPED),
        }
    }
}
