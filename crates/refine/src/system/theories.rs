//! Ties the library's functions to the logic's own theories of strings and of the sizes of sets.

use hir::{Db, KnownMeasure, KnownValue, SourceFile, ValueId};
use limits::effort;
use logic::{Axiom, Operator, Sort, StringOperator, Term, Theory, Variable};

pub(crate) fn add_set_sizes(db: &dyn Db, theory: &mut Theory) {
    for measure in [KnownMeasure::Length, KnownMeasure::IntSetSize] {
        let namesakes = theory.functions.keys().filter(|symbol| symbol.name == measure.name());
        let is_known =
            |symbol: &&logic::Symbol| **symbol == spec::measure_symbol(db, measure.id(db));
        theory.set_sizes.extend(namesakes.filter(is_known).cloned());
    }
}

/// Whether the terms, or the definitions that they need, use the theory of strings.
pub(crate) fn speaks_of_strings(terms: &[Term], theory: &Theory) -> bool {
    let mut found = false;
    let mut search = |term: &Term| {
        term.walk(&mut |part| {
            found |= matches!(part.as_apply(), Some((Operator::Strings(_), _)));
            !found
        })
    };
    terms.iter().for_each(&mut search);
    for function in theory.functions.values() {
        function.postconditions.iter().for_each(|axiom| search(&axiom.fact));
        match &function.definition {
            logic::Definition::Uninterpreted => {}
            logic::Definition::Measure(equations) => {
                equations.iter().for_each(|axiom| search(&axiom.fact))
            }
            logic::Definition::Inline(unfolding) | logic::Definition::Reflected(unfolding) => {
                search(&unfolding.body)
            }
        }
    }
    found
}

/// Whether `function`, which is the value at the types of a call, is one that the laws speak of.
pub(crate) fn is_string_function(db: &dyn Db, value: ValueId, function: &Term) -> bool {
    use KnownValue::*;
    matches!(
        KnownValue::of(db, value),
        Some(Append | Take | Drop | IsPrefixOf | IsSuffixOf | IsInfixOf)
    ) && matches!(function.as_apply(), Some((Operator::Call(callee), _)) if callee.sorts == [Sort::char()])
}

/// A long string, as the concatenation of literals that are short enough to be lists.
pub(crate) fn spelled_in_parts(db: &dyn Db, text: &str) -> Option<Term> {
    const LONGEST_CHARACTER_BYTES: usize = 4;
    let characters: Vec<char> = text.chars().collect();
    (characters.len() <= effort::SPELLED_PARTS).then_some(())?;
    let parts = characters.chunks(effort::SPELLED_STRING / LONGEST_CHARACTER_BYTES).map(|part| {
        let literal = types::Literal::String(part.iter().collect::<String>().as_str().into());
        spec::literal_term(db, &literal, &types::string_type(db))
    });
    parts.reduce(|front, back| StringOperator::Append.apply(vec![front, back]))
}

/// What the constructors and the functions of lists do to strings.
pub(crate) fn string_laws(db: &dyn Db, module: SourceFile) -> Vec<Axiom> {
    use StringOperator::*;
    let variable = |name, sort| Term::variable(Variable::new(name, 0), sort);
    let (left, right) = (variable("left", Sort::string()), variable("right", Sort::string()));
    let (count, first) = (variable("count", Sort::int()), variable("first", Sort::char()));
    let (nil, cons) = (hir::ConstructorId::nil(db), hir::ConstructorId::cons(db));
    let build = |constructor, fields| spec::construct(db, constructor, fields, &Sort::string());
    let length = |string: &Term| Length.apply(vec![string.clone()]);
    let law = |call: Term, meaning: Term| Axiom { fact: call.equals(&meaning), call };

    let (empty, longer) = (build(nil, Vec::new()), build(cons, vec![first, left.clone()]));
    let one_more = Term::apply(Operator::Add, vec![Term::int(1), length(&left)], Sort::int());
    let mut laws = vec![
        Axiom { fact: length(&empty).equals(&Term::int(0)), call: empty.clone() },
        Axiom { fact: length(&longer).equals(&one_more), call: longer },
    ];
    let fields = [Sort::char(), Sort::string()].into_iter().enumerate();
    let fields = fields.map(|(index, sort)| spec::select(db, cons, index, &left, sort));
    let cases = Term::or([left.equals(&empty), left.equals(&build(cons, fields.collect()))]);
    let tests = [nil, cons].map(|constructor| spec::test(db, constructor, &left));
    laws.extend(tests.map(|call| Axiom { call, fact: cases.clone() }));
    laws.extend(
        spec::measure_of(db, KnownMeasure::Length, &left).map(|call| law(call, length(&left))),
    );

    let zero = Term::int(0);
    let start =
        Term::if_then_else(count.relate(Operator::Less, &zero), zero.clone(), count.clone());
    let (both, swapped) = (vec![left.clone(), right.clone()], vec![right.clone(), left.clone()]);
    let meanings = [
        (KnownValue::Append, [&left, &right], Append.apply(both.clone())),
        (KnownValue::Take, [&count, &left], Slice.apply(vec![left.clone(), zero, count.clone()])),
        (KnownValue::Drop, [&count, &left], Slice.apply(vec![left.clone(), start, length(&left)])),
        (KnownValue::IsPrefixOf, [&left, &right], IsPrefix.apply(both.clone())),
        (KnownValue::IsSuffixOf, [&left, &right], IsSuffix.apply(both)),
        (KnownValue::IsInfixOf, [&left, &right], Contains.apply(swapped)),
    ];
    let character = [types::known_type(db, hir::KnownType::Char)];
    laws.extend(meanings.into_iter().filter_map(|(function, [first, second], meaning)| {
        let function = spec::call(db, module, function.id(db), &character);
        Some(law(function.invoke(first)?.invoke(second)?, meaning))
    }));
    laws
}
