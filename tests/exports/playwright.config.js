import quick from "../../playwright.config.js";

export default { ...quick, testDir: ".", timeout: 900_000, workers: 1 };
