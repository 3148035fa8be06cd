import { leastPassing } from '../../algebra/search';
import { rowOf } from '../../algebra/sparse';
import { hasOneStart } from '../../plan/types';
import { withoutDueDates } from '../../schedule/constraint';
import type { Model } from '../../schedule/model';
import { NONE } from '../../schedule/shop';
import type { Conflict } from '../conflict';
import { asFarUpAsFits, operationsOf, soonestDoneIn, withPlace } from '../fit-in';

/** An operation that goes to another machine, or up its own queue to stand `aheadOf` others. */
export interface Move {
  readonly operation: number;
  readonly machine: number;
  readonly aheadOf: readonly number[];
}

interface Reordering {
  readonly model: Model;
  readonly moves: readonly Move[];
}

/** An order with more steps than this keeps the places that it was first given. */
const MOST_TAKEN_BACK = 12;

/**
 * Other orders of work in which a late product is done sooner. `model` has the dates that all can have,
 * and `breadth` bounds how many single steps are tried.
 */
export function reorderingsFor(
  model: Model,
  product: number,
  due: number,
  conflict: Conflict,
  breadth: number,
): Reordering[] {
  const free = withoutDueDates(model);
  const critical = criticalOperations(model, conflict);
  const own = [...suppliersIn(model, product, conflict), product].flatMap((each) =>
    operationsOf(model, each),
  );
  const isOwn = (operation: number): boolean => own.includes(operation);
  const waiting = conflict.members.filter(({ kind, index }) => kind === 'queue' && isOwn(index));
  const switches = [...critical.filter(isOwn), ...critical.filter((operation) => !isOwn(operation))]
    .flatMap((operation) => otherMachines(model, operation).map((machine) => ({ operation, machine })))
    .slice(0, 2 * breadth);

  // How much later the others may be: not at all, by part of this delay, or by any time.
  const lateBy = model.due[product] - due;
  const allowances = breadth > 1 ? [0, Math.floor(lateBy / 4), lateBy, Infinity] : [0, Infinity];
  const allowing = (by: number): Model => ({ ...model, due: model.due.map((time) => time + by) });

  const tried = [
    ...allowances.map((by) => ({ operations: own, placed: asFarUpAsFits(allowing(by), own, true) })),
    ...waiting
      .slice(0, breadth)
      .map(({ index }) => ({ operations: [index], placed: asFarUpAsFits(free, [index], false) })),
    ...switches.map(({ operation, machine }) => ({
      operations: [operation],
      placed: asFarUpAsFits(withPlace(model, operation, machine, undefined), [operation], false),
    })),
  ];
  // A greater allowance often leads to the same places, and taking moves back costs many solves.
  const seen = new Set<string>();
  return tried.flatMap(({ operations, placed }) => {
    const done = placed?.times.done[product] ?? Infinity;
    if (!placed || done >= model.due[product]) return [];
    const places = placesOf(placed.model, operations);
    if (seen.has(places)) return [];
    seen.add(places);
    const isEnough = (other: Model): boolean => soonestDoneIn(other, product) <= Math.max(done, due);
    const least = withNeedlessMovesUndone(model, placed.model, operations, isEnough, breadth > 1);
    const moves = movesBetween(model, least, operations);
    return moves.length > 0 ? [{ model: least, moves }] : [];
  });
}

function placesOf({ orders: { machineOf, queues } }: Model, operations: readonly number[]): string {
  return operations.map((each) => [each, machineOf[each], queues[machineOf[each]].indexOf(each)]).join();
}

/** The work on the way to the late date, the last first. */
function criticalOperations({ operationOf }: Model, { sum }: Conflict): number[] {
  const operations = sum.map((addend) => (addend.kind === 'work' ? operationOf[addend.variable] : NONE));
  return [...new Set(operations.reverse())].filter((operation) => operation !== NONE);
}

/** The products that this one is kept waiting for, each after those that it needs. */
function suppliersIn({ needs }: Model, product: number, { members }: Conflict): number[] {
  const binding = members.filter(({ kind }) => kind === 'needs').map(({ index }) => needs[index]);
  const chain = new Set([product]);
  for (const each of chain) for (const need of binding) if (need.product === each) chain.add(need.needed);
  return [...chain].slice(1).reverse();
}

function otherMachines({ options, orders, machines, steps }: Model, operation: number): number[] {
  if (steps[operation]?.pinned !== undefined) return [];
  return [...rowOf(options, operation).column].filter(
    (machine) => machine !== orders.machineOf[operation] && !hasOneStart(machines[machine]),
  );
}

/** Hurrying to a queue where it then waits only hurts others, so each step goes back as far as it can. */
function withNeedlessMovesUndone(
  old: Model,
  placed: Model,
  operations: readonly number[],
  isEnough: (model: Model) => boolean,
  triesEachPlace: boolean,
): Model {
  let model = placed;
  const lastFirst = operations.slice(-MOST_TAKEN_BACK).reverse();
  // Once an early step has gone back, what a later one passes may be out of its way before it arrives.
  const again = triesEachPlace ? lastFirst.slice(0, -1).reverse() : [];
  for (const operation of [...lastFirst, ...again]) {
    const [move] = movesBetween(old, model, [operation]);
    if (!move) continue;
    const machine = old.orders.machineOf[operation];
    const was = old.orders.queues[machine];
    const next = was.slice(was.indexOf(operation) + 1).find((other) => !operations.includes(other));
    const undone = withPlace(model, operation, machine, next);
    if (isEnough(undone)) {
      model = undone;
    } else if (triesEachPlace && move.aheadOf.length > 1) {
      const moved = model;
      const passing = (count: number): Model =>
        count === move.aheadOf.length
          ? moved
          : withPlace(moved, operation, machine, move.aheadOf[move.aheadOf.length - count]);
      model = passing(leastPassing(0, move.aheadOf.length, (count) => isEnough(passing(count))));
    }
  }
  return model;
}

function movesBetween(old: Model, model: Model, operations: readonly number[]): Move[] {
  return operations.flatMap((operation): Move[] => {
    const machine = model.orders.machineOf[operation];
    if (machine !== old.orders.machineOf[operation]) return [{ operation, machine, aheadOf: [] }];
    const was = old.orders.queues[machine];
    const queue = model.orders.queues[machine];
    const wereAhead = new Set(was.slice(0, Math.max(0, was.indexOf(operation))));
    const aheadOf = queue.slice(queue.indexOf(operation) + 1).filter((other) => wereAhead.has(other));
    return aheadOf.length > 0 ? [{ operation, machine, aheadOf }] : [];
  });
}
