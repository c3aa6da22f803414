import { compileRoutes } from "hrefine/plugin";

export default {
  // A route that cannot be compiled fails the build, so zod never reaches the browser unnoticed.
  plugins: [compileRoutes.vite({ strict: true })],
  preview: { headers: { "Content-Security-Policy": "default-src 'self'; img-src 'self' data:" } },
};
