//! Finite values that outlive a run: the inputs to try, and the results to show.

mod generate;
mod mend;
mod print;
mod shrink;
mod text;
mod vary;

use hir::ConstructorId;
use logic::float;
use num_rational::BigRational;
use num_traits::ToPrimitive;

pub(crate) use self::generate::Generator;
pub(crate) use self::print::{Place, application, prefix};
use crate::form::{Collection, Form, Order};
use crate::heap::{Native, Thunk, Value};
use crate::machine::{Machine, Result, Stop};
use crate::storage::{Layout, is_array};
use crate::typing::Types;
use crate::values::{OVERFLOW, character};

/// How many parts of a value are read. The rest may be infinite.
const MOST_PARTS: usize = 200;

/// Ordered as derived instances order the values. A newtype is the sample that it wraps.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Sample {
    /// An integer or a character.
    Int(i128),
    /// As the logic has it, if it is not finite.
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
    fn collect(collection: &Collection, mut elements: Vec<Sample>) -> Sample {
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
}

impl Machine<'_> {
    pub(crate) fn load(&mut self, sample: &Sample) -> Result<Thunk> {
        self.step()?;
        let mut all =
            |parts: &[Sample]| parts.iter().map(|it| self.load(it)).collect::<Result<Vec<_>>>();
        let value = match sample {
            Sample::Int(number) => Value::Int(*number),
            Sample::Double(number) => Value::Double(float::decode(number)),
            Sample::Ratio(number) => {
                let [above, below] = [number.numer(), number.denom()].map(ToPrimitive::to_i128);
                let parts = (self.int(above.ok_or(OVERFLOW)?), self.int(below.ok_or(OVERFLOW)?));
                return Ok(self.pair(parts.0, parts.1));
            }
            Sample::Data(_, id, fields) => {
                let fields = all(fields)?;
                self.heap.data(*id, Types::NONE, &fields)
            }
            Sample::List(elements) => {
                let elements = all(elements)?;
                self.list(&elements)?
            }
            Sample::Stored(layout, contents) => {
                let contents = self.load(contents)?;
                return self.thaw(*layout, contents);
            }
            Sample::Identity => self.heap.native(Native::Identity),
            Sample::Shift(by) => self.heap.native(Native::Shift(*by)),
            Sample::Constant(result) => {
                let result = self.load(result)?;
                self.heap.native(Native::Constant(result))
            }
            Sample::Step(key, results) => {
                let results = all(results.as_slice())?;
                self.heap.native(Native::Step(*key, results[0], results[1]))
            }
            Sample::Omitted => return Err(Stop::ILL_TYPED),
        };
        Ok(self.heap.done(value))
    }

    /// Forces a value as showing it would, as far as is worth showing.
    pub(crate) fn read(&mut self, value: Thunk, ty: Types) -> Result<Sample> {
        let mut allowance = MOST_PARTS;
        self.read_within(value, ty, &mut allowance)
    }

    fn read_within(&mut self, thunk: Thunk, ty: Types, allowance: &mut usize) -> Result<Sample> {
        let Some(rest) = allowance.checked_sub(1) else { return Ok(Sample::Omitted) };
        *allowance = rest;
        let real = |number: Option<BigRational>| number.map_or(Sample::Omitted, Sample::Double);
        Ok(match (&*self.form_of_only(ty)?, self.force(thunk)?) {
            (Form::Newtype(_, inner), _) => return self.read_within(thunk, *inner, allowance),
            (Form::Stored(storage), _) => {
                let contents = self.freeze(storage, thunk)?;
                let contents = self.read_within(contents, storage.contents, allowance)?;
                Sample::Stored(storage.layout, contents.into())
            }
            (Form::Integer(range), Value::Int(it)) if range.contains(&it) => Sample::Int(it),
            (Form::Char, Value::Int(it)) if character(it).is_some() => Sample::Int(it),
            (Form::Double, Value::Double(it)) => real(match self.float_format(ty) {
                Some(format) => Some(format.round(&float::encode(it))),
                None => BigRational::from_float(it),
            }),
            (Form::Double, Value::Int(it)) => real(BigRational::from_float(it as f64)),
            (Form::Ratio, Value::Double(it)) => {
                BigRational::from_float(it).map_or(Sample::Omitted, Sample::Ratio)
            }
            (Form::Ratio | Form::Double, Value::Data(_)) => {
                let (above, below) = self.unpair(thunk)?;
                match (self.integer(above)?, self.integer(below)?) {
                    (_, 0) => Sample::Omitted,
                    (above, below) => Sample::Ratio(BigRational::new(above.into(), below.into())),
                }
            }
            (Form::List(element) | Form::Collection(Collection { element, .. }), _) => {
                let (mut elements, mut list) = (Vec::new(), thunk);
                while let Some((head, tail)) = self.uncons(list)? {
                    if *allowance == 0 {
                        elements.push(Sample::Omitted);
                        break;
                    }
                    elements.push(self.read_within(head, *element, allowance)?);
                    list = tail;
                }
                Sample::List(elements)
            }
            (Form::Data(constructors), Value::Data(data))
                if constructors.contains(&data.constructor) =>
            {
                let (id, values) = (data.constructor, self.heap.fields(data).to_vec());
                let types = self.field_types(id, ty)?;
                let read = |(value, ty): (Thunk, &Types)| self.read_within(value, *ty, allowance);
                let fields =
                    values.into_iter().zip(types.iter()).map(read).collect::<Result<_>>()?;
                Sample::Data(self.position(id), id, fields)
            }
            _ => Sample::Omitted,
        })
    }

    /// Whether code in the module can build the sample.
    pub(crate) fn is_writable(&mut self, sample: &Sample, ty: Types) -> bool {
        let Ok(form) = self.form_of_only(ty) else { return false };
        match (&*form, sample) {
            (Form::Newtype(id, inner), _) => self.can_name(*id) && self.is_writable(sample, *inner),
            (Form::List(element), Sample::List(elements)) => {
                elements.iter().all(|it| self.is_writable(it, *element))
            }
            (Form::Collection(collection), Sample::List(elements)) => {
                Sample::collect(collection, elements.clone()) == *sample
                    && elements.iter().all(|it| self.is_writable(it, collection.element))
            }
            (Form::Data(_), Sample::Data(_, id, fields)) => {
                let Ok(types) = self.field_types(*id, ty) else { return false };
                self.can_name(*id)
                    && (!is_array(self.db, *id)
                        || self.build(*id, fields.clone()).as_ref() == Some(sample))
                    && fields.iter().zip(&*types).all(|(it, ty)| self.is_writable(it, *ty))
            }
            (Form::Stored(storage), Sample::Stored(_, contents)) => {
                self.is_writable(contents, storage.contents)
            }
            (Form::Integer(range), Sample::Int(number)) => range.contains(number),
            _ => sample.is_whole(),
        }
    }

    /// A hidden constructor may guard an invariant that nobody wrote down, and one with a context
    /// may need an instance that does not exist.
    pub(crate) fn can_name(&self, id: ConstructorId) -> bool {
        let name = || hir::name_in_scope(self.db, self.module, &hir::Definition::Constructor(id));
        types::constructor_info(self.db, id).context.is_empty()
            && (is_array(self.db, id) || name().is_some())
    }

    /// The sample with these fields. An array's upper bound is made to fit its elements.
    pub(crate) fn build(&self, id: ConstructorId, mut fields: Vec<Sample>) -> Option<Sample> {
        if is_array(self.db, id) {
            let [Sample::Data(_, _, bounds), Sample::List(elements)] = fields.as_mut_slice() else {
                return None;
            };
            fit_bounds(bounds, elements)?;
        }
        Some(Sample::Data(self.position(id), id, fields))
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
