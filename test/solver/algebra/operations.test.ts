import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  add,
  apply,
  conjugate,
  diagonal,
  EPSILON,
  generalizedPermutation,
  inverse,
  multiply,
  multiplyMinPlus,
  power,
  residuate,
} from '../../../solver';
import { int, linearProgram, matrix, orEpsilon, square, tenths, vector } from '../../support/arbitraries';

const E = EPSILON;
const atMost = (x, y) => x.every((value, at) => value <= y[at]);
const threeSquares = int(1, 4).chain((size) =>
  fc.tuple(...[0, 1, 2].map(() => matrix(size, size, orEpsilon(tenths)))),
);

test('decimals add up exactly', () => {
  expect(multiply([[0.1]], [[0.2]])).toEqual([[0.3]]);
  expect(power([[1.1]], 3)).toEqual([[3.3]]);
});

test('null and EPSILON both stand for ε', () => {
  expect(
    multiply(
      [
        [1, null],
        [E, 2],
      ],
      [[3], [4]],
    ),
  ).toEqual([[4], [6]]);
});

test('ε absorbs +∞ in max-plus, and +∞ absorbs ε in min-plus', () => {
  expect(multiply([[E]], [[Infinity]])).toEqual([[E]]);
  expect(multiplyMinPlus([[E]], [[Infinity]])).toEqual([[Infinity]]);
});

test('⊗ is associative and distributes over ⊕', () => {
  fc.assert(
    fc.property(threeSquares, ([A, B, C]) => {
      expect(multiply(multiply(A, B), C)).toEqual(multiply(A, multiply(B, C)));
      expect(multiply(A, add(B, C))).toEqual(add(multiply(A, B), multiply(A, C)));
    }),
  );
});

test('the conjugate of a product is the min-plus product of the conjugates, turned round', () => {
  fc.assert(
    fc.property(
      threeSquares,
      ([A, B]) => void expect(conjugate(multiply(A, B))).toEqual(multiplyMinPlus(conjugate(B), conjugate(A))),
    ),
  );
});

test('A ⊗ x ≤ b just when x ≤ A# ⊗′ b', () => {
  fc.assert(
    fc.property(linearProgram(orEpsilon(tenths), tenths), ({ A, b, c: x }) => {
      expect(atMost(apply(A, x), b)).toBe(atMost(x, residuate(A, b)));
      expect(atMost(apply(A, residuate(A, b)), b)).toBe(true);
    }),
  );
});

test('a power is a repeated product, and the zeroth is the unit matrix', () => {
  fc.assert(
    fc.property(square(orEpsilon(tenths), 4), int(0, 9), (A, exponent) => {
      const repeated = Array.from({ length: exponent }).reduce(
        (product) => multiply(product, A),
        diagonal(A.map(() => 0)),
      );
      expect(power(A, exponent)).toEqual(repeated);
    }),
  );
});

test('generalized permutation matrices have inverses, and other matrices have none', () => {
  fc.assert(
    fc.property(
      fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
      vector(4, tenths),
      (columns, weights) => {
        const P = generalizedPermutation(columns, weights);
        expect(multiply(P, inverse(P))).toEqual(diagonal([0, 0, 0, 0]));
      },
    ),
  );
  expect(
    inverse([
      [0, 1],
      [E, E],
    ]),
  ).toBeNull();
});

test.each([
  [() => multiply([[1, 2]], [[1, 2]]), 'B is 1 × 2; expected 2 × 2'],
  [() => add([[1, 2], [3]], [[1]]), 'A[1] has 1 entries; expected 2'],
  [() => apply([[NaN]], [0]), 'A[0][0] is NaN'],
  [() => apply([[1]], ['1']), 'x[0] is "1"'],
  [() => apply([], []), 'at least one row'],
  [() => apply([[1e16]], [0]), 'A[0][0] = 10000000000000000 is too large'],
  [() => apply([[1 / 3]], [0]), 'too many decimals'],
  [() => apply([[1e9]], [1e-9]), 'with the decimals of x[0]'],
  [() => power([[1]], -1), 'exponent is -1'],
  [() => generalizedPermutation([0, 0], [1, 1]), 'each of 0 to 1 once'],
])('bad arguments are refused by name (%#)', (call, message) => {
  expect(call).toThrow(message);
});
