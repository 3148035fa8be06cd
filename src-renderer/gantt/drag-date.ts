import { until } from '@vueuse/core';
import { shallowRef, watch } from 'vue';
import { lateSummary } from '../../solver/window/text';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import type { Gesture } from './gesture';
import type { Effect } from './jobs';
import { edgeOf, momentOf, moveTo, stepFor, type Movable } from './moves';
import type { Point, View } from './view';

const clashCount = (): number => useSchedule().trouble?.setAsideCount ?? 0;

/** Takes a gesture's edits back if they turn out to have added a clash. */
async function undoIfClashing(gesture: symbol, clashesBefore: number): Promise<void> {
  const plan = usePlan();
  const edited = plan.viewed;
  await until(() => useSchedule().isCurrent).toBe(true);
  if (plan.viewed !== edited || clashCount() <= clashesBefore) return;
  plan.abandon(gesture);
  useMessages().tell('The start stays where it was.', 'There it would clash with a rule or another pin.');
}

/** Moves a date or a machine's start by one round step. */
export function nudge(view: View, movable: Movable, way: 1 | -1): void {
  const moment = momentOf(view, movable);
  if (!Number.isFinite(moment)) return;
  const size = stepFor(view, movable);
  const steps = view.axis.ticksAt(moment) / size;
  const gesture = Symbol('nudge');
  const clashesBefore = clashCount();
  moveTo(movable, ((way > 0 ? Math.floor(steps) : Math.ceil(steps)) + way) * size, gesture);
  void undoIfClashing(gesture, clashesBefore);
}

/** Drags a date or a machine's start. The plan is edited as it goes, so the whole schedule follows. */
export function dragDate(start: View, origin: Point, movable: Movable): Gesture {
  const schedule = useSchedule();
  const gesture = Symbol('drag');
  const clashesBefore = clashCount();
  const held = start.scale.x(momentOf(start, movable));
  // A date that is out of view comes to the pointer.
  const offset = movable.kind === 'start' || Math.abs(held - origin.x) < 150 ? held - origin.x : 0;
  const wanted = shallowRef<number>();
  let sent: number | undefined;

  /** Each edit supersedes the last, so a drag waits for an answer before it sends the next. */
  function send(isFinal = false): void {
    if (wanted.value === undefined || wanted.value === sent || !(isFinal || schedule.isCurrent)) return;
    sent = wanted.value;
    moveTo(movable, sent, gesture);
  }
  const stop = watch(
    () => schedule.solved,
    () => send(),
    { flush: 'post' },
  );

  function effects({ timetable, axis }: View): Effect[] {
    if (clashCount() > clashesBefore) return [{ isBad: true, text: 'Not here: it would clash.' }];
    const late = lateSummary(timetable, axis.time);
    return [{ isBad: late !== undefined, text: `${late ?? 'Nothing is late'}.` }];
  }

  return {
    move({ x }, { view }) {
      const step = stepFor(view, movable);
      wanted.value = Math.round(view.axis.ticksAt(view.scale.momentAt(x + offset)) / step) * step + 0;
      send();
    },
    feedback: ({ view }) => ({
      cursor: 'ew-resize',
      tooltip: {
        title: view.axis.time.moment(wanted.value ?? 0, edgeOf(movable)),
        effects: effects(view),
        hint: 'Esc cancels.',
      },
    }),
    drop() {
      stop();
      send(true);
      void undoIfClashing(gesture, clashesBefore);
    },
    cancel() {
      stop();
      usePlan().abandon(gesture);
    },
  };
}
