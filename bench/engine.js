// Runs each instance in the browser, natively and in the peers, and prints one table.
// scripts/bench builds what this needs, and has the arguments.

import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { serve } from "../scripts/lib/site.js";
import { canonical } from "./lib/bases.js";
import { inBrowser, natively } from "./lib/fiberwalk.js";
import { fourTiTwo, msolve, singular } from "./lib/peers.js";
import { report } from "./lib/report.js";

const DOC = "docs/benchmark.md";
const TABLE = /(?<=<!-- engine -->\n)[^]*(?=<!-- \/engine -->)/;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    write: { type: "boolean", default: false },
    cases: { type: "string", default: "tests/cases/bench.jsonl" },
  },
});
const pattern = new RegExp(positionals[0] ?? "");
/** @type {{name: string, problem: import("./lib/bases.js").Problem}[]} */
const all = readFileSync(options.cases, "utf8").trim().split("\n").map((line) => JSON.parse(line));
const instances = all.filter(({ name }) => pattern.test(name));
if (instances.length === 0 || (options.write && instances.length < all.length)) {
  console.error(options.write ? "--write needs every instance." : `No instance matches ${pattern}.`);
  process.exit(2);
}

const site = await serve();
const rows = [];
try {
  for (const { name, problem } of instances) {
    console.error(name);
    const isToric = problem.task !== "groebner";
    const runs = {
      peer: isToric ? fourTiTwo(problem) : singular(problem),
      msolve: isToric ? undefined : msolve(problem),
      native: natively(problem),
      browser: await inBrowser(site.address, problem),
    };
    const expected = canonical(problem, runs.peer.basis);
    for (const [who, run] of Object.entries(runs)) {
      if (run && canonical(problem, run.basis) !== expected) {
        throw new Error(`${name}: the basis from ${who} is not the peer's.`);
      }
    }
    rows.push({ name, task: problem.task, ...runs });
  }
} finally {
  site.close();
}

const text = report(rows);
console.log(text);
if (options.write) writeFileSync(DOC, readFileSync(DOC, "utf8").replace(TABLE, () => text));
