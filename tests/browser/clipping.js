// What the tests of clipping share between Chromium and WebKit: problems of the size of homework, and the check.

export const WINDOWS = [[1440, 900], [1366, 650], [390, 844]];

/** Park and Miller's generator, so that every run sees the same problems. */
function seeded(seed) {
  let state = seed;
  return (least, most) => least + ((state = (state * 48271) % 2147483647) % (most - least + 1));
}

const random = seeded(2024);
const list = (length, least, most) => Array.from({ length }, () => random(least, most));

/** A program with a feasible point, and a positive row that bounds it. */
function program(variables, rows, relation) {
  const point = list(variables, 0, 2);
  const matrix = Array.from({ length: rows }, (_, row) => (row === 0 ? list(variables, 1, 3) : list(variables, 0, 3)));
  const rhs = matrix.map((row) => row.reduce((sum, entry, column) => sum + entry * point[column], 0));
  return `A=${matrix.join(";")}&b=${rhs}&rel=${matrix.map(() => relation)}&c=${list(variables, 1, 40)}&sense=max`;
}

function polynomial(terms, degree) {
  const term = () => `${random(0, 1) ? "+" : "-"}${random(1, 5)}${list(random(1, degree), 0, 2).map((k) => `*${"xyz"[k]}`).join("")}`;
  return Array.from({ length: terms }, term).join("");
}

const MARGINS = "1,1,1,0,0,0,0,0,0;0,0,0,1,1,1,0,0,0;0,0,0,0,0,0,1,1,1;1,0,0,1,0,0,1,0,0;0,1,0,0,1,0,0,1,0;0,0,1,0,0,1,0,0,1";

export const LONG_DIVISION = "task=divide&f=x^7y^2+x^3y^2-y+1&polys=xy^2-x,x-y^3&order=lex";

export const HOMEWORK = {
  "five variables": program(5, 2, "%3D"),
  "six variables, with slacks": program(6, 2, "<%3D"),
  "nine variables": program(9, 2, "%3D"),
  "a 3×3 table": `A=${MARGINS}&b=4,3,5,3,5,4&c=${list(9, 1, 20)}`,
  "a Graver basis": `task=graver&A=${list(6, 1, 2)};${list(6, 0, 3)}`,
  "a division of twenty steps": LONG_DIVISION,
  "a division with fractions": `task=divide&f=${polynomial(6, 6)}&polys=3xy${polynomial(2, 1)},2z^2${polynomial(2, 1)}&order=grlex`,
  "a Gröbner basis in three variables": `task=groebner&polys=${[0, 1, 2].map(() => polynomial(3, 2))}&order=grlex`,
  "a system in three variables": "task=system&polys=x^2+y+z-1,x+y^2+z-1,x+y+z^2-1",
  "a knapsack": `A=${list(7, 2, 9)}&rel=<%3D&b=23&c=${list(7, 2, 30)}&sense=max`,
  "branch and bound": `${program(5, 3, "<%3D")}&method=branch`,
  "a quotient ring of dimension eight": "task=dimension&polys=x^2+y-z,y^2-2x+z,z^2-xy-1",
  "a quotient ring of dimension four": "task=dimension&polys=x^2+2y^2-3x-5,xy-2y+1",
};

/** The steps to look at, of a run whose last step is `last`. */
export const stepsOf = (last) => [...new Set([0, 0.02, 0.3, 0.6, 0.9, 1].map((share) => Math.ceil(share * last)))];

/** Runs in the page. Describes each formula, cell or entry that is cut off at the side. */
export function clippedParts() {
  const faults = document.documentElement.scrollWidth > innerWidth ? ["The page is wider than the window."] : [];
  // A grid of more than six variables scrolls, all but its relations and b.
  const isExempt = (part) => part.closest(".cells.wider :is(td, th):not(.side), details:not([open]) > :not(summary)");
  for (const part of document.querySelectorAll("main :is(math, td, .cells input, .cells select, figcaption button)")) {
    const box = part.getBoundingClientRect();
    if (box.width === 0 || isExempt(part)) continue;
    const name = `“${(part.getAttribute("aria-label") ?? part.textContent).slice(0, 60)}”`;
    if (part.matches("input") && part.scrollWidth > part.clientWidth + 1) faults.push(`${name} is too narrow for its text.`);
    for (let frame = part.parentElement; frame; frame = frame.parentElement) {
      const { overflowX, display } = getComputedStyle(frame);
      if (overflowX === "visible" || display === "contents") continue;
      if (frame.scrollWidth > frame.clientWidth + 2 && !frame.matches(".cells.wider")) {
        faults.push(`.${frame.className} scrolls sideways.`);
      }
      const { left, right } = frame.getBoundingClientRect();
      if (part.closest(".cells.wider") && (box.left < left - 1 || box.right > right + 1)) faults.push(`${name} is out of view.`);
    }
  }
  return [...new Set(faults)];
}
