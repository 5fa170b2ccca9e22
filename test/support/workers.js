const { WORKERS } = process.env;

/** How many browsers run tests at once. The commands for whole suites set `WORKERS` to use every core. */
export const workers = Number(WORKERS || 1);

if (!Number.isInteger(workers) || workers < 1)
  throw new Error(`WORKERS="${WORKERS}": expected a whole number above 0`);
