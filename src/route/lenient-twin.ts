/**
 * The key of a function on every route, which gives the same route as a hook needs it: with `lenient: true`, and
 * with `t[]=…` for a comma list in which an item holds a comma. It stands alone, so that
 * the hooks can ask for it and import no engine.
 */
export const LENIENT_TWIN = /* @__PURE__ */ Symbol();
