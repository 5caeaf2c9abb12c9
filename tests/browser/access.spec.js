// Every example opens from the menu, and axe finds nothing wrong with it.

import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./page.js";

test("every example opens and reaches its last step", async ({ app, page }) => {
  await app.open();
  for (const example of await page.locator("#examples li button").all()) {
    await app.press("Examples");
    await example.click();
    await app.settled();
    await expect(app.result).toHaveAttribute("data-status", /^(ok|optimal|infeasible|unbounded)$/);
    await app.press("Last step");
    await expect(app.step).not.toBeEmpty();
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`the page meets WCAG 2.2 AA in ${colorScheme} colours`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.open("step=48");
    const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"]).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
}
