import { sum } from 'd3-array';
import type { Period } from '../../../../solver/plan/time/open-periods';
import { TimeScale } from '../../../../solver/text/folding';

export const lengthOfAll = (periods: readonly Period[]): number => sum(periods, ([from, to]) => to - from);

/** Paper does not scroll, so what lies beyond the period is drawn at its edge. */
export class ClampedScale extends TimeScale {
  override x(moment: number): number {
    return Math.min(this.right, Math.max(this.left, super.x(moment)));
  }
}
