import { joinPath, joinPieces, type Written } from "../build/pieces.js";
import { writePair, writeSet } from "../build/query.js";
import { STAND_IN } from "../build/url.js";
import { writeValue } from "../build/value.js";
import { blame, throwIssues, type UrlIssue } from "../errors.js";
import { escapeChar, tryUnescape } from "../escape/text.js";
import { validate } from "../schema/read.js";
import type { Refiner, Values } from "../schema/rules.js";
import { isSlot, slotsOf, type Piece, type Slot, type Tree } from "../template/tree.js";
import { fitTree, ownerOf, type Plan, type Recipe } from "./plan.js";
import { refuseKeys } from "./read.js";
import { givenValues, prepareValues, slotValues } from "./write.js";

const spellSlot = ({ operator, positional, name, explode, constraint, withColon }: Slot): string =>
  withColon
    ? `:${name}`
    : `{${operator}${positional ? "" : name}${explode ? "*" : ""}${constraint ? `:${constraint}` : ""}}`;

/** Spells the tree as a template, with the text of each bound slot in its place. */
function spellTree(tree: Tree, isBound: (slot: Slot) => boolean, written: Written, query: string[]): string {
  const spell = (pieces: (Piece | undefined)[] = []): string => spellPieces(pieces, isBound, written);
  const [scheme, host, port] = [spell([tree.scheme]), spell(tree.host), spell([tree.port])];
  const authority = tree.host ? `//${host}${port && `:${port}`}` : "";
  const origin = tree.host?.length && !host ? "" : (scheme && `${scheme}:`) + authority;
  const path = spell(tree.path);
  const marks = slotsOf(tree.fragment);
  const isFragmentGone =
    !tree.fragment || (marks.length && marks.every((slot) => isBound(slot) && written[slot.index] === undefined));
  const fragment = isFragmentGone ? "" : spell(tree.fragment).replace(/^(?!{#)/, "#");
  const search = query.map((text, order) => (/^{[?&]/.test(text) ? text : (order ? "&" : "?") + text)).join("");
  const head = origin + (tree.relative ? path.replace(/^\//, "") : path) || (tree.path.length ? "/" : "");
  return head + (search + fragment).replace(/(?<={[?&#][^{}:]*)}{[?&#](?<!{[?&][^{}]*}{#)/g, ",");
}

function spellPieces(pieces: (Piece | undefined)[], isBound: (slot: Slot) => boolean, written: Written): string {
  const texts = pieces.map((piece = "") => {
    if (!isSlot(piece)) return piece;
    // A slot that its schema made removable has taken the slash of the text before it.
    if (!isBound(piece)) return (piece.optional ? "" : piece.prefix) + spellSlot(piece);
    const text = joinPieces([piece], written);
    return piece.part === "path" ? text.replace(/(?<=^|\/)[:*]/g, escapeChar) : text;
  });
  return texts.join("");
}

export function bind(plan: Plan, params: unknown): Recipe {
  const { rules, template } = plan;
  const issues: UrlIssue[] = [];
  const given = new Map([...givenValues(plan, params)].filter(([, value]) => value !== undefined));
  refuseKeys(
    Object.keys(params ?? {}).filter((key) => !plan.fields.has(key)),
    issues,
  );
  const prepared = prepareValues(plan, given, issues);
  throwIssues(issues, template);

  const tree = fitTree(template, rules);
  for (const slot of tree.slots) slot.withColon = template[slot.position] === ":";
  const values = slotValues(plan, prepared, issues);
  const isBound = (slot: Slot): boolean => given.has(slot.name);
  const written = tree.slots.map((slot) =>
    slot.isSet || !isBound(slot)
      ? (slot.operator === "+" && tree.path[0] === slot ? "/" : "") + STAND_IN
      : blame(issues, slot.name, () => writeValue(slot, values[slot.index])),
  );
  throwIssues(issues, template);
  joinPath(tree, written, issues);

  const pinned = new Map(plan.pinned);
  const query = tree.query.flatMap((pair) => {
    const { slot, key, lead, value } = pair;
    if (!slot || !slotsOf(value).every(isBound))
      return slot?.optional ? spellSlot(slot) : lead + spellPieces(value, isBound, written);
    const pairs = slot.isSet
      ? blame(issues, slot.name, () =>
          writeSet(slot, values[slot.index], [], (_, key) => ownerOf(plan, key) === plan.tree.slots[slot.index]),
        )
      : writePair(pair, written, issues);
    if (!slot.isSet && !pairs!.length) {
      const omitted = blame([], "", () => writeValue(slot, prepared.get(slot.name)!.wire));
      pinned.set(key, omitted && tryUnescape(omitted.replaceAll("&", ",")));
    }
    return pairs?.map(([, text]) => text) ?? [];
  });

  const outputs: Values = new Map();
  for (const [name, value] of prepared) {
    const field = plan.fields.get(name)!;
    outputs.set(
      name,
      field.oneWay ? blame(issues, name, () => validate(field, "parse", value!.wire, name, issues)) : value!.output,
    );
  }
  // Positions close up behind a bound one, so the rules learn each variable's new name.
  const free = [...plan.fields.keys()].filter((name) => !given.has(name));
  const rename = (name: string): string => (tree.positional ? `${free.indexOf(name)}` : name);
  const refiners = rules.refiners.map((refiner): Refiner => ({
    ...refiner,
    sources: refiner.sources.map(([key, name, fixed]) =>
      name === undefined || given.has(name) ? [key, undefined, name ? outputs.get(name) : fixed] : [key, rename(name)],
    ),
  }));
  throwIssues(issues, template);
  const fields = new Map(
    [...rules.fields].flatMap(([name, field]) => (given.has(name) ? [] : [[rename(name), field]])),
  );
  return {
    template: spellTree(tree, isBound, written, query),
    rules: { fields, refiners, isStrict: rules.isStrict },
    options: plan.options,
    pinned: pinned.size ? pinned : undefined,
  };
}
