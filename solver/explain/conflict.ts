import { joined } from '../algebra/records';
import { leastPassing } from '../algebra/search';
import { evaluate, leadingEntry, rowOf } from '../algebra/sparse';
import { LIMITS } from '../plan/limits';
import { widestGap, type Optimum } from '../programs/engine/optimise';
import { subsystem, withoutLinks, type System } from '../programs/engine/system';
import { tightPath, type Hop } from '../programs/engine/tight-path';
import { constraintOf } from '../schedule/compile';
import { constraintKey, type Constraint, type ConstraintKind } from '../schedule/constraint';
import { bestFor, holds, solutionsOf, type Cap } from '../schedule/engine';
import type { Model } from '../schedule/model';
import { isSwept, type AnySystem, type Network } from '../schedule/network';
import { heldUpBy, loopThrough } from '../schedule/sweep/paths';
import { partOf, type SweptSystem } from '../schedule/sweep/system';
import { leadingTerm, sideValue } from '../schedule/sweep/terms';
import { sumAlong, sumRound, sumUpTo, type Addend } from './chain';

export interface Conflict {
  /** These cannot hold together, but can once any one is dropped. */
  readonly members: readonly Constraint[];
  /** The member that the story ends on, and by how much it is missed while the others hold; ∞ if no easing helps. */
  readonly missed: Constraint;
  readonly shortBy: number;
  /** The sum that shows it. Where a product has a choice of machines, it follows the best one. */
  readonly sum: readonly Addend[];
  /** The sum runs from one date to another, and not round a loop. */
  readonly isDated: boolean;
}

/** A story ends best on a deadline, and what is set aside had better not be a routing. */
const ENDINGS: readonly ConstraintKind[] = ['due', 'startBy', 'pinned', 'maxGap', 'maxWait', 'queue'];
const HAND_OVERS: readonly ConstraintKind[] = ['queue', 'step', 'needs'];
const LOWER_BOUNDS: readonly ConstraintKind[] = ['availableFrom', 'now'];

function endingOf(network: Network, links: readonly number[]): number {
  const isLowerPin = (link: number): boolean =>
    network.kinds[link] === 'pinned' &&
    network.gap[link] > 0 &&
    network.left[link] === network.sides.rowCount - 1;
  for (const ending of ENDINGS) {
    const at = links.findIndex((link) => network.kinds[link] === ending && !isLowerPin(link));
    if (at >= 0) return at;
  }
  const other = isSwept(network) ? links.findIndex((link) => !LOWER_BOUNDS.includes(network.kinds[link])) : 0;
  return Math.max(0, other);
}

export function describeConflict(model: Model, network: Network, links: readonly number[]): Conflict {
  const members = links.map((link) => constraintOf(network, link));
  const last = endingOf(network, links);
  const account = isSwept(network)
    ? sweptAccount(model, network, links, last)
    : linearAccount(model, network, links, last);
  // A pin is two links.
  const distinct = new Map(members.map((member) => [constraintKey(member), member]));
  return { members: [...distinct.values()], missed: members[last], ...account };
}

type Account = Pick<Conflict, 'shortBy' | 'sum' | 'isDated'>;

/** The least by which these links of a conflict must all be eased for it to hold; ∞ if that never does. */
export function leastEasing(conflict: AnySystem, links: readonly number[]): number {
  const clears = (by: number): boolean => {
    const gap = conflict.gap.slice();
    for (const link of links) gap[link] -= by;
    return holds(joined(conflict, { gap }));
  };
  if (!isSwept(conflict)) {
    const alone = conflict.gap[links[0]] - roomFor(conflict, links[0]).value;
    return links.length === 1 ? alone : leastPassing(0, alone, clears);
  }
  let tooLittle = 0;
  let enough = 1000;
  for (; !clears(enough); enough *= 8) {
    if (enough > LIMITS.ticks / 100) return Infinity;
    tooLittle = enough;
  }
  // Plans are mostly in whole seconds, and a probe that fails may have to walk the whole calendar.
  const seconds = leastPassing(tooLittle / 1000, enough / 1000, (count) => clears(1000 * count));
  if (!clears(1000 * seconds - 1)) return 1000 * seconds;
  return leastPassing(1000 * (seconds - 1), 1000 * seconds - 1, clears);
}

function sweptAccount(
  model: Model,
  network: Network & SweptSystem,
  links: readonly number[],
  last: number,
): Account {
  const conflict = partOf(network, links);
  const { sides, variables, origin } = conflict;
  const inWhole = (hop: Hop): Hop => ({
    ...hop,
    link: links[hop.link],
    from: variables[hop.from],
    to: variables[hop.to],
  });
  const left = conflict.left[last];
  const right = conflict.right[last];
  const others = withoutLinks(conflict, [last]);
  const solutions = sides.column[sides.rowStart[right]] === origin ? solutionsOf(others) : null;
  const caps: Cap[] = [[left, 0]];
  const x = solutions && bestFor(others, solutions, caps).x;
  if (!x || !Number.isFinite(sideValue(conflict, left, x))) {
    const hops = loopThrough(conflict, last);
    const sum = hops.some(({ to }) => to === origin) ? [] : sumRound(model, network, hops.map(inWhole));
    // No gap mends jobs that wait for one another, so there the work round the loop stands for it.
    const round = HAND_OVERS.includes(network.kinds[links[last]]) ? (sum.at(-1)?.reaches ?? 0) : 0;
    return { shortBy: round > 0 ? round : leastEasing(conflict, [last]), sum, isDated: false };
  }

  const entry = leadingTerm(conflict, left, x);
  const from = sides.column[entry];
  const limit = sides.value[sides.rowStart[right]];
  const closing = { link: last, from, fromOffset: sides.value[entry], to: origin, toOffset: limit };
  const whole = new Float64Array(network.origin + 1);
  for (let place = 0; place < variables.length; place++) whole[variables[place]] = x[place];
  return {
    shortBy: conflict.gapHours[last].between(limit, sideValue(conflict, left, x)) + conflict.gap[last],
    sum: sumUpTo(model, network, [...heldUpBy(others, x, from), closing].map(inWhole), whole),
    isDated: true,
  };
}

/** The widest gap that one link of a conflict can have while all the others hold. */
function roomFor(conflict: System, link: number): Optimum {
  const [left, right] = [conflict.left[link], conflict.right[link]].map((side) =>
    rowOf(conflict.sides, side),
  );
  const widest = widestGap(withoutLinks(conflict, [link]), left, right);
  if (!widest) throw new Error('A conflict still holds without one of its members.');
  return widest;
}

function linearAccount(model: Model, network: Network, links: readonly number[], last: number): Account {
  const conflict = subsystem(network, links);
  const room = roomFor(conflict, last);
  const hops = tightLoopThrough(conflict, last, room.x).map((hop) => ({ ...hop, link: links[hop.link] }));
  return {
    shortBy: conflict.gap[last] - room.value,
    sum: sumAlong(model, network, hops, 0),
    isDated: hops.at(-1)?.to === network.origin,
  };
}

/** The tight links that lead from a link's right side round to its left side, and then that link. */
function tightLoopThrough(conflict: System, link: number, x: Float64Array): Hop[] {
  const { sides, step } = conflict;
  const leading = leadingEntry(sides, conflict.right[link], x);
  const to = sides.column[leading];
  const toOffset = sides.value[leading];
  const left = rowOf(sides, conflict.left[link]);
  const offsets = new Map(Array.from(left.column, (variable, at) => [variable, left.value[at]]));
  const value = evaluate(left, x);
  const others = withoutLinks(conflict, [link]);
  const pathWithin = (play: number): Hop[] | null =>
    tightPath(
      others,
      x,
      [to],
      (variable) => x[variable] + (offsets.get(variable) ?? -Infinity) + play > value,
    );
  const path = pathWithin(1) ?? pathWithin(step) ?? [];
  const from = path.at(-1)?.to ?? to;
  return [...path, { link, from, fromOffset: offsets.get(from) ?? 0, to, toOffset }];
}
