import { limitLength } from "../../errors.js";
import type { RouteOptions } from "../../options/core.js";
import { foldOf } from "../../options/full.js";
import { shownPath } from "../../template/literals.js";
import { isOpaque, isSlot, slotsOf, spansSegments, type Piece, type Slot } from "../../template/tree.js";
import { entriesAt, type Texts } from "../../values/entry.js";
import { checkedPath, shapePath } from "../join.js";
import type { Layout } from "../layout.js";
import type { RawMatch, PartStep, PathStep } from "../part.js";
import { createSplitter, takeShares, type SplitOptions, type Splitter } from "../splitting/run.js";
import { createSettler } from "../splitting/settle.js";
import { joinPieces, plainPath, type LedSlot } from "./plain.js";

/** An empty path and "/" are one URL. Trying the empty one first lets a removed value read as absent. */
function formsOfPath(text: string, isStrict: boolean): string[] {
  if (text === "" || text === "/") return ["", "/"];
  return isStrict ? [text] : [text, text.endsWith("/") ? text.replace(/([^/])\/$/, "$1") : `${text}/`];
}

function splitOptionsOf({ tree }: Layout, options: RouteOptions): SplitOptions {
  return {
    fold: foldOf(options),
    asPrefix: !!options.prefix || tree.anyPath,
    formsOf: (text) => formsOfPath(text, options.trailingSlash === "strict"),
  };
}

/** Splits a path in which no literal or bound value has needless escapes. */
export function exactSplitter(layout: Layout): Splitter {
  const splitOptions = splitOptionsOf(layout, { ...layout.recipe.options, trailingSlash: "ignore" });
  return createSplitter(shownPath(layout.tree), "path", layout, { ...splitOptions, areExact: true });
}

/** Splits a path whose trailing slash is the template's. */
export const strictSplitter = (layout: Layout): Splitter =>
  createSplitter(
    layout.tree.path,
    "path",
    layout,
    splitOptionsOf(layout, { ...layout.recipe.options, trailingSlash: "strict" }),
  );

/** Whether a path could split in another way than it was written. */
function isAmbiguous(slots: readonly Slot[], { fold, asPrefix }: SplitOptions): boolean {
  const isLoose = (slot: Slot): boolean =>
    slot.removable || (!slot.whole && !!(fold ?? asPrefix)) || (spansSegments(slot) && !!asPrefix);
  return slots.some(isLoose) || (slots.length > 1 && slots.some((slot) => !slot.whole || spansSegments(slot)));
}

/** Whether the core's matcher would read the path as the options and its slots ask. */
function suitsCore({ tree, recipe: { options } }: Layout): boolean {
  const isPlainSlot = ({ operator, part, removable }: Slot): boolean =>
    part === "path" ? operator !== "+" : part !== "host" || !removable;
  return (
    !foldOf(options) &&
    !options.prefix &&
    options.trailingSlash !== "strict" &&
    !isOpaque(tree) &&
    tree.slots.every(isPlainSlot)
  );
}

/** What `update` keeps of a path beside the route's own values. */
interface PathMatch extends RawMatch {
  matrixStrays?: Texts;
}

/** Whether a matrix holds a parameter that the route lacks, or repeats one that it writes once. */
export function hasUnknownParameters({ tree }: Layout, { matrixStrays, entries }: PathMatch): boolean {
  if (!matrixStrays) return false;
  const isRepeated = ({ operator, glue, index }: Slot): boolean =>
    operator === ";" && glue[0] !== ";" && entriesAt(entries, index, "").length > 1;
  return matrixStrays.length > 0 || slotsOf(tree.path).some(isRepeated);
}

function splitPath(layout: Layout): PartStep {
  const { tree, recipe } = layout;
  const splitOptions = splitOptionsOf(layout, recipe.options);
  const splitter = createSplitter(tree.path, "path", layout, splitOptions);
  const settle = isAmbiguous(slotsOf(tree.path), splitOptions)
    ? createSettler(tree.path, "path", layout, splitOptions)
    : undefined;
  return {
    write(texts, found?: PathMatch) {
      if (found && tree.anyPath) return found.address!.path;
      let path = checkedPath(tree, texts);
      if (settle) {
        limitLength(path, recipe.options.maxLength, tree.template);
        settle(texts, !!found);
        const withStrays = (piece: Piece): Piece[] => [
          piece,
          (isSlot(piece) && found?.matrixStrays?.[piece.index]) || "",
        ];
        path = joinPieces(tree.path.flatMap(withStrays), texts);
      }
      const shaped = shapePath(tree, texts, path, found);
      return found?.tail?.[0] === "/" ? shaped.replace(/\/$/, "") + found.tail : shaped + (found?.tail ?? "");
    },
    match(found: PathMatch) {
      const shares = splitter(found.address!.path);
      if (!takeShares(tree.path, shares, found.entries)) return false;
      found.tail = shares.tail;
      found.matrixStrays = shares.strays;
      return true;
    },
  };
}

/** Text before a slot that is always there is as good as its lead, and costs one join less. */
function withLongLeads(pieces: readonly Piece[]): Piece<LedSlot>[] {
  const led: Piece<LedSlot>[] = [];
  for (const piece of pieces) {
    const before = isSlot(piece) && !piece.removable && typeof led.at(-1) === "string" ? (led.pop() as string) : "";
    led.push(isSlot(piece) ? { lead: [before, piece.lead].join(""), index: piece.index } : piece);
  }
  return led;
}

export const choosePath = (layout: Layout): PathStep =>
  (suitsCore(layout) && plainPath(layout, withLongLeads(layout.tree.path))) || splitPath(layout);
