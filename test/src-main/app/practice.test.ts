import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Practice } from '../../../src-main/app/solving/practice';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const PLAN = { products: [{ id: 'a' }, { id: 'b' }] };
const JOB = { kind: 'solve', scenario: null, ticket: 7, held: 6, takesDraft: false };

/** With a lane in which every job takes so many milliseconds. */
function practising(jobLength = 500) {
  const run = vi.fn(() => new Promise((resolve) => setTimeout(resolve, jobLength)));
  const practice = new Practice({ run });
  const solve = (status = 'answered') => {
    practice.giveWay();
    void practice.follow(JOB, PLAN, Promise.resolve({ status }));
  };
  return { practice, solve, calls: run.mock.calls };
}

test('it solves copies of the plan, keeps the window’s table, and ends on the plan itself', async () => {
  const { solve, calls } = practising();
  solve();
  await vi.runAllTimersAsync();
  expect(calls.map(([, plan]) => plan === PLAN)).toEqual([false, false, false, false, true]);
  for (const call of calls) expect(call).toEqual([{ ...JOB, ticket: 0, held: 7, takesDraft: true }, PLAN]);
});

test('a small plan is solved 200 times, and not for the whole two seconds', async () => {
  const { solve, calls } = practising(1);
  solve();
  await vi.runAllTimersAsync();
  expect(calls).toHaveLength(201);
});

test('it asks nothing more once there is real work, which it would supersede', async () => {
  const { practice, solve, calls } = practising();
  solve();
  await vi.advanceTimersByTimeAsync(900);
  practice.giveWay();
  await vi.runAllTimersAsync();
  expect(calls).toHaveLength(2);
});

test('after real work it goes on where it was', async () => {
  const { solve, calls } = practising();
  solve();
  await vi.advanceTimersByTimeAsync(1200);
  solve();
  await vi.runAllTimersAsync();
  expect(calls).toHaveLength(5);
});

test('it is done once for each plan that has a schedule', async () => {
  const { practice, solve, calls } = practising();
  const countAfter = async (status?) => {
    solve(status);
    await vi.runAllTimersAsync();
    return calls.length;
  };
  expect([await countAfter('refused'), await countAfter(), await countAfter()]).toEqual([0, 5, 5]);
  practice.planOpened();
  expect(await countAfter()).toBe(10);
});

test('a plan that takes seconds to solve is left alone', async () => {
  const { practice, calls } = practising();
  const huge = { products: [{ steps: Array(20_001).fill({}) }] };
  void practice.follow(JOB, huge, Promise.resolve({ status: 'answered' }));
  await vi.runAllTimersAsync();
  expect(calls).toEqual([]);
});
