//! The slips of one token or two that programmers often make, undone.

use hir::{TextRange, TextSize};
use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, SyntaxNode, SyntaxToken};

use super::Proposal;
use crate::Diagnostic;
use crate::suggest::candidate::Change;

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

pub(super) struct Mutation {
    slip: Slip,
    /// The expression that the message quotes.
    around: SyntaxNode,
    /// In source order.
    changes: Vec<Change>,
}

/// Those in the blamed code and in the tests of the function come first, and then the nearest.
pub(super) fn all(code: &[SyntaxNode], error: &Diagnostic) -> Vec<Mutation> {
    let mut mutations = Vec::new();
    for node in code {
        mutations.extend(operators(node));
        mutations.extend(extra_step(node));
        mutations.extend(swaps(node));
        mutations.extend(negation(node));
        mutations.extend(numbers(node));
        if node.text_range() == error.range || is_end_of_range(node) {
            mutations.extend(missing_step(node));
        }
    }
    // Nearly any other number differs from the forbidden one: for a zero divisor in `9 / n`, both
    // `9 / (n + 1)` and `n / 9` would verify.
    if error.goal.as_ref().is_some_and(|goal| goal.contains(" /= ")) {
        let is_number = |change: &Change| change.text.parse::<f64>().is_ok();
        mutations.retain(|Mutation { slip, around, changes }| {
            (*slip <= Slip::Swapped && !changes.iter().any(is_number)) || is_in_test(around)
        });
    }
    mutations.sort_by_cached_key(|Mutation { slip, around, changes }| {
        let distance = distance(around.text_range(), error.range);
        let is_aside = distance > 0.into() && !is_in_test(around);
        (is_aside, *slip, distance, refuses_boundary(around, changes))
    });
    mutations
}

/// Of `when (n < 0) stop` and `when (n <= 0) stop`, the second may refuse more than it has to.
fn refuses_boundary(test: &SyntaxNode, changes: &[Change]) -> bool {
    let has_boundary = changes.iter().any(|change| change.text.contains('='));
    tester(test).is_some_and(|name| has_boundary == (name == "when"))
}

/// Whether it ends an enumeration, or is a length that is passed on: a last index is one less.
fn is_end_of_range(node: &SyntaxNode) -> bool {
    let function = ast::Application::cast(node.clone()).and_then(|call| call.function());
    let is_length = function.is_some_and(|name| name.syntax().to_string().ends_with("length"));
    node.parent().is_some_and(|parent| match parent.kind() {
        SyntaxKind::EnumerationEnd => true,
        SyntaxKind::ParenthesizedExpression => is_length && !is_in_test(node),
        _ => false,
    })
}

fn operators(node: &SyntaxNode) -> Vec<Mutation> {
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
    let written = node.to_string();
    let name = written.trim_matches(['(', ')', '`']);
    let mutation = |&(one, other, slip): &(&str, &str, Slip)| {
        let new = [(one, other), (other, one)].into_iter().find(|(old, _)| *old == name)?.1;
        let changes = vec![replace(node, written.replace(name, new))];
        Some(Mutation { slip, around: around.clone(), changes })
    };
    OPERATORS.iter().filter_map(mutation).collect()
}

fn extra_step(node: &SyntaxNode) -> Vec<Mutation> {
    let mutation = |[left, operator, right]: [SyntaxNode; 3]| {
        let step = match (&*left.to_string(), &*operator.to_string(), &*right.to_string()) {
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
fn swaps(node: &SyntaxNode) -> Vec<Mutation> {
    let is_ordered = |[_, operator, _]: &[SyntaxNode; 3]| {
        ORDERED_OPERATORS.contains(&operator.to_string().trim_matches('`'))
    };
    let ordered = operations(node).into_iter().filter(is_ordered);
    let mut pairs: Vec<_> = ordered.map(|[left, _, right]| [left, right]).collect();
    // The two indices of `rows !! i !! j`.
    for pair in operations(node).windows(2) {
        if let [[_, first, left], [_, second, right]] = pair
            && first.to_string().contains('!')
            && first.to_string() == second.to_string()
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
fn negation(node: &SyntaxNode) -> Option<Mutation> {
    let call = ast::Application::cast(node.clone()).filter(|_| is_test(node))?;
    let text = match (call.function()?.syntax().to_string().as_str(), call.arguments().next()?) {
        ("not", ast::Expression::ParenthesizedExpression(test)) => {
            test.expression()?.syntax().to_string()
        }
        ("not", test) => test.syntax().to_string(),
        _ => format!("not ({node})"),
    };
    Some(Mutation { slip: Slip::Flipped, around: node.clone(), changes: vec![replace(node, text)] })
}

fn numbers(node: &SyntaxNode) -> Vec<Mutation> {
    let number = (node.kind() == SyntaxKind::Literal).then(|| node.to_string().parse::<u64>().ok());
    let (Some(number), Some(parent)) = (number.flatten(), node.parent()) else { return Vec::new() };
    // A factor, a divisor or a negative number is hardly ever meant to be another.
    let is_scaling = |operator: SyntaxNode| {
        ["*", "/", "div", "quot", "^"].contains(&operator.to_string().trim_matches('`'))
    };
    let mut beside = [node.prev_sibling(), node.next_sibling()].into_iter().flatten();
    if parent.kind() == SyntaxKind::Negation || beside.any(is_scaling) {
        return Vec::new();
    }
    // Adding zero is no repair: it only drops the step.
    let is_step = |operator: SyntaxNode| ["+", "-", "subtract"].contains(&&*operator.to_string());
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

fn missing_step(node: &SyntaxNode) -> Vec<Mutation> {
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
        right.kind() == SyntaxKind::Literal && ["+", "-"].contains(&&*operator.to_string())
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
fn tester(node: &SyntaxNode) -> Option<&'static str> {
    let argument = node.parent().filter(|it| it.kind() == SyntaxKind::ParenthesizedExpression)?;
    let function = argument.prev_sibling()?.to_string();
    ["when", "unless", "guard"].into_iter().find(|name| *name == function)
}

/// Whether it is a guard, or the condition of an `if` or the like.
fn is_test(node: &SyntaxNode) -> bool {
    tester(node).is_some()
        || node.parent().is_some_and(|parent| match parent.kind() {
            SyntaxKind::IfExpression => parent.first_child().as_ref() == Some(node),
            SyntaxKind::ExpressionStatement => {
                parent.parent().is_some_and(|holder| holder.kind() != SyntaxKind::DoExpression)
            }
            _ => false,
        })
}

fn is_in_test(node: &SyntaxNode) -> bool {
    node.ancestors().any(|around| is_test(&around))
}

fn distance(one: TextRange, other: TextRange) -> TextSize {
    let (start, end) = (one.start().max(other.start()), one.end().min(other.end()));
    start.checked_sub(end).unwrap_or_default()
}

fn replace(node: &SyntaxNode, text: String) -> Change {
    Change { range: node.text_range(), text }
}

impl Mutation {
    /// Whether this is as likely as `other` to be what is meant, given that both verify.
    ///
    /// A change that makes up a number or an operation often meets a weak specification by chance.
    /// One that only rearranges the code does not, but a changed test may cover for a slip elsewhere.
    pub(super) fn rivals(&self, other: &Mutation, blamed: TextRange) -> bool {
        let makes_up = |slip| !matches!(slip, Slip::Boundary | Slip::Flipped | Slip::Swapped);
        let place = self.around.text_range();
        match other.slip {
            Slip::Boundary => self.slip == Slip::MissingStep && place.intersect(blamed).is_none(),
            Slip::Flipped => self.slip == Slip::WrongOperator && !is_in_test(&self.around),
            slip => makes_up(slip) && makes_up(self.slip) && !is_in_test(&other.around),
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
