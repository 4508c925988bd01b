//! Requests that help with what is being typed.

use ide::Block;
use tower_lsp::lsp_types::*;

use super::{Answer, or_none};
use crate::server::snapshot::Snapshot;
use crate::server::{convert, markup};

pub(in crate::server) fn completion(
    snapshot: &Snapshot,
    parameters: CompletionParams,
) -> Answer<CompletionResponse> {
    let (path, document, offset) = or_none!(snapshot.place(&parameters.text_document_position));
    let completions = snapshot.analysis.completions(path, offset)?;
    // `.` and `-` trigger completion for `Map.` and `--ple`, but are usually just operators.
    let is_triggered =
        parameters.context.is_some_and(|context| context.trigger_character.is_some());
    if is_triggered && completions.range.is_empty() {
        return Ok(None);
    }
    let range = convert::range(document, completions.range);
    let items = completions.items.into_iter().enumerate().map(|(rank, item)| CompletionItem {
        label: item.text.clone(),
        kind: Some(item.kind.map_or(CompletionItemKind::KEYWORD, kind)),
        detail: item.detail,
        sort_text: Some(format!("{rank:05}")),
        text_edit: Some(TextEdit::new(range, item.text).into()),
        ..CompletionItem::default()
    });
    let list = CompletionList { is_incomplete: completions.is_partial, items: items.collect() };
    Ok(Some(list.into()))
}

pub(in crate::server) fn signature_help(
    snapshot: &Snapshot,
    parameters: SignatureHelpParams,
) -> Answer<SignatureHelp> {
    let (path, _, offset) = or_none!(snapshot.place(&parameters.text_document_position_params));
    let help = or_none!(snapshot.analysis.signature_help(path, offset)?);
    let units = |end: usize| help.label[..end].encode_utf16().count() as u32;
    let parameters = help.parameters.iter().map(|bytes| ParameterInformation {
        label: match snapshot.abilities.label_offsets {
            true => ParameterLabel::LabelOffsets([bytes.start, bytes.end].map(units)),
            false => ParameterLabel::Simple(help.label[bytes.clone()].to_owned()),
        },
        documentation: None,
    });
    let documentation = help
        .documentation
        .clone()
        .map(|text| Documentation::MarkupContent(markup::render(&[Block::Prose(text)], false)));
    let signature = SignatureInformation {
        label: help.label.clone(),
        documentation,
        parameters: Some(parameters.collect()),
        active_parameter: None,
    };
    Ok(Some(SignatureHelp {
        signatures: vec![signature],
        active_signature: Some(0),
        active_parameter: Some(help.active as u32),
    }))
}

/// Only kinds from the first version of the protocol, which every client knows.
fn kind(kind: ide::SymbolKind) -> CompletionItemKind {
    match kind {
        ide::SymbolKind::Module => CompletionItemKind::MODULE,
        ide::SymbolKind::Function => CompletionItemKind::FUNCTION,
        ide::SymbolKind::Method => CompletionItemKind::METHOD,
        ide::SymbolKind::Field => CompletionItemKind::FIELD,
        ide::SymbolKind::Constructor => CompletionItemKind::CONSTRUCTOR,
        ide::SymbolKind::Type => CompletionItemKind::CLASS,
        ide::SymbolKind::Class | ide::SymbolKind::Instance => CompletionItemKind::INTERFACE,
        ide::SymbolKind::Variable => CompletionItemKind::VARIABLE,
    }
}
