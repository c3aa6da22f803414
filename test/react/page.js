import { JSDOM } from "jsdom";
import { expect, onTestFinished, vi } from "vitest";

/** Longer than any throttle or debounce of these tests. */
const AGES_MS = 60_000;

/**
 * A browser tab for one test, on a clock that only `wait` moves. The test fails if React logs an error.
 * `writes` has each call of the History API.
 */
export function openPage({ React, createRoot, hydrateRoot, renderToString }, href) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  const { window } = new JSDOM("<main></main>", { url: new URL(href, "https://shop.test").href });
  const { document, history, location } = window;
  vi.stubGlobal("window", window).stubGlobal("document", document).stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  window.scrollTo = vi.fn();
  const errors = vi.spyOn(console, "error").mockImplementation(() => {});

  const writes = [];
  for (const kind of ["push", "replace"]) {
    const original = history[`${kind}State`].bind(history);
    history[`${kind}State`] = (state, title, url) => {
      original(state, title, url);
      if (url) writes.push({ text: `${kind} ${url}`, at: Date.now() });
    };
  }

  const container = document.querySelector("main");
  const strict = (element) => React.createElement(React.StrictMode, null, element);
  const act = (action) => React.act(async () => void (await action()));
  let root;

  onTestFinished(async () => {
    await act(() => root?.unmount());
    const logged = errors.mock.calls.map(([message]) => String(message));
    errors.mockRestore();
    vi.unstubAllGlobals();
    vi.useRealTimers();
    expect(logged).toEqual([]);
  });

  const wait = (ms = AGES_MS) => act(() => vi.advanceTimersByTimeAsync(ms));

  return {
    window,
    container,
    errors,
    act,
    wait,
    href: () => location.pathname + location.search + location.hash,
    writes: () => writes.map(({ text }) => text),
    writeTimes: () => writes.map(({ at }) => at),
    render: (element) => act(() => (root ??= createRoot(container)).render(strict(element))),
    hydrate(element, html) {
      container.innerHTML = html;
      return act(() => (root = hydrateRoot(container, strict(element))));
    },
    renderOnServer(element) {
      vi.stubGlobal("window", undefined);
      try {
        return renderToString(strict(element));
      } finally {
        vi.stubGlobal("window", window);
      }
    },
    async go(steps) {
      history.go(steps);
      await wait(5);
    },
    click: (selector, init) =>
      act(() =>
        container
          .querySelector(selector)
          .dispatchEvent(new window.MouseEvent("click", { bubbles: true, cancelable: true, ...init })),
      ),
  };
}

/** A component that calls the hook, and what it got: `values` and `set` now, and the values of each commit. */
export function createProbe({ React }, useRoute, route, options) {
  const probe = { commits: [] };
  function Probe() {
    const [values, set] = useRoute(route, options);
    React.useEffect(() => {
      Object.assign(probe, { values, set });
      probe.commits.push(values);
    });
    return React.createElement("output", null, JSON.stringify(values));
  }
  return Object.assign(probe, { Probe, element: React.createElement(Probe) });
}

/** The same for `useUrlStatus`: what it gives now, and each `flush` that it has given. */
export function createStatusProbe({ React }, useUrlStatus) {
  const probe = { flushes: new Set() };
  function Status() {
    const status = useUrlStatus();
    React.useEffect(() => void Object.assign(probe, status).flushes.add(status.flush));
    return null;
  }
  /** Starts a flush. The result says whether it has ended. */
  async function startFlush(page) {
    const result = { isDone: false };
    await page.act(() => void probe.flush().then(() => (result.isDone = true)));
    return result;
  }
  return Object.assign(probe, { startFlush, element: React.createElement(Status) });
}
