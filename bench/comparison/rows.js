// Each row works its cell out from what a contender does.
import assert from "node:assert/strict";
import { ORIGIN } from "./browser.js";
import { errorsOf } from "./compile.js";
import { tryHook } from "./hook.js";
import { clearAll, countLoads, goBackAfterLink, showPending, writeWhileLinkLoads } from "./navigation.js";
import { sizes } from "./size.js";

/** The package leaves that part of the URL to the caller. */
const NOT_COVERED = "–";
const REFUSED = "refused";
const VALID = "/users/7/posts?q=tea&page=2";

const read = async (contender, url) => contender.read(new URL(url, ORIGIN));

const reading = (name, url) => async (contender) => {
  if (!(name in (await read(contender, VALID)))) return NOT_COVERED;
  const values = await read(contender, url).catch(() => undefined);
  return values ? `\`${JSON.stringify(values[name])}\`` : REFUSED;
};

const linking =
  (name) =>
  ({ linkToFile }) => {
    if (!linkToFile) return NOT_COVERED;
    assert.equal(linkToFile("a"), "/files/a/edit");
    let link;
    try {
      link = linkToFile(name);
    } catch {
      return REFUSED;
    }
    // A browser follows the link, so what counts is where it leads.
    const [, segment] = /^\/files\/([^/]+)\/edit$/.exec(new URL(link, ORIGIN).pathname) ?? [];
    return segment && decodeURIComponent(segment) === name ? "escaped" : "wrong page";
  };

const compiling = (mistake) => (contender) => {
  const statement = contender.types[mistake];
  if (!statement) return NOT_COVERED;
  return errorsOf(contender, statement).length ? "compile error" : "compiles";
};

/** The right link must compile, or the errors of the wrong ones would prove nothing. */
function needsGenerator(contender) {
  assert.deepEqual(errorsOf(contender, contender.types.right), []);
  const { generateTypes, types } = contender;
  return generateTypes && errorsOf(contender, types.right, { generate: false }).length ? "yes" : "no";
}

const inApp = (probe) => (contender) => (contender.createRoutedApp ? probe(contender) : NOT_COVERED);

export const ROWS = {
  "Link without `id`": compiling("withoutId"),
  'Link with `page: "two"`': compiling("withTextPage"),
  "Types need a generator": needsGenerator,
  "`a/b?c` as a path value": linking("a/b?c"),
  "`..` as a path value": linking(".."),
  "`id` of `/users/7x`": reading("id", "/users/7x/posts"),
  "`page` of `?page=2x`": reading("page", "/users/7/posts?page=2x"),
  "`q` of `?q=123`": reading("q", "/users/7/posts?q=123"),
  "React hook": tryHook,
  "Pending flag while data loads": inApp(showPending),
  "Loads for five quick keys": inApp(countLoads),
  "Clears all keys in one call": inApp(clearAll),
  "Type, click a link, go Back": inApp(goBackAfterLink),
  "Write while a link loads": inApp(writeWhileLinkLoads),
  "Gzipped, without zod": sizes,
};
