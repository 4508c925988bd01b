//! Unification of sorts, for inferring those of a refinement.

use logic::{Head, Sort, SortSubstitution, Substitution, Variable};

/// No source name can be spelled like this, so it marks the sorts that are yet to be found.
const UNKNOWN: &str = "?";

#[derive(Clone, Default)]
pub(crate) struct Unifier {
    solutions: Vec<Option<Sort>>,
}

fn unknown_head(sort: &Sort) -> Option<usize> {
    match sort.head() {
        Head::Variable(variable) if variable.name == UNKNOWN => Some(variable.index as usize),
        _ => None,
    }
}

pub(crate) fn is_unknown(sort: &Sort) -> bool {
    unknown_head(sort).is_some()
}

impl Unifier {
    pub(crate) fn fresh(&mut self) -> Sort {
        self.solutions.push(None);
        Sort::variable(Variable::new(UNKNOWN, self.solutions.len() as u32 - 1))
    }

    /// A fresh sort for each of `variables`.
    pub(crate) fn instance(&mut self, variables: &[Variable]) -> SortSubstitution {
        variables.iter().map(|variable| (variable.clone(), self.fresh())).collect()
    }

    /// The sort with all that is known of it filled in.
    pub(crate) fn resolve(&self, sort: &Sort) -> Sort {
        if !sort.has_variables() {
            return sort.clone();
        }
        let arguments = sort.arguments().iter().map(|argument| self.resolve(argument));
        match unknown_head(sort).and_then(|index| self.solutions[index].as_ref()) {
            Some(solution) => self.resolve(solution).applied_to(arguments),
            None => Sort::new(sort.head().clone(), arguments.collect()),
        }
    }

    /// Makes the sorts equal. After a failure nothing has changed.
    pub(crate) fn unify(&mut self, left: &Sort, right: &Sort) -> bool {
        let mut solved = Vec::new();
        let succeeded = self.unify_recording(left, right, &mut solved);
        if !succeeded {
            solved.into_iter().for_each(|index| self.solutions[index] = None);
        }
        succeeded
    }

    fn unify_recording(&mut self, left: &Sort, right: &Sort, solved: &mut Vec<usize>) -> bool {
        let (mut left, mut right) = (self.resolve(left), self.resolve(right));
        if left == right {
            return true;
        }
        if !is_unknown(&left)
            || (is_unknown(&right) && right.arguments().len() < left.arguments().len())
        {
            std::mem::swap(&mut left, &mut right);
        }
        let Some(extra) = right.arguments().len().checked_sub(left.arguments().len()) else {
            return false;
        };
        let (leading, rest) = right.arguments().split_at(extra);
        if extra > 0 || left.head() != right.head() {
            let Some(index) = unknown_head(&left) else { return false };
            let solution = Sort::new(right.head().clone(), leading.to_vec());
            let mut occurs = false;
            solution.walk(&mut |part| occurs |= unknown_head(part) == Some(index));
            if occurs {
                return false;
            }
            self.solutions[index] = Some(solution);
            solved.push(index);
        }
        let mut pairs = left.arguments().iter().zip(rest);
        pairs.all(|(left, right)| self.unify_recording(left, right, solved))
    }

    /// What was found, with `default` for whatever is still open.
    pub(crate) fn finish(mut self, default: &Sort) -> Substitution {
        for solution in &mut self.solutions {
            solution.get_or_insert_with(|| default.clone());
        }
        let unknowns = (0..self.solutions.len() as u32).map(|index| Variable::new(UNKNOWN, index));
        let found =
            unknowns.map(|unknown| (unknown.clone(), self.resolve(&Sort::variable(unknown))));
        Substitution::of_sorts(found.collect())
    }

    /// The sort as a message shows it.
    pub(crate) fn describe(&self, sort: &Sort) -> String {
        self.resolve(sort).to_string().replace(UNKNOWN, "_")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unknown_head_takes_the_leading_arguments() {
        let mut unifier = Unifier::default();
        let (container, element) = (unifier.fresh(), unifier.fresh());
        let map = Sort::new(Head::Map, vec![Sort::int(), Sort::bool()]);
        assert!(unifier.unify(&map, &container.applied_to([element.clone()])));
        assert_eq!(unifier.resolve(&container), Sort::new(Head::Map, vec![Sort::int()]));
        assert_eq!(unifier.resolve(&element), Sort::bool());
    }

    #[test]
    fn a_failure_leaves_no_trace() {
        let mut unifier = Unifier::default();
        let unknown = unifier.fresh();
        let same = Sort::function(unknown.clone(), unknown.clone());
        assert!(!unifier.unify(&same, &Sort::function(Sort::int(), Sort::bool())));
        assert!(!unifier.unify(&unknown, &Sort::list(unknown.clone())));
        assert!(unifier.unify(&unknown, &Sort::bool()));
    }
}
