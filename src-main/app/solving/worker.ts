import { parentPort } from 'node:worker_threads';
import { Interrupted, interruptWhen } from '../../../solver/algebra/interruption';
import { patched } from '../../../solver/plan/file/patch';
import { InputError, messageOf } from '../../../solver/plan/input-error';
import type { Plan } from '../../../solver/plan/types';
import { Answerer } from './answer';
import type { Request } from './lane';
import type { Reply } from './queries';

let plan: Plan | undefined;
let answerer = new Answerer(plan);

async function replyTo({ patch, job, staleness }: Request): Promise<Reply<unknown>> {
  interruptWhen(() => Atomics.load(staleness, 0) === 1);
  if (patch) {
    plan = patched(plan, patch);
    answerer = new Answerer(plan);
  }
  try {
    return { status: 'answered', value: await answerer.answer(job) };
  } catch (error) {
    if (error instanceof Interrupted) return { status: 'superseded' };
    const message = error instanceof InputError ? error.message : `Tropiplan has a bug: ${messageOf(error)}`;
    return { status: 'refused', message };
  }
}

parentPort?.on(
  'message',
  (request: Request) => void replyTo(request).then((reply) => parentPort?.postMessage(reply)),
);
