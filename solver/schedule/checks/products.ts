import { MINUTE } from '../../plan/time/units';
import type { ModelEvent } from '../ties';
import type { Fault, Floor } from './floor';

export function stepsFollow({ model, schedule, isPlanned, binds }: Floor): Fault {
  const { steps, productOf, machines, orders, slot, timeline } = model;
  const { start, finish } = schedule.operations;
  for (let operation = 0; operation < steps.length; operation++) {
    const pinned = steps[operation]?.pinned;
    if (pinned !== undefined && binds('pinned', operation)) {
      const { hours } = machines[orders.machineOf[operation]];
      // It may only have been put off for want of a slot, or of open time that holds it.
      const stretch = Math.max(MINUTE, finish[operation] - start[operation]);
      const fitsFrom = hours.firstStart(pinned, stretch);
      const slotted = timeline.zero + Math.ceil((fitsFrom - timeline.zero) / slot) * slot;
      const fitsThere = hours.firstStart(slotted, stretch) === slotted;
      if (start[operation] < pinned || (fitsThere && start[operation] > slotted))
        return `operation ${operation} is not where it is pinned`;
    }
    const before = productOf[operation] === productOf[operation - 1] ? steps[operation - 1] : undefined;
    if (!before || !isPlanned(operation)) continue;
    const waited = start[operation] - finish[operation - 1];
    if (waited < before.wait && binds('step', operation))
      return `operation ${operation} is handed over too early`;
    if (waited > before.maxWait && binds('maxWait', operation))
      return `operation ${operation} waits too long`;
  }
  return undefined;
}

export function productsAreDone({ model, schedule, isPlanned, binds }: Floor): Fault {
  const { firstOperation, steps, due, notBefore, release } = model;
  const { start, finish } = schedule.operations;
  const firstStart = (product: number): number => {
    let first = Infinity;
    for (let operation = firstOperation[product]; operation < firstOperation[product + 1]; operation++)
      if (isPlanned(operation) && binds('step', operation)) first = Math.min(first, start[operation]);
    return first;
  };
  const isWhole = model.eased.size === 0;
  for (let product = 0; product < due.length; product++) {
    const last = firstOperation[product + 1] - 1;
    if (last < firstOperation[product]) continue;
    let done = finish[last];
    if (last >= steps.length || !steps[last])
      for (let entry = firstOperation[product]; entry < last; entry++)
        if (finish[entry] > done) done = finish[entry];
    if (done !== schedule.done[product]) return `product ${product} is not done when it is said to be`;
    if (done > due[product]) return `product ${product} is late`;
    if (done < notBefore[product] && isPlanned(last)) return `product ${product} is too early`;
    if (isWhole && release[product] > -Infinity && firstStart(product) < release[product])
      return `product ${product} starts without its material`;
  }
  const early = model.needs.find(
    ({ product, needed }) => isWhole && firstStart(product) < schedule.done[needed],
  );
  return early && `product ${early.product} starts before what it needs is done`;
}

export function rulesHold({ model, schedule, isPlanned, binds }: Floor): Fault {
  const { machines, done } = schedule;
  const plant = model.timeline.hoursOf();
  const timeOf = ({ kind, index }: ModelEvent): number => {
    if (kind === 'done') return done[index];
    if (kind === 'start' || kind === 'finish') return machines[kind][index];
    return schedule.operations[kind === 'stepStart' ? 'start' : 'finish'][index];
  };
  const hasHappened = ({ kind, index }: ModelEvent): boolean => {
    if (kind === 'start' || kind === 'finish') return false;
    return !isPlanned(kind === 'done' ? model.firstOperation[index + 1] - 1 : index);
  };
  /** Whether `later` comes at least `least` after `earlier`. A gap of nothing counts on any clock. */
  const follows = (earlier: number, least: number, later: number, isElapsed: boolean): boolean => {
    if (!Number.isFinite(later - earlier)) return true;
    return (isElapsed || least === 0 ? later - earlier : plant.between(earlier, later)) >= least;
  };

  const rule = model.rules.findIndex(({ first, then, minGap, maxGap, isElapsed }, k) => {
    const from = timeOf(first);
    const to = timeOf(then);
    if (hasHappened(then)) return false;
    if (binds('minGap', k) && !follows(from, minGap, to, isElapsed)) return true;
    return binds('maxGap', k) && !follows(to, -maxGap, from, isElapsed);
  });
  if (rule >= 0) return `rule ${rule} is broken`;
  const pair = model.pairs.find(
    ({ earlier, later, minGap }, k) =>
      !follows(done[earlier], minGap, done[later], false) &&
      binds('coordination', k) &&
      !hasHappened({ kind: 'done', index: later }),
  );
  return pair && `product ${pair.later} is ahead of its partner`;
}
