//! Elaborates one annotation: written types become refinement types, and written terms sorted ones.
//!
//! A type is visited twice. `written` reads off its Haskell type, which `align` matches with the
//! real one to learn what its variables and holes stand for. `build` then makes the refinement type.
//! An alias is not substituted into. Its body is visited in a frame that maps its parameters to the
//! arguments, each with the frame of the use, so nothing is captured.

mod align;
mod bit_vectors;
mod build;
mod built_in;
mod names;
mod predicates;
mod terms;
mod unify;
mod written;

use hir::{
    Annotation, AnnotationId, BinderId, Code, Db, Location, Name, Problem, ProblemKind, SourceFile,
};
use limits::size;
use logic::{Sort, Term, Variable};
use rustc_hash::FxHashMap;
use types::{Type, TypeVariable};

use crate::failure::{Failure, Result};
use crate::refinement::{PredicateParameter, RefinementType};

pub(crate) use align::conform;
pub use built_in::built_in_names;
pub(crate) use built_in::{is_cofinite, option_type};

pub(crate) struct Elaborator<'db> {
    db: &'db dyn Db,
    id: AnnotationId,
    frames: Vec<Frame<'db>>,
    /// The frame that each use of an alias opened, so that both visits find the same one.
    opened: FxHashMap<(FrameId, Location), FrameId>,
    bindings: FxHashMap<(FrameId, BinderId), Binding<'db>>,
    variables: written::Variables,
    /// The Haskell type that each written variable and hole stands for.
    alignment: types::Substitution,
    predicate_uses: Vec<predicates::Use>,
    inference: terms::Inference,
    /// The constraints that say which type variables are numbers. `None` if all may be.
    context: Option<Vec<types::Predicate>>,
    /// For a term whose sort nothing decides, such as `[]` in `Sorted []`.
    default_sort: Sort,
    /// For a local annotation, the body around it and the predicates of that body's signature.
    enclosing: Option<(&'db types::Body, Vec<PredicateParameter>)>,
    binders: u32,
    parts: u32,
    depth: u32,
    /// How many types the one being visited is an argument of.
    enclosing_applications: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FrameId(usize);

/// The frame of the annotation itself.
pub(crate) const ROOT: FrameId = FrameId(0);

struct Frame<'db> {
    id: AnnotationId,
    annotation: &'db Annotation,
    type_arguments: Vec<(&'db Name, &'db hir::RefinedType)>,
    /// The frame in which the alias is used, and where.
    caller: Option<(FrameId, Location)>,
    /// The type arguments as they were first built, for printing.
    built: FxHashMap<&'db Name, RefinementType>,
}

#[derive(Clone)]
enum Binding<'db> {
    Value {
        term: Term,
        /// The sort variables that each use may choose anew.
        quantified: Vec<Variable>,
    },
    Predicate(PredicateParameter),
    /// The argument for a value parameter of an alias.
    Argument(&'db hir::Term, FrameId),
}

impl<'db> Elaborator<'db> {
    pub(crate) fn new(db: &'db dyn Db, id: AnnotationId) -> Result<Self> {
        let mut elaborator = Elaborator {
            db,
            id,
            frames: Vec::new(),
            opened: FxHashMap::default(),
            bindings: FxHashMap::default(),
            variables: written::Variables::default(),
            alignment: types::Substitution::default(),
            predicate_uses: Vec::new(),
            inference: terms::Inference::default(),
            context: None,
            default_sort: Sort::int(),
            enclosing: None,
            binders: 0,
            parts: 0,
            depth: 0,
            enclosing_applications: 0,
        };
        elaborator.push_frame(id, None)?;
        Ok(elaborator)
    }

    /// From here on, a type variable is a number only if the contexts within `ty` make it one.
    pub(crate) fn assume_contexts_of(&mut self, ty: &Type) {
        if let (None, Some(element)) = (&self.context, types::element_type(ty)) {
            self.default_sort = crate::sort_of(self.db, element);
        }
        let context = self.context.get_or_insert_default();
        context.extend_from_slice(ty.split_forall().1);
        ty.kind().for_each_child(|child| self.assume_contexts_of(child));
    }

    pub(crate) fn assume_givens(&mut self, givens: &[types::Predicate]) {
        self.context.get_or_insert_default().extend_from_slice(givens);
    }

    pub(crate) fn enter_body(
        &mut self,
        body: &'db types::Body,
        predicates: Vec<PredicateParameter>,
    ) {
        self.enclosing = Some((body, predicates));
    }

    /// Makes a written type variable stand for `ty`.
    pub(crate) fn bind_type(&mut self, name: &Name, ty: Type) {
        self.alignment.insert(TypeVariable::named(name.clone()), ty);
    }

    /// Gives a binder a variable of its own.
    pub(crate) fn bind(
        &mut self,
        frame: FrameId,
        binder: BinderId,
        sort: &Sort,
    ) -> (Variable, Term) {
        let variable = self.fresh_variable(self.binder_name(frame, binder).clone());
        let term = Term::variable(variable.clone(), sort.clone());
        self.bind_to(frame, binder, term.clone());
        (variable, term)
    }

    pub(crate) fn bind_to(&mut self, frame: FrameId, binder: BinderId, term: Term) {
        self.bindings.insert((frame, binder), Binding::Value { term, quantified: Vec::new() });
    }

    pub(crate) fn bind_predicate(&mut self, binder: BinderId, parameter: PredicateParameter) {
        self.bindings.insert((ROOT, binder), Binding::Predicate(parameter));
    }

    pub(crate) fn fresh_variable(&mut self, name: Name) -> Variable {
        self.binders += 1;
        Variable::new(if name == "_" { Name::default() } else { name }, self.binders)
    }

    fn binder_name(&self, frame: FrameId, binder: BinderId) -> &'db Name {
        &self.frames[frame.0].annotation.binders[binder].name
    }

    fn module(&self) -> SourceFile {
        self.id.file(self.db)
    }

    fn push_frame(
        &mut self,
        id: AnnotationId,
        caller: Option<(FrameId, Location)>,
    ) -> Result<FrameId> {
        let annotation = hir::annotation(self.db, id);
        if !annotation.is_complete {
            return Err(Failure::Inherited);
        }
        let (type_arguments, built) = Default::default();
        self.frames.push(Frame { id, annotation, type_arguments, caller, built });
        Ok(FrameId(self.frames.len() - 1))
    }

    /// Opens a frame for the alias used at `location`. A cycle is reported at the alias itself.
    fn open_alias(
        &mut self,
        alias: AnnotationId,
        caller: FrameId,
        location: Location,
    ) -> Result<FrameId> {
        if self.callers(caller).any(|frame| frame.id == alias) {
            return Err(Failure::Inherited);
        }
        self.push_frame(alias, Some((caller, location)))
    }

    /// The frame, and those that it was opened from.
    fn callers(&self, frame: FrameId) -> impl Iterator<Item = &Frame<'db>> {
        let caller = |frame: &&Frame<'db>| frame.caller.map(|(caller, _)| &self.frames[caller.0]);
        std::iter::successors(Some(&self.frames[frame.0]), caller)
    }

    /// Visits one part, within the limits on size and depth.
    fn visit<T>(&mut self, visit: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.parts += 1;
        if self.parts > size::ANNOTATION || self.depth > size::ANNOTATION_DEPTH {
            let message = "this annotation is too large to check once its aliases are expanded";
            return Err(Failure::unsupported(hir::Item::Annotation(self.id).name(), message));
        }
        self.depth += 1;
        let result = visit(self);
        self.depth -= 1;
        result
    }

    /// A problem inside an alias is shown where this annotation uses the alias.
    fn report(&self, frame: FrameId, problem: Problem) -> Failure {
        let Some((_, used_at)) = self.callers(frame).filter_map(|frame| frame.caller).last() else {
            return problem.into();
        };
        let note = format!("in the definition of `{}`", self.frames[frame.0].id.name(self.db));
        let inside = problem.location;
        Problem { location: used_at, ..problem }.with_related(inside, note).into()
    }

    fn error(&self, frame: FrameId, location: Location, code: Code, message: String) -> Failure {
        let is_equality =
            |premise: &types::Predicate| matches!(premise, types::Predicate::Equal(..));
        if code == Code::SortMismatch && self.context.iter().flatten().any(is_equality) {
            let message = format!("{message}, and type equalities do not reach into refinements");
            return self.unsupported(frame, location, message);
        }
        self.report(frame, Problem::new(location, ProblemKind::Spec, code, message))
    }

    fn malformed(&self, frame: FrameId, location: Location, message: String) -> Failure {
        self.error(frame, location, Code::MalformedAnnotation, message)
    }

    fn unsupported(&self, frame: FrameId, location: Location, message: String) -> Failure {
        self.report(frame, Problem::unsupported(location, message))
    }

    fn unknown_name(&self, frame: FrameId, location: Location, what: &str, name: &str) -> Failure {
        let Frame { id, annotation, .. } = &self.frames[frame.0];
        let in_scope = self.bindings.keys().filter(|(owner, _)| *owner == frame);
        let mut extra: Vec<&str> =
            in_scope.map(|(_, binder)| annotation.binders[*binder].name.as_str()).collect();
        extra.sort_unstable();
        extra.extend(built_in_names().collect::<Vec<&str>>());
        extra.retain(|other| *other != name);
        let similar = hir::similar_name(self.db, *id, name, &extra);
        let hint =
            similar.map(|similar| format!("; did you mean `{similar}`?")).unwrap_or_default();
        self.error(
            frame,
            location,
            Code::UnknownName,
            format!("{what}`{name}` is not in scope{hint}"),
        )
    }
}
