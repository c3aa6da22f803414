// What a contender's hook does among loaders, links and the history.
import { setTimeout as sleep } from "node:timers/promises";
import { createRoot } from "react-dom/client";
import { visit } from "./browser.js";
import { until } from "./hook.js";

/**
 * An app has a search page at /users/7/posts, with a link to a page that shows "file".
 *
 * @typedef {object} AppSetup
 * @property {(search: { q?: string, isPending: boolean, type: Function, clear: Function }) => void} report Each render.
 * @property {number} [debounce] Milliseconds, for a package that has such an option.
 * @property {() => unknown} loadPosts The search page's loader.
 * @property {() => unknown} loadFile The other page's loader.
 */

const DEBOUNCE_MS = 1000;

/** Long enough for a write that is still waiting to have landed. */
const settle = () => sleep(2 * DEBOUNCE_MS);

/** A loader that answers at once, until it is held. */
function createLoader() {
  const loader = {
    calls: 0,
    hold: () => (loader.held = new Promise((resolve) => (loader.release = resolve))),
    async load() {
      loader.calls++;
      await loader.held;
      return null;
    },
  };
  return loader;
}

const inOpenApp = (debounce, probe) => async (contender) => {
  visit("/users/7/posts?q=old&page=2");
  const element = document.body.appendChild(document.createElement("div"));
  const app = { posts: createLoader(), file: createLoader(), showsFile: () => element.textContent === "file" };
  app.clickLink = () => element.querySelector("a").click();
  const report = (search) => Object.assign(app, search);
  const routed = contender.createRoutedApp({ report, debounce, loadPosts: app.posts.load, loadFile: app.file.load });
  const root = createRoot(element);
  root.render(routed.element);
  try {
    await until(() => app.q === "old" && !app.isPending, `${contender.title} read the URL`);
    await settle();
    return await probe(app);
  } finally {
    root.unmount();
    routed.dispose();
    element.remove();
  }
};

export const showPending = inOpenApp(undefined, async (app) => {
  const { calls } = app.posts;
  app.posts.hold();
  app.type("tea");
  await until(() => app.posts.calls > calls, "the loader run");
  await settle();
  const wasPending = app.isPending;
  app.posts.release();
  await until(() => app.q === "tea" && !app.isPending, "the load end");
  return wasPending ? "yes" : "no";
});

export const countLoads = inOpenApp(DEBOUNCE_MS, async (app) => {
  const { calls } = app.posts;
  for (const text of ["g", "gr", "gre", "gree", "green"]) {
    app.type(text);
    await until(() => app.q === text, "the key");
  }
  await until(() => location.search.includes("q=green"), "the write");
  await settle();
  return `${app.posts.calls - calls}`;
});

export const clearAll = inOpenApp(undefined, async (app) => {
  app.clear();
  await settle();
  return location.search === "" ? "yes" : "no";
});

export const goBackAfterLink = inOpenApp(DEBOUNCE_MS, async (app) => {
  app.type("tea");
  await until(() => app.q === "tea", "the text");
  app.clickLink();
  await until(app.showsFile, "the link's page");
  await settle();
  history.back();
  await until(() => !app.showsFile(), "the search page");
  await settle();
  return app.q === "tea" ? "text kept" : "text lost";
});

export const writeWhileLinkLoads = inOpenApp(undefined, async (app) => {
  app.file.hold();
  app.clickLink();
  await until(() => app.file.calls, "the link's loader run");
  app.type("tea");
  await settle();
  app.file.release();
  await settle();
  return app.showsFile() ? "link arrives" : "link cancelled";
});
