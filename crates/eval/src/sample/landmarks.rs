//! Collects the numbers and strings that inputs should be drawn near.

use hir::ValueId;
use logic::Term;
use num_traits::ToPrimitive;
use rustc_hash::FxHashSet;
use spec::RefinementType;
use types::{ExprKind, Literal, PatternKind};

use crate::program::Program;
use crate::sample::generate::Generator;

const MOST_LANDMARKS: usize = 32;
/// A longer string in the code is taken for a message, which no input has to match.
const LONGEST_WORD: usize = 12;
/// Numbers whose sums, products and powers overflow.
const EXTREMES: [i128; 6] = [i64::MAX as i128, i64::MIN as i128, 1 << 62, 1 << 32, 64, 2];

/// A generator that favours the literals of the type, of the model and of these functions.
pub(crate) fn generator_for(
    program: Program<'_>,
    ty: &RefinementType,
    modelled: &[(Term, Term)],
    functions: impl IntoIterator<Item = ValueId>,
) -> Generator {
    let mut texts = Vec::new();
    let mut numbers = Vec::from_iter(EXTREMES.into_iter().filter(|_| program.has_machine_numbers));
    let mut note = |term: &Term| {
        term.walk(&mut |part| {
            numbers.extend(part.as_int().and_then(ToPrimitive::to_i128));
            true
        });
    };
    modelled.iter().for_each(|(_, value)| note(value));
    ty.for_each_term(&mut note);
    for body in functions.into_iter().filter_map(|function| types::body(program.db, function)) {
        let in_code = body.exprs.values().filter_map(|expr| match &expr.kind {
            ExprKind::Literal(literal) => Some(literal),
            _ => None,
        });
        let in_patterns = body.patterns.values().filter_map(|pattern| match &pattern.kind {
            PatternKind::Literal(literal) => Some(literal),
            _ => None,
        });
        for literal in in_code.chain(in_patterns) {
            match literal {
                Literal::Integer(number) => numbers.extend(number.to_i128()),
                Literal::Char(character) => {
                    numbers.push(u32::from(*character).into());
                    texts.push(character.to_string());
                }
                Literal::String(text) => texts.push(text.to_string()),
                Literal::Rational(_) => {}
            }
        }
    }
    let mut seen = FxHashSet::default();
    let numbers = numbers.into_iter().filter(|number| seen.insert(*number)).take(MOST_LANDMARKS);
    // Keep printable ASCII only, as other characters depend on the locale when GHC runs the input.
    texts.retain(|text| {
        text.len() <= LONGEST_WORD
            && text.chars().all(|letter| matches!(letter, ' '..='~' | '\n' | '\t'))
    });
    Generator::new(numbers.collect()).with_literals(texts)
}
