import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tryMove } from '../../../solver/explain/move';
import { reachOf } from '../../../solver/explain/move-reach';
import { solve } from '../../../solver/explain/solve';
import { withOrders } from '../../../solver/plan/orders';
import { MINUTE } from '../../../solver/plan/time/units';
import { refusalText } from '../../../solver/text/move';
import { Wording } from '../../../solver/text/wording';
import { writeMove } from '../../../src-renderer/gantt/jobs';
import { latenesses, runningShop, workable } from '../../support/afresh';
import { runs } from '../../support/runs';
import { order, queue, shopOf } from '../../support/shops';

/** a goes from the saw to the mill, and b from the mill to the saw. Both machines take a first. */
const crossing = ({ a2 = {}, b2 = {} } = {}) =>
  shopOf({
    machines: [queue('saw', { order: ['a1', 'b2'] }), queue('mill', { order: ['a2', 'b1'] }), queue('spare')],
    products: [
      order(
        'a',
        [
          ['saw', 10],
          ['mill', 20, { alternatives: [{ machine: 'spare', duration: 50 }], ...a2 }],
        ],
        { due: 35 },
      ),
      order(
        'b',
        [
          ['mill', 30],
          ['saw', 5, b2],
        ],
        { due: 60 },
      ),
    ],
  });

function moved(plan, id, machine, { before = undefined, pinAt = null } = {}) {
  const solution = solve(plan);
  const indexOf = (step) => solution.timetable.ofStep(step)?.index ?? -1;
  const move = {
    operation: indexOf(id),
    machine: plan.machines.findIndex((each) => each.id === machine),
    before: indexOf(before),
    pinAt: pinAt === null ? null : pinAt * MINUTE,
  };
  const outcome = tryMove(solution, move);
  return outcome.kind === 'moved'
    ? outcome
    : refusalText(new Wording(plan, 'en'), solution.model, move, outcome);
}

describe('a move', () => {
  it('says what turns late and what is saved', () => {
    expect(moved(crossing(), 'b1', 'mill', { before: 'a2' })).toMatchObject({
      order: ['b1', 'a2'],
      start: 0,
      worse: [{ product: 0, was: 0, lateBy: 15 * MINUTE }],
      better: [{ product: 1, was: 5 * MINUTE, lateBy: 0 }],
    });
  });

  it('takes the time of the machine that it goes to', () => {
    expect(moved(crossing(), 'a2', 'spare')).toMatchObject({ start: 10 * MINUTE, finish: 60 * MINUTE });
  });

  it('pins no sooner than the step can start', () => {
    expect(moved(crossing(), 'a2', 'spare', { pinAt: 3 })).toMatchObject({ pinned: 10 });
    expect(moved(crossing(), 'a2', 'spare', { pinAt: 12 })).toMatchObject({ pinned: 12, start: 12 * MINUTE });
  });

  it('is refused with its reason', () => {
    expect(moved(crossing(), 'b2', 'saw', { before: 'a1' })).toContain('It has to follow a step 1');
    expect(moved(crossing(), 'a1', 'saw')).toContain('It has to come before b step 2');
    expect(moved(crossing(), 'a1', 'mill')).toBe('mill cannot run it.');
    expect(moved(crossing(), 'a2', 'mill', { before: 'b1', pinAt: 2 })).toContain('as soon as it can');
    expect(moved(crossing({ a2: { started: 10 } }), 'a2', 'spare')).toContain('has begun');
    expect(moved(crossing({ a2: { pinned: 10 } }), 'b1', 'mill', { before: 'a2' })).toBe(
      'a step 2 is pinned, and could not start then.',
    );
  });

  it('may end a clash, but not add to one', () => {
    const plan = crossing({ b2: { pinned: 40 } });
    expect(solve(plan).trouble.setAside).not.toEqual([]);
    expect(moved(plan, 'b1', 'mill', { before: 'a2' }).kind).toBe('moved');
    expect(moved(plan, 'b1', 'mill', { pinAt: 100 })).toContain('Mend that first');
  });

  for (const hours of [false, true]) {
    it(`makes no clash, and comes out as previewed, ${hours ? 'with' : 'without'} hours`, () => {
      const seen = { moved: 0, pinned: 0, refused: 0 };
      const picks = fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat(400)));
      fc.assert(
        fc.property(runningShop({ hours }), picks, (plan, [which, where, place, minutes]) => {
          const solution = workable(plan);
          if (!solution) return;
          const { timetable, model } = solution;
          const work = timetable.operation(which % timetable.count);
          const reaches = reachOf(model, work.index);
          const machine = reaches[where % reaches.length]?.machine ?? work.machine;
          const others = model.orders.queues[machine];
          const pinAt = minutes % 2 ? work.start + (minutes - 100) * MINUTE : null;
          const move = {
            operation: work.index,
            machine,
            before: others[place % (others.length + 1)] ?? -1,
            pinAt,
          };
          // As in a drag, the same place has been asked about just before.
          if (which % 2) tryMove(solution, { ...move, pinAt: work.finish + 60 * MINUTE });
          const outcome = tryMove(solution, move);
          if (outcome.kind !== 'moved') return void seen.refused++;
          seen[outcome.pinned === undefined ? 'moved' : 'pinned']++;

          const edited = structuredClone(withOrders(timetable.plan, timetable.orders()));
          writeMove(edited, work, outcome);
          const after = workable(edited);
          expect(after).not.toBeNull();
          const { start, finish } = outcome;
          expect(after.timetable.ofStep(work.id)).toMatchObject({ machine, start, finish });
          const expected = latenesses(solution);
          for (const { product, lateBy } of [...outcome.worse, ...outcome.better]) expected[product] = lateBy;
          expect(latenesses(after)).toEqual(expected);
        }),
        runs(120),
      );
      for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
    });
  }

  it('within its reach never waits for itself', () => {
    fc.assert(
      fc.property(runningShop({ ties: false }), fc.nat(), (plan, which) => {
        for (const { steps } of plan.products) for (const step of steps) delete step.maxWait;
        const solution = workable(plan);
        const operation = which % solution.timetable.count;
        for (const { machine } of reachOf(solution.model, operation))
          for (const before of [...solution.model.orders.queues[machine], -1])
            expect(tryMove(solution, { operation, machine, before, pinAt: null }).kind).not.toBe('clash');
      }),
    );
  });
});
