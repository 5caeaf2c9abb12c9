// Turning every three-dimensional picture that an example opens with, and some of its views.

import { readFileSync, readdirSync } from "node:fs";
import { percentile } from "../lib/statistics.js";

const EXAMPLES = new URL("../../www/examples/", import.meta.url);
const SOLID = "A=1,1,1,1,1;0,1,2,3,4&c=3,1,4,1,5";
const VIEWS = [
  { name: "a solid of 243 points", link: `${SOLID}&b=18,36` },
  { name: "a layer of it", link: `${SOLID}&b=18,36&layer=9` },
  { name: "its staircase", link: `${SOLID}&b=18,36&staircase=exponents&slice=x1,x3,x5` },
  { name: "a Graver star", link: `${SOLID}&b=6,12&method=graver` },
];
const FRAMES = 60;
const MIN_RATE = 50;

/** @type {import("../lib/timing.js").Measure} */
export async function measure(page) {
  const rates = [];
  for (const { name, link } of [...examples(), ...VIEWS]) {
    await page.evaluate((hash) => (location.hash = hash), link);
    await page.waitForTimeout(100);
    await page.waitForSelector('main[aria-busy="false"]', { timeout: 120_000 });
    for (const plot of await page.locator('[data-testid="plot"][data-dimension="3"]').all()) {
      // In a corner, the pointer takes hold of no handle.
      await plot.hover({ position: { x: 4, y: 4 } });
      await page.mouse.down();
      const { times, redrawn } = await turn(plot);
      await page.mouse.up();
      if (redrawn < FRAMES / 2) throw new Error(`${name} did not turn`);
      rates.push({ name, rate: 1000 / percentile(times, 50) });
    }
  }
  const slowest = rates.reduce((a, b) => (b.rate < a.rate ? b : a));
  const median = percentile(rates.map(({ rate }) => rate), 50);
  return [
    {
      what: `Orbiting the 3D pictures of the examples (${rates.length})`,
      found: `median ${median.toFixed(0)} frames a second, slowest ${slowest.rate.toFixed(0)} (${slowest.name})`,
      target: `a median of ${MIN_RATE} frames for each`,
      isMet: slowest.rate >= MIN_RATE,
    },
  ];
}

/** Each example file as a link. Its lines are `key: value`, and a value goes on over indented lines. */
function examples() {
  return readdirSync(EXAMPLES).map((name) => {
    const fields = readFileSync(new URL(name, EXAMPLES), "utf8").matchAll(/^(\w+):(.*(?:\n[ \t].*)*)/gm);
    return { name, link: Array.from(fields, ([, key, text]) => `${key}=${encodeURIComponent(text.trim())}`).join("&") };
  });
}

/**
 * Drags the held picture, one move in each frame. Gives each frame's milliseconds, and in how many it was redrawn.
 * @type {(plot: import("@playwright/test").Locator) => Promise<{times: number[], redrawn: number}>}
 */
function turn(plot) {
  return plot.evaluate(async (element, count) => {
    const { x, y } = element.getBoundingClientRect();
    const nextFrame = () => new Promise(requestAnimationFrame);
    const times = [];
    let [last, redrawn] = [await nextFrame(), 0];
    const observer = new MutationObserver(() => redrawn++);
    observer.observe(element, { subtree: true, attributes: true, childList: true });
    for (let k = 1; k <= count; k++) {
      // Chromium gives the mouse the id 1.
      element.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, clientX: x + 4 + 6 * k, clientY: y + 4 + k, bubbles: true }));
      const now = await nextFrame();
      times.push(now - last);
      last = now;
    }
    observer.disconnect();
    return { times, redrawn };
  }, FRAMES);
}
