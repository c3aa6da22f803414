import { createContext, useContext, useInsertionEffect } from "react";
import type { Source } from "./source.js";
import { createStore, type Store } from "./store.js";

/** A router as one render sees it, with the store that its hooks share. */
export interface Binding {
  readonly source: Source;
  readonly store: Store;
}

/** Set by `UrlProvider`, in place of each entry's own router. */
export const ProvidedBinding = /* @__PURE__ */ createContext<Binding | undefined>(undefined);

const stores = /* @__PURE__ */ new WeakMap<object, Store>();

/** Finds the store by an object that lives as long as the router does, which is why no provider is needed. */
export function storeOf(router: object, source: Source): Store {
  if (!stores.has(router)) stores.set(router, createStore(source));
  return stores.get(router)!;
}

/** The provider's binding, or else the entry's own. */
export function useBinding(useRouterBinding: () => Binding): Binding {
  // A router's hooks throw outside that router. The call may be conditional, since React remounts a component
  // that gains or loses a provider.
  const binding = useContext(ProvidedBinding) ?? useRouterBinding();
  // Insertion effects run before all others, so any effect may call `set`.
  useInsertionEffect(() => binding.store.observe(binding.source), [binding]);
  return binding;
}
