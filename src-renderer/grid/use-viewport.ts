import { useVirtualizer, type Virtualizer } from '@tanstack/vue-virtual';
import { computed, watch, type ComputedRef, type Ref } from 'vue';
import type { Cursor } from './cursor';
import { HEADER, type GridCell, type GridColumn, type GridModel } from './grid-model';
import { useRenderedRows } from './use-rendered-rows';

export const ROW_HEIGHT = 27;
/** The virtualizer's measure of the view includes the scroll bars. */
const SCROLL_BAR = 11;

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

const topOf = (row: number): number => (row + 1) * ROW_HEIGHT;

/** Scrolling lays the page out, so it is left alone when the stretch is in view already. */
function reveal(
  { options, scrollOffset, scrollRect, scrollElement }: Axis,
  from: number,
  size: number,
): void {
  const extent = (options.horizontal ? scrollRect?.width : scrollRect?.height) ?? 0;
  const most = from - options.scrollPaddingStart;
  const least = from + size + SCROLL_BAR - extent;
  const offset = Math.min(most, Math.max(least, scrollOffset ?? 0));
  if (offset !== scrollOffset)
    scrollElement?.scrollTo(options.horizontal ? { left: offset } : { top: offset });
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
        overscan: 1,
      };
    }),
  );

  const rowsInView = useRenderedRows(() => down.value.calculateRange(), rowCount);
  // The virtualizer signals on every scroll, but this changes only when other columns come into view.
  const columnsInView = computed(() => across.value.getVirtualItems());

  const rows = computed((old: readonly ShownRow[] = []) => {
    const grid = model();
    const { top, bottom, left, right } = cursor.range.value;
    const scrolled = columnsInView.value.filter(({ index }) => index > 0 && index < grid.columns.length);
    const columns = [{ index: 0, start: 0 }, ...scrolled];
    return [HEADER, ...rowsInView.value].map((row): ShownRow => {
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
      return isSame ? before : { row, top: topOf(row), cells };
    });
  });

  watch(
    [() => cursor.reach.value.row, () => cursor.reach.value.column],
    ([row, column]) => {
      if (row !== HEADER) reveal(down.value, topOf(row), ROW_HEIGHT);
      if (column > 0) reveal(across.value, leftOf(column), widths.value[column]);
      else if (across.value.scrollOffset && scroller.value?.contains(document.activeElement))
        scroller.value.scrollTo({ left: 0 });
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
        y: row === HEADER ? (down.value.scrollOffset ?? 0) : topOf(row),
      };
    }),
  };
}
