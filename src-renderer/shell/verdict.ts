import type { Timetable } from '../../solver/window/answers';
import { nameOf, shapeOf, type Plan } from '../../solver/window/plan';
import { lateSummary, someOf, withUnplacedSteps, withUnreadCells } from '../../solver/window/text';
import type { Solved } from '../state/schedule';

export interface Verdict {
  readonly text: string;
  readonly tone: 'fits' | 'doubtful' | 'late';
}

/** What the planner has to do before the schedule holds all the work. */
function unfinishedEntry(plan: Plan): string | undefined {
  const unread = withUnreadCells(plan);
  if (unread.length > 0) return `correct ${someOf(unread, 1)}`;
  // Version 1 has no steps, which spares a large matrix the search.
  if (plan.version === 1) return undefined;
  const unplaced = withUnplacedSteps(plan);
  if (unplaced.length > 0) return `a step of ${someOf(unplaced, 1)} has no machine`;
  const empty = plan.products.filter(({ steps }) => steps?.length === 0).map(nameOf);
  return empty.length > 0 ? `no steps for ${someOf(empty, 1)}` : undefined;
}

/** Work that is reported as begun may well have begun before the plan's start. */
function beginsEarly(timetable: Timetable): boolean {
  const { timeline, data } = timetable;
  const isEarly = (operation: number): boolean =>
    timetable.isPlanned(operation) && timetable.startTime(operation) < timeline.zero;
  return data.machines.start.some(
    (start, machine) => start < timeline.zero && timetable.indexesOn(machine).some(isEarly),
  );
}

/** It is "Fits" only if all the work is in the schedule and on time. Null while there is no work at all. */
export function verdictOn({ plan, timetable, trouble, words: { time } }: Solved): Verdict | null {
  const unfinished = unfinishedEntry(plan);
  if (trouble) {
    const late = trouble.lateBy === null || !timetable ? undefined : lateSummary(timetable, time);
    const cause = late ?? 'rules clash';
    if (unfinished) return { text: `Incomplete, and ${cause}`, tone: 'late' };
    // Late orders are everyday life in a shop, and need no more than to be counted.
    return { text: late && shapeOf(plan) === 'steps' ? late : `Does not fit: ${cause}`, tone: 'late' };
  }
  if (unfinished) return { text: `Incomplete: ${unfinished}`, tone: 'doubtful' };
  if (!timetable?.count) return null;
  if (beginsEarly(timetable))
    return { text: 'Fits, but work begins before the plan starts', tone: 'doubtful' };
  return { text: `Fits. All work ends ${time.at(timetable.end, 'finish')}`, tone: 'fits' };
}
