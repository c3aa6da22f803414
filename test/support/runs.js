/** A number of cases, or the least that must pass some point, at the scale of this run. */
export const scaled = (count) => Math.ceil(count * Number(process.env.RUNS ?? 1));

/** `RUNS=100 SEED=7` gives a hundred times the cases, from another seed. */
export const runs = (count) => ({
  numRuns: scaled(count),
  seed: Number(process.env.SEED ?? 6570),
  includeErrorInReport: true,
});
