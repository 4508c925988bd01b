//! Checks of declarations that need no solver: positivity, and instances that lack methods or overlap.

use hir::{Code, Db, InstanceId, Item, Problem, ProblemKind, SourceFile};
use types::InstanceOrigin;

use crate::overlap::confusable_instance;
use crate::positivity::positivity;
use crate::rivals::rival_annotations;
use crate::termination::{circular_defaults, circular_promises};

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
    if options.termination && !options.compile_spec {
        problems
            .extend(hir::instances(db, module).iter().filter_map(|&id| circular_promises(db, id)));
    }
    problems
        .extend(hir::instances(db, module).iter().filter_map(|&id| confusable_instance(db, id)));
    problems.extend(rival_annotations(db, module));
    problems
}

fn missing_methods(db: &dyn Db, id: InstanceId) -> Option<Problem> {
    let instance = types::instance_info(db, id);
    let class = instance.class.filter(|_| {
        matches!(instance.origin, InstanceOrigin::Written | InstanceOrigin::AnyClass)
    })?;
    let missing: Vec<_> = (types::class_info(db, class).methods.iter())
        .filter(|method| method.default.is_none() && instance.definition_of(method.id).is_none())
        .map(|method| format!("`{}`", method.id.name(db)))
        .collect();
    (!missing.is_empty()).then(|| {
        let message = format!("this instance does not define {}", missing.join(", "));
        Problem::new(Item::Instance(id).name(), ProblemKind::Totality, Code::Totality, message)
    })
}
