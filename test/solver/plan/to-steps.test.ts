import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { withScenario } from '../../../solver/plan/change/scenario';
import { convertToSteps } from '../../../solver/plan/change/to-steps';
import { parsePlan } from '../../../solver/plan/file/parse';

const MATRIX = {
  format: 'tropiplan',
  version: 1,
  unit: 'minute',
  machines: [
    { id: 'saw', mode: 'sequential', order: ['bed', 'cot'] },
    { id: 'drill' },
    { id: 'oven', startBy: 500 },
  ],
  products: [
    { id: 'cot', durations: { oven: 7, saw: 5 }, unread: { 'durations.drill': 'soon', due: '?' } },
    { id: 'bed', durations: { saw: 3 } },
    { id: 'cot-saw', durations: {} },
  ],
  rules: [{ id: 'r', first: { done: 'bed' }, then: { start: 'oven' } }],
  scenarios: [
    { id: 's', name: 'Slow', changes: [{ kind: 'slowDown', machine: 'saw', percent: 100 }] },
    {
      id: 't',
      name: 'Drilled',
      changes: [{ kind: 'set', path: ['products', 'bed', 'durations', 'drill'], value: 4 }],
    },
  ],
};
const KEEPING = { batchesBecome: 'queue', keepsRules: true };
const route = ({ steps }) => steps.map(({ machine, duration }) => [machine, duration]);

describe('converting a matrix to steps', () => {
  test('goes through the machines in their order, with unread text and the order of work', () => {
    const { plan } = convertToSteps(MATRIX, KEEPING);
    expect(plan.products[0]).toEqual({
      id: 'cot',
      unread: { due: '?' },
      steps: [
        { id: 'cot-saw-2', machine: 'saw', duration: 5 },
        { id: 'cot-drill', machine: 'drill', unread: { duration: 'soon' } },
        { id: 'cot-oven', machine: 'oven', duration: 7 },
      ],
    });
    expect(plan.machines[0]).toEqual({ id: 'saw', mode: 'queue', order: ['bed-saw', 'cot-saw-2'] });
  });

  test('leaves a machine its one start for the sake of its rules, or puts them on its steps if told to', () => {
    const kept = convertToSteps(MATRIX, KEEPING);
    expect([kept.tied, kept.plan.machines[2], kept.plan.rules]).toEqual([
      [MATRIX.machines[2]],
      MATRIX.machines[2],
      MATRIX.rules,
    ]);
    const { plan } = convertToSteps(MATRIX, { batchesBecome: 'unlimited', keepsRules: false });
    expect([plan.machines[2], plan.rules]).toEqual([
      { id: 'oven', mode: 'unlimited' },
      [{ id: 'r-cot-oven', first: { done: 'bed' }, then: { stepStart: 'cot-oven' } }],
    ]);
  });

  test('puts a rule between machines on each order or its namesake, unless it goes against the steps', () => {
    const matrix = {
      ...MATRIX,
      products: [
        { id: 'cot', durations: { saw: 5, oven: 7 } },
        { id: 'parts', name: 'Bed', durations: { saw: 3 } },
        { id: 'whole', name: 'Bed', durations: { oven: 3 } },
        { id: 'stool', durations: { oven: 1, drill: 1 } },
      ],
      rules: [
        { id: 'cure', first: { finish: 'saw' }, then: { start: 'oven' }, minGap: 10, maxGap: 20 },
        { id: 'back', first: { finish: 'oven' }, then: { start: 'drill' } },
      ],
      scenarios: [
        { id: 's', name: 'Slack', changes: [{ kind: 'remove', path: ['rules', 'cure', 'maxGap'] }] },
      ],
    };
    const { plan, carried } = convertToSteps(matrix, { ...KEEPING, keepsRules: false });
    expect(carried).toEqual(['cure']);
    expect(plan.rules).toMatchObject([
      { first: { stepEnd: 'cot-saw' }, then: { stepStart: 'cot-oven' }, minGap: 10, maxGap: 20 },
      { first: { stepEnd: 'parts-saw' }, then: { stepStart: 'whole-oven' }, minGap: 10, maxGap: 20 },
    ]);
    expect(withScenario(plan, 'Slack').plan.rules).toEqual(plan.rules.map(({ maxGap, ...rule }) => rule));
  });

  test('gives scenarios the same effect, rewriting only those that speak of the matrix', () => {
    const { plan, rewritten } = convertToSteps(MATRIX, KEEPING);
    expect([rewritten, plan.scenarios[0]]).toEqual([['Drilled'], MATRIX.scenarios[0]]);
    expect(route(withScenario(plan, 'Slow').plan.products[1])).toEqual([['saw', 6]]);
    expect(route(withScenario(plan, 'Drilled').plan.products[1])).toEqual([
      ['saw', 3],
      ['drill', 4],
    ]);
  });

  test.each([true, false])(
    'leaves every scenario of a full version 1 plan sound (keepsRules: %s)',
    (keepsRules) => {
      const old = parsePlan(fs.readFileSync('test/fixtures/version-1.tplan', 'utf8'));
      const { plan } = convertToSteps(old, { ...KEEPING, keepsRules });
      expect(plan.scenarios.length).toBeGreaterThan(0);
      for (const { name } of plan.scenarios) {
        const view = withScenario(plan, name);
        expect(view.skipped).toEqual([]);
        expect(view.plan.products.map(({ id, steps }) => [id, steps.length])).toEqual(
          withScenario(old, name).plan.products.map(({ id, durations, unread = {} }) => [
            id,
            Object.keys(durations).length +
              Object.keys(unread).filter((key) => key.startsWith('durations.')).length,
          ]),
        );
      }
    },
  );
});
