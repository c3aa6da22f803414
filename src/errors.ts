/**
 * Why a call failed.
 *
 * @example
 * ```ts
 * const status = (code: UrlErrorCode) => (code === "no_match" ? 404 : 400);
 * ```
 * @public
 */
export type UrlErrorCode = "template" | "invalid" | "no_match" | "too_long";

/**
 * One fault, in zod's form. `path` starts with the variable's name, where one is at fault.
 *
 * @example
 * ```ts
 * const issue: UrlIssue = { code: "custom", path: ["id"], message: "a value is required" };
 * ```
 * @public
 */
export interface UrlIssue {
  /** zod's code for the fault, or `"custom"` for one that hrefine found. */
  readonly code: string;
  /** The variable's name, then any key or index within its value. */
  readonly path: readonly PropertyKey[];
  /** The cause. */
  readonly message: string;
}

/**
 * What a safe form returns.
 *
 * @example
 * ```ts
 * const link: Result<string> = route("/users/{id}").safeBuild({ id: ".." });
 * link.success; // => false
 * ```
 * @public
 */
export type Result<Data> =
  { success: true; data: Data; error?: undefined } | { success: false; data?: undefined; error: UrlError };

const SHOWN_ISSUES = 20;

/** For one variable. Each costs hundreds of bytes, and a URL can hold a million bad items. */
export const MAX_ISSUES = 100;

/**
 * The error of every refused template, value and URL.
 *
 * @example
 * ```ts
 * const { error } = route("/users/{id}").safeBuild({ id: ".." });
 * error instanceof UrlError; // => true
 * error?.issues[0]?.path; // => ["id"]
 * ```
 * @public
 */
export class UrlError extends Error {
  /** Always `"UrlError"`. */
  override readonly name = "UrlError";
  /** The kind of failure. */
  declare readonly code: UrlErrorCode;
  /** Every fault found. `z.prettifyError` takes the error as it is. */
  declare readonly issues: readonly UrlIssue[];
  /** The index of the character at fault, for an error in a template's text. */
  declare readonly position: number | undefined;

  /** Writes the message from the template, a caret at `position`, and the issues. */
  constructor(code: UrlErrorCode, issues: readonly UrlIssue[], template?: string, position?: number) {
    const lines = issues
      .slice(0, SHOWN_ISSUES)
      .map(({ path, message }) => (path.length ? `${cut(path.map(String).join("."), 80)}: ${message}` : message));
    const from = Math.max(0, (position ?? 0) - 80);
    const shown = template && hideCredentials(template).slice(from, from + 240);
    const where = position === undefined ? ` (in ${shown})` : `\n  ${shown}\n  ${"^".padStart(position - from + 1)}`;
    super(lines.join("; ") + (shown ? where : ""));
    Object.assign(this, { code, issues, position });
  }
}

/** What follows "//" up to an "@": "user:password", where the password may hold a slash, or a user alone. */
const CREDENTIALS = /^([^/]*\/\/)([^/:]*:(?!(\d+|{\w*})[/?#{]).*|[^/]*)(?=@)/s;

/** Keeps the length, so that a caret still points at its character. */
const hideCredentials = (template: string): string =>
  template.replace(CREDENTIALS, (all, start: string) => start.padEnd(all.length, "*"));

export const cut = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}...` : text;

/** Quotes a value for a message. Whatever stands before an "@" may be a password. */
export const excerpt = (text: string): string => JSON.stringify(cut(text.replace(/^.*@/s, "...@"), 40));

export const issue = (message: string, ...path: PropertyKey[]): UrlIssue => ({ code: "custom", path, message });

export function fail(code: UrlErrorCode, message: string, template?: string, position?: number): never {
  throw new UrlError(code, [issue(message)], template, position);
}

/** Refuses the value at hand. Whoever catches it adds the variable's name. */
export function refuse(cause: string): never {
  return fail("invalid", cause);
}

/** A user's getter or callback may throw anything, with any amount of the input in it. */
export function fromThrown(error: unknown): UrlError {
  if (error instanceof UrlError) return error;
  const cause = error instanceof Error ? cut(error.message, 160) : "a value was thrown";
  return new UrlError("invalid", [issue(cause.replace(/[^\s"]*@/g, "...@"))]);
}

/** Adds a fault, returned or thrown, to the issues of a variable. */
export function record(issues: UrlIssue[], name: string, fault: unknown): undefined {
  for (const found of toFailure(fault).issues) issues.push({ ...found, path: [name, ...found.path] });
}

/** Runs `action`, and records what it throws. */
export function blame<Value>(issues: UrlIssue[], name: string, action: () => Value): Value | undefined {
  try {
    return action();
  } catch (error) {
    return record(issues, name, error);
  }
}

export function safely<Data>(action: () => Data): Result<Data> {
  try {
    return { success: true, data: action() };
  } catch (error) {
    return { success: false, error: fromThrown(error) };
  }
}

/** Runs `action` on text that the program wrote, where a refusal is an error of the template. */
export function inTemplate<Value>(action: () => Value, template?: string, position?: number, lead = ""): Value {
  const { data, error } = safely(action);
  return error ? fail("template", lead + error.message, template, position) : data;
}

/** A failed read as a plain value: a table tries many routes, and a stack trace costs microseconds. */
export class Failure {
  constructor(
    readonly code: UrlErrorCode,
    readonly issues: readonly UrlIssue[],
  ) {}
}

/** Throws again what is no fault of a value: an async schema, or a URL that is too long. */
export function toFailure(fault: unknown): Failure {
  if (fault instanceof Failure) return fault;
  const error = fromThrown(fault);
  if (error.code !== "invalid") throw error;
  return new Failure("invalid", error.issues);
}

/** Most outcomes are no objects, and `typeof` tells that sooner than `instanceof` does. */
export const isFailure = (outcome: unknown): outcome is Failure =>
  typeof outcome === "object" && outcome instanceof Failure;

/** Gives what `action` throws as a `Failure`. */
export function attempt<Input>(action: (input: Input) => unknown, input: Input): unknown {
  try {
    return action(input);
  } catch (error) {
    return toFailure(error);
  }
}

export const invalid = (message: string): Failure => new Failure("invalid", [issue(message)]);

export const mismatch = (message: string, ...path: string[]): Failure =>
  new Failure("no_match", [issue(message, ...path)]);

export function orThrow<Value>(outcome: Value | Failure, template?: string): Value {
  if (outcome instanceof Failure) throw new UrlError(outcome.code, outcome.issues, template);
  return outcome;
}

export function throwIssues(issues: readonly UrlIssue[], template?: string): void {
  if (issues.length) throw new UrlError("invalid", issues, template);
}

export const DEFAULT_MAX_LENGTH = 2_097_152;

export const tooLong = (maxLength: number): string => `the URL is longer than ${maxLength} characters`;

export const limitLength = (url: string, maxLength = DEFAULT_MAX_LENGTH, template?: string): string =>
  url.length > maxLength ? fail("too_long", tooLong(maxLength), template) : url;
