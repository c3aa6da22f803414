// Adds the fixtures that a release lacks, by running that release: node test/released/record.js <version> <commit>
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { AMBIGUOUS, listOf, nested, SCALARS, withValue } from "../formats/data.js";
import { cases, options, valuesOf } from "../support/arbitraries.js";
import { ROOT } from "../support/consumer.js";
import { spell } from "../support/round-trip.js";
import { tableOf, tables } from "../support/tables.js";
import { routeOfLine } from "./lines.js";

const [version, commit] = process.argv.slice(2);

async function loadRelease() {
  const folder = fs.mkdtempSync(path.join(ROOT, "node_modules/.release-"));
  try {
    execFileSync("tar", ["-x", "-C", folder], {
      input: execFileSync("git", ["archive", commit, "src"], { cwd: ROOT }),
    });
    const entries = ["./src/index.ts", "./src/formats/index.ts"].filter((file) => fs.existsSync(`${folder}/${file}`));
    const contents = entries.map((file) => `export * from "${file}";`).join("");
    const outfile = path.join(folder, "release.mjs");
    buildSync({ stdin: { contents, resolveDir: folder }, bundle: true, format: "esm", external: ["zod"], outfile });
    return await import(outfile);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const release = await loadRelease();

/** No line where the release refuses the route or the values. */
function routeLines(line, values) {
  try {
    const target = routeOfLine(release, line);
    const url = target.build(values);
    return [{ ...line, url, values: spell(target.parse(url)) }];
  } catch (error) {
    if (!(error instanceof release.UrlError)) throw error;
    return [];
  }
}

const plainLines = fc.tuple(cases, fc.oneof(fc.constant({}), options)).map(([{ template, variables }, chosen]) => {
  const typed = variables.filter(({ type }) => type);
  const schema = Object.fromEntries(
    typed.map(({ name, type, wrapper }) => [name, wrapper ? `${type}.${wrapper}` : type]),
  );
  return routeLines({ template, schema, options: chosen }, valuesOf(variables));
});

const anyNested = withValue(nested([...SCALARS, ...AMBIGUOUS]));
const anyList = withValue(fc.constantFrom(...SCALARS).map((scalar) => listOf(scalar)));
const formatLines = fc
  .oneof(
    fc.tuple(fc.constant("json"), fc.oneof(anyNested, anyNested, withValue(fc.constantFrom(...SCALARS)))),
    fc.tuple(fc.constant("brackets"), anyNested),
    fc.tuple(fc.constantFrom("|", " ", "+", "::"), anyList),
  )
  .map(([format, { source, value }]) => routeLines({ template: "/l{?f}", format, source }, { f: value }));

/** The URLs that came back to the route that built them, past one that was declared before it. */
const tableLines = tables.map((entries) => {
  const table = tableOf(release, entries);
  const urls = entries.slice(1).flatMap(({ values }, order) => {
    const name = `${order + 1}`;
    const url = table.safeBuild(name, values).data;
    const { data } = table.safeParse(url);
    return data?.name === name ? { url, name, values: spell(data.params) } : [];
  });
  return urls.length ? [{ table: entries.map(({ template, schema }) => ({ template, schema })), urls }] : [];
});

function record(name, lines, count) {
  const file = new URL(`${name}.jsonl`, import.meta.url);
  if (fs.existsSync(file)) return;
  const sample = fc.sample(lines, { numRuns: 3 * count, seed: 6570 }).flat();
  const texts = [...new Set(sample.map((line) => `${JSON.stringify(line)}\n`))];
  fs.writeFileSync(file, texts.slice(0, count).join(""));
}

record(version, plainLines, 400);
if (release.json) record(`${version}-formats`, formatLines, 400);
record(`${version}-tables`, tableLines, 300);
