import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PromptReplies } from '../../../src-main/app/solving/prompt-replies';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Asks about schedules that take these times, and gives what the page gets for each, and after what wait. */
async function outcomes(...times) {
  const prompt = new PromptReplies();
  const all = [];
  for (const [ticket, time] of times.entries()) {
    const begun = Date.now();
    const reply = { status: 'answered', value: `answer ${ticket}` };
    prompt.expect(ticket, new Promise((resolve) => setTimeout(resolve, time, reply)));
    void prompt.replyTo(ticket).then((given) => all.push([given?.value, Date.now() - begun]));
    await vi.runAllTimersAsync();
  }
  return all;
}

test('the page waits for a quick answer, but not for a plan’s first', async () => {
  expect(await outcomes(5, 10)).toEqual([
    [undefined, 0],
    ['answer 1', 10],
  ]);
});

test('it gives up after two frames, and does not wait again until answers are quick again', async () => {
  expect((await outcomes(5, 900, 5, 5)).slice(1)).toEqual([
    [undefined, 32],
    [undefined, 0],
    ['answer 3', 5],
  ]);
});

test('it never gets the answer to another question', async () => {
  const prompt = new PromptReplies();
  const reply = { status: 'answered', value: 'old' };
  prompt.expect(1, Promise.resolve(reply));
  await vi.runAllTimersAsync();
  expect([await prompt.replyTo(1), await prompt.replyTo(2)]).toEqual([reply, null]);
});
