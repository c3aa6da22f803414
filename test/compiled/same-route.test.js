import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../support/runs.js";
import { compare } from "./compare.js";
import { tryCompile, ZODS } from "./compile.js";
import { generateRoute, randomOf } from "./routes.js";

test.each(ZODS)("a compiled route is the same route, on %s", (_, z) => {
  const tally = new Set();
  const counts = { planned: 0, compiled: 0 };
  const fractions = fc.infiniteStream(fc.noBias(fc.nat(2 ** 30 - 1).map((whole) => whole / 2 ** 30)), {
    noHistory: true,
  });
  fc.assert(
    fc.property(fractions, (stream) => {
      const random = randomOf(stream);
      const generated = generateRoute(random, z);
      const compiled = generated && tryCompile(generated.planned);
      if (generated) counts.planned++;
      if (!compiled) return;
      counts.compiled++;
      compare(random, generated, compiled, tally);
    }),
    runs(750),
  );
  expect(counts.compiled).toBeGreaterThan(0.6 * counts.planned);
  const endings = ["build", "parse", "parseParams", "update"].flatMap((name) => [
    `${name} succeeds`,
    `${name} invalid`,
  ]);
  expect([...tally]).toEqual(expect.arrayContaining([...endings, "parse no_match", "parse too_long"]));
});
