import type { BestOrders } from './best-orders';
import type { Budget } from './budget';
import { cheapest, type Aim, type Scored } from './kernel/cost';
import type { Problem } from './problem/problem';
import type { Random } from './kernel/random';
import type { Assignment, Outcome, Task } from './searcher';

/** What every campaign of one search shares. */
export interface Team {
  readonly problem: Problem;
  readonly budget: Budget;
  readonly bestOrders: BestOrders;
  readonly random: Random;
  readonly threads: number;
  /** Gives each thread one assignment. */
  perform(assignments: readonly Assignment[]): Promise<Outcome[]>;
  report(): void;
}

/** Checking takes about this share of a timed search, at most. */
const CHECKING_SHARE = 0.03;

/** The part of a task that lies between two shares of it. */
function sliceOf(task: Task, from: number, to: number): Task {
  if ('rule' in task) return task;
  const { cooling } = task;
  const at = (share: number): number => cooling.from * (cooling.to / cooling.from) ** share;
  return { ...task, cooling: { from: at(from), to: at(to) } };
}

function continued(task: Task, { rule, last }: Outcome): Task {
  return 'rule' in task ? { ...task, rule: rule ?? task.rule } : { ...task, start: last, mate: undefined };
}

/** Rounds of tasks on all threads toward one aim, with the best so far put to the checker as they go. */
export class Campaign {
  /** What the problem leaves out has made a solution look better than it is, and its solutions no longer pay. */
  isMisled = false;
  private isInDoubt: boolean;
  private isChecked = true;
  private nextCheck = 0;

  constructor(
    readonly team: Team,
    readonly aim: Aim,
    public best: Scored,
    /** The share of the budget that is kept for later. */
    private readonly reserve: number,
    readonly isJudged: boolean,
  ) {
    this.isInDoubt = !isJudged && !team.bestOrders.costs(best.cost, aim);
  }

  get left(): number {
    const left = this.team.budget.left - this.reserve;
    return this.isMisled || this.best.cost <= this.aim.enough || left < 1e-9 ? 0 : left;
  }

  /** All threads do one task, and go on from the same solution after each slice of the work. */
  roundInStep(task: Task, share: number): Promise<Outcome[]> {
    return this.round(new Array<Task>(this.team.threads).fill(task), share, { inStep: true });
  }

  /** Gives each thread's best. */
  async round(tasks: readonly Task[], share: number, { inStep = false } = {}): Promise<Outcome[]> {
    const granted = Math.min(share, this.left);
    const slices = this.team.budget.slicesIn(granted);
    let results: Outcome[] = [];
    let current = tasks;
    for (let slice = 0; slice < slices && (slice === 0 || this.left > 0); slice++) {
      const parts = current.map((task) => sliceOf(task, slice / slices, (slice + 1) / slices));
      const outcomes = await this.perform(parts, Math.min(granted / slices, this.left));
      const leader = outcomes.reduce((a, b) => (b.last.cost < a.last.cost ? b : a));
      current = current.map((task, at) => continued(task, inStep ? leader : outcomes[at]));
      results = outcomes.map((outcome, at) =>
        results[at]?.best.cost < outcome.best.cost ? results[at] : outcome,
      );
    }
    return results;
  }

  /** Puts the best to the checker, unless that has been done. */
  check(): void {
    const { bestOrders, budget } = this.team;
    const began = budget.elapsed;
    const verdict = this.isChecked ? undefined : bestOrders.offer(this.best, this.aim);
    this.isChecked = true;
    if (verdict) this.isInDoubt = !verdict.isTrue && !this.isJudged;
    this.isMisled = this.isInDoubt && (!verdict?.isBetter || this.best.cost <= this.aim.enough);
    this.nextCheck = began + (budget.elapsed - began) / CHECKING_SHARE;
  }

  private async perform(tasks: readonly Task[], share: number): Promise<Outcome[]> {
    const { team, aim, isJudged } = this;
    const { budget } = team;
    const allowance = budget.take(share);
    const began = budget.elapsed;
    const outcomes = await team.perform(tasks.map((task) => ({ task, aim, allowance, isJudged })));
    if (!('rule' in tasks[0])) budget.noteSpeed(outcomes[0].moves, budget.elapsed - began);
    const best = cheapest(outcomes.map((outcome) => outcome.best));
    if (best.cost < this.best.cost) {
      this.best = best;
      this.isChecked = false;
    }
    if (!budget.isTimed || this.isInDoubt || budget.elapsed >= this.nextCheck) this.check();
    team.report();
    return outcomes;
  }
}
