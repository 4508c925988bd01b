//! Imports, exports and the module graph.

use crate::fixture::{Project, clean, problems};

const LIB: &str = "module Lib (T (A), one) where\ndata T = A | B\none = two\ntwo = 2";

#[test]
fn only_exported_names_are_imported() {
    assert_eq!(
        problems(&["import Lib\nf = (A, B, one, two)", LIB]),
        ["name `B`: `B` is not in scope", "name `two`: `two` is not in scope"]
    );
    assert_eq!(
        problems(&["import Lib (two)\nf = two", LIB]),
        ["name `two`: `Lib` does not export `two`"]
    );
    let project = clean(&[LIB]);
    assert!(hir::is_exported(&project.db, project.value("one")));
    assert!(!hir::is_exported(&project.db, project.value("two")));
}

#[test]
fn imports_can_hide_and_qualify() {
    assert_eq!(
        problems(&["import Lib hiding (A)\nf = (A, one)", LIB]),
        ["name `A`: `A` is not in scope"]
    );
    assert_eq!(
        problems(&["import qualified Lib as L\nf = (L.A, one)", LIB]),
        ["name `one`: `one` is not in scope; did you mean `L.one`?"]
    );
}

#[test]
fn a_name_is_ambiguous_only_between_different_things() {
    clean(&[
        "import Lib\nimport Again\nf = one",
        "module Again (module Lib) where\nimport Lib",
        LIB,
    ]);
    assert_eq!(
        problems(&["import Lib\none = 1\nf = one", LIB]),
        ["name `one`: `one` is ambiguous: it is defined in `Lib` and in `Main`"]
    );
}

#[test]
fn a_lone_file_finds_its_siblings_by_its_module_name() {
    clean(&["module A.B.C where\nimport A.D\nf = d", "module A.D where\nd = 1"]);
}

#[test]
fn an_unresolved_import_spoils_only_what_needs_it() {
    let mut project = Project::new(&["import Lib\nf = one\ng = 1"]);
    assert_eq!(
        project.problems(),
        ["unsupported `Lib`: the module `Lib` was not found, so what needs it is not checked"]
    );
    assert!(!project.body("f").is_complete);
    assert!(project.body("g").is_complete);
    project.save(LIB);
    assert!(project.problems().is_empty());
    assert!(project.body("f").is_complete);
}

#[test]
fn a_cycle_of_imports_is_one_error() {
    assert_eq!(
        problems(&[
            "module A (module B, a) where\nimport B\na = b",
            "module B (module A, b) where\nimport A\nb = a"
        ]),
        ["name `B`: `B` imports this module in turn, which makes a cycle"]
    );
}

#[test]
fn assumptions_stand_in_for_a_missing_module() {
    let assumptions =
        "module Lib_LHAssumptions where\nimport Lib\n{-@ assume Lib.half :: Nat -> a -> Nat @-}";
    let project = clean(&["import Lib\nf = half", assumptions]);
    let half = hir::references(&project.db, project.value("f"))[0];
    assert_eq!(hir::signature(&project.db, half).unwrap().implicit, ["a"]);
    assert!(
        hir::annotations_of(&project.db, project.file, hir::Target::Value(half))
            .signature()
            .is_some()
    );
}

#[test]
fn instances_are_visible_through_any_import() {
    let project = clean(&[
        "import Middle ()",
        "module Middle () where\nimport Base",
        "module Base where\ndata T = T deriving (Show, Eq)",
    ]);
    let db = &project.db;
    let class = hir::KnownClass::Eq.id(db);
    assert_eq!(hir::instances_of(db, project.file, class)[0].head(db), "Eq T");
}

#[test]
fn a_boot_import_breaks_a_cycle() {
    clean(&["module A where\nimport B\na = b", "module B where\nimport {-# SOURCE #-} A\nb = a"]);
}

#[test]
fn a_pattern_synonym_is_expanded_in_the_scope_of_its_own_module() {
    let project = clean(&[
        "import Lib\nf (Pair a b) = Pair b a",
        "{-# LANGUAGE PatternSynonyms #-}\nmodule Lib (T (Pair)) where\ndata T = Hidden Int Int\npattern Pair x y = Hidden y x",
    ]);
    let (db, body) = (&project.db, project.body("f"));
    let hir::Root::Function(clauses) = &body.root else { panic!() };
    let hir::Pattern::Constructor(hidden, fields) = &body[clauses[0].patterns[0]] else { panic!() };
    let text = |pattern| &project.file.text(db)[body.pattern_location(pattern).range(db).range];
    assert_eq!((hidden.name(db).as_str(), text(fields[0]), text(fields[1])), ("Hidden", "b", "a"));
    assert!(hir::body(db, hir::references(db, project.value("f"))[0]).unwrap().is_complete);
}

#[test]
fn a_cyclic_pattern_synonym_is_left_unchecked() {
    let project =
        Project::new(&["{-# LANGUAGE PatternSynonyms #-}\npattern P x <- Just (P x)\nf (P x) = x"]);
    assert!(!project.body("f").is_complete);
    assert_eq!(project.problems().len(), 1);
}
