import fc from 'fast-check';
import { planOf, range } from './plans';

export const int = (min, max) => fc.integer({ min, max });
const sometimes = (value, freq = 2) => fc.option(value, { nil: undefined, freq });
const exactly = (value, length) => fc.array(value, { minLength: length, maxLength: length });

export const vector = (length, entry = int(-9, 9)) => exactly(entry, length);
export const matrix = (rows, columns, entry = int(-9, 9)) => exactly(vector(columns, entry), rows);
export const orEpsilon = (entry) => fc.oneof({ arbitrary: entry, weight: 2 }, fc.constant(-Infinity));
export const tenths = int(-50, 50).map((value) => value / 10);

export const square = (entry = int(-9, 9), most = 6) =>
  int(1, most).chain((size) => matrix(size, size, entry));

export const linearProgram = (entry = tenths, b = entry) =>
  fc
    .tuple(int(1, 4), int(1, 4))
    .chain(([m, n]) => fc.record({ A: matrix(m, n, entry), b: vector(m, b), c: vector(n, entry) }));

/** Plans with every kind of constraint, and numbers so small that every schedule can be tried. */
export const tinyPlan = (mostMachines = 3) =>
  fc.tuple(int(1, mostMachines), int(1, 5)).chain(([machineCount, productCount]) => {
    const machineId = int(0, machineCount - 1).map((j) => `m${j}`);
    const productId = int(0, productCount - 1).map((i) => `p${i}`);
    const event = fc.oneof(
      fc.record({ start: machineId }),
      fc.record({ finish: machineId }),
      fc.record({ done: productId }),
    );
    const rarely = (value) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, value);
    const machine = fc.record({
      availableFrom: sometimes(int(0, 4)),
      startBy: rarely(int(2, 12)),
      mode: rarely(fc.constant('sequential')),
      changeover: sometimes(int(0, 1)),
      order: rarely(fc.array(productId, { maxLength: 2 })),
    });
    const product = fc.record({
      durations: fc.dictionary(machineId, int(0, 5), { minKeys: 1, noNullPrototype: true }),
      due: sometimes(int(4, 16), 4),
      notBefore: rarely(int(2, 10)),
    });
    const rule = fc.record({
      first: event,
      then: event,
      minGap: fc.option(int(-4, 3), { freq: 8 }),
      maxGap: rarely(int(0, 6)),
    });
    return fc
      .record({
        goal: fc.constantFrom('latest', 'earliest'),
        slot: rarely(int(2, 3)),
        machines: exactly(machine, machineCount),
        products: exactly(product, productCount),
        rules: fc.array(rule, { maxLength: 3 }),
        coordinations: fc.array(fc.record({ minGap: int(0, 2) }), { maxLength: 1 }),
      })
      .map(({ machines, products, rules, coordinations, ...settings }) => {
        const plan = planOf({
          ...settings,
          machines: range(machineCount).map((j) => ({ id: `m${j}`, ...machines[j] })),
          products: products.map((fields, i) => ({
            id: `p${i}`,
            name: `P${i >> 1}`,
            line: 'AB'[i % 2],
            ...fields,
          })),
          rules: rules.map((fields, k) => ({ id: `r${k}`, ...fields })),
          coordinations: coordinations.map((fields) => ({ id: 'c', first: 'A', then: 'B', ...fields })),
        });
        return JSON.parse(JSON.stringify(plan));
      });
  });
