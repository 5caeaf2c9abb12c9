// The page without a mouse, without sight, and on a projector.

import { expect, test } from "./page.js";

async function tabTo(page, target, key = "Tab") {
  const hasFocus = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 60 && !(await hasFocus()); presses++) await page.keyboard.press(key);
  await expect(target).toBeFocused();
}

test("a problem is edited, walked, stepped through and exported by keys alone", async ({ app, page }) => {
  await app.open();
  await tabTo(page, page.getByLabel("b, row 1"));
  await page.keyboard.type("9");
  await expect(app.result).toContainText("Optimal value 37");
  await app.settled();
  await tabTo(page, app.plot);
  for (const key of ["n", "Enter"]) await app.key(key);
  await expect.poll(() => app.field("start")).not.toBeNull();
  const told = await app.step.textContent();
  await app.key("ArrowLeft");
  await expect(app.step).not.toHaveText(told);
  await tabTo(page, page.getByRole("button", { name: "Export" }), "Shift+Tab");
  for (const key of ["Enter", "Tab"]) await app.key(key);
  const [download] = await Promise.all([page.waitForEvent("download"), app.key("Enter")]);
  expect(download.suggestedFilename()).toBe("answer.tex");
});

test("? shows the keys, except where it is typed", async ({ app, page }) => {
  await app.open("task=groebner&polys=x");
  await app.key("?");
  await expect(page.locator("#keyboard")).toBeFocused();
  await app.key("Escape");
  await page.getByLabel("Generators of I").press("?");
  await expect(page.getByLabel("Generators of I")).toHaveValue(/\?/);
  await expect(page.locator("#keyboard")).toBeHidden();
});

test("a step is told in a live region that stays, and its picture is described anew", async ({ app }) => {
  await app.open("step=47");
  const [region, picture] = [await app.step.elementHandle(), app.plots.getByRole("img")];
  const descriptions = () => picture.evaluateAll((all) => all.map((svg) => svg.ariaLabel));
  const before = await descriptions();
  await app.press("Last step");
  expect(await region.evaluate((step) => [step.isConnected, step.ariaLive])).toEqual([true, "polite"]);
  expect(await descriptions()).not.toEqual(before);
  expect(await descriptions()).not.toContain("");
});

test("presenting enlarges the type, takes a clicker's keys, and ends with Escape", async ({ app, page }) => {
  await app.open("step=48");
  const height = async () => (await app.step.locator("h2").boundingBox()).height;
  const usual = await height();
  await app.press("Present");
  expect(await height()).toBeGreaterThan(1.4 * usual);
  await expect(page.locator(".form")).toBeHidden();
  await app.key("PageDown");
  await expect.poll(() => app.field("step")).toBe("49");
  await app.key("Escape");
  await expect(page.locator(".form")).toBeVisible();
});

for (const [link, words] of [["lesson=division", ".column h2"], ["practice=division&seed=1", ".turn h2"]]) {
  test(`presenting works on #${link} too`, async ({ app, page }) => {
    await app.open(link);
    const height = async () => (await page.locator(words).first().boundingBox()).height;
    const usual = await height();
    await app.press("Present");
    expect(await height()).toBeGreaterThan(1.2 * usual);
    await app.key("Escape");
    expect(await height()).toBe(usual);
  });
}

test("L lights one element after another in the picture", async ({ app }) => {
  await app.open("step=48");
  const lit = () => app.plot.locator(".arrows.lit").first().getAttribute("data-key");
  await app.key("l");
  const first = await lit();
  await app.key("l");
  expect(await lit()).not.toBe(first);
});
