// The goal panel's HTML. It has no scripts and no links, and all text from the server is escaped.

import { createHash } from "node:crypto";
import type { GoalReport } from "../protocol";
import { escapeHtml } from "../text";

const style = `
body { padding: 0 12px 12px 20px; }
p, h2 { color: var(--vscode-descriptionForeground); }
h1 { display: flex; justify-content: space-between; gap: 1em; margin: 8px 0 0; font-size: inherit; }
h1 span { font-weight: normal; }
h2 { margin: 14px 0 4px; font-size: 11px; text-transform: uppercase; }
ul { margin: 0; padding: 0; list-style: none; }
li { padding: 2px 0 2px 2ch; text-indent: -2ch; }
li, code { font-family: var(--vscode-editor-font-family); white-space: pre-wrap; overflow-wrap: anywhere; }
code { padding: 0; color: inherit; background: none; }
b { color: var(--vscode-symbolIcon-variableForeground); font-weight: normal; }
.goal { margin: 3px 0; padding: 4px 6px 4px calc(6px + 2ch); background: #8080801c; }
.verified { color: var(--vscode-charts-green); }
.failed { color: var(--vscode-list-errorForeground, var(--vscode-errorForeground)); }
.trusted { color: var(--vscode-list-warningForeground); }
`;
const policy = `default-src 'none'; style-src 'sha256-${createHash("sha256").update(style).digest("base64")}'`;

const marks = {
  proved: `<span class="verified" role="img" aria-label="proved">✓</span>`,
  failed: `<span class="failed" role="img" aria-label="not proved">✗</span>`,
  open: `<span role="img" aria-label="not decided">?</span>`,
};

export function messagePage(message: string): string {
  return page(`<p>${escapeHtml(message)}</p>`);
}

export function goalPage(report: GoalReport): string {
  const status = escapeHtml(report.status);
  const unproved = report.status === "failed" ? marks.failed : marks.open;
  const goals = report.goals.map(
    ({ goal, proved }) => `<li class="goal">${proved ? marks.proved : unproved} ${escapeHtml(goal)}</li>`,
  );
  const known = report.known.map((fact) => `<li class="known">${escapeHtml(fact)}</li>`);
  const bindings = report.bindings.map(
    ({ name, type }) => `<li><b>${escapeHtml(name)}</b> :: ${escapeHtml(type)}</li>`,
  );
  return page(
    `<h1><code>${escapeHtml(report.function)}</code> <span class="${status}">${status}</span></h1>` +
      (list("To prove", goals) || "<p>There is nothing to prove here.</p>") +
      list("Known", known) +
      list("In scope", bindings),
  );
}

function list(heading: string, items: string[]): string {
  return items.length > 0 ? `<h2>${heading}</h2><ul>${items.join("")}</ul>` : "";
}

function page(body: string): string {
  return `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}"><style>${style}</style></head><body>${body}</body></html>`;
}
