//! Mutable references, vectors and arrays, and unboxed arrays, seen as the plain values they hold.

use super::Interpreter;
use crate::form::{Form, Layout, Storage};
use crate::heap::value::Thunk;
use crate::stop::{Result, Stop};
use crate::typing::ids::Types;

impl Interpreter<'_> {
    /// New cells that hold the contents.
    pub(crate) fn thaw(&mut self, layout: Layout, contents: Thunk) -> Result<Thunk> {
        let stored = match layout {
            Layout::Unboxed => return Ok(contents),
            Layout::Reference => self.world.new_cell(contents),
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
        match (storage.layout, &*self.typing.form_of_only(storage.contents)?) {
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
