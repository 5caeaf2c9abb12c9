// Answers, steps and input on the papers' examples of integer programs and bases.

import { lastStep, papers, timeAnswer, timeStep, within } from "../lib/timing.js";

const TRIES = 3;
const STEPS_EACH = 4;

/** Milliseconds on one step before the next, far less than anyone reads for. */
const READING = 40;

/** Milliseconds from the pointer's first move to the first edit. */
const REACHING = 1000;

const median = (/** @type {number[]} */ times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** @type {import("../lib/timing.js").Measure} */
export async function measure(page) {
  const cases = papers().filter(({ problem }) => "A" in problem);
  // Nobody edits without first moving to a field, which loads the engine. cold.js times that load.
  await page.mouse.move(100, 300);
  await page.waitForTimeout(REACHING);
  const answers = [];
  const steps = [];
  const far = [];
  for (const { name, problem } of cases) {
    const times = [];
    // Each try comes while the worker may still be recording the steps of the one before.
    for (let k = 0; k < TRIES; k++) {
      times.push(await timeAnswer(page, { ...problem, A: problem.A + " ".repeat(k) }));
      await page.waitForTimeout(120);
    }
    answers.push({ name, ms: median(times) });
    const last = await lastStep(page);
    for (const step of new Set(Array.from({ length: STEPS_EACH }, (_, k) => Math.ceil((last * (k + 1)) / STEPS_EACH)))) {
      if (step < 3) continue;
      const jumps = [];
      const nexts = [];
      for (let k = 0; k < TRIES; k++) {
        await timeStep(page, 0);
        jumps.push(await timeStep(page, step - 1));
        await page.waitForTimeout(READING);
        nexts.push(await timeStep(page, step));
      }
      far.push({ name: `${name}, step ${step - 1}`, ms: median(jumps) });
      steps.push({ name: `${name}, step ${step}`, ms: median(nexts) });
    }
  }
  return [
    within("The answer after an edit, on the papers' matrices", answers, 100),
    within("Drawing the next step of those", steps, 16),
    within("Jumping to a far step of those", far, 50),
    within("A key press while the worker is busy", await keyPresses(page), 50),
  ];
}

/** @param {import("@playwright/test").Page} page */
async function keyPresses(page) {
  await page.evaluate((hash) => (location.hash = hash), `task=graver&A=${Array.from({ length: 24 }, (_, k) => k + 1)}`);
  await page.getByLabel("A, row 1, column 24").press("End");
  const timings = [];
  for (let k = 0; k < 20; k++) {
    await page.getByText(/so far/).waitFor();
    const painted = await page.evaluateHandle(() => ({
      ms: new Promise((done) => {
        const afterPaint = (/** @type {Event} */ event) =>
          requestAnimationFrame(() => setTimeout(() => done(performance.now() - event.timeStamp)));
        addEventListener("keydown", afterPaint, { once: true, capture: true });
      }),
    }));
    await page.keyboard.press(k % 2 ? "Backspace" : "9");
    timings.push({ name: `key ${k + 1}`, ms: Number(await painted.evaluate(({ ms }) => ms)) });
  }
  return timings;
}
