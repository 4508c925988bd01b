//! The slips of one token or two that programmers often make, undone.

use hir::{KnownArithmetic, KnownValue, TextRange, TextSize};
use logic::{Operator, Term};
use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, SyntaxNode, SyntaxToken};

use super::names::Names;
use crate::suggest::candidate::{Change, Proposal};
use crate::suggest::context::contains;

/// How many characters of the new code a message quotes.
const LONGEST_QUOTE: usize = 50;

/// The likeliest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Slip {
    Boundary,
    Flipped,
    /// A `+ 1` or `- 1` that should not be there.
    ExtraStep,
    Swapped,
    WrongNumber,
    WrongOperator,
    MissingStep,
}

const OPERATORS: &[(&str, &str, Slip)] = &[
    ("<", "<=", Slip::Boundary),
    (">", ">=", Slip::Boundary),
    ("<", ">", Slip::Flipped),
    ("<=", ">=", Slip::Flipped),
    ("<", ">=", Slip::Flipped),
    ("<=", ">", Slip::Flipped),
    ("==", "/=", Slip::Flipped),
    ("&&", "||", Slip::WrongOperator),
    ("+", "-", Slip::WrongOperator),
    ("min", "max", Slip::WrongOperator),
];

/// The other operators either commute, or are covered by [`OPERATORS`], or hardly ever have two
/// operands of one type.
const ORDERED_OPERATORS: [&str; 8] = ["-", "/", "div", "mod", "quot", "rem", "++", "\\\\"];

const INDEXING: [&str; 2] = ["!!", "!"];
const SCALING: [&str; 5] = ["*", "/", "div", "quot", "^"];
const STEPPING: [&str; 3] = ["+", "-", "subtract"];

pub(super) struct Mutation {
    slip: Slip,
    /// The expression that the message quotes.
    around: SyntaxNode,
    /// In source order.
    changes: Vec<Change>,
}

/// Those in the blamed code and in the tests of the function come first, and then the nearest.
pub(super) fn all(
    names: Names<'_>,
    code: &[SyntaxNode],
    blamed: TextRange,
    goal: &Term,
) -> Vec<Mutation> {
    let mut mutations = Vec::new();
    for node in code {
        mutations.extend(operators(names, node));
        mutations.extend(extra_step(names, node));
        mutations.extend(swaps(names, node));
        mutations.extend(negation(names, node));
        mutations.extend(numbers(names, node));
        if node.text_range() == blamed || is_end_of_range(names, node) {
            mutations.extend(missing_step(names, node));
        }
    }
    // Nearly any other number differs from the forbidden one: for a zero divisor in `9 / n`, both
    // `9 / (n + 1)` and `n / 9` would verify.
    if is_disequality(goal) {
        mutations.retain(|mutation| {
            let moves_number = mutation.changes.iter().any(|new| new.text.parse::<f64>().is_ok());
            (mutation.slip <= Slip::Swapped && !moves_number) || mutation.is_in_test(names)
        });
    }
    mutations.retain(|mutation| !mutation.moves_chosen_bound(names, goal));
    mutations.sort_by_cached_key(|mutation| {
        let Mutation { slip, around, changes } = mutation;
        let distance = distance(around.text_range(), blamed);
        let is_aside = distance > 0.into() && !mutation.is_in_test(names);
        (is_aside, *slip, distance, refuses_boundary(names, around, changes))
    });
    mutations
}

fn is_disequality(goal: &Term) -> bool {
    match goal.as_apply() {
        Some((Operator::Not, [denied])) => denied.as_equality().is_some(),
        Some((Operator::Implies, [_, claim])) => is_disequality(claim),
        applied => matches!(applied, Some((Operator::NotEqual, _))),
    }
}

/// Of `when (n < 0) stop` and `when (n <= 0) stop`, the second may refuse more than it has to.
fn refuses_boundary(names: Names<'_>, test: &SyntaxNode, changes: &[Change]) -> bool {
    let has_boundary = changes.iter().any(|change| change.text.contains('='));
    tester(names, test).is_some_and(|tester| has_boundary == (tester == KnownValue::When))
}

/// Whether it ends an enumeration, or is a length that is passed on: a last index is one less.
fn is_end_of_range(names: Names<'_>, node: &SyntaxNode) -> bool {
    let function = ast::Application::cast(node.clone()).and_then(|call| call.function());
    let is_length = function
        .is_some_and(|name| names.is_one_of(name.syntax(), &[KnownArithmetic::Length.name()]));
    node.parent().is_some_and(|parent| match parent.kind() {
        SyntaxKind::EnumerationEnd => true,
        SyntaxKind::ParenthesizedExpression => is_length && !is_in_test(names, node),
        _ => false,
    })
}

fn operators(names: Names<'_>, node: &SyntaxNode) -> Vec<Mutation> {
    let is_use = |parent: &SyntaxNode| ast::Expression::can_cast(parent.kind());
    let Some(parent) =
        node.parent().filter(|parent| node.kind() == SyntaxKind::Name && is_use(parent))
    else {
        return Vec::new();
    };
    let around = match parent.kind() {
        SyntaxKind::NameExpression => parent.parent().filter(is_use).unwrap_or(parent),
        _ => parent,
    };
    let Some(name) = names.in_library(node) else { return Vec::new() };
    let written = node.to_string();
    let mutation = |&(one, other, slip): &(&str, &str, Slip)| {
        let new = [(one, other), (other, one)].into_iter().find(|(old, _)| *old == name)?.1;
        let changes = vec![replace(node, written.replace(name, new))];
        Some(Mutation { slip, around: around.clone(), changes })
    };
    OPERATORS.iter().filter_map(mutation).collect()
}

fn extra_step(names: Names<'_>, node: &SyntaxNode) -> Vec<Mutation> {
    let mutation = |[left, operator, right]: [SyntaxNode; 3]| {
        let step = match (&*left.to_string(), names.in_library(&operator)?, &*right.to_string()) {
            (_, "+" | "-", "1") => {
                TextRange::new(left.text_range().end(), right.text_range().end())
            }
            ("1", "+", _) => TextRange::new(left.text_range().start(), right.text_range().start()),
            _ => return None,
        };
        let mut rest = node.to_string();
        rest.replace_range(std::ops::Range::<usize>::from(step - node.text_range().start()), "");
        let (parent, slip) = (node.parent()?, Slip::ExtraStep);
        match parent.kind() {
            // `start = start` is hardly meant.
            SyntaxKind::FieldBinding if parent.first_child()?.to_string() == rest => None,
            SyntaxKind::ParenthesizedExpression if !rest.contains([' ', '-', '+', '*']) => {
                let changes =
                    vec![Change { range: parent.text_range(), text: apart(&parent, rest) }];
                Some(Mutation { slip, around: parent.parent()?, changes })
            }
            _ => {
                let changes = vec![Change { range: step, text: String::new() }];
                Some(Mutation { slip, around: node.clone(), changes })
            }
        }
    };
    operations(node).into_iter().filter_map(mutation).collect()
}

/// The text that takes the place of parentheses, with the spaces that they made needless.
fn apart(enclosed: &SyntaxNode, text: String) -> String {
    let gap = |neighbour: Option<SyntaxToken>| {
        let is_word = |token: SyntaxToken| token.text().contains(char::is_alphanumeric);
        if neighbour.is_some_and(is_word) { " " } else { "" }
    };
    let before = gap(enclosed.first_token().and_then(|token| token.prev_token()));
    format!("{before}{text}{}", gap(enclosed.last_token().and_then(|token| token.next_token())))
}

/// Most of them are ill-typed, which a try finds out without the solver.
fn swaps(names: Names<'_>, node: &SyntaxNode) -> Vec<Mutation> {
    let is_ordered =
        |[_, operator, _]: &[SyntaxNode; 3]| names.is_one_of(operator, &ORDERED_OPERATORS);
    let ordered = operations(node).into_iter().filter(is_ordered);
    let mut pairs: Vec<_> = ordered.map(|[left, _, right]| [left, right]).collect();
    // The two indices of `rows !! i !! j`.
    for pair in operations(node).windows(2) {
        if let [[_, first, left], [_, second, right]] = pair
            && names.is_one_of(first, &INDEXING)
            && names.value(first) == names.value(second)
        {
            pairs.push([left.clone(), right.clone()]);
        }
    }
    let parts: Vec<SyntaxNode> = match node.kind() {
        SyntaxKind::Application => node.children().skip(1).collect(),
        SyntaxKind::TupleExpression => node.children().collect(),
        _ => Vec::new(),
    };
    // Arguments one apart are the two subtrees in `Node left x right`.
    for gap in [1, 2] {
        pairs.extend(parts.windows(gap + 1).map(|span| [span[0].clone(), span[gap].clone()]));
    }
    let mutation = |[left, right]: [SyntaxNode; 2]| {
        let [first, second] = [&left, &right].map(ToString::to_string);
        let is_movable = first != second && !first.contains('\n') && !second.contains('\n');
        let changes = vec![replace(&left, second), replace(&right, first)];
        is_movable.then(|| Mutation { slip: Slip::Swapped, around: node.clone(), changes })
    };
    pairs.into_iter().filter_map(mutation).collect()
}

/// For a test that is no comparison, such as `null xs`.
fn negation(names: Names<'_>, node: &SyntaxNode) -> Option<Mutation> {
    let call = ast::Application::cast(node.clone()).filter(|_| is_test(names, node))?;
    let text = match (names.in_library(call.function()?.syntax()), call.arguments().next()?) {
        (Some("not"), ast::Expression::ParenthesizedExpression(test)) => {
            test.expression()?.syntax().to_string()
        }
        (Some("not"), test) => test.syntax().to_string(),
        _ => format!("not ({node})"),
    };
    Some(Mutation { slip: Slip::Flipped, around: node.clone(), changes: vec![replace(node, text)] })
}

fn numbers(names: Names<'_>, node: &SyntaxNode) -> Vec<Mutation> {
    let number = (node.kind() == SyntaxKind::Literal).then(|| node.to_string().parse::<u64>().ok());
    let (Some(number), Some(parent)) = (number.flatten(), node.parent()) else { return Vec::new() };
    // A factor, a divisor or a negative number is hardly ever meant to be another.
    let is_scaling = |operator: SyntaxNode| names.is_one_of(&operator, &SCALING);
    let mut beside = [node.prev_sibling(), node.next_sibling()].into_iter().flatten();
    if parent.kind() == SyntaxKind::Negation || beside.any(is_scaling) {
        return Vec::new();
    }
    // Adding zero is no repair: it only drops the step.
    let is_step = |operator: SyntaxNode| names.is_one_of(&operator, &STEPPING);
    let is_step = [node.prev_sibling(), node.next_sibling()].into_iter().flatten().any(is_step);
    let lower = number.checked_sub(1).filter(|lower| *lower > 0 || !is_step);
    let is_operand = ast::Expression::can_cast(parent.kind());
    let around = if is_operand { parent } else { node.clone() };
    let neighbours = [lower, number.checked_add(1)].into_iter().flatten();
    let mutation = |new: u64| Mutation {
        slip: Slip::WrongNumber,
        around: around.clone(),
        changes: vec![replace(node, new.to_string())],
    };
    neighbours.map(mutation).collect()
}

fn missing_step(names: Names<'_>, node: &SyntaxNode) -> Vec<Mutation> {
    use SyntaxKind::{
        Application, Branch, EnumerationEnd, IfExpression, NameExpression, OperatorChain,
        ParenthesizedExpression,
    };
    let (node, is_delimited) = match (node.kind(), node.first_child()) {
        (ParenthesizedExpression, Some(inner)) => (inner, true),
        _ => {
            let holder = node.parent().map(|parent| parent.kind());
            let is_delimited = matches!(
                holder,
                Some(ParenthesizedExpression | Branch | IfExpression | EnumerationEnd)
            );
            (node.clone(), is_delimited)
        }
    };
    // A step that is there is changed instead.
    let has_step = operations(&node).last().is_some_and(|[_, operator, right]| {
        right.kind() == SyntaxKind::Literal && names.is_one_of(operator, &STEPPING)
    });
    if has_step || !matches!(node.kind(), NameExpression | Application | OperatorChain) {
        return Vec::new();
    }
    let mutation = |step: &str| {
        let text = if is_delimited { format!("{node} {step}") } else { format!("({node} {step})") };
        Mutation {
            slip: Slip::MissingStep,
            around: node.clone(),
            changes: vec![replace(&node, text)],
        }
    };
    ["- 1", "+ 1"].map(mutation).into()
}

/// Each operator of a chain, with the operands beside it.
fn operations(node: &SyntaxNode) -> Vec<[SyntaxNode; 3]> {
    let is_chain = node.kind() == SyntaxKind::OperatorChain;
    let parts: Vec<SyntaxNode> = node.children().filter(|_| is_chain).collect();
    let triples = parts.windows(3).filter(|triple| triple[1].kind() == SyntaxKind::Name);
    triples.map(|triple| [0, 1, 2].map(|index| triple[index].clone())).collect()
}

/// Which of `when`, `unless` and `guard` has the node for its condition.
fn tester(names: Names<'_>, node: &SyntaxNode) -> Option<KnownValue> {
    let argument =
        node.parent().filter(|parent| parent.kind() == SyntaxKind::ParenthesizedExpression)?;
    let function = names.known(&argument.prev_sibling()?)?;
    matches!(function, KnownValue::When | KnownValue::Unless | KnownValue::Guard)
        .then_some(function)
}

/// Whether it is a guard, or the condition of an `if` or the like.
fn is_test(names: Names<'_>, node: &SyntaxNode) -> bool {
    tester(names, node).is_some()
        || node.parent().is_some_and(|parent| match parent.kind() {
            SyntaxKind::IfExpression => parent.first_child().as_ref() == Some(node),
            SyntaxKind::ExpressionStatement => {
                parent.parent().is_some_and(|holder| holder.kind() != SyntaxKind::DoExpression)
            }
            _ => false,
        })
}

fn is_in_test(names: Names<'_>, node: &SyntaxNode) -> bool {
    node.ancestors().any(|around| is_test(names, &around))
}

fn distance(one: TextRange, other: TextRange) -> TextSize {
    let (start, end) = (one.start().max(other.start()), one.end().min(other.end()));
    start.checked_sub(end).unwrap_or_default()
}

fn replace(node: &SyntaxNode, text: String) -> Change {
    Change { range: node.text_range(), text }
}

impl Mutation {
    pub(super) fn is_in_test(&self, names: Names<'_>) -> bool {
        is_in_test(names, &self.around)
    }

    /// Whether it moves a test's bound that is a number above one, which the goal does not mention.
    /// If `month <= 12` lets an index run past a table, the table may well be too short.
    fn moves_chosen_bound(&self, names: Names<'_>, goal: &Term) -> bool {
        let [Change { range, text }] = &self.changes[..] else { return false };
        let changed = self.around.descendants().find(|node| node.text_range() == *range);
        let numbers = match (self.slip, changed) {
            (Slip::Boundary, Some(operator)) => [operator.prev_sibling(), operator.next_sibling()]
                .map(|operand| operand?.to_string().parse::<u64>().ok()),
            (Slip::WrongNumber, Some(literal)) if self.is_in_test(names) => {
                [literal.to_string().parse().ok(), text.parse().ok()]
            }
            _ => return false,
        };
        let is_free = |number: &u64| {
            *number > 1 && !contains(goal, &|part| part.as_int() == Some(&(*number).into()))
        };
        numbers.iter().any(Option::is_some) && numbers.iter().flatten().all(is_free)
    }

    /// Whether this is as likely as `other` to be what is meant, given that both verify.
    ///
    /// A change that makes up a number or an operation often meets a weak specification by chance.
    /// One that only rearranges the code does not, but a changed test may cover for a slip elsewhere.
    pub(super) fn rivals(&self, names: Names<'_>, other: &Mutation, blamed: TextRange) -> bool {
        let makes_up = |slip| !matches!(slip, Slip::Boundary | Slip::Flipped | Slip::Swapped);
        let is_elsewhere = self.around.text_range().intersect(blamed).is_none();
        match other.slip {
            // If `1 <= n && n <= length xs` guards `xs !! n`, both ends speak for `n - 1`.
            Slip::Boundary => {
                let is_and = |part: SyntaxNode| names.known(&part) == Some(KnownValue::And);
                let has_two_ends = other.around.children().any(is_and);
                self.slip == Slip::MissingStep && (is_elsewhere || has_two_ends)
            }
            Slip::Flipped => self.slip == Slip::WrongOperator && !self.is_in_test(names),
            slip => makes_up(slip) && makes_up(self.slip) && !other.is_in_test(names),
        }
    }

    pub(super) fn proposal(&self) -> Proposal {
        let (mut code, start) = (self.around.to_string(), self.around.text_range().start());
        for Change { range, text } in self.changes.iter().rev() {
            code.replace_range(std::ops::Range::<usize>::from(*range - start), text);
        }
        let what = match self.slip {
            Slip::Boundary => "move the bound by one",
            Slip::Flipped => "turn the test around",
            Slip::Swapped => "swap the arguments",
            Slip::WrongOperator => "use the opposite operation",
            Slip::ExtraStep | Slip::WrongNumber | Slip::MissingStep => "change the number by one",
        };
        let message = match code.contains('\n') || code.chars().count() > LONGEST_QUOTE {
            true => what.to_owned(),
            false => format!("{what}: `{code}`"),
        };
        (message, self.changes.clone())
    }
}
