import { InputError } from '../plan/input-error';
import { withVersionNeeded } from '../plan/file/versions';
import type { Goal, Plan } from '../plan/types';
import { isPlainMatrix, modelOf, type Model } from '../schedule/model';
import { methodFor, type Method } from '../schedule/network';
import { shopOf } from '../schedule/operations';
import { findSchedule, findStarts, networkIfNeeded } from '../schedule/schedule';
import type { Shop } from '../schedule/shop';
import type { Schedule } from '../schedule/times';
import { Timetable } from '../schedule/timetable';
import { ordersOf } from '../sequence/orders';
import { diagnose, type Diagnosis } from './diagnose';

export interface Solution {
  readonly model: Model;
  readonly method: Method;
  /** Why the plan has no schedule; null when it has one. */
  readonly trouble: Diagnosis | null;
  /** In trouble, the nearest thing to a schedule, which keeps `trouble.attainable` and not the plan. */
  readonly schedule: Schedule | null;
  /** The same for readers. It is made when first read, as its slack may take another solve. */
  readonly timetable: Timetable | null;
}

export const goalOf = (plan: Plan): Goal => plan.goal ?? 'latest';

/** The plan in its own order of work, with the rest fitted in by the default rule. */
export function modelOfPlan(plan: Plan, earlier?: Shop): Model {
  const shop = shopOf(withVersionNeeded(plan, earlier?.plan), earlier);
  return modelOf(shop, ordersOf(shop));
}

export const solve = (plan: Plan): Solution => solveAfter(undefined, plan);

/** The same answer, sooner if the plan is an edit of the `earlier` shop's. */
export const solveAfter = (earlier: Shop | undefined, plan: Plan): Solution =>
  exactly(() => solveModel(modelOfPlan(plan, earlier)));

export function solveModel(model: Model): Solution {
  const goal = goalOf(model.plan);
  const first = networkIfNeeded(model);
  const found = findSchedule(model, goal, first);
  const trouble = found ? null : diagnose(model, first ?? undefined);
  const network = trouble ? trouble.network : first;
  const shown = trouble ? trouble.attainable : model;
  const schedule = found ?? (shown && findSchedule(shown, goal, first && network));
  let timetable: Timetable | undefined;
  return {
    model,
    method: methodFor(first),
    trouble,
    schedule,
    get timetable() {
      if (!shown || !schedule) return null;
      const earliest = (): Float64Array | undefined =>
        goal === 'earliest' ? undefined : findStarts(shown, 'earliest', first && network)?.start;
      timetable ??= timetableOf(model, schedule, earliest());
      return timetable;
    },
  };
}

/** The model whose schedule is shown: in trouble, that with the dates which can be met. */
export const shownModel = ({ model, trouble }: Solution): Model => trouble?.attainable ?? model;

function exactly<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof RangeError ? new InputError(`rules: ${error.message}`) : error;
  }
}

const NO_QUEUE = new Int32Array();

/** A schedule of the model as readers see it. Its slack is counted from `earliestStart`. */
export function timetableOf(model: Model, schedule: Schedule, earliestStart = schedule.start): Timetable {
  const { firstOperation, orders, length, lead, changeover, variable, due } = model;
  const { machines, done, makespan, latestStart } = schedule;
  const hasQueues = orders.queues.some((queue) => queue.length > 0);
  const none = new Float64Array();
  return new Timetable(model.plan, {
    firstOperation,
    machineOf: orders.machineOf,
    queues: orders.queues.map((queue) => (queue.length > 0 ? new Int32Array(queue) : NO_QUEUE)),
    length,
    lead: hasQueues ? lead : none,
    changeover: hasQueues ? changeover : none,
    variable: variable === orders.machineOf ? null : variable,
    operations: isPlainMatrix(model) ? null : schedule.operations,
    machines,
    earliestStart,
    latestStart,
    done,
    due,
    makespan,
  });
}
