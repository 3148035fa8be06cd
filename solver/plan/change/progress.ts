import { groupsOf, hasBegun, hasMachine, machinesFor } from '../routing';
import { Timeline } from '../time/timeline';
import { fromTicks, toTicks } from '../time/units';
import { allSteps, indexById } from '../places';
import { runsOneAtATime, type Bound, type Plan, type Product, type Step } from '../types';
import { mapped, withFields } from './copies';

/** All that has happened to a step. With neither `started` nor `finished`, nothing has. */
export type Progress = Pick<Step, 'started' | 'finished' | 'remaining' | 'ranOn'>;

/** Where and when a schedule has a step, in moments. */
export interface Planned {
  readonly machine: string;
  readonly start: number;
  readonly finish: number;
}

/** A plan with progress is in version 2, whose times are moments. */
export const momentsOf = ({ unit, calendar }: Plan): Timeline => new Timeline({ version: 2, unit, calendar });

function withSteps(plan: Plan, map: (step: Step) => Step): Plan {
  const products = mapped(plan.products, (product) =>
    product.steps ? withFields(product, { steps: mapped(product.steps, map) }) : product,
  );
  return withFields(plan, { products });
}

/**
 * Replaces the progress of steps, by id. A start after the finish is dropped, and `ranOn` is kept only
 * where it says more than the step's own machine does.
 */
export function withProgress(plan: Plan, reports: ReadonlyMap<string, Progress>): Plan {
  const moments = momentsOf(plan);
  return withSteps(plan, (step) => {
    const report = reports.get(step.id);
    if (!report) return step;
    const { started, finished, remaining, ranOn } = report;
    const isBackwards =
      started !== undefined &&
      finished !== undefined &&
      moments.timeOf(finished, 'finish') < moments.timeOf(started, 'start');
    const isEvident = ranOn === step.machine && !step.alternatives?.length;
    return withFields(step, {
      started: isBackwards ? undefined : started,
      finished,
      remaining: started !== undefined && finished === undefined ? remaining : undefined,
      ranOn: isEvident || (started === undefined && finished === undefined) ? undefined : ranOn,
    });
  });
}

/** Moves now, or takes it away. A remainder counts from now, so it shrinks by the working time between. */
export function withNow(plan: Plan, now: Bound | undefined): Plan {
  const moments = momentsOf(plan);
  const from = moments.timeOf(plan.now ?? 0, 'start');
  const to = moments.timeOf(now ?? 0, 'start');
  const groups = groupsOf(plan.machines);
  const places = indexById(plan.machines);
  const counted = withSteps(plan, (step) => {
    if (step.remaining === undefined || step.finished !== undefined) return step;
    const machine = plan.machines[places.get(machinesFor(step, groups)[0]) ?? -1];
    const left = toTicks(step.remaining, plan.unit) - moments.hoursOf(machine).between(from, to);
    return withFields(step, { remaining: fromTicks(Math.max(0, left), plan.unit) });
  });
  return withFields(counted, { now });
}

/**
 * What would be reported at the moment `now` if all had gone as scheduled: steps that end by then are
 * finished, and those that begin before then are started. Reports that stand already are left out.
 */
export function progressAsPlanned(
  plan: Plan,
  planned: ReadonlyMap<string, Planned>,
  now: number,
): Map<string, Progress> {
  const moments = momentsOf(plan);
  const reports = new Map<string, Progress>();
  for (const step of allSteps(plan.products)) {
    const times = planned.get(step.id);
    if (!times || step.finished !== undefined || times.start >= now) continue;
    const begun = { started: step.started ?? moments.boundAt(times.start, 'start'), ranOn: times.machine };
    if (times.finish <= now)
      reports.set(step.id, { ...begun, finished: moments.boundAt(times.finish, 'finish') });
    else if (!hasBegun(step)) reports.set(step.id, begun);
  }
  return reports;
}

/** A step that has begun, and the steps before it in its order that have not finished. */
export interface OutOfSequence {
  readonly product: Product;
  readonly step: Step;
  readonly unfinished: readonly Step[];
}

/** For each order, the last of these steps that has begun too soon. */
export function outOfSequence({ products }: Plan, ids: ReadonlySet<string>): OutOfSequence[] {
  return products.flatMap((product) => {
    const steps = product.steps ?? [];
    const place = steps.findLastIndex((step) => ids.has(step.id) && hasBegun(step));
    if (place < 0) return [];
    const unfinished = steps
      .slice(0, place)
      .filter((step) => hasMachine(step) && step.finished === undefined);
    return unfinished.length > 0 ? [{ product, step: steps[place], unfinished }] : [];
  });
}

/** The other steps that are under way on a one-at-a-time machine where one of these is under way too. */
export function stillRunning({ machines, products }: Plan, ids: ReadonlySet<string>): Step[] {
  const groups = groupsOf(machines);
  const machineOf = (step: Step): string => machinesFor(step, groups)[0];
  const running = products.flatMap(({ steps = [] }) =>
    steps.filter((step) => hasBegun(step) && step.finished === undefined),
  );
  const queues = new Set(machines.filter(runsOneAtATime).map(({ id }) => id));
  const taken = new Set(running.filter(({ id }) => ids.has(id)).map(machineOf));
  return running.filter(
    (step) => !ids.has(step.id) && taken.has(machineOf(step)) && queues.has(machineOf(step)),
  );
}
