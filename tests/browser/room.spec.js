// Each part of the workbench has the room that it needs, and the learner can give it more.

import AxeBuilder from "@axe-core/playwright";
import { LONG_DIVISION } from "./clipping.js";
import { expect, test } from "./page.js";

const PAIR = "A=1,3;2,1&rel=<=,<=&b=17,15&c=5,7&sense=max&step=48";
const ENDLESS = `task=graver&A=${Array.from({ length: 24 }, (_, k) => k + 1)}`;
const PHONE = { width: 390, height: 844 };

const box = (locator) => locator.boundingBox();
const area = async (locator) => box(locator).then(({ width, height }) => width * height);

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"]).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([]);
}

test("a divider follows the pointer, and a double click resets it", async ({ app, page }) => {
  await app.open(PAIR);
  const [divider, form] = [page.getByRole("separator", { name: "Size of the problem’s column" }), page.locator(".asking")];
  const [usual, plot] = [await box(form), await box(app.plot)];
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(420, 400, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => Math.abs((await box(form)).width - 420)).toBeLessThan(2);
  expect((await box(app.plot)).x).toBeGreaterThan(plot.x + 80);
  await divider.dblclick();
  await expect.poll(() => box(form)).toEqual(usual);
});

test("every divider moves by keys, which then do not step", async ({ app, page }) => {
  await app.open("task=groebner&polys=x^3-2xy,x^2y-2y^2+x&order=grlex&step=4");
  const dividers = await page.getByRole("separator").all();
  expect(dividers).toHaveLength(6);
  for (const divider of dividers) {
    await divider.focus();
    await app.settled();
    const [side, key] = (await divider.getAttribute("aria-orientation")) === "vertical" ? ["x", "ArrowLeft"] : ["y", "ArrowUp"];
    const usual = (await box(divider))[side];
    await app.key(key);
    await expect.poll(async () => (await box(divider))[side]).toBeLessThan(usual - 10);
    await app.key("Enter");
    await expect.poll(async () => (await box(divider))[side]).toBeCloseTo(usual, 0);
  }
  await expect(app.step).toHaveAttribute("data-step", "4");
});

test("a picture takes the whole window, steps there, and Escape returns", async ({ app, page }) => {
  await app.open(PAIR);
  const usual = await box(app.plot);
  await page.getByRole("button", { name: "Whole window" }).first().click();
  await expect.poll(() => area(app.plot)).toBeGreaterThan(0.7 * 1440 * 900);
  await app.key("ArrowRight");
  await expect(app.step).toHaveAttribute("data-step", "49");
  await expect(app.step.locator("p")).toBeInViewport();
  await expect(app.plots.nth(1)).toBeHidden();
  await expectAccessible(page);
  await app.key("ArrowLeft");
  await app.key("Escape");
  await expect.poll(() => box(app.plot)).toEqual(usual);
  await expect(page.getByRole("button", { name: "Whole window" }).first()).toBeFocused();
});

test("a scheme takes the whole window, and so does a picture in a lesson", async ({ app, page }) => {
  const fillsAndReturns = async (part) => {
    await part.getByRole("button", { name: "Whole window" }).click();
    await expect.poll(() => area(part)).toBeGreaterThan(0.75 * 1440 * 900);
    await page.keyboard.press("Escape");
    await expect.poll(() => area(part)).toBeLessThan(0.5 * 1440 * 900);
  };
  await app.open(LONG_DIVISION);
  await fillsAndReturns(page.locator(".board"));
  await app.open("lesson=test-sets");
  await page.getByRole("button", { name: /Show it all now/ }).click();
  await fillsAndReturns(page.locator(".live").first().locator("figure").first());
});

test("the picture that a step is about gets the room, and an empty panel gives up its own", async ({ app, page }) => {
  await app.open(PAIR);
  expect(await area(app.plots.nth(1))).toBeGreaterThan(await area(app.plot));
  await app.open("task=intersect&polys=x^2y&with=x");
  await expect(page.locator(".reference")).toHaveCount(0);
  const pictures = await box(page.getByRole("region", { name: "Pictures" }));
  expect(pictures.x + pictures.width).toBeCloseTo(1440, 0);
});

test("a division of twenty steps has all its rows, and the folded rows of a longer one open", async ({ app, page }) => {
  await app.open(LONG_DIVISION);
  await expect(page.locator(".scheme").first().locator("tr").first()).toContainText("x7y2+x3y2−y+1");
  await app.open("task=divide&f=x^38&polys=x-1");
  const rows = page.locator(".scheme tr.subtracted");
  const folded = await rows.count();
  await page.getByText("9 earlier steps").click();
  await expect(rows).toHaveCount(folded + 9);
  await expect(rows.first()).toContainText("x38−x37");
});

test("a small scheme is set larger, and an answer has no underline to mistake for a fraction", async ({ app, page }) => {
  await app.open("task=groebner&polys=x^3-2xy,x^2y-2y^2+x&order=grlex");
  await expect(app.result.locator(".lead").first()).toHaveCSS("border-bottom-width", "0px");
  await app.open("task=divide&f=x^2y+y&polys=xy-1&step=2");
  await expect.poll(async () => (await box(page.locator(".scheme tr").first())).height).toBeGreaterThan(30);
});

test("a long run shows how it grows, and can be stopped there", async ({ app, page }) => {
  await page.goto(`${app.site}#${ENDLESS}`);
  const panel = page.getByRole("region", { name: "The run so far" });
  await expect(panel).toContainText(/Graver basis, found up to now\s*\d+/);
  await expect(panel.getByRole("img")).toBeVisible();
  await expectAccessible(page);
  await panel.getByRole("button", { name: "Stop the run" }).click();
  await expect(app.result).toContainText("Cancelled");
  await expect(panel).toBeHidden();
});

test("in a low window “Read as” is in sight, and no picture is a strip", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  for (const link of [PAIR, `${LONG_DIVISION}&step=9`, "task=groebner&polys=x^3-2xy,x^2y-2y^2+x&order=grlex&step=5"]) {
    await app.open(link);
    await expect(page.locator(".understood .typeset")).toBeInViewport({ ratio: 0.99 });
    for (const plot of await app.plots.all()) {
      const { width, height } = await box(plot);
      expect(Math.max(width / height, height / width)).toBeLessThan(2.2);
    }
  }
});

test("in a low window the sliders for b and the next questions are in sight", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open("A=3,2;1,4&rel=<=&b=19,18&c=4,7&sense=max");
  const parts = await page.locator(".right-sides input, .next-questions button, .cells input").all();
  expect(parts).toHaveLength(2 + 2 + 8);
  for (const part of parts) await expect(part).toBeInViewport({ ratio: 0.99 });
});

test("two solids stand side by side, and each fills its panel", async ({ app, page }) => {
  await app.open("A=2,3,1;4,1,2;3,4,2&rel=<=&b=9,11,14&c=5,4,3&sense=max");
  const [fiber, moves] = [await box(app.plot), await box(app.plots.nth(1))];
  expect(moves.x).toBeGreaterThan(fiber.x + fiber.width);
  // This solid lies aslant, and its whole axes would take twice its room.
  await app.open("A=1,4,7,13&b=38&c=1,1,1,1");
  const across = await page.locator("circle.point").evaluateAll((dots) => dots.map((dot) => dot.cx.baseVal.value));
  expect(Math.max(...across) - Math.min(...across)).toBeGreaterThan(0.75 * (await box(app.plot)).width);
});

test("the current chapter stays in sight when the window narrows", async ({ app, page }) => {
  await app.open(PAIR.replace("step=48", "step=67"));
  await page.setViewportSize(PHONE);
  await expect(page.locator(".chapters [aria-current]")).toHaveText("Result");
  await expect(page.locator(".chapters [aria-current]")).toBeInViewport({ ratio: 0.95 });
});

test("a phone states the problem, and shows a sentence with its own picture", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open(PAIR);
  await expect(page.locator(".stated")).toContainText(/maximise\s*5x1\+7x2/);
  const own = page.locator("figure", { hasText: "Two walks" });
  for (const part of [page.locator(".stated"), own, app.step.locator("p")]) await expect(part).toBeInViewport({ ratio: 0.99 });
});

test("on a phone, Play leads back from the form to the step", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open(PAIR);
  await app.press("Edit");
  await expect(app.step).not.toBeInViewport();
  const play = page.getByRole("button", { name: "Play", exact: true });
  await expect(play).toBeInViewport({ ratio: 1 });
  await play.click();
  await expect(app.step).toBeInViewport();
});

test("a graph is drawn by its structure, and keeps its places while it is edited", async ({ app, page }) => {
  await app.open("task=color&colors=2&edges=1-2,1-3,1-4,1-5,2-3,3-4,4-5,5-2");
  const vertex = (number) => box(page.getByRole("button", { name: `Vertex ${number}` }));
  const [hub, one, opposite] = [await vertex(1), await vertex(2), await vertex(4)];
  expect(Math.hypot(hub.x - (one.x + opposite.x) / 2, hub.y - (one.y + opposite.y) / 2)).toBeLessThan(1);
  await app.press("Vertex 2");
  await app.press("Vertex 3");
  await expect(page.getByRole("textbox", { name: "Edges" })).not.toHaveValue(/2-3/);
  expect(await vertex(1)).toEqual(hub);
  await app.press("Tidy");
  expect(await vertex(1)).not.toEqual(hub);
});
