import { route } from "hrefine/mini";
import * as z from "zod";

export const KINDS = ["green", "black", "oolong", "herbal"] as const;
export const SORTS = ["name", "price"] as const;
export const WEIGHTS = [50, 100, 250] as const;
export const STATUSES = ["open", "paid", "shipped", "refunded"] as const;

const q = z.string().default("");
const kind = z.array(z.enum(KINDS)).default([]);
const page = z.int().min(1).default(1);

export const teaList = route("/teas{?q,kind*,sort,page}", { q, kind, sort: z.enum(SORTS).default("name"), page });

export const teaPage = route("/teas/{slug}{?grams}", { grams: z.literal(WEIGHTS).default(100) });

/** All that the data grid shows. The server loads its rows by this route, and the browser changes it. */
export const orderGrid = route("/orders{?q,kind*,status*,from,to,sort,dir,page,order}", {
  q,
  kind,
  status: z.array(z.enum(STATUSES)).default([]),
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  sort: z.enum(["placed", "tea", "city", "total"]).default("placed"),
  dir: z.enum(["asc", "desc"]).default("desc"),
  page,
  /** The order whose dialog is open. */
  order: z.int().optional(),
});
