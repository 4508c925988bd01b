//! Requests about names. None of them waits for a check.

use tower_lsp::lsp_types::*;

use super::{Answer, or_none};
use crate::server::snapshot::Snapshot;
use crate::server::{convert, markup};

pub(in crate::server) fn hover(snapshot: &Snapshot, parameters: HoverParams) -> Answer<Hover> {
    let (path, document, offset) =
        or_none!(snapshot.place(&parameters.text_document_position_params));
    let statuses = |path: &_, range| Some(snapshot.reports.function(path, range)?.status);
    Ok(snapshot.analysis.hover(&snapshot.checker, &statuses, path, offset)?.map(|hover| {
        let contents = markup::render(&hover.blocks, snapshot.abilities.markdown_hover);
        let range = Some(convert::range(document, hover.range));
        Hover { range, contents: HoverContents::Markup(contents) }
    }))
}

pub(in crate::server) fn definition(
    snapshot: &Snapshot,
    parameters: GotoDefinitionParams,
) -> Answer<GotoDefinitionResponse> {
    let (path, _, offset) = or_none!(snapshot.place(&parameters.text_document_position_params));
    let span = snapshot.analysis.definition(path, offset)?;
    Ok(span.and_then(|span| snapshot.location(&span)).map(GotoDefinitionResponse::Scalar))
}
