//! What the functions of the logic mean: Haskell code where there is some, or else their equations.

use std::rc::Rc;

use hir::{ConstructorId, KnownConstructor, ValueId, ValueKind};
use logic::{Axiom, Callee, Definition, Operator, Sort, Substitution, Symbol, Term, Variable};
use rustc_hash::FxHashMap;
use spec::{LogicItem, Role};
use types::{Predicate, Type};

use super::OPEN;
use crate::form::Form;
use crate::heap::{Link, Thunk, Value};
use crate::machine::{Machine, Result, Stop};
use crate::typing::Types;

const UNINTERPRETED: Stop =
    Stop::Unrunnable("its specification uses a function that has no definition");

/// The library's measures that count the elements of a collection.
const SIZES: [&str; 7] = ["len", "vlen", "tlen", "ltlen", "bslen", "bllen", "intSetSize"];
const KEY_LISTS: [&str; 2] = ["mapKeyList", "intMapKeyList"];

#[derive(Default)]
pub(crate) struct Meanings {
    functions: FxHashMap<Callee, Rc<Meaning>>,
    constructors: FxHashMap<Symbol, Option<ConstructorId>>,
    ordered: FxHashMap<Sort, bool>,
}

enum Meaning {
    Code(ValueId, Types),
    Definition(Vec<Variable>, Term),
    Equations(Vec<Equation>),
    Size,
    Keys,
    Bounds,
    Unknown,
}

struct Equation {
    constructor: ConstructorId,
    fields: Vec<Variable>,
    body: Term,
}

impl Machine<'_> {
    pub(super) fn call(
        &mut self,
        callee: &Callee,
        terms: &[Term],
        operands: &[Thunk],
    ) -> Result<Value> {
        let meaning = self.meanings.functions.get(callee).cloned().unwrap_or_else(|| {
            let meaning = Rc::new(self.meaning(callee, terms).unwrap_or(Meaning::Unknown));
            if terms.len() == callee.arity {
                self.meanings.functions.insert(callee.clone(), meaning.clone());
            }
            meaning
        });
        match (&*meaning, operands) {
            (Meaning::Code(value, types), _) => self.unobserved(|this| {
                let function = this.global(*value, *types)?;
                this.apply_all(function, operands)
            }),
            (Meaning::Definition(parameters, body), _) if parameters.len() == operands.len() => {
                self.unfold(parameters, operands, body)
            }
            (Meaning::Equations(equations), &[value]) => {
                for equation in equations {
                    if let Some(fields) = self.open(equation.constructor, value)? {
                        return self.unfold(&equation.fields, &fields, &equation.body);
                    }
                }
                Err(OPEN)
            }
            (Meaning::Size, &[list]) => Ok(Value::Int(self.elements(list)?.len() as i128)),
            (Meaning::Keys, &[map]) => self.keys(map),
            (Meaning::Bounds, &[array]) => {
                let (bounds, _) = self.array_parts(array)?;
                self.force(bounds)
            }
            _ => Err(UNINTERPRETED),
        }
    }

    fn unfold(&mut self, parameters: &[Variable], values: &[Thunk], body: &Term) -> Result<Value> {
        let bind = |at, (name, value): (&Variable, &Thunk)| {
            self.heap.variables.bind(at, name.clone(), *value)
        };
        let at = parameters.iter().zip(values).fold(Link::default(), bind);
        self.term(body, at)
    }

    pub(crate) fn constructor_named(&mut self, name: &Symbol) -> Result<ConstructorId> {
        let (db, module) = (self.db, self.module);
        let entry = self.meanings.constructors.entry(name.clone());
        let find = || match (name.module.as_str(), name.name.as_str()) {
            // The logic's own option type is run as `Maybe`.
            ("", "None") => Some(KnownConstructor::Nothing.id(db)),
            ("", "Some") => Some(KnownConstructor::Just.id(db)),
            _ => spec::constructor_of(db, module, name),
        };
        entry.or_insert_with(find).ok_or(OPEN)
    }

    /// Whether the logic's order at this sort is the structural one.
    pub(super) fn is_ordered(&mut self, sort: &Sort) -> bool {
        if let Some(&known) = self.meanings.ordered.get(sort) {
            return known;
        }
        let is_ordered = self.type_of(sort).is_some_and(|ty| self.has_plain_order(&ty));
        self.meanings.ordered.insert(sort.clone(), is_ordered);
        is_ordered
    }

    fn meaning(&mut self, callee: &Callee, operands: &[Term]) -> Option<Meaning> {
        let (db, module) = (self.db, self.module);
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
                    return self.code(value, &callee.sorts);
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
                    || (SIZES.contains(&name) && self.is_sequence(operands.first()?.sort()))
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
                    let ((own, [built]), mut sorts) = (axiom.call.as_call()?, Default::default())
                    else {
                        return None;
                    };
                    let mut pairs = own.sorts.iter().zip(&callee.sorts);
                    pairs.all(|(own, actual)| own.matches(actual, &mut sorts)).then_some(())?;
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

    fn is_sequence(&mut self, sort: &Sort) -> bool {
        let form = self.type_of(sort).and_then(|ty| {
            let ty = self.only(&ty).ok()?;
            self.form_of_only(ty).ok()
        });
        matches!(form.as_deref(), Some(Form::List(_) | Form::Collection(_)))
    }

    fn code(&mut self, value: ValueId, sorts: &[Sort]) -> Option<Meaning> {
        let db = self.db;
        // Sorts do not tell `Int` from `Integer`, which a class of the user's may.
        let is_told_apart =
            |ty: &Type| self.type_of(&spec::sort_of(db, ty)).is_some_and(|it| it != *ty);
        let may_mislead = |predicate: &Predicate| match predicate {
            Predicate::Class(class, _) if !class.file(db).is_trusted(db) => {
                let instances = hir::instances_of(db, self.module, *class).iter();
                instances.flat_map(|id| &types::instance_info(db, *id).head).any(is_told_apart)
            }
            _ => false,
        };
        let context = types::value_type(db, value).split_forall().1;
        if value.kind(db) == ValueKind::Assumed || context.iter().any(may_mislead) {
            return None;
        }
        let any = || types::unit_type(db);
        let types =
            sorts.iter().map(|sort| self.type_of(sort).or_else(|| context.is_empty().then(any)));
        let types = types.collect::<Option<_>>()?;
        Some(Meaning::Code(value, self.typing.number(types).ok()?))
    }

    /// A type of this sort. Types of one sort have the same representation, but for `Ratio`.
    pub(crate) fn type_of(&self, sort: &Sort) -> Option<Type> {
        spec::type_of_sort(self.db, self.module, sort).filter(|_| !sort.has_variables())
    }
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
