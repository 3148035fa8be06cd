import { momentsOf, type Planned, type Progress } from '../../../../solver/plan/change/progress';
import { allSteps } from '../../../../solver/plan/places';
import { lengthOf } from '../../../../solver/plan/routing';
import type { Period } from '../../../../solver/plan/time/open-periods';
import { fromTicks } from '../../../../solver/plan/time/units';
import type { Timeline } from '../../../../solver/plan/time/timeline';
import {
  runsOneAtATime,
  type Bound,
  type Plan,
  type Product,
  type Step,
} from '../../../../solver/plan/types';
import { boundOf } from './values';
import type { Report } from '../table/table';

/** What is said of a step that has begun. */
export interface StepReport extends Report {
  readonly isDone: boolean;
  readonly quantity?: number;
  /** The machine that the row names. */
  readonly machine?: string;
}

/**
 * Turns reports into facts. Where a report gives no time, the schedule's is taken if it can be true, which
 * is when it lies before now and between the facts around it, in its order and on its machine.
 * Otherwise the thing has only just happened.
 */
export class ProgressReader {
  private readonly reported = new Map<Product, ReadonlyMap<string, StepReport>>();
  private readonly facts = new Map<string, Progress>();
  /** By machine id: when it is known to have been at work. */
  private readonly taken = new Map<string | undefined, Period[]>();
  private readonly moments: Timeline;
  private readonly now: number;

  constructor(
    private readonly plan: Plan,
    private readonly planned: ReadonlyMap<string, Planned>,
  ) {
    this.moments = momentsOf(plan);
    this.now = this.moments.timeOf(plan.now ?? 0, 'start');
  }

  add(order: Product, reports: ReadonlyMap<string, StepReport>): void {
    this.reported.set(order, reports);
  }

  /** By step id. `products` are all that the plan will have. */
  progress(products: readonly Product[]): Map<string, Progress> {
    const reports = new Map([...this.reported.values()].flatMap((each) => [...each]));
    for (const { id } of this.plan.machines.filter(runsOneAtATime)) this.taken.set(id, []);
    for (const step of allSteps(products)) this.noteTaken(step, reports.get(step.id));
    for (const [order, own] of this.reported) this.read(order, own);
    return this.facts;
  }

  private factsOf(step: Step, report: StepReport | undefined): Progress {
    const { unit } = this.plan;
    const started = boundOf(report?.started, unit) ?? step.started;
    return { started, finished: this.byNow(boundOf(report?.finished, unit)) ?? step.finished };
  }

  private machineOf(step: Step, report: StepReport | undefined): string | undefined {
    return report?.machine ?? step.ranOn ?? this.planned.get(step.id)?.machine;
  }

  private noteTaken(step: Step, report: StepReport | undefined): void {
    const { started, finished } = this.factsOf(step, report);
    if (started === undefined || (finished === undefined && report?.isDone)) return;
    const end = finished === undefined ? Infinity : this.moments.timeOf(finished, 'finish');
    this.taken.get(this.machineOf(step, report))?.push([this.moments.timeOf(started, 'start'), end]);
  }

  /** A step's times in the schedule, unless its machine is known to have done other work then. */
  private plannedFor(step: Step, report: StepReport): Planned | undefined {
    const planned = this.planned.get(step.id);
    if (!planned || this.factsOf(step, report).started !== undefined) return planned;
    const taken = this.taken.get(this.machineOf(step, report)) ?? [];
    return taken.some(([from, to]) => from < planned.finish && to > planned.start) ? undefined : planned;
  }

  private read(order: Product, reports: ReadonlyMap<string, StepReport>): void {
    const { steps = [] } = order;
    const factsOf = (step: Step): Progress => this.factsOf(step, reports.get(step.id));
    let from = -Infinity;
    steps.forEach((step, at) => {
      const report = reports.get(step.id);
      if (report && (report.isDone || step.finished === undefined)) {
        const later = steps
          .slice(at + 1)
          .flatMap((next) => factsOf(next).started ?? factsOf(next).finished ?? []);
        const until = Math.min(this.now, ...later.map((bound) => this.moments.timeOf(bound, 'start')));
        const facts = factsOf(step);
        const planned = this.plannedFor(step, report);
        const known = report.isDone
          ? this.finishedBetween(planned, facts, from, until)
          : this.underWay(step, order, report, facts.started ?? this.startSince(planned, from));
        this.facts.set(step.id, { ...known, ranOn: this.machineOf(step, report) });
      }
      const { finished } = this.facts.get(step.id) ?? step;
      if (finished !== undefined) from = this.moments.timeOf(finished, 'finish');
    });
  }

  /** A day without a time lasts until midnight, which today has not come. */
  private byNow(finished: Bound | undefined): Bound | undefined {
    const isWholeDay = typeof finished === 'string' && finished.endsWith('T00:00');
    const isAhead =
      isWholeDay && this.plan.now !== undefined && this.moments.timeOf(finished, 'finish') > this.now;
    return isAhead ? this.plan.now : finished;
  }

  private finishedBetween(
    planned: Planned | undefined,
    { started, finished }: Progress,
    from: number,
    until: number,
  ): Progress {
    if (finished !== undefined) return { started, finished };
    const { moments } = this;
    const start = started === undefined ? planned?.start : moments.timeOf(started, 'start');
    const fits =
      planned && start !== undefined && start >= from && start <= planned.finish && planned.finish <= until;
    if (!fits) {
      const end = Math.max(until, started === undefined ? -Infinity : moments.timeOf(started, 'start'));
      // With no start it would be drawn back from its end, across work that the machine did then.
      const justNow = moments.boundAt(end, 'finish');
      return { started: started ?? justNow, finished: justNow };
    }
    return {
      started: started ?? moments.boundAt(start, 'start'),
      finished: moments.boundAt(planned.finish, 'finish'),
    };
  }

  private startSince(planned: Planned | undefined, from: number): Bound {
    const fits = planned && planned.start >= from && planned.start <= this.now && planned.finish > this.now;
    return this.moments.boundAt(fits ? planned.start : Math.max(from, this.now), 'start');
  }

  private underWay(step: Step, order: Product, report: StepReport, started: Bound): Progress {
    const { remaining, quantityDone, machine } = report;
    if (remaining !== undefined) return { started, remaining: fromTicks(remaining, this.plan.unit) };
    const quantity = report.quantity ?? order.quantity;
    if (!quantityDone || !quantity) return { started, remaining: step.remaining };
    // Once a piece is made, the set-up is over.
    const whole = lengthOf(step, order, machine);
    const run = whole - lengthOf(step, { ...order, quantity: 0 }, machine) || whole;
    return { started, remaining: (run * (quantity - quantityDone)) / quantity };
  }
}
