//! What annotations add to types: refinements, binders, abstract refinements and bounds.

use super::{expressions, names, types};
use crate::SyntaxKind::*;
use crate::parser::Parser;

/// Whether the symbol may be a type operator in an annotation. Any other ends the type, or shows
/// that an argument is an expression.
pub(super) fn is_type_operator(symbol: &str) -> bool {
    !(symbol.starts_with(['<', '>', '|', '/', '.', '-'])
        || symbol.starts_with("::")
        || matches!(symbol, ":" | "+" | "*" | "++" | "==" | "!=" | "&&" | "^" | "!!"))
}

fn at_binder(p: &Parser<'_>) -> bool {
    matches!(p.current(), VariableName | Underscore)
        && matches!(p.nth_text(1), ":" | "::" | ":!" | "::!")
}

fn binder(p: &mut Parser<'_>) {
    names::plain(p);
    if !p.eat_symbol("::") {
        p.expect_symbol(":");
    }
}

/// Consumes `x:T` if that comes next.
pub(super) fn binder_type(p: &mut Parser<'_>) -> bool {
    (p.in_annotation() && at_binder(p)) && {
        p.node(BinderType, |p| {
            let is_field = p.nth(1) == DoubleColon && p.previous() == Some(OpenParenthesis);
            binder(p);
            // After a binder, `{a | p}` refines the type `a`.
            if p.at(OpenBrace) && p.nth(1) == VariableName && p.nth(2) == Bar {
                p.node(RefinedType, |p| {
                    p.bump();
                    p.node(RefinedBase, types::atom);
                    predicate(p);
                });
            } else if is_field {
                types::ty(p);
            } else {
                types::operand(p);
            }
        });
        true
    }
}

fn at_bar(p: &Parser<'_>) -> bool {
    p.text().starts_with('|') && !p.text().starts_with("||")
}

/// `| p }`, or just `}`.
fn predicate(p: &mut Parser<'_>) {
    if at_bar(p) {
        p.eat_symbol("|");
        expressions::expression(p);
    }
    p.expect(CloseBrace);
}

/// A refined type. As an argument, braces around an expression just pass that expression.
pub(super) fn braces(p: &mut Parser<'_>, is_argument: bool) {
    let start = p.mark();
    let has_bar =
        p.encloses(|text| text.trim_start_matches('>').starts_with('|') && !text.starts_with("||"));
    p.bump();
    let base = |p: &mut Parser<'_>| p.node(RefinedBase, types::ty);
    let is_refined = if has_bar {
        if at_binder(p) || (p.at(ConstructorName) && p.nth_text(1) == ":") {
            binder(p);
            base(p);
        } else if p.at(VariableName) && p.nth(1) == Bar {
            names::plain(p);
        } else {
            base(p);
        }
        true
    } else {
        at_binder(p)
            && !(is_argument && p.nth(2) == VariableName && p.nth(3) == CloseBrace)
            && p.attempt(|p| {
                binder(p);
                base(p);
                p.at(CloseBrace)
            })
    };
    if is_refined {
        predicate(p);
    } else {
        expressions::expression(p);
        p.expect(CloseBrace);
    }
    p.finish(start, if is_refined || !is_argument { RefinedType } else { ExpressionType });
}

/// Consumes a sort in the solver's notation, if one comes next. `func(1, [a, @(0)])` is read as
/// `(a -> _)`, since the sort variable `@(0)` can be inferred.
pub(super) fn explicit_sort(p: &mut Parser<'_>) -> bool {
    let is_numbered = p.in_annotation() && p.nth(1) == OpenParenthesis && p.nth(2) == Integer;
    if is_numbered && p.at_text("@") {
        p.node(WildcardType, |p| {
            (0..3).for_each(|_| p.bump());
            p.expect(CloseParenthesis);
        });
    } else if is_numbered && p.at_text("func") && p.nth(3) == Comma {
        p.node(ParenthesizedType, |p| {
            p.eat_word("func");
            (0..3).for_each(|_| p.bump());
            p.expect(OpenBracket);
            function_sort(p);
            p.expect(CloseBracket);
            p.expect(CloseParenthesis);
        });
    } else {
        return false;
    }
    true
}

fn function_sort(p: &mut Parser<'_>) {
    p.nested(|p| {
        let start = p.mark();
        types::operand(p);
        if p.eat(Comma) || p.eat(Semicolon) {
            function_sort(p);
            p.finish(start, FunctionType);
        }
    });
}

/// An argument of a type constructor or of an alias.
pub(super) fn argument(p: &mut Parser<'_>) {
    let start = p.mark();
    if p.at(OpenBrace) {
        braces(p, true);
        return abstraction(p, start);
    }
    let is_cons = p.at(OpenParenthesis)
        && p.encloses(|text| text == ":")
        && !p.encloses(|text| matches!(text, "->" | ","));
    let may_be_expression = matches!(p.current(), OpenParenthesis | OpenBracket);
    let as_expression = |p: &mut Parser<'_>| {
        p.node(ExpressionType, expressions::atom);
        true
    };
    let as_type = |p: &mut Parser<'_>| {
        types::atom(p);
        true
    };
    // If neither reading works, the error is the one in the type.
    if !(may_be_expression
        && ((is_cons && p.attempt(as_expression))
            || p.attempt(as_type)
            || p.attempt(as_expression)))
    {
        types::atom(p);
    }
}

/// Wraps the atom that began at `start` in the abstract arguments that follow, if any do.
pub(super) fn abstraction(p: &mut Parser<'_>, start: usize) {
    if p.in_annotation()
        && p.text().starts_with('<')
        && !p.text().starts_with("<<")
        && !matches!(p.text(), "<:" | "<=" | "<=>")
    {
        p.eat_symbol("<");
        p.separated(abstract_argument);
        p.expect_symbol(">");
        p.finish(start, AbstractedType);
    }
}

/// `T a <<p>>` refines the whole application.
pub(super) fn outer_abstraction(p: &mut Parser<'_>, start: usize) {
    if p.in_annotation() && p.eat_symbol("<<") {
        p.separated(abstract_argument);
        p.expect_symbol(">>");
        p.finish(start, AbstractedType);
    }
}

fn abstract_argument(p: &mut Parser<'_>) {
    let parameters = |p: &mut Parser<'_>| {
        p.expect(Backslash);
        while matches!(p.current(), VariableName | Underscore) {
            names::plain(p);
        }
        p.expect(RightArrow);
    };
    match p.current() {
        OpenBrace if p.nth(1) == Backslash => p.node(AbstractPredicateArgument, |p| {
            p.bump();
            parameters(p);
            expressions::expression(p);
            p.expect(CloseBrace);
        }),
        VariableName => p.node(AbstractVariableArgument, |p| {
            names::plain(p);
            while expressions::at_atom(p) {
                expressions::atom(p);
            }
        }),
        _ => p.node(AbstractTypeArgument, |p| {
            if p.at(Backslash) {
                parameters(p);
            }
            types::ty(p);
        }),
    }
}

pub(super) fn abstract_parameters(p: &mut Parser<'_>) {
    p.node(AbstractParameters, |p| {
        if p.in_annotation() && p.eat_symbol("<") {
            p.separated(abstract_parameter);
            p.expect_symbol(">");
        }
    });
}

pub(super) fn abstract_parameter(p: &mut Parser<'_>) {
    p.node(AbstractParameter, |p| {
        names::name(p);
        p.expect(DoubleColon);
        types::ty(p);
    });
}

/// Consumes `{x::a |- t <: u}` if that comes next.
pub(super) fn bound(p: &mut Parser<'_>) -> bool {
    (p.in_annotation() && p.at(OpenBrace) && p.encloses(|text| text.ends_with("<:"))) && {
        let has_environment = p.encloses(|text| text.ends_with("|-"));
        p.node(Bound, |p| {
            p.bump();
            if has_environment {
                p.node(BoundEnvironment, |p| {
                    p.separated(|p| {
                        if !binder_type(p) && !p.at_text("|-") {
                            p.expected("a variable and its type");
                        }
                    });
                    p.expect_symbol("|-");
                });
            }
            types::ty(p);
            p.expect_symbol("<:");
            types::ty(p);
            p.expect(CloseBrace);
        });
        true
    }
}

pub(super) fn metrics(p: &mut Parser<'_>) {
    p.node(Metrics, |p| {
        p.expect(OpenBracket);
        p.list(CloseBracket, expressions::expression);
    });
}
