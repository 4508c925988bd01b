//! From positions to definitions and back.

use crate::fixture::{Project, clean};

const TEXT: &str = "\
import qualified Data.List as L

-- | Counts the elements,
-- one by one.
{-@ measure count @-}
count :: [a] -> Int
count items = L.length items + extra where extra = 0

{-@ first :: list:{v:[a] | count v > 0} -> {count list > 0} @-}
first other = ()
";

fn definition(project: &Project, text: &str) -> hir::Definition {
    hir::occurrence_at(&project.db, project.file, project.offset(text)).unwrap().definition.clone()
}

#[test]
fn a_use_leads_to_its_binder() {
    let project = clean(&[TEXT]);
    let start = |text| definition(&project, text).range(&project.db).unwrap().range.start();
    assert_eq!(start("count v"), project.offset("count items"));
    assert_eq!(start("items +"), project.offset("items ="));
    assert_eq!(start("list >"), project.offset("list:"));
    assert!(
        definition(&project, "length").range(&project.db).unwrap().file.is_bundled(&project.db)
    );
}

#[test]
fn occurrences_cover_code_and_annotations() {
    let project = clean(&[TEXT]);
    let count = definition(&project, "count v");
    let all = hir::occurrences(&project.db, project.file).iter();
    assert_eq!(all.filter(|occurrence| occurrence.definition == count).count(), 5);
}

#[test]
fn looking_at_one_position_finds_what_looking_at_all_does() {
    let more = "\
{-@ data Pair = Pair { low :: Int, high :: {v:Int | low < v} } @-}
data Pair = Pair { low :: Int, high :: Int }
{-@ class Sized a where
      size :: a -> Nat @-}
class Sized a where
  size, weight :: a -> Int
  weight = size
instance Sized Pair where
  size Pair { low, high } = gap
    where
      {-@ gap :: {v:Int | v = high - low} @-}
      gap = high - low
one, two :: Int
(one, two) = (1, one + 1)
infixl 6 +++
[] +++ other = other
(item : rest) +++ other = item : rest +++ other
";
    let text = format!("{{-# LANGUAGE NamedFieldPuns #-}}\n{TEXT}{more}");
    let Project { db, file, .. } = &Project::new(&[&text]);
    assert!(hir::occurrences(db, *file).len() > 60);
    for offset in (0..=file.text(db).len() as u32).map(hir::TextSize::new) {
        let alone = hir::lone_occurrence_at(db, *file, offset);
        assert_eq!(alone.as_ref(), hir::occurrence_at(db, *file, offset), "at {offset:?}");
    }
}

#[test]
fn documentation_is_found_past_annotations() {
    let project = clean(&[TEXT]);
    let documentation = |text| definition(&project, text).documentation(&project.db);
    assert_eq!(documentation("count v").unwrap(), "Counts the elements,\none by one.");
    assert_eq!(documentation("first other"), None);
}

#[test]
fn the_names_in_scope_depend_on_the_position() {
    let project = clean(&[TEXT]);
    let offers = |text, name: &str| {
        let names = hir::names_in_scope(&project.db, project.file, project.offset(text));
        names.iter().any(|(other, _)| other == name)
    };
    assert!(
        offers("L.length", "extra") && offers("L.length", "items") && offers("L.length", "L.sort")
    );
    assert!(!offers("()", "extra") && !offers("()", "sort") && !offers("()", "Nat"));
    assert!(offers("count list", "list") && offers("count list", "Nat"));
}

#[test]
fn every_prefix_of_a_module_lowers_to_ranges_within_it() {
    let text = format!(
        "{{-# LANGUAGE PatternSynonyms #-}}\nmodule Main (T (..), count) where\n{TEXT}{}",
        "\
{-@ data T a <p :: a -> Bool> = C { left :: a<p>, right :: {v:[a] | len v > -1} } @-}
data T a = C { left :: a, right :: [a] } deriving (Eq)
pattern P x = C x []
class K a where { k :: a -> a; k = id }
instance K (T a) where k t@C {..} | P λ <- t = do { let { y = -1 + 2 }; t { left = λ } }
(p, q : _) = (1, [z | z <- [1 ..]])
"
    );
    let mut project = clean(&[&text]);
    let path = project.file.path(&project.db).to_owned();
    for (end, _) in text.char_indices() {
        project.db.set_text(&path, &text[..end]);
        let (db, file, offset) = (&project.db, project.file, end.try_into().unwrap());
        let problems =
            hir::problems(db, file).iter().map(|problem| problem.location.range(db).range);
        let names = hir::occurrences(db, file).iter().map(|name| name.range);
        assert!(problems.chain(names).all(|range| range.end() <= offset), "{}", &text[..end]);
        let value = hir::enclosing_value(db, file, offset);
        assert!(hir::node_at(db, file, offset).is_none_or(|(body, _)| Some(body) == value));
    }
}
