import { ORIGINS } from "./tab.js";

/** Each build of fixtures/next, by name, with the URL of its root. */
export const NEXT_BUILDS = {
  "Next on Turbopack": ORIGINS.nextFixture,
  "Next on webpack, with basePath and cacheComponents": `${ORIGINS.nextFixtureWithOptions}/base`,
  ...ORIGINS.olderNext,
};

/** The same for fixtures/react-router. */
export const FRAMEWORK_MODE_BUILDS = ORIGINS.frameworkMode;
