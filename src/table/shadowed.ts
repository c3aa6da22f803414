import { isRecord } from "../escape/scalar.js";
import { tryUnescape } from "../escape/text.js";
import { foldOf } from "../options/full.js";
import { allowedOrigins } from "../parts/origin/full.js";
import { rulesOf } from "../route/object-rules.js";
import type { Plan } from "../route/plan.js";
import { definitionOf, isSchema } from "../schema/definition.js";
import { shownPath } from "../template/literals.js";
import { isSlot, originSlots, slotsOf, spansSegments, type Piece, type Slot } from "../template/tree.js";
import type { Field } from "../values/field.js";
import type { TableEntry } from "./entry.js";
import { isOptionalSegment, rankWithout, segmentsOf } from "./rank.js";
import { entriesOf } from "./verbs.js";

/** One choice of which optional segments are present. */
interface PathForm {
  entry: TableEntry;
  order: number;
  rank: string;
  slots: Slot[];
  absent: Slot[];
  /** Every URL of this form is read in this form: no other variable of the route could take a segment first. */
  isSure: boolean;
}

/** A route with more optional segments than this has too many forms to compare. */
const MOST_OPTIONAL = 8;

function spell(pieces: readonly (Piece | undefined)[] = [], fold = (text: string): string => text): string {
  const spellSlot = (slot: Slot): unknown => [
    slot.prefix === "/" || slot.part === "query" ? "" : slot.prefix,
    spansSegments(slot),
    slot.operator === "+",
    slot.operator === ";" && slot.glue,
    slot.constraint,
  ];
  const parts = pieces.map((piece = "") =>
    isSlot(piece) ? JSON.stringify(spellSlot(piece)) : fold(tryUnescape(piece) ?? piece),
  );
  return parts.join("");
}

/** Forms with the same key take the same origins and paths. */
function formsOf(entry: TableEntry, order: number): [key: string, form: PathForm][] {
  const { plan } = entry;
  const { tree } = plan;
  const path = shownPath(tree);
  const optional = path.filter(isOptionalSegment);
  if (entry.custom || optional.length > MOST_OPTIONAL) return [];
  return Array.from({ length: 2 ** optional.length }, (_, choice) => {
    const absent = optional.filter((_, bit) => choice & (1 << bit));
    const present = path.filter((piece) => !absent.includes(piece as Slot));
    const isSure =
      !optional.length ||
      (absent.every((slot, index) => slot === optional.at(index - absent.length)) &&
        !slotsOf(path).some((slot) => spansSegments(slot) && slot !== optional.at(-1)));
    const origin = [spell([tree.scheme]), spell(tree.host), spell([tree.port]), plan.needsOrigin, tree.page];
    // A trailing slash counts after {+x}, which may be empty.
    const slash = tree.slots.some(({ operator }) => operator === "+") && spell(present).endsWith("/");
    const key = JSON.stringify([
      origin,
      slash,
      segmentsOf(present).map((segment) => spell(segment, foldOf(plan.recipe.options))),
    ]);
    return [
      key,
      {
        entry,
        order,
        absent,
        isSure,
        rank: rankWithout(plan, absent),
        slots: [...originSlots(tree), ...slotsOf(present)],
      },
    ];
  });
}

/** Two schemas that were written the same way. Functions count as the same only where they are. */
function isSameDefinition(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (isSchema(a) && isSchema(b)) return depth < 32 && isSameDefinition(definitionOf(a), definitionOf(b), depth + 1);
  if (a instanceof RegExp && b instanceof RegExp) return String(a) === String(b);
  if (!((Array.isArray(a) && Array.isArray(b)) || (isRecord(a) && isRecord(b)))) return false;
  // zod gives each length check a `when` of its own.
  const keys = [...new Set([...Object.keys(a), ...Object.keys(b)])].filter((key) => key !== "when" && key !== "error");
  return keys.every((key) => isSameDefinition(Reflect.get(a, key), Reflect.get(b, key), depth));
}

function takesAnyText({ schema: parse }: Field): boolean {
  if (!parse || definitionOf(parse).type === "catch") return true;
  const { innerType: leaf = parse, checks: outer } = definitionOf(parse);
  const { type, checks, format } = definitionOf(leaf) as { type: string; checks?: unknown[]; format?: string };
  return !outer?.length && type === "string" && !format && !checks?.length;
}

const mayBeAbsent = (field: Field): boolean => field.optional || field.nullable || field.defaulted;

/** The first has no rules for its values together, or the very ones that the second has. */
function hasNoOtherRules(first: Plan, second: Plan): boolean {
  const [own, other] = [rulesOf(first.recipe), rulesOf(second.recipe)];
  const isShared =
    own.strict === other.strict &&
    own.refiners.every(({ object, constants }) => !constants && other.refiners.some((each) => each.object === object));
  return !(own.refiners.length || own.strict) || (isShared && first.template === second.template);
}

const endsInSlash = ({ tree }: Plan): boolean => tree.template[tree.queryAt - 1] === "/";

/** The first one's options refuse no URL that the second one's let through. */
function isAsLenient(first: Plan, second: Plan): boolean {
  const [own, other] = [first.recipe.options, second.recipe.options];
  const origins = allowedOrigins(first);
  return (
    foldOf(own) === foldOf(other) &&
    first.maxLength >= second.maxLength &&
    (!!own.lenient || !other.lenient) &&
    (!!own.prefix || first.tree.anyPath || !(other.prefix || second.tree.anyPath)) &&
    (own.trailingSlash !== "strict" ||
      (other.trailingSlash === "strict" && endsInSlash(first) === endsInSlash(second))) &&
    (!origins || !!allowedOrigins(second)?.every((origin) => origins.includes(origin)))
  );
}

/** Whether `a` takes every URL that `b` takes in this form. In doubt it says no. */
function covers(a: PathForm, b: PathForm): boolean {
  const [first, second] = [a.entry.plan, b.entry.plan];
  const fieldOf = (plan: Plan, slot: Slot): Field => plan.fields[slot.index]!;
  const takesAll = (slot: Slot, other: Slot | undefined): boolean =>
    (takesAnyText(fieldOf(first, slot)) &&
      (slot.part !== "query" || slot.constraint === undefined) &&
      (!slot.removable || isOptionalSegment(slot) || mayBeAbsent(fieldOf(first, slot)))) ||
    (!!other &&
      !(slot.part === "query" && second.recipe.options.format) &&
      other.constraint === slot.constraint &&
      other.glue === slot.glue &&
      isSameDefinition(fieldOf(first, slot).schema, fieldOf(second, other).schema));
  const coversQuery = first.tree.query.every(({ key, value }) => {
    const [slot] = slotsOf(value);
    const other = second.tree.query.find((pair) => pair.key === key && spell(pair.value) === spell(value));
    return slot && value.length < 2
      ? takesAll(slot, slotsOf(other?.value)[0])
      : !!other && slotsOf(value).every((each, index) => takesAll(each, slotsOf(other.value)[index]));
  });
  const marks = first.tree.fragment ?? [];
  return (
    a.isSure &&
    isAsLenient(first, second) &&
    coversQuery &&
    hasNoOtherRules(first, second) &&
    !first.recipe.options.format &&
    first.tree.slots.every(({ fixed, part }) => !fixed || part === "path") &&
    first.allVariables.length === first.tree.slots.length &&
    (!marks.length ||
      (marks.length === 1 && isSlot(marks[0]) && marks[0].constraint === undefined) ||
      spell(marks) === spell(second.tree.fragment)) &&
    slotsOf(marks).every((slot) => !fieldOf(first, slot).schema) &&
    a.absent.every((slot) => mayBeAbsent(fieldOf(first, slot))) &&
    a.slots.every((slot, index) => takesAll(slot, b.slots[index]))
  );
}

/**
 * Lists the routes of a table or registry that can never win, each with a route that takes its URLs.
 * It reports only what it can show from the templates and schemas, so it has no false alarms.
 *
 * @example
 * ```ts
 * shadowed(routes({ byId: "/x/{id}", byKey: "/x/{key}" })); // => [{ name: "byKey", by: "byId" }]
 * ```
 * @public
 */
export function shadowed<Name extends string>(table: { readonly names: readonly Name[] }): { name: Name; by: Name }[] {
  const forms = entriesOf(table).map(formsOf);
  const byKey = new Map<string, PathForm[]>();
  for (const [key, form] of forms.flat()) if (!byKey.get(key)?.push(form)) byKey.set(key, [form]);
  return forms.flatMap((own) => {
    const winners = own.map(([key, form]) =>
      byKey
        .get(key)!
        .find(
          (other) =>
            other.order !== form.order &&
            (other.rank === form.rank ? other.order < form.order : other.rank < form.rank) &&
            covers(other, form),
        ),
    );
    return winners[0] && winners.every(Boolean)
      ? { name: own[0]![1].entry.name as Name, by: winners[0].entry.name as Name }
      : [];
  });
}
