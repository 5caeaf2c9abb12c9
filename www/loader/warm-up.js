// A browser compiles a function when it is first called, and optimises it once it has run for a
// while. Workers share that code, so a passing one does this ahead of the learner's first large problem.

/** Milliseconds without a word to or from the page's own workers, after which they are taken to be idle. */
const LULL = 200;

const DENSE = "a^2+2bc-3de+1, b^2-5cd+7ae-2, c^2+3de-4ab+e, d^2-2ea+9bc-a, e^2+8ab-cd+3b, f^3-2af+bc-5, g^2-fg+3ad";
const SPARSE = "ab^2+ac^2-d, bc^2+bd^2-e, cd^2+ce^2-f, de^2+df^2-g, ef^2+eg^2-a, fg^2+fa^2-b, ga^2+gb^2-c";

/** Some tens of milliseconds each. Small primes, and sparse matrices, have code of their own. */
const PROBLEMS = [
  ...[DENSE, SPARSE].flatMap((polys) => ["Q", "9973"].map((field) => ({ task: "groebner", polys, field }))),
  { task: "toric", A: "3,1,11,2,3,5,3,8,1,7;4,5,0,1,7,4,6,2,9,3;5,6,1,9,2,3,3,7,4,1" },
  { task: "graver", A: "2,3,5,7,11,13,17,19" },
];

let lastWord = 0;

/**
 * Holds the warm-up back while this worker is in use, as a small machine has no core to spare.
 * @param {Worker} worker
 */
export function giveWayTo(worker) {
  const post = worker.postMessage.bind(worker);
  worker.postMessage = (/** @type {unknown} */ message) => {
    lastWord = performance.now();
    post(message);
  };
  worker.addEventListener("message", () => (lastWord = performance.now()));
  return worker;
}

/** @param {() => void} action */
function inLull(action) {
  const left = lastWord + LULL - performance.now();
  if (left > 0) setTimeout(() => inLull(action), left);
  else action();
}

/** @param {() => Worker} spawn gives a new one, whose first message says that it is ready */
export function warmUp(spawn) {
  const waiting = PROBLEMS.map((problem) => ({ Run: JSON.stringify(problem) }));
  lastWord = performance.now();
  inLull(() => {
    const worker = spawn();
    worker.onmessage = () => (waiting.length > 0 ? inLull(() => worker.postMessage(waiting.shift())) : worker.terminate());
    worker.onerror = () => worker.terminate();
  });
}
