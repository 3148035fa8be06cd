import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  apply,
  kleeneStar,
  solveCoordinated,
  solveEquation,
  solveOneSided,
  solveTslp,
  solveTslpByDuality,
  solveTwoSided,
} from '../../../solver';
import { int, linearProgram, matrix, orEpsilon, vector } from '../../support/arbitraries';
import { holds, least, most, solutionsOf, valueOf } from '../../support/meaning';

const entry = orEpsilon(int(-2, 2));
const sideOf = (row, constant = -Infinity) =>
  [...row.map((offset, j) => [j, offset]), [null, constant]].filter(([, offset]) => offset > -Infinity);

const twoSided = fc.tuple(int(1, 3), int(1, 2)).chain(([m, n]) =>
  fc.record({
    A: matrix(m, n, entry),
    B: matrix(m, n, entry),
    c: vector(m, entry),
    d: vector(m, entry),
    f: vector(n, entry),
    relation: fc.constantFrom('<=', '='),
    sense: fc.constantFrom('min', 'max'),
  }),
);

function demandsOf({ A, B, c, d, relation }) {
  const rows = A.map((row, i) => ({ left: sideOf(row, c[i]), gap: 0, right: sideOf(B[i], d[i]) }));
  return relation === '='
    ? [...rows, ...rows.map(({ left, right }) => ({ left: right, gap: 0, right: left }))]
    : rows;
}

/** An optimum that moves when the box grows is no optimum. */
function byBruteForce(program, step) {
  const [near, far] = [18, 24].map((box) => {
    const values = solutionsOf({ size: program.f.length, step, demands: demandsOf(program) }, -box, box).map(
      (x) => valueOf(sideOf(program.f), x),
    );
    return values.length === 0 ? null : (program.sense === 'min' ? least : most)(values);
  });
  return far === null
    ? { status: 'infeasible' }
    : near === far && Number.isFinite(far)
      ? { status: 'optimal', value: far }
      : { status: 'unbounded' };
}

test('two-sided programs agree with brute force, in all three outcomes', () => {
  const seen = new Set();
  fc.assert(
    fc.property(twoSided, (program) => {
      const outcome = solveTwoSided(program);
      seen.add(outcome.status);
      expect(outcome).toMatchObject(byBruteForce(program, 1));
      if (outcome.status !== 'optimal') return;
      expect(demandsOf(program).every((demand) => holds(demand, outcome.x))).toBe(true);
      expect([
        valueOf(sideOf(program.f), outcome.x),
        outcome.x.every((value) => Math.abs(value) < 100),
      ]).toEqual([outcome.value, true]);
    }),
  );
  expect(seen.size).toBe(3);
});

test('integer programs on halves agree with brute force', () => {
  const halved = (value) =>
    Array.isArray(value) ? value.map(halved) : typeof value === 'number' ? value / 2 : value;
  fc.assert(
    fc.property(twoSided, (program) => {
      const outcome = solveTwoSided({
        ...Object.fromEntries(Object.entries(program).map(([name, value]) => [name, halved(value)])),
        integer: true,
      });
      const { status, value } = byBruteForce(program, 2);
      expect([outcome.status, outcome.value]).toEqual([status, halved(value)]);
    }),
  );
});

test('one-sided programs are two-sided ones with an empty side', () => {
  fc.assert(
    fc.property(
      linearProgram(entry),
      fc.constantFrom('<=', '=', '>='),
      fc.constantFrom('min', 'max'),
      ({ A, b, c }, relation, sense) => {
        const none = A.map((row) => row.map(() => null));
        const general =
          relation === '>=' ? { A: none, c: b, B: A, relation: '<=' } : { A, B: none, d: b, relation };
        expect(solveOneSided({ A, b, c, relation, sense })).toEqual(
          solveTwoSided({ ...general, f: c, sense }),
        );
      },
    ),
  );
});

test('A ⊗ x = b has none, one or many solutions, as brute force finds', () => {
  const system = fc
    .tuple(int(1, 3), int(1, 2))
    .chain(([m, n]) => fc.tuple(matrix(m, n, entry), vector(m, entry)));
  fc.assert(
    fc.property(system, ([A, b]) => {
      const demands = demandsOf({ A, B: A.map(() => []), c: [], d: b, relation: '=' });
      const count = solutionsOf({ size: A[0].length, step: 1, demands }, -7, 7).length;
      expect(solveEquation(A, b).solutions).toBe(['none', 'one'][count] ?? 'many');
    }),
  );
});

test('(TSLP) and (TSLP2) give A* ⊗ d, and the paper’s ȳ is another optimum above it', () => {
  const tslp = int(1, 5).chain((n) =>
    fc.record({ A: matrix(n, n, orEpsilon(int(-9, 2))), c: vector(n), d: vector(n) }),
  );
  fc.assert(
    fc.property(tslp, (program) => {
      const { A, c, d } = program;
      const [{ star }, outcome, papers] = [kleeneStar(A), solveTslp(program), solveTslpByDuality(program)];
      expect(solveTslp({ ...program, relation: '=' })).toEqual(outcome);
      if (!star) return void expect([outcome.status, papers.status]).toEqual(['infeasible', 'infeasible']);
      expect(outcome.x).toEqual(apply(star, d));
      expect([papers.value, apply([c], papers.x)[0]]).toEqual([outcome.value, outcome.value]);
      expect(apply(A, papers.x).every((value, i) => Math.max(value, outcome.x[i]) <= papers.x[i])).toBe(true);
    }),
  );
});

test('Remark 5.1: B may be a generalized permutation matrix, and nothing else', () => {
  const program = {
    A: [
      [null, -1],
      [null, null],
    ],
    c: [0, 0],
    d: [5, 7],
  };
  expect(
    solveTslp({
      ...program,
      B: [
        [null, 2],
        [0.5, null],
      ],
    }),
  ).toEqual({ status: 'optimal', value: 6.5, x: [6.5, 3] });
  expect(() =>
    solveTslp({
      ...program,
      B: [
        [0, 0],
        [0, 0],
      ],
    }),
  ).toThrow('just one finite entry');
});

test('two lines with their own machines: the second waits for d', () => {
  const outcome = solveCoordinated({
    A: [[3], [1]],
    B: [[2], [4]],
    d: [10, null],
    f: [null, 0],
    sense: 'min',
  });
  expect(outcome).toEqual({ status: 'optimal', value: 8, x: [7, 8] });
});
