import { after, ALWAYS } from '../../plan/time/hours';
import { NONE } from '../shop';
import { membersOf } from './graph';
import { isLeapDue, risesIn, type Push } from './leaps';
import { firstEntries, type SweptSystem } from './system';
import { demandAt, earliestFor, entryValue, firstStartOf, sideValue } from './terms';

/**
 * The least solution at or above `floors` in which each link is met by its `carrier`: A*d, as longest
 * paths. There must be one. What nothing bounds from below is -∞.
 */
const leastOf = (system: SweptSystem, carrier: Int32Array, floors?: Float64Array): Float64Array =>
  new Rise(system, carrier, floors).settle();

/**
 * The least solution of a system with neither loops nor choices, which needs no sweep down first: it is
 * what the lower bounds make it, if that keeps the upper ones. Null if it does not.
 */
export function leastOfPlain(system: SweptSystem): Float64Array | null {
  const { sides, gap, graph, origin } = system;
  const carrier = firstEntries(system);
  const x = leastOf(system, carrier);
  for (let variable = 0; variable <= origin; variable++) {
    if (x[variable] === Infinity) return null;
    for (let demand = graph.firstDemand[variable]; demand < graph.firstDemand[variable + 1]; demand++) {
      const link = graph.demandLink[demand];
      if (gap[link] === -Infinity || sides.column[carrier[link]] !== origin) continue;
      if (demandAt(system, variable, demand, x[variable]) > sides.value[carrier[link]]) return null;
    }
  }
  return x;
}

/** The least solution that keeps some more floors than `least` does. There must be one. */
export function raisedTo(
  system: SweptSystem,
  carrier: Int32Array,
  least: Float64Array,
  floors: ReadonlyMap<number, number>,
): Float64Array {
  const rise = new Rise(system, carrier, least);
  for (const [variable, floor] of floors) rise.x[variable] = Math.max(least[variable], floor);
  return rise.settleAbove(least);
}

/** Raises each variable once, after all that push it, and the variables of a loop until they rest. */
class Rise {
  readonly x: Float64Array;
  private readonly pushes = new Map<number, Push>();

  constructor(
    private readonly system: SweptSystem,
    private readonly carrier: Int32Array,
    floors?: Float64Array,
  ) {
    this.x = floors?.slice() ?? new Float64Array(system.origin + 1).fill(-Infinity);
    this.x[system.origin] = 0;
  }

  settle(): Float64Array {
    const { origin, graph } = this.system;
    this.pushFrom(origin);
    for (let component = graph.isLoop.length - 1; component >= 0; component--) this.raise(component);
    return this.x;
  }

  /** What stands where it does in the solution `known` has pushed all that it will. */
  settleAbove(known: Float64Array): Float64Array {
    const { x } = this;
    const { isLoop, components } = this.system.graph;
    for (let component = isLoop.length - 1; component >= 0; component--) {
      let hasRisen = false;
      for (let at = components.start[component]; at < components.start[component + 1]; at++)
        hasRisen ||= x[components.items[at]] > known[components.items[at]];
      if (hasRisen) this.raise(component);
    }
    return x;
  }

  private raise(component: number): void {
    const { graph, hours, step } = this.system;
    if (graph.isLoop[component]) return this.settleLoop(membersOf(graph, component));
    const variable = graph.components.items[graph.components.start[component]];
    if (hours[variable] !== ALWAYS || step > 1) this.allow(variable);
    this.pushFrom(variable);
  }

  /** Plain pushes leave this until all of them are in. */
  private allow(variable: number): void {
    if (this.x[variable] > -Infinity)
      this.x[variable] = firstStartOf(this.system, variable, this.x[variable]);
  }

  /** Returns the largest rise inside the variable's own loop. */
  private pushFrom(variable: number): number {
    const { system, x, carrier } = this;
    const { gap, gapHours, origin } = system;
    const { firstDemand, demandLink, demandOffset, demandTarget, componentOf } = system.graph;
    const hours = system.hours[variable];
    let largest = 0;
    if (x[variable] === -Infinity) return largest;
    for (let demand = firstDemand[variable]; demand < firstDemand[variable + 1]; demand++) {
      const link = demandLink[demand];
      const target = demandTarget[demand];
      if (target === origin || gap[link] === -Infinity) continue;
      if (target !== NONE && componentOf[target] !== componentOf[variable]) {
        const needed = after(gapHours[link], after(hours, x[variable], demandOffset[demand]), gap[link]);
        if (needed > x[target]) x[target] = needed;
        continue;
      }
      const entry = carrier[link];
      const pushed = system.sides.column[entry];
      if (pushed === origin) continue;
      const start = earliestFor(
        system,
        system.right[link],
        entry,
        demandAt(system, variable, demand, x[variable]),
      );
      if (start <= x[pushed]) continue;
      if (componentOf[pushed] === componentOf[variable]) {
        largest = Math.max(largest, start - x[pushed]);
        this.pushes.set(pushed, { by: variable, demand, entry });
      }
      x[pushed] = start;
    }
    return largest;
  }

  private settleLoop(members: Int32Array): void {
    const { system, x } = this;
    for (const variable of members) this.allow(variable);
    for (let sweeps = 1; ; sweeps++) {
      const largestRise = members.reduceRight((most, variable) => Math.max(most, this.pushFrom(variable)), 0);
      if (largestRise === 0 || members.some((variable) => x[variable] === Infinity)) return;
      if (!isLeapDue(sweeps, largestRise)) continue;
      risesIn(system, members, x, this.pushes).forEach((rise, place) => {
        x[members[place]] += rise;
        this.allow(members[place]);
      });
    }
  }
}

/** Where a right side has several terms, hands its link to another one for as long as that lowers anything. */
export function lowestOf(system: SweptSystem, first: Int32Array, floors?: Float64Array): Float64Array {
  const { sides, left, right, gap, gapHours } = system;
  if (system.choices.length === 0) return leastOf(system, first, floors);
  const carrier = first.slice();
  let x = leastOf(system, carrier, floors);
  const termCount = (link: number): number => sides.rowStart[right[link] + 1] - sides.rowStart[right[link]];
  const choices = system.choices.filter((link) => gap[link] > -Infinity);

  const handOver = (link: number): boolean => {
    const side = right[link];
    const needed = gapHours[link].after(sideValue(system, left[link], x), gap[link]);
    for (let turn = 1; turn < termCount(link); turn++) {
      const entry = sides.rowStart[side] + ((carrier[link] - sides.rowStart[side] + turn) % termCount(link));
      if (entryValue(system, side, entry, x) < needed) continue;
      carrier[link] = entry;
      return true;
    }
    return false;
  };
  while (choices.filter(handOver).length > 0) {
    const lower = leastOf(system, carrier, floors);
    if (lower.every((time, variable) => time === x[variable])) break;
    x = lower;
  }
  return x;
}
