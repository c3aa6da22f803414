import type { CheckedTemplate } from "hrefine";
import type {
  Adjacent,
  BadOrigin,
  BadPattern,
  Credentials,
  ExtendsHost,
  Misplaced,
  Mixed,
  NotInMini,
  Prefix,
  SecondColon,
} from "../../template/sentences.js";
import type { NoSchema } from "../schema.js";
import type { IsLoose } from "../template/text.js";
import type { Survey } from "./survey.js";

/**
 * What mini's `route` takes for a template: the template itself, or the sentence that says what is wrong with it.
 *
 * @example
 * ```ts
 * const template: CheckedMiniTemplate<"/users/{id}"> = "/users/{id}";
 * ```
 * @public
 */
export type CheckedMiniTemplate<Template extends string, Schema = NoSchema> = [
  IsLoose<Template>,
  CheckedTemplate<Template, Schema>,
] extends [false, Template]
  ? Survey<Template> extends false
    ? NotInMini
    : Template
  : CheckedTemplate<Template, Schema> extends FaultOfFeature
    ? NotInMini
    : CheckedTemplate<Template, Schema>;

/** Mini refuses these templates before it could find their fault, and the compiler gives the same sentence. */
type FaultOfFeature =
  Adjacent | BadOrigin | BadPattern | Credentials | ExtendsHost | Misplaced | Mixed | Prefix | SecondColon;

/** The names that no format covers. */
export type NamesOutsideQuery<Template extends string> =
  IsLoose<Template> extends true ? never : Survey<Template> extends { outside: infer Names } ? Names : never;
