import { shallowRef } from 'vue';
import type { Move, Reach, TimedOperation } from '../../solver/window/answers';
import { runsOneAtATime } from '../../solver/window/plan';
import type { MoveAnswer } from '../../src-main/app/solving/questions/board';
import { useHost } from '../state/host';
import type { Feedback, Gesture, Grip, Sketch } from './gesture';
import {
  askMove,
  canPin,
  carryOut,
  effectsOf,
  END_OF_QUEUE,
  isPinned,
  jobAfter,
  jobName,
  machinesOf,
} from './jobs';
import { roundMoment } from './moves';
import { ROW_PADDING } from './rows';
import type { Bar } from './scene';
import { rowAt, type Frame } from './targets';
import type { Tooltip } from './tooltip';
import { rowBox, rowOfJob, type Box, type Point, type View } from './view';

const MOST_FLAGGED = 150;

const isSame = (one: Move, other?: Move): boolean =>
  one.machine === other?.machine && one.before === other.before && one.pinAt === other.pinAt;

/**
 * What a drop means. It changes the order of work, and the job starts when it can. It pins the job if Shift
 * is held, if it is pinned already, or if it keeps its place in the queue and is put down in a gap.
 */
function moveFor(view: View, work: TimedOperation, machine: number, grip: Grip, left: number): Move {
  const { timetable, scale } = view;
  const pinAt = roundMoment(view, scale.momentAt(left));
  const hasQueue = runsOneAtATime(timetable.plan.machines[machine]);
  const after = (moment: number): number =>
    hasQueue ? jobAfter(timetable, work, machine, moment) : END_OF_QUEUE;
  const operation = work.index;
  if (canPin(work) && (grip.shiftKey || isPinned(work)))
    return { operation, machine, before: after(pinAt), pinAt };

  const before = after(scale.momentAt(grip.x));
  const keepsPlace = machine === work.machine && before === after((work.start + work.finish) / 2);
  const nextStart = before === END_OF_QUEUE ? Infinity : scale.x(timetable.operation(before).start);
  const isInGap = left + scale.x(work.finish) - scale.x(work.start) <= nextStart;
  return { operation, machine, before, pinAt: canPin(work) && keepsPlace && isInGap ? pinAt : null };
}

/** Drags one job. The plan is untouched until the drop; each place on the way is solved for a preview. */
export function dragJob(start: View, origin: Point, bar: Bar, onPreview: () => void): Gesture {
  const { solved, timetable } = start;
  const { work } = bar;
  const machines = machinesOf(timetable.plan, work);
  const offset = bar.left - origin.x;
  const grip = shallowRef<Point>(origin);
  const reaches = shallowRef<readonly Reach[]>([]);
  const wanted = shallowRef<Move>();
  const preview = shallowRef<{ move: Move; answer: MoveAnswer | undefined }>();
  let asking: Promise<void> | undefined;

  void useHost()
    .ask({ kind: 'reach', scenario: solved.scenario, operation: work.index })
    .then((reply) => {
      reaches.value = reply.status === 'answered' ? reply.value : [];
    });

  /** One question at a time, and then the newest place only. */
  async function catchUp(): Promise<void> {
    for (let move = wanted.value; move && !isSame(move, preview.value?.move); move = wanted.value) {
      preview.value = { move, answer: await askMove(solved, move) };
      onPreview();
    }
  }

  function tooltip(): Tooltip {
    const { words } = solved;
    const title = jobName(words, work);
    const answer = preview.value?.answer;
    const pins = wanted.value?.pinAt !== null || !canPin(work);
    const hint = `${pins ? '' : 'Hold Shift to pin it where you drop it. '}Esc cancels.`;
    if (!answer) return { title, hint };
    if (answer.kind === 'refused') return { title, effects: [{ isBad: true, text: answer.reason }], hint };
    return {
      title: `${title} on ${words.machine(answer.machine)}`,
      facts: [[answer.pinned === undefined ? 'Starts' : 'Pinned to', words.time.at(answer.start, 'start')]],
      effects: effectsOf(answer, words),
      hint,
    };
  }

  function feedback(frame: Frame): Feedback {
    const answer = preview.value?.answer;
    const left = grip.value.x + offset;
    const lane = laneOn(frame.view, work, wanted.value?.machine ?? work.machine);
    const top =
      machines.includes(wanted.value?.machine ?? work.machine) && lane ? lane.top : grip.value.y - 8;
    const height = lane ? lane.bottom - lane.top : bar.bottom - bar.top;
    const carried: Sketch = {
      kind: 'carried',
      left,
      right: left + bar.right - bar.left,
      top,
      bottom: top + height,
    };
    return {
      cursor: answer?.kind === 'refused' ? 'not-allowed' : 'grabbing',
      tooltip: tooltip(),
      sketches: [
        ...whereItMayGo(frame, work, machines, reaches.value),
        ...outcome(frame, work, answer),
        carried,
      ],
    };
  }

  return {
    feedback,
    move(next, { view, scene }) {
      grip.value = next;
      const row = view.layout.grouping === 'machines' ? rowAt(scene, next.y) : undefined;
      const machine = row?.place ?? wanted.value?.machine ?? work.machine;
      wanted.value = moveFor(view, work, machine, next, next.x + offset);
      asking ??= catchUp().finally(() => {
        asking = undefined;
      });
    },
    async drop() {
      await asking;
      await catchUp();
      if (preview.value?.answer) carryOut(solved, work, preview.value.answer);
    },
    cancel: () => {
      wanted.value = undefined;
    },
  };
}

/** The strip of the row in which the job would be drawn on that machine. */
function laneOn(view: View, work: TimedOperation, machine: number): Box | undefined {
  const row = rowOfJob(view, { ...work, machine });
  if (!row) return undefined;
  const box = rowBox(view, row);
  return { ...box, top: box.top + ROW_PADDING, bottom: Math.min(box.bottom, box.top + 38) - ROW_PADDING };
}

function whereItMayGo(
  { view, scene }: Frame,
  work: TimedOperation,
  machines: readonly number[],
  reaches: readonly Reach[],
): Sketch[] {
  const { timetable, scale, layout } = view;
  const byMachine = layout.grouping === 'machines';
  return scene.rows.flatMap(({ row, left, right, top, bottom }): Sketch[] => {
    if (row.kind === 'group') return [];
    const isPossible = byMachine ? machines.includes(row.place) : row.place === work.product;
    if (!isPossible) return [{ kind: 'barred', left, right, top, bottom }];
    const reach = reaches.find(({ machine }) => machine === (byMachine ? row.place : work.machine));
    if (!reach) return [];
    const from = reach.after < 0 ? left : Math.max(left, scale.x(timetable.operation(reach.after).finish));
    const to = reach.before < 0 ? right : Math.min(right, scale.x(timetable.operation(reach.before).start));
    return [
      { kind: 'barred', left, right: from, top, bottom },
      { kind: 'barred', left: to, right, top, bottom },
      { kind: 'reach', left: Math.min(from, to - 3), right: to, top, bottom },
    ];
  });
}

/** Where it would land, and the work of the orders that would be late or later. */
function outcome({ view, scene }: Frame, work: TimedOperation, answer: MoveAnswer | undefined): Sketch[] {
  if (answer?.kind !== 'moved') return [];
  const worse = new Set(answer.worse.map(({ product }) => product));
  const flagged = scene.bars
    .filter((bar) => worse.has(bar.work.product) && bar.work.state !== 'finished')
    .slice(0, MOST_FLAGGED)
    .map(({ left, right, top, bottom }): Sketch => ({ kind: 'worse', left, right, top, bottom }));
  const lane = laneOn(view, work, answer.machine);
  if (!lane) return flagged;
  return [
    ...flagged,
    { ...lane, kind: 'landing', left: view.scale.x(answer.start), right: view.scale.x(answer.finish) },
  ];
}
