//! The candidate conjuncts of an inferred refinement.

use indexmap::IndexSet;
use limits::effort;
use logic::{
    Callee, Definition, Head, Operator, Qualifier, Sort, SortSubstitution, Substitution, System,
    Term,
};
use rustc_hash::FxHashMap;

use crate::inline::Inliner;
use crate::tree::{Kind, NodeId, Tree};

/// Chooses the terms in scope that an unknown may speak of.
pub(crate) struct Scope {
    last_mention: FxHashMap<Term, NodeId>,
    constants: IndexSet<Term>,
}

impl Scope {
    pub(crate) fn new(tree: &Tree) -> Scope {
        let mut scope = Scope { last_mention: FxHashMap::default(), constants: IndexSet::new() };
        for (id, term) in (0..tree.nodes.len()).filter_map(|id| Some((id, tree.term(id)?))) {
            term.walk(&mut |part| {
                if part.as_variable().is_some() {
                    scope.last_mention.insert(part.clone(), id);
                } else if part.as_call().is_some_and(|(callee, _)| callee.arity == 0)
                    && part.sort().is_number()
                {
                    scope.constants.insert(part.clone());
                }
                true
            });
        }
        scope
    }

    /// Those that are still in use come first, then the nearest.
    pub(crate) fn of(&self, tree: &Tree, declaration: NodeId) -> Vec<Term> {
        let is_live = |variable: &Term| {
            self.last_mention.get(variable).is_some_and(|last| *last > declaration)
        };
        let is_named =
            |variable: &Term| variable.as_variable().is_some_and(|name| !name.is_anonymous());
        let mut variables: Vec<Term> = (tree.variables_at(declaration))
            .filter(|variable| {
                (is_live(variable) || is_named(variable)) && variable.sort().as_function().is_none()
            })
            .take(effort::QUALIFIER_VARIABLES * 8)
            .cloned()
            .collect();
        variables.sort_by_key(|variable| !is_live(variable));
        variables.truncate(effort::QUALIFIER_VARIABLES);
        variables.extend(self.constants.iter().take(effort::QUALIFIER_CONSTANTS).cloned());
        variables
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reach {
    /// That numbers are not negative, and what the goals and specifications say of one value.
    Signs,
    /// Also what they say of several, short of sums.
    Narrow,
    Usual,
    /// Also sums and offsets, such as `done + len rest = len xs`, and more of the constants in sight.
    Wide,
}

pub(crate) struct Qualifiers<'a> {
    reach: Reach,
    system: &'a System,
    templates: IndexSet<Qualifier>,
    literals: IndexSet<Term>,
    /// The numbers that the constraints read off a record, such as `start slot`, each with its variable.
    paths: IndexSet<Qualifier>,
}

impl<'a> Qualifiers<'a> {
    pub(crate) fn new(system: &'a System, tree: &Tree, reach: Reach) -> Self {
        let most_literals =
            if reach == Reach::Wide { effort::WIDE_LITERALS } else { effort::QUALIFIER_LITERALS };
        let mut this = Qualifiers {
            reach,
            system,
            templates: system.qualifiers.iter().cloned().collect(),
            literals: IndexSet::new(),
            paths: IndexSet::new(),
        };
        let mut inliner = Inliner::new(&system.theory);
        this.literals.insert(Term::int(0));
        for id in tree.goals.iter().copied().chain(0..tree.nodes.len()) {
            let Some(term) = tree.term(id) else { continue };
            let is_goal = matches!(tree.nodes[id].kind, Kind::Require(..));
            for atom in term.conjuncts().iter().filter(|atom| !atom.has_unknowns()) {
                if is_goal || (reach > Reach::Narrow && !is_structural(atom)) {
                    this.mine(
                        atom,
                        is_goal || matches!(atom.as_apply(), Some((Operator::Predicate(_), _))),
                    );
                }
            }
            inliner.expand(term).walk(&mut |part| {
                let measured =
                    || abstractly_measured(system, part).filter(|_| reach == Reach::Wide);
                let path = root_of(part).or_else(measured).filter(|_| {
                    part.sort().is_number() && this.paths.len() < effort::QUALIFIER_PATHS
                });
                this.paths.extend(path.and_then(|root| Qualifier::generalize(part, root)));
                true
            });
            term.walk(&mut |part| {
                if let Some(value) = part
                    .as_int()
                    .filter(|_| part.sort().is_number() && this.literals.len() < most_literals)
                {
                    this.literals.insert(Term::int(value.clone()));
                }
                true
            });
        }
        this
    }

    pub(crate) fn reach(&self) -> Reach {
        self.reach
    }

    fn mine(&mut self, atom: &Term, is_goal: bool) {
        let (variables, mut size, mut is_linear) = (atom.free_variables(), 0, true);
        atom.walk(&mut |part| {
            size += 1;
            is_linear &= !is_nonlinear(part);
            size <= effort::QUALIFIER_SIZE
        });
        if size <= effort::QUALIFIER_SIZE
            && (is_linear || (is_goal && self.reach == Reach::Wide))
            && variables.len() <= if is_goal { effort::QUALIFIER_PARAMETERS } else { 2 }
        {
            self.templates
                .extend(variables.iter().filter_map(|value| Qualifier::generalize(atom, value)));
        }
    }

    /// The candidates for `value`, which may speak of the unknown's other parameters and of its scope.
    pub(crate) fn candidates(
        &self,
        value: &Term,
        parameters: &[Term],
        scope: &[Term],
    ) -> Vec<Term> {
        let (mut found, others) = (IndexSet::new(), &[parameters, scope].concat());
        match self.reach {
            Reach::Signs | Reach::Narrow => found.extend(self.signs(value)),
            Reach::Usual | Reach::Wide => self.add_defaults(value, others, &mut found),
        }
        if self.reach == Reach::Wide {
            self.add_sums(value, parameters, others, &mut found);
        }
        for qualifier in self.templates.iter().filter(|template| self.admits(template)) {
            let mut instances = Vec::new();
            instantiate(
                qualifier,
                &mut Vec::new(),
                value,
                others,
                &SortSubstitution::default(),
                &mut instances,
            );
            found.extend(instances);
        }
        found.into_iter().filter(|candidate| !candidate.is_true()).collect()
    }

    fn admits(&self, template: &Qualifier) -> bool {
        let mut has_sum = false;
        template.body.walk(&mut |part| {
            has_sum |= matches!(part.as_apply(), Some((Operator::Add | Operator::Subtract, terms))
                if terms.iter().all(|term| term.as_int().is_none()));
            !has_sum
        });
        let most = if self.reach == Reach::Signs { 1 } else { effort::QUALIFIER_PARAMETERS };
        template.parameters.len() <= most && !(has_sum && self.reach == Reach::Narrow)
    }

    fn signs(&self, value: &Term) -> impl Iterator<Item = Term> {
        let numbers = self.views(value).into_iter().filter(|view| view.sort().is_number());
        numbers.map(|number| {
            number.relate(Operator::GreaterOrEqual, &Term::number(0, number.sort().clone()))
        })
    }

    fn add_defaults(&self, value: &Term, others: &[Term], found: &mut IndexSet<Term>) {
        use Operator::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
        let views: Vec<Term> = others.iter().flat_map(|other| self.views(other)).collect();
        for view in self.views(value).iter().filter(|view| view.sort().as_function().is_none()) {
            let peers = views.iter().filter(|other| other.sort() == view.sort());
            if view.sort().is_bool() {
                found.extend([view.clone(), view.negated()]);
            }
            if !is_ordered(view.sort()) {
                found.extend(peers.map(|other| view.equals(other)));
                continue;
            }
            let count = if view.sort().is_number() { self.literals.len() } else { 1 };
            let literals = self.literals.iter().take(count).filter_map(|literal| {
                Some(Term::number(literal.as_int()?.clone(), view.sort().clone()))
            });
            for other in peers.cloned().chain(literals) {
                found.extend(
                    [Equal, Less, Greater, LessOrEqual, GreaterOrEqual, NotEqual]
                        .map(|relation| view.relate(relation, &other)),
                );
            }
        }
    }

    fn add_sums(
        &self,
        value: &Term,
        parameters: &[Term],
        others: &[Term],
        found: &mut IndexSet<Term>,
    ) {
        use Operator::{Add, GreaterOrEqual, LessOrEqual};
        let numbers = |terms: &[Term]| {
            let views = terms.iter().flat_map(|term| self.views(term));
            views
                .filter(|view| *view.sort() == Sort::int())
                .take(effort::WIDE_TERMS)
                .collect::<Vec<_>>()
        };
        let add = |left: &Term, right: &Term| {
            Term::apply(Add, vec![left.clone(), right.clone()], Sort::int())
        };
        let mut compare = |left: &Term, right: &Term| {
            found.extend([LessOrEqual, GreaterOrEqual].map(|relation| left.relate(relation, right)))
        };
        let (values, others) = (numbers(std::slice::from_ref(value)), numbers(others));
        // What changes from one step of a loop to the next.
        let varying = [numbers(parameters), values.clone()].concat();
        for number in &values {
            for other in others.iter().chain(&values).filter(|other| *other != number) {
                compare(number, other);
                compare(number, &add(other, &Term::int(1)));
                compare(&add(number, &Term::int(1)), other);
                compare(&add(number, &Term::int(2)), other);
                compare(&add(number, number), other);
                compare(number, &add(other, other));
                for partner in varying.iter().filter(|partner| ![number, other].contains(partner)) {
                    compare(&add(number, partner), other);
                    compare(&add(&add(number, partner), &Term::int(1)), other);
                    compare(number, &add(partner, other));
                }
            }
            for partner in varying.iter().filter(|partner| *partner != number) {
                self.literals.iter().for_each(|literal| compare(&add(number, partner), literal));
            }
        }
    }

    /// The term, and its measures that are numbers, sets or truth values.
    fn views(&self, term: &Term) -> Vec<Term> {
        let measures = self.system.theory.functions.values().filter_map(|function| {
            let (Definition::Measure(equations), [parameter]) =
                (&function.definition, &function.parameters[..])
            else {
                return None;
            };
            let mut instance = SortSubstitution::default();
            let is_about = |axiom: &logic::Axiom| {
                axiom
                    .call
                    .children()
                    .iter()
                    .any(|operand| operand.sort().head() == term.sort().head())
            };
            (parameter.matches(term.sort(), &mut instance) && equations.iter().any(is_about))
                .then_some(())?;
            let sorts = function
                .sort_parameters
                .iter()
                .map(|parameter| instance.get(parameter).cloned())
                .collect::<Option<_>>()?;
            let result = function.result.substitute(&instance);
            let callee = Callee { name: function.name.clone(), sorts, arity: 1 };
            (result.is_number() || matches!(result.head(), Head::Bool | Head::Set))
                .then(|| Term::call(callee, vec![term.clone()], result))
        });
        let paths = self.paths.iter().filter_map(|path| match &path.parameters[..] {
            [(root, sort)] if sort == term.sort() => {
                Some(Substitution::single(root.clone(), term.clone()).apply(&path.body))
            }
            _ => None,
        });
        [term.clone()].into_iter().chain(measures).chain(paths).collect()
    }
}

/// The variable that a field is selected from, perhaps under a measure. The parts of a list or a
/// tuple have refinements of their own.
fn root_of(path: &Term) -> Option<&Term> {
    let field = match path.as_apply()? {
        (Operator::Call(_), [field]) => field,
        _ => path,
    };
    let (Operator::Select(constructor, _), [record]) = field.as_apply()? else { return None };
    let is_record = constructor.name.starts_with(char::is_uppercase);
    record.as_variable().map(|_| record).or_else(|| root_of(record)).filter(|_| is_record)
}

/// The variable that a measure without equations is applied to, as in `plen pointer`.
fn abstractly_measured<'t>(system: &System, term: &'t Term) -> Option<&'t Term> {
    let (callee, [operand]) = term.as_call()? else { return None };
    let is_abstract =
        system.theory.functions.get(&callee.name)?.definition == Definition::Uninterpreted;
    (is_abstract && operand.as_variable().is_some() && !operand.sort().is_number())
        .then_some(operand)
}

/// Such candidates would make every query slow. Those that are wanted stand in specifications.
fn is_nonlinear(term: &Term) -> bool {
    use Operator::{Div, Divide, Mod, Multiply, Quot, Rem};
    let is_variable = |operand: &Term| !operand.free_variables().is_empty();
    match term.as_apply() {
        Some((Multiply, operands)) => operands.iter().all(is_variable),
        Some((Div | Divide | Mod | Quot | Rem, [_, divisor])) => is_variable(divisor),
        _ => false,
    }
}

fn is_ordered(sort: &Sort) -> bool {
    sort.is_number() || *sort.head() == Head::Char || sort.as_variable().is_some()
}

/// Whether a hypothesis only says how a value is built.
fn is_structural(atom: &Term) -> bool {
    let mut found = false;
    atom.walk(&mut |part| {
        found |= matches!(part.as_apply(), Some((Operator::Select(..), _)))
            || matches!(part.as_apply(), Some((Operator::Construct(_), [_, ..])));
        !found
    });
    found
}

fn instantiate(
    qualifier: &Qualifier,
    chosen: &mut Vec<Term>,
    value: &Term,
    others: &[Term],
    sorts: &SortSubstitution,
    found: &mut Vec<Term>,
) {
    let Some((_, sort)) = qualifier.parameters.get(chosen.len()) else {
        let mut substitution = Substitution::of_sorts(sorts.clone());
        for ((parameter, _), term) in qualifier.parameters.iter().zip(chosen.iter()) {
            substitution.insert(parameter.clone(), term.clone());
        }
        let instance = substitution.apply(&qualifier.body);
        return found.extend(is_meaningful(&instance, &qualifier.body).then_some(instance));
    };
    for term in if chosen.is_empty() { std::slice::from_ref(value) } else { others } {
        if found.len() < effort::QUALIFIER_INSTANCES
            && !chosen.contains(term)
            && (sort.has_variables() || sort == term.sort())
        {
            let mut sorts = sorts.clone();
            if sort.matches(term.sort(), &mut sorts) {
                chosen.push(term.clone());
                instantiate(qualifier, chosen, value, others, &sorts, found);
                chosen.pop();
            }
        }
    }
}

/// Arithmetic and order are not tried at sorts that lack them, nor a predicate at other sorts.
fn is_meaningful(instance: &Term, template: &Term) -> bool {
    use Operator::{
        Add, Greater, GreaterOrEqual, Less, LessOrEqual, Multiply, Predicate, Subtract,
    };
    let is_sound_here = match (instance.as_apply(), template.as_apply()) {
        (Some((Predicate(_), operands)), Some((_, written))) => {
            operands.iter().map(Term::sort).eq(written.iter().map(Term::sort))
        }
        (
            Some((
                Less | LessOrEqual | Greater | GreaterOrEqual | Add | Subtract | Multiply,
                operands,
            )),
            written,
        ) => {
            let is_as_written = written.is_some_and(|(_, written)| {
                operands.iter().map(Term::sort).eq(written.iter().map(Term::sort))
            });
            is_as_written || operands.iter().all(|operand| is_ordered(operand.sort()))
        }
        _ => instance.as_int().is_none() || is_ordered(instance.sort()),
    };
    is_sound_here
        && instance
            .children()
            .iter()
            .zip(template.children())
            .all(|(part, written)| is_meaningful(part, written))
}
