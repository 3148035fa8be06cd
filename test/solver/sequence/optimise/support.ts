import { withOrders } from '../../../../solver/plan/orders';
import { modelOf } from '../../../../solver/schedule/model';
import { shopOf } from '../../../../solver/schedule/operations';
import { earliestSchedule } from '../../../../solver/schedule/schedule';
import { changeoverBetween } from '../../../../solver/schedule/shop';
import { helperOf, optimise } from '../../../../solver/sequence/optimise/optimise';
import { ordersOf } from '../../../../solver/sequence/orders';
import { range } from '../../../support/plans';

const MINUTE = 60_000;

/** A search whose threads take turns, and whose clock stands still. The result has the `plan` with its orders. */
export async function optimised(
  plan,
  { threads = 1, isStopped = () => false, report = () => {}, ...given } = {},
) {
  const settings = { objective: 'lateness', seconds: 1, iterations: 3000, ...given };
  const watch = { now: () => 0, isStopped };
  const helpers = range(threads - 1).map((at) => {
    let searcher;
    return async (problem, assignment) => {
      searcher ??= helperOf(problem, () => plan, settings, at + 1, watch);
      return searcher(assignment);
    };
  });
  const result = await optimise(plan, settings, { ...watch, helpers, report });
  const ids = result.orders && plan.machines.map(({ id }) => result.orders[id]);
  return { ...result, plan: ids && withOrders(plan, ids) };
}

/** In minutes, by the solver alone; null if the orders clash. */
function totalsOf(shop, orders = ordersOf(shop)) {
  const schedule = earliestSchedule(modelOf(shop, orders));
  if (!schedule) return null;
  const late = schedule.done.map((done, i) => shop.priority[i] * Math.max(0, done - shop.due[i]));
  const changeovers = orders.queues.flatMap((queue, machine) =>
    queue.slice(1).map((operation, at) => changeoverBetween(shop, machine, queue[at], operation)),
  );
  const minutes = (times) => times.reduce((sum, time) => sum + time, 0) / MINUTE;
  return {
    lateness: minutes(late),
    makespan: (schedule.makespan - shop.timeline.zero) / MINUTE,
    changeover: minutes(changeovers),
  };
}

export const totalsIn = (plan) => totalsOf(shopOf(plan));

/** The totals of every choice of machines and orders that has a schedule, for work that has not begun. */
export function everyOutcome(plan) {
  const shop = shopOf(plan);
  const { rowCount, rowStart, column } = shop.options;
  const machineOf = new Int32Array(rowCount);
  const queues = shop.machines.map(() => []);
  const place = (operation) => {
    if (operation === rowCount) return totalsOf(shop, { machineOf, queues }) ?? [];
    return [...column.subarray(rowStart[operation], rowStart[operation + 1])].flatMap((machine) => {
      machineOf[operation] = machine;
      if (!['queue', 'sequential'].includes(shop.machines[machine].mode)) return place(operation + 1);
      return range(queues[machine].length + 1).flatMap((at) => {
        queues[machine].splice(at, 0, operation);
        const outcomes = place(operation + 1);
        queues[machine].splice(at, 1);
        return outcomes;
      });
    });
  };
  return place(0);
}
