/** The key under which a compiled route has what `toPattern` and the client would take from a plan. */
export const COMPILED = /* @__PURE__ */ Symbol();

interface CompiledRoute {
  readonly template: string;
  readonly [COMPILED]: { readonly template: string; readonly credentials?: string };
}

export const isCompiled = (value: unknown): value is CompiledRoute => COMPILED in Object(value);
