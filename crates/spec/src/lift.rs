//! Lifts Core expressions to terms. A match becomes a chain of `if`s over testers and selectors.

use hir::{AnnotationId, Db, SourceFile, ValueId, ValueKind};
use logic::{Definition, Sort, Substitution, Symbol, Term, Unfolding};
use rustc_hash::{FxHashMap, FxHashSet};
use types::{
    Alternative, Binding, BindingGroup, Body, Clause, ExprId, ExprKind, Guard, Health, Literal,
    LocalId, Match, PatternId, PatternKind, Type, TypeVariable,
};

use crate::failure::{Failure, Result};
use crate::function::unchecked_function;
use crate::roles::{Role, declared_role};
use crate::scheme::{invoke_all, lambda_over, variables_for};
use crate::sorts::{sort_of, sort_variable};
use crate::symbols::{LogicItem, companion, local_variable, value_symbol};
use crate::values;
use crate::values::{apply_constructor, uninterpreted};

/// The expression over the [`local_variable`]s that it does not bind itself.
pub fn lift_expression(db: &dyn Db, module: SourceFile, body: &Body, expr: ExprId) -> Option<Term> {
    Lifter::new(db, module, body, (Symbol::built_in("undefined"), Vec::new())).expr(expr, &[]).ok()
}

/// What the value returns when it is applied to `operands`.
pub(crate) fn lift_definition(
    db: &dyn Db,
    module: SourceFile,
    value: ValueId,
    operands: &[Term],
) -> Result<Term> {
    lift_value(db, module, value, operands, Fidelity::Exact)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fidelity {
    Exact,
    /// It passes over what the logic cannot express, so it may only guide a guess.
    Sketch,
}

pub(crate) fn lift_value(
    db: &dyn Db,
    module: SourceFile,
    value: ValueId,
    operands: &[Term],
    fidelity: Fidelity,
) -> Result<Term> {
    let body = types::body(db, value).filter(|body| body.health == Health::WellTyped);
    let body = body.ok_or(Failure::Inherited)?;
    let undefined = (undefined_symbol(db, value), operands.to_vec());
    Lifter { owner: Some(value), fidelity, ..Lifter::new(db, module, body, undefined) }
        .expr(body.root, operands)
}

/// The equation of a local function, over the [`local_variable`]s that it captures.
pub(crate) fn lift_local(
    db: &dyn Db,
    owner: ValueId,
    local: LocalId,
    fidelity: Fidelity,
) -> Result<Unfolding> {
    let body = types::body(db, owner).filter(|body| body.health == Health::WellTyped);
    let (body, function) =
        body.zip(crate::local_function(db, owner, local)).ok_or(Failure::Inherited)?;
    let (scheme, captured) =
        (&function.scheme, function.captured_variables(body, &Default::default()));
    let arguments = variables_for(&scheme.parameters[captured.len()..], 0);
    let operands = [captured, arguments.clone()].concat();
    let undefined = (companion(&scheme.name, "failure of", "undefined"), operands.clone());
    let mut lifter =
        Lifter { owner: Some(owner), fidelity, ..Lifter::new(db, owner.file(db), body, undefined) };
    let result = lifter.expr(function.value, &arguments)?;
    Ok(Unfolding { call: scheme.call(&operands), body: result.coerce(&scheme.result) })
}

/// What a function returns where it fails.
pub(crate) fn undefined_symbol(db: &dyn Db, value: ValueId) -> Symbol {
    companion(&value_symbol(db, value), "failure of", "undefined")
}

struct Lifter<'a> {
    db: &'a dyn Db,
    module: SourceFile,
    body: &'a Body,
    /// Whose body it is, if its local functions may be called by their symbols.
    owner: Option<ValueId>,
    fidelity: Fidelity,
    /// A binding that cannot be lifted matters only if it is used.
    locals: FxHashMap<LocalId, Result<Term>>,
    /// The locals that stand for their definitions.
    generalized: FxHashSet<LocalId>,
    /// The type variables whose dictionaries a match has unpacked, each with the value that held them.
    unpacked: Vec<(TypeVariable, Term)>,
    /// The function, with its operands, that gives the unspecified value of a failure.
    undefined: (Symbol, Vec<Term>),
}

impl<'a> Lifter<'a> {
    fn new(
        db: &'a dyn Db,
        module: SourceFile,
        body: &'a Body,
        undefined: (Symbol, Vec<Term>),
    ) -> Self {
        let (locals, generalized) = Default::default();
        Lifter {
            db,
            module,
            body,
            owner: None,
            fidelity: Fidelity::Exact,
            locals,
            generalized,
            unpacked: Vec::new(),
            undefined,
        }
    }

    /// The expression applied to `arguments`.
    fn expr(&mut self, id: ExprId, arguments: &[Term]) -> Result<Term> {
        let (db, body) = (self.db, self.body);
        let expr = &body[id];
        let term = match &expr.kind {
            ExprKind::Local(local) => match self.local_function(*local, &[])? {
                Some(function) => function.coerce(&self.sort(id)),
                None => self.local(*local)?,
            },
            ExprKind::Global(value) => return Ok(self.global(*value, &[], id, arguments)),
            ExprKind::Constructor(constructor) => {
                return Ok(apply_constructor(
                    db,
                    *constructor,
                    &self.sort(id),
                    arguments,
                    Vec::new(),
                ));
            }
            ExprKind::Literal(literal) => {
                crate::rounded_literal(db, self.module, literal, &expr.ty)
                    .unwrap_or_else(|| values::literal_term(db, literal, &expr.ty))
            }
            ExprKind::List(elements) => {
                let elements = elements.iter().map(|&element| self.expr(element, &[]));
                values::list(db, elements.collect::<Result<_>>()?, &self.sort(id))
            }
            ExprKind::Apply(function, argument) => {
                let arguments = [&[self.expr(*argument, &[])?], arguments].concat();
                return self.expr(*function, &arguments);
            }
            ExprKind::TypeApply(inner, types) => {
                return self.instance(id, *inner, types, arguments);
            }
            ExprKind::TypeLambda(_, inner) => return self.expr(*inner, arguments),
            ExprKind::Lambda(parameter, inner) => {
                return self.lambda(*parameter, *inner, arguments);
            }
            ExprKind::Let(group, inner) => {
                self.bind_group(group);
                return self.expr(*inner, arguments);
            }
            ExprKind::Match(matching) => return self.matching(matching, id, arguments),
            ExprKind::Missing => return Err(Failure::Inherited),
        };
        Ok(invoke_all(term, arguments))
    }

    fn sort(&self, id: ExprId) -> Sort {
        sort_of(self.db, &self.body[id].ty)
    }

    fn own_variable(&self, local: LocalId) -> Term {
        Term::variable(local_variable(self.body, local), sort_of(self.db, &self.body[local].ty))
    }

    fn local(&self, local: LocalId) -> Result<Term> {
        self.locals.get(&local).cloned().unwrap_or_else(|| Ok(self.own_variable(local)))
    }

    /// The symbol of a local that does not stand for its definition, given what it captures.
    fn local_function(&self, local: LocalId, types: &[Type]) -> Result<Option<Term>> {
        let owner = self.owner.filter(|_| !self.locals.contains_key(&local));
        let Some(function) = owner.and_then(|owner| crate::local_function(self.db, owner, local))
        else {
            return Ok(None);
        };
        let is_unpacked = |(variable, _): &(TypeVariable, Term)| {
            function.scheme.variables.contains(&sort_variable(variable))
        };
        if self.fidelity == Fidelity::Exact && self.unpacked.iter().any(is_unpacked) {
            let message = "a local function that uses a hidden type with a dictionary cannot be lifted into the logic";
            return Err(Failure::unsupported(self.body[local].location, message));
        }
        let captured = function.captured.iter().map(|local| self.local(*local));
        let sorts = types.iter().map(|ty| sort_of(self.db, ty));
        let symbol = function.at(sorts, &Default::default());
        Ok(Some(invoke_all(symbol, &captured.collect::<Result<Vec<_>>>()?)))
    }

    /// The values that hold the dictionaries which something of type `scheme` takes at these types.
    fn holders(&self, scheme: &Type, types: &[Type]) -> Vec<Term> {
        let is_needed = |(variable, _): &&(TypeVariable, Term)| {
            let constraints = crate::constraints_at(scheme, types);
            constraints
                .iter()
                .flat_map(types::Predicate::types)
                .any(|ty| ty.free_variables().contains(variable))
        };
        self.unpacked.iter().filter(is_needed).map(|(_, holder)| holder.clone()).collect()
    }

    /// A local definition is lifted once, for the instances that the logic models.
    fn refuse_departures(&self, definition: ExprId, types: &[Type]) -> Result<()> {
        let definition = &self.body[definition];
        let constraints = crate::constraints_at(&definition.ty, types);
        let dictionaries = crate::dictionaries(self.db, self.module, &constraints);
        if self.fidelity == Fidelity::Sketch
            || (self.holders(&definition.ty, types).is_empty()
                && dictionaries
                    .is_ok_and(|all| all.iter().all(|dictionary| dictionary.is_modelled())))
        {
            return Ok(());
        }
        let message = "a local definition cannot be lifted into the logic at this instance";
        Err(Failure::unsupported(definition.location, message))
    }

    fn undefined(&self, id: ExprId, arguments: usize) -> Term {
        let result =
            |sort: Sort, _| sort.as_function().map_or(sort.clone(), |(_, rest)| rest.clone());
        let (name, operands) = self.undefined.clone();
        uninterpreted(name, operands, &(0..arguments).fold(self.sort(id), result))
    }

    fn lambda(&mut self, parameter: LocalId, inner: ExprId, arguments: &[Term]) -> Result<Term> {
        let variable = self.own_variable(parameter);
        if let Some((argument, rest)) = arguments.split_first() {
            self.locals.insert(parameter, Ok(argument.coerce(variable.sort())));
            return self.expr(inner, rest);
        }
        Ok(lambda_over(&[variable], self.expr(inner, &[])?))
    }

    /// `inner` at the type arguments `types`, which is the expression `id`.
    fn instance(
        &mut self,
        id: ExprId,
        inner: ExprId,
        types: &[Type],
        arguments: &[Term],
    ) -> Result<Term> {
        let (db, inner_expr) = (self.db, &self.body[inner]);
        if crate::is_context_dependent(db, self.body, inner, types) {
            let message = "an implicit parameter, a splice or an instance that no field shows cannot be lifted into the logic";
            return Err(Failure::unsupported(inner_expr.location, message));
        }
        let term = match inner_expr.kind {
            ExprKind::Global(value) => return Ok(self.global(value, types, id, arguments)),
            ExprKind::Constructor(constructor) => {
                let holders = self.holders(&inner_expr.ty, types);
                return Ok(apply_constructor(db, constructor, &self.sort(id), arguments, holders));
            }
            ExprKind::Local(local) => match self.local_function(local, types)? {
                Some(function) => {
                    self.refuse_departures(inner, types)?;
                    return Ok(invoke_all(function.coerce(&self.sort(id)), arguments));
                }
                None => self.local(local)?,
            },
            _ => self.expr(inner, &[])?,
        };
        // A `let`-bound definition is instantiated at the types. A polymorphic parameter has no
        // definition, so it stays one variable.
        let term = if term.as_variable().is_some() || !self.is_let_bound(inner) {
            if !self.holders(&inner_expr.ty, types).is_empty() {
                self.refuse_departures(inner, types)?;
            }
            values::at_types(db, &term, &inner_expr.ty, types, &self.sort(id))
        } else {
            self.refuse_departures(inner, types)?;
            let variables = inner_expr.ty.split_forall().0.iter().map(sort_variable);
            let sorts = variables.zip(types.iter().map(|ty| sort_of(db, ty)));
            Substitution::of_sorts(sorts.collect()).apply(&term)
        };
        Ok(invoke_all(term.coerce(&self.sort(id)), arguments))
    }

    fn is_let_bound(&self, id: ExprId) -> bool {
        match self.body[id].kind {
            ExprKind::Local(local) => self.generalized.contains(&local),
            ExprKind::TypeLambda(..) => true,
            _ => false,
        }
    }

    fn global(&self, value: ValueId, types: &[Type], id: ExprId, arguments: &[Term]) -> Term {
        let db = self.db;
        let is_trusted = value.file(db).is_trusted(db);
        if is_trusted && never_returns(types::value_type(db, value), arguments.len()) {
            return self.undefined(id, arguments.len());
        }
        // An existential type differs from value to value, so the call depends on the value that
        // holds its dictionary.
        let holders = self.holders(types::value_type(db, value), types);
        if !holders.is_empty() {
            let purpose = format!("unpacked {}", values::spelled(db, types));
            let symbol = companion(&value_symbol(db, value), &purpose, value.name(db).clone());
            return invoke_all(uninterpreted(symbol, holders, &self.sort(id)), arguments);
        }
        let function = crate::call(db, self.module, value, types).coerce(&self.sort(id));
        let (operands, extra) = arguments.split_at(arguments.len().min(crate::arity(db, value)));
        let call = invoke_all(function, operands);
        let notation = if is_trusted { self.as_notation(value, &call) } else { None };
        invoke_all(notation.unwrap_or(call), extra)
    }

    /// Operators, methods and connectives of the library read better as what they stand for.
    fn as_notation(&self, value: ValueId, call: &Term) -> Option<Term> {
        let (callee, operands) = call.as_call()?;
        let is_connective = operands.iter().chain([call]).all(|term| term.sort().is_bool());
        let is_method = matches!(value.kind(self.db), ValueKind::Method(_));
        if !(is_method || is_connective || callee.name.is_operator()) {
            return None;
        }
        let db = self.db;
        // A project's definition could mention the function being lifted, and make a query cycle.
        let is_safe = |(role, id): (Role, AnnotationId)| {
            matches!(role, Role::Inline | Role::Defined) && id.file(db).is_trusted(db)
        };
        if !declared_role(db, self.module, value).is_none_or(is_safe) {
            return None;
        }
        match &unchecked_function(db, self.module, LogicItem::Value(value))
            .as_ref()
            .ok()?
            .definition
        {
            Definition::Inline(unfolding) => unfolding.instantiate(call),
            _ => None,
        }
    }

    fn bind_group(&mut self, group: &BindingGroup) {
        for &binding in &group.bindings {
            let bound = match binding {
                Binding::Variable { local, .. } => vec![local],
                Binding::Pattern { pattern, .. } => self.body.bound_locals(pattern),
            };
            let has_symbol = |owner, local| {
                crate::local_function(self.db, owner, local).is_some()
                    && (group.is_recursive || crate::is_reflected_local(self.db, owner, local))
            };
            if self.owner.zip(bound.first()).is_some_and(|(owner, local)| has_symbol(owner, *local))
            {
                continue;
            }
            let outcome = if group.is_recursive {
                let message = "this recursive binding cannot be lifted into the logic";
                let location = self.body[binding.value()].location;
                Err(Failure::unsupported(
                    bound.first().map_or(location, |&local| self.body[local].location),
                    message,
                ))
            } else {
                self.bind(binding)
            };
            if let (Err(failure), Fidelity::Exact) = (outcome, self.fidelity) {
                self.locals.extend(bound.into_iter().map(|local| (local, Err(failure.clone()))));
            }
        }
    }

    fn bind(&mut self, binding: Binding) -> Result<()> {
        let value = self.expr(binding.value(), &[])?;
        match binding {
            Binding::Variable { local, .. } => {
                self.generalized.insert(local);
                self.locals.insert(local, Ok(value));
            }
            Binding::Pattern { pattern, .. } => drop(self.pattern(pattern, &value)?),
        }
        Ok(())
    }

    fn matching(&mut self, matching: &Match, id: ExprId, arguments: &[Term]) -> Result<Term> {
        let scrutinees = matching.scrutinees.iter().map(|&scrutinee| self.expr(scrutinee, &[]));
        let scrutinees = scrutinees.collect::<Result<Vec<_>>>()?;
        let failure = self.undefined(id, arguments.len());
        matching.clauses.iter().try_rfold(failure, |otherwise, clause| {
            self.clause(clause, &scrutinees, arguments, otherwise)
        })
    }

    fn clause(
        &mut self,
        clause: &Clause,
        scrutinees: &[Term],
        arguments: &[Term],
        otherwise: Term,
    ) -> Result<Term> {
        let patterns = clause.patterns.iter().zip(scrutinees);
        let tests = patterns.map(|(&pattern, scrutinee)| self.pattern(pattern, scrutinee));
        let matches = Term::and(tests.collect::<Result<Vec<_>>>()?);
        clause.bindings.iter().for_each(|group| self.bind_group(group));
        let mut chosen = otherwise.clone();
        for alternative in clause.alternatives.iter().rev() {
            let holds = self.guards(alternative)?;
            // Under a GADT's equalities, a branch may have another sort than the match.
            let result = self.expr(alternative.body, arguments)?.coerce(otherwise.sort());
            chosen = Term::if_then_else(holds, result, chosen);
        }
        Ok(Term::if_then_else(matches, chosen, otherwise))
    }

    fn guards(&mut self, alternative: &Alternative) -> Result<Term> {
        let mut conditions = Vec::new();
        for guard in &alternative.guards {
            match guard {
                Guard::Boolean(condition) => {
                    conditions.push(self.expr(*condition, &[])?.coerce(&Sort::bool()))
                }
                Guard::Pattern(pattern, value) => {
                    let value = self.expr(*value, &[])?;
                    conditions.push(self.pattern(*pattern, &value)?);
                }
                Guard::Let(group) => self.bind_group(group),
            }
        }
        Ok(Term::and(conditions))
    }

    /// Binds the pattern's variables to parts of `value`, and tells when it matches.
    fn pattern(&mut self, id: PatternId, value: &Term) -> Result<Term> {
        let (db, body) = (self.db, self.body);
        let pattern = &body[id];
        let value = value.coerce(&sort_of(db, &pattern.ty));
        match &pattern.kind {
            PatternKind::Wildcard => Ok(Term::bool(true)),
            PatternKind::Bind(local, inner) => {
                self.locals.insert(*local, Ok(value.clone()));
                inner.map_or(Ok(Term::bool(true)), |inner| self.pattern(inner, &value))
            }
            PatternKind::Constructor(built) => {
                if !types::constructor_info(db, built.constructor).context.is_empty() {
                    self.unpacked.extend(
                        built.existentials.iter().map(|variable| (variable.clone(), value.clone())),
                    );
                }
                let mut tests = vec![values::test(db, built.constructor, &value)];
                for (index, &field) in built.fields.iter().enumerate() {
                    let sort = sort_of(db, &body[field].ty);
                    let part = values::select(db, built.constructor, index, &value, sort);
                    tests.push(self.pattern(field, &part)?);
                }
                Ok(Term::and(tests))
            }
            PatternKind::Literal(literal) => {
                let sort = value.sort();
                let is_primitive = sort.is_number() || sort.as_variable().is_some();
                let is_text =
                    *sort == Sort::list(Sort::char()) || matches!(literal, Literal::Char(_));
                if !is_primitive && !is_text && self.fidelity == Fidelity::Exact {
                    let message = "a literal pattern at this type cannot be lifted into the logic";
                    return Err(Failure::unsupported(pattern.location, message));
                }
                let rounded = crate::rounded_literal(db, self.module, literal, &pattern.ty);
                Ok(value.equals(&rounded.unwrap_or_else(|| values::literal_at(db, literal, sort))))
            }
            PatternKind::Lazy(inner) => self.pattern(*inner, &value).map(|_| Term::bool(true)),
            PatternKind::Bang(inner) => self.pattern(*inner, &value),
            PatternKind::View(function, inner) => {
                let viewed = self.expr(*function, &[value])?;
                self.pattern(*inner, &viewed)
            }
        }
    }
}

/// Whether a function of this type, given this many arguments, promises a value of any type at all.
fn never_returns(ty: &Type, arguments: usize) -> bool {
    let (_, context, body) = ty.split_forall();
    let (parameters, result) = body.split_function();
    let mut inputs =
        parameters.iter().copied().chain(context.iter().flat_map(types::Predicate::types));
    result.as_variable().is_some()
        && arguments >= parameters.len()
        && inputs.all(|ty| ty.free_variables().is_empty())
}
