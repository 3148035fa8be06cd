import { gcd } from '../../../algebra/divisor';
import { MINUTE } from '../../../plan/time/units';

/** Later than any time of a search, and small enough that adding two such times fits a machine word. */
export const NEVER = 2 ** 29;
/** Later still: the greatest small integer. */
export const FOR_EVER = 2 ** 30 - 1;

/** The search counts whole grains from an origin, so that its times are small integers. */
export interface Scale {
  readonly origin: number;
  /** In ticks. */
  readonly grain: number;
  /** Hours are known up to this time. */
  readonly horizon: number;
  /** Some times are not whole grains, and are rounded so that the search's figures are a little too good. */
  readonly isRounded: boolean;
}

/** Limits are rounded up, and all else down. */
type Rounding = (grains: number) => number;

export const grainsIn = ({ grain }: Scale, ticks: number, round: Rounding = Math.floor): number =>
  Math.max(0, Math.min(NEVER, round(ticks / grain))) | 0;

export const grainsAt = (scale: Scale, time: number, round?: Rounding): number =>
  grainsIn(scale, time - scale.origin, round);

/** Infinite amounts are passed over. */
export function commonDivisor(lists: readonly Iterable<number>[]): number {
  let divisor = 0;
  for (const list of lists)
    for (const amount of list) if (Number.isFinite(amount)) divisor = gcd(amount, divisor);
  return divisor || 1;
}

/** `reach` is a time that no schedule passes. */
export function scaleOf(origin: number, horizon: number, reach: number, divisor: number): Scale {
  const finest = Math.ceil((reach - origin) / (NEVER / 2));
  if (divisor >= finest) return { origin, horizon, grain: divisor, isRounded: false };
  // Shifts change on the minute, and those times at least should stay exact.
  let grain = finest;
  while (grain < MINUTE && MINUTE % grain !== 0) grain++;
  return { origin, horizon, grain, isRounded: true };
}
