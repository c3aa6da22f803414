import { createUrl, expand, joinPath, url } from "hrefine";
import { describe, expect, test } from "vitest";
import { refusal, thrown } from "../support/refusal.js";

describe("url", () => {
  test("escapes each value for its part, and null removes it", () => {
    const all = (id, q, more, frag) => url`https://x.test/u/${id}/${["a/b", "c"]}?q=${q}&${more}#${frag}`;
    expect(all("1/2", "a&b", { t: [1, 2] }, "x#")).toBe("https://x.test/u/1%2F2/a%2Fb/c?q=a%26b&t=1&t=2#x%23");
    expect(all(1, null, undefined, undefined)).toBe("https://x.test/u/1/a%2Fb/c");
  });

  test("takes positions with operators", () => {
    expect(url("{}://{}:{}/{*}/{+}{/}", "https", "x.test", null, "a/b c", "@d", undefined)).toBe(
      "https://x.test/a/b%20c/@d",
    );
  });

  test("a brace in a tag is text", () => expect(url`/a{b}/${1}`).toBe("/a%7Bb%7D/1"));

  test("a URL in front is the base, and a string that looks like one is refused", () => {
    expect(url`${new URL("https://x.test/v1/")}/u/${1}`).toBe("https://x.test/v1/u/1");
    expect(url`${new URL("https://x.test/v1/")}?q=${1}`).toBe("https://x.test/v1/?q=1");
    for (const front of ["https://x.test", "//x.test", "/api"])
      expect(thrown(() => url`${front}/u`).message).toContain("URL object");
  });

  test("a query set replaces earlier pairs", () => expect(url`/s?a=1&b=${2}&${{ a: 3, b: null }}`).toBe("/s?a=3"));

  test("refuses, and names the position", () => {
    expect(refusal(() => url`/${"a"}/${".."}/${null}`)).toBe("invalid 2 1");
    expect(refusal(() => url`${new URL("https://x.test")}/${".."}`)).toBe("invalid 1");
    expect([refusal(() => url("/{}", 1, 2)), refusal(() => url("/{id}", 1))]).toEqual(["invalid", "template"]);
    expect(url.safe`https://${"a/"}.x.test`.error.code).toBe("invalid");
  });

  test("createUrl takes options", () => {
    const api = createUrl({
      base: { hostname: "https://x.test:8080", username: "u", password: "p" },
      space: "+",
      sortQuery: true,
      maxLength: 40,
    });
    expect(api`/s?z=${"a b"}&a=1`).toBe("https://u:p@x.test:8080/s?a=1&z=a+b");
    expect(api.safe("/{}", "x".repeat(40)).error.code).toBe("too_long");
    expect(refusal(() => createUrl({ base: "x.test" }))).toBe("template");
  });
});

describe("expand", () => {
  const values = {
    s: "a b/é%20",
    empty: "",
    n: 0,
    list: ["x", "y,"],
    map: { k: "v;", e: "" },
    none: [],
    nothing: null,
    emoji: "😀😀",
  };

  test.each([
    ["{s,n,nothing}", "a%20b%2F%C3%A9%2520,0"],
    ["{+s}{#s:3}", "a%20b/%C3%A9%20#a%20b"],
    ["{.list*}{/list}", ".x.y%2C/x,y%2C"],
    ["{;empty,list*,map*}", ";empty;list=x;list=y%2C;k=v%3B;e"],
    ["{?empty,map}{&map*,none}", "?empty=&map=k,v%3B,e,&k=v%3B&e="],
    ["é{?none,nothing,constructor}{emoji:1}", "%C3%A9%F0%9F%98%80"],
  ])("%s", (template, expected) => expect(expand(template, values)).toBe(expected));

  test("has none of route's guards", () => expect(expand("/a/{x}/b", { x: ".." })).toBe("/a/../b"));

  test.each(["{s", "{}", "{!s}", "{a-b}", "{s:0}", "{s:10000}", "{s*:1}", "a b"])(
    "%s is a bad template",
    (template) => {
      expect(refusal(() => expand(template, values))).toBe("template");
    },
  );

  test("a prefix does not apply to a list", () =>
    expect(refusal(() => expand("{list:1}", values))).toBe("invalid list"));
});

describe("joinPath", () => {
  test.each([
    [["/api/", "/v1/", "", 7], "/api/v1/7"],
    [["a", "b/"], "a/b/"],
    [["https://x.test/", "a b", "c?d#"], "https://x.test/a%20b/c%3Fd%23"],
    [["/", "/other.test"], "/other.test"],
    [["", "javascript:x"], "javascript%3Ax"],
    [[], ""],
  ])("%j", (pieces, expected) => expect(joinPath(...pieces)).toBe(expected));

  test("refuses a dot segment", () => expect(refusal(() => joinPath("/a", "b/%2e%2e"))).toBe("invalid 1"));
});
