// Shows the solver's script for the function at the cursor, as a read-only document.

import * as vscode from "vscode";
import { activeEditor, cursorOf } from "../documents";
import { smtQuery } from "../protocol";
import type { Server } from "../server/server";

const scheme = "liquid-analyzer-smt";

export function smtQueryCommand(server: Server): vscode.Disposable {
  const scripts = new Map<string, string>();
  const changed = new vscode.EventEmitter<vscode.Uri>();

  async function show(): Promise<void> {
    const editor = activeEditor();
    const query = editor && (await server.ask(smtQuery, cursorOf(editor)));
    if (!query) {
      void vscode.window.showInformationMessage("There is no SMT query here. Put the cursor in a checked function.");
      return;
    }
    // An operator's name may hold a slash, which would be read as a folder.
    const uri = vscode.Uri.from({ scheme, path: `${query.function.replace(/[\\/]/g, "_")}.smt2` });
    scripts.set(uri.toString(), query.script);
    changed.fire(uri);
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside });
  }

  return vscode.Disposable.from(
    changed,
    vscode.commands.registerCommand("liquid-analyzer.showSmtQuery", show),
    vscode.workspace.registerTextDocumentContentProvider(scheme, {
      onDidChange: changed.event,
      provideTextDocumentContent: (uri) => scripts.get(uri.toString()),
    }),
  );
}
