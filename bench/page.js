// How quickly the page answers, steps and reacts: `node bench/page.js [--write] [PATTERN]`.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { chromiumOptions, serve } from "../scripts/lib/site.js";
import { table } from "./lib/report.js";

const DOC = new URL("../docs/benchmark.md", import.meta.url);
const { values: options, positionals } = parseArgs({ options: { write: { type: "boolean" } }, allowPositionals: true });
const site = await serve();
const rows = [];

// Each file of page/ exports `measure`, and gets a browser of its own.
for (const file of readdirSync(new URL("page", import.meta.url)).filter((name) => name.match(positionals[0] ?? ""))) {
  /** @type {{measure: import("./lib/timing.js").Measure}} */
  const { measure } = await import(`./page/${file}`);
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(site.address);
  await page.waitForSelector('main[aria-busy="false"]');
  rows.push(...(await measure(page)).map(({ what, found, target, isMet }) => [what, found, target, isMet ? "yes" : "no"]));
  console.error(`${file}: done`);
  await browser.close();
}
site.close();

const text = table(["What", "Measured", "Target", "Met"], rows);
console.log(text);
if (options.write && positionals.length === 0) {
  writeFileSync(DOC, readFileSync(DOC, "utf8").replace(/(?<=<!-- page -->\n)[^]*(?=<!-- \/page -->)/, () => text));
}
