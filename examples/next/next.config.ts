import { compileRoutes } from "hrefine/plugin";

export default compileRoutes.next(
  {
    typedRoutes: true,
    // The checkout around this app has a lock file, which Next would take for the root.
    turbopack: { root: import.meta.dirname },
  },
  // A route that cannot be compiled fails the build, so zod never reaches the browser unnoticed.
  { strict: true },
);
