//! What the functions of the logic mean: Haskell code where there is some, or else their equations.

use std::rc::Rc;

use hir::{ConstructorId, KnownConstructor, ValueId, ValueKind};
use logic::{Axiom, Callee, Definition, Operator, Sort, Substitution, Symbol, Term, Variable};
use rustc_hash::FxHashMap;
use spec::{LogicItem, Role};
use types::{Predicate, Type};

use crate::form::Form;
use crate::program::Program;
use crate::stop::{OPEN, Result};
use crate::typing::Typing;
use crate::typing::ids::Types;

/// The library's measures that count the elements of a collection.
const SIZES: [&str; 7] = ["len", "vlen", "tlen", "ltlen", "bslen", "bllen", "intSetSize"];
const KEY_LISTS: [&str; 2] = ["mapKeyList", "intMapKeyList"];

#[derive(Default)]
pub(crate) struct Meanings {
    functions: FxHashMap<Callee, Rc<Meaning>>,
    constructors: FxHashMap<Symbol, Option<ConstructorId>>,
    ordered: FxHashMap<Sort, bool>,
}

pub(crate) enum Meaning {
    Code(ValueId, Types),
    Definition(Vec<Variable>, Term),
    Equations(Vec<Equation>),
    Size,
    Keys,
    Bounds,
    Unknown,
}

pub(crate) struct Equation {
    pub(crate) constructor: ConstructorId,
    pub(crate) fields: Vec<Variable>,
    pub(crate) body: Term,
}

impl Meanings {
    pub(crate) fn of(
        &mut self,
        typing: &mut Typing<'_>,
        callee: &Callee,
        terms: &[Term],
    ) -> Rc<Meaning> {
        self.functions.get(callee).cloned().unwrap_or_else(|| {
            let meaning = Rc::new(meaning(typing, callee, terms).unwrap_or(Meaning::Unknown));
            if terms.len() == callee.arity {
                self.functions.insert(callee.clone(), meaning.clone());
            }
            meaning
        })
    }

    pub(crate) fn constructor_named(
        &mut self,
        program: Program<'_>,
        name: &Symbol,
    ) -> Result<ConstructorId> {
        let (db, module) = (program.db, program.module);
        let entry = self.constructors.entry(name.clone());
        let find = || match (name.module.as_str(), name.name.as_str()) {
            // The logic's own option type is run as `Maybe`.
            ("", "None") => Some(KnownConstructor::Nothing.id(db)),
            ("", "Some") => Some(KnownConstructor::Just.id(db)),
            _ => spec::constructor_of(db, module, name),
        };
        entry.or_insert_with(find).ok_or(OPEN)
    }

    /// Whether the logic's order at this sort is the structural one.
    pub(crate) fn is_ordered(&mut self, program: Program<'_>, sort: &Sort) -> bool {
        if let Some(&known) = self.ordered.get(sort) {
            return known;
        }
        let is_ordered = program.type_of(sort).is_some_and(|ty| program.has_plain_order(&ty));
        self.ordered.insert(sort.clone(), is_ordered);
        is_ordered
    }
}

fn meaning(typing: &mut Typing<'_>, callee: &Callee, operands: &[Term]) -> Option<Meaning> {
    let (db, module) = (typing.program.db, typing.program.module);
    let item = spec::item_of(db, module, &callee.name)?;
    let function = spec::function(db, module, &callee.name);
    let definition = function.as_ref().map(|function| &function.definition);
    match item {
        LogicItem::Value(value) => {
            let is_defined = spec::role(db, module, value) == Some(Role::Defined);
            let is_inline = matches!(definition, Some(Definition::Inline(_)));
            let is_whole = operands.len() == callee.arity;
            let is_exact = is_inline && is_whole && value.file(db).is_trusted(db);
            if !is_defined && !is_exact {
                return code(typing, value, &callee.sorts);
            }
        }
        LogicItem::Measure(id) if id.file(db).is_trusted(db) => {
            let name = id.name(db).as_str();
            if KEY_LISTS.contains(&name) {
                return Some(Meaning::Keys);
            }
            if name == "arrayBounds" {
                return Some(Meaning::Bounds);
            }
            if name == "mvlen"
                || (SIZES.contains(&name) && is_sequence(typing, operands.first()?.sort()))
            {
                return Some(Meaning::Size);
            }
        }
        _ => {}
    }
    let variables = |terms: &[Term]| {
        terms.iter().map(|term| term.as_variable().cloned()).collect::<Option<Vec<_>>>()
    };
    let parameters = function.as_ref()?.sort_parameters.iter().cloned();
    let instance = Substitution::of_sorts(parameters.zip(callee.sorts.clone()).collect());
    match definition? {
        Definition::Inline(unfolding) | Definition::Reflected(unfolding) => {
            let parameters = variables(unfolding.call.children())?;
            Some(Meaning::Definition(parameters, instance.apply(&unfolding.body)))
        }
        Definition::Measure(axioms) => {
            let equation = |axiom: &Axiom| {
                let ((defined, [built]), mut sorts) = (axiom.call.as_call()?, Default::default())
                else {
                    return None;
                };
                let mut pairs = defined.sorts.iter().zip(&callee.sorts);
                pairs.all(|(general, actual)| general.matches(actual, &mut sorts)).then_some(())?;
                let (Operator::Construct(name), fields) = built.as_apply()? else {
                    return None;
                };
                Some(Equation {
                    constructor: spec::constructor_of(db, module, name)?,
                    fields: variables(fields)?,
                    body: Substitution::of_sorts(sorts).apply(&right_side(axiom)?),
                })
            };
            Some(Meaning::Equations(axioms.iter().filter_map(equation).collect()))
        }
        Definition::Uninterpreted => None,
    }
}

fn is_sequence(typing: &mut Typing<'_>, sort: &Sort) -> bool {
    let form = typing.program.type_of(sort).and_then(|ty| {
        let ty = typing.only(&ty).ok()?;
        typing.form_of_only(ty).ok()
    });
    matches!(form.as_deref(), Some(Form::List(_) | Form::Collection(_)))
}

fn code(typing: &mut Typing<'_>, value: ValueId, sorts: &[Sort]) -> Option<Meaning> {
    let db = typing.program.db;
    // `Int` and `Integer` share a sort, so a user's class could get the wrong instance.
    let is_told_apart = |ty: &Type| {
        typing.program.type_of(&spec::sort_of(db, ty)).is_some_and(|chosen| chosen != *ty)
    };
    let may_mislead = |predicate: &Predicate| match predicate {
        Predicate::Class(class, _) if !class.file(db).is_trusted(db) => {
            let instances = hir::instances_of(db, typing.program.module, *class).iter();
            instances.flat_map(|id| &types::instance_info(db, *id).head).any(is_told_apart)
        }
        _ => false,
    };
    let context = types::value_type(db, value).split_forall().1;
    if value.kind(db) == ValueKind::Assumed || context.iter().any(may_mislead) {
        return None;
    }
    let any = || types::unit_type(db);
    let types = sorts
        .iter()
        .map(|sort| typing.program.type_of(sort).or_else(|| context.is_empty().then(any)));
    let types = types.collect::<Option<_>>()?;
    Some(Meaning::Code(value, typing.number(types).ok()?))
}

/// What an equation says that its call is.
fn right_side(Axiom { call, fact }: &Axiom) -> Option<Term> {
    match fact.as_equality() {
        Some((left, right)) if left == call => Some(right.clone()),
        Some((left, right)) if right == call => Some(left.clone()),
        _ if fact == call => Some(Term::bool(true)),
        _ => (call.sort().is_bool() && *fact == call.negated()).then(|| Term::bool(false)),
    }
}
