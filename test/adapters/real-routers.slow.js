import express from "express";
import fc from "fast-check";
import { Hono } from "hono";
import { TrieRouter } from "hono/router/trie-router";
import { route } from "hrefine";
import { fromPattern, toPattern } from "hrefine/interop";
import { matchRoutes } from "react-router";
import { describe, expect, test } from "vitest";
import { tryRoute } from "../support/round-trip.js";
import { runs } from "../support/runs.js";
import { sendRaw, serve } from "../support/serve.js";

const LITERALS = ["a", "b", "a.b", "a:b", "a|b", "é", "a b", "(a)", "a+", "v@1", "@a", "$a", "[a]", "a,b", "%25", "a*"];
// prettier-ignore
const CONSTRAINTS = [
  "\\d+", "[0-9]{2}", "a|b", "^a$|^b$", "(a|b)+", "(?<n>a)", "\\p{L}+", ".+", "[^/]+", "[^/.]+", "[^/]{3}", "[a-z@]+",
  "\\w*", "\\S+", "(?!b)[a-z]+", "(?!b$)[a-z]+", "[0-9]{2}[^/]*", "(a)\\1", "é+",
  ".+\\.b", ".*", ".{3}", "\\D+", "[^-]+", "[a-z/]+", "a/b", "a@b", "[ -~]{2}", "\\w\\W\\w", "(?!.*b$).+",
];
// prettier-ignore
const VALUES = [
  "a", "b", "aa", "ba", "12", "12é", "é", "a@b", "a b", "a.b", "a-b", "a/b", "5%", "a:b", "😀", "a?b#c", "a-", "-", "a.", "va",
  "a/a.b",
];

// In these, N stands for a name.
const TEMPLATE_SEGMENTS = [
  LITERALS.map((text) => `/${text}`),
  CONSTRAINTS.flatMap((constraint) => [`/{N:${constraint}}`, `{/N:${constraint}}`]),
  ["/{N}", "/{N}", "{/N}", "/{N*}", "{/N*}", "/{+N}", "/{N}.json", "/v{N}", "/{N}-{Nb}", "/{N}{.Nb}"],
];
const PATTERN_SEGMENTS = {
  express: [
    ["/a", "/a.b", "/a\\:b", "/a\\*", "/@a", "/é", "/a b", "/%C3%A9", "/a\\(b\\)", "/a|b"],
    ["/:N", "{/:N}", "/*N", "{/*N}", "/{*N}", "/:N.json", "/v:N", "/:N-:Nb", "/:N{.:Nb}", '/:"N-x"', "/:N-*Nb"],
  ],
  hono: [
    [...LITERALS, "%C3%A9"].map((text) => `/${text}`),
    CONSTRAINTS.flatMap((constraint) => [`/:N{${constraint}}`, `/:N{${constraint}}?`]),
    ["/:N", "/:N", "/:N?", "/*", "/:N{.*}", "/:N{.+\\.b}", "/:N{a/b}"],
  ],
  "react-router": [
    [...LITERALS, "%C3%A9"].map((text) => `/${text}`),
    ["/:N", "/:N?", "/*", "/:N.json", "/:N-x", "/a?"],
  ],
};

const joined = (kinds) =>
  fc
    .array(fc.oneof(...kinds.map((segments) => fc.constantFrom(...segments))), { minLength: 1, maxLength: 3 })
    .map((segments) => segments.map((segment, order) => segment.replaceAll("N", `v${order}`)).join(""));

const samples = fc.array(fc.infiniteStream(fc.constantFrom(...VALUES, undefined)), { minLength: 12, maxLength: 12 });

/** A limit that the manual states: in `:a-:b`, Express takes no `b` that ends in the separator. */
const ENDS_IN_SEPARATOR = /-(\/|$)/;

/** Another: `fromPattern` reads these, though Express and Hono do not try every way to split them. */
const VARIABLE_AFTER_WILDCARD = /(\{\+|\w\*[:}]).*(\/\{|\{\/)/;

/** A ban that `toPattern` added lets "%2F" through in Hono. Read back, it is about the unescaped value. */
const slashBans = (text) => text.split(/\[\^(?:\/|\\x2f)|\(\?!\[(?:\/|\\x2f)/).length;

/** Paths that a route builds, and others that it happens to take. */
function pathsOf(target, streams) {
  const next = (stream) => stream.next().value;
  const built = (stream) =>
    target.safeBuild(Object.fromEntries(target.variables.map(({ name }) => [name, next(stream)]))).data ?? [];
  const guessed = (stream, order) =>
    Array.from({ length: 1 + (order % 3) }, () => `/${encodeURI(next(stream) ?? "a")}`).join("");
  // Whether a trailing slash counts is a setting of each router.
  const { matches } = target.with({ trailingSlash: "strict" });
  const paths = [
    ...streams.flatMap(built),
    ...streams.map(guessed).filter((path) => !path.includes("?") && matches(path)),
  ];
  return new Set(paths.filter((path) => !(target.template.includes("}-{") && ENDS_IN_SEPARATOR.test(path))));
}

const honoTakes = (options) => (pattern) => {
  const app = new Hono(options?.()).get(pattern, (context) => context.text(""));
  return async (path) => (await app.request(path)).ok;
};

/** Each gives a test of paths for a pattern. */
const ROUTERS = [
  [
    "Express",
    "express",
    async () => {
      let app;
      const origin = await serve((req, res) => app(req, res));
      return (pattern) => {
        app = express().get(pattern, (_, res) => res.end());
        return async (path) => (await sendRaw(origin, path)).status === 200;
      };
    },
  ],
  ["Hono", "hono", () => honoTakes()],
  ["Hono's trie", "hono", () => honoTakes(() => ({ router: new TrieRouter() }))],
  ["React Router", "react-router", () => (pattern) => (path) => !!matchRoutes([{ path: pattern }], path)],
];

function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    expect(error.code).toBe("template");
  }
}

describe.each(ROUTERS)("%s takes the paths that a route takes, or the pattern is refused", (_, dialect, start) => {
  test("toPattern", async () => {
    const register = await start();
    let compared = 0;
    const property = fc.asyncProperty(joined(TEMPLATE_SEGMENTS), samples, async (template, streams) => {
      const target = tryRoute(template, {});
      const pattern = target && unlessRefused(() => toPattern(target, dialect));
      if (!pattern) return;
      const takes = register(pattern);
      const back = unlessRefused(() => route(fromPattern(pattern, dialect)));
      for (const path of pathsOf(target, streams)) {
        compared++;
        expect(await takes(path), `${pattern} on ${path}`).toBe(true);
        if (back && !(path.includes("%2F") && slashBans(pattern) > slashBans(template)))
          expect(back.matches(path), `${back.template} on ${path}`).toBe(true);
        // Hono alone has constraints, which must not reach into the next segment.
        const longer = `${path.replace(/\/$/, "")}/z`;
        if (dialect === "hono" && !/[*+]v|\*}/.test(template)) {
          expect(await takes(longer), `${pattern} on ${longer}`).toBe(target.matches(longer));
        }
      }
    });
    await fc.assert(property, runs(300));
    expect(compared).toBeGreaterThan(150);
  });

  test("fromPattern", async () => {
    const register = await start();
    let compared = 0;
    const property = fc.asyncProperty(joined(PATTERN_SEGMENTS[dialect]), samples, async (pattern, streams) => {
      const target = unlessRefused(() => route(fromPattern(pattern, dialect)));
      if (!target || VARIABLE_AFTER_WILDCARD.test(target.template)) return;
      const takes = register(pattern);
      for (const path of pathsOf(target, streams)) {
        compared++;
        expect(await takes(path), `${target.template} on ${path}`).toBe(true);
      }
    });
    await fc.assert(property, runs(150));
    expect(compared).toBeGreaterThan(100);
  });
});
