import type { NextRouter } from "next/router.js";

/** What the Pages Router of one window is doing. */
export interface Traffic {
  /** The hooks that are mounted. */
  hooks: number;
  /** The URL of the last write, whose load the next write may abort. */
  written?: string;
  /** Whether a write would abort a navigation, or the router's own first reading of the query. */
  readonly isBusy: () => boolean;
  readonly whenIdle: (write: () => void) => void;
  readonly becomeReady: () => void;
}

export function watchTraffic({ events }: NextRouter): Traffic {
  const waiting: (() => void)[] = [];
  let isReady = false;
  let destination: string | undefined;

  function resume(): void {
    // The router ends a navigation just before it starts the one that replaces it.
    for (const write of waiting.splice(0)) setTimeout(traffic.whenIdle, 0, write);
  }

  function onEnd(): void {
    destination = undefined;
    resume();
  }

  const traffic: Traffic = {
    hooks: 0,
    // An event's URL also has the basePath and the locale.
    isBusy: () => !isReady || (!!destination && !(traffic.written && destination.endsWith(traffic.written))),
    whenIdle: (write) => (traffic.isBusy() ? void waiting.push(write) : write()),
    becomeReady() {
      isReady = true;
      resume();
    },
  };
  events.on("routeChangeStart", (url: string) => (destination = url));
  events.on("routeChangeComplete", onEnd);
  events.on("routeChangeError", onEnd);
  return traffic;
}
