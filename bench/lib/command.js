// Times a native command, in a folder of its own.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** @typedef {{ms: number, megabytes: number, basis: import("./bases.js").Basis}} Run */

const TRIES = 3;
/** A command is not tried again once it has taken this long in all. */
const ENOUGH_MS = 5000;

/**
 * The quickest of a few runs, by the wall clock, with its peak resident memory.
 * @param {string[]} command
 * @param {Record<string, string>} files what it reads
 * @param {string} [result] the file that it writes, if not standard output
 */
export function timed(command, files, result) {
  const cwd = mkdtempSync(join(tmpdir(), "fiberwalk-bench-"));
  const read = (/** @type {string} */ name) => readFileSync(join(cwd, name), "utf8");
  const runs = [];
  try {
    for (let spent = 0; runs.length < TRIES && spent < ENOUGH_MS; ) {
      // 4ti2 would start from what an earlier run has left.
      rmSync(join(cwd, result ?? "memory"), { force: true });
      for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
      const start = performance.now();
      const done = spawnSync("/usr/bin/time", ["-f", "%M", "-o", "memory", ...command], { cwd, maxBuffer: 2 ** 30 });
      const ms = performance.now() - start;
      if (done.status !== 0) throw new Error(`${command[0]} failed: ${done.error ?? `${done.stderr}${done.stdout}`}`);
      runs.push({ ms, megabytes: Number(read("memory")) / 1024, output: result ? read(result) : `${done.stdout}` });
      spent += ms;
    }
  } finally {
    rmSync(cwd, { recursive: true });
  }
  return quickest(runs);
}

/**
 * @template {{ms: number}} T
 * @param {T[]} runs
 */
export function quickest(runs) {
  return runs.reduce((best, run) => (run.ms < best.ms ? run : best));
}
