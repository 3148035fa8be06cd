import fc from 'fast-check';
import v8 from 'node:v8';
import { expect, test } from 'vitest';
import { solve } from '../../../solver/explain/solve';
import { deltaBetween, withDelta } from '../../../solver/schedule/timetable-delta';
import { twoLines } from '../../support/large-plans';
import { runs } from '../../support/runs';

const PLAN = twoLines(40, 100, 10);
const tableOf = (plan) => solve(plan).timetable.data;
const sent = (before, after) => withDelta(before, structuredClone(deltaBetween(before, after)));

const withProduct = (plan, at, change) => ({
  ...plan,
  products: plan.products.flatMap((product, place) => (place === at ? change(product) : product)),
});
const EDITS = [
  (plan, at) => withProduct(plan, at, () => []),
  (plan, at) =>
    withProduct(plan, at, (product) => [product, { ...product, id: `new${plan.products.length}` }]),
  (plan, at) => withProduct(plan, at, (product) => ({ ...product, durations: { m0: 900 } })),
  (plan, at) =>
    withProduct(plan, at, (product) => ({ ...product, durations: { ...product.durations, m1: 1 } })),
  (plan) => ({ ...plan, goal: 'earliest' }),
  (plan, at) => ({ ...plan, machines: [...plan.machines, { id: `extra${at}`, mode: 'sequential' }] }),
];

test('the window’s table stays the worker’s through any edits', () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(99)), { maxLength: 3 }), (edits) => {
      let plan = PLAN;
      let held = sent(null, tableOf(plan));
      for (const [edit, at] of edits) {
        const before = tableOf(plan);
        plan = edit(plan, at);
        held = withDelta(held, structuredClone(deltaBetween(before, tableOf(plan))));
        expect(held).toEqual(tableOf(plan));
      }
      expect([sent(held, null), sent(null, null), sent(held, held)]).toEqual([null, null, held]);
    }),
    runs(12),
  ));

test('one more duration travels in a small part of the table’s bytes', () => {
  const before = tableOf(PLAN);
  const after = tableOf(EDITS[3](PLAN, 60));
  expect(after.machineOf.length).toBe(before.machineOf.length + 1);
  expect(v8.serialize(deltaBetween(before, after)).length).toBeLessThan(v8.serialize(after).length / 10);
});
