// An error underlines its place in the field.

import { expect, test } from "./page.js";

for (const [link, place, mend] of [
  ["task=groebner&polys=%20α²,%0Ax*(y+1", "(", "Add “)”"],
  ["model=max x%0Ax <= 12 hours", "hours", "Remove it"],
  ["A=1,1&b=3&objective=x1^2 - x2^2", "x2^2", "not convex"],
  ["task=graver&A=1,2,3%0A4,5", "4,5", "Give every row"],
]) {
  test(`“${place}” is underlined`, async ({ app, page }) => {
    await app.open(link);
    await expect(page.locator(".underline mark")).toHaveText(place);
    await expect(page.locator("#error")).toContainText(mend);
    const boxes = await Promise.all([".underline", "[aria-invalid]"].map((part) => page.locator(part).boundingBox()));
    expect(boxes[0]).toEqual(boxes[1]);
  });
}

test("a place far down is brought into view, and the line goes once it is mended", async ({ app, page }) => {
  await app.open(`task=groebner&polys=${"x%0A".repeat(40)}y)`);
  await expect(page.locator(".underline mark")).toBeInViewport();
  await page.getByLabel("Generators of I").fill("y");
  await expect(page.locator(".underline")).toHaveCount(0);
  expect(Object.keys(await page.evaluate(() => window.fiberwalk.run({ task: "groebner", polys: "y)" })))).toEqual(["status", "field", "message"]);
});
