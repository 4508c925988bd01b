// The view of what the active file trusts rather than proves, and of the functions that rest on each assumption.

import * as vscode from "vscode";
import { activeEditor, toRange } from "../documents";
import { type Assumption, trustedBase } from "../protocol";
import type { Results } from "../results";
import type { Server } from "../server/server";
import { Refresher } from "./refresher";

/** In the order of the list. */
const icons = new Map<Assumption["status"], vscode.ThemeIcon>([
  ["refuted", new vscode.ThemeIcon("error", new vscode.ThemeColor("errorForeground"))],
  ["untestable", new vscode.ThemeIcon("question", new vscode.ThemeColor("editorWarning.foreground"))],
  ["tested", new vscode.ThemeIcon("beaker")],
]);

/** Labels and tooltips are plain strings, which VS Code does not read as Markdown. */
class AssumptionItem extends vscode.TreeItem {
  readonly users: vscode.TreeItem[];

  constructor({ name, kind, location, usedBy, status, detail }: Assumption) {
    super(name, vscode.TreeItemCollapsibleState[usedBy.length > 0 ? "Collapsed" : "None"]);
    this.description = `${kind}, ${status}`;
    this.tooltip = detail ?? undefined;
    this.iconPath = icons.get(status);
    const place = [vscode.Uri.parse(location.uri), { selection: toRange(location.range) }];
    this.command = { title: "Open", command: "vscode.open", arguments: place };
    this.users = usedBy.map((user) => new vscode.TreeItem(`used by ${user}`));
  }
}

export function trustedBaseView(server: Server, results: Results): vscode.Disposable {
  let rows: AssumptionItem[] = [];
  const changed = new vscode.EventEmitter<undefined>();
  const view = vscode.window.createTreeView<vscode.TreeItem>("liquid-analyzer.trustedBase", {
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getTreeItem: (item) => item,
      getChildren: (parent) => (parent instanceof AssumptionItem ? parent.users : rows),
    },
  });

  function show(assumptions: Assumption[], messageIfNone: string): void {
    rows = [...icons.keys()]
      .flatMap((status) => assumptions.filter((own) => own.status === status))
      .map((assumption) => new AssumptionItem(assumption));
    view.message = rows.length > 0 ? undefined : messageIfNone;
    changed.fire(undefined);
  }

  const refresher = new Refresher(async (token) => {
    const document = activeEditor()?.document;
    if (!document) {
      show([], "Open a Haskell file to see what its proofs assume.");
    } else if (server.health === "stopped") {
      show([], "The server is not running.");
    } else if (view.visible && results.report(document)?.verdict) {
      // Assumptions are tested by running them, so this waits until the check is over.
      const assumptions = await server.ask(trustedBase, { textDocument: { uri: document.uri.toString() } }, token);
      if (!token.isCancellationRequested && !results.isStale(document)) {
        show(assumptions ?? [], assumptions ? "This file assumes nothing." : "The server gave no answer.");
      }
    } else if (!results.isStale(document) && !results.report(document)) {
      show([], "Waiting for the check.");
    }
  });

  refresher.schedule();
  return vscode.Disposable.from(
    view,
    changed,
    refresher,
    view.onDidChangeVisibility(refresher.schedule),
    results.onDidChange(refresher.schedule),
    vscode.window.onDidChangeActiveTextEditor(refresher.schedule),
  );
}
