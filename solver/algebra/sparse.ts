/** A max-plus matrix by rows. Entries that are not stored are ε. */
export interface SparseMatrix {
  readonly rowCount: number;
  readonly columnCount: number;
  /** Row i holds the entries from `rowStart[i]` up to `rowStart[i + 1]`. */
  readonly rowStart: Int32Array;
  readonly column: Int32Array;
  readonly value: Float64Array;
}

/** One sparse row, standing for max(x[column] + value). */
export interface Terms {
  readonly column: ArrayLike<number>;
  readonly value: ArrayLike<number>;
}

/** Items by key: those of key k are `items[start[k]]` up to `items[start[k + 1]]`. */
export interface Groups {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

export function fromRows(rows: readonly Terms[], columnCount: number): SparseMatrix {
  const rowStart = new Int32Array(rows.length + 1);
  for (let i = 0; i < rows.length; i++) rowStart[i + 1] = rowStart[i] + rows[i].column.length;
  const column = new Int32Array(rowStart[rows.length]);
  const value = new Float64Array(column.length);
  rows.forEach((row, i) => {
    column.set(row.column, rowStart[i]);
    value.set(row.value, rowStart[i]);
  });
  return { rowCount: rows.length, columnCount, rowStart, column, value };
}

export function rowOf(
  { rowStart, column, value }: SparseMatrix,
  row: number,
): Pick<SparseMatrix, 'column' | 'value'> {
  const from = rowStart[row];
  const to = rowStart[row + 1];
  return { column: column.subarray(from, to), value: value.subarray(from, to) };
}

export function evaluate({ column, value }: Terms, x: Float64Array): number {
  let most = -Infinity;
  for (let at = 0; at < column.length; at++) most = Math.max(most, x[column[at]] + value[at]);
  return most;
}

/** The entry that gives a row its value at x (the first among equals), or -1 where the value is ε. */
export function leadingEntry(
  { rowStart, column, value }: SparseMatrix,
  row: number,
  x: Float64Array,
): number {
  let most = -Infinity;
  let leading = -1;
  for (let at = rowStart[row], end = rowStart[row + 1]; at < end; at++) {
    const term = x[column[at]] + value[at];
    if (term > most) {
      most = term;
      leading = at;
    }
  }
  return leading;
}

/** A ⊗ x. */
export function applySparse(matrix: SparseMatrix, x: Float64Array): Float64Array {
  const product = new Float64Array(matrix.rowCount);
  for (let row = 0; row < matrix.rowCount; row++) {
    const at = leadingEntry(matrix, row, x);
    product[row] = at < 0 ? -Infinity : x[matrix.column[at]] + matrix.value[at];
  }
  return product;
}

/** A# ⊗′ b: the greatest x with A ⊗ x ≤ b, +∞ where no row bounds it. */
export function residuateSparse(matrix: SparseMatrix, b: Float64Array): Float64Array {
  const { rowCount, columnCount, rowStart, column, value } = matrix;
  const x = new Float64Array(columnCount).fill(Infinity);
  for (let row = 0; row < rowCount; row++) {
    const bound = b[row];
    if (bound === Infinity) continue;
    for (let at = rowStart[row], end = rowStart[row + 1]; at < end; at++) {
      const allowed = bound - value[at];
      if (allowed < x[column[at]]) x[column[at]] = allowed;
    }
  }
  return x;
}

function groupStarts(keys: Int32Array, keyCount: number): Int32Array {
  const start = new Int32Array(keyCount + 1);
  for (let at = 0; at < keys.length; at++) start[keys[at] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  return start;
}

/** The positions in `keys`, grouped by the key they hold and ascending within a group. */
export function groupBy(keys: Int32Array, keyCount: number): Groups {
  const start = groupStarts(keys, keyCount);
  const next = start.slice();
  const items = new Int32Array(keys.length);
  for (let at = 0; at < keys.length; at++) items[next[keys[at]]++] = at;
  return { start, items };
}

export function transposeSparse(matrix: SparseMatrix): SparseMatrix {
  const rowStart = groupStarts(matrix.column, matrix.columnCount);
  const next = rowStart.slice();
  const column = new Int32Array(matrix.column.length);
  const value = new Float64Array(column.length);
  for (let row = 0; row < matrix.rowCount; row++) {
    for (let at = matrix.rowStart[row], end = matrix.rowStart[row + 1]; at < end; at++) {
      const to = next[matrix.column[at]]++;
      column[to] = row;
      value[to] = matrix.value[at];
    }
  }
  return { rowCount: matrix.columnCount, columnCount: matrix.rowCount, rowStart, column, value };
}

/** For lists that grow as they are filled. */
export function copiedInto<Values extends Int32Array | Float64Array>(larger: Values, values: Values): Values {
  larger.set(values);
  return larger;
}
