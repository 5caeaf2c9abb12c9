// Levels of detail, the table of pairs, dragging a program, and the way from one task to the next.

import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./page.js";

const PROGRAM = "A=1,3;2,1&rel=<=&b=17,15&c=5,7&sense=max";
const IDEAL = "task=groebner&polys=x^3-2xy,x^2y-2y^2+x&order=grlex";
const LONG = "task=graver&A=1,2,3,5";

const knob = (page, name) => page.getByRole("slider", { name, exact: true });

async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The pixel of each whole point, from where three dots are drawn now. */
async function pixels(app) {
  const dot = (x, y) => centre(app.plot.locator(`circle.point[data-key="x(${x}, ${y})"]`));
  const [origin, right, up] = [await dot(0, 0), await dot(1, 0), await dot(0, 1)];
  return (x, y) => ({ x: origin.x + x * (right.x - origin.x), y: origin.y + y * (up.y - origin.y) });
}

/** Leaves the button down. */
async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
}

async function violations(page, part) {
  const axe = new AxeBuilder({ page }).setLegacyMode().include(part).withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"]);
  return (await axe.analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

const fieldOf = (app, key) => expect.poll(() => app.field(key));

test("a long run starts on its key steps, which keep their numbers", async ({ app, page }) => {
  await app.open(LONG);
  const [level, slider] = [page.getByLabel("Level of detail"), knob(page, "Step")];
  const last = await app.step.getAttribute("data-steps");
  await expect(level).toHaveValue("Key steps");
  const keySteps = Number(await slider.getAttribute("max"));
  expect(4 * keySteps).toBeLessThan(Number(last));
  await slider.fill("8");
  await expect(app.step).toContainText("A new");
  const step = Number(await app.step.getAttribute("data-step"));
  await fieldOf(app, "step").toBe(`${step}`);
  await app.press("Next step");
  await expect(app.step).toHaveAttribute("data-step", `${step + 1}`);
  await app.press("Step over");
  await expect(slider).toHaveValue("9");
  await slider.fill(`${keySteps - 1}`);
  await app.press("Play");
  await expect(app.step).toHaveAttribute("data-step", last);
  await level.selectOption("Pairs");
  await expect.poll(async () => Number(await slider.getAttribute("max"))).toBeGreaterThan(keySteps);
  await level.selectOption("Everything");
  await expect(slider).toHaveAttribute("max", last);
});

test("the table of pairs is accessible, prints alone, and leads to each step", async ({ app, page }) => {
  await app.open(IDEAL);
  await app.press("Table of pairs");
  const sheet = page.getByRole("dialog", { name: "Table of pairs" });
  const rows = sheet.locator("tbody tr");
  await expect(rows).toHaveCount(10);
  await expect(rows.filter({ hasText: "new:" })).toHaveCount(3);
  expect(await violations(page, "#pair-list")).toEqual([]);
  await page.emulateMedia({ media: "print" });
  await expect(rows.last()).toBeVisible();
  await expect(app.result).toBeHidden();
  await page.emulateMedia({ media: "screen" });
  const row = rows.filter({ hasText: "coprime" }).first();
  const step = await row.getByRole("button").textContent();
  await row.getByText("coprime").click();
  await expect(sheet).toBeHidden();
  await expect(app.step).toHaveAttribute("data-step", step);
  await expect(app.step).toContainText("coprime");
});

test("a long table of pairs is paged to its end", async ({ app, page }) => {
  await app.open(LONG);
  await app.press("Table of pairs");
  const sheet = page.getByRole("dialog", { name: "Table of pairs" });
  await expect(sheet.locator("tbody tr")).toHaveCount(100);
  const all = Number((await sheet.locator("h2").textContent()).match(/^Pairs 1 to 100 of (\d+)$/)[1]);
  await app.press("Last");
  await expect(sheet.locator("h2")).toContainText(`to ${all} of ${all}`);
  await expect(sheet.locator("tbody tr")).toHaveCount(((all - 1) % 100) + 1);
});

test("the answer follows a dragged constraint, the view holds still, and one undo takes it back", async ({ app, page }) => {
  await app.open(PROGRAM);
  const at = await pixels(app);
  await drag(page, await centre(knob(page, "Move constraint 1")), at(3, 2));
  await expect(app.result).toContainText("Optimal value 37");
  await app.settled();
  expect((await pixels(app))(5, 5)).toEqual(at(5, 5));
  await page.mouse.up();
  await fieldOf(app, "b").toBe("9,15");
  await app.press("Undo");
  await expect(app.result).toContainText("Optimal value 53");
  await expect(page.getByRole("button", { name: "Undo" })).toHaveAttribute("aria-disabled", "true");
});

test("a drag goes on through programs that have no point, and no picture of moves", async ({ app, page }) => {
  await app.open("A=1,1;1,2&rel=<=,>=&b=6,5&c=3,4&sense=max");
  const [from, box] = [await centre(knob(page, "Move constraint 1")), await app.plot.boundingBox()];
  await drag(page, from, { x: box.x + 80, y: box.y + box.height - 50 });
  await expect(app.result).toContainText("Infeasible");
  await expect(app.plots).toHaveCount(1);
  expect(await app.plot.boundingBox()).toEqual(box);
  await page.mouse.move(from.x, from.y, { steps: 4 });
  await expect(app.result).toContainText("Optimal value 24");
  await page.mouse.up();
  await fieldOf(app, "b").toBe("6,5");
});

test("a model keeps its text while its cost is turned and a constraint is drawn", async ({ app, page }) => {
  const model = "max 5 chairs + 7 tables # profit\nwood: chairs + 3 tables <= 17\nhours: 2 chairs + tables <= 15";
  await app.open(`model=${encodeURIComponent(model)}`);
  const dial = await centre(page.locator(".dial"));
  await drag(page, await centre(knob(page, "Turn the cost")), { ...dial, x: dial.x + 40 });
  await page.mouse.up();
  await expect(app.result).toContainText("Optimal value 7");
  await app.press("Draw a constraint");
  const at = await pixels(app);
  await drag(page, at(3, 5), at(5, 1));
  await page.mouse.up();
  await expect(app.result).toContainText("Optimal value 5");
  await expect(page.getByLabel("Program in algebra")).toHaveValue(`${model.replace("5 chairs + 7 tables", "chairs")}\n2 chairs + tables <= 11`);
});

test("a finger turns a constraint", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open(PROGRAM);
  const [pivot, from] = [await centre(knob(page, "Move constraint 1")), await centre(knob(page, "Turn constraint 1"))];
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", from);
  for (const part of [0.5, 1]) await touch("touchMove", { x: from.x, y: from.y + part * (pivot.y - from.y) });
  await touch("touchEnd");
  await fieldOf(app, "A").toBe("0,1;2,1");
});

test("the keys move, turn and add constraints", async ({ app, page }) => {
  await app.open(PROGRAM);
  await knob(page, "Move constraint 2").focus();
  for (const key of ["ArrowLeft", "ArrowLeft"]) await app.key(key);
  await fieldOf(app, "b").toBe("17,13");
  await app.key("Tab");
  await app.key("ArrowRight");
  await fieldOf(app, "A").toBe("1,3;5,2");
  await knob(page, "Turn the cost").press("ArrowLeft");
  await fieldOf(app, "c").toBe("2,3");
  await page.getByRole("button", { name: "Draw a constraint" }).press("Enter");
  await fieldOf(app, "A").toBe("1,3;5,2;1,1");
  await expect(app.step).toHaveAttribute("data-step", "0");
  expect(await violations(page, ".pictures, .right-sides, .next-questions, footer")).toEqual([]);
});

test("branch and bound follows a constraint too", async ({ app, page }) => {
  await app.open(`${PROGRAM}&method=branch`);
  await knob(page, "Move constraint 1").press("ArrowDown");
  await expect(app.result).toContainText("Optimal value 51");
});

test("b has sliders in any dimension", async ({ app, page }) => {
  await app.open("A=1,1,1,1;1,5,10,25&b=4,40&c=0,1,0,1");
  await knob(page, "Slide row 2").fill("61");
  await expect(app.result).toContainText("Optimal value 2");
  await expect(page.getByLabel("b, row 2")).toHaveValue("61");
});

test("a Graver basis keeps its matrix for a program, and offers to improve a point", async ({ app, page }) => {
  await app.open("task=graver&A=1,2,1");
  await page.getByLabel("Task").selectOption("solve");
  await expect(app.result).toHaveAttribute("data-status", "optimal");
  await fieldOf(app, "A").toBe("1,2,1");
  await page.getByLabel("Task").selectOption("graver");
  await app.press("Improve a point");
  await expect(page.locator(".chapters [aria-current]")).toHaveText("Walk");
  await expect(app.result).toContainText("Optimal value 4");
  expect([app.field("A"), app.field("method"), app.field("start")]).toEqual(["1,2,1", "graver", "2,2,2"]);
});
