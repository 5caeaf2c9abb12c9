import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/lib/site.js";

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: { viewport: { width: 1440, height: 900 }, launchOptions: chromiumOptions() },
});
