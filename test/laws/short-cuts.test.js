// These reach into src, since no public call says which path it took.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { orThrow, safely } from "../../src/errors.js";
import { toAddress } from "../../src/match/address.js";
import { match } from "../../src/match/matcher.js";
import { readValues, toParams } from "../../src/route/read.js";
import { route } from "../../src/index.js";
import { quickOf } from "../../src/route/quick.js";
import { planOf } from "../../src/route/route.js";
import { buildUrl, givenValues } from "../../src/route/write.js";
import { damage, options, plainCases, shapeOf, valuesOf } from "../support/arbitraries.js";
import { spell } from "../support/round-trip.js";
import { runs } from "../support/runs.js";

const forms = {
  shape: (shape) => shape,
  object: z.object,
  loose: z.looseObject,
  compiled: (shape) => (z.compile ?? Object)(z.object(shape)),
};
const outcome = ({ data, error }) => error?.code ?? spell(data);

test("the short cuts of a plain route agree with the general path", () => {
  const taken = { build: 0, parse: 0, list: 0 };
  const chosen = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom({}, {}, { base: "https://x.test/v1" }, { origins: [] }) },
    { weight: 1, arbitrary: options },
  );
  const odd = fc.constantFrom(
    {},
    {},
    {},
    { v1: undefined },
    { v1: -0 },
    { v1: 1.5 },
    { v1: "" },
    { v2: null },
    { v2: "1" },
    { v2: [1, null] },
    { v2: ["", ["a"]] },
    { extra: 1 },
  );
  const property = fc.property(
    plainCases,
    fc.constantFrom(...Object.keys(forms)),
    chosen,
    odd,
    damage,
    fc.constantFrom("", "", "https://x.test", "http://a.b:80", "http://1.2.3.999"),
    ({ template, variables }, form, settings, change, harm, origin) => {
      const target = route(template, forms[form](shapeOf(variables)), settings);
      const plan = planOf(target);
      const values = { ...valuesOf(variables), ...change };
      const built = safely(() => buildUrl(plan, givenValues(plan, values)));
      expect(outcome(target.safeBuild(values))).toBe(outcome(built));
      const input = harm(built.data ? built.data.replace(/^\//, `${origin}/`) : template);
      const read = safely(() =>
        toParams(plan, orThrow(readValues(plan, match(plan, toAddress(input, plan.maxLength))))),
      );
      expect(outcome(target.safeParse(input))).toBe(outcome(read));
      const quick = quickOf(plan);
      if (quick && safely(() => quick.write(values)).data) taken.build++;
      const quickly = quick && safely(() => quick.read(input)).data;
      if (quickly) taken.parse++;
      if (quickly && Object.values(quickly).some(Array.isArray)) taken.list++;
    },
  );
  fc.assert(property, runs(4000));
  expect(Math.min(taken.build, taken.parse)).toBeGreaterThan(200);
  expect(taken.list).toBeGreaterThan(20);
});
