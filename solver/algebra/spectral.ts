import { toRows, toSparse, transitiveClosure, transposed, unit, withUnitDiagonal } from './dense';
import { criticalCycle } from './howard';
import { inTicks, type Scale } from './scale';
import { EPSILON, MaxPlusError, readSquare, readVector, type Dense, type Matrix } from './values';

export type Star =
  | { readonly status: 'finite'; readonly star: number[][] }
  | { readonly status: 'positive-cycle'; readonly cycle: number[]; readonly weight: number };

/** A mean as an exact fraction. */
export interface Mean {
  readonly weight: number;
  readonly length: number;
}

export interface CycleMean extends Mean {
  /** λ(A): `weight / length`, rounded once. */
  readonly value: number;
  /** A critical cycle: A has an entry from each of these nodes to the next, and back to the first. */
  readonly cycle: number[];
}

export interface Eigenspace {
  readonly value: number;
  /** One for each critical class. Every principal eigenvector is a max-plus combination of these. */
  readonly vectors: number[][];
}

/** Means are compared by cross-multiplying, and paths are taken in A scaled by a cycle's length. */
function squareInTicks(A: Matrix, ...others: Dense[]): [Scale, ...Dense[]] {
  const matrix = readSquare('A', A);
  return inTicks(4 * matrix.rows ** 2, matrix, ...others);
}

/** λ⁻¹ ⊗ A for λ = weight / length, times `length` so that it stays whole. */
const normalised = (matrix: Dense, weight: number, length: number): Dense => ({
  ...matrix,
  data: matrix.data.map((value) => length * value - weight),
});

/** A* = I ⊕ A ⊕ A² ⊕ …, or the positive cycle that makes it diverge. */
export function kleeneStar(A: Matrix): Star {
  const [scale, matrix] = squareInTicks(A);
  const critical = criticalCycle(toSparse(matrix));
  if (critical && critical.weight > 0) {
    return { status: 'positive-cycle', cycle: critical.nodes, weight: scale.number(critical.weight) };
  }
  return { status: 'finite', star: scale.matrix(withUnitDiagonal(transitiveClosure(matrix))) };
}

/** The maximum cycle mean λ(A), or null where A has no cycle and it is ε. */
export function maximumCycleMean(A: Matrix): CycleMean | null {
  const [scale, matrix] = squareInTicks(A);
  const critical = criticalCycle(toSparse(matrix));
  if (!critical) return null;
  const { nodes, weight } = critical;
  return {
    value: scale.number(weight, nodes.length),
    weight: scale.number(weight),
    length: nodes.length,
    cycle: nodes,
  };
}

/** λ(A) and a basis of the x with A ⊗ x = λ(A) ⊗ x. They are finite if A is irreducible. */
export function principalEigenvectors(A: Matrix): Eigenspace {
  const [scale, matrix] = squareInTicks(A);
  const size = matrix.rows;
  const critical = criticalCycle(toSparse(matrix));
  if (!critical) {
    const columns = toRows(transposed(matrix));
    const vectors = toRows(unit(size)).filter((_, j) => columns[j].every((value) => value === EPSILON));
    return { value: EPSILON, vectors };
  }
  const { length } = critical.nodes;
  const paths = transitiveClosure(normalised(matrix, critical.weight, length));
  const shareCycle = (i: number, j: number): boolean =>
    paths.data[i * size + j] + paths.data[j * size + i] === 0;
  const classes: number[] = [];
  for (let j = 0; j < size; j++)
    if (shareCycle(j, j) && !classes.some((i) => shareCycle(i, j))) classes.push(j);
  const columns = toRows(transposed(paths));
  return {
    value: scale.number(critical.weight, length),
    vectors: classes.map((j) => scale.vector(columns[j], length)),
  };
}

/**
 * Theorem 2.2: the matrix G for which the finite x with A ⊗ x ≤ λ ⊗ x are just the G ⊗ u, or null
 * if λ < λ(A) and there are none. Pass what `maximumCycleMean` returns where λ is no decimal.
 */
export function subeigenvectors(A: Matrix, lambda: number | Mean): number[][] | null {
  const { weight, length } = typeof lambda === 'number' ? { weight: lambda, length: 1 } : lambda;
  const [scale, matrix, mean] = squareInTicks(A, readVector('lambda', [weight], 1, 'finite'));
  if (!Number.isInteger(length) || length < 1 || length > matrix.rows) {
    throw new MaxPlusError(`lambda.length is ${length}; expected a whole number from 1 to ${matrix.rows}.`);
  }
  const critical = criticalCycle(toSparse(matrix));
  if (critical && critical.weight * length > mean.data[0] * critical.nodes.length) return null;
  return scale.matrix(withUnitDiagonal(transitiveClosure(normalised(matrix, mean.data[0], length))), length);
}
