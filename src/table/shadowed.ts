import { isRecord } from "../escape/scalar.js";
import { tryUnescape } from "../escape/text.js";
import type { Plan } from "../route/plan.js";
import type { Field } from "../schema/field.js";
import { definitionOf, isSchema } from "../schema/inspect.js";
import { isSlot, originSlots, slotsOf, type Piece, type Slot } from "../template/tree.js";
import type { Entry } from "./entry.js";
import { isOptionalSegment, rankWithout, segmentsOf } from "./rank.js";
import { entriesOf } from "./verbs.js";

/** One choice of which optional segments are present. */
interface Form {
  entry: Entry;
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
  const spellSlot = ({ prefix, multi, operator, constraint }: Slot): unknown => [
    prefix === "/" ? "" : prefix,
    multi,
    operator === "+",
    constraint,
  ];
  const parts = pieces.map((piece = "") =>
    isSlot(piece) ? JSON.stringify(spellSlot(piece)) : fold(tryUnescape(piece) ?? piece),
  );
  return parts.join("");
}

/** Forms with the same key take the same origins and paths. */
function formsOf(entry: Entry, order: number): [key: string, form: Form][] {
  const { plan } = entry;
  const { tree } = plan;
  const optional = tree.path.filter(isOptionalSegment);
  if (entry.custom || optional.length > MOST_OPTIONAL) return [];
  return Array.from({ length: 2 ** optional.length }, (_, choice) => {
    const absent = optional.filter((_, bit) => choice & (1 << bit));
    const present = tree.path.filter((piece) => !absent.includes(piece as Slot));
    const isSure =
      !optional.length ||
      (absent.every((slot, index) => slot === optional.at(index - absent.length)) &&
        !slotsOf(tree.path).some((slot) => slot.multi && slot !== optional.at(-1)));
    const origin = [spell([tree.scheme]), spell(tree.host), spell([tree.port]), plan.needsOrigin, tree.page];
    // A trailing slash counts after {+x}, which may be empty.
    const slash = tree.slots.some(({ operator }) => operator === "+") && spell(present).endsWith("/");
    const key = JSON.stringify([origin, slash, segmentsOf(present).map((segment) => spell(segment, plan.fold))]);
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

function takesAnyText({ schemas, leaves }: Field): boolean {
  const parse = schemas?.parse;
  if (!parse || definitionOf(parse).type === "catch") return true;
  const { type, checks, format } = definitionOf(leaves[0]!) as { type: string; checks?: unknown[]; format?: string };
  const isBare =
    parse === leaves[0] || (definitionOf(parse).innerType === leaves[0] && !definitionOf(parse).checks?.length);
  return isBare && type === "string" && !format && !checks?.length;
}

const mayBeAbsent = (field: Field): boolean =>
  !field.schemas || field.optional || !!field.nullable || !!field.defaulted;

/** Whether `a` takes every URL that `b` takes in this form. In doubt it says no. */
function covers(a: Form, b: Form): boolean {
  const [first, second] = [a.entry.plan, b.entry.plan];
  const fieldOf = (plan: Plan, slot: Slot): Field => plan.fields.get(slot.name)!;
  const takesAll = (slot: Slot, other: Slot | undefined): boolean =>
    (takesAnyText(fieldOf(first, slot)) &&
      (slot.part !== "query" || (!slot.pattern && mayBeAbsent(fieldOf(first, slot))))) ||
    (!!other &&
      other.constraint === slot.constraint &&
      other.glue === slot.glue &&
      isSameDefinition(fieldOf(first, slot).schemas?.parse, fieldOf(second, other).schemas?.parse));
  const coversQuery = first.tree.query.every(({ key, value, slot }) => {
    const other = second.tree.query.find((pair) => pair.key === key && spell(pair.value) === spell(value));
    return slot && value.length < 2
      ? takesAll(slot, other?.slot)
      : !!other && slotsOf(value).every((each, index) => takesAll(each, slotsOf(other.value)[index]));
  });
  const marks = first.tree.fragment ?? [];
  const isSameObject =
    !!first.rules.wholeSchema &&
    first.rules.wholeSchema === second.rules.wholeSchema &&
    first.template === second.template;
  const isAsLenient =
    first.fold === second.fold &&
    first.maxLength >= second.maxLength &&
    (first.prefix || first.tree.anyPath || !(second.prefix || second.tree.anyPath)) &&
    (!first.strictSlash ||
      (second.strictSlash && /\/([?#]|{[?&#]|$)/.test(first.template) === /\/([?#]|{[?&#]|$)/.test(second.template))) &&
    (!first.origins || !!second.origins?.every((origin) => first.origins!.includes(origin)));
  return (
    a.isSure &&
    isAsLenient &&
    coversQuery &&
    (isSameObject || !(first.rules.refiners.length || first.rules.isStrict)) &&
    !first.pinned &&
    first.fields.size === first.tree.slots.length &&
    (!marks.length ||
      (marks.length === 1 && isSlot(marks[0]) && !marks[0].pattern) ||
      spell(marks) === spell(second.tree.fragment)) &&
    slotsOf(marks).every((slot) => !fieldOf(first, slot).schemas) &&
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
  const byKey = new Map<string, Form[]>();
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
