import { parentPort } from 'node:worker_threads';
import { VersionReader } from '../../../solver/plan/file/text';
import { InputError, messageOf } from '../../../solver/plan/input-error';
import { Answerer } from './answer';
import type { Request } from './lane';
import type { Reply } from './queries';

const reader = new VersionReader();
let answerer = new Answerer(() => null);

async function replyTo({ text, job }: Request): Promise<Reply<unknown>> {
  if (text !== undefined) answerer = new Answerer(() => reader.read(text));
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
