// The server's life: starting it, replacing it, and knowing whether it is up.

import type { ChildProcess } from "node:child_process";
import * as vscode from "vscode";
import { type RequestType, State } from "vscode-languageclient/node";
import * as protocol from "../protocol";
import type { Results } from "../results";
import type { Health } from "../summary";
import { Client } from "./client";
import { spawnExecutable } from "./executable";

const healthOf = { [State.Starting]: "starting", [State.Running]: "running", [State.Stopped]: "stopped" } as const;

interface Instance {
  client: Client;
  /** The client replaces a process that crashes, a few times. */
  process?: ChildProcess;
}

export class Server {
  health: Health = "starting";
  private readonly changed = new vscode.EventEmitter<Health>();
  readonly onDidChangeHealth = this.changed.event;
  private instance: Instance | undefined;
  private restarts = Promise.resolve();

  constructor(
    private readonly extension: vscode.Uri,
    private readonly log: vscode.OutputChannel,
    private readonly results: Results,
  ) {}

  restart(): Promise<void> {
    this.restarts = this.restarts.then(async () => {
      this.setHealth("starting");
      await this.stop();
      this.start();
    });
    return this.restarts;
  }

  async stop(): Promise<void> {
    const instance = this.instance;
    this.instance = undefined;
    // Stopping fails if the server is dead, hung or still starting, so the process is ended either way.
    await instance?.client.dispose().catch(() => undefined);
    instance?.client.diagnostics?.dispose();
    instance?.process?.kill("SIGKILL");
    this.results.clear();
  }

  /** Undefined if there is no answer, as when an edit cancels the request. */
  async ask<Parameters, Answer>(
    type: RequestType<Parameters, Answer, void>,
    parameters: Parameters,
    token?: vscode.CancellationToken,
  ): Promise<Answer | undefined> {
    const client = this.instance?.client;
    if (!client?.isRunning()) {
      return undefined;
    }
    try {
      return await client.sendRequest(type, parameters, token);
    } catch (error) {
      if (!token?.isCancellationRequested) {
        this.log.appendLine(`${type.method}: ${String(error)}`);
      }
      return undefined;
    }
  }

  /** Does not wait for the server's greeting, so that one which never greets can be restarted. */
  private start(): void {
    const spawn = async (): Promise<ChildProcess> => {
      if (this.instance !== instance) {
        throw new Error("the server was replaced");
      }
      instance.process = await spawnExecutable(this.extension, "server");
      return instance.process;
    };
    const instance: Instance = { client: new Client(spawn, this.log, this.results) };
    this.instance = instance;
    const report = (health: Health): void => {
      if (this.instance === instance) {
        this.setHealth(health);
      }
    };
    instance.client.onDidChangeState(({ newState }) => report(healthOf[newState]));
    instance.client.onNotification(protocol.solverMissing, ({ message }) => {
      this.log.appendLine(message);
      report("solverMissing");
    });
    instance.client.start().catch(() => report("stopped"));
  }

  private setHealth(health: Health): void {
    if (health === "stopped") {
      this.results.clear();
    }
    if (health !== this.health) {
      this.health = health;
      this.changed.fire(health);
    }
  }
}
