//! What the library's specifications mean at an `Eq` or `Ord` that is written or installed.
//!
//! Such an instance may equate values that differ, as `K a _ == K b _ = a == b` does, while the
//! logic's sets and maps hold the very values that are stored. The library cannot tell equal keys
//! apart, so its specifications are true of their equivalence classes. `member k m` then means
//! `member (classOf k) (classOf m)`, where `classOf` is uninterpreted. That still meets the
//! precondition of `m ! k`, but no longer says that `k` itself is stored.

use hir::{Db, KnownClass, SourceFile, ValueKind};
use logic::{Head as SortHead, Operator, Sort, Symbol, Term, Variable};
use rustc_hash::FxHashMap;
use spec::{Conjunct, Departure, Dictionary, Role, Shape};
use types::{Predicate, Type};

use super::dictionaries::unlawful_variables;
use crate::generate::Generator;
use crate::generate::call::Head;
use crate::generate::library::arrows::split_arrows;

const CLASS_OF: &str = "classOf";

/// Some type variables of a signature, each with the name of the instance that compares its values.
#[derive(Default)]
struct Quotient(FxHashMap<Variable, String>);

impl Generator<'_> {
    /// Restates the type of a value of the library for the instances of its keys.
    pub(super) fn compare_by_classes(&mut self, head: &mut Head, dictionaries: &[&Dictionary]) {
        let db = self.db;
        if !head.global.as_ref().is_some_and(|(value, _)| value.file(db).is_trusted(db)) {
            return;
        }
        let (keys, order) =
            (handed_keys(db, head, dictionaries), ordered_keys(db, self.module, head));
        if keys.0.is_empty() && order.0.is_empty() {
            return;
        }
        let definition = defined_function(db, self.module, head).filter(|_| !keys.0.is_empty());
        // `keys m` takes no dictionary, but a later `m ! k` does. So each fact "`k` is stored" also
        // gives "a key equal to `k` is stored".
        let restate = |term: &Term| {
            let is_found = order.is_found(term).filter(|_| keys.0.is_empty());
            Term::and(is_found.into_iter().chain([keys.restate(&order, term)]))
        };
        let mut shape = head.ty.map_terms(&restate).shape().clone();
        let Shape::Forall { body, .. } = &mut shape else { return };
        let mut arrows = split_arrows(db, &mut self.builder, body, &[]);
        let operands = arrows.operands();
        for (_, parameter) in &mut arrows.parameters {
            let demands = parameter.conjuncts().iter().map(|demand| or_stored(&keys, demand));
            *parameter = parameter.with_conjuncts(demands.collect());
        }
        let call = definition.and_then(|function| {
            operands.iter().try_fold(function, |call, operand| call.invoke(operand))
        });
        arrows.result = arrows.result.strengthen_with(None, |result| {
            let laws = keys.laws(&[&operands[..], std::slice::from_ref(result)].concat());
            let defined = call.iter().map(|call| keys.restate(&order, &result.equals(call)));
            // A bare equation would make the type a singleton, and `m ! k` would then lose the
            // refinement of the map's values.
            Term::and([laws.implies(&Term::and(defined)), laws])
        });
        *body = arrows.into_type();
        head.ty = head.ty.with_shape(shape);
        self.inference.add_qualifiers(&head.ty);
    }
}

/// The head's type variables whose `Eq` or `Ord` dictionary may equate different values.
fn handed_keys(db: &dyn Db, head: &Head, dictionaries: &[&Dictionary]) -> Quotient {
    let compared = unlawful_variables(db, head, dictionaries).into_iter();
    let compared = compared.filter(|(_, dictionary)| dictionary.is_comparison(db));
    Quotient(compared.map(|(key, dictionary)| (key, instance_name(db, dictionary))).collect())
}

/// The variables with such an `Ord`, if the type speaks of their order or their membership.
/// `toAscList` is handed none, yet at `(K, Int)` its result is not sorted as the logic sorts pairs.
fn ordered_keys(db: &dyn Db, module: SourceFile, head: &Head) -> Quotient {
    let (Some((value, types)), Shape::Forall { variables, constraints, .. }) =
        (&head.global, head.ty.shape())
    else {
        return Quotient::default();
    };
    let mut ordered = Vec::new();
    head.ty.for_each_term(&mut |term| {
        term.walk(&mut |part| {
            let member = as_membership(part).and_then(|(key, _)| key.sort().as_variable());
            ordered.extend(ordered_variable(part).or(member).cloned());
            true
        })
    });
    let class = KnownClass::Ord.id(db);
    let instance = |(variable, ty): (&types::TypeVariable, &Type)| {
        let key = Some(spec::sort_variable(variable)).filter(|key| ordered.contains(key))?;
        let mut is_key =
            constraints.contains(&Predicate::Class(class, vec![Type::variable(variable.clone())]));
        head.ty.sort().walk(&mut |sort| {
            is_key |= matches!(sort.head(), SortHead::Set | SortHead::Map)
                && sort.arguments().first().and_then(Sort::as_variable) == Some(&key);
        });
        (is_key && value.kind(db) == ValueKind::Function).then_some(())?;
        Some((key, instance_name(db, unlawful_order(db, module, ty)?)))
    };
    Quotient(variables.iter().zip(types).filter_map(instance).collect())
}

/// The type's `Ord`, if that is not known to be lawful.
pub(super) fn unlawful_order<'db>(
    db: &'db dyn Db,
    module: SourceFile,
    ty: &Type,
) -> Option<&'db Dictionary> {
    let wanted = [Predicate::Class(KnownClass::Ord.id(db), vec![ty.clone()])];
    let order = *spec::dictionaries(db, module, &wanted).ok()?.first()?;
    (order.class == KnownClass::Ord.id(db) && order.departure == Some(Departure::Unlawful))
        .then_some(order)
}

fn instance_name(db: &dyn Db, dictionary: &Dictionary) -> String {
    let class = dictionary.class.name(db).to_string();
    dictionary.types.iter().fold(class, |name, ty| format!("{name} {}", ty.display(db)))
}

/// The function of the logic that a `define` gives the head, at its own type variables.
fn defined_function(db: &dyn Db, module: SourceFile, head: &Head) -> Option<Term> {
    let (value, _) = head.global.as_ref()?;
    let variables = types::value_type(db, *value).split_forall().0;
    let types: Vec<_> = variables.iter().cloned().map(Type::variable).collect();
    let is_defined = value.kind(db) == ValueKind::Function
        && spec::role(db, module, *value) == Some(Role::Defined);
    is_defined.then(|| spec::call(db, module, *value, &types))
}

impl Quotient {
    fn instance_of(&self, sort: &Sort) -> Option<&String> {
        self.0.get(sort.as_variable()?)
    }

    fn holds_keys(&self, sort: &Sort) -> bool {
        let mut found = false;
        sort.walk(&mut |part| found |= self.instance_of(part).is_some());
        found
    }

    /// The value with each key in it replaced by one that stands for all that are equal to it.
    fn class_of(&self, value: &Term) -> Term {
        if !self.holds_keys(value.sort()) {
            return value.clone();
        }
        // The symbol encodes which parts of the sort are keys: in a `Map K K`, the keys are
        // replaced by their classes and the values are not.
        let mut places = String::new();
        value.sort().walk(&mut |part| {
            places.extend(["/", self.instance_of(part).map_or("", String::as_str)]);
        });
        spec::uninterpreted(Symbol::new(places, CLASS_OF), vec![value.clone()], value.sort())
    }

    /// The term with each variable replaced by its equivalence class. The operands of `<` are
    /// replaced by their classes under `order`.
    fn restate(&self, order: &Quotient, term: &Term) -> Term {
        match term.as_apply() {
            _ if term.as_variable().is_some() => self.class_of(term),
            _ if ordered_variable(term).is_some() => term.map_children(|key| order.class_of(key)),
            Some((Operator::Predicate(_), _)) => term.clone(),
            // A measure of shape, such as `len` or `isJust`, is the same for both.
            Some((Operator::Call(_), [whole]))
                if whole.as_variable().is_some() && !self.holds_keys(term.sort()) =>
            {
                term.clone()
            }
            _ => term.map_children(|child| self.restate(order, child)),
        }
    }

    /// From the term `member k s`, the weaker `member (classOf k) (classOf s)`. For a map it speaks
    /// of the set of keys, so that the fact survives `Map.map` and the like.
    fn is_found(&self, is_stored: &Term) -> Option<Term> {
        let (key, collection) = as_membership(is_stored)?;
        self.instance_of(key.sort())?;
        let members = match collection.sort().head() {
            SortHead::Map => key_set(collection, key.sort()),
            _ => collection.clone(),
        };
        Some(self.class_of(key).relate(Operator::SetMember, &self.class_of(&members)))
    }

    /// What the sets and maps among the values have in common with their classes. It holds only of
    /// those that code has built, as no two of their keys are equal.
    fn laws(&self, values: &[Term]) -> Term {
        let (mut laws, restate) = (Vec::new(), |term: &Term| self.restate(self, term));
        for collection in values {
            let sort = collection.sort();
            let (empty, member, key_sort) = match (sort.head(), sort.arguments()) {
                (SortHead::Set, [key]) => (Operator::SetEmpty, Operator::SetMember, key),
                (SortHead::Map, [key, value]) if !self.holds_keys(value) => {
                    (Operator::MapEmpty, Operator::MapMember, key)
                }
                _ => continue,
            };
            if self.instance_of(key_sort).is_none() {
                continue;
            }
            let is_empty = collection.equals(&Term::apply(empty, Vec::new(), sort.clone()));
            laws.push(is_empty.equals(&restate(&is_empty)));
            for key in values.iter().filter(|value| value.sort() == key_sort) {
                let is_stored = key.relate(member.clone(), collection);
                laws.push(is_stored.implies(&restate(&is_stored)));
                if let [_, value] = sort.arguments() {
                    let operands = vec![collection.clone(), key.clone()];
                    let stored = Term::apply(Operator::MapAt, operands, value.clone());
                    laws.push(is_stored.implies(&stored.equals(&restate(&stored))));
                }
            }
            if *sort.head() == SortHead::Map {
                let keys = key_set(collection, key_sort);
                laws.push(self.class_of(&keys).equals(&restate(&keys)));
            }
        }
        Term::and(laws)
    }
}

/// The sort whose values the term compares by their order.
pub(crate) fn compared_by_order(term: &Term) -> Option<&Sort> {
    use Operator::{Greater, GreaterOrEqual, Less, LessOrEqual};
    match term.as_apply()? {
        (Less | LessOrEqual | Greater | GreaterOrEqual, [left, _]) => Some(left.sort()),
        _ => None,
    }
}

fn ordered_variable(term: &Term) -> Option<&Variable> {
    compared_by_order(term)?.as_variable()
}

fn as_membership(term: &Term) -> Option<(&Term, &Term)> {
    match term.as_apply()? {
        (Operator::SetMember | Operator::MapMember, [key, collection]) => Some((key, collection)),
        _ => None,
    }
}

/// Weakens a precondition "an equal key is stored" to "the key itself or an equal one is stored",
/// since the logic does not know that the first implies the second.
fn or_stored(keys: &Quotient, demand: &Conjunct) -> Conjunct {
    let is_stored = demand.term.map_children(|operand| match operand.as_call() {
        Some((callee, [value])) if callee.name.name == CLASS_OF => value.clone(),
        _ => operand.clone(),
    });
    match keys.is_found(&is_stored) {
        Some(is_found) => Conjunct { term: Term::or([is_stored, is_found]), ..*demand },
        None => demand.clone(),
    }
}

fn key_set(map: &Term, key: &Sort) -> Term {
    Term::apply(Operator::MapKeys, vec![map.clone()], Sort::set(key.clone()))
}
