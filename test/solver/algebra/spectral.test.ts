import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  add,
  apply,
  diagonal,
  EPSILON,
  kleeneStar,
  maximumCycleMean,
  power,
  principalEigenvectors,
  subeigenvectors,
} from '../../../solver';
import { int, orEpsilon, square, vector } from '../../support/arbitraries';
import { range } from '../../support/plans';
import { runs } from '../../support/runs';

const sparse = fc.oneof(int(-9, 9), fc.constant(EPSILON), fc.constant(EPSILON));
const weightOf = (A, cycle) =>
  cycle.reduce((sum, node, at) => sum + A[node][cycle[(at + 1) % cycle.length]], 0);
/** Makes every mean of up to six entries a whole number. */
const times60 = (A) => A.map((row) => row.map((entry) => entry * 60));

function karp(A) {
  const n = A.length;
  const walks = [A.map(() => 0)];
  for (const length of range(n))
    walks.push(A.map((row) => Math.max(...row.map((entry, j) => entry + walks[length][j]))));
  const means = range(n)
    .filter((v) => walks[n][v] > EPSILON)
    .map((v) => Math.min(...range(n).map((k) => (walks[n][v] - walks[k][v]) / (n - k))));
  return Math.max(...means);
}

test('Howard’s cycle mean is Karp’s, and the cycle given attains it', () => {
  fc.assert(
    fc.property(fc.oneof(square(sparse, 12), square(int(-3, 3), 12)), (A) => {
      const mean = maximumCycleMean(A);
      expect(mean?.value ?? EPSILON).toBe(karp(A) + 0);
      if (mean) expect([weightOf(A, mean.cycle), mean.cycle.length]).toEqual([mean.weight, mean.length]);
    }),
    runs(600),
  );
});

test('the star is the sum of the first n powers, or is refused with a positive cycle', () => {
  fc.assert(
    fc.property(square(orEpsilon(int(-9, 2))), (A) => {
      const result = kleeneStar(A);
      if (result.status === 'finite')
        expect(result.star).toEqual(
          range(A.length + 2)
            .map((k) => power(A, k))
            .reduce((sum, next) => add(sum, next)),
        );
      else expect(weightOf(A, result.cycle)).toBe(Math.max(1, result.weight));
    }),
  );
});

test('principal eigenvectors satisfy A ⊗ x = λ ⊗ x, and are finite for a finite matrix', () => {
  fc.assert(
    fc.property(fc.oneof(square(sparse), square()).map(times60), (A) => {
      const { value, vectors } = principalEigenvectors(A);
      expect(vectors.length).toBeGreaterThan(0);
      for (const x of vectors) {
        expect(apply(A, x)).toEqual(x.map((entry) => entry + value));
        expect(A.flat().every(Number.isFinite) ? x.every(Number.isFinite) : x.some(Number.isFinite)).toBe(
          true,
        );
      }
    }),
  );
});

test('each critical class gives one eigenvector', () => {
  expect(principalEigenvectors(diagonal([2, 1, 2])).vectors).toEqual([
    [0, EPSILON, EPSILON],
    [EPSILON, EPSILON, 0],
  ]);
});

test('Theorem 2.2: subeigenvectors exist just for λ ≥ λ(A), and are the range of the generators', () => {
  fc.assert(
    fc.property(square(), int(-5, 12), vector(6), (A, lambda, entries) => {
      const generators = subeigenvectors(A, lambda);
      expect(generators !== null).toBe(lambda >= karp(A));
      if (!generators) return;
      const isSubeigenvector = (x) => apply(A, x).every((value, i) => value <= lambda + x[i]);
      const u = entries.slice(0, A.length);
      expect(isSubeigenvector(apply(generators, u))).toBe(true);
      expect(apply(generators, u).every((value, i) => value === u[i])).toBe(isSubeigenvector(u));
    }),
  );
});

test('a mean that is no decimal can be passed on exactly', () => {
  const A = [
    [null, 1, null],
    [null, null, 0],
    [0, null, null],
  ];
  expect(subeigenvectors(A, maximumCycleMean(A))[0]).toEqual([0, 2 / 3, 1 / 3]);
  expect(subeigenvectors(A, 0.333)).toBeNull();
});
