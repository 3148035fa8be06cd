import { eventParts, EVENT_SUBJECTS, hasOneStart, type Change, type Plan } from '../types';
import { isRecord } from './faults';

export const NEWEST_VERSION = 2;

const HOLDER = 'fromVersion1';

/** In a version 1 file these names are the user's own, so on reading they are set aside in `HOLDER`. */
export const ADDED_IN_VERSION_2 = {
  plan: [HOLDER, 'now'],
  machines: [HOLDER, 'group', 'changeovers', 'shifts', 'open', 'closed', 'unbroken'],
  products: [HOLDER, 'steps', 'quantity', 'release', 'needs', 'priority', 'family', 'details'],
  rules: [HOLDER, 'elapsed'],
};

const ITEM_LISTS = ['machines', 'products', 'rules'] as const;
const VERSION_1_CHANGES: readonly string[] = ['set', 'remove', 'reorder', 'delay', 'slowDown', 'pullIn'];

type Fields = Record<string, unknown>;

/** A way to move fields into the holder or out of it: in an item, and in a path below an item. */
interface Move {
  item(item: Fields, names: readonly string[]): Fields;
  path(path: readonly unknown[], names: readonly string[]): readonly unknown[];
}

const SET_ASIDE: Move = {
  item(item, names) {
    if (!names.some((name) => Object.hasOwn(item, name))) return item;
    const fields = Object.entries(item);
    return {
      ...Object.fromEntries(fields.filter(([name]) => !names.includes(name))),
      [HOLDER]: Object.fromEntries(fields.filter(([name]) => names.includes(name))),
    };
  },
  path: (path, names) => (names.includes(String(path[0])) ? [HOLDER, ...path] : path),
};

const PUT_BACK: Move = {
  item(item) {
    if (!isRecord(item[HOLDER])) return item;
    const { [HOLDER]: held, ...rest } = item;
    return { ...rest, ...held };
  },
  path: (path) => (path[0] === HOLDER && path.length > 1 ? path.slice(1) : path),
};

/** The same list if no record in it changes. It may not have been checked yet. */
function mapRecords(list: unknown, map: (item: Fields) => Fields): unknown {
  if (!Array.isArray(list)) return list;
  const mapped = list.map((item: unknown) => (isRecord(item) ? map(item) : item));
  return mapped.some((item, at) => item !== list[at]) ? mapped : list;
}

const withField = (item: Fields, name: string, value: unknown): Fields =>
  item[name] === value ? item : { ...item, [name]: value };

function movedInChange(change: Fields, move: Move): Fields {
  const [head, id, ...below]: unknown[] = Array.isArray(change.path) ? change.path : [];
  const list = ITEM_LISTS.find((name) => name === head);
  if (!list) return change;
  const names = ADDED_IN_VERSION_2[list];
  if (below.length === 0)
    return isRecord(change.value) ? withField(change, 'value', move.item(change.value, names)) : change;
  const path = move.path(below, names);
  return path === below ? change : { ...change, path: [head, id, ...path] };
}

function moved<Document extends object>(document: Document, move: Move): Document {
  let plan = move.item(document as Fields, ADDED_IN_VERSION_2.plan);
  for (const list of ITEM_LISTS) {
    const items = mapRecords(plan[list], (item) => move.item(item, ADDED_IN_VERSION_2[list]));
    plan = withField(plan, list, items);
  }
  const scenarios = mapRecords(plan.scenarios, (scenario) => {
    const changes = mapRecords(scenario.changes, (change) => movedInChange(change, move));
    return withField(scenario, 'changes', changes);
  });
  return withField(plan, 'scenarios', scenarios) as Document;
}

/** A file's content as a plan is held in memory, where every name has its version 2 meaning. */
export const fromFileForm = <Document extends { version?: unknown }>(document: Document): Document =>
  document.version === 1 ? moved(document, SET_ASIDE) : document;

export function toFileForm(given: Plan): Plan {
  const plan = withVersionNeeded(given);
  return plan.version === 1 ? moved(plan, PUT_BACK) : plan;
}

function hasAdded(item: object, names: readonly string[]): boolean {
  for (const name in item)
    if (names.includes(name) && name !== HOLDER && Reflect.get(item, name) !== undefined) return true;
  return false;
}

const isStepEvent = (event: unknown): boolean =>
  isRecord(event) && !('start' in event || 'finish' in event || 'done' in event);

function changeNeedsVersion2(change: Change): boolean {
  if (!VERSION_1_CHANGES.includes(change.kind)) return true;
  if (!('path' in change)) return false;
  const [head, , field] = change.path;
  const list = ITEM_LISTS.find((name) => name === head);
  if (!list) return head === 'now';
  const value = change.kind === 'set' ? change.value : null;
  const item = field === undefined ? value : { [field]: value };
  if (!isRecord(item)) return false;
  if (list === 'machines' && (item.mode === 'queue' || item.mode === 'unlimited')) return true;
  if (list === 'rules' && [item.first, item.then].some(isStepEvent)) return true;
  return hasAdded(item, ADDED_IN_VERSION_2[list]);
}

/** The place of the first thing in the plan itself that version 1 cannot hold. No item of `clear` is one. */
export function firstUseOfVersion2(plan: Plan, clear?: Plan): (string | number)[] | undefined {
  const { machines, products, rules = [] } = plan;
  if (plan.now !== undefined) return ['now'];
  const mode = machines.findIndex((machine) => !hasOneStart(machine));
  if (mode >= 0) return ['machines', mode, 'mode'];
  const event = rules.findIndex(({ first, then }) =>
    [first, then].some((end) => EVENT_SUBJECTS[eventParts(end).kind] === 'step'),
  );
  if (event >= 0) return ['rules', event];
  for (const [list, items] of [
    ['machines', machines],
    ['products', products],
    ['rules', rules],
  ] as const) {
    const known = clear?.[list] ?? [];
    const at = items.findIndex(
      (item, place) => item !== known[place] && hasAdded(item, ADDED_IN_VERSION_2[list]),
    );
    if (at >= 0) return [list, at];
  }
  return undefined;
}

/**
 * A plan stays in version 1, which older releases open, until it uses something newer. What it shares
 * with an `earlier` one, which has the version that it needs, is not looked into again.
 */
export function withVersionNeeded(plan: Plan, earlier?: Plan): Plan {
  if (plan.version === NEWEST_VERSION) return plan;
  const clear = earlier?.version === 1 ? earlier : undefined;
  const isNeeded =
    firstUseOfVersion2(plan, clear) ||
    plan.scenarios?.some(({ changes }) => changes.some(changeNeedsVersion2));
  return isNeeded ? { ...plan, version: NEWEST_VERSION } : plan;
}
