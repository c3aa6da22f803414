// An object's refinements, for a schema that has only the variables of one part.
import type { Refiner, Rules } from "../route/object-rules.js";
import type { Payload } from "../schema/validate.js";

type Check = Refiner["checks"][number];

/** Which keys a refinement needs shows only when it runs. Its verdict is dropped if it looked at one of `absent`. */
function unlessItReads(absent: readonly string[], original: Check): Check {
  function check(payload: Payload): unknown {
    let hasStrayed = false;
    const watched = new Proxy(payload.value as object, {
      get(target, key: string): unknown {
        hasStrayed ||= absent.includes(key);
        return Reflect.get(target, key);
      },
    });
    const trial: Payload = { value: watched, issues: [] };
    let outcome: unknown;
    try {
      outcome = original._zod.check(trial as never);
    } catch (error) {
      if (!hasStrayed) throw error;
    }
    if (hasStrayed) return outcome;
    payload.issues.push(...trial.issues);
    if (trial.value !== watched) payload.value = trial.value;
    return outcome;
  }
  return { _zod: { ...original._zod, check } } as Check;
}

export function rulesWithin(rules: Rules, names: readonly string[]): Rules {
  function within(refiner: Refiner): Refiner {
    const sources = refiner.sources.filter(([, name]) => names.includes(name));
    const absent = refiner.sources.filter((source) => !sources.includes(source)).map(([key]) => key);
    if (!absent.length) return refiner;
    return { ...refiner, sources, checks: refiner.checks.map((check) => unlessItReads(absent, check)) };
  }
  return rules.refiners.length ? { ...rules, refiners: rules.refiners.map(within) } : rules;
}
