//! Refinement types, and the ways to build them and take them apart.

mod contract;
mod erase;
mod forget;
mod meet;
mod print;
mod replace;

use std::fmt;
use std::sync::Arc;

use hir::{Location, TypeId};
use logic::{Operator, Sort, Term, Variable};
use smol_str::SmolStr;
use types::{Predicate, Type, TypeVariable};

/// `{value : shape | conjuncts}`. The value is in scope in the shape too, for self-invariants.
#[derive(Clone, PartialEq, Eq)]
pub struct RefinementType(Arc<Node>);

#[derive(Clone, PartialEq, Eq)]
struct Node {
    value: Variable,
    sort: Sort,
    conjuncts: Vec<Conjunct>,
    shape: Shape,
    is_hole: bool,
    alias: Option<AliasUse>,
    /// Whether a conjunct, a bound or a predicate occurs here or anywhere inside.
    is_refined: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conjunct {
    pub term: Term,
    /// Where the user wrote it: inside the alias, if it comes from one.
    pub origin: Option<Location>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    /// It may lack arguments. No predicates means that all of them are trivial.
    Data {
        constructor: TypeId,
        arguments: Vec<RefinementType>,
        predicates: Vec<PredicateArgument>,
    },
    Variable {
        variable: TypeVariable,
        arguments: Vec<RefinementType>,
    },
    Function {
        binder: Variable,
        parameter: RefinementType,
        result: RefinementType,
    },
    /// The variables are those of the Haskell type, in the same order.
    Forall {
        variables: Vec<TypeVariable>,
        constraints: Vec<Predicate>,
        predicates: Vec<PredicateParameter>,
        bounds: Vec<Bound>,
        body: RefinementType,
    },
    /// A type-level literal, a stuck family, or `(->)` without both of its arguments.
    Opaque(Type),
}

/// `p :: a -> b -> Bool`. The last of its types is that of the value which it refines.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PredicateParameter {
    pub variable: Variable,
    pub types: Vec<Type>,
    pub sorts: Vec<Sort>,
}

/// `\x -> {v:T | ..}`, where `T` is the last type of the parameter and may be refined deep inside.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PredicateArgument {
    pub parameters: Vec<(Variable, Sort)>,
    pub body: RefinementType,
}

/// `{x::T, y::U |- left <: right}`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bound {
    pub context: Vec<(Variable, RefinementType)>,
    pub left: RefinementType,
    pub right: RefinementType,
    pub origin: Option<Location>,
}

/// How the user spelled a type, kept only for printing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct AliasUse {
    pub(crate) name: SmolStr,
    pub(crate) arguments: Vec<AliasArgument>,
    /// How many of the leading conjuncts the alias accounts for.
    pub(crate) conjuncts: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum AliasArgument {
    Type(RefinementType),
    Value(Term),
}

impl RefinementType {
    pub fn new(value: Variable, sort: Sort, conjuncts: Vec<Conjunct>, shape: Shape) -> Self {
        let mut kept = Vec::with_capacity(conjuncts.len());
        conjuncts.iter().for_each(|conjunct| conjunct.add_to(&mut kept));
        let (is_hole, is_refined) = (false, false);
        Self::of_node(Node {
            value,
            sort,
            conjuncts: kept,
            shape,
            is_hole,
            alias: None,
            is_refined,
        })
    }

    fn of_node(mut node: Node) -> Self {
        node.is_refined = !node.conjuncts.is_empty() || node.shape.is_refined();
        Self(Arc::new(node))
    }

    /// The shape with no refinement of its own.
    pub fn plain(sort: Sort, shape: Shape) -> Self {
        let value = replace::fresh(&Variable::new("v", 0), |candidate| shape.mentions(candidate));
        Self::new(value, sort, Vec::new(), shape)
    }

    pub fn variable(variable: TypeVariable) -> Self {
        let sort = Sort::variable(crate::sort_variable(&variable));
        Self::plain(sort, Shape::Variable { variable, arguments: Vec::new() })
    }

    pub fn function(binder: Variable, parameter: Self, result: Self) -> Self {
        let sort = Sort::function(parameter.sort().clone(), result.sort().clone());
        Self::plain(sort, Shape::Function { binder, parameter, result })
    }

    /// The body itself, if there is nothing to quantify over.
    pub fn forall(
        variables: Vec<TypeVariable>,
        constraints: Vec<Predicate>,
        predicates: Vec<PredicateParameter>,
        bounds: Vec<Bound>,
        body: Self,
    ) -> Self {
        if variables.is_empty()
            && constraints.is_empty()
            && predicates.is_empty()
            && bounds.is_empty()
        {
            return body;
        }
        Self::plain(
            body.sort().clone(),
            Shape::Forall { variables, constraints, predicates, bounds, body },
        )
    }

    /// Puts predicates and bounds before those that the type starts with.
    pub(crate) fn under(
        &self,
        mut predicates: Vec<PredicateParameter>,
        mut bounds: Vec<Bound>,
    ) -> Self {
        let Shape::Forall { variables, constraints, predicates: inner, bounds: further, body } =
            self.shape()
        else {
            return Self::forall(Vec::new(), Vec::new(), predicates, bounds, self.clone());
        };
        predicates.extend_from_slice(inner);
        bounds.extend_from_slice(further);
        Self::forall(variables.clone(), constraints.clone(), predicates, bounds, body.clone())
    }

    pub fn value(&self) -> &Variable {
        &self.0.value
    }

    pub fn value_term(&self) -> Term {
        Term::variable(self.value().clone(), self.sort().clone())
    }

    pub fn sort(&self) -> &Sort {
        &self.0.sort
    }

    pub fn conjuncts(&self) -> &[Conjunct] {
        &self.0.conjuncts
    }

    pub fn shape(&self) -> &Shape {
        &self.0.shape
    }

    /// All of the conjuncts as one term, over `value`.
    pub fn refinement(&self) -> Term {
        Term::and(self.conjuncts().iter().map(|conjunct| conjunct.term.clone()))
    }

    /// Whether the user left the refinement of this very node open, with `_`.
    pub fn is_hole(&self) -> bool {
        self.0.is_hole
    }

    pub fn has_holes(&self) -> bool {
        self.is_hole() || self.shape().children().any(Self::has_holes)
    }

    /// Whether it says no more than its Haskell type does.
    pub fn is_trivial(&self) -> bool {
        !self.0.is_refined
    }

    /// The same value and conjuncts over another shape of the same sort.
    pub fn with_shape(&self, shape: Shape) -> Self {
        let Node { value, sort, conjuncts, is_hole, .. } = &*self.0;
        let (value, sort, conjuncts) = (value.clone(), sort.clone(), conjuncts.clone());
        let is_hole = *is_hole;
        Self::of_node(Node {
            value,
            sort,
            conjuncts,
            shape,
            is_hole,
            alias: None,
            is_refined: true,
        })
    }

    /// The same value and shape with other conjuncts.
    pub fn with_conjuncts(&self, conjuncts: Vec<Conjunct>) -> Self {
        Self::new(self.value().clone(), self.sort().clone(), conjuncts, self.shape().clone())
    }

    pub(crate) fn with_hole(&self, is_hole: bool) -> Self {
        Self(Arc::new(Node { is_hole, ..(*self.0).clone() }))
    }

    pub(crate) fn with_alias(&self, name: SmolStr, arguments: Vec<AliasArgument>) -> Self {
        let alias = Some(AliasUse { name, arguments, conjuncts: self.conjuncts().len() });
        Self(Arc::new(Node { alias, ..(*self.0).clone() }))
    }

    /// The binders and parameters along the arrows, and the result, looking through quantifiers.
    pub fn split_function(&self) -> (Vec<(&Variable, &RefinementType)>, &RefinementType) {
        let (mut parameters, mut rest) = (Vec::new(), self);
        loop {
            match rest.shape() {
                Shape::Function { binder, parameter, result } => {
                    parameters.push((binder, parameter));
                    rest = result;
                }
                Shape::Forall { body, .. } => rest = body,
                _ => return (parameters, rest),
            }
        }
    }

    /// Whether this term or predicate variable occurs free.
    pub fn mentions(&self, variable: &Variable) -> bool {
        self.0.is_refined && self.value() != variable && self.scope_mentions(variable)
    }

    /// Whether the variable occurs where `value` is in scope.
    fn scope_mentions(&self, variable: &Variable) -> bool {
        self.conjuncts().iter().any(|conjunct| conjunct.term.mentions(variable))
            || self.shape().mentions(variable)
    }

    /// Whether the abstract refinement is used other than to refine a value, as in `{u:() | p xs}`.
    /// Such a use sees only the outermost refinement of its argument.
    pub fn uses_as_formula(&self, predicate: &Variable) -> bool {
        let is_formula = |conjunct: &Conjunct| match conjunct.as_abstract(self.value()) {
            Some((_, leading)) => {
                (conjunct.term.mentions(predicate)
                    && leading.iter().any(|term| term.mentions(self.value())))
                    || leading.iter().any(|term| term.mentions(predicate))
            }
            None => conjunct.term.mentions(predicate),
        };
        self.0.is_refined
            && (self.conjuncts().iter().any(is_formula)
                || self.shape().children().any(|child| child.uses_as_formula(predicate)))
    }

    /// Visits the term of every conjunct, here and inside.
    pub fn for_each_term(&self, visit: &mut impl FnMut(&Term)) {
        if self.0.is_refined {
            self.conjuncts().iter().for_each(|conjunct| visit(&conjunct.term));
            self.shape().children().for_each(|child| child.for_each_term(visit));
        }
    }

    /// Changes the term of every conjunct, here and inside. `change` must bring in no variable.
    pub fn map_terms(&self, change: &impl Fn(&Term) -> Term) -> Self {
        if !self.0.is_refined {
            return self.clone();
        }
        let mut shape = self.shape().clone();
        shape.children_mut().into_iter().for_each(|child| *child = child.map_terms(change));
        let changed = |conjunct: &Conjunct| Conjunct { term: change(&conjunct.term), ..*conjunct };
        self.with_shape(shape).with_conjuncts(self.conjuncts().iter().map(changed).collect())
    }
}

impl Conjunct {
    /// A conjunct that the user did not write.
    pub fn implicit(term: Term) -> Conjunct {
        Conjunct { term, origin: None }
    }

    /// Adds each part of this conjunct that `conjuncts` lacks.
    fn add_to(&self, conjuncts: &mut Vec<Conjunct>) {
        for part in self.term.conjuncts() {
            if conjuncts.iter().all(|other| other.term != *part) {
                conjuncts.push(Conjunct { term: part.clone(), origin: self.origin });
            }
        }
    }

    /// The predicate and its leading arguments, if this is an abstract refinement of `value`.
    pub fn as_abstract(&self, value: &Variable) -> Option<(&Variable, &[Term])> {
        let (Operator::Predicate(predicate), operands) = self.term.as_apply()? else { return None };
        let (last, leading) = operands.split_last()?;
        (last.as_variable() == Some(value)).then_some((predicate, leading))
    }
}

impl Shape {
    /// The types directly inside, those of predicate arguments and bounds too.
    pub fn children(&self) -> impl Iterator<Item = &RefinementType> {
        let children: Vec<_> = match self {
            Shape::Data { arguments, predicates, .. } => {
                arguments.iter().chain(predicates.iter().map(|argument| &argument.body)).collect()
            }
            Shape::Variable { arguments, .. } => arguments.iter().collect(),
            Shape::Function { parameter, result, .. } => vec![parameter, result],
            Shape::Forall { bounds, body, .. } => {
                bounds.iter().flat_map(Bound::types).chain([body]).collect()
            }
            Shape::Opaque(_) => Vec::new(),
        };
        children.into_iter()
    }

    fn children_mut(&mut self) -> Vec<&mut RefinementType> {
        match self {
            Shape::Data { arguments, predicates, .. } => {
                let bodies = predicates.iter_mut().map(|argument| &mut argument.body);
                arguments.iter_mut().chain(bodies).collect()
            }
            Shape::Variable { arguments, .. } => arguments.iter_mut().collect(),
            Shape::Function { parameter, result, .. } => vec![parameter, result],
            Shape::Forall { bounds, body, .. } => {
                let types = bounds.iter_mut().flat_map(|Bound { context, left, right, .. }| {
                    context.iter_mut().map(|(_, ty)| ty).chain([left, right])
                });
                types.chain([body]).collect()
            }
            Shape::Opaque(_) => Vec::new(),
        }
    }

    fn is_refined(&self) -> bool {
        let refined = |ty: &RefinementType| ty.0.is_refined;
        match self {
            Shape::Data { arguments, predicates, .. } => {
                arguments.iter().any(refined)
                    || predicates.iter().any(|predicate| refined(&predicate.body))
            }
            Shape::Variable { arguments, .. } => arguments.iter().any(refined),
            Shape::Function { parameter, result, .. } => refined(parameter) || refined(result),
            Shape::Forall { predicates, bounds, body, .. } => {
                !predicates.is_empty() || !bounds.is_empty() || refined(body)
            }
            Shape::Opaque(_) => false,
        }
    }

    fn mentions(&self, variable: &Variable) -> bool {
        let mentions = |ty: &RefinementType| ty.mentions(variable);
        match self {
            Shape::Data { arguments, predicates, .. } => {
                arguments.iter().any(mentions)
                    || predicates.iter().any(|predicate| predicate.mentions(variable))
            }
            Shape::Variable { arguments, .. } => arguments.iter().any(mentions),
            Shape::Function { binder, parameter, result } => {
                mentions(parameter) || (binder != variable && mentions(result))
            }
            Shape::Forall { predicates, bounds, body, .. } => {
                predicates.iter().all(|predicate| predicate.variable != *variable)
                    && (mentions(body) || bounds.iter().any(|bound| bound.mentions(variable)))
            }
            Shape::Opaque(_) => false,
        }
    }
}

impl PredicateArgument {
    pub fn mentions(&self, variable: &Variable) -> bool {
        self.parameters.iter().all(|(parameter, _)| parameter != variable)
            && self.body.mentions(variable)
    }
}

impl Bound {
    fn types(&self) -> impl Iterator<Item = &RefinementType> {
        self.context.iter().map(|(_, ty)| ty).chain([&self.left, &self.right])
    }

    pub fn mentions(&self, variable: &Variable) -> bool {
        for (binder, ty) in &self.context {
            if ty.mentions(variable) {
                return true;
            }
            if binder == variable {
                return false;
            }
        }
        self.left.mentions(variable) || self.right.mentions(variable)
    }
}

impl fmt::Debug for RefinementType {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{{{:?}: {:?} | {:?}}}", self.value(), self.shape(), self.refinement())
    }
}
