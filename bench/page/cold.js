// The first answer of a visit, before anything has asked for the whole engine.

import { papers, timeAnswer } from "../lib/timing.js";

const MOST_MS = 1000;

/** @type {import("../lib/timing.js").Measure} */
export async function measure(page) {
  const [{ name, problem }] = papers().filter(({ problem }) => "A" in problem);
  const ms = await timeAnswer(page, problem);
  const what = "The first answer of a visit, with loading the engine from this machine";
  return [{ what, found: `${ms.toFixed(0)} ms (${name})`, target: `${MOST_MS} ms`, isMet: ms <= MOST_MS }];
}
