import { isRecord } from '../file/faults';
import { boundToTicks } from '../time/clock';
import { fromTicks, toTicks } from '../time/units';
import { LISTS, type Bound, type Change, type Plan, type Unit } from '../types';

const TIME_FIELDS = new Set([
  'slot',
  'availableFrom',
  'startBy',
  'changeover',
  'due',
  'notBefore',
  'minGap',
  'maxGap',
]);

type Convert = (time: Bound) => Bound;

const mapValues = (record: object, map: (value: unknown, key: string) => unknown): object =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));

/** The value at a change's path, with every time in it converted. */
function converted(path: readonly string[], value: unknown, convert: Convert): unknown {
  const field = path.length === 1 ? path[0] : path[2];
  if (isRecord(value) && (path.length === 2 || field === 'durations')) {
    return mapValues(value, (inner, key) => converted([...path, key], inner, convert));
  }
  const isTime = field === 'durations' || TIME_FIELDS.has(field);
  return isTime && (typeof value === 'number' || typeof value === 'string') ? convert(value) : value;
}

function convertedChange(change: Change, convert: Convert): Change {
  if (change.kind === 'set') return { ...change, value: converted(change.path, change.value, convert) };
  return 'by' in change ? { ...change, by: Number(convert(change.by)) } : change;
}

function withTimes(plan: Plan, convert: Convert): Plan {
  const lists = LISTS.filter((list) => plan[list]).map((list) => [
    list,
    plan[list]?.map((item) => converted([list, item.id], item, convert)),
  ]);
  const scenarios = plan.scenarios?.map((scenario) => ({
    ...scenario,
    changes: scenario.changes.map((change) => convertedChange(change, convert)),
  }));
  return {
    ...plan,
    ...Object.fromEntries(lists),
    ...(plan.slot !== undefined && { slot: convert(plan.slot) }),
    ...(scenarios && { scenarios }),
  };
}

/** The same plan, scenarios included, with its numbers in another unit. */
export function inUnit(plan: Plan, unit: Unit): Plan {
  const convert: Convert = (time) =>
    typeof time === 'number' ? fromTicks(toTicks(time, plan.unit), unit) : time;
  return { ...withTimes(plan, convert), unit };
}

/** The same plan in plain numbers: each date becomes the working time up to it. */
export function withoutCalendar(plan: Plan): Plan {
  const convert: Convert = (time) =>
    typeof time === 'number' ? time : fromTicks(boundToTicks(time, plan), plan.unit);
  const { calendar, ...plain } = withTimes(plan, convert);
  return plain;
}
