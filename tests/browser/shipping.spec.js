// The site as it is shipped: its size, its start, offline use, updates, and the tarball.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FIRST_VIEW_BUDGET, firstView, gzipped } from "../../scripts/lib/download.js";
import { DIST, serve } from "../../scripts/lib/site.js";
import { App, expect, test } from "./page.js";

const GRAVER = "task=graver&A=1,2,3";

/** Waits until the service worker has the whole site, and answers for this page. */
const kept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test("the first view stays within its budget, fonts and worker included", async ({ browser, site }) => {
  const files = await firstView(browser, site);
  expect(files.join()).toMatch(/starter_bg\.wasm/);
  expect(files.join()).toMatch(/math\.woff2/);
  expect(gzipped(files)).toBeLessThanOrEqual(FIRST_VIEW_BUDGET);
});

test.describe("with files held back", () => {
  test.use({ serviceWorkers: "block" });

  test("the front page steps to its end before the whole worker has come", async ({ app, page }) => {
    await page.route("**/worker_bg.wasm", () => {});
    await app.open();
    await app.stepTo(/S-/);
    await page.locator(".scrubber input").press("End");
    await app.settled();
    await expect(app.step).toContainText(/optim/i);
  });

  test("the whole worker takes over from a starter that fails", async ({ app, page }) => {
    await page.route("**/starter.js", (route) => route.fulfill({ contentType: "text/javascript", body: "throw new Error()" }));
    await app.open();
    await expect(app.result).toHaveAttribute("data-status", "optimal");
    await expect(app.plot).toBeVisible();
  });

  test("the page says what it is about while it loads", async ({ page, site }) => {
    await page.route("**/*.wasm", () => {});
    await page.goto(site, { waitUntil: "domcontentloaded" });
    await expect(page.getByText("A Gröbner basis is a short list of moves")).toBeVisible();
    await expect(page.getByRole("status")).toContainText("Loading");
  });

  test("a download that fails is said to have failed", async ({ page, site }) => {
    await page.route("**/*.wasm", (route) => route.abort());
    await page.goto(site);
    await expect(page.getByRole("status")).toContainText("could not be loaded");
  });
});

test("a browser without SIMD gets a plain message", async ({ app, page, site }) => {
  await page.addInitScript(() => (WebAssembly.validate = () => false));
  await page.goto(site);
  await expect(page.getByRole("status")).toContainText("lacks WebAssembly SIMD");
  await expect(app.result).toHaveCount(0);
});

test("after one visit, everything works with the host gone", async ({ page }) => {
  const host = await serve();
  const app = new App(page, host.address);
  await app.open();
  await kept(page);
  host.close();

  await page.reload();
  await expect(app.result).toHaveAttribute("data-status", "optimal");
  await page.goto("about:blank");
  await app.open(GRAVER);
  await expect(app.result).toContainText("5 ");
  expect(await page.evaluate(() => window.fiberwalk.run({ task: "graver", A: "1,2,3,4" }))).toMatchObject({ count: 15 });
});

test("an update never pairs a page with the worker of another release", async ({ context, page }, info) => {
  const folder = info.outputPath("site");
  cpSync(DIST, folder, { recursive: true });
  const host = await serve(0, folder);
  const releasesOf = (tab) => [...new Set(tab.workers().map((worker) => worker.url().match(/release-\w+/)[0]))];
  const solve = async (tab) => {
    await new App(tab, host.address).open(GRAVER);
    await expect(tab.getByTestId("result")).toHaveAttribute("data-status", "ok");
    return releasesOf(tab);
  };
  await new App(page, host.address).open();
  await kept(page);

  const [older, newer] = [readdirSync(folder).find((name) => name.startsWith("release-")), "release-next"];
  renameSync(join(folder, older), join(folder, newer));
  for (const file of ["index.html", "offline.js"].map((name) => join(folder, name))) {
    writeFileSync(file, readFileSync(file, "utf8").replaceAll(older, newer));
  }

  const later = await context.newPage();
  expect(await solve(later)).toEqual([newer]);
  expect(await solve(page)).toEqual([older]);

  // Once the older release's tabs are closed, the newer one is what works offline.
  await expect.poll(() => later.evaluate(async () => Boolean((await navigator.serviceWorker.getRegistration()).waiting))).toBe(true);
  await Promise.all([page.close(), later.close()]);
  const offline = await context.newPage();
  const caches = () => context.serviceWorkers().at(-1).evaluate(() => globalThis.caches.keys());
  await expect.poll(caches).toEqual([expect.stringContaining(newer)]);
  host.close();
  expect(await solve(offline)).toEqual([newer]);
});

test("the tarball works when unpacked under a sub-path", async ({ page }, info) => {
  const [root, tarball] = [info.outputPath("host"), info.outputPath("site.tar.gz")];
  mkdirSync(join(root, "courses/algebra 2"), { recursive: true });
  execFileSync("scripts/package", ["--built", tarball]);
  execFileSync("tar", ["-xzf", tarball, "-C", join(root, "courses/algebra 2")]);
  const host = await serve(0, root);
  const app = new App(page, `${host.address}courses/algebra%202/fiberwalk/`);
  const strays = [];
  page.on("response", (response) => response.url().startsWith("http") && (response.status() >= 400 || !response.url().startsWith(app.site)) && strays.push(response.url()));
  await app.open(GRAVER);
  await expect(app.result).toHaveAttribute("data-status", "ok");
  await kept(page);
  host.close();
  await page.reload();
  await expect(app.result).toHaveAttribute("data-status", "ok");
  expect(strays).toEqual([]);
});
