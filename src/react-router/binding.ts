import { useContext, useMemo } from "react";
import {
  UNSAFE_DataRouterContext,
  UNSAFE_NavigationContext,
  useHref,
  useLocation,
  useNavigate,
  type DataRouter,
  type Location,
} from "react-router";
import { storeOf, type Binding } from "../react/binding.js";
import { browserHref, browserOrigin, browserWindow, hrefOf } from "../react/href.js";
import type { NavigateOptions } from "../react/options.js";
import { read } from "../react/reading.js";
import type { Source } from "../react/source.js";
import { leaveOrigin, writeHistory } from "../react/write-history.js";

/** A navigation that interrupts another, or a revalidation, has to load the data that they would have. */
const isLoading = (router: DataRouter | undefined): boolean =>
  !!router && (!!router.state.navigation.location || router.state.revalidation !== "idle");

const isBlocked = (router: DataRouter | undefined): boolean =>
  [...(router?.state.blockers.values() ?? [])].some(({ state }) => state === "blocked");

const withoutTrailingSlash = (path: string): string => path.replace(/\/$/, "");

/** The router's own state has the basename, which `useLocation` and `navigate` go without. */
const withoutBasename = (location: Location, basename: string): string =>
  hrefOf({ ...location, pathname: location.pathname.slice(withoutTrailingSlash(basename).length) || "/" });

/** What stands before the router's URLs in the browser's: the basename, or a hash router's page and "#". */
const rootOf = (rootHref: string): string =>
  (rootHref.startsWith("#") ? (browserWindow()?.location.pathname ?? "/") : "") + withoutTrailingSlash(rootHref);

/**
 * A data router calls the History API only once it has loaded, so this does it first. It says whether it did,
 * which it cannot for a memory router or under a mask.
 */
function writeAhead(url: string, options: NavigateOptions, { key, mask }: Location): boolean {
  const entry = browserWindow()?.history.state as { idx?: number; key?: string } | null | undefined;
  if (entry?.idx === undefined || (entry.key ?? "default") !== key || mask) return false;
  const idx = entry.idx + Number(options.history === "push");
  if (!browserHref().endsWith(url)) writeHistory(url, options, { ...entry, idx });
  return true;
}

/** Every write goes through the router, so that `useLocation`, links, and hash and memory routers all follow. */
export function useReactRouterBinding(): Binding {
  const location = useLocation();
  const href = hrefOf(location);
  const navigate = useNavigate();
  const rootHref = useHref("/");
  // No public hook tells one router from another, or says where it is between renders.
  const { navigator, basename } = useContext(UNSAFE_NavigationContext);
  const router = useContext(UNSAFE_DataRouterContext)?.router;

  return useMemo(() => {
    const root = rootOf(rootHref);

    function locate(): string {
      const latest = router
        ? (router.state.navigation.location ?? router.state.location)
        : (navigator as { location?: Location }).location;
      return latest ? withoutBasename(latest, basename) : href;
    }

    /** A form is mostly sent to the page's own URL, so `locate` does not show it. */
    function whenIdle(write: () => void): void {
      if (!router?.state.navigation.formMethod) return write();
      const unsubscribe = router.subscribe(() => {
        unsubscribe();
        // The router is in the middle of a step.
        queueMicrotask(() => whenIdle(write));
      });
    }

    function write(to: string, options: NavigateOptions, isBeforeLink?: boolean): unknown {
      // The router refuses to leave the origin.
      if (!to.startsWith("/")) return leaveOrigin(to, options);
      const isWritten =
        isBeforeLink && router && writeAhead(withoutTrailingSlash(rootHref) + to, options, router.state.location);
      const loaded = navigate(to, {
        replace: isWritten || options.history === "replace",
        preventScrollReset: !options.scroll,
        state: location.state as unknown,
        mask: location.mask!,
        // The option has had the second name in earlier versions.
        ...(options.shallow &&
          !isLoading(router) && { defaultShouldRevalidate: false, unstable_defaultShouldRevalidate: false }),
      });
      if (isBlocked(router)) store.cancel();
      else if (options.scroll) window.scrollTo(0, 0);
      return loaded;
    }

    const source: Source = {
      read: () => href,
      serverHref: href,
      locate,
      match: (route, at) => read(route, at, [root, browserOrigin() + root]),
      navigate: write,
      whenIdle,
      visit: location.key,
      abortsLoading: !!router,
    };
    const store = storeOf(router ?? navigator, source);
    return { source, store };
    // Not `location` itself, which `<Routes location>` makes anew in each render.
  }, [href, location.key, navigate, rootHref, navigator, basename, router]);
}
