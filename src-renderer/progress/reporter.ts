import {
  groupsOf,
  hasMachine,
  lengthOf,
  machinesFor,
  momentsOf,
  withoutNoise,
  type Bound,
  type Plan,
  type Planned,
  type Progress,
  type Step,
  type Timeline,
} from '../../solver/window/plan';
import type { OrderStep } from './steps';

export type Remainder = { readonly time: number } | { readonly pieces: number };

/** Fills in from the schedule whatever the planner does not say. With no time given, it is as scheduled. */
export class Reporter {
  private readonly moments: Timeline;
  private readonly groups: ReadonlyMap<string, readonly string[]>;

  constructor(
    plan: Plan,
    private readonly planned: ReadonlyMap<string, Planned>,
    private readonly machine?: string,
  ) {
    this.moments = momentsOf(plan);
    this.groups = groupsOf(plan.machines);
  }

  machinesFor(step: Step): readonly string[] {
    return machinesFor({ ...step, ranOn: undefined }, this.groups);
  }

  machineOf(step: Step): string {
    return this.machine ?? step.ranOn ?? this.planned.get(step.id)?.machine ?? this.machinesFor(step)[0];
  }

  start(step: Step, at: Bound | undefined): Progress {
    return {
      started: at ?? this.scheduled(step, 'start'),
      remaining: step.remaining,
      ranOn: this.machineOf(step),
    };
  }

  finish(step: Step, at: Bound | undefined): Progress {
    // Whoever gives the time of the finish says nothing of the start, and none is made up.
    const started = step.started ?? (at === undefined ? this.scheduled(step, 'start') : undefined);
    return { started, finished: at ?? this.scheduled(step, 'finish'), ranOn: this.machineOf(step) };
  }

  remainder({ product, step }: OrderStep, left: Remainder, now: Bound): Progress {
    const ranOn = this.machineOf(step);
    const lengthFor = (quantity: number): number => lengthOf(step, { ...product, quantity }, ranOn);
    const remaining = 'time' in left ? left.time : withoutNoise(lengthFor(left.pieces) - lengthFor(0));
    return {
      started: step.started ?? this.noLaterThan(this.scheduled(step, 'start'), now),
      remaining,
      ranOn,
    };
  }

  /** The unfinished steps before one that has begun, each as scheduled but over by the time the next began. */
  catchUp({ product, step }: OrderStep): [string, Progress][] {
    const steps = product.steps ?? [];
    let limit = step.started ?? step.finished;
    return steps
      .slice(0, steps.indexOf(step))
      .filter(hasMachine)
      .reverse()
      .flatMap((earlier) => {
        const finished = earlier.finished ?? this.noLaterThan(this.scheduled(earlier, 'finish'), limit);
        const started = earlier.started ?? this.noLaterThan(this.scheduled(earlier, 'start'), finished);
        const ranOn = earlier.ranOn ?? this.planned.get(earlier.id)?.machine;
        limit = this.noLaterThan(started, finished);
        return earlier.finished === undefined ? [[earlier.id, { started, finished, ranOn }]] : [];
      });
  }

  scheduled(step: Step, edge: 'start' | 'finish'): Bound | undefined {
    const moment = this.planned.get(step.id)?.[edge];
    return moment === undefined ? undefined : this.moments.boundAt(moment, edge);
  }

  isBefore(one: Bound, other: Bound): boolean {
    return this.moments.timeOf(one, 'finish') < this.moments.timeOf(other, 'finish');
  }

  private noLaterThan(time: Bound | undefined, limit: Bound | undefined): Bound | undefined {
    return time === undefined || (limit !== undefined && this.isBefore(limit, time)) ? limit : time;
  }
}
