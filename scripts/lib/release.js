// Ties the files of a built site together as one release.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

/** The files whose names Trunk leaves without a hash, and that must match the page. */
const UNHASHED = ["start.js", "warm-up.js", "thread.js", "starter.js", "starter_bg.wasm", "worker.js", "worker_bg.wasm"];

/**
 * The paths of all the files in a folder, as in a URL.
 * @param {string} folder
 */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return paths.filter((path) => statSync(join(folder, path)).isFile()).map((path) => path.replaceAll(sep, "/")).sort();
}

/**
 * Moves the workers to a folder named after the whole site, and tells the service worker what to keep.
 * @param {string} site
 */
export function seal(site) {
  const hash = createHash("sha256");
  for (const file of filesIn(site)) hash.update(file).update(readFileSync(join(site, file)));
  const release = `release-${hash.digest("hex").slice(0, 16)}`;
  mkdirSync(join(site, release));
  for (const file of UNHASHED) renameSync(join(site, file), join(site, release, file));

  /** @type {(file: string, change: (text: string) => string) => void} */
  const rewrite = (file, change) => writeFileSync(join(site, file), change(readFileSync(join(site, file), "utf8")));
  const files = filesIn(site).filter((file) => !["index.html", "offline.js"].includes(file));
  rewrite("index.html", (text) => text.replace('src="start.js"', `src="${release}/start.js"`));
  rewrite("offline.js", (text) => `const RELEASE = "${release}";\nconst FILES = ${JSON.stringify(files)};\n${text}`);
}
