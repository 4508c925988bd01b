//! What is printed of a term parses back to that term, in the module that it is printed for.

use std::cell::RefCell;
use std::path::Path;

use hir::{Database, Db, SourceFile};
use logic::{Definition, Term, TermKind, Variable};
use proptest::collection::vec;
use proptest::prelude::any;
use proptest::test_runner::{Config, RngAlgorithm, TestCaseError, TestRng, TestRunner};
use spec::Notation;

const DEPTH: usize = 4;

/// Operators at several fixities, one of which an annotation overrides.
const DECLARATIONS: &str = "
infixl 1 |>
infixr 6 <+>
infixr 5 +++
infixr 2 :=>
data Pair = Int :=> Int
{-@ infixl 9 +++ @-}
{-@ reflect |> @-}
{-@ reflect <+> @-}
{-@ reflect +++ @-}
{-@ reflect at @-}
(|>), (<+>) :: Int -> Int -> Int
x |> _ = x
x <+> _ = x
(+++) :: [Int] -> [Int] -> [Int]
xs +++ _ = xs
at :: (Int -> Int) -> Int -> Int
at f x = f x
subject :: Int -> Int -> Bool -> [Int] -> String -> S.Set Int -> M.Map Int Int -> ()
subject _ _ _ _ _ _ _ = ()
";

/// For each kind of term, its leaves and its other forms. `$i` stands for a term of the kind `i`.
fn forms(kind: char) -> (&'static [&'static str], &'static [&'static str]) {
    match kind {
        'b' => (
            &["p", "x < y"],
            &[
                "not $b",
                "$b && $b",
                "$b || $b",
                "$b => $b",
                "$b <=> $b",
                "$b /= $b",
                "$i == $i",
                "$i /= $i",
                "$i <= $i",
                "$i > $i",
                "$l == $l",
                "$l /= []",
                "$t == text",
                "$s == $s",
                "($i :=> $i) == ($i :=> $i)",
                "($i, $b) == ($i, $b)",
                "Just $i /= Just $i",
                "if $b then $b else $b",
                "Set_mem $i $s",
                "Set_sub $s $s",
                "FiniteMap_member $i $m",
            ],
        ),
        'i' => (
            &["x", "y", "2", "-3"],
            &[
                "$i + $i",
                "$i - $i",
                "$i * $i",
                "$i / $i",
                "$i mod $i",
                "Int_div $i $i",
                "-$i",
                "$i |> $i",
                "$i <+> $i",
                "if $b then $i else $i",
                "len $l",
                "Set_card $s",
                "M.size $m",
                "FiniteMap_at $m $i",
                "Bag_count (Bag_union (Bag_sng x 1) (Bag_empty 0)) $i",
                r"at (\y -> $i) $i",
                r"let z = y + 1 in at (\y -> y * z) $i",
            ],
        ),
        'l' => (&["xs", "[x]"], &["$i : $l", "$l +++ $l", "$l ++ $l", "[$i, $i]"]),
        't' => (&[r#""a\"\\\n""#, r#""\55295\&5é'""#], &[r"'\'' : $t", r"'\DEL' : text"]),
        's' => (
            &["set"],
            &["Set_cup $s (Set_empty 0)", "Set_cap $s $s", "S.insert $i $s", "FiniteMap_keys $m"],
        ),
        _ => {
            (&["table"], &["FiniteMap_insert $i $i $m", "FiniteMap_union $m $m", "M.delete $i $m"])
        }
    }
}

/// A term with every part in parentheses.
fn written(kind: char, depth: usize, choices: &mut impl Iterator<Item = u8>) -> String {
    let ((leaves, others), choice) = (forms(kind), choices.next());
    let forms = if depth == 0 || choice.is_none() { leaves } else { others };
    let mut pieces = forms[usize::from(choice.unwrap_or(0)) % forms.len()].split('$');
    let mut text = pieces.next().unwrap().to_owned();
    for piece in pieces {
        let depth = depth.saturating_sub(1 + usize::from(choices.next().unwrap_or(0) % 2));
        text += &written(piece.chars().next().unwrap(), depth, choices);
        text += &piece[1..];
    }
    format!("({text})")
}

/// `S.union` and `Set_cup` are two names for one operation. `depth` counts the enclosing lambdas.
fn unfolded(db: &dyn Db, module: SourceFile, term: &Term, depth: u32) -> Term {
    if let TermKind::Lambda(binder) = term.kind() {
        let parameter = Variable::new("parameter", depth);
        let body = binder.open(&Term::variable(parameter.clone(), binder.sort.clone()));
        let body = unfolded(db, module, &body, depth + 1);
        return Term::lambda(&parameter, binder.sort.clone(), &body);
    }
    let term = term.map_children(|child| unfolded(db, module, child, depth));
    let body = || match &spec::function(db, module, &term.as_call()?.0.name)?.definition {
        Definition::Inline(unfolding) => unfolding.instantiate(&term),
        _ => None,
    };
    body().map(|body| unfolded(db, module, &body, depth)).unwrap_or(term)
}

/// The term that the text stands for, and how that is printed.
fn read(db: &mut Database, imports: &str, text: &str) -> Result<(Term, String), TestCaseError> {
    let source = format!(
        "module Example where\n{imports}{DECLARATIONS}{{-@ subject :: x:_ -> y:_ -> p:_ -> xs:_ \
         -> text:_ -> set:_ -> table:_ -> {{v:() | {text} }} @-}}\n"
    );
    let module = db.set_text(Path::new("/Example.hs"), &source);
    let db: &dyn Db = db;
    let subject = hir::values(db, module).iter().find(|value| value.name(db) == "subject").unwrap();
    let signature = spec::signature(db, module, *subject);
    if signature.status != spec::Status::Checked {
        return Err(TestCaseError::fail(format!("`{text}` is not accepted")));
    }
    let term = signature.ty.split_function().1.refinement();
    Ok((unfolded(db, module, &term, 0), Notation::new(db, module).term(&term)))
}

fn terms_parse_back(imports: &str) {
    let db = RefCell::new(Database::default());
    let config = Config {
        cases: 150,
        max_shrink_iters: 100,
        failure_persistence: None,
        ..Config::default()
    };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&vec(any::<u8>(), 1..80), |choices| {
        let text = written('b', DEPTH, &mut choices.into_iter());
        let (term, printed) = read(&mut db.borrow_mut(), imports, &text)?;
        let (parsed, _) = read(&mut db.borrow_mut(), imports, &printed)?;
        proptest::prop_assert!(term == parsed, "`{text}` is printed as `{printed}`");
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

#[test]
fn terms_parse_back_with_the_names_of_containers() {
    terms_parse_back("import qualified Data.Set as S\nimport qualified Data.Map.Strict as M\n");
}

#[test]
fn terms_parse_back_where_those_names_are_not_in_scope() {
    terms_parse_back(
        "import qualified Data.Set as S (Set, insert)\n\
         import qualified Data.Map as M (Map, delete, size)\n",
    );
}
