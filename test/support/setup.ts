import fc from 'fast-check';
import { afterAll } from 'vitest';
import { runs, USUAL_RUNS } from './runs';
import { clearScratch } from './scratch';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 2018), ...runs(USUAL_RUNS) });

afterAll(clearScratch);
