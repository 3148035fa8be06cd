import type { Lateness, Objective, Progress } from '../../solver/window/answers';
import { Timeline, toTicks, type Plan } from '../../solver/window/plan';
import { counted, type TimeText } from '../../solver/window/text';

const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0');

const change = (before: string | undefined, after: string): string =>
  before === undefined || before === after ? after : `${before} → ${after}`;

/** Says how far a search has come, in a planner's words. */
export class FiguresText {
  private readonly hasPriorities: boolean;

  constructor(
    private readonly plan: Plan,
    private readonly time: TimeText,
    private readonly objective: Objective,
  ) {
    this.hasPriorities = plan.products.some(({ priority = 1 }) => priority !== 1);
  }

  /** What the plot shows. */
  get measure(): string {
    if (this.objective === 'makespan') return 'End of all work';
    if (this.objective === 'changeover') return 'Time spent on changeovers';
    return this.hasPriorities ? 'Time late, weighted by priority' : 'Time late, all orders together';
  }

  /** A value of the objective. */
  value(amount: number, round = Math.round): string {
    if (this.objective !== 'makespan') return this.span(amount, round);
    const timeline = new Timeline(this.plan);
    const end = timeline.momentOf(timeline.zero + toTicks(amount, this.plan.unit), 'finish');
    return unbroken(this.time.at(end, 'finish'));
  }

  /** `7 late orders → 2, 61 h → 9 h` */
  lateness(before: Lateness | null, best: Lateness): string {
    const had = before ?? best;
    if (had.lateCount === 0 && best.lateCount === 0) return 'No order is late';
    const count = unbroken(counted(had.lateCount, 'late order'));
    const counts = had.lateCount === best.lateCount ? count : `${count} → ${best.lateCount || 'none'}`;
    return `${counts}, ${change(this.span(had.timeLate), this.span(best.timeLate))}`;
  }

  /** The objective's own line first, then what else the planner should know. */
  lines({ before, best }: Progress): string[] {
    if (!best) return [];
    const lateness = this.lateness(before, best);
    const value = change(before ? this.value(before.value) : undefined, this.value(best.value));
    if (this.objective === 'makespan') return [`All work ends ${value}`, lateness];
    if (this.objective === 'changeover') return [`Changeovers take ${value}`, lateness];
    const isWeighted = [before ?? best, best].some((figures) => figures.value !== figures.timeLate);
    return this.hasPriorities && isWeighted ? [lateness, `Weighted by priority: ${value}`] : [lateness];
  }

  /** Nothing where the bound says nothing. It is rounded down, so that it stays true. */
  limit({ best, bound }: Progress): string | undefined {
    if (best && best.value <= bound) return 'No order of work can do better.';
    if (bound <= 0) return undefined;
    const least = this.value(bound, Math.floor);
    return `No order of work can ${this.objective === 'makespan' ? 'end before' : 'do better than'} ${least}.`;
  }

  private span(amount: number, round = Math.round): string {
    const ticks = toTicks(amount, this.plan.unit);
    return unbroken(ticks === 0 && this.time.clock ? '0 h' : this.time.roughSpan(ticks, round));
  }
}
