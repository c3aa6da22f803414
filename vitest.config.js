const project = (name, test) => ({ extends: true, test: { name, ...test } });

const ALL = "test/**/*.test.{js,ts}";
/** These replace `window` and the timers, so they have processes of their own. */
const REACT = "test/react/**/*.test.js";
/** The first fifth of each property's cases. `npm run test:full` runs them all. */
const env = { RUNS: process.env.RUNS ?? "0.2" };

export default {
  test: {
    projects: [
      project("core", { include: [ALL], exclude: ["**/node_modules", REACT], env }),
      project("react", { include: [REACT], env }),
      project("slow", { include: ["test/**/*.slow.js"] }),
    ],
    // A process runs one file after another, so zod, React and the compiler load once. A test undoes what it changes.
    isolate: false,
    // Node loads the built package as it is. Through Vite, every use of an import would call a getter.
    server: { deps: { external: [/\/dist\//] } },
    // Some tests start the compiler, and a long run of the properties takes minutes.
    testTimeout: 1_800_000,
    // The default leaves a core idle, which doubles the time on a small machine.
    maxWorkers: "100%",
    reporters: ["default", "./test/support/count-reporter.js"],
  },
};
