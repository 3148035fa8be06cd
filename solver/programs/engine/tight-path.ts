import { applySparse } from '../../algebra/sparse';
import type { System } from './system';

/** One link read between two of its terms: `x[from] + fromOffset + gap ≤ x[to] + toOffset`. */
export interface Hop {
  readonly link: number;
  readonly from: number;
  readonly fromOffset: number;
  readonly to: number;
  readonly toOffset: number;
}

/**
 * A shortest run of links without a step of play in the solution x, from one of `sources` to a
 * variable that `isEnd` accepts: what holds the first down and the last up. Null if there is none.
 */
export function tightPath(
  system: System,
  x: Float64Array,
  sources: readonly number[],
  isEnd: (variable: number) => boolean,
): Hop[] | null {
  const { sides, right, gap, step } = system;
  const linksByLeft = system.linksByLeft();
  const uses = system.uses();
  const sideValue = applySparse(sides, x);
  const reachedBy = new Map<number, Hop | null>(sources.map((source) => [source, null]));
  for (const from of reachedBy.keys()) {
    if (isEnd(from)) {
      const path: Hop[] = [];
      for (let hop = reachedBy.get(from); hop; hop = reachedBy.get(hop.from)) path.push(hop);
      return path.reverse();
    }
    for (let use = uses.rowStart[from]; use < uses.rowStart[from + 1]; use++) {
      const side = uses.column[use];
      const fromOffset = uses.value[use];
      for (const link of linksByLeft.items.subarray(linksByLeft.start[side], linksByLeft.start[side + 1])) {
        const value = sideValue[right[link]];
        if (x[from] + fromOffset + gap[link] + step <= value) continue;
        for (let at = sides.rowStart[right[link]]; at < sides.rowStart[right[link] + 1]; at++) {
          const to = sides.column[at];
          const toOffset = sides.value[at];
          if (x[to] + toOffset === value && !reachedBy.has(to)) {
            reachedBy.set(to, { link, from, fromOffset, to, toOffset });
          }
        }
      }
    }
  }
  return null;
}
