//! Abstract refinements: their declarations, and the arguments between `<` and `>`.

use hir::{BinderId, Location, TermKind};
use logic::{Sort, Term, Variable};
use types::Type;

use super::{Binding, Elaborator, FrameId};
use crate::failure::{Result, count};
use crate::predicates::predicates_at;
use crate::refinement::{Conjunct, PredicateArgument, PredicateParameter, RefinementType, Shape};

/// An abstract refinement that is passed whole to a data type.
pub(super) struct Use {
    predicate: (FrameId, BinderId),
    written: Type,
    position: usize,
}

impl<'db> Elaborator<'db> {
    pub(super) fn note_predicate_uses(
        &mut self,
        written: &Type,
        arguments: &[hir::PredicateArgument],
        frame: FrameId,
    ) {
        for (position, argument) in arguments.iter().enumerate() {
            if let hir::PredicateArgument::Term(hir::Term {
                kind: TermKind::Binder(binder), ..
            }) = argument
            {
                let predicate = (frame, *binder);
                self.predicate_uses.push(Use { predicate, written: written.clone(), position });
            }
        }
    }

    pub(crate) fn declare_predicates(
        &mut self,
        predicates: &'db [hir::PredicateParameter],
        frame: FrameId,
    ) -> Result<Vec<PredicateParameter>> {
        let declare = |predicate: &'db hir::PredicateParameter| {
            let declared = self.predicate_types(&predicate.ty, frame)?;
            let types = self.types_as_used((frame, predicate.binder), declared);
            let variable = self.fresh_variable(self.binder_name(frame, predicate.binder).clone());
            let parameter = PredicateParameter::new(self.db, variable, types);
            self.bindings.insert((frame, predicate.binder), Binding::Predicate(parameter.clone()));
            Ok(parameter)
        };
        predicates.iter().map(declare).collect()
    }

    /// The types before the last arrow. What follows it is `Bool`, or in older code `Prop`.
    fn predicate_types(&mut self, ty: &'db hir::RefinedType, frame: FrameId) -> Result<Vec<Type>> {
        let (mut types, mut rest) = (Vec::new(), ty);
        while let hir::RefinedTypeKind::Function { parameter, result, .. } = &rest.kind {
            types.push(self.haskell_type(parameter, frame)?);
            rest = result;
        }
        if types.is_empty() {
            let message = "an abstract refinement needs a type such as `a -> Bool`".to_owned();
            return Err(self.malformed(frame, ty.location, message));
        }
        Ok(types)
    }

    /// Liquid Haskell does not check the declared types against the uses, and programs rely on
    /// that. Where no use agrees with the declaration, the first use decides.
    fn types_as_used(&self, predicate: (FrameId, BinderId), declared: Vec<Type>) -> Vec<Type> {
        let uses = self.predicate_uses.iter().filter(|usage| usage.predicate == predicate);
        let used = uses.filter_map(|usage| {
            let parameters = predicates_at(self.db, self.module(), &self.resolve(&usage.written));
            Some(parameters.get(usage.position)?.types.clone())
                .filter(|used| used.len() == declared.len())
        });
        let used: Vec<_> = used.collect();
        if used.contains(&declared) {
            declared
        } else {
            used.into_iter().next().unwrap_or(declared)
        }
    }

    /// Applies `<..>` to a type: as the arguments of its data type, or as refinements of itself.
    pub(super) fn with_predicates(
        &mut self,
        base: RefinementType,
        arguments: &'db [hir::PredicateArgument],
        prefers_itself: bool,
        frame: FrameId,
    ) -> Result<RefinementType> {
        let Some(first) = arguments.first() else { return Ok(base) };
        let (db, ty) = (self.db, base.erase());
        let parameters = predicates_at(db, self.module(), &ty);
        let refined = self.refined_sort(first, frame);
        let fits = |parameter: &PredicateParameter| parameter.sorts.last() == refined.as_ref();
        let fits_itself = refined.as_ref() == Some(base.sort());
        let refines_itself = parameters
            .first()
            .is_none_or(|parameter| fits_itself && (prefers_itself || !fits(parameter)));
        let Some((constructor, types)) = ty.as_data().filter(|_| !refines_itself) else {
            let itself = PredicateParameter::new(db, Variable::new("", 0), vec![ty]);
            return arguments.iter().try_fold(base, |base, argument| {
                Ok(base
                    .meet(&self.predicate_argument(argument, &itself, false, frame)?.body)
                    .with_hole(false))
            });
        };
        // Liquid Haskell lets a refined type follow the abstract refinements, and ignores it.
        let is_ignored = |extra: &&_| matches!(extra, hir::PredicateArgument::Type { .. });
        if let Some(extra) = arguments.get(parameters.len()).filter(|extra| !is_ignored(extra)) {
            let (name, takes) =
                (constructor.name(db), count(parameters.len(), "abstract refinement"));
            let message = format!("`{name}` takes {takes}, but is given {}", arguments.len());
            return Err(self.malformed(frame, location_of(extra), message));
        }
        let is_tuple = matches!(constructor.builtin(db), Some(hir::BuiltinType::Tuple(_)));
        let predicates = parameters.iter().enumerate().map(|(position, parameter)| match arguments
            .get(position)
        {
            Some(argument) => self.predicate_argument(argument, parameter, is_tuple, frame),
            None => Ok(parameter.trivial_argument(db)),
        });
        let predicates = predicates.collect::<Result<_>>()?;
        let arguments = types.iter().map(|ty| RefinementType::trivial(db, ty)).collect();
        let shape = Shape::Data { constructor, arguments, predicates };
        let value = self.fresh_variable(base.value().name.clone());
        Ok(base.meet(&RefinementType::new(value, base.sort().clone(), Vec::new(), shape)))
    }

    /// The abstract refinement that a term applies, and how many arguments it is given.
    fn applied_predicate(
        &self,
        term: &hir::Term,
        frame: FrameId,
    ) -> Option<(PredicateParameter, usize)> {
        match &term.kind {
            TermKind::Apply(function, arguments) => {
                let (predicate, given) = self.applied_predicate(function, frame)?;
                Some((predicate, given + arguments.len()))
            }
            TermKind::Binder(binder) => match self.bindings.get(&(frame, *binder))? {
                Binding::Predicate(predicate) => Some((predicate.clone(), 0)),
                Binding::Argument(argument, caller) => self.applied_predicate(argument, *caller),
                Binding::Value { .. } => None,
            },
            TermKind::Unresolved(name) | TermKind::Global { name, .. } => {
                Some((self.enclosing_predicate(name)?, 0))
            }
            _ => None,
        }
    }

    /// An abstract refinement of the signature that a local annotation is within.
    pub(super) fn enclosing_predicate(&self, name: &str) -> Option<PredicateParameter> {
        self.enclosing.as_ref()?.1.iter().find(|predicate| predicate.variable.name == name).cloned()
    }

    fn refined_sort(&self, argument: &hir::PredicateArgument, frame: FrameId) -> Option<Sort> {
        let hir::PredicateArgument::Term(term) = argument else { return None };
        self.applied_predicate(term, frame)?.0.sorts.pop()
    }

    /// The binders for a tuple name the earlier components nearest first.
    fn predicate_argument(
        &mut self,
        argument: &'db hir::PredicateArgument,
        parameter: &PredicateParameter,
        is_tuple: bool,
        frame: FrameId,
    ) -> Result<PredicateArgument> {
        let db = self.db;
        let PredicateArgument { mut parameters, body } = parameter.trivial_argument(db);
        let (leading, value) = match argument {
            hir::PredicateArgument::Term(_) => (&[][..], None),
            hir::PredicateArgument::Type { binders, .. } => (binders.as_slice(), None),
            // With too few binders, a lambda names the leading arguments and leaves the value
            // unnamed.
            hir::PredicateArgument::Lambda { binders, .. }
                if !is_tuple && binders.len() <= parameters.len() =>
            {
                (binders.as_slice(), None)
            }
            hir::PredicateArgument::Lambda { binders, .. } => binders
                .split_last()
                .map_or((&[][..], None), |(value, leading)| (leading, Some(*value))),
        };
        if leading.len() > parameters.len() {
            let takes = count(parameters.len() + usize::from(value.is_some()), "argument");
            let message =
                format!("this abstract refinement has too many binders; it takes {takes}");
            return Err(self.malformed(frame, location_of(argument), message));
        }
        let count = parameters.len();
        for (position, (variable, sort)) in parameters.iter_mut().enumerate() {
            *variable = match leading.get(if is_tuple { count - 1 - position } else { position }) {
                Some(&binder) => self.bind(frame, binder, sort).0,
                None => self.fresh_variable("".into()),
            };
        }
        let value = match value {
            Some(binder) => self.bind(frame, binder, body.sort()).0,
            None => self.fresh_variable("v".into()),
        };
        let plain = body.with_value(&value);
        let body = match argument {
            hir::PredicateArgument::Lambda { body, .. } => {
                plain.strengthen(self.conjuncts(body, frame)?)
            }
            hir::PredicateArgument::Term(term) => {
                let leading = parameters
                    .iter()
                    .map(|(variable, sort)| Term::variable(variable.clone(), sort.clone()));
                let operands: Vec<_> = leading.chain([plain.value_term()]).collect();
                plain.strengthen([self.completed_predicate(term, &operands, frame)?])
            }
            hir::PredicateArgument::Type { ty, .. } => {
                let expected = plain.erase();
                if !self.align_part(ty, &expected, frame)? {
                    let found = self.haskell_type(ty, frame)?;
                    let (found, expected) = (found.display(db), expected.display(db));
                    let message = format!("this refines `{found}`, but has to refine `{expected}`");
                    return Err(self.error(frame, ty.location, hir::Code::SortMismatch, message));
                }
                self.build(ty, frame)?
            }
        };
        Ok(PredicateArgument { parameters, body })
    }

    /// `p x`, applied to as many of the last operands as it still lacks.
    fn completed_predicate(
        &mut self,
        term: &'db hir::Term,
        operands: &[Term],
        frame: FrameId,
    ) -> Result<Conjunct> {
        let lacking = match self.applied_predicate(term, frame) {
            Some((predicate, given)) => {
                let lacking = predicate.sorts.len().saturating_sub(given);
                if given > predicate.sorts.len() || lacking > operands.len() {
                    let (name, needed) = (&predicate.variable.name, predicate.sorts.len());
                    let needed = needed.saturating_sub(operands.len());
                    return Err(self.wrong_arity(frame, term.location, name, needed, given));
                }
                lacking
            }
            None => operands.len(),
        };
        let holds = self.applied_term(
            term,
            &operands[operands.len() - lacking..],
            Some(&Sort::bool()),
            frame,
        )?;
        Ok(Conjunct { term: holds, origin: Some(term.location) })
    }
}

fn location_of(argument: &hir::PredicateArgument) -> Location {
    match argument {
        hir::PredicateArgument::Term(term) => term.location,
        hir::PredicateArgument::Lambda { location, .. } => *location,
        hir::PredicateArgument::Type { ty, .. } => ty.location,
    }
}
