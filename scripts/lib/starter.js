// Cuts the starter down to the functions that the front page runs, so that the first view is small.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import binaryen from "binaryen";

const FRONT_PAGE = new URL("../../www/examples/300-program.txt", import.meta.url);

/** @type {{getBody(func: number): number, setBody(func: number, body: number): void}} Binaryen's own types misplace these. */
const bodies = Reflect.get(binaryen, "Function");

/** @param {string} site */
export function cutStarter(site) {
  const file = join(site, "starter_bg.wasm");
  const bytes = readFileSync(file);
  const flags = rehearse(withFlags(bytes), readFileSync(join(site, "starter.js"), "utf8"));
  const module = read(bytes);
  for (const [place, func] of functionsOf(module)) {
    if (!flags[`ran${place}`].value) bodies.setBody(func, module.unreachable());
  }
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(2);
  module.runPasses(["strip-debug", "strip-producers"]);
  module.optimize();
  writeFileSync(file, module.emitBinary());
}

/** @param {Uint8Array} bytes */
function read(bytes) {
  const module = binaryen.readBinary(bytes);
  const { SIMD128, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt, MutableGlobals, Multivalue, ReferenceTypes } = binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt | MutableGlobals | Multivalue | ReferenceTypes);
  return module;
}

/**
 * Those with a body, each with its place.
 * @param {binaryen.Module} module
 */
function functionsOf(module) {
  const all = Array.from({ length: module.getNumFunctions() }, (_, place) => module.getFunctionByIndex(place));
  return [...all.entries()].filter(([, func]) => bodies.getBody(func));
}

/**
 * The same module, in which each function first sets an exported flag of its own.
 * @param {Uint8Array} bytes
 */
function withFlags(bytes) {
  const module = read(bytes);
  for (const [place, func] of functionsOf(module)) {
    const [flag, body] = [`ran${place}`, bodies.getBody(func)];
    module.addGlobal(flag, binaryen.i32, true, module.i32.const(0));
    module.addGlobalExport(flag, flag);
    bodies.setBody(func, module.block(null, [module.global.set(flag, module.i32.const(1)), body], binaryen.auto));
  }
  return module.emitBinary();
}

/**
 * Plays the page's part: opens the problem, and asks for each of its steps. Gives the module's exports.
 * @type {(bytes: Uint8Array, bindings: string) => Record<string, WebAssembly.Global>}
 */
function rehearse(bytes, bindings) {
  const fields = [...readFileSync(FRONT_PAGE, "utf8").matchAll(/^(\w+): (.*)$/gm)].map(([, key, text]) => [key, text]);
  const play = `
    let ask;
    const replies = [];
    Object.assign(globalThis, {
      addEventListener: (_, listener) => (ask = (data) => listener({ data })),
      postMessage: (reply) => replies.push(reply),
    });
    const exports = wasm_bindgen.initSync({ module: bytes });
    ask({ Open: ${JSON.stringify(fields)} });
    [...replies.at(-1).Opened.depths].forEach((_, Show) => ask({ Show }));
    exports`;
  return runInNewContext(bindings + play, { bytes, TextDecoder, TextEncoder, performance });
}
