import { joined } from '../algebra/records';
import { residuateSparse } from '../algebra/sparse';
import { at, InputError } from '../plan/input-error';
import type { Goal } from '../plan/types';
import { greatestSolution } from '../programs/engine/descent';
import { leastLike, lowestFrom } from '../programs/engine/earliest';
import { minimise } from '../programs/engine/optimise';
import { ceilTo, floorTo, isUnbounded, type System } from '../programs/engine/system';
import { faultInSchedule } from './check';
import { withoutDueDates } from './constraint';
import { bestFor, holds, sweptSolutions, type Cap } from './engine';
import type { Model } from './model';
import { hasOnlyDeadlines, hasSingleRightTerms, isSwept, networkOf, type Network } from './network';
import { greatestOf } from './sweep/fall';
import { lowestOf } from './sweep/rise';
import type { SweptSystem } from './sweep/system';
import { scheduleFrom, type Schedule, type Starts } from './times';

/** Null where residuation alone solves the model. */
export const networkIfNeeded = (model: Model): Network | null =>
  hasOnlyDeadlines(model) ? null : networkOf(model);

/** Solves by the cheapest exact method. Null if there is no schedule. */
export function findStarts(model: Model, goal: Goal, network = networkIfNeeded(model)): Starts | null {
  if (!network) return startsByResiduation(model, goal);
  if (isSwept(network)) return startsBySweeps(network, model.due.length, goal);
  return startsByEngine(network, model.span, goal);
}

/** The same with all its times, once the checker has passed them. */
export function findSchedule(model: Model, goal: Goal, network = networkIfNeeded(model)): Schedule | null {
  const starts = findStarts(model, goal, network);
  if (!starts) return null;
  const schedule = scheduleFrom(model, starts);
  refuseUndated(model, schedule);
  const fault = faultInSchedule(model, schedule);
  if (fault) throw new Error(`Tropiplan computed a schedule in which ${fault}, and will not show it.`);
  return schedule;
}

/** Everything as early as it can be, however late that is. Null if the orders or rules clash. */
export const earliestSchedule = (model: Model): Schedule | null =>
  findSchedule(withoutDueDates(model), 'earliest');

export const fits = (model: Model): boolean =>
  hasOnlyDeadlines(model) ? startsByResiduation(model, 'latest') !== null : holds(networkOf(model));

export function startsByResiduation(model: Model, goal: Goal): Starts | null {
  const { completions, due, startBy, availableFrom, slot } = model;
  const allowed = residuateSparse(completions, due);
  const latestStart = startBy.map((time, j) => floorTo(Math.min(time, allowed[j]), slot));
  if (latestStart.some((time, j) => time < availableFrom[j])) return null;
  const start = latestStart.map((time, j) =>
    goal === 'latest' && time < Infinity ? time : ceilTo(availableFrom[j], slot),
  );
  return { start, latestStart };
}

export function startsByEngine(system: System, span: Float64Array, goal: Goal): Starts | null {
  const greatest = greatestSolution(system);
  if (!greatest) return null;
  const latestStart = greatest.slice(0, span.length).map((time) => (isUnbounded(time) ? Infinity : time));
  if (goal === 'latest' && !latestStart.includes(Infinity)) return { start: latestStart, latestStart };
  const free = goal === 'latest' ? heldAt(system, latestStart) : system;
  return { start: earliest(free, span, greatest).slice(0, span.length), latestStart };
}

export function startsBySweeps(system: SweptSystem, productCount: number, goal: Goal): Starts | null {
  const greatest = greatestOf(system);
  const solutions = sweptSolutions(system, greatest);
  if (!greatest || !solutions) return null;
  const latestStart = greatest.x.subarray(0, system.origin);
  if (goal === 'latest') {
    const floors = greatest.x.map((time) => (time === Infinity ? -Infinity : time));
    return { start: lowestOf(system, greatest.carrier, floors).subarray(0, system.origin), latestStart };
  }
  const makespan = Array.from({ length: productCount }, (_, product): Cap => [product, 0]);
  return { start: bestFor(system, solutions, makespan).x.subarray(0, system.origin), latestStart };
}

/** Makes each machine available only from its latest start, where it has one. */
function heldAt(system: System, latestStart: Float64Array): System {
  const gap = system.gap.slice();
  latestStart.forEach((time, machine) => {
    if (time < Infinity) gap[machine] = time;
  });
  return joined(system, { gap });
}

function earliest(system: System, span: Float64Array, greatest: Float64Array): Float64Array {
  if (hasSingleRightTerms(system)) return leastLike(system, greatest);
  const makespan = { column: Int32Array.from(span.keys()), value: span };
  return lowestFrom(system, minimise(system, makespan)?.x ?? greatest);
}

/** Every time that will be shown needs a date. */
function refuseUndated(model: Model, { start, latestStart, makespan }: Schedule): void {
  const { timeline, due, notBefore, availableFrom, startBy } = model;
  const { clock } = timeline;
  if (!clock) return;
  let first = timeline.zero;
  let last = makespan;
  for (const times of [start, latestStart, due, notBefore, availableFrom, startBy]) {
    for (const time of times) {
      if (!Number.isFinite(time)) continue;
      first = Math.min(first, time);
      last = Math.max(last, time);
    }
  }
  at('calendar: with these shifts, part of the schedule', () => {
    if (last === Infinity) throw new InputError('never finds its machine open.');
    clock.ticksAt(timeline.momentOf(first, 'finish'));
    clock.ticksAt(timeline.momentOf(last, 'start'));
  });
}
