// From a value to pairs with bracketed keys.
import { excerpt, refuse } from "../errors.js";
import { isList, isRecord, toText } from "../escape/scalar.js";
import { escapeText } from "../escape/text.js";
import type { Slot } from "../template/tree.js";
import { keyOf } from "../values/entry.js";
import type { OwnerOf } from "../values/spelling.js";
import { refuseNamedKey } from "../values/write-full.js";
import { MAX_DEPTH, PROTO, PROTO_KEY, TOO_DEEP } from "./limits.js";

/** A key, with the brackets that lead to one value. */
interface Key {
  readonly text: string;
  readonly escaped: string;
  /** What starts its pair. Undefined where another variable would read that pair. */
  readonly lead: string | undefined;
  readonly depth: number;
  readonly children: Map<KeyPart, Key>;
}

/** A route writes the same few keys again and again, so they are kept: this much text, as a record's have no end. */
const KEPT_KEY_LENGTH = 8192;

/** The step to `[]`, which stands for an empty list or object. */
const EMPTY = /* @__PURE__ */ Symbol();

type KeyPart = string | number | typeof EMPTY;

function checkName(name: string): string {
  if (name === PROTO) refuse(PROTO_KEY);
  return name && !/[[\]]/.test(name) ? name : refuse(`the key ${excerpt(name)} cannot stand in brackets`);
}

/** Null removes a key of an object. In a list it is a blank, so that later items keep their places. */
export function bracketWriter(slot: Slot, ownerOf: OwnerOf): (value: unknown) => string {
  const { prefix } = slot;
  const root: Key = { text: keyOf(slot), escaped: prefix.slice(0, -1), lead: prefix, depth: 0, children: new Map() };
  let keptLength = 0;

  function createKey(parent: Key, step: KeyPart): Key {
    if (parent.depth === MAX_DEPTH) refuse(TOO_DEEP);
    const name = typeof step === "string" ? checkName(step) : step === EMPTY ? "" : `${step}`;
    const text = `${parent.text}[${name}]`;
    const escaped = `${parent.escaped}%5B${escapeText(name)}%5D`;
    const lead = ownerOf(text) === slot ? `${escaped}=` : undefined;
    const key = { text, escaped, lead, depth: parent.depth + 1, children: new Map() };
    if (keptLength + text.length <= KEPT_KEY_LENGTH) {
      keptLength += text.length;
      parent.children.set(step, key);
    }
    return key;
  }

  function addPairs(pairs: string, parent: Key, step: KeyPart, value: unknown): string {
    const more = write(parent.children.get(step) ?? createKey(parent, step), value);
    return pairs ? `${pairs}&${more}` : more;
  }

  function write(key: Key, value: unknown): string {
    let pairs = "";
    if (isRecord(value)) {
      for (const name of Object.keys(value)) {
        const member = value[name];
        if (member != null) pairs = addPairs(pairs, key, name, member);
      }
    } else if (isList(value)) {
      let index = 0;
      for (const item of value) pairs = addPairs(pairs, key, index++, item ?? "");
    } else return (key.lead ?? refuseNamedKey(key.text)) + escapeText(toText(value));
    return pairs || addPairs(pairs, key, EMPTY, "");
  }
  return (value) => write(root, value);
}
