//! Loads samples into the heap, and reads values back as samples.

use logic::float;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::Sample;
use crate::form::{Collection, Form};
use crate::heap::value::{Thunk, Value, character};
use crate::interpreter::Interpreter;
use crate::native::Native;
use crate::stop::{OVERFLOW, Result, Stop};
use crate::typing::ids::Types;

/// How many parts of a value are read. The rest may be infinite.
const MOST_PARTS: usize = 200;

pub(crate) fn load(interpreter: &mut Interpreter<'_>, sample: &Sample) -> Result<Thunk> {
    interpreter.fuel.step()?;
    let mut all = |parts: &[Sample]| {
        parts.iter().map(|part| load(interpreter, part)).collect::<Result<Vec<_>>>()
    };
    let value = match sample {
        Sample::Int(number) => Value::Int(*number),
        Sample::Double(number) => Value::Double(float::decode(number)),
        Sample::Ratio(number) => {
            let [above, below] = [number.numer(), number.denom()].map(ToPrimitive::to_i128);
            let parts =
                (interpreter.int(above.ok_or(OVERFLOW)?), interpreter.int(below.ok_or(OVERFLOW)?));
            return Ok(interpreter.pair(parts.0, parts.1));
        }
        Sample::Data(_, id, fields) => {
            let fields = all(fields)?;
            interpreter.heap.data(*id, Types::NONE, &fields)
        }
        Sample::List(elements) => {
            let elements = all(elements)?;
            interpreter.list(&elements)?
        }
        Sample::Stored(layout, contents) => {
            let contents = load(interpreter, contents)?;
            return interpreter.thaw(*layout, contents);
        }
        Sample::Identity => interpreter.heap.native(Native::Identity),
        Sample::Shift(by) => interpreter.heap.native(Native::Shift(*by)),
        Sample::Constant(result) => {
            let result = load(interpreter, result)?;
            interpreter.heap.native(Native::Constant(result))
        }
        Sample::Step(key, results) => {
            let results = all(results.as_slice())?;
            interpreter.heap.native(Native::Step(*key, results[0], results[1]))
        }
        Sample::Omitted => return Err(Stop::ILL_TYPED),
    };
    Ok(interpreter.heap.done(value))
}

/// Forces a value as showing it would, as far as is worth showing.
pub(crate) fn read(interpreter: &mut Interpreter<'_>, value: Thunk, ty: Types) -> Result<Sample> {
    let mut allowance = MOST_PARTS;
    read_within(interpreter, value, ty, &mut allowance)
}

fn read_within(
    interpreter: &mut Interpreter<'_>,
    thunk: Thunk,
    ty: Types,
    allowance: &mut usize,
) -> Result<Sample> {
    let Some(rest) = allowance.checked_sub(1) else { return Ok(Sample::Omitted) };
    *allowance = rest;
    let real = |number: Option<BigRational>| number.map_or(Sample::Omitted, Sample::Double);
    Ok(match (&*interpreter.typing.form_of_only(ty)?, interpreter.force(thunk)?) {
        (Form::Newtype(_, inner), _) => return read_within(interpreter, thunk, *inner, allowance),
        (Form::Stored(storage), _) => {
            let contents = interpreter.freeze(storage, thunk)?;
            let contents = read_within(interpreter, contents, storage.contents, allowance)?;
            Sample::Stored(storage.layout, contents.into())
        }
        (Form::Integer(range), Value::Int(number)) if range.contains(&number) => {
            Sample::Int(number)
        }
        (Form::Char, Value::Int(number)) if character(number).is_some() => Sample::Int(number),
        (Form::Double, Value::Double(number)) => real(match interpreter.typing.float_format(ty) {
            Some(format) => Some(format.round(&float::encode(number))),
            None => BigRational::from_float(number),
        }),
        (Form::Double, Value::Int(number)) => real(BigRational::from_float(number as f64)),
        (Form::Ratio, Value::Double(number)) => {
            BigRational::from_float(number).map_or(Sample::Omitted, Sample::Ratio)
        }
        (Form::Ratio | Form::Double, Value::Data(_)) => {
            let (above, below) = interpreter.unpair(thunk)?;
            match (interpreter.integer(above)?, interpreter.integer(below)?) {
                (_, 0) => Sample::Omitted,
                (above, below) => Sample::Ratio(BigRational::new(above.into(), below.into())),
            }
        }
        (Form::List(element) | Form::Collection(Collection { element, .. }), _) => {
            let (mut elements, mut list) = (Vec::new(), thunk);
            while let Some((head, tail)) = interpreter.uncons(list)? {
                if *allowance == 0 {
                    elements.push(Sample::Omitted);
                    break;
                }
                elements.push(read_within(interpreter, head, *element, allowance)?);
                list = tail;
            }
            Sample::List(elements)
        }
        (Form::Data(constructors), Value::Data(data))
            if constructors.contains(&data.constructor) =>
        {
            let (id, values) = (data.constructor, interpreter.heap.fields(data).to_vec());
            let types = interpreter.typing.field_types(id, ty)?;
            let read =
                |(value, ty): (Thunk, &Types)| read_within(interpreter, value, *ty, allowance);
            let fields = values.into_iter().zip(types.iter()).map(read).collect::<Result<_>>()?;
            Sample::Data(interpreter.program.position(id), id, fields)
        }
        _ => Sample::Omitted,
    })
}
