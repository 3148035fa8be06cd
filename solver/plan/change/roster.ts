import { groupsOf, hasBegun, machinesFor } from '../routing';
import { hasOneStart, type Machine, type Product, type Rule, type Step } from '../types';
import { filtered } from './copies';

/** As much of a plan's machines as other parts of it refer to. */
export class MachineRoster {
  readonly ids: ReadonlySet<string>;
  readonly withOneStart: ReadonlySet<string>;
  readonly groups: ReadonlyMap<string, readonly string[]>;
  /** Products that are known to name only these machines and groups. */
  readonly sound = new WeakSet<Product>();
  private readonly machines: readonly Machine[];

  constructor(machines: readonly Machine[]) {
    this.machines = [...machines];
    this.ids = new Set(machines.map(({ id }) => id));
    this.withOneStart = new Set(machines.filter(hasOneStart).map(({ id }) => id));
    this.groups = groupsOf(machines);
  }

  get count(): number {
    return this.machines.length;
  }

  holdsFor(machines: readonly Machine[]): boolean {
    return areAlike(
      this.machines,
      machines,
      (a, b) => a.id === b.id && a.group === b.group && a.mode === b.mode,
    );
  }
}

interface StepEntry {
  readonly step: Step;
  /** The place of the machine in whose order it stands. */
  listedOn: number | undefined;
}

/** A plan's products and steps by id. It follows the plan from edit to edit, at the cost of what changed. */
export class WorkRoster {
  readonly products = new Map<string, Product>();
  /** The rules that were last found to name only this work. */
  soundRules: readonly Rule[] | undefined;
  /** False once an id has come twice, since taking one of the two away would lose both. */
  isReliable = true;
  private list: readonly Product[] = [];
  /** Made when first needed. */
  private steps: Map<string, StepEntry> | undefined;
  /** By machine: its order as last checked, and whether work in it has changed since. */
  private readonly orders: (readonly string[] | undefined)[] = [];
  private readonly isStale: Uint8Array;

  constructor(readonly machines: MachineRoster) {
    this.isStale = new Uint8Array(machines.count);
  }

  follow(products: readonly Product[]): void {
    const { gone, come } = turnover(this.list, products);
    this.list = [...products];
    const leaving = new Map<string, StepEntry>();
    for (const { id, steps = [] } of gone) {
      this.products.delete(id);
      for (const step of steps) {
        const entry = this.steps?.get(step.id);
        if (entry) leaving.set(step.id, entry);
        this.steps?.delete(step.id);
      }
    }
    for (const product of come) {
      if (this.products.has(product.id)) this.isReliable = false;
      this.products.set(product.id, product);
      if (this.steps) this.enter(product, this.steps, leaving);
    }

    for (const { listedOn } of leaving.values()) if (listedOn !== undefined) this.isStale[listedOn] = 1;
    // Work in a matrix goes by its product's id, and may stand in any number of orders.
    if (gone.some(({ id, steps }) => !steps && !this.isMatrixProduct(id))) this.isStale.fill(1);
    if (leaving.size > 0 || gone.some(({ id }) => !this.products.has(id))) this.soundRules = undefined;
  }

  hasStep(id: string): boolean {
    return this.entries().has(id);
  }

  /** A machine's order, less what cannot stand there. Ask for each machine in turn: the first keeps a step. */
  soundOrder({ id: machine, order }: Machine, place: number): string[] | undefined {
    if (order === this.orders[place] && !this.isStale[place]) return order;
    for (const id of this.orders[place] ?? []) {
      const entry = this.entries().get(id);
      if (entry?.listedOn === place) entry.listedOn = undefined;
    }
    const sound = order && filtered(order, (id) => this.claim(id, machine, place));
    this.orders[place] = sound;
    this.isStale[place] = 0;
    return sound;
  }

  private claim(id: string, machine: string, place: number): boolean {
    const entry = this.entries().get(id);
    if (!entry) return this.isMatrixProduct(id);
    const { step, listedOn } = entry;
    const mayRun =
      step.machine === machine || hasBegun(step) || machinesFor(step, this.machines.groups).includes(machine);
    if (!mayRun || (listedOn !== undefined && listedOn <= place)) return false;
    if (listedOn !== undefined) this.isStale[listedOn] = 1;
    entry.listedOn = place;
    return true;
  }

  private isMatrixProduct(id: string): boolean {
    return this.products.has(id) && !this.products.get(id)?.steps;
  }

  private entries(): Map<string, StepEntry> {
    if (this.steps) return this.steps;
    this.steps = new Map();
    for (const product of this.list) this.enter(product, this.steps);
    return this.steps;
  }

  /** A step that still runs where it did takes its old entry back from those `leaving`. */
  private enter(
    { steps = [] }: Product,
    entries: Map<string, StepEntry>,
    leaving?: Map<string, StepEntry>,
  ): void {
    for (const step of steps) {
      const old = leaving?.get(step.id);
      const stays = old !== undefined && runsAlike(old.step, step);
      if (stays) leaving?.delete(step.id);
      const count = entries.size;
      entries.set(step.id, { step, listedOn: stays ? old.listedOn : undefined });
      if (entries.size === count) this.isReliable = false;
    }
  }
}

/** The items that only one of two lists holds, by identity. Most edits leave both ends of a list alone. */
function turnover<Item>(before: readonly Item[], after: readonly Item[]): { gone: Item[]; come: Item[] } {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  const [was, is] = [before, after].map((items) => new Set(items.slice(head, items.length - tail)));
  return { gone: [...was].filter((item) => !is.has(item)), come: [...is].filter((item) => !was.has(item)) };
}

function areAlike<Item>(
  one: readonly Item[] | undefined,
  other: readonly Item[] | undefined,
  isAlike: (a: Item, b: Item) => boolean,
): boolean {
  if (!one || !other || one === other) return one === other;
  return (
    one.length === other.length && one.every((item, at) => item === other[at] || isAlike(item, other[at]))
  );
}

const runsAlike = (a: Step, b: Step): boolean =>
  a.machine === b.machine &&
  a.group === b.group &&
  hasBegun(a) === hasBegun(b) &&
  areAlike(a.alternatives, b.alternatives, (one, other) => one.machine === other.machine);
