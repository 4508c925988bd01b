// Reads the extension's settings.

import * as vscode from "vscode";

export const section = "liquid-analyzer";

export function settings(): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration(section);
}

export function onDidChangeSettings(keys: string[], listener: () => void): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((change) => {
    if (keys.some((key) => change.affectsConfiguration(`${section}.${key}`))) {
      listener();
    }
  });
}
