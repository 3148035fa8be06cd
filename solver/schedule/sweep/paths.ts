import type { Hop } from '../../programs/engine/tight-path';
import type { SweptSystem } from './system';
import { earliestFor, entryValue, latestFor, leadingTerm, leftValue, sideValue } from './terms';

// A loop can carry its variables over a break with no link left tight. So these walks take the link that
// comes nearest to being tight, among those that lead somewhere new.

/** The link that keeps a variable of the least solution x from being lower. */
export function pushOn(
  system: SweptSystem,
  x: Float64Array,
  to: number,
  visited: ReadonlySet<number> = new Set([to]),
): Hop | undefined {
  const { sides, left, gap, gapHours, hours, isStart, origin } = system;
  const linksByRight = system.linksByRight();
  const uses = system.uses();
  let best: Hop | undefined;
  let highest = -Infinity;
  for (let use = uses.rowStart[to]; use < uses.rowStart[to + 1]; use++) {
    const side = uses.column[use];
    const carrier = sides.column.indexOf(to, sides.rowStart[side]);
    for (let at = linksByRight.start[side]; at < linksByRight.start[side + 1]; at++) {
      const link = linksByRight.items[at];
      if (gap[link] === -Infinity) continue;
      const leading = leadingTerm(system, side, x);
      const whole = gapHours[link].after(sideValue(system, left[link], x), gap[link]);
      if (leading !== carrier && entryValue(system, side, carrier, x) < whole) continue;
      for (let entry = sides.rowStart[left[link]]; entry < sides.rowStart[left[link] + 1]; entry++) {
        const from = sides.column[entry];
        if (visited.has(from) || x[from] === -Infinity) continue;
        const value = leftValue(hours[from], isStart[left[link]], x[from], sides.value[entry]);
        const start = earliestFor(system, side, carrier, gapHours[link].after(value, gap[link]));
        // Of equals, a date ends the story soonest.
        if (start < highest || (start === highest && best?.from === origin)) continue;
        if (start === highest && from !== origin) continue;
        highest = start;
        best = { link, from, fromOffset: sides.value[entry], to, toOffset: uses.value[use] };
      }
    }
  }
  return best;
}

/** The run of links from a date to a variable that holds it up in the least solution x. */
export function heldUpBy(system: SweptSystem, x: Float64Array, variable: number): Hop[] {
  const hops: Hop[] = [];
  const visited = new Set<number>();
  for (let to = variable; to !== system.origin;) {
    const hop = pushOn(system, x, to, visited.add(to));
    // A loop may lead nowhere new, and then the walk steps back.
    const next = hop ? hop.from : hops.pop()?.to;
    if (next === undefined) break;
    if (hop) hops.push(hop);
    to = next;
  }
  return hops.reverse();
}

/** The run of links from a variable to a date that holds it down in the greatest solution x. */
export function heldDownBy(system: SweptSystem, x: Float64Array, variable: number): Hop[] {
  const { sides, graph, left, right, gap, gapHours, hours, isStart } = system;
  const hops: Hop[] = [];
  const visited = new Set<number>();
  for (let from = variable; from !== system.origin;) {
    visited.add(from);
    let best: Hop | undefined;
    let lowest = Infinity;
    for (let demand = graph.firstDemand[from]; demand < graph.firstDemand[from + 1]; demand++) {
      const link = graph.demandLink[demand];
      const entry = leadingTerm(system, right[link], x);
      const to = sides.column[entry];
      if (gap[link] === -Infinity || visited.has(to)) continue;
      const fromOffset = graph.demandOffset[demand];
      const limit = gapHours[link].before(entryValue(system, right[link], entry, x), gap[link]);
      const start = latestFor(hours[from], isStart[left[link]], limit, fromOffset);
      if (start >= lowest) continue;
      lowest = start;
      best = { link, from, fromOffset, to, toOffset: sides.value[entry] };
    }
    if (!best) break;
    hops.push(best);
    from = best.to;
  }
  return hops;
}

/** A shortest way round from a link's right side to its left, tight or not, ending with that link. */
export function loopThrough(system: SweptSystem, closing: number): Hop[] {
  const { sides, graph, right } = system;
  const hopsOf = (from: number): Hop[] => {
    const hops: Hop[] = [];
    for (let demand = graph.firstDemand[from]; demand < graph.firstDemand[from + 1]; demand++) {
      const link = graph.demandLink[demand];
      const fromOffset = graph.demandOffset[demand];
      for (let entry = sides.rowStart[right[link]]; entry < sides.rowStart[right[link] + 1]; entry++)
        hops.push({ link, from, fromOffset, to: sides.column[entry], toOffset: sides.value[entry] });
    }
    return hops;
  };
  const first = sides.column[sides.rowStart[right[closing]]];
  const reachedBy = new Map<number, Hop | undefined>([[first, undefined]]);
  for (const from of reachedBy.keys()) {
    for (const hop of hopsOf(from)) {
      if (hop.link === closing && hop.to === first) {
        const path = [hop];
        for (let back = reachedBy.get(from); back; back = reachedBy.get(back.from)) path.push(back);
        return path.reverse();
      }
      if (hop.link !== closing && !reachedBy.has(hop.to)) reachedBy.set(hop.to, hop);
    }
  }
  return [];
}
