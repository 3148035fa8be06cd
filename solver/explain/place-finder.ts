import { hasOneStart } from '../plan/types';
import { finalOperations, type Model } from '../schedule/model';
import { NONE, type Orders } from '../schedule/shop';
import { Bookings, type Gap } from '../sequence/dispatch/bookings';

/** Steps tied by a `maxWait` are moved later together this often. Solving then shows whether they hold. */
const MOST_SHIFTS = 5000;

/** By operation. New work fits between two jobs if it starts after one's `finish`, and ends by the next's `startBy`. */
export interface Room {
  readonly startBy: Float64Array;
  readonly finish: Float64Array;
}

/** Finds the places at which some operations end soonest, in a shop that is booked already. */
export class PlaceFinder {
  /** The operations that have a start of their own to choose. */
  readonly movable: readonly number[];
  /** The same, with those that a `maxWait` ties together in one lot. */
  readonly lots: number[][] = [];

  constructor(
    private readonly model: Model,
    operations: readonly number[],
    private readonly mayChoose: boolean,
  ) {
    const { steps, machines, orders } = model;
    this.movable = operations.filter(
      (operation) =>
        !steps[operation]?.fact &&
        steps[operation]?.pinned === undefined &&
        !hasOneStart(machines[orders.machineOf[operation]]),
    );
    for (const operation of this.movable) {
      const lot = this.lots.at(-1);
      const isTied = (this.stepBefore(operation)?.maxWait ?? Infinity) < Infinity;
      if (isTied && lot?.at(-1) === operation - 1) lot.push(operation);
      else this.lots.push([operation]);
    }
  }

  /** The orders must lack these lots. */
  book({ machineOf, queues }: Orders, room: Room, lots: readonly (readonly number[])[]): Bookings {
    const { model } = this;
    const settled = machineOf.slice();
    if (this.mayChoose) for (const operation of lots.flat()) settled[operation] = NONE;
    const started = queues.map((queue) => queue.filter((operation) => model.steps[operation]?.fact));
    const bookings = new Bookings(model, { machineOf: settled, queues: started });
    for (const [machine, queue] of queues.entries()) bookings.queues[machine] = [...queue];
    bookings.start.set(room.startBy);
    bookings.end.set(room.finish);
    for (const lot of lots) this.bookLot(bookings, lot);
    return bookings;
  }

  /** Where a step cannot start within its `maxWait`, the one before must end later. */
  private bookLot(bookings: Bookings, lot: readonly number[]): void {
    const endsAfter = lot.map(() => -Infinity);
    let shifts = 0;
    for (let at = 0; at < lot.length;) {
      const operation = lot[at];
      const maxWait = at > 0 ? (this.stepBefore(operation)?.maxWait ?? Infinity) : Infinity;
      const gaps = this.gapsFor(bookings, operation, endsAfter[at]);
      const inTime = gaps.find(({ start }) => at === 0 || start <= bookings.end[operation - 1] + maxWait);
      const soonestStart = Math.min(...gaps.map(({ start }) => start));
      if (inTime || shifts === MOST_SHIFTS || soonestStart === Infinity) {
        bookings.book(operation, inTime ?? gaps[0]);
        at++;
      } else {
        at--;
        shifts++;
        endsAfter[at] = soonestStart - maxWait;
        bookings.cancel(lot[at]);
      }
    }
  }

  /** The first gap on each machine that may run it, by when it ends there. */
  private gapsFor(bookings: Bookings, operation: number, endsAfter: number): Gap[] {
    const ready = this.readyAt(bookings, operation);
    const gaps: Gap[] = [];
    bookings.eachChoice(operation, (machine, length) =>
      gaps.push(bookings.firstGap(operation, machine, length, Math.max(ready, endsAfter - length))),
    );
    return gaps.sort((a, b) => a.end - b.end || a.changeover - b.changeover);
  }

  /** Rules are left to the solve that checks each place. */
  private readyAt({ end }: Bookings, operation: number): number {
    const { model } = this;
    const product = model.productOf[operation];
    const before = this.stepBefore(operation);
    const parts = model.needs
      .filter((need) => need.product === product)
      .flatMap(({ needed }) => [...end.subarray(...finalOperations(model, needed))]);
    return Math.max(model.release[product], before ? end[operation - 1] + before.wait : -Infinity, ...parts);
  }

  private stepBefore(operation: number): Model['steps'][number] {
    const { productOf, steps } = this.model;
    return productOf[operation - 1] === productOf[operation] ? steps[operation - 1] : undefined;
  }
}
