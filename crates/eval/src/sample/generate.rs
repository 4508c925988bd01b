//! Draws small values at random, the same ones in every run.

use std::rc::Rc;

use hir::ConstructorId;
use logic::float;
use logic::float::Format;
use num_rational::BigRational;
use rustc_hash::FxHashMap;

use super::{Sample, is_writable};
use crate::form::{Form, is_array};
use crate::typing::Typing;
use crate::typing::ids::Types;

/// A type whose smallest value is taller than this is taken to have none.
const TALLEST: usize = 6;
/// After this many parts, the rest of a value is as small as can be.
const MOST_PARTS: usize = 48;

/// After this many values with small numbers, some have numbers of up to so many bits.
const NARROW_DRAWS: usize = 60;
const WIDEST_SPREAD: usize = 12;
const LARGEST_SHIFT: i128 = 1 << 20;

pub(crate) struct Generator {
    random: fastrand::Rng,
    /// The numbers that the code, its specification or the solver's model mention.
    landmarks: Vec<i128>,
    /// The strings and characters that the code mentions.
    literals: Vec<String>,
    style: Style,
    spread: i128,
    last: i128,
    parts: usize,
    draws: usize,
    /// The constructors that can build a value no taller than the given height.
    usable: FxHashMap<(Types, usize), Rc<[ConstructorId]>>,
}

/// How the numbers within one value are chosen. Preconditions tend to ask the same of all of them.
#[derive(Clone, Copy)]
enum Style {
    Natural,
    Signed,
    Landmarks,
    Mixed,
    /// Each is the last one plus a little of this sign.
    Monotone(i128),
    Counting,
}

impl Generator {
    pub(crate) fn new(landmarks: Vec<i128>) -> Generator {
        Generator {
            random: fastrand::Rng::with_seed(0),
            landmarks,
            literals: Vec::new(),
            style: Style::Natural,
            spread: 1,
            last: 0,
            parts: 0,
            draws: 0,
            usable: FxHashMap::default(),
        }
    }

    pub(crate) fn with_literals(self, literals: Vec<String>) -> Generator {
        Generator { literals, ..self }
    }

    pub(super) fn has_literals(&self) -> bool {
        !self.literals.is_empty()
    }

    pub(super) fn literal(&mut self) -> Option<String> {
        let position = self.below(self.literals.len());
        self.literals.get(position).cloned()
    }

    pub(super) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// True once in so many times.
    pub(crate) fn one_in(&mut self, times: usize) -> bool {
        self.below(times) == 0
    }

    /// A number less than `bound`. It is drawn as a `u32`, to be the same on every platform.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.random.u32(..bound.max(1) as u32) as usize
    }

    pub(crate) fn draw(
        &mut self,
        typing: &mut Typing<'_>,
        ty: Types,
        size: usize,
    ) -> Option<Sample> {
        self.begin(size);
        self.value(typing, ty, size, TALLEST)
    }

    /// Chooses how the numbers of the next value are drawn.
    pub(super) fn begin(&mut self, size: usize) {
        use Style::*;
        let styles = [
            Natural,
            Natural,
            Natural,
            Signed,
            Signed,
            Landmarks,
            Mixed,
            Mixed,
            Monotone(1),
            Monotone(-1),
        ];
        self.style = styles[self.below(styles.len())];
        self.spread = 1 + self.below(1 + size * size / 2) as i128;
        self.draws += 1;
        if self.draws > NARROW_DRAWS && self.one_in(4) {
            self.spread = 1 << self.below(WIDEST_SPREAD + 1);
        }
        self.last = if self.one_in(2) { 0 } else { self.landmark() };
        self.parts = 0;
    }

    /// The numbers from now on are all different.
    pub(super) fn begin_counting(&mut self) {
        (self.style, self.last) = (Style::Counting, 0);
    }

    /// A small part of the value that was begun.
    pub(super) fn part(&mut self, typing: &mut Typing<'_>, ty: Types) -> Option<Sample> {
        self.value(typing, ty, 0, TALLEST)
    }

    pub(crate) fn is_inhabited(&mut self, typing: &mut Typing<'_>, ty: Types) -> bool {
        self.fits(typing, ty, TALLEST)
    }

    fn landmark(&mut self) -> i128 {
        let position = self.below(self.landmarks.len());
        let landmark = self.landmarks.get(position).copied().unwrap_or_default();
        let near = landmark.saturating_add([0, 0, 1, -1][self.below(4)]);
        if self.one_in(8) { near.saturating_neg() } else { near }
    }

    pub(super) fn number(&mut self) -> i128 {
        let natural = self.below(self.spread as usize + 1) as i128;
        let style = self.style;
        self.last = match style {
            Style::Natural => natural,
            Style::Landmarks => self.landmark(),
            Style::Mixed if self.one_in(2) => self.landmark(),
            Style::Signed | Style::Mixed if self.one_in(2) => -natural,
            Style::Signed | Style::Mixed => natural,
            Style::Counting => self.last.saturating_add(1),
            Style::Monotone(sign) => self.last.saturating_add(sign * natural.min(2)),
        };
        self.last
    }

    fn fraction(&mut self) -> BigRational {
        let whole = self.number().clamp(-(1 << 20), 1 << 20);
        BigRational::new(whole.into(), [1, 1, 2, 4][self.below(4)].into())
    }

    /// A floating-point number, often a special one: NaN, an infinity, an extreme, or a tenth that
    /// rounds.
    fn float(&mut self, format: Format) -> BigRational {
        let size = match self.below(16) {
            0 | 1 => return float::nan().clone(),
            2 => float::infinity(),
            3 => format.greatest(),
            4 => format.least(),
            5 => float::power_of_two(format.precision() + 1),
            6..=9 => return self.fraction() / BigRational::from_integer(10.into()),
            _ => return self.fraction(),
        };
        if self.one_in(4) { -size } else { size }
    }

    fn value(
        &mut self,
        typing: &mut Typing<'_>,
        ty: Types,
        size: usize,
        height: usize,
    ) -> Option<Sample> {
        self.parts += 1;
        let size = if self.parts > MOST_PARTS { 0 } else { size };
        Some(match &*typing.form_of_only(ty).ok()? {
            Form::Integer(range) => {
                let number = self.number();
                let number = if *range.start() == 0 { number.saturating_abs() } else { number };
                Sample::Int(number.clamp(*range.start(), *range.end()))
            }
            Form::Char => self.character(),
            Form::Double => Sample::Double(match typing.float_format(ty) {
                Some(format) => format.round(&self.float(format)),
                None => self.fraction(),
            }),
            Form::Ratio => Sample::Ratio(self.fraction()),
            Form::List(element) => Sample::List(self.elements(typing, *element, size)),
            Form::Collection(collection) => {
                Sample::collect(collection, self.elements(typing, collection.element, size))
            }
            Form::Newtype(_, inner) => self.value(typing, *inner, size, height.checked_sub(1)?)?,
            Form::Data(_) => self.data(typing, ty, size, height)?,
            Form::Function(from, to) => {
                let parameter = typing.form_of_only(*from).ok()?;
                let takes_number = matches!(*parameter, Form::Integer(_));
                // `(+ n)` is drawn only at `Int` and wider types, since it could wrap around at the
                // others.
                let is_signed =
                    matches!(&*parameter, Form::Integer(range) if range.contains(&i64::MIN.into()));
                let height = height.checked_sub(1)?;
                if from == to && (self.one_in(3) || !self.fits(typing, *to, height)) {
                    Sample::Identity
                } else if from == to && is_signed && self.one_in(2) {
                    match self.number().clamp(-LARGEST_SHIFT, LARGEST_SHIFT) {
                        0 => Sample::Identity,
                        by => Sample::Shift(by),
                    }
                } else if takes_number && self.one_in(2) {
                    let Sample::Int(key) = self.value(typing, *from, size, height)? else {
                        return None;
                    };
                    let first = self.value(typing, *to, size, height)?;
                    Sample::Step(key, Box::new([first, self.value(typing, *to, size, height)?]))
                } else {
                    Sample::Constant(self.value(typing, *to, size, height)?.into())
                }
            }
            Form::Stored(storage) => {
                let contents =
                    self.value(typing, storage.contents, size, height.checked_sub(1)?)?;
                Sample::Stored(storage.layout, contents.into())
            }
            Form::Action | Form::Opaque => return None,
        })
    }

    fn elements(&mut self, typing: &mut Typing<'_>, element: Types, size: usize) -> Vec<Sample> {
        if size == 0 || !self.is_inhabited(typing, element) {
            return Vec::new();
        }
        if matches!(typing.form_of_only(element).as_deref(), Ok(Form::Char))
            && self.one_in(3)
            && let Sample::List(characters) = Sample::text(&self.phrase())
        {
            return characters;
        }
        let length = self.below(size + 1);
        (0..length).filter_map(|_| self.value(typing, element, size / 2, TALLEST)).collect()
    }

    fn data(
        &mut self,
        typing: &mut Typing<'_>,
        ty: Types,
        size: usize,
        height: usize,
    ) -> Option<Sample> {
        let least = (1..=height).find(|&limit| !self.constructors(typing, ty, limit).is_empty())?;
        let height = if size == 0 { least } else { TALLEST };
        let usable = self.constructors(typing, ty, height);
        let id = usable[self.below(usable.len())];
        // The size bounds recursion, which in a finite value passes through a sum type. So a type
        // with one constructor mostly keeps the size for its fields.
        let size = if usable.len() > 1 || self.one_in(4) { size.saturating_sub(1) } else { size };
        let types = typing.field_types(id, ty).ok()?;
        let fields = types.iter().map(|&field| self.value(typing, field, size, height - 1));
        let fields = fields.collect::<Option<_>>()?;
        let sample = Sample::build(typing.program, id, fields)?;
        // The upper bound of an array may have left the range of its type.
        (!is_array(typing.program.db, id) || is_writable(typing, &sample, ty)).then_some(sample)
    }

    fn constructors(
        &mut self,
        typing: &mut Typing<'_>,
        ty: Types,
        height: usize,
    ) -> Rc<[ConstructorId]> {
        if let Some(known) = self.usable.get(&(ty, height)) {
            return known.clone();
        }
        let form = typing.form_of_only(ty);
        let all = match form.as_deref() {
            Ok(Form::Data(all)) if height > 0 => all.as_slice(),
            Ok(Form::Newtype(only, _)) if height > 0 => std::slice::from_ref(only),
            _ => &[],
        };
        let is_usable = |id: &ConstructorId| {
            typing.program.can_name(*id)
                && (typing.field_types(*id, ty)).is_ok_and(|types| {
                    types.iter().all(|&field| self.fits(typing, field, height - 1))
                })
        };
        let usable: Rc<[_]> = all.iter().copied().filter(is_usable).collect();
        self.usable.insert((ty, height), usable.clone());
        usable
    }

    fn fits(&mut self, typing: &mut Typing<'_>, ty: Types, height: usize) -> bool {
        match typing.form_of_only(ty).as_deref() {
            Err(_) | Ok(Form::Action | Form::Opaque) => false,
            Ok(Form::Stored(storage)) => {
                height > 0 && self.fits(typing, storage.contents, height - 1)
            }
            Ok(Form::Data(_) | Form::Newtype(..)) => {
                !self.constructors(typing, ty, height).is_empty()
            }
            Ok(Form::Function(from, to)) => {
                height > 0 && (from == to || self.fits(typing, *to, height - 1))
            }
            Ok(_) => true,
        }
    }
}
