import type { Aim, Judge, Scored } from '../kernel/cost';
import type { Pace } from '../kernel/pace';
import type { Solution } from '../problem/problem';
import { solutionOf } from '../kernel/sequence';
import type { Workbench } from '../kernel/workbench';

/** Undoes, one at a time, the differences from `home` that gain nothing. */
export function nearer(
  bench: Workbench,
  solution: Solution,
  home: Solution,
  aim: Aim,
  pace: Pace,
  judge?: Judge,
): Scored {
  const { problem, sequence, trial } = bench;
  const { size, optionMachine } = problem;
  const { option, before, after, end } = sequence;
  const rank = new Int32Array(size);
  for (let at = 0; at < size; at++) rank[home.order[at]] = at;
  const isAtHome = (node: number): boolean => option[node] === home.option[node];
  let moves = 0;

  function gains(node: number, behind: number): boolean {
    if (pace(moves++) >= 1) return false;
    trial.tryMove(node, node, home.option[node], behind);
    return trial.settle(trial.state.cost);
  }

  /** Tries the place that it had in its own machine's queue, and the place that keeps its time. */
  function goesHome(node: number): boolean {
    const lastThat = (comesFirst: (other: number) => boolean): number => {
      let behind = size + optionMachine[home.option[node]];
      while (after[behind] < size && comesFirst(after[behind])) behind = after[behind];
      return behind;
    };
    const byRank = lastThat((other) => rank[other] < rank[node]);
    if (gains(node, byRank)) return true;
    const byTime = lastThat((other) => end[other] < end[node]);
    return gains(node, byTime);
  }

  /** Passes the whole run of work ahead that used to follow it, or failing that the nearest of it. */
  function movesUp(node: number): boolean {
    const usedToFollow = (other: number): boolean =>
      other < size && isAtHome(other) && rank[other] > rank[node];
    const nearest = before[node];
    let behind = nearest;
    while (usedToFollow(behind)) behind = before[behind];
    if (behind === nearest) return false;
    return gains(node, behind) || (behind !== before[nearest] && gains(node, before[nearest]));
  }

  trial.begin(solution, aim, judge);
  for (let hasMoved = true; hasMoved;) {
    hasMoved = false;
    for (let at = 0; at < size && pace(moves) < 1; at++) {
      const node = home.order[at];
      if (isAtHome(node) ? movesUp(node) : goesHome(node)) hasMoved = true;
    }
  }
  return { ...solutionOf(sequence), cost: trial.state.cost };
}
