// A browser compiles a function when it is first called, and optimises it once it has run for a
// while. Workers share that code, so a passing one does this ahead of the learner's first large problem.

const POLYS = "a^2+2bc-3de+1, b^2-5cd+7ae-2, c^2+3de-4ab+e, d^2-2ea+9bc-a, e^2+8ab-cd+3b, f^3-2af+bc-5, g^2-fg+3ad";

/** One for each fast algorithm, of some tens of milliseconds. */
const PROBLEMS = [
  { task: "groebner", polys: POLYS },
  { task: "groebner", polys: POLYS, field: "65521" },
  { task: "toric", A: "3,1,11,2,3,5,3,8,1,7;4,5,0,1,7,4,6,2,9,3;5,6,1,9,2,3,3,7,4,1" },
  { task: "graver", A: "2,3,5,7,11,13,17,19" },
];

/** @param {Worker} worker a new one, whose first message says that it is ready */
export function warmUp(worker) {
  const waiting = PROBLEMS.map((problem) => ({ Run: JSON.stringify(problem) }));
  worker.onmessage = () => (waiting.length > 0 ? worker.postMessage(waiting.shift()) : worker.terminate());
  worker.onerror = () => worker.terminate();
}
