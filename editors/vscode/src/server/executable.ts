// Decides which executable to run, and with which solver.

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import { settings } from "../settings";

export const pathSettings = ["server.path", "solver.path"];

export async function spawnExecutable(
  extension: vscode.Uri,
  subcommand: "server" | "install-solver",
): Promise<ChildProcessWithoutNullStreams> {
  const name = process.platform === "win32" ? "liquid-analyzer.exe" : "liquid-analyzer";
  const bundled = vscode.Uri.joinPath(extension, "server", name).fsPath;
  const solver = configuredPath("solver.path");
  const child = spawn(configuredPath("server.path") ?? (existsSync(bundled) ? bundled : name), [subcommand], {
    // Not the workspace, where Windows would look for programs, and Python for modules.
    cwd: extension.fsPath,
    env: solver ? { ...process.env, LIQUID_ANALYZER_SOLVER: solver } : process.env,
  });
  await once(child, "spawn");
  return child;
}

/** The settings as the server takes them. It runs the compiler that a project names only if `projectGhc` is set. */
export function serverSettings(): object {
  // The default is not sent, as it would outrank the limit in a project's liquid-analyzer.toml.
  const written = settings().inspect<number>("timeout");
  const timeout = written?.workspaceValue ?? written?.globalValue ?? null;
  // `null` clears what the server was given at its start, which leaving a setting out would not.
  return { ...settings(), timeout, ghc: configuredPath("ghc") ?? null, projectGhc: vscode.workspace.isTrusted };
}

/**
 * VS Code withholds an untrusted workspace's values, since package.json lists these settings as restricted. The user's
 * own relative path would lead into that workspace too, so it counts as not set.
 */
export function configuredPath(key: "server.path" | "solver.path" | "ghc"): string | undefined {
  const written = settings()
    .get<string>(key)
    ?.replace(/^~(?=[\\/])/, homedir);
  if (!written) {
    return undefined;
  }
  if (path.isAbsolute(written) || path.basename(written) === written) {
    return written;
  }
  const root = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  return root && path.resolve(root, written);
}
