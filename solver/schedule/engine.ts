import { once } from '../algebra/once';
import { joined } from '../algebra/records';
import { leastPassing } from '../algebra/search';
import { applySparse, residuateSparse, rowOf } from '../algebra/sparse';
import { Descent } from '../programs/engine/descent';
import { lowestFrom } from '../programs/engine/earliest';
import * as linear from '../programs/engine/irreducible';
import { minimise } from '../programs/engine/optimise';
import { subsystem, withoutLinks, type System } from '../programs/engine/system';
import { isSwept, type AnySystem } from './network';
import { blamedIn, greatestOf, type Greatest } from './sweep/fall';
import { leastOfPlain, lowestOf } from './sweep/rise';
import { oneOfEachSeries } from './sweep/series';
import { partOf, type SweptSystem } from './sweep/system';
import { latestFor, sideValue } from './sweep/terms';

// What explanations ask of a system, whichever engine solves it.

/** A swept system is solved anew for each cap that is tried. */
const MOST_SWEPT_TRIALS = 200;

/** A limit on the time of one side. */
export type Cap = readonly [side: number, bound: number];

export const blamedLinks = (system: AnySystem): number[] | null =>
  isSwept(system) ? blamedIn(system) : linear.blamedLinks(system);

export const holds = (system: AnySystem): boolean => solutionsOf(system) !== null;

export const onlyLinks = (system: AnySystem, links: readonly number[]): AnySystem =>
  isSwept(system) ? partOf(system, links) : subsystem(system, links);

/** Of links that cannot all hold, a part that still cannot, but can once any one is dropped. */
export function irreducible(system: AnySystem, blamed: readonly number[]): number[] {
  const suspects = onlyLinks(system, blamed);
  const worthTrying = isSwept(suspects) ? oneOfEachSeries(suspects) : [...blamed.keys()];
  return linear.irreducible(suspects, blamedLinks, worthTrying).map((link) => blamed[link]);
}

/** The time of each of the first `count` sides. */
export const sideValues = (system: AnySystem, x: Float64Array, count: number): Float64Array =>
  isSwept(system)
    ? new Float64Array(count).map((_, side) => sideValue(system, side, x))
    : applySparse(joined(system.sides, { rowCount: count }), x);

/** All solutions of a system that has some, held as the greatest one. */
export interface Solutions {
  /** Those that keep the caps too, or null. */
  under(caps: readonly Cap[]): Solutions | null;
  /** Those that keep each cap in turn, passing over any that cannot be kept with those before it. */
  underMost(caps: readonly Cap[]): Solutions;
  /** One in which nothing can start earlier alone: the least, where there is one. */
  lowest(): Float64Array;
}

export function solutionsOf(system: AnySystem): Solutions | null {
  if (!isSwept(system)) return linearSolutions(system, new Descent(system));
  const isPlain = system.choices.length === 0 && !system.graph.isLoop.includes(1);
  const least = isPlain ? leastOfPlain(system) : null;
  return least ? solutionsFrom(system, least) : sweptSolutions(system, greatestOf(system));
}

/** Most callers want only the least solution, so the greatest is left until a cap needs it. */
function solutionsFrom(system: SweptSystem, least: Float64Array): Solutions {
  const all = once(() => sweptSolutions(system, greatestOf(system)));
  return {
    lowest: () => least,
    under: (caps) => all()?.under(caps) ?? null,
    underMost(caps) {
      return underEach(this, caps);
    },
  };
}

const underEach = (solutions: Solutions, caps: readonly Cap[]): Solutions =>
  caps.slice(0, MOST_SWEPT_TRIALS).reduce((kept, cap) => kept.under([cap]) ?? kept, solutions);

const linearSolutions = (system: System, descent: Descent): Solutions | null =>
  descent.settle() ? settled(system, descent) : null;

function settled(system: System, descent: Descent): Solutions {
  const capped = (trial: Descent, [side, bound]: Cap): Descent => trial.cap(rowOf(system.sides, side), bound);
  return {
    lowest: () => lowestFrom(system, descent.x),
    under: (caps) => linearSolutions(system, caps.reduce(capped, new Descent(system).copyFrom(descent))),
    underMost(caps) {
      let kept = new Descent(system).copyFrom(descent);
      let trial = new Descent(system);
      for (const cap of caps) if (capped(trial.copyFrom(kept), cap).settle()) [kept, trial] = [trial, kept];
      return settled(system, kept);
    },
  };
}

export function sweptSolutions(system: SweptSystem, greatest: Greatest | null): Solutions | null {
  if (!greatest) return null;
  const { rowStart, column, value } = system.sides;
  let lowest: Float64Array | undefined;
  return {
    underMost(caps) {
      return underEach(this, caps);
    },
    lowest() {
      lowest ??= lowestOf(system, greatest.carrier);
      return lowest;
    },
    under(caps) {
      const ceilings = greatest.x.slice();
      for (const [side, bound] of caps) {
        for (let entry = rowStart[side]; entry < rowStart[side + 1]; entry++) {
          const variable = column[entry];
          const limit = latestFor(system.hours[variable], system.isStart[side], bound, value[entry]);
          ceilings[variable] = Math.min(ceilings[variable], limit);
        }
      }
      return ceilings[system.origin] < 0 ? null : sweptSolutions(system, greatestOf(system, ceilings));
    },
  };
}

/** The least that the worst of these caps can be overrun by: negative if all have room, null without a solution. */
export function leastOverrun(system: AnySystem, caps: readonly Cap[], known?: Solutions): number | null {
  if (isSwept(system)) {
    const solutions = known ?? solutionsOf(system);
    return solutions && bestFor(system, solutions, caps).overrun;
  }
  // max over the caps of (side ⊗ x − bound) is c ⊗ x, with c = −sides# ⊗′ bounds.
  const bounds = new Float64Array(system.sides.rowCount).fill(Infinity);
  for (const [side, bound] of caps) bounds[side] = bound;
  const allowed = residuateSparse(system.sides, bounds);
  const column = [...allowed.keys()].filter((variable) => allowed[variable] < Infinity);
  return minimise(system, { column, value: column.map((variable) => -allowed[variable]) })?.value ?? null;
}

/** With hours a solution cannot be shifted, so where there is no least one the value is searched for. */
export function bestFor(
  system: SweptSystem,
  solutions: Solutions,
  caps: readonly Cap[],
): { overrun: number; x: Float64Array } {
  const overrunAt = (x: Float64Array): number =>
    caps.reduce((worst, [side, bound]) => Math.max(worst, sideValue(system, side, x) - bound), -Infinity);
  const x = solutions.lowest();
  const known = overrunAt(x);
  if (system.choices.length === 0 || !Number.isFinite(known)) return { overrun: known, x };

  const withoutChoices = solutionsOf(withoutLinks(system, system.choices))?.lowest() ?? x;
  const within = (by: number): Solutions | null =>
    solutions.under(caps.map(([side, bound]) => [side, bound + by]));
  const tooLittle = Math.max(overrunAt(withoutChoices), known - 2 ** 42) - 1;
  const overrun = leastPassing(tooLittle, known, (by) => within(by) !== null);
  return { overrun, x: within(overrun)?.lowest() ?? x };
}
