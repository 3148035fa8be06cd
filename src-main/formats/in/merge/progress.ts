import { momentsOf, type Planned, type Progress } from '../../../../solver/plan/change/progress';
import { lengthOf } from '../../../../solver/plan/routing';
import { fromTicks } from '../../../../solver/plan/time/units';
import type { Timeline } from '../../../../solver/plan/time/timeline';
import type { Bound, Plan, Product, Step } from '../../../../solver/plan/types';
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
 * is when it lies before now and between the facts around it. Otherwise the thing has only just happened.
 */
export class ProgressReader {
  readonly progress = new Map<string, Progress>();
  private readonly moments: Timeline;
  private readonly now: number;

  constructor(
    private readonly plan: Plan,
    private readonly planned: ReadonlyMap<string, Planned>,
  ) {
    this.moments = momentsOf(plan);
    this.now = this.moments.timeOf(plan.now ?? 0, 'start');
  }

  read(order: Product, reports: ReadonlyMap<string, StepReport>): void {
    const { steps = [] } = order;
    const { unit } = this.plan;
    const factsOf = (step: Step): Progress => {
      const report = reports.get(step.id);
      const started = boundOf(report?.started, unit) ?? step.started;
      return { started, finished: this.byNow(boundOf(report?.finished, unit)) ?? step.finished };
    };
    let from = -Infinity;
    steps.forEach((step, at) => {
      const report = reports.get(step.id);
      if (report && (report.isDone || step.finished === undefined)) {
        const later = steps
          .slice(at + 1)
          .flatMap((next) => factsOf(next).started ?? factsOf(next).finished ?? []);
        const until = Math.min(this.now, ...later.map((bound) => this.moments.timeOf(bound, 'start')));
        const facts = factsOf(step);
        const known = report.isDone
          ? this.finishedBetween(step, facts, from, until)
          : this.underWay(step, order, report, facts.started ?? this.startSince(step, from));
        const ranOn = report.machine ?? step.ranOn ?? this.planned.get(step.id)?.machine;
        this.progress.set(step.id, { ...known, ranOn });
      }
      const { finished } = this.progress.get(step.id) ?? step;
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
    step: Step,
    { started, finished }: Progress,
    from: number,
    until: number,
  ): Progress {
    if (finished !== undefined) return { started, finished };
    const { moments } = this;
    const planned = this.planned.get(step.id);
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

  private startSince(step: Step, from: number): Bound {
    const planned = this.planned.get(step.id);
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
