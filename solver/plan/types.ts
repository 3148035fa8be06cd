/** A plan as its file holds it. docs/file-format.md says what each field means. */
export interface Plan {
  format: 'tropiplan';
  version: 1;
  /** Keeps exported calendar events the same when the plan is renamed. */
  id?: string;
  name?: string;
  unit: Unit;
  goal?: Goal;
  slot?: number;
  calendar?: Calendar;
  machines: Machine[];
  products: Product[];
  rules?: Rule[];
  coordinations?: Coordination[];
  scenarios?: Scenario[];
}

export const UNITS = ['second', 'minute', 'hour', 'day'] as const;
export type Unit = (typeof UNITS)[number];

export const GOALS = ['latest', 'earliest'] as const;
export type Goal = (typeof GOALS)[number];

/** Working time since the plan's start, or a local date-time. */
export type Bound = number | string;

/** Text that was typed into a cell and could not be read, by field or by `durations.<machine id>`. */
export type Unread = Record<string, string>;

export interface Machine {
  id: string;
  name?: string;
  availableFrom?: Bound;
  startBy?: Bound;
  mode?: 'parallel' | 'sequential';
  changeover?: number;
  order?: string[];
  unread?: Unread;
}

export interface Product {
  id: string;
  name?: string;
  line?: string;
  durations: Record<string, number>;
  due?: Bound;
  notBefore?: Bound;
  unread?: Unread;
}

export type PlanEvent = { start: string } | { finish: string } | { done: string };
export type EventKind = 'start' | 'finish' | 'done';

export interface Rule {
  id: string;
  first: PlanEvent;
  then: PlanEvent;
  minGap?: number | null;
  maxGap?: number;
}

export interface Coordination {
  id: string;
  first: string;
  then: string;
  minGap?: number;
}

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

export interface Shift {
  days: Weekday[];
  from: string;
  to: string;
}

export interface Closure {
  name?: string;
  from: string;
  to: string;
}

export interface Calendar {
  timeZone: string;
  start: string;
  shifts?: Shift[];
  closed?: Closure[];
}

export const LISTS = ['machines', 'products', 'rules', 'coordinations'] as const;
export type ListName = (typeof LISTS)[number];

/**
 * One difference between two plans. A path names list items by id, so it survives reordering:
 * `["goal"]`, `["products", "kit"]`, `["products", "kit", "durations", "saw"]`.
 */
export type Change =
  | { kind: 'set'; path: string[]; value: unknown }
  | { kind: 'remove'; path: string[] }
  | { kind: 'reorder'; list: ListName; ids: string[] }
  | { kind: 'delay'; machine: string; by: number }
  | { kind: 'slowDown'; machine: string; percent: number }
  | { kind: 'pullIn'; by: number };

export interface Scenario {
  id: string;
  name: string;
  changes: Change[];
}

export const nameOf = (item: { id: string; name?: string }): string => item.name ?? item.id;

export function eventParts(event: PlanEvent): { kind: EventKind; id: string } {
  if ('start' in event) return { kind: 'start', id: event.start };
  return 'finish' in event ? { kind: 'finish', id: event.finish } : { kind: 'done', id: event.done };
}

export const eventOf = (kind: EventKind, id: string): PlanEvent =>
  kind === 'start' ? { start: id } : kind === 'finish' ? { finish: id } : { done: id };

export const indexById = (items: readonly { id: string }[]): Map<string, number> =>
  new Map(items.map(({ id }, index) => [id, index]));
