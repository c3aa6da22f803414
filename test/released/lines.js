// How a line of a fixture names its route.
import { schemaOf } from "../formats/data.js";
import { toShape } from "../support/tables.js";

/** A line with a `format` gives the source of the schema of `f`, and "json", "brackets" or a separator. */
export function routeOfLine(library, { template, schema, options, format, source }) {
  if (!format) return library.route(template, toShape(schema), options);
  const f = ["json", "brackets"].includes(format) ? library[format] : library.delimited(format);
  return library.route(template, { f: schemaOf(source) }, { format: { f } });
}
