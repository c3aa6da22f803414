"use client";
import {
  createElement,
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import { ProvidedBinding } from "./binding.js";
import type { NavigateOptions } from "./options.js";
import { createProvided } from "./provided-store.js";

/**
 * The props of `UrlProvider`.
 *
 * @example
 * ```ts
 * const props: UrlProviderProps = { href: "/products?page=2", navigate: (href) => console.log(href) };
 * ```
 * @public
 */
export interface UrlProviderProps {
  /** The current URL, absolute or from the root. */
  readonly href: string;
  /**
   * Goes to a URL. The hooks show its values until `href` changes. Where it returns a promise, `useUrlStatus` waits
   * for that too.
   */
  readonly navigate: (href: string, options: NavigateOptions) => void;
  /** False writes without the throttle, for tests. A debounce still holds. The default is true. */
  readonly throttle?: boolean | undefined;
  /** Where the hooks are. */
  readonly children?: ReactNode;
}

/**
 * Gives each hook below it, from any entry, another source for the URL: a test's, a server's or a router's.
 *
 * @example
 * ```tsx
 * const visited: string[] = [];
 *
 * <UrlProvider href="/products?page=2" navigate={(href) => visited.push(href)}>
 *   <main />
 * </UrlProvider>;
 * ```
 * @public
 */
export function UrlProvider({ children, ...props }: UrlProviderProps): ReactElement {
  const { href } = props;
  if (typeof href !== "string") throw new TypeError("UrlProvider needs an href, as a string");
  // The store takes the props from a ref, so that an inline function does not render every hook again.
  const mounted = useRef<typeof props>(undefined);
  const [{ store, sourceAt, watchLinks }] = useState(() => createProvided(href, () => mounted.current));
  const binding = useMemo(() => ({ source: sourceAt(href), store }), [href, sourceAt, store]);

  useInsertionEffect(() => {
    mounted.current = props;
    store.observe(binding.source);
    return () => (mounted.current = undefined);
  });
  useEffect(watchLinks, [watchLinks]);

  return createElement(ProvidedBinding.Provider, { value: binding }, children);
}
