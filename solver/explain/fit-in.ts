import { leastPassing } from '../algebra/search';
import { runsOneAtATime } from '../plan/types';
import { modelOf, type Model } from '../schedule/model';
import { findStarts, fits } from '../schedule/schedule';
import { NONE, type Orders } from '../schedule/shop';
import { scheduleFrom, type Schedule } from '../schedule/times';
import { PlaceFinder, type Room } from './place-finder';

// Puts a few operations into a given order of work, and leaves all other work in its order.

/** A `maxWait` can make a place fail that looked free. After so many, only true gaps are tried. */
const MOST_TRIES = 4;

/** A model in its new order of work, and its earliest schedule. */
interface Placed {
  readonly model: Model;
  readonly times: Schedule;
}

export function operationsOf({ firstOperation }: Model, product: number): number[] {
  const first = firstOperation[product];
  return Array.from({ length: firstOperation[product + 1] - first }, (_, at) => first + at);
}

/** The model with an operation just before `next` in a machine's queue, or at its end. */
export function withPlace(model: Model, operation: number, machine: number, next: number | undefined): Model {
  const { machineOf, queues } = withoutPlaces(model.orders, [operation]);
  machineOf[operation] = machine;
  if (runsOneAtATime(model.machines[machine]))
    queues[machine].splice(next === undefined ? Infinity : queues[machine].indexOf(next), 0, operation);
  return modelOf(model, { machineOf, queues });
}

function withoutPlaces(
  { machineOf, queues }: Orders,
  operations: readonly number[],
): Orders & { queues: number[][] } {
  const taken = new Set(operations);
  return {
    machineOf: machineOf.slice(),
    queues: queues.map((queue) => queue.filter((operation) => !taken.has(operation))),
  };
}

/** As early as all can be with the model's due dates kept. Null if they cannot be. */
export function soonestTimes(model: Model): Schedule | null {
  const starts = findStarts(model, 'earliest');
  return starts && scheduleFrom(model, starts);
}

export const soonestDoneIn = (model: Model, product: number): number =>
  soonestTimes(model)?.done[product] ?? Infinity;

/**
 * Gives each operation the first place at which every due date of the model still holds, so with none
 * it goes first. It may change machine if `mayChoose`. Null if no such order was found.
 */
export function asFarUpAsFits(
  given: Model,
  operations: readonly number[],
  mayChoose: boolean,
): Placed | null {
  const finder = new PlaceFinder(given, operations, mayChoose);
  let model = modelOf(given, withoutPlaces(given.orders, finder.movable));
  for (const operation of operations) model = upInRun(model, operation);
  let times = soonestTimes(model);
  for (const lot of finder.lots) {
    const placed = times && placeAmongSlack(finder, model, times, lot);
    if (!placed) return null;
    model = placed.model;
    times = placed.times;
  }
  return times && { model, times };
}

/** Gives each operation the first gap in a schedule, so that no other work need move. */
export function inGaps(
  given: Model,
  operations: readonly number[],
  room: Room,
): { model: Model; end: number } {
  const finder = new PlaceFinder(given, operations, true);
  const bookings = finder.book(withoutPlaces(given.orders, finder.movable), room, finder.lots);
  const end = operations.reduce((last, operation) => Math.max(last, bookings.end[operation]), -Infinity);
  return { model: modelOf(given, { machineOf: bookings.machineOf, queues: bookings.queues }), end };
}

function placeAmongSlack(
  finder: PlaceFinder,
  model: Model,
  { operations, latestStart }: Schedule,
  lot: readonly number[],
): Placed | null {
  const startBy = operations.start.map((start, operation) => latestStart[model.variable[operation]] ?? start);
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    const room = { startBy: tries < MOST_TRIES ? startBy : operations.start, finish: operations.finish };
    const { machineOf, queues } = finder.book(model.orders, room, [lot]);
    const placed = modelOf(model, { machineOf, queues });
    const times = soonestTimes(placed);
    if (times) return { model: placed, times };
    for (const operation of lot) {
      const queue = queues[machineOf[operation]];
      const next = queue[queue.indexOf(operation) + 1];
      if (next !== undefined) startBy[next] = operations.start[next];
    }
  }
  return null;
}

/** A machine that does all its work in one run has no gaps, so places there are tried by solving. */
function upInRun(model: Model, operation: number): Model {
  const machine = model.orders.machineOf[operation];
  if (model.machines[machine].mode !== 'sequential' || model.variable[operation] === NONE) return model;
  const planned = model.orders.queues[machine].filter((other) => model.variable[other] !== NONE);
  const present = planned.indexOf(operation);
  const at = (place: number): Model =>
    place === present ? model : withPlace(model, operation, machine, planned[place]);
  return at(fits(at(0)) ? 0 : leastPassing(0, present, (place) => fits(at(place))));
}
