//! What may be assumed at a point: the contexts of enclosing signatures and matched constructors.
//!
//! Equalities are kept as rewrite rules, from a rigid variable or a stuck family to a type.

use hir::ClassId;
use limits::size;

use super::assumptions::GivensId;
use super::variables::{MODULE_LEVEL, as_meta};
use super::{Position, Solver};
use crate::constraints::with_superclasses;
use crate::families::reduce;
use crate::ty::{Contents, Predicate, Type, TypeKind};

impl Solver<'_> {
    /// Assumes `context` until the position is restored.
    pub(crate) fn assume(&mut self, context: &[Predicate]) {
        if !context.is_empty() {
            self.push_givens(context, false);
        }
    }

    /// Hides the implicit parameters in scope until the position is restored. A binding that is
    /// generalised takes those of each use: after `let y k = ?n + k`, `let ?n = 0 in y 1` is 1.
    pub(crate) fn hide_implicit(&mut self) {
        if self.position.givens.is_some() {
            self.push_givens(&[], true);
        }
    }

    fn push_givens(&mut self, context: &[Predicate], hides_implicit: bool) {
        let context: Vec<_> =
            context.iter().map(|predicate| self.with_known_parts(predicate)).collect();
        let context = with_superclasses(self.db, &context);
        let Position { level, givens } = self.position;
        let id = self.assumptions.push(givens, level, context, hides_implicit);
        self.position.givens = Some(id);
        self.decide_equalities_of(id);
    }

    fn enclosing_givens(&self) -> impl Iterator<Item = GivensId> {
        self.assumptions.enclosing(self.position.givens)
    }

    /// The level of the innermost equality in scope.
    pub(super) fn equality_level(&self) -> u32 {
        self.assumptions.equality_level(self.position.givens)
    }

    pub(crate) fn has_equalities(&self) -> bool {
        self.equality_level() != MODULE_LEVEL
    }

    pub(super) fn has_undecided_equalities(&self) -> bool {
        self.enclosing_givens().any(|id| self.assumptions.has_undecided(id))
    }

    /// The arguments at which `class` is assumed to hold.
    pub(super) fn given_arguments(&mut self, class: ClassId) -> Vec<Vec<Type>> {
        let is_implicit = hir::KnownClass::Implicit.is(self.db, class);
        let is_in_reach = |id: &GivensId| !(is_implicit && self.assumptions.hides_implicit(*id));
        let scopes: Vec<_> = self.enclosing_givens().take_while(is_in_reach).collect();
        let revealed = self.other_givens_of(&scopes).into_iter().filter_map(|other| match other {
            Predicate::Class(given, types) => (given == class).then_some(types),
            _ => None,
        });
        let classes = scopes.iter().flat_map(|id| self.assumptions.classes(*id));
        let stated = classes.filter(|(given, _)| *given == class).map(|(_, types)| types.clone());
        stated.chain(revealed).collect()
    }

    /// What follows from the assumptions that are no classes, by what is known of their types now.
    pub(super) fn other_givens(&mut self) -> Vec<Predicate> {
        self.other_givens_of(&self.enclosing_givens().collect::<Vec<_>>())
    }

    fn other_givens_of(&mut self, scopes: &[GivensId]) -> Vec<Predicate> {
        let others = scopes.iter().flat_map(|id| self.assumptions.others(*id));
        let others: Vec<_> = others.cloned().map(Predicate::Other).collect();
        let others: Vec<_> = others.iter().map(|other| self.with_known_parts(other)).collect();
        with_superclasses(self.db, &others)
    }

    fn with_known_parts(&mut self, predicate: &Predicate) -> Predicate {
        match predicate {
            Predicate::Other(_) => predicate.map(|ty| self.normalize(ty)),
            _ => predicate.clone(),
        }
    }

    /// Takes up the equalities in scope whose metas have been solved since they were assumed.
    pub(super) fn decide_equalities(&mut self) {
        if !self.has_undecided_equalities() {
            return;
        }
        let (position, chain) = (self.position, self.enclosing_givens().collect::<Vec<_>>());
        for &id in chain.iter().rev() {
            self.position.givens = Some(id);
            self.decide_equalities_of(id);
        }
        self.position = position;
    }

    fn decide_equalities_of(&mut self, id: GivensId) {
        for (left, right) in self.assumptions.take_undecided(id) {
            self.add_equality(id, &left, &right);
        }
    }

    /// Orients a given equality as a rewrite rule. A contradiction such as `Int ~ Bool` is dropped,
    /// so the inaccessible code under it is checked without it.
    fn add_equality(&mut self, id: GivensId, left: &Type, right: &Type) {
        let (left, right) = (self.normalize(left), self.normalize(right));
        if left == right {
            return;
        }
        if as_meta(&left).is_some() || as_meta(&right).is_some() {
            return self.assumptions.postpone(id, left, right);
        }
        let (from, to) = match (left.kind(), right.kind()) {
            (TypeKind::Family(..), _) if !occurs(&left, &right) => (left, right),
            (_, TypeKind::Family(..)) => (right, left),
            (TypeKind::Variable(first), TypeKind::Variable(second))
                if self.variables.rigid_level(first) < self.variables.rigid_level(second) =>
            {
                (right, left)
            }
            (TypeKind::Variable(_), _) => (left, right),
            (_, TypeKind::Variable(_)) => (right, left),
            _ => {
                let parts = left.split_application().zip(right.split_application());
                if let Some(((head, argument), (other_head, other))) = parts {
                    self.add_equality(id, &head, &other_head);
                    self.add_equality(id, &argument, &other);
                }
                return;
            }
        };
        if !occurs(&from, &to) {
            self.assumptions.add_rewrite(id, from, to);
        }
    }

    /// Rewrites the top of `ty` as far as solved metas, equalities and equations go.
    pub(crate) fn head(&mut self, ty: &Type) -> Type {
        self.head_within(ty, &mut { size::FAMILY_REDUCTIONS })
    }

    /// Rewrites all of `ty`.
    pub(crate) fn normalize(&mut self, ty: &Type) -> Type {
        self.normalize_within(ty, &mut { size::FAMILY_REDUCTIONS })
    }

    fn normalize_within(&mut self, ty: &Type, fuel: &mut u32) -> Type {
        let ty = self.resolve(ty);
        if self.equality_level() == MODULE_LEVEL && !ty.contains(Contents::FAMILY) {
            return ty;
        }
        let ty = self.head_within(&ty, fuel);
        match ty.kind() {
            TypeKind::Forall(..) | TypeKind::Family(..) => ty,
            _ => ty.map_children(|child| self.normalize_within(child, fuel)),
        }
    }

    fn head_within(&mut self, ty: &Type, fuel: &mut u32) -> Type {
        let ty = self.shallow(ty);
        let (ty, rewritten) = match ty.kind() {
            _ if *fuel == 0 => return ty,
            TypeKind::Apply(head, argument) => {
                return self.head_within(head, fuel).apply(argument.clone());
            }
            TypeKind::Variable(_) => {
                let rewritten = self.rewrite(&ty, fuel);
                (ty, rewritten)
            }
            TypeKind::Family(family, arguments) => {
                let arguments: Vec<Type> = arguments
                    .iter()
                    .map(|argument| self.normalize_within(argument, fuel))
                    .collect();
                let reduced = reduce(self.db, self.module, *family, &arguments);
                let ty = Type::family(*family, arguments);
                let rewritten = reduced.or_else(|| self.rewrite(&ty, fuel));
                (ty, rewritten)
            }
            _ => return ty,
        };
        let Some(rewritten) = rewritten else { return ty };
        *fuel = fuel.saturating_sub(1);
        self.head_within(&rewritten, fuel)
    }

    /// What an equality in scope rewrites `ty` to. The arguments of a family must be normal.
    fn rewrite(&mut self, ty: &Type, fuel: &mut u32) -> Option<Type> {
        if self.equality_level() == MODULE_LEVEL {
            return None;
        }
        let mut rewrites = self.enclosing_givens().flat_map(|id| self.assumptions.rewrites(id));
        let TypeKind::Family(family, _) = ty.kind() else {
            return rewrites.find(|(from, _)| from == ty).map(|(_, to)| to.clone());
        };
        let candidates: Vec<(Type, Type)> = rewrites
            .filter(
                |(from, _)| matches!(from.kind(), TypeKind::Family(other, _) if other == family),
            )
            .cloned()
            .collect();
        // A later equality may have changed the arguments of an earlier rule.
        candidates.into_iter().find_map(|(from, to)| {
            if from == *ty {
                return Some(to);
            }
            *fuel = fuel.checked_sub(1)?;
            (from.map_children(|argument| self.normalize_within(argument, fuel)) == *ty)
                .then_some(to)
        })
    }
}

fn occurs(part: &Type, ty: &Type) -> bool {
    let mut found = part == ty;
    ty.kind().for_each_child(|child| found = found || occurs(part, child));
    found
}
