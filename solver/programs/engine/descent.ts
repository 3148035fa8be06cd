import { checkpoint } from '../../algebra/interruption';
import { leadingEntry, type Groups, type Terms } from '../../algebra/sparse';
import { CEILING, leap, type Strategy } from './leap';
import { floorTo, LARGEST_TICKS, TOP, type System } from './system';
import { Worklist } from './worklist';

const NONE = -1;

/** A leap costs about one visit to each variable, so it is taken after this many visits to each. */
const VISITS_PER_LEAP = 3;

/**
 * Finds the greatest solution under the caps it is given, by lowering variables from `TOP` until
 * every link holds. Lowering alone would creep round a loop that is a tick too tight; a regular
 * `leap` ends that, and no strategy is leapt on twice, so the work has a bound free of the numbers.
 */
export class Descent {
  readonly x: Float64Array;
  private readonly linksByRight: Groups;
  private readonly strategy: Strategy;
  /** Per side: its value when last read, and the most its links allow it. */
  private readonly value: Float64Array;
  private readonly limit: Float64Array;
  /** The sides that each variable led when they were last read, as a linked list. Only its fall can lower them. */
  private readonly firstLed: Int32Array;
  private readonly nextLed: Int32Array;
  private readonly lowered: Worklist;
  private readonly stale: Worklist;
  /** The variable that had to fall and could not. */
  private culprit = NONE;

  /** With a `floating` origin, only the caps hold the solution down, and it is one up to a shift. */
  constructor(
    private readonly system: System,
    private readonly originMode: 'zero' | 'floating' = 'zero',
  ) {
    const { rowCount, columnCount } = system.sides;
    this.x = new Float64Array(columnCount).fill(floorTo(TOP, system.step));
    if (originMode === 'zero') this.x[system.origin] = 0;
    this.linksByRight = system.linksByRight();
    this.strategy = {
      link: new Int32Array(columnCount).fill(CEILING),
      offset: new Float64Array(columnCount),
    };
    this.value = new Float64Array(rowCount).fill(Infinity);
    this.firstLed = new Int32Array(columnCount).fill(NONE);
    this.nextLed = new Int32Array(rowCount);
    this.limit = new Float64Array(rowCount).fill(Infinity);
    this.lowered = new Worklist(columnCount);
    this.stale = new Worklist(rowCount);
    // Plans keep their constants in the last side, and deadlines read first save a round.
    const { start } = this.linksByRight;
    for (let side = rowCount - 1; side >= 0; side--) if (start[side + 1] > start[side]) this.stale.add(side);
  }

  /** Demands `terms ⊗ x ≤ bound` from the next `settle` on. */
  cap({ column, value }: Terms, bound: number): this {
    for (let at = 0; at < column.length; at++) {
      const allowed = floorTo(bound - value[at], this.system.step);
      if (allowed < this.x[column[at]]) this.lower(column[at], allowed, CEILING, 0);
    }
    return this;
  }

  /** Lowers x to the greatest solution. False if there is none. */
  settle(): boolean {
    let visits = 0;
    while (this.culprit === NONE && this.lowered.size + this.stale.size > 0) {
      checkpoint();
      visits += this.lowered.size;
      if (visits > VISITS_PER_LEAP * this.x.length) {
        visits = 0;
        this.takeLeap();
      }
      this.markStaleSides();
      for (let at = 0; at < this.stale.size && this.culprit === NONE; at++)
        this.enforce(this.stale.items[at]);
      this.stale.clear();
    }
    if (this.culprit === NONE) assertExact(this.x);
    return this.culprit === NONE;
  }

  /** Takes over the state of a descent that has settled on the same system, to try a cap on it. */
  copyFrom(settled: Descent): this {
    this.x.set(settled.x);
    this.strategy.link.set(settled.strategy.link);
    this.strategy.offset.set(settled.strategy.offset);
    this.value.set(settled.value);
    this.firstLed.set(settled.firstLed);
    this.nextLed.set(settled.nextLed);
    this.limit.set(settled.limit);
    this.lowered.clear();
    this.stale.clear();
    this.culprit = NONE;
    return this;
  }

  /** After `settle` has failed with no caps: links that cannot all hold, at most one per variable. */
  blamedLinks(): number[] {
    const { sides, right } = this.system;
    const links = new Set<number>();
    const variables = new Set([this.culprit]);
    for (const variable of variables) {
      const link = this.strategy.link[variable];
      if (link === CEILING || links.has(link)) continue;
      links.add(link);
      const side = right[link];
      for (let at = sides.rowStart[side]; at < sides.rowStart[side + 1]; at++)
        variables.add(sides.column[at]);
    }
    return [...links];
  }

  private markStaleSides(): void {
    const { lowered, firstLed, nextLed, stale } = this;
    for (let listed = 0; listed < lowered.size; listed++) {
      const variable = lowered.items[listed];
      const from = stale.size;
      for (let side = firstLed[variable]; side !== NONE; side = nextLed[side]) stale.add(side);
      firstLed[variable] = NONE;
      // Which of several conflicts is found depends on this order.
      if (stale.size > from + 1) stale.items.subarray(from, stale.size).sort();
    }
    lowered.clear();
  }

  /** Reads a right side anew and brings down every left side that now exceeds it. */
  private enforce(side: number): void {
    const { sides, left, gap } = this.system;
    const { linksByRight } = this;
    const leading = leadingEntry(sides, side, this.x);
    const value = leading < 0 ? -Infinity : this.x[sides.column[leading]] + sides.value[leading];
    if (leading >= 0) {
      this.nextLed[side] = this.firstLed[sides.column[leading]];
      this.firstLed[sides.column[leading]] = side;
    }
    if (value === this.value[side]) return;
    this.value[side] = value;
    for (let at = linksByRight.start[side], end = linksByRight.start[side + 1]; at < end; at++) {
      const link = linksByRight.items[at];
      const limit = value - gap[link];
      if (limit < this.limit[left[link]]) this.limitSide(left[link], limit, link);
    }
  }

  private limitSide(side: number, limit: number, link: number): void {
    const { rowStart, column, value } = this.system.sides;
    this.limit[side] = limit;
    for (let at = rowStart[side], end = rowStart[side + 1]; at < end; at++) {
      const allowed = limit - value[at];
      if (allowed < this.x[column[at]])
        this.lower(column[at], floorTo(allowed, this.system.step), link, value[at]);
    }
  }

  private lower(variable: number, to: number, link: number, offset: number): void {
    if (this.culprit !== NONE) return;
    this.strategy.link[variable] = link;
    this.strategy.offset[variable] = offset;
    if (to === -Infinity || (variable === this.system.origin && this.originMode === 'zero')) {
      this.culprit = variable;
    } else if (to < -TOP) {
      throw tooLarge();
    } else {
      this.x[variable] = to;
      this.lowered.add(variable);
    }
  }

  private takeLeap(): void {
    const { link, offset } = this.strategy;
    leap(this.system, this.x, this.strategy).forEach((rest, variable) => {
      if (rest < this.x[variable]) this.lower(variable, rest, link[variable], offset[variable]);
    });
  }
}

const tooLarge = (): RangeError => new RangeError('The numbers add up to more than can be held exactly.');

/** Values near zero and values near `TOP` are too far apart for any link to tie them together. */
function assertExact(x: Float64Array): void {
  for (let variable = 0; variable < x.length; variable++) {
    if (Math.abs(x[variable]) > LARGEST_TICKS && x[variable] < TOP - LARGEST_TICKS) throw tooLarge();
  }
}

/** The greatest solution with the origin at zero, or null. What nothing bounds `isUnbounded`. */
export function greatestSolution(system: System): Float64Array | null {
  const descent = new Descent(system);
  return descent.settle() ? descent.x : null;
}
