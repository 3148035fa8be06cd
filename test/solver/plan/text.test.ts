import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPlan, VersionReader } from '../../../solver/plan/file/text';
import { tinyPlan } from '../../support/arbitraries';
import { FIXTURE, readPlan } from '../../support/plans';

test('one version after another reads as JSON.parse would, whatever unknown fields it has', () => {
  const reader = new VersionReader();
  fc.assert(
    fc.property(tinyPlan(), fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 })), (plan, unknown) => {
      const text = formatPlan({ ...plan, ...unknown });
      expect(JSON.stringify(reader.read(text))).toBe(JSON.stringify({ ...plan, ...unknown }));
      expect(reader.read(text)).toEqual(JSON.parse(text));
    }),
  );
});

test('only the items that an edit replaced are read anew', () => {
  const [reader, plan] = [new VersionReader(), readPlan(FIXTURE)];
  const before = reader.read(formatPlan(plan));
  const after = reader.read(
    formatPlan({ ...plan, products: plan.products.with(1, { id: 'x', durations: {} }) }),
  );
  expect(after.products.map((product, at) => product === before.products[at])).toEqual([
    true,
    false,
    true,
    true,
  ]);
});
