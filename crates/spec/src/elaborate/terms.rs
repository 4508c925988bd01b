//! Infers the sorts of a written term.
//!
//! Each conjunct is inferred on its own, as its variables' sorts are known. Numbers of different
//! sorts may meet, and a number that nothing decides is an `Int`.

use hir::{BinaryOperator, Code, KnownClass, Location, TermKind};
use logic::{Head, Operator, Sort, Term};
use types::Predicate;

use super::unify::{Unifier, is_unknown};
use super::{Binding, Elaborator, FrameId};
use crate::failure::{Failure, Result};
use crate::lawful::extends;
use crate::refinement::Conjunct;
use crate::scheme::lambda_over;
use crate::sorts::{sort_of, vector_sort};
use crate::values::literal_at;

#[derive(Default)]
pub(super) struct Inference {
    pub(super) unifier: Unifier,
    /// The sorts that have to turn out numeric.
    numbers: Vec<(Sort, Site)>,
}

/// Where a term is written.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub(super) frame: FrameId,
    pub(super) location: Location,
}

/// An argument that is yet to be inferred, or one that the surrounding syntax supplies.
#[derive(Clone)]
pub(super) enum Operand<'db> {
    Written(&'db hir::Term, FrameId),
    Given(Term),
}

impl<'db> Elaborator<'db> {
    pub(crate) fn term(
        &mut self,
        term: &'db hir::Term,
        expected: Option<&Sort>,
        frame: FrameId,
    ) -> Result<Term> {
        self.applied_term(term, &[], expected, frame)
    }

    pub(crate) fn applied_term(
        &mut self,
        term: &'db hir::Term,
        operands: &[Term],
        expected: Option<&Sort>,
        frame: FrameId,
    ) -> Result<Term> {
        self.inference = Inference::default();
        let mut inferred =
            self.apply(term, frame, operands.iter().cloned().map(Operand::Given).collect())?;
        if let Some(expected) = expected {
            inferred = self.fit(inferred, expected, Site { frame, location: term.location })?;
        }
        for (sort, site) in std::mem::take(&mut self.inference.numbers) {
            self.require_number(&sort, site)?;
            if is_unknown(&self.inference.unifier.resolve(&sort)) {
                self.inference.unifier.unify(&sort, &Sort::int());
            }
        }
        let default = self.default_sort.clone();
        Ok(std::mem::take(&mut self.inference).unifier.finish(&default).apply(&inferred))
    }

    /// The parts of a conjunction, found through aliases, each with its own origin.
    pub(crate) fn conjuncts(
        &mut self,
        term: &'db hir::Term,
        frame: FrameId,
    ) -> Result<Vec<Conjunct>> {
        self.visit(|this| {
            if let TermKind::Binary(BinaryOperator::And, left, right) = &term.kind {
                let mut conjuncts = this.conjuncts(left, frame)?;
                conjuncts.extend(this.conjuncts(right, frame)?);
                return Ok(conjuncts);
            }
            if term.kind == TermKind::Hole {
                return Ok(Vec::new());
            }
            if let Some((body, inner)) = this.expand_whole(term, frame)? {
                return this.conjuncts(body, inner);
            }
            let holds = this.term(term, Some(&Sort::bool()), frame)?;
            Ok(vec![Conjunct { term: holds, origin: Some(term.location) }])
        })
    }

    pub(super) fn infer(&mut self, term: &'db hir::Term, frame: FrameId) -> Result<Term> {
        self.apply(term, frame, Vec::new())
    }

    fn check(&mut self, term: &'db hir::Term, expected: &Sort, frame: FrameId) -> Result<Term> {
        let inferred = self.infer(term, frame)?;
        self.fit(inferred, expected, Site { frame, location: term.location })
    }

    /// A term that is neither a name nor an application.
    pub(super) fn compound(&mut self, term: &'db hir::Term, frame: FrameId) -> Result<Term> {
        let site = Site { frame, location: term.location };
        match &term.kind {
            TermKind::Hole => Err(self.malformed(
                frame,
                term.location,
                "`_` can only stand for a whole refinement".into(),
            )),
            TermKind::Literal(literal) => Ok(self.literal(literal, site)),
            TermKind::Boolean(value) => Ok(Term::bool(*value)),
            TermKind::Binary(operator, left, right) => self.binary(*operator, left, right, site),
            TermKind::Not(operand) => Ok(self.check(operand, &Sort::bool(), frame)?.negated()),
            TermKind::Negate(operand) => {
                let operand = self.infer(operand, frame)?;
                let sort = operand.sort().clone();
                self.inference.numbers.push((sort.clone(), site));
                Ok(Term::apply(Operator::Negate, vec![operand], sort))
            }
            TermKind::If(condition, then, otherwise) => {
                let condition = self.check(condition, &Sort::bool(), frame)?;
                let (then, otherwise) = (self.infer(then, frame)?, self.infer(otherwise, frame)?);
                let sort = self.join(&then, &otherwise, site)?;
                let (then, otherwise) =
                    (self.fit(then, &sort, site)?, self.fit(otherwise, &sort, site)?);
                Ok(Term::if_then_else(condition, then, otherwise))
            }
            TermKind::Lambda(binders, body) => {
                let mut parameters = Vec::new();
                for (binder, ty) in binders {
                    let sort = match ty {
                        Some(ty) => self.written_sort(ty, frame)?,
                        None => self.inference.unifier.fresh(),
                    };
                    parameters.push(self.bind(frame, *binder, &sort).1);
                }
                Ok(lambda_over(&parameters, self.infer(body, frame)?))
            }
            TermKind::Let(binder, value, body) => {
                let term = self.infer(value, frame)?;
                self.bindings
                    .insert((frame, *binder), Binding::Value { term, quantified: Vec::new() });
                self.infer(body, frame)
            }
            TermKind::Annotated(inner, ty) => {
                let sort = self.written_sort(ty, frame)?;
                self.check(inner, &sort, frame)
            }
            _ => Err(Failure::Inherited),
        }
    }

    /// The holes of the type, and the variables that mean nothing elsewhere, are to be inferred.
    fn written_sort(&mut self, ty: &'db hir::RefinedType, frame: FrameId) -> Result<Sort> {
        let written = self.written(ty, frame)?;
        let open = written
            .free_variables()
            .into_iter()
            .filter(|variable| self.alignment.get(variable).is_none());
        let open: Vec<_> = open.map(|variable| crate::sort_variable(&variable)).collect();
        let instance = self.inference.unifier.instance(&open);
        Ok(sort_of(self.db, &self.resolve(&written)).substitute(&instance))
    }

    fn literal(&mut self, literal: &hir::Literal, site: Site) -> Term {
        let (literal, sort) = match literal {
            hir::Literal::Integer(value) => {
                let sort = self.inference.unifier.fresh();
                self.inference.numbers.push((sort.clone(), site));
                return Term::number(value.clone(), sort);
            }
            hir::Literal::Rational(value) => {
                // So that `x <= 0.1` means in an annotation what it does in code.
                let value = match crate::has_machine_numbers(self.db, self.module()) {
                    true => logic::float::Format::Double.round(value),
                    false => value.clone(),
                };
                (types::Literal::Rational(value), Sort::real())
            }
            hir::Literal::Unboxed(inner) => return self.literal(inner, site),
            hir::Literal::Char(value) => (types::Literal::Char(*value), Sort::char()),
            hir::Literal::String(text) => {
                (types::Literal::String(text.as_str().into()), Sort::list(Sort::char()))
            }
        };
        literal_at(self.db, &literal, &sort)
    }

    fn binary(
        &mut self,
        operator: BinaryOperator,
        left: &'db hir::Term,
        right: &'db hir::Term,
        site: Site,
    ) -> Result<Term> {
        use BinaryOperator as Written;
        let frame = site.frame;
        let meaning = match operator {
            Written::Iff | Written::Equal | Written::LooselyEqual => Operator::Equal,
            Written::NotEqual | Written::LooselyNotEqual => Operator::NotEqual,
            Written::Implies => Operator::Implies,
            Written::Or => Operator::Or,
            Written::And => Operator::And,
            Written::Less => Operator::Less,
            Written::LessOrEqual => Operator::LessOrEqual,
            Written::Greater => Operator::Greater,
            Written::GreaterOrEqual => Operator::GreaterOrEqual,
            Written::Add => Operator::Add,
            Written::Subtract => Operator::Subtract,
            Written::Multiply => Operator::Multiply,
            Written::Divide => Operator::Divide,
            Written::Modulo => Operator::Mod,
        };
        if matches!(operator, Written::Iff | Written::Implies | Written::Or | Written::And) {
            let left = self.check(left, &Sort::bool(), frame)?;
            return Ok(left.relate(meaning, &self.check(right, &Sort::bool(), frame)?));
        }
        let (left, right) = (self.infer(left, frame)?, self.infer(right, frame)?);
        let (left, right) =
            (self.word_as_bits(&left, right.sort()), self.word_as_bits(&right, left.sort()));
        let sort = self.join(&left, &right, site);
        // In the logic `x == x` is always true. In Haskell it is false of NaN, as `x <= x` is here.
        let tests_nan = left == right
            && *left.sort() == Sort::real()
            && crate::has_machine_numbers(self.db, self.module());
        match operator {
            Written::Equal if tests_nan => Ok(left.relate(Operator::LessOrEqual, &right)),
            Written::NotEqual if tests_nan => {
                Ok(left.relate(Operator::LessOrEqual, &right).negated())
            }
            Written::LooselyEqual | Written::LooselyNotEqual if sort.is_err() => {
                Ok(left.relate(meaning, &right.coerce(left.sort())))
            }
            Written::Add
            | Written::Subtract
            | Written::Multiply
            | Written::Divide
            | Written::Modulo => {
                let sort = sort?;
                if operator == Written::Divide && !self.has_one_division(&sort) {
                    let message = "`/` rounds on some numbers and not on others, so it needs a \
                                   `Fractional` or an `Integral` constraint";
                    return Err(self.unsupported(frame, site.location, message.into()));
                }
                self.inference.numbers.push((sort.clone(), site));
                Ok(Term::apply(meaning, vec![left, right], sort))
            }
            _ => sort.map(|_| left.relate(meaning, &right)),
        }
    }

    /// The sort at which two terms meet.
    fn join(&mut self, left: &Term, right: &Term, site: Site) -> Result<Sort> {
        if self.inference.unifier.unify(left.sort(), right.sort()) {
            return Ok(left.sort().clone());
        }
        let unifier = &self.inference.unifier;
        let sorts = [unifier.resolve(left.sort()), unifier.resolve(right.sort())];
        let has_real = sorts.contains(&Sort::real());
        let class = if has_real { KnownClass::Fractional } else { KnownClass::Num };
        let fits = |sort: &Sort| self.is_number(sort, class);
        if sorts.iter().all(fits) && sorts.iter().any(|sort| sort.as_variable().is_none()) {
            let variable = sorts.iter().find(|sort| sort.as_variable().is_some());
            return Ok(if has_real {
                Sort::real()
            } else {
                variable.cloned().unwrap_or_else(Sort::int)
            });
        }
        let [left_sort, right_sort] = sorts.map(|sort| unifier.describe(&sort));
        let message =
            format!("`{left}` has type `{left_sort}`, but `{right}` has type `{right_sort}`");
        Err(self.error(site.frame, site.location, Code::SortMismatch, message))
    }

    /// The term at the expected sort, to which a number may be converted.
    pub(super) fn fit(&mut self, term: Term, expected: &Sort, site: Site) -> Result<Term> {
        if self.inference.unifier.unify(term.sort(), expected) {
            return Ok(term);
        }
        if let Some(equal) = self.equated_sort(term.sort())
            && self.inference.unifier.unify(&equal, expected)
        {
            return Ok(term.coerce(&equal));
        }
        let unifier = &self.inference.unifier;
        let (found, expected) = (unifier.resolve(term.sort()), unifier.resolve(expected));
        if vector_sort(&found).is_some() && vector_sort(&found) == vector_sort(&expected) {
            return Ok(if found.is_integer() {
                term.to_bits(&expected)
            } else {
                term.to_natural(&expected)
            });
        }
        let class = if found == Sort::real() { KnownClass::Fractional } else { KnownClass::Num };
        let is_narrowing = found == Sort::real() && expected.as_variable().is_none();
        let is_concrete = found.as_variable().is_none() || expected.as_variable().is_none();
        if self.is_number(&found, KnownClass::Num)
            && self.is_number(&expected, class)
            && is_concrete
            && !is_narrowing
        {
            // `Convert` would wrap at a fixed width, where the user means the number itself.
            let operator =
                if expected.bounds().is_some() { Operator::Coerce } else { Operator::Convert };
            return Ok(Term::apply(operator, vec![term], expected));
        }
        let (found, expected) = (unifier.describe(&found), unifier.describe(&expected));
        let message = format!("`{term}` has type `{found}`, but `{expected}` is needed here");
        Err(self.error(site.frame, site.location, Code::SortMismatch, message))
    }

    /// The sort of the data type that the context equates a variable with, as in `a ~ [Int]`.
    fn equated_sort(&self, sort: &Sort) -> Option<Sort> {
        let sort = self.inference.unifier.resolve(sort);
        let equal = |variable: &types::Type, ty: &types::Type| {
            let is_equated = variable.as_variable().is_some() && sort_of(self.db, variable) == sort;
            (is_equated && ty.as_data().is_some()).then(|| sort_of(self.db, ty))
        };
        self.context.iter().flatten().find_map(|predicate| match predicate {
            Predicate::Equal(left, right) => equal(left, right).or_else(|| equal(right, left)),
            _ => None,
        })
    }

    /// Whether the sort is numeric, or a variable that the context puts in `class`.
    fn is_number(&self, sort: &Sort, class: KnownClass) -> bool {
        let constrains = |predicate: &Predicate| match predicate {
            Predicate::Class(given, arguments) => {
                arguments.iter().any(|ty| sort_of(self.db, ty) == *sort)
                    && extends(self.db, *given, class)
            }
            Predicate::Equal(left, right) => {
                [left, right].iter().any(|ty| sort_of(self.db, ty) == *sort)
            }
            Predicate::Other(_) => false,
        };
        match sort.as_variable() {
            Some(_) => self.context.as_ref().is_none_or(|context| context.iter().any(constrains)),
            None => sort.is_number() || *sort.head() == Head::Char,
        }
    }

    fn has_one_division(&self, sort: &Sort) -> bool {
        let sort = self.inference.unifier.resolve(sort);
        is_unknown(&sort)
            || !self.is_number(&sort, KnownClass::Num)
            || [KnownClass::Fractional, KnownClass::Integral]
                .iter()
                .any(|class| self.is_number(&sort, *class))
    }

    fn has_num_instance(&self, sort: &Sort) -> bool {
        let db = self.db;
        let modules = hir::visible_modules(db, self.module()).iter();
        modules.flat_map(|&file| hir::instances(db, file)).any(|&id| {
            let instance = types::instance_info(db, id);
            instance.class.is_some_and(|class| extends(db, class, KnownClass::Num))
                && instance.head.iter().any(|ty| sort_of(db, ty).head() == sort.head())
        })
    }

    fn require_number(&self, sort: &Sort, site: Site) -> Result<()> {
        let sort = self.inference.unifier.resolve(sort);
        if is_unknown(&sort) || self.is_number(&sort, KnownClass::Num) {
            return Ok(());
        }
        let (has_instance, sort) =
            (self.has_num_instance(&sort), self.inference.unifier.describe(&sort));
        if has_instance {
            let message =
                format!("the logic has no numbers of type `{sort}`; `embed` it as `int` or `real`");
            return Err(self.unsupported(site.frame, site.location, message));
        }
        let message = format!("this is a number, but `{sort}` is not known to be a numeric type");
        Err(self.error(site.frame, site.location, Code::SortMismatch, message))
    }
}
