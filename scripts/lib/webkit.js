// Safari's engine, as WebKitGTK's MiniBrowser on a virtual screen, and a small WebDriver client for it.
// Playwright drives only its own build of WebKit, which no system package provides.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";

/** Milliseconds within which the driver must start, or answer a command. */
const TIMEOUT = 60_000;

/** The property under which WebDriver gives an element's id. */
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

/** WebDriver's codes for keys that type no character. */
export const KEYS = { Enter: "\uE007", End: "\uE010", ArrowLeft: "\uE012", ArrowRight: "\uE014" };

export class WebKit {
  /**
   * Starts a browser with an empty profile. The caller must `close` it.
   * @param {Record<string, string>} environment such as `GTK_THEME: "Adwaita:dark"`
   */
  static async launch(environment = {}) {
    const binary = findBrowser();
    const driver = await startDriver(environment);
    try {
      const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { binary, args: ["--automation"] } } };
      const { sessionId } = await request("POST", `${driver.address}/session`, { capabilities });
      return new WebKit(`${driver.address}/session/${sessionId}`, driver.stop);
    } catch (error) {
      await driver.stop();
      throw error;
    }
  }

  /**
   * @param {string} session the session's address
   * @param {() => Promise<void>} close ends the browser, the driver and the screen
   */
  constructor(session, close) {
    this.session = session;
    this.close = close;
  }

  /**
   * Loads a page, and waits for it.
   * @param {string} url must differ from the present address in more than its fragment
   */
  async goto(url) {
    await request("POST", `${this.session}/url`, { url });
    // The driver may answer while the old page is still there, and a script fails if its page goes.
    const hasLoaded = (/** @type {string} */ url) => location.href.split("#")[0] === url && document.readyState === "complete";
    const deadline = Date.now() + TIMEOUT;
    while (!(await this.evaluate(hasLoaded, url.split("#")[0]).catch(() => false))) {
      if (Date.now() > deadline) throw new Error(`WebKit did not load ${url}.`);
      await setTimeout(100);
    }
  }

  /**
   * Calls a function in the page, and awaits its result. Arguments and result travel as JSON.
   * @param {(...values: any[]) => unknown} inPage
   * @param {unknown[]} args
   */
  evaluate(inPage, ...args) {
    return request("POST", `${this.session}/execute/sync`, { script: `return (${inPage})(...arguments)`, args });
  }

  /**
   * Sets the size of the window, which includes a toolbar. The page learns of it a moment later.
   * @param {number} width
   * @param {number} height
   */
  async resize(width, height) {
    await request("POST", `${this.session}/window/rect`, { width, height });
  }

  /** Directs all later commands at the page's first frame, until the next `goto`. */
  async enterFrame() {
    await request("POST", `${this.session}/frame`, { id: 0 });
  }

  /**
   * Scrolls to the first element that matches, and clicks it with the mouse.
   * @param {string} selector CSS, or XPath if it begins with a slash
   */
  async click(selector) {
    const using = selector.startsWith("/") ? "xpath" : "css selector";
    const element = await request("POST", `${this.session}/element`, { using, value: selector });
    await request("POST", `${this.session}/element/${element[ELEMENT]}/click`, {});
  }

  /**
   * Presses keys one after another, wherever the focus is.
   * @param {string} keys characters, or values of `KEYS`
   */
  async type(keys) {
    const actions = [...keys].flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }]);
    await request("POST", `${this.session}/actions`, { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  /**
   * Moves, presses and lifts the mouse. A button stays down from one call to the next.
   * @param {object[]} actions WebDriver's pointer actions
   */
  async mouse(actions) {
    await request("POST", `${this.session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
  }

  /** What the window shows, as a PNG. */
  async screenshot() {
    return Buffer.from(await request("GET", `${this.session}/screenshot`), "base64");
  }
}

/**
 * @param {string} method
 * @param {string} url
 * @param {object} [body]
 * @returns {Promise<any>}
 */
async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body), signal: AbortSignal.timeout(TIMEOUT) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
  return value;
}

/** The path of MiniBrowser. Throws if that, or a program needed to drive it, is not installed. */
function findBrowser() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const missing = ["WebKitWebDriver", "xvfb-run", "xauth"].filter((name) => !folders.some((folder) => existsSync(join(folder, name))));
  // Debian and Ubuntu keep it in a folder such as /usr/lib/x86_64-linux-gnu.
  const libraries = ["/usr/libexec", "/usr/lib", ...readdirSync("/usr/lib").map((name) => join("/usr/lib", name))];
  const candidates = ["webkit2gtk-4.1", "webkitgtk-6.0"].flatMap((name) => libraries.map((folder) => join(folder, name, "MiniBrowser")));
  const binary = process.env.MINIBROWSER ?? candidates.find((path) => existsSync(path));
  if (binary && missing.length === 0) return binary;
  throw new Error(
    `The WebKit tests cannot run without ${[...missing, ...(binary ? [] : ["MiniBrowser"])].join(", ")}. ` +
      "On Debian and Ubuntu, scripts/setup installs them. Elsewhere, install WebKitGTK and Xvfb, and set $MINIBROWSER " +
      "to the browser's path; or run the other tests alone, with `npx playwright test --project chromium`.",
  );
}

/**
 * Starts WebKitWebDriver on loopback, and waits until it answers.
 * @param {Record<string, string>} environment
 */
async function startDriver(environment) {
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), "fiberwalk-webkit-"));
  const driver = spawn("xvfb-run", ["--auto-servernum", "--server-args=-screen 0 1600x1200x24", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`], {
    // In a process group of its own, so that one signal reaches the screen and the browser too.
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...process.env, GDK_BACKEND: "x11", TMPDIR: folder, XDG_CACHE_HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder, ...environment },
  });
  let output = "";
  for (const stream of [driver.stdout, driver.stderr]) stream.on("data", (chunk) => (output += chunk));
  // Comes when the last process that shares these streams has ended.
  const closed = once(driver, "close");

  const terminate = () => {
    try {
      process.kill(-Number(driver.pid));
    } catch {
      // The group has ended already.
    }
  };
  process.once("exit", terminate);
  const stop = async () => {
    process.off("exit", terminate);
    terminate();
    await closed;
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };

  const address = `http://127.0.0.1:${port}`;
  const deadline = Date.now() + TIMEOUT;
  while (!(await request("GET", `${address}/status`).catch(() => false))) {
    if (driver.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`WebKitWebDriver did not start.\n${output}`);
    }
    await setTimeout(100);
  }
  return { address, stop };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}
