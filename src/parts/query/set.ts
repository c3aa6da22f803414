import { refuse } from "../../errors.js";
import { isList, isRecord, itemsOf } from "../../escape/scalar.js";
import { escapeText, isUnreadableKey, NOT_UTF8, tryUnescape } from "../../escape/text.js";
import { definitionOf, type Schema } from "../../schema/definition.js";
import { isRecordSchema, leavesOf, listedKeys, memberOf } from "../../schema/inspect.js";
import { KeyValues, unreadableEntries, type Notation } from "../../schema/nested/url-data.js";
import { withBlanks } from "../../schema/read-back.js";
import { encodedDefault, fieldOf, IN_QUERY, readData } from "../../schema/rich-field.js";
import type { Slot } from "../../template/tree.js";
import { READS_DIFFERENTLY } from "../../values/change.js";
import { isSame } from "../../values/data.js";
import type { Entry } from "../../values/entry.js";
import { absentInput, type Field } from "../../values/field.js";
import { listKeyOf } from "../../values/list-keys.js";
import { goodEntries } from "../../values/slot-entries.js";
import { clearedPair, mayHaveDefaultItems, type OwnerOf, type Spelling } from "../../values/spelling.js";
import { findUnreadable } from "../../values/unreadable.js";
import { entriesOfSet, refuseNamedKey, writePairs } from "../../values/write-full.js";

export interface SetSpelling extends Spelling {
  /** The only keys that it takes. Undefined where it takes all that nothing else does. */
  readonly members: readonly string[] | undefined;
}

export const isSetSpelling = (spelling: Spelling): spelling is SetSpelling => "members" in spelling;

const isOpen = (leaf: Schema): boolean =>
  !isRecordSchema(leaf) || !!(definitionOf(leaf).valueType ?? definitionOf(leaf).catchall);

/** The member that reads a key of the query, which for a list may be `member[]` or `member[0]`. */
type MemberAt = (key: string) => string | undefined;

function memberFinder(schema: Schema, members: readonly string[]): MemberAt {
  return (key) => {
    if (members.includes(key)) return key;
    const list = listKeyOf(key);
    return members.includes(list) && fieldOf(memberOf(schema, list)!).holds === "list" ? list : undefined;
  };
}

function readSet(entries: readonly Entry[], { schema }: Field, memberAt: MemberAt, notation: Notation): unknown {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const member = memberAt(entry.key)!;
    if (!groups.get(member)?.push(entry)) groups.set(member, [entry]);
  }
  const data = entries.some(({ key }) => isUnreadableKey(key))
    ? unreadableEntries(entries, NOT_UTF8)
    : Object.fromEntries([...groups].map(([key, own]) => [key, new KeyValues(own, "&", key)]));
  if (schema) return entries.length ? readData(schema, data, notation) : undefined;
  const input = readData(schema, data, notation);
  return findUnreadable(input) ? refuse(NOT_UTF8) : input;
}

/** The members of a union may give one key different defaults, so only a lone object's count. */
function defaultsOf({ schema }: Field): (key: string) => Field | undefined {
  return (key) => {
    const members = schema ? leavesOf(schema).flatMap((leaf) => definitionOf(leaf).shape?.[key] ?? []) : [];
    const field =
      members.length === 1 && listedKeys(schema!).includes(key) ? fieldOf(memberOf(schema!, key)!) : undefined;
    return field?.defaulted ? field : undefined;
  };
}

/** `omitsDefaults` leaves out the keys that equal their defaults, where an empty set brings them back. */
export function setSpelling(slot: Slot, field: Field, ownerOf: OwnerOf, omitsDefaults: boolean): SetSpelling {
  const { schema } = field;
  const members = schema && !leavesOf(schema).some(isOpen) ? listedKeys(schema) : undefined;
  const memberAt: MemberAt = members ? memberFinder(schema!, members) : (key) => key;
  const defaulted = defaultsOf(field);
  const mayOmit = omitsDefaults && !!schema && isRecord(absentInput(field));

  function writeMember([key, value]: [string, unknown]): string[] {
    if (ownerOf(key) !== slot) refuseNamedKey(key);
    const member = defaulted(key);
    if (member && mayOmit && isSame(value, encodedDefault(member))) return [];
    const isCleared = member && isList(value) && !itemsOf(value).length && mayHaveDefaultItems(member);
    if (!isCleared) return writePairs(key, schema ? withBlanks(value) : value);
    return [clearedPair(`${escapeText(key)}=`, member, !!members && ownerOf(`${key}[]`) === slot)];
  }

  function write(set: unknown): string | undefined {
    const text = entriesOfSet(set).flatMap(writeMember).join("&");
    if (!text && set != null && field.defaulted && !isSame(set, encodedDefault(field))) refuse(READS_DIFFERENTLY);
    return text || undefined;
  }

  function withoutBadKeys(entries: readonly Entry[]): Entry[] | undefined {
    const readable = entries.filter(({ key, raw }) => !isUnreadableKey(key) && tryUnescape(raw ?? "") !== undefined);
    if (!schema) return readable;
    return goodEntries(slot, field, readSet(readable, field, memberAt, { ...IN_QUERY, dropsBadKeys: true }), write);
  }
  return {
    members,
    claims: (key) => memberAt(key) !== undefined,
    write,
    read: (entries) => readSet(entries, field, memberAt, IN_QUERY),
    withoutBadKeys,
  };
}
