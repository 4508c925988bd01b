//! Builds the refinement type that an aligned annotation writes.

use hir::{
    AliasParameter, AnnotationId, BinderId, BuiltinType, Location, Name, Premise, RefinedType,
    RefinedTypeKind, TypeHead,
};
use logic::{Term, Variable};
use types::{Type, TypeKind};

use super::written::{Expansion, Head};
use super::{Binding, Elaborator, FrameId, ROOT};
use crate::constraints::has_family_over;
use crate::failure::{Failure, Result};
use crate::refinement::{AliasArgument, Bound, Conjunct, PredicateArgument, RefinementType, Shape};
use crate::sorts::{sort_of, variables_of};

impl<'db> Elaborator<'db> {
    pub(crate) fn build(&mut self, ty: &'db RefinedType, frame: FrameId) -> Result<RefinementType> {
        self.visit(|this| this.build_unguarded(ty, frame))
    }

    fn build_unguarded(&mut self, ty: &'db RefinedType, frame: FrameId) -> Result<RefinementType> {
        let db = self.db;
        match &ty.kind {
            RefinedTypeKind::Missing => Err(Failure::Inherited),
            RefinedTypeKind::Hole => self.hole(ty.location, frame),
            RefinedTypeKind::Apply { head, predicates, arguments } => {
                let base = self.application(head, arguments, ty.location, frame)?;
                self.with_predicates(base, predicates, false, frame)
            }
            RefinedTypeKind::Alias { alias, predicates, arguments } => {
                let base = self.alias(*alias, arguments, ty.location, frame)?;
                self.with_predicates(base, predicates, false, frame)
            }
            RefinedTypeKind::Value(_) => {
                Ok(RefinementType::trivial(db, &self.haskell_type(ty, frame)?))
            }
            RefinedTypeKind::DependentTuple(parts) => self.dependent_tuple(parts, frame),
            RefinedTypeKind::Function { binder, parameter, result } => {
                let (binder, parameter) = self.parameter(*binder, parameter, frame)?;
                Ok(RefinementType::function(binder, parameter, self.build(result, frame)?))
            }
            RefinedTypeKind::Refined { binder, base, predicate } => {
                let sort = sort_of(db, &self.haskell_type(base, frame)?);
                let (value, _) = self.bind(frame, *binder, &sort);
                let base = self.build(base, frame)?.with_value(&value);
                let is_hole = predicate.kind == hir::TermKind::Hole;
                Ok(refine_body(&base, self.conjuncts(predicate, frame)?).with_hole(is_hole))
            }
            RefinedTypeKind::Abstract { base, predicates } => {
                let base = self.build(base, frame)?;
                self.with_predicates(base, predicates, true, frame)
            }
            RefinedTypeKind::Forall { variables, predicates, body } => {
                self.quantifying(variables, ty.location, frame, |this| {
                    let predicates = this.declare_predicates(predicates, frame)?;
                    Ok(this.build(body, frame)?.under(predicates, Vec::new()))
                })
            }
            RefinedTypeKind::Qualified { context, body } => {
                let bounds = self.bounds(context, frame)?;
                Ok(self.build(body, frame)?.under(Vec::new(), bounds))
            }
        }
    }

    fn all(&mut self, types: &'db [RefinedType], frame: FrameId) -> Result<Vec<RefinementType>> {
        types.iter().map(|ty| self.build(ty, frame)).collect()
    }

    fn hole(&mut self, location: Location, frame: FrameId) -> Result<RefinementType> {
        let variable = self.variables.hole(frame, location);
        let message = || "nothing tells which type this stands for; write it out".to_owned();
        let ty = self
            .alignment
            .get(&variable)
            .ok_or_else(|| self.malformed(frame, location, message()))?;
        Ok(RefinementType::hole(self.db, ty))
    }

    fn application(
        &mut self,
        head: &TypeHead,
        arguments: &'db [RefinedType],
        location: Location,
        frame: FrameId,
    ) -> Result<RefinementType> {
        let db = self.db;
        let arguments = self.as_arguments(|this| this.all(arguments, frame))?;
        let id = match self.head(head, location, frame)? {
            Head::Constructor(id) => id,
            Head::Other(head) => {
                return Ok(
                    RefinementType::trivial(db, &self.resolve(&head)).applied_to(db, &arguments)
                );
            }
            Head::Argument(argument, caller) => {
                let built = self.build(argument, caller)?;
                let current = &mut self.frames[frame.0];
                if let Some((name, _)) =
                    current.type_arguments.iter().find(|(_, given)| std::ptr::eq(*given, argument))
                {
                    current.built.entry(name).or_insert_with(|| built.clone());
                }
                return Ok(built.applied_to(db, &arguments));
            }
        };
        // A synonym may move or repeat its arguments. So it is expanded at placeholders, which the
        // refined arguments then replace.
        let places: Vec<_> =
            arguments.iter().map(|_| self.variables.fresh(&Name::new_static("_"))).collect();
        let place_types: Vec<_> = places.iter().cloned().map(Type::variable).collect();
        let general = self.apply_constructor(id, place_types.clone(), location, frame)?;
        if general.as_data() == Some((id, &place_types)) {
            return Ok(RefinementType::data(db, id, arguments, Vec::new()));
        }
        let ty = RefinementType::trivial(db, &general).instantiate(db, &places, &arguments);
        let erased = ty.erase();
        let normal = types::normalize(db, self.module(), &erased);
        let is_reduced = normal != erased;
        let hides = |place| has_family_over(&general, place);
        if places
            .iter()
            .zip(&arguments)
            .any(|(place, argument)| !argument.is_trivial() && (is_reduced || hides(place)))
        {
            let message = "a refinement inside a type family is not supported".to_owned();
            return Err(self.unsupported(frame, location, message));
        }
        Ok(match general.kind() {
            _ if is_reduced => RefinementType::trivial(db, &normal),
            TypeKind::Family(..) => ty,
            _ => ty.with_alias(
                id.name(db).clone(),
                arguments.into_iter().map(AliasArgument::Type).collect(),
            ),
        })
    }

    fn alias(
        &mut self,
        alias: AnnotationId,
        arguments: &'db [RefinedType],
        location: Location,
        frame: FrameId,
    ) -> Result<RefinementType> {
        let expansion = self.expand(alias, arguments, location, frame)?;
        let body = self.build(expansion.body, expansion.frame)?;
        if !expansion.extra.is_empty() {
            return Ok(body.applied_to(self.db, &self.all(expansion.extra, frame)?));
        }
        let shown = if frame == ROOT { self.shown_arguments(&expansion, arguments) } else { None };
        Ok(shown.map_or(body.clone(), |shown| body.with_alias(alias.name(self.db).clone(), shown)))
    }

    /// The arguments of an alias, for printing. `None` if one of them cannot be built on its own.
    fn shown_arguments(
        &mut self,
        expansion: &Expansion<'db>,
        arguments: &'db [RefinedType],
    ) -> Option<Vec<AliasArgument>> {
        let shown = expansion.parameters.iter().zip(arguments).map(|pair| match pair {
            (AliasParameter::Type(name), _) => {
                self.frames[expansion.frame.0].built.get(name).cloned().map(AliasArgument::Type)
            }
            (_, RefinedType { kind: RefinedTypeKind::Value(term), .. }) => {
                self.term(term, None, ROOT).ok().map(AliasArgument::Value)
            }
            _ => None,
        });
        shown.collect()
    }

    /// Builds the type of a parameter or field, and brings its binder into scope.
    pub(crate) fn parameter(
        &mut self,
        binder: Option<BinderId>,
        ty: &'db RefinedType,
        frame: FrameId,
    ) -> Result<(Variable, RefinementType)> {
        // A field may name itself in an abstract refinement, as in `(v :: Int<p v>)`.
        let is_abstract_field = self.id.keyword(self.db) == hir::Keyword::Data
            && matches!(&ty.kind, RefinedTypeKind::Apply { predicates, arguments, .. } if !predicates.is_empty() && arguments.is_empty());
        let sees_itself = is_abstract_field || hir::options(self.db, self.module()).bound_scope;
        let built = match binder.filter(|_| sees_itself) {
            Some(binder) if !matches!(ty.kind, RefinedTypeKind::Refined { .. }) => {
                let sort = sort_of(self.db, &self.haskell_type(ty, frame)?);
                let (value, _) = self.bind(frame, binder, &sort);
                self.build(ty, frame)?.with_value(&value)
            }
            _ => self.build(ty, frame)?,
        };
        let (value, quantified) = match &ty.kind {
            RefinedTypeKind::Refined { binder, .. } => (Some(*binder), Vec::new()),
            RefinedTypeKind::Forall { variables, .. } => {
                let sorts = self.quantifying(variables, ty.location, frame, |this| {
                    let written = variables
                        .iter()
                        .map(|name| Type::variable(this.variables.named(frame, name)));
                    written.map(|ty| sort_of(this.db, &this.resolve(&ty))).collect::<Vec<_>>()
                });
                (None, variables_of(&sorts))
            }
            _ => (None, Vec::new()),
        };
        let name = binder.or(value).map(|binder| self.binder_name(frame, binder).clone());
        let variable = self.fresh_variable(name.unwrap_or_default());
        let term = Term::variable(variable.clone(), built.sort().clone());
        for binder in [binder, value].into_iter().flatten() {
            let (term, quantified) = (term.clone(), quantified.clone());
            self.bindings.insert((frame, binder), Binding::Value { term, quantified });
        }
        Ok((variable, built))
    }

    /// A component that speaks of earlier ones becomes the tuple's predicate for it.
    fn dependent_tuple(
        &mut self,
        parts: &'db [(Option<BinderId>, RefinedType)],
        frame: FrameId,
    ) -> Result<RefinementType> {
        let db = self.db;
        let (mut earlier, mut arguments, mut predicates) = (Vec::new(), Vec::new(), Vec::new());
        for (binder, part) in parts {
            let (variable, built) = self.parameter(*binder, part, frame)?;
            let plain = RefinementType::trivial(db, &built.erase());
            let sort = built.sort().clone();
            let is_dependent = earlier.iter().any(|(variable, _)| built.mentions(variable));
            let (argument, body) = if is_dependent { (plain, built) } else { (built, plain) };
            arguments.push(argument);
            if !earlier.is_empty() {
                predicates.push(PredicateArgument { parameters: earlier.clone(), body });
            }
            earlier.push((variable, sort));
        }
        if predicates.iter().all(|predicate| predicate.body.is_trivial()) {
            predicates.clear();
        }
        Ok(RefinementType::data(db, BuiltinType::Tuple(parts.len()).id(db), arguments, predicates))
    }

    /// Class constraints come from the Haskell type, so only the bounds of a context count.
    pub(crate) fn bounds(&mut self, context: &'db [Premise], frame: FrameId) -> Result<Vec<Bound>> {
        let bounds = context.iter().filter_map(|premise| match premise {
            Premise::Class(_) => None,
            Premise::Bound { location, .. } => {
                let message = "a named bound is not supported; write it as `{x :: a |- s <: t}`";
                Some(Err(self.unsupported(frame, *location, message.into())))
            }
            Premise::Subtyping { location, environment, subtype, supertype } => {
                Some(self.bound(environment, [subtype, supertype], *location, frame))
            }
        });
        bounds.collect()
    }

    fn bound(
        &mut self,
        environment: &'db [(BinderId, RefinedType)],
        [left, right]: [&'db RefinedType; 2],
        location: Location,
        frame: FrameId,
    ) -> Result<Bound> {
        let context =
            environment.iter().map(|(binder, ty)| self.parameter(Some(*binder), ty, frame));
        let context = context.collect::<Result<_>>()?;
        let (left_type, right_type) =
            (self.haskell_type(left, frame)?, self.haskell_type(right, frame)?);
        let has_holes = |ty: &Type| ty.free_variables().iter().any(super::written::is_hole);
        let is_aligned = match has_holes(&right_type) {
            true => self.align_part(right, &left_type, frame)?,
            false => self.align_part(left, &right_type, frame)?,
        };
        if !is_aligned {
            let (left, right) = (left_type.display(self.db), right_type.display(self.db));
            let message = format!("this bound compares different types, `{left}` and `{right}`");
            return Err(self.malformed(frame, location, message));
        }
        let (left, right) = (self.build(left, frame)?, self.build(right, frame)?);
        Ok(Bound { context, left, right, origin: Some(location) })
    }
}

/// A quantifier has no refinement of its own, so that of `{v : forall a. T | p}` goes to `T`.
fn refine_body(ty: &RefinementType, conjuncts: Vec<Conjunct>) -> RefinementType {
    let mut shape = ty.shape().clone();
    let Shape::Forall { body, .. } = &mut shape else { return ty.strengthen(conjuncts) };
    *body = refine_body(&body.with_value(ty.value()), conjuncts);
    ty.with_shape(shape)
}
