import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ref } from 'vue';
import { useRenderedRows } from '../../src-renderer/grid/use-rendered-rows';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function sevenRowsOf(rowCount) {
  const top = ref(0);
  const count = ref(rowCount);
  const rows = useRenderedRows(() => ({ startIndex: top.value, endIndex: top.value + 6 }), count);
  return { top, count, rows, ends: () => [rows.value[0], rows.value.at(-1)] };
}

test('a step of one row finds its row there already, and spare rows follow in the pause', async () => {
  const { top, rows } = sevenRowsOf(100);
  for (const step of [...Array(20).fill(1), ...Array(20).fill(-1)]) {
    const before = rows.value;
    top.value += step;
    expect(rows.value).toBe(before);
    expect(before).toEqual(expect.arrayContaining([top.value, top.value + 6]));
    await vi.runAllTimersAsync();
  }
});

test('a jump does not wait for the pause, and no row lies past the end', () => {
  const { top, count, ends } = sevenRowsOf(100);
  top.value = 50;
  expect(ends()).toEqual([48, 59]);
  count.value = 57;
  expect(ends()).toEqual([48, 56]);
});
