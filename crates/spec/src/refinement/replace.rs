//! Capture-avoiding replacement of term, sort, type and predicate variables.

use std::borrow::Cow;

use hir::Db;
use logic::{Operator, Sort, Substitution, Term, Variable};
use types::{Type, TypeVariable};

use super::{
    AliasArgument, AliasUse, Bound, Conjunct, Node, PredicateArgument, PredicateParameter,
    RefinementType, Shape,
};
use crate::sorts::sort_variable;

/// `variable` itself if it is not taken, or else one of the same name that is not.
pub(super) fn fresh(variable: &Variable, taken: impl Fn(&Variable) -> bool) -> Variable {
    if !taken(variable) {
        return variable.clone();
    }
    let mut candidate = Variable::new(variable.name.clone(), 0);
    while taken(&candidate) {
        candidate.index += 1;
    }
    candidate
}

impl RefinementType {
    /// Replaces term and sort variables. Shapes stay as they are.
    pub fn substitute(&self, substitution: &Substitution) -> Self {
        if substitution.is_empty() {
            return self.clone();
        }
        Replacement::of_terms(Cow::Borrowed(substitution)).ty(self)
    }

    pub fn substitute_one(&self, variable: &Variable, term: &Term) -> Self {
        if term.as_variable() == Some(variable) || !self.mentions(variable) {
            return self.clone();
        }
        self.substitute(&Substitution::single(variable.clone(), term.clone()))
    }

    /// Puts `term` for the value, in the conjuncts and in the shape. The result is for reading
    /// those two from: its own `value` no longer binds anything.
    pub fn open(&self, term: &Term) -> Self {
        if !self.0.is_refined {
            return self.clone();
        }
        let substitution = Substitution::single(self.value().clone(), term.clone());
        let value =
            fresh(self.value(), |candidate| term.mentions(candidate) || self.mentions(candidate));
        let replacement = Replacement::of_terms(Cow::Owned(substitution));
        replacement.scope(self, value, self.0.alias.clone())
    }

    /// Replaces free type variables, conjoining the refinements on both sides. Sorts follow.
    pub fn instantiate(&self, db: &dyn Db, variables: &[TypeVariable], types: &[Self]) -> Self {
        Replacement::of_types(db, variables, types).ty(self)
    }

    /// Replaces free predicate variables.
    pub fn instantiate_predicates(
        &self,
        variables: &[Variable],
        arguments: &[PredicateArgument],
    ) -> Self {
        Replacement::of_predicates(variables, arguments).ty(self)
    }

    /// Instantiates the type variables of a `Forall`. What is left is a `Forall` over its
    /// predicates and bounds if it has any, and otherwise its body.
    pub fn apply_types(&self, db: &dyn Db, types: &[Self]) -> Self {
        let Shape::Forall { variables, predicates, bounds, body, .. } = self.shape() else {
            return self.clone();
        };
        if predicates.is_empty() && bounds.is_empty() {
            return body.instantiate(db, variables, types);
        }
        let rest = self.with_shape(Shape::Forall {
            variables: Vec::new(),
            constraints: Vec::new(),
            predicates: predicates.clone(),
            bounds: bounds.clone(),
            body: body.clone(),
        });
        rest.instantiate(db, variables, types)
    }

    /// Gives the predicates of a `Forall` the names that `rename` chooses, which must be fresh.
    pub fn rename_predicates(&self, mut rename: impl FnMut(&Variable) -> Variable) -> Self {
        let mut shape = self.shape().clone();
        let Shape::Forall { predicates, bounds, body, .. } = &mut shape else {
            return self.clone();
        };
        let mut replacement = Replacement::of_terms(Cow::default());
        for predicate in predicates {
            let renamed = rename(&predicate.variable);
            let old = std::mem::replace(&mut predicate.variable, renamed.clone());
            replacement.renamed_predicates.push((old, renamed));
        }
        bounds.iter_mut().for_each(|bound| *bound = replacement.bound(bound));
        *body = replacement.ty(body);
        self.with_shape(shape)
    }

    /// Instantiates the predicates of a `Forall`, giving the bounds to establish and the body.
    pub fn apply_predicates(&self, arguments: &[PredicateArgument]) -> (Vec<Bound>, Self) {
        let Shape::Forall { predicates, bounds, body, .. } = self.shape() else {
            return (Vec::new(), self.clone());
        };
        let variables: Vec<_> =
            predicates.iter().map(|predicate| predicate.variable.clone()).collect();
        let replacement = Replacement::of_predicates(&variables, arguments);
        (bounds.iter().map(|bound| replacement.bound(bound)).collect(), replacement.ty(body))
    }
}

impl PredicateArgument {
    pub fn substitute(&self, substitution: &Substitution) -> Self {
        Replacement::of_terms(Cow::Borrowed(substitution)).argument(self)
    }

    pub fn instantiate(
        &self,
        db: &dyn Db,
        variables: &[TypeVariable],
        types: &[RefinementType],
    ) -> Self {
        Replacement::of_types(db, variables, types).argument(self)
    }
}

impl Bound {
    pub fn substitute(&self, substitution: &Substitution) -> Self {
        Replacement::of_terms(Cow::Borrowed(substitution)).bound(self)
    }

    pub fn instantiate(
        &self,
        db: &dyn Db,
        variables: &[TypeVariable],
        types: &[RefinementType],
    ) -> Self {
        Replacement::of_types(db, variables, types).bound(self)
    }

    pub fn instantiate_predicates(
        &self,
        variables: &[Variable],
        arguments: &[PredicateArgument],
    ) -> Self {
        Replacement::of_predicates(variables, arguments).bound(self)
    }
}

/// Everything that is replaced, all at once.
#[derive(Clone)]
struct Replacement<'a> {
    /// Present whenever types are replaced by more than other variables.
    db: Option<&'a dyn Db>,
    terms: Cow<'a, Substitution>,
    types: Vec<(TypeVariable, RefinementType)>,
    predicates: Vec<(&'a Variable, &'a PredicateArgument)>,
    renamed_predicates: Vec<(Variable, Variable)>,
}

impl<'a> Replacement<'a> {
    fn of_terms(terms: Cow<'a, Substitution>) -> Self {
        let (types, predicates, renamed_predicates) = Default::default();
        Replacement { db: None, terms, types, predicates, renamed_predicates }
    }

    fn of_types(db: &'a dyn Db, variables: &[TypeVariable], types: &[RefinementType]) -> Self {
        let types: Vec<_> = variables.iter().cloned().zip(types.iter().cloned()).collect();
        let sorts = types
            .iter()
            .map(|(variable, ty)| (sort_variable(variable), ty.sort().clone()))
            .collect();
        let terms = Cow::Owned(Substitution::of_sorts(sorts));
        Replacement { db: Some(db), types, ..Self::of_terms(terms) }
    }

    fn of_predicates(variables: &'a [Variable], arguments: &'a [PredicateArgument]) -> Self {
        let predicates = variables.iter().zip(arguments).collect();
        Replacement { predicates, ..Self::of_terms(Cow::default()) }
    }

    /// Whether a binder of this name would capture part of what is put in.
    fn brings(&self, variable: &Variable) -> bool {
        self.terms.values().any(|term| term.mentions(variable))
            || self.types.iter().any(|(_, ty)| ty.mentions(variable))
            || self.predicates.iter().any(|(_, argument)| argument.mentions(variable))
            || self.renamed_predicates.iter().any(|(_, new)| new == variable)
    }

    /// Goes under a binder, whose scope has free the variables that `is_used` accepts.
    fn enter(
        this: &mut Cow<'_, Self>,
        binder: &Variable,
        sort: &Sort,
        is_used: impl Fn(&Variable) -> bool,
    ) -> Variable {
        if this.terms.get(binder).is_some() {
            this.to_mut().terms.to_mut().remove(binder);
        }
        if !this.brings(binder) {
            return binder.clone();
        }
        let renamed = fresh(binder, |candidate| this.brings(candidate) || is_used(candidate));
        let term = Term::variable(renamed.clone(), this.sort(sort));
        this.to_mut().terms.to_mut().insert(binder.clone(), term);
        renamed
    }

    fn sort(&self, sort: &Sort) -> Sort {
        sort.substitute(&self.terms.sorts)
    }

    fn haskell(&self) -> types::Substitution {
        self.types.iter().map(|(variable, ty)| (variable.clone(), ty.erase())).collect()
    }

    fn ty(&self, ty: &RefinementType) -> RefinementType {
        if !ty.0.is_refined && self.terms.sorts.is_empty() {
            return ty.clone();
        }
        let alias = ty.0.alias.as_ref().map(|alias| self.alias(alias));
        let mut inner = Cow::Borrowed(self);
        let value =
            Self::enter(&mut inner, ty.value(), ty.sort(), |variable| ty.scope_mentions(variable));
        inner.scope(ty, value, alias)
    }

    /// Replaces in the conjuncts and the shape of `ty`, whose value is now called `value`.
    fn scope(
        &self,
        ty: &RefinementType,
        value: Variable,
        mut alias: Option<AliasUse>,
    ) -> RefinementType {
        let shape = self.shape(ty.shape());
        let sort = match &shape {
            Shape::Function { parameter, result, .. } => {
                Sort::function(parameter.sort().clone(), result.sort().clone())
            }
            Shape::Forall { body, .. } => body.sort().clone(),
            _ => self.sort(ty.sort()),
        };
        let (mut conjuncts, mut abstracts) = (Vec::new(), Vec::new());
        let from_alias = alias.as_ref().map(|alias| alias.conjuncts);
        for (position, conjunct) in ty.conjuncts().iter().enumerate() {
            let conjunct = Conjunct { term: self.terms.apply(&conjunct.term), ..*conjunct };
            match self.abstract_refinement(&conjunct, &value) {
                Some(refinement) => abstracts.push(refinement),
                None => {
                    Conjunct { term: self.predicates_in(&conjunct.term), ..conjunct }
                        .add_to(&mut conjuncts);
                }
            }
            if let Some(alias) = alias.as_mut().filter(|_| from_alias > Some(position)) {
                alias.conjuncts = conjuncts.len();
            }
        }
        let node =
            Node { value, sort, conjuncts, shape, alias, is_hole: ty.0.is_hole, is_refined: true };
        let replaced = self.replace_head(RefinementType::of_node(node));
        abstracts.iter().fold(replaced, |ty, refinement| ty.meet(refinement))
    }

    /// What `p x value` becomes, if `p` is replaced.
    fn abstract_refinement(&self, conjunct: &Conjunct, value: &Variable) -> Option<RefinementType> {
        let (predicate, leading) = conjunct.as_abstract(value)?;
        let (_, argument) = self.predicates.iter().find(|(replaced, _)| *replaced == predicate)?;
        if leading.iter().any(|term| term.mentions(value)) {
            return None;
        }
        let leading: Vec<Term> = leading.iter().map(|term| self.predicates_in(term)).collect();
        let mut node = (*argument.apply(&leading).0).clone();
        for part in &mut node.conjuncts {
            part.origin = part.origin.or(conjunct.origin);
        }
        Some(RefinementType::of_node(node))
    }

    fn predicates_in(&self, term: &Term) -> Term {
        let replaced = self.predicates.iter().map(|(variable, _)| *variable);
        let mut affected = replaced.chain(self.renamed_predicates.iter().map(|(old, _)| old));
        if !affected.any(|predicate| term.mentions(predicate)) {
            return term.clone();
        }
        term.rewrite(&mut |term| {
            let Some((Operator::Predicate(predicate), operands)) = term.as_apply() else {
                return term;
            };
            if let Some((_, new)) = self.renamed_predicates.iter().find(|(old, _)| old == predicate)
            {
                return Term::apply(
                    Operator::Predicate(new.clone()),
                    operands.to_vec(),
                    Sort::bool(),
                );
            }
            let argument = self.predicates.iter().find(|(replaced, _)| *replaced == predicate);
            argument.map_or_else(|| term.clone(), |(_, argument)| argument.holds_of(operands))
        })
    }

    /// Replaces the type variable at the head of `ty`, whose parts are already done.
    fn replace_head(&self, ty: RefinementType) -> RefinementType {
        let head = match (ty.shape(), self.db) {
            (Shape::Variable { variable, arguments }, db) => {
                let Some((_, head)) = self.types.iter().find(|(replaced, _)| replaced == variable)
                else {
                    return ty;
                };
                match (db, head.shape()) {
                    (Some(db), _) => head.applied_to(db, arguments),
                    (None, Shape::Variable { variable, .. }) => {
                        let (variable, arguments) = (variable.clone(), arguments.clone());
                        return ty.with_shape(Shape::Variable { variable, arguments });
                    }
                    (None, _) => return ty,
                }
            }
            (Shape::Opaque(opaque), Some(db)) => RefinementType::trivial(db, opaque),
            _ => return ty,
        };
        if ty.is_trivial() && !ty.is_hole() {
            return head;
        }
        let renamed = match head.is_trivial() || !ty.shape().mentions(ty.value()) {
            true if ty.conjuncts().is_empty() && head.scope_mentions(ty.value()) => head,
            true => head.with_value(ty.value()),
            // The arguments speak of the value, which `head` is now to bind.
            false => {
                RefinementType::of_node(Node { value: ty.value().clone(), ..(*head.0).clone() })
            }
        };
        let strengthened = renamed.strengthen(ty.conjuncts().iter().cloned());
        if ty.is_hole() { strengthened.with_hole(true) } else { strengthened }
    }

    fn shape(&self, shape: &Shape) -> Shape {
        let all = |types: &[RefinementType]| types.iter().map(|ty| self.ty(ty)).collect();
        match shape {
            Shape::Data { constructor, arguments, predicates } => Shape::Data {
                constructor: *constructor,
                arguments: all(arguments),
                predicates: predicates.iter().map(|argument| self.argument(argument)).collect(),
            },
            Shape::Variable { variable, arguments } => {
                Shape::Variable { variable: variable.clone(), arguments: all(arguments) }
            }
            Shape::Function { binder, parameter, result } => {
                let mut inner = Cow::Borrowed(self);
                let binder = Self::enter(&mut inner, binder, parameter.sort(), |variable| {
                    result.mentions(variable)
                });
                Shape::Function { binder, parameter: self.ty(parameter), result: inner.ty(result) }
            }
            Shape::Forall { variables, constraints, predicates, bounds, body } => {
                let mut inner = self.clone();
                let variables = inner.enter_types(variables, body);
                let is_used = |variable: &Variable| {
                    body.mentions(variable)
                        || bounds.iter().any(|bound| bound.mentions(variable))
                        || predicates.iter().any(|predicate| predicate.variable == *variable)
                };
                let haskell = inner.haskell();
                let predicates = predicates
                    .iter()
                    .map(|predicate| inner.enter_predicate(predicate, &haskell, is_used));
                Shape::Forall {
                    variables,
                    constraints: constraints
                        .iter()
                        .map(|constraint| constraint.substitute(&haskell))
                        .collect(),
                    predicates: predicates.collect(),
                    bounds: bounds.iter().map(|bound| inner.bound(bound)).collect(),
                    body: inner.ty(body),
                }
            }
            Shape::Opaque(ty) if self.types.is_empty() => Shape::Opaque(ty.clone()),
            Shape::Opaque(ty) => Shape::Opaque(ty.substitute(&self.haskell())),
        }
    }

    fn enter_types(
        &mut self,
        variables: &[TypeVariable],
        body: &RefinementType,
    ) -> Vec<TypeVariable> {
        if self.terms.sorts.is_empty() {
            return variables.to_vec();
        }
        self.types.retain(|(replaced, _)| !variables.contains(replaced));
        for variable in variables {
            self.terms.to_mut().sorts.remove(&sort_variable(variable));
        }
        let mut incoming: Vec<Variable> = Vec::new();
        for sort in self.terms.sorts.values() {
            sort.walk(&mut |part| {
                if let logic::Head::Variable(variable) = part.head() {
                    incoming.push(variable.clone());
                }
            });
        }
        let erased = self.types.iter().flat_map(|(_, ty)| ty.erase().free_variables());
        incoming.extend(erased.map(|variable| sort_variable(&variable)));
        let mut bound = variables.to_vec();
        for (position, old) in variables.iter().enumerate() {
            if incoming.contains(&sort_variable(old)) {
                let used = body.erase().free_variables();
                let new = old.avoiding(|candidate| {
                    incoming.contains(&sort_variable(candidate))
                        || used.contains(candidate)
                        || bound.contains(candidate)
                });
                let ty = RefinementType::variable(new.clone());
                self.terms.to_mut().sorts.insert(sort_variable(old), ty.sort().clone());
                self.types.push((old.clone(), ty));
                bound[position] = new;
            }
        }
        bound
    }

    fn enter_predicate(
        &mut self,
        predicate: &PredicateParameter,
        haskell: &types::Substitution,
        is_used: impl Fn(&Variable) -> bool,
    ) -> PredicateParameter {
        let mut variable = predicate.variable.clone();
        self.predicates.retain(|(replaced, _)| **replaced != variable);
        self.renamed_predicates.retain(|(old, _)| *old != variable);
        if self.brings(&variable) {
            let renamed =
                fresh(&variable, |candidate| self.brings(candidate) || is_used(candidate));
            self.renamed_predicates.push((variable, renamed.clone()));
            variable = renamed;
        }
        PredicateParameter {
            variable,
            types: predicate.types.iter().map(|ty: &Type| ty.substitute(haskell)).collect(),
            sorts: predicate.sorts.iter().map(|sort| self.sort(sort)).collect(),
        }
    }

    fn argument(&self, argument: &PredicateArgument) -> PredicateArgument {
        let mut inner = Cow::Borrowed(self);
        // Substitute unrefined types here: the data type's own arguments carry the refinements
        // already.
        if self.types.iter().any(|(_, ty)| !ty.is_trivial()) {
            inner.to_mut().types.iter_mut().for_each(|(_, ty)| *ty = ty.unrefined_shape());
        }
        let is_used = |variable: &Variable| {
            argument.body.mentions(variable)
                || argument.parameters.iter().any(|(other, _)| other == variable)
        };
        let parameters = argument.parameters.iter().map(|(parameter, sort)| {
            (Self::enter(&mut inner, parameter, sort, is_used), self.sort(sort))
        });
        PredicateArgument { parameters: parameters.collect(), body: inner.ty(&argument.body) }
    }

    fn bound(&self, bound: &Bound) -> Bound {
        let mut inner = Cow::Borrowed(self);
        let is_used = |variable: &Variable| {
            bound.types().any(|ty| ty.mentions(variable))
                || bound.context.iter().any(|(other, _)| other == variable)
        };
        let context = bound.context.iter().map(|(binder, ty)| {
            let replaced = inner.ty(ty);
            (Self::enter(&mut inner, binder, ty.sort(), is_used), replaced)
        });
        let context = context.collect();
        Bound { context, left: inner.ty(&bound.left), right: inner.ty(&bound.right), ..*bound }
    }

    fn alias(&self, alias: &AliasUse) -> AliasUse {
        let arguments = alias.arguments.iter().map(|argument| match argument {
            AliasArgument::Type(ty) => AliasArgument::Type(self.ty(ty)),
            AliasArgument::Value(term) => AliasArgument::Value(self.terms.apply(term)),
        });
        AliasUse { name: alias.name.clone(), arguments: arguments.collect(), ..*alias }
    }
}
