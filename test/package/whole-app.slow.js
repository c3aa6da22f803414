import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { inConsumer, tsc } from "../support/consumer.js";

test("a table of 1,000 routes type-checks and emits declarations that keep their types", () => {
  const entry = (n) =>
    [
      `"/a${n}/{id${n}}{?q}"`,
      `route("/b${n}/{id${n}}{?page}", { id${n}: z.int(), page: z.int().default(1) })`,
      `group("/c${n}/{id${n}}", { one: "/{key}" })`,
    ][n % 3];
  const table = `
    import * as z from "zod";
    import { group, route, routes } from "hrefine";
    export const app = routes({ ${Array.from({ length: 1000 }, (_, n) => `r${n}: ${entry(n)}`).join(",\n")} });
    export const found = app.parse("/");
    export const link = app.build(found);`;
  const user = `
    import { app, found } from "./out/table.js";
    app.build("r998.one", { id998: 1, key: "a" });
    if (found.name === "r997") found.params.id997.toFixed();
    // @ts-expect-error the id is a number
    app.build("r997", { id997: "1" });`;
  inConsumer({ "table.ts": table, "user.ts": user }, (folder) => {
    expect(tsc(folder, "--declaration", "--outDir", "out", "table.ts").output).toBe("");
    expect(tsc(folder, "--noEmit", "user.ts").output).toBe("");
  });
});

test("every value's type can be named in a consumer's declarations, and a hover is one flat object", () => {
  const source = fs.readFileSync(new URL("every-entry.ts", import.meta.url), "utf8");
  const check = (folder) => {
    expect(tsc(folder, "--declaration", "--exactOptionalPropertyTypes", "--types", "node", "main.ts").output).toBe("");
    const declarations = fs.readFileSync(path.join(folder, "main.d.ts"), "utf8").replace(/\s+/g, " ");
    expect(declarations).toContain("const values: { id: number; page: number; tag?: string[]; }");
    expect(declarations).not.toMatch(/\bany\b|node_modules/);
  };
  inConsumer({ "main.ts": source }, check, ["zod", "type-fest", "cheerio", "@types"]);
});
