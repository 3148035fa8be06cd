import type { Hours } from '../../plan/time/hours';
import { firstAllowed, lastAllowed, SLIVER } from '../starts';
import type { SweptSystem } from './system';

// A term is the moment at which `offset` of a variable's working time has passed. So that no link is met
// by a sliver of work beside a break, a left side rounds such a start up, and a right side such an end down.

export const firstStartOf = (system: SweptSystem, variable: number, time: number): number =>
  firstAllowed(system.hours[variable], time, system.stretch[variable], system.grid);

export const lastStartOf = (system: SweptSystem, variable: number, time: number): number =>
  lastAllowed(system.hours[variable], time, system.stretch[variable], system.grid);

export function exactValue(hours: Hours, isStart: number, start: number, offset: number): number {
  if (offset === 0) return start;
  const end = hours.after(start, offset);
  return isStart ? hours.firstStart(end, 1) : end;
}

export function leftValue(hours: Hours, isStart: number, start: number, offset: number): number {
  if (offset === 0) return start;
  const end = hours.after(start, offset);
  return isStart ? hours.firstStart(end, SLIVER) : end;
}

/** The last start whose `leftValue` is at most `limit`. */
export function latestFor(hours: Hours, isStart: number, limit: number, offset: number): number {
  if (offset === 0) return limit;
  return hours.before(isStart ? hours.lastStart(limit, SLIVER) : limit, offset);
}

function rightValue(hours: Hours, isStart: number, start: number, offset: number): number {
  const value = exactValue(hours, isStart, start, offset);
  if (offset === 0 || isStart || !Number.isFinite(value)) return value;
  const opening = hours.edgeBefore(value - 1);
  const isSliver = start < opening && value - opening < SLIVER;
  return isSliver ? hours.after(start, offset - (value - opening)) : value;
}

/** The first allowed start at which an entry of a right side reaches `demand`. */
export function earliestFor(system: SweptSystem, side: number, entry: number, demand: number): number {
  const variable = system.sides.column[entry];
  const offset = system.sides.value[entry];
  if (offset === 0) return firstStartOf(system, variable, demand);
  const hours = system.hours[variable];
  const isStart = system.isStart[side];
  let start = firstStartOf(system, variable, hours.before(demand - 1 + isStart, offset + isStart) + 1);
  while (Number.isFinite(start) && rightValue(hours, isStart, start, offset) < demand) {
    const opening = hours.edgeBefore(hours.after(start, offset) - 1);
    const enough = Math.min(opening, hours.before(opening + SLIVER, offset));
    start = firstStartOf(system, variable, Math.max(start + 1, enough));
  }
  return start;
}

export function entryValue(system: SweptSystem, side: number, entry: number, x: Float64Array): number {
  const variable = system.sides.column[entry];
  return rightValue(system.hours[variable], system.isStart[side], x[variable], system.sides.value[entry]);
}

/** The entry that gives a right side its value, or of equals the `favourite`. */
export function leadingTerm(
  system: SweptSystem,
  side: number,
  x: Float64Array,
  favourite = system.sides.rowStart[side],
): number {
  const { rowStart } = system.sides;
  let leading = favourite;
  if (rowStart[side + 1] - rowStart[side] === 1) return leading;
  for (let entry = rowStart[side]; entry < rowStart[side + 1]; entry++)
    if (entryValue(system, side, entry, x) > entryValue(system, side, leading, x)) leading = entry;
  return leading;
}

/** The time of an event as a left side reads it; -∞ if it has no terms. */
export function sideValue(system: SweptSystem, side: number, x: Float64Array): number {
  const { rowStart, column, value } = system.sides;
  let most = -Infinity;
  for (let entry = rowStart[side]; entry < rowStart[side + 1]; entry++) {
    const variable = column[entry];
    most = Math.max(most, leftValue(system.hours[variable], system.isStart[side], x[variable], value[entry]));
  }
  return most;
}

/** What a link's right side must reach for one variable of its left side that starts at `start`. */
export function demandAt(system: SweptSystem, variable: number, demand: number, start: number): number {
  const link = system.graph.demandLink[demand];
  const isStart = system.isStart[system.left[link]];
  const value = leftValue(system.hours[variable], isStart, start, system.graph.demandOffset[demand]);
  return system.gapHours[link].after(value, system.gap[link]);
}

/** The last start, allowed or not, that a demand leaves its variable when the right side is at `reach`. */
export function limitAt(system: SweptSystem, variable: number, demand: number, reach: number): number {
  const link = system.graph.demandLink[demand];
  const limit = system.gapHours[link].before(reach, system.gap[link]);
  const isStart = system.isStart[system.left[link]];
  return latestFor(system.hours[variable], isStart, limit, system.graph.demandOffset[demand]);
}
