// What the front page, a link and the whole site cost to download.

import { FIRST_VIEW_BUDGET, firstView, gzipped } from "../../scripts/lib/download.js";
import { filesIn } from "../../scripts/lib/release.js";
import { DIST } from "../../scripts/lib/site.js";

const kilobytes = (/** @type {number} */ bytes) => `${Math.ceil(bytes / 1000).toLocaleString("en")} KB`;

/** @type {import("../lib/timing.js").Measure} */
export async function measure(page) {
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  const front = gzipped(await firstView(browser, page.url()));
  const link = gzipped(await firstView(browser, `${page.url()}#task=graver&A=1,2,3`));
  const found = `${kilobytes(front)}; a link to another problem ${kilobytes(link)}; the whole site ${kilobytes(gzipped(filesIn(DIST)))}`;
  return [{ what: "The first view of the front page, gzipped", found, target: kilobytes(FIRST_VIEW_BUDGET), isMet: front <= FIRST_VIEW_BUDGET }];
}
