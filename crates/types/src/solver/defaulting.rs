//! Picks types for ambiguous variables, such as the type of the literal in `show 1`.

use hir::{BuiltinType, ClassId, Db, KnownClass, KnownType, SourceFile};
use indexmap::IndexMap;

use super::Solver;
use super::variables::as_meta;
use crate::constraints::with_superclasses;
use crate::known::{known_type, string_type, unit_type};
use crate::lower::Lowering;
use crate::selection::{Ambiguity, select_among, select_instance};
use crate::ty::{Predicate, Type, TypeVariable};

impl Solver<'_> {
    /// Solves all that can be solved, defaulting the metas of `level` and deeper.
    pub(super) fn solve_with_defaults(&mut self, level: u32) {
        self.simplify(0);
        while !self.wanted.is_empty() {
            let progress = self.variables.progress();
            self.force(0, |_, predicate| matches!(predicate, Predicate::Equal(..)));
            if self.variables.progress() == progress {
                self.apply_defaults(level);
                self.simplify(0);
            }
            if self.variables.progress() == progress {
                self.force(0, |solver, predicate| {
                    solver
                        .variables
                        .metas_of(predicate.types())
                        .iter()
                        .all(|meta| solver.variables.level(meta) >= level)
                });
            }
            if self.variables.progress() == progress {
                break;
            }
        }
    }

    fn apply_defaults(&mut self, level: u32) {
        let mut classes: IndexMap<TypeVariable, Vec<ClassId>> = IndexMap::new();
        for index in 0..self.wanted.len() {
            let Predicate::Class(class, arguments) = self.wanted[index].predicate.clone() else {
                continue;
            };
            let [argument] = &arguments[..] else { continue };
            let argument = self.shallow(argument);
            let Some(meta) = as_meta(&argument).filter(|meta| self.variables.level(meta) >= level)
            else {
                continue;
            };
            let classes = classes.entry(meta.clone()).or_default();
            if !classes.contains(&class) {
                classes.push(class);
            }
        }
        for (meta, classes) in classes {
            let satisfies_all = |ty: &Type| {
                classes.iter().all(|&class| {
                    let arguments = std::slice::from_ref(ty);
                    // The library has all the instances of its classes at these types, and that
                    // `Integer` is not `Fractional` is no reason to start the compiler.
                    let found = match class.file(self.db).is_bundled(self.db) {
                        true => {
                            let visible = hir::instances_of(self.db, self.module, class);
                            select_among(self.db, visible, arguments, Ambiguity::Commit)
                        }
                        false => select_instance(
                            self.db,
                            self.module,
                            class,
                            arguments,
                            Ambiguity::Commit,
                        ),
                    };
                    found.is_some()
                })
            };
            if let Some(ty) =
                default_types(self.db, self.module, &classes).into_iter().find(satisfies_all)
            {
                self.variables.assign(&meta, ty);
            }
        }
    }
}

/// The types to try, in order, for an ambiguous variable that is in `classes`.
fn default_types(db: &dyn Db, module: SourceFile, classes: &[ClassId]) -> Vec<Type> {
    let context: Vec<_> =
        classes.iter().map(|&class| Predicate::Class(class, vec![unit_type(db)])).collect();
    let implied = with_superclasses(db, &context);
    let implies = |wanted: KnownClass| {
        implied.iter().any(
            |predicate| matches!(predicate, Predicate::Class(class, _) if wanted.is(db, *class)),
        )
    };
    let is_extended = hir::extensions(db, module).contains(hir::Extension::ExtendedDefaultRules);
    if !implies(KnownClass::Num) && !implies(KnownClass::IsString) && !is_extended {
        return Vec::new();
    }
    // A declaration replaces the whole list, with the types that `ExtendedDefaultRules` adds.
    if let Some(declared) = hir::default_types(db, module) {
        return Lowering::new(db).types(declared);
    }
    let extended = [unit_type(db), Type::data(BuiltinType::List.id(db), Vec::new())];
    let standard =
        [known_type(db, KnownType::Integer), known_type(db, KnownType::Double), string_type(db)];
    extended.into_iter().filter(|_| is_extended).chain(standard).collect()
}
