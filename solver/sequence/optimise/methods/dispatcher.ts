import FlatQueue from 'flatqueue';
import { groupBy } from '../../../algebra/sparse';
import { countWaits } from '../problem/listing';
import type { Outlook } from '../problem/outlook';
import { changeoverOn, type Problem, type Solution } from '../problem/problem';
import { meritsOf, type Rule } from './rule';
import { FOR_EVER } from '../problem/scale';
import type { Workbench } from '../kernel/workbench';

/** Builds a whole solution by a rule. It is overwritten by the next one, and leaves its times in the sequence's `end`. */
export type Dispatch = (rule: Rule) => Solution;

/** A machine waits for an operation no longer than this many usual lengths. */
const LONGEST_IDLE = 1;
/** Time to spare is measured in this share of the shop's span. */
const SLACK_SHARE = 0.1;
const MOST_COMPARISONS = 100_000_000;

/** Each pick looks at all the work that waits for a machine, which is too slow for a few machines with very much work. */
export function canDispatch({ optionMachine, machineCount, finals, size }: Problem): boolean {
  const counts = new Float64Array(machineCount);
  for (const machine of optionMachine) counts[machine]++;
  const squares = counts.reduce((sum, count) => sum + count * count, 0);
  return (squares * finals.length) / optionMachine.length < MOST_COMPARISONS && size > 0;
}

/** Runs the shop forward in time. Whenever a machine falls free, it takes the waiting operation that the rule likes best. */
export function dispatcherOf(bench: Workbench, outlook: Outlook): Dispatch {
  const { problem, sequence, timing } = bench;
  const { size, nobody, machineCount, next, holdsUp, isQueue, clockOf, hasChangeovers } = problem;
  const { firstOption, optionMachine, optionLength, optionFloor, optionStretch } = problem;
  const { end, floor } = sequence;
  const { opening, afterWork, endOfWork, partReady } = timing;
  const { shortest } = outlook;
  const { merit, urgentAt, price, unit, span, assess } = meritsOf(bench, outlook);
  const allWaits = countWaits(problem);
  const waits = allWaits.slice();
  const solution = { option: new Int32Array(size), order: new Int32Array(size) };
  const owner = new Int32Array(optionMachine.length);
  for (let node = 0; node < size; node++) owner.fill(node, firstOption[node], firstOption[node + 1]);
  const nextMachine = next.map((step) =>
    step === nobody ? machineCount - 1 : optionMachine[firstOption[step]],
  );

  /** Each machine's waiting options lie in its own stretch of one list. */
  const waiting = new Int32Array(optionMachine.length);
  const firstWaiting = groupBy(optionMachine, machineCount).start;
  const waitingEnd = new Int32Array(machineCount);
  const readyAt = new Int32Array(optionMachine.length);
  const backlog = new Float64Array(machineCount);
  const lastOn = new Int32Array(machineCount);
  const wakeAt = new Int32Array(machineCount);
  const sleepers = new FlatQueue<number>();
  let placed = 0;

  function wake(machine: number, ready: number): void {
    const time = opening(clockOf[machine], Math.max(ready, end[lastOn[machine]]));
    if (time >= wakeAt[machine]) return;
    wakeAt[machine] = time;
    sleepers.push(machine, time);
  }

  function addBacklog(node: number, sign: number): void {
    const count = firstOption[node + 1] - firstOption[node];
    for (let option = firstOption[node]; option < firstOption[node + 1]; option++)
      backlog[optionMachine[option]] += (sign * optionLength[option]) / count;
  }

  function announce(node: number): void {
    floor[node] = 0;
    const ready = partReady(node);
    for (let option = firstOption[node]; option < firstOption[node + 1]; option++) {
      const machine = optionMachine[option];
      readyAt[option] = Math.max(ready, optionFloor[option]);
      waiting[waitingEnd[machine]++] = option;
      wake(machine, readyAt[option]);
    }
    if (allWaits[node] > 0) addBacklog(node, 1);
  }

  function changeoverFor(machine: number, node: number): number {
    return hasChangeovers && isQueue[machine] ? changeoverOn(problem, machine, lastOn[machine], node) : 0;
  }

  function start(option: number): void {
    const node = owner[option];
    const machine = optionMachine[option];
    const free = afterWork(clockOf[machine], end[lastOn[machine]], changeoverFor(machine, node));
    end[node] = endOfWork(
      clockOf[machine],
      Math.max(free, readyAt[option]),
      optionLength[option],
      optionStretch[option],
    );
    solution.option[node] = option;
    solution.order[placed++] = node;
    if (isQueue[machine]) lastOn[machine] = node;
    if (allWaits[node] > 0) addBacklog(node, -1);
    if (next[node] !== nobody && --waits[next[node]] === 0) announce(next[node]);
    for (let link = holdsUp.start[node]; link < holdsUp.start[node + 1]; link++)
      if (--waits[holdsUp.other[link]] === 0) announce(holdsUp.other[link]);
  }

  /** Drops what other machines have taken, and gives the time at which the first of the rest is ready. */
  function tidy(machine: number): number {
    let soonest = FOR_EVER;
    let kept = firstWaiting[machine];
    for (let at = kept, to = waitingEnd[machine]; at < to; at++) {
      const option = waiting[at];
      if (solution.option[owner[option]] >= 0) continue;
      waiting[kept++] = option;
      if (readyAt[option] < soonest) soonest = readyAt[option];
    }
    waitingEnd[machine] = kept;
    return soonest;
  }

  function pick(machine: number, now: number, { weights }: Rule): number {
    const perSlack = weights.slack / (SLACK_SHARE * span);
    const { idling, changeover, slowness, feeding } = weights;
    let best = -1;
    let bestScore = -Infinity;
    for (let at = firstWaiting[machine], to = waitingEnd[machine]; at < to; at++) {
      const option = waiting[at];
      const idle = readyAt[option] - now;
      if (idle > LONGEST_IDLE * unit) continue;
      const node = owner[option];
      let score = merit[node] - perSlack * Math.max(0, urgentAt[node] - now);
      if (score + feeding <= bestScore) continue;
      const fed = nextMachine[node];
      const setUp = changeoverFor(machine, node);
      const lost =
        idling * Math.max(0, idle - setUp) +
        changeover * setUp +
        slowness * (optionLength[option] - shortest[node]);
      score +=
        (feeding * price[fed] * unit) / (unit + backlog[fed] + Math.max(0, end[lastOn[fed]] - now)) -
        lost / unit;
      if (score <= bestScore) continue;
      best = option;
      bestScore = score;
    }
    return best;
  }

  function reset(): void {
    placed = 0;
    solution.option.fill(-1);
    waits.set(allWaits);
    waitingEnd.set(firstWaiting.subarray(0, machineCount));
    backlog.fill(0);
    wakeAt.fill(FOR_EVER);
    sleepers.clear();
    for (let machine = 0; machine < machineCount; machine++) lastOn[machine] = size + machine;
  }

  return (rule) => {
    assess(rule);
    reset();
    for (let node = 0; node < size; node++) if (allWaits[node] === 0) announce(node);
    while (placed < size) {
      const now = sleepers.peekValue() ?? 0;
      const machine = sleepers.pop() ?? 0;
      if (now !== wakeAt[machine]) continue;
      wakeAt[machine] = FOR_EVER;
      const soonest = tidy(machine);
      if (soonest <= now) start(pick(machine, now, rule));
      if (waitingEnd[machine] > firstWaiting[machine]) wake(machine, Math.max(now, soonest));
    }
    return solution;
  };
}
