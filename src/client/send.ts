import type { AnyRoute } from "hrefine";
import { HttpError } from "./http-error.js";
import { scheduleOf, type FetchOptions } from "./options.js";
import { toRequest } from "./request.js";
import { abortable, retryAfter, sleep, startTimer } from "./wait.js";

/** How one kind of body is asked for and read. */
export interface Format<Fetched> {
  accept: string;
  /** `label` names the request for a message. What this throws is final: the same body would fail again. */
  read: (bytes: Uint8Array, response: Response, label: string) => Fetched | Promise<Fetched>;
}

/** The doubling stops here, unless the first delay is longer already. */
const LONGEST_BACKOFF = 30_000;

const isPassing = (status: number): boolean => status === 408 || status === 429 || status >= 500;

export const charsetOf = ({ headers }: Response): string | undefined =>
  /;\s*charset\s*=\s*["']?([^\s"';]+)/i.exec(headers.get("content-type") ?? "")?.[1];

/** One try. A failing status leaves its body unread. */
async function exchange(
  base: Request,
  init: RequestInit,
  { fetch = globalThis.fetch, timeout, signal }: FetchOptions<never>,
  label: string,
): Promise<[Response, Uint8Array?]> {
  const controller = new AbortController();
  const forward = (): void => controller.abort(signal!.reason);
  const timeOut = (): void => controller.abort(new DOMException(`${label} took over ${timeout} ms`, "TimeoutError"));
  const cancelTimer = timeout === undefined ? undefined : startTimer(timeout, timeOut);
  signal?.addEventListener("abort", forward);
  const request = new Request(base, { ...init, signal: controller.signal });
  try {
    return await abortable(controller.signal, async () => {
      const response = await fetch(request);
      return response.ok ? [response, new Uint8Array(await response.arrayBuffer())] : [response];
    });
  } finally {
    cancelTimer?.();
    signal?.removeEventListener("abort", forward);
    // Node stops following the signal once the request is collected, so it is held until here.
    void request.signal;
  }
}

export async function send<Fetched>(
  route: AnyRoute,
  params: unknown,
  options: FetchOptions<Fetched>,
  { accept, read }: Format<Fetched>,
): Promise<Fetched> {
  const { signal, check, referrer, referrerPolicy } = options;
  const { attempts, delay } = scheduleOf(options);
  const base = toRequest(route, params, { ...options, signal: null });
  if (!base.headers.has("accept")) base.headers.set("accept", accept);
  // The template, not the URL, which may hold secrets.
  const label = `${base.method} ${route.template}`;
  // A body can be sent only once, so retries need a copy. A Request made from another forgets its referrer.
  const body = attempts > 1 && options.body != null ? await abortable(signal, () => base.arrayBuffer()) : undefined;
  const init = { body, referrer, referrerPolicy } as RequestInit;

  for (let attempt = 1; ; attempt++) {
    signal?.throwIfAborted();
    let wait = Math.min(delay * 2 ** Math.min(attempt - 1, 30), Math.max(delay, LONGEST_BACKOFF));
    const failed = (error: unknown): undefined => {
      if (attempt >= attempts || signal?.aborted) throw error;
    };
    const [response, bytes] = (await exchange(base, init, options, label).catch(failed)) ?? [];
    if (response && bytes) {
      const result = await read(bytes, response, label);
      const verify = async (): Promise<true> => (await check?.(result), true);
      if (await abortable(signal, verify).catch(failed)) return result;
    } else if (response) {
      const error = new HttpError(`${label} failed with ${response.status} ${response.statusText}`.trim(), response);
      if (!isPassing(response.status)) throw error;
      failed(error);
      void response.body?.cancel().catch(() => undefined);
      wait = retryAfter(response) ?? wait;
    }
    await sleep(wait, signal);
  }
}
