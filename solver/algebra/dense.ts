import type { SparseMatrix, Terms } from './sparse';
import { EPSILON, type Dense } from './values';

export function denseOf(rows: number, columns: number, entry: (i: number, j: number) => number): Dense {
  const data = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) data[i * columns + j] = entry(i, j);
  return { name: 'result', rows, columns, data };
}

export const unit = (size: number): Dense => denseOf(size, size, (i, j) => (i === j ? 0 : EPSILON));

export const transposed = ({ rows, columns, data }: Dense): Dense =>
  denseOf(columns, rows, (i, j) => data[j * columns + i]);

export const negated = (matrix: Dense): Dense => ({ ...matrix, data: matrix.data.map((value) => 0 - value) });

export const toRows = ({ rows, columns, data }: Dense): number[][] =>
  Array.from({ length: rows }, (_, i) => Array.from(data.subarray(i * columns, (i + 1) * columns)));

/** Raises one row of `target` to `shift` ⊗ one row of `source`. ε + ∞ is NaN, which raises nothing. */
function raiseRow(
  target: Float64Array,
  to: number,
  source: Float64Array,
  from: number,
  length: number,
  shift: number,
): void {
  for (let j = 0; j < length; j++) {
    const value = shift + source[from + j];
    if (value > target[to + j]) target[to + j] = value;
  }
}

export function product(a: Dense, b: Dense): Dense {
  const result = denseOf(a.rows, b.columns, () => EPSILON);
  for (let i = 0; i < a.rows; i++) {
    for (let k = 0; k < a.columns; k++) {
      const shift = a.data[i * a.columns + k];
      if (shift > EPSILON) raiseRow(result.data, i * b.columns, b.data, k * b.columns, b.columns, shift);
    }
  }
  return result;
}

/** A⁺ = A ⊕ A² ⊕ …, by Floyd and Warshall. No cycle may be positive. */
export function transitiveClosure(matrix: Dense): Dense {
  const { rows: size } = matrix;
  const data = matrix.data.slice();
  for (let k = 0; k < size; k++) {
    for (let i = 0; i < size; i++) {
      const shift = data[i * size + k];
      if (shift > EPSILON) raiseRow(data, i * size, data, k * size, size, shift);
    }
  }
  return { ...matrix, data };
}

/** I ⊕ A, for a matrix whose diagonal is not positive. */
export const withUnitDiagonal = ({ rows, data }: Dense): Dense =>
  denseOf(rows, rows, (i, j) => (i === j ? 0 : data[i * rows + j]));

export function toSparse({ rows, columns, data }: Dense): SparseMatrix {
  const rowStart = new Int32Array(rows + 1);
  const column = new Int32Array(data.length);
  const value = new Float64Array(data.length);
  let count = 0;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      if (data[i * columns + j] === EPSILON) continue;
      column[count] = j;
      value[count++] = data[i * columns + j];
    }
    rowStart[i + 1] = count;
  }
  return {
    rowCount: rows,
    columnCount: columns,
    rowStart,
    column: column.subarray(0, count),
    value: value.subarray(0, count),
  };
}

export function toTerms({ data }: Dense): Terms {
  const column = [...data.keys()].filter((at) => data[at] > EPSILON);
  return { column, value: column.map((at) => data[at]) };
}
