import type { Slot, Tree } from "../template/tree.js";
import type { Layout } from "./layout.js";
import type { Variable } from "./variable.js";

/** Another router's pattern tells only one segment from several, so a list of them is as good as a text of them. */
const toSlot = ({ name, prefix, removable, spelling }: Variable, index: number): Slot => ({
  name,
  index,
  part: "path",
  prefix,
  lead: prefix,
  removable,
  kind: spelling.glue === "/" ? "segments" : "scalar",
  glue: spelling.glue ?? ",",
  explode: spelling.glue === "/",
  whole: true,
  operator: "",
  positional: false,
  hasColon: false,
  position: undefined,
  constraint: undefined,
});

/** The path of a compiled route, as the engine's tree has it. */
export const pathTreeOf = ({
  template,
  path,
  variables,
  anyPath = false,
}: Layout): Pick<Tree, "template" | "path" | "anyPath"> => ({
  template,
  anyPath,
  path: path.map((piece) => (typeof piece === "string" ? piece : toSlot(piece, variables.indexOf(piece)))),
});
