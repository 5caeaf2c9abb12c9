// A crowded solid is painted on a canvas while it is turned. ../webkit/turning.spec.js asks the same of Safari's engine.

import { expect, test } from "./page.js";
import { CROWDED, differingShare } from "./turning.js";

for (const colorScheme of ["light", "dark"]) {
  test(`a crowded solid looks the same while it is turned as afterwards: ${colorScheme}`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.open(CROWDED);
    const look = async () => (await page.screenshot()).toString("base64");
    const { x, y } = await app.plot.boundingBox();
    const before = await look();
    await page.mouse.move(x + 10, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 90, y + 50, { steps: 4 });
    await expect(app.plot.locator("canvas")).toBeVisible();
    const held = await look();
    await page.mouse.up();
    await expect(app.plot.locator("canvas")).toHaveCount(0);
    await expect.poll(() => app.field("camera")).toBe("352,38,1,0,0");
    expect(await page.evaluate(`(${differingShare})("${before}", "${held}")`)).toBeGreaterThan(0.005);
    expect(await page.evaluate(`(${differingShare})("${held}", "${await look()}")`)).toBeLessThan(0.0002);
  });
}
