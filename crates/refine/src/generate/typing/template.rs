//! Templates: types whose refinements are unknowns, for the solver to infer.

use hir::{Db, SourceFile};
use logic::{Operator, Sort, Term, Variable};
use spec::{Conjunct, PredicateArgument, RefinementType, Shape, Variance, compared_at};
use types::Type;

use crate::generate::Generator;

/// Where in a type the unknowns go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    Everywhere,
    Holes,
    /// The value and its covariant parts: all that an abstract refinement can strengthen.
    Covariant,
    Top,
}

type Parameters = Vec<(Variable, Sort)>;

impl Generator<'_> {
    /// Fresh: the type with a new unknown (a liquid variable κ) at each place in the extent.
    pub(crate) fn template(&mut self, ty: &RefinementType, extent: Extent) -> RefinementType {
        self.template_over(ty, extent, &mut Vec::new())
    }

    /// A template that may also speak of the index.
    pub(crate) fn indexed_template(
        &mut self,
        ty: &RefinementType,
        index: (Variable, Sort),
    ) -> RefinementType {
        // An unknown's parameter must not be a declared variable, so use a fresh one, and
        // substitute the index for it afterwards.
        let parameter = self.builder.fresh_variable("");
        let template = self.template_over(
            ty,
            Extent::Everywhere,
            &mut vec![(parameter.clone(), index.1.clone())],
        );
        template.substitute_one(&parameter, &Term::variable(index.0, index.1))
    }

    /// Unknowns in the arguments of the type only.
    pub(super) fn template_of_arguments(&mut self, ty: &RefinementType) -> RefinementType {
        let mut shape = ty.shape().clone();
        if let Shape::Data { arguments, .. } = &mut shape {
            arguments
                .iter_mut()
                .for_each(|argument| *argument = self.template(argument, Extent::Everywhere));
        }
        ty.with_shape(shape)
    }

    /// `parameters` are the binders of the type around this part of it.
    fn template_over(
        &mut self,
        ty: &RefinementType,
        extent: Extent,
        parameters: &mut Parameters,
    ) -> RefinementType {
        if extent == Extent::Holes && !ty.has_holes() {
            return ty.clone();
        }
        let is_open = extent != Extent::Holes || ty.is_hole();
        let mut shape = ty.shape().clone();
        match &mut shape {
            Shape::Forall { .. } | Shape::Opaque(_) => return ty.clone(),
            _ if extent == Extent::Top => {}
            Shape::Function { .. } if extent == Extent::Covariant => {}
            Shape::Function { binder, parameter, result } => {
                *parameter = self.template_over(parameter, extent, parameters);
                let renamed = self.builder.fresh_variable(binder.name.clone());
                let argument = Term::variable(renamed.clone(), parameter.sort().clone());
                parameters.push((renamed.clone(), parameter.sort().clone()));
                *result = self.template_over(
                    &result.substitute_one(binder, &argument),
                    extent,
                    parameters,
                );
                parameters.pop();
                *binder = renamed;
                return ty.with_shape(shape);
            }
            Shape::Variable { .. } if extent == Extent::Covariant => {}
            Shape::Variable { arguments, .. } => {
                arguments.iter_mut().for_each(|argument| {
                    *argument = self.template_over(argument, extent, parameters)
                });
            }
            Shape::Data { constructor, arguments, predicates } => {
                let is_saturated =
                    arguments.len() == types::data_info(self.db, *constructor).parameters.len();
                let is_list = constructor.builtin(self.db) == Some(hir::BuiltinType::List);
                let is_wanted = extent != Extent::Covariant && (self.topics.order || !is_list);
                if is_open && is_saturated && predicates.is_empty() && is_wanted {
                    let depth = if is_list || uses_formulas(self.db, self.module, *constructor) {
                        Extent::Top
                    } else {
                        Extent::Covariant
                    };
                    let all = predicate_types(self.db, self.module, ty);
                    *predicates = all
                        .iter()
                        .map(|types| self.predicate_over(types, depth, parameters))
                        .collect();
                }
                for (position, argument) in arguments.iter_mut().enumerate() {
                    let variance = || compared_at(self.db, self.module, *constructor, position);
                    let is_equated = || {
                        let mut constructors =
                            types::data_info(self.db, *constructor).constructors.iter();
                        constructors.any(|id| spec::equates_argument(self.db, *id, position))
                            && !argument.erase().free_variables().is_empty()
                    };
                    if (extent != Extent::Covariant || variance() == Variance::COVARIANT)
                        && !is_equated()
                    {
                        *argument = self.template_over(argument, extent, parameters);
                    }
                }
                if !is_saturated {
                    return ty.with_shape(shape);
                }
            }
        }
        let ty = ty.with_shape(shape);
        if is_open { self.with_unknown(&ty, parameters) } else { ty }
    }

    fn with_unknown(&mut self, ty: &RefinementType, parameters: &Parameters) -> RefinementType {
        let value = (self.builder.fresh_variable("v"), ty.sort().clone());
        let id = self.builder.infer(parameters.iter().cloned().chain([value]).collect());
        let operands = parameters
            .iter()
            .map(|(parameter, sort)| Term::variable(parameter.clone(), sort.clone()));
        let operands = operands.chain([ty.value_term()]).collect();
        ty.strengthen([Conjunct::implicit(Term::apply(
            Operator::Unknown(id),
            operands,
            Sort::bool(),
        ))])
    }

    /// An unknown argument for an abstract refinement over these types.
    pub(super) fn predicate_template(
        &mut self,
        types: &[RefinementType],
        extent: Extent,
    ) -> PredicateArgument {
        self.predicate_over(types, extent, &mut Vec::new())
    }

    fn predicate_over(
        &mut self,
        types: &[RefinementType],
        extent: Extent,
        outer: &mut Parameters,
    ) -> PredicateArgument {
        let mut argument = self.trivial_predicate(types);
        outer.extend(argument.parameters.iter().cloned());
        argument.body = self.template_over(&argument.body, extent, outer);
        outer.truncate(outer.len() - argument.parameters.len());
        argument
    }

    fn trivial_predicate(&mut self, types: &[RefinementType]) -> PredicateArgument {
        let Some((last, leading)) = types.split_last() else {
            let body = RefinementType::trivial(self.db, &Type::error());
            return PredicateArgument { parameters: Vec::new(), body };
        };
        let parameters =
            leading.iter().map(|ty| (self.builder.fresh_variable(""), ty.sort().clone()));
        PredicateArgument { parameters: parameters.collect(), body: last.unrefined_shape() }
    }

    /// The arguments for the abstract refinements of a data type, trivial ones included.
    pub(super) fn predicates_of(&mut self, ty: &RefinementType) -> Vec<PredicateArgument> {
        match ty.shape() {
            Shape::Data { predicates, .. } if !predicates.is_empty() => predicates.clone(),
            _ => predicate_types(self.db, self.module, ty)
                .iter()
                .map(|types| self.trivial_predicate(types))
                .collect(),
        }
    }
}

/// Whether a constructor of the type uses one of its abstract refinements as a formula.
fn uses_formulas(db: &dyn Db, module: SourceFile, id: hir::TypeId) -> bool {
    types::data_info(db, id).constructors.iter().any(|&constructor| {
        let ty = &spec::constructor_type(db, module, constructor).ty;
        matches!(ty.shape(), Shape::Forall { predicates, .. }
            if predicates.iter().any(|predicate| ty.uses_as_formula(&predicate.variable)))
    })
}

/// For each abstract refinement of a data type, the types that it relates.
pub(super) fn predicate_types(
    db: &dyn Db,
    module: SourceFile,
    ty: &RefinementType,
) -> Vec<Vec<RefinementType>> {
    let Shape::Data { constructor, arguments, .. } = ty.shape() else { return Vec::new() };
    let variables = &types::data_info(db, *constructor).parameters;
    let at_arguments = |ty| RefinementType::trivial(db, ty).instantiate(db, variables, arguments);
    let predicates = spec::predicate_parameters(db, module, *constructor).iter();
    predicates.map(|predicate| predicate.types.iter().map(at_arguments).collect()).collect()
}
