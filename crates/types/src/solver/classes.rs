//! Proves wanted constraints from the assumptions in scope and from instances.

use hir::ClassId;
use limits::size;

use super::supplied::{step_call_stack, step_generated};
use super::unify::{Attempt, Patience};
use super::{Solver, Step, Wanted};
use crate::classes::class_info;
use crate::instance_head::instance_head;
use crate::instances::instance_info;
use crate::known::{BuiltinClass, builtin_class};
use crate::remote::Candidate;
use crate::selection::{Ambiguity, select_instance};
use crate::substitute::Substitution;
use crate::ty::{Contents, Predicate, Type};

impl Solver<'_> {
    /// Marks the constraints so far, so that later ones can be solved on their own.
    pub(crate) fn mark(&self) -> usize {
        self.wanted.len()
    }

    /// Solves what can be solved of the constraints since `mark`.
    pub(crate) fn simplify(&mut self, mark: usize) {
        let position = self.position;
        loop {
            self.db.unwind_if_revision_cancelled();
            let progress = self.variables.progress();
            for wanted in self.wanted.split_off(mark) {
                self.solve(wanted, Patience::Wait, &mut Vec::new());
            }
            self.improve_among_wanted(mark);
            if self.variables.progress() == progress {
                break;
            }
        }
        self.position = position;
    }

    /// Stops waiting for more information on the chosen constraints since `mark`.
    pub(super) fn force(&mut self, mark: usize, choose: impl Fn(&mut Self, &Predicate) -> bool) {
        let position = self.position;
        for wanted in self.wanted.split_off(mark) {
            if choose(self, &wanted.predicate) {
                self.solve(wanted, Patience::Force, &mut Vec::new());
            } else {
                self.wanted.push(wanted);
            }
        }
        self.position = position;
        self.simplify(mark);
    }

    /// Reduces `wanted` as far as possible, and puts back what is left of it. Resolution is
    /// coinductive: a constraint in `pending` is assumed, as `Eq (Fix f)` needs itself through
    /// `Eq (f (Fix f))`.
    pub(super) fn solve(
        &mut self,
        wanted: Wanted,
        patience: Patience,
        pending: &mut Vec<Predicate>,
    ) {
        self.position = wanted.position;
        self.decide_equalities();
        let predicate = wanted.predicate.map(|ty| self.normalize(ty));
        let step = match &predicate {
            _ if pending.contains(&predicate) => Step::Reduced(Vec::new()),
            Predicate::Equal(..) => return self.solve_equality(wanted, patience),
            _ if wanted.depth > size::INSTANCE_DEPTH => Step::Stuck,
            Predicate::Class(class, arguments) => self.step(*class, arguments, patience),
            Predicate::Other(ty) => self.step_other(ty),
        };
        let Step::Reduced(premises) = step else { return self.wanted.push(wanted) };
        pending.push(predicate);
        let (first_leftover, position) = (self.wanted.len(), self.position);
        for predicate in premises {
            self.solve(
                Wanted { predicate, position, depth: wanted.depth + 1, ..wanted },
                patience,
                pending,
            );
            // Stop once a premise exceeds the depth limit, or each level would retry it, in
            // exponential time.
            if self.wanted[first_leftover..].iter().any(|left| left.depth > size::INSTANCE_DEPTH) {
                break;
            }
        }
        pending.pop();
    }

    fn solve_equality(&mut self, wanted: Wanted, patience: Patience) {
        let Predicate::Equal(left, right) = &wanted.predicate else { return };
        let mut attempt = Attempt::new(patience);
        match self.unify(left, right, &mut attempt) {
            Ok(()) => self.wanted.extend(attempt.stuck.into_iter().map(|(left, right)| Wanted {
                predicate: Predicate::Equal(left, right),
                ..wanted
            })),
            Err(_) if self.has_undecided_equalities() => self.wanted.push(wanted),
            Err(conflict) => self.report_conflict(&conflict, left, right, wanted.location),
        }
    }

    fn step(&mut self, class: ClassId, arguments: &[Type], patience: Patience) -> Step {
        if arguments.iter().any(Type::contains_error) {
            return Step::Reduced(Vec::new());
        }
        let mut givens = self.given_arguments(class);
        givens.iter_mut().flatten().for_each(|ty| *ty = self.normalize(ty));
        if givens.iter().any(|given| given == arguments) {
            return Step::Reduced(Vec::new());
        }
        if let Some(premises) =
            self.by_quantified_given(&Predicate::Class(class, arguments.to_vec()))
        {
            return Step::Reduced(premises);
        }
        let supplied = builtin_class(self.db, class).and_then(|builtin| match builtin {
            BuiltinClass::Automatic => Some(Step::Reduced(Vec::new())),
            BuiltinClass::Coercible => Some(self.step_coercible(class, arguments, patience)),
            BuiltinClass::HasField => self.step_has_field(arguments),
            BuiltinClass::Generated => Some(step_generated(arguments, patience)),
            BuiltinClass::Implicit => step_call_stack(arguments),
        });
        if let Some(step) = supplied {
            return step;
        }
        let progress = self.variables.progress();
        self.improve(class, arguments, &givens);
        if self.variables.progress() != progress {
            return Step::Stuck;
        }
        let ambiguity = match patience {
            Patience::Wait => Ambiguity::Wait,
            Patience::Force => Ambiguity::Commit,
        };
        let Some((instance, mut substitution)) =
            select_instance(self.db, self.module, class, arguments, ambiguity)
        else {
            return Step::Stuck;
        };
        let instance = instance_info(self.db, instance);
        for variable in &instance.variables {
            if substitution.get(variable).is_none() {
                substitution.insert(variable.clone(), self.fresh());
            }
        }
        Step::Reduced(
            instance.context.iter().map(|premise| premise.substitute(&substitution)).collect(),
        )
    }

    /// Applies the functional dependencies of `class`, against the givens and the instances.
    fn improve(&mut self, class: ClassId, arguments: &[Type], givens: &[Vec<Type>]) {
        let dependencies = &class_info(self.db, class).dependencies;
        let mut types = arguments.iter().chain(givens.iter().flatten());
        if dependencies.is_empty() || !types.any(|ty| ty.contains(Contents::META)) {
            return;
        }
        givens.iter().for_each(|given| self.improve_pair(class, arguments, given));
        let (remote, _) = crate::remote::instances(self.db, self.module, class, arguments);
        let is_determined = |found: &&Candidate| {
            let is_open = |position| found.undecided.contains(position);
            dependencies.iter().any(|dependency| !dependency.from.iter().any(is_open))
                && hir::instance(self.db, found.instance).class == Some(class)
        };
        let remote: Vec<_> =
            remote.iter().filter(is_determined).map(|found| found.instance).collect();
        for &instance in hir::instances_of(self.db, self.module, class).iter().chain(&remote) {
            let head = instance_head(self.db, instance);
            for dependency in dependencies {
                let mut substitution = Substitution::default();
                let applies = pairs(&dependency.from, &head.arguments, arguments)
                    .all(|(pattern, ty)| substitution.match_type(&head.variables, pattern, ty));
                if !applies {
                    continue;
                }
                for (pattern, ty) in pairs(&dependency.to, &head.arguments, arguments) {
                    // What only the instance's context determines is left to that context.
                    if substitution.clone().match_type(&head.variables, pattern, ty) {
                        continue;
                    }
                    for variable in pattern.free_variables() {
                        if substitution.get(&variable).is_none() {
                            substitution.insert(variable, self.fresh());
                        }
                    }
                    self.unify_if_possible(&pattern.substitute(&substitution), ty);
                }
            }
        }
    }

    fn improve_among_wanted(&mut self, mark: usize) {
        let mut seen: Vec<(ClassId, Vec<Type>)> = Vec::new();
        for index in mark..self.wanted.len() {
            let Predicate::Class(class, arguments) = &self.wanted[index].predicate else {
                continue;
            };
            if class_info(self.db, *class).dependencies.is_empty() {
                continue;
            }
            let (class, arguments) = (*class, arguments.clone());
            self.position = self.wanted[index].position;
            for (_, other) in seen.iter().filter(|(other, _)| *other == class) {
                self.improve_pair(class, &arguments, other);
            }
            let entry = (class, arguments.iter().map(|ty| self.resolve(ty)).collect());
            if !seen.contains(&entry) {
                seen.push(entry);
            }
        }
    }

    fn improve_pair(&mut self, class: ClassId, arguments: &[Type], others: &[Type]) {
        for dependency in &class_info(self.db, class).dependencies {
            let agree = pairs(&dependency.from, arguments, others)
                .all(|(ty, other)| self.normalize(ty) == self.normalize(other));
            if agree {
                for (ty, other) in pairs(&dependency.to, arguments, others) {
                    self.unify_if_possible(ty, other);
                }
            }
        }
    }

    /// A conflict needs no report here, as it leaves the constraint unprovable.
    fn unify_if_possible(&mut self, left: &Type, right: &Type) {
        _ = self.unify(left, right, &mut Attempt::new(Patience::Force));
    }
}

fn pairs<'a>(
    positions: &'a [usize],
    left: &'a [Type],
    right: &'a [Type],
) -> impl Iterator<Item = (&'a Type, &'a Type)> {
    positions.iter().filter_map(|&position| left.get(position).zip(right.get(position)))
}
