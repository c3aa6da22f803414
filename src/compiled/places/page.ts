import { tryUnescape } from "../../escape/text.js";
import { insideFragment } from "../../parts/address.js";
import type { AddressStep } from "../layout.js";

const withoutSlash = (path: string): string | undefined => tryUnescape(path.replace(/\/$/, ""));

/** Under a hash base the route reads the fragment, and all of the page's URL stands before its path. */
export const inPage =
  (path: string, mark: string): AddressStep =>
  (page) => {
    if (path && withoutSlash(path) !== withoutSlash(page.path)) return undefined;
    const origin = page.origin + page.path + (page.query && `?${page.query}`) + mark;
    return { ...insideFragment(page, mark), origin };
  };
