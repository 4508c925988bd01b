// The side panel with the goal and the known facts at the cursor.

import * as vscode from "vscode";
import type { Position } from "vscode-languageserver-protocol";
import { activeEditor, cursorOf, toRange } from "../documents";
import * as protocol from "../protocol";
import type { Results } from "../results";
import type { Server } from "../server/server";
import { Timer } from "../timer";
import { goalPage, messagePage } from "./goalPage";
import { Refresher } from "./refresher";

const viewId = "liquid-analyzer.goal";
const invitation = messagePage("Put the cursor in a Haskell function to see what must be proved there.");

export function goalPanel(server: Server, results: Results): vscode.Disposable {
  let view: vscode.WebviewView | undefined;

  /** Undefined to keep what is shown, since an edit overtook the request and its report will prompt another. */
  async function currentPage(token: vscode.CancellationToken): Promise<string | undefined> {
    const editor = activeEditor();
    if (server.health === "stopped") {
      return messagePage("The server is not running.");
    }
    const report = editor ? await server.ask(protocol.goal, cursorOf(editor), token) : null;
    if (editor && results.isStale(editor.document)) {
      return undefined;
    }
    if (report?.status === "verifying") {
      // The goals may be decided after the file's last report, so nothing else would prompt a refresh.
      retry.restart(1000);
    }
    return report ? goalPage(report) : invitation;
  }

  const refresher = new Refresher(async (token) => {
    const page = view?.visible ? await currentPage(token) : undefined;
    if (view && page && !token.isCancellationRequested) {
      view.webview.html = page;
    }
  });

  const retry = new Timer(refresher.schedule);

  return vscode.Disposable.from(
    refresher,
    retry,
    vscode.window.registerWebviewViewProvider(viewId, {
      resolveWebviewView(resolved) {
        view = resolved;
        view.webview.options = { enableScripts: false, enableCommandUris: false, localResourceRoots: [] };
        view.onDidChangeVisibility(refresher.schedule);
        view.onDidDispose(() => (view = undefined));
        refresher.schedule();
      },
    }),
    results.onDidChange(refresher.schedule),
    vscode.window.onDidChangeActiveTextEditor(refresher.schedule),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (textEditor === activeEditor()) {
        refresher.schedule();
      }
    }),
  );
}

/** A code lens passes the place of its function. The keyboard stays with the editor. */
export async function showGoal(uri?: unknown, position?: Position): Promise<void> {
  if (typeof uri === "string" && position) {
    const selection = toRange({ start: position, end: position });
    await vscode.window.showTextDocument(vscode.Uri.parse(uri), { selection });
  }
  await vscode.commands.executeCommand(`${viewId}.focus`, { preserveFocus: true });
}
