// Keeps a view's answer current, with one request in flight at most.

import * as vscode from "vscode";
import { Timer } from "../timer";

/** In milliseconds, so that holding an arrow key sends no requests. */
const delay = 120;

export class Refresher implements vscode.Disposable {
  private request: vscode.CancellationTokenSource | undefined;
  private readonly timer: Timer;

  constructor(refresh: (token: vscode.CancellationToken) => Promise<void>) {
    this.timer = new Timer(() => {
      this.request = new vscode.CancellationTokenSource();
      void refresh(this.request.token);
    });
  }

  readonly schedule = (): void => {
    this.request?.cancel();
    this.timer.restart(delay);
  };

  dispose(): void {
    this.request?.cancel();
    this.timer.dispose();
  }
}
