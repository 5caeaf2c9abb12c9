// Lessons: questions that hold back what follows, and figures that are the workbench's own steps.

import { readdirSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./page.js";

const names = readdirSync("www/lessons").map((file) => file.replace(/^\d+-|\.md$/g, ""));

async function openWhole(app, name) {
  await app.open(`lesson=${name}`);
  await app.press("Show it all now");
}

async function tryEveryChoice(page) {
  const clickAll = (buttons) => buttons.forEach((button) => button.click());
  await page.getByRole("button", { name: "Choices" }).evaluateAll(clickAll);
  await expect(page.locator(".quiz:not(:has(li))")).toHaveCount(0);
  await page.locator(".quiz li > button").evaluateAll(clickAll);
  await expect(page.locator(".quiz li:not(.right, .wrong)")).toHaveCount(0);
}

test("a lesson is finished by keyboard, with a wrong answer on the way", async ({ app, page }) => {
  await app.open();
  await page.getByRole("link", { name: "Lessons", exact: true }).click();
  await page.getByRole("navigation", { name: "For an algebra course" }).getByRole("link", { name: "Division" }).click();
  await expect(page.getByRole("heading", { name: "Division", exact: true })).toBeFocused();
  const quizzes = page.locator(".quiz");
  const choose = async (quiz, choice) => {
    await quizzes.nth(quiz).getByRole("button").nth(choice).focus();
    await app.key("Enter");
    return quizzes.nth(quiz).getByRole("status").nth(choice);
  };

  await expect(await choose(0, 0)).toContainText(/^Not so\. .{20}/);
  await expect(quizzes).toHaveCount(1);
  await expect(page.locator(".live")).toHaveCount(1);
  await page.reload();
  await expect(quizzes.getByRole("status").first()).toContainText("Not so.");
  for (const [quiz, choice] of [1, 2, 0, 1].entries()) {
    await expect(await choose(quiz, choice)).toContainText("Right.");
  }
  const exercise = quizzes.last();
  for (const [typed, verdict] of [["y +", /./], ["7y", /^Not so\. Check/], ["3 z x", /Not so\. That is what the first step/], ["r = 2y/2", /Right\./]]) {
    await exercise.getByRole("textbox").fill(typed);
    await app.key("Enter");
    await expect(exercise.getByRole("status")).toContainText(verdict);
    await expect(exercise.getByRole("textbox")).toHaveValue(typed);
    await expect(exercise.getByRole("textbox")).toHaveAttribute("aria-invalid", String(typed === "y +"));
  }
  await expect(page.locator(".gate")).toHaveCount(0);
  await expect(page.locator('main a[href="#practice=division"]')).toBeVisible();

  await page.getByRole("link", { name: /^Next/ }).click();
  await expect(page).toHaveTitle(/^Staircases/);
  await page.getByRole("link", { name: "All lessons" }).click();
  await page.reload();
  await expect(page.getByRole("link", { name: /Finished/ })).toHaveText([/^Division/]);
  await page.getByRole("link", { name: /Finished/ }).click();
  await expect(quizzes).toHaveCount(5);
});

test("a figure stays as it is when more of the lesson is revealed", async ({ app, page }) => {
  await app.open("lesson=toric");
  const figure = await page.locator(".live").elementHandle();
  await app.press("Show it all now");
  expect(await figure.evaluate((element) => element.isConnected)).toBe(true);
});

test("a question is answered by a dot of the picture, and a proof folds open", async ({ app, page }) => {
  await app.open("lesson=toric");
  const quiz = page.locator(".quiz").first();
  await page.locator(".live circle.point").first().click({ force: true });
  await expect(quiz.getByRole("textbox")).toHaveValue(/^\(\d, \d\)$/);
  await expect(quiz.getByRole("status")).toContainText(/Not so\.|Right\./);

  await openWhole(app, "staircases");
  const proof = page.getByText("Every endless list of natural numbers");
  await expect(proof).toBeHidden();
  await page.locator("summary", { hasText: "Proof" }).first().click();
  await expect(proof).toBeVisible();
});

test("a figure steps in place, opens in the workbench at that step, and is there on return", async ({ app, page }) => {
  await openWhole(app, "buchberger");
  const figure = page.getByRole("group", { name: "Figure 3" });
  await figure.getByRole("button", { name: "Next step" }).click();
  await app.key("ArrowRight");
  await expect(figure.locator(".count")).toHaveText(/^3 \//);
  const words = await figure.locator(".step").textContent();
  expect(app.field("lesson")).toBe("buchberger");

  await figure.getByRole("link", { name: "Open in the workbench" }).click();
  await expect(app.step).toHaveText(words);
  await page.goBack();
  await expect(figure.getByRole("link", { name: "Open in the workbench" })).toBeFocused();
  await expect(figure).toBeInViewport();
});

test("a click on a dot walks from there, and the wheel still scrolls the lesson", async ({ app, page }) => {
  await openWhole(app, "test-sets");
  const figure = page.getByRole("group", { name: "Figure 3" });
  const words = await figure.locator(".step").textContent();
  await figure.locator("circle.point").nth(3).click({ force: true });
  await expect(figure.locator(".step")).toContainText("value 24");
  await figure.getByRole("button", { name: "Reset", exact: true }).click();
  await expect(figure.locator(".step")).toHaveText(words);
  await expect(figure).toBeFocused();

  await figure.getByTestId("plot").first().hover();
  const scrolled = () => page.evaluate(() => scrollY);
  const before = await scrolled();
  await page.mouse.wheel(0, -200);
  await expect.poll(scrolled).toBeLessThan(before);
});

test("the cost is dragged in a lesson's fan, and a lattice point is split", async ({ app, page }) => {
  const figure = page.getByRole("group", { name: "Figure 1" });
  await openWhole(app, "fan");
  await figure.locator("circle.handle").hover({ force: true });
  await page.mouse.down();
  await figure.locator(".cone-name", { hasText: "7" }).hover({ force: true });
  await page.mouse.up();
  await expect(figure.locator(".step h2")).toHaveText("The cost is in cone 7");

  await openWhole(app, "graver");
  const star = page.getByRole("group", { name: "Figure 2" });
  await star.locator("circle.lattice").first().click({ force: true });
  await expect(star.locator(".step")).toContainText(/−7,\s*5,\s*1/);
});

test("a lesson leads on along each short route", async ({ app, page }) => {
  await app.open("lesson=buchberger");
  await page.getByRole("button", { name: /Show it all now/ }).click();
  const others = page.getByRole("navigation", { name: "Other lessons" });
  await expect(others.getByRole("link", { name: /For an optimisation course/ })).toHaveAttribute("href", "#lesson=toric");
});

test("an unknown lesson gives the list, and its name stays text", async ({ app, page }) => {
  await app.open("lesson=%3Cb%3Enone");
  await expect(page.locator("main .notice")).toHaveText("No lesson is named “<b>none”.");
  await expect(page.locator(".course a")).toHaveCount(names.length);
});

test("every lesson draws all its figures, and fits a phone", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const name of names) {
    await openWhole(app, name);
    await expect(page.locator(".live > .stage").first(), name).toBeVisible();
    await expect(page.locator(".live:not(:has(.stage)), main :is([role=alert], merror)"), name).toHaveCount(0);
    await tryEveryChoice(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
  }
});

for (const [colorScheme, name] of /** @type {const} */ ([["light", "test-sets"], ["dark", "division"]])) {
  test(`the list, a lesson and the glossary meet WCAG 2.2 AA in ${colorScheme} colours`, async ({ app, page }) => {
    const violations = async () => {
      const found = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"]).analyze();
      return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    };
    await page.emulateMedia({ colorScheme });
    await app.open("lesson=all");
    expect(await violations()).toEqual([]);
    await openWhole(app, name);
    await tryEveryChoice(page);
    await page.locator("button.term").first().click();
    await expect(page.locator("#glossary h2")).toBeVisible();
    expect(await violations()).toEqual([]);
  });
}
