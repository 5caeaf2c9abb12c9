// Loads the page's WebAssembly, and starts its workers. Their files stand beside this one, in a
// folder named after their contents, so a page can only meet the workers that it was built with.

import { giveWayTo, warmUp } from "./warm-up.js";

/** @typedef {"starter" | "worker"} Build */

/** A module with one function, which makes a vector of sixteen bytes. */
const USES_SIMD = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];

const beside = (/** @type {string} */ name) => new URL(name, import.meta.url).href;

/** @type {Map<Build, Promise<WebAssembly.Module>>} */
const modules = new Map();

/**
 * Compiled once, so that a new worker starts at once, with all that the browser has optimised.
 * @param {Build} build
 */
function compiled(build) {
  const known = modules.get(build);
  if (known) return known;
  const module = fetch(beside(`${build}_bg.wasm`)).then(compile);
  modules.set(build, module);
  // Not in a frame: a course page may hold many, each with a small problem.
  const isWorthWarming = build === "worker" && parent === window;
  module.then(
    () => isWorthWarming && warmUp(() => spawn(build)),
    () => modules.delete(build),
  );
  return module;
}

/** @param {Response} response */
async function compile(response) {
  // Not every static host knows the type that streaming demands.
  const canStream = response.headers.get("Content-Type") === "application/wasm";
  return canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** @param {Build} build */
function spawn(build) {
  const worker = new Worker(beside("thread.js"));
  // Chromium lets a busy worker run on for two seconds. It stops by itself once this address is gone.
  const lifeline = URL.createObjectURL(new Blob());
  worker.terminate = () => {
    URL.revokeObjectURL(lifeline);
    Worker.prototype.terminate.call(worker);
  };
  compiled(build).then(
    (module) => worker.postMessage({ build, module, lifeline }),
    () => worker.dispatchEvent(new Event("error")),
  );
  return worker;
}

/** Waits for the first view, so that the rest of the site does not compete with it for the line. */
function keepForOffline() {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('main[aria-busy="false"]')) return;
    observer.disconnect();
    // Without it, as in a private window, the site still works online.
    navigator.serviceWorker?.register("offline.js").catch(() => {});
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });
}

/** @param {string} reason */
function giveUp(reason) {
  document.getElementById("progress")?.replaceChildren(reason);
}

async function start() {
  if (!globalThis.WebAssembly?.validate(new Uint8Array(USES_SIMD))) {
    return giveUp("This browser lacks WebAssembly SIMD, which Fiberwalk needs. Use a current Chrome, Edge, Firefox or Safari.");
  }
  // It downloads beside the page.
  compiled(location.hash ? "worker" : "starter");
  const { bindings, wasm } = /** @type {HTMLElement} */ (document.getElementById("start")).dataset;
  const page = await import(new URL(`${bindings}`, location.href).href);
  await page.default({ module_or_path: wasm });
  keepForOffline();
  page.start((/** @type {Build} */ build) => giveWayTo(spawn(build)));
}

start().catch((error) => {
  giveUp("Fiberwalk could not be loaded. Check the connection, and reload the page.");
  throw error;
});
