import { describe, expect, test } from "vitest";
import { hookBundle } from "../../bench/hooks/size.js";

describe.each([
  ["react", "react", 3700],
  ["react-router", "react|react-router", 3930],
  ["next", "react|next", 4050],
  ["next-pages", "react|next|next-pages", 4380],
])("useRoute of hrefine/%s", (entry, folders, ceiling) => {
  const { modules, bytes } = hookBundle(entry);

  test(`weighs at most ${ceiling} gzipped bytes`, () => expect(bytes).toBeLessThanOrEqual(ceiling));

  test("brings in no engine", () => {
    const allowed = new RegExp(`^dist/((${folders})/|route/lenient-twin)`);
    expect(modules).toContain("dist/react/store.js");
    expect(modules.filter((name) => !allowed.test(name))).toEqual([]);
  });

  test("brings in neither useUrlStatus nor UrlProvider", () => {
    expect(modules.filter((name) => /status|provide/.test(name))).toEqual([]);
  });
});
