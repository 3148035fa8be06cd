import { cheapest, type Scored } from './kernel/cost';
import type { Problem, Solution } from './problem/problem';

/** Another machine counts as much as this many places in a queue. */
const MACHINE_CHANGE = 2;

function queuePlaces(
  { machineCount, optionMachine, isQueue }: Problem,
  { option, order }: Solution,
): Int32Array {
  const counts = new Int32Array(machineCount);
  const places = new Int32Array(order.length);
  for (const node of order) {
    const machine = optionMachine[option[node]];
    if (isQueue[machine]) places[node] = counts[machine]++;
  }
  return places;
}

export interface Member extends Scored {
  readonly places: Int32Array;
}

export const memberOf = (problem: Problem, solution: Scored): Member => ({
  ...solution,
  places: queuePlaces(problem, solution),
});

function distance(first: Member, second: Member): number {
  let sum = 0;
  for (let node = 0; node < first.places.length; node++) {
    const isSameMachine = first.option[node] === second.option[node];
    sum += isSameMachine ? Math.abs(first.places[node] - second.places[node]) : MACHINE_CHANGE;
  }
  return sum;
}

export function meanDistance(members: readonly Member[]): number {
  const distances = members.flatMap((first, at) =>
    members.slice(0, at).map((second) => distance(first, second)),
  );
  return distances.reduce((sum, each) => sum + each, 0) / Math.max(1, distances.length);
}

/** The cheapest that lie more than `spacing` apart; if those are too few, then the most remote of the rest. */
export function survivors(candidates: readonly Member[], count: number, spacing: number): Member[] {
  let rest = candidates.map((member) => ({ member, cost: member.cost, nearest: Infinity }));
  const kept: Member[] = [];
  while (kept.length < count && rest.length > 0) {
    const spaced = rest.filter(({ nearest }) => nearest > spacing);
    const chosen =
      spaced.length > 0 ? cheapest(spaced) : rest.reduce((a, b) => (b.nearest > a.nearest ? b : a));
    kept.push(chosen.member);
    rest = rest.filter((each) => each !== chosen);
    for (const each of rest) each.nearest = Math.min(each.nearest, distance(each.member, chosen.member));
  }
  return kept;
}
