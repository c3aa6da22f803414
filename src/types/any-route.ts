import type { Part } from "../escape/text.js";
import type { Empty } from "./schema.js";

/**
 * One variable of a route.
 *
 * @example
 * ```ts
 * const variables: readonly Variable[] = route("/users/{id}").variables;
 * variables; // => [{ name: "id", part: "path", optional: false }]
 * ```
 * @public
 */
export interface Variable {
  /** Its key in the values. Positional variables are "0", "1" and so on. */
  readonly name: string;
  /** Where it first stands. */
  readonly part: Part;
  /** `build` may go without the key. */
  readonly optional: boolean;
}

/**
 * Any route, for a function that is generic over routes.
 *
 * @example
 * ```ts
 * const describe = <R extends AnyRoute>(target: R, params: BuildParams<R>) => [target.template, params];
 * describe(route("/users/{id}"), { id: 7 }); // => ["/users/{id}", { id: 7 }]
 * ```
 * @public
 */
export interface AnyRoute<Input = unknown, Output = unknown, Templates = string> {
  /** The template's text. */
  readonly template: string;
  /** Each variable once, in order. */
  readonly variables: readonly Variable[];
  /** Carries the types. It does not exist at run time. */
  readonly "~types"?: Carrier<Input, Output, Templates>;
}

/** `input` is a method, which the compiler compares both ways, so that `Route` is free to choose the sound one. */
export type Carrier<Input, Output, Templates> = {
  input(params: Input): void;
  readonly output: Output;
  readonly templates: Templates;
};

/**
 * Whether an `Input` leaves the variables open, as `object`, `Record<string, unknown>` and `unknown[]` do.
 * `Record<string, never>` does not: it is the input of a route that has none.
 */
export type IsOpenInput<Input> = true extends NamesNoVariable<Input> ? true : false;

type NamesNoVariable<Input> = Input extends readonly unknown[]
  ? number extends Input["length"]
    ? true
    : false
  : Input extends object
    ? [keyof Input] extends [never]
      ? true
      : IsOpenRecord<Input>
    : false;

type IsOpenRecord<Input> = [string, Empty] extends [keyof Input, Input]
  ? [Input[keyof Input]] extends [never]
    ? false
    : true
  : false;

/** Lets a route that takes no argument be a `Route<object>`. */
export type NoArgument<Input> = IsOpenInput<Input> extends true ? void : never;

/** The object that an `Input` stands for. */
export type Given<Input> = Exclude<Input, void>;

/**
 * What a route's `build` takes.
 *
 * @example
 * ```ts
 * const posts = route("/posts{?page}", { page: z.int().default(1) });
 * const link: BuildParams<typeof posts> = { page: null };
 * ```
 * @public
 */
export type BuildParams<R extends AnyRoute> = R extends { "~types"?: { input(params: infer Input): void } }
  ? KnownParams<R, Input>
  : never;

/**
 * Every type but `unknown` is assignable to its own `Readonly`. Asked inside an object, this waits for the route and
 * not for its input, so `BuildParams<Route<I>>` is `Exclude<I, void>` at once. `unknown extends I` would wait for `I`.
 */
type KnownParams<R, Input> = R & { known: Input } extends { known: Readonly<Input> } ? Given<Input> : Anything;

/** It takes what `unknown` does, but may be spread, as a generic pager does in `{ ...params, page }`. */
type Anything = NonNullable<unknown> | null | undefined;

/**
 * What a route's `parse` gives.
 *
 * @example
 * ```ts
 * const posts = route("/posts{?page}", { page: z.int().default(1) });
 * const values: ParsedParams<typeof posts> = { page: 1 };
 * ```
 * @public
 */
export type ParsedParams<R extends AnyRoute> = NonNullable<R["~types"]>["output"];
