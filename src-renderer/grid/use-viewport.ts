import { useVirtualizer, type Range, type VirtualItem, type Virtualizer } from '@tanstack/vue-virtual';
import { range } from 'd3-array';
import { computed, watch, type ComputedRef, type Ref } from 'vue';
import type { Cursor } from './cursor';
import { HEADER, type GridCell, type GridColumn, type GridModel } from './grid-model';

export const ROW_HEIGHT = 27;
/** The virtualizer's measure of the view includes the scroll bars. */
const SCROLL_BAR = 11;
/** Rows come and go this many at a time, so that most steps of a scroll draw nothing anew. */
const ROWS_AT_A_TIME = 4;

export interface ShownCell extends Pick<GridColumn, 'width' | 'isNumeric' | 'sort'> {
  readonly content: GridCell;
  readonly column: number;
  readonly left: number;
  readonly isSelected: boolean;
}

export interface ShownRow {
  readonly row: number;
  readonly top: number;
  readonly cells: readonly ShownCell[];
}

export interface Viewport {
  readonly rows: ComputedRef<readonly ShownRow[]>;
  readonly width: ComputedRef<number>;
  readonly height: ComputedRef<number>;
  /** Whether it is scrolled sideways. */
  readonly isShifted: ComputedRef<boolean>;
  /** The active cell's corner. The headings and the first column stay put while the rest scrolls. */
  readonly corner: ComputedRef<{ x: number; y: number }>;
}

type Axis = Virtualizer<HTMLElement, Element>;

/** Whether two records hold the same, leaving aside one field. */
function isAlike<Item extends object>(one: Item, other: Item, aside?: keyof Item): boolean {
  for (const key in one) if (one[key] !== other[key] && key !== aside) return false;
  for (const key in other) if (one[key] !== other[key] && key !== aside) return false;
  return true;
}

const looksTheSame = (one: ShownCell, other: ShownCell): boolean =>
  isAlike(one, other, 'content') && isAlike(one.content, other.content);

function inBlocks({ startIndex, endIndex, count }: Range): number[] {
  const from = ROWS_AT_A_TIME * Math.floor(Math.max(0, startIndex - 1) / ROWS_AT_A_TIME);
  const to = ROWS_AT_A_TIME * Math.ceil((endIndex + 2) / ROWS_AT_A_TIME);
  return range(from, Math.min(count, to));
}

/** Scrolling lays the page out, so it is left alone when the stretch is in view already. */
function reveal(axis: Axis, index: number, from: number, size: number): void {
  const offset = axis.scrollOffset ?? 0;
  const extent = (axis.options.horizontal ? axis.scrollRect?.width : axis.scrollRect?.height) ?? 0;
  const isInView =
    from >= offset + axis.options.scrollPaddingStart && from + size <= offset + extent - SCROLL_BAR;
  if (!isInView) axis.scrollToIndex(index);
}

/** The part of a grid that is on the screen. What looks as it did stays the same object, so Vue passes it over. */
export function useViewport(
  scroller: Readonly<Ref<HTMLElement | null>>,
  model: () => GridModel,
  cursor: Cursor,
): Viewport {
  const getScrollElement = (): HTMLElement | null => scroller.value;
  const rowCount = computed(() => model().rowCount);
  const widths = computed((old?: number[]) => {
    const next = model().columns.map(({ width }) => width);
    return old?.length === next.length && next.every((width, at) => width === old[at]) ? old : next;
  });
  const leftOf = (column: number): number =>
    widths.value.slice(0, column).reduce((sum, each) => sum + each, 0);

  const down = useVirtualizer<HTMLElement, Element>(
    computed(() => ({
      getScrollElement,
      count: rowCount.value,
      estimateSize: () => ROW_HEIGHT,
      paddingStart: ROW_HEIGHT,
      scrollPaddingStart: ROW_HEIGHT,
      scrollPaddingEnd: SCROLL_BAR,
      rangeExtractor: inBlocks,
    })),
  );
  const across = useVirtualizer<HTMLElement, Element>(
    computed(() => {
      const all = widths.value;
      // A new key function is what makes the virtualizer measure the widths again.
      return {
        getScrollElement,
        horizontal: true,
        count: all.length,
        estimateSize: (at: number) => all[at],
        getItemKey: (at: number) => at,
        scrollPaddingStart: all[0],
        scrollPaddingEnd: SCROLL_BAR,
        overscan: 1,
      };
    }),
  );

  // The virtualizers signal on every scroll, but these change only when other rows or columns come into view.
  const rowsInView = computed((old?: VirtualItem[]) => {
    const next = down.value.getVirtualItems();
    return old?.length === next.length && old[0]?.index === next[0]?.index ? old : next;
  });
  const columnsInView = computed(() => across.value.getVirtualItems());

  const rows = computed((old: readonly ShownRow[] = []) => {
    const grid = model();
    const { top, bottom, left, right } = cursor.range.value;
    const scrolled = columnsInView.value.filter(({ index }) => index > 0 && index < grid.columns.length);
    const columns = [{ index: 0, start: 0 }, ...scrolled];
    const body = rowsInView.value.filter(({ index }) => index < grid.rowCount);
    return [{ index: HEADER, start: 0 }, ...body].map(({ index: row, start }): ShownRow => {
      const before = old.find((each) => each.row === row);
      const cells = columns.map(({ index: column, start }, at): ShownCell => {
        const { width, isNumeric, sort } = grid.columns[column];
        const cell: ShownCell = {
          content: grid.cell({ row, column }),
          column,
          left: start,
          width,
          isNumeric,
          isSelected: row >= top && row <= bottom && column >= left && column <= right,
          sort: row === HEADER ? sort : undefined,
        };
        const was = before?.cells.at(at);
        return was && looksTheSame(was, cell) ? was : cell;
      });
      const isSame =
        before?.cells.length === cells.length && cells.every((cell, at) => cell === before.cells[at]);
      return isSame ? before : { row, top: start, cells };
    });
  });

  watch(
    [() => cursor.reach.value.row, () => cursor.reach.value.column],
    ([row, column]) => {
      if (row !== HEADER) reveal(down.value, row, (row + 1) * ROW_HEIGHT, ROW_HEIGHT);
      if (column > 0) reveal(across.value, column, leftOf(column), widths.value[column]);
      else if (across.value.scrollOffset && scroller.value?.contains(document.activeElement))
        across.value.scrollToOffset(0);
    },
    { flush: 'post' },
  );

  return {
    rows,
    width: computed(() => across.value.getTotalSize()),
    height: computed(() => down.value.getTotalSize()),
    isShifted: computed(() => Boolean(across.value.scrollOffset)),
    corner: computed(() => {
      const { row, column } = cursor.active.value;
      return {
        x: column === 0 ? (across.value.scrollOffset ?? 0) : leftOf(column),
        y: row === HEADER ? (down.value.scrollOffset ?? 0) : (row + 1) * ROW_HEIGHT,
      };
    }),
  };
}
