// Next has no export map, so Node needs the extension.
import { useRouter, type NextRouter } from "next/router.js";
import { useEffect, useMemo, useState } from "react";
import type { Params } from "../next/params.js";
import { readPage } from "../next/rewrite.js";
import { storeOf, type Binding } from "../react/binding.js";
import { browserHref, browserWindow, pathOf, toUrl, withPath } from "../react/href.js";
import type { NavigateOptions } from "../react/options.js";
import type { Source } from "../react/source.js";
import { writeHistory } from "../react/write-history.js";
import { watchTraffic, type Traffic } from "./traffic.js";
import { readWithoutPath } from "./unready.js";

const FRAGMENT = /#.*/;

/** Made on the first render in a browser, which has one Pages Router. */
let traffic: Traffic;

/** The router's query also has the params, which are the keys that the page's file name has in brackets. */
const paramsOf = ({ pathname, query }: NextRouter): Params =>
  Object.fromEntries(
    Object.entries(query).filter(([name]) => ["[", "..."].some((start) => pathname.includes(`${start}${name}]`))),
  );

/** The browser's URL without the basePath and the locale, as the router has it. */
function browserHrefFor({ basePath, locale }: NextRouter): string {
  const href = browserHref();
  const segments = pathOf(href).slice(basePath.length).split("/").slice(1);
  return withPath(href, `/${segments.slice(Number(segments[0] === locale)).join("/")}`);
}

/** The URL by which the router finds the present page again, which the visitor's does not name under a rewrite. */
function pageUrlOf(router: NextRouter, href: string): string {
  const { searchParams } = toUrl(href);
  for (const [name, value] of Object.entries(paramsOf(router))) {
    for (const item of [value ?? []].flat()) searchParams.append(name, item);
  }
  return `${router.pathname}?${searchParams}`;
}

/** The router calls the History API only once it has loaded, and restores an entry from the entry's state. */
function writeAhead(router: NextRouter, href: string, options: NavigateOptions): void {
  const as = withPath(href, window.location.pathname);
  const url = router.basePath + pageUrlOf(router, href);
  if (as !== browserHref()) writeHistory(as, options, { ...(window.history.state as object), url, as });
}

export function usePagesBinding(): Binding {
  const router = useRouter();
  const { asPath, pathname, isReady, isFallback } = router;
  const params = paramsOf(router);
  const isPattern = (href: string): boolean => pathOf(href) === pathname && pathname.includes("[");
  // The server had no fragment, and for a static page no query.
  const serverHref = isFallback ? pathname : isReady ? asPath.replace(FRAGMENT, "") : pathOf(asPath);
  // A hook that outlives its page keeps its last values, so a rewrite is supposed only where it mounted.
  const mayBeRewritten = useState(pathname)[0] === pathname;
  if (browserWindow()) traffic ??= watchTraffic(router);

  const binding = useMemo(() => {
    // Until the router is ready a patch needs the URL that it is about to have.
    const read = (): string => (isReady ? asPath : browserHrefFor(router));

    function locate(): string {
      const href = browserHrefFor(router);
      // A mounted hook sees each commit. The browser's query may also hold what other code has hidden from Next.
      return traffic.hooks && pathOf(href) === pathOf(read()) ? read() : href;
    }

    async function navigate(href: string, options: NavigateOptions, isBeforeLink?: boolean): Promise<void> {
      const { shallow, scroll } = options;
      const isSamePath = pathOf(href) === pathOf(asPath);
      const isWritten = isBeforeLink && isSamePath;
      if (isWritten) writeAhead(router, href, options);
      const from = window.location.href;
      // The router does not abort a navigation that began in the same tick, so the link has to start first.
      if (isBeforeLink) await new Promise((resolve) => setTimeout(resolve));
      try {
        if (traffic.isBusy() || from !== window.location.href) return;
        traffic.written = href;
        const url = shallow ? pageUrlOf(router, href) : href;
        await router[isWritten ? "replace" : options.history](url, href, { shallow, scroll });
      } finally {
        store.finish(options);
      }
    }

    const source: Source = {
      serverHref,
      read,
      locate,
      match: (route, href) =>
        isPattern(href)
          ? readWithoutPath(route, href)
          : readPage(route, href, mayBeRewritten && pathOf(href) === pathOf(asPath) && params),
      // The router's promise waits for React's commit, so `flush` must not wait for that promise.
      navigate: (...write) => void navigate(...write),
      whenIdle: (write) => traffic.whenIdle(write),
      abortsLoading: true,
    };
    const store = storeOf(browserWindow() ?? source, source);
    return { source, store };
  }, [router]);

  useEffect(() => {
    if (isReady) traffic.becomeReady();
    traffic.hooks++;
    return () => void traffic.hooks--;
  }, [isReady]);
  return binding;
}
