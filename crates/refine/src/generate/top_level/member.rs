//! Checks the top-level members of a unit, and says which of them could not be checked.

use hir::{Db, Item, Problem, SourceFile, ValueId, ValueKind};
use logic::Term;
use rustc_hash::FxHashSet;
use spec::RefinementType;
use types::{Body, ExprKind, Health};

use crate::builder::Slot;
use crate::calls::{is_called_generically, references};
use crate::confinement::confine;
use crate::divergence::{Divergence, divergence, may_throw, of_expression};
use crate::generate::Generator;
use crate::generate::state::definitions::{DefinitionId, Source};
use crate::generate::state::frame::Frame;
use crate::generate::state::report::Report;
use crate::generate::typing::call_terms::unfold_once;
use crate::groups::{Group, groups};
use crate::inferred::is_inferred;
use crate::obligation::Blame;
use crate::positivity::generic::negative_in_callee;
use crate::positivity::occurrence::occurs;
use crate::positivity::{negative_instance, sees_fixed_points};
use crate::signatures::{checked_type, class_type, is_skipped, without_own_call};
use crate::system::endless::is_endless_equation;
use crate::termination::{Metric, Name, endless_lists, is_trusted_to_end, recurses_through_class};
use crate::{Escape, Function, Reason, Status, Unit, UnitConstraints, Warrant, system};

pub(crate) fn generate(
    db: &dyn Db,
    unit: Unit,
    mut output: UnitConstraints,
    admits: &dyn Fn(&Warrant) -> bool,
) -> UnitConstraints {
    let (module, members) = (unit.module(db), unit.members(db));
    let groups = groups(db, unit.cohort(db));
    let excluded = triage(db, &groups, members, &mut output);
    let empty = Body::empty();
    let frame = |owner| Frame::new(db, owner, types::body(db, owner).unwrap_or(&empty));
    let Some(&first) = members.first() else { return output };
    let mut generator = Generator::new(db, unit, frame(first), Report::new(output));
    // Unknowns come before every check, as any member may use them.
    let unknowns = generator.builder.reserve();
    let checked =
        groups.iter().flat_map(|group| &group.members).filter(|member| !excluded.contains(member));
    let (inferred, specified): (Vec<ValueId>, Vec<ValueId>) =
        checked.partition(|member| is_inferred(db, **member));
    let mut definitions = Vec::new();
    for &member in inferred.iter().chain(&specified) {
        generator.frame = frame(member);
        generator.builder.set_member(member);
        if members.contains(&member) {
            definitions.extend(generator.define_member(member, unknowns));
        } else {
            generator.declare_member(member, unknowns);
        }
    }
    for group in groups.iter().filter(|group| group.is_recursive) {
        let ids: Vec<_> = group
            .members
            .iter()
            .filter_map(|member| generator.definitions.of_member(*member))
            .collect();
        generator.plan_termination(&ids);
    }
    generator.check_definitions(&definitions);
    // Nothing flows into the result of such an instance, so its callers would assume `false`.
    assert!(
        !generator.definitions.has_unchecked_local(),
        "a local function is used after its check"
    );
    generator.finish(unit, &|warrant| admits(warrant) && !is_endless_equation(db, module, warrant))
}

/// Gives each member its status, and returns those whose bodies are not to be checked.
fn triage(
    db: &dyn Db,
    groups: &[Group],
    members: &[ValueId],
    output: &mut UnitConstraints,
) -> FxHashSet<ValueId> {
    let mut unchecked = FxHashSet::default();
    for group in groups {
        let rests_on_unchecked = |member: &ValueId| {
            references(db, *member)
                .iter()
                .any(|callee| unchecked.contains(callee) && is_inferred(db, *callee))
        };
        let mut passes = |member: &ValueId| match members.contains(member) {
            true => is_checkable(db, *member, output),
            false => is_checkable(db, *member, &mut UnitConstraints::default()),
        };
        let mut failed: Vec<ValueId> = (group.members.iter().copied())
            .filter(|member| !is_skipped(db, *member))
            .filter(|member| rests_on_unchecked(member) || !passes(member))
            .collect();
        if !failed.is_empty() {
            failed.clone_from(&group.members);
        }
        unchecked.extend(failed);
    }
    let mut excluded = unchecked.clone();
    for &value in groups.iter().flat_map(|group| &group.members) {
        let is_assumed = spec::signature(db, value.file(db), value).status == spec::Status::Assumed;
        let status = if is_skipped(db, value) {
            excluded.insert(value);
            Status::Trusted
        } else if unchecked.contains(&value) || (!unchecked.is_empty() && is_inferred(db, value)) {
            Status::Unchecked
        } else if is_assumed {
            Status::Trusted
        } else {
            Status::Checked
        };
        if members.contains(&value) {
            output.functions.push(Function {
                value,
                status,
                parameters: Vec::new(),
                inferred: None,
            });
        }
    }
    excluded
}

/// Adds a problem only where the cause is not reported in this module already.
fn is_checkable(db: &dyn Db, value: ValueId, output: &mut UnitConstraints) -> bool {
    let module = value.file(db);
    let is_broken =
        |used: &ValueId| spec::signature(db, module, *used).status == spec::Status::Broken;
    let Some(body) = types::body(db, value) else {
        return !value.has_body(db) && !is_broken(&value);
    };
    let has_broken_local = || {
        !hir::local_annotations(db, value).is_empty()
            && body.locals.iter().any(|(local, _)| {
                spec::local_signature(db, value, local)
                    .is_some_and(|signature| signature.status == spec::Status::Broken)
            })
    };
    let has_holes = output.observations.is_none()
        && body.exprs.values().any(|expr| expr.kind == ExprKind::Missing);
    if body.health != Health::WellTyped || has_holes || is_broken(&value) || has_broken_local() {
        return false;
    }
    let needed = references(db, value).iter().copied().chain(hir::implemented_method(db, value));
    let Some(broken) = needed.into_iter().find(is_broken) else { return true };
    if broken.file(db) != module || matches!(broken.kind(db), ValueKind::Field(_)) {
        let message = format!(
            "`{}` is not checked: the annotation of `{}` could not be used",
            value.name(db),
            broken.name(db)
        );
        output.problems.push(Problem::unsupported(Item::Body(value).name(), message));
    }
    false
}

impl Generator<'_> {
    fn define_member(&mut self, member: ValueId, unknowns: Slot) -> Option<DefinitionId> {
        let (db, module) = (self.db, self.module);
        let signature = spec::signature(db, module, member);
        let name = member.name(db).clone();
        if let ValueKind::Claim(annotation) = member.kind(db) {
            self.check_claim(annotation);
            return None;
        }
        if let ValueKind::Field(_) = member.kind(db) {
            let location =
                signature.location.filter(|_| signature.status == spec::Status::Checked)?;
            let actual = &spec::selector_type(db, module, member).ty;
            self.check_signature(
                member,
                actual,
                &signature.ty,
                &Blame::new(location, Reason::Result(name)),
            );
            return None;
        }
        if let Some(inherited) =
            class_type(db, module, member).filter(|_| signature.status != spec::Status::Absent)
            && (!inherited.is_trivial() || is_called_generically(db, member))
        {
            let reason =
                if inherited.is_trivial() { Reason::AsksMore } else { Reason::ClassMethod };
            let blame = Blame::new(Item::Body(member).name(), reason(name));
            self.check_signature(member, &signature.ty, &inherited, &blame);
        }
        if self.frame.checks_termination()
            && !is_trusted_to_end(db, member)
            && recurses_through_class(db, member)
        {
            let why = "it may call itself through its class, where termination cannot be checked; mark it `lazy` to trust that it ends";
            self.give_up(Item::Body(member).name(), why);
        }
        self.refuse_shared_sort(member);
        self.check_whole_body(member);
        let id = self.declare_member(member, unknowns);
        if !is_inferred(db, member) {
            self.use_definition(id, &[], &[]);
        }
        Some(id)
    }

    /// Makes it known to the calls in this unit.
    fn declare_member(&mut self, member: ValueId, unknowns: Slot) -> DefinitionId {
        let (db, signature) = (self.db, spec::signature(self.db, self.module, member));
        let ty = without_own_call(db, member, checked_type(db, member));
        let id = self.define(
            Source {
                name: Name::Global(member),
                value: self.frame.body.root,
                status: signature.status,
                is_inferred: is_inferred(db, member),
                is_lazy: spec::flags(db, member).lazy,
                metric: signature.metric.as_ref().and_then(|metric| Metric::written(metric, &ty)),
                divergence: member_divergence(db, &self.frame, member),
                ty,
            },
            unknowns,
        );
        self.definitions.add_member(member, id);
        id
    }

    /// The checks that look at all of a body at once.
    fn check_whole_body(&mut self, member: ValueId) {
        let (db, module, body) = (self.db, self.module, self.frame.body);
        if self.frame.checks_termination() && !is_trusted_to_end(db, member) {
            match endless_lists(db, member) {
                Ok(lists) => {
                    lists
                        .exhausted
                        .into_iter()
                        .for_each(|call| self.require(Term::bool(false), Reason::Endless, call));
                    lists
                        .first
                        .into_iter()
                        .for_each(|list| self.builder.cite(Warrant::Escape(Escape::Ends, list)));
                }
                Err(reached) => self.give_up(Item::Body(member).name(), &reached.to_string()),
            }
        }
        if self.frame.options().positivity && sees_fixed_points(db, module) {
            let negative = |expr: &types::Expr| {
                Some((negative_instance(db, module, body, &expr.ty)?.clone(), expr.location))
            };
            let found = body.exprs.values().find_map(negative);
            if let Some((ty, location)) = found.or_else(|| negative_in_callee(db, member, body)) {
                self.require(
                    Term::bool(false),
                    Reason::Positive(ty.display(db).to_string()),
                    location,
                );
            }
        }
        for &id in annotated_types(db, module) {
            if body.exprs.values().any(|expr| occurs(id, &expr.ty)) {
                self.builder.cite(Warrant::Type(id));
            }
        }
    }

    /// Checks that a value which is known to have the type `actual` also has the type `expected`.
    pub(crate) fn check_signature(
        &mut self,
        value: ValueId,
        actual: &RefinementType,
        expected: &RefinementType,
        blame: &Blame,
    ) {
        let variables = types::value_type(self.db, value).split_forall().0;
        self.scope(|this| {
            let (types, expected) = this.open_forall(expected, variables);
            let erased: Vec<_> = types.iter().map(RefinementType::erase).collect();
            let ty = this.instantiate_freely(actual, &types, blame);
            let value = this.assume(spec::call(this.db, this.module, value, &erased), &ty);
            this.subtype(&value, &expected, blame);
        });
    }

    /// Notes the parameters of a member whose body is about to be checked.
    pub(crate) fn enter_member(&mut self, member: ValueId, parameters: &[Term]) {
        self.report.set_parameters(member, parameters);
        // The specification of a reflected function may speak of this very call.
        let symbol = spec::value_symbol(self.db, member);
        let mut is_mentioned = false;
        spec::signature(self.db, self.module, member).ty.for_each_term(&mut |term| {
            term.walk(&mut |part| {
                is_mentioned |= part.as_call().is_some_and(|(callee, _)| callee.name == symbol);
                !is_mentioned
            });
        });
        if is_mentioned {
            let variables = types::value_type(self.db, member).split_forall().0.iter();
            let types: Vec<_> = variables
                .map(|variable| self.frame.resolve(&types::Type::variable(variable.clone())))
                .collect();
            let function = spec::call(self.db, self.module, member, &types);
            let call = parameters
                .iter()
                .try_fold(function, |function, parameter| function.invoke(parameter));
            call.into_iter()
                .for_each(|call| _ = unfold_once(self.db, self.module, &mut self.builder, call));
        }
    }

    fn finish(self, unit: Unit, admits: &dyn Fn(&Warrant) -> bool) -> UnitConstraints {
        let Generator { db, module, mut builder, report, inference, .. } = self;
        let (constraints, mut cited) = builder.finish(admits);
        let constraints = confine(db, module, &mut builder, constraints);
        let assembly = system::assemble(db, unit, constraints, inference.finish(), admits);
        for &member in unit.members(db) {
            cited.extend(assembly.warrants.iter().map(|warrant| (member, warrant.clone())));
        }
        report.finish(db, assembly, cited.into_iter().collect())
    }
}

/// Whether a member's body may fail to return, as far as its callers guard against that.
fn member_divergence(db: &dyn Db, frame: &Frame<'_>, member: ValueId) -> Divergence {
    let mut found = of_expression(db, member, frame.body.root);
    found.may_diverge |= divergence(db, member).may_diverge;
    // Generic code does not guard the result of a method, so the body is checked as if it had to
    // return.
    if matches!(member.kind(db), ValueKind::InstanceMethod(_) | ValueKind::DefaultMethod(_))
        && may_throw(db, member)
    {
        found.may_diverge = false;
    }
    found
}

/// The project's types that have an `embed` or a `variance`.
#[salsa::tracked(returns(deref))]
fn annotated_types(db: &dyn Db, module: SourceFile) -> Vec<hir::TypeId> {
    let all = [hir::Keyword::Embed, hir::Keyword::Variance]
        .map(|keyword| hir::visible_annotations(db, module, keyword));
    let in_project = all.into_iter().flatten().filter(|id| !id.file(db).is_trusted(db));
    let target = |id: &hir::AnnotationId| match hir::annotation(db, *id).target? {
        hir::Target::Type(id) => Some(id),
        _ => None,
    };
    in_project.filter_map(target).collect()
}

/// The warrants that the unit would use if no fact were withheld from it.
pub(crate) fn unrestricted_warrants(db: &dyn Db, unit: Unit) -> Vec<(ValueId, Warrant)> {
    generate(db, unit, UnitConstraints::default(), &|_| true).warrants
}
