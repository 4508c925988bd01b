//! Scopes, fixities and errors within one module's code.

use crate::fixture::{Project, clean, problems};

#[test]
fn operators_group_by_fixity() {
    let project = clean(&["f = 1 + 2 * 3 - 4\ng = 1 : 2 : []\nh = - 1 * 2 + 3"]);
    assert_eq!(project.expression("f"), "(- (+ 1 (* 2 3)) 4)");
    assert_eq!(project.expression("g"), "(: 1 (: 2 []))");
    assert_eq!(project.expression("h"), "(+ (negate (* 1 2)) 3)");
}

#[test]
fn a_local_operator_has_its_own_fixity() {
    let project = clean(&[
        "f = 1 + 2 * 3 where { a + b = a }\ng = 1 % 2 % 3 where { infixr 5 %; a % b = a }",
    ]);
    assert_eq!(project.expression("f"), "(* (+#0 1 2) 3)");
    assert_eq!(project.expression("g"), "(%#0 1 (%#0 2 3))");
}

#[test]
fn operators_that_do_not_associate_need_parentheses() {
    assert_eq!(
        problems(&["f = 1 == 2 /= True"]),
        [
            "syntax `/=`: `/=` cannot follow an operator of the same precedence here; add parentheses"
        ]
    );
}

#[test]
fn the_innermost_binder_wins() {
    let project = clean(&["f x = x where x = 1\ng x = do { x <- x; x }\nh map = map"]);
    assert_eq!(project.expression("f"), "x#1");
    assert_eq!(project.expression("g"), "x#1");
    assert_eq!(project.expression("h"), "map#0");
}

#[test]
fn a_variable_is_not_in_scope_outside_its_clause() {
    assert_eq!(problems(&["f (Just x) = x\nf Nothing = x"]), ["name `x`: `x` is not in scope"]);
}

#[test]
fn wildcards_and_puns_are_expanded() {
    let project = clean(&[
        "data R = R { a :: Int, b :: Int }\nf R {..} = b\ng b = R {..}\nh a = R { b = 1, a }",
    ]);
    assert_eq!(project.expression("f"), "b#1");
    assert_eq!(project.expression("g"), "{_, b#0}");
    assert_eq!(project.expression("h"), "{a#0, 1}");
}

#[test]
fn a_misspelt_name_gets_a_suggestion() {
    assert_eq!(
        problems(&["f count = lenght [cuont]"]),
        [
            "name `lenght`: `lenght` is not in scope; did you mean `length`?",
            "name `cuont`: `cuont` is not in scope; did you mean `count`?",
        ]
    );
}

#[test]
fn names_are_defined_once() {
    assert_eq!(problems(&["f x = 1\ng = 2\nf y = 3"]), ["name `f`: `f` is defined more than once"]);
    assert_eq!(problems(&["f x x = 1"]), ["name `x`: `x` is bound twice"]);
    assert_eq!(problems(&["data A = C\ndata B = C"]), ["name `C`: `C` is defined more than once"]);
}

#[test]
fn a_signature_alone_is_one_error() {
    assert_eq!(
        problems(&["f :: Int\ng = f"]),
        ["name `f`: `f` has a type signature but no definition"]
    );
}

#[test]
fn a_syntax_error_stays_in_its_function() {
    let project = Project::new(&["f x = (x +\ng = f 1\n"]);
    assert!(project.problems().iter().all(|problem| problem.starts_with("syntax")));
    assert!(!project.body("f").is_complete);
    assert!(project.body("g").is_complete);
}

#[test]
fn only_an_explicit_forall_scopes_over_the_body() {
    let local_variables = |signature: &str| {
        let project =
            clean(&[&format!("f :: {signature}\nf x = y where {{ y :: a; y = undefined }}")]);
        let signature = project.body("f").locals.values().find_map(|local| local.signature.clone());
        signature.unwrap().implicit
    };
    assert!(local_variables("forall a. a -> a").is_empty());
    assert_eq!(local_variables("a -> a"), ["a"]);
    assert_eq!(problems(&["data T = T a"]), ["name `a`: the type variable `a` is not in scope"]);
}

#[test]
fn an_instance_defines_only_methods_of_its_class() {
    assert_eq!(
        problems(&["class C a where { size :: a -> Int }\ninstance C Int where { sise = id }"]),
        ["name `sise`: `sise` is not a method of the class `C`; did you mean `size`?"]
    );
}

#[test]
fn rebindable_syntax_uses_the_operators_in_scope() {
    let text = "{-# LANGUAGE RebindableSyntax #-}\nimport Prelude hiding ((>>))\na >> b = b\nf = do { 1; 2 }";
    assert_eq!(clean(&[text]).expression("f"), "(>> 1 2)");
}

#[test]
fn the_bundled_library_has_no_problems() {
    let db = hir::Database::default();
    for name in library::modules() {
        let problems = hir::problems(&db, hir::Db::library_file(&db, name).unwrap());
        let messages: Vec<_> = problems.iter().map(|problem| &problem.message).collect();
        assert!(messages.is_empty(), "{name}: {messages:?}");
    }
}
