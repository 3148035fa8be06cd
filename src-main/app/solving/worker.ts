import { parentPort } from 'node:worker_threads';
import { InputError, messageOf } from '../../../solver/plan/input-error';
import { Answerer } from './answer';
import type { Request } from './lane';
import type { Reply } from './queries';

let answerer = new Answerer('');

async function replyTo({ text, job }: Request): Promise<Reply<unknown>> {
  if (text !== undefined) answerer = new Answerer(text);
  try {
    return { status: 'answered', value: await answerer.answer(job) };
  } catch (error) {
    const message = error instanceof InputError ? error.message : `Tropiplan has a bug: ${messageOf(error)}`;
    return { status: 'refused', message };
  }
}

parentPort?.on(
  'message',
  (request: Request) => void replyTo(request).then((reply) => parentPort?.postMessage(reply)),
);
