// The labels of a program's pictures are whole, and lie on no dot, as the browser sets them.

import { WINDOWS } from "./clipping.js";
import { expect, test } from "./page.js";

const PROGRAMS = [
  "A=3,2;1,4&rel=<=&b=19,18&c=4,7&sense=max",
  "A=5,2;2,3;1,0&rel=<=&b=27,17,4&c=7,4&sense=max",
  "A=-2,3;3,1&rel=<=&b=7,16&c=2,5&sense=max",
  "model=max 40 desks + 55 shelves;4 desks + 7 shelves <= 39;5 desks + 3 shelves <= 31",
];

/** Runs in the page. */
function faultyLabels() {
  const faults = [];
  for (const label of document.querySelectorAll(".drawing text.label")) {
    const svg = label.ownerSVGElement;
    // In the label's own frame, where it is level. Its box also holds the room between lines.
    const [box, toOwn] = [label.getBBox(), label.getScreenCTM().inverse().multiply(svg.getScreenCTM())];
    const [middle, half] = [[box.x + box.width / 2, box.y + box.height / 2], [box.width / 2, 5]];
    for (const dot of svg.querySelectorAll("circle")) {
      const { x, y } = new DOMPoint(dot.cx.baseVal.value, dot.cy.baseVal.value).matrixTransform(toOwn);
      const gap = Math.hypot(...[x, y].map((value, k) => Math.max(0, Math.abs(value - middle[k]) - half[k])));
      if (gap < dot.r.baseVal.value) faults.push(`“${label.textContent}” touches a dot.`);
    }
    const [own, view] = [label.getBoundingClientRect(), svg.getBoundingClientRect()];
    if (own.width > 0 && (own.left < view.left - 3 || own.right > view.right + 3)) faults.push(`“${label.textContent}” is cut off.`);
  }
  return faults;
}

for (const program of PROGRAMS) {
  test(`no label touches a dot or the edge: ${program}`, async ({ app, page }) => {
    for (const [width, height] of WINDOWS) {
      await page.setViewportSize({ width, height });
      for (const step of [0, 5, 7]) {
        await app.open(`${program}&edition=2&step=${step}`);
        await expect(page.locator(".wall-name").first()).toBeVisible();
        await expect.poll(() => page.evaluate(faultyLabels), `step ${step} at ${width}×${height}`).toEqual([]);
      }
    }
  });
}
