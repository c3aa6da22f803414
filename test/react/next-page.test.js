import { build } from "esbuild";
import { route } from "hrefine";
import { route as miniRoute } from "hrefine/mini";
import { parseMetadata, parsePage } from "hrefine/next";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { ROOT } from "../support/consumer.js";

const NOT_FOUND = { digest: "NEXT_HTTP_ERROR_FALLBACK;404" };
const propsOf = (params, searchParams = {}) => ({
  params: Promise.resolve(params),
  searchParams: Promise.resolve(searchParams),
});

test("a bound route compares its fixed value with the decoded one", async () => {
  const tea = route("/{shop}/teas/{slug}").bind({ shop: "tea & co" });
  expect(await parsePage(tea, propsOf({ shop: "tea%20%26%20co", slug: "a%20b" }))).toEqual({ slug: "a b" });
  expect(await parseMetadata(tea, propsOf({ shop: "tea & co", slug: "a b" }))).toEqual({ slug: "a b" });
  await expect(parsePage(tea, propsOf({ shop: "other", slug: "a" }))).rejects.toMatchObject(NOT_FOUND);
});

/** The entry as it is beside another version of Next. */
async function bundleBeside(version) {
  const standIns = {
    "next/package.json": { contents: JSON.stringify({ version }), loader: "json" },
    "next/dist/client/components/not-found.js": { contents: "export function notFound() {}" },
  };
  function setup(bundler) {
    bundler.onResolve({ filter: /^next\// }, ({ path }) =>
      standIns[path] ? { path, namespace: "next" } : { external: true },
    );
    bundler.onLoad({ filter: /./, namespace: "next" }, ({ path }) => standIns[path]);
  }
  const { outputFiles } = await build({
    stdin: {
      contents: 'export { parseMetadata } from "hrefine/next"; export { route } from "hrefine/mini";',
      resolveDir: ROOT,
    },
    bundle: true,
    format: "esm",
    plugins: [{ name: "next", setup }],
    tsconfigRaw: {},
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);
}

test.each([
  ["15.5.31", "mat%C3%A9%20100%2525"],
  ["16.1.7", "mat%C3%A9%20100%2525"],
  ["16.2.0", "maté 100%25"],
  ["16.10.0-canary.3", "maté 100%25"],
  ["17.0.0", "maté 100%25"],
])("parseMetadata reads what Next %s passes", async (version, slug) => {
  const { parseMetadata, route } = await bundleBeside(version);
  expect(await parseMetadata(route("/teas/{slug}"), propsOf({ slug }))).toEqual({ slug: "maté 100%25" });
});

describe.each([
  ["hrefine", route],
  ["hrefine/mini", miniRoute],
])("with a route of %s", (_, route) => {
  const tea = route("/teas/{slug}{?q,page}", { page: z.int().min(1).default(1) });

  test.each(["a b", "100%", "a/b", "é", "%20", "a+b", "%E0"])("the slug %j arrives right in both", async (slug) => {
    const values = { slug, page: 1 };
    expect(await parsePage(tea, propsOf({ slug: encodeURIComponent(slug) }))).toEqual(values);
    expect(await parseMetadata(tea, propsOf({ slug }))).toEqual(values);
  });

  test("a page's catch-all is decoded by the segment, and its query not at all", async () => {
    const props = propsOf({ parts: ["a%20b", "c%2Fd"] }, { q: "%20" });
    expect(await parsePage(route("/docs{/parts*}{?q}"), props)).toEqual({ parts: ["a b", "c/d"], q: "%20" });
    expect(await parsePage(route("/docs{/parts*}"), propsOf({}))).toEqual({});
  });

  test("escapes that are not UTF-8 are a 404, unless the route does not read them", async () => {
    await expect(parsePage(tea, propsOf({ slug: "%E0" }))).rejects.toMatchObject(NOT_FOUND);
    expect(await parsePage(tea, propsOf({ slug: "5%", lang: "%E0" }))).toEqual({ slug: "5%", page: 1 });
  });

  describe.each([parsePage, parseMetadata])("%o", (parse) => {
    test("a bad query value falls back", async () => {
      expect(await parse(tea, propsOf({ slug: "a" }, { page: "abc", q: "x" }))).toEqual({ slug: "a", q: "x", page: 1 });
    });

    test("a bad path or a missing required value is a 404", async () => {
      const order = route("/orders/{id}{?key}", { id: z.int(), key: z.string() });
      await expect(parse(order, propsOf({ id: "x" }, { key: "k" }))).rejects.toMatchObject(NOT_FOUND);
      await expect(parse(order, propsOf({ id: "7" }))).rejects.toMatchObject(NOT_FOUND);
    });

    test("a layout's props have no query", async () => {
      expect(await parse(tea, { params: Promise.resolve({ slug: "a" }), children: null })).toEqual({
        slug: "a",
        page: 1,
      });
    });

    test("a route without a query does not await one, so its page can stay static", async () => {
      const searchParams = { then: () => expect.fail("the query was awaited") };
      expect(await parse(route("/teas/{slug}"), { params: { slug: "a" }, searchParams })).toEqual({ slug: "a" });
    });

    test.each([[{ slug: "a" }], [Promise.resolve({ slug: "a" })], [undefined]])(
      "%o in place of the props is an error, not a 404",
      (props) => expect(parse(tea, props)).rejects.toThrow("expected the props themselves"),
    );
  });
});
