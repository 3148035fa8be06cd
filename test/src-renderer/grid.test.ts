import { describe, expect, test } from 'vitest';
import { Cursor } from '../../src-renderer/grid/cursor';
import { clipboardRows, copied, filledDown, pasted } from '../../src-renderer/grid/ranges';

const gridOf = (rows) => ({
  rowCount: rows.length,
  columns: rows[0].map(() => ({ width: 1 })),
  cell: ({ row, column }) => ({ text: rows[row]?.[column] ?? 'heading' }),
});
const range = (top, bottom, left, right) => ({ top, bottom, left, right });
const texts = (writes) => writes.map(({ row, column, text }) => `${row},${column}=${text}`);

describe('the cursor', () => {
  const grid = gridOf([...'xx  x '].map((text) => [text.trim(), '', '']));

  test('goes back under the first of a run of Tabs on Enter', () => {
    const cursor = new Cursor(() => grid);
    cursor.tab(1);
    cursor.tab(1);
    cursor.enter(1);
    expect(cursor.active.value).toEqual({ row: 1, column: 0 });
  });

  test('lets Tab leave the grid at its end', () => {
    const cursor = new Cursor(() => grid);
    cursor.moveTo({ row: Infinity, column: Infinity });
    expect([cursor.tab(1), cursor.active.value]).toEqual([false, { row: 5, column: 2 }]);
  });

  test('jumps to the ends of runs of filled cells', () => {
    const cursor = new Cursor(() => grid);
    expect([0, 1, 4].map((row) => cursor.edgeFrom({ row, column: 0 }, 1, 0).row)).toEqual([1, 4, 5]);
  });
});

describe('ranges', () => {
  test('come back from the clipboard as they went, and never as a formula', () => {
    const rows = [
      ['=1+1', 'a\tb', ''],
      ['say "hi"', '-5', '0012'],
    ];
    const text = copied(gridOf(rows), range(0, 1, 0, 2));
    expect(text).toMatch(/^"?'=1\+1/);
    expect(clipboardRows(text)).toEqual(rows);
  });

  test('an inch sign does not swallow the cells after it', () =>
    expect(clipboardRows('"6 pipe\t5\r\nBed\t7\r\n')).toEqual([
      ['"6 pipe', '5'],
      ['Bed', '7'],
    ]));

  test('a pasted block repeats over a selection that it fills evenly, and otherwise lands once', () => {
    const block = [['a'], ['b']];
    expect(texts(pasted(block, range(0, 3, 1, 1)))).toEqual(['0,1=a', '1,1=b', '2,1=a', '3,1=b']);
    expect(texts(pasted(block, range(0, 2, 1, 1)))).toEqual(['0,1=a', '1,1=b']);
  });

  test('fill down copies the first row, or for one row the row above', () => {
    const grid = gridOf([['a'], ['b'], ['c']]);
    expect(texts(filledDown(grid, range(0, 2, 0, 0)))).toEqual(['1,0=a', '2,0=a']);
    expect(texts(filledDown(grid, range(2, 2, 0, 0)))).toEqual(['2,0=b']);
  });
});
