//! Where the values come from that a function of the library returns, or gives to its arguments.
//!
//! By its type alone, `map` can give its argument nothing but the elements of a container, and
//! `Map.elems` can return nothing else. Those are smaller than the container.

use hir::{BuiltinType, Db, KnownClass, SourceFile};
use types::{Predicate, Substitution, Type, TypeKind, TypeVariable};

use super::installed::is_plain_container;
use super::size_change::Change;

/// A parameter, or a proper part of one.
pub(super) type Part = (usize, Change);

/// How a value relates to the parameters of the function that is being looked at.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    Unknown,
    Part(Part),
    /// A function in a field of this parameter. What it returns is a part too.
    Children(usize),
    /// A container that was built anew, with the origin of its elements for each type argument.
    Holds(Vec<Origin>),
}

impl Origin {
    pub(super) fn part(&self) -> Option<Part> {
        match self {
            Origin::Part(part) => Some(*part),
            _ => None,
        }
    }

    /// The origin of the elements at one of the type arguments of a container.
    pub(super) fn element(&self, argument: usize) -> Origin {
        match self {
            Origin::Part((parameter, _)) => Origin::Part((*parameter, Change::Smaller)),
            Origin::Holds(elements) => elements.get(argument).cloned().unwrap_or(Origin::Unknown),
            Origin::Unknown | Origin::Children(_) => Origin::Unknown,
        }
    }

    /// The origin of a value that may be either of the two.
    pub(super) fn either(self, other: Origin) -> Origin {
        match (self, other) {
            (one, other) if one == other => one,
            (Origin::Part(one), Origin::Part(other)) if one.0 == other.0 => {
                Origin::Part(one.min(other))
            }
            (Origin::Holds(one), Origin::Holds(other)) => Origin::Holds(
                one.into_iter().zip(other).map(|(one, other)| one.either(other)).collect(),
            ),
            (Origin::Holds(held), part @ Origin::Part(_))
            | (part @ Origin::Part(_), Origin::Holds(held)) => Origin::Holds(
                held.into_iter().map(|element| element.either(part.element(0))).collect(),
            ),
            _ => Origin::Unknown,
        }
    }
}

/// The arguments of one call.
pub(super) trait Arguments {
    /// The origin of the argument at this position, or of its result when it is `given` values.
    fn origin(&self, position: usize, given: &[Origin]) -> Origin;
}

/// A polymorphic function or constructor of the library, at the types of one call.
pub(super) struct Flow<'a> {
    db: &'a dyn Db,
    module: SourceFile,
    context: &'a [Predicate],
    instance: Substitution,
    pub(super) parameters: Vec<&'a Type>,
    pub(super) result: &'a Type,
}

impl<'a> Flow<'a> {
    pub(super) fn new(
        db: &'a dyn Db,
        module: SourceFile,
        scheme: &'a Type,
        types: &[Type],
    ) -> Option<Self> {
        let (variables, context, ty) = scheme.split_forall();
        let (parameters, result) = ty.split_function();
        (!types.is_empty() && variables.len() == types.len()).then(|| Flow {
            db,
            module,
            context,
            instance: Substitution::new(variables, types),
            parameters,
            result,
        })
    }

    /// The origin of a value that the callee makes at `ty`, which is part of its declared type.
    pub(super) fn made(&self, ty: &Type, arguments: &dyn Arguments) -> Origin {
        self.build(ty, &|variable| self.source(variable, arguments, &[]))
    }

    pub(super) fn build(&self, ty: &Type, source: &dyn Fn(&TypeVariable) -> Origin) -> Origin {
        if let Some(variable) = ty.as_variable() {
            return source(variable);
        }
        let Some((skipped, elements)) = self.container(ty) else { return Origin::Unknown };
        let elements = elements.into_iter().map(|element| self.build(element, source));
        Origin::Holds(std::iter::repeat_n(Origin::Unknown, skipped).chain(elements).collect())
    }

    /// The origin of all the values of the type variable that the callee can obtain.
    fn source(
        &self,
        variable: &TypeVariable,
        arguments: &dyn Arguments,
        pending: &[&TypeVariable],
    ) -> Origin {
        // Any dictionary but `Eq` may make a new value of the variable. Even `Ord` can, by a
        // written `max`.
        let can_make_one = |premise: &Predicate| {
            premise.types().any(|ty| mentions(ty, variable))
                && !matches!(premise, Predicate::Class(class, _) if KnownClass::Eq.is(self.db, *class))
        };
        if pending.contains(&variable)
            || self.context.iter().any(can_make_one)
            || !self.only_holds(self.result, variable)
        {
            return Origin::Unknown;
        }
        let (pending, mut found) = ([pending, &[variable]].concat(), Vec::new());
        for (position, parameter) in self.parameters.iter().enumerate() {
            let (taken, result) = parameter.split_function();
            if !taken.iter().all(|ty| self.only_holds(ty, variable)) {
                return Origin::Unknown;
            }
            if mentions(result, variable) {
                let given = taken
                    .iter()
                    .map(|ty| self.build(ty, &|other| self.source(other, arguments, &pending)));
                let origin = arguments.origin(position, &given.collect::<Vec<_>>());
                self.find(result, variable, origin, &mut found);
            }
        }
        found.into_iter().reduce(Origin::either).unwrap_or(Origin::Unknown)
    }

    /// Adds the origin of each place where the variable stands in a value of the type.
    fn find(&self, ty: &Type, variable: &TypeVariable, origin: Origin, found: &mut Vec<Origin>) {
        if ty.as_variable() == Some(variable) {
            found.push(origin);
        } else if mentions(ty, variable) {
            match self.container(ty).filter(|_| ty.spine().0.as_variable() != Some(variable)) {
                Some((skipped, elements)) => {
                    for (argument, element) in (skipped..).zip(elements) {
                        self.find(element, variable, origin.element(argument), found);
                    }
                }
                None => found.push(Origin::Unknown),
            }
        }
    }

    /// Whether a value of the type has no way to take in further values of the variable. The library
    /// applies a type variable to it only as a functor does, as in the result of `filterM`.
    fn only_holds(&self, ty: &Type, variable: &TypeVariable) -> bool {
        let inside = match ty.kind() {
            TypeKind::Variable(_) => return true,
            TypeKind::Apply(..) => Some(ty.spine().1),
            _ => self.container(ty).map(|(_, elements)| elements),
        };
        !mentions(ty, variable)
            || inside.is_some_and(|all| all.iter().all(|ty| self.only_holds(ty, variable)))
    }

    /// Whether the constraint is on the variable that `ty` applies, and no package's instance meets it.
    fn runs_project_code(&self, premise: &Predicate, ty: &Type) -> bool {
        let Some(holder) = ty.spine().0.as_variable() else { return false };
        let is_installed = || match premise.substitute(&self.instance) {
            Predicate::Class(class, types) => {
                types::find_instance(self.db, self.module, class, &types)
                    .is_some_and(|(instance, _)| instance.file(self.db).is_installed(self.db))
            }
            Predicate::Equal(..) | Predicate::Other(_) => false,
        };
        premise.types().any(|ty| mentions(ty, holder)) && !is_installed()
    }

    /// If the declared type is a container here: how many of its type arguments are hidden in a
    /// variable, as that of `Map k` is in `t a`, and the others.
    fn container<'t>(&self, ty: &'t Type) -> Option<(usize, Vec<&'t Type>)> {
        let (db, actual) = (self.db, ty.substitute(&self.instance));
        let elements = match ty.kind() {
            TypeKind::Data(_, arguments) => arguments.iter().collect(),
            TypeKind::Apply(..) => ty.spine().1,
            _ => return None,
        };
        let (id, arguments) = actual.as_data()?;
        // A `Foldable` of the library holds its elements, which an action or a function does not.
        let is_foldable = || {
            let (holder, _) = actual.split_application()?;
            let (instance, _) = types::find_visible_instance(
                db,
                self.module,
                KnownClass::Foldable.id(db),
                &[holder],
            )?;
            Some(types::instance_info(db, instance))
                .filter(|instance| instance.is_trusted && instance.context.is_empty())
        };
        let skipped = arguments.len().checked_sub(elements.len())?;
        // An instance that the project writes for an installed type is code that may not return.
        let is_installed_container = || {
            id.file(db).is_installed(db)
                && is_plain_container(db, id)
                && !self.context.iter().any(|premise| self.runs_project_code(premise, ty))
        };
        (matches!(id.builtin(db), Some(BuiltinType::Tuple(_)))
            || is_foldable().is_some()
            || is_installed_container())
        .then_some((skipped, elements))
    }
}

fn mentions(ty: &Type, variable: &TypeVariable) -> bool {
    ty.free_variables().contains(variable)
}
