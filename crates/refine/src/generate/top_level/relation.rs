//! Proves a relational specification, as a lemma about two calls.
//!
//! Each call equals its function's code. What that code calls is known by its signature, by its
//! equation if it is reflected, and by the relations that hold of pairs of such calls.

use hir::{AnnotationId, Db, Location, SourceFile, ValueId, ValueKind};
use indexmap::{IndexMap, IndexSet};
use limits::effort;
use logic::{Definition, Head, Operator, Sort, Substitution, Term};
use spec::{Fidelity, LogicItem, Premise, Relation};

use crate::builder::Builder;
use crate::divergence::{divergence, may_throw};
use crate::generate::Generator;
use crate::generate::numbers::{at_most, below};
use crate::generate::typing::specialize::Opening;
use crate::inferred::is_inferred;
use crate::relations::{guarded_calls, lemmas, may_rest_on, ranking};
use crate::signatures::is_skipped;
use crate::termination::{descends, domain, ends_everywhere};
use crate::{Reason, Warrant};

impl Generator<'_> {
    pub(super) fn check_relation(&mut self, id: AnnotationId, location: Location) {
        let (db, module) = (self.db, self.module);
        let Some(relation) = spec::relation(db, id) else { return };
        for variable in &relation.variables {
            self.generalize(variable, variable, &relation.constraints, Opening::Declared);
        }
        let mut at = self.frame.specialized_sorts();
        let operands = relation.calls.iter().flat_map(Term::children);
        for (variable, operand) in
            operands.filter_map(|operand| Some((operand.as_variable()?, operand)))
        {
            let sort = operand.sort().substitute(&at.sorts);
            at.insert(variable.clone(), self.builder.declare(variable.name.clone(), &sort));
        }
        let roots = relation.calls.each_ref().map(|call| at.apply(call));
        let mut bodies = Vec::new();
        for (&function, call) in relation.functions.iter().zip(&roots) {
            match code_of(db, module, function, call) {
                Ok(code) => bodies.push(code),
                Err(why) => {
                    let why = format!("to be related, `{}` {why}", function.name(db));
                    return self.give_up(location, &why);
                }
            }
        }

        let mut proof = Proof::new(db, module, &mut self.builder, id, roots);
        proof.assume_premises(relation, &at);
        for ((&function, call), code) in
            relation.functions.iter().zip(proof.roots.clone()).zip(&bodies)
        {
            proof.assume_equation(function, &call, code);
            proof.note(code);
        }
        relation.conclusions.iter().for_each(|goal| proof.note(&at.apply(&goal.term)));
        proof.use_specifications();
        proof.use_premises(relation, &at);
        proof.assume_heights();

        let instances = proof.instances;
        for (goal, instance) in preconditions(&instances, &bodies) {
            let [left, right] = instance.relation.functions.map(|value| value.name(db).clone());
            let reason = Reason::RelatedCalls(left, right);
            let shown = instance.relation.premises.iter().filter(|premise| premise.is_checked);
            let shown = Term::and(shown.map(|premise| premise.term.clone()));
            let origin = hir::Item::Annotation(instance.id).name();
            self.add_obligation(goal, reason, location, Some(shown), Some(origin));
        }
        let [left, right] = relation.functions.map(|value| value.name(db).clone());
        for conclusion in &relation.conclusions {
            let (goal, reason) =
                (at.apply(&conclusion.term), Reason::Related(left.clone(), right.clone()));
            self.add_obligation(goal.clone(), reason, location, Some(goal), conclusion.origin);
        }
    }
}

/// A relation at one pair of calls.
struct Instance<'db> {
    id: AnnotationId,
    relation: &'db Relation,
    /// That the calls meet its checked premises.
    is_allowed: Term,
}

type Instances<'db> = IndexMap<([Term; 2], AnnotationId), Instance<'db>>;

/// Gathers the hypotheses of one proof. Each is true whether or not the code makes the call.
struct Proof<'a, 'db> {
    db: &'db dyn Db,
    module: SourceFile,
    builder: &'a mut Builder,
    id: AnnotationId,
    roots: [Term; 2],
    /// The closed calls, applications and selections that the proof speaks of.
    terms: IndexSet<Term>,
    instances: Instances<'db>,
    /// For each sort, the function that counts the constructors on a value's longest path.
    heights: IndexMap<Sort, Term>,
}

impl<'a, 'db> Proof<'a, 'db> {
    fn new(
        db: &'db dyn Db,
        module: SourceFile,
        builder: &'a mut Builder,
        id: AnnotationId,
        roots: [Term; 2],
    ) -> Self {
        let (terms, instances, heights) =
            (roots.iter().cloned().collect(), IndexMap::new(), IndexMap::new());
        Proof { db, module, builder, id, roots, terms, instances, heights }
    }

    fn note(&mut self, term: &Term) {
        term.walk(&mut |part| {
            let is_use = part.as_call().is_some()
                || matches!(part.as_apply(), Some((Operator::Invoke | Operator::Select(..), _)));
            if is_use && !part.is_open() {
                self.terms.insert(part.clone());
            }
            true
        });
    }

    fn assume_premises(&mut self, relation: &Relation, at: &Substitution) {
        for typing in relation.typing.iter().filter(|typing| !typing.is_false()) {
            self.builder.assume(at.apply(typing), Warrant::Typing);
        }
        for premise in relation.premises.iter().filter(|premise| premise.quantified.is_empty()) {
            let fact = at.apply(&premise.term);
            self.note(&fact);
            self.builder.assume(fact, Warrant::Path);
        }
    }

    /// As for a reflected function, the equation holds only where the function is proved to end.
    fn assume_equation(&mut self, function: ValueId, call: &Term, code: &Term) {
        let mut fact = call.equals(code);
        if !ends_everywhere(self.db, function) {
            fact = domain(self.db, function, call, code).implies(&fact);
        }
        self.builder.assume(fact, Warrant::Equation(LogicItem::Value(function)));
    }

    fn use_specifications(&mut self) {
        let mut seen = 0;
        for _ in 0..effort::RELATION_ROUNDS {
            let terms: Vec<_> = self.terms.iter().cloned().collect();
            terms[seen..].iter().for_each(|call| _ = self.use_function(call));
            seen = terms.len();
            for &lemma in lemmas(self.db, self.id) {
                self.use_lemma(lemma, &terms);
            }
        }
    }

    /// Assumes what is known of one call.
    fn use_function(&mut self, call: &Term) -> Option<()> {
        let (db, module, (callee, _)) = (self.db, self.module, call.as_call()?);
        let LogicItem::Value(value) = spec::item_of(db, module, &callee.name)? else { return None };
        let function = spec::function(db, module, &callee.name)?;
        let is_proved = value.kind(db) == ValueKind::Function
            && !wraps(db, module, call)
            && !is_inferred(db, value);
        is_proved.then_some(())?;
        if let Definition::Reflected(unfolding) = &function.definition
            && !spec::flags(db, value).fail
            && !self.roots.contains(call)
        {
            self.assume_equation(value, call, &unfolding.instantiate(call)?);
        }
        let returns = !divergence(db, value).may_diverge && !may_throw(db, value);
        // What the library says of overloaded code may rest on the laws of its instances.
        let needs_no_laws = !value.file(db).is_trusted(db)
            || types::value_type(db, value).split_forall().1.is_empty();
        let axiom =
            spec::signature_axiom(db, module, value).filter(|_| returns && needs_no_laws)?;
        self.builder
            .assume(axiom.instantiate(call)?, Warrant::Postcondition(LogicItem::Value(value)));
        Some(())
    }

    fn use_lemma(&mut self, id: AnnotationId, terms: &[Term]) {
        let Some(lemma) = spec::relation(self.db, id) else { return };
        // A generic lemma is proved for exact numbers, and for types with endlessly many values.
        let is_finite = !lemma.variables.is_empty() && spec::may_count_values(self.db, self.module);
        let [lefts, rights] = lemma.calls.each_ref().map(|pattern| {
            let fits = |call: &&Term| {
                Substitution::default().match_term(pattern, call)
                    && (lemma.variables.is_empty()
                        || !(wraps(self.db, self.module, call) || is_finite))
            };
            terms.iter().filter(fits).collect::<Vec<_>>()
        });
        for (left, right) in
            lefts.iter().flat_map(|left| rights.iter().map(move |right| (left, right)))
        {
            let key = ([(*left).clone(), (*right).clone()], id);
            let mut at = Substitution::default();
            if self.instances.len() < effort::RELATED_CALLS
                && !self.instances.contains_key(&key)
                && !(id == self.id && key.0.iter().all(|call| self.roots.contains(call)))
                && lemma
                    .calls
                    .iter()
                    .zip(&key.0)
                    .all(|(pattern, call)| at.match_term(pattern, call))
            {
                let instance = self.instantiate(id, lemma, &key.0, &at);
                self.instances.insert(key, instance);
            }
        }
    }

    fn instantiate(
        &mut self,
        id: AnnotationId,
        lemma: &'db Relation,
        calls: &[Term; 2],
        at: &Substitution,
    ) -> Instance<'db> {
        let mut conditions: Vec<_> = lemma.typing.iter().map(|typing| at.apply(typing)).collect();
        let mut checked = Vec::new();
        for premise in &lemma.premises {
            let condition = self.at_counterexample(premise, at);
            checked.extend(premise.is_checked.then(|| condition.clone()));
            conditions.push(condition);
        }
        if may_rest_on(self.db, id, self.id) {
            conditions.push(self.is_smaller(lemma, calls));
        }
        let conclusion = Term::and(lemma.conclusions.iter().map(|part| at.apply(&part.term)));
        self.builder.assume(Term::and(conditions).implies(&conclusion), Warrant::Relation(id));
        Instance { id, relation: lemma, is_allowed: Term::and(checked) }
    }

    /// The premise at new variables. They stand for values at which it fails, if there are any.
    fn at_counterexample(&mut self, premise: &Premise, at: &Substitution) -> Term {
        let mut at = at.clone();
        for term in &premise.quantified {
            let Some(variable) = term.as_variable() else { continue };
            let chosen = self.builder.declare("", &term.sort().substitute(&at.sorts));
            at.insert(variable.clone(), chosen);
        }
        let condition = at.apply(&premise.term);
        self.note(&condition);
        condition
    }

    /// Assumes each premise about functions wherever those functions are applied.
    fn use_premises(&mut self, relation: &Relation, at: &Substitution) {
        let terms: Vec<_> = self.terms.iter().cloned().collect();
        for premise in relation.premises.iter().filter(|premise| !premise.quantified.is_empty()) {
            let mut choices = vec![at.clone()];
            for pattern in applications(premise) {
                let extend = |choice: &Substitution| {
                    let matching = |term: &Term| {
                        let mut extended = choice.clone();
                        extended.match_term(&pattern, term).then_some(extended)
                    };
                    terms.iter().filter_map(matching).collect::<Vec<_>>()
                };
                choices = choices.iter().flat_map(extend).take(effort::RELATED_CALLS).collect();
            }
            for choice in choices {
                let mut variables = premise.quantified.iter().filter_map(Term::as_variable);
                // The premise is assumed only at the sorts of the two calls, so a match that
                // instantiates a sort variable is rejected.
                let keeps_sorts =
                    relation.calls.iter().all(|call| choice.apply(call) == at.apply(call));
                if keeps_sorts && variables.all(|variable| choice.get(variable).is_some()) {
                    self.builder.assume(choice.apply(&premise.term), Warrant::Path);
                }
            }
        }
    }

    /// That the pair of calls comes before the pair that is being related.
    fn is_smaller(&mut self, lemma: &Relation, calls: &[Term; 2]) -> Term {
        let Some(relation) = spec::relation(self.db, self.id) else { return Term::bool(false) };
        let (after, before) = (self.rank(lemma, calls), self.rank(relation, &self.roots.clone()));
        let pairs = after.iter().zip(&before);
        let comparable = pairs.take_while(|(after, before)| after.sort() == before.sort()).count();
        descends(&after[..comparable], &before[..comparable], false)
    }

    fn rank(&mut self, relation: &Relation, calls: &[Term; 2]) -> Vec<Term> {
        let mut rank = Vec::new();
        for (&function, call) in relation.functions.iter().zip(calls) {
            let (ranking, operands) = (ranking(self.db, function), call.children());
            let parts = ranking.structural.iter().filter_map(|&position| operands.get(position));
            rank.extend(parts.filter_map(|part| self.height(part)));
            rank.extend(ranking.metric.iter().flat_map(|metric| metric.at(operands)));
        }
        rank
    }

    fn height(&mut self, value: &Term) -> Option<Term> {
        let sort = Sort::function(value.sort().clone(), Sort::int());
        let declare = || self.builder.declare("", &sort);
        self.heights.entry(value.sort().clone()).or_insert_with(declare).invoke(value)
    }

    /// Assumes that each field of a finite value has a smaller height than the value.
    fn assume_heights(&mut self) {
        if self.heights.is_empty() {
            return;
        }
        for field in self.terms.clone() {
            let Some((Operator::Select(constructor, _), [whole])) = field.as_apply() else {
                continue;
            };
            let is_finite = spec::constructor_of(self.db, self.module, constructor)
                .is_some_and(|id| spec::has_finite_values(self.db, id.parent(self.db)));
            if is_finite
                && matches!(field.sort().head(), Head::Named(_))
                && let Some((lower, higher)) = self.height(&field).zip(self.height(whole))
            {
                let is_lower = Term::and([at_most(&Term::int(0), &lower), below(&lower, &higher)]);
                let fact = whole.is_built_by(constructor.clone()).implies(&is_lower);
                self.builder.assume(fact, Warrant::Law);
            }
        }
    }
}

/// The function's code at the operands of the call, or what it lacks to have an equation.
fn code_of(
    db: &dyn Db,
    module: SourceFile,
    function: ValueId,
    call: &Term,
) -> Result<Term, &'static str> {
    let code = spec::lifted_code(db, LogicItem::Value(function), Fidelity::Exact)
        .and_then(|code| code.instantiate(call))
        .ok_or("needs code that could be reflected")?;
    let flags = spec::flags(db, function);
    let is_unproved = flags.lazy || flags.fail || is_skipped(db, function);
    if is_unproved && !ends_everywhere(db, function) {
        return Err("has to be proved to end");
    }
    if !types::value_type(db, function).split_forall().1.is_empty() && wraps(db, module, call) {
        return Err("has to be used at numbers that do not wrap");
    }
    Ok(code)
}

/// Whether a generic function is used at numbers of a fixed width, or at machine numbers.
fn wraps(db: &dyn Db, module: SourceFile, call: &Term) -> bool {
    let mut found = false;
    for sort in call.as_call().iter().flat_map(|(callee, _)| &callee.sorts) {
        sort.walk(&mut |part| {
            found |= spec::wraps(db, module, part)
                || (part.is_number() && spec::has_machine_numbers(db, module));
        });
    }
    found
}

/// The outermost applications of a function to quantified variables alone.
fn applications(premise: &Premise) -> Vec<Term> {
    fn is_pattern(term: &Term, premise: &Premise) -> bool {
        matches!(term.as_apply(), Some((Operator::Invoke, [function, argument]))
            if premise.quantified.contains(argument)
                && (function.as_variable().is_some() || is_pattern(function, premise)))
    }
    let mut found = Vec::new();
    premise.term.walk(&mut |part| {
        let is_found = is_pattern(part, premise);
        found.extend(is_found.then(|| part.clone()));
        !is_found
    });
    found
}

/// If both sides make calls that have a relation, each such call needs a partner with which it
/// meets the checked premises.
fn preconditions<'a, 'db>(
    instances: &'a Instances<'db>,
    bodies: &[Term],
) -> Vec<(Term, &'a Instance<'db>)> {
    let guards: Vec<_> = bodies.iter().map(guarded_calls).collect();
    let mut goals = Vec::new();
    for (side, other) in [(0, 1), (1, 0)] {
        for (call, is_made) in &guards[side] {
            let partners: Vec<_> = (instances.iter())
                .filter(|((calls, _), _)| calls[side] == *call)
                .filter_map(|((calls, _), instance)| {
                    Some((guards[other].get(&calls[other])?, instance))
                })
                .collect();
            let Some((_, shown)) =
                partners.iter().find(|(_, instance)| !instance.is_allowed.is_true())
            else {
                continue;
            };
            let has_partner = Term::or(partners.iter().map(|(guard, _)| (*guard).clone()));
            let fits = |(guard, instance): &(&Term, &Instance<'_>)| {
                Term::and([(*guard).clone(), instance.is_allowed.clone()])
            };
            let goal = Term::and([is_made.clone(), has_partner])
                .implies(&Term::or(partners.iter().map(fits)));
            goals.push((goal, *shown));
        }
    }
    goals
}
