//! The type errors of a module: those of its declarations, and those of its bodies.

use hir::{
    ClassId, Code, Db, InstanceId, Item, Problem, ProblemKind, SourceFile, TypeDefinition, TypeId,
    ValueId,
};

use crate::classes::class_info;
use crate::data::lower_constructor;
use crate::deriving::unmet_requirements;
use crate::instance_head::instance_head;
use crate::instances::instance_info;
use crate::lower::{Lowering, as_types, is_partial, named};
use crate::program::settled;
use crate::selection::is_refusal;
use crate::solver::Solver;
use crate::substitute::Substitution;
use crate::ty::{Predicate, Type};

/// All the problems of a module: [`declaration_problems`], and [`value_problems`] of each value.
pub fn module_problems(db: &dyn Db, module: SourceFile) -> Vec<Problem> {
    let values = hir::values(db, module).iter().flat_map(|&value| value_problems(db, value));
    declaration_problems(db, module).iter().chain(values).cloned().collect()
}

/// The problems of a value's signature and body.
#[salsa::tracked(returns(deref))]
pub fn value_problems(db: &dyn Db, value: ValueId) -> Vec<Problem> {
    let mut lowering = Lowering::new(db);
    if let Some(signature) = hir::signature(db, value).filter(|signature| !is_partial(signature)) {
        lowering.signature(signature);
    }
    let mut problems = lowering.problems;
    problems.extend(settled(db, value).iter().flat_map(|definition| &definition.problems).cloned());
    problems
}

/// The problems of a module's types, classes and instances, apart from the bodies of methods.
#[salsa::tracked(returns(deref))]
pub fn declaration_problems(db: &dyn Db, module: SourceFile) -> Vec<Problem> {
    let _span = tracing::debug_span!("types").entered();
    let types = hir::types(db, module).iter().flat_map(|&id| type_problems(db, id));
    let classes = hir::classes(db, module).iter().flat_map(|&id| class_problems(db, id));
    let instances = hir::instances(db, module).iter().flat_map(|&id| instance_problems(db, id));
    types.chain(classes).chain(instances.cloned()).collect()
}

fn type_problems(db: &dyn Db, id: TypeId) -> Vec<Problem> {
    let declaration = hir::type_declaration(db, id);
    match &declaration.definition {
        TypeDefinition::Data(data) => data
            .constructors
            .iter()
            .flat_map(|constructor| lower_constructor(db, constructor.id).1)
            .collect(),
        TypeDefinition::Synonym(body) => {
            let mut lowering = Lowering::new(db);
            let parameters = as_types(&named(&declaration.parameters));
            lowering.expand(id, parameters, Item::Type(id).name(), |lowering| lowering.ty(body));
            if lowering.problems.iter().all(|problem| !problem.kind.is_error()) {
                lowering.ty(body);
            }
            // Keep errors only. The synonym may stand for a constraint, and an unsupported part is
            // reported at each use.
            lowering.problems.retain(|problem| problem.kind.is_error());
            lowering.problems
        }
        _ => Vec::new(),
    }
}

fn class_problems(db: &dyn Db, id: ClassId) -> Vec<Problem> {
    let (class, mut lowering) = (hir::class(db, id), Lowering::new(db));
    lowering.context(&class.superclasses);
    for method in &class.methods {
        for signature in [&method.signature].into_iter().chain(&method.default_signature) {
            lowering.signature(signature);
        }
    }
    lowering.problems.dedup();
    lowering.problems
}

#[salsa::tracked(returns(deref))]
fn instance_problems(db: &dyn Db, id: InstanceId) -> Vec<Problem> {
    let (written, mut lowering) = (hir::instance(db, id), Lowering::new(db));
    lowering.context(&written.context);
    lowering.types(&written.arguments);
    let mut problems = lowering.problems;
    let (instance, module) = (instance_info(db, id), id.file(db));
    let mut mentioned =
        instance.head.iter().chain(instance.context.iter().flat_map(Predicate::types));
    let Some(class) = instance.class.filter(|_| !mentioned.any(Type::contains_error)) else {
        return problems;
    };
    let location = Item::Instance(id).name();
    let head = Predicate::Class(class, instance.head.clone()).display(db);
    let mut report =
        |code, message| problems.push(Problem::new(location, ProblemKind::Type, code, message));
    let parameters = &class_info(db, class).parameters;
    if parameters.len() != instance.head.len() {
        report(
            Code::MalformedType,
            format!("`{head}` gives the class the wrong number of arguments"),
        );
        return problems;
    }
    if let Some(earlier) = duplicated(db, id, class) {
        if [id, earlier].iter().flat_map(|&id| &hir::instance(db, id).arguments).any(has_kind) {
            let message = format!(
                "only kinds tell `{head}` from an earlier instance, and the checker does not compare kinds"
            );
            problems.push(Problem::unsupported(location, message));
            return problems;
        }
        if instance.head.iter().any(|ty| is_shared_type(db, ty)) {
            let message = format!(
                "the checker has one type for all kinds of vector, and one for all kinds of \
                 array, so it cannot tell `{head}` from an earlier instance"
            );
            return vec![Problem::unsupported(location, message)];
        }
        report(Code::DuplicateDefinition, format!("this module already has an instance `{head}`"));
    }
    if hir::has_unknown_items(db, module) {
        return problems;
    }
    if let Some(unmet) = unmet_requirements(db, id).first() {
        let message = format!(
            "deriving `{head}` needs an instance `{}`, and there is none",
            unmet.display(db)
        );
        report(Code::MissingInstance, message);
    }
    if !matches!(written.origin, hir::InstanceOrigin::Clause(..)) || instance.variables.is_empty() {
        problems.extend(superclass_problems(db, id, class));
    }
    problems
}

/// Whether the bundled type stands for several real ones.
fn is_shared_type(db: &dyn Db, ty: &crate::Type) -> bool {
    ty.as_data().is_some_and(|(id, _)| {
        id.file(db).is_bundled(db)
            && (id.name(db).ends_with("Vector") || id.name(db).ends_with("Array"))
    })
}

fn has_kind(ty: &hir::Type) -> bool {
    match &ty.kind {
        hir::TypeKind::Kinded(..) => true,
        hir::TypeKind::Apply(head, argument) => has_kind(head) || has_kind(argument),
        _ => false,
    }
}

/// An earlier instance of the same module with the same head, if either could be used.
fn duplicated(db: &dyn Db, id: InstanceId, class: ClassId) -> Option<InstanceId> {
    let generalizes = |general: InstanceId, special: InstanceId| {
        let (general, special) = (instance_head(db, general), instance_head(db, special));
        Substitution::default().match_types(
            &general.variables,
            &general.arguments,
            &special.arguments,
        )
    };
    let earlier =
        hir::instances_of(db, id.file(db), class).iter().take_while(|&&other| other != id);
    earlier.copied().find(|&other| {
        other.file(db) == id.file(db)
            && generalizes(id, other)
            && generalizes(other, id)
            && !is_refusal(db, id)
            && !is_refusal(db, other)
    })
}

fn superclass_problems(db: &dyn Db, id: InstanceId, class: ClassId) -> Vec<Problem> {
    let (instance, class) = (instance_info(db, id), class_info(db, class));
    let substitution = Substitution::new(&class.parameters, &instance.head);
    let mut solver = Solver::new(db, id.file(db));
    solver.descend();
    solver.assume(&instance.context);
    for superclass in &class.superclasses {
        solver.want(superclass.substitute(&substitution), Item::Instance(id).name());
    }
    solver.finish_module();
    solver.take_failures()
}
