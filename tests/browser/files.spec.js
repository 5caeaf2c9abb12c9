import { readFileSync } from "node:fs";
import { expect, test } from "./page.js";

const pick = (page, name, buffer) => page.locator("[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });

test("a spreadsheet's CSV becomes the matrix of the present task", async ({ app, page }) => {
  await app.open("task=markov&A=1,1");
  await pick(page, "a.csv", Buffer.from("\ufeff1;1;1;1\r\n0;1;2;3\r\n", "utf16le"));
  await expect(app.result).toContainText("3");
  await expect.poll(() => [app.field("task"), app.field("A")]).toEqual(["markov", "1;1;1;1\n0;1;2;3"]);
});

test("a 4ti2 project is dropped together", async ({ app, page }) => {
  await app.open();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    const parts = { mat: "1 2 3 5", rhs: "1 1 19", cost: "1 2 100 1" };
    Object.entries(parts).forEach(([ending, text]) => transfer.items.add(new File([text], `p.${ending}`)));
    return transfer;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(app.result).toContainText("302");
});

test("a saved problem opens again, and a bad file changes nothing", async ({ app, page }) => {
  await app.open("A=3,5&b=19&c=100,1");
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("Save the problem")]);
  await app.open("task=graver&A=1,2,3");
  await pick(page, "problem.txt", readFileSync(await download.path()));
  await expect(app.result).toContainText("302");

  await pick(page, "huge.csv", Buffer.alloc(9 << 20, "1,"));
  await expect(page.getByText("at most 8 MB")).toBeVisible();
  await expect(app.result).toContainText("302");
});
