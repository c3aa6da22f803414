import type * as Cheerio from "cheerio";

/** cheerio's build for browsers has no `loadBuffer`. */
type Library = Pick<typeof Cheerio, "load"> & Partial<Pick<typeof Cheerio, "loadBuffer">>;

export const importCheerio = (): Promise<Library> =>
  import("cheerio").catch((cause: unknown) => {
    throw new Error("hrefine/html needs cheerio, an optional peer: npm install cheerio", { cause });
  });

function tryDecode(bytes: Uint8Array, encoding: string, fatal = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A byte-order mark goes before the header, and the header before a `<meta>` (HTML, section 13.2.3.2). */
function decodePage(bytes: Uint8Array, charset: string | undefined, fallback: string): string {
  const marked = { "239,187": "utf-8", "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  const meta = /<meta[^>]+charset\s*=\s*["']?([\w-]+)/i.exec(String.fromCharCode(...bytes.subarray(0, 1024)))?.[1];
  return [marked, charset, meta, fallback].reduce<string | undefined>(
    (text, name) => text ?? (name && tryDecode(bytes, name)),
    undefined,
  )!;
}

/** Reads a page in the encoding that it declares. One that declares none is UTF-8 if it can be. */
export function loadPage(
  cheerio: Library,
  bytes: Uint8Array,
  charset: string | undefined,
  url: string,
): Cheerio.CheerioAPI {
  const defaultEncoding = tryDecode(bytes, "utf-8", true) === undefined ? "windows-1252" : "utf-8";
  const options = url ? { baseURI: url } : {};
  const encoding = { defaultEncoding, ...(charset && { transportLayerEncodingLabel: charset }) };
  return cheerio.loadBuffer
    ? cheerio.loadBuffer(bytes as Parameters<typeof cheerio.loadBuffer>[0], { ...options, encoding })
    : cheerio.load(decodePage(bytes, charset, defaultEncoding), options);
}
