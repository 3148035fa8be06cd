import type { Knock, Move, Moved, TimedOperation, Timetable } from '../../solver/window/answers';
import { groupsOf, machinesFor, type Bound, type Plan } from '../../solver/window/plan';
import { counted, listed, type Wording } from '../../solver/window/text';
import type { MoveAnswer } from '../../src-main/app/solving/questions/board';
import { useHost } from '../state/host';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSchedule, type Solved } from '../state/schedule';

/** As a move's `before`. */
export const END_OF_QUEUE = -1;
const MOST_NAMED = 3;

export type Shift = 'first' | 'sooner' | 'later' | 'last';

export function jobName(words: Wording, { product, step }: TimedOperation): string {
  const place = step && words.plan.products[product].steps?.indexOf(step);
  return place === undefined ? words.product(product) : words.step(product, place);
}

/** The places of the machines that can run it, its own among them, in the plan's order. */
export function machinesOf({ machines }: Plan, { step, machine }: TimedOperation): number[] {
  if (!step) return [machine];
  const ids = new Set(machinesFor(step, groupsOf(machines)));
  return [...machines.keys()].filter((place) => ids.has(machines[place].id));
}

/** The operation that work dropped at this moment would come before. */
export function jobAfter(
  timetable: Timetable,
  work: TimedOperation,
  machine: number,
  moment: number,
): number {
  const isAfter = ({ index, state, start, finish }: TimedOperation): boolean =>
    index !== work.index && state === 'planned' && (start + finish) / 2 > moment;
  return timetable.onMachine(machine).find(isAfter)?.index ?? END_OF_QUEUE;
}

export interface Effect {
  readonly isBad: boolean;
  readonly text: string;
}

/** What a move does to due dates, the worst first. */
export function effectsOf({ worse, better }: Moved, words: Wording): Effect[] {
  const { time } = words;
  const effect = (
    heading: string,
    isBad: boolean,
    changes: readonly Knock[],
    amount?: (change: Knock) => string,
  ): Effect[] => {
    const named = (change: Knock): string =>
      words.product(change.product) + (amount ? ` (${amount(change)})` : '');
    return changes.length > 0 ? [{ isBad, text: `${heading}: ${listed(changes, MOST_NAMED, named)}.` }] : [];
  };
  const change = ({ was, lateBy }: Knock): string => time.signedSpan(lateBy - was);
  const turning = worse.filter(({ was }) => was === 0);
  const later = worse.filter(({ was }) => was > 0);
  const saved = better.filter(({ lateBy }) => lateBy === 0);
  const helped = better.filter(({ lateBy }) => lateBy > 0);
  return [
    ...effect('Turns late', true, turning, ({ lateBy }) => `by ${time.span(lateBy)}`),
    ...(turning.length === 0 ? [{ isBad: false, text: 'Nothing turns late.' }] : []),
    ...effect('Later still', true, later, change),
    ...effect('Now on time', false, saved),
    ...effect('Less late', false, helped, change),
  ];
}

/** Undefined if the plan has changed since `solved`, as a move goes by places in it. */
export async function askMove(solved: Solved, move: Move): Promise<MoveAnswer | undefined> {
  const reply = await useHost().ask({ kind: 'move', scenario: solved.scenario, ...move });
  if (reply.status === 'superseded' || usePlan().viewed !== solved.plan) return undefined;
  return reply.status === 'answered' ? reply.value : { kind: 'refused', reason: reply.message };
}

function setPin({ products }: Plan, work: TimedOperation, pinned: Bound | undefined): void {
  const step = products[work.product].steps?.find(({ id }) => id === work.id);
  if (step && pinned !== undefined) step.pinned = pinned;
  else if (step) delete step.pinned;
}

/** The draft must have its order of work written down. */
export function writeMove(draft: Plan, work: TimedOperation, { machine, order, pinned }: Moved): void {
  const source = draft.machines[work.machine];
  source.order = source.order?.filter((id) => id !== work.id);
  if (!source.order?.length) delete source.order;
  const target = draft.machines[machine];
  // On a machine without a queue, an entry only says where the step runs.
  const ids = new Set(order.length > 0 ? order : [work.id]);
  target.order = [...(target.order ?? []).filter((id) => !ids.has(id)), ...ids];
  setPin(draft, work, pinned);
}

/** Makes the edit that an answer stands for, or says why there is none. */
export function carryOut({ words }: Solved, work: TimedOperation, answer: MoveAnswer): void {
  if (usePlan().viewed !== words.plan) return;
  const name = jobName(words, work);
  if (answer.kind === 'refused') return useMessages().tell(`${name} stays where it is.`, answer.reason);
  usePlan().keepOrders('Move job', (draft) => writeMove(draft, work, answer));
  let verb = work.step?.pinned === undefined ? 'starts' : 'is unpinned, and starts';
  if (answer.pinned !== undefined) verb = 'is pinned to';
  useMessages().tell(
    `${name} ${verb} ${words.time.at(answer.start, 'start')} on ${words.machine(answer.machine)}.`,
    ...effectsOf(answer, words).map(({ text }) => text),
  );
}

/** `work` is of the current schedule. The move is solved first, and is not made if it would clash. */
export async function moveJob(work: TimedOperation, to: Omit<Move, 'operation'>): Promise<void> {
  const { solved, isCurrent } = useSchedule();
  if (!solved || !isCurrent) return;
  const answer = await askMove(solved, { operation: work.index, ...to });
  if (answer) carryOut(solved, work, answer);
}

/** It goes among that machine's jobs at the time that it has now. */
export function moveToMachine(timetable: Timetable, work: TimedOperation, machine: number): void {
  void moveJob(work, { machine, before: jobAfter(timetable, work, machine, work.start), pinAt: null });
}

/** Moves a job within its machine's queue. */
export async function shiftJob(work: TimedOperation, way: Shift): Promise<void> {
  const queue = useSchedule().solved?.timetable?.data.queues[work.machine];
  if (!queue) return;
  const place = queue.indexOf(work.index);
  const others = queue.filter((index) => index !== work.index);
  const wanted = { first: 0, sooner: Math.max(0, place - 1), later: place + 1, last: others.length }[way];
  await moveJob(work, { machine: work.machine, before: others[wanted] ?? END_OF_QUEUE, pinAt: null });
}

export const canPin = ({ step, state }: TimedOperation): boolean => step !== undefined && state === 'planned';
export const isPinned = (work: TimedOperation): boolean => canPin(work) && work.step?.pinned !== undefined;

/** Pins steps at their present starts, which cannot clash; or frees them, if all are pinned. */
export function togglePins({ timeline }: Timetable, jobs: readonly TimedOperation[]): void {
  const steps = jobs.filter(canPin);
  if (steps.length === 0) return useMessages().tell('Only a step that has not begun can be pinned.');
  const frees = steps.every(isPinned);
  usePlan().keepOrders(`${frees ? 'Unpin' : 'Pin'} ${counted(steps.length, 'step')}`, (draft) => {
    for (const work of steps)
      setPin(draft, work, frees ? undefined : timeline.boundAt(timeline.timeAt(work.start), 'start'));
  });
}
