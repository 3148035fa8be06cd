import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { leastChangeover, leastLateness, leastMakespan } from '../../../../solver/sequence/optimise/aims';
import { boundsOf } from '../../../../solver/sequence/optimise/bounds/bounds';
import { briefOf, inGrains, inTicks } from '../../../../solver/sequence/optimise/brief';
import { BROKEN, costOfTotals } from '../../../../solver/sequence/optimise/kernel/cost';
import { randomOf } from '../../../../solver/sequence/optimise/kernel/random';
import { workbenchOf } from '../../../../solver/sequence/optimise/kernel/workbench';
import { FOR_LATENESS } from '../../../../solver/sequence/optimise/methods/rule';
import { searcherOf } from '../../../../solver/sequence/optimise/searcher';
import { runs } from '../../../support/runs';
import { largeShop, routedPlan } from '../../../support/shops';
import { everyOutcome } from './support';

const NO_BOUNDS = { lateness: -1, makespan: -1, changeover: -1 };
const HOT = { from: 50, to: 5 };

/** Does one task, and gives its solutions with the costs that it claims and the true ones. */
function walked(plan, aimFor, taskFor, moves = 300) {
  const brief = briefOf(plan);
  const { problem } = brief;
  const aim = { ...aimFor(problem), enough: -1 };
  const search = searcherOf(
    workbenchOf(problem, randomOf(1)),
    { now: () => 0, isStopped: () => false },
    brief.judge,
  );
  const { best, last } = search({ task: taskFor(brief), aim, allowance: { moves }, isJudged: false });
  return [best, last].map((solution) => {
    const checked = brief.check(solution);
    const truth = costOfTotals(aim, checked && inGrains(brief, checked));
    return { claimed: Math.min(solution.cost, BROKEN), truth: Math.min(truth, BROKEN) };
  });
}

const AIMS = {
  lateness: (problem) => leastLateness(problem, { ...NO_BOUNDS, makespan: 1000 }),
  makespan: () => leastMakespan(NO_BOUNDS),
  changeover: () => leastChangeover(NO_BOUNDS),
};
const annealing = ({ start }) => ({ method: 'annealing', start, cooling: HOT });
const dispatching = ({ problem }) => ({
  rule: { weights: FOR_LATENESS, favour: new Float64Array(problem.finals.length) },
  favourShare: 0.5,
});
const withoutNotBefore = (plan) => ({
  ...plan,
  products: plan.products.map(({ notBefore, ...rest }) => rest),
});

describe.each([false, true])('with hours: %s', (hours) => {
  test('the fast timing agrees with the solver on routed shops', () => {
    const tasks = fc.constantFrom(annealing, dispatching);
    fc.assert(
      fc.property(
        routedPlan({ hours, ties: false }),
        fc.constantFrom(...Object.values(AIMS)),
        tasks,
        (plan, aim, task) => {
          for (const { claimed, truth } of walked(hours ? withoutNotBefore(plan) : plan, aim, task, 30))
            expect(claimed).toBeCloseTo(truth, 6);
        },
      ),
      runs(30),
    );
  });

  test('it is never later than the solver, whatever it leaves out', () => {
    fc.assert(
      fc.property(routedPlan({ hours }), fc.constantFrom(...Object.values(AIMS)), (plan, aim) => {
        for (const { claimed, truth } of walked(plan, aim, annealing, 30))
          expect(claimed).toBeLessThanOrEqual(truth + 1e-6);
      }),
      runs(30),
    );
  });

  test.each(Object.keys(AIMS))('timing only what changes keeps the %s of a large shop exact', (name) => {
    for (const { claimed, truth } of walked(
      largeShop(12, 120, { hours, tightness: 2 }),
      AIMS[name],
      annealing,
      5000,
    )) {
      expect(truth).toBeGreaterThan(0);
      expect(claimed).toBeCloseTo(truth, 6);
    }
  });

  test('no order of work beats a bound', () => {
    const tiny = routedPlan({ hours }).filter(
      ({ products }) => products.flatMap(({ steps }) => steps).length <= 5,
    );
    fc.assert(
      fc.property(tiny, (plan) => {
        const brief = briefOf(plan);
        const bounds = inTicks(
          brief,
          boundsOf(brief.problem, workbenchOf(brief.problem, randomOf(1)).timing),
        );
        for (const outcome of everyOutcome(plan))
          for (const [name, value] of Object.entries(outcome))
            expect(bounds[name] / 60_000).toBeLessThanOrEqual(value);
      }),
      runs(30),
    );
  });
});

test('tabu search keeps its times exact as it reorders and changes machines', () => {
  const plan = largeShop(9, 30);
  for (const machine of plan.machines) delete machine.changeover;
  plan.machines[0].mode = 'unlimited';
  plan.machines[1].availableFrom = 300;
  for (const { claimed, truth } of walked(
    plan,
    AIMS.makespan,
    ({ start }) => ({ method: 'tabu', start }),
    3000,
  ))
    expect(claimed).toBe(truth);
});

test('times that are no whole number of grains are rounded in the search’s favour', () => {
  const plan = largeShop(6, 30, { hours: true, tightness: 2 });
  plan.products.forEach((product, i) => (product.quantity += 1 / (i + 7)));
  expect(briefOf(plan).problem.scale.isRounded).toBe(true);
  for (const { claimed, truth } of walked(plan, AIMS.lateness, annealing)) {
    expect(claimed).toBeLessThanOrEqual(truth);
    expect(claimed).toBeGreaterThan(0.99 * truth);
  }
});
