import { expect, test } from "./page.js";

test("a run that would pass the memory budget stops, and the page lives on", async ({ app, page }) => {
  await app.open("task=system&polys=x^3000-2^200*x^2999-1");
  await expect(app.result).toHaveAttribute("data-status", "limit");
  await expect(app.result).toContainText("MB of memory");
  await page.evaluate(() => (location.hash = "task=system&polys=x^2-2"));
  await expect(app.result).toContainText("1.4142135624");
});

test("a list of 100,000 vectors keeps only the lines in view in the page", async ({ app, page }) => {
  await app.open("task=fiber&A=1,1&b=99999");
  const list = page.getByLabel("The whole list");
  for (const [share, line] of [[0, "0, 99999"], [0.5, "50000, 49999"], [1, "99999, 0"]]) {
    await list.evaluate((list, share) => list.scrollTo(0, share * (list.scrollHeight - list.clientHeight)), share);
    await expect(list).toContainText(line);
    expect((await list.textContent()).split("\n").length).toBeLessThan(20);
  }
});
