import { fromTicks, toTicks } from '../../../../solver/plan/time/units';
import type { Bound, Unit } from '../../../../solver/plan/types';
import type { Details } from '../table/table';
import type { Moment } from '../table/values';

// Each of these gives back the present value where the table says the same, so that it is no change.

export const boundOf = (moment: Moment | undefined, unit: Unit): Bound | undefined =>
  typeof moment === 'number' ? fromTicks(moment, unit) : moment;

/** A length of 0 is left out. A time per piece need not be whole ticks. */
export function mergedLength(
  present: number | undefined,
  ticks: number | undefined,
  unit: Unit,
): number | undefined {
  if (Math.abs(toTicks(present ?? 0, unit) - (ticks ?? 0)) <= 0.5 && (present || !ticks)) return present;
  return ticks ? fromTicks(ticks, unit) : undefined;
}

export function mergedDetails(
  present: Record<string, string> | undefined,
  given: Details,
): Record<string, string> | undefined {
  const details = new Map(Object.entries(present ?? {}));
  if ([...given].every(([name, text]) => text === (details.get(name) ?? ''))) return present;
  for (const [name, text] of given) {
    if (text) details.set(name, text);
    else details.delete(name);
  }
  return details.size > 0 ? Object.fromEntries(details) : undefined;
}
