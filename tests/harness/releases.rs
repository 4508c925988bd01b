//! The bundled packages have the names of the release that the project builds with.

use crate::executable::Folder;

/// The verdict on `M`, in a package that has these dependencies.
fn verdict(dependencies: &str, code: &str) -> String {
    let folder = Folder::with(&[
        ("p.cabal", &format!("name: p\nlibrary\n  build-depends: {dependencies}\n")),
        ("M.hs", &format!("module M where\n{code}\n")),
        ("Onward.hs", "module Onward (module X) where\nimport Control.Monad.State as X\n"),
    ]);
    folder.verdict("M.hs")
}

#[test]
fn a_later_name_does_not_clash_with_the_projects_own() {
    for (import, name, before, since) in [
        ("", "foldl'", "base == 4.19.*", "base == 4.20.*"),
        ("", "liftA2", "base == 4.17.*", "base == 4.18.*"),
        ("import Data.List", "unsnoc", "base == 4.18.*", "base == 4.19.*"),
        ("import Control.Monad.Except", "tryError", "base, mtl < 2.3", "base, mtl >= 2.3"),
    ] {
        let code = format!("{import}\n{name}, twice :: Int\n{name} = 1\ntwice = 2 * {name}");
        assert_eq!(verdict(before, &code), "safe", "{name}");
        assert_eq!(verdict(since, &code), "invalid", "{name}");
    }
}

#[test]
fn a_method_can_be_defined_though_prelude_does_not_export_it() {
    let code = "import Control.Applicative\ndata Box a = Box a\n\
                instance Functor Box where fmap f (Box x) = Box (f x)\n\
                instance Applicative Box where\n  pure = Box\n  liftA2 f (Box x) (Box y) = Box (f x y)";
    assert_eq!(verdict("base == 4.15.*", code), "safe");
}

#[test]
fn the_modules_of_an_older_mtl_export_more() {
    let (old, new) = ("base, mtl == 2.2.*", "base, mtl == 2.3.*");
    let user = "skip :: IO ()\nskip = when False (pure ())";
    let definitions = "when, twice :: Int\nwhen = 1\ntwice = 2 * when";
    assert_eq!(verdict(old, &format!("import Onward\n{user}")), "safe");
    assert_ne!(verdict(new, &format!("import Onward\n{user}")), "safe");
    assert_eq!(verdict(old, &format!("import Control.Monad.State\n{definitions}")), "invalid");
    assert_eq!(verdict(new, &format!("import Control.Monad.State\n{definitions}")), "safe");
    assert_eq!(
        verdict(old, &format!("import Control.Monad.State hiding (when)\n{definitions}")),
        "safe"
    );
    for release in [old, new] {
        let hidden = format!("import Control.Monad.State hiding (when)\n{user}");
        assert_ne!(verdict(release, &hidden), "safe", "{release}");
    }
}
