//! Requests about the outline and the shape of a file.

use ide::{Document, FoldKind, Symbol, TextRange};
use tower_lsp::lsp_types::*;

use super::{Answer, or_none};
use crate::server::buffer::Buffer;
use crate::server::convert;
use crate::server::snapshot::Snapshot;

pub(in crate::server) fn document_symbols(
    snapshot: &Snapshot,
    parameters: DocumentSymbolParams,
) -> Answer<DocumentSymbolResponse> {
    let (path, buffer) = or_none!(snapshot.buffer(&parameters.text_document));
    let symbols = snapshot.analysis.symbols(path)?;
    Ok(Some(match snapshot.abilities.nested_symbols {
        true => DocumentSymbolResponse::Nested(nested(&buffer.document, &symbols)),
        false => DocumentSymbolResponse::Flat(flat(buffer, &symbols, None)),
    }))
}

pub(in crate::server) fn workspace_symbols(
    snapshot: &Snapshot,
    parameters: WorkspaceSymbolParams,
) -> Answer<Vec<SymbolInformation>> {
    let mut found = snapshot.analysis.find_symbols(&parameters.query, &snapshot.files()?)?;
    snapshot.drop_repeats(&mut found, |(_, span)| span);
    let describe = |(symbol, span): &_| Some(information(symbol, snapshot.location(span)?, None));
    Ok(Some(found.iter().filter_map(describe).collect()))
}

/// Folds are of whole lines, which every client takes.
pub(in crate::server) fn folding_ranges(
    snapshot: &Snapshot,
    parameters: FoldingRangeParams,
) -> Answer<Vec<FoldingRange>> {
    let (path, buffer) = or_none!(snapshot.buffer(&parameters.text_document));
    let folds = snapshot.analysis.folds(path)?.into_iter().map(|(range, kind)| {
        let Range { start, end } = convert::range(&buffer.document, range);
        let kind = match kind {
            FoldKind::Code => None,
            FoldKind::Comment => Some(FoldingRangeKind::Comment),
            FoldKind::Imports => Some(FoldingRangeKind::Imports),
        };
        let end_line = end.line.saturating_sub(u32::from(end.character == 0));
        FoldingRange { start_line: start.line, end_line, kind, ..FoldingRange::default() }
    });
    Ok(Some(folds.filter(|fold| fold.start_line < fold.end_line).collect()))
}

pub(in crate::server) fn selection_ranges(
    snapshot: &Snapshot,
    parameters: SelectionRangeParams,
) -> Answer<Vec<SelectionRange>> {
    let (path, Buffer { document, .. }) = or_none!(snapshot.buffer(&parameters.text_document));
    let mut selections = Vec::new();
    for position in parameters.positions {
        let offset = convert::offset(document, position);
        let mut ranges = snapshot.analysis.selections(path, offset)?;
        // The client pairs the answers with its positions by their order.
        if ranges.is_empty() {
            ranges.push(TextRange::empty(offset));
        }
        selections.extend(ranges.into_iter().rfold(None, |parent: Option<_>, range| {
            let range = convert::range(document, range);
            Some(SelectionRange { range, parent: parent.map(Box::new) })
        }));
    }
    Ok(Some(selections))
}

#[expect(deprecated, reason = "the field has no default")]
fn nested(document: &Document, symbols: &[Symbol]) -> Vec<DocumentSymbol> {
    let describe = |symbol: &Symbol| DocumentSymbol {
        name: symbol.name.clone(),
        detail: None,
        kind: kind(symbol.kind),
        tags: None,
        deprecated: None,
        range: convert::range(document, symbol.full_range),
        selection_range: convert::range(document, symbol.range),
        children: Some(nested(document, &symbol.children)),
    };
    symbols.iter().map(describe).collect()
}

fn flat(buffer: &Buffer, symbols: &[Symbol], container: Option<&str>) -> Vec<SymbolInformation> {
    let describe = |symbol: &Symbol| {
        let range = convert::range(&buffer.document, symbol.full_range);
        let parent = information(symbol, Location::new(buffer.uri.clone(), range), container);
        [vec![parent], flat(buffer, &symbol.children, Some(&symbol.name))].concat()
    };
    symbols.iter().flat_map(describe).collect()
}

#[expect(deprecated, reason = "the field has no default")]
fn information(symbol: &Symbol, location: Location, container: Option<&str>) -> SymbolInformation {
    SymbolInformation {
        name: symbol.name.clone(),
        kind: kind(symbol.kind),
        tags: None,
        deprecated: None,
        location,
        container_name: container.map(str::to_owned),
    }
}

/// Only kinds from the first version of the protocol, which every client knows.
fn kind(kind: ide::SymbolKind) -> SymbolKind {
    match kind {
        ide::SymbolKind::Module => SymbolKind::MODULE,
        ide::SymbolKind::Function => SymbolKind::FUNCTION,
        ide::SymbolKind::Method => SymbolKind::METHOD,
        ide::SymbolKind::Field => SymbolKind::FIELD,
        ide::SymbolKind::Constructor => SymbolKind::CONSTRUCTOR,
        ide::SymbolKind::Type => SymbolKind::CLASS,
        ide::SymbolKind::Class => SymbolKind::INTERFACE,
        ide::SymbolKind::Instance => SymbolKind::NAMESPACE,
        ide::SymbolKind::Variable => SymbolKind::VARIABLE,
    }
}
