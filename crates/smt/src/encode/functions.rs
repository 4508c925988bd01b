//! Calls, function values and lambdas.

use logic::{Callee, Digest, Operator, Sort, Term, TermKind};
use rustc_hash::FxHashMap;

use super::{Encoder, Expression, Operand, Role};

impl Encoder<'_> {
    pub(super) fn call(
        &mut self,
        callee: &Callee,
        operands: &[Operand],
        sort: &Sort,
    ) -> Option<Expression> {
        let mut sorts = self.parameter_sorts(callee).unwrap_or_default();
        sorts.truncate(operands.len());
        sorts.extend(operands[sorts.len()..].iter().map(|operand| operand.sort().clone()));
        let arguments: Vec<Expression> = operands
            .iter()
            .zip(&sorts)
            .map(|(operand, sort)| self.argument(operand, sort))
            .collect();
        let operator = Operator::Call(callee.clone());
        if operands.len() >= callee.arity {
            sorts.push(sort.clone());
            return Some(self.apply_symbol(Role::Operator(operator, sorts), &arguments, sort));
        }

        self.has_function_values = true;
        let curry = |result, parameter| Sort::function(parameter, result);
        let whole = sorts.into_iter().rfold(sort.clone(), curry);
        let mut value =
            self.apply_symbol(Role::Operator(operator, vec![whole.clone()]), &[], &whole);
        for argument in arguments {
            value = self.apply_symbol(Role::Apply, &[value, argument], &whole);
        }
        Some(value)
    }

    fn parameter_sorts(&self, callee: &Callee) -> Option<Vec<Sort>> {
        let function = self.system.theory.functions.get(&callee.name)?;
        if function.sort_parameters.len() != callee.sorts.len() {
            return None;
        }
        let instance = function.sort_parameters.iter().cloned().zip(callee.sorts.iter().cloned());
        let instance = instance.collect();
        Some(function.parameters.iter().map(|sort| sort.substitute(&instance)).collect())
    }

    fn argument(&mut self, operand: &Operand, parameter: &Sort) -> Expression {
        let representation = self.erase(parameter);
        self.adapt(&operand.expression, operand.sort(), &representation)
    }

    pub(super) fn invoke(
        &mut self,
        function: &Operand,
        argument: &Operand,
        sort: &Sort,
    ) -> Option<Expression> {
        let (parameter, _) = function.sort().as_function()?;
        let arguments = [function.expression.clone(), self.argument(argument, parameter)];
        Some(self.apply_symbol(Role::Apply, &arguments, sort))
    }

    /// A lambda is a function of its largest closed parts, so that congruence proves
    /// `\x -> x + a` equal to `\x -> x + b` when `a` equals `b`.
    pub(super) fn lambda(&mut self, lambda: &Term) -> Expression {
        self.has_function_values = true;
        let mut shape = Shape::default();
        shape.describe(lambda);
        let parts: Vec<Expression> = shape.closed.iter().map(|part| self.term(part)).collect();
        self.apply_symbol(Role::Lambda(Digest::of(&shape.pieces)), &parts, lambda.sort())
    }
}

/// A lambda with its closed parts taken out, in prefix order.
#[derive(Default)]
struct Shape<'t> {
    pieces: Vec<(Piece<'t>, &'t Sort)>,
    closed: Vec<&'t Term>,
    positions: FxHashMap<&'t Term, usize>,
}

#[derive(Hash)]
enum Piece<'t> {
    Closed,
    /// The same term as the one that starts at this position.
    Repeat(usize),
    Apply(&'t Operator, usize),
    Binder(&'t Sort),
    Leaf(Digest),
}

impl<'t> Shape<'t> {
    fn describe(&mut self, term: &'t Term) {
        if let Some(position) = self.positions.get(term) {
            return self.pieces.push((Piece::Repeat(*position), term.sort()));
        }
        self.positions.insert(term, self.pieces.len());
        let piece = match term.kind() {
            TermKind::Apply(operator, operands) => Piece::Apply(operator, operands.len()),
            TermKind::Lambda(binder) | TermKind::Forall(binder) => Piece::Binder(&binder.sort),
            _ => Piece::Leaf(term.digest()),
        };
        self.pieces.push((piece, term.sort()));
        for child in term.children() {
            if child.is_open() {
                self.describe(child);
            } else {
                self.pieces.push((Piece::Closed, child.sort()));
                self.closed.push(child);
            }
        }
    }
}
