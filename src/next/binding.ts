// Next has no export map, so Node needs the extension. Both of Next's bundlers know this spelling too.
import { useParams, usePathname, useRouter, useSearchParams } from "next/navigation.js";
import { useEffect, useInsertionEffect, useMemo, useState } from "react";
import { storeOf, type Binding } from "../react/binding.js";
import { browserHref, browserWindow, pathOf, withPath } from "../react/href.js";
import type { NavigateOptions } from "../react/options.js";
import type { Source } from "../react/source.js";
import { writeHistory } from "../react/write-history.js";
import { unescapeParams } from "./params.js";
import { readPage } from "./rewrite.js";
import { afterTransitions, carriers, useCarrier } from "./transitions.js";

/** The URLs that were left before their data had loaded. Back brings them with the data of the URL before. */
const unloaded = /* @__PURE__ */ new Set<string>();

/** The browser's URL at the last commit of a hook. */
let lastSeenHref: string;

export function useNextBinding(): Binding {
  const router = useRouter();
  const pathname = usePathname();
  // Its identity also changes with the fragment, which Next does not report.
  const searchParams = useSearchParams();
  const params = useParams();
  // A hook that outlives its page keeps its last values, so a rewrite is supposed only where it mounted.
  const [firstPath] = useState(pathname);
  const carrier = useCarrier();

  const binding = useMemo(() => {
    const query = searchParams.toString();
    const serverHref = pathname + (query && `?${query}`);

    function read(): string {
      // Next has decoded the query, which loses the difference between "," and "%2C", and any escape that is
      // not UTF-8. The browser has the text, except in the render before Next hands it a new URL.
      const { search, hash } = window.location;
      return (new URLSearchParams(search).toString() === query ? pathname + search : serverHref) + hash;
    }

    function navigate(href: string, options: NavigateOptions, isBeforeLink?: boolean): void {
      const target = withPath(href, window.location.pathname);
      // Next follows a write only where the state is not its own.
      if (options.shallow) writeHistory(target, options, null);
      else {
        if (isBeforeLink && pathOf(href) === pathname && target !== browserHref()) {
          writeHistory(target, options, window.history.state);
          unloaded.add(target);
        }
        router[options.history](href, { scroll: options.scroll });
      }
      // Nothing else tells of a write that ends at the URL where it began, as after a redirect.
      void afterTransitions(carrier, () => store.finish(options));
    }

    const source: Source = {
      serverHref,
      read,
      // A mounted hook sees each commit. The browser's URL has the basePath, and what other code hid from Next.
      locate: () => (carriers.size || browserHref() === lastSeenHref ? read() : browserHref()),
      match: (route, href) => readPage(route, href, pathOf(href) === firstPath && unescapeParams(params)),
      navigate,
      whenIdle: (write) => afterTransitions(carrier, write),
      abortsLoading: true,
      // Next answers a write with one of its own.
      shallowCost: 2,
    };
    const store = storeOf(browserWindow() ?? source, source);
    return { source, store };
  }, [router, pathname, searchParams]);

  useInsertionEffect(() => {
    lastSeenHref = browserHref();
  });
  useEffect(() => {
    // Next does not render for a plain link to a fragment. The store lives as long as the window.
    window.addEventListener("hashchange", binding.store.notify);
    if (unloaded.delete(browserHref())) router.refresh();
  }, [binding]);
  return binding;
}
