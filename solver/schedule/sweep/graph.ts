import { joined } from '../../algebra/records';
import type { Groups } from '../../algebra/sparse';
import type { System } from '../../programs/engine/system';

/** A *demand* is a link as one term of its left side sees it: a limit on that term's variable. */
export interface Graph {
  /** Variable j has the demands from `firstDemand[j]` up to the next variable's. */
  readonly firstDemand: Int32Array;
  readonly demandLink: Int32Array;
  readonly demandOffset: Float64Array;
  /** Where a demand is a plain `end + gap ≤ start`, as nearly all are: the variable of that start; else -1. */
  readonly demandTarget: Int32Array;
  /** Variables that limit one another, each set after all that it is limited by. The origin is in none. */
  readonly components: Groups;
  readonly componentOf: Int32Array;
  /** By component: 1 if its variables limit themselves. */
  readonly isLoop: Uint8Array;
}

type Demands = Pick<Graph, 'firstDemand' | 'demandLink' | 'demandOffset' | 'demandTarget'>;

export function graphOf(system: System, isStart: Uint8Array): Graph {
  const demands = demandsOf(system, isStart);
  return joined(demands, componentsOf(limitersOf(system, demands), system.origin));
}

export const membersOf = ({ components }: Graph, component: number): Int32Array =>
  components.items.subarray(components.start[component], components.start[component + 1]);

function demandsOf({ sides, left, right }: System, isStart: Uint8Array): Demands {
  const { rowStart, column, value, columnCount } = sides;
  const firstDemand = new Int32Array(columnCount + 1);
  for (let link = 0; link < left.length; link++)
    for (let at = rowStart[left[link]]; at < rowStart[left[link] + 1]; at++) firstDemand[column[at] + 1]++;
  for (let variable = 0; variable < columnCount; variable++)
    firstDemand[variable + 1] += firstDemand[variable];

  const next = firstDemand.slice();
  const demandLink = new Int32Array(firstDemand[columnCount]);
  const demandOffset = new Float64Array(demandLink.length);
  const demandTarget = new Int32Array(demandLink.length);
  for (let link = 0; link < left.length; link++) {
    const entry = rowStart[right[link]];
    const isBare = rowStart[right[link] + 1] === entry + 1 && value[entry] === 0;
    for (let at = rowStart[left[link]]; at < rowStart[left[link] + 1]; at++) {
      const demand = next[column[at]]++;
      demandLink[demand] = link;
      demandOffset[demand] = value[at];
      demandTarget[demand] = isBare && (value[at] === 0 || !isStart[left[link]]) ? column[entry] : -1;
    }
  }
  return { firstDemand, demandLink, demandOffset, demandTarget };
}

/** For each variable, those on the right sides of its demands. */
function limitersOf({ sides, right, origin }: System, { firstDemand, demandLink }: Demands): Groups {
  const start = new Int32Array(origin + 1);
  const items: number[] = [];
  for (let variable = 0; variable < origin; variable++) {
    for (let demand = firstDemand[variable]; demand < firstDemand[variable + 1]; demand++) {
      const side = right[demandLink[demand]];
      for (let at = sides.rowStart[side]; at < sides.rowStart[side + 1]; at++)
        if (sides.column[at] !== origin) items.push(sides.column[at]);
    }
    start[variable + 1] = items.length;
  }
  return { start, items: new Int32Array(items) };
}

/** Tarjan's method, with a stack of its own since a queue can be longer than the call stack is deep. */
function componentsOf(limiters: Groups, count: number): Omit<Graph, keyof Demands> {
  const componentOf = new Int32Array(count + 1).fill(-1);
  const start = new Int32Array(count + 1);
  const items = new Int32Array(count);
  const isLoop = new Uint8Array(count);
  const number = new Int32Array(count);
  const lowest = new Int32Array(count);
  const limitsItself = new Uint8Array(count);
  const nextLimiter = limiters.start.slice();
  const path: number[] = [];
  // In the order in which they were left, which inside a loop is the best one for a sweep.
  const left: number[] = [];
  let numbered = 0;
  let components = 0;

  const close = (root: number): void => {
    let from = left.length;
    while (from > 0 && number[left[from - 1]] >= number[root]) from--;
    const size = left.length - from;
    for (let at = 0; at < size; at++) {
      items[start[components] + at] = left[from + at];
      componentOf[left[from + at]] = components;
    }
    while (left.length > from) left.pop();
    isLoop[components] = size > 1 ? 1 : limitsItself[root];
    start[components + 1] = start[components] + size;
    components++;
  };

  for (let first = 0; first < count; first++) {
    if (number[first] === 0) path.push(first);
    while (path.length > 0) {
      const variable = path[path.length - 1];
      if (number[variable] === 0) {
        number[variable] = ++numbered;
        lowest[variable] = numbered;
      }
      if (nextLimiter[variable] === limiters.start[variable + 1]) {
        path.pop();
        left.push(variable);
        if (lowest[variable] === number[variable]) close(variable);
        continue;
      }
      const limiter = limiters.items[nextLimiter[variable]];
      if (number[limiter] === 0) {
        path.push(limiter);
        continue;
      }
      nextLimiter[variable]++;
      if (limiter === variable) limitsItself[variable] = 1;
      if (componentOf[limiter] < 0) lowest[variable] = Math.min(lowest[variable], lowest[limiter]);
    }
  }
  return {
    components: { start: start.subarray(0, components + 1), items },
    componentOf,
    isLoop: isLoop.subarray(0, components),
  };
}
