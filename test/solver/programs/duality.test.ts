import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  apply,
  dualityGap,
  solveDual,
  solveIntegerDualByDescent,
  solveIntegerDualDirectly,
  solveOneSided,
  solvePrimal,
} from '../../../solver';
import { int, linearProgram, orEpsilon, tenths, vector } from '../../support/arbitraries';
import { runs } from '../../support/runs';

const dot = (c, x) => apply([c], x)[0];
const transpose = (A) => A[0].map((_, j) => A.map((row) => row[j]));
const isPrimalFeasible = ({ A, b }, x) => apply(A, x).every((value, i) => value <= b[i]);
const isDualFeasible = ({ A, c }, pi) => apply(transpose(A), pi).every((value, j) => value >= c[j]);
const integerDualByEngine = ({ A, b, c }) =>
  solveOneSided({ A: transpose(A), b: c, c: b, relation: '>=', sense: 'min', integer: true });

test('weak duality: no primal solution is worth more than a dual one', () => {
  const amounts = vector(4, int(0, 5));
  fc.assert(
    fc.property(linearProgram(int(-9, 9)), amounts, amounts, (program, down, up) => {
      const x = solvePrimal(program).x.map((value, j) => value - down[j]);
      const pi = solveDual(program).x.map((value, i) => value + up[i]);
      expect([isPrimalFeasible(program, x), isDualFeasible(program, pi)]).toEqual([true, true]);
      expect(dot(program.c, x)).toBeLessThanOrEqual(dot(program.b, pi));
    }),
  );
});

test('strong duality: both optima are feasible and have the same value', () => {
  fc.assert(
    fc.property(linearProgram(), (program) => {
      const [primal, dual] = [solvePrimal(program), solveDual(program)];
      expect([isPrimalFeasible(program, primal.x), isDualFeasible(program, dual.x)]).toEqual([true, true]);
      expect([dot(program.c, primal.x), dot(program.b, dual.x), dual.value]).toEqual([
        primal.value,
        primal.value,
        primal.value,
      ]);
    }),
  );
});

test('the closed form of (DI), the corrected §6 and the engine agree', () => {
  const withHoles = linearProgram().chain((program) =>
    vector(16, orEpsilon(fc.constant(0))).map((holes) => ({
      ...program,
      A: program.A.map((row, i) => row.map((entry, j) => entry + holes[4 * i + j])),
    })),
  );
  fc.assert(
    fc.property(fc.oneof(linearProgram(), withHoles), (program) => {
      const { status, value } = integerDualByEngine(program);
      for (const outcome of [solveDual({ ...program, integer: true }), solveIntegerDualByDescent(program)]) {
        expect([outcome.status, outcome.value]).toEqual([status, value]);
        if (status !== 'optimal') continue;
        expect([
          outcome.x.every(Number.isInteger),
          isDualFeasible(program, outcome.x),
          dot(program.b, outcome.x),
        ]).toEqual([true, true, value]);
      }
    }),
    runs(800),
  );
});

test('for whole b the direct solution of (DI) agrees with the other two', () => {
  fc.assert(
    fc.property(linearProgram(tenths, int(-5, 5)), (program) => {
      expect(solveIntegerDualDirectly(program)).toEqual(solveDual({ ...program, integer: true }));
      expect(solveIntegerDualDirectly(program).value).toBe(solveIntegerDualByDescent(program).value);
    }),
  );
  expect(() => solveIntegerDualDirectly({ A: [[0]], b: [0.5], c: [0] })).toThrow(
    'b[0] is 0.5; expected a whole number',
  );
});

test('§6 is right on the case that a tight lower bound gets wrong', () => {
  expect(solveIntegerDualByDescent({ A: [[0], [0]], b: [0.1, 0.9], c: [0] }).value).toBe(0.1);
});

test('the gap lies within a unit on each side, and the ⌊b⌋ estimate is the floor of (DI)', () => {
  fc.assert(
    fc.property(linearProgram(), (program) => {
      const { integerPrimal, real, integerDual, estimate } = dualityGap(program);
      expect(integerPrimal).toBe(
        solveOneSided({ ...program, relation: '<=', sense: 'max', integer: true }).value,
      );
      for (const gap of [real - integerPrimal, integerDual - real]) expect(gap >= 0 && gap < 1).toBe(true);
      expect(estimate).toBe(Math.floor(integerDual));
    }),
  );
});

test('a machine that nothing needs makes (P) unbounded and (D) infeasible', () => {
  const program = { A: [[1, null]], b: [5], c: [0, 0] };
  expect([solvePrimal(program).status, solveDual(program).status, dualityGap(program)]).toEqual([
    'unbounded',
    'infeasible',
    null,
  ]);
  expect(solvePrimal({ ...program, c: [0, null] }).value).toBe(4);
});
