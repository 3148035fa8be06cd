import type { SparseMatrix } from '../algebra/sparse';

const SPARE = 1024;

/** Listing keys is the slowest step of a solve, so the arrays grow and nothing is counted first. */
export class OptionRows {
  count = 0;
  private entries = 0;
  private rowStart: Int32Array;
  private column: Int32Array;
  private value: Float64Array;

  constructor(expected = 0) {
    const room = expected + SPARE;
    this.rowStart = new Int32Array(room + 1);
    this.column = new Int32Array(room);
    this.value = new Float64Array(room);
  }

  add(machine: number, length: number): void {
    if (this.entries === this.column.length) this.grow();
    this.column[this.entries] = machine;
    this.value[this.entries++] = length;
  }

  endRow(): void {
    this.rowStart[++this.count] = this.entries;
  }

  /** Adds the rows from `from` up to `to` of another matrix. */
  copy({ rowStart, column, value }: SparseMatrix, from: number, to: number): void {
    const shift = this.entries - rowStart[from];
    while (rowStart[to] + shift > this.column.length) this.grow();
    this.column.set(column.subarray(rowStart[from], rowStart[to]), this.entries);
    this.value.set(value.subarray(rowStart[from], rowStart[to]), this.entries);
    const rowShift = this.count - from;
    for (let row = from + 1; row <= to; row++) this.rowStart[row + rowShift] = rowStart[row] + shift;
    this.count = to + rowShift;
    this.entries = rowStart[to] + shift;
  }

  /** Fresh memory is slow to touch, so the arrays are handed over as they are unless much of them is spare. */
  matrix(columnCount: number): SparseMatrix {
    const { count, entries } = this;
    const cut = this.column.length - entries <= 2 * SPARE ? 'subarray' : 'slice';
    return {
      rowCount: count,
      columnCount,
      rowStart: this.rowStart[cut](0, count + 1),
      column: this.column[cut](0, entries),
      value: this.value[cut](0, entries),
    };
  }

  private grow(): void {
    const { rowStart, column, value } = this;
    this.rowStart = new Int32Array(4 * column.length + 1);
    this.column = new Int32Array(4 * column.length);
    this.value = new Float64Array(4 * column.length);
    this.rowStart.set(rowStart);
    this.column.set(column);
    this.value.set(value);
  }
}
