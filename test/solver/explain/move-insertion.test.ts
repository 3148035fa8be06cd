import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { timedByInsertion } from '../../../solver/explain/move-insertion';
import { networkForMove } from '../../../solver/explain/move-network';
import { modelOfPlan } from '../../../solver/explain/solve';
import { MINUTE } from '../../../solver/plan/time/units';
import { withEntry, withPin } from '../../../solver/schedule/constraint';
import { solutionsOf } from '../../../solver/schedule/engine';
import { modelOf } from '../../../solver/schedule/model';
import { lengthOn } from '../../../solver/schedule/shop';
import { runningShop, workable } from '../../support/afresh';
import { runs } from '../../support/runs';
import { largeShop, order, queue, shopOf } from '../../support/shops';

function movedTo(base, operation, machine, place, pinned = undefined) {
  const queues = base.orders.queues.map((each) => each.filter((other) => other !== operation));
  if (base.machines[machine].mode !== 'unlimited') queues[machine].splice(place, 0, operation);
  const machineOf = base.orders.machineOf.with(operation, machine);
  const length = withEntry(base.length, operation, lengthOn(base, operation, machine));
  return modelOf(withPin(base, operation, pinned), { machineOf, queues }, length);
}

/** Tries every place behind the work under way, as a drag might. Returns how many the short cut took. */
function checkEveryPlace(base, operation, pinned = undefined) {
  const { rowStart, column } = base.options;
  let taken = 0;
  for (const machine of column.subarray(rowStart[operation], rowStart[operation + 1])) {
    const others = base.orders.queues[machine].filter((other) => other !== operation);
    const running = others.filter((other) => base.steps[other].fact).length;
    for (let place = running; place <= others.length; place++) {
      const moved = movedTo(base, operation, machine, place, pinned);
      const inserted = timedByInsertion(base, moved, operation);
      if (!inserted) continue;
      expect(inserted.earliest).toEqual(solutionsOf(networkForMove(moved, operation))?.lowest());
      taken++;
    }
  }
  return taken;
}

describe('the short cut for a drag', () => {
  for (const hours of [false, true]) {
    it(`gives the times of a whole solve, ${hours ? 'with' : 'without'} hours`, () => {
      let taken = 0;
      const picks = fc.noBias(fc.tuple(fc.nat(), fc.nat(600)));
      fc.assert(
        fc.property(runningShop({ hours }), picks, (plan, [which, minutes]) => {
          const model = workable(plan)?.model;
          const operation = which % model?.steps.length;
          if (!model || model.steps[operation].fact) return;
          const pinned = minutes % 2 ? model.timeline.zero + minutes * MINUTE : undefined;
          taken += checkEveryPlace(model, operation, pinned);
        }),
        runs(120),
      );
      expect(taken).toBeGreaterThan(100);
    });
  }

  it('takes every place for a lone step in a busy shop', () => {
    const plan = largeShop(6, 25, { hours: true });
    plan.products[0].steps.length = 1;
    const model = modelOfPlan(plan);
    const inGroup = model.orders.queues.filter(
      (_, machine) => plan.machines[machine].group === plan.products[0].steps[0].group,
    );
    expect(checkEveryPlace(model, 0)).toBe(inGroup.flat().length - 1 + inGroup.length);
  });

  it('leaves a job that spares its neighbours a long changeover to a whole solve', () => {
    const model = modelOfPlan(
      shopOf({
        machines: [queue('booth', { order: ['a1', 'b1', 'c1'], changeovers: { black: { white: 60 } } })],
        products: [
          order('a', [['booth', 10]], { family: 'black' }),
          order('b', [['booth', 10]], { family: 'white' }),
          order('c', [['booth', 10]], { family: 'grey' }),
        ],
      }),
    );
    expect(timedByInsertion(model, movedTo(model, 2, 0, 1), 2)).toBeNull();
    expect(checkEveryPlace(model, 2)).toBe(2);
  });

  it('waits for the longer of two jobs under way', () => {
    const model = modelOfPlan(
      shopOf({
        machines: [queue('saw')],
        products: [
          order('a', [['saw', 90, { started: 0 }]]),
          order('b', [['saw', 10, { started: 5 }]]),
          order('c', [['saw', 10]]),
        ],
      }),
    );
    const { earliest } = timedByInsertion(model, movedTo(model, 2, 0, 2), 2);
    expect(earliest[model.variable[2]]).toBe(90 * MINUTE);
  });
});
