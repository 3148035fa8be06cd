export const USUAL_RUNS = 100;

/** Settings for a property that is tried on so many cases. `RUNS=2000` gives each twenty times as many. */
export const runs = (count) => ({
  numRuns: Math.ceil((count * Number(process.env.RUNS ?? USUAL_RUNS)) / USUAL_RUNS),
});
