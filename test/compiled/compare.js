import assert from "node:assert/strict";
import { inspect } from "node:util";
import { toPattern } from "hrefine/interop";
import { LENIENT_TWIN } from "../../dist/route/lenient-twin.js";
import { agree, outcomeOf } from "./agreement.js";
import { fillIn, frameworkParamsOf, holderOf, spoil } from "./inputs.js";
import { withOtherJson } from "./nested.js";

const DIALECTS = ["express", "hono", "react-router", "next", "openapi", "gin"];
const ROUNDS = 8;

/** Calls both routes in every way, and counts in `tally` how the engine's calls ended. */
export function compare(random, { source, planned, makeValues }, compiled, tally) {
  function both(name, ...args) {
    const isLenient = random.chance(0.2);
    const callOn = (route) => outcomeOf(() => (isLenient ? route[LENIENT_TWIN]() : route)[name](...args));
    const [expected, actual] = [planned, compiled].map(callOn);
    if (!agree(expected, actual)) {
      throw new Error(
        `${source}.${name}\n${inspect({ args, isLenient, expected, actual }, { depth: 9, breakLength: 160 })}`,
      );
    }
    tally.add(`${name.replace(/^safe(.)/, (_, first) => first.toLowerCase())} ${expected.code ?? "succeeds"}`);
    return expected.value?.data ?? expected.value;
  }

  assert.deepEqual([source, compiled.template, compiled.variables], [source, planned.template, planned.variables]);
  const dialect = random.pick(DIALECTS);
  const [wanted, pattern] = [planned, compiled].map((route) => outcomeOf(() => toPattern(route, dialect)));
  assert.deepEqual([source, pattern], [source, wanted]);

  let lastBuilt;
  for (let round = 0; round < ROUNDS; round++) {
    const values = makeValues(0.9);
    const built = both(
      random.pick(["build", "href", "safeBuild"]),
      random.chance(0.97) ? values : random.pick([undefined, null, 1, [1]]),
    );
    lastBuilt = built ?? lastBuilt;
    const start = built ?? random.pick([lastBuilt, undefined]) ?? fillIn(planned.template, values);
    const hasJson = source.includes("json") && random.chance(0.6);
    const url = spoil(random, hasJson ? withOtherJson(random, start, random.pick(Object.values(values))) : start);
    both(random.pick(["parse", "safeParse"]), holderOf(random, url));
    both("matches", url);
    both("update", holderOf(random, url), makeValues(0.25));
    both(random.pick(["parseParams", "safeParseParams"]), frameworkParamsOf(random, values, url));
  }
}
