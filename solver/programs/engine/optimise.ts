import { evaluate, type Terms } from '../../algebra/sparse';
import { Descent } from './descent';
import { floorTo, isUnbounded, type System } from './system';

export interface Optimum {
  readonly value: number;
  readonly x: Float64Array;
}

interface Probe {
  readonly cap: number;
  readonly reach: number;
  readonly x: Float64Array;
}

/**
 * The most that `right ⊗ x − left ⊗ x` can be (+∞ if unbounded), or null without a solution.
 * Solutions may be shifted, so capping the left side and reading the right side of the greatest
 * solution answers this with no search on the value. The x returned has its origin anywhere.
 */
export function widestGap(system: System, left: Terms, right: Terms): Optimum | null {
  const probe = (cap: number): Probe | null => {
    const descent = new Descent(system, 'floating').cap(left, cap);
    return descent.settle() ? { cap, reach: evaluate(right, descent.x), x: descent.x } : null;
  };
  // Shifts come in whole steps, so each remainder that the left side can leave is a cap to try.
  const caps = remainders(left, system.step);
  const first = probe(caps[0]);
  if (!first) return null;
  if (isUnbounded(first.reach)) return { value: Infinity, x: first.x };

  let best = first;
  const reachAt = (at: number): number => {
    const found = probe(caps[at]) ?? first;
    if (found.reach - found.cap > best.reach - best.cap) best = found;
    return found.reach;
  };
  // Reach grows with the cap: between two caps of equal reach, none beats the lower.
  const search = (low: number, lowReach: number, high: number, highReach: number): void => {
    if (high - low < 2 || lowReach === highReach) return;
    const middle = (low + high) >> 1;
    const reach = reachAt(middle);
    search(low, lowReach, middle, reach);
    search(middle, reach, high, highReach);
  };
  if (caps.length > 1) search(0, first.reach, caps.length - 1, reachAt(caps.length - 1));
  return { value: best.reach - best.cap, x: best.x };
}

function remainders({ value }: Terms, step: number): Float64Array {
  if (step === 1 || value.length === 0) return Float64Array.of(0);
  return Float64Array.from(new Set(Array.from(value, (offset) => offset - floorTo(offset, step)))).sort();
}

/** The least `objective ⊗ x` (-∞ if unbounded) with the greatest x that reaches it, or null. */
export function minimise(system: System, objective: Terms): Optimum | null {
  const widest = widestGap(system, objective, { column: [system.origin], value: [0] });
  if (!widest) return null;
  const origin = widest.x[system.origin];
  return { value: 0 - widest.value, x: widest.x.map((value) => value - origin) };
}
