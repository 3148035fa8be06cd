import { once } from '../../algebra/once';
import { joined } from '../../algebra/records';
import { fromRows, groupBy, rowOf, transposeSparse } from '../../algebra/sparse';
import type { Groups, SparseMatrix } from '../../algebra/sparse';

/**
 * Two-sided max-plus constraints in whole ticks. Link k says
 *
 *     sides[left[k]] ⊗ x + gap[k]  ≤  sides[right[k]] ⊗ x
 *
 * and a gap of -∞ switches it off. The last variable is the origin: it stands for zero, so a
 * constant is a term on it and every solution stays one when shifted by a whole step.
 */
export interface Constraints {
  readonly sides: SparseMatrix;
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly gap: Float64Array;
  /** Variables are whole multiples of this. */
  readonly step: number;
}

/** Constraints with the indexes that the engine walks, each made when first needed. A copy with other gaps shares them. */
export interface System extends Constraints {
  readonly origin: number;

  /** For each variable, the sides in which it has a term. */
  uses(): SparseMatrix;
  linksByLeft(): Groups;
  linksByRight(): Groups;
}

/** Stands in for +∞, which would hide a loop that is too tight. Sums of two such stay exact. */
export const TOP = 2 ** 51;

/** No offset, gap or bounded value may exceed this, so that none is taken for `TOP`. */
export const LARGEST_TICKS = TOP / 8;

export const isUnbounded = (value: number): boolean => value > TOP / 2;

export const floorTo = (value: number, step: number): number =>
  step === 1 ? value : Math.floor(value / step) * step;

// Adding zero turns the -0 that `ceil` can give into 0.
export const ceilTo = (value: number, step: number): number =>
  step === 1 ? value : Math.ceil(value / step) * step + 0;

export function indexSystem({ sides, left, right, gap, step }: Constraints): System {
  return {
    sides,
    left,
    right,
    gap,
    step,
    origin: sides.columnCount - 1,

    uses: once(() => transposeSparse(sides)),
    linksByLeft: once(() => groupBy(left, sides.rowCount)),
    linksByRight: once(() => groupBy(right, sides.rowCount)),
  };
}

export function withoutLinks<Given extends System>(system: Given, links: Iterable<number>): Given {
  const gap = system.gap.slice();
  for (const link of links) gap[link] = -Infinity;
  return joined(system, { gap });
}

/** Only these links, numbered by their place in the list, over the same variables. */
export function subsystem({ sides, left, right, gap, step }: Constraints, links: readonly number[]): System {
  const kept = [...new Set(links.flatMap((link) => [left[link], right[link]]))];
  const renumbered = new Int32Array(sides.rowCount);
  for (let at = 0; at < kept.length; at++) renumbered[kept[at]] = at;
  const rows = kept.map((side) => rowOf(sides, side));
  return indexSystem({
    sides: fromRows(rows, sides.columnCount),
    left: Int32Array.from(links, (link) => renumbered[left[link]]),
    right: Int32Array.from(links, (link) => renumbered[right[link]]),
    gap: Float64Array.from(links, (link) => gap[link]),
    step,
  });
}
