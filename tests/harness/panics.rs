//! A bug that strikes one function costs that function its verdict, and nothing else.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use ide::{Checker, Code, Request, Status, Verdict, Workspace};
use verify::{Options, Solver, Verifier};

use crate::incrementality::{NoFiles, PROGRAM};

#[test]
fn a_panic_is_an_internal_diagnostic_and_the_next_check_goes_on() {
    let has_struck = AtomicBool::new(false);
    let mut workspace = Workspace::observed(Arc::new(NoFiles), move |query| {
        if query.starts_with("unit_constraints(") && !has_struck.swap(true, Ordering::SeqCst) {
            panic!("an injected fault");
        }
    });
    let checker =
        Checker::new(Verifier::new(Solver::discover(None).unwrap(), Options::default()), 1);
    let request = Request { paths: vec!["/project/Numbers.hs".into()], ..Request::default() };
    let mut check = |text: &str| {
        workspace.set_text(&request.paths[0], text);
        checker.check(&workspace.analysis(), &request, &|_| ()).unwrap().remove(0)
    };

    let report = check(PROGRAM);
    let statuses: Vec<_> = report.functions.iter().map(|function| function.status).collect();
    assert_eq!(statuses, [Status::Unchecked, Status::Verified, Status::Verified]);
    let [diagnostic] = &report.diagnostics[..] else { panic!("{:?}", report.diagnostics) };
    assert_eq!((diagnostic.code, diagnostic.function.as_deref()), (Code::Internal, Some("base")));
    assert!(diagnostic.message.contains("an injected fault"));
    assert_eq!(report.verdict(), Verdict::Incomplete);

    assert_eq!(check(&format!("{PROGRAM}\n")).verdict(), Verdict::Safe);
}
