//! Writes terms as an annotation of a given module would, with the names that are in scope there.

use hir::{Db, Definition, KnownMeasure, Name, SourceFile};
use logic::{Callee, Head, Operator, Sort, Symbol, Term};
use num_bigint::BigInt;

use crate::lookup::{constructor_of, item_of};
use crate::symbols::{LogicItem, measure_symbol};

/// The precedence of the comparison operators.
const RELATION: u8 = 4;

const SETS: [&str; 2] = ["Data.Set", "Data.IntSet"];
const MAPS: [&str; 2] = ["Data.Map", "Data.IntMap"];

#[derive(Clone, Copy)]
pub struct Notation<'db> {
    pub(crate) db: &'db dyn Db,
    module: SourceFile,
}

impl<'db> Notation<'db> {
    pub fn new(db: &'db dyn Db, module: SourceFile) -> Self {
        Notation { db, module }
    }

    pub fn term(&self, term: &Term) -> String {
        let mut loose = Vec::new();
        let named = term.rewrite(&mut |part| {
            let definition = self.definition(&part);
            let named = (self.function(&part, definition.as_ref()))
                .or_else(|| self.built_in(&part))
                .or_else(|| wraps_around(&part))
                .unwrap_or(part);
            if definition.is_some_and(|known| hir::fixity(self.db, &known).precedence <= RELATION) {
                loose.extend(symbol_of(&named).cloned());
            }
            named
        });
        named.text_with(&|symbol| loose.contains(symbol))
    }

    /// The Haskell function or constructor that the term applies.
    fn definition(&self, term: &Term) -> Option<Definition> {
        let (db, symbol) = (self.db, symbol_of(term).filter(|symbol| !symbol.module.is_empty())?);
        if term.as_apply().is_some_and(|(operator, _)| matches!(operator, Operator::Construct(_))) {
            return constructor_of(db, self.module, symbol).map(Definition::Constructor);
        }
        match item_of(db, self.module, symbol)? {
            LogicItem::Value(value) => Some(Definition::Value(value)),
            _ => None,
        }
    }

    /// The call, with its function named as the module imports it.
    fn function(&self, term: &Term, definition: Option<&Definition>) -> Option<Term> {
        let (Operator::Call(callee), operands) = term.as_apply()? else { return None };
        let name = match definition {
            Some(definition) if definition.file(self.db) == self.module => return None,
            Some(definition) => hir::name_in_scope(self.db, self.module, definition)?,
            None => self.name_of_length(callee, operands.first()?.sort())?.into(),
        };
        let name = Symbol::new(callee.name.module.clone(), name);
        Some(Term::call(Callee { name, ..callee.clone() }, operands.to_vec(), term.sort().clone()))
    }

    /// What `len` is called at a sort that has a name of its own for it.
    fn name_of_length(&self, callee: &Callee, sort: &Sort) -> Option<&'static str> {
        let name = match sort.head() {
            Head::Set => "Set_card",
            _ if *sort == Sort::string() && hir::options(self.db, self.module).string_theory => {
                "strLen"
            }
            _ => return None,
        };
        (callee.name == measure_symbol(self.db, KnownMeasure::Length.id(self.db))).then_some(name)
    }

    /// An operation of the logic: by its name in containers if that is in scope, or else by its own.
    fn built_in(&self, term: &Term) -> Option<Term> {
        let (operator, operands) = term.as_apply()?;
        let mut operands = operands.to_vec();
        let (modules, function, logical): (&[&str], _, _) = match operator {
            Operator::SetEmpty => (&SETS, "empty", "Set_empty"),
            Operator::SetSingleton => (&SETS, "singleton", "Set_sng"),
            Operator::SetMember => (&SETS, "member", "Set_mem"),
            Operator::SetUnion => (&SETS, "union", "Set_cup"),
            Operator::SetIntersection => (&SETS, "intersection", "Set_cap"),
            Operator::SetDifference => (&SETS, "difference", "Set_dif"),
            Operator::SetSubset => (&SETS, "isSubsetOf", "Set_sub"),
            Operator::MapEmpty => (&MAPS, "empty", "FiniteMap_empty"),
            Operator::MapInsert => (&MAPS, "insert", "FiniteMap_insert"),
            Operator::MapDelete => (&MAPS, "delete", "FiniteMap_delete"),
            Operator::MapMember => (&MAPS, "member", "FiniteMap_member"),
            Operator::MapAt => (&MAPS, "!", "FiniteMap_at"),
            Operator::MapUnion => (&MAPS, "union", "FiniteMap_union"),
            Operator::MapIntersection => (&MAPS, "intersection", "FiniteMap_intersection"),
            Operator::MapDifference => (&MAPS, "difference", "FiniteMap_difference"),
            Operator::MapKeys => (&MAPS, "keysSet", "FiniteMap_keys"),
            Operator::MapSubmap => (&MAPS, "isSubmapOf", "FiniteMap_isSubmap"),
            Operator::BagEmpty => (&[], "", "Bag_empty"),
            Operator::BagSingleton => (&[], "", "Bag_sng"),
            Operator::BagSum => (&[], "", "Bag_union"),
            Operator::BagSubset => (&[], "", "Bag_sub"),
            Operator::BagCount => {
                operands.reverse();
                (&[], "", "Bag_count")
            }
            Operator::Convert
                if *term.sort() == Sort::int() && *operands.first()?.sort() == Sort::real() =>
            {
                (&[], "", "real_to_int")
            }
            _ => return None,
        };
        let imported = modules.iter().find_map(|family| self.imported(family, function));
        if imported.is_none() && matches!(operator, Operator::SetEmpty | Operator::BagEmpty) {
            operands.push(Term::int(0));
        }
        Some(call(imported.unwrap_or_else(|| logical.into()), operands, term.sort()))
    }

    /// The name in scope of a function of the bundled module `family`, or of one below that.
    fn imported(&self, family: &str, function: &str) -> Option<Name> {
        let db = self.db;
        let modules = hir::visible_modules(db, self.module).iter().copied();
        let related = modules
            .filter(|file| file.is_bundled(db) && hir::module_name(db, *file).starts_with(family));
        let mut namesakes =
            related.flat_map(|file| hir::values(db, file)).filter(|id| id.name(db) == function);
        namesakes.find_map(|id| hir::name_in_scope(db, self.module, &Definition::Value(*id)))
    }
}

fn symbol_of(term: &Term) -> Option<&Symbol> {
    match term.as_apply()?.0 {
        Operator::Call(callee) => Some(&callee.name),
        Operator::Construct(constructor) => Some(constructor),
        _ => None,
    }
}

fn call(name: Name, operands: Vec<Term>, sort: &Sort) -> Term {
    let callee = Callee { name: Symbol::built_in(name), sorts: Vec::new(), arity: operands.len() };
    Term::call(callee, operands, sort.clone())
}

/// Simplifies `x + 2^64 == x`, which is how the library tests for a type of fixed width. It becomes
/// `true` or `false` at a known type, and `WrapsAround x` at a type variable.
pub fn wraps_around(term: &Term) -> Option<Term> {
    let is_shifted = |sum: &Term, number: &Term| {
        let sum = match sum.as_apply() {
            Some((Operator::Convert, [inner])) => inner,
            _ => sum,
        };
        matches!(sum.as_apply(), Some((Operator::Add, [first, step]))
            if first == number && step.as_int() == Some(&(BigInt::from(1) << u64::BITS)))
    };
    let (left, right) = term.as_equality()?;
    let mut sides = [(left, right), (right, left)].into_iter();
    let (sum, number) = sides.find(|(sum, number)| is_shifted(sum, number))?;
    let is_converted = matches!(sum.as_apply(), Some((Operator::Convert, _)));
    Some(match number.sort().is_number() {
        true => Term::bool(is_converted && number.sort().bounds().is_some()),
        false => call("WrapsAround".into(), vec![number.clone()], &Sort::bool()),
    })
}
