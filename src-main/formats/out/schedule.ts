import type { Solution } from '../../../solver/explain/solve';
import { InputError } from '../../../solver/plan/input-error';
import type { WorkingClock } from '../../../solver/plan/time/clock';
import type { Bound, Plan } from '../../../solver/plan/types';
import { isRouted } from '../../../solver/schedule/model';
import type {
  TimedMachine,
  TimedOperation,
  TimedProduct,
  Timetable,
} from '../../../solver/schedule/timetable';
import { reasonsIn } from '../../../solver/text/reasons';
import { Story } from '../../../solver/text/story';
import { lateSummary } from '../../../solver/text/verdict';
import { Wording } from '../../../solver/text/wording';

/** A schedule that is fit to be handed on, as every export sees it. */
export class ExportedSchedule {
  readonly timetable: Timetable;
  readonly words: Wording;
  readonly title: string;
  /** Whether operations have starts of their own, and not only machines. */
  readonly isRouted: boolean;
  readonly noun: 'order' | 'product';
  /** Set for a late schedule. Every format must show it. */
  readonly warning: string | undefined;
  /** A late matrix plan is an emergency, and says so on every row. A shop marks only its late orders. */
  readonly warningOnEveryRow: string | undefined;
  readonly machines: readonly TimedMachine[];
  readonly products: readonly TimedProduct[];
  /** Each machine's work, in the order in which it is done. */
  readonly work: readonly (readonly TimedOperation[])[];
  private reasonFor: ((product: number) => string) | undefined;

  constructor(
    readonly plan: Plan,
    private readonly solution: Solution,
    { locale, scenario }: { locale: string; scenario?: string | null },
  ) {
    const { model, trouble, timetable } = solution;
    this.words = new Wording(plan, locale);
    if (!timetable || trouble?.lateBy === null) {
      const reason = trouble ? new Story(this.words, model).headline(trouble.conflicts[0]) : '';
      throw new InputError(`There is no schedule to export, whatever the due dates. ${reason}`);
    }
    this.timetable = timetable;
    this.title = (plan.name || 'Schedule') + (scenario ? ` – ${scenario}` : '');
    this.isRouted = isRouted(model);
    this.noun = this.words.thing;
    if (trouble && !this.isRouted)
      this.warningOnEveryRow = `LATE: this schedule misses due dates by up to ${this.words.time.span(trouble.lateBy)}`;
    this.warning = this.warningOnEveryRow ?? lateSummary(timetable, this.words.time);
    this.machines = plan.machines.map((_, machine) => timetable.machine(machine));
    this.products = plan.products.map((_, product) => timetable.product(product));
    this.work = plan.machines.map((_, machine) => timetable.onMachine(machine));
  }

  /** Whether it is work still to be done on something that misses its due date. */
  isLate({ product, state }: TimedOperation): boolean {
    return state !== 'finished' && this.products[product].lateBy > 0;
  }

  whyLate(product: number): string | undefined {
    if (this.products[product].lateBy === 0) return undefined;
    this.reasonFor ??= reasonsIn(this.solution, this.words);
    return this.reasonFor(product) || undefined;
  }

  /** `WO-7 (Paint)` for a step, and the product's name for work in a matrix. */
  operationName({ product, step }: TimedOperation): string {
    return step ? this.words.namedStep(step.id) : this.words.product(product);
  }

  /** As the planner's own system numbers it, or else its place in the route. */
  stepNumber({ product, step }: TimedOperation): string | undefined {
    return step && (step.number ?? String((this.plan.products[product].steps ?? []).indexOf(step) + 1));
  }

  /** The plan's "now" or a date for material; -∞ if there is none. */
  momentOf(bound: Bound | undefined): number {
    return bound === undefined ? -Infinity : this.timetable.timeline.momentOfBound(bound, 'start');
  }

  clockFor(format: string): WorkingClock {
    const { clock } = this.words.time;
    if (!clock)
      throw new InputError(`${format} needs dates, and this plan has no calendar. Give it one first.`);
    return clock;
  }
}
