// Decides which server to run, and with which solver.

import { existsSync } from "node:fs";
import * as vscode from "vscode";
import type { Executable } from "vscode-languageclient/node";

export function serverExecutable(context: vscode.ExtensionContext): Executable {
  const settings = vscode.workspace.getConfiguration("liquid-analyzer");
  const name = process.platform === "win32" ? "liquid-analyzer.exe" : "liquid-analyzer";
  const bundled = vscode.Uri.joinPath(context.extensionUri, "server", name).fsPath;
  const solver = settings.get<string>("solver.path");
  return {
    command: settings.get<string>("server.path") || (existsSync(bundled) ? bundled : name),
    args: ["server"],
    options: { env: solver ? { ...process.env, LIQUID_ANALYZER_SOLVER: solver } : process.env },
  };
}
