// Clocks inside the page, and the rows that report them.

import { readFileSync } from "node:fs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{what: string, found: string, target: string, isMet: boolean}} Finding */
/** @typedef {(page: Page) => Promise<Finding[]>} Measure */
/** @typedef {{name: string, ms: number}} Timing */
/** @typedef {{name: string, problem: Record<string, string>}} Case */

/** @returns {Case[]} */
export function papers() {
  const text = readFileSync(new URL("../../tests/cases/papers.jsonl", import.meta.url), "utf8");
  return text.trim().split("\n").map((line) => JSON.parse(line));
}

/**
 * Milliseconds from a change of the problem until its answer is laid out.
 * @type {(page: Page, problem: Record<string, string>) => Promise<number>}
 */
export function timeAnswer(page, problem) {
  const link = Object.entries(problem).map(([key, text]) => `${key}=${encodeURIComponent(text)}`);
  return page.evaluate(
    (hash) =>
      new Promise((done) => {
        const result = /** @type {HTMLElement} */ (document.querySelector('[data-testid="result"]'));
        const started = performance.now();
        new MutationObserver((_, observer) => {
          if (!result.dataset.status) return;
          observer.disconnect();
          result.getBoundingClientRect();
          done(performance.now() - started);
        }).observe(result, { attributeFilter: ["data-status"] });
        location.hash = hash;
      }),
    link.join("&"),
  );
}

/**
 * Milliseconds from moving the scrubber to another step until that step is laid out.
 * @type {(page: Page, step: number) => Promise<number>}
 */
export function timeStep(page, step) {
  return page.evaluate(
    (value) =>
      new Promise((done) => {
        const main = /** @type {HTMLElement} */ (document.querySelector("main"));
        const scrubber = /** @type {HTMLInputElement} */ (document.querySelector(".scrubber input"));
        // Nothing would change, and so nothing would stop the clock.
        if (scrubber.value === value) return done(0);
        const started = performance.now();
        new MutationObserver((_, observer) => {
          if (main.ariaBusy === "true") return;
          observer.disconnect();
          // The pictures are components of their own, which render just after their parent.
          queueMicrotask(() => {
            main.getBoundingClientRect();
            const ms = performance.now() - started;
            requestAnimationFrame(() => setTimeout(() => done(ms)));
          });
        }).observe(document.body, { subtree: true, characterData: true, attributeFilter: ["aria-busy"] });
        scrubber.value = value;
        scrubber.dispatchEvent(new Event("input", { bubbles: true }));
      }),
    `${step}`,
  );
}

/**
 * The number of the last step, once the steps are recorded.
 * @type {(page: Page) => Promise<number>}
 */
export async function lastStep(page) {
  await page.waitForSelector('main[aria-busy="false"]', { timeout: 120_000 });
  return Number(await page.locator(".scrubber input").getAttribute("max"));
}

/**
 * The target is met if the slowest is within it.
 * @type {(what: string, timings: Timing[], most: number) => Finding}
 */
export function within(what, timings, most) {
  const sorted = timings.toSorted((a, b) => a.ms - b.ms);
  const [median, slowest] = [sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  const late = sorted.filter(({ ms }) => ms > most).length;
  const found = `median ${median.ms.toFixed(0)} ms, slowest ${slowest.ms.toFixed(0)} ms (${slowest.name})`;
  return { what: `${what} (${timings.length})`, found: late ? `${found}; ${late} over` : found, target: `${most} ms`, isMet: !late };
}
