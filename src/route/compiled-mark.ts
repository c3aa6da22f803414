/** The key under which a compiled route has what `toPattern` and the client would take from a plan. */
export const COMPILED = /* @__PURE__ */ Symbol();

export const isCompiled = (value: unknown): value is { template: string; [COMPILED]: unknown } =>
  COMPILED in Object(value);
