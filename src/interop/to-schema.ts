import type { AnyRoute, Part } from "hrefine";
import { pipe, transform, unknown, type ZodMiniType } from "zod/mini";
import { attempt, fail, isFailure } from "../errors.js";
import { checkOptions } from "../options/core.js";
import { planOf } from "../route/plan-of.js";
import { isPositional } from "../route/planners/full-codec.js";
import { recordReader } from "./read-record.js";
import type { InPart } from "./schema-types.js";

const PARTS = ["scheme", "host", "port", "path", "query", "fragment"];

/**
 * A zod schema of a route's variables, or of those in one part. It takes text or typed values, and
 * gives what `parse` does. As a Standard Schema it fits TanStack Router's `validateSearch`.
 *
 * @example
 * ```ts
 * const posts = route("/users/{id}{?page}", { id: z.int(), page: z.int().default(1) });
 * toSchema(posts).parse({ id: "7", page: 2 }); // => { id: 7, page: 2 }
 * toSchema(posts, { part: "query" }).parse({}); // => { page: 1 }
 * ```
 * @public
 */
export function toSchema<Input, Output, Templates, Of extends Part | undefined = undefined>(
  route: AnyRoute<Input, Output, Templates>,
  options?: { readonly part?: Of },
): ZodMiniType<InPart<Output, Templates, Of>, InPart<Input, Templates, Of>>;
export function toSchema(route: AnyRoute, options?: { readonly part?: Part }): unknown {
  const plan = planOf(route);
  const { part } = checkOptions(options, { part: PARTS }, plan.template) as { part?: Part };
  if (part && isPositional(plan.tree))
    fail("template", "a positional route has one list of values, not one for each part", plan.template);
  const readRecord = recordReader(plan, part);
  const read = transform((input: unknown, { issues }) => {
    // Without a message, zod words the issue as it does for `z.object`.
    if (typeof input !== "object" || !input)
      return void issues.push({ code: "invalid_type", expected: "object", input });
    const params = attempt(readRecord, input);
    if (!isFailure(params)) return params;
    for (const found of params.issues) issues.push({ ...found, path: [...found.path], input } as never);
    return undefined;
  });
  return pipe(unknown(), read);
}
