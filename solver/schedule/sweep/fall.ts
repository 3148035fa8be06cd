import { checkpoint } from '../../algebra/interruption';
import { after, ALWAYS, before } from '../../plan/time/hours';
import { NONE } from '../shop';
import { membersOf } from './graph';
import { horizonOf } from './horizon';
import { fallsIn, hopelessLinks, isLeapDue } from './leaps';
import { firstEntries, type SweptSystem } from './system';
import { entryValue, lastStartOf, leadingTerm, limitAt } from './terms';

/** The greatest solution, with +∞ for what nothing bounds. */
export interface Greatest {
  readonly x: Float64Array;
  /** By link: the entry of its right side that meets it there. */
  readonly carrier: Int32Array;
}

/** The greatest solution at or below `ceilings`, or null. */
export function greatestOf(system: SweptSystem, ceilings?: Float64Array): Greatest | null {
  const fall = new Fall(system, ceilings);
  return fall.settle() ? fall : null;
}

/** Links that cannot all hold, though some may be spare; null if the system has a solution. */
export function blamedIn(system: SweptSystem): number[] | null {
  const fall = new Fall(system);
  return fall.settle() ? null : fall.blamedLinks();
}

/** Lowers each variable once, after all that limit it, and the variables of a loop until they rest. */
class Fall implements Greatest {
  readonly x: Float64Array;
  readonly carrier: Int32Array;
  /** By variable: the demand that last lowered it. */
  private readonly lowered: Int32Array;
  /** By variable of a loop: every link that has lowered it, since each may have closed off other hours. */
  private readonly history = new Map<number, Set<number>>();
  private culprit = NONE;
  private hopeless: number[] | null = null;

  constructor(
    private readonly system: SweptSystem,
    ceilings?: Float64Array,
  ) {
    this.x = ceilings?.slice() ?? new Float64Array(system.origin + 1).fill(Infinity);
    this.x[system.origin] = 0;
    this.carrier = firstEntries(system);
    this.lowered = new Int32Array(this.x.length).fill(NONE);
  }

  settle(): boolean {
    checkpoint();
    const { graph } = this.system;
    for (let component = 0; component < graph.isLoop.length; component++) {
      if (graph.isLoop[component]) {
        if (!this.settleLoop(membersOf(graph, component))) return false;
        continue;
      }
      const variable = graph.components.items[graph.components.start[component]];
      this.lower(variable);
      if (this.x[variable] === -Infinity) return this.fail(variable);
    }
    return this.originHolds();
  }

  blamedLinks(): number[] {
    if (this.hopeless) return this.hopeless;
    const { sides, right, graph } = this.system;
    const links = new Set<number>();
    const variables = new Set([this.culprit]);
    for (const variable of variables) {
      const last = this.lowered[variable] === NONE ? [] : [graph.demandLink[this.lowered[variable]]];
      for (const link of this.history.get(variable) ?? last) {
        links.add(link);
        for (let at = sides.rowStart[right[link]]; at < sides.rowStart[right[link] + 1]; at++)
          variables.add(sides.column[at]);
      }
    }
    return [...links];
  }

  private reachOf(link: number): number {
    const side = this.system.right[link];
    // Of terms that nothing bounds, only the one that led inside its loop is known to work.
    this.carrier[link] = leadingTerm(this.system, side, this.x, this.carrier[link]);
    return entryValue(this.system, side, this.carrier[link], this.x);
  }

  private lower(variable: number): void {
    const { system, x } = this;
    const { gap, gapHours } = system;
    const { firstDemand, demandLink, demandOffset, demandTarget } = system.graph;
    const hours = system.hours[variable];
    let limit = x[variable];
    for (let demand = firstDemand[variable]; demand < firstDemand[variable + 1]; demand++) {
      const link = demandLink[demand];
      if (gap[link] === -Infinity) continue;
      const target = demandTarget[demand];
      const reach = target === NONE ? this.reachOf(link) : x[target];
      if (reach === Infinity) continue;
      const allowed =
        target === NONE
          ? limitAt(system, variable, demand, reach)
          : before(hours, before(gapHours[link], reach, gap[link]), demandOffset[demand]);
      if (allowed >= limit) continue;
      limit = allowed;
      this.lowered[variable] = demand;
    }
    x[variable] = hours === ALWAYS && system.step === 1 ? limit : lastStartOf(system, variable, limit);
  }

  private originHolds(): boolean {
    const { system, x } = this;
    const { origin, gap, gapHours } = system;
    const { firstDemand, demandLink, demandOffset, demandTarget } = system.graph;
    for (let demand = firstDemand[origin]; demand < firstDemand[origin + 1]; demand++) {
      const link = demandLink[demand];
      if (gap[link] === -Infinity) continue;
      const reach = demandTarget[demand] === NONE ? this.reachOf(link) : x[demandTarget[demand]];
      if (after(gapHours[link], demandOffset[demand], gap[link]) <= reach) continue;
      this.lowered[origin] = demand;
      return this.fail(origin);
    }
    return true;
  }

  private settleLoop(members: Int32Array): boolean {
    const { x } = this;
    for (let sweeps = 0; sweeps < 3; sweeps++) {
      const isAtRest = this.sweep(members) === 0;
      if (isAtRest && members.every((variable) => Number.isFinite(x[variable]))) return true;
    }
    this.hopeless = hopelessLinks(this.system, members);
    if (this.hopeless) return this.fail(members[0]);

    // +∞ would hide a loop that is too tight, so what nothing bounds is tried at a far ceiling.
    const { ceiling, far, floor } = horizonOf(this.system, members, x);
    const free = members.filter((variable) => x[variable] === Infinity);
    for (const variable of free) x[variable] = ceiling;

    for (let sweeps = 1; ; sweeps++) {
      const largestFall = this.sweep(members);
      const lost = members.find((variable) => x[variable] < floor);
      if (lost !== undefined) return this.fail(lost);
      if (largestFall === 0) break;
      if (isLeapDue(sweeps, largestFall)) this.leap(members);
    }
    for (const variable of free) if (x[variable] > far) x[variable] = Infinity;
    return true;
  }

  /** Returns the largest fall. */
  private sweep(members: Int32Array): number {
    let largest = 0;
    for (const variable of members) {
      const was = this.x[variable];
      this.lower(variable);
      if (this.x[variable] === was) continue;
      largest = Math.max(largest, was - this.x[variable]);
      if (this.lowered[variable] === NONE) continue;
      const links = this.history.get(variable) ?? new Set();
      this.history.set(variable, links.add(this.system.graph.demandLink[this.lowered[variable]]));
    }
    return largest;
  }

  private leap(members: Int32Array): void {
    fallsIn(this.system, members, this.x, this.lowered).forEach((fall, place) => {
      const variable = members[place];
      this.x[variable] = lastStartOf(this.system, variable, this.x[variable] - fall);
    });
  }

  private fail(variable: number): false {
    this.culprit = variable;
    return false;
  }
}
