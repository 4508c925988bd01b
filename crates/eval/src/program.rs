//! The module under test, and the questions about it that need no state.

use hir::{
    ClassId, ConstructorId, Db, Definition, KnownClass, KnownType, Name, SourceFile, TypeId,
    ValueId,
};
use logic::Sort;
use types::{Substitution, Type};

use crate::form::is_array;

#[derive(Clone, Copy)]
pub(crate) struct Program<'db> {
    pub(crate) db: &'db dyn Db,
    pub(crate) module: SourceFile,
    pub(crate) has_machine_numbers: bool,
}

impl<'db> Program<'db> {
    pub(crate) fn new(db: &'db dyn Db, module: SourceFile) -> Program<'db> {
        Program { db, module, has_machine_numbers: spec::has_machine_numbers(db, module) }
    }

    /// Whether `compare` at this type goes by structure, as the logic's order does.
    pub(crate) fn has_plain_order(&self, ty: &Type) -> bool {
        let db = self.db;
        // These are the library's types whose order is not that of their representation.
        let is_odd =
            |id: TypeId| matches!(KnownType::of(db, id), Some(KnownType::Ratio | KnownType::Down));
        !self.reaches(ty, &is_odd)
            && spec::is_lawful(db, self.module, KnownClass::Ord.id(db), std::slice::from_ref(ty))
    }

    /// Whether a value of the type may hold one of a data type that is `wanted`.
    pub(crate) fn reaches(&self, ty: &Type, wanted: &dyn Fn(TypeId) -> bool) -> bool {
        let (mut pending, mut seen) = (vec![ty], Vec::new());
        while let Some(ty) = pending.pop() {
            ty.kind().for_each_child(|child| pending.push(child));
            let Some((id, _)) = ty.as_data().filter(|(id, _)| !seen.contains(id)) else { continue };
            if wanted(id) {
                return true;
            }
            seen.push(id);
            for &constructor in &types::data_info(self.db, id).constructors {
                let fields = &types::constructor_info(self.db, constructor).fields;
                pending.extend(fields.iter().map(|field| &field.ty));
            }
        }
        false
    }

    /// The library may use instances from modules that the program does not import.
    pub(crate) fn instance(
        &self,
        class: ClassId,
        head: &[Type],
    ) -> Option<(hir::InstanceId, Substitution)> {
        let db = self.db;
        if head.iter().any(|ty| ty.spine().0.as_variable().is_some()) {
            return None;
        }
        let homes = head.iter().filter_map(|ty| Some(ty.as_data()?.0.file(db)));
        let prelude = db.library_file("Prelude");
        let mut modules = [self.module, class.file(db)].into_iter().chain(homes).chain(prelude);
        modules.find_map(|module| types::find_instance(db, module, class, head))
    }

    /// Where the constructor comes in its declaration.
    pub(crate) fn position(&self, id: ConstructorId) -> usize {
        let siblings = &types::data_info(self.db, id.parent(self.db)).constructors;
        siblings.iter().position(|sibling| *sibling == id).unwrap_or_default()
    }

    /// A type of this sort. Types of one sort have the same representation, but for `Ratio`.
    pub(crate) fn type_of(&self, sort: &Sort) -> Option<Type> {
        spec::type_of_sort(self.db, self.module, sort).filter(|_| !sort.has_variables())
    }

    /// The library's function that opens a monad transformer, such as `runExceptT`.
    pub(crate) fn runner(&self, id: ConstructorId) -> Option<ValueId> {
        let (db, home) = (self.db, id.parent(self.db).file(self.db));
        let name = format!("run{}", id.name(db));
        home.is_built_in(db).then(|| hir::bundled_value(db, hir::module_name(db, home), &name))?
    }

    /// Whether an input may use the constructor. It must be in scope, since a hidden one may guard
    /// an unwritten invariant. It must have no context, since the instance may not exist.
    pub(crate) fn can_name(&self, id: ConstructorId) -> bool {
        let name = || hir::name_in_scope(self.db, self.module, &hir::Definition::Constructor(id));
        types::constructor_info(self.db, id).context.is_empty()
            && (is_array(self.db, id) || name().is_some())
    }

    /// As the module would write it, or else bare.
    pub(crate) fn name(&self, definition: Definition) -> Name {
        let in_scope = hir::name_in_scope(self.db, self.module, &definition);
        in_scope.unwrap_or_else(|| definition.name(self.db))
    }
}
