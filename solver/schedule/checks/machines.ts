import { hasOneStart, runsOneAtATime } from '../../plan/types';
import type { Model } from '../model';
import { changeoverBetween, isUnbrokenOn } from '../shop';
import type { Fault, Floor } from './floor';

export function operationsRun({ model, schedule }: Floor): Fault {
  const { machines, orders, steps, availableFrom, now } = model;
  const { rowStart, column, value } = model.options;
  const { start, finish } = schedule.operations;
  const { machineOf } = orders;
  const isOnTheWall = model.timeline.wall !== undefined;
  const opens = availableFrom.map((time) => Math.max(time, now));
  const closes = schedule.machines.finish.map((time) => Math.min(time, schedule.makespan));
  const sharedStart = schedule.machines.start.map((time, j) =>
    machines[j].mode === 'parallel' ? time : NaN,
  );
  for (let operation = 0; operation < start.length; operation++) {
    if (operation < steps.length && steps[operation]?.fact) continue;
    const machine = machineOf[operation];
    const from = start[operation];
    const to = finish[operation];
    let option = rowStart[operation];
    while (option < rowStart[operation + 1] && column[option] !== machine) option++;
    if (option === rowStart[operation + 1]) return `operation ${operation} is on the wrong machine`;
    if (!(from >= opens[machine] && to <= closes[machine]))
      return `operation ${operation} is outside its machine's time`;
    if (from < sharedStart[machine] || from > sharedStart[machine])
      return `operation ${operation} does not start with its machine`;
    if (isOnTheWall ? !keepsHours(model, operation, from, to, value[option]) : to - from !== value[option])
      return `operation ${operation} does not take its time while its machine is open`;
  }
  return undefined;
}

function keepsHours(model: Model, operation: number, from: number, to: number, length: number): boolean {
  const machine = model.orders.machineOf[operation];
  const { hours } = model.machines[machine];
  if (hours.between(from, from + 1) !== 1) return false;
  if (length === 0) return true;
  if (hours.between(from, to) !== length) return false;
  return (
    to - from === length || (hours.between(to - 1, to) === 1 && !isUnbrokenOn(model, operation, machine))
  );
}

export function factsStand({ model, schedule }: Floor): Fault {
  const { steps, machines, orders, eased } = model;
  const { start, finish } = schedule.operations;
  const busyUntil = new Map<number, number>();
  for (let operation = 0; operation < steps.length; operation++) {
    const fact = steps[operation]?.fact;
    const machine = orders.machineOf[operation];
    if (!fact) continue;
    if (start[operation] !== fact.start || finish[operation] !== fact.end)
      return `operation ${operation} has begun, and was moved`;
    if (!fact.isFinished && machines[machine].mode !== 'unlimited')
      busyUntil.set(machine, Math.max(busyUntil.get(machine) ?? fact.end, fact.end));
  }
  if (busyUntil.size === 0 || eased.size > 0) return undefined;
  const early = start.findIndex(
    (time, operation) =>
      !steps[operation]?.fact && time < (busyUntil.get(orders.machineOf[operation]) ?? time),
  );
  return early < 0 ? undefined : `operation ${early} starts while its machine is busy`;
}

export function machinesKeepUp(floor: Floor): Fault {
  const { machines, availableFrom, startBy, slot, timeline } = floor.model;
  const { start, latestStart } = floor.schedule.machines;
  for (let machine = 0; machine < machines.length; machine++) {
    const fault = queueFault(floor, machine);
    if (fault) return fault;
    if (!hasOneStart(machines[machine])) continue;
    if ((start[machine] - timeline.zero) % slot !== 0) return `machine ${machine} starts off the slot grid`;
    if (start[machine] < availableFrom[machine] || start[machine] > startBy[machine])
      return `machine ${machine} is outside its window`;
    if (start[machine] > latestStart[machine]) return `machine ${machine} starts after its latest start`;
  }
  return undefined;
}

export function ownStartsAreInLine({ model, schedule, isPlanned }: Floor): Fault {
  const { machines, orders, slot, timeline } = model;
  if (machines.every(({ mode }) => mode === 'parallel')) return undefined;
  const { start } = schedule.operations;
  const isQueued = new Uint8Array(start.length);
  for (const queue of orders.queues) for (const operation of queue) isQueued[operation] = 1;
  for (let operation = 0; operation < start.length; operation++) {
    const machine = machines[orders.machineOf[operation]];
    if (!isQueued[operation] && runsOneAtATime(machine) && isPlanned(operation))
      return `operation ${operation} is not in its machine's queue`;
    if (
      slot > 1 &&
      !hasOneStart(machine) &&
      isPlanned(operation) &&
      (start[operation] - timeline.zero) % slot !== 0
    )
      return `operation ${operation} starts off the slot grid`;
  }
  return undefined;
}

function queueFault({ model, schedule, isPlanned, binds }: Floor, machine: number): Fault {
  const queue = model.orders.queues[machine];
  if (queue.length === 0) return undefined;
  const { start, finish } = schedule.operations;
  const { hours, mode } = model.machines[machine];
  for (let at = 0; at < queue.length; at++) {
    const operation = queue[at];
    if (model.orders.machineOf[operation] !== machine) return `operation ${operation} is in the wrong queue`;
    if (!isPlanned(operation)) continue;
    const followsPlanned = at > 0 && isPlanned(queue[at - 1]);
    if (mode === 'sequential' && !followsPlanned && start[operation] !== schedule.machines.start[machine])
      return `operation ${operation} does not start with its machine`;
    if (at === 0 || !binds('queue', operation)) continue;
    const idle = hours.between(finish[queue[at - 1]], start[operation]);
    const changeover = changeoverBetween(model, machine, queue[at - 1], operation);
    if (start[operation] < finish[queue[at - 1]] || idle < changeover)
      return `machine ${machine} has two jobs at once, or no time to change over`;
    if (mode === 'sequential' && followsPlanned && idle > changeover) return `machine ${machine} stands idle`;
  }
  return undefined;
}
