import type { AnyRoute } from "hrefine";
import { fail, type Result } from "../errors.js";
import { planOf, routeOf } from "../route/route.js";
import { JSON_TYPE, refusalOf, type Refusal } from "./refusal.js";

/**
 * What `middleware` needs of a request of `node:http` or Express.
 *
 * @example
 * ```ts
 * const request: NodeRequest = { url: "/users/7", headers: {} };
 * ```
 * @public
 */
export interface NodeRequest {
  /** The request target. */
  readonly url?: string | undefined;
  /** Not looked at: the middleware serves every method. */
  readonly method?: string | undefined;
  /** Gives the host, for a route with an origin. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

/**
 * What `middleware` needs of a response of `node:http` or Express.
 *
 * @example
 * ```ts
 * const noContent = (response: NodeResponse) => response.writeHead(204).end();
 * ```
 * @public
 */
export interface NodeResponse {
  /** Sends the status and headers. */
  writeHead(status: number, headers?: Record<string, string>): this;
  /** Sends the body. */
  end(body?: string): unknown;
  /** The status has gone out. */
  readonly headersSent: boolean;
  /** Closes the connection. */
  destroy(): unknown;
}

const send = (response: NodeResponse, { status, body }: Refusal): void =>
  void response.writeHead(status, { "content-type": JSON_TYPE }).end(body);

/** Stands in for `next` under plain `node:http`, where an unhandled error would end the process. */
function finish(response: NodeResponse, error: unknown): void {
  if (error) console.error(error);
  if (!response.headersSent) response.writeHead(error ? 500 : 404).end();
  else if (error) response.destroy();
}

/**
 * Serves a route under `node:http` or Express. Another URL goes to `next`, and a bad value or request
 * target gets a 400 with the issues as JSON. What the handler throws or rejects with goes to `next`.
 * Mounted on a sub-path, the route is matched below the mount, or whole if it starts with that path.
 *
 * @example
 * ```ts
 * const serveUser = middleware(route("/users/{id}", { id: z.int() }), ({ id }, request, response) => {
 *   response.end(`user ${id}`);
 * });
 * ```
 * @public
 */
export function middleware<Params, In extends NodeRequest = NodeRequest, Out extends NodeResponse = NodeResponse>(
  route: AnyRoute<unknown, Params>,
  handler: (params: Params, request: In, response: Out, next: (error?: unknown) => void) => unknown,
): (request: In, response: Out, next?: (error?: unknown) => void) => void {
  const plan = planOf(route);
  const { safeParse } = routeOf(plan);
  if (typeof handler !== "function") fail("template", "a handler is a function", plan.template);
  const firstVariable = plan.tree.path.findIndex((piece) => typeof piece !== "string");
  const literalStart = `${(plan.tree.path.slice(0, firstVariable < 0 ? undefined : firstVariable) as string[]).join("")}/`;

  function read(request: In): Result<unknown> {
    const { baseUrl, originalUrl, headers, protocol, socket } = request as In & Record<string, string | undefined>;
    if (!baseUrl || !literalStart.startsWith(`${baseUrl}/`)) return safeParse(request);
    const whole = safeParse({ url: originalUrl, headers, protocol, socket } as NodeRequest);
    return whole.error?.code === "no_match" ? safeParse(request) : whole;
  }

  return (request, response, next = (error) => finish(response, error)) => {
    const { data, error } = read(request);
    if (error?.code === "no_match") return next();
    if (error) return error.code === "template" ? next(error) : send(response, refusalOf(error));
    // To `next`, a falsy error means "go on".
    const serve = async (): Promise<unknown> => await handler(data as Params, request, response, next);
    serve().catch((thrown: unknown) => next(thrown || new Error("the handler failed without an error")));
  };
}
