import type { LenientRoute } from "./lenient-route.js";
import type { NavigateOptions } from "./options.js";
import type { Reading } from "./reading.js";

/** What the store needs from a router. Each URL is in the router's own terms, as its links take it. */
export interface Source {
  /** The URL that the page shows. */
  readonly read: () => string;
  /** The URL that the server rendered. */
  readonly serverHref: string;
  /** Where the router is or is going right now. That may be ahead of React, and is known with no hook mounted. */
  readonly locate: () => string;
  /** A route's values in a URL, or undefined where that is another page's. */
  readonly match: (route: LenientRoute, href: string) => Reading | undefined;
  /**
   * Writes a URL, and may give a promise of the router's end with it. A link that follows would abort a write that
   * has to load first, so before one the URL must go on the history entry at once.
   */
  readonly navigate: (href: string, options: NavigateOptions, isBeforeLink?: boolean) => unknown;
  /** Calls back once a write would abort nothing, for the navigations that `locate` does not show. */
  readonly whenIdle?: (write: () => void) => unknown;
  /** Changes with each navigation, even one to the same URL. */
  readonly visit?: unknown;
  /** A navigation aborts the one that is still loading. */
  readonly abortsLoading?: boolean;
  /** The calls of the History API that a shallow write causes, where that is more than one. */
  readonly shallowCost?: number;
}
