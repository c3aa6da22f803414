// Installs, builds and serves the example apps outside the checkout, so that they find nothing but the tarball.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../../support/consumer.js";
import { freePort, untilServing } from "./ports.js";

const ENVIRONMENT = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };
const MADE_BY_TOOLS = new Set(["node_modules", ".next", "dist"]);

/** Gives the command's output. Its error has that output too. */
export function run(cwd, [command, ...args], env = {}) {
  try {
    return execFileSync(command, args, { cwd, env: { ...ENVIRONMENT, ...env }, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`failed in ${cwd}: ${command} ${args.join(" ")}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

export const npmInstall = (folder, ...packages) =>
  run(folder, ["npm", "install", "--no-audit", "--no-fund", ...packages]);

/** Copies a folder of the checkout. */
export function copy(from, to) {
  fs.cpSync(path.join(ROOT, from), to, { recursive: true, filter: (file) => !MADE_BY_TOOLS.has(path.basename(file)) });
  return to;
}

/** Packs the checkout, which builds it, and gives the tarball's path. */
export function pack(folder) {
  const name = run(ROOT, ["npm", "pack", "--silent", "--pack-destination", folder]).trim().split("\n").at(-1);
  return path.join(folder, name);
}

export function installExample(name, scratch, tarball) {
  const folder = copy(`examples/${name}`, path.join(scratch, name));
  run(folder, ["npm", "pkg", "set", `dependencies.hrefine=file:${tarball}`]);
  npmInstall(folder);
  return folder;
}

/** A folder with the tarball, React, zod and these packages. */
export function installPackages(folder, tarball, ...packages) {
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), '{ "private": true, "type": "module" }');
  npmInstall(folder, tarball, "react@19", "react-dom@19", "zod@4", ...packages);
  return folder;
}

/** The programs are started without npm, which would outlive `stop` in a shell of its own. */
export const NEXT = [process.execPath, "node_modules/next/dist/bin/next"];
export const REACT_ROUTER = [process.execPath, "node_modules/.bin/react-router"];
const VITE = [process.execPath, "node_modules/vite/bin/vite.js"];

/** The port is both in `PORT` and an argument, since the servers differ in which they read. */
async function serve(cwd, [command, ...args], env, page = "/") {
  const port = await freePort();
  const options = { cwd, env: { ...ENVIRONMENT, PORT: port, ...env }, stdio: ["ignore", "ignore", "inherit"] };
  const server = spawn(command, [...args, "--port", port], options);
  const exit = once(server, "exit");
  // Asked politely, Next waits for the browser to close its idle connections.
  const kill = () => server.kill("SIGKILL");
  process.on("exit", kill);
  server.on("exit", () => process.off("exit", kill));
  const origin = `http://127.0.0.1:${port}`;
  await untilServing(origin + page);
  return { origin, stop: () => (kill(), exit) };
}

/** Next calls any loopback address "localhost" in middleware, and by another name would take a rewrite for external. */
export const serveNext = (folder, app = ".", env = {}) =>
  serve(folder, [...NEXT, "start", app, "--hostname", "localhost"], {
    ...env,
    NODE_OPTIONS: "--dns-result-order=ipv4first",
  });
export const serveVite = (folder) => serve(folder, [...VITE, "preview", "--host", "127.0.0.1"]);
export const serveReactRouter = (folder, basename) =>
  serve(
    folder,
    [process.execPath, "node_modules/.bin/react-router-serve", "build/server/index.js"],
    {
      HOST: "127.0.0.1",
    },
    basename,
  );
