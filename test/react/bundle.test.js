import { describe, expect, test } from "vitest";
import { hookBundle } from "../../bench/hooks/size.js";

describe.each([
  ["react", "react"],
  ["react-router", "react|react-router"],
  ["next", "react|next"],
  ["next-pages", "react|next|next-pages"],
])("useRoute of hrefine/%s", (entry, folders) => {
  const { modules } = hookBundle(entry);

  test("brings in no engine", () => {
    const allowed = new RegExp(`^dist/((${folders})/|route/lenient-twin)`);
    expect(modules).toContain("dist/react/store.js");
    expect(modules.filter((name) => !allowed.test(name))).toEqual([]);
  });

  test("brings in neither useUrlStatus nor UrlProvider", () => {
    expect(modules.filter((name) => /status|provide/.test(name))).toEqual([]);
  });
});
