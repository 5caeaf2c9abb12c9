/** Defined by the bindings that thread.js imports. */
declare const wasm_bindgen: { initSync(options: { module: WebAssembly.Module }): unknown };

/** Written at the head of offline.js by scripts/lib/release.js. */
declare const RELEASE: string;
declare const FILES: string[];
