//! The optional features of the protocol that the client supports.

use serde_json::Value;
use tower_lsp::lsp_types::ClientCapabilities;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Abilities {
    pub(super) markdown_hover: bool,
    pub(super) related_information: bool,
    pub(super) action_literals: bool,
    pub(super) prepares_rename: bool,
    pub(super) nested_symbols: bool,
    pub(super) label_offsets: bool,
    pub(super) watches_files: bool,
    pub(super) relative_patterns: bool,
    pub(super) gives_configuration: bool,
    /// Whether it sends `didChangeConfiguration` only to a server that registers for it.
    pub(super) registers_configuration: bool,
    pub(super) shows_progress: bool,
    pub(super) refreshes_lenses: bool,
    pub(super) refreshes_hints: bool,
    pub(super) refreshes_tokens: bool,
    /// Whether it asked for the server's own notifications.
    pub(super) check_status: bool,
}

impl Abilities {
    pub(super) fn of(client: &ClientCapabilities) -> Abilities {
        let client = serde_json::to_value(client).unwrap_or_default();
        let at = |path: &str| client.pointer(path).unwrap_or(&Value::Null);
        let has = |path| at(path) == true;
        // The formats are in the order of the client's preference.
        let mut formats = at("/textDocument/hover/contentFormat").as_array().into_iter().flatten();
        Abilities {
            markdown_hover: formats.next().is_some_and(|format| format == "markdown"),
            related_information: has("/textDocument/publishDiagnostics/relatedInformation"),
            action_literals: at("/textDocument/codeAction/codeActionLiteralSupport").is_object(),
            prepares_rename: has("/textDocument/rename/prepareSupport"),
            nested_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            label_offsets: has(
                "/textDocument/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport",
            ),
            watches_files: has("/workspace/didChangeWatchedFiles/dynamicRegistration"),
            relative_patterns: has("/workspace/didChangeWatchedFiles/relativePatternSupport"),
            gives_configuration: has("/workspace/configuration"),
            registers_configuration: has("/workspace/didChangeConfiguration/dynamicRegistration"),
            shows_progress: has("/window/workDoneProgress"),
            refreshes_lenses: has("/workspace/codeLens/refreshSupport"),
            refreshes_hints: has("/workspace/inlayHint/refreshSupport"),
            refreshes_tokens: has("/workspace/semanticTokens/refreshSupport"),
            check_status: has("/experimental/checkStatus"),
        }
    }
}
