//! The names, operators and targets of annotations.

use hir::Target;

use crate::fixture::{clean, problems};

fn postcondition(declarations: &str, ty: &str) -> String {
    clean(&[&format!("{declarations}\n{{-@ f :: {ty} @-}}\nf = undefined")]).postcondition("f")
}

#[test]
fn logical_operators_have_liquid_haskells_precedences() {
    assert_eq!(
        postcondition("", "x:Int -> {v:Int | not v < x && v = x + 1 mod 2 => true}"),
        "(Implies (And (Not (Less v x)) (Equal v (Modulo (Add x 1) 2))) Boolean(true))"
    );
}

#[test]
fn an_annotation_overrides_a_haskell_fixity() {
    let (operator, ty) = ("infixl 5 +++\na +++ b = a\n", "x:Int -> {x +++ x +++ 1 = x}");
    assert_eq!(postcondition(operator, ty), "(Equal (value:Main.+++ (value:Main.+++ x x) 1) x)");
    assert_eq!(
        postcondition(&format!("{operator}{{-@ infixr 5 +++ @-}}"), ty),
        "(Equal (value:Main.+++ x (value:Main.+++ x 1)) x)"
    );
}

#[test]
fn a_refinement_can_name_a_parameter_and_be_named_by_one() {
    assert_eq!(postcondition("", "{n:Int | n > 0} -> {v:Int | v > n}"), "(Greater v n)");
    assert_eq!(postcondition("", "v:Int -> {v > 0}"), "(Greater v 0)");
    assert_eq!(postcondition("", "r:{v:Int | r > 0}"), "(Greater v 0)");
    assert_eq!(postcondition("", "{v:Int | v > n}"), "(Greater v Unresolved(\"n\"))");
}

#[test]
fn an_alias_argument_is_read_by_the_kind_of_its_parameter() {
    let alias =
        "{-@ measure count :: [a] -> Int @-}\n{-@ type Sized a N = {v:[a] | count v = N} @-}";
    assert_eq!(postcondition(alias, "x:[a] -> Sized x (count x)"), "type, (measure:Main.count x)");
}

#[test]
fn a_lower_case_parameter_used_only_in_expressions_is_a_value() {
    assert_eq!(
        postcondition("{-@ type Above a n = {v:a | v > n} @-}", "x:Int -> Above Int x"),
        "type, x"
    );
}

#[test]
fn fuel_is_not_taken_for_a_signature() {
    let project = clean(&["{-@ automatic-instances f with 3 @-}\nf = ()"]);
    let [id] = hir::annotations(&project.db, project.file) else { panic!() };
    assert_eq!(hir::annotation(&project.db, *id).content, hir::Content::Ple { fuel: Some(3) });
}

#[test]
fn logical_names_are_visible_through_imports_and_the_nearest_wins() {
    let main = "import Near ()\n{-@ f :: x:Int -> {size x = Far.size (twice x)} @-}\nf x = ()";
    let near = "module Near where\nimport Far ()\n{-@ measure size :: a -> Int @-}";
    let far =
        "module Far where\n{-@ measure size :: a -> Int @-}\n{-@ reflect twice @-}\ntwice x = x";
    assert_eq!(
        clean(&[main, near, far]).postcondition("f"),
        "(Equal (measure:Near.size x) (measure:Far.size (value:Far.twice x)))"
    );
}

#[test]
fn ghcs_original_names_are_accepted() {
    assert_eq!(
        postcondition("", "{v:Maybe GHC.Types.Int | v = GHC.Internal.Maybe.Just 1}"),
        "(Equal v (Just 1))"
    );
}

#[test]
fn a_local_annotation_finds_the_nearest_binder_and_sees_its_scope() {
    let project = clean(&["\
go = 0
f (Left a) = go where go = a
f (Right b) = go
  where
    {-@ go :: {v:Int | v = b} @-}
    go = b
"]);
    let [(local, _)] = hir::local_annotations(&project.db, project.value("f")) else { panic!() };
    assert_eq!(local.into_raw().into_u32(), 3);
    assert_eq!(project.postcondition("go"), "(Equal v local#2)");
    let top_level =
        hir::annotations_of(&project.db, project.file, Target::Value(project.value("go")));
    assert_eq!(top_level.signature(), None);
}

#[test]
fn a_top_level_annotation_can_name_a_local_binder() {
    let project = clean(&["{-@ go :: Nat @-}\nf = go where go = 1"]);
    assert_eq!(hir::local_annotations(&project.db, project.value("f")).len(), 1);
}

#[test]
fn an_assumption_overrides_the_signature_of_an_import() {
    let project = clean(&[
        "import Lib\nimport Other\nf = one",
        "module Lib where\n{-@ one :: Int @-}\none = 1",
        "module Other where\nimport Lib\n{-@ assume one :: Nat @-}",
    ]);
    let (db, one) = (&project.db, hir::references(&project.db, project.value("f"))[0]);
    let signature = hir::annotations_of(db, project.file, Target::Value(one)).signature().unwrap();
    assert_eq!(hir::module_name(db, signature.file(db)), "Other");
}

#[test]
fn a_refined_instance_is_about_the_methods_of_that_instance() {
    let project = clean(&["\
class C a where { m :: a -> Int }
instance C Int where { m = id }
instance C [a] where { m = length }
{-@ instance C [b] where m :: [b] -> Nat @-}
"]);
    let db = &project.db;
    let method =
        |index: usize| hir::instance(db, hir::instances(db, project.file)[index]).methods[0];
    let annotated =
        |index| hir::annotations_of(db, project.file, Target::Value(method(index).implementation));
    assert!(annotated(0).signature().is_none());
    assert!(annotated(1).signature().is_some());
}

#[test]
fn orphaned_and_duplicate_annotations_are_errors() {
    assert_eq!(
        problems(&["{-@ reflect duoble @-}\ndouble x = x"]),
        ["spec `duoble`: `duoble` is not in scope; did you mean `double`?"]
    );
    assert_eq!(
        problems(&["{-@ f :: Nat @-}\n{-@ f :: Int @-}\nf = 1"]),
        ["spec `f`: `f` has more than one refinement signature"]
    );
}

#[test]
fn a_quoted_signature_is_a_haskell_signature_too() {
    let project = clean(&["{-# LANGUAGE QuasiQuotes #-}\n[lq| f :: [a] -> Nat |]\nf = length"]);
    assert_eq!(hir::signature(&project.db, project.value("f")).unwrap().implicit, ["a"]);
}

#[test]
fn a_measure_over_a_pattern_synonym_is_unsupported_rather_than_wrong() {
    let synonym = "{-# LANGUAGE PatternSynonyms #-}\npattern P x = Just x";
    assert_eq!(
        problems(&[&format!("{synonym}\n{{-@ measure m :: Maybe a -> Int\n    m (P x) = 1 @-}}")]),
        ["unsupported `P`: pattern synonyms are not supported in annotations"]
    );
}
