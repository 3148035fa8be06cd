import type { Worker } from 'node:worker_threads';
import { patchBetween, type Patch } from '../../../solver/plan/file/patch';
import type { Plan } from '../../../solver/plan/types';
import type { Answers, Job, Reply } from './queries';

export interface Request {
  /** From the version of the plan that the worker has, if that is not the one meant. */
  readonly patch?: Patch;
  readonly job: Job;
  /** Shared with the worker, which gives the job up once this holds a 1. */
  readonly staleness: Int32Array;
}

interface Ticket {
  readonly job: Job;
  readonly plan: Plan | undefined;
  readonly resolve: (reply: Reply<never>) => void;
  hasCrashed?: boolean;
}

/**
 * The milliseconds that a superseded job gets to give up by itself. A fresh worker starts cold and has to
 * read and check the whole plan. If this were less than that takes, steady typing would end each worker
 * before its first answer.
 */
const graceFor = (plan: Plan | undefined): number => 1500 + (plan?.products.length ?? 0) / 2;

/** A worker thread that does one job at a time, of which only the newest of each kind matters. */
export class Lane {
  private worker: Worker | undefined;
  private workerPlan: Plan | undefined;
  private running: Ticket | undefined;
  private readonly staleness = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private deadline: NodeJS.Timeout | undefined;
  private readonly waiting = new Map<Job['kind'], Ticket>();

  constructor(private readonly spawn: () => Worker) {}

  run<Asked extends Job>(job: Asked, plan: Plan | undefined): Promise<Reply<Answers[Asked['kind']]>> {
    this.supersede((other) => other.kind === job.kind);
    return new Promise((resolve) => {
      this.waiting.set(job.kind, { job, plan, resolve });
      this.next();
    });
  }

  supersede(matches: (job: Job) => boolean = () => true): void {
    for (const [kind, ticket] of this.waiting) {
      if (!matches(ticket.job)) continue;
      ticket.resolve({ status: 'superseded' });
      this.waiting.delete(kind);
    }
    if (!this.running || !matches(this.running.job)) return;
    this.running.resolve({ status: 'superseded' });
    Atomics.store(this.staleness, 0, 1);
    this.deadline ??= setTimeout(() => {
      this.dropWorker();
      this.finish();
    }, graceFor(this.running.plan));
  }

  /** Starts the thread ahead of its first job. */
  warmUp(): Worker {
    if (this.worker) return this.worker;
    const worker = this.spawn();
    this.worker = worker;
    worker.unref();
    worker.on('message', (reply: Reply<never>) => {
      if (worker !== this.worker) return;
      this.running?.resolve(reply);
      this.finish();
    });
    worker.on('error', console.error);
    worker.on('exit', () => {
      if (worker === this.worker) this.recover();
    });
    return worker;
  }

  private next(): void {
    const [ticket] = this.waiting.values();
    if (this.running || !ticket) return;
    this.waiting.delete(ticket.job.kind);
    this.start(ticket);
  }

  private start(ticket: Ticket): void {
    const { job, plan } = ticket;
    this.running = ticket;
    const isNew = plan !== undefined && plan !== this.workerPlan;
    const patch = isNew ? patchBetween(this.workerPlan, plan) : undefined;
    const request: Request = { job, patch, staleness: this.staleness };
    Atomics.store(this.staleness, 0, 0);
    this.warmUp().postMessage(request);
    if (isNew) this.workerPlan = plan;
  }

  private finish(): void {
    clearTimeout(this.deadline);
    this.deadline = undefined;
    this.running = undefined;
    this.next();
  }

  /** The job gets one more try. A second crash is most likely the job's own doing. */
  private recover(): void {
    this.dropWorker();
    const { running } = this;
    if (running && !running.hasCrashed && !this.deadline) {
      running.hasCrashed = true;
      return this.start(running);
    }
    running?.resolve({
      status: 'refused',
      message: 'The solver stopped twice on this plan, perhaps for lack of memory. Your plan is intact.',
    });
    this.finish();
  }

  private dropWorker(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.workerPlan = undefined;
  }
}
