//! Requests about names. None of them waits for a check.

use std::path::Path;

use tower_lsp::lsp_types::*;

use super::{Answer, Failure, or_none};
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

pub(in crate::server) fn references(
    snapshot: &Snapshot,
    parameters: ReferenceParams,
) -> Answer<Vec<Location>> {
    let (path, _, offset) = or_none!(snapshot.place(&parameters.text_document_position));
    let files = snapshot.files()?;
    let mut all = snapshot.analysis.references(path, offset, &files)?;
    for (alias, offset) in snapshot.linked_definitions(path, offset)? {
        all.extend(snapshot.analysis.references(&alias, offset, &files)?);
    }
    snapshot.drop_repeats(&mut all, |reference| &reference.span);
    let wanted = all
        .iter()
        .filter(|reference| parameters.context.include_declaration || !reference.is_definition);
    Ok(Some(wanted.filter_map(|reference| snapshot.location(&reference.span)).collect()))
}

pub(in crate::server) fn highlights(
    snapshot: &Snapshot,
    parameters: DocumentHighlightParams,
) -> Answer<Vec<DocumentHighlight>> {
    let (path, document, offset) =
        or_none!(snapshot.place(&parameters.text_document_position_params));
    let highlight = |(range, is_definition)| DocumentHighlight {
        range: convert::range(document, range),
        kind: Some(match is_definition {
            true => DocumentHighlightKind::WRITE,
            false => DocumentHighlightKind::READ,
        }),
    };
    Ok(Some(snapshot.analysis.highlights(path, offset)?.into_iter().map(highlight).collect()))
}

pub(in crate::server) fn prepare_rename(
    snapshot: &Snapshot,
    at: TextDocumentPositionParams,
) -> Answer<PrepareRenameResponse> {
    let (path, document, offset) = or_none!(snapshot.place(&at));
    let range = snapshot.analysis.renameable(path, offset)?.map_err(Failure::Refused)?;
    Ok(Some(PrepareRenameResponse::Range(convert::range(document, range))))
}

pub(in crate::server) fn rename(
    snapshot: &Snapshot,
    parameters: RenameParams,
) -> Answer<WorkspaceEdit> {
    let (path, _, offset) = or_none!(snapshot.place(&parameters.text_document_position));
    let files = snapshot.files()?;
    let rename_at = |path: &Path, offset| {
        let edits = snapshot.analysis.rename(path, offset, &parameters.new_name, &files)?;
        edits.map_err(Failure::Refused)
    };
    let mut edits = rename_at(path, offset)?;
    for (alias, offset) in snapshot.linked_definitions(path, offset)? {
        edits.extend(rename_at(&alias, offset)?);
    }
    snapshot.drop_repeats(&mut edits, |edit| &edit.span);
    Ok(snapshot.workspace_edit(&edits))
}
