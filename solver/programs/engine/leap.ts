import FlatQueue from 'flatqueue';
import { floorTo, type System } from './system';

/** In place of a link: the variable still stands at its ceiling. */
export const CEILING = -1;

/** For each variable, the link that last lowered it and its offset in that link's left side. */
export interface Strategy {
  readonly link: Int32Array;
  readonly offset: Float64Array;
}

/**
 * Where x would come to rest if each variable obeyed only its strategy's link; -∞ where it would
 * fall for ever. Every loop of such links is too tight, so a variable rests on its best path to a
 * ceiling. Falls only grow along a path, which lets Dijkstra's method find them all.
 */
export function leap(system: System, x: Float64Array, strategy: Strategy): Float64Array {
  const { sides, right, gap, step } = system;
  const uses = system.uses();
  const rest = new Float64Array(x.length).fill(-Infinity);
  const settled = new Uint8Array(x.length);
  const sideValue = new Float64Array(sides.rowCount).fill(-Infinity);
  const firstFollower = new Int32Array(sides.rowCount).fill(-1);
  const nextFollower = new Int32Array(x.length);
  const byFall = new FlatQueue<number>();

  for (let variable = 0; variable < x.length; variable++) {
    if (strategy.link[variable] === CEILING) {
      rest[variable] = x[variable];
      byFall.push(variable, 0);
    } else {
      const side = right[strategy.link[variable]];
      nextFollower[variable] = firstFollower[side];
      firstFollower[side] = variable;
    }
  }

  for (let variable = byFall.pop(); variable !== undefined; variable = byFall.pop()) {
    if (settled[variable]) continue;
    settled[variable] = 1;
    for (let at = uses.rowStart[variable], end = uses.rowStart[variable + 1]; at < end; at++) {
      const side = uses.column[at];
      const value = rest[variable] + uses.value[at];
      if (firstFollower[side] < 0 || value <= sideValue[side]) continue;
      sideValue[side] = value;
      for (let follower = firstFollower[side]; follower >= 0; follower = nextFollower[follower]) {
        const allowed = floorTo(value - gap[strategy.link[follower]] - strategy.offset[follower], step);
        if (allowed <= rest[follower]) continue;
        rest[follower] = allowed;
        byFall.push(follower, x[follower] - allowed);
      }
    }
  }
  return rest;
}
