import type { Aim } from '../kernel/cost';
import type { Pace } from '../kernel/pace';
import { below } from '../kernel/random';
import { NEVER } from '../problem/scale';
import { solutionOf } from '../kernel/sequence';
import { greater } from '../kernel/timing';
import type { Workbench } from '../kernel/workbench';
import { changeoverOn, isPlain, meanChangeover, type Problem, type Solution } from '../problem/problem';
import type { Walk } from './anneal';

const MOST_JOBS = 150;
const FEWEST_JOBS = 4;
/** Of two runs that change places, the shorter has at most this many jobs. */
const LONGEST_RUN = 10;
/** Gains below this could be errors of rounding, and lead round in circles. */
const TOO_SMALL = 1e-3;
/** The search goes on from a solution that is worse than the best by up to this share. */
const TOLERANCE = 0.01;

/** Jobs of one step on one machine, all there from the start. A move then shifts each run of jobs by one amount. */
export function isOneQueue(problem: Problem): boolean {
  const { size, finals, optionMachine, optionFloor, isQueue, busyUntil } = problem;
  const machine = optionMachine[0];
  return (
    size >= FEWEST_JOBS &&
    size <= MOST_JOBS &&
    finals.length === size &&
    isPlain(problem) &&
    isQueue[machine] === 1 &&
    optionMachine.every((other) => other === machine) &&
    optionFloor.every((time) => time <= busyUntil[machine])
  );
}

export type Descent = (start: Solution, aim: Aim, pace: Pace) => Walk;

/**
 * Iterated descent on lateness for a problem that `isOneQueue`. Two runs that are neighbours change places,
 * or two jobs do. Lateness is convex in a run's shift, so its slope rules most moves out untimed.
 */
export function descentOf({ problem, trial, random }: Workbench): Descent {
  const { size, optionLength, due, weight } = problem;
  const machine = problem.optionMachine[0];
  // Where most jobs have changeovers of their own, few moves that add much to those pay. New records try all.
  const usuallyAdded = 2 * problem.tabled > size ? (meanChangeover(problem) / 3) | 0 : NEVER;
  // Job `size` stands at both ends: as the machine's earlier work, and as nothing.
  const width = size + 1;
  const changeovers = new Int32Array(width * width).map((_, at) => {
    const from = Math.floor(at / width);
    const to = at % width;
    return to === size ? 0 : changeoverOn(problem, machine, from === size ? size + machine : from, to);
  });
  const jobs = new Int32Array(size + 2).fill(size);
  const byPlace = (): Int32Array => new Int32Array(size + 2);
  const setUp = byPlace();
  const end = byPlace();
  const overdue = byPlace();
  const stake = new Float64Array(size + 2);
  /** Over all places before each: the lateness, and the priorities of the late jobs. */
  const lateness = new Float64Array(size + 2);
  const slope = new Float64Array(size + 2);
  end[0] = problem.busyUntil[machine];

  function between(earlier: number, later: number): number {
    return changeovers[jobs[earlier] * width + jobs[later]];
  }

  function time(): void {
    for (let at = 1; at <= size; at++) {
      const job = jobs[at];
      setUp[at] = between(at - 1, at);
      end[at] = end[at - 1] + setUp[at] + optionLength[job];
      overdue[at] = end[at] - due[job];
      stake[at] = weight[job];
      lateness[at + 1] = lateness[at] + weight[job] * greater(0, overdue[at]);
      slope[at + 1] = slope[at] + (overdue[at] > 0 ? weight[job] : 0);
    }
  }

  /** The least that shifting the places from `from` up to `to` adds. */
  function leastRise(from: number, to: number, shift: number): number {
    return shift * (slope[to] - slope[from]);
  }

  /** What it adds beyond that. */
  function furtherRise(from: number, to: number, shift: number): number {
    let sum = 0;
    for (let at = from; at < to; at++) sum += stake[at] * greater(0, (overdue[at] + shift) | 0);
    return sum - (lateness[to] - lateness[from]) - leastRise(from, to, shift);
  }

  /** Whether it pays to shift the runs of places from `a`, `b` and `c` by these amounts, and all from `d` by `rest`. */
  function pays(
    a: number,
    b: number,
    c: number,
    d: number,
    first: number,
    second: number,
    third: number,
    rest: number,
  ): boolean {
    let rise =
      TOO_SMALL +
      leastRise(a, b, first) +
      leastRise(b, c, second) +
      leastRise(c, d, third) +
      leastRise(d, width, rest);
    if (rise < 0) rise += furtherRise(a, b, first);
    if (rise < 0) rise += furtherRise(c, d, third);
    if (rise < 0) rise += furtherRise(b, c, second);
    return rise < 0 && rise + furtherRise(d, width, rest) < 0;
  }

  /** The run from `a` up to `b` changes places with the one from `b` up to `c`. */
  function exchangeRuns(a: number, b: number, c: number): void {
    jobs.subarray(a, b).reverse();
    jobs.subarray(b, c).reverse();
    jobs.subarray(a, c).reverse();
  }

  /** Looks for a gain by moving a run that begins at `a` behind the next. */
  function improvesRunAt(a: number, mostAdded: number): boolean {
    const firstStart = end[a - 1] + setUp[a];
    for (let b = a + 1; b <= size; b++) {
      const joined = between(a - 1, b);
      const addedFirst = joined - setUp[a] - setUp[b];
      const sooner = end[a - 1] + joined - end[b - 1] - setUp[b];
      const lastOfFirst = jobs[b - 1] * width;
      const job = jobs[a];
      const most = b - a > LONGEST_RUN ? Math.min(width, b + LONGEST_RUN) : width;
      for (let c = b + 1; c <= most; c++) {
        const into = changeovers[jobs[c - 1] * width + job];
        const added = addedFirst + into + changeovers[lastOfFirst + jobs[c]] - setUp[c];
        if (added > mostAdded || !pays(a, b, b, c, end[c - 1] + sooner + into - firstStart, 0, sooner, added))
          continue;
        exchangeRuns(a, b, c);
        return true;
      }
    }
    return false;
  }

  function improvesSwapAt(a: number, mostAdded: number): boolean {
    for (let b = a + 2; b <= size; b++) {
      const arrival = end[a - 1] + between(a - 1, b) + optionLength[jobs[b]];
      const middle = arrival + between(b, a + 1) - end[a] - setUp[a + 1];
      const departure = end[b - 1] + middle + between(b - 1, a) + optionLength[jobs[a]];
      const added = departure + between(a, b + 1) - end[b] - setUp[b + 1];
      if (added > mostAdded || !pays(a, a + 1, b, b + 1, departure - end[a], middle, arrival - end[b], added))
        continue;
      [jobs[a], jobs[b]] = [jobs[b], jobs[a]];
      return true;
    }
    return false;
  }

  /** Goes round the places until none offers a gain, and gives how many it looked at. */
  function descend(mostAdded: number): number {
    let looks = 0;
    time();
    for (let fruitless = 0, at = 1 + below(random, size); fruitless < size; at = 1 + (at % size)) {
      looks++;
      const isBetter = improvesRunAt(at, mostAdded) || improvesSwapAt(at, mostAdded);
      if (isBetter) time();
      fruitless = isBetter ? 0 : fruitless + 1;
    }
    return looks;
  }

  function shake(): void {
    const a = 1 + below(random, size - 1);
    const b = a + 1 + below(random, Math.min(LONGEST_RUN / 2, size - a));
    exchangeRuns(a, b, b + 1 + below(random, Math.min(LONGEST_RUN, width - b)));
  }

  return (start, aim, pace) => {
    jobs.set(start.order, 1);
    time();
    const best = jobs.slice();
    const kept = jobs.slice();
    let least = lateness[width];
    let moves = 0;
    while (problem.settled.lateness + least > aim.enough && pace(moves) < 1) {
      moves += descend(usuallyAdded);
      if (lateness[width] < least) {
        moves += descend(NEVER);
        least = lateness[width];
        best.set(jobs);
      }
      if (lateness[width] <= least * (1 + TOLERANCE)) kept.set(jobs);
      else jobs.set(kept);
      shake();
      shake();
    }
    const solution = solutionOf({ option: start.option, order: best.subarray(1, width) });
    const scored = { ...solution, cost: trial.begin(solution, aim) };
    return { best: scored, last: scored, moves };
  };
}
