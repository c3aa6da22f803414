let state = 6570;

/** A seeded whole number below `limit`. */
export function below(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

export const pick = (items) => items[below(items.length)];

const PLAIN = ["hello", "release-notes", "typed-urls", "v2.1", "why_zod", "a-rather-longer-title-of-a-post", "news"];
const ESCAPED = ["hello world", "crème brûlée", "q&a", "100% typed", "東京", "a=b+c"];

/** One in four needs escaping. */
export const textAt = (index) => `${pick(index % 4 ? PLAIN : ESCAPED)}${below(1000)}`;

export const many = (create, length = 400) => Array.from({ length }, (_, index) => create(index));

/** As a URL arrives from outside: in one piece, not as the engine's tree of joined parts. */
export const received = (text) => Buffer.from(text).toString();

const SCOPES = ["/repos/{owner}/{repo}", "/orgs/{org}", "/users/{username}", "/user", "/enterprises/{enterprise}"];
const THINGS =
  "actions alerts branches checks comments commits deployments environments events hooks invitations issues keys labels members milestones packages projects pulls releases rulesets runners secrets teams".split(
    " ",
  );
const DETAILS = "assets attempts config history logs reactions reviews status".split(" ");

/** Templates in the style of a large REST API. */
export function restTemplates(count) {
  const templates = new Set();
  while (templates.size < count) {
    const thing = pick(THINGS);
    const list = `${pick(SCOPES)}/${thing}`;
    const one = `${list}/{${thing}_id}`;
    const detail = `${one}/${pick(DETAILS)}`;
    templates.add(
      pick([list, `${list}/${pick(["latest", "search"])}`, one, one, detail, detail, `${detail}/{item_id}`]),
    );
  }
  return [...templates];
}
