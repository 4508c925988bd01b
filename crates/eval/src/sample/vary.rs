//! Changes a part of a sample at random, and keeps the rest.

use super::{Generator, Sample};
use crate::form::Form;
use crate::machine::Machine;
use crate::typing::Types;

impl Generator {
    /// Gives one of the lists or collections in the sample this length.
    pub(crate) fn resize(
        &mut self,
        machine: &mut Machine<'_>,
        sample: &Sample,
        ty: Types,
        length: usize,
    ) -> Option<Sample> {
        let form = machine.form_of_only(ty).ok()?;
        match (&*form, sample) {
            (Form::Newtype(_, inner), _) => self.resize(machine, sample, *inner, length),
            (Form::List(element), Sample::List(elements)) => {
                let mut elements = elements.clone();
                elements.resize(length, self.draw(machine, *element, 0)?);
                Some(Sample::List(elements))
            }
            (Form::Collection(collection), Sample::List(elements)) => {
                let mut elements = elements[..length.min(elements.len())].to_vec();
                self.begin_counting();
                while elements.len() < length {
                    elements.push(self.part(machine, collection.element)?);
                }
                Some(Sample::collect(collection, elements))
            }
            (Form::Stored(storage), Sample::Stored(layout, contents)) => {
                let contents = self.resize(machine, contents, storage.contents, length)?;
                Some(Sample::Stored(*layout, contents.into()))
            }
            (_, Sample::Data(_, id, fields)) => {
                let (mut fields, types) = (fields.clone(), machine.field_types(*id, ty).ok()?);
                let first = self.below(fields.len());
                let (chosen, resized) =
                    (0..fields.len()).map(|it| (first + it) % fields.len()).find_map(|it| {
                        Some((it, self.resize(machine, &fields[it], *types.get(it)?, length)?))
                    })?;
                fields[chosen] = resized;
                machine.build(*id, fields)
            }
            _ => None,
        }
    }

    /// Keeps the shape, and the components of a tuple or record, but draws the contents afresh.
    /// A model knows nothing of what a type says about the elements of a container.
    pub(crate) fn refill(
        &mut self,
        machine: &mut Machine<'_>,
        sample: &Sample,
        ty: Types,
        size: usize,
    ) -> Option<Sample> {
        self.begin(size);
        self.refilled(machine, sample, ty, false)
    }

    fn refilled(
        &mut self,
        machine: &mut Machine<'_>,
        sample: &Sample,
        ty: Types,
        is_content: bool,
    ) -> Option<Sample> {
        let form = machine.form_of_only(ty).ok()?;
        let mut all = |elements: &[Sample], ty| {
            elements
                .iter()
                .map(|it| self.refilled(machine, it, ty, true))
                .collect::<Option<Vec<_>>>()
        };
        match (&*form, sample) {
            (Form::List(element), Sample::List(elements)) => {
                all(elements, *element).map(Sample::List)
            }
            (Form::Collection(it), Sample::List(elements)) => {
                Some(Sample::collect(it, all(elements, it.element)?))
            }
            (Form::Newtype(_, inner), _) => self.refilled(machine, sample, *inner, is_content),
            (Form::Data(choices), Sample::Data(_, id, fields)) => {
                let (types, is_content) =
                    (machine.field_types(*id, ty).ok()?, is_content || choices.len() > 1);
                let fields = fields
                    .iter()
                    .zip(&*types)
                    .map(|(it, ty)| self.refilled(machine, it, *ty, is_content));
                let fields = fields.collect::<Option<_>>()?;
                machine.build(*id, fields)
            }
            _ if is_content => self.part(machine, ty),
            _ => Some(sample.clone()),
        }
    }
}
