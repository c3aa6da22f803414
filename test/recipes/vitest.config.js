import path from "node:path";

export default {
  root: import.meta.dirname,
  test: {
    include: ["*.recipe.js"],
    globalSetup: "./project.js",
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    environment: "jsdom",
    reporters: ["default", path.join(import.meta.dirname, "../support/count-reporter.js")],
  },
  // Next's tsconfig leaves JSX to the bundler.
  oxc: { jsx: { runtime: "automatic" } },
};
