import type { Closure } from '../plan/types';
import { constraintOf } from '../schedule/compile';
import type { Constraint } from '../schedule/constraint';
import type { Model } from '../schedule/model';
import { isSwept, networkOf } from '../schedule/network';
import { findStarts } from '../schedule/schedule';
import { NONE } from '../schedule/shop';
import { pushOn } from '../schedule/sweep/paths';
import { scheduleFrom, type Schedule } from '../schedule/times';

/** Working time that an operation loses between being ready and being done, and to what. */
export interface Wait {
  readonly operation: number;
  readonly loses: number;
  readonly to: Constraint | null;
  readonly until: number;
}

/** The main reason why a product is done no sooner. Times are on the plan's timeline. */
export interface Delay {
  /** When it would be done with every machine to itself, and the work that is left. */
  readonly alone: number;
  readonly work: number;
  /** Its last wait for other work, which is the one on its critical path; failing that, its longest loss. */
  readonly deciding: Wait | null;
  /** A longer wait before that one. To shorten it alone seldom helps. */
  readonly longer: Wait | null;
  /** The last downtime that stops its work, from the deciding wait on. */
  readonly down: { readonly operation: number; readonly period: Closure } | null;
}

/** One operation of a route that is not finished. */
interface Leg {
  readonly operation: number;
  readonly ready: number;
  /** In its machine's working time. */
  readonly waited: number;
  /** That, or the plant's working time lost to waits and pauses if that is more. */
  readonly loses: number;
}

type Times = Schedule['operations'];

/** Looks only at each product's own route, so that thousands of late orders cost no more than one solve. */
export function delaysIn(model: Model): ((product: number) => Delay) | null {
  const network = networkOf(model);
  const starts = findStarts(model, 'earliest', network);
  if (!starts) return null;
  const { operations } = scheduleFrom(model, starts);
  const x = Float64Array.from([...starts.start, 0]);

  function waitOf({ operation, loses }: Leg): Wait {
    const push = isSwept(network) ? pushOn(network, x, model.variable[operation]) : undefined;
    const to = push ? constraintOf(network, push.link) : null;
    return { operation, loses, to, until: operations.start[operation] };
  }
  const waitsForOthers = (leg: Leg): boolean =>
    model.steps[leg.operation] !== undefined && leg.waited > 0 && waitOf(leg).to?.kind !== 'step';

  return (product) => {
    const { alone, work, legs } = routeOf(model, operations, product);
    const longest = legs.reduce<Leg | undefined>(
      (most, leg) => (leg.loses > (most?.loses ?? 0) ? leg : most),
      undefined,
    );
    const deciding = legs.findLast(waitsForOthers) ?? longest;
    const isLongerBefore = longest && deciding && longest.operation < deciding.operation;
    const last = legs.filter(({ operation }) => operation >= (deciding?.operation ?? 0));
    return {
      alone,
      work,
      deciding: deciding ? waitOf(deciding) : null,
      longer: isLongerBefore ? waitOf(longest) : null,
      down: downtimeOn(model, operations, last),
    };
  };
}

function routeOf(
  model: Model,
  times: Times,
  product: number,
): Pick<Delay, 'alone' | 'work'> & { legs: Leg[] } {
  const { firstOperation, steps, variable, machines, orders, length, timeline } = model;
  const plant = timeline.hoursOf();
  const opening = Math.max(timeline.zero, model.now, model.release[product]);
  const legs: Leg[] = [];
  let ready = opening;
  let alone = opening;
  let work = 0;
  for (let operation = firstOperation[product]; operation < firstOperation[product + 1]; operation++) {
    const { hours } = machines[orders.machineOf[operation]];
    const step = steps[operation];
    const start = times.start[operation];
    const finish = times.finish[operation];
    if (variable[operation] === NONE) {
      if (!step?.fact?.isFinished) legs.push({ operation, ready, waited: 0, loses: 0 });
      alone = Math.max(opening, finish);
    } else {
      const waited = hours.between(ready, start);
      const paused = Math.max(0, plant.between(start, finish) - length[operation]);
      legs.push({ operation, ready, waited, loses: Math.max(waited, plant.between(ready, start) + paused) });
      alone = Math.max(alone, hours.after(step ? alone : opening, length[operation]));
      work += length[operation];
    }
    if (!step || operation + 1 === firstOperation[product + 1]) continue;
    ready = Math.max(opening, finish + step.wait);
    alone = step.fact ? ready : alone + step.wait;
  }
  return { alone, work, legs };
}

function downtimeOn({ plan, orders, timeline }: Model, times: Times, legs: readonly Leg[]): Delay['down'] {
  const stops = legs.flatMap(({ operation, ready }) => {
    const { shifts, open, closed = [] } = plan.machines[orders.machineOf[operation]];
    const costsWork = (period: Closure): boolean => {
      const from = Math.max(ready, timeline.timeOf(period.from, 'start'));
      const to = Math.min(times.finish[operation], timeline.timeOf(period.to, 'finish'));
      return from < to && timeline.hoursOf({ shifts, open }).between(from, to) > 0;
    };
    return (timeline.wall ? closed : []).filter(costsWork).map((period) => ({ operation, period }));
  });
  return stops.at(-1) ?? null;
}
