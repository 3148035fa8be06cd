// The plan as the window edits it.
export { applyChanges } from '../plan/change/apply';
export { inUnit, withoutCalendar, withoutNoise } from '../plan/change/convert';
export { filtered, mapped, withFields } from '../plan/change/copies';
export { differences, followedBy } from '../plan/change/diff';
export { withoutFinished, type KeptFor } from '../plan/change/finished';
export { changesWorkingTime, PERIOD_LISTS } from '../plan/change/hours';
export { withoutLooseEnds } from '../plan/change/loose-ends';
export {
  momentsOf,
  outOfSequence,
  progressAsPlanned,
  stillRunning,
  withNow,
  withProgress,
  type OutOfSequence,
  type Planned,
  type Progress,
} from '../plan/change/progress';
export { convertToSteps, type ConversionChoices } from '../plan/change/to-steps';
export type { HoursChange, Scope } from '../plan/change/types';
export { isRecord } from '../plan/file/faults';
export { patchBetween, patched, type Patch } from '../plan/file/patch';
export { isSamePlan } from '../plan/file/text';
export { withVersionNeeded } from '../plan/file/versions';
export { freshId, nameKey } from '../plan/ids';
export { at, attempt, InputError, quoted } from '../plan/input-error';
export {
  departsFrom,
  hasOrderToKeep,
  withOrderForgotten,
  withOrderKept,
  withOrderReplaced,
  type PlannedOrder,
} from '../plan/kept-order';
export { LIMITS, overLimit } from '../plan/limits';
export { DAY_SHIFT, shapeOf, usualCalendar, type Shape } from '../plan/new-plan';
export { linesOf, pairsOf } from '../plan/pairing';
export { allSteps } from '../plan/places';
export { groupsOf, hasBegun, hasMachine, isFinished, lengthOf, machinesFor } from '../plan/routing';
export { rushOrder, workOf, type Work } from '../plan/rush-order';
export { byId, isSameOrder, withoutStaleOrder } from '../plan/stale-order';
export {
  BOUND_EDGES,
  boundToTicks,
  clockOf,
  ticksToBound,
  type BoundField,
  type Edge,
  type WorkingClock,
} from '../plan/time/clock';
export { holidaysOf, openPeriods, merged, without, type Period } from '../plan/time/open-periods';
export { Timeline } from '../plan/time/timeline';
export { DAY, fromTicks, HOUR, MINUTE, SECOND, toTicks, UNIT_SYMBOL, WEEK } from '../plan/time/units';
export {
  isLocalDateTime,
  startOfDay,
  wallText,
  wallTimeOf,
  weekdayOf,
  zoneOf,
  type WallTime,
} from '../plan/time/zone';
export {
  EVENT_SUBJECTS,
  eventOf,
  eventParts,
  hasOneStart,
  MODES,
  nameOf,
  runsOneAtATime,
  UNITS,
  WEEKDAYS,
  type Alternative,
  type Bound,
  type Calendar,
  type Change,
  type Closure,
  type Coordination,
  type EventKind,
  type Machine,
  type MachineHours,
  type Mode,
  type Plan,
  type PlanEvent,
  type Product,
  type Rule,
  type Scenario,
  type Shift,
  type Step,
  type Unit,
  type Unread,
  type Weekday,
} from '../plan/types';
