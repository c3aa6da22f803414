// Compiled routes: what they weigh, and how fast they are beside the engine and beside path-to-regexp with zod.
import * as runtime from "../dist/compiled/index.js";
import { route } from "../dist/mini.js";
import { emitRoute } from "../dist/plugin/emit/route.js";
import { BUNDLES, bytesOfFurtherRoute } from "./compiled-size.js";
import { received } from "./inputs.js";
import { race } from "./measure.js";
import { sameUrl, sameValues } from "./peers.js";
import { pathWork, queryWork } from "./speed.js";

export const compiledSizes = () => [
  ...Object.entries(BUNDLES).map(([name, bundle]) => [name, bundle().bytes]),
  ["each further route, over 50", bytesOfFurtherRoute()],
];

const PEER = "path-to-regexp";

function* racesOf(name, { template, schema, values, typed, build, parse }) {
  const engine = route(template, schema);
  const compiled = new Function("runtime", `return ${emitRoute(engine, (name) => `runtime.${name}`)};`)(runtime);
  const builders = {
    compiled: compiled.build,
    engine: engine.build,
    peer: (given) => build[PEER](schema.parse(given)),
  };
  yield [`build ${name}`, race(builders, values, sameUrl)];
  const parsers = {
    compiled: compiled.parse,
    engine: engine.parse,
    peer: (url) => schema.parse(typed(parse[PEER](url))),
  };
  yield [`parse ${name}`, race(parsers, values.map(engine.build).map(received), sameValues)];
}

export function* compiledRaces() {
  yield* racesOf("path", pathWork());
  yield* racesOf("query", queryWork());
}
