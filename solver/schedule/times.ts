import { once } from '../algebra/once';
import { applySparse } from '../algebra/sparse';
import { hasOneStart } from '../plan/types';
import { finalOperations, isPlainMatrix, type Model } from './model';
import { NONE } from './shop';
import { exactValue } from './sweep/terms';

/** By variable, on the plan's timeline. */
export interface Starts {
  readonly start: Float64Array;
  /** The latest start in any schedule; +∞ if nothing bounds it. */
  readonly latestStart: Float64Array;
}

export interface Schedule extends Starts {
  readonly operations: { readonly start: Float64Array; readonly finish: Float64Array };
  /** For a machine without one start, those of its first and last work. */
  readonly machines: Starts & { readonly finish: Float64Array };
  /** -∞ for a product that has no machine. */
  readonly done: Float64Array;
  readonly makespan: number;
}

/** The one place where variables become the times of operations, machines and products. */
export function scheduleFrom(model: Model, starts: Starts): Schedule {
  // A plain matrix can have millions of operations, whose times few readers need.
  const operations = once(() => operationTimes(model, starts.start));
  const machines = machineTimes(model, starts, operations);
  const isPlain = isPlainMatrix(model);
  const done = isPlain ? applySparse(model.completions, starts.start) : doneTimes(model, operations().finish);
  // In version 1 even a machine with no work finishes, at its start.
  const ends = model.plan.version === 1 ? machines.finish : operations().finish;
  return {
    start: starts.start,
    latestStart: starts.latestStart,
    machines,
    done,
    makespan: ends.reduce((last, time) => Math.max(last, time), ends[0] ?? model.timeline.zero),
    get operations() {
      return operations();
    },
  };
}

function doneTimes(model: Model, finish: Float64Array): Float64Array {
  const done = new Float64Array(model.due.length).fill(-Infinity);
  for (let product = 0; product < done.length; product++) {
    const [from, to] = finalOperations(model, product);
    for (let operation = from; operation < to; operation++)
      if (finish[operation] > done[product]) done[product] = finish[operation];
  }
  return done;
}

/** When an operation that has not begun starts, given a time for each variable. */
export function operationStart(model: Model, times: Float64Array, operation: number): number {
  const { hours } = model.machines[model.orders.machineOf[operation]];
  return exactValue(hours, 1, times[model.variable[operation]], model.lead[operation]);
}

export function operationFinish(model: Model, times: Float64Array, operation: number): number {
  const { hours } = model.machines[model.orders.machineOf[operation]];
  return hours.after(times[model.variable[operation]], model.lead[operation] + model.length[operation]);
}

function operationTimes(model: Model, x: Float64Array): Schedule['operations'] {
  const { variable, lead, length, steps, timeline } = model;
  const start = new Float64Array(variable.length);
  const finish = new Float64Array(variable.length);
  for (let operation = 0; operation < variable.length; operation++) {
    if (variable[operation] === NONE) {
      start[operation] = steps[operation]?.fact?.start ?? NaN;
      finish[operation] = steps[operation]?.fact?.end ?? NaN;
    } else if (timeline.wall) {
      start[operation] = operationStart(model, x, operation);
      finish[operation] = operationFinish(model, x, operation);
    } else {
      start[operation] = x[variable[operation]] + lead[operation];
      finish[operation] = start[operation] + length[operation];
    }
  }
  return { start, finish };
}

function machineTimes(
  model: Model,
  starts: Starts,
  timesOfWork: () => Schedule['operations'],
): Schedule['machines'] {
  const { machines, orders, variable, span, steps } = model;
  const start = starts.start.slice(0, machines.length);
  const latestStart = starts.latestStart.slice(0, machines.length);
  const finish = start.map((time, machine) => machines[machine].hours.after(time, span[machine]));
  const hasWork = new Uint8Array(machines.length);
  const isShared = machines.map(hasOneStart);
  if (steps.length === 0 && isShared.every(Boolean)) return { start, finish, latestStart };

  const operations = timesOfWork();
  for (let operation = 0; operation < variable.length; operation++) {
    const machine = orders.machineOf[operation];
    if (isShared[machine]) continue;
    start[machine] = Math.min(hasWork[machine] ? start[machine] : Infinity, operations.start[operation]);
    finish[machine] = Math.max(hasWork[machine] ? finish[machine] : -Infinity, operations.finish[operation]);
    if (variable[operation] !== NONE)
      latestStart[machine] = Math.min(latestStart[machine], starts.latestStart[variable[operation]]);
    hasWork[machine] = 1;
  }
  return { start, finish, latestStart };
}
