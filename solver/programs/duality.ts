import { toSparse, transposed } from '../algebra/dense';
import { residuateSparse, type SparseMatrix } from '../algebra/sparse';
import { EPSILON } from '../algebra/values';
import type { Optimum } from './engine/optimise';
import { ceilTo, floorTo } from './engine/system';
import { optimise, stepOf, systemFor, type Integrality, type Outcome } from './general';
import { readLinearProgram, solveOneSided, type LinearProgram } from './one-sided';

/** (P) in ticks, or (PI) in whole steps: x = ⌊A# ⊗′ b⌋. */
export function primalOptimum(A: SparseMatrix, b: Float64Array, c: Float64Array, step: number): Optimum {
  const x = residuateSparse(A, b).map((value) => floorTo(value, step));
  return {
    value: x.reduce((most, value, j) => (c[j] > EPSILON ? Math.max(most, c[j] + value) : most), EPSILON),
    x,
  };
}

/** (D) in ticks, or (DI) in whole steps: φ = max_j min_i (b_i + ⌈c_j − a_ij⌉) and π_i = ⌊φ − b_i⌋. */
export function dualOptimum(A: SparseMatrix, b: Float64Array, c: Float64Array, step: number): Optimum {
  const cheapest = new Float64Array(A.columnCount).fill(Infinity);
  for (let i = 0; i < A.rowCount; i++) {
    for (let at = A.rowStart[i]; at < A.rowStart[i + 1]; at++) {
      const j = A.column[at];
      cheapest[j] = Math.min(cheapest[j], b[i] + ceilTo(c[j] - A.value[at], step));
    }
  }
  const value = cheapest.reduce((most, cost, j) => (c[j] > EPSILON ? Math.max(most, cost) : most), EPSILON);
  return { value, x: b.map((bound) => floorTo(value - bound, step)) };
}

const isFiniteOptimum = ({ value, x }: Optimum): boolean =>
  Number.isFinite(value) && x.every(Number.isFinite);

/** (P), or (PI) if `integer`: maximises cᵀ ⊗ x subject to A ⊗ x ≤ b. */
export function solvePrimal(program: LinearProgram & Integrality): Outcome {
  const [scale, A, b, c] = readLinearProgram(program);
  const optimum = primalOptimum(toSparse(A), b.data, c.data, stepOf(scale, program));
  // The paper's formula is for finite data; where ε takes it off the reals, the engine decides.
  if (!isFiniteOptimum(optimum)) return solveOneSided({ ...program, relation: '<=', sense: 'max' });
  return { status: 'optimal', value: scale.number(optimum.value), x: scale.vector(optimum.x) };
}

/** (D), or (DI) if `integer`: minimises πᵀ ⊗ b subject to πᵀ ⊗ A ≥ cᵀ. The outcome's `x` is π. */
export function solveDual(program: LinearProgram & Integrality): Outcome {
  const [scale, A, b, c] = readLinearProgram(program);
  const step = stepOf(scale, program);
  const optimum = dualOptimum(toSparse(A), b.data, c.data, step);
  if (isFiniteOptimum(optimum))
    return { status: 'optimal', value: scale.number(optimum.value), x: scale.vector(optimum.x) };
  return optimise(
    systemFor([A.columns, A.rows], [{ matrix: transposed(A) }, '>=', { constant: c }], step),
    b,
    'min',
    scale,
  );
}
