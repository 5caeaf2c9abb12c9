// The Gröbner fan, and the table of circuits, universal basis and Graver basis.

import { expect, test } from "./page.js";

const CUBIC = "task=fan&A=1,1,1,1;0,1,2,3&b=6,9&c=3,0,1,5";

/** @param {import("@playwright/test").Locator} locator */
async function middleOf(locator) {
  const box = await locator.evaluate((element) => element.getBoundingClientRect().toJSON());
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

test("dragging the cost round the fan visits every cone while the button is down", async ({ app, page }) => {
  await app.open(CUBIC);
  await expect(app.result).toContainText("8 cones");
  const [centre, handle] = [await middleOf(app.plot), await middleOf(app.plot.locator("circle.handle"))];
  await page.mouse.move(handle.x, handle.y);
  await page.mouse.down();
  const [cones, optima] = [new Set(), new Set()];
  for (let degrees = 5; degrees < 360; degrees += 10) {
    const angle = (degrees * Math.PI) / 180;
    await page.mouse.move(centre.x + 120 * Math.cos(angle), centre.y + 120 * Math.sin(angle));
    await app.settled();
    cones.add(await app.step.locator("h2").textContent());
    optima.add(await app.step.locator("[data-key^=x]").first().getAttribute("data-key"));
  }
  await page.mouse.up();
  expect(cones.size).toBe(8);
  expect(optima.size).toBeGreaterThan(3);
  await expect.poll(() => app.field("c")).not.toBe("3,0,1,5");
  expect(app.field("camera")).toBeNull();
});

test("a slider changes the optimum but not the basis", async ({ app, page }) => {
  await app.open("task=fan&A=1,2,4&c=1,1,1&b=6");
  const basis = await page.locator(".basis").textContent();
  await expect(app.step).toContainText("(0, 1, 1), of value");
  await page.getByRole("slider", { name: "b", exact: true }).focus();
  await app.key("ArrowRight");
  await expect(app.step).toContainText("(1, 1, 1), of value");
  await expect(page.locator(".basis")).toHaveText(basis ?? "");
});

test("a fan of rank 3 is a ball that turns, and a click on it moves the cost", async ({ app, page }) => {
  await app.open("task=fan&A=1,2,3,4&c=1,1,1,1");
  await expect(app.plot).toHaveAttribute("data-dimension", "3");
  const number = app.plot.locator(".cone-name").first();
  const [name, at] = [await number.textContent(), await middleOf(number)];
  await page.mouse.click(at.x, at.y);
  await expect(app.step.locator("h2")).toHaveText(`The cost is in cone ${name}`);
  await app.plot.press("d");
  await expect.poll(() => app.field("camera")).not.toBeNull();
});

test("a fan of higher rank has a flip graph, a list and steps", async ({ app }) => {
  await app.open("task=fan&A=1,1,1,1,1");
  await expect(app.plot.locator("circle.fan-cone")).toHaveCount(5);
  await expect(app.plot.locator(".flip")).toHaveCount(10);
  await app.press("Cone 4");
  await expect(app.step).toContainText("in cone 4");
  await app.stepTo(/Flip to cone 3/);
  await expect(app.plot.locator("circle.fan-cone")).toHaveCount(3);
});

test("choosing a row of the table shows whether it is an edge of its fiber", async ({ app, page }) => {
  await app.open("task=universal&A=1,2,3,4");
  await expect(page.locator(".inclusions thead")).toContainText("Circuits (6)Universal (14)Graver (15)");
  const row = (/** @type {string} */ vector) => page.locator(".inclusions button", { hasText: vector });
  await row("(2, 1, 0, −1)").click();
  await expect(app.step).toContainText("is not an edge");
  await row("(1, 1, −1, 0)").click();
  await expect(app.step).toContainText("is universal, but no circuit");
  await expect(page.locator(".legend")).toHaveText(/an edge/);
});

test("the cones are pale, and the cost grows with the matrix", async ({ app }) => {
  await app.open(CUBIC);
  await expect(app.plot.locator(".fan-cone:not(.active)").first()).toHaveCSS("fill", "rgb(245, 243, 237)");
  await app.press("Add a variable");
  await expect(app.result).toHaveAttribute("data-status", "ok");
  await expect(app.plot).toHaveAttribute("data-dimension", "3");
});
