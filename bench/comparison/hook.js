import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { createRoot } from "react-dom/client";
import { visit } from "./browser.js";

export async function until(isDone, what) {
  for (let tries = 0; !isDone(); tries++) {
    assert.ok(tries < 3000, `never saw ${what}`);
    await sleep(10);
  }
}

/** Renders the contender's hook on page 2, and has it go to page 3 if it can. */
export async function tryHook({ title, render, modules }) {
  if (!render) {
    assert.deepEqual(
      modules.flatMap(Object.keys).filter((name) => /^use[A-Z]/.test(name)),
      [],
    );
    return "none";
  }
  let latest = {};
  visit("/users/7/posts?page=2");
  const root = createRoot(document.createElement("div"));
  root.render(render((page, setPage) => (latest = { page, setPage })));
  try {
    await until(() => latest.page === 2, `${title} read the URL`);
    if (!latest.setPage) return "reads";
    // A package may subscribe in an effect, which runs after the render that reported.
    await sleep(0);
    latest.setPage(3);
    await until(() => latest.page === 3 && location.search === "?page=3", `${title} write the URL`);
    return "reads, writes";
  } finally {
    root.unmount();
  }
}
