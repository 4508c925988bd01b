//! Finding the compiler and the package databases, as each build tool leaves them.

use std::env;
use std::path::Path;

use serde_json::{Value, json};

use super::{GHC_VERSION, SHOP, SHOP_ID, USER, logging_ghc, messages, printed, register};
use crate::executable::{Folder, Outcome};

fn project(dependencies: &str) -> Folder {
    let package =
        format!("name: p\nlibrary\n  exposed-modules: M\n  build-depends: {dependencies}\n");
    Folder::with(&[("p.cabal", &package), ("M.hs", USER)])
}

/// The report on `M.hs`, with the compiler left to be found.
fn check(folder: &Folder, flags: &[&str], variables: &[(&str, &Path)]) -> Value {
    let mut command = folder.command(&[&["check", "--format", "json", "M.hs"], flags].concat());
    command.env_remove("LIQUID_ANALYZER_GHC").envs(variables.iter().copied());
    Outcome::of(&mut command).json()["files"][0].clone()
}

#[test]
fn a_package_is_found_in_the_store_of_cabals_plan() {
    let (folder, compiler) = (project("base, shop"), format!("ghc-{}", *GHC_VERSION));
    let home = folder.path("cabal");
    let variables = [("CABAL_DIR", &*home)];
    let unit = json!({"id": SHOP_ID, "pkg-name": "shop", "pkg-version": "1.0"});
    let plan = json!({"compiler-id": compiler, "install-plan": [unit]});
    folder.write("dist-newstyle/cache/plan.json", plan.to_string());
    folder.write("M.hs", USER.replace("import Shop", "import Shop\nimport Shop.Orphans"));
    let warning = format!(
        "the package `shop` is not built for GHC {}, so what needs it is not checked; run `cabal \
         build --only-dependencies`",
        *GHC_VERSION
    );
    assert_eq!(messages(&check(&folder, &[], &variables)), [warning]);
    register(&folder, &format!("cabal/store/{compiler}/package.db"));
    assert_eq!(check(&folder, &[], &variables)["verdict"], "safe");
}

#[test]
fn a_wrapper_may_reexport_from_a_module_of_its_own_name() {
    let folder = project("base, wrapper");
    register(&folder, "db");
    let source = "module Shop (half) where\nimport \"shop\" Shop\n";
    folder.write("wrapper/Shop.hs", source);
    let [database, built, source] =
        ["db", "built", "wrapper/Shop.hs"].map(|name| folder.path(name).display().to_string());
    printed("ghc-pkg", &["recache", "--package-db", &database]);
    let flags =
        ["-XPackageImports", "-fno-code", "-fwrite-interface", "-this-unit-id", "wrapper-1"];
    let places = ["-i", "-package-db", &database, "-outputdir", &built, &source];
    printed("ghc", &[&flags[..], &places].concat());
    let description = format!(
        "name: wrapper\nversion: 1\nid: wrapper-1\nexposed-modules: Shop\n\
         import-dirs: \"{built}\"\ndepends: {SHOP_ID}\n"
    );
    folder.write("db/wrapper-1.conf", description);
    let variables = [("GHC_PACKAGE_PATH", Path::new(&database))];
    let report = check(&folder, &[], &variables);
    assert_eq!(report["verdict"], "safe", "{:#?}", messages(&report));
    folder.write("M.hs", USER.replace("half 2", "1 `div` half 1"));
    assert_eq!(check(&folder, &[], &variables)["verdict"], "unsafe");
}

#[test]
fn a_package_is_found_in_stacks_snapshot() {
    let (folder, within) =
        (project("base, shop"), format!("any-linux/1234/{}/pkgdb", *GHC_VERSION));
    folder.write("stack.yaml", format!("resolver: ghc-{}\n", *GHC_VERSION));
    let root = folder.path("stack");
    let variables = [("STACK_ROOT", &*root)];
    assert!(
        messages(&check(&folder, &[], &variables))[0]
            .ends_with("run `stack build --only-dependencies`")
    );
    folder.write(&format!(".stack-work/install/{within}/package.cache"), "");
    register(&folder, &format!("stack/snapshots/{within}"));
    assert_eq!(check(&folder, &[], &variables)["verdict"], "safe");
}

#[test]
fn the_only_package_with_a_module_is_read_and_asked_for_in_build_depends() {
    for (dependencies, warnings) in [("base, shop", 0), ("base", 1)] {
        let folder = project(dependencies);
        register(&folder, "db");
        let file = check(&folder, &[], &[("GHC_PACKAGE_PATH", &folder.path("db"))]);
        assert_eq!((messages(&file).len(), &file["verdict"]), (warnings, &json!("safe")));
        assert!(
            messages(&file)
                .iter()
                .all(|message| message.ends_with("add `shop` to `build-depends`"))
        );
    }
}

#[test]
fn a_module_that_the_project_generates_is_not_read_from_a_package() {
    let folder = project("base");
    register(&folder, "db");
    folder.write("Shop.y", "");
    let file = check(&folder, &[], &[("GHC_PACKAGE_PATH", &folder.path("db"))]);
    assert_eq!(file["verdict"], "incomplete", "{file}");
}

#[test]
fn no_choice_is_made_between_packages_that_are_not_listed() {
    let folder = project("base");
    register(&folder, "db");
    let rival = SHOP.replace("name: shop", "name: mall").replace(SHOP_ID, "mall-1.0-abc");
    folder.write("db/mall-1.0-abc.conf", rival);
    let file = check(&folder, &[], &[("GHC_PACKAGE_PATH", &folder.path("db"))]);
    assert_eq!(file["verdict"], "incomplete", "{file}");
}

#[test]
fn a_package_that_is_not_built_does_not_hide_one_that_is_not_listed() {
    let folder = project("base, absent");
    register(&folder, "db");
    let file = check(&folder, &[], &[("GHC_PACKAGE_PATH", &folder.path("db"))]);
    let advice = "add `shop` to `build-depends`, or run `cabal build --only-dependencies` if it is \
                  meant to be from `absent`";
    assert!(matches!(messages(&file)[..], [only] if only.ends_with(advice)), "{file}");
    assert_eq!(file["verdict"], "incomplete");
}

#[test]
fn an_installed_module_is_followed_through_a_reexport() {
    let folder = project("base, a");
    register(&folder, "db");
    folder.write("cabal.project", "packages: . a\n");
    for (reexport, import, warnings) in [
        ("Shop", "Shop", 0),
        ("shop:Shop as Store", "\"a\" Store", 0),
        ("Shop as Store", "Shop", 1),
    ] {
        let fields = format!("reexported-modules: {reexport}\n  build-depends: base, shop");
        folder.write("a/a.cabal", format!("name: a\nlibrary\n  {fields}\n"));
        let code = USER.replace("Shop", import);
        folder.write("M.hs", format!("{{-# LANGUAGE PackageImports #-}}\n{code}"));
        let file = check(&folder, &[], &[("GHC_PACKAGE_PATH", &folder.path("db"))]);
        assert_eq!((messages(&file).len(), &file["verdict"]), (warnings, &json!("safe")), "{file}");
    }
}

#[test]
fn a_compiler_that_the_project_supplies_runs_only_on_request() {
    let folder = project("base, shop");
    let (_, log) = logging_ghc(&folder, "tools/ghc");
    folder.write("cabal.project", "packages: .\nwith-compiler: tools/ghc\n");
    let path = format!("tools:{}", env::var("PATH").unwrap());
    check(&folder, &[], &[("PATH", path.as_ref())]);
    assert!(!log.exists());
    check(&folder, &["--project-ghc"], &[]);
    assert!(log.exists());
}

#[test]
fn macros_follow_the_installed_versions_if_the_bounds_admit_them() {
    let containers =
        printed("ghc-pkg", &["--global", "--simple-output", "field", "containers", "version"]);
    let parts: Vec<_> = containers.split('.').map(|part| part.parse::<u32>().unwrap()).collect();
    let test = |more: u32| {
        format!("MIN_VERSION_containers({},{},{})", parts[0], parts[1], parts[2] + more)
    };
    let code = format!(
        "{{-# LANGUAGE CPP #-}}\nmodule M where\n#if !{} || {}\n#error another\n#endif\n",
        test(0),
        test(1)
    );
    for (dependencies, verdict) in
        [("base, containers", "safe"), ("base, containers >= 9", "invalid")]
    {
        let folder = project(dependencies);
        folder.write("M.hs", &code);
        assert_eq!(check(&folder, &[], &[])["verdict"], verdict, "{dependencies}");
    }
}
