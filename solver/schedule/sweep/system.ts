import { joined } from '../../algebra/records';
import type { Hours } from '../../plan/time/hours';
import { indexSystem, type Constraints, type System } from '../../programs/engine/system';
import type { Grid } from '../starts';
import { graphOf, type Graph } from './graph';

/** What makes a system's terms maps of the wall clock, and no longer sums. */
export interface Clocks {
  /** By variable: the hours that its terms' offsets count, and how long they must stay open at its start. */
  readonly hours: readonly Hours[];
  readonly stretch: Float64Array;
  /** By side: 1 if it is a start, which on the edge of a break reads as the reopening. */
  readonly isStart: Uint8Array;
  /** By link: the hours that its gap counts. */
  readonly gapHours: readonly Hours[];
  readonly grid: Grid;
}

/** A system that is solved in one sweep each way, iterating only inside its loops. */
export interface SweptSystem extends System, Clocks {
  readonly graph: Graph;
  /** The links whose right sides have several terms. Without any, there is a least solution. */
  readonly choices: readonly number[];
}

export function sweptSystem(constraints: Constraints, clocks: Clocks): SweptSystem {
  const system = indexSystem(constraints);
  const { right, sides } = system;
  const choices: number[] = [];
  for (let link = 0; link < right.length; link++)
    if (sides.rowStart[right[link] + 1] - sides.rowStart[right[link]] > 1) choices.push(link);
  return joined(joined(system, clocks), { graph: graphOf(system, clocks.isStart), choices });
}

/** By link: the first entry of its right side. */
export function firstEntries({ sides: { rowStart }, right }: System): Int32Array {
  const entries = new Int32Array(right.length);
  for (let link = 0; link < right.length; link++) entries[link] = rowStart[right[link]];
  return entries;
}

/** Only some links, numbered by their place in the list, over only the `variables` that they use. */
export function partOf(whole: SweptSystem, links: readonly number[]): SweptSystem & { variables: number[] } {
  const { sides, origin } = whole;
  const sidePlaces = new Map<number, number>();
  const placeOf = (side: number): number => {
    if (!sidePlaces.has(side)) sidePlaces.set(side, sidePlaces.size);
    return sidePlaces.get(side) ?? 0;
  };
  const left = Int32Array.from(links, (link) => placeOf(whole.left[link]));
  const right = Int32Array.from(links, (link) => placeOf(whole.right[link]));

  const rowStart = [0];
  const entries: number[] = [];
  for (const side of sidePlaces.keys()) {
    for (let entry = sides.rowStart[side]; entry < sides.rowStart[side + 1]; entry++) entries.push(entry);
    rowStart.push(entries.length);
  }
  const used = new Set(entries.map((entry) => sides.column[entry]));
  used.delete(origin);
  const variables = [...used, origin];
  const variablePlaces = new Map(variables.map((variable, place) => [variable, place]));

  const constraints: Constraints = {
    sides: {
      rowCount: sidePlaces.size,
      columnCount: variables.length,
      rowStart: new Int32Array(rowStart),
      column: new Int32Array(entries.map((entry) => variablePlaces.get(sides.column[entry]) ?? 0)),
      value: new Float64Array(entries.map((entry) => sides.value[entry])),
    },
    left,
    right,
    gap: new Float64Array(links.map((link) => whole.gap[link])),
    step: whole.step,
  };
  const clocks: Clocks = {
    hours: variables.map((variable) => whole.hours[variable]),
    stretch: new Float64Array(variables.map((variable) => whole.stretch[variable])),
    isStart: new Uint8Array([...sidePlaces.keys()].map((side) => whole.isStart[side])),
    gapHours: links.map((link) => whole.gapHours[link]),
    grid: whole.grid,
  };
  return joined(sweptSystem(constraints, clocks), { variables });
}
