// Quicker steps for a plain field, which the full entry picks and mini goes without. zod's runner takes longer than
// the tests that it runs, so a value that is there goes straight to those. Absence and faults take the field's own step.
import type { Field } from "../values/field.js";
import type { Text } from "../values/unreadable.js";
import { catchesByInput, definitionOf, layersOf, type Check, type Schema } from "./definition.js";
import type { Payload } from "./validate.js";

/** One of zod's own tests of a value. It adds its issues to the payload. */
type Test = (payload: Payload) => unknown;

/** These hand on a value that is there, and return what passes as it is. */
const TRANSPARENT_WRAPPERS = ["optional", "nullable", "default", "catch"];

/** Bounds, lengths, formats and case changes call no function that could mind running twice. */
const isStock = ({ _zod: { def } }: Check): boolean => !/custom|property/.test(def.check) && !("fn" in def);

const REFUSED = /* @__PURE__ */ Symbol();

function runTests(tests: readonly Test[], value: unknown): unknown {
  const payload: Payload = { value, issues: [] };
  for (let order = 0; order < tests.length; order++) {
    tests[order]!(payload);
    if (payload.issues.length) return REFUSED;
  }
  return payload.value;
}

function runItemTests(tests: readonly Test[], list: unknown): unknown {
  if (!Array.isArray(list)) return REFUSED;
  const outputs = new Array<unknown>(list.length);
  for (let index = 0; index < list.length; index++) {
    if ((outputs[index] = runTests(tests, list[index])) === REFUSED) return REFUSED;
  }
  return outputs;
}

/** The type test and the checks of the scalar or array inside `layers`. Undefined where they are not all that a value meets. */
function testsOf(layers: readonly Schema[]): Test[] | undefined {
  const leaf = layers.at(-1)!;
  const { checks = [], coerce, element } = definitionOf(leaf);
  // A format such as `z.int()` is its own first check.
  const all = leaf._zod.traits.has("$ZodCheck") ? [leaf as unknown as Check].concat(checks) : checks;
  const isBare = layers.every((layer) => {
    const { type, checks } = definitionOf(layer);
    return layer === leaf || (TRANSPARENT_WRAPPERS.includes(type) && !checks?.length);
  });
  if (!isBare || coerce || !all.every(isStock)) return undefined;
  const tests = all.map(({ _zod }) => (_zod as { check: unknown }).check) as Test[];
  return element ? tests : [(leaf._zod as { parse: unknown }).parse as Test].concat(tests);
}

function testingFirst(
  step: (value: unknown) => unknown,
  tests: readonly Test[],
  itemTests?: readonly Test[],
): typeof step {
  return (value) => {
    const items = value == null ? REFUSED : itemTests ? runItemTests(itemTests, value) : value;
    const output = items === REFUSED || !tests.length ? items : runTests(tests, items);
    return output === REFUSED ? step(value) : output;
  };
}

/** Up to 15 digits are always exact, and adding them up takes a fifth of the time that the general way does. */
function readDigits(text: string): number | undefined {
  let whole = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9 || index > 14) return undefined;
    whole = whole * 10 + digit;
  }
  return text ? whole : undefined;
}

function readingDigits(read: Field["read"]): Field["read"] {
  const readItem = (text: Text): unknown =>
    (typeof text === "string" ? readDigits(text) : undefined) ?? (read([text]) as unknown[])[0];
  return (text) =>
    typeof text === "string" ? (readDigits(text) ?? read(text)) : Array.isArray(text) ? text.map(readItem) : read(text);
}

/** The default of the usual schemas, which zod would only give after a failed run. */
function directDefault(layers: readonly Schema[]): (() => unknown) | undefined {
  const outer = definitionOf(layers[0]!);
  if (outer.type === "default") return () => outer.defaultValue;
  return layers.length === 2 && !catchesByInput(layers[0]!)
    ? (outer.catchValue as (() => unknown) | undefined)
    : undefined;
}

/** Changes a field that was just made. */
export function withQuickSteps(field: { -readonly [Key in keyof Field]: Field[Key] }): Field {
  const layers = layersOf(field.schema!);
  const { element } = definitionOf(layers.at(-1)!);
  const itemLayers = element && layersOf(element);
  const [tests, itemTests] = [testsOf(layers), itemLayers && testsOf(itemLayers)];
  if (tests && (itemTests || !element)) {
    field.parse = testingFirst(field.parse, tests, itemTests);
    field.check = testingFirst(field.check, tests, itemTests);
  }
  if (definitionOf((itemLayers ?? layers).at(-1)!).type === "number") field.read = readingDigits(field.read);
  field.peekDefault = directDefault(layers) ?? field.peekDefault;
  return field;
}
