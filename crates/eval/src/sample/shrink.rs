//! The values that are a little simpler than a given one.

use std::collections::BTreeSet;

use logic::float::Format;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::{Sample, is_writable};
use crate::form::{Collection, Form, is_array};
use crate::typing::Typing;
use crate::typing::ids::Types;

/// How many of an input's integers, from the least on, are tried as the new zero.
const MOST_ORIGINS: usize = 8;

/// The simplest come first.
pub(crate) fn simpler_samples(typing: &mut Typing<'_>, sample: &Sample, ty: Types) -> Vec<Sample> {
    let Ok(form) = typing.form_of_only(ty) else { return Vec::new() };
    let mut simpler = match (&*form, sample) {
        (Form::Newtype(_, inner), _) => simpler_samples(typing, sample, *inner),
        (Form::Char, Sample::Int(code)) => {
            // A digit shrinks to a smaller digit, so that a text which `read` accepts stays valid.
            let (zero, nine) = (i128::from(b'0'), i128::from(b'9'));
            match (zero..=nine).contains(code) {
                true => (zero..*code).map(Sample::Int).collect(),
                false => vec![Sample::Int(b'a'.into())],
            }
        }
        (Form::Stored(storage), Sample::Stored(layout, contents)) => {
            let simpler = simpler_samples(typing, contents, storage.contents).into_iter();
            simpler.map(|contents| Sample::Stored(*layout, contents.into())).collect()
        }
        (Form::Integer(range), Sample::Int(number)) => {
            let numbers = smaller_numbers(*number).into_iter();
            numbers.filter(|smaller| range.contains(smaller)).map(Sample::Int).collect()
        }
        (_, Sample::Double(number)) => match typing.float_format(ty) {
            Some(format) => smaller_floats(number, format).map(Sample::Double).collect(),
            None => smaller_fractions(number).map(Sample::Double).collect(),
        },
        (_, Sample::Ratio(number)) => smaller_fractions(number).map(Sample::Ratio).collect(),
        (Form::List(element), Sample::List(elements)) => {
            simpler_lists(typing, elements, *element).into_iter().map(Sample::List).collect()
        }
        (Form::Collection(collection), Sample::List(elements)) => {
            let lists = simpler_lists(typing, elements, collection.element).into_iter();
            lists.map(|list| Sample::collect(collection, list)).collect()
        }
        (Form::Data(constructors), Sample::Data(position, id, fields)) => {
            let types = typing.field_types(*id, ty).unwrap_or_default();
            let is_leaf = |leaf: &&_| {
                types::constructor_info(typing.program.db, **leaf).fields.is_empty()
                    && (!fields.is_empty() || typing.program.position(**leaf) < *position)
                    && typing.program.can_name(**leaf)
            };
            let leaves = constructors.iter().filter(is_leaf);
            let mut simpler: Vec<_> = leaves
                .map(|leaf| Sample::Data(typing.program.position(*leaf), *leaf, Vec::new()))
                .collect();
            let subtrees = fields.iter().zip(&*types).filter(|(_, field_type)| **field_type == ty);
            simpler.extend(subtrees.map(|(field, _)| field.clone()));
            let rebuilt = with_one_simpler(typing, fields, &types).into_iter();
            simpler.extend(rebuilt.filter_map(|fields| Sample::build(typing.program, *id, fields)));
            if is_array(typing.program.db, *id) {
                simpler.retain(|array| is_writable(typing, array, ty));
            }
            simpler
        }
        (Form::Function(_, to), Sample::Constant(result)) => simpler_samples(typing, result, *to)
            .into_iter()
            .map(|result| Sample::Constant(result.into()))
            .collect(),
        (_, Sample::Shift(by)) => {
            let shift = |by| if by == 0 { Sample::Identity } else { Sample::Shift(by) };
            smaller_numbers(*by).into_iter().map(shift).collect()
        }
        (Form::Function(..), Sample::Step(_, results)) => {
            results.iter().map(|result| Sample::Constant(result.clone().into())).collect()
        }
        _ => Vec::new(),
    };
    simpler.retain(|other| other != sample);
    simpler
}

fn simpler_lists(typing: &mut Typing<'_>, elements: &[Sample], element: Types) -> Vec<Vec<Sample>> {
    let (front, back) = elements.split_at(elements.len() / 2);
    let mut lists = if front.len() > 1 { vec![front.to_vec(), back.to_vec()] } else { Vec::new() };
    lists.extend(
        (0..elements.len()).map(|index| [&elements[..index], &elements[index + 1..]].concat()),
    );
    lists.extend(with_one_simpler(typing, elements, &vec![element; elements.len()]));
    lists
}

pub(crate) fn with_one_simpler(
    typing: &mut Typing<'_>,
    parts: &[Sample],
    types: &[Types],
) -> Vec<Vec<Sample>> {
    let mut variants = Vec::new();
    for (position, (part, ty)) in parts.iter().zip(types).enumerate() {
        for simpler in simpler_samples(typing, part, *ty) {
            variants.push([&parts[..position], &[simpler], &parts[position + 1..]].concat());
        }
    }
    variants
}

/// Shrinks every occurrence of a small number at once, for failures that need them to be equal.
pub(crate) fn with_one_number_renamed(
    typing: &mut Typing<'_>,
    parts: &[Sample],
    types: &[Types],
) -> Vec<Vec<Sample>> {
    let (mut numbers, mut variants) = (BTreeSet::new(), Vec::new());
    for part in parts {
        // Only small numbers: characters are stored as numbers too, and printable ones start at 32.
        for_each_number(&mut part.clone(), &mut |number| {
            numbers.extend(Some(*number).filter(|number| (-32..32).contains(number)))
        });
    }
    for &from in &numbers {
        for to in smaller_numbers(from) {
            let mut variant = parts.to_vec();
            for part in &mut variant {
                for_each_number(part, &mut |number| {
                    *number = if *number == from { to } else { *number }
                });
            }
            if variant.iter().zip(types).all(|(part, ty)| is_writable(typing, part, *ty)) {
                variants.push(variant);
            }
        }
    }
    variants
}

/// Moves all integers by one amount, so that one becomes zero. A failure that needs `x == y + 1`
/// would otherwise keep whichever numbers the solver chose, and those vary between runs.
pub(crate) fn with_all_numbers_moved(
    typing: &mut Typing<'_>,
    parts: &[Sample],
    types: &[Types],
) -> Vec<Vec<Sample>> {
    let mut origins = BTreeSet::new();
    for_each_integer(typing, &mut parts.to_vec(), types, &mut |number| _ = origins.insert(*number));
    let mut variants = Vec::new();
    for origin in origins.into_iter().take(MOST_ORIGINS) {
        let mut variant = parts.to_vec();
        for_each_integer(typing, &mut variant, types, &mut |number| {
            *number = number.saturating_sub(origin);
        });
        if weight(&variant) < weight(parts)
            && variant.iter().zip(types).all(|(part, ty)| is_writable(typing, part, *ty))
        {
            variants.push(variant);
        }
    }
    variants
}

pub(crate) fn weight(parts: &[Sample]) -> u128 {
    parts.iter().map(Sample::weight).fold(0, u128::saturating_add)
}

/// Unlike [`for_each_number`], it tells an integer of any size from a character.
fn for_each_integer(
    typing: &mut Typing<'_>,
    parts: &mut [Sample],
    types: &[Types],
    visit: &mut impl FnMut(&mut i128),
) {
    for (part, ty) in parts.iter_mut().zip(types) {
        let Ok(form) = typing.form_of_only(*ty) else { continue };
        match (&*form, part) {
            (Form::Integer(_), Sample::Int(number)) => visit(number),
            (Form::Newtype(_, inner), part) => {
                for_each_integer(typing, std::slice::from_mut(part), &[*inner], visit);
            }
            (
                Form::List(element) | Form::Collection(Collection { element, .. }),
                Sample::List(elements),
            ) => {
                let types = vec![*element; elements.len()];
                for_each_integer(typing, elements, &types, visit);
            }
            (Form::Data(_), Sample::Data(_, id, fields)) => {
                let types = typing.field_types(*id, *ty).unwrap_or_default();
                for_each_integer(typing, fields, &types, visit);
            }
            _ => {}
        }
    }
}

fn for_each_number(sample: &mut Sample, visit: &mut impl FnMut(&mut i128)) {
    match sample {
        Sample::Int(number) => visit(number),
        Sample::Data(_, _, parts) | Sample::List(parts) => {
            parts.iter_mut().for_each(|part| for_each_number(part, visit));
        }
        Sample::Stored(_, contents) => for_each_number(contents, visit),
        _ => {}
    }
}

/// Zero, and then ever nearer to the number.
fn smaller_numbers(number: i128) -> Vec<i128> {
    let gaps = std::iter::successors(Some(number), |gap| Some(gap / 2)).take_while(|gap| *gap != 0);
    let mut numbers: Vec<_> = gaps.map(|gap| number - gap).collect();
    numbers.extend(number.checked_neg().filter(|_| number < 0));
    numbers
}

/// Halving would take a thousand steps to bring a `Double` down, so powers of ten are tried.
fn smaller_floats(number: &BigRational, format: Format) -> impl Iterator<Item = BigRational> {
    let ten = BigRational::from_integer(10.into());
    let powers = [0, 8, 16, 17, 20, 38, 155, 308].map(|power| ten.pow(power) * number.signum());
    let all = [BigRational::zero()].into_iter().chain(powers).chain([number.trunc()]);
    all.map(move |simpler| format.round(&simpler)).filter(|simpler| simpler.abs() < number.abs())
}

fn smaller_fractions(number: &BigRational) -> impl Iterator<Item = BigRational> {
    let half = (number / BigRational::from_integer(2.into())).trunc();
    let all = [BigRational::zero(), half, number.trunc(), number.signum(), number.abs()];
    all.into_iter().filter(|_| !number.is_zero())
}
