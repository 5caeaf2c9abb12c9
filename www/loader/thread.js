// A worker's script. Its first message brings the compiled engine, which answers all later ones.

/* global importScripts, wasm_bindgen */

/** Milliseconds of work between two looks at the lifeline. A look takes a few. */
const BETWEEN_LOOKS = 40;

const post = postMessage.bind(self);
let isEnded = false;

/** @param {string} address */
function exists(address) {
  const request = new XMLHttpRequest();
  try {
    request.open("GET", address, false);
    request.send();
    return true;
  } catch {
    return false;
  }
}

/**
 * Ends a long run at its next report of progress, once the page has given this worker up.
 * @param {string} lifeline
 */
function holdOnTo(lifeline) {
  let looked = 0;
  addEventListener("message", () => (looked = performance.now()));
  self.postMessage = (/** @type {unknown} */ message) => {
    post(message);
    if (looked === 0 || performance.now() - looked < BETWEEN_LOOKS) return;
    isEnded = !exists(lifeline);
    if (isEnded) throw new Error("The page has ended this worker.");
    looked = performance.now();
  };
}

/** @param {MessageEvent<{build: string, module: WebAssembly.Module, lifeline: string}>} message */
function load({ data: { build, module, lifeline } }) {
  // Neither is a fault: the starter lacks code by design, and the page turns to the whole worker.
  addEventListener("error", (event) => {
    if (!isEnded && build !== "starter") return;
    event.preventDefault();
    post(null);
  });
  // A host's own policy may forbid the look, and that must not end every long run.
  if (build !== "starter" && exists(lifeline)) holdOnTo(lifeline);
  importScripts(`${build}.js`);
  wasm_bindgen.initSync({ module });
}

addEventListener("message", load, { once: true });
