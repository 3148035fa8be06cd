import { produce, setAutoFreeze } from 'immer';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import {
  applyChanges,
  hasOrderToKeep,
  patchBetween,
  patched,
  withOrderForgotten,
  withOrderKept,
  withoutStaleOrder,
  withVersionNeeded,
  type Change,
  type Patch,
  type Plan,
  type PlannedOrder,
} from '../../solver/window/plan';
import { TimeText, Wording } from '../../solver/window/text';
import type { Occasion } from '../../src-main/app/bridge';
import { Entry } from './entry';
import { History } from './history';
import { useHost } from './host';
import { viewOf, withScenarioEdit } from './scenario-edit';

// Freezing would walk every duration of a large plan.
setAutoFreeze(false);

const NO_PLAN: Plan = { format: 'tropiplan', version: 1, unit: 'minute', machines: [], products: [] };

type Recipe = (draft: Plan) => void;

const edited = (plan: Plan, recipe: Recipe): Plan => produce(plan, (draft) => void recipe(draft));

interface State {
  readonly base: Plan;
  readonly scenarioId: string | null;
  /** The plan came whole, from a file or an import, and its next edit is to keep the order of work. */
  readonly isFresh: boolean;
}

/** The order of work that the planner was last shown. It is not sound if rules had to be set aside. */
interface Shown {
  readonly order: PlannedOrder;
  readonly isSound: boolean;
}

/**
 * The open plan. It is replaced on every edit and never changed, so Vue need not look inside it.
 *
 * The default rule may answer a small edit with quite another order of work, so the order shown is written
 * into the plan once there is a schedule to keep: on the first edit of a fresh plan, on moves and progress,
 * when a scenario is made or changed, and on a save or an export. Until then new orders find their own place.
 */
export const usePlan = defineStore('plan', () => {
  const host = useHost();
  const document = ref<number | null>(null);
  const state = shallowRef<State>({ base: NO_PLAN, scenarioId: null, isFresh: false });
  const history = new History<State>();
  /** By scenario, and under null for the base. */
  const shown = new Map<string | null, Shown>();

  const base = computed(() => state.value.base);
  const scenario = computed(
    () => base.value.scenarios?.find(({ id }) => id === state.value.scenarioId) ?? null,
  );
  /** The base, or the scenario in view. */
  const viewed = computed(() => (scenario.value ? viewOf(base.value, scenario.value.changes) : base.value));

  const unit = computed(() => viewed.value.unit);
  const calendar = computed(() => viewed.value.calendar);
  const now = computed(() => viewed.value.now);
  const time = computed(
    () => new TimeText({ unit: unit.value, calendar: calendar.value }, host.startup.locale),
  );
  const words = computed(() => new Wording(viewed.value, host.startup.locale, time.value));

  function moveTo(next: State | undefined): void {
    if (!next) return;
    if (next.base !== base.value && document.value !== null)
      window.tropiplan.update(document.value, patchBetween(base.value, next.base));
    state.value = next;
  }

  function load(number: number, whole: Patch): void {
    const plan = patched(undefined, whole);
    document.value = number;
    history.clear();
    shown.clear();
    state.value = { base: plan, scenarioId: null, isFresh: plan.products.some(({ steps }) => steps?.length) };
  }

  function noteShown(scenarioId: string | null, order: PlannedOrder | null, isSound: boolean): void {
    // Version 1 has no queues or steps, which spares a large matrix the search.
    if (order && order.plan.version > 1 && hasOrderToKeep(order.plan))
      shown.set(scenarioId, { order, isSound });
    else shown.delete(scenarioId);
  }

  function commit(label: string, next: Plan, isFresh: boolean, gesture?: symbol): void {
    history.record(label, state.value, gesture);
    moveTo({ ...state.value, base: withVersionNeeded(next, base.value), isFresh });
  }

  /** A version of the base with its order of work written down, unless that order has no schedule. */
  function keptInBase(plan: Plan): Plan {
    const last = shown.get(null);
    return last?.isSound ? withOrderKept(last.order, plan) : plan;
  }

  /** Replaces the base, whichever scenario is in view. */
  function replaceBase(label: string, next: Plan, gesture?: symbol): void {
    if (next === base.value) return;
    const { isFresh } = state.value;
    const tidy = withoutStaleOrder(base.value, next);
    const keepsOrder = isFresh || next.scenarios !== base.value.scenarios;
    // An edit that outruns the schedule leaves the writing down to the next one.
    const isKept = shown.get(null)?.isSound && shown.get(null)?.order.plan === base.value;
    commit(label, keepsOrder ? keptInBase(tidy) : tidy, isFresh && !isKept, gesture);
  }

  /** Replaces the plan in view. In a scenario, the difference joins the scenario's changes. */
  function replace(label: string, next: Plan, gesture?: symbol): void {
    if (!scenario.value) return replaceBase(label, next, gesture);
    const tidy = withoutStaleOrder(viewed.value, next);
    replaceBase(label, withScenarioEdit(base.value, scenario.value, viewed.value, tidy), gesture);
  }

  /** An edit that first writes the order of work down, so that `recipe` finds every queue in full. */
  function keepOrders(label: string, recipe: Recipe, gesture?: symbol): void {
    const order = shown.get(scenario.value?.id ?? null)?.order;
    const written = order ? withOrderKept(order, viewed.value) : viewed.value;
    const next = withoutStaleOrder(written, edited(written, recipe));
    if (next === written) return;
    if (!scenario.value) return commit(label, next, state.value.isFresh && !order, gesture);
    const keptBase = keptInBase(base.value);
    // Unless work was moved, the scenario need not hold orders of its own.
    const isMove = next.machines.some(({ order }, at) => order !== written.machines[at]?.order);
    const before = isMove ? viewOf(keptBase, scenario.value.changes) : written;
    commit(label, withScenarioEdit(keptBase, scenario.value, before, next), state.value.isFresh, gesture);
  }

  /** What was planned keeps its order, and so will the newcomers once they have been fitted in. */
  function replaceByImport(label: string, next: Plan): void {
    if (scenario.value) replace(label, next);
    else if (next !== base.value) commit(label, keptInBase(withoutStaleOrder(base.value, next)), true);
  }

  function forgetOrder(): void {
    const label = 'Forget order of work';
    const next = withOrderForgotten(viewed.value);
    if (scenario.value) return replace(label, next);
    shown.delete(null);
    if (next !== base.value) commit(label, next, true);
  }

  /** It joins the last undo step, as the schedule does not change. */
  function writeOrderDown(occasion: Occasion): void {
    // A fresh plan keeps its order anyway, and an export is not to leave it looking modified.
    if (occasion === 'export' && state.value.isFresh) return;
    const next = keptInBase(base.value);
    if (next !== base.value) moveTo({ ...state.value, base: next });
  }

  return {
    document,
    base,
    scenario,
    viewed,
    time,
    words,
    entry: computed(() => new Entry(time.value, now.value)),
    undoLabel: history.undoLabel,
    redoLabel: history.redoLabel,
    load,
    replace,
    replaceBase,
    replaceByImport,
    edit: (label: string, recipe: Recipe, gesture?: symbol) =>
      replace(label, edited(viewed.value, recipe), gesture),
    editBase: (label: string, recipe: Recipe) => replaceBase(label, edited(base.value, recipe)),
    change: (label: string, changes: readonly Change[]) =>
      replace(label, applyChanges(viewed.value, changes).plan),
    keepOrders,
    forgetOrder,
    writeOrderDown,
    noteShown,
    view: (scenarioId: string | null) => moveTo({ ...state.value, scenarioId }),
    undo: () => moveTo(history.travel('undo', state.value)),
    redo: () => moveTo(history.travel('redo', state.value)),
    abandon: (gesture: symbol) => moveTo(history.abandon(gesture)),
  };
});
