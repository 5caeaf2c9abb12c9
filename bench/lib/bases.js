// Brings bases from different programs to one form, so that equal ones are equal text.

/** @typedef {Record<string, string>} Problem */
/** @typedef {(string | (number | string)[])[]} Basis polynomials, or vectors */

/**
 * @param {Problem} problem
 * @param {Basis} basis
 */
export function canonical(problem, basis) {
  const prime = characteristic(problem);
  const element = (/** @type {Basis[number]} */ given) =>
    typeof given === "string" ? scaled(terms(given), prime) : oriented(given.map(BigInt), problem.task);
  return basis.map(element).sort().join("\n");
}

/** @param {Problem} problem */
export function characteristic(problem) {
  return BigInt(problem.field?.match(/\d+/)?.[0] ?? 0);
}

/**
 * In a Graver basis, v and −v are one element.
 * @param {bigint[]} vector
 * @param {string} task
 */
function oriented(vector, task) {
  const flips = task === "graver" && (vector.find(Boolean) ?? 0n) < 0n;
  return vector.map((entry) => (flips ? -entry : entry)).join();
}

/**
 * The terms of an expanded polynomial, times their common denominator, sorted by monomial.
 * @param {string} text
 * @returns {[string, bigint][]}
 */
export function terms(text) {
  const fractions = (text.replace(/\s/g, "").match(/[+-]?[^+-]+/g) ?? []).map(term);
  const common = fractions.reduce((lcm, { bottom }) => (lcm / gcd(lcm, bottom)) * bottom, 1n);
  /** @type {Map<string, bigint>} */
  const sums = new Map();
  for (const { monomial, top, bottom } of fractions) {
    sums.set(monomial, (sums.get(monomial) ?? 0n) + top * (common / bottom));
  }
  return [...sums].filter(([, value]) => value).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** @param {string} text such as `-3/4*x^2*y` */
function term(text) {
  let [top, bottom] = [text.startsWith("-") ? -1n : 1n, 1n];
  /** @type {Record<string, number>} */
  const powers = {};
  for (const factor of text.replace(/^[+-]/, "").split("*")) {
    const [base, second = "1"] = factor.split(/[/^]/);
    if (/^\d/.test(base)) [top, bottom] = [top * BigInt(base), bottom * BigInt(second)];
    else powers[base] = (powers[base] ?? 0) + Number(second);
  }
  const factors = Object.entries(powers).map(([name, exponent]) => `${name}^${exponent}`);
  return { monomial: factors.sort().join("*"), top, bottom };
}

/**
 * The same text for all multiples of a polynomial by a constant.
 * @param {[string, bigint][]} terms
 * @param {bigint} prime 0 for the rationals
 */
function scaled(terms, prime) {
  const first = terms[0][1];
  if (prime) {
    const scale = power(first, prime - 2n, prime);
    return terms.map(([monomial, value]) => [monomial, (((value * scale) % prime) + prime) % prime]).join(" ");
  }
  const content = terms.reduce((divisor, [, value]) => gcd(divisor, value), 0n) * (first < 0n ? -1n : 1n);
  return terms.map(([monomial, value]) => [monomial, value / content]).join(" ");
}

/** @type {(a: bigint, b: bigint) => bigint} */
function gcd(a, b) {
  while (b) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** @type {(base: bigint, exponent: bigint, modulus: bigint) => bigint} */
function power(base, exponent, modulus) {
  if (exponent === 0n) return 1n;
  return (power((base * base) % modulus, exponent / 2n, modulus) * (exponent % 2n ? base : 1n)) % modulus;
}
