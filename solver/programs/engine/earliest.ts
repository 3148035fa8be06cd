import FlatQueue from 'flatqueue';
import { checkpoint } from '../../algebra/interruption';
import { leadingEntry } from '../../algebra/sparse';
import { ceilTo, type System } from './system';

/**
 * The least solution in which each right side is carried by the term that leads it in `solution`.
 * That choice leaves a TSLP, whose least solution A*d is a longest path from the origin. With one
 * term on every right side there is no choice, and this is the least solution of all.
 * Every variable needs a lower bound.
 */
export function leastLike(system: System, solution: Float64Array): Float64Array {
  const { sides, right, gap, step, origin } = system;
  const linksByLeft = system.linksByLeft();
  const linksByRight = system.linksByRight();
  const uses = system.uses();
  const carrier = new Int32Array(sides.rowCount);
  for (let side = 0; side < sides.rowCount; side++) {
    if (linksByRight.start[side + 1] > linksByRight.start[side])
      carrier[side] = leadingEntry(sides, side, solution);
  }

  const least = new Float64Array(solution.length).fill(-Infinity);
  const settled = new Uint8Array(solution.length);
  const sideValue = new Float64Array(sides.rowCount).fill(-Infinity);
  // Measured from a solution, falls only grow along a path, so Dijkstra's method applies.
  const byFall = new FlatQueue<number>();
  least[origin] = 0;
  for (let variable: number | undefined = origin; variable !== undefined; variable = byFall.pop()) {
    if (settled[variable]) continue;
    settled[variable] = 1;
    for (let use = uses.rowStart[variable], lastUse = uses.rowStart[variable + 1]; use < lastUse; use++) {
      const side = uses.column[use];
      const value = least[variable] + uses.value[use];
      if (value <= sideValue[side]) continue;
      sideValue[side] = value;
      for (let at = linksByLeft.start[side], end = linksByLeft.start[side + 1]; at < end; at++) {
        const link = linksByLeft.items[at];
        const entry = carrier[right[link]];
        const pushed = sides.column[entry];
        const needed = value + gap[link] - sides.value[entry];
        if (needed > least[pushed]) {
          least[pushed] = ceilTo(needed, step);
          byFall.push(pushed, solution[pushed] - least[pushed]);
        }
      }
    }
  }
  return least;
}

/** Lowers each variable in turn as far as it can go alone. True if any moved. */
function slideEach(system: System, x: Float64Array): boolean {
  const { sides, left, gap, step, origin } = system;
  const linksByRight = system.linksByRight();
  const uses = system.uses();
  const leader = new Int32Array(sides.rowCount);
  const sideValue = new Float64Array(sides.rowCount);
  const read = (side: number): void => {
    const at = leadingEntry(sides, side, x);
    leader[side] = at < 0 ? -1 : sides.column[at];
    sideValue[side] = at < 0 ? -Infinity : x[sides.column[at]] + sides.value[at];
  };
  for (let side = 0; side < sides.rowCount; side++) read(side);

  let moved = false;
  const led: number[] = [];
  for (let variable = 0; variable < origin; variable++) {
    // Take the variable out: the links that break without it say how high it must stand.
    const before = x[variable];
    x[variable] = -Infinity;
    led.length = 0;
    for (let use = uses.rowStart[variable], end = uses.rowStart[variable + 1]; use < end; use++) {
      if (leader[uses.column[use]] !== variable) continue;
      led.push(use);
      read(uses.column[use]);
    }
    let needed = -Infinity;
    for (const use of led) {
      const side = uses.column[use];
      for (let at = linksByRight.start[side]; at < linksByRight.start[side + 1]; at++) {
        const link = linksByRight.items[at];
        const demand = sideValue[left[link]] + gap[link];
        if (demand > sideValue[side]) needed = Math.max(needed, demand - uses.value[use]);
      }
    }
    x[variable] = ceilTo(needed, step);
    moved ||= x[variable] < before;
    for (const use of led) {
      const side = uses.column[use];
      if (x[variable] + uses.value[use] <= sideValue[side]) continue;
      sideValue[side] = x[variable] + uses.value[use];
      leader[side] = variable;
    }
  }
  return moved;
}

/**
 * A solution at or below the given one in which no variable can be lowered alone. Sliding alone
 * would creep down a loop with a tick of play; each round ends on the least solution for some
 * choice of carrying terms, and no choice comes twice. Every variable needs a lower bound.
 */
export function lowestFrom(system: System, solution: Float64Array): Float64Array {
  let x = leastLike(system, solution);
  for (;;) {
    checkpoint();
    const slid = slideEach(system, x);
    const lower = leastLike(system, x);
    if (!slid && lower.every((value, variable) => value === x[variable])) return x;
    x = lower;
  }
}
