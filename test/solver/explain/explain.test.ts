import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyChanges } from '../../../solver/plan/change/apply';
import { dueDateChanges, mendsFor } from '../../../solver/explain/mends';
import { modelView } from '../../../solver/explain/model-view';
import { whyThisTime } from '../../../solver/explain/why';
import {
  constraintId,
  eased,
  easedValue,
  valueOf as statedBy,
  withDue,
} from '../../../solver/schedule/constraint';
import { compile, constraintOf } from '../../../solver/schedule/compile';
import { fits } from '../../../solver/schedule/schedule';
import { modelOfPlan as modelOf, solve } from '../../../solver/explain/solve';
import { Story } from '../../../solver/text/story';
import { tellWhy } from '../../../solver/text/why-story';
import { Wording } from '../../../solver/text/wording';
import { greatestSolution } from '../../../solver/programs/engine/descent';
import { subsystem } from '../../../solver/programs/engine/system';
import { tinyPlan } from '../../support/arbitraries';
import { least, meaningOf, solutionsOf, valueOf } from '../../support/meaning';
import { answerTo, fixturePlan, planOf } from '../../support/plans';
import { runs } from '../../support/runs';

const MINUTE = 60_000;
const impossible = (machines) => tinyPlan(machines).filter((plan) => !fits(modelOf(plan)));
const possible = (machines) => tinyPlan(machines).filter((plan) => fits(modelOf(plan)));
const storyOf = (plan, model) => new Story(new Wording(plan, 'en-GB'), model);

function canHold(model, members) {
  const compiled = compile(model);
  const isMember = (link) =>
    members.some((member) => JSON.stringify(member) === JSON.stringify(constraintOf(compiled, link)));
  return greatestSolution(subsystem(compiled, [...compiled.kinds.keys()].filter(isMember))) !== null;
}

describe('a conflict', () => {
  test('cannot hold, but can without any one member', () => {
    fc.assert(
      fc.property(impossible(2), (plan) => {
        const meaning = meaningOf(plan);
        const isPossible = (names) =>
          solutionsOf(
            { ...meaning, demands: meaning.demands.filter(({ name }) => names.includes(name)) },
            -42,
            60,
          ).length > 0;
        for (const { members } of answerTo(plan).conflicts) {
          const names = members.map((member) => Object.values(member).join(' '));
          expect(isPossible(names)).toBe(false);
          for (const name of names) expect(isPossible(names.filter((other) => other !== name))).toBe(true);
        }
      }),
      runs(60),
    );
  });

  test('has a sum that adds up to what it is short by', () => {
    fc.assert(
      fc.property(impossible(5), (plan) => {
        const { model, trouble } = solve(plan);
        for (const { missed, shortBy, sum: steps } of trouble.conflicts) {
          const sum = steps.reduce((total, { adds }) => total + adds, 0);
          const limit = model[missed.kind]?.[missed.index];
          expect(steps.at(-1).reaches).toBe(sum);
          if (limit !== undefined || !plan.slot) expect(sum - (limit ?? 0)).toBe(shortBy);
          else expect(sum).toBeGreaterThan(0);
        }
      }),
      runs(200),
    );
  });

  test('is told in the planner’s words, and independent ones are listed together', () => {
    const plan = planOf({
      unit: 'hour',
      calendar: { timeZone: 'UTC', start: '2027-03-01T08:00' },
      machines: [{ id: 'Saw' }, { id: 'Oven' }],
      products: [
        { id: 'Shelf', durations: { Oven: 3 }, due: '2027-03-01T10:00' },
        { id: 'Cabinet', durations: { Saw: 6 }, due: '2027-03-01T12:00' },
      ],
    });
    expect(answerTo(plan).conflicts.map(({ reason }) => reason)).toEqual([
      'Saw is free from Mon 1 Mar 08:00 and needs 6 h for Cabinet, which is due Mon 1 Mar 12:00: 2 h short.',
      'Oven is free from Mon 1 Mar 08:00 and needs 3 h for Shelf, which is due Mon 1 Mar 10:00: 1 h short.',
    ]);
  });
});

describe('the least-late schedule', () => {
  test('is late by the least that brute force finds', () => {
    fc.assert(
      fc.property(impossible(2), (plan) => {
        const meaning = meaningOf(plan);
        const dated = plan.products.filter(({ due }) => due !== undefined);
        const all = solutionsOf(
          { ...meaning, demands: meaning.demands.filter(({ name }) => !name.startsWith('due')) },
          0,
          70,
        );
        const lateness = all.map((x) =>
          Math.max(...dated.map(({ id, due }) => valueOf(meaning.done[id], x) - due)),
        );
        expect(answerTo(plan).lateBy).toBe(all.length > 0 ? least(lateness) : null);
      }),
      runs(80),
    );
  });

  test('has only products late that need to be, and fits once their dates are moved', () => {
    fc.assert(
      fc.property(impossible(5), (plan) => {
        const { model, trouble, schedule } = solve(plan);
        expect(schedule).not.toBeNull();
        if (trouble.lateBy === null) return;
        const late = [...model.due.keys()].filter((i) => schedule.done[i] > model.due[i]);
        const lenient = late.reduce((next, i) => withDue(next, i, model.due[i] + trouble.lateBy), model);
        expect(Math.max(...late.map((i) => schedule.done[i] - model.due[i]))).toBe(trouble.lateBy);
        for (const i of late) expect(fits(withDue(lenient, i, model.due[i]))).toBe(false);
        expect(answerTo(applyChanges(plan, dueDateChanges(model, trouble.attainable.due)).plan).status).toBe(
          'feasible',
        );
      }),
      runs(150),
    );
  });
});

test('each mend clears its conflict, and a tick less does not', () => {
  fc.assert(
    fc.property(impossible(5), (plan) => {
      const { model, trouble } = solve(plan);
      for (const conflict of trouble.conflicts) {
        const { members } = conflict;
        const mends = mendsFor(model, conflict);
        const field = (member) => `${member.kind} ${constraintId(model, member).id}`;
        const isUpper = ({ kind }) => ['due', 'startBy', 'maxGap', 'notBefore'].includes(kind);
        const offered = mends.map(({ constraint }) => constraint);
        expect(offered.filter(isUpper).map(field)).toEqual([...new Set(members.filter(isUpper).map(field))]);
        // A machine free before the plan starts, or a wait that turns negative, would help only on paper.
        for (const { constraint, by } of mends.filter((mend) => !isUpper(mend.constraint)))
          expect(easedValue(model, constraint, by) >= 0 || statedBy(model, constraint) < 0).toBe(true);
        for (const { constraint, by, changes } of mends) {
          const mended = modelOf(applyChanges(plan, changes).plan);
          expect([canHold(mended, members), canHold(eased(model, constraint, by - 1), members)]).toEqual([
            true,
            false,
          ]);
        }
      }
    }),
    runs(150),
  );
});

describe('why this time', () => {
  test('always finds the chain that fixes a start, and its sum arrives there', () => {
    fc.assert(
      fc.property(possible(5), (plan) => {
        const { model, schedule } = solve(plan);
        schedule.start.forEach((start, machine) => {
          const { heldBack, deadline, soonest, latest } = whyThisTime(model, schedule, { machine });
          expect([soonest <= start, latest, deadline !== null]).toEqual([
            true,
            schedule.latestStart[machine],
            latest < Infinity,
          ]);
          if (plan.goal === 'earliest' || latest === Infinity)
            expect(heldBack.sum.at(-1).reaches).toBe(start);
        });
      }),
      runs(80),
    );
  });

  test('tells the chain, the range and how much a duration can grow', () => {
    const plan = fixturePlan('workshop');
    const { model, schedule } = solve(plan);
    const why = whyThisTime(model, schedule, { machine: 0, product: 0 });
    expect(tellWhy(storyOf(plan, model), why, '').chains.at(-1).lines).toEqual([
      { text: 'Drying kiln needs 12 h for Oak table', adds: '+12 h', reaches: 'Tue 2 Mar 15:00' },
      { text: 'Oak table is due Tue 2 Mar 15:00', adds: '', reaches: 'Tue 2 Mar 15:00' },
    ]);
    expect(why).toMatchObject({ soonest: 0, latest: 300 * MINUTE, growth: 300 * MINUTE });
  });
});

test('the model view gives the matrices, the binding due dates, and what slots cost', () => {
  const plan = planOf({
    slot: 15,
    machines: [{ id: 'a', availableFrom: 5 }, { id: 'b' }],
    products: [
      { id: 'p', durations: { a: 10, b: 20 }, due: 100 },
      { id: 'q', durations: { a: 40 }, due: 110, notBefore: 30 },
    ],
  });
  const inMinutes = (value) =>
    JSON.parse(
      JSON.stringify(value, (key, entry) =>
        typeof entry === 'number' && Math.abs(entry) >= MINUTE ? entry / MINUTE : entry,
      ),
    );
  expect(inMinutes(modelView(modelOf(plan)))).toMatchObject({
    deadlines: {
      A: [
        [10, 20],
        [40, null],
      ],
      b: [100, 110],
    },
    twoSided: { A: [[null, null]], d: [30], B: [[40, null]] },
    duality: {
      primal: 110,
      dual: 110,
      integer: { primal: 100, dual: 110 },
      x: [70, 80],
      pi: [10, 0],
      binding: [1, 0],
    },
    slotCost: { makespan: 10, latestStart: 10 },
  });
});
