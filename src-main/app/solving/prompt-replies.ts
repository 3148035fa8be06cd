import type { Answer, Reply } from './queries';

/** In milliseconds: two frames, which nobody notices between a key and its echo. */
const PATIENCE = 32;

/**
 * Chromium draws straight after a key, and only then lets the page hear from us. So even an instant answer
 * would come a frame after its edit, unless the page waits for it. This keeps that wait short.
 */
export class PromptReplies {
  private awaited: { readonly ticket: number; readonly reply: Promise<Reply<Answer>> } | undefined;
  private lastTook = Infinity;

  expect(ticket: number, reply: Promise<Reply<Answer>>): void {
    const askedAt = performance.now();
    this.awaited = { ticket, reply };
    void reply.then(({ status }) => {
      if (status === 'answered') this.lastTook = performance.now() - askedAt;
    });
  }

  /** Null if the reply is not prompt; and that at once, if the last one was nowhere near. */
  async replyTo(ticket: number): Promise<Reply<Answer> | null> {
    if (this.awaited?.ticket !== ticket || this.lastTook > 2 * PATIENCE) return null;
    const timeUp = new Promise<null>((resolve) => setTimeout(resolve, PATIENCE, null));
    return Promise.race([this.awaited.reply, timeUp]);
  }
}
