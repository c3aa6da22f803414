/**
 * A response that cannot be used: its status is not 2xx, or its body is not the JSON that was asked for.
 *
 * @example
 * ```ts
 * const fetch = async () => new Response("gone", { status: 410 });
 * const error = await fetchJson(route("https://example.com/a"), {}, { fetch }).catch((thrown) => thrown);
 * error instanceof HttpError && error.status; // => 410
 * ```
 * @public
 */
export class HttpError extends Error {
  /** Always `"HttpError"`. */
  override readonly name = "HttpError";
  /** The response's status. */
  readonly status: number;
  /** After a failing status, its body is still unread. */
  readonly response: Response;
  /** What the schema found wrong with the body. Empty for any other failure. */
  readonly issues: readonly BodyIssue[];

  /** Takes the status from the response. */
  constructor(message: string, response: Response, options?: { cause?: unknown; issues?: readonly BodyIssue[] }) {
    super(message, options);
    this.status = response.status;
    this.response = response;
    this.issues = options?.issues ?? [];
  }
}

/** An issue of a Standard Schema. */
export interface BodyIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}
