import { createElement } from "react";
import * as z from "zod";
import { route } from "../../../dist/index.js";
import * as underRouter from "../../../dist/react-router/index.js";
import { useRoute } from "../../../dist/react/index.js";
import { reactRouterApp } from "../react-router-app.js";

const posts = route("/users/{id}/posts{?q,page}", { id: z.int(), q: z.string().optional(), page: z.int().optional() });
const file = route("/files/{name}/edit");

const HOOK = 'export { useRoute } from "../../dist/react/index.js";';

export default {
  title: "hrefine",
  read: posts.parse,
  linkToFile: (name) => file.build({ name }),
  types: {
    setup: `
      import * as z from "zod";
      import { route } from "hrefine";
      const posts = route("/users/{id}/posts{?page}", { id: z.int(), page: z.int().optional() });`,
    right: "posts.build({ id: 7, page: 2 });",
    withoutId: "posts.build({ page: 2 });",
    withTextPage: 'posts.build({ id: 7, page: "two" });',
  },
  render: (report) =>
    createElement(function Pager() {
      const [{ page }, set] = useRoute(posts);
      report(page, (page) => set({ page }));
    }),
  createRoutedApp: (setup) =>
    reactRouterApp(setup, function useSearch(debounce) {
      const [{ q }, set] = underRouter.useRoute(posts, { shallow: false, debounce });
      const { isPending } = underRouter.useUrlStatus();
      return { q, isPending, type: (q) => set({ q }), clear: () => set(null) };
    }),
  compiled: `
    import * as z from "zod";
    import { route } from "hrefine/mini";
    export { useRoute } from "hrefine/react";
    export const posts = route("/users/{id}/posts{?q,page}", { id: z.int(), q: z.string().optional(), page: z.int().optional() });
    export const file = route("/files/{name}/edit");`,
  bundles: {
    mini: `export { route } from "../../dist/mini.js"; ${HOOK}`,
    full: `export { route } from "../../dist/index.js"; ${HOOK}`,
  },
};
