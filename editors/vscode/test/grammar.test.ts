// The grammars, run by the tokenizer that VS Code uses.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as oniguruma from "vscode-oniguruma";
import { INITIAL, type IRawGrammar, parseRawGrammar, Registry } from "vscode-textmate";

const haskell = "source.haskell.basic";
const literate = "text.tex.latex.haskell.basic";

const parse = (json: string): IRawGrammar => parseRawGrammar(json, "grammar.json");
const own = ["haskell", "literate-haskell", "annotation"].map((name) =>
  parse(readFileSync(`syntaxes/${name}.json`, "utf8")),
);
const onigLib = oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
  createOnigScanner: oniguruma.createOnigScanner,
  createOnigString: oniguruma.createOnigString,
}));

/** Stands for a Haskell extension's grammar, to which an annotation is a comment. */
const other = parse(
  JSON.stringify({
    scopeName: "source.haskell",
    patterns: [
      { name: "comment.block.other", begin: "\\{-", end: "-\\}" },
      { name: "keyword.of-other", match: "\\bwhere\\b" },
    ],
  }),
);

/** Each expectation is a text, and how the innermost scope at its start begins. */
async function check(root: string, source: string, expected: Record<string, string>, grammars = own): Promise<void> {
  const registry = new Registry({
    onigLib,
    loadGrammar: (scope) => Promise.resolve(grammars.find(({ scopeName }) => scopeName === scope)),
    getInjections: () => ["liquid-haskell.annotation"],
  });
  const grammar = await registry.loadGrammar(root);
  assert.ok(grammar);
  const scopes: (string | undefined)[] = [];
  let state = INITIAL;
  for (const line of source.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    for (let column = 0; column <= line.length; column++) {
      scopes.push(tokens.find(({ endIndex }) => column < endIndex)?.scopes.at(-1));
    }
    state = ruleStack;
  }
  for (const [text, scope] of Object.entries(expected)) {
    assert.equal(scopes[source.indexOf(text)]?.slice(0, scope.length), scope, `at ${text}`);
  }
}

test("an annotation is coloured as code, and ends at its bracket", () =>
  check(haskell, "{-@ assume half :: n:Nat\n  -> {v:Int | not (v > 10)}@-}\nafter = 1", {
    assume: "keyword.other.liquid",
    half: "entity.name.function",
    "n:": "variable.parameter",
    Nat: "entity.name.type",
    "v:": "variable.parameter",
    not: "keyword.operator",
    "10": "constant.numeric",
    "@-}": "keyword.control.annotation",
    after: haskell,
  }));

test("a function may be named as a keyword is", () =>
  check(haskell, "{-@ bound :: Int -- why @-}\nafter", {
    bound: "entity.name.function",
    why: "comment",
    after: haskell,
  }));

test("an annotation in a comment or a string is neither", () =>
  check(haskell, '-- {-@ measure a\n{- {-@ reflect b @-} -}\nc = "{-@ inline"', {
    measure: "comment.line",
    reflect: "comment.block",
    inline: "string",
  }));

test("basic colouring tells primes from characters, and operators from comments", () =>
  check(haskell, "f x' y' = x --> '\"' where z1 = 2", {
    " y": haskell,
    "-->": "keyword.operator",
    "'\"'": "string",
    where: "keyword",
    "1": haskell,
  }));

test("literate Haskell has annotations in its code only", () =>
  check(
    literate,
    "{-@ ple prose\n\n> {-@ measure a\n>   :: Int @-}\n\nif\n\\begin{code}\n{-@ inline b @-}\n\\end{code}\nlet",
    {
      ple: literate,
      measure: "keyword.other.liquid",
      Int: "entity.name.type",
      if: literate,
      inline: "keyword.other.liquid",
      let: literate,
    },
  ));

test("a Haskell extension's colours win, whichever grammar VS Code picks", async () => {
  const expected = { where: "keyword.of-other", note: "comment.block.other", measure: "keyword.other.liquid" };
  for (const root of [haskell, other.scopeName]) {
    await check(root, "module M where\n{- note -}\n{-@ measure size @-}", expected, [...own, other]);
  }
});
