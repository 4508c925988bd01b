//! Finite values that outlive a run: the inputs to try, and the results to show.

pub(crate) mod generate;
pub(crate) mod landmarks;
mod mend;
pub(crate) mod print;
pub(crate) mod shrink;
mod text;
pub(crate) mod transfer;
mod vary;

use hir::ConstructorId;
use num_rational::BigRational;

use crate::form::{Collection, Form, Layout, Order, is_array};
use crate::program::Program;
use crate::typing::Typing;
use crate::typing::ids::Types;

/// Ordered as derived instances order the values. A newtype is the sample that it wraps.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Sample {
    /// An integer or a character.
    Int(i128),
    /// NaN and the infinities are encoded as in the logic.
    Double(BigRational),
    Ratio(BigRational),
    /// With the constructor's position in its declaration.
    Data(usize, ConstructorId, Vec<Sample>),
    /// A list, or what a collection is at run time.
    List(Vec<Sample>),
    /// With what it holds at first.
    Stored(Layout, Box<Sample>),
    Identity,
    /// The function that adds this number.
    Shift(i128),
    Constant(Box<Sample>),
    /// A function with one result at this number, and another elsewhere.
    Step(i128, Box<[Sample; 2]>),
    /// A part of a result that was not read.
    Omitted,
}

impl Sample {
    pub(crate) fn is_whole(&self) -> bool {
        match self {
            Sample::Omitted => false,
            Sample::Data(_, _, parts) | Sample::List(parts) => parts.iter().all(Sample::is_whole),
            Sample::Stored(_, contents) => contents.is_whole(),
            _ => true,
        }
    }

    /// Less for a simpler sample.
    pub(crate) fn weight(&self) -> u128 {
        match self {
            Sample::Int(number) => number.unsigned_abs().saturating_add((*number < 0).into()),
            Sample::Data(_, _, parts) | Sample::List(parts) => {
                parts.iter().map(Sample::weight).fold(1 + parts.len() as u128, u128::saturating_add)
            }
            Sample::Stored(_, contents) => contents.weight(),
            _ => 1,
        }
    }

    /// The collection of these elements, in the order that it keeps them in.
    pub(crate) fn collect(collection: &Collection, mut elements: Vec<Sample>) -> Sample {
        let key = |element: &Sample| match (collection.order, element) {
            (Order::Keys, Sample::Data(_, _, pair)) => pair.first().cloned(),
            _ => Some(element.clone()),
        };
        if !collection.is_plain {
            elements.truncate(1);
        } else if collection.order != Order::Any {
            elements.sort_by_key(key);
            elements.dedup_by_key(|element| key(element));
        }
        Sample::List(elements)
    }

    pub(crate) fn text(text: &str) -> Sample {
        Sample::List(text.chars().map(|letter| Sample::Int(u32::from(letter).into())).collect())
    }

    /// The sample with these fields. An array's upper bound is made to fit its elements.
    pub(crate) fn build(
        program: Program<'_>,
        id: ConstructorId,
        mut fields: Vec<Sample>,
    ) -> Option<Sample> {
        if is_array(program.db, id) {
            let [Sample::Data(_, _, bounds), Sample::List(elements)] = fields.as_mut_slice() else {
                return None;
            };
            fit_bounds(bounds, elements)?;
        }
        Some(Sample::Data(program.position(id), id, fields))
    }
}

/// Whether code in the module can build the sample.
pub(crate) fn is_writable(typing: &mut Typing<'_>, sample: &Sample, ty: Types) -> bool {
    let Ok(form) = typing.form_of_only(ty) else { return false };
    match (&*form, sample) {
        (Form::Newtype(id, inner), _) => {
            typing.program.can_name(*id) && is_writable(typing, sample, *inner)
        }
        (Form::List(element), Sample::List(elements)) => {
            elements.iter().all(|part| is_writable(typing, part, *element))
        }
        (Form::Collection(collection), Sample::List(elements)) => {
            Sample::collect(collection, elements.clone()) == *sample
                && elements.iter().all(|part| is_writable(typing, part, collection.element))
        }
        (Form::Data(_), Sample::Data(_, id, fields)) => {
            let Ok(types) = typing.field_types(*id, ty) else { return false };
            typing.program.can_name(*id)
                && (!is_array(typing.program.db, *id)
                    || Sample::build(typing.program, *id, fields.clone()).as_ref() == Some(sample))
                && fields.iter().zip(&*types).all(|(field, ty)| is_writable(typing, field, *ty))
        }
        (Form::Stored(storage), Sample::Stored(_, contents)) => {
            is_writable(typing, contents, storage.contents)
        }
        (Form::Integer(range), Sample::Int(number)) => range.contains(number),
        _ => sample.is_whole(),
    }
}

/// For indices that are numbers or pairs of them. A grid keeps its width, and its whole rows.
fn fit_bounds(bounds: &mut [Sample], elements: &mut Vec<Sample>) -> Option<()> {
    match bounds {
        [Sample::Int(low), Sample::Int(high)] => {
            *high = low.checked_add(elements.len() as i128 - 1)?
        }
        [Sample::Data(_, _, low), Sample::Data(_, _, high)] => {
            let (&[Sample::Int(top), Sample::Int(left)], [Sample::Int(bottom), Sample::Int(right)]) =
                (low.as_slice(), high.as_mut_slice())
            else {
                return None;
            };
            let count = elements.len() as i128;
            let width = right.checked_sub(left)?.saturating_add(1).clamp(1, count.max(1));
            (*bottom, *right) = (top.checked_add(count / width - 1)?, left.checked_add(width - 1)?);
            elements.truncate((count - count % width) as usize);
        }
        _ => return None,
    }
    Some(())
}
