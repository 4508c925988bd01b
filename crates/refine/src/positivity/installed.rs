//! Why an installed type is invariant. `TVar` is so for its mutable cell, which only an action can
//! read, and `Endo` for an arrow.

use hir::{Db, SourceFile, TypeDefinition, TypeId};
use indexmap::IndexSet;
use types::{Predicate, Type, TypeKind, TypeVariable};

use super::occurrence::takes_in;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Polarity {
    Positive,
    /// It stands in a field that cannot be read, under a family, or in an equation.
    Unknown,
    Negative,
}

/// Whether the definition puts this parameter to the left of an arrow.
#[salsa::tracked(returns(copy))]
pub(super) fn polarity(db: &dyn Db, module: SourceFile, id: TypeId, position: usize) -> Polarity {
    let mut search = Search { db, module, reached: IndexSet::from([(id, position)]) };
    let (mut found, mut next) = (Polarity::Positive, 0);
    while let Some(&(id, position)) = search.reached.get_index(next) {
        next += 1;
        found = found.max(search.definition(id, position));
    }
    found
}

struct Search<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    /// The parameters that the first is passed on to.
    reached: IndexSet<(TypeId, usize)>,
}

impl Search<'_> {
    fn definition(&mut self, id: TypeId, position: usize) -> Polarity {
        let db = self.db;
        if hir::type_declaration(db, id).definition == TypeDefinition::DataFamily {
            return Polarity::Unknown;
        }
        let mut found = Polarity::Positive;
        for &constructor in &types::data_info(db, id).constructors {
            let info = types::constructor_info(db, constructor);
            let arguments = info.result.as_data().map_or(&[][..], |(_, arguments)| arguments);
            let Some(parameter) = arguments.get(position).and_then(Type::as_variable) else {
                found = found.max(Polarity::Unknown);
                continue;
            };
            let stated = arguments.iter().chain(info.context.iter().flat_map(Predicate::types));
            let is_equated = stated.filter(|ty| holds(ty, parameter)).count() > 1;
            if is_equated || info.ty.contains_error() {
                found = found.max(Polarity::Unknown);
            }
            for field in &info.fields {
                found = found.max(self.visit(&field.ty, parameter, arguments));
            }
        }
        found
    }

    /// The polarity of `sought` in `ty`. An applied variable is unknown, unless it is one of
    /// `parameters`: its argument is then checked where the type is used.
    fn visit(&mut self, ty: &Type, sought: &TypeVariable, parameters: &[Type]) -> Polarity {
        let (db, module) = (self.db, self.module);
        if !holds(ty, sought) {
            return Polarity::Positive;
        }
        let mut found = match ty.kind() {
            TypeKind::Function(parameter, _) if holds(parameter, sought) => Polarity::Negative,
            TypeKind::Data(_, arguments)
                if arguments.iter().any(|argument| takes_in(db, module, argument)) =>
            {
                Polarity::Negative
            }
            TypeKind::Data(id, arguments) => {
                let variances = spec::variances_of(db, module, *id);
                for (position, (argument, variance)) in arguments.iter().zip(variances).enumerate()
                {
                    if variance.negative && holds(argument, sought) {
                        self.reached.insert((*id, position));
                    }
                }
                Polarity::Positive
            }
            TypeKind::Apply(..)
                if !parameters
                    .iter()
                    .any(|given| given.as_variable() == ty.spine().0.as_variable()) =>
            {
                Polarity::Unknown
            }
            TypeKind::Family(..) => Polarity::Unknown,
            TypeKind::Forall(_, context, _)
                if context.iter().flat_map(Predicate::types).any(|ty| holds(ty, sought)) =>
            {
                Polarity::Unknown
            }
            _ => Polarity::Positive,
        };
        ty.kind().for_each_child(|child| found = found.max(self.visit(child, sought, parameters)));
        found
    }
}

fn holds(ty: &Type, variable: &TypeVariable) -> bool {
    ty.free_variables().contains(variable)
}
