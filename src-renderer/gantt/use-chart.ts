import { useElementSize, useEventListener } from '@vueuse/core';
import { computed, ref, shallowRef, watch, type ComputedRef, type Ref, type ShallowRef } from 'vue';
import type { Timetable } from '../../solver/window/answers';
import { nameOf, WEEK, type Period } from '../../solver/window/plan';
import { Folding, idleTime, Labels, severalAtOnce, TimeAxis, TimeScale } from '../../solver/window/text';
import type { Answers } from '../../src-main/app/bridge';
import { onCommand } from '../state/commands';
import type { Solved } from '../state/schedule';
import { useSelection } from '../state/selection';
import { useBoard } from './board';
import { layOut, type Grouping, type ItemRow } from './rows';
import { buildScene } from './scene';
import type { Sieve } from './search';
import type { Frame } from './targets';
import { AXIS_HEIGHT, rowOfJob, type View } from './view';
import { extentOf, limitsOf, openingView, Viewport } from './viewport';

/** How far beyond the work closed time is folded. */
const FOLDED_BEYOND = 12 * WEEK;
const NAMES_MEASURED = 300;

export interface ChartProps {
  readonly solved: Solved;
  readonly timetable: Timetable;
  readonly sieve: Sieve;
  readonly grouping: Grouping;
  readonly ghost?: Answers['ghost'];
}

export interface Chart {
  readonly view: ComputedRef<View | null>;
  /** The view with its scene, which costs far more. */
  readonly frame: ComputedRef<Frame | null>;
  readonly viewport: Viewport;
  /** For what the bars are named after: the products where rows are machines, and the other way round. */
  readonly labels: ComputedRef<Labels>;
  /** While the pointer holds something, the chart does not move by itself. */
  readonly isHeld: Ref<boolean>;
  toggleFold(row: ItemRow): void;
  scrollBy(pixels: number): void;
  goHome(): void;
}

function namesWidth({ plan }: Timetable, grouping: Grouping): number {
  const letters =
    grouping === 'machines'
      ? plan.machines
          .slice(0, NAMES_MEASURED)
          .map((each) => nameOf(each).length + (severalAtOnce(each) ? 2 : 0))
      : plan.products
          .slice(0, NAMES_MEASURED)
          .map((each) => nameOf(each).length + 2 + (each.details?.Part ? 14 : 0));
  return Math.round(Math.max(124, Math.min(200, 20 + 6.6 * Math.max(...letters))));
}

function selectedIn(timetable: Timetable): View['selected'] {
  const selection = useSelection();
  const placeOf = (list: Grouping, id: string | undefined): number | undefined => {
    const place = id === undefined ? -1 : timetable.plan[list].findIndex((item) => item.id === id);
    return place < 0 ? undefined : place;
  };
  const machine = placeOf('machines', selection.machine);
  const product = placeOf('products', selection.product);
  const work = product === undefined ? [] : timetable.ofProduct(product);
  const job = work.find((each) => (each.step ? each.id === selection.step : each.machine === machine));
  return { machine: job?.machine ?? machine, product, job };
}

/** Turns a timetable and the user's choices into what is in view. */
export function useChart(props: ChartProps, scroller: Readonly<ShallowRef<HTMLElement | null>>): Chart {
  const board = useBoard();
  const selection = useSelection();
  const { width, height } = useElementSize(scroller);
  const scrollTop = ref(0);
  useEventListener(
    scroller,
    'scroll',
    () => {
      scrollTop.value = scroller.value?.scrollTop ?? 0;
    },
    {
      passive: true,
    },
  );
  /** The user's choices, by id. Replaced whole, as tracking each of thousands of rows would cost more. */
  const foldedRows = shallowRef<Record<Grouping, ReadonlyMap<string, boolean>>>({
    machines: new Map(),
    products: new Map(),
  });
  const isHeld = ref(false);
  const showsAll = ref(false);

  const time = computed(() => props.solved.words.time);
  const axis = computed(() => new TimeAxis(time.value));
  const left = computed(() => namesWidth(props.timetable, props.grouping));
  const selected = computed(() => selectedIn(props.timetable));
  const extent = computed(() => extentOf(props.timetable, !board.isRouted || props.grouping === 'products'));
  const layout = computed(() =>
    layOut(props.timetable, {
      grouping: props.grouping,
      sieve: props.sieve,
      room: Math.floor(height.value) - AXIS_HEIGHT,
      folded: foldedRows.value[props.grouping],
    }),
  );

  // Overtime is drawn in closed time, which must be open to view for that.
  const isFolding = computed(() => board.foldsClosedTime && board.tool !== 'overtime');
  const folding = computed(() => {
    if (!isFolding.value) return new Folding();
    const [least, most] = limitsOf(props.timetable);
    const [from, to] = extent.value;
    const range: Period = [Math.max(least, from - FOLDED_BEYOND), Math.min(most, to + FOLDED_BEYOND)];
    return new Folding(idleTime(props.timetable, range));
  });
  const viewport = new Viewport(
    () => folding.value,
    () => limitsOf(props.timetable),
  );
  const labels = computed<Labels>((before = new Labels([])) =>
    before.updated(props.timetable.plan[props.grouping === 'machines' ? 'products' : 'machines']),
  );
  /** About how wide a bar must be for an order's shortest label. */
  function labelWidth(): number {
    const name = nameOf(props.timetable.plan.products.at(-1) ?? { id: '' });
    return 10 + 7 * Math.min(6, (labels.value.shorter(name).at(-1) ?? name).length);
  }
  const home = computed(() =>
    showsAll.value || !board.isRouted || props.grouping === 'products'
      ? extent.value
      : openingView(props.timetable, extent.value, folding.value, (width.value - left.value) / labelWidth()),
  );

  const view = computed((): View | null => {
    if (width.value <= left.value) return null;
    return {
      solved: props.solved,
      timetable: props.timetable,
      sieve: props.sieve,
      ghost: props.ghost,
      layout: layout.value,
      axis: axis.value,
      scale: new TimeScale(folding.value, viewport.period.value, left.value, width.value),
      scrollTop: scrollTop.value,
      width: width.value,
      height: height.value,
      selected: selected.value,
      marked: board.marked,
      colouring: board.colouring,
    };
  });
  const frame = computed(() => view.value && { view: view.value, scene: buildScene(view.value) });

  function fit(isWhole: boolean): void {
    showsAll.value = isWhole;
    viewport.fit(home.value);
  }
  watch([() => time.value.clock?.start, () => width.value > left.value], () => fit(false), {
    immediate: true,
  });
  watch(home, () => {
    if (!isHeld.value && isFolding.value === board.foldsClosedTime) viewport.follow(home.value);
  });
  onCommand((name) => {
    if (name === 'fit') fit(true);
    if (name === 'zoomIn' || name === 'zoomOut') viewport.zoom(name === 'zoomIn' ? 1.5 : 1 / 1.5);
  });

  /** Brings what was selected elsewhere, or by a key, into view. */
  function reveal(): void {
    if (!view.value || isHeld.value) return;
    const { machine, product, job } = selected.value;
    const work = product === undefined || !board.isRouted ? [] : props.timetable.ofProduct(product);
    const lead = job ?? work.find(({ state }) => state !== 'finished');
    if (lead?.step) viewport.reveal([lead.start, lead.finish]);
    const row = lead
      ? rowOfJob(view.value, lead)
      : layout.value.byPlace[(props.grouping === 'machines' ? machine : product) ?? -1];
    const room = height.value - AXIS_HEIGHT;
    const isInView =
      row && row.top + row.height > scrollTop.value + 8 && row.top < scrollTop.value + room - 8;
    if (row && !isInView) scroller.value?.scrollTo({ top: row.top - Math.max(0, room - row.height) / 2 });
  }
  watch(() => [props.grouping, selection.machine, selection.product, selection.step].join(), reveal, {
    flush: 'post',
  });

  return {
    view,
    frame,
    viewport,
    labels,
    isHeld,
    goHome: () => fit(false),
    scrollBy: (top) => scroller.value?.scrollBy({ top }),
    toggleFold({ id, isFolded }) {
      if (isFolded === undefined) return;
      const chosen = new Map(foldedRows.value[props.grouping]).set(id, !isFolded);
      foldedRows.value = { ...foldedRows.value, [props.grouping]: chosen };
    },
  };
}
