import { computed, onMounted, ref, watch, type ComputedRef, type Ref } from 'vue';
import type { Step } from '../../solver/window/plan';
import { Cursor } from '../grid/cursor';
import { useSheet } from '../grid/use-sheet';
import { clearProgress, finishSteps, startSteps } from '../progress/report';
import { useSchedule } from '../state/schedule';
import { useSelection, type Selected } from '../state/selection';
import { OrderGrid } from './order-grid';
import { StepGrid, type Floor } from './step-grid';
import { useListView } from './use-list-view';

const REPORTS = { open: clearProgress, started: startSteps, finished: finishSteps };

export interface OrderGrids {
  readonly orders: ComputedRef<OrderGrid>;
  readonly steps: ComputedRef<StepGrid>;
  readonly orderCursor: Cursor;
  readonly stepCursor: Cursor;
  /** The grid that was last worked in, which the menus and the chart's selection go by. */
  readonly active: Ref<'orders' | 'steps'>;
  /** Makes what is under the cursor the selection. */
  select(): void;
}

/** The orders, and beside them the steps of those that are selected. Both follow the chart, and lead it. */
export function useOrderGrids(): OrderGrids {
  const sheet = useSheet();
  const view = useListView();
  const schedule = useSchedule();
  const selection = useSelection();
  const active = ref<'orders' | 'steps'>('orders');

  const floor: Floor = {
    machineOf(step: Step) {
      const { solved } = schedule;
      const place = solved?.timetable?.ofStep(step.id)?.machine;
      return place === undefined ? undefined : solved?.plan.machines[place].id;
    },
    report: (status, ids) => REPORTS[status](ids),
  };

  const orders = computed(() => new OrderGrid(sheet.value, view));
  const orderCursor = new Cursor(() => orders.value);
  const steps = computed(() => {
    const { places } = orders.value;
    const selected = orderCursor.rowsAmong(places.length).map((row) => places[row]);
    return new StepGrid(sheet.value, selected, floor);
  });
  const stepCursor = new Cursor(() => steps.value);

  const underCursor = computed((): Selected => {
    const step = active.value === 'steps' ? steps.value.steps[stepCursor.active.value.row] : undefined;
    if (step) return { product: steps.value.orderOf(step).id, step: step.id };
    return { product: orders.value.orderAt(orderCursor.active.value.row)?.id };
  });
  const isSelected = (): boolean =>
    underCursor.value.product === selection.product && underCursor.value.step === selection.step;

  function select(): void {
    if (isSelected()) return;
    const step = steps.value.steps.find(({ id }) => id === underCursor.value.step);
    selection.select({ ...underCursor.value, machine: step && floor.machineOf(step) });
  }

  function follow(): void {
    const { product, step } = selection;
    if (product === undefined || isSelected()) return;
    const stepRow = (): number => steps.value.steps.findIndex(({ id }) => id === step);
    if (stepRow() < 0) {
      const { products } = sheet.value.plan;
      const row = orders.value.places.findIndex((place) => products[place].id === product);
      if (row < 0) return;
      orderCursor.moveTo({ row, column: orderCursor.active.value.column });
    }
    active.value = step === undefined ? 'orders' : 'steps';
    stepCursor.moveTo({ row: Math.max(0, stepRow()), column: stepCursor.active.value.column });
  }

  // The column stays, so that one cell can be compared from order to order.
  watch(
    () => steps.value.only?.id,
    () =>
      stepCursor.moveTo({
        row: 0,
        column: steps.value.steps.length > 0 ? stepCursor.active.value.column : 0,
      }),
    { flush: 'sync' },
  );
  const isEmpty = (): boolean => orders.value.places.length === 0;
  watch([() => underCursor.value.product, () => underCursor.value.step, isEmpty], (_, [, , wasEmpty]) => {
    // An import that lands under the cursor is not a choice of its first order, which would dim all others.
    if (!wasEmpty || orders.value.places.length === 1) select();
  });
  watch([() => selection.product, () => selection.step], follow);
  onMounted(follow);

  return { orders, steps, orderCursor, stepCursor, active, select };
}
