import { string } from "./string.js";
import { passes, type TypeMaker } from "./type.js";

/** A string with a format, which may show that a space was a "+". A space that `.trim()` takes off was none. */
export const formattedString: TypeMaker = (checks = [], message) => {
  const bare = string(checks.filter(({ code }) => code === "invalid_format"));
  const tidying = string(checks.filter(({ code, change }) => code === "invalid_format" || change));
  return {
    ...string(checks, message),
    lostPluses: (text) =>
      text.includes(" ") && !passes(bare, text) && passes(bare, text.replaceAll(" ", "+")) && !passes(tidying, text),
  };
};
