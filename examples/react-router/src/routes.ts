import { route } from "hrefine/mini";
import * as z from "zod";

export const TAGS = ["hot", "sweet & warm", "blend", "seed"] as const;

// Every link, filter and page number of the app comes from these routes.

export const shelf = route("/{?q,tag*,sort,page}", {
  tag: z.array(z.enum(TAGS)).default([]),
  sort: z.enum(["name", "heat"]).default("name"),
  page: z.int().min(1).default(1),
  q: z.string().default(""),
});

export const spicePage = route("/spices/{name}{?grams}", { grams: z.number().positive().default(50) });

export const inspector = route("/inspect{?url}", {
  url: z.string().default("/?q=salt+%26&tag=blend&page=01&utm_source=mail"),
});
