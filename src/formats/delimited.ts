import type { Format } from "hrefine";
import { fail, inTemplate } from "../errors.js";
import { isList, itemsOf, toText } from "../escape/scalar.js";
import { escapeText } from "../escape/text.js";
import { holdsTuple, isListSchema, leavesOf } from "../schema/inspect.js";
import { readingBack, withBlanks } from "../schema/read-back.js";
import type { Slot } from "../template/tree.js";
import { keyOf, type Entry } from "../values/entry.js";
import type { Field } from "../values/field.js";
import { inOrder, listClaims } from "../values/list-keys.js";
import { isCleared, presentRaw, readScalar, writeCleared, type OwnerOf, type Spelling } from "../values/spelling.js";
import { textOf, type Text } from "../values/unreadable.js";
import { defineFormat, holdsList } from "./define.js";
import { join, splitAt } from "./separator.js";

function listSpelling(separator: string, slot: Slot, field: Field, ownerOf: OwnerOf): Spelling {
  const key = keyOf(slot);
  const { schema, holds } = field;
  const mayBeScalar = holds === "list" && !leavesOf(schema!).every(isListSchema);
  const keepsBlanks = !!schema && holdsTuple(schema);
  /** It has one spelling with a list of one, so the first member of the union takes it. */
  const isLone = (items: readonly unknown[]): boolean => mayBeScalar && items.length === 1;

  function write(value: unknown): string | undefined {
    const items = itemsOf(schema ? withBlanks(value) : value).map(toText);
    if (!items.length) return value == null ? undefined : writeCleared(slot, field, ownerOf);
    return slot.prefix + escapeText(join(items, separator));
  }

  function read(entries: readonly Entry[]): unknown {
    if (isCleared(entries, field, key)) return field.read([]);
    const items = inOrder(entries, key)
      .flatMap((entry) => presentRaw(entry, field) ?? (keepsBlanks && entries.length > 1 ? "" : []))
      .map(textOf)
      .flatMap<Text>((text) => (typeof text === "string" ? splitAt(text, separator) : text));
    return items.length ? field.read(isLone(items) ? items[0]! : items) : undefined;
  }
  const spelling = { write, read, claims: listClaims(key) };
  return schema ? readingBack(spelling, slot, field, (value) => !isLone(itemsOf(value))) : spelling;
}

/** Without a schema, `{?x}` takes a list as well, and gives back its text. */
function textSpelling(separator: string, { prefix }: Slot, field: Field): Spelling {
  function write(value: unknown): string | undefined {
    const items = itemsOf(value).map(toText);
    return items.length ? prefix + escapeText(isList(value) ? join(items, separator) : items[0]!) : undefined;
  }
  return { write, read: (entries) => readScalar(entries, field) };
}

/**
 * Joins a list with a separator, as OpenAPI's `pipeDelimited` and OAuth's `scope` do. An item that holds
 * the separator is refused. Other variables keep their spelling.
 *
 * @example
 * ```ts
 * const login = route("/login{?scope}", { scope: z.array(z.string()) }, { format: delimited(" ") });
 * login.build({ scope: ["openid", "mail"] }); // => "/login?scope=openid%20mail"
 * login.parse("/login?scope=openid+mail"); // => { scope: ["openid", "mail"] }
 * ```
 * @public
 */
export function delimited(separator: string): Format {
  if (typeof separator !== "string" || !separator) fail("template", "a separator must be a non-empty string");
  inTemplate(() => escapeText(separator));
  return defineFormat({
    spells: (field, place) => holdsList(field, place) || !field.schema,
    needs: "it is not a list",
    separator,
    spelling: (slot, field, ownerOf) =>
      holdsList(field, slot) ? listSpelling(separator, slot, field, ownerOf) : textSpelling(separator, slot, field),
  });
}
