import { leastPassing } from '../algebra/search';
import { attempt } from '../plan/input-error';
import { LIMITS } from '../plan/limits';
import { hasOneStart } from '../plan/types';
import { greatestSolution } from '../programs/engine/descent';
import { tightPath, type Hop } from '../programs/engine/tight-path';
import { withEntry } from '../schedule/constraint';
import { leastOverrun } from '../schedule/engine';
import { finalOperations, modelOf, type Model } from '../schedule/model';
import { isSwept, networkOf, type Network } from '../schedule/network';
import { findStarts, fits } from '../schedule/schedule';
import { NONE } from '../schedule/shop';
import { sideOf } from '../schedule/sides';
import { heldDownBy, heldUpBy } from '../schedule/sweep/paths';
import type { SweptSystem } from '../schedule/sweep/system';
import type { ModelEvent } from '../schedule/ties';
import { operationStart, scheduleFrom, type Schedule } from '../schedule/times';
import { sumAlong, sumUpTo, type Addend } from './chain';

/** A machine, a product, the operation where both meet, or an operation by its place. */
export interface Subject {
  readonly machine?: number;
  readonly product?: number;
  readonly operation?: number;
}

export interface Chain {
  /** The variable whose start the sum begins with; null when it begins with a date. */
  readonly from: { readonly variable: number; readonly start: number } | null;
  readonly sum: readonly Addend[];
}

/** Times are on the plan's timeline. */
export interface Why {
  /** What is explained: a machine's or an operation's start, or a product's completion. */
  readonly event: ModelEvent;
  readonly time: number;
  /** The range of that time. */
  readonly soonest: number;
  readonly latest: number;
  /** The operation that it hangs on, or `NONE` for a machine without work. */
  readonly operation: number;
  /** The start that decides it, or `NONE` for work that has begun; and how late that may be. */
  readonly variable: number;
  readonly latestStart: number;
  /** What keeps that start from being earlier, and what fixes its latest, if anything does. */
  readonly heldBack: Chain | null;
  readonly deadline: Chain | null;
  /** How much longer the operation may take with every date of the model kept; +∞ without limit. */
  readonly growth: number | null;
}

/** Null for a product that has no machine, and for a machine that has neither work nor a start. */
export function whyThisTime(model: Model, schedule: Schedule, subject: Subject): Why | null {
  const operation = operationFor(model, schedule, subject);
  const event = eventFor(model, subject, operation);
  if (!event) return null;
  const variable = event.kind === 'start' ? event.index : model.variable[operation];
  const timeIn = (times: Schedule): number => {
    if (event.kind === 'done') return times.done[event.index];
    return event.kind === 'start' ? times.start[event.index] : times.operations.start[event.index];
  };
  const time = timeIn(schedule);
  const told = { event, time, operation, variable };
  if (variable === NONE)
    return {
      ...told,
      soonest: time,
      latest: time,
      latestStart: Infinity,
      heldBack: null,
      deadline: null,
      growth: null,
    };

  const network = networkOf(model);
  const { latestStart } = schedule;
  const chains = isSwept(network)
    ? sweptChains(model, network, schedule, variable)
    : linearChains(model, network, schedule, variable);
  return {
    ...told,
    ...chains,
    soonest: leastOverrun(network, [[sideOf(model, event), 0]]) ?? time,
    latest: timeIn(scheduleFrom(model, { start: latestStart, latestStart })),
    latestStart: latestStart[variable],
    growth: operation === NONE ? null : roomToGrow(model, schedule, operation),
  };
}

/** The work asked about; else that which a product waits for; else a queue's next, or a batch's last. */
function operationFor(
  model: Model,
  { operations }: Schedule,
  { machine, product, operation }: Subject,
): number {
  if (operation !== undefined) return operation;
  const { orders, productOf, variable } = model;
  const latestOf = (some: number[]): number =>
    some.reduce(
      (last, each) => (operations.finish[each] > operations.finish[last] ? each : last),
      some[0] ?? NONE,
    );
  if (machine === undefined) {
    const [from, to] = finalOperations(model, product ?? 0);
    return latestOf(Array.from({ length: to - from }, (_, at) => from + at));
  }
  const work = [...variable.keys()].filter((each) => orders.machineOf[each] === machine);
  const planned = work.filter((each) => variable[each] !== NONE);
  const wanted = work.find((each) => productOf[each] === product);
  if (wanted !== undefined || hasOneStart(model.machines[machine])) return wanted ?? latestOf(planned);
  return planned.sort((a, b) => operations.start[a] - operations.start[b])[0] ?? NONE;
}

function eventFor(model: Model, subject: Subject, operation: number): ModelEvent | null {
  const { machine, product } = subject;
  if (subject.operation === undefined && machine === undefined)
    return operation === NONE ? null : { kind: 'done', index: product ?? 0 };
  const host = operation === NONE ? (machine ?? 0) : model.orders.machineOf[operation];
  if (hasOneStart(model.machines[host]) && model.variable[operation] !== NONE)
    return { kind: 'start', index: host };
  return operation === NONE ? null : { kind: 'stepStart', index: operation };
}

type Chains = Pick<Why, 'heldBack' | 'deadline'>;

function linearChains(
  model: Model,
  network: Network,
  { start, latestStart }: Schedule,
  machine: number,
): Chains {
  const { origin } = network;
  const chain = (x: Float64Array, sources: number[], end: number): Chain | null =>
    chainAlong(model, network, tightPath(network, x, sources, (variable) => variable === end) ?? [], x);
  const present = Float64Array.from([...start, 0]);
  const atLatest = [...start.keys()].filter((j) => start[j] === latestStart[j]);
  return {
    heldBack: chain(present, [origin], machine) ?? chain(present, atLatest, machine),
    deadline:
      latestStart[machine] < Infinity ? chain(greatestSolution(network) ?? present, [machine], origin) : null,
  };
}

function sweptChains(
  model: Model,
  network: Network & SweptSystem,
  schedule: Schedule,
  variable: number,
): Chains {
  // Work that starts as late as it can is held up by nothing, so the earliest schedule tells why no sooner.
  const earliest =
    (model.plan.goal === 'earliest' ? null : findStarts(model, 'earliest', network)) ?? schedule;
  const least = Float64Array.from([...earliest.start, 0]);
  const greatest = Float64Array.from([...schedule.latestStart, 0]);
  const down = greatest[variable] < Infinity ? heldDownBy(network, greatest, variable) : [];
  return {
    heldBack: { from: null, sum: sumUpTo(model, network, heldUpBy(network, least, variable), least) },
    deadline: chainAlong(model, network, down, greatest),
  };
}

function chainAlong(model: Model, network: Network, hops: readonly Hop[], x: Float64Array): Chain | null {
  if (hops.length === 0) return null;
  const { from } = hops[0];
  return {
    from: from === network.origin ? null : { variable: from, start: x[from] },
    sum: sumAlong(model, network, hops, x[from]),
  };
}

function roomToGrow(model: Model, schedule: Schedule, operation: number): number {
  const breaks = (by: number): boolean => {
    const length = withEntry(model.length, operation, model.length[operation] + by);
    return attempt(() => fits({ ...modelOf(model, model.orders, length), eased: model.eased })) !== true;
  };
  // Its slack is nearly always the answer, and saves a search in which each probe is a solve.
  const { hours } = model.machines[model.orders.machineOf[operation]];
  const earliest = findStarts(model, 'earliest')?.start ?? schedule.start;
  const slack = hours.between(
    operationStart(model, earliest, operation),
    operationStart(model, schedule.latestStart, operation),
  );
  if (slack < Infinity && breaks(slack + 1))
    return breaks(slack) ? leastPassing(0, slack, breaks) - 1 : slack;
  // Under shifts a century of work would not fit in the calendar.
  const most = model.timeline.wall ? Math.floor((LIMITS.ticks / 50) * hours.openShare) : LIMITS.ticks;
  return breaks(most) ? leastPassing(0, most, breaks) - 1 : Infinity;
}
