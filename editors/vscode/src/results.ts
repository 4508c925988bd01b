// What the server last said of each open file.

import * as vscode from "vscode";
import type { Counterexample, DiagnosticData, FileReport } from "./protocol";

export interface Failure {
  range: vscode.Range;
  counterexample: Counterexample;
}

export class Results implements vscode.Disposable {
  private readonly reports = new Map<string, FileReport>();
  private readonly failures = new Map<string, Failure[]>();
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  // A reopened document counts its versions from the start, so an old report could pass for current.
  private readonly closing = vscode.workspace.onDidCloseTextDocument(({ uri }) => {
    this.reports.delete(uri.toString());
    this.failures.delete(uri.toString());
  });

  setReport(report: FileReport): void {
    this.reports.set(vscode.Uri.parse(report.uri).toString(), report);
    this.changed.fire();
  }

  setDiagnostics(uri: vscode.Uri, diagnostics: (vscode.Diagnostic & { data?: DiagnosticData })[]): void {
    const failures = diagnostics.flatMap(({ range, data }) =>
      data?.counterexample ? [{ range, counterexample: data.counterexample }] : [],
    );
    this.failures.set(uri.toString(), failures);
    this.changed.fire();
  }

  clear(): void {
    this.reports.clear();
    this.failures.clear();
    this.changed.fire();
  }

  /** The report on the document's present text. */
  report(document: vscode.TextDocument): FileReport | undefined {
    const report = this.reports.get(document.uri.toString());
    return report?.version === document.version ? report : undefined;
  }

  /** Whether the document was edited after its last report. */
  isStale(document: vscode.TextDocument): boolean {
    return this.reports.has(document.uri.toString()) && !this.report(document);
  }

  failuresIn(document: vscode.TextDocument): Failure[] {
    return this.failures.get(document.uri.toString()) ?? [];
  }

  dispose(): void {
    this.closing.dispose();
    this.changed.dispose();
  }
}
