// Prints the tables of docs/performance.md. Arguments choose among them: speed, start-up, growth, types, size,
// compiled.
import { execFileSync } from "node:child_process";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { compiledRaces, compiledSizes } from "./compiled.js";
import { FORMAT_GROWTH, formatRaces } from "./formats.js";
import { cost, GROWTH } from "./growth.js";
import { restTemplates } from "./inputs.js";
import { INSTANTIATIONS, instantiationsPerRoute } from "./instantiations.js";
import { median, printTable } from "./measure.js";
import { shapeRaces } from "./shapes.js";
import { addedBy, bundleOf, peerSizes, routeWithZod, sharesOf, zodAlone } from "./size.js";
import { plainRaces, warmUp } from "./speed.js";
import { tableRace } from "./table.js";

const whole = (number) => Math.round(number).toLocaleString("en");

function speed() {
  warmUp();
  const races = [...plainRaces(), tableRace(restTemplates(700)), ...shapeRaces(), ...formatRaces()];
  const rows = races.map(({ work, target, times }) => {
    const { hrefine, "by hand": hand, ...peers } = times;
    const [name, peer] = Object.entries(peers).sort((a, b) => a[1] - b[1])[0];
    return [
      work,
      whole(hrefine),
      `${whole(peer)} (${name})`,
      (peer / hrefine).toFixed(2),
      target ?? "",
      hand ? whole(hand) : "",
    ];
  });
  printTable("Nanoseconds a call", ["work", "hrefine", "faster peer", "ratio", "target", "by hand"], rows);
}

function startUp() {
  const script = fileURLToPath(new URL("start-up.js", import.meta.url));
  const run = (...args) => JSON.parse(execFileSync(process.execPath, ["--expose-gc", script, ...args]));
  const names = run();
  // They take turns, so that a slow moment hits all alike.
  const rounds = Array.from({ length: 11 }, () => names.map((name) => run(name)));
  const medianOf = (index, column) => median(rounds.map((round) => round[index][column]));
  const rows = names.map((name, index) => [
    name,
    whole(medianOf(index, 0)),
    name.includes("link") ? (medianOf(0, 0) / medianOf(index, 0)).toFixed(2) : "",
    (medianOf(index, 1) / 1e6).toFixed(1),
  ]);
  printTable("Defining 700 routes", ["what", "ms", "ratio", "MB kept"], rows);
}

function growth() {
  const rows = [...GROWTH, ...FORMAT_GROWTH].map(([name, size, create]) => {
    const [large, small] = [10 * size, size].map((n) => cost(create(n)));
    return [
      name,
      whole(size),
      ...[0, 1].flatMap((column) => [small, large].map((sample) => sample[column].toFixed(1))),
    ];
  });
  printTable("Growth", ["input", "n", "ms at n", "ms at 10n", "MB at n", "MB at 10n"], rows);
}

function types() {
  const counts = Object.entries(INSTANTIATIONS).map(([name, work]) => [
    name,
    whole(instantiationsPerRoute(work)),
    whole(work.budget),
  ]);
  printTable("Type instantiations a route", ["route", "count", "budget"], counts);
}

function size() {
  const entries = ["hrefine/mini", "hrefine"];
  const zods = ["zod/mini", "zod"];
  const routeRows = entries.map((entry) => [
    entry,
    ...[bundleOf("route", entry).bytes, ...zods.map((zod) => routeWithZod(entry, zod))].map(whole),
  ]);
  const schemaRow = ["the schema alone", "", ...zods.map(zodAlone).map(whole)];
  printTable("Bytes of route", ["entry", "alone", ...zods.map((zod) => `with ${zod}`)], [...routeRows, schemaRow]);

  const others = ["route, routes, group", "url", "expand", "joinPath"].map((names) => [names, bundleOf(names).bytes]);
  const formats = ["json", "brackets", "delimited"].flatMap((name) =>
    entries.map((entry) => [`${name}, added to ${entry}`, addedBy(name, entry)]),
  );
  const rows = [...others, ...formats, ...peerSizes()].map(([name, bytes]) => [name, whole(bytes)]);
  printTable("Bytes of other imports", ["import", "bytes"], rows);

  const shares = entries.map((entry) => sharesOf(bundleOf("route", entry)));
  const shareRows = [...shares[1]]
    .filter(([, bytes]) => bytes > 100)
    .map(([folder]) => [folder, ...shares.map((share) => (share.has(folder) ? whole(share.get(folder)) : ""))]);
  printTable("Bytes of route by folder", ["folder", ...entries], shareRows);
}

/** Their start-up is a row of that table. */
function compiled() {
  const sizes = compiledSizes().map(([name, bytes]) => [name, whole(bytes)]);
  printTable("Bytes of compiled routes", ["bundle", "bytes"], sizes);
  warmUp();
  const rows = [...compiledRaces()].map(([work, times]) => [work, ...Object.values(times).map(whole)]);
  printTable("Nanoseconds a compiled call", ["work", "compiled", "hrefine/mini", "path-to-regexp and zod"], rows);
}

const SECTIONS = { speed, "start-up": startUp, growth, types, size, compiled };
console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) SECTIONS[name]();
