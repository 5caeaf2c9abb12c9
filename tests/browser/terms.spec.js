// Problems in their own terms: tables, items in a bar, and a bar for each variable.

import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./page.js";

const TABLE = "A=1,1,1,0,0,0;0,0,0,1,1,1;1,0,0,1,0,0;0,1,0,0,1,0;0,0,1,0,0,1";
const KNAPSACK = "A=7,5,4,2&rel=<=&b=17&c=10,6,4,1&sense=max";
const BARS = "A=1,1,1,1,1,1;0,1,2,3,4,6&b=4,9&c=3,1,4,1,5,9&start=2,0,0,1,0,1";

const amounts = (page, card = 0) => page.locator(".terms .chain > .card").nth(card).locator(".amount");

test("a table of costs is typed with its margins, and solved as a table", async ({ app, page }) => {
  await app.open();
  await app.press("New transportation table");
  await page.getByLabel("Cost in row 1, column 3").fill("0");
  await expect(app.result).toContainText("Optimal value 39");
  await expect(amounts(page)).toHaveText(["4", "0", "4", "1", "6", "0"]);

  const supply = page.getByLabel("Supply of row 2");
  await supply.fill("7.5");
  await expect(page.getByRole("alert")).toContainText("Supply of row 2");
  await expect(supply).toHaveValue("7.5");
  await supply.fill("10");
  await expect(app.result).toContainText(/do not balance.*18.*15/);
  await app.press("Add a dummy column");
  await expect(page.getByLabel("Demand of column 4")).toHaveValue("3");
  await expect(app.result).toContainText("Optimal value 39");

  await app.press("Assignment");
  await expect(page.getByLabel("Supply of row 4")).toHaveValue("1");
  await expect(app.result).toContainText("Optimal value 0");
  await page.getByLabel("Demand of column 1").fill("3");
  await app.press("Add a dummy row");
  await expect(page.getByLabel("Supply of row 5")).toHaveValue("2");
});

test("the table that a division step leads to is in view, on a phone and in a low window", async ({ app, page }) => {
  const assignment = "A=1,1,1,0,0,0,0,0,0;0,0,0,1,1,1,0,0,0;0,0,0,0,0,0,1,1,1;1,0,0,1,0,0,1,0,0;0,1,0,0,1,0,0,1,0;0,0,1,0,0,1,0,0,1&b=1,1,1,1,1,1&c=4,2,8,4,3,7,3,1,6";
  for (const [width, height, link] of [[390, 844, `${assignment}&step=8`], [1366, 650, "A=1,1,1,1,1;1,2,3,4,5&b=5,13&c=3,1,4,1,5&step=9"]]) {
    await page.setViewportSize({ width, height });
    await app.open(`${link}&edition=2`);
    await expect(app.step).toContainText("A division step");
    await expect(page.locator(".card:has(.reached)")).toBeInViewport({ ratio: 0.98 });
  }
});

test("a model is recognised as a table, and its moves are cycles", async ({ app, page }) => {
  await app.open("model=min 4a+6b+9c+5d+3e+2f; b+e=6; a+b+c<=9; c+f=4; d+e+f<=7; a+d=5&start=0,5,4,5,1,0");
  await app.press("Walk");
  await expect(amounts(page)).toHaveText(["0", "5", "4", "0", "5", "1", "0", "1"]);
  await app.stepTo(/move downhill/);
  const before = page.locator(".terms .chain > .card").first();
  expect(await before.locator(".plus").count()).toBe(2);
  expect(await before.locator(".minus").count()).toBe(2);
});

test("a matrix that is being typed stays a matrix until the table is asked for", async ({ app, page }) => {
  await app.open(`${TABLE.replace(/1$/, "2")}&b=8,7,5,6,4`);
  await page.getByLabel("A, row 5, column 6").fill("1");
  await expect(page.locator(".two-way").first()).toBeVisible();
  await expect(page.getByLabel("A, row 5, column 6")).toBeFocused();
  await app.press("Edit as a table");
  await expect(page.getByLabel("Demand of column 3")).toHaveValue("4");
});

test("the moves and the fiber of a table are listed as tables", async ({ app, page }) => {
  await app.open(`task=markov&${TABLE}`);
  await expect(page.locator(".two-way.signs")).toHaveCount(3);
  await app.open(`task=fiber&${TABLE}&b=1,2,1,1,1`);
  await expect(page.locator(".two-way.annotated")).toHaveCount(3);
});

test("a knapsack is a bar of items, each as long as it is heavy", async ({ app, page }) => {
  await app.open(KNAPSACK);
  const pieces = page.locator(".load .piece");
  await expect(pieces).toHaveText(["x₁", "x₂", "x₂"]);
  const [first, second] = [await pieces.nth(0).boundingBox(), await pieces.nth(1).boundingBox()];
  expect(first.width / second.width).toBeCloseTo(7 / 5, 1);
  await expect(page.locator(".exchange").first()).toContainText(/out.*in/);
});

test("bars offer the moves that fit, and the link holds the choice of the projection", async ({ app, page }) => {
  await app.open(BARS);
  await app.press("Walk");
  await expect(amounts(page)).toHaveText(["2", "0", "0", "1", "0", "1"]);
  const best = page.locator(".moves > .card").first();
  const gain = Number((await best.locator(".gain.better").textContent()).replace("gains", ""));
  await best.getByRole("button").press("Enter");
  await expect(page.locator(".chain .card-title")).toHaveText(`Now value ${16 - gain}`);

  await page.getByLabel("Draw as").selectOption("Projection");
  await expect(app.plot).toBeVisible();
  expect(app.field("draw")).toBe("fiber");
  await page.reload();
  await expect(page.getByText("A projection from 4 dimensions").first()).toBeVisible();
  await page.getByLabel("Draw as").selectOption("Bars");
  await expect(page.locator(".bar-chart").first()).toBeVisible();
});

for (const [name, link] of Object.entries({ tables: `${TABLE}&b=8,7,5,6,4&c=4,6,9,5,3,2&start=0,4,4,5,2,0`, items: KNAPSACK, bars: BARS })) {
  test(`${name} fit a phone, and axe finds nothing`, async ({ app, page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await app.open(link);
    await app.press("Walk");
    await app.press("Next step");
    expect(await page.locator(".board .body").evaluate((body) => body.scrollWidth - body.clientWidth)).toBe(0);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      const axe = new AxeBuilder({ page }).include(".board").include(".form").withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"]);
      expect((await axe.analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    }
  });
}
