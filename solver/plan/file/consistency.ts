import { quoted } from '../input-error';
import { LIMITS, overLimit } from '../limits';
import { allSteps, indexById, type Places } from '../places';
import { groupsOf, hasBegun, inOrderOfNeeds, lengthOf, machinesFor } from '../routing';
import { TICKS_PER, toTicks } from '../time/units';
import { zoneOf } from '../time/zone';
import { EVENT_SUBJECTS, eventParts, hasOneStart, nameOf } from '../types';
import type { Bound, Closure, Machine, Plan, Product, Rule, Step } from '../types';
import { described, faultAt, type Path } from './faults';

const ONLY_ONE_START = 'is only for a machine with one start, whose mode is "parallel" or "sequential"';

/**
 * Throws the first fault that lies between fields: ids, references, and times out of range. Products in
 * `sound`, which holds how many durations each has, are not looked into again; the others are added to it.
 */
export function checkConsistency(plan: Plan, sound?: WeakMap<Product, number>): void {
  new Inspection(plan, sound).run();
}

class Inspection {
  private readonly longest: number;
  private readonly machines: Places;
  private readonly products: Places;
  private readonly steps: readonly Step[];
  private readonly stepPlaces: Places;
  private readonly groups: Map<string, string[]>;
  /** By step: the machine in whose order it stands. */
  private readonly listedOn: (Machine | undefined)[];
  private durationCount = 0;
  private hasNeeds = false;

  constructor(
    private readonly plan: Plan,
    private readonly sound?: WeakMap<Product, number>,
  ) {
    this.longest = LIMITS.ticks / TICKS_PER[plan.unit];
    this.machines = this.byId('machines', plan.machines);
    this.products = this.byId('products', plan.products);
    this.steps = allSteps(plan.products);
    this.stepPlaces = indexById(this.steps);
    this.listedOn = this.steps.map(() => undefined);
    this.groups = groupsOf(plan.machines);
  }

  run(): void {
    const { plan } = this;
    this.byId('rules', plan.rules);
    this.byId('coordinations', plan.coordinations);
    this.byId('scenarios', plan.scenarios);
    this.checkTimes(plan, [], ['slot', 'now']);
    if (plan.slot !== undefined && toTicks(plan.slot, plan.unit) < 1)
      this.refuse(['slot'], 'is under a millisecond');

    this.checkStepIds();
    plan.products.forEach((product, i) => this.admit(product, i));
    if (this.steps.length > LIMITS.steps)
      this.refuse(['products'], overLimit(this.steps.length, LIMITS.steps, 'steps'));
    if (this.durationCount > LIMITS.durations)
      this.refuse(['products'], overLimit(this.durationCount, LIMITS.durations, 'durations'));
    this.checkNeedsEnd();
    plan.machines.forEach((machine, j) => this.checkMachine(machine, ['machines', j]));
    plan.rules?.forEach((rule, k) => this.checkRule(rule, ['rules', k]));
    plan.coordinations?.forEach((lines, k) => this.checkTimes(lines, ['coordinations', k], ['minGap']));
    this.checkPeriods(plan.calendar?.closed, ['calendar', 'closed']);

    const names = new Set<string>();
    plan.scenarios?.forEach(({ name }, k) => {
      if (names.has(name)) this.refuse(['scenarios', k, 'name'], 'an earlier scenario has this name');
      names.add(name);
    });
  }

  private checkStepIds(): void {
    const { plan, steps, stepPlaces } = this;
    if (steps.length === 0) return;
    if (stepPlaces.size === steps.length && !plan.products.some(({ id }) => stepPlaces.has(id))) return;
    const used = new Set(this.products.keys());
    plan.products.forEach((product, i) =>
      product.steps?.forEach(({ id }, k) => {
        const cause = `${quoted(id)} is used twice among steps and products`;
        if (used.has(id)) this.refuse(['products', i, 'steps', k, 'id'], cause);
        used.add(id);
      }),
    );
  }

  /** What a product has to do with the others is checked every time. */
  private admit(product: Product, i: number): void {
    const known = this.sound?.get(product);
    if (known === undefined) {
      const countBefore = this.durationCount;
      this.checkProduct(product, ['products', i]);
      this.sound?.set(product, this.durationCount - countBefore);
    } else {
      this.durationCount += known;
    }
    product.needs?.forEach((id, k) => {
      this.hasNeeds = true;
      if (!this.products.has(id))
        this.refuse(['products', i, 'needs', k], `no product has the id ${quoted(id)}`);
    });
  }

  private checkProduct(product: Product, path: Path): void {
    const { steps, durations } = product;
    this.checkTimes(product, path, ['due', 'notBefore', 'release']);
    if (steps && durations) this.refuse(path, 'has both steps and durations, and must have one of them');
    if (!steps && !durations) {
      const otherwise = this.plan.version === 1 ? '' : ', unless the product has steps';
      this.refuse(
        [...path, 'durations'],
        `is missing, and must be an object from machine id to time${otherwise}`,
      );
    }
    for (const id in durations) {
      const duration: unknown = durations[id];
      this.durationCount++;
      if (typeof duration === 'number' && duration >= 0 && duration <= this.longest && this.machines.has(id))
        continue;
      const cell = [...path, 'durations', id];
      this.checkMachineId(id, cell);
      if (typeof duration === 'number' && duration > 0) this.refuse(cell, this.tooLong(duration));
      this.refuse(cell, `must be a number, 0 or more, not ${described(duration)}`);
    }
    steps?.forEach((step, k) => this.checkStep(step, product, [...path, 'steps', k]));
  }

  private checkStep(step: Step, product: Product, path: Path): void {
    const { id, machine, group, started, finished } = step;
    if (id === '__proto__') this.refuse([...path, 'id'], 'is a reserved word');
    this.checkTimes(step, path, ['wait', 'maxWait', 'pinned', 'started', 'finished', 'remaining']);

    if (machine !== undefined && group !== undefined)
      this.refuse(path, 'names both a machine and a group, and must name one of them');
    if (machine !== undefined) this.checkMachineId(machine, [...path, 'machine']);
    if (group !== undefined && !this.groups.has(group))
      this.refuse([...path, 'group'], `no machine is in the group ${quoted(group)}`);
    if (step.ranOn !== undefined) this.checkMachineId(step.ranOn, [...path, 'ranOn']);
    step.alternatives?.forEach((each, k) =>
      this.checkMachineId(each.machine, [...path, 'alternatives', k, 'machine']),
    );
    for (const option of machinesFor(step, this.groups)) {
      const length = lengthOf(step, product, option);
      if (length > this.longest) this.refuse(path, this.tooLong(length));
      this.durationCount++;
    }
    if (started !== undefined && finished !== undefined && this.isBefore(finished, started))
      this.refuse([...path, 'finished'], 'is before its “started”');
  }

  private checkNeedsEnd(): void {
    const { products } = this.plan;
    if (!this.hasNeeds) return;
    const { loop } = inOrderOfNeeds(products);
    if (!loop) return;
    const names = [...loop, loop[0]].map((place) => quoted(nameOf(products[place])));
    const shown = names.length > 8 ? [...names.slice(0, 6), '…', names[0]] : names;
    this.refuse(['products', loop[0], 'needs'], `goes round in a loop: ${shown.join(' needs ')}`);
  }

  private checkMachine(machine: Machine, path: Path): void {
    this.checkTimes(machine, path, ['availableFrom', 'startBy', 'changeover']);
    if (machine.startBy !== undefined && !hasOneStart(machine))
      this.refuse([...path, 'startBy'], `${ONLY_ONE_START}; pin a step in its place`);
    for (const [from, row] of Object.entries(machine.changeovers ?? {}))
      this.checkTimes(row, [...path, 'changeovers', from], Object.keys(row));
    for (const field of ['shifts', 'open', 'closed'] as const) {
      if (machine[field]?.length && !this.plan.calendar)
        this.refuse([...path, field], 'gives hours, but the plan has no calendar');
    }
    this.checkPeriods(machine.open, [...path, 'open']);
    this.checkPeriods(machine.closed, [...path, 'closed']);
    machine.order?.forEach((id, at) => {
      const cause = this.faultInListing(id, machine);
      if (cause) this.refuse([...path, 'order', at], cause);
    });
  }

  private faultInListing(id: string, machine: Machine): string | undefined {
    const place = this.stepPlaces.get(id);
    if (place === undefined) {
      const product: Product | undefined = this.plan.products[this.products.get(id) ?? -1];
      if (product?.steps) return `${quoted(id)} is a product with steps, which go by their own ids`;
      const things = this.plan.version === 1 ? 'product' : 'step or product';
      return product ? undefined : `no ${things} has the id ${quoted(id)}`;
    }
    const step = this.steps[place];
    const other = this.listedOn[place];
    this.listedOn[place] = machine;
    if (other) return `the step ${quoted(id)} is in the order of ${quoted(nameOf(other))} already`;
    const mayRun = hasBegun(step) || machinesFor(step, this.groups).includes(machine.id);
    return mayRun ? undefined : `the step ${quoted(id)} cannot run on this machine`;
  }

  private checkRule(rule: Rule, path: Path): void {
    this.checkTimes(rule, path, ['minGap', 'maxGap']);
    const known = { machine: this.machines, product: this.products, step: this.stepPlaces };
    for (const end of ['first', 'then'] as const) {
      const { kind, id } = eventParts(rule[end]);
      const thing = EVENT_SUBJECTS[kind];
      if (!known[thing].has(id)) this.refuse([...path, end, kind], `no ${thing} has the id ${quoted(id)}`);
      if (thing === 'machine' && !hasOneStart(this.plan.machines[this.machines.get(id) ?? -1]))
        this.refuse([...path, end, kind], `${ONLY_ONE_START}; name a step in its place`);
    }
  }

  private checkPeriods(periods: readonly Closure[] | undefined, path: Path): void {
    periods?.forEach(({ from, to }, k) => {
      if (this.isBefore(to, from)) this.refuse([...path, k, 'to'], 'is before its “from”');
    });
  }

  private isBefore(one: Bound, other: Bound): boolean {
    const { calendar } = this.plan;
    if (typeof one === 'number' || typeof other === 'number') return Number(one) < Number(other);
    const zone = zoneOf(calendar?.timeZone ?? 'UTC');
    return zone.parse(one) < zone.parse(other);
  }

  private checkTimes<Field extends string>(
    item: Partial<Record<Field, Bound | null>>,
    path: Path,
    fields: readonly Field[],
  ): void {
    for (const field of fields) {
      const time = item[field];
      if (typeof time === 'string' && !this.plan.calendar)
        this.refuse([...path, field], `is the date ${quoted(time)}, but the plan has no calendar`);
      if (typeof time === 'number' && Math.abs(time) > this.longest)
        this.refuse([...path, field], this.tooLong(time));
    }
  }

  private checkMachineId(id: string, path: Path): void {
    if (!this.machines.has(id)) this.refuse(path, `no machine has the id ${quoted(id)}`);
  }

  private byId(list: string, items: readonly { id: string }[] = []): Places {
    const places = indexById(items);
    if (places.size === items.length && !places.has('__proto__')) return places;
    const used = new Set<string>();
    items.forEach(({ id }, at) => {
      if (id === '__proto__') this.refuse([list, at, 'id'], 'is a reserved word');
      if (used.has(id)) this.refuse([list, at, 'id'], `${quoted(id)} is used twice`);
      used.add(id);
    });
    return places;
  }

  private tooLong(time: number): string {
    return `${time} ${this.plan.unit}s is beyond the limit of ${LIMITS.years} years`;
  }

  private refuse(path: Path, cause: string): never {
    throw faultAt(this.plan, path, cause);
  }
}
