// The gallery: its search and its thumbnails. access.spec.js opens every example.

import { readdirSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./page.js";

test("a search finds examples by title, task or author, and one opens by keyboard", async ({ app, page }) => {
  await app.open();
  await app.press("Examples");
  const search = page.getByRole("searchbox");
  const titles = page.locator("#examples li strong");
  await expect(search).toBeFocused();
  for (const [words, found] of [
    ["fercec negative", ["Conti–Traverso with negative entries"]],
    ["GROEBNER first basis hoekstra", ["A first Gröbner basis"]],
    ["infeasible", ["Infeasible: no whole point"]],
    ["markov", ["Moves that connect"]],
    ["no such thing at all", []],
    ["coin change", ["Coin change"]],
  ]) {
    await search.fill(String(words));
    await expect(titles).toHaveText(found);
  }
  for (const key of ["Tab", "Tab", "Enter"]) await app.key(key);
  await expect(page.locator("#examples")).toBeHidden();
  await expect.poll(() => app.field("b")).toBe("40,400");
});

test("every example gets a thumbnail once the gallery is open, and axe finds nothing", async ({ app, page }) => {
  await app.open();
  const thumbnails = page.locator("#examples .thumbnail svg");
  await expect(thumbnails).toHaveCount(0);
  await app.press("Examples");
  await expect(thumbnails).toHaveCount(readdirSync("www/examples").length);
  const axe = new AxeBuilder({ page }).include("#examples").withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"]);
  expect((await axe.analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});
