//! Lemmas and induction hypotheses, and those that are not to be trusted.

use expect_test::expect;

use super::{APPEND_NIL, PROOFS, SAME, check, check_none};
use crate::executable::{Folder, list};

#[test]
fn a_lemma_with_its_arguments() {
    let twice = "
{-@ twice :: xs:[a] -> ys:[a] -> {append (append xs ys) [] == append xs ys} @-}
twice :: [a] -> [a] -> Proof
twice xs ys = trivial
";
    check(
        &[PROOFS, APPEND_NIL, SAME, twice],
        expect![[r#"
        use the lemma `appendNil xs`
        use the lemma `appendNil (append xs ys)`
        + same xs = append xs [] ? appendNil xs
        + twice xs ys = appendNil (append xs ys)
    "#]],
    );
}

#[test]
fn a_lemma_for_an_argument_in_a_module_without_combinators() {
    let header = PROOFS.replace("import Language.Haskell.Liquid.ProofCombinators", "");
    let program = "
{-@ pair :: xs:[a] -> {ys:[a] | append ys [] == xs} -> Int @-}
pair :: [a] -> [a] -> Int
pair _ _ = 0

use :: [Int] -> Int
use xs = pair xs xs
";
    check(
        &[&header, APPEND_NIL, program],
        expect![[r#"
        use the lemma `appendNil xs`
        + use xs = pair xs (const xs (appendNil xs))
    "#]],
    );
}

#[test]
fn a_lemma_for_a_value_that_the_code_does_not_name() {
    let program = "
{-@ split :: xs:[a] -> ([{v:[a] | append v [] == xs}], ()) @-}
split :: [a] -> ([[a]], ())
split xs = (copies xs, ())

{-@ copies :: xs:[a] -> [{v:[a] | v == xs}] @-}
copies :: [a] -> [[a]]
copies xs = [xs, xs]
";
    check(
        &[PROOFS, APPEND_NIL, program],
        expect![[r#"
        use the lemma `appendNil xs`
        + split xs = (copies xs ? appendNil xs, ())
    "#]],
    );
}

#[test]
fn an_assumed_lemma_is_called_so() {
    check(
        &[PROOFS, &APPEND_NIL.replace("{-@ ", "{-@ assume "), SAME],
        expect![[r#"
        use the assumed lemma `appendNil xs`
        + same xs = append xs [] ? appendNil xs
    "#]],
    );
}

#[test]
fn the_steps_that_an_induction_lacks() {
    let program = "
{-@ assoc :: xs:[a] -> ys:[a] -> zs:[a] -> {append (append xs ys) zs == append xs (append ys zs)} @-}
assoc :: [a] -> [a] -> [a] -> Proof
assoc [] _ _ = ()
assoc (_ : xs) ys zs = ()

data Tree = Leaf | Node Tree Int Tree

{-@ reflect mirror @-}
mirror :: Tree -> Tree
mirror Leaf = Leaf
mirror (Node left x right) = Node (mirror right) x (mirror left)

{-@ mirrorTwice :: t:Tree -> {mirror (mirror t) == t} @-}
mirrorTwice :: Tree -> Proof
mirrorTwice Leaf = ()
mirrorTwice (Node left _ right) = ()

{-@ reflect total @-}
{-@ total :: Nat -> Int @-}
total :: Int -> Int
total n = if n == 0 then 0 else n + total (n - 1)

{-@ grows :: n:Nat -> {total n >= n} @-}
grows :: Int -> Proof
grows 0 = ()
grows n = ()
";
    check(
        &[PROOFS, program],
        expect![[r#"
        use the induction hypothesis `assoc xs ys zs`
        use the induction hypotheses `mirrorTwice left` and `mirrorTwice right`
        use the induction hypothesis `grows (n - 1)`
        + assoc (_ : xs) ys zs = assoc xs ys zs
        + mirrorTwice (Node left _ right) = mirrorTwice left ? mirrorTwice right
        + grows n = grows (n - 1)
    "#]],
    );
}

#[test]
fn no_lemma_that_is_unproved_or_rests_on_something_false() {
    let claim = "\n{-@ appendNil :: xs:[a] -> {append xs [] == xs} @-}\nappendNil :: [a] -> ()\n";
    let skip = "{-@ assume skip :: () -> {false} @-}\nskip :: () -> ()\nskip _ = ()\n";
    for proof in ["skip ()", "undefined", "() *** Admit", "()"] {
        check_none(&[PROOFS, claim, &format!("appendNil _ = {proof}\n"), skip, SAME]);
    }
    let prelude = "import Language.Haskell.Liquid.Prelude (liquidAssume)\nimport ";
    let header = PROOFS.replace("import ", prelude);
    check_none(&[&header, claim, "appendNil _ = liquidAssume False ()\n", SAME]);
    let contradiction = "
{-@ assume longer :: xs:[a] -> {len (append xs []) < 0} @-}
longer :: [a] -> ()
longer _ = ()
";
    check_none(&[PROOFS, contradiction, SAME]);
    let refutable = "
{-@ assume appendAny :: xs:[a] -> ys:[a] -> {append xs ys == xs} @-}
appendAny :: [a] -> [a] -> ()
appendAny _ _ = ()
";
    check_none(&[PROOFS, refutable, SAME]);
}

#[test]
fn no_lemma_of_another_module_whose_proof_is_a_stub() {
    let lemmas = PROOFS.replace("Example", "Lemmas") + APPEND_NIL;
    let user = format!("{}import Lemmas\n{SAME}", PROOFS.split("import").next().unwrap());
    for (step, count) in [("= appendNil xs", 1), ("= error \"later\"", 0)] {
        let lemmas = lemmas.replace("= appendNil xs", step);
        let report =
            Folder::with(&[("Lemmas.hs", &lemmas), ("Example.hs", &user)]).check(&["Example.hs"]);
        assert_eq!(list(&report["files"][0]["diagnostics"][0]["suggestions"]).len(), count);
    }
}

#[test]
fn a_lemma_says_what_its_proof_takes_on_trust() {
    let proof = "
{-@ appendNil :: xs:[a] -> {append xs [] == xs} @-}
appendNil :: [a] -> ()
appendNil xs = step xs
  where
    {-@ assume step :: ys:[b] -> {append ys [] == ys} @-}
    step :: [b] -> ()
    step _ = ()
";
    check(
        &[PROOFS, proof, SAME],
        expect![[r#"
        use the lemma `appendNil xs`, whose proof rests on the assumption of `step`
        + same xs = append xs [] ? appendNil xs
    "#]],
    );
}
