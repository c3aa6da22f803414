import type { Route } from "hrefine";
import { int, string } from "zod/mini";
import { fail } from "../errors.js";
import { escapeChar } from "../escape/text.js";
import { FULL, fullRoute, planFully } from "../route/planners/full.js";
import { createRecipe, withOptions } from "../route/route.js";
import type { IsLoose } from "../types/template/text.js";

/** `Verbs<"/%s/%d">` is `[string, number]`. */
type Verbs<Format extends string, Values extends unknown[] = []> = Format extends `${string}%${infer Verb}${infer Rest}`
  ? Verbs<Rest, Verb extends "s" ? [...Values, string] : Verb extends "d" ? [...Values, number] : Values>
  : Values;

/**
 * The route that `fromPrintf` returns for a format.
 *
 * @example
 * ```ts
 * const game: PrintfRoute<"/games/%d"> = fromPrintf("/games/%d");
 * game.parse("/games/7"); // => [7]
 * ```
 * @public
 */
export type PrintfRoute<Format extends string> =
  IsLoose<Format> extends true
    ? Route<readonly (string | number)[] | void, (string | number)[]>
    : Verbs<Format extends `%s://${infer Rest}` ? Rest : Format> extends infer Values extends unknown[]
      ? Values extends []
        ? Route<readonly [] | void, Record<string, never>>
        : Route<Readonly<Values>, Values>
      : never;

const WEB_SCHEME = /^(%s|https?):\/\//;

/** "%02d" is a width, though it starts as an escape does. */
const TOKEN = /%[sd%]|%(?!0\d[sd]|[1-9]d)[\dA-Fa-f]{2}|[%{}]|\/[:*]/g;

/**
 * Makes a typed positional route from a printf format: `%s` is text, `%d` an integer and `%%` a
 * percent sign. A leading `%s://`, `http://` or `https://` takes no value, builds `https` and reads both.
 *
 * @example
 * ```ts
 * const game = fromPrintf("%s://%s.itch.io/%d");
 * game.build(["dev", 7]); // => "https://dev.itch.io/7"
 * game.parse("http://dev.itch.io/7"); // => ["dev", 7]
 * ```
 * @public
 */
export function fromPrintf<Format extends string>(format: Format): PrintfRoute<Format>;
export function fromPrintf(format: string): unknown {
  if (typeof format !== "string") fail("template", "a format is a string");
  const scheme = WEB_SCHEME.exec(format)?.[0] ?? "";
  const schemas: unknown[] = [];
  const rest = format.slice(scheme.length).replace(TOKEN, (token, offset: number) => {
    if (token === "%") fail("template", "a format takes %s, %d and %% only", format, scheme.length + offset);
    if (token[0] === "/") return `/${escapeChar(token[1]!)}`;
    if (token !== "%s" && token !== "%d") return token.length > 2 ? token : escapeChar(token);
    schemas.push(token === "%d" ? int() : string());
    return "{}";
  });
  const template = (scheme && "https://") + rest;
  const recipe = createRecipe(template, { ...schemas }, undefined, FULL);
  return fullRoute(planFully(scheme ? withOptions(recipe, { readsHttp: true }) : recipe));
}
