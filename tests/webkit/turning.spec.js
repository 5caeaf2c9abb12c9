// A crowded solid is painted on a canvas while it is turned, as in ../browser/turning.spec.js.

import { CROWDED, differingShare } from "../browser/turning.js";
import { expect, test } from "./page.js";

test("a crowded solid looks the same while it is turned as afterwards", async ({ app, webkit }) => {
  await app.open(CROWDED);
  const look = async () => (await webkit.screenshot()).toString("base64");
  const { x, y } = await webkit.evaluate(() => document.querySelector(".plot").getBoundingClientRect().toJSON());
  const to = (right, down) => ({ type: "pointerMove", x: Math.round(x + right), y: Math.round(y + down) });
  const before = await look();
  await webkit.mouse([to(10, 10), { type: "pointerDown", button: 0 }, to(50, 20), to(90, 30)]);
  await app.expectCount(".plot canvas").toBe(1);
  const held = await look();
  await webkit.mouse([{ type: "pointerUp", button: 0 }]);
  await app.expectCount(".plot canvas").toBe(0);
  expect(await webkit.evaluate(differingShare, before, held)).toBeGreaterThan(0.005);
  expect(await webkit.evaluate(differingShare, held, await look())).toBeLessThan(0.0002);
});
