import { excerpt, refuse } from "../errors.js";
import { toHost, toLabel, toPort, toScheme } from "../escape/origin.js";
import { BAD_SEGMENT, checkSegments } from "../escape/path.js";
import { isList, MISSING, toText } from "../escape/scalar.js";
import { escapeReserved, escapeText } from "../escape/text.js";
import type { Slot } from "../template/tree.js";

/** The text of a scheme, host or port as `URL` spells it. Other parts need no such step. */
export function spellOrigin({ part, whole }: Slot, text: string, scheme?: string): string {
  if (part === "host") return whole ? toHost(text, scheme) : toLabel(text);
  return part === "scheme" ? toScheme(text) : part === "port" ? toPort(text) : text;
}

/** A value as it stands in the URL, without the slot's prefix. Undefined where it is removed. */
export function writeValue(slot: Slot, value: unknown, scheme?: string): string | undefined {
  const { part, operator, glue, pattern, readsList } = slot;
  const asList = slot.takesList && isList(value);
  const texts = (asList ? [...value] : value == null ? [] : [value]).map((item) =>
    spellOrigin(slot, toText(item), scheme),
  );
  if (!texts.length) return slot.removable ? undefined : refuse(MISSING);

  const whole = texts.join(glue);
  const unmet = pattern && (readsList || glue === "&" ? texts : [whole]).find((text) => !pattern.test(text));
  if (unmet !== undefined) refuse(`${excerpt(unmet)} does not match its constraint`);
  if (part === "scheme" || part === "host") return whole;

  const keepsSlashes = slot.multi && !readsList;
  if (keepsSlashes) checkSegments(whole, operator);
  const items = keepsSlashes && !asList && operator !== "+" ? whole.split("/") : texts;
  if (part === "path" && operator !== "+" && operator !== ";" && items.includes("")) refuse(BAD_SEGMENT);
  const written =
    !asList && !readsList && (operator === "+" || operator === "#")
      ? escapeReserved(whole, part)
      : items
          .map((item) => (glue === "." && asList ? escapeText(item).replaceAll(".", "%2E") : escapeText(item)))
          .join(items === texts ? glue : "/");
  return operator === ";" && written ? `=${written}` : written;
}
