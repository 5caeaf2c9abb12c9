// Answers to the papers' examples about polynomials, and seeking in very long traces.

import { readFileSync } from "node:fs";
import { lastStep, papers, timeAnswer, timeStep, within } from "../lib/timing.js";

const TRIES = 3;
const SEEKS = 20;
const LEAST_STEPS = 100_000;
const MOST_MEGABYTES = 300;

const CYCLIC_6 = "a+b+c+d+e+f, ab+bc+cd+de+ef+fa, abc+bcd+cde+def+efa+fab, abcd+bcde+cdef+defa+efab+fabc, abcde+bcdef+cdefa+defab+efabc+fabcd, abcdef-1";

/** @type {import("../lib/timing.js").Case[]} */
const LONG = [
  { name: "one division", problem: { task: "divide", f: "x^60000 + y", polys: "y^2 + y + 3, x - y - 1", order: "lex", field: "32003" } },
  { name: "cyclic-6", problem: { task: "groebner", polys: CYCLIC_6, field: "32003", criteria: "coprime" } },
  { name: "Petersen graph", problem: { task: "color", edges: "1-2-3-4-5-1, 1-6, 2-7, 3-8, 4-9, 5-10, 6-8-10-7-9-6", criteria: "none" } },
];

/** @param {() => Promise<number>} time */
async function median(time) {
  const times = [];
  for (let k = 0; k < TRIES; k++) times.push(await time());
  return times.sort((a, b) => a - b)[TRIES >> 1];
}

/** @type {import("../lib/timing.js").Measure} */
export async function measure(page) {
  const answers = [];
  for (const { name, problem } of papers().filter(({ problem }) => !("A" in problem))) {
    // Spaces make each try a new problem.
    const key = "edges" in problem ? "edges" : "polys";
    const ms = await median(async () => {
      await lastStep(page);
      problem[key] += " ";
      return timeAnswer(page, problem);
    });
    answers.push({ name, ms });
  }

  const seeks = [];
  for (const { name, problem } of LONG) {
    await timeAnswer(page, problem);
    const last = await lastStep(page);
    if (last < LEAST_STEPS) throw new Error(`${name} has only ${last} steps`);
    for (let k = 1; k <= SEEKS; k++) {
      const step = Math.floor((last * k) / (SEEKS + 1));
      const ms = await median(() => timeStep(page, 1).then(() => timeStep(page, step)));
      seeks.push({ name: `${name}, step ${step}`, ms });
    }
  }
  const megabytes = await peakMegabytes(page);
  return [
    within("The answer after an edit, on the papers' polynomials", answers, 100),
    within("Seeking in three traces of over 100,000 steps", seeks, 50),
    { what: "Peak private memory of that tab, workers included", found: `${megabytes} MB`, target: `${MOST_MEGABYTES} MB`, isMet: megabytes < MOST_MEGABYTES },
  ];
}

/**
 * The most memory that a renderer process has had, as Linux reports it, less the browser's own
 * files, which all tabs share.
 * @param {import("@playwright/test").Page} page
 */
async function peakMegabytes(page) {
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => {
      const status = readFileSync(`/proc/${id}/status`, "utf8");
      const [peak, files] = [/VmHWM:\s*(\d+)/, /RssFile:\s*(\d+)/].map((line) => Number(status.match(line)?.[1]));
      return peak - files;
    });
  return Math.round(Math.max(...peaks) / 1024);
}
