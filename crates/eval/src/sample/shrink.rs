//! The values that are a little simpler than a given one.

use std::collections::BTreeSet;

use logic::float::Format;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::Sample;
use crate::form::Form;
use crate::machine::Machine;
use crate::storage::is_array;
use crate::typing::Types;

impl Machine<'_> {
    /// The simplest come first.
    pub(crate) fn simpler(&mut self, sample: &Sample, ty: Types) -> Vec<Sample> {
        let Ok(form) = self.form_of_only(ty) else { return Vec::new() };
        let mut simpler = match (&*form, sample) {
            (Form::Newtype(_, inner), _) => self.simpler(sample, *inner),
            (Form::Char, Sample::Int(code)) => {
                // A digit stays one, so that a number can still be read.
                let (zero, nine) = (i128::from(b'0'), i128::from(b'9'));
                match (zero..=nine).contains(code) {
                    true => (zero..*code).map(Sample::Int).collect(),
                    false => vec![Sample::Int(b'a'.into())],
                }
            }
            (Form::Stored(storage), Sample::Stored(layout, contents)) => {
                let simpler = self.simpler(contents, storage.contents).into_iter();
                simpler.map(|contents| Sample::Stored(*layout, contents.into())).collect()
            }
            (Form::Integer(range), Sample::Int(number)) => {
                let numbers = smaller_numbers(*number).into_iter();
                numbers.filter(|it| range.contains(it)).map(Sample::Int).collect()
            }
            (_, Sample::Double(it)) => match self.float_format(ty) {
                Some(format) => smaller_floats(it, format).map(Sample::Double).collect(),
                None => smaller_fractions(it).map(Sample::Double).collect(),
            },
            (_, Sample::Ratio(it)) => smaller_fractions(it).map(Sample::Ratio).collect(),
            (Form::List(element), Sample::List(elements)) => {
                self.simpler_lists(elements, *element).into_iter().map(Sample::List).collect()
            }
            (Form::Collection(collection), Sample::List(elements)) => {
                let lists = self.simpler_lists(elements, collection.element).into_iter();
                lists.map(|list| Sample::collect(collection, list)).collect()
            }
            (Form::Data(constructors), Sample::Data(position, id, fields)) => {
                let types = self.field_types(*id, ty).unwrap_or_default();
                let is_leaf = |it: &&_| {
                    types::constructor_info(self.db, **it).fields.is_empty()
                        && (!fields.is_empty() || self.position(**it) < *position)
                        && self.can_name(**it)
                };
                let leaves = constructors.iter().filter(is_leaf);
                let mut simpler: Vec<_> =
                    leaves.map(|it| Sample::Data(self.position(*it), *it, Vec::new())).collect();
                let subtrees = fields.iter().zip(&*types).filter(|(_, own)| **own == ty);
                simpler.extend(subtrees.map(|(field, _)| field.clone()));
                let rebuilt = self.with_one_simpler(fields, &types).into_iter();
                simpler.extend(rebuilt.filter_map(|fields| self.build(*id, fields)));
                if is_array(self.db, *id) {
                    simpler.retain(|array| self.is_writable(array, ty));
                }
                simpler
            }
            (Form::Function(_, to), Sample::Constant(result)) => self
                .simpler(result, *to)
                .into_iter()
                .map(|it| Sample::Constant(it.into()))
                .collect(),
            (_, Sample::Shift(by)) => {
                let shift = |by| if by == 0 { Sample::Identity } else { Sample::Shift(by) };
                smaller_numbers(*by).into_iter().map(shift).collect()
            }
            (Form::Function(..), Sample::Step(_, results)) => {
                results.iter().map(|it| Sample::Constant(it.clone().into())).collect()
            }
            _ => Vec::new(),
        };
        simpler.retain(|other| other != sample);
        simpler
    }

    fn simpler_lists(&mut self, elements: &[Sample], element: Types) -> Vec<Vec<Sample>> {
        let (front, back) = elements.split_at(elements.len() / 2);
        let mut lists =
            if front.len() > 1 { vec![front.to_vec(), back.to_vec()] } else { Vec::new() };
        lists.extend((0..elements.len()).map(|it| [&elements[..it], &elements[it + 1..]].concat()));
        lists.extend(self.with_one_simpler(elements, &vec![element; elements.len()]));
        lists
    }

    pub(crate) fn with_one_simpler(
        &mut self,
        parts: &[Sample],
        types: &[Types],
    ) -> Vec<Vec<Sample>> {
        let mut variants = Vec::new();
        for (position, (part, ty)) in parts.iter().zip(types).enumerate() {
            for simpler in self.simpler(part, *ty) {
                variants.push([&parts[..position], &[simpler], &parts[position + 1..]].concat());
            }
        }
        variants
    }

    /// Shrinks every occurrence of a small number at once, for failures that need them to be equal.
    pub(crate) fn with_one_number_renamed(
        &mut self,
        parts: &[Sample],
        types: &[Types],
    ) -> Vec<Vec<Sample>> {
        let (mut numbers, mut variants) = (BTreeSet::new(), Vec::new());
        for part in parts {
            // Characters are above these.
            for_each_number(&mut part.clone(), &mut |it| {
                numbers.extend(Some(*it).filter(|it| (-32..32).contains(it)))
            });
        }
        for &from in &numbers {
            for to in smaller_numbers(from) {
                let mut variant = parts.to_vec();
                for part in &mut variant {
                    for_each_number(part, &mut |it| *it = if *it == from { to } else { *it });
                }
                if variant.iter().zip(types).all(|(part, ty)| self.is_writable(part, *ty)) {
                    variants.push(variant);
                }
            }
        }
        variants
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
