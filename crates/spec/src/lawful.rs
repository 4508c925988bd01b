//! Which instances obey the laws that the library states for its classes.

use hir::{ClassId, Db, KnownClass, KnownType, KnownValue, SourceFile};
use limits::effort;
use types::{InstanceOrigin, Predicate, Type, TypeKind};

use crate::sorts::sort_of;

/// Whether `class` at `arguments` rests only on type variables and on instances that are the
/// library's, derived, or written as they would be derived.
pub fn is_lawful(db: &dyn Db, module: SourceFile, class: ClassId, arguments: &[Type]) -> bool {
    Search { db, module, entered: Vec::new() }.is_lawful(class, arguments, 0)
}

/// Whether `first >> second` is `first >>= \_ -> second` in the monad, so that `second` is evaluated
/// only once `first` has yielded a value. A variable is taken to stand for such a monad.
pub fn sequences_by_bind(db: &dyn Db, module: SourceFile, monad: &Type) -> bool {
    let mut monad = monad.clone();
    for _ in 0..effort::LAWFUL_DEPTH {
        let found = types::find_instance(db, module, KnownClass::Monad.id(db), &[monad.clone()]);
        let Some((id, arguments)) = found else { return has_variable_head(&monad) };
        let instance = types::instance_info(db, id);
        match (&instance.origin, monad.as_data().and_then(|(id, _)| KnownType::of(db, id))) {
            // `ReaderT` defines `>>` by the inner monad's `*>`, and `Seq` is strict in both operands.
            (_, Some(KnownType::ReaderT | KnownType::Seq)) => {
                return is_library_monad(db, module, &monad);
            }
            (InstanceOrigin::Via(via), _) => monad = via.substitute(&arguments),
            _ => {
                return instance.is_trusted
                    || instance.definition_of(KnownValue::Then.id(db)).is_none();
            }
        }
    }
    false
}

/// Whether the monad and those beneath it are the library's, where a failure skips what follows.
pub fn is_library_monad(db: &dyn Db, module: SourceFile, monad: &Type) -> bool {
    let class = KnownClass::Monad.id(db);
    let Some((id, arguments)) =
        types::find_instance(db, module, class, std::slice::from_ref(monad))
    else {
        return false;
    };
    let instance = types::instance_info(db, id);
    // A written instance may overlap one of those that the monad builds on.
    let is_of_library = |class: KnownClass| {
        types::find_visible_instance(db, module, class.id(db), std::slice::from_ref(monad))
            .is_some_and(|(instance, _)| instance.file(db).is_trusted(db))
    };
    instance.is_trusted
        && [KnownClass::Functor, KnownClass::Applicative].into_iter().all(is_of_library)
        && !monad.as_data().is_some_and(|(id, _)| KnownType::Seq.is(db, id))
        && instance.context.iter().all(|premise| match premise.substitute(&arguments) {
            Predicate::Class(inner, types) if inner == class => {
                is_library_monad(db, module, &types[0])
            }
            _ => true,
        })
}

/// Whether the class is the known one, or has it among its superclasses.
pub fn extends(db: &dyn Db, class: ClassId, known: KnownClass) -> bool {
    let (mut seen, mut pending) = (Vec::new(), vec![class]);
    while let Some(class) = pending.pop() {
        if known.is(db, class) {
            return true;
        }
        if !seen.contains(&class) {
            seen.push(class);
            let superclasses = &types::class_info(db, class).superclasses;
            pending.extend(superclasses.iter().filter_map(|superclass| match superclass {
                Predicate::Class(class, _) => Some(*class),
                Predicate::Equal(..) | Predicate::Other(_) => None,
            }));
        }
    }
    false
}

struct Search<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    /// The derived instances whose fields are, or are being, looked at.
    entered: Vec<(ClassId, Type)>,
}

impl Search<'_> {
    fn is_lawful(&mut self, class: ClassId, arguments: &[Type], depth: usize) -> bool {
        let db = self.db;
        if arguments.iter().all(has_variable_head) {
            return true;
        }
        let is_number = |ty: &Type| sort_of(db, ty).is_number();
        if depth > effort::LAWFUL_DEPTH
            || arguments.iter().any(|ty| crate::float_format(db, self.module, ty).is_some())
            || (extends(db, class, KnownClass::Num) && !arguments.iter().all(is_number))
        {
            return false;
        }
        let Some((id, substitution)) = types::find_instance(db, self.module, class, arguments)
        else {
            return false;
        };
        let instance = types::instance_info(db, id);
        let is_lawful_itself = match &instance.origin {
            _ if instance.is_trusted => true,
            // The default of `compare` asks `==`.
            InstanceOrigin::Written if crate::is_as_derived(db, id) => {
                let equality = KnownClass::Eq.id(db);
                self.has_lawful_fields(class, &instance.head, depth)
                    && (class == equality || self.is_lawful(equality, arguments, depth + 1))
            }
            InstanceOrigin::Written | InstanceOrigin::AnyClass => false,
            InstanceOrigin::Via(ty) => {
                self.is_lawful(class, &[ty.substitute(&substitution)], depth + 1)
            }
            InstanceOrigin::Stock => self.has_lawful_fields(class, &instance.head, depth),
        };
        let context = instance.context.iter().map(|premise| premise.substitute(&substitution));
        let mut premises: Vec<_> =
            context.flat_map(|premise| types::conjuncts(db, &premise)).collect();
        // The fields were looked at with their type variables taken as lawful. Their comparisons come
        // from the context, also by a superclass, or by an equality that names the type.
        let compares_fields = !instance.is_trusted
            && matches!(instance.origin, InstanceOrigin::Stock | InstanceOrigin::Written)
            && extends(db, class, KnownClass::Eq);
        if compares_fields {
            premises = types::with_superclasses(db, &premises);
        }
        is_lawful_itself
            && premises.into_iter().all(|premise| match premise {
                Predicate::Class(class, arguments) => self.is_lawful(class, &arguments, depth + 1),
                Predicate::Equal(..) => !compares_fields,
                Predicate::Other(ty) => has_variable_head(&ty),
            })
    }

    /// Derived comparisons compare fields with the fields' own instances.
    fn has_lawful_fields(&mut self, class: ClassId, head: &[Type], depth: usize) -> bool {
        let db = self.db;
        let Some((ty, (data, _))) = head.first().and_then(|ty| Some((ty, ty.as_data()?))) else {
            return false;
        };
        if !extends(db, class, KnownClass::Eq) || self.entered.contains(&(class, ty.clone())) {
            return true;
        }
        self.entered.push((class, ty.clone()));
        let constructors = types::data_info(db, data).constructors.iter();
        let mut fields =
            constructors.flat_map(|&id| types::constructor_info(db, id).field_types(ty));
        fields.all(|field| self.is_lawful(class, &[field], depth))
    }
}

fn has_variable_head(ty: &Type) -> bool {
    match ty.kind() {
        TypeKind::Variable(_) => true,
        TypeKind::Apply(head, _) => has_variable_head(head),
        _ => false,
    }
}
