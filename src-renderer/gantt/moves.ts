import type { TimedOperation } from '../../solver/window/answers';
import {
  DAY,
  hasOneStart,
  HOUR,
  MINUTE,
  SECOND,
  ticksToBound,
  toTicks,
  type Plan,
} from '../../solver/window/plan';
import { usePlan } from '../state/plan';
import { hasPinnedStart } from './marks';
import type { View } from './view';

const STEPS = [SECOND, 10 * SECOND, MINUTE, 5 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR, 4 * HOUR, DAY];
const PIXELS_PER_STEP = 3;

/** A time that the plan states: a product's date, or a machine's one start, which is then pinned. */
export interface Movable {
  readonly kind: 'due' | 'notBefore' | 'start';
  readonly place: number;
}

/** Work in a matrix has no start of its own on a machine that starts once. */
export const movesWithMachine = ({ machines }: Plan, { step, machine }: TimedOperation): boolean =>
  !step && hasOneStart(machines[machine]);

/** A round step that is a few pixels wide at this zoom. */
export const roundStep = ({ scale }: View): number =>
  STEPS.find((step) => step >= PIXELS_PER_STEP * scale.ticksPerPixel) ?? DAY;

/** The round time of day that is nearest to a moment. */
export function roundMoment(view: View, moment: number): number {
  const zone = view.timetable.timeline.clock?.zone;
  const step = Math.min(HOUR, roundStep(view));
  const wall = Math.round((zone?.wallAt(moment) ?? moment) / step) * step + 0;
  return zone?.instantAt(wall) ?? wall;
}

/** Starts keep to their slots. */
export function stepFor(view: View, { kind }: Movable): number {
  const { slot, unit } = view.timetable.plan;
  const grid = kind === 'start' && slot !== undefined ? toTicks(slot, unit) : 1;
  return Math.ceil(roundStep(view) / grid) * grid;
}

/** A product without the date gives the time at which it is done. */
export function momentOf({ timetable }: View, { kind, place }: Movable): number {
  if (kind === 'start') return timetable.machine(place).start;
  const bound = timetable.plan.products[place][kind];
  return bound === undefined
    ? timetable.product(place).done
    : timetable.timeline.momentOfBound(bound, 'finish');
}

export const edgeOf = ({ kind }: Movable): 'start' | 'finish' => (kind === 'start' ? 'start' : 'finish');

/** `ticks` are the plant's working time. */
export function moveTo(movable: Movable, ticks: number, gesture?: symbol): void {
  const plan = usePlan();
  const { kind, place } = movable;
  const bound = ticksToBound(ticks, edgeOf(movable), plan.viewed);
  // The default rule would answer a new due date with a new order of work, under the pointer.
  if (kind !== 'start')
    plan.keepOrders(
      'Move date',
      ({ products }) => {
        products[place][kind] = bound;
      },
      gesture,
    );
  else
    plan.keepOrders(
      'Pin start',
      ({ machines }) => Object.assign(machines[place], { availableFrom: bound, startBy: bound }),
      gesture,
    );
}

export function unpinStart(place: number): void {
  usePlan().edit('Unpin start', ({ machines: { [place]: machine } }) => {
    if (!hasPinnedStart(machine)) return;
    delete machine.availableFrom;
    delete machine.startBy;
  });
}

export function toggleStartPin(view: View, place: number): void {
  if (hasPinnedStart(view.timetable.plan.machines[place])) return unpinStart(place);
  const movable: Movable = { kind: 'start', place };
  moveTo(movable, view.axis.ticksAt(momentOf(view, movable)));
}
