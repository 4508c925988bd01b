//! A `stratified` type may stand to the left of an arrow in its own definition, at a smaller index.
//!
//! Its values are then defined one index after another, and no value can be given to its own field:
//! in `Fun :: a:Ty -> b:Ty -> (Ix Val a -> Ix Val b) -> Ix Val (Arrow a b)`, `a` is not `Arrow a b`.

use hir::{Code, ConstructorId, Db, Item, Problem, ProblemKind, SourceFile, TypeId};
use logic::{Head, Operator, Sort, SortSubstitution, Symbol, Term, Variable};
use rustc_hash::FxHashSet;
use spec::{RefinementType, Shape, Variance};
use types::Type;

use super::search::Search;

/// The first constructor that breaks the rule.
pub(super) fn stratification(db: &dyn Db, id: TypeId) -> Option<Problem> {
    let name = id.name(db);
    let problem = |location, reason: &str| {
        let message = format!("`{name}` is not stratified: {reason}");
        Problem::new(location, ProblemKind::Positivity, Code::Positivity, message)
    };
    let data = types::data_info(db, id);
    if data.ty.as_data().is_none_or(|(head, _)| head != id) {
        return Some(problem(Item::Type(id).name(), "it is an instance of a family"));
    }
    let mut check = Check { db, module: id.file(db), id, first: None, bound: Vec::new() };
    data.constructors.iter().find_map(|&constructor| {
        let reason = check.constructor(constructor).err()?;
        let location = spec::constructor_type(db, id.file(db), constructor).location;
        let reason = format!("in `{}`, {reason}", constructor.name(db));
        Some(problem(location.unwrap_or(Item::Type(id).name()), &reason))
    })
}

/// `measure v = term`, in the refinement of a value `v`.
#[derive(Clone)]
struct Index {
    measure: Symbol,
    /// From the sort of the value to that of the index.
    sort: Sort,
    term: Term,
}

struct Check<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    id: TypeId,
    /// The first index that was relied on. Those of other measures or sorts do not compare with it.
    first: Option<Index>,
    /// The variables that the field at hand binds, which may hide those of the constructor.
    bound: Vec<Variable>,
}

impl<'db> Check<'db> {
    fn constructor(&mut self, constructor: ConstructorId) -> Result<(), String> {
        let db = self.db;
        let mut search = self.search();
        search.context(&types::constructor_info(db, constructor).context);
        self.refuse_hidden(&search)?;
        let ty = &spec::constructor_type(db, self.module, constructor).ty;
        let (fields, result) = ty.split_function();
        let mut binders = FxHashSet::default();
        let hides =
            !fields.iter().all(|(binder, _)| binder.is_anonymous() || binders.insert(*binder));
        let result_index = indices(result).find(|index| !hides && self.is_comparable(index));
        fields.into_iter().try_for_each(|(_, field)| self.field(field, result_index.as_ref()))
    }

    fn field(&mut self, ty: &RefinementType, result_index: Option<&Index>) -> Result<(), String> {
        let outer = self.bound.len();
        self.bound.push(ty.value().clone());
        let mut search = self.search();
        match ty.shape() {
            Shape::Data { constructor, .. } if *constructor == self.id => {
                self.occurrence(ty, result_index)?
            }
            Shape::Data { constructor, .. } => {
                search.visit(&Type::data(*constructor, Vec::new()), Variance::COVARIANT)
            }
            Shape::Function { binder, .. } => self.bound.push(binder.clone()),
            Shape::Forall { constraints, .. } => search.context(constraints),
            Shape::Opaque(opaque) => {
                search.visit(&types::normalize(self.db, self.module, opaque), Variance::COVARIANT)
            }
            Shape::Variable { .. } => {}
        }
        self.refuse_hidden(&search)?;
        match ty.shape() {
            // The abstract refinements are skipped, as they can only strengthen the arguments.
            Shape::Data { arguments, .. } => {
                arguments.iter().try_for_each(|argument| self.field(argument, result_index))?
            }
            Shape::Forall { body, .. } => self.field(body, result_index)?,
            shape => shape.children().try_for_each(|child| self.field(child, result_index))?,
        }
        self.bound.truncate(outer);
        Ok(())
    }

    fn occurrence(
        &mut self,
        ty: &RefinementType,
        result_index: Option<&Index>,
    ) -> Result<(), String> {
        let name = self.id.name(self.db);
        let result_index = result_index.ok_or_else(|| {
            format!(
                "the result needs an index, as in `Ix {name} i`, of one type in all constructors"
            )
        })?;
        self.first.get_or_insert_with(|| result_index.clone());
        let is_free = |index: &Index| !self.bound.iter().any(|inner| index.term.mentions(inner));
        let found: Vec<Index> = indices(ty).filter(|index| self.is_comparable(index)).collect();
        if found
            .iter()
            .any(|index| is_free(index) && self.is_smaller(&index.term, &result_index.term))
        {
            return Ok(());
        }
        Err(match found.first() {
            Some(index) => {
                format!("the index `{}` is not smaller than `{}`", index.term, result_index.term)
            }
            None => format!("a field has a `{name}` with no index"),
        })
    }

    /// A polymorphic measure is another function at each sort of its result, so the sort of the value
    /// has to decide that sort.
    fn is_comparable(&self, index: &Index) -> bool {
        let first = self.first.as_ref().unwrap_or(index);
        let Some(((_, wanted), (_, actual))) =
            first.sort.as_function().zip(index.sort.as_function())
        else {
            return false;
        };
        first.measure == index.measure
            && match wanted.has_variables() {
                true => {
                    is_decided_by_parameter(&first.sort)
                        && first.sort.matches(&index.sort, &mut SortSubstitution::default())
                }
                false => wanted == actual,
            }
    }

    /// Whether `small` has fewer parts than `large`, whatever their variables stand for.
    fn is_smaller(&self, small: &Term, large: &Term) -> bool {
        let (mut inner, mut outer) = (Vec::new(), Vec::new());
        let (fewer, more) =
            (self.take_apart(small, &mut inner), self.take_apart(large, &mut outer));
        let mut cancel = |leaf: &&Term| {
            outer.iter().position(|other| other == leaf).map(|at| outer.swap_remove(at)).is_some()
        };
        inner.iter().all(&mut cancel) && fewer < more + outer.len()
    }

    /// Counts the constructors, and collects what they are applied to. A stream is no smaller for
    /// lacking its first element, so its constructors do not count.
    fn take_apart<'t>(&self, term: &'t Term, leaves: &mut Vec<&'t Term>) -> usize {
        let is_finite = || match term.sort().head() {
            Head::Named(name) => spec::type_of(self.db, self.module, name)
                .is_some_and(|id| spec::has_finite_values(self.db, id)),
            _ => false,
        };
        match term.as_apply() {
            Some((Operator::Construct(_), fields)) if is_finite() => {
                1 + fields.iter().map(|field| self.take_apart(field, leaves)).sum::<usize>()
            }
            _ => {
                leaves.push(term);
                0
            }
        }
    }

    fn search(&self) -> Search<'db> {
        Search::new(self.db, self.module, Variance::INVARIANT)
    }

    fn refuse_hidden(&self, search: &Search<'_>) -> Result<(), String> {
        if !search.has_reached(self.id) {
            return Ok(());
        }
        Err(format!("another type holds a `{}`, which has no index there", self.id.name(self.db)))
    }
}

/// Whether each variable in a function's result occurs in its parameter.
fn is_decided_by_parameter(function: &Sort) -> bool {
    let Some((parameter, result)) = function.as_function() else { return false };
    let mut found = SortSubstitution::default();
    parameter.matches(parameter, &mut found);
    let mut is_decided = true;
    result.walk(&mut |part| {
        is_decided &=
            !matches!(part.head(), Head::Variable(variable) if !found.contains_key(variable));
    });
    is_decided
}

fn indices(ty: &RefinementType) -> impl Iterator<Item = Index> {
    let equations = ty.conjuncts().iter().flat_map(|conjunct| conjunct.term.conjuncts());
    let sides = equations.filter_map(Term::as_equality).flat_map(|(a, b)| [(a, b), (b, a)]);
    sides.filter_map(|(call, term)| {
        let (callee, [value]) = call.as_call()? else { return None };
        (value.as_variable() == Some(ty.value()) && !term.mentions(ty.value())).then(|| Index {
            measure: callee.name.clone(),
            sort: Sort::function(value.sort().clone(), call.sort().clone()),
            term: term.clone(),
        })
    })
}
