// The App Router tells nobody of a navigation until its page has loaded, and any write before then aborts it. But
// each navigation is a transition, and an update that React ties to it commits when it does.
import { startTransition, useEffect, useState } from "react";

type Task = () => void;

/** The state setter of a hook, which runs the tasks that it is given once they commit. */
type Carrier = (tasks: Task[]) => void;

/**
 * React hands its few lanes to transitions in turn, one for each microtask, and joins the lanes of one state's updates.
 * So this many updates join every transition that is under way. Before 19.3 it rendered them all together anyway.
 */
const TRANSITION_LANES = 16;

/** Those of the visible hooks. */
export const carriers = /* @__PURE__ */ new Set<Carrier>();
const waiting = /* @__PURE__ */ new Set<Task>();

const run: Carrier = (tasks) => tasks.forEach((task) => waiting.delete(task) && task());

/** Runs a task once those transitions have committed, or at once where no hook is mounted. */
export async function afterTransitions(preferred: Carrier, task?: Task): Promise<void> {
  if (task) waiting.add(task);
  for (let lane = 0; lane < TRANSITION_LANES && waiting.size; lane++) {
    const [carry = run] = carriers.has(preferred) ? [preferred] : carriers;
    startTransition(() => carry([...waiting]));
    await Promise.resolve();
  }
}

export function useCarrier(): Carrier {
  const [tasks, carry] = useState<Task[]>([]);
  useEffect(() => run(tasks), [tasks]);
  useEffect(() => {
    carriers.add(carry);
    return () => {
      carriers.delete(carry);
      // Another hook takes over what this one carried.
      void afterTransitions(carry);
    };
  }, []);
  return carry;
}
