//! Turns a model into values that a person can read.
//!
//! The solver is as happy with "every number but 3" as with `{3}`, and with 38216 as with 1. So
//! reading a model collects wishes for a simpler one, the solver is asked to grant them, and the
//! new model is read again. A collection is wished to be a few stores at fresh keys, which also
//! tells where to look for its content, whatever notation the solver has for arrays.

use std::rc::Rc;

use logic::{Head, Operator, SolverKind, Sort, Term, TermKind};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::encode::{Expression, Text, is_numeric};
use crate::reply::Tree;
use crate::{Error, Result, Session};

/// Each round settles one more level of nested collections.
const ROUNDS: usize = 5;
const COLLECTION_SIZES: [usize; 5] = [1, 2, 4, 8, 16];
const LARGEST_SMALL_NUMBER: u32 = 20;
/// How many wishes are tried one by one, when they cannot all be granted together.
const MOST_SINGLE_WISHES: usize = 12;
/// Cuts off values that are huge, or that are cyclic through a boxed field.
const MOST_PARTS: usize = 200;

impl Session<'_> {
    /// The value of each term in one model of the last query, which is first changed so that
    /// collections are finite and values small. The values of an opaque sort are numbers at that
    /// sort. `None` where there is no model, or no value that can be written down.
    pub fn values(&mut self, terms: &[Term]) -> Result<Vec<Option<Term>>> {
        self.poll()?;
        if !self.has_model() {
            return Ok(vec![None; terms.len()]);
        }
        read_values(self, terms)
    }
}

fn read_values(session: &mut Session<'_>, terms: &[Term]) -> Result<Vec<Option<Term>>> {
    let places: Vec<Expression> = terms.iter().map(|term| session.encoder.term(term)).collect();
    let mut reader = Reader::new(session);
    let mut values = reader.read_all(&places, terms)?;
    for _ in 0..ROUNDS {
        if !reader.grant_wishes()? {
            break;
        }
        values = reader.read_all(&places, terms)?;
    }
    Ok(values)
}

/// Why a place has no value.
enum Unreadable {
    Place,
    Session(Error),
}

impl From<Error> for Unreadable {
    fn from(error: Error) -> Unreadable {
        Unreadable::Session(error)
    }
}

type Reading<T> = std::result::Result<T, Unreadable>;

/// A collection that is known to differ from `background` only at these keys.
struct Support {
    keys: Vec<Expression>,
    background: Expression,
}

struct Reader<'r, 'a> {
    session: &'r mut Session<'a>,
    supports: FxHashMap<Text, Rc<Support>>,
    /// The places that have had their wish, granted or not.
    wished: FxHashSet<Text>,
    collections_to_bound: Vec<(Expression, Sort)>,
    ranges_to_try: Vec<String>,
    /// The solver's numbers for the values of each opaque sort, in order of appearance.
    opaque: FxHashMap<Sort, Vec<BigInt>>,
    parts_left: usize,
}

impl<'r, 'a> Reader<'r, 'a> {
    fn new(session: &'r mut Session<'a>) -> Reader<'r, 'a> {
        Reader {
            session,
            supports: FxHashMap::default(),
            wished: FxHashSet::default(),
            collections_to_bound: Vec::new(),
            ranges_to_try: Vec::new(),
            opaque: FxHashMap::default(),
            parts_left: 0,
        }
    }

    fn read_all(&mut self, places: &[Expression], terms: &[Term]) -> Result<Vec<Option<Term>>> {
        self.opaque.clear();
        let read = |(place, term): (&Expression, &Term)| {
            self.parts_left = MOST_PARTS;
            self.read_if_possible(place, term.sort())
        };
        places.iter().zip(terms).map(read).collect()
    }

    fn read_if_possible(&mut self, place: &Expression, sort: &Sort) -> Result<Option<Term>> {
        match self.read(place, sort) {
            Ok(value) => Ok(Some(value)),
            Err(Unreadable::Place) => Ok(None),
            Err(Unreadable::Session(error)) => Err(error),
        }
    }

    fn read(&mut self, place: &Expression, sort: &Sort) -> Reading<Term> {
        self.parts_left = self.parts_left.checked_sub(1).ok_or(Unreadable::Place)?;
        let representation = self.session.encoder.erase(sort);
        let place = &self.session.encoder.cast(place, &representation);
        match sort.head() {
            Head::Bool => {
                self.fetch(&place.text)?.as_bool().map(Term::bool).ok_or(Unreadable::Place)
            }
            Head::Bits(_) => {
                let value = self.fetch(&format!("(bv2nat {})", place.text))?.as_number();
                Ok(Term::int(value.ok_or(Unreadable::Place)?.to_integer()).to_bits(sort))
            }
            Head::Set | Head::Bag | Head::Array | Head::Map => self.read_collection(place, sort),
            _ if self.session.encoder.definition(sort).is_some() => self.read_data(place, sort),
            _ => self.read_number(place, sort),
        }
    }

    fn fetch(&mut self, expression: &str) -> Reading<Tree> {
        self.session.read(&[expression])?.pop().ok_or(Unreadable::Place)
    }

    fn read_number(&mut self, place: &Expression, sort: &Sort) -> Reading<Term> {
        let value = self.fetch(&place.text)?.as_number().ok_or(Unreadable::Place)?;
        if !value.is_integer() {
            return Ok(Term::new(TermKind::Real(value), sort.clone()));
        }
        let value = value.to_integer();
        if !is_numeric(sort) {
            let seen = self.opaque.entry(sort.clone()).or_default();
            let number = seen.iter().position(|earlier| *earlier == value).unwrap_or_else(|| {
                seen.push(value);
                seen.len() - 1
            });
            return Ok(Term::number(number, sort.clone()));
        }
        self.wish_small(place, sort, &value);
        let fits =
            sort.bounds().is_none_or(|(least, greatest)| least <= value && value <= greatest);
        fits.then(|| Term::number(value, sort.clone())).ok_or(Unreadable::Place)
    }

    fn wish_small(&mut self, place: &Expression, sort: &Sort, value: &BigInt) {
        let small = i64::from(LARGEST_SMALL_NUMBER);
        let (least, greatest) = match sort.head() {
            Head::Char => (i64::from(b'a'), i64::from(b'z')),
            Head::Fixed { signed: false, .. } => (0, small),
            _ => (-small, small),
        };
        let is_small = BigInt::from(least) <= *value && *value <= BigInt::from(greatest);
        if !is_small && self.wished.insert(place.text.clone()) {
            let least = if least < 0 { format!("(- {})", -least) } else { least.to_string() };
            self.ranges_to_try.push(format!("(<= {least} {} {greatest})", place.text));
        }
    }

    fn read_data(&mut self, place: &Expression, sort: &Sort) -> Reading<Term> {
        let definition = self.session.encoder.definition(sort).ok_or(Unreadable::Place)?;
        let (index, places) = self.take_apart(place)?;
        let constructor = &definition.constructors[index];
        // Every field is read, even after one that fails, so that all of them have their wishes.
        let mut fields = Vec::new();
        for (place, sort) in places.iter().zip(definition.field_sorts(constructor, sort)) {
            fields.push(self.read_if_possible(place, &sort)?);
        }
        let fields = fields.into_iter().collect::<Option<_>>().ok_or(Unreadable::Place)?;
        Ok(Term::construct(constructor.name.clone(), fields, sort.clone()))
    }

    /// The position of a value's constructor, and the places of its fields.
    fn take_apart(&mut self, place: &Expression) -> Reading<(usize, Vec<Expression>)> {
        let layout = self.session.encoder.layout(&place.representation).ok_or(Unreadable::Place)?;
        let value = self.fetch(&place.text)?;
        let index = layout
            .constructors
            .iter()
            .position(|constructor| value.head() == Some(&constructor.name));
        let index = index.ok_or(Unreadable::Place)?;
        let fields = layout.constructors[index].fields.iter().map(|field| {
            Expression::new(format!("({} {})", field.selector, place.text), &field.stored)
        });
        Ok((index, fields.collect()))
    }

    fn read_collection(&mut self, place: &Expression, sort: &Sort) -> Reading<Term> {
        let Some(support) = self.supports.get(&place.text).cloned() else {
            if self.wished.insert(place.text.clone()) {
                self.collections_to_bound.push((place.clone(), sort.clone()));
            }
            return Err(Unreadable::Place);
        };
        let [key_sort, rest @ ..] = sort.arguments() else { return Err(Unreadable::Place) };
        let mut entries: Vec<(Term, Term)> = Vec::new();
        for key in &support.keys {
            let element = self.session.encoder.element_at(place, &key.text);
            let element = Expression::new(element, &support.background.representation);
            if let Some(value) = self.read_element(&element, sort)? {
                let key = self.read(key, key_sort)?;
                if entries.iter().all(|(earlier, _)| *earlier != key) {
                    entries.push((key, value));
                }
            }
        }
        entries.sort_by(|(left, _), (right, _)| left.as_int().cmp(&right.as_int()));
        let background = match (sort.head(), rest) {
            (Head::Array, [value]) => Some(self.read(&support.background, value)?),
            _ => None,
        };
        Ok(build_collection(sort, background, entries))
    }

    /// What a collection has at one key. `None` if the key is absent.
    fn read_element(&mut self, element: &Expression, collection: &Sort) -> Reading<Option<Term>> {
        Ok(match (collection.head(), collection.arguments()) {
            (Head::Set, _) => Some(self.read(element, &Sort::bool())?).filter(Term::is_true),
            (Head::Array, [_, value]) => Some(self.read(element, value)?),
            (Head::Map, [_, value]) => match self.take_apart(element)?.1.first() {
                Some(field) => Some(self.read(field, value)?),
                None => None,
            },
            _ => match self.read(element, &Sort::int())? {
                count if count.as_int().is_some_and(Zero::is_zero) => None,
                count if count.as_int().is_some_and(Signed::is_positive) => Some(count),
                _ => return Err(Unreadable::Place),
            },
        })
    }

    /// Whether there is a new model to read.
    fn grant_wishes(&mut self) -> Result<bool> {
        let collections = std::mem::take(&mut self.collections_to_bound);
        let ranges = std::mem::take(&mut self.ranges_to_try);
        if collections.is_empty() && ranges.is_empty() {
            return Ok(false);
        }
        self.grant(&collections, |reader, some| reader.bound_collections(some))?;
        self.grant(&ranges, |reader, some| reader.session.narrow_model(&conjunction(some)))?;
        self.session.restore_model()
    }

    fn grant<Wish>(
        &mut self,
        wishes: &[Wish],
        attempt: impl Fn(&mut Self, &[Wish]) -> Result<bool>,
    ) -> Result<()> {
        if !wishes.is_empty() && !attempt(self, wishes)? && wishes.len() > 1 {
            for wish in wishes.chunks(1).take(MOST_SINGLE_WISHES) {
                attempt(self, wish)?;
            }
        }
        Ok(())
    }

    fn bound_collections(&mut self, collections: &[(Expression, Sort)]) -> Result<bool> {
        for size in COLLECTION_SIZES {
            let (equations, supports): (Vec<_>, Vec<_>) = collections
                .iter()
                .filter_map(|(place, sort)| self.bound(place, sort, size))
                .unzip();
            if self.session.narrow_model(&conjunction(&equations))? {
                self.supports.extend(supports);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The equation that gives a collection at most `size` keys, and its support if that holds.
    fn bound(
        &mut self,
        place: &Expression,
        sort: &Sort,
        size: usize,
    ) -> Option<(String, (Text, Rc<Support>))> {
        let encoder = &mut self.session.encoder;
        let [key, element] = place.representation.arguments() else { return None };
        let background = match sort.head() {
            Head::Set => Expression::new("false", element),
            // cvc5 may end with an error on an equation between an array and a few stores.
            _ if encoder.solver == SolverKind::Cvc5 => return None,
            Head::Bag => Expression::new("0", element),
            Head::Map => {
                Expression::new(encoder.layout(element)?.constructors[0].name.clone(), element)
            }
            _ => encoder.fresh_constant(element),
        };
        let keys: Vec<Expression> = (0..size).map(|_| encoder.fresh_constant(key)).collect();
        let mut stores = encoder.constant_array(&place.representation, &background.text);
        for key in &keys {
            let (earlier, value) =
                (Expression::new(stores, &place.representation), encoder.fresh_constant(element));
            stores = encoder.with_element(&earlier, &key.text, &value.text);
        }
        let support = Rc::new(Support { keys, background });
        Some((format!("(= {} {stores})", place.text), (place.text.clone(), support)))
    }
}

fn conjunction(formulas: &[String]) -> String {
    format!("(and true {})", formulas.join(" "))
}

/// `background` is the value of an array away from its entries.
fn build_collection(sort: &Sort, background: Option<Term>, entries: Vec<(Term, Term)>) -> Term {
    use Operator::*;
    let apply = |operator, operands| Term::apply(operator, operands, sort.clone());
    let entries = entries.into_iter();
    match sort.head() {
        Head::Set => entries
            .map(|(member, _)| apply(SetSingleton, vec![member]))
            .reduce(|set, more| apply(SetUnion, vec![set, more]))
            .unwrap_or_else(|| apply(SetEmpty, Vec::new())),
        Head::Bag => entries
            .map(|(member, count)| apply(BagSingleton, vec![member, count]))
            .reduce(|bag, more| apply(BagSum, vec![bag, more]))
            .unwrap_or_else(|| apply(BagEmpty, Vec::new())),
        Head::Map => entries.rfold(apply(MapEmpty, Vec::new()), |map, (key, value)| {
            apply(MapInsert, vec![key, value, map])
        }),
        _ => entries.filter(|(_, value)| Some(value) != background.as_ref()).fold(
            apply(ArrayConstant, background.iter().cloned().collect()),
            |array, (at, value)| apply(ArrayStore, vec![array, at, value]),
        ),
    }
}
