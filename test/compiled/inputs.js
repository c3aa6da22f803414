// URLs as people, forms and other programs spoil them.
import { untypedValue } from "./schemas.js";

const RAW_VALUES = [
  "",
  "x",
  "1",
  "007",
  "+5",
  "5.",
  "1e3",
  "on",
  "0",
  "a+b",
  "a,b",
  "1,2",
  "1%2C2",
  "%E9",
  "%",
  "null",
];

/** Each takes a URL and the means of choosing, and gives another. */
const EDITS = [
  (url) => url.replaceAll("%20", "+"),
  (url) => url.replaceAll("%2B", "+"),
  (url) => url.replaceAll(",", "%2C"),
  (url) => url.replace(/%(2C|22|5B|5D|7B|7D|3A|7C)/g, decodeURIComponent),
  (url) => url.replace(/%[\dA-F]{2}/g, (escape) => escape.toLowerCase()),
  (url) => url.replace("/p", "/%70"),
  (url) => url.replace(/[?#]|$/, "/$&"),
  (url) => url.replace(/^[^?#]*/, ""),
  (url) => url.replace(/^(\w+:)?\/\/[^/?#]*/, ""),
  (url, random) => url.replace(/^((\w+:)?\/\/[^/?#]*)?/, random.pick(["https://x.test:443", "//x.test:81", "a://b"])),
  (url, random) => url.replace(/#|$/, `${url.includes("?") ? "&" : "?"}${random.pick(["utm=a+b", "%FF", "="])}$&`),
  (url, random) => url + random.pick(["#top", "#", "#a,b", "?", "&"]),
  (url, random) =>
    replaceOne(random, url, /\/[^/?#]*/g, (all) => random.pick(["", "/", "/.", "/..%5C", "\\x", all + all])),
  (url, random) => replaceOne(random, url, /\/[^/?#]*/g, () => `/${random.pick(RAW_VALUES)}`),
  (url, random) => replaceOne(random, url, /=[^&#]*/g, () => `=${random.pick(RAW_VALUES)}`),
  (url, random) => replaceOne(random, url, /=[^&#]*/g, () => ""),
  (url, random) => replaceOne(random, url, /=/g, () => random.pick(["[]=", "[1]=", "%5B0%5D="])),
  (url, random) => replaceOne(random, url, /[^?&#]*=[^&#]*/g, (pair) => random.pick(["", `${pair}&${pair}`])),
  (url, random) => replaceOne(random, url, /[^?&#]*=/g, (key) => `${key}${random.pick(RAW_VALUES)}&${key}`),
];

export function replaceOne(random, text, pattern, replace) {
  let countdown = random.below(text.match(pattern)?.length ?? 0);
  return text.replace(pattern, (found) => (countdown-- ? found : replace(found)));
}

export const spoil = (random, url) =>
  random.some(random.below(4), () => random.pick(EDITS)).reduce((edited, edit) => edit(edited, random), url);

/** A URL with these values in it as they are, whether or not `build` would take them. */
export function fillIn(template, values) {
  const textOf = (value) => encodeURIComponent(String(value ?? "").replace("\ud800", ""));
  return template.replace(/{([/?&#]?)([^}*]+)\*?}/g, (_, operator, name) => {
    const text = textOf(Object.hasOwn(values, name) ? values[name] : undefined);
    return /[?&]/.test(operator) ? `${operator}${name}=${text}` : operator + text;
  });
}

/** The URL in one of the forms that `parse` takes. */
export function holderOf(random, text) {
  if (random.chance(0.8) || !URL.canParse(text, "https://x.test")) return text;
  const url = new URL(text, "https://x.test");
  const { pathname, search, hash, searchParams } = url;
  return random.pick([url, searchParams, { url: text }, { pathname, search: search.slice(1), hash }, {}, null]);
}

/** What a framework would hand over for these values and this URL, or something that is not that. */
export function frameworkParamsOf(random, values, text) {
  const asText = (value) => (Array.isArray(value) ? value.map(String) : value == null ? value : String(value));
  const record = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, asText(value)]));
  const params = random.chance(0.2) ? { "*": untypedValue(random), ...record } : record;
  const searchParams = random.pick([record, values, new URLSearchParams(/\?[^#]*/.exec(text)?.[0])]);
  if (random.chance(0.85)) return { params, searchParams };
  const promise = Promise.resolve({});
  return random.pick([
    ...[record, { ...record, params }, { params }, { searchParams }, { params: null, searchParams: null }],
    ...[{ params: promise, searchParams }, { params, searchParams: promise }, promise, undefined],
  ]);
}
