import { once } from '../algebra/once';
import { groupBy } from '../algebra/sparse';
import { hasMachine, isFinished } from '../plan/routing';
import { indexById, type Places } from '../plan/places';
import type { Hours } from '../plan/time/hours';
import { Timeline } from '../plan/time/timeline';
import { hasOneStart, type Plan, type Step } from '../plan/types';
import type { Schedule } from './times';

// Times here are moments: instants where the plan has a calendar, and ticks from its start where it has none.

export interface TimedOperation {
  /** Its place in the table. `product` and `machine` are places in the plan's lists. */
  readonly index: number;
  /** As in an `order`: the step's id, or the product's for an entry of `durations`. */
  readonly id: string;
  readonly product: number;
  readonly machine: number;
  readonly step: Step | undefined;
  readonly state: 'planned' | 'started' | 'finished';
  readonly start: number;
  readonly finish: number;
  /** Its start in the earliest schedule, and its latest: +∞ if nothing bounds it, or it has begun. */
  readonly earliestStart: number;
  readonly latestStart: number;
  /** In ticks of its machine's working time: its work, the changeover before it, and earliest to latest start. */
  readonly length: number;
  readonly changeover: number;
  readonly slack: number;
}

export interface TimedMachine {
  /** For a machine without one start, those of its first and last work. */
  readonly start: number;
  readonly finish: number;
  readonly earliestStart: number;
  readonly latestStart: number;
  /** For a machine without one start, the least of its operations'. */
  readonly slack: number;
}

export interface TimedProduct {
  /** +∞ and -∞ for a product that has no machine. */
  readonly start: number;
  readonly done: number;
  /** Where it was put, even in closed time; +∞ for none. */
  readonly due: number;
  /** Ticks past due, or 0: on the wall clock in version 2, and in working time in version 1. */
  readonly lateBy: number;
  /** The plant's working time from done to due, or `-lateBy`; +∞ if finished or without a due date. */
  readonly slack: number;
  readonly isFinished: boolean;
}

/** What a table is made from, as flat arrays on the plan's timeline, which are quick to send. */
export interface TimetableData extends Pick<Schedule, 'machines' | 'done' | 'makespan'> {
  /** Null in a plain matrix, where all work starts with its machine. */
  readonly operations: Schedule['operations'] | null;
  readonly firstOperation: Int32Array;
  readonly machineOf: Int32Array;
  readonly length: Float64Array;
  /** Empty where all would be 0. */
  readonly lead: Float64Array;
  readonly changeover: Float64Array;
  /** By operation: its place in `earliestStart` and `latestStart`, or -1 once it has begun. Null if that is its machine's. */
  readonly variable: Int32Array | null;
  readonly earliestStart: Float64Array;
  readonly latestStart: Float64Array;
  readonly due: Float64Array;
  readonly queues: readonly Int32Array[];
}

const placed = (steps: readonly Step[]): readonly Step[] =>
  steps.every(hasMachine) ? steps : steps.filter(hasMachine);

/** The one table of timed operations that the chart, the tables and every export read. Rows are made on demand. */
export class Timetable {
  readonly timeline: Timeline;
  readonly count: number;
  private readonly hours: Hours[] = [];
  private readonly rowsByMachine: TimedOperation[][] = [];
  private readonly ordersByMachine: number[][] = [];
  private readonly byMachine = once(() => groupBy(this.data.machineOf, this.plan.machines.length));
  private stepOperations: { places: Places; operations: number[] } | undefined;
  private lateProducts: number[] | undefined;

  constructor(
    readonly plan: Plan,
    readonly data: TimetableData,
  ) {
    this.timeline = new Timeline(plan);
    this.count = data.machineOf.length;
  }

  /** When all work ends. */
  get end(): number {
    return this.timeline.momentOf(this.data.makespan, 'finish');
  }

  /** The products that miss their due dates, the latest first. */
  get late(): readonly number[] {
    const { done, due } = this.data;
    if (this.lateProducts) return this.lateProducts;
    const late: number[] = [];
    for (let product = 0; product < done.length; product++)
      if (done[product] > due[product]) late.push(product);
    this.lateProducts = late.sort((a, b) => done[b] - due[b] - (done[a] - due[a]));
    return this.lateProducts;
  }

  /** These two are times on the timeline, as in `data`, and make no row. */
  startTime(operation: number): number {
    const { operations, machines, machineOf } = this.data;
    return operations ? operations.start[operation] : machines.start[machineOf[operation]];
  }

  finishTime(operation: number): number {
    const { operations, length } = this.data;
    return operations ? operations.finish[operation] : this.startTime(operation) + length[operation];
  }

  isPlanned(operation: number): boolean {
    return this.variableOf(operation) >= 0;
  }

  operation(index: number): TimedOperation {
    const { data, timeline } = this;
    const product = this.productOf(index);
    const machine = data.machineOf[index];
    const { id } = this.plan.products[product];
    const step = this.stepOf(index, product);
    const [start, finish] = this.period(this.startTime(index), this.finishTime(index));
    const isPlanned = this.isPlanned(index);
    const earliest = isPlanned ? this.startOf(index, data.earliestStart) : this.startTime(index);
    const latest = isPlanned ? this.startOf(index, data.latestStart) : Infinity;
    const begun = step?.finished === undefined ? 'started' : 'finished';
    return {
      index,
      id: step?.id ?? id,
      product,
      machine,
      step,
      state: isPlanned ? 'planned' : begun,
      start,
      finish,
      earliestStart: timeline.momentOf(earliest, 'start'),
      latestStart: timeline.momentOf(latest, 'start'),
      length: data.length[index],
      changeover: data.changeover[index] ?? 0,
      slack: this.hoursOf(machine).between(earliest, latest),
    };
  }

  /** A machine's work in order of time, finished work included. */
  onMachine(machine: number): readonly TimedOperation[] {
    if (this.rowsByMachine[machine]) return this.rowsByMachine[machine];
    this.rowsByMachine[machine] = this.inOrderOn(machine).map((index) => this.operation(index));
    return this.rowsByMachine[machine];
  }

  /** The same as places in the table, with no row made. */
  inOrderOn(machine: number): readonly number[] {
    if (this.ordersByMachine[machine]) return this.ordersByMachine[machine];
    const places = new Map<number, number>();
    this.data.queues[machine].forEach((operation, place) => places.set(operation, place));
    this.ordersByMachine[machine] = [...this.indexesOn(machine)].sort(
      (a, b) =>
        this.startTime(a) - this.startTime(b) ||
        (places.get(a) ?? -1) - (places.get(b) ?? -1) ||
        this.finishTime(a) - this.finishTime(b),
    );
    return this.ordersByMachine[machine];
  }

  /** The same in no order of time. */
  indexesOn(machine: number): Int32Array {
    const { items, start } = this.byMachine();
    return items.subarray(start[machine], start[machine + 1]);
  }

  countOn(machine: number): number {
    const { start } = this.byMachine();
    return start[machine + 1] - start[machine];
  }

  /** Steps in their order; entries of `durations` in the file's. */
  ofProduct(product: number): TimedOperation[] {
    const { firstOperation } = this.data;
    const first = firstOperation[product];
    return Array.from({ length: firstOperation[product + 1] - first }, (_, at) => this.operation(first + at));
  }

  /** Undefined for a step that the plan lacks, or that has no machine yet. */
  ofStep(id: string): TimedOperation | undefined {
    if (!this.stepOperations) {
      const all: Step[] = [];
      const operations: number[] = [];
      this.plan.products.forEach(({ steps }, product) =>
        placed(steps ?? []).forEach((step, at) => {
          all.push(step);
          operations.push(this.data.firstOperation[product] + at);
        }),
      );
      this.stepOperations = { places: indexById(all), operations };
    }
    const place = this.stepOperations.places.get(id);
    return place === undefined ? undefined : this.operation(this.stepOperations.operations[place]);
  }

  machine(machine: number): TimedMachine {
    const { data, timeline } = this;
    const [start, finish] = this.period(data.machines.start[machine], data.machines.finish[machine]);
    const latestStart = timeline.momentOf(data.machines.latestStart[machine], 'start');
    if (hasOneStart(this.plan.machines[machine])) {
      const earliest = data.earliestStart[machine];
      const slack = this.hoursOf(machine).between(earliest, data.latestStart[machine]);
      return { start, finish, latestStart, earliestStart: timeline.momentOf(earliest, 'start'), slack };
    }
    const work = this.onMachine(machine);
    const least = (field: 'earliestStart' | 'slack', none: number): number =>
      work.reduce((found, row) => Math.min(found, row[field]), none);
    return {
      start,
      finish,
      latestStart,
      earliestStart: least('earliestStart', start),
      slack: least('slack', Infinity),
    };
  }

  product(product: number): TimedProduct {
    const { data, timeline } = this;
    const source = this.plan.products[product];
    let start = Infinity;
    for (let index = data.firstOperation[product]; index < data.firstOperation[product + 1]; index++)
      start = Math.min(start, this.startTime(index));
    const done = data.done[product];
    const due = data.due[product];
    const lateBy = Math.max(0, done - due);
    const isBound = Number.isFinite(due - done);
    const slack = isBound ? timeline.hoursOf().between(done, due) : Infinity;
    return {
      start: timeline.momentOf(start, 'start'),
      done: timeline.momentOf(done, 'finish'),
      due: source.due === undefined ? Infinity : timeline.momentOfBound(source.due, 'finish'),
      lateBy,
      slack: lateBy > 0 ? -lateBy : slack,
      isFinished: isFinished(source),
    };
  }

  /** For each machine the ids of its unfinished work, in order where it has one: what `withOrders` takes. */
  orders(): string[][] {
    return this.data.queues.map((queue, machine) => {
      const rows = Array.from(queue.length > 0 ? queue : this.indexesOn(machine), (index) =>
        this.operation(index),
      );
      return rows.filter(({ state }) => state !== 'finished').map(({ id }) => id);
    });
  }

  private variableOf(operation: number): number {
    return (this.data.variable ?? this.data.machineOf)[operation];
  }

  stepOf(operation: number, product = this.productOf(operation)): Step | undefined {
    const { steps } = this.plan.products[product];
    return steps && placed(steps)[operation - this.data.firstOperation[product]];
  }

  productOf(operation: number): number {
    const { firstOperation } = this.data;
    let low = 0;
    let high = firstOperation.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (firstOperation[middle] <= operation) low = middle;
      else high = middle;
    }
    return low;
  }

  private hoursOf(machine: number): Hours {
    this.hours[machine] ??= this.timeline.hoursOf(this.plan.machines[machine]);
    return this.hours[machine];
  }

  private startOf(operation: number, times: Float64Array): number {
    const hours = this.hoursOf(this.data.machineOf[operation]);
    const time = times[this.variableOf(operation)];
    const lead = this.data.lead[operation] ?? 0;
    return lead === 0 ? time : hours.firstStart(hours.after(time, lead), 1);
  }

  /** Work that takes no time does not end before it begins. */
  private period(start: number, finish: number): [number, number] {
    const from = this.timeline.momentOf(start, 'start');
    return [from, finish > start ? Math.max(from, this.timeline.momentOf(finish, 'finish')) : from];
  }
}
