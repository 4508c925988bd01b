//! Free variables, capture-avoiding substitution and one-way matching of types.

use rustc_hash::FxHashMap;

use crate::ty::{Contents, Predicate, Type, TypeKind, TypeVariable};

/// A simultaneous replacement of type variables.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Substitution(FxHashMap<TypeVariable, Type>);

impl Substitution {
    /// Pairs `variables` with `types`, as far as both go.
    pub fn new(variables: &[TypeVariable], types: &[Type]) -> Self {
        variables.iter().cloned().zip(types.iter().cloned()).collect()
    }

    pub fn get(&self, variable: &TypeVariable) -> Option<&Type> {
        self.0.get(variable)
    }

    pub fn insert(&mut self, variable: TypeVariable, ty: Type) {
        self.0.insert(variable, ty);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = (&TypeVariable, &Type)> {
        self.0.iter()
    }

    /// Extends the substitution so that it turns `pattern` into `target`, binding only `variables`.
    /// After a failure it may hold part of a match.
    pub fn match_type(
        &mut self,
        variables: &[TypeVariable],
        pattern: &Type,
        target: &Type,
    ) -> bool {
        match (pattern.kind(), target.kind()) {
            (TypeKind::Variable(variable), _) if variables.contains(variable) => self
                .0
                .entry(variable.clone())
                .or_insert_with(|| target.clone())
                .is_equivalent(target),
            (TypeKind::Data(left, patterns), TypeKind::Data(right, targets))
            | (TypeKind::Family(left, patterns), TypeKind::Family(right, targets)) => {
                left == right && self.match_types(variables, patterns, targets)
            }
            (TypeKind::Function(parameter, result), TypeKind::Function(from, to)) => {
                self.match_type(variables, parameter, from)
                    && self.match_type(variables, result, to)
            }
            (TypeKind::Apply(head, argument), _) => {
                target.split_application().is_some_and(|(target_head, target_argument)| {
                    self.match_type(variables, head, &target_head)
                        && self.match_type(variables, argument, &target_argument)
                })
            }
            (TypeKind::Forall(bound, ..), TypeKind::Forall(target_bound, ..)) => {
                // Open both quantifiers at the same variables. No source variable has such a name,
                // so nothing is captured.
                let depth = target.quantifier_depth();
                let shared: Vec<Type> = (0..bound.len())
                    .map(|index| Type::variable(TypeVariable::named(format!("{depth}.{index}"))))
                    .collect();
                bound.len() == target_bound.len()
                    && self.match_type(
                        variables,
                        &pattern.instantiate(&shared),
                        &target.instantiate(&shared),
                    )
            }
            _ => pattern == target,
        }
    }

    pub fn match_types(
        &mut self,
        variables: &[TypeVariable],
        patterns: &[Type],
        targets: &[Type],
    ) -> bool {
        patterns.len() == targets.len()
            && patterns
                .iter()
                .zip(targets)
                .all(|(pattern, target)| self.match_type(variables, pattern, target))
    }
}

impl FromIterator<(TypeVariable, Type)> for Substitution {
    fn from_iter<I: IntoIterator<Item = (TypeVariable, Type)>>(pairs: I) -> Self {
        Self(pairs.into_iter().collect())
    }
}

impl Type {
    pub fn substitute(&self, substitution: &Substitution) -> Type {
        if substitution.is_empty() {
            return self.clone();
        }
        self.replace_variables(Contents::VARIABLE, &mut |variable| {
            substitution.get(variable).cloned()
        })
    }

    /// Replaces free variables, looking only into the parts that hold `contents`.
    pub(crate) fn replace_variables(
        &self,
        contents: Contents,
        replace: &mut dyn FnMut(&TypeVariable) -> Option<Type>,
    ) -> Type {
        if !self.contains(contents) {
            return self.clone();
        }
        match self.kind() {
            TypeKind::Variable(variable) => replace(variable).unwrap_or_else(|| self.clone()),
            TypeKind::Forall(..) => {
                let inner: Substitution = (self.free_variables().into_iter())
                    .filter_map(|free| replace(&free).map(|ty| (free, ty)))
                    .collect();
                let incoming: Vec<_> = inner.0.values().flat_map(Type::free_variables).collect();
                let (variables, context, body) = self.open_avoiding(&incoming);
                let context = context.iter().map(|predicate| predicate.substitute(&inner));
                Type::forall(variables, context.collect(), body.substitute(&inner))
            }
            _ => self.map_children(|child| child.replace_variables(contents, replace)),
        }
    }

    /// The body of a quantified type, with `arguments` for its variables. The context is dropped.
    pub fn instantiate(&self, arguments: &[Type]) -> Type {
        let (variables, _, body) = self.split_forall();
        body.substitute(&Substitution::new(variables, arguments))
    }

    /// The parts of a quantified type, its variables renamed where they are `taken`.
    pub(crate) fn open_avoiding(
        &self,
        taken: &[TypeVariable],
    ) -> (Vec<TypeVariable>, Vec<Predicate>, Type) {
        let (bound, context, body) = self.split_forall();
        let mut variables = bound.to_vec();
        let mut renaming = Substitution::default();
        for (position, old) in bound.iter().enumerate().filter(|(_, old)| taken.contains(old)) {
            let free = self.free_variables();
            let new = old.avoiding(|candidate| {
                [taken, bound, &variables, &free].iter().any(|used| used.contains(candidate))
            });
            renaming.insert(old.clone(), Type::variable(new.clone()));
            variables[position] = new;
        }
        let context = context.iter().map(|predicate| predicate.substitute(&renaming)).collect();
        (variables, context, body.substitute(&renaming))
    }

    /// The free variables, from left to right, each once.
    pub fn free_variables(&self) -> Vec<TypeVariable> {
        let mut found = Vec::new();
        self.collect_free_variables(&mut found);
        found
    }

    /// Appends the free variables that `found` lacks.
    pub(crate) fn collect_free_variables(&self, found: &mut Vec<TypeVariable>) {
        match self.kind() {
            _ if !self.contains(Contents::VARIABLE) => {}
            TypeKind::Variable(variable) => {
                if !found.contains(variable) {
                    found.push(variable.clone());
                }
            }
            TypeKind::Forall(bound, ..) => {
                let mut inner = Vec::new();
                self.kind().for_each_child(|child| child.collect_free_variables(&mut inner));
                inner.retain(|variable| !bound.contains(variable) && !found.contains(variable));
                found.extend(inner);
            }
            kind => kind.for_each_child(|child| child.collect_free_variables(found)),
        }
    }

    /// Equality up to the names of bound variables, disregarding contexts.
    pub fn is_equivalent(&self, other: &Type) -> bool {
        self == other || Substitution::default().match_type(&[], self, other)
    }

    fn quantifier_depth(&self) -> usize {
        let mut depth = 0;
        self.kind().for_each_child(|child| depth = depth.max(child.quantifier_depth()));
        depth + usize::from(matches!(self.kind(), TypeKind::Forall(..)))
    }
}

impl Predicate {
    pub(crate) fn mentions_any(&self, variables: &[TypeVariable]) -> bool {
        self.types().flat_map(Type::free_variables).any(|variable| variables.contains(&variable))
    }

    pub fn substitute(&self, substitution: &Substitution) -> Predicate {
        self.map(|ty| ty.substitute(substitution))
    }
}
