//! Projects are read as cabal, hpack and stack read them, or else are `incomplete`.

use std::time::{Duration, Instant};

use crate::executable::{Folder, text};
use crate::preprocessor::sized;

const USER: &str =
    "module M where\nimport N\n{-@ size :: {v:Int | v > 0} @-}\nsize :: Int\nsize = n\n";

fn constant(module: &str, value: u32) -> String {
    format!(
        "module {module} where\n{{-@ n :: {{v:Int | v = {value}}} @-}}\nn :: Int\nn = {value}\n"
    )
}

fn package(name: &str, library: &str) -> String {
    let fields: String = library.lines().map(|line| format!("  {line}\n")).collect();
    format!(
        "cabal-version: 3.0\nname: {name}\nversion: 1.2\n\
         flag fast\n  default: False\n  manual: True\nlibrary\n{fields}"
    )
}

/// The verdict on a module that is right if the condition holds.
fn verdict_with(files: &[(&str, &str)], condition: &str) -> String {
    let folder = Folder::with(files);
    folder.write("M.hs", sized("", condition));
    folder.verdict("M.hs")
}

#[track_caller]
fn assert_holds(files: &[(&str, &str)], condition: &str) {
    assert_eq!(verdict_with(files, condition), "safe", "{files:?}");
    assert_eq!(verdict_with(files, &format!("!({condition})")), "unsafe", "{files:?}");
}

#[test]
fn a_package_defines_macros_and_finds_headers() {
    let fields = "cpp-options: -DA=2\nghc-options: -DB\ninclude-dirs: include\nbuild-depends: base";
    let folder =
        Folder::with(&[("p.cabal", &package("p", fields)), ("include/c.h", "#define C 4")]);
    folder.write("M.hs", sized("#include <c.h>", "A + B + C == 7 && !defined(MIN_VERSION_text)"));
    assert_eq!(folder.verdict("M.hs"), "safe");
}

#[test]
fn every_kind_of_project_file_sets_flags_and_options() {
    let cabal = package("p", "if flag(fast)\n  cpp-options: -DFAST");
    assert_holds(&[("p.cabal", &cabal)], "!FAST");
    for project in [
        ("cabal.project", "packages: .\npackage p\n  flags: +fast\n"),
        ("cabal.project", "packages: *.cabal\nconstraints: base >= 4, p +fast\n"),
        (
            "cabal.project",
            "packages: .\nif impl(ghc > 9)\n  program-options\n    ghc-options: -DFAST\n",
        ),
        ("cabal.project", "import: more/flags.project\n"),
        ("cabal.project.local", "flags: fast\n"),
        ("stack.yaml", "resolver: lts-22.4\nflags:\n  p: {fast: true}\n"),
        ("stack.yaml", "resolver: lts-22.4\nghc-options:\n  $locals: -DFAST\n"),
    ] {
        let imported = ("more/flags.project", "packages: .\npackage *\n  flags: +fast\n");
        assert_holds(&[("p.cabal", &cabal), project, imported], "FAST");
    }
}

#[test]
fn versions_follow_the_plan_the_named_compiler_or_the_bounds() {
    let bounded = package("p", "build-depends: base >= 4.14 && < 4.17, aeson >= 2 && < 2.3");
    let cabal = ("p.cabal", bounded.as_str());
    assert_holds(&[cabal], "__GLASGOW_HASKELL__ == 902 && !MIN_VERSION_base(4,17,0)");
    assert_holds(&[cabal], "MIN_VERSION_aeson(2,0,0) && MIN_VERSION_p(1,2,0)");
    assert_eq!(verdict_with(&[cabal], "MIN_VERSION_aeson(2,1,0)"), "incomplete");
    let plan = r#"{"compiler-id": "ghc-9.0.2",
        "install-plan": [{"pkg-name": "aeson", "pkg-version": "2.0.3.0"}]}"#;
    let plan = ("dist-newstyle/cache/plan.json", plan);
    assert_holds(&[cabal, plan], "__GLASGOW_HASKELL__ == 900 && !MIN_VERSION_aeson(2,1,0)");
    let named = ("cabal.project", "packages: .\nwith-compiler: ghc-8.10.7\n");
    assert_holds(&[cabal, named, plan], "__GLASGOW_HASKELL__ == 810");
    assert_holds(&[cabal, ("stack.yaml", "resolver: lts-19.33\n")], "__GLASGOW_HASKELL__ == 900");
    let nightly = ("stack.yaml", "resolver: nightly-2024-01-01\n");
    assert_eq!(verdict_with(&[cabal, nightly], "__GLASGOW_HASKELL__ > 900"), "incomplete");
}

#[test]
fn an_automatic_flag_is_flipped_to_fit_the_compiler() {
    let cabal = "name: p\nflag old\nlibrary\n  if flag(old)\n    build-depends: base < 4.10\n    \
                 cpp-options: -DOLD\n  else\n    build-depends: base >= 4.10\n";
    assert_holds(&[("p.cabal", cabal)], "!OLD");
}

#[test]
fn hpack_takes_defaults_merge_keys_and_included_files() {
    let shared = ("yaml/shared.yaml", "cpp-options: -DFAST\n");
    for description in [
        "defaults: {local: yaml/shared.yaml}\nlibrary: {}\n",
        "_shared: &shared {cpp-options: -DFAST}\nlibrary:\n  <<: *shared\n",
        "library: !include yaml/shared.yaml\n",
        "library:\n  when:\n  - condition: false\n    then: {}\n    else: {cpp-options: -DFAST}\n",
    ] {
        assert_holds(&[("package.yaml", description), shared], "FAST");
    }
}

#[test]
fn aliases_of_aliases_are_refused_quickly() {
    let level =
        |n: usize| format!("_{n}: &a{n} [{}]\n", vec![format!("*a{}", n - 1); 9].join(", "));
    let description =
        format!("_0: &a0 x\n{}library: {{}}\n", (1..=9).map(level).collect::<String>());
    let folder = Folder::with(&[("package.yaml", &description), ("M.hs", "module M where\n")]);
    let start = Instant::now();
    let report = folder.check(&[]);
    assert!(text(&report["files"][0]["diagnostics"][0]["message"]).contains("expands to too much"));
    assert!(start.elapsed() < Duration::from_secs(20));
}

#[test]
fn what_is_not_understood_of_a_build_leaves_its_modules_unchecked() {
    let plain = package("p", "build-depends: base");
    let twice = "name: p\nlibrary\n  exposed-modules: M\n\
                 executable e\n  other-modules: M\n  cpp-options: -DFAST\n";
    let cases: [&[(&str, &str)]; 13] = [
        &[("p.cabal", "library {\n  cpp-options: -DFAST\n")],
        &[("p.cabal", &package("p", "if flag(undeclared)\n  cpp-options: -DFAST"))],
        &[("p.cabal", &package("p", "import: absent"))],
        &[("p.cabal", &package("p", "mixins: q requires (Sig as Impl)"))],
        &[("p.cabal", &format!("build-type: Custom\n{plain}"))],
        &[("p.cabal", twice)],
        &[("p.cabal", &plain), ("q.cabal", &plain)],
        &[("p.cabal", &plain), ("cabal.project", "import: cabal.project\n")],
        &[("p.cabal", &plain), ("cabal.project", "import: absent.project\n")],
        &[("p.cabal", &plain), ("stack.yaml", "flags: [\n")],
        &[("package.yaml", "library: [\n")],
        &[("package.yaml", "defaults: someone/defaults@v1\nlibrary: {}\n")],
        &[("package.yaml", "library:\n  verbatim: {cpp-options: -DFAST}\n")],
    ];
    for files in cases {
        assert_eq!(verdict_with(files, "!defined(FAST)"), "incomplete", "{files:?}");
    }
}

#[test]
fn imports_follow_dependencies_mixins_and_reexports() {
    let internal = "library inner\n  hs-source-dirs: inner\n  exposed-modules: N\n";
    let folder = Folder::with(&[
        ("cabal.project", "packages: ./{good,bad,facade}/*.cabal user\n"),
        ("good/good.cabal", &package("good", "exposed-modules: N Other")),
        ("good/N.hs", &constant("N", 1)),
        ("good/Other.hs", &constant("Other", 0)),
        ("bad/bad.cabal", &package("bad", "exposed-modules: N")),
        ("bad/N.hs", &constant("N", 0)),
        (
            "facade/f.cabal",
            &package("facade", "build-depends: good\nreexported-modules: Other as N"),
        ),
        ("user/inner/N.hs", &constant("N", 0)),
        ("user/M.hs", USER),
    ]);
    let verdict = |fields: &str| {
        let description = package("user", &format!("exposed-modules: M\n{fields}")) + internal;
        folder.write("user/user.cabal", description);
        folder.verdict("user/M.hs")
    };
    for (fields, expected) in [
        ("build-depends: base, good", "safe"),
        ("build-depends: base, bad", "unsafe"),
        ("build-depends: base, outside", "incomplete"),
        ("build-depends: base, good, bad", "invalid"),
        ("build-depends: base, good, bad\nmixins: bad hiding (N)", "safe"),
        ("build-depends: base, good\nmixins: good (Other as N)", "unsafe"),
        ("build-depends: base, facade", "unsafe"),
        ("build-depends: base, inner", "unsafe"),
        ("build-depends: base, user:{inner}", "unsafe"),
    ] {
        assert_eq!(verdict(fields), expected, "{fields}");
    }
    for (name, expected) in [("good", "safe"), ("bad", "unsafe")] {
        let user = USER.replace("import N", &format!("import \"{name}\" N"));
        folder.write("user/M.hs", format!("{{-# LANGUAGE PackageImports #-}}\n{user}"));
        assert_eq!(verdict("build-depends: base, good, bad"), expected);
    }
}

#[test]
fn a_package_has_its_paths_module_and_by_default_is_haskell_98() {
    let module = "module M where\nimport Data.Version\nimport Paths_my_tool\n\
                  run :: IO ()\nrun = do\n  getDataDir >>= putStrLn\n  id $ do\n  putStrLn (showVersion version)\n";
    let folder = Folder::with(&[("p.cabal", &package("my-tool", "")), ("M.hs", module)]);
    assert_eq!(folder.verdict("M.hs"), "safe");
}

#[test]
fn an_hpack_package_is_named_after_its_folder_and_exposes_what_its_library_holds() {
    let description = "dependencies: base\nlibrary: {source-dirs: src}\n\
                       executable: {source-dirs: app, main: M.hs, dependencies: tool}\n";
    let folder = Folder::with(&[
        ("tool/package.yaml", description),
        ("tool/src/N.hs", &constant("N", 0)),
        ("tool/app/M.hs", USER),
    ]);
    assert_eq!(folder.verdict("tool/app/M.hs"), "unsafe");
}

#[test]
fn a_script_that_cannot_define_macros_leaves_them_known() {
    let of_type =
        |kind: &str| format!("build-type: {kind}\n{}", package("p", "build-depends: base"));
    let (custom, configure) = (of_type("Custom"), of_type("Configure"));
    let doctests = "import Distribution.Extra.Doctest (defaultMainWithDoctests)\n\
                    main :: IO ()\nmain = defaultMainWithDoctests \"doctests\"\n";
    let hooks = "import Distribution.Simple\nmain = defaultMainWithHooks hooks\n";
    let writes = ("configure.ac", "AC_CONFIG_FILES([p.buildinfo])\n");
    let cases: [(&[(&str, &str)], &str); 7] = [
        (&[("p.cabal", &custom), ("Setup.hs", doctests)], "safe"),
        (&[("p.cabal", &custom), ("Setup.hs", hooks)], "incomplete"),
        (&[("p.cabal", &custom), ("Setup.hs", "import Own\nmain = defaultMain\n")], "incomplete"),
        (&[("p.cabal", &configure), ("configure.ac", "AC_CONFIG_HEADERS([c.h])\n")], "safe"),
        (&[("p.cabal", &configure), writes, ("p.buildinfo.in", "ld-options: @L@\n")], "safe"),
        (
            &[("p.cabal", &configure), writes, ("p.buildinfo.in", "ghc-options: @G@\n")],
            "incomplete",
        ),
        (&[("p.cabal", &configure)], "incomplete"),
    ];
    for (files, expected) in cases {
        assert_eq!(verdict_with(files, "!defined(FAST)"), expected, "{files:?}");
    }
    assert_holds(&[("p.cabal", &custom), ("Setup.hs", hooks)], "!defined(ghcjs_HOST_OS)");
}

#[test]
fn the_headers_that_configure_wrote_are_read() {
    let cabal = format!("build-type: Configure\n{}", package("p", "include-dirs: include"));
    let folder = Folder::with(&[
        ("p.cabal", &cabal),
        ("cabal.project", "packages: .\nwith-compiler: ghc-9.0.2\n"),
        ("configure.ac", "AC_CONFIG_HEADERS([include/config.h])\n"),
        ("M.hs", &sized("#include \"config.h\"", "HAVE_POLL")),
    ]);
    for (compiler, value, expected) in
        [("9.6.6", 1, "incomplete"), ("9.0.2", 1, "safe"), ("9.0.2", 0, "unsafe")]
    {
        let header = format!("dist-newstyle/build/x/ghc-{compiler}/p-1.2/build/include/config.h");
        folder.write(&header, format!("#define HAVE_POLL {value}\n"));
        assert_eq!(folder.verdict("M.hs"), expected);
    }
    folder.write("configure.ac", "echo $FIELDS > p.buildinfo\n");
    folder.write("M.hs", sized("", "!defined(FAST)"));
    for (fields, expected) in
        [("extra-libraries: m", "safe"), ("cpp-options: -DFAST", "incomplete")]
    {
        folder.write("dist-newstyle/build/x/ghc-9.0.2/p-1.2/build/p.buildinfo", fields);
        assert_eq!(folder.verdict("M.hs"), expected);
    }
}

#[test]
fn a_file_outside_its_packages_folder_has_that_packages_settings() {
    let cabal = package("p", "hs-source-dirs: ..\nexposed-modules: M\ncpp-options: -DFAST");
    assert_holds(&[("cabal.project", "packages: p\n"), ("p/p.cabal", &cabal)], "FAST");
}

#[test]
fn what_only_hpack_understands_is_read_from_its_output() {
    let hpack = ("package.yaml", "defaults: someone/defaults@v1\nlibrary: {}\n");
    assert_holds(&[hpack, ("p.cabal", &package("p", "cpp-options: -DFAST"))], "FAST");
}

#[test]
fn a_local_snapshot_gives_the_compiler_and_versions() {
    let cabal = package("p", "build-depends: base, acme");
    let stack = ("stack.yaml", "snapshot: etc/own.yaml\n");
    let snapshot =
        "resolver: {url: 'https://example.org/lts/20/26.yaml'}\npackages: [acme-2.1.0]\n";
    let condition = "__GLASGOW_HASKELL__ == 902 && MIN_VERSION_acme(2,1,0)";
    assert_holds(&[("p.cabal", &cabal), stack, ("etc/own.yaml", snapshot)], condition);
    let endless = ("etc/own.yaml", "resolver: own.yaml\n");
    assert_eq!(verdict_with(&[("p.cabal", &cabal), stack, endless], "1"), "incomplete");
}

#[test]
fn options_that_change_no_code_raise_no_doubt() {
    let cabal = package("p", "if flag(undeclared)\n  ghc-options: -threaded -fno-ignore-asserts");
    let project = ("cabal.project", "packages: .\nghc-options: -haddock -j4 +RTS -A64m -RTS\n");
    assert_holds(&[("p.cabal", &cabal), project], "!defined(FAST)");
}

#[test]
fn a_module_of_the_library_is_not_read_as_a_test_suite_builds_it() {
    let cabal = "name: p\ntest-suite t\n  other-modules: M\n  cpp-options: -DTESTING\n\
                 library\n  exposed-modules: M\n";
    assert_holds(&[("p.cabal", cabal)], "!defined(TESTING)");
}

#[test]
fn a_package_finds_the_headers_of_the_projects_libraries() {
    let folder = Folder::with(&[
        ("cabal.project", "packages: . base\n"),
        ("base/b.cabal", &package("b", "include-dirs: include")),
        ("base/include/b.h", "#define B 1\n"),
        ("M.hs", &sized("#include \"b.h\"", "B")),
    ]);
    for (dependencies, expected) in [("base, b", "safe"), ("base", "incomplete")] {
        folder.write("p.cabal", package("p", &format!("build-depends: {dependencies}")));
        assert_eq!(folder.verdict("M.hs"), expected);
    }
}

#[test]
fn a_project_that_only_cabal_has_built_is_read_as_cabal_reads_it() {
    let cabal = package("p", "if flag(fast)\n  cpp-options: -DFAST");
    let mut files = vec![
        ("p.cabal", cabal.as_str()),
        ("stack.yaml", "resolver: lts-22.4\nflags: {p: {fast: true}}\n"),
        ("dist-newstyle/cache/plan.json", r#"{"compiler-id": "ghc-9.0.2", "install-plan": []}"#),
    ];
    assert_holds(&files, "!FAST && __GLASGOW_HASKELL__ == 900");
    files.push((".stack-work/stack.sqlite3", ""));
    assert_holds(&files, "FAST && __GLASGOW_HASKELL__ == 906");
}

/// With the real GHC, the verdicts on a module that is right if the condition holds, and on its twin.
#[track_caller]
fn assert_holds_with_ghc(files: &[(&str, &str)], condition: &str) {
    let folder = Folder::with(files);
    for (negation, expected) in [("", "safe"), ("!", "unsafe")] {
        folder.write("M.hs", sized("", &format!("{negation}({condition})")));
        let file = &folder.check(&["--ghc", "ghc", "M.hs"])["files"][0];
        assert_eq!(text(&file["verdict"]), expected, "{file:#}");
    }
}

#[test]
fn the_headers_of_ghc_and_of_installed_packages_are_read() {
    let cabal = package("p", "build-depends: base, vector");
    let headers = "#include \"MachDeps.h\"\n#include \"HsBaseConfig.h\"\n#include \"vector.h\"";
    let condition = "SIZEOF_HSCHAR == 4 && defined(HTYPE_INT) && defined(PHASE_FUSED)";
    let folder = Folder::with(&[("p.cabal", &cabal)]);
    // vector.h holds an import, which has to follow the module's header.
    let module =
        |condition: &str| sized("", condition).replace("where\n", &format!("where\n{headers}\n"));
    for (negation, expected) in [("", "verified"), ("!", "failed")] {
        folder.write("M.hs", module(&format!("{negation}({condition})")));
        let file = &folder.check(&["--ghc", "ghc", "M.hs"])["files"][0];
        assert_eq!(text(&file["functions"][0]["status"]), expected, "{file:#}");
    }
}

#[test]
fn the_size_of_a_word_is_known_though_ghcs_header_cannot_be_decided() {
    let folder = Folder::with(&[
        ("ghc/MachDeps.h", "#if __GNUC__ > 4\n#endif\n"),
        (
            "p/M.hs",
            &sized("#include \"MachDeps.h\"", &format!("WORD_SIZE_IN_BITS == {}", usize::BITS)),
        ),
    ]);
    let fields = format!("include-dirs: {:?}", folder.path("ghc"));
    folder.write("p/p.cabal", package("p", &fields));
    assert_eq!(folder.verdict("p/M.hs"), "safe");
}

#[test]
fn an_automatic_flag_is_flipped_to_fit_the_installed_packages() {
    let cabal = "name: p\nflag old\nlibrary\n  if flag(old)\n    build-depends: vector < 0.5\n    \
                 cpp-options: -DOLD\n  else\n    build-depends: vector >= 0.5\n";
    assert_holds_with_ghc(&[("p.cabal", cabal)], "!OLD");
}

#[test]
fn the_installed_compiler_stands_in_for_a_snapshot_that_leaves_versions_open() {
    let stack = ("stack.yaml", "resolver: lts-13.1\n");
    let cabal = |dependencies: &str| package("p", &format!("build-depends: {dependencies}"));
    let condition = "MIN_VERSION_vector(0,12,0) && __GLASGOW_HASKELL__ > 806";
    assert_holds_with_ghc(&[("p.cabal", &cabal("base, vector")), stack], condition);
    for dependencies in ["base", "base, vector, acme"] {
        let files = [("p.cabal", &*cabal(dependencies)), stack];
        assert_holds_with_ghc(&files, "__GLASGOW_HASKELL__ == 806");
    }
}

#[test]
fn the_installed_compiler_stands_in_for_an_unknown_snapshot_though_a_package_is_missing() {
    let cabal = package("p", "build-depends: base, acme\nif impl(ghc < 8)\n  cpp-options: -DOLD");
    assert_holds_with_ghc(&[("p.cabal", &cabal), ("stack.yaml", "resolver: lts-6.1\n")], "!OLD");
}
