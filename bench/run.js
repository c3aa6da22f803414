// Prints the tables of docs/performance.md. Arguments choose among them: speed, start-up, growth, budgets.
import { execFileSync } from "node:child_process";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { cost, GROWTH } from "./growth.js";
import { restTemplates } from "./inputs.js";
import { INSTANTIATIONS, instantiationsPerRoute } from "./instantiations.js";
import { median, printTable } from "./measure.js";
import { bundleOf, layersOfRoute, peerSizes } from "./size.js";
import { routeRaces, tableRace, warmUp } from "./speed.js";

const whole = (number) => Math.round(number).toLocaleString("en");

function speed() {
  warmUp();
  const rows = [...routeRaces(), tableRace(restTemplates(700))].map(({ work, target, times }) => {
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
  const rows = run().map((name) => {
    const samples = Array.from({ length: 7 }, () => run(name));
    return [
      name,
      whole(median(samples.map(([time]) => time))),
      (median(samples.map(([, bytes]) => bytes)) / 1e6).toFixed(1),
    ];
  });
  printTable("Defining 1,000 routes", ["what", "ms", "MB kept"], rows);
}

function growth() {
  const rows = GROWTH.map(([name, size, create]) => {
    const [large, small] = [10 * size, size].map((n) => cost(create(n)));
    return [
      name,
      whole(size),
      ...[0, 1].flatMap((column) => [small, large].map((sample) => sample[column].toFixed(1))),
    ];
  });
  printTable("Growth", ["input", "n", "ms at n", "ms at 10n", "MB at n", "MB at 10n"], rows);
}

function budgets() {
  const counts = Object.entries(INSTANTIATIONS).map(([name, work]) => [
    name,
    whole(instantiationsPerRoute(work)),
    whole(work.budget),
  ]);
  printTable("Type instantiations a route", ["route", "count", "budget"], counts);
  const printBytes = (title, rows) =>
    printTable(
      title,
      ["what", "bytes"],
      rows.map(([name, bytes]) => [name, whole(bytes)]),
    );
  const imports = ["route", "route, routes, group", "url", "expand", "joinPath"];
  printBytes(
    "Bytes, minified and gzipped",
    imports.map((name) => [name, bundleOf(name).bytes]),
  );
  printBytes("The layers of route", layersOfRoute());
  printBytes("Other libraries", peerSizes());
}

const SECTIONS = { speed, "start-up": startUp, growth, budgets };
console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) SECTIONS[name]();
