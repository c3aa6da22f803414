import { fail } from "../../errors.js";
import { defaultPort } from "../../escape/origin.js";
import type { FullOptions } from "../../options/full.js";
import { isSlot, originSlots, slotsOf, type Piece } from "../../template/tree.js";
import type { Entries, Texts } from "../../values/entry.js";
import { splitUrl, type Address } from "../address.js";
import { refuseSlots, writeOrigin } from "../join.js";
import type { Layout } from "../layout.js";
import type { PartStep } from "../part.js";
import { createSplitter, takeShares } from "../splitting/run.js";
import { createSettler } from "../splitting/settle.js";
import { isSameHost, isSamePort, literalOrigin, withClaimedOrigin } from "./plain.js";

const CREDENTIALS = /\/\/.*@/;

const originOf = ({ scheme, host = "", port }: Address): string => `${scheme}://${host.toLowerCase()}:${port}`;

/** The option `origins`, each as "scheme://host:port". */
export function allowedOrigins({ recipe, tree }: Layout): string[] | undefined {
  const { origins } = recipe.options;
  const refuseOrigins = (): never =>
    fail("template", "the option origins must list origins, such as https://example.com", tree.template);
  if (origins === undefined) return undefined;
  return (Array.isArray(origins) ? origins : refuseOrigins()).map((origin) => {
    const address = splitUrl(String(origin));
    return address?.scheme && address.host && address.path.length < 2 ? originOf(address) : refuseOrigins();
  });
}

function take(piece: Piece | undefined, text: string, entries: Entries): boolean {
  if (isSlot(piece) && text) entries[piece.index] = text;
  return isSlot(piece);
}

/** An origin with variables or without a host, or one that the options widen or narrow. */
export function chooseOrigin(layout: Layout): PartStep {
  const { tree, needsOrigin, fields } = layout;
  const { readsHttp, defaults }: FullOptions = layout.recipe.options;
  const origins = allowedOrigins(layout);
  const slots = originSlots(tree);
  if (!origins && !readsHttp && !slots.length && (tree.host?.length || !(tree.host ?? tree.scheme)))
    return literalOrigin(layout);

  const { scheme, host = [], port } = tree;
  const [first] = host;
  const isWholeHost = isSlot(first) && first.whole;
  const splitHost = createSplitter(host, "host", layout);
  const settle = slotsOf(host).length > 1 ? createSettler(host, "host", layout) : undefined;
  // A URL drops its scheme's default port, which is still the value where one is required.
  const needsPort = isSlot(port) && !fields[port.index]!.optional && !fields[port.index]!.nullable;

  function matchesOwn(address: Address, entries: Entries): boolean {
    const isScheme =
      take(scheme, address.scheme, entries) ||
      !scheme ||
      scheme === address.scheme ||
      (readsHttp && address.scheme === "http");
    const portText = address.port || (needsPort ? defaultPort(address.scheme) : "");
    if (!isScheme || !(take(port, portText, entries) || isSamePort(port as string | undefined, address))) return false;
    if (!host.some(isSlot)) return isSameHost((first ?? "") as string, address);
    return takeShares(host, splitHost(isWholeHost ? address.host! : address.host!.toLowerCase()), entries);
  }

  /** For `update`. What the template has no variable for stays as the URL has it. */
  function rewrite(texts: Texts, outer: Address): string {
    const written = slots.filter(({ index }) => texts[index] !== undefined);
    if (!slots.length || (!needsOrigin && !written.length && !matchesOwn(outer, []))) return outer.origin;
    const ownScheme = isSlot(scheme) ? texts[scheme.index] : outer.scheme || scheme;
    const origin = writeOrigin(tree, texts, ownScheme);
    // Its credentials stay too, but never go to another origin.
    if (origin && origin === outer.origin.replace(CREDENTIALS, "//")) return outer.origin;
    if (!origin && outer.host === undefined && defaults !== "write") refuseSlots(written, "the URL has no host", tree);
    return origin;
  }

  return {
    write(texts, found) {
      const origin = found ? rewrite(texts, found.outer!) : writeOrigin(tree, texts);
      settle?.(texts);
      return origin;
    },
    match({ outer, entries }) {
      const address = withClaimedOrigin(outer!, needsOrigin);
      if (address.host === undefined) return !needsOrigin || (isWholeHost && first.removable);
      if (!needsOrigin && (origins ? origins.includes(originOf(address)) : !tree.host)) return true;
      return !!(tree.host ?? scheme) && matchesOwn(address, entries);
    },
  };
}
