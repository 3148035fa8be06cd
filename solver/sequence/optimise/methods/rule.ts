import type { Outlook } from '../problem/outlook';
import { meanOf, type Problem } from '../problem/problem';
import { NEVER } from '../problem/scale';
import type { Workbench } from '../kernel/workbench';

/** How much each consideration counts when a free machine picks its next operation. None is negative. */
export interface Weights {
  /** For a high priority, and for little dear work left. */
  readonly priority: number;
  readonly cheapness: number;
  /** Against time to spare before the due date, after `lead` times the work left and a wait at each dear machine. */
  readonly slack: number;
  readonly lead: number;
  readonly queueing: number;
  /** For much work left; for much dear work left; and for dear work soon. */
  readonly workLeft: number;
  readonly dearLeft: number;
  readonly dearSoon: number;
  /** For feeding a dear machine that is running out of work. */
  readonly feeding: number;
  /** Against a long operation, waiting for one, changing over, and doing what another machine does faster. */
  readonly length: number;
  readonly idling: number;
  readonly changeover: number;
  readonly slowness: number;
  /** A machine's time is as dear as its share of the greatest load, to this power. */
  readonly scarcity: number;
}

export interface Rule {
  readonly weights: Weights;
  /** Added for each product, by its place in `finals`. */
  readonly favour: Float64Array;
}

const SHARED = { slowness: 2, scarcity: 2.5, changeover: 2, length: 0.1, idling: 4 };

export const FOR_LATENESS: Weights = {
  ...SHARED,
  priority: 0.7,
  cheapness: 0.7,
  slack: 1,
  lead: 2,
  queueing: 0.5,
  workLeft: 0,
  dearLeft: 0,
  dearSoon: 0.02,
  feeding: 0.15,
};

export const FOR_MAKESPAN: Weights = {
  ...SHARED,
  priority: 0,
  cheapness: 0,
  slack: 0,
  lead: 0,
  queueing: 0,
  workLeft: 2,
  dearLeft: 1,
  dearSoon: 0.05,
  feeding: 0.8,
};

/** The part of a rule's verdict that does not change while a dispatch runs. */
export interface Merits {
  readonly merit: Float64Array;
  /** By node: the start that leaves no time to spare. */
  readonly urgentAt: Float64Array;
  /** By machine, from 0 to 1. */
  readonly price: Float64Array;
  /** The usual length of an operation, and the time by which a usual machine has done its share. */
  readonly unit: number;
  readonly span: number;
  assess(rule: Rule): void;
}

/** Each machine's even share of the work that it may do, with a changeover for one job in four. */
function loadsOf({
  size,
  machineCount,
  firstOption,
  optionMachine,
  optionLength,
  isQueue,
  usualChangeover,
}: Problem): Float64Array {
  const loads = new Float64Array(machineCount);
  for (let node = 0; node < size; node++) {
    const count = firstOption[node + 1] - firstOption[node];
    for (let option = firstOption[node]; option < firstOption[node + 1]; option++) {
      const machine = optionMachine[option];
      if (isQueue[machine]) loads[machine] += (optionLength[option] + usualChangeover[machine] / 4) / count;
    }
  }
  return loads;
}

/** Dear work counts this much less for each step that lies before it. */
const FADING = 0.6;

export function meritsOf(
  { problem, timing }: Workbench,
  { inTurn, shortest, rest, finalOf }: Outlook,
): Merits {
  const { size, nobody, next, holdsUp, firstOption, optionMachine, due, weight, finals } = problem;
  const doneAt = loadsOf(problem).map((load, machine) =>
    load === 0 ? 0 : timing.afterWork(problem.clockOf[machine], problem.busyUntil[machine], Math.ceil(load)),
  );
  const span = doneAt.reduce((most, time) => Math.max(most, time), 1);
  const unit = Math.max(1, meanOf(shortest));
  const route = (unit * size) / finals.length;
  const merit = new Float64Array(size);
  const urgentAt = new Float64Array(size);
  const price = new Float64Array(doneAt.length);
  const byNode = (): Float64Array => new Float64Array(nobody + 1);
  const workLeft = byNode();
  const dearLeft = byNode();
  const dearSoon = byNode();
  const stake = byNode();

  function assess({ weights, favour }: Rule): void {
    for (let machine = 0; machine < price.length; machine++)
      price[machine] = (doneAt[machine] / span) ** weights.scarcity;
    for (let at = size - 1; at >= 0; at--) {
      const node = inTurn[at];
      const step = next[node];
      const final = finalOf[node];
      const ownPrice = price[optionMachine[firstOption[node]]];
      workLeft[node] = shortest[node] + rest[node];
      dearLeft[node] = dearLeft[step] + ownPrice * shortest[node];
      dearSoon[node] = FADING * dearSoon[step] + ownPrice * shortest[node];
      if (step === nobody) {
        stake[node] = due[final] < NEVER ? weight[final] : 0;
        urgentAt[node] = Math.min(due[final], 2 * span) - weights.lead * workLeft[node];
      } else {
        stake[node] = stake[step];
        const queueing = weights.queueing * unit * price[optionMachine[firstOption[step]]];
        urgentAt[node] = urgentAt[step] - queueing - weights.lead * (workLeft[node] - workLeft[step]);
      }
      for (let link = holdsUp.start[node]; link < holdsUp.start[node + 1]; link++) {
        const waiting = holdsUp.other[link];
        stake[node] = Math.max(stake[node], stake[waiting]);
        urgentAt[node] = Math.min(urgentAt[node], urgentAt[waiting] - weights.lead * shortest[node]);
      }
      merit[node] =
        favour[final] +
        weights.priority * Math.log(stake[node] + 1e-3) -
        weights.cheapness * Math.log(dearLeft[node] / unit + 0.1) +
        (weights.workLeft * workLeft[node] + weights.dearLeft * dearLeft[step]) / route +
        (weights.dearSoon * dearSoon[step] - weights.length * shortest[node]) / unit;
    }
  }

  return { merit, urgentAt, price, unit, span, assess };
}
