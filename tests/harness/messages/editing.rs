//! Suggestions in a workspace that changes, as an editor's does.

use std::path::Path;
use std::sync::Arc;

use ide::{Checker, FileSettings, Loader, Request, Workspace};
use verify::{Options, Solver, Verifier};

struct Unsaved;

impl Loader for Unsaved {
    fn read(&self, _: &Path) -> Option<String> {
        None
    }

    fn settings(&self, _: &Path) -> FileSettings {
        FileSettings::default()
    }
}

#[test]
fn tries_see_the_latest_text_of_an_import() {
    let checker =
        Checker::new(Verifier::new(Solver::discover(None).unwrap(), Options::default()), 1);
    let mut workspace = Workspace::new(Arc::new(Unsaved));
    let request = Request { paths: vec!["/project/User.hs".into()], ..Request::default() };
    let user = "module User where\nimport Limits\nuse :: Int -> Int\nuse n = limited n\n";
    workspace.set_text(&request.paths[0], user);
    for condition in ["n > 5", "n < 3"] {
        let limits = format!(
            "module Limits where\n{{-@ limited :: {{n:Int | {condition}}} -> Int @-}}\n\
             limited :: Int -> Int\nlimited n = n\n"
        );
        workspace.set_text(Path::new("/project/Limits.hs"), &limits);
        let analysis = workspace.analysis();
        let mut report = checker.check(&analysis, &request, &|_| ()).unwrap().remove(0);
        checker.explain(&analysis, &mut report, &|_| ()).unwrap();
        let [suggestion] = report.diagnostics[0].suggestions.as_slice() else {
            panic!("{report:?}")
        };
        assert!(report.diagnostics[0].advice.is_some());
        assert_eq!(
            suggestion.message,
            format!("if such calls are never meant, make `use` require `{condition}`")
        );
    }
}
