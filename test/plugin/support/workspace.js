// A small app on the disk, with the built package installed in it.
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../../support/consumer.js";

/** Inside the checkout, an app finds zod, React and the bundlers without an install. Turbopack follows no link out. */
const PARENT = path.join(ROOT, ".cache");

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** A folder for apps, whose `node_modules` has a copy of the package. */
export function createWorkspace() {
  fs.mkdirSync(PARENT, { recursive: true });
  const workspace = fs.mkdtempSync(path.join(PARENT, "plugin-"));
  for (const name of ["package.json", "dist"]) {
    fs.cpSync(path.join(ROOT, name), path.join(workspace, "node_modules/hrefine", name), { recursive: true });
  }
  return {
    folder: workspace,
    createApp(files) {
      const folder = fs.mkdtempSync(path.join(workspace, "app-"));
      writeFiles(folder, { "package.json": '{ "type": "module" }', ...files });
      return folder;
    },
    remove: () => fs.rmSync(workspace, { recursive: true, maxRetries: 3 }),
  };
}
