//! The calls in a recursive function, the conditions on the way to each, and the quantities that could
//! serve as its metric.

use hir::{Db, SourceFile};
use indexmap::IndexSet;
use logic::{Callee, Operator, Symbol, Term, TermKind, Variable};
use rustc_hash::{FxHashMap, FxHashSet};
use spec::LogicItem;

use super::Outline;
use super::arithmetic::{absolute, difference, expand, in_steps, without_squares};

/// A call within the group.
pub(super) struct Site {
    pub(super) caller: usize,
    pub(super) callee: usize,
    /// Fewer than the callee's parameters, if it is passed on.
    pub(super) arguments: Vec<Term>,
    pub(super) conditions: Vec<Term>,
}

#[derive(Clone)]
pub(super) struct Quantity {
    pub(super) term: Term,
    /// Whether it is one parameter's own value or size.
    pub(super) is_plain: bool,
    /// Whether the function tests it, as it does not an accumulator.
    pub(super) is_examined: bool,
    /// Whether it is a first parameter that is never used, and so is there only to serve as the metric.
    pub(super) is_ghost: bool,
    /// Whether it is the gap between two parameters that the calls move in turn, as a bisection does.
    pub(super) is_narrowed: bool,
    /// Whether it is the room above a parameter that is not tested against zero, as that of an index.
    pub(super) is_headroom: bool,
}

/// Finds the calls in one function of a group, and its quantities.
pub(super) struct Survey<'a> {
    db: &'a dyn Db,
    module: SourceFile,
    group: &'a [Outline],
    /// For each symbol of a member, the first member in `group` that has it.
    positions: &'a FxHashMap<&'a Symbol, usize>,
    caller: usize,
    seen: FxHashSet<Term>,
    path: Vec<Term>,
    /// The sides of each comparison of numbers.
    compared: IndexSet<(Term, Term)>,
    /// Those of them that are tested for equality, which either side may approach.
    equated: FxHashSet<(Term, Term)>,
    examined: FxHashSet<Term>,
    pub(super) sites: Vec<Site>,
}

impl<'a> Survey<'a> {
    pub(super) fn of(
        db: &'a dyn Db,
        module: SourceFile,
        group: &'a [Outline],
        positions: &'a FxHashMap<&'a Symbol, usize>,
        caller: usize,
    ) -> Self {
        let (seen, compared, equated, examined, sites) = Default::default();
        let path = group[caller].preconditions.clone();
        let mut survey = Survey {
            db,
            module,
            group,
            positions,
            caller,
            seen,
            path,
            compared,
            equated,
            examined,
            sites,
        };
        // A parameter that a precondition ties to others may be there only to serve as the metric.
        let ties =
            group[caller].preconditions.iter().flat_map(Term::conjuncts).map(Term::free_variables);
        survey.examined.extend(ties.filter(|variables| variables.len() > 1).flatten());
        survey.visit(&expand(db, module, &group[caller].body));
        survey
    }

    fn member(&self, callee: &Callee) -> Option<usize> {
        self.positions.get(&callee.name).copied()
    }

    fn visit(&mut self, term: &Term) {
        if !self.seen.insert(term.clone()) {
            return;
        }
        if let TermKind::Lambda(binder) = term.kind() {
            let variable = Variable::new("bound", self.seen.len() as u32);
            let body = binder.open(&Term::variable(variable, binder.sort.clone()));
            return self.visit(&expand(self.db, self.module, &body));
        }
        let (Some((operator, operands)), depth) = (term.as_apply(), self.path.len()) else {
            return;
        };
        match (operator, operands) {
            (Operator::IfThenElse, [condition, then, otherwise]) => {
                self.examined.extend(condition.free_variables());
                self.visit(condition);
                for (taken, branch) in [(condition.clone(), then), (condition.negated(), otherwise)]
                {
                    self.path.push(taken);
                    self.visit(branch);
                    self.path.pop();
                }
                return;
            }
            (Operator::Call(callee), _) => {
                if let Some(callee) = self.member(callee) {
                    let arguments = operands.iter().skip(self.group[callee].captured.len());
                    let (caller, conditions) = (self.caller, self.path.clone());
                    self.sites.push(Site {
                        caller,
                        callee,
                        arguments: arguments.cloned().collect(),
                        conditions,
                    });
                } else {
                    // A Boolean argument counts as a test, as in `when (i < n) ...`.
                    let conditions = operands.iter().filter(|operand| operand.sort().is_bool());
                    self.examined.extend(conditions.flat_map(Term::free_variables));
                }
            }
            (Operator::And | Operator::Or, _) => self.examined.extend(operands[0].free_variables()),
            (_, [left, right]) if term.sort().is_bool() && left.sort() == right.sort() => {
                self.compared.insert((left.clone(), right.clone()));
                if matches!(operator, Operator::Equal | Operator::NotEqual) {
                    self.equated.insert((left.clone(), right.clone()));
                }
            }
            _ => {}
        }
        for operand in operands {
            self.visit(operand);
            match operator {
                Operator::And => self.path.push(operand.clone()),
                Operator::Or => self.path.push(operand.negated()),
                _ => {}
            }
        }
        self.path.truncate(depth);
    }

    /// The sizes of the parameters, the gaps in comparisons, absolute values, and the sum of the
    /// sizes. `is_usable` tells which captured variables a metric may mention.
    pub(super) fn quantities(&self, is_usable: &dyn Fn(&Term) -> bool) -> Vec<Quantity> {
        let outline = &self.group[self.caller];
        let is_examined = |term: &Term| {
            term.free_variables().iter().any(|variable| self.examined.contains(variable))
        };
        let is_number = |term: &Term| {
            term.sort().is_number() || outline.sizes.iter().any(|size| size.sort() == term.sort())
        };
        let mut derived = IndexSet::new();
        let own_calls = self.sites.iter().filter(|site| site.callee == self.caller);
        let moves: Vec<_> =
            own_calls.flat_map(|site| outline.parameters.iter().zip(&site.arguments)).collect();
        for sides in self.compared.iter().filter(|(left, _)| is_number(left)) {
            let [left, right] = [&sides.0, &sides.1].map(without_squares);
            derived.extend(
                [difference(&left, &right), difference(&right, &left)]
                    .map(|gap| in_steps(gap, &moves)),
            );
            derived
                .extend(self.equated.contains(sides).then(|| absolute(&difference(&left, &right))));
        }
        let examined = || {
            outline
                .sizes
                .iter()
                .filter(|size| size.sort().is_integer() || size.sort().has_variables())
                .filter(|size| is_examined(size))
        };
        derived.extend(examined().filter(|size| size.as_variable().is_some()).map(absolute));
        let add = |sum: Term, size: Term| match sum.sort() == size.sort() {
            true => Term::apply(Operator::Add, vec![sum, size.clone()], size.sort().clone()),
            false => sum,
        };
        derived.extend(examined().cloned().reduce(add));
        derived.retain(|term| {
            let variables = term.free_variables();
            let is_parameter = |variable: &Term| outline.parameters.contains(variable);
            !outline.sizes.contains(term)
                && variables.iter().any(is_parameter)
                && variables.iter().all(|variable| {
                    is_parameter(variable) || (outline.knows(variable) && is_usable(variable))
                })
                && self.is_known_to_code(term)
        });
        let plain = outline.sizes.iter().map(|size| (size.clone(), true));
        let all = plain.chain(derived.into_iter().map(|term| (term, false)));
        all.map(|(term, is_plain)| Quantity {
            is_examined: is_examined(&term),
            is_ghost: outline.parameters.first() == Some(&term)
                && term.as_variable().is_some_and(|number| !outline.body.mentions(number)),
            is_narrowed: self.is_narrowed(&term),
            is_headroom: self.is_headroom(&term),
            term,
            is_plain,
        })
        .collect()
    }

    fn is_headroom(&self, gap: &Term) -> bool {
        let Some((Operator::Subtract, [_, index])) = gap.as_apply() else { return false };
        let is_zero_test = |(left, right): &(Term, Term)| {
            left == index && right.as_int().is_some_and(|number| *number <= 1.into())
        };
        self.group[self.caller].parameters.contains(index)
            && !self.compared.iter().any(is_zero_test)
    }

    fn is_narrowed(&self, gap: &Term) -> bool {
        let parameters = &self.group[self.caller].parameters;
        let position = |end: &Term| parameters.iter().position(|parameter| parameter == end);
        let Some((Operator::Subtract, [high, low])) = gap.as_apply() else { return false };
        let moves_only = |moved: usize, kept: usize| {
            self.sites.iter().any(|site| {
                let stays = |position| site.arguments.get(position) == parameters.get(position);
                site.callee == self.caller && !stays(moved) && stays(kept)
            })
        };
        let ends = position(low).zip(position(high));
        ends.is_some_and(|(low, high)| low < high && moves_only(low, high) && moves_only(high, low))
    }

    /// Whether each call in the term returns that very term, so that a proof can speak of it.
    fn is_known_to_code(&self, term: &Term) -> bool {
        let mut is_known = true;
        term.walk(&mut |part| {
            if let Some((Operator::Call(callee), _)) = part.as_apply() {
                is_known &= self.member(callee).is_none()
                    && match spec::item_of(self.db, self.module, &callee.name) {
                        Some(LogicItem::Value(value)) => {
                            callee.arity == 0 || spec::role(self.db, self.module, value).is_some()
                        }
                        Some(LogicItem::Local(..)) | None => false,
                        Some(_) => true,
                    };
            }
            is_known
        });
        is_known
    }
}
