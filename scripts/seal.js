// Trunk runs this on the site that it has just built.

import { seal } from "./lib/release.js";

const site = `${process.env.TRUNK_STAGING_DIR}`;
// Loading binaryen takes seconds, which a debug build is spared.
if (process.env.TRUNK_PROFILE === "release") (await import("./lib/starter.js")).cutStarter(site);
seal(site);
