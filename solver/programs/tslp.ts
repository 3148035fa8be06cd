import {
  negated,
  product,
  toSparse,
  transitiveClosure,
  transposed,
  unit,
  withUnitDiagonal,
} from '../algebra/dense';
import { criticalCycle } from '../algebra/howard';
import { isGeneralizedPermutation } from '../algebra/operations';
import { inTicks } from '../algebra/scale';
import { expectOneOf, expectShape, MaxPlusError, readSquare, readVector } from '../algebra/values';
import type { Matrix, Vector } from '../algebra/values';
import { greatestSolution } from './engine/descent';
import { leastLike } from './engine/earliest';
import { headroomFor, optimise, stepOf, systemFor, type Integrality, type Outcome } from './general';

export interface Tslp extends Integrality {
  readonly A: Matrix;
  readonly c: Vector;
  readonly d: Vector;
  /** `<=` is (TSLP), the default, and `=` is (TSLP2). */
  readonly relation?: '<=' | '=';
  /** Remark 5.1: a generalized permutation matrix on the right side. The unit matrix by default. */
  readonly B?: Matrix;
}

/** Minimises cᵀ ⊗ y subject to A ⊗ y ⊕ d ≤ (or =) B ⊗ y. Gives the least solution A* ⊗ d if that is one. */
export function solveTslp(program: Tslp): Outcome {
  const matrix = readSquare('A', program.A);
  const size = matrix.rows;
  const [scale, A, B, c, d] = inTicks(
    headroomFor(size),
    matrix,
    program.B === undefined ? unit(size) : readSquare('B', program.B),
    readVector('c', program.c, size),
    readVector('d', program.d, size),
  );
  expectShape(B, size, size);
  if (!isGeneralizedPermutation(B))
    throw new MaxPlusError('B must have just one finite entry in each row and column.');
  const { relation = '<=' } = program;
  expectOneOf('relation', relation, ['<=', '=']);

  const step = stepOf(scale, program);
  const systemWith = (sign: '<=' | '='): ReturnType<typeof systemFor> =>
    systemFor([size, size], [{ matrix: A, constant: d }, sign, { matrix: B }], step);
  const inequalities = systemWith('<=');
  const solution = greatestSolution(inequalities);
  if (!solution) return { status: 'infeasible' };
  // The least solution of the inequalities solves the equations too, unless rounding has lifted it.
  const least = leastLike(inequalities, solution).subarray(0, size);
  const value = least.reduce((most, y, j) => Math.max(most, c.data[j] + y), -Infinity);
  if (Number.isFinite(value) && least.every(Number.isFinite) && (relation === '<=' || step === 1)) {
    return { status: 'optimal', value: scale.number(value), x: scale.vector(least) };
  }
  return optimise(systemWith(relation), c, 'min', scale);
}

/** (TSLP) as §5 solves it, through the dual: the optimum ȳ = A* ⊗ ū, for finite c and d. */
export function solveTslpByDuality(program: Pick<Tslp, 'A' | 'c' | 'd'>): Outcome {
  const matrix = readSquare('A', program.A);
  const size = matrix.rows;
  const vectors = (['c', 'd'] as const).map((name) => readVector(name, program[name], size, 'finite'));
  const [scale, A, c, d] = inTicks(4 * (size + 1) ** 2, matrix, ...vectors);
  if ((criticalCycle(toSparse(A))?.weight ?? 0) > 0) return { status: 'infeasible' };
  const star = withUnitDiagonal(transitiveClosure(A));
  const b = product(transposed(star), c);
  const [value] = product(transposed(b), d).data;
  const y = product(star, negated(b)).data.map((entry) => entry + value);
  return { status: 'optimal', value: scale.number(value), x: scale.vector(y) };
}
