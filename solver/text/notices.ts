import {
  calendarSchema,
  coordinationSchema,
  machineSchema,
  planSchema,
  productSchema,
  ruleSchema,
  stepSchema,
} from '../plan/file/schema';
import { repeated } from '../plan/ids';
import { quoted } from '../plan/input-error';
import { allSteps } from '../plan/places';
import { hasBegun, hasMachine } from '../plan/routing';
import { clockOf } from '../plan/time/clock';
import { HOUR } from '../plan/time/units';
import { wallTimeOf } from '../plan/time/zone';
import {
  nameOf,
  runsOneAtATime,
  type Bound,
  type Plan,
  type Product,
  type Unread,
  type Upgradable,
} from '../plan/types';
import type { Shop } from '../schedule/shop';
import { someOf } from './lists';
import { overrunNotices } from './overrun';

const about = (names: readonly string[], sentence: (list: string) => string): string[] =>
  names.length > 0 ? [sentence(someOf(names))] : [];

const hasUnread = ({ unread }: { unread?: Unread }): boolean =>
  unread !== undefined && Object.keys(unread).length > 0;

/** The machines and products with a cell whose text could not be read. */
export const withUnreadCells = ({ machines, products }: Plan): string[] =>
  [
    ...machines.filter(hasUnread),
    ...products.filter((product) => hasUnread(product) || product.steps?.some(hasUnread)),
  ].map(nameOf);

/** The products with a step that is left out of the schedule, since it names no machine yet. */
export const withUnplacedSteps = ({ products }: Plan): string[] =>
  products.filter(({ steps }) => steps && !steps.every(hasMachine)).map(nameOf);

function hasWork({ durations, steps }: Product): boolean {
  for (const id in durations) if (Object.hasOwn(durations, id)) return true;
  return steps?.some(hasMachine) ?? false;
}

/** What a planner should know about a sound plan that may not mean what it seems to. Its `shop` saves a reading. */
export function noticesOf(plan: Plan, shop?: Shop): string[] {
  const idle = plan.products.filter((product) => !hasWork(product)).map(nameOf);
  const isBeforeStart = (bound: Bound): boolean =>
    typeof bound === 'number' ? bound < 0 : wallTimeOf(bound) < wallTimeOf(plan.calendar?.start ?? bound);
  const early = plan.machines.filter(({ availableFrom = 0 }) => isBeforeStart(availableFrom)).map(nameOf);
  return [
    ...about(
      withUnreadCells(plan),
      (list) => `Cells of ${list} could not be read and are left out of the schedule.`,
    ),
    ...about(idle, (list) => `Not scheduled, for want of a time on any machine: ${list}.`),
    ...about(
      early,
      (list) => `Free from before the plan’s start, so work may be scheduled before it: ${list}.`,
    ),
    ...about(repeated(plan.machines.map(nameOf)), (list) => `More than one machine is named ${list}.`),
    ...stepNotices(plan),
    ...overrunNotices(plan, shop),
    ...coordinationNotices(plan),
    ...dateNotices(plan),
    ...about(unknownFields(plan), (list) => `Unknown fields are kept, but have no effect: ${list}.`),
  ];
}

function stepNotices(plan: Plan): string[] {
  const { products, machines } = plan;
  const routed = products.filter(({ steps }) => steps);
  const isOutOfSequence = ({ steps = [] }: Product): boolean =>
    steps.some((step, at) => at > 0 && hasBegun(step) && steps[at - 1].finished === undefined);
  const running = routed.flatMap(({ steps = [] }) =>
    steps.filter((step) => hasBegun(step) && step.finished === undefined),
  );
  const busy = new Set(repeated(running.flatMap(({ ranOn, machine }) => ranOn ?? machine ?? [])));
  const doubled = machines.filter((machine) => runsOneAtATime(machine) && busy.has(machine.id));
  return [
    ...about(
      withUnplacedSteps(plan),
      (list) => `A step with no machine is left out of the schedule: ${list}.`,
    ),
    ...about(
      routed.filter(isOutOfSequence).map(nameOf),
      (list) =>
        `A step of ${list} is reported before the step ahead of it is finished. The report is taken as it is.`,
    ),
    ...about(
      doubled.map(nameOf),
      (list) => `More than one step is reported as running on ${list}. New work waits for them all.`,
    ),
    ...about(
      running.length > 0 && plan.now === undefined ? ['now'] : [],
      () =>
        'Steps are reported as started, but the plan has no “now”, so what is left counts from its start.',
    ),
  ];
}

function coordinationNotices({ coordinations = [], products }: Plan): string[] {
  return coordinations.flatMap((lines) => {
    const first = quoted(lines.first);
    const then = quoted(lines.then);
    const names = products.filter(({ line }) => line === lines.first).map(nameOf);
    const distinct = new Set(names);
    if (!products.some((product) => product.line === lines.then && distinct.has(nameOf(product)))) {
      return [
        `Lines ${first} and ${then} have no product of the same name, so coordinating them has no effect.`,
      ];
    }
    return about(
      distinct.size < names.length ? repeated(names) : [],
      (list) => `Line ${first} has ${list} more than once; ${then} waits only for the first.`,
    );
  });
}

function dateNotices({ version, calendar, machines, products }: Plan): string[] {
  if (!calendar) return [];
  const clock = clockOf(calendar);
  const { zone } = clock;
  const isDate = (bound: unknown): bound is string => typeof bound === 'string';
  const isUnclear = (date: string): boolean => {
    const instant = zone.parse(date);
    const wall = wallTimeOf(date);
    return (
      !/(Z|[+-]\d\d:\d\d)$/.test(date) &&
      (zone.wallAt(instant) !== wall || zone.wallAt(instant + HOUR) === wall)
    );
  };
  const isClosed = (bound: unknown, step: 1 | -1): boolean =>
    version === 1 &&
    isDate(bound) &&
    clock.ticksAt(zone.parse(bound)) === clock.ticksAt(zone.parse(bound) + step);
  const dates = [
    calendar.start,
    ...machines.flatMap(({ availableFrom, startBy }) => [availableFrom, startBy]),
    ...products.flatMap(({ due, notBefore, release }) => [due, notBefore, release]),
  ];
  return [
    ...about(
      [...new Set(dates.filter(isDate))].filter(isUnclear),
      (list) =>
        `The clocks change at ${list}. A repeated time counts as the first, and a skipped one as an hour later.`,
    ),
    ...about(
      products.filter(({ notBefore }) => isClosed(notBefore, -1)).map(nameOf),
      (list) =>
        `“Done no sooner than” of ${list} is on or in a break, so the closing before it counts as on time.`,
    ),
    ...about(
      machines.filter(({ startBy }) => isClosed(startBy, 1)).map(nameOf),
      (list) => `“Start by” of ${list} is on or in a break, so the reopening after it counts as on time.`,
    ),
  ];
}

function unknownFields(plan: Plan): string[] {
  const parts: [string, readonly (object & Upgradable)[] | undefined, object][] = [
    ['', [plan], { ...planSchema.shape, $schema: true }],
    ['calendar.', plan.calendar && [plan.calendar], calendarSchema.shape],
    ['machines.', plan.machines, machineSchema.shape],
    ['products.', plan.products, productSchema.shape],
    ['products.steps.', allSteps(plan.products), stepSchema.shape],
    ['rules.', plan.rules, ruleSchema.shape],
    ['coordinations.', plan.coordinations, coordinationSchema.shape],
  ];
  const unknown = new Set<string>();
  for (const [prefix, items = [], known] of parts) {
    for (const item of items) {
      for (const key in item) if (!Object.hasOwn(known, key)) unknown.add(prefix + key);
      for (const key in item.fromVersion1) unknown.add(prefix + key);
    }
  }
  return [...unknown];
}
