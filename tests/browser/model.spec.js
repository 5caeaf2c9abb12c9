import { expect, test } from "./page.js";

test("a program goes from algebra to the grid and back, and keeps its answer", async ({ app, page }) => {
  await app.open("model=max 3 tea + 2 jam; 2 tea + jam <= 5; jam <= 2");
  await expect(app.result).toContainText("tea");
  await expect(page.getByText("jam, tea >= 0 was assumed")).toBeVisible();

  await app.press("Edit as a grid");
  await expect.poll(() => ["A", "c", "model"].map((key) => app.field(key))).toEqual(["1,2", "2,3", null]);

  await app.press("Edit as algebra");
  await expect(page.locator("[name=model]")).toHaveValue(/maximize 2 x1 \+ 3 x2/);
  await expect(app.result).toContainText("8");
});

test("a model that is wrong or emptied keeps its box, and cannot be overwritten", async ({ app, page }) => {
  await app.open("model=max x; x <= 4");
  const box = page.locator("[name=model]");
  await box.fill("max x; x < 4");
  await expect(page.getByRole("alert")).toContainText("strict");
  await expect(page.getByRole("button", { name: "Edit as a grid" })).toBeHidden();
  await box.fill("");
  await expect(box).toBeFocused();
});
