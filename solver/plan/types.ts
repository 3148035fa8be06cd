import type { Scenario } from './change/types';

export type { Change, Scenario } from './change/types';

/** A plan as its file holds it. docs/file-format.md says what each field means. */
export interface Plan extends Upgradable {
  format: 'tropiplan';
  version: 1 | 2;
  /** Keeps exported calendar events the same when the plan is renamed. */
  id?: string;
  name?: string;
  unit: Unit;
  goal?: Goal;
  slot?: number;
  now?: Bound;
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

export interface Upgradable {
  /** A version 1 file's own fields whose names version 2 has taken. They have no effect. */
  fromVersion1?: Record<string, unknown>;
}

export const MODES = ['queue', 'unlimited', 'parallel', 'sequential'] as const;
export type Mode = (typeof MODES)[number];

/** Where a machine's hours differ from the plant's. */
export interface MachineHours {
  shifts?: Shift[];
  open?: Closure[];
  closed?: Closure[];
}

export interface Machine extends MachineHours, Upgradable {
  id: string;
  name?: string;
  availableFrom?: Bound;
  startBy?: Bound;
  mode?: Mode;
  group?: string;
  changeover?: number;
  changeovers?: Record<string, Record<string, number>>;
  unbroken?: boolean;
  order?: string[];
  unread?: Unread;
}

/** It has either `steps` or `durations`. */
export interface Product extends Upgradable {
  id: string;
  name?: string;
  line?: string;
  durations?: Record<string, number>;
  steps?: Step[];
  quantity?: number;
  release?: Bound;
  due?: Bound;
  notBefore?: Bound;
  needs?: string[];
  priority?: number;
  family?: string;
  details?: Record<string, string>;
  unread?: Unread;
}

export interface Alternative {
  machine: string;
  duration?: number;
  each?: number;
}

/** It has a `machine` or a `group`. With neither it is still being typed, and is left out. */
export interface Step {
  id: string;
  name?: string;
  /** As the planner's own system numbers it, such as `20`. The order of the list is what counts. */
  number?: string;
  machine?: string;
  group?: string;
  duration?: number;
  each?: number;
  alternatives?: Alternative[];
  wait?: number;
  maxWait?: number;
  pinned?: Bound;
  started?: Bound;
  finished?: Bound;
  remaining?: number;
  /** Which of several machines it was started on. */
  ranOn?: string;
  details?: Record<string, string>;
  unread?: Unread;
}

export type EventKind = keyof typeof EVENT_SUBJECTS;
export type PlanEvent = { [Kind in EventKind]: Record<Kind, string> }[EventKind];

export interface Rule extends Upgradable {
  id: string;
  first: PlanEvent;
  then: PlanEvent;
  minGap?: number | null;
  maxGap?: number;
  elapsed?: boolean;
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

/** A stretch between two local date-times: a holiday, downtime or overtime. */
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

export const nameOf = (item: { id: string; name?: string }): string => item.name ?? item.id;

/** The paper's machines: all their work hangs on one start. */
export const hasOneStart = ({ mode = 'parallel' }: { readonly mode?: Mode }): boolean =>
  mode === 'parallel' || mode === 'sequential';

export const runsOneAtATime = ({ mode }: { readonly mode?: Mode }): boolean =>
  mode === 'queue' || mode === 'sequential';

/** What each kind of event names. */
export const EVENT_SUBJECTS = {
  start: 'machine',
  finish: 'machine',
  done: 'product',
  stepStart: 'step',
  stepEnd: 'step',
} as const;

export function eventParts(event: PlanEvent): { kind: EventKind; id: string } {
  if ('start' in event) return { kind: 'start', id: event.start };
  if ('finish' in event) return { kind: 'finish', id: event.finish };
  if ('done' in event) return { kind: 'done', id: event.done };
  if ('stepStart' in event) return { kind: 'stepStart', id: event.stepStart };
  return { kind: 'stepEnd', id: event.stepEnd };
}

export const eventOf = (kind: EventKind, id: string): PlanEvent => ({ [kind]: id }) as PlanEvent;
