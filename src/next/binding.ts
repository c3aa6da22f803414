// Next has no export map, so Node needs the extension. Both of Next's bundlers know this spelling too.
import { useParams, usePathname, useRouter, useSearchParams } from "next/navigation.js";
import { useEffect, useMemo } from "react";
import { storeOf, type Binding } from "../react/binding.js";
import { browserHref, browserWindow, pathOf, withPath } from "../react/href.js";
import type { NavigateOptions } from "../react/options.js";
import type { Source } from "../react/source.js";
import { writeHistory } from "../react/write-history.js";
import { unescapeParams } from "./params.js";
import { readPage, useIsFirstPage } from "./rewrite.js";
import { afterAllTransitions, afterThisTransition, carriers, useCarrier } from "./transitions.js";

/** The URLs that were left before their data had loaded. Back brings them with the data of the URL before. */
const unloaded = /* @__PURE__ */ new Set<string>();

export function useNextBinding(): Binding {
  const router = useRouter();
  const pathname = usePathname();
  // Its identity also changes with the fragment, which Next does not report.
  const searchParams = useSearchParams();
  const params = unescapeParams(useParams());
  const mayBeRewritten = useIsFirstPage(pathname, params);
  const carrier = useCarrier();

  const binding = useMemo(() => {
    const query = searchParams.toString();
    const serverHref = pathname + (query && `?${query}`);
    /** It has the basePath, which Next's own lacks. It is known from the commit on, which is when `locate` first runs. */
    let browserPath: string | undefined;

    function read(): string {
      // Next has decoded the query, which loses the difference between "," and "%2C", and any escape that is
      // not UTF-8. The browser has the text, except in the render before Next hands it a new URL.
      const { search, hash } = window.location;
      return (new URLSearchParams(search).toString() === query ? pathname + search : serverHref) + hash;
    }

    function locate(): string {
      const href = browserHref();
      browserPath ??= pathOf(href);
      // A mounted hook sees each commit. The browser's query may also hold what other code has hidden from Next.
      return pathOf(href) !== browserPath ? href : carriers.size ? read() : withPath(href, pathname);
    }

    function navigate(href: string, options: NavigateOptions, isBeforeLink?: boolean): void {
      const target = withPath(href, window.location.pathname);
      // Next follows a write only where the state is not its own.
      if (options.shallow) writeHistory(target, options, null);
      else {
        unloaded.delete(target);
        if (isBeforeLink && pathOf(href) === pathname && target !== browserHref()) {
          writeHistory(target, options, window.history.state);
          unloaded.add(target);
        }
        router[options.history](href, { scroll: options.scroll });
      }
      // Nothing else tells of a write that ends at the URL where it began, as after a redirect.
      afterThisTransition(carrier, () => store.finish(options));
    }

    const source: Source = {
      serverHref,
      read,
      locate,
      match: (route, href) => readPage(route, href, mayBeRewritten && pathOf(href) === pathname ? params : undefined),
      navigate,
      whenIdle: (write) => afterAllTransitions(carrier, write),
      abortsLoading: true,
      // Next answers a write with one of its own.
      shallowCost: 2,
    };
    const store = storeOf(browserWindow() ?? source, source);
    return { source, store };
  }, [router, pathname, searchParams]);

  useEffect(() => {
    // Next does not render for a plain link to a fragment. The store lives as long as the window.
    window.addEventListener("hashchange", binding.store.notify);
    if (unloaded.delete(browserHref())) router.refresh();
  }, [binding]);
  return binding;
}
