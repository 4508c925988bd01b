// Waiting on conditions, never on the clock.

import { setTimeout as sleep } from "node:timers/promises";
import { limit } from "./environment";

/** Repeats an attempt until it does not throw. */
export async function eventually(attempt: () => Promise<void> | void): Promise<void> {
  const deadline = Date.now() + limit;
  for (;;) {
    try {
      await attempt();
      return;
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
    }
    await sleep(250);
  }
}
