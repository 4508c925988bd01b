//! Checks of declarations that need no solver: positivity, and instances that lack methods.

use hir::{Code, Db, InstanceId, Item, Problem, ProblemKind, SourceFile, TypeId};
use rustc_hash::FxHashSet;
use types::{InstanceOrigin, Type, TypeKind};

use crate::termination::circular_defaults;
use crate::variance::{Variance, variances};

#[salsa::tracked(returns(deref))]
pub fn problems(db: &dyn Db, module: SourceFile) -> Vec<Problem> {
    let options = hir::options(db, module);
    let mut problems = Vec::new();
    if options.positivity && !options.compile_spec {
        problems.extend(hir::types(db, module).iter().filter_map(|&id| positivity(db, id).clone()));
    }
    if (options.totality || options.total_haskell) && !options.compile_spec {
        let incomplete = |&id| missing_methods(db, id).or_else(|| circular_defaults(db, id));
        problems.extend(hir::instances(db, module).iter().filter_map(incomplete));
    }
    problems
}

#[salsa::tracked]
fn positivity(db: &dyn Db, id: TypeId) -> Option<Problem> {
    let mut search = Search { db, module: id.file(db), reached: FxHashSet::default() };
    search.fields(id, Variance::COVARIANT);
    search.reached.iter().any(|(other, variance)| *other == id && variance.negative).then(|| {
        let message = format!(
            "`{}` occurs to the left of an arrow in its own definition, which lets a program loop \
             without recursion",
            id.name(db)
        );
        Problem::new(Item::Type(id).name(), ProblemKind::Positivity, Code::Positivity, message)
    })
}

/// Finds the module's types that a type's fields mention, and at which variances.
struct Search<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    reached: FxHashSet<(TypeId, Variance)>,
}

impl Search<'_> {
    fn fields(&mut self, id: TypeId, variance: Variance) {
        for &constructor in &types::data_info(self.db, id).constructors {
            for field in &types::constructor_info(self.db, constructor).fields {
                self.visit(&field.ty, variance);
            }
        }
    }

    fn visit(&mut self, ty: &Type, variance: Variance) {
        match ty.kind() {
            TypeKind::Function(parameter, result) => {
                self.visit(parameter, variance.then(Variance::CONTRAVARIANT));
                self.visit(result, variance);
            }
            TypeKind::Data(id, arguments) => {
                if id.file(self.db) == self.module && self.reached.insert((*id, variance)) {
                    self.fields(*id, variance);
                }
                // A mutable cell is invariant, but only an action can read it.
                let is_primitive = types::data_info(self.db, *id).constructors.is_empty();
                for (argument, inner) in arguments.iter().zip(variances(self.db, self.module, *id))
                {
                    self.visit(
                        argument,
                        if is_primitive { variance } else { variance.then(*inner) },
                    );
                }
            }
            kind => kind.for_each_child(|child| self.visit(child, variance)),
        }
    }
}

fn missing_methods(db: &dyn Db, id: InstanceId) -> Option<Problem> {
    let instance = types::instance_info(db, id);
    let class = instance.class.filter(|_| instance.origin == InstanceOrigin::Written)?;
    let missing: Vec<_> = (types::class_info(db, class).methods.iter())
        .filter(|method| method.default.is_none() && instance.definition_of(method.id).is_none())
        .map(|method| format!("`{}`", method.id.name(db)))
        .collect();
    (!missing.is_empty()).then(|| {
        let message = format!("this instance does not define {}", missing.join(", "));
        Problem::new(Item::Instance(id).name(), ProblemKind::Totality, Code::Totality, message)
    })
}
