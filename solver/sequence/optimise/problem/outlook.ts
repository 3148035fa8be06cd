import { listByKeys } from './listing';
import type { Problem } from './problem';
import { NEVER } from './scale';
import type { Clockwork } from './clocks';

/** What can be said of each operation whatever the order of work. */
export interface Outlook {
  /** Every operation after all that it waits for. */
  readonly inTurn: Int32Array;
  /** Its length on its quickest machine. */
  readonly shortest: Int32Array;
  /** Its start and end, if it had every machine to itself. */
  readonly soonestStart: Int32Array;
  readonly soonestEnd: Int32Array;
  /** The least time from its end to that of its product's last step. */
  readonly rest: Int32Array;
  /** The place in `finals` of that step. */
  readonly finalOf: Int32Array;
}

export function outlookOf(problem: Problem, { afterWork, endOfWork }: Clockwork): Outlook {
  const { size, nobody, previous, next, wait, waitsFor, firstOption, optionMachine, optionLength } = problem;
  const inTurn = listByKeys(problem, new Float64Array(size));
  const shortest = new Int32Array(size).fill(NEVER);
  const soonestStart = new Int32Array(size).fill(NEVER);
  const soonestEnd = new Int32Array(size).fill(NEVER);
  for (const node of inTurn) {
    let ready = previous[node] === nobody ? 0 : soonestEnd[previous[node]] + wait[node];
    for (let link = waitsFor.start[node]; link < waitsFor.start[node + 1]; link++)
      ready = Math.max(
        ready,
        afterWork(waitsFor.clock[link], soonestEnd[waitsFor.other[link]], waitsFor.gap[link]),
      );
    for (let option = firstOption[node]; option < firstOption[node + 1]; option++) {
      const machine = optionMachine[option];
      const start = Math.max(ready, problem.optionFloor[option], problem.busyUntil[machine]);
      const end = endOfWork(
        problem.clockOf[machine],
        start,
        optionLength[option],
        problem.optionStretch[option],
      );
      shortest[node] = Math.min(shortest[node], optionLength[option]);
      soonestStart[node] = Math.min(soonestStart[node], start);
      soonestEnd[node] = Math.min(soonestEnd[node], end);
    }
  }

  const rest = new Int32Array(size);
  const finalOf = new Int32Array(size);
  for (const [at, node] of problem.finals.entries()) finalOf[node] = at;
  for (let node = size - 1; node >= 0; node--) {
    const step = next[node];
    if (step === nobody) continue;
    rest[node] = wait[step] + shortest[step] + rest[step];
    finalOf[node] = finalOf[step];
  }
  return { inTurn, shortest, soonestStart, soonestEnd, rest, finalOf };
}
