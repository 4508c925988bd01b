//! Leaves diagnostics out of a report, other than by a baseline.

use std::collections::HashMap;

use ide::{Code, FileReport, Omission, Origin, Span, Verdict};

use crate::paths::shortened;

/// Floating-point division by zero is left out too: code may well test for NaN afterwards.
pub(super) fn leave_out_unconfirmed(reports: &mut [FileReport]) {
    let diagnostics = reports.iter_mut().flat_map(|report| &mut report.diagnostics);
    for diagnostic in diagnostics {
        if diagnostic.failing_call().is_none_or(|call| call.is_non_finite) {
            diagnostic.omission.get_or_insert(Omission::Unconfirmed);
        }
    }
}

/// Code that could not be read has no failing input either, which must not look like a pass.
pub(super) fn warn_of_invalid_files(reports: &[FileReport]) {
    for report in reports.iter().filter(|report| report.verdict() == Verdict::Invalid) {
        if let Origin::File(path) = &report.document.origin {
            crate::warn(&format!(
                "{} is invalid, so not all of it was checked; run without `--confirmed-only` to see why",
                shortened(path).display()
            ));
        }
    }
}

/// A missing module is one thing to repair, so its first warning stands for those of other files.
pub(super) fn leave_out_repeats(reports: &mut [FileReport]) {
    let mut firsts = HashMap::<String, ((usize, usize), Vec<Span>)>::new();
    for (file, report) in reports.iter_mut().enumerate() {
        for (index, diagnostic) in report.diagnostics.iter_mut().enumerate() {
            if diagnostic.code != Code::UnresolvedImport || diagnostic.omission.is_some() {
                continue;
            }
            let (first, repeats) =
                firsts.entry(diagnostic.message.clone()).or_insert(((file, index), Vec::new()));
            if first.0 != file {
                diagnostic.omission = Some(Omission::Repeated);
                repeats.push(Span { document: report.document.clone(), range: diagnostic.range });
            }
        }
    }
    for ((file, index), repeats) in firsts.into_values() {
        reports[file].diagnostics[index].repeats = repeats;
    }
}
