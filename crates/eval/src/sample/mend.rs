//! Changes a sample until it meets its type. Chance alone seldom gives a matrix whose rows are as
//! many and as long as its other fields say.

use logic::Term;
use rustc_hash::FxHashMap;

use super::{Sample, is_writable};
use crate::breach::Breach;
use crate::check::Mode;
use crate::form::{Collection, Form, Layout};
use crate::heap::Cell;
use crate::heap::value::{Link, Thunk, Value};
use crate::interpreter::Interpreter;
use crate::sample::generate::Generator;
use crate::sample::transfer::{load, read};
use crate::stop::{Result, Stop};
use crate::subject::Parameter;
use crate::typing::ids::Types;

/// How many false conjuncts are mended in one sample, and how many changes are tried for each.
const MOST_REPAIRS: usize = 24;
const MOST_CHANGES: usize = 40;
const MOST_NUMBERS: usize = 6;
const LONGEST_LIST: usize = 64;

/// The type of each part of a loaded sample.
type Parts = FxHashMap<Thunk, Types>;

/// The order in which changes are tried.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// Of a number or a list.
    Plain,
    Record,
    Field,
    Last,
}

impl Generator {
    /// `variables` holds the arguments before this one, which stay as they are.
    pub(crate) fn mend(
        &mut self,
        interpreter: &mut Interpreter<'_>,
        sample: &Sample,
        parameter: &Parameter,
        variables: Link,
    ) -> Option<Sample> {
        let whole = load(interpreter, sample).ok()?;
        for _ in 0..MOST_REPAIRS {
            match interpreter.checker().check(whole, parameter.contract, variables, Mode::Require) {
                Ok(()) => {
                    let mended = read(interpreter, whole, parameter.ty).ok()?;
                    return is_writable(&mut interpreter.typing, &mended, parameter.ty)
                        .then_some(mended);
                }
                Err(Stop::Breached(breach)) => {
                    let mut parts = Parts::default();
                    collect_parts(interpreter, whole, parameter.ty, &mut parts).ok()?;
                    self.repair(interpreter, &parts, &breach)?;
                }
                Err(_) => return None,
            }
        }
        None
    }

    /// Overwrites one part that the conjunct speaks of, so that it holds. A part becomes one of
    /// the conjunct's numbers, or gets one as its length, or else is drawn again.
    fn repair(
        &mut self,
        interpreter: &mut Interpreter<'_>,
        parts: &Parts,
        breach: &Breach,
    ) -> Option<()> {
        let (term, variables) = (&breach.conjunct.term, breach.variables);
        let mut numbers = numbers_in(interpreter, term, variables);
        self.shuffle(&mut numbers);
        let mut roots = vec![breach.value.0];
        for variable in term.free_variables() {
            let value = interpreter.terms().operand(&variable, variables).ok();
            roots.extend(value.filter(|value| *value != breach.value.0));
        }
        let mut changes = Vec::new();
        for (root, ty) in roots.into_iter().filter_map(|root| Some((root, *parts.get(&root)?))) {
            match (&*interpreter.typing.form_of_only(ty).ok()?, interpreter.data(root)) {
                (Form::Data(_), Ok(data)) => {
                    let mut fields = interpreter.heap.fields(data).to_vec();
                    self.shuffle(&mut fields);
                    // Changing a field may break the data type's refinements and undo earlier
                    // repairs, so half of the time it is tried last.
                    let rank = if self.one_in(2) { Rank::Record } else { Rank::Last };
                    changes.push((rank, root, ty, None));
                    for (field, ty) in
                        fields.into_iter().filter_map(|field| Some((field, *parts.get(&field)?)))
                    {
                        let targets = numbers.iter().copied().map(Some).chain([None]);
                        changes.extend(targets.map(|target| (Rank::Field, field, ty, target)));
                    }
                }
                _ => {
                    let targets = numbers.iter().copied().map(Some).chain([None]);
                    changes.extend(targets.map(|target| (Rank::Plain, root, ty, target)));
                }
            }
        }
        // The sort is stable, so the refined value is changed before the values that it depends on.
        changes.sort_by_key(|(rank, ..)| *rank);
        for (_, place, ty, target) in changes.into_iter().take(MOST_CHANGES) {
            let Some(changed) = self.changed(interpreter, place, ty, target) else { continue };
            let changed =
                load(interpreter, &changed).and_then(|thunk| interpreter.force(thunk)).ok()?;
            let before = std::mem::replace(interpreter.heap.cell(place), Cell::Done(changed));
            if matches!(interpreter.terms().holds(term, variables), Ok(true)) {
                return Some(());
            }
            *interpreter.heap.cell(place) = before;
        }
        None
    }

    fn changed(
        &mut self,
        interpreter: &mut Interpreter<'_>,
        place: Thunk,
        ty: Types,
        target: Option<i128>,
    ) -> Option<Sample> {
        let Some(target) = target else { return self.draw(&mut interpreter.typing, ty, 1) };
        match &*interpreter.typing.form_of_only(ty).ok()? {
            Form::Integer(range) => range.contains(&target).then_some(Sample::Int(target)),
            Form::Data(constructors) if constructors.len() > 1 => None,
            Form::Char | Form::Double | Form::Ratio => self.draw(&mut interpreter.typing, ty, 2),
            _ => {
                let length =
                    usize::try_from(target).ok().filter(|length| *length <= LONGEST_LIST)?;
                let sample = read(interpreter, place, ty).ok()?;
                self.resize(&mut interpreter.typing, &sample, ty, length)
            }
        }
    }
}

/// The values of the term's whole numbers, and their neighbours.
fn numbers_in(interpreter: &mut Interpreter<'_>, term: &Term, variables: Link) -> Vec<i128> {
    let mut numbers = Vec::new();
    term.walk(&mut |part| {
        if part.sort().is_integer()
            && numbers.len() < MOST_NUMBERS
            && let Ok(Value::Int(number)) = interpreter
                .terms()
                .operand(part, variables)
                .and_then(|thunk| interpreter.force(thunk))
        {
            numbers.push(number);
        }
        true
    });
    let near = |number: i128| [number.saturating_sub(1), number, number.saturating_add(1)];
    let mut numbers: Vec<_> = numbers.into_iter().flat_map(near).collect();
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}

fn collect_parts(
    interpreter: &mut Interpreter<'_>,
    value: Thunk,
    ty: Types,
    parts: &mut Parts,
) -> Result<()> {
    parts.insert(value, ty);
    let inner: Vec<_> = match &*interpreter.typing.form_of_only(ty)? {
        Form::Newtype(_, inner) => vec![(value, *inner)],
        Form::List(element) | Form::Collection(Collection { element, .. }) => {
            interpreter.elements(value)?.into_iter().map(|part| (part, *element)).collect()
        }
        Form::Stored(storage) if storage.layout != Layout::Unboxed => {
            vec![(interpreter.freeze(storage, value)?, storage.contents)]
        }
        Form::Data(_) => {
            let data = interpreter.data(value)?;
            let types = interpreter.typing.field_types(data.constructor, ty)?;
            interpreter.heap.fields(data).iter().copied().zip(types.iter().copied()).collect()
        }
        _ => Vec::new(),
    };
    inner.into_iter().try_for_each(|(part, ty)| collect_parts(interpreter, part, ty, parts))
}
