import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", "test-results/"] },
  js.configs.recommended,
  // Tests and benchmarks hand functions to the page, so they see both worlds.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
