//! Changes a part of a sample at random, and keeps the rest.

use super::Sample;
use crate::form::Form;
use crate::sample::generate::Generator;
use crate::typing::Typing;
use crate::typing::ids::Types;

impl Generator {
    /// Gives one of the lists or collections in the sample this length.
    pub(crate) fn resize(
        &mut self,
        typing: &mut Typing<'_>,
        sample: &Sample,
        ty: Types,
        length: usize,
    ) -> Option<Sample> {
        let form = typing.form_of_only(ty).ok()?;
        match (&*form, sample) {
            (Form::Newtype(_, inner), _) => self.resize(typing, sample, *inner, length),
            (Form::List(element), Sample::List(elements)) => {
                let mut elements = elements.clone();
                elements.resize(length, self.draw(typing, *element, 0)?);
                Some(Sample::List(elements))
            }
            (Form::Collection(collection), Sample::List(elements)) => {
                let mut elements = elements[..length.min(elements.len())].to_vec();
                self.begin_counting();
                while elements.len() < length {
                    elements.push(self.part(typing, collection.element)?);
                }
                Some(Sample::collect(collection, elements))
            }
            (Form::Stored(storage), Sample::Stored(layout, contents)) => {
                let contents = self.resize(typing, contents, storage.contents, length)?;
                Some(Sample::Stored(*layout, contents.into()))
            }
            (_, Sample::Data(_, id, fields)) => {
                let (mut fields, types) = (fields.clone(), typing.field_types(*id, ty).ok()?);
                let first = self.below(fields.len());
                let (chosen, resized) = (0..fields.len())
                    .map(|index| (first + index) % fields.len())
                    .find_map(|index| {
                        Some((
                            index,
                            self.resize(typing, &fields[index], *types.get(index)?, length)?,
                        ))
                    })?;
                fields[chosen] = resized;
                Sample::build(typing.program, *id, fields)
            }
            _ => None,
        }
    }

    /// Keeps the shape, and the components of a tuple or record, but draws the contents afresh.
    /// A model knows nothing of what a type says about the elements of a container.
    pub(crate) fn refill(
        &mut self,
        typing: &mut Typing<'_>,
        sample: &Sample,
        ty: Types,
        size: usize,
    ) -> Option<Sample> {
        self.begin(size);
        self.refilled(typing, sample, ty, false)
    }

    fn refilled(
        &mut self,
        typing: &mut Typing<'_>,
        sample: &Sample,
        ty: Types,
        is_content: bool,
    ) -> Option<Sample> {
        let form = typing.form_of_only(ty).ok()?;
        let mut all = |elements: &[Sample], ty| {
            elements
                .iter()
                .map(|element| self.refilled(typing, element, ty, true))
                .collect::<Option<Vec<_>>>()
        };
        match (&*form, sample) {
            (Form::List(element), Sample::List(elements)) => {
                all(elements, *element).map(Sample::List)
            }
            (Form::Collection(collection), Sample::List(elements)) => {
                Some(Sample::collect(collection, all(elements, collection.element)?))
            }
            (Form::Newtype(_, inner), _) => self.refilled(typing, sample, *inner, is_content),
            (Form::Data(choices), Sample::Data(_, id, fields)) => {
                let (types, is_content) =
                    (typing.field_types(*id, ty).ok()?, is_content || choices.len() > 1);
                let fields = fields
                    .iter()
                    .zip(&*types)
                    .map(|(field, ty)| self.refilled(typing, field, *ty, is_content));
                let fields = fields.collect::<Option<_>>()?;
                Sample::build(typing.program, *id, fields)
            }
            _ if is_content => self.part(typing, ty),
            _ => Some(sample.clone()),
        }
    }
}
