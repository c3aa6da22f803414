import type { NavigateOptions } from "./options.js";

export function writeHistory(href: string, { history, scroll }: NavigateOptions, state: unknown): void {
  window.history[`${history}State`](state, "", href);
  if (scroll) window.scrollTo(0, 0);
}

export function leaveOrigin(href: string, { history }: NavigateOptions): void {
  window.location[history === "push" ? "assign" : "replace"](href);
}
