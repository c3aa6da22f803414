import type { AnyRoute, UrlInput } from "hrefine";
import type { IncomingMessage, ServerResponse } from "node:http";
import { fail, type Result } from "../errors.js";
import { planOf } from "../route/plan-of.js";
import { fullRoute } from "../route/planners/full.js";
import { hostOf, isExpress, targetOf } from "./express.js";
import { rawPathOf } from "./raw-path.js";
import { JSON_TYPE, refusalOf, type Refusal } from "./refusal.js";
import { spellsExactly } from "./spelling.js";

const send = (response: ServerResponse, { status, body }: Refusal): void =>
  void response.writeHead(status, { "content-type": JSON_TYPE }).end(body);

/** Stands in for `next` under plain `node:http`, where an unhandled error would end the process. */
function finish(response: ServerResponse, error: unknown): void {
  if (error) console.error(error);
  if (!response.headersSent) response.writeHead(error ? 500 : 404).end();
  else if (error) response.destroy();
}

/**
 * Serves a route under `node:http` or Express. Another URL goes to `next`, and a bad value or request
 * target gets a 400 with the issues as JSON. What the handler throws or rejects with goes to `next`.
 * Under a mount, the route is matched whole if it starts with the mount, and else below it. A path that
 * Express's guards would read as another, such as `/%61dmin` or `/x/../admin`, does not match.
 *
 * @example
 * ```ts
 * const serveUser = middleware(route("/users/{id}", { id: z.int() }), ({ id }, request, response) => {
 *   response.end(`user ${id}`);
 * });
 * ```
 * @public
 */
export function middleware<
  Params,
  In extends IncomingMessage = IncomingMessage,
  Out extends ServerResponse = ServerResponse,
>(
  route: AnyRoute<unknown, Params>,
  handler: (params: Params, request: In, response: Out, next: (error?: unknown) => void) => unknown,
): (request: In, response: Out, next?: (error?: unknown) => void) => void {
  const plan = planOf(route);
  const { safeParse } = fullRoute(plan) as { safeParse: (input: UrlInput) => Result<unknown> };
  if (typeof handler !== "function") fail("template", "a handler must be a function", plan.template);
  const isExact = spellsExactly(plan);

  /** Undefined for a request that is not the route's. */
  function read(request: In): Result<unknown> | undefined {
    const url = isExpress(request) ? targetOf(request, plan.tree) : (request.url ?? "");
    if (url === undefined) return undefined;
    const { protocol, socket } = request as In & { protocol?: string };
    const headers = { host: plan.needsOrigin ? hostOf(request) : undefined };
    const result = safeParse({ url, headers, protocol, socket } as UrlInput);
    if (result.error?.code === "no_match") return undefined;
    if (result.error?.code === "too_long") return result;
    const path = rawPathOf(url);
    return path !== undefined && isExact(path) ? result : undefined;
  }

  return (request, response, next = (error) => finish(response, error)) => {
    const result = read(request);
    if (!result) return next();
    const { data, error } = result;
    if (error) return error.code === "template" ? next(error) : send(response, refusalOf(error));
    // To `next`, a falsy error means "go on".
    const serve = async (): Promise<unknown> => await handler(data as Params, request, response, next);
    serve().catch((thrown: unknown) => next(thrown || new Error("the handler failed without an error")));
  };
}
