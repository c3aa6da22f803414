import type { Check } from "../../schema/definition.js";
import { NotCompilable } from "../not-compilable.js";
import { optionsOf, outcomeOf, variantOf } from "./definition.js";
import { call, data, dataIfAny, objectIfAny, type Code } from "./source.js";

type FormatEmitter = (check: Check, message: Code | undefined) => Code;

const FORMAT_OPTIONS = ["format", "pattern", "coerce"];

/** zod has made the pattern from these. */
const PATTERN_OPTIONS = ["version", "offset", "local", "precision", "delimiter", "length"];

/** For these, zod tests the pattern and nothing else. */
const PATTERN_FORMATS = [
  ...["regex", "lowercase", "uppercase", "email", "emoji", "e164"],
  ...["guid", "uuid", "nanoid", "cuid", "cuid2", "ulid", "xid", "ksuid"],
  ...["datetime", "date", "time", "duration", "ipv4", "cidrv4", "mac"],
];

const byPattern: FormatEmitter = (check, message) =>
  call("matching", data(optionsOf(check, [...FORMAT_OPTIONS, ...PATTERN_OPTIONS]).pattern), message);

/** The source of the function that zod makes of a pattern, for `z.hostname()`, `z.hex()` or `z.stringFormat()`. */
const TESTS_ITS_PATTERN = /^\(val\) => fnOrRegex\.test\(val\)$/;

const custom: FormatEmitter = (check, message) => {
  const { fn, pattern } = optionsOf(check, [...FORMAT_OPTIONS, "fn", "enc"]) as { fn: unknown; pattern?: RegExp };
  // zod does not rewind this pattern, so one with a position answers differently each time.
  if (!TESTS_ITS_PATTERN.test(String(fn)) || !pattern || pattern.global || pattern.sticky) {
    throw new NotCompilable("a string format is a function");
  }
  return call("matching", data(pattern), message);
};

const url: FormatEmitter = (check, message) => {
  const { hostname, protocol, normalize } = optionsOf(check, [...FORMAT_OPTIONS, "hostname", "protocol", "normalize"]);
  const anyHost = variantOf(check, { hostname: undefined });
  const anyUrl = variantOf(anyHost, { protocol: undefined, normalize: false });
  const rules = objectIfAny({
    hostname: dataIfAny(hostname),
    protocol: dataIfAny(protocol),
    normalize: dataIfAny(normalize),
    needsSlashes: dataIfAny(outcomeOf(anyHost, "http://a").passes && !outcomeOf(anyHost, "http:a").passes),
    dropsBreaks: dataIfAny(outcomeOf(anyUrl, "a:b\tc").output === "a:bc"),
  });
  return call("url", rules, message);
};

const ANY_TEXT = /^/;

/** Older versions of zod take `sample`, and all else that the platform does. Newer ones keep to `alphabet`. */
const encoded =
  (name: "base64" | "ipv6", alphabet: RegExp, sample: string): FormatEmitter =>
  (check, message) => {
    optionsOf(check, FORMAT_OPTIONS);
    return call(name, data(outcomeOf(check, sample).passes ? ANY_TEXT : alphabet), message);
  };

const EMITTERS: Record<string, FormatEmitter | undefined> = {
  url,
  base64: encoded("base64", /^\S*$/, "QQ  "),
  ipv6: encoded("ipv6", /^[\da-f:.]+$/i, "::1\n"),
  base64url(check, message) {
    optionsOf(check, FORMAT_OPTIONS);
    return call("base64url", message);
  },
  jwt: (check, message) => call("jwt", dataIfAny(optionsOf(check, [...FORMAT_OPTIONS, "alg"]).alg), message),
  starts_with: (check, message) =>
    call("startsWith", data(optionsOf(check, [...FORMAT_OPTIONS, "prefix"]).prefix), message),
  ends_with: (check, message) =>
    call("endsWith", data(optionsOf(check, [...FORMAT_OPTIONS, "suffix"]).suffix), message),
  includes(check, message) {
    const { includes, position } = optionsOf(check, [...FORMAT_OPTIONS, "includes", "position"]);
    return call("includes", data(includes), dataIfAny(position), message);
  },
};

export const emitStringFormat: FormatEmitter = (check, message) => {
  const { format, fn } = check._zod.def as { format?: string; fn?: unknown };
  const emit = fn ? custom : PATTERN_FORMATS.includes(format!) ? byPattern : EMITTERS[format!];
  if (!emit) throw new NotCompilable(`the compiler does not know zod's format "${format}"`);
  return emit(check, message);
};
