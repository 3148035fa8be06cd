import { allSteps } from '../../../solver/plan/places';
import type { Plan } from '../../../solver/plan/types';
import type { Lane } from './lane';
import type { Job } from './queries';

type SolveJob = Extract<Job, { kind: 'solve' }>;

/** In milliseconds. The window has the cores first, to draw the plan and ask for the rest of a draft. */
const PAUSE = 300;
const LENGTH = 2000;
/** Code that so many rounds have not made hot is seldom made so by an edit. */
const MOST_ROUNDS = 200;
/** With more, one round takes seconds, and a drag would wait for it. */
const MOST_STEPS = 20_000;
/** The window counts its tickets from 1. */
const PRACTICE_TICKET = 0;

/** The same plan, as if its first product had been edited. */
const touched = (plan: Plan): Plan => ({
  ...plan,
  products: plan.products.map((product, at) => (at === 0 ? { ...product } : product)),
});

/**
 * V8 compiles only code that has run often, so a plan's first dozen edits would take up to four times as long
 * as the rest. Once for each plan opened, while nobody waits, the worker solves it over and over.
 */
export class Practice {
  private isDue = true;
  private done = { time: 0, rounds: 0 };
  private turn = 0;

  constructor(private readonly lane: Pick<Lane, 'run'>) {}

  planOpened(): void {
    this.isDue = true;
    this.done = { time: 0, rounds: 0 };
  }

  /** Real work comes first. Practice goes on after the next schedule. */
  giveWay(): void {
    this.turn++;
  }

  async follow(job: SolveJob, plan: Plan, reply: Promise<{ status: string }>): Promise<void> {
    const { turn, done } = this;
    if (!this.isDue || (await reply).status !== 'answered') return;
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    if (allSteps(plan.products).length > MOST_STEPS) return;
    // Naming the window's table keeps it in the worker, so that the next answer can be a difference from it.
    const exercise: SolveJob = { ...job, ticket: PRACTICE_TICKET, held: job.ticket, takesDraft: true };
    for (; turn === this.turn && done.time < LENGTH && done.rounds < MOST_ROUNDS; done.rounds++) {
      const begun = performance.now();
      await this.lane.run(exercise, touched(plan));
      done.time += performance.now() - begun;
    }
    if (turn !== this.turn) return;
    this.isDue = false;
    // A drag is to find the true plan solved.
    await this.lane.run(exercise, plan);
  }
}
