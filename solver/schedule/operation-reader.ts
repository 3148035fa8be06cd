import { groupsOf, hasBegun, hasMachine, lengthOf, machinesFor } from '../plan/routing';
import type { Hours } from '../plan/time/hours';
import { TICKS_PER } from '../plan/time/units';
import { indexById, type Places } from '../plan/places';
import type { Plan, Product, Step } from '../plan/types';
import { OptionRows } from './option-rows';
import { NONE, type Fact, type Shop, type ShopStep } from './shop';
import type { TimeReader } from './time-reader';

export type Operations = Pick<Shop, 'firstOperation' | 'productOf' | 'options' | 'steps'>;

/**
 * For each product, its place in an earlier version of the plan if its rows there still hold, or `NONE`.
 * Edits come in one place, so the products before and after it are enough to look at.
 */
function unchangedProducts({ products, machines, unit }: Plan, earlier?: Plan): Int32Array {
  const places = new Int32Array(products.length).fill(NONE);
  if (earlier?.unit !== unit || earlier.machines.some(({ id }, j) => id !== machines[j]?.id)) return places;
  const shift = earlier.products.length - products.length;
  products.forEach((product, i) => {
    if (product.steps) return;
    if (product === earlier.products[i]) places[i] = i;
    else if (product === earlier.products[i + shift]) places[i] = i + shift;
  });
  return places;
}

/** Turns a plan's steps and durations into one list of operations. */
export class OperationReader {
  private readonly machinePlaces: Places;
  private readonly groups: Map<string, string[]>;
  private readonly groupPlaces: Map<string, number[]>;
  private readonly ticksPerUnit: number;
  private readonly rows: OptionRows;
  private readonly steps: (ShopStep | undefined)[] = [];
  private readonly firstOperation: Int32Array;
  private listedOn: Map<string, string> | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly times: TimeReader,
    private readonly hours: readonly Hours[],
    private readonly earlier?: Shop,
  ) {
    this.machinePlaces = indexById(plan.machines);
    this.groups = groupsOf(plan.machines);
    this.groupPlaces = new Map(
      [...this.groups].map(([group, ids]) => [group, ids.map((id) => this.placeOf(id))]),
    );
    this.ticksPerUnit = TICKS_PER[plan.unit];
    this.rows = new OptionRows(earlier?.options.value.length);
    this.firstOperation = new Int32Array(plan.products.length + 1);
  }

  read(): Operations {
    const { plan, earlier, rows, firstOperation, steps } = this;
    const unchanged = unchangedProducts(plan, earlier?.plan);
    for (let product = 0; product < plan.products.length; product++) {
      if (earlier && unchanged[product] !== NONE) product = this.copyRun(earlier, unchanged, product);
      else this.addProduct(product);
    }
    const productOf = new Int32Array(rows.count);
    for (let product = 0; product < plan.products.length; product++)
      productOf.fill(product, firstOperation[product], firstOperation[product + 1]);
    return { firstOperation, productOf, options: rows.matrix(plan.machines.length), steps };
  }

  /** Copies the rows of the unchanged products in a row from this one on, and gives the last of them. */
  private copyRun({ firstOperation: first, options }: Shop, unchanged: Int32Array, from: number): number {
    let last = from;
    while (unchanged[last + 1] === unchanged[last] + 1) last++;
    const shift = this.rows.count - first[unchanged[from]];
    this.rows.copy(options, first[unchanged[from]], first[unchanged[last] + 1]);
    for (let product = from; product <= last; product++)
      this.firstOperation[product + 1] = first[unchanged[product] + 1] + shift;
    return last;
  }

  private addProduct(product: number): void {
    const { rows } = this;
    const { durations, steps = [] } = this.plan.products[product];
    for (const id in durations) {
      rows.add(this.placeOf(id), this.ticks(durations[id]));
      rows.endRow();
    }
    let followsMaxWait = false;
    for (let place = 0; place < steps.length; place++) {
      if (!hasMachine(steps[place])) continue;
      this.addStep(product, steps[place], place, followsMaxWait);
      followsMaxWait = steps[place].maxWait !== undefined;
    }
    this.firstOperation[product + 1] = rows.count;
  }

  private addStep(product: number, step: Step, place: number, followsMaxWait: boolean): void {
    const fact = hasBegun(step) ? this.addBegun(product, step, place) : undefined;
    if (!fact) this.addChoices(this.plan.products[product], step);
    const isPinned = !fact && step.pinned !== undefined;
    while (this.steps.length < this.rows.count) this.steps.push(undefined);
    this.steps.push({
      source: step,
      place,
      wait: this.ticks(step.wait ?? 0),
      maxWait: this.ticks(step.maxWait ?? Infinity),
      isUnbroken: followsMaxWait || step.maxWait !== undefined,
      pinned: isPinned
        ? this.times.at(step.pinned, 'pinned', ['products', product, 'steps', place])
        : undefined,
      fact,
    });
    this.rows.endRow();
  }

  private addChoices(product: Product, step: Step): void {
    const members = step.alternatives ? undefined : this.groupPlaces.get(step.group ?? '');
    if (members) {
      const length = this.ticks(lengthOf(step, product));
      for (const machine of members) this.rows.add(machine, length);
    } else {
      for (const id of machinesFor(step, this.groups))
        this.rows.add(this.placeOf(id), this.ticks(lengthOf(step, product, id)));
    }
  }

  private addBegun(product: number, step: Step, place: number): Fact {
    const { plan, times } = this;
    const id = this.machineOfBegun(step);
    const hours = this.hours[this.placeOf(id)];
    const length = this.ticks(lengthOf(step, plan.products[product], id));
    this.rows.add(this.placeOf(id), length);

    const path = ['products', product, 'steps', place];
    const started = times.at(step.started, 'started', path);
    const finished = times.at(step.finished, 'finished', path);
    if (finished !== undefined)
      return {
        start: Math.min(started ?? hours.before(finished, length), finished),
        end: finished,
        isFinished: true,
      };
    const now = times.at(plan.now, 'now', []) ?? times.timeline.zero;
    const start = started ?? now;
    const left =
      step.remaining === undefined
        ? Math.max(0, length - hours.between(start, now))
        : this.ticks(step.remaining);
    return { start, end: Math.max(start, hours.after(now, left)), isFinished: false };
  }

  /** Work that has begun stays where it is said to be: in `ranOn`, else in an order, else the first. */
  private machineOfBegun(step: Step): string {
    this.listedOn ??= new Map(
      this.plan.machines.flatMap(({ id, order = [] }) => order.map((each) => [each, id])),
    );
    const possible = machinesFor(step, this.groups);
    return possible.find((id) => id === this.listedOn?.get(step.id)) ?? possible[0];
  }

  private placeOf(machine: string): number {
    return this.machinePlaces.get(machine) ?? NONE;
  }

  private ticks(amount: number): number {
    return Math.round(amount * this.ticksPerUnit);
  }
}
