//! Follows the fields of a type, to find the variances at which other types occur in it.

use hir::{Db, KnownClass, SourceFile, TypeId};
use rustc_hash::FxHashSet;
use spec::Variance;
use types::{Predicate, Type, TypeKind, TypeVariable};

use super::installed::{Polarity, polarity};
use super::occurrence::takes_in;

/// Finds the module's types that a type's fields mention, and at which variances.
pub(super) struct Search<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    /// What is taken for a parameter of an installed type whose definition does not tell.
    unknown: Variance,
    reached: FxHashSet<(TypeId, Variance)>,
    /// Whether the fields of a type that is reached are followed too.
    is_followed: &'db dyn Fn(TypeId) -> bool,
    /// Whether the project's other modules may lead back, as they can to an instance of their family.
    follows_imports: bool,
    /// The quantified variables in scope that are no functors, and so may stand for a consumer.
    unmapped: Vec<TypeVariable>,
}

impl<'db> Search<'db> {
    pub(super) fn new(db: &'db dyn Db, module: SourceFile, unknown: Variance) -> Self {
        Search {
            db,
            module,
            unknown,
            reached: FxHashSet::default(),
            is_followed: &|_| true,
            follows_imports: false,
            unmapped: Vec::new(),
        }
    }

    pub(super) fn has_reached(&self, id: TypeId) -> bool {
        self.reached.iter().any(|(other, _)| *other == id)
    }

    pub(super) fn from_fields(
        db: &dyn Db,
        id: TypeId,
        module: SourceFile,
        unknown: Variance,
        is_followed: &dyn Fn(TypeId) -> bool,
    ) -> FxHashSet<(TypeId, Variance)> {
        let follows_imports =
            types::data_info(db, id).ty.as_data().is_some_and(|(head, _)| head != id);
        let mut search =
            Search { is_followed, follows_imports, ..Search::new(db, module, unknown) };
        search.fields(id, Variance::COVARIANT);
        search.reached
    }

    fn fields(&mut self, id: TypeId, variance: Variance) {
        let (db, module) = (self.db, self.module);
        let is_instance = |other: &TypeId| {
            types::data_info(db, *other).ty.as_data().is_some_and(|(family, _)| family == id)
        };
        let is_family = hir::type_declaration(db, id).definition == hir::TypeDefinition::DataFamily;
        let instances = if is_family { hir::import_cycle(db, module) } else { &[] };
        let instances = instances.iter().flat_map(|&file| hir::types(db, file));
        for data in instances.copied().filter(is_instance).chain([id]) {
            for &constructor in &types::data_info(db, data).constructors {
                let info = types::constructor_info(db, constructor);
                let existentials = unmapped_among(db, &info.existentials(), &info.context);
                let outer = std::mem::replace(&mut self.unmapped, existentials);
                info.fields.iter().for_each(|field| {
                    self.visit(&types::normalize(db, module, &field.ty), variance)
                });
                self.context(&info.context);
                self.unmapped = outer;
            }
        }
    }

    /// The types in an equality or an implicit parameter count as invariant. With `a ~ T`, `T`
    /// occurs wherever `a` does. An implicit parameter acts as a field in a constructor's context,
    /// and as an argument in a field such as `(?k :: K) => Int`.
    pub(super) fn context(&mut self, context: &[Predicate]) {
        for premise in context {
            if matches!(premise, Predicate::Equal(..))
                || types::may_be_implicit(self.db, std::slice::from_ref(premise))
            {
                premise.types().for_each(|ty| self.visit(ty, Variance::INVARIANT));
            }
        }
    }

    pub(super) fn visit(&mut self, ty: &Type, variance: Variance) {
        let (db, module) = (self.db, self.module);
        match ty.kind() {
            TypeKind::Function(parameter, result) => {
                self.visit(parameter, variance.then(Variance::CONTRAVARIANT));
                self.visit(result, variance);
            }
            TypeKind::Data(id, arguments) => {
                let declaration = hir::type_declaration(db, *id);
                let is_family = declaration.definition == hir::TypeDefinition::DataFamily;
                let is_imported = self.follows_imports && id.file(db).is_source(db);
                if (hir::import_cycle(db, module).contains(&id.file(db))
                    || is_family
                    || is_imported)
                    && self.reached.insert((*id, variance))
                    && (self.is_followed)(*id)
                {
                    self.fields(*id, variance);
                }
                // If the type is exactly the head of a data instance, its arguments only select
                // that instance. They are not stored, so they are no occurrences.
                let is_instance = |other: &TypeId| types::data_info(db, *other).ty == *ty;
                if is_family
                    && hir::types(db, module).iter().any(|other| other != id && is_instance(other))
                {
                    return;
                }
                let is_primitive = types::data_info(db, *id).constructors.is_empty() && !is_family;
                let is_rigid = arguments.iter().any(|argument| takes_in(db, module, argument));
                let pairs = arguments.iter().zip(spec::variances_of(db, module, *id));
                for (position, (argument, inner)) in pairs.enumerate() {
                    let inner = match () {
                        _ if is_rigid => Variance::INVARIANT,
                        _ if is_primitive => Variance::COVARIANT,
                        _ if *inner == Variance::INVARIANT && id.file(db).is_installed(db) => {
                            match polarity(db, module, *id, position) {
                                Polarity::Positive => Variance::COVARIANT,
                                Polarity::Unknown => self.unknown,
                                Polarity::Negative => *inner,
                            }
                        }
                        _ => *inner,
                    };
                    self.visit(argument, variance.then(inner));
                }
            }
            TypeKind::Family(_, arguments) => {
                arguments
                    .iter()
                    .for_each(|argument| self.visit(argument, variance.then(Variance::INVARIANT)));
            }
            TypeKind::Apply(..) => {
                let (head, arguments) = ty.spine();
                let is_unknown =
                    head.as_variable().is_some_and(|head| self.unmapped.contains(head))
                        || arguments.iter().any(|argument| takes_in(db, module, argument));
                let inner = if is_unknown { Variance::INVARIANT } else { Variance::COVARIANT };
                self.visit(head, variance);
                for argument in arguments {
                    self.visit(argument, variance.then(inner));
                }
            }
            kind => {
                let ((variables, context, _), outer) = (ty.split_forall(), self.unmapped.len());
                self.unmapped.extend(unmapped_among(db, variables, context));
                self.context(context);
                kind.for_each_child(|child| self.visit(child, variance));
                self.unmapped.truncate(outer);
            }
        }
    }
}

fn unmapped_among(
    db: &dyn Db,
    variables: &[TypeVariable],
    context: &[Predicate],
) -> Vec<TypeVariable> {
    let is_unmapped =
        |variable: &&TypeVariable| !spec::has_class(db, context, variable, KnownClass::Functor);
    variables.iter().filter(is_unmapped).cloned().collect()
}
