//! What a unit's specifications speak of.
//!
//! The library says how its functions keep the order of a list, its set of elements, and the size of a
//! set or a map. Each costs the solver time, so a unit that does not speak of it is not told.

mod order;

use hir::{Db, KnownMeasure, KnownValue, ValueId};
use logic::Term;
use spec::{RefinementType, Shape};
use types::{ExprKind, PatternKind};

use self::order::{order_predicates, states_order, without_order};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Topics {
    pub(crate) order: bool,
    pub(crate) elements: bool,
    /// The sizes of sets and maps.
    pub(crate) sizes: bool,
    /// The terms that code stands for, as a proof by equations needs them.
    pub(crate) terms: bool,
    /// The theory of strings, which has to be told what the functions of lists return.
    pub(crate) strings: bool,
}

impl Topics {
    pub(crate) fn of(db: &dyn Db, members: &[ValueId]) -> Topics {
        members.iter().map(|member| topics(db, *member)).fold(Topics::default(), Topics::union)
    }

    pub(crate) fn union(self, more: Topics) -> Topics {
        Topics {
            order: self.order || more.order,
            elements: self.elements || more.elements,
            sizes: self.sizes || more.sizes,
            terms: self.terms || more.terms,
            strings: self.strings || more.strings,
        }
    }

    /// A signature of the library, without what it says of other topics.
    pub(crate) fn relevant(self, db: &dyn Db, signature: &RefinementType) -> RefinementType {
        let is_irrelevant = |term: &Term| {
            (!self.elements && calls(term, |symbol| is_elements(db, symbol)))
                || (!self.sizes && is_only_about_sizes(term))
        };
        let ty = without_results(signature, &is_irrelevant);
        if self.order { ty } else { without_order(db, &ty) }
    }
}

#[salsa::tracked(returns(copy))]
fn topics(db: &dyn Db, value: ValueId) -> Topics {
    let module = value.file(db);
    let Some(body) = types::body(db, value).filter(|_| !module.is_trusted(db)) else {
        return Topics { order: true, elements: true, sizes: true, terms: true, strings: false };
    };
    let mut types = vec![crate::checked_type(db, value)];
    let callees = crate::references(db, value);
    for &callee in callees {
        let ty = &spec::signature(db, module, callee).ty;
        match callee.file(db).is_trusted(db) {
            true if sorts_elements(db, ty) => types.push(ty.clone()),
            // How much shorter `delete` makes a list depends on its elements.
            true if relates_length_to_elements(db, ty) => types.push(ty.clone()),
            true => types
                .extend(ty.split_function().0.into_iter().map(|(_, parameter)| parameter.clone())),
            false => types.push(ty.clone()),
        }
    }
    if !hir::local_annotations(db, value).is_empty() {
        let signatures =
            body.locals.iter().filter_map(|(local, _)| spec::local_signature(db, value, local));
        types.extend(signatures.map(|signature| signature.ty.clone()));
    }
    let built = body.exprs.values().filter_map(|expr| match expr.kind {
        ExprKind::Constructor(id) => Some(id),
        _ => None,
    });
    let matched = body.patterns.values().filter_map(|pattern| match &pattern.kind {
        PatternKind::Constructor(pattern) => Some(pattern.constructor),
        _ => None,
    });
    let constructors: indexmap::IndexSet<_> =
        built.chain(matched).filter(|id| !id.file(db).is_trusted(db)).collect();
    types.extend(
        constructors.into_iter().map(|id| spec::constructor_type(db, module, id).ty.clone()),
    );

    let mut terms = Vec::new();
    types.iter().for_each(|ty| ty.for_each_term(&mut |term| terms.push(term.clone())));
    let abstracts_order = |ty: &RefinementType| !order_predicates(db, ty).is_empty();
    let written_callees =
        callees.iter().chain([&value]).filter(|callee| !callee.file(db).is_trusted(db));
    let theory = spec::theory(db, module, &terms, []);
    let is_code = |function: &std::sync::Arc<logic::Function>| match function.definition {
        logic::Definition::Reflected(_) => true,
        logic::Definition::Uninterpreted => matches!(
            spec::item_of(db, module, &function.name),
            Some(spec::LogicItem::Value(_) | spec::LogicItem::Local(..))
        ),
        _ => function.parameters.iter().any(|sort| sort.as_function().is_some()),
    };
    let mut has_function = false;
    terms.iter().for_each(|term| {
        term.walk(&mut |part| {
            has_function |= part.sort().as_function().is_some();
            !has_function
        })
    });
    let is_proof = |value: &ValueId| {
        *types::value_type(db, *value).split_forall().2.split_function().1 == types::unit_type(db)
            || hir::module_name(db, value.file(db)).starts_with("Language.Haskell.Liquid.")
    };
    Topics {
        strings: crate::system::theories::speaks_of_strings(&terms, &theory),
        terms: has_function
            || theory.functions.values().any(is_code)
            || callees.iter().chain([&value]).any(is_proof)
            || !hir::local_annotations(db, value).is_empty(),
        order: types.iter().any(|ty| states_order(db, ty))
            || is_inferred_walk(db, value)
            || written_callees
                .into_iter()
                .any(|callee| abstracts_order(&spec::signature(db, module, *callee).ty)),
        sizes: terms.iter().any(|term| mentions_size(db, module, term))
            || callees.iter().any(|callee| returns_count(db, module, *callee)),
        elements: callees.iter().any(|callee| KnownValue::SetFromList.is(db, *callee))
            || theory.functions.keys().any(|symbol| is_elements(db, symbol)),
    }
}

/// Whether it is a recursive function that takes a list, and has no signature to say what it needs of it.
fn is_inferred_walk(db: &dyn Db, value: ValueId) -> bool {
    let is_list = |ty: &types::Type| {
        ty.as_data().is_some_and(|(id, _)| id.builtin(db) == Some(hir::BuiltinType::List))
    };
    crate::inferred::is_inferred(db, value)
        && crate::references(db, value).contains(&value)
        && types::value_type(db, value).split_forall().2.split_function().0.into_iter().any(is_list)
}

/// Whether the result is a list of the caller's own values, in an order that code may rely on.
fn sorts_elements(db: &dyn Db, signature: &RefinementType) -> bool {
    let result = signature.split_function().1;
    states_order(db, result)
        && matches!(result.shape(), Shape::Data { arguments, .. } if arguments.iter().all(|element| element.erase().as_variable().is_some()))
}

/// Whether the term speaks of a length or a size, perhaps through an inline function.
pub(crate) fn mentions_size(db: &dyn Db, module: hir::SourceFile, term: &Term) -> bool {
    let body_of = |symbol: &logic::Symbol| match &spec::function(db, module, symbol)?.definition {
        logic::Definition::Inline(unfolding) => Some(unfolding.body.clone()),
        _ => None,
    };
    calls(term, |symbol| {
        is_length(symbol) || body_of(symbol).is_some_and(|body| calls(&body, is_length))
    })
}

fn returns_count(db: &dyn Db, module: hir::SourceFile, value: ValueId) -> bool {
    let result = spec::signature(db, module, value).ty.split_function().1;
    let is_defined = || {
        spec::role(db, module, value).is_some()
            && mentions_size(db, module, &spec::call(db, module, value, &[]))
    };
    result.sort().is_integer() && (calls(&result.refinement(), is_length) || is_defined())
}

fn is_length(symbol: &logic::Symbol) -> bool {
    symbol.name == KnownMeasure::Length.name()
}

/// Whether the term counts sets or maps, and nothing else.
fn is_only_about_sizes(term: &Term) -> bool {
    let mut counted = Vec::new();
    term.walk(&mut |part| {
        counted.extend(
            part.as_call()
                .filter(|(callee, _)| is_length(&callee.name))
                .and_then(|(_, operands)| operands.first().cloned()),
        );
        true
    });
    !counted.is_empty()
        && counted
            .iter()
            .all(|container| matches!(container.sort().head(), logic::Head::Set | logic::Head::Map))
}

fn relates_length_to_elements(db: &dyn Db, signature: &RefinementType) -> bool {
    let mut conjuncts = signature.split_function().1.conjuncts().iter();
    conjuncts.any(|conjunct| {
        calls(&conjunct.term, is_length) && calls(&conjunct.term, |symbol| is_elements(db, symbol))
    })
}

fn calls(term: &Term, is_sought: impl Fn(&logic::Symbol) -> bool) -> bool {
    let mut found = false;
    term.walk(&mut |part| {
        found |= matches!(part.as_apply(), Some((logic::Operator::Call(callee), _)) if is_sought(&callee.name));
        !found
    });
    found
}

fn is_elements(db: &dyn Db, symbol: &logic::Symbol) -> bool {
    symbol.name == KnownMeasure::Elements.name()
        && *symbol == spec::measure_symbol(db, KnownMeasure::Elements.id(db))
}

/// The type without those conjuncts of its result that `is_dropped` accepts.
pub(crate) fn without_results(
    ty: &RefinementType,
    is_dropped: &dyn Fn(&Term) -> bool,
) -> RefinementType {
    let mut is_affected = false;
    ty.for_each_term(&mut |term| is_affected |= is_dropped(term));
    if !is_affected {
        return ty.clone();
    }
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Forall { body: rest, .. } | Shape::Function { result: rest, .. } => {
            *rest = without_results(rest, is_dropped)
        }
        Shape::Data { arguments, predicates, .. } => {
            let bodies = predicates.iter_mut().map(|predicate| &mut predicate.body);
            arguments
                .iter_mut()
                .chain(bodies)
                .for_each(|part| *part = without_results(part, is_dropped));
        }
        Shape::Variable { .. } | Shape::Opaque(_) => {}
    }
    let conjuncts = ty.conjuncts().iter().filter(|conjunct| !is_dropped(&conjunct.term));
    ty.with_shape(shape).with_conjuncts(conjuncts.cloned().collect())
}
