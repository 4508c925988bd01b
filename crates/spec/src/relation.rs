//! Relational specifications, each of which is a lemma about two calls.

use hir::{AnnotationId, Content, Db, Item, Keyword, Location, SourceFile, ValueId};
use logic::{Operator, Sort, Substitution, Term};
use types::{Predicate, Type, TypeVariable};

use crate::elaborate::{Elaborator, ROOT};
use crate::failure::{Failure, Result, count};
use crate::refinement::{Conjunct, RefinementType, Shape};
use crate::scheme::invoke_all;
use crate::signatures::{Status, signature};
use crate::well_formed::is_value_of;

/// It holds for all operands of the two calls, which are distinct variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Relation {
    pub is_assumed: bool,
    pub functions: [ValueId; 2],
    pub calls: [Term; 2],
    pub variables: Vec<TypeVariable>,
    pub constraints: Vec<Predicate>,
    /// For each operand, that it is a value of its type. It is `false` if no term can tell.
    pub typing: Vec<Term>,
    pub premises: Vec<Premise>,
    pub conclusions: Vec<Conjunct>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Premise {
    /// It holds for all values of these: the arguments of parameters that are functions.
    pub quantified: Vec<Term>,
    pub term: Term,
    /// Whether it is a precondition of related calls, and not only a condition of the lemma.
    pub is_checked: bool,
}

/// `None` if the annotation is broken.
pub fn relation(db: &dyn Db, id: AnnotationId) -> Option<&Relation> {
    elaborated(db, id).as_ref().ok()
}

/// Whether a relational annotation that the value's module can see is about the value.
pub fn is_related(db: &dyn Db, value: ValueId) -> bool {
    hir::visible_annotations(db, value.file(db), Keyword::Relational).iter().any(|&id| {
        matches!(&hir::annotation(db, id).content,
            Content::Relation(written) if written.functions.contains(&value))
    })
}

/// One of the two functions, at the type that the annotation writes for it.
struct Side {
    value: ValueId,
    types: Vec<Type>,
    function: Term,
    parameters: Vec<(Term, RefinementType)>,
    result: RefinementType,
}

#[salsa::tracked]
pub(crate) fn elaborated(db: &dyn Db, id: AnnotationId) -> Result<Relation> {
    let Content::Relation(written) = &hir::annotation(db, id).content else {
        return Err(Failure::Inherited);
    };
    let (module, mut elaborator) = (id.file(db), Elaborator::new(db, id)?);
    let (mut variables, mut constraints) = (Vec::new(), Vec::new());
    let instances = type_arguments(db, written.functions);
    for (&value, types) in written.functions.iter().zip(&instances) {
        constraints.extend(crate::constraints_at(types::value_type(db, value), types));
        for variable in types.iter().flat_map(Type::free_variables) {
            if !variables.contains(&variable) {
                variables.push(variable);
            }
        }
    }
    elaborator.assume_givens(&constraints);
    let mut side = |index: usize| {
        let (value, types) = (written.functions[index], instances[index].clone());
        Side::new(db, module, &mut elaborator, value, types, &written.types[index])
    };
    let sides = [side(0)?, side(1)?];
    check_clause_count(db, id, written, &sides)?;

    let calls = sides.each_ref().map(Side::call);
    let (mut typing, mut premises, mut conclusions) = (Vec::new(), Vec::new(), Vec::new());
    let plain = |term, is_checked| Premise { quantified: Vec::new(), term, is_checked };
    for (side, call) in sides.iter().zip(&calls) {
        premises.push(plain(side.precondition(db, module)?, false));
        for (operand, ty) in &side.parameters {
            typing.push(is_value_of(db, module, ty, operand));
            premises.push(plain(ty.open(operand).refinement(), true));
        }
        conclusions.extend_from_slice(side.result.open(call).conjuncts());
    }
    for (position, premise) in written.premises.iter().enumerate() {
        for (side, &alias) in sides.iter().zip(&written.aliases) {
            let (operand, _) = &side.parameters[position];
            let is_function = operand.sort().as_function().is_some();
            let meaning = if is_function { operand } else { &side.function };
            elaborator.bind_to(ROOT, alias, meaning.clone());
        }
        let term = clause(&mut elaborator, &premise.term, &sides)?;
        check_scope(&term, premise.term.location, &sides, position)?;
        premises.push(quantify(db, module, &term, premise.is_checked, &sides));
    }
    for (side, &alias) in sides.iter().zip(&written.aliases) {
        elaborator.bind_to(ROOT, alias, side.function.clone());
    }
    if let Some(assumption) = &written.assumption {
        premises.push(plain(clause(&mut elaborator, assumption, &sides)?, false));
    }
    for conjunct in elaborator.conjuncts(&written.conclusion, ROOT)? {
        check_applied(&conjunct.term, written.conclusion.location, &sides)?;
        conclusions.push(conjunct);
    }
    premises.retain(|premise| !premise.term.is_true());
    let (is_assumed, functions) = (written.is_assumed, written.functions);
    Ok(Relation {
        is_assumed,
        functions,
        calls,
        variables,
        constraints,
        typing,
        premises,
        conclusions,
    })
}

/// The types at which the two are compared. Where one's type is an instance of the other's, it is
/// that type for both. Otherwise variables of one name are the same.
fn type_arguments(db: &dyn Db, functions: [ValueId; 2]) -> [Vec<Type>; 2] {
    let schemes = functions.map(|value| types::value_type(db, value).split_forall());
    let mut arguments = schemes
        .map(|(variables, ..)| variables.iter().cloned().map(Type::variable).collect::<Vec<_>>());
    for (general, specific) in [(1, 0), (0, 1)] {
        let ((variables, _, pattern), mut found) =
            (schemes[general], types::Substitution::default());
        if found.match_type(variables, pattern, schemes[specific].2) {
            arguments[general].iter_mut().for_each(|ty| *ty = ty.substitute(&found));
            break;
        }
    }
    arguments
}

impl Side {
    fn new<'db>(
        db: &'db dyn Db,
        module: SourceFile,
        elaborator: &mut Elaborator<'db>,
        value: ValueId,
        types: Vec<Type>,
        written: &'db hir::RefinedType,
    ) -> Result<Side> {
        let (variables, _, body) = types::value_type(db, value).split_forall();
        let actual = body.substitute(&types::Substitution::new(variables, &types));
        let mut rest =
            elaborator.refinement_of(written, &actual, &format!("`{}`", value.name(db)))?;
        let mut parameters = Vec::new();
        while parameters.len() < crate::arity(db, value)
            && rest.conjuncts().is_empty()
            && let Shape::Function { binder, parameter, result } = rest.shape().clone()
        {
            // Parameters that come from a hole or a synonym share one anonymous variable.
            let variable = match binder.is_anonymous() {
                true => elaborator.fresh_variable(Default::default()),
                false => binder.clone(),
            };
            let operand = Term::variable(variable, parameter.sort().clone());
            rest = result.substitute_one(&binder, &operand);
            parameters.push((operand, parameter));
        }
        let is_flat = |ty: &RefinementType| {
            !matches!(ty.shape(), Shape::Forall { .. })
                && ty.shape().children().all(RefinementType::is_trivial)
        };
        if parameters.len() < crate::arity(db, value)
            || !parameters.iter().map(|(_, ty)| ty).chain([&rest]).all(is_flat)
        {
            let message = "in a relational specification, only the outside of a parameter or of \
                           the result can be refined, and neither can be polymorphic";
            return Err(Failure::unsupported(written.location, message));
        }
        let function = crate::call(db, module, value, &types);
        Ok(Side { value, types, function, parameters, result: rest })
    }

    fn call(&self) -> Term {
        let operands: Vec<_> = self.parameters.iter().map(|(operand, _)| operand.clone()).collect();
        invoke_all(self.function.clone(), &operands)
    }

    /// The outermost refinements of the parameters in the function's own signature, less the
    /// abstract ones.
    fn precondition(&self, db: &dyn Db, module: SourceFile) -> Result<Term> {
        let signature = signature(db, module, self.value);
        if signature.status == Status::Broken {
            return Err(Failure::Inherited);
        }
        let types: Vec<_> = self.types.iter().map(|ty| RefinementType::trivial(db, ty)).collect();
        let ty = signature.ty.apply_types(db, &types);
        let (mut arguments, mut required) = (Substitution::default(), Vec::new());
        for ((binder, parameter), (operand, _)) in
            ty.split_function().0.iter().zip(&self.parameters)
        {
            let refinement = parameter.substitute(&arguments).open(operand).refinement();
            required
                .extend(refinement.conjuncts().iter().filter(|part| !is_abstract(part)).cloned());
            arguments.insert((*binder).clone(), operand.clone());
        }
        Ok(Term::and(required))
    }
}

fn is_abstract(term: &Term) -> bool {
    let mut found = false;
    term.walk(&mut |part| {
        found |= matches!(part.as_apply(), Some((Operator::Predicate(_), _)));
        !found
    });
    found
}

fn clause<'db>(
    elaborator: &mut Elaborator<'db>,
    written: &'db hir::Term,
    sides: &[Side; 2],
) -> Result<Term> {
    let term = elaborator.term(written, Some(&Sort::bool()), ROOT)?;
    check_applied(&term, written.location, sides)?;
    Ok(term)
}

fn quantify(
    db: &dyn Db,
    module: SourceFile,
    term: &Term,
    is_checked: bool,
    sides: &[Side; 2],
) -> Premise {
    let parameters = sides.iter().flat_map(|side| &side.parameters);
    let inner = parameters.flat_map(|(_, ty)| ty.split_function().0);
    let (quantified, typing): (Vec<_>, Vec<_>) = inner
        .filter(|(binder, _)| term.mentions(binder))
        .map(|(binder, ty)| {
            let variable = Term::variable(binder.clone(), ty.sort().clone());
            (variable.clone(), is_value_of(db, module, ty, &variable))
        })
        .unzip();
    Premise { quantified, term: Term::and(typing).implies(term), is_checked }
}

fn check_clause_count(
    db: &dyn Db,
    id: AnnotationId,
    written: &hir::Relation,
    sides: &[Side; 2],
) -> Result<()> {
    let [left, right] = sides.each_ref().map(|side| side.parameters.len());
    let [first, second] = written.functions.map(|value| value.name(db));
    let takes = count(left, "argument");
    let message = if left != right {
        format!("`{first}` takes {takes}, but `{second}` takes {right}, so they cannot be related")
    } else if written.premises.len() != left {
        format!(
            "`{first}` takes {takes}, but this has {}; write one for each, followed by `:=>`, \
             and `true` where there is nothing to say",
            count(written.premises.len(), "premise")
        )
    } else {
        return Ok(());
    };
    Err(Failure::malformed(Item::Annotation(id).name(), message))
}

fn check_scope(term: &Term, location: Location, sides: &[Side; 2], position: usize) -> Result<()> {
    let later = sides.iter().flat_map(|side| &side.parameters[position + 1..]);
    let mut later = later.filter_map(|(operand, _)| operand.as_variable());
    later.find(|variable| term.mentions(variable)).map_or(Ok(()), |variable| {
        let (name, number) = (&variable.name, position + 1);
        let message = format!("this premise is about argument {number}, and `{name}` comes later");
        Err(Failure::malformed(location, message))
    })
}

/// Rejects a comparison such as `r1 < r2`, in which the related functions are not applied.
fn check_applied(term: &Term, location: Location, sides: &[Side; 2]) -> Result<()> {
    use Operator::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
    let is_function = |operand: &Term| operand.sort().as_function().is_some();
    let is_subject = |operand: &Term| sides.iter().any(|side| side.function == *operand);
    let mut compares_functions = false;
    term.walk(&mut |part| {
        compares_functions |= match part.as_apply() {
            Some((Less | LessOrEqual | Greater | GreaterOrEqual, [left, _])) => is_function(left),
            Some((Equal | NotEqual, [left, _])) => is_function(left) && is_subject(left),
            _ => false,
        };
        !compares_functions
    });
    if compares_functions {
        let message = "this compares functions; apply `r1` and `r2` to their arguments";
        return Err(Failure::error(location, hir::Code::SortMismatch, message));
    }
    Ok(())
}
