import type { Worker } from 'node:worker_threads';
import type { Answers, Job, Reply } from './queries';

export interface Request {
  /** The plan, if the worker does not have this version yet. */
  readonly text?: string;
  readonly job: Job;
}

interface Ticket {
  readonly job: Job;
  readonly text: string;
  readonly resolve: (reply: Reply<never>) => void;
  hasCrashed?: boolean;
}

/** A fresh worker starts cold, so a superseded job gets this long to finish by itself. */
const GRACE = 400;

/** A worker thread that does one job at a time, of which only the newest of each kind matters. */
export class Lane {
  private worker: Worker | undefined;
  private workerText: string | undefined;
  private running: Ticket | undefined;
  private deadline: NodeJS.Timeout | undefined;
  private readonly waiting = new Map<Job['kind'], Ticket>();

  constructor(private readonly spawn: () => Worker) {}

  run<Asked extends Job>(job: Asked, text: string): Promise<Reply<Answers[Asked['kind']]>> {
    this.supersede((other) => other.kind === job.kind);
    return new Promise((resolve) => {
      this.waiting.set(job.kind, { job, text, resolve });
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
    this.deadline ??= setTimeout(() => {
      this.dropWorker();
      this.finish();
    }, GRACE);
  }

  /** Starts the thread ahead of its first job. */
  warmUp(): Worker {
    if (this.worker) return this.worker;
    const worker = (this.worker = this.spawn());
    worker.unref();
    worker.on('message', (reply: Reply<never>) => {
      if (worker !== this.worker) return;
      this.running?.resolve(reply);
      this.finish();
    });
    worker.on('error', console.error);
    worker.on('exit', () => worker === this.worker && this.recover());
    return worker;
  }

  private next(): void {
    const [ticket] = this.waiting.values();
    if (this.running || !ticket) return;
    this.waiting.delete(ticket.job.kind);
    this.start(ticket);
  }

  private start(ticket: Ticket): void {
    this.running = ticket;
    const request: Request = {
      job: ticket.job,
      text: ticket.text === this.workerText ? undefined : ticket.text,
    };
    this.warmUp().postMessage(request);
    this.workerText = ticket.text;
  }

  private finish(): void {
    clearTimeout(this.deadline);
    this.deadline = this.running = undefined;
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
    this.worker = this.workerText = undefined;
  }
}
