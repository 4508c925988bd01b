// The language client, set up for this server.

import type { ChildProcess } from "node:child_process";
import * as vscode from "vscode";
import {
  type InitializeParams,
  LanguageClient,
  MessageType,
  RevealOutputChannelOn,
  ShowMessageNotification,
} from "vscode-languageclient/node";
import { selector } from "../documents";
import * as protocol from "../protocol";
import type { Results } from "../results";
import { section } from "../settings";
import { withoutLinks } from "../text";
import { serverSettings } from "./executable";

export class Client extends LanguageClient {
  constructor(spawn: () => Promise<ChildProcess>, log: vscode.OutputChannel, results: Results) {
    super(section, "liquid-analyzer", spawn, {
      documentSelector: selector,
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      initializationOptions: serverSettings,
      initializationFailedHandler: () => false,
      markdown: { isTrusted: false, supportHtml: false },
      middleware: {
        handleDiagnostics(uri, diagnostics, next) {
          results.setDiagnostics(uri, diagnostics);
          next(uri, diagnostics);
        },
        workspace: {
          // The settings as they are written would let an untrusted workspace set `projectGhc`.
          configuration: ({ items }) => items.map((item) => (item.section === section ? serverSettings() : null)),
        },
      },
    });
    this.onNotification(protocol.checking, (report) => results.setReport(report));
    this.onNotification(protocol.checked, (report) => results.setReport(report));
    this.onNotification(ShowMessageNotification.type, ({ type, message }) => {
      const show =
        type <= MessageType.Warning ? vscode.window.showWarningMessage : vscode.window.showInformationMessage;
      void show(withoutLinks(message));
    });
  }

  protected override fillInitializeParams(parameters: InitializeParams): void {
    super.fillInitializeParams(parameters);
    parameters.capabilities.experimental = { checkStatus: true };
  }

  /** Only logs. The status bar tells of a dead server, and a notification would honour links in the message. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}
