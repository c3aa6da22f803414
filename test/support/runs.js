/** `RUNS=100 SEED=7` gives a hundred times the cases, from another seed. */
export const runs = (count) => ({
  numRuns: count * Number(process.env.RUNS ?? 1),
  seed: Number(process.env.SEED ?? 6570),
  includeErrorInReport: true,
});
