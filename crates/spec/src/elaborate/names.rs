//! Names in terms, and their applications.

use hir::{AnnotationId, Candidate, Code, ConstructorId, Content, Name, TermKind, ValueId};
use logic::{Operator, Sort, Term, Variable};
use types::{ExprId, ExprKind};

use super::bit_vectors::BitFunction;
use super::built_in::BuiltIn;
use super::terms::{Operand, Site};
use super::{Binding, Elaborator, FrameId, built_in};
use crate::effective_role::is_known_to_logic;
use crate::failure::{Failure, Result, inherit};
use crate::item_scheme::scheme;
use crate::mentions::library_namesakes;
use crate::refinement::PredicateParameter;
use crate::scheme::{Scheme, function_sort, lambda_over};
use crate::sorts::{sort_of, sort_variable};
use crate::symbols::{LogicItem, local_variable};
use crate::values::apply_constructor;

impl<'db> Elaborator<'db> {
    /// The term applied to the operands, of which there may be none.
    pub(super) fn apply(
        &mut self,
        term: &'db hir::Term,
        frame: FrameId,
        operands: Vec<Operand<'db>>,
    ) -> Result<Term> {
        self.visit(|this| this.apply_unguarded(term, frame, operands))
    }

    fn apply_unguarded(
        &mut self,
        term: &'db hir::Term,
        frame: FrameId,
        operands: Vec<Operand<'db>>,
    ) -> Result<Term> {
        let site = Site { frame, location: term.location };
        let function = match &term.kind {
            TermKind::Apply(function, arguments) => {
                let written = arguments.iter().map(|argument| Operand::Written(argument, frame));
                return self.apply(function, frame, written.chain(operands).collect());
            }
            TermKind::Binder(binder) => match self.bindings.get(&(frame, *binder)).cloned() {
                Some(Binding::Value { term, quantified }) => self.instance_of(&term, &quantified),
                Some(Binding::Argument(argument, caller)) => {
                    return self.apply(argument, caller, operands);
                }
                Some(Binding::Predicate(predicate)) => {
                    return self.predicate(&predicate, operands, site);
                }
                None => {
                    return Err(self.unknown_name(
                        frame,
                        term.location,
                        "",
                        self.binder_name(frame, *binder),
                    ));
                }
            },
            TermKind::Local(local) => self.local(*local)?,
            TermKind::Parameter(position) => {
                self.enclosing_parameter(*position).ok_or(Failure::Inherited)?
            }
            TermKind::Constructor(constructor) => {
                return self.constructor(*constructor, operands, site);
            }
            TermKind::Global { name, candidates } => {
                let namesakes = library_namesakes(self.db, candidates);
                if namesakes.len() > 1 && !operands.is_empty() && !self.is_special(name) {
                    return self.namesake(&namesakes, operands, site);
                }
                return self.global(name, candidates.first(), operands, site);
            }
            TermKind::Unresolved(name) => return self.global(name, None, operands, site),
            _ => self.compound(term, frame)?,
        };
        self.invoke(function, operands, site)
    }

    fn instance_of(&mut self, term: &Term, quantified: &[Variable]) -> Term {
        term.coerce(&term.sort().substitute(&self.inference.unifier.instance(quantified)))
    }

    fn local(&mut self, source: hir::LocalId) -> Result<Term> {
        let body = self.enclosing.as_ref().ok_or(Failure::Inherited)?.0;
        let local = *body.source_locals.get(&source).ok_or(Failure::Inherited)?;
        let ty = &body[local].ty;
        if ty.contains_error() {
            return Err(Failure::Inherited);
        }
        if let Some(hir::Target::Local(owner, _)) =
            hir::annotation(self.db, self.frames[0].id).target
            && crate::is_reflected_local(self.db, owner, local)
            && let Some(function) = crate::local_function(self.db, owner, local)
        {
            let instance = self.inference.unifier.instance(function.own_variables());
            let sorts = function.own_variables().iter().map(|variable| instance[variable].clone());
            return Ok(function.closure(body, sorts, &Default::default()));
        }
        let quantified: Vec<_> = ty.split_forall().0.iter().map(sort_variable).collect();
        Ok(self.instance_of(
            &Term::variable(local_variable(body, local), sort_of(self.db, ty)),
            &quantified,
        ))
    }

    fn enclosing_parameter(&self, position: usize) -> Option<Term> {
        let body = self.enclosing.as_ref()?.0;
        let inside = |expr: &ExprId| match body[*expr].kind {
            ExprKind::Lambda(_, inner) | ExprKind::TypeLambda(_, inner) => Some(inner),
            _ => None,
        };
        let mut parameters = std::iter::successors(Some(body.root), inside).filter_map(|expr| {
            match body[expr].kind {
                ExprKind::Lambda(local, _) => Some(local),
                _ => None,
            }
        });
        let local = parameters.nth(position)?;
        Some(Term::variable(local_variable(body, local), sort_of(self.db, &body[local].ty)))
    }

    fn global(
        &mut self,
        name: &Name,
        meaning: Option<&Candidate>,
        operands: Vec<Operand<'db>>,
        site: Site,
    ) -> Result<Term> {
        if let Some(predicate) = self.enclosing_predicate(name) {
            return self.predicate(&predicate, operands, site);
        }
        if let Some(value) = self.type_level_value(name, site.frame).filter(|_| meaning.is_none()) {
            return self.invoke(value, operands, site);
        }
        let meaning = meaning.filter(|meaning| !self.declares_built_in(name, meaning, &operands));
        if meaning.is_none() {
            if let Some(function) = BitFunction::named(name, &operands) {
                return self.bit_function(function, name, operands, site);
            }
            if let Some(counted) = built_in::counted_sort(name, &mut self.inference.unifier) {
                let whole = Term::variable(self.fresh_variable("x".into()), counted);
                let size = crate::measure_of(self.db, hir::KnownMeasure::Length, &whole);
                let function = lambda_over(&[whole], size.ok_or(Failure::Inherited)?);
                return self.invoke(function, operands, site);
            }
        }
        let built_in = BuiltIn::named(name)
            .filter(|built_in| meaning.is_none() || !built_in.can_be_shadowed());
        let item = match (built_in, meaning) {
            (Some(built_in), _) => return self.built_in(built_in, name, operands, site),
            (_, Some(Candidate::Alias(alias))) => {
                let (body, frame, extra) = self.open_term_alias(*alias, operands, site)?;
                return self.apply(body, frame, extra);
            }
            (_, Some(Candidate::Measure(id))) => LogicItem::Measure(*id),
            (_, Some(Candidate::Field(id, name))) => LogicItem::Field(*id, name.clone()),
            (_, Some(Candidate::Value(value))) => self.value(*value, !operands.is_empty(), site)?,
            (_, None)
                if *name == LogicItem::AutoSize.symbol(self.db).name || name == "autosize" =>
            {
                LogicItem::AutoSize
            }
            (_, None) if built_in::is_unsupported(name) => {
                let message = format!("`{name}` belongs to a theory that is not supported");
                return Err(self.unsupported(site.frame, site.location, message));
            }
            (_, None) => return Err(self.unknown_name(site.frame, site.location, "", name)),
        };
        let scheme = inherit(scheme(self.db, item))?;
        let function = scheme.at(&self.inference.unifier.instance(&scheme.variables));
        self.invoke(function, spread(self.db, operands, &scheme.parameters), site)
    }

    /// Whether the name may mean something that is no value of the program.
    fn is_special(&self, name: &Name) -> bool {
        self.enclosing_predicate(name).is_some()
            || BuiltIn::named(name).is_some()
            || built_in::bit_vector_names().any(|spelling| spelling == name)
    }

    /// Applies the first of the library's functions of one name that takes these operands. So an
    /// import of `Data.Text`, even a qualified one, leaves `length xs` to lists.
    fn namesake(
        &mut self,
        namesakes: &[ValueId],
        operands: Vec<Operand<'db>>,
        site: Site,
    ) -> Result<Term> {
        let db = self.db;
        let first = inherit(scheme(db, LogicItem::Value(namesakes[0])))?;
        let operands = spread(db, operands, &first.parameters).into_iter();
        let operands: Vec<_> =
            operands.map(|operand| self.operand(operand, site)).collect::<Result<_>>()?;
        let mut schemes =
            namesakes.iter().filter_map(|value| scheme(db, LogicItem::Value(*value)).as_ref().ok());
        let takes_operands = |scheme: &&Scheme| {
            let mut unifier = self.inference.unifier.clone();
            let function = scheme.at(&unifier.instance(&scheme.variables));
            let sorts: Vec<_> = operands.iter().map(|(term, _)| term.sort().clone()).collect();
            let result = unifier.fresh();
            unifier.unify(function.sort(), &function_sort(&sorts, &result))
        };
        let chosen = schemes.find(takes_operands).unwrap_or(first);
        let function = chosen.at(&self.inference.unifier.instance(&chosen.variables));
        operands.into_iter().try_fold(function, |function, (term, site)| {
            self.invoke(function, vec![Operand::Given(term)], site)
        })
    }

    /// Whether a name means a function of the logic, although something else of that name is in scope.
    /// Older programs declare the solver's functions as measures, and `concat` of lists has one operand.
    fn declares_built_in(
        &self,
        name: &str,
        meaning: &Candidate,
        operands: &[Operand<'db>],
    ) -> bool {
        let db = self.db;
        let id = match meaning {
            Candidate::Value(value) => {
                return hir::KnownValue::Concat.is(db, *value) && operands.len() == 2;
            }
            Candidate::Measure(id) if !id.file(db).is_bundled(db) => *id,
            _ => return false,
        };
        let is_about_strings = hir::options(db, id.file(db)).string_theory
            && (name == "strLen" || BuiltIn::named(name).is_some());
        if !is_about_strings && !built_in::bit_vector_names().any(|spelling| spelling == name) {
            return false;
        }
        let is_bare = matches!(&hir::annotation(db, id).content, Content::Measure(measure) if measure.equations.is_empty());
        is_bare
            && scheme(db, LogicItem::Measure(id)).as_ref().is_ok_and(|declared| {
                let mut sorts = declared.parameters.iter().chain([&declared.result]);
                sorts.any(|sort| {
                    if is_about_strings {
                        *sort == Sort::string()
                    } else {
                        sort.as_bits().is_some()
                    }
                })
            })
    }

    /// With `DataKinds`, a type variable also names the number or string that it stands for.
    fn type_level_value(&mut self, name: &Name, frame: FrameId) -> Option<Term> {
        let file = self.frames[frame.0].id.file(self.db);
        hir::extensions(self.db, file).contains(hir::Extension::DataKinds).then_some(())?;
        let ty = self.alignment.get(&self.variables.named(frame, name))?;
        Some(crate::type_level::value_of(sort_of(self.db, ty), self.inference.unifier.fresh()))
    }

    fn value(&self, value: ValueId, is_applied: bool, site: Site) -> Result<LogicItem> {
        let db = self.db;
        let written_in = self.frames[site.frame.0].id.file(db);
        let is_known = |module| is_known_to_logic(db, module, value);
        if is_applied && !is_known(written_in) && !is_known(self.module()) {
            let name = value.name(db);
            let message = format!(
                "the logic does not know the function `{name}`; \
                 mark it with `reflect`, `measure` or `inline` to use it in a refinement"
            );
            return Err(self.error(site.frame, site.location, Code::UnknownName, message));
        }
        Ok(LogicItem::Value(value))
    }

    /// The body and frame of the alias that the whole term applies, if it does.
    pub(super) fn expand_whole(
        &mut self,
        term: &'db hir::Term,
        frame: FrameId,
    ) -> Result<Option<(&'db hir::Term, FrameId)>> {
        let (head, arguments) = match &term.kind {
            TermKind::Apply(function, arguments) => (&**function, arguments.as_slice()),
            _ => (term, &[][..]),
        };
        let TermKind::Global { candidates, .. } = &head.kind else { return Ok(None) };
        let Some(Candidate::Alias(alias)) = candidates.first() else { return Ok(None) };
        let operands = arguments.iter().map(|argument| Operand::Written(argument, frame)).collect();
        let (body, inner, extra) =
            self.open_term_alias(*alias, operands, Site { frame, location: head.location })?;
        Ok(extra.is_empty().then_some((body, inner)))
    }

    /// The alias's body, its frame, and the operands beyond its parameters.
    fn open_term_alias(
        &mut self,
        alias: AnnotationId,
        mut operands: Vec<Operand<'db>>,
        site: Site,
    ) -> Result<(&'db hir::Term, FrameId, Vec<Operand<'db>>)> {
        let Content::TermAlias { parameters, body } = &hir::annotation(self.db, alias).content
        else {
            return Err(Failure::Inherited);
        };
        if operands.len() < parameters.len() {
            let name = alias.name(self.db);
            return Err(self.wrong_arity(
                site.frame,
                site.location,
                name,
                parameters.len(),
                operands.len(),
            ));
        }
        let frame = self.open_alias(alias, site.frame, site.location)?;
        let extra = operands.split_off(parameters.len());
        for (&parameter, operand) in parameters.iter().zip(operands) {
            let binding = match operand {
                Operand::Written(term, caller) => Binding::Argument(term, caller),
                Operand::Given(term) => Binding::Value { term, quantified: Vec::new() },
            };
            self.bindings.insert((frame, parameter), binding);
        }
        Ok((body, frame, extra))
    }

    pub(super) fn operand(&mut self, operand: Operand<'db>, site: Site) -> Result<(Term, Site)> {
        match operand {
            Operand::Written(term, frame) => {
                Ok((self.infer(term, frame)?, Site { frame, location: term.location }))
            }
            Operand::Given(term) => Ok((term, site)),
        }
    }

    fn invoke(
        &mut self,
        mut function: Term,
        operands: Vec<Operand<'db>>,
        site: Site,
    ) -> Result<Term> {
        for operand in operands {
            let unifier = &mut self.inference.unifier;
            let (parameter, result) = (unifier.fresh(), unifier.fresh());
            if !unifier.unify(function.sort(), &Sort::function(parameter.clone(), result.clone())) {
                let sort = unifier.describe(function.sort());
                let message =
                    format!("`{function}` has type `{sort}`, so it takes no further argument");
                return Err(self.error(site.frame, site.location, Code::SortMismatch, message));
            }
            let (argument, site) = self.operand(operand, site)?;
            let argument = self.fit(argument, &parameter, site)?;
            function = Term::apply(Operator::Invoke, vec![function, argument], result);
        }
        Ok(function)
    }

    /// Applies something that exists only with all of its operands, within a lambda for those lacking.
    fn saturate(
        &mut self,
        parameters: &[Sort],
        operands: Vec<Operand<'db>>,
        site: Site,
        build: impl FnOnce(Vec<Term>) -> Result<Term>,
    ) -> Result<Term> {
        let (mut terms, mut lacking, mut operands) = (Vec::new(), Vec::new(), operands.into_iter());
        for parameter in parameters {
            if let Some(operand) = operands.next() {
                let (term, site) = self.operand(operand, site)?;
                terms.push(self.fit(term, parameter, site)?);
            } else {
                lacking.push(Term::variable(self.fresh_variable("x".into()), parameter.clone()));
            }
        }
        terms.extend_from_slice(&lacking);
        self.invoke(lambda_over(&lacking, build(terms)?), operands.collect(), site)
    }

    fn built_in(
        &mut self,
        built_in: BuiltIn,
        name: &str,
        operands: Vec<Operand<'db>>,
        site: Site,
    ) -> Result<Term> {
        let (parameters, _) = built_in.instantiate(&mut self.inference.unifier);
        let operands = spread(self.db, operands, &parameters).into_iter();
        let terms = operands
            .map(|operand| Ok(self.operand(operand, site)?.0))
            .collect::<Result<Vec<_>>>()?;
        let sorts: Vec<_> =
            terms.iter().map(|term| self.inference.unifier.resolve(term.sort())).collect();
        let built_in = built_in.for_operands(&sorts);
        let (parameters, result) = built_in.instantiate(&mut self.inference.unifier);
        let message = format!("`{name}` is not supported with these arguments");
        let failure = self.unsupported(site.frame, site.location, message);
        let operands = terms.into_iter().map(Operand::Given).collect();
        self.saturate(&parameters, operands, site, |terms| {
            built_in.apply(terms, result).ok_or(failure)
        })
    }

    fn constructor(
        &mut self,
        constructor: ConstructorId,
        operands: Vec<Operand<'db>>,
        site: Site,
    ) -> Result<Term> {
        let db = self.db;
        let info = types::constructor_info(db, constructor);
        if info.ty.contains_error() {
            return Err(Failure::Inherited);
        }
        let variables: Vec<_> = info.variables.iter().map(sort_variable).collect();
        let instance = self.inference.unifier.instance(&variables);
        let fields: Vec<_> =
            info.fields.iter().map(|field| sort_of(db, &field.ty).substitute(&instance)).collect();
        let sort = function_sort(&fields, &sort_of(db, &info.result).substitute(&instance));
        self.saturate(&fields, operands, site, |terms| {
            Ok(apply_constructor(db, constructor, &sort, &terms, Vec::new()))
        })
    }

    /// As in Liquid Haskell, an operand of another sort than the declared one is let through.
    fn predicate(
        &mut self,
        predicate: &PredicateParameter,
        operands: Vec<Operand<'db>>,
        site: Site,
    ) -> Result<Term> {
        let mut given = Vec::new();
        for (position, operand) in operands.into_iter().enumerate() {
            let (term, site) = self.operand(operand, site)?;
            given.push(Operand::Given(match predicate.sorts.get(position) {
                Some(sort) if sort.has_variables() || term.sort().has_variables() => {
                    self.fit(term.clone(), sort, site).unwrap_or_else(|_| term.coerce(sort))
                }
                _ => term,
            }));
        }
        let operator = Operator::Predicate(predicate.variable.clone());
        self.saturate(&predicate.sorts, given, site, |terms| {
            Ok(Term::apply(operator, terms, Sort::bool()))
        })
    }
}

/// Reads `f(x, y)` as `f x y`, unless `f` may be taking a tuple.
fn spread<'db>(
    db: &dyn hir::Db,
    operands: Vec<Operand<'db>>,
    parameters: &[Sort],
) -> Vec<Operand<'db>> {
    if let [Operand::Written(hir::Term { kind: TermKind::Apply(head, parts), .. }, frame)] =
        operands.as_slice()
        && parts.len() == parameters.len()
        && parts.len() > 1
        && head.kind == TermKind::Constructor(ConstructorId::tuple(db, parts.len()))
        && !matches!(parameters[0].head(), logic::Head::Named(name) if name.is_tuple())
    {
        return parts.iter().map(|part| Operand::Written(part, *frame)).collect();
    }
    operands
}
