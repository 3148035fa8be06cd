import type { Mend } from '../explain/mends';
import type { Edge } from '../plan/time/clock';
import type { Bound } from '../plan/types';
import { valueOf, type Constraint } from '../schedule/constraint';
import type { Model } from '../schedule/model';
import { NONE } from '../schedule/shop';
import type { Wording } from './wording';

/** Says a model's operations, constraints and mends in the planner's words. */
export class Sentences {
  constructor(
    readonly words: Wording,
    readonly model: Model,
  ) {}

  /** A time on the plan's timeline. */
  time(time: number, edge: Edge): string {
    return this.words.time.at(this.model.timeline.momentOf(time, edge), edge);
  }

  operation(operation: number): string {
    const { steps, productOf } = this.model;
    const step = steps[operation];
    return step ? this.words.step(productOf[operation], step.place) : this.order(operation);
  }

  order(operation: number): string {
    return this.words.product(this.model.productOf[operation]);
  }

  machineOf(operation: number): string {
    return this.words.machine(this.model.orders.machineOf[operation]);
  }

  /** The work that its machine does just before an operation, or that is under way there. */
  before(operation: number): number {
    const { orders, steps } = this.model;
    const machine = orders.machineOf[operation];
    const queue = orders.queues[machine];
    const isRunning = (other: number): boolean =>
      orders.machineOf[other] === machine && steps[other]?.fact?.isFinished === false;
    return queue[queue.indexOf(operation) - 1] ?? [...steps.keys()].find(isRunning) ?? NONE;
  }

  /** The date that a constraint states, as it was given; undefined for one that states a gap. */
  date({ kind, index }: Constraint): string | undefined {
    const { plan, steps } = this.model;
    const stated = (bound: Bound | undefined, edge: Edge): string =>
      this.words.time.at(this.model.timeline.momentOfBound(bound ?? 0, edge), edge);
    switch (kind) {
      case 'availableFrom':
      case 'startBy':
        return stated(plan.machines[index][kind], 'start');
      case 'due':
      case 'notBefore':
        return stated(plan.products[index][kind], 'finish');
      case 'release':
        return stated(plan.products[index].release, 'start');
      case 'pinned':
        return stated(steps[index]?.source.pinned, 'start');
      case 'now':
        return stated(plan.now, 'start');
      default:
        return undefined;
    }
  }

  constraint(constraint: Constraint, gap = valueOf(this.model, constraint)): string {
    const { words, model } = this;
    const { kind, index } = constraint;
    const date = this.date(constraint);
    switch (kind) {
      case 'availableFrom':
        return `${words.machine(index)} is free from ${date}`;
      case 'startBy':
        return `${words.machine(index)} must start by ${date}`;
      case 'due':
        return this.isLate(index)
          ? `${words.product(index)} is late already, and must be done by ${this.time(gap, 'finish')} to be no later`
          : `${words.product(index)} is due ${date}`;
      case 'notBefore': {
        // Version 1 reads a break as one moment, so work that ends at the closing meets a date at the reopening.
        const closing = this.time(gap, 'finish');
        const sameAs = closing === date ? '' : `, which in working time is the same as ${closing}`;
        return `${words.product(index)} may not be done before ${date}${sameAs}`;
      }
      case 'release':
        return `Material for ${words.product(index)} arrives ${date}`;
      case 'now':
        return `Nothing new can start before now, ${date}`;
      case 'pinned':
        return `${this.operation(index)} is pinned to ${date}`;
      case 'needs': {
        const { product, needed } = model.needs[index];
        return `${words.product(product)} cannot start until ${words.product(needed)} is done`;
      }
      case 'step':
        return `${this.operation(index)} starts ${gap > 0 ? words.gap(gap, undefined) : 'after'} ${this.operation(index - 1)} ends`;
      case 'maxWait':
        return `${this.operation(index)} starts ${words.gap(undefined, gap)} ${this.operation(index - 1)} ends`;
      case 'queue': {
        const changeover = gap > 0 ? `, with a changeover of ${words.time.span(gap)}` : '';
        return `${this.machineOf(index)} does ${this.operation(index)} after ${this.operation(this.before(index))}${changeover}`;
      }
      case 'coordination': {
        const { earlier, later } = model.pairs[index];
        return `${words.product(later)} is done ${words.gap(gap, undefined)} ${words.product(earlier)}`;
      }
      case 'minGap':
      case 'maxGap': {
        const { first, then } = (model.plan.rules ?? [])[index];
        const phrase = kind === 'minGap' ? words.gap(gap, undefined) : words.gap(undefined, gap);
        return `${words.event(then)} ${phrase} ${words.event(first)}`;
      }
    }
  }

  mend({ constraint, action, value }: Mend): string {
    const { words, model } = this;
    const { kind, index } = constraint;
    if (action === 'refit') return 'Let Tropiplan fit these jobs in again';
    if (action === 'forget') return 'Forget the stored order of work, on all machines';
    if (action === 'ownStarts') return `Let ${this.machineOf(index)} start each job on its own`;
    switch (kind) {
      case 'availableFrom':
        return `Free ${words.machine(index)} from ${this.time(value, 'start')}`;
      case 'startBy':
        return `Let ${words.machine(index)} start by ${this.time(value, 'start')}`;
      case 'due':
        return `Move the due date of ${words.product(index)} to ${this.time(value, 'finish')}`;
      case 'notBefore':
        return `Let ${words.product(index)} be done from ${this.time(value, 'finish')}`;
      case 'release':
        return `Get the material for ${words.product(index)} by ${this.time(value, 'start')}`;
      case 'pinned':
        return `Unpin ${this.operation(index)}`;
      case 'needs':
        return `Let ${words.product(model.needs[index].product)} start without ${words.product(model.needs[index].needed)}`;
      case 'queue':
        return `On ${this.machineOf(index)}, do ${this.operation(index)} before ${this.operation(this.before(index))}`;
      case 'step':
        return `Shorten the wait after ${this.operation(index - 1)} to ${words.time.span(value)}`;
      case 'maxWait':
        return `Allow a wait of up to ${words.time.span(value)} after ${this.operation(index - 1)}`;
      case 'coordination': {
        const { first, then } = (model.plan.coordinations ?? [])[model.pairs[index].coordination];
        return `Let ${then} complete each product ${words.gap(value, undefined)} ${first}`;
      }
      default:
        return `Ease the rule to “${this.constraint(constraint, value)}”`;
    }
  }

  /** In the model of a least-late schedule, a late product's due date is the one that it can have. */
  isLate(product: number): boolean {
    const { plan, due, timeline } = this.model;
    const stated = plan.products[product].due;
    return stated !== undefined && due[product] > timeline.timeOf(stated, 'finish');
  }
}
