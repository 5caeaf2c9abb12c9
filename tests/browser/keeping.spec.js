// Undo and redo, recent problems, and a page whose storage is blocked or full.

import { expect, test } from "./page.js";

const PREFIX = "fiberwalk.1.recent#";
const kept = (page) => page.evaluate((prefix) => Object.keys(localStorage).filter((key) => key.startsWith(prefix)).sort(), PREFIX);
const recent = (page) => page.locator("#recent li");

test("a burst of typing is one edit, which keys and buttons undo and redo", async ({ app, page }) => {
  await page.clock.setFixedTime(1e12);
  await app.open("task=groebner&polys=x");
  const polys = page.getByLabel("Generators of I");
  await polys.press("End");
  await polys.pressSequentially("^2 - y");
  await page.clock.setFixedTime(1e12 + 5000);
  await polys.pressSequentially(", xy");
  for (const [key, text] of [["Control+z", "x^2 - y"], ["Meta+z", "x"], ["Control+z", "x"], ["Control+Shift+Z", "x^2 - y"], ["Control+y", "x^2 - y, xy"]]) {
    await app.key(key);
    await expect(polys).toHaveValue(text);
  }
  await app.press("Undo");
  expect(app.field("polys")).toBe("x^2 - y");
  await app.press("Redo");
  await app.press("Undo");
  await polys.fill("z");
  await expect(page.getByRole("button", { name: "Redo" })).toBeDisabled();
});

test("undo takes back a paste into the grid, a file and an example, each on its own", async ({ app, page }) => {
  await page.clock.setFixedTime(1e12);
  await app.open("task=graver&A=1,2");
  const cell = page.getByLabel("A, row 1, column 1");
  await cell.fill("3");
  await cell.evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "1\t1\t1\n0\t1\t2");
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await page.locator("[type=file]").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("4,5,6") });
  await expect(cell).toHaveValue("4");
  await app.press("Examples");
  await page.locator("#examples li button").first().click();
  await expect.poll(() => app.field("task")).not.toBe("graver");
  for (const matrix of ["4,5,6", "1,1,1;0,1,2", "3,2", "1,2"]) {
    await app.press("Undo");
    await expect.poll(() => app.field("A")).toBe(matrix);
    await expect(cell).toHaveValue(matrix[0]);
  }
});

test("a link that was cut short comes back neither by undo nor as a recent problem", async ({ app, page }) => {
  await app.open("v=1&begin&task=graver&A=1,2");
  await app.open("task=graver&A=1,2,3");
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
  await expect.poll(() => kept(page)).toEqual([`${PREFIX}v=1&begin&task=graver&A=1,2,3&end`]);
});

test("what was typed just before leaving is kept, opens again and can be forgotten", async ({ app, page }) => {
  await app.open("task=groebner");
  await page.getByLabel("Generators of I").fill("x^2");
  await expect.poll(() => kept(page)).toHaveLength(1);
  await page.getByLabel("Generators of I").fill("<b>x^2 - y");
  await page.goto(app.site);
  await app.press("Recent");
  await expect(recent(page)).toHaveText([/polys: <b>x\^2 - y/]);
  await recent(page).getByRole("button").first().click();
  await expect(page.getByLabel("Generators of I")).toHaveValue("<b>x^2 - y");
  await app.open("task=graver&A=1,2");
  await expect.poll(() => kept(page)).toHaveLength(2);
  await app.press("Recent");
  await app.press("Forget A: 1,2");
  await expect(recent(page)).toHaveCount(1);
  await app.press("Forget all");
  expect(await kept(page)).toEqual([]);
});

test("tabs keep each other's problems, the oldest go, and a later format or a damaged item is left alone", async ({ app, page, context }) => {
  await app.open();
  const foreign = { "fiberwalk.2.recent#A=1": "later", [`${PREFIX}v=1&begin&A=1&end`]: "{", [`${PREFIX}v=1&begin&A=1,`]: "0" };
  await page.evaluate(([prefix, foreign]) => {
    Object.assign(localStorage, foreign);
    for (let k = 1; k <= 30; k++) localStorage.setItem(`${prefix}v=1&begin&task=markov&A=${k}&end`, k);
  }, [PREFIX, foreign]);
  const other = await context.newPage();
  await other.goto(`${app.site}#task=graver&A=7,8`);
  await app.open("task=graver&A=5,6");
  await expect.poll(async () => (await kept(page)).filter((key) => key.includes("graver"))).toHaveLength(2);
  await app.press("Recent");
  await expect(recent(page)).toHaveCount(30);
  await expect(recent(page).last()).toContainText("A: 3");
  await app.press("Forget all");
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(foreign);
});

test("an embedded page records nothing", async ({ app, page }) => {
  await app.open("task=graver&A=1,2&embed=1");
  await page.goto(app.site);
  expect(await kept(page)).toEqual([]);
});

const TROUBLES = {
  blocks: () => Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } }),
  full: () => {
    for (let size = 1 << 22, k = 0; size; k++) {
      try {
        localStorage.setItem(k, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  },
};

for (const [word, cause] of Object.entries(TROUBLES)) {
  test(`the page works, and says so, when storage fails: ${word}`, async ({ app, page }) => {
    await page.addInitScript(cause);
    await app.open("task=graver&A=1,2");
    await app.open("task=graver&A=1,2,3");
    await expect(app.result).toContainText("5 vectors");
    await app.press("Recent");
    await expect(page.locator("#recent")).toContainText(word);
  });
}
