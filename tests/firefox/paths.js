// The main paths in Firefox. Playwright drives only its own build of it, so this uses Puppeteer.

import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { after, afterEach, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/lib/site.js";

const FOLDER = resolve("test-results/firefox");
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });

const site = await serve();
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: process.env.FIREFOX,
  defaultViewport: { width: 1440, height: 900 },
  extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": FOLDER, "browser.download.alwaysOpenPanel": false },
});
const page = await browser.newPage();
const faults = [];
page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
page.on("pageerror", (error) => faults.push(error.message));

afterEach(() => assert.deepEqual(faults.splice(0), []));
after(() => browser.close().finally(site.close));

const settled = () => page.waitForSelector('main:not([aria-busy="true"])');
const shows = (selector, text) => page.waitForFunction((selector, text) => document.querySelector(selector)?.textContent.includes(text), {}, selector, text);
const address = (part) => page.waitForFunction((part) => location.hash.includes(part), {}, part);
const press = (label) => page.locator(`::-p-xpath(//button[@aria-label="${label}" or normalize-space()="${label}"])`).click();
const picture = (name) => page.screenshot({ path: `${FOLDER}/${name}.png` });

async function open(fragment) {
  await page.goto("about:blank");
  await page.goto(`${site.address}#${fragment}`);
  await settled();
}

async function saved(label, name) {
  await press(label);
  const path = `${FOLDER}/${name}`;
  for (let tries = 0; tries < 300 && !(existsSync(path) && readFileSync(path).length); tries++) await setTimeout(100);
  return readFileSync(path, "latin1");
}

test("a program is solved, stepped through, edited and restored", async () => {
  await open("step=47");
  await shows(".answer", "Optimal value 53");
  await page.keyboard.press("ArrowRight");
  await address("step=48");
  await settled();
  await picture("program");
  await page.type('[aria-label="b, row 1"]', "9");
  await shows(".answer", "Optimal value 37");
  await press("Undo");
  await shows(".answer", "Optimal value 53");
});

test("a solid picture turns under the mouse", async () => {
  await open("A=2,3,1;1,1,2&rel=<=&b=9,7&c=4,6,5&sense=max");
  const { x, y } = await (await page.waitForSelector('[data-dimension="3"]')).boundingBox();
  await page.mouse.move(x + 50, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 150, y + 80, { steps: 3 });
  await page.mouse.up();
  await address("camera=");
  await picture("solid");
});

test("each task answers its example and reaches its last step", async () => {
  for (const mode of ["divide", "groebner", "solve"]) {
    await open(`task=${mode}`);
    await picture(mode);
    for (const task of await page.$$eval(".task option", (options) => options.map((option) => option.value))) {
      await page.select(".task select", task);
      await page.waitForSelector('[aria-busy="false"] :is([data-status="ok"], [data-status="optimal"])');
      await press("Last step");
      await address("step=");
      await settled();
    }
  }
});

test("an error is underlined, and its problem is kept", async () => {
  await open("task=groebner&polys=x*(y+1");
  await shows(".underline mark", "(");
  await picture("error");
  await open("task=divide");
  await press("Recent");
  await shows("#recent", "x*(y+1");
});

test("a long run is cancelled", async () => {
  await page.goto(`${site.address}?long#task=graver&A=${Array.from({ length: 24 }, (_, k) => k + 1)}`);
  await shows(".answer", "so far");
  await press("Cancel");
  await shows(".answer", "Cancelled");
});

test("a document and a picture are saved, and the link is shared", async () => {
  await open("task=solve");
  await press("Export");
  assert.match(await saved("The answer: LaTeX", "answer.tex"), /Optimal value 53/);
  assert.match(await saved("The picture: PNG", "picture.png"), /^.PNG/);
  await page.keyboard.press("Escape");
  await press("Share");
  await page.waitForSelector(".qr", { visible: true });
});

test("presenting enlarges the type", async () => {
  await open("step=48");
  const height = () => page.$eval(".step h2", (heading) => heading.getBoundingClientRect().height);
  const usual = await height();
  await press("Present");
  assert.ok((await height()) > 1.4 * usual);
  await picture("presenting");
});

test("a lesson shows its figures, and an exercise takes a choice", async () => {
  await open("lesson=test-sets");
  await press("Show it all now");
  await page.locator(".live").hover();
  await page.waitForSelector(".live svg[role=img]");
  await picture("lesson");
  await open("practice=division&f=x^2y+y^4&polys=xy-1,y^2-1&order=lex");
  await page.locator(".choices > button").click();
  await page.waitForFunction(() => document.querySelector('[data-testid="advice"]').textContent);
  await picture("practice");
});
