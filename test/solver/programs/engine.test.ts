import { describe, expect, test, vi } from 'vitest';
import { solveTwoSided } from '../../../solver';
import { Worklist } from '../../../solver/programs/engine/worklist';
import { tightRing } from '../../support/large-plans';
import { answerTo, planOf, range } from '../../support/plans';

const [A_DAY, FIVE_YEARS] = [86_400, 157_680_000];

/** The answer, and how many times the engine went round for it. */
function counted(work) {
  const rounds = vi.spyOn(Worklist.prototype, 'clear');
  const answer = work();
  const count = rounds.mock.calls.length;
  rounds.mockRestore();
  return { answer, count };
}

function expectSameWork(planFor) {
  const [near, far] = [A_DAY, FIVE_YEARS].map((horizon) => counted(() => answerTo(planFor(horizon))));
  expect(near.count).toBeGreaterThan(0);
  expect(far.count).toBe(near.count);
  return far.answer;
}

describe.each([3, 40])('a ring of %i rules that is a second too tight', (size) => {
  test('takes the same work under a deadline in a day or in five years', () => {
    expect(expectSameWork((due) => tightRing(size, { due }))).toMatchObject({
      status: 'infeasible',
      lateBy: null,
    });
  });

  test('is found where no deadline bounds it', () => {
    const { answer, count } = counted(() => answerTo(tightRing(size)));
    expect(answer.conflicts[0]).toMatchObject({ shortBy: 1, members: { length: size } });
    expect(count).toBeLessThan(40 * size ** 2);
  });

  test('takes the same work when another machine finally stops its descent', () => {
    const answer = expectSameWork((due) => {
      const plan = tightRing(size, { due });
      plan.machines.push({ id: 'stop', startBy: 1000 });
      plan.products[1].durations.stop = 7;
      return plan;
    });
    expect(answer.machines[0].start).toBe(1000 + 7 - 101);
  });
});

test('machines tied within a second of each other do not inch their way to the earliest start', () => {
  const answer = expectSameWork((horizon) =>
    planOf({
      unit: 'second',
      goal: 'earliest',
      machines: [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
      products: [
        { id: 'p', durations: { a: 1, b: 1 }, notBefore: 5 },
        { id: 'q', durations: { c: horizon } },
      ],
      rules: [{ id: 'r', first: { start: 'a' }, then: { start: 'b' }, minGap: -1, maxGap: 1 }],
    }),
  );
  expect(answer.machines.map(({ start }) => start).sort()).toEqual([0, 3, 4]);
});

test('a bare program does not creep either', () => {
  const program = {
    A: [
      [0, null],
      [null, 0],
    ],
    B: [
      [null, -0.001],
      [0, null],
    ],
    d: [-1e8, null],
    f: [0, 0],
    relation: '<=',
    sense: 'max',
  };
  const { answer, count } = counted(() => solveTwoSided(program));
  expect(answer).toEqual({ status: 'optimal', value: -1e8, x: [-1e8, -1e8] });
  expect(count).toBeLessThan(100);
});

test('a chain of 5,000 machines over ten years needs no deep stack', () => {
  const answer = answerTo(
    planOf({
      unit: 'hour',
      machines: range(5000).map((j) => ({ id: `m${j}` })),
      products: range(5000).map((j) => ({
        id: `p${j}`,
        durations: { [`m${j}`]: 17 },
        ...(j === 4999 && { due: 87_660 }),
      })),
      rules: range(4999).map((j) => ({
        id: `r${j}`,
        first: { finish: `m${j}` },
        then: { start: `m${j + 1}` },
      })),
    }),
  );
  expect(answer.machines[0].start).toBe(87_660 - 5000 * 17);
});
