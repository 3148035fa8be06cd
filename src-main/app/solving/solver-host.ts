import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Plan } from '../../../solver/plan/types';
import { Lane } from './lane';
import { Practice } from './practice';
import { PromptReplies } from './prompt-replies';
import type { Answers, Job, Reply } from './queries';

const spawn = (): Worker => new Worker(path.join(__dirname, 'worker.cjs'));

/** A drag cannot wait behind an explanation, and that worker has the solution already. */
const ON_THE_SCHEDULE: ReadonlySet<string> = new Set(['solve', 'reach', 'move']);

/** Three threads, so that neither an explanation nor a file ever holds up the schedule. */
export class SolverHost {
  readonly prompt = new PromptReplies();
  private readonly schedules = new Lane(spawn);
  private readonly explanations = new Lane(spawn);
  private readonly files = new Lane(spawn);
  private readonly practice = new Practice(this.schedules);

  constructor() {
    this.schedules.warmUp();
  }

  run<Asked extends Job>(job: Asked, plan: Plan | undefined): Promise<Reply<Answers[Asked['kind']]>> {
    const lane = this.laneFor(job);
    if (lane === this.schedules) this.practice.giveWay();
    const reply = lane.run(job, plan);
    if (job.kind !== 'solve') return reply;
    if (job.takesDraft) this.prompt.expect(job.ticket, reply as Promise<Reply<Answers['solve']>>);
    if (plan?.products.length) void this.practice.follow(job, plan, reply);
    return reply;
  }

  planOpened(): void {
    this.planChanged();
    this.practice.planOpened();
  }

  /** An export goes on: it is of the plan as it was when the user asked. */
  planChanged(): void {
    this.practice.giveWay();
    this.schedules.supersede();
    this.explanations.supersede();
  }

  cancel(): void {
    this.planChanged();
    this.files.supersede();
  }

  private laneFor({ kind }: Job): Lane {
    if (ON_THE_SCHEDULE.has(kind)) return this.schedules;
    return kind === 'import' || kind === 'mapping' || kind === 'export' ? this.files : this.explanations;
  }
}
