// Each export goes through the program that it is for, whose answer must be ours.

import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "../browser/page.js";
import { PROBLEMS } from "./problems.js";

const SYSTEMS = { Singular: ["Singular", "-q"], SymPy: ["python3"], Macaulay2: ["M2", "--script"], Sage: ["sage"] };
/** In milliseconds, for one script in SymPy. */
const PATIENCE = 10_000;
const isInstalled = (command) => spawnSync("which", [command]).status === 0;

/** One problem on the page, with a folder for its files. */
class Bench {
  constructor(app, name, problem) {
    Object.assign(this, { app, name, problem, task: problem.task ?? "solve", folder: test.info().outputPath(name) });
    mkdirSync(this.folder, { recursive: true });
  }

  ask(changes = {}) {
    return this.app.page.evaluate((fields) => window.fiberwalk.run(fields), { ...this.problem, ...changes });
  }

  /** The name of the saved file, unless the menu lacks it or gives one of the reasons that are allowed. */
  async save(label) {
    const { page } = this.app;
    const button = page.getByRole("button", { name: label, exact: true });
    if (!(await button.count())) return null;
    const downloads = [];
    page.removeAllListeners("download").on("download", (download) => downloads.push(download));
    // Chromium silently drops downloads beyond ten a second.
    await page.waitForTimeout(110);
    await button.dispatchEvent("click");
    const refusal = page.locator("#export .error");
    await expect.poll(async () => downloads.length + (await refusal.count()), { intervals: [30], timeout: 60_000 }).toBe(1);
    const reasons = /\b(continuous|real)\b/.test(this.problem.model) ? /is mixed/ : /not linear|along a ray|no optimum|too large for (Sage|Macaulay2)/;
    if (!downloads.length) return void (await expect(refusal).toContainText(reasons));
    await downloads[0].saveAs(join(this.folder, downloads[0].suggestedFilename()));
    return downloads[0].suggestedFilename();
  }

  read(file) {
    return readFileSync(join(this.folder, file), "utf8");
  }

  run(...command) {
    return this.runWithin(120_000, ...command) ?? expect(command, "It timed out").toBeNull();
  }

  /** The output, or null if the time ran out. */
  runWithin(timeout, command, ...args) {
    const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: this.folder, encoding: "utf8", input: "", timeout });
    if (error?.code === "ETIMEDOUT") return null;
    expect(status, `${this.name}: ${stdout.slice(-800)}${stderr}`).toBe(0);
    return stdout;
  }
}

/** `check` returns whether the problem had anything to compare. */
function forEachProblem(title, check, command) {
  test(title, async ({ app }) => {
    test.skip(Boolean(command) && !isInstalled(command), `${command} is not installed`);
    let compared = 0;
    for (const [name, problem] of PROBLEMS) {
      await app.open(Object.entries(problem).map(([key, text]) => `${key}=${encodeURIComponent(text)}`).join("&"));
      if (!(await app.page.locator("#export").isVisible())) await app.press("Export");
      const bench = new Bench(app, name, problem);
      compared += Number(await test.step(name, async () => check(bench, await bench.ask())));
    }
    console.log(`${title}: ${compared} problems`);
    expect(compared).toBeGreaterThan(10);
  });
}

const upToSign = (vectors) => vectors.map((v) => `${v.find(Boolean) < 0 ? v.map((a) => -a) : v}`).sort();
const rows = (text, separator) => text.trim().split("\n").slice(1).map((line) => line.trim().split(separator).map(Number));

/** The vector u − v of x^u − x^v, whatever other variables it has. */
function exponents(binomial, width) {
  const vector = Array(width).fill(0);
  for (const [, sign, term] of binomial.replaceAll(" ", "").matchAll(/(-?)([^+-]+)/g)) {
    for (const [, j, power] of term.matchAll(/x(\d+)(?:\^(\d+))?/g)) vector[j - 1] += (sign ? -1 : 1) * (power ?? 1);
  }
  return vector;
}

/** A script prints headings that end in a colon, and under each an item on each line. */
function report(output, script) {
  const legend = new Map([...script.matchAll(/(v\d+) stands for (.*)\./g)].map(([, safe, own]) => [safe, own]));
  const text = output.replace(/^\/\/.*\n/gm, "").replaceAll("**", "^").replace(/\bv\d+\b/g, (name) => legend.get(name) ?? name);
  const parts = text.split(/^(\w+):$/m);
  expect(parts.shift().trim()).toBe("");
  return Object.fromEntries(parts.flatMap((part, k) => (k % 2 ? [] : [[part, parts[k + 1].split("\n").filter(Boolean)]])));
}

async function compareScript(bench, ours, theirs) {
  const { problem, task } = bench;
  const same = (found, expected) => expect.soft(found, bench.name).toEqual(expected);
  // Dividing by 1 spells any polynomial our way.
  const spelled = (list) => Promise.all(list.map(async (f) => (await bench.ask({ task: "divide", f, polys: "1", order: "lex", weights: "" })).quotients[0]));
  const samePolynomials = async (found, expected, arrange = (list) => list) => same(arrange(await spelled(found)), arrange(await spelled(expected)));
  const sorted = (list) => list.toSorted();
  if (task === "solve") {
    same(theirs.value?.[0], ours.value?.toString());
    if (theirs.x) same((await bench.ask({ start: theirs.x.join(), method: "auto" })).status, "optimal");
    else same(Object.keys(theirs), [ours.status]);
  } else if ("A" in problem) {
    const { vectors } = await bench.ask({ task: task === "markov" ? "toric" : task, b: "", u: "" });
    const found = theirs.basis.map((binomial) => exponents(binomial, vectors[0].length));
    const arrange = task === "graver" ? upToSign : (list) => list.map(String).sort();
    same(arrange(found), arrange(vectors));
  } else if (task === "color") {
    same(theirs.colorable[0].toLowerCase(), `${ours.colorable}`);
  } else if (task === "dimension" || problem.radical) {
    const keys = problem.radical ? ["member"] : ["dimension", "degree", "hilbert"];
    for (const key of keys) same(theirs[key].map((item) => item.trim().toLowerCase()).join(), `${ours[key]}`);
  } else if (problem.params && ours.basis) {
    // Their elements are monic and ours have no denominators, so each is taken as an ideal of its own.
    const cleared = (list) => Promise.all(list.map(async (polys) => (await bench.ask({ task: "groebner", polys })).basis[0]));
    same(sorted(await cleared(theirs.basis)), sorted(await cleared(ours.basis)));
  } else if (task === "system") {
    // Only a system takes denominators, so there is no basis of ours to compare for those.
    if (!/\/\s*[(a-z]/.test(problem.polys)) await samePolynomials(theirs.basis, (await bench.ask({ task: "groebner", order: "lex", weights: "" })).basis, sorted);
    if (theirs.count) same(theirs.count[0].trim(), `${ours.count}`);
  } else {
    const keys = ["basis", "quotients", "remainder", "monomials"].filter((key) => key in ours);
    for (const key of keys) await samePolynomials(theirs[key], [ours[key]].flat(), key === "basis" ? sorted : undefined);
  }
}

for (const [system, [command, ...options]] of Object.entries(SYSTEMS)) {
  const check = async (bench, ours) => {
    const file = await bench.save(`A script to check it: ${system}`);
    if (!file) return false;
    const output = bench.runWithin(system === "SymPy" ? PATIENCE : 120_000, command, ...options, file);
    if (output === null) {
      // Its elimination can take hours on a program. That leaves the problem unchecked, and says so.
      expect([system, "A" in bench.problem || "model" in bench.problem], `${bench.name} timed out`).toEqual(["SymPy", true]);
      console.log(`Too slow in SymPy: ${bench.name}`);
      return false;
    }
    await compareScript(bench, ours, report(output, bench.read(file)));
    return true;
  };
  forEachProblem(`${system} agrees`, check, command);
}

forEachProblem("glpsol agrees", async (bench, ours) => {
  const file = await bench.save("The problem: LP file");
  if (!file) return false;
  const log = bench.run("glpsol", "--lp", file, "--tmlim", "20", "-o", "answer.txt");
  if (ours.status !== "optimal") {
    expect(log).toMatch(ours.status === "infeasible" ? /NO (INTEGER|PRIMAL) FEASIBLE/ : /UNBOUNDED|NO DUAL FEASIBLE/);
    return true;
  }
  const number = (text) => `${text}/1`.split("/").slice(0, 2).reduce((top, bottom) => top / bottom);
  const [, scale] = bench.read(file).match(/divided by (\S+)\./) ?? ["", 1];
  const [, value] = bench.read("answer.txt").match(/INTEGER OPTIMAL\nObjective: +obj = (\S+)/);
  expect(value / scale).toBeCloseTo(number(ours.value), 9);
  return true;
});

forEachProblem("4ti2 agrees", async (bench, ours) => {
  const [matrix, file] = [await bench.save("The problem: 4ti2 matrix"), await bench.save("The vectors: 4ti2")];
  if (!file) return false;
  const vectors = ours.vectors ?? ours.points ?? [ours.x];
  expect(rows(bench.read(file), " ")).toEqual(vectors);
  // With a right side, a Hilbert basis comes after the minimal solutions, and each row names its kind.
  const table = bench.read(await bench.save("The vectors: CSV")).replace(/^(minimal|basis),/gm, "");
  expect(rows(table, ",")).toEqual([...(table.startsWith("kind,") ? ours.minimal : []), ...vectors]);
  const { task, problem } = bench;
  if (!["graver", "circuits", "markov", "toric"].includes(task) || problem.b || problem.u) return true;
  const theirs = (command, ending) => {
    bench.run(`4ti2-${command}`, "-q", matrix.replace(".mat", ""));
    return rows(bench.read(`problem.${ending}`), / +/);
  };
  if (task === "markov") {
    // A Markov basis is not unique, but its size is, and so is the Gröbner basis that it leads to.
    expect(theirs("markov", "mar").length).toBe(ours.count);
    const own = theirs("groebner", "gro");
    writeFileSync(join(bench.folder, "problem.mar"), bench.read(file));
    expect(upToSign(theirs("groebner", "gro"))).toEqual(upToSign(own));
  } else if (task === "toric") {
    // Each vector of a reduced basis is in the Graver basis.
    expect(upToSign(theirs("graver", "gra"))).toEqual(expect.arrayContaining(upToSign(vectors)));
  } else {
    expect(upToSign(theirs(task, file.split(".")[1]))).toEqual(upToSign(vectors));
  }
  return true;
});

forEachProblem("pdflatex compiles the derivation", async (bench) => {
  const log = bench.run("pdflatex", "-draftmode", "-halt-on-error", await bench.save("Every step: LaTeX"));
  expect(log).not.toContain("Missing character");
  return true;
});
