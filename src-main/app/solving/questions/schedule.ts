import * as z from 'zod';
import type { Conflict } from '../../../../solver/explain/conflict';
import { goalOf, timetableOf, type Solution } from '../../../../solver/explain/solve';
import type { ConstraintKind } from '../../../../solver/schedule/constraint';
import type { Model } from '../../../../solver/schedule/model';
import type { Method } from '../../../../solver/schedule/network';
import type { Timetable, TimetableData } from '../../../../solver/schedule/timetable';
import type { Delta } from '../../../../solver/schedule/timetable-delta';
import { constraintId } from '../../../../solver/schedule/constraint';
import { eventParts, EVENT_SUBJECTS } from '../../../../solver/plan/types';
import { noticesOf } from '../../../../solver/text/notices';
import { Story, type ToldConflict } from '../../../../solver/text/story';
import { deltaForWindow, heldTable } from '../sent-tables';
import { question } from './question';

/** Why an item lights up: a constraint of its own is in a conflict, or a pair or rule about it is. */
export type Blame = ConstraintKind | 'paired' | `ruled ${'machine' | 'product' | 'step'}`;

export interface Trouble {
  /** The first few of those that no due date would mend. */
  readonly conflicts: readonly ToldConflict[];
  /** The worst delay; null if later due dates alone would not help. */
  readonly lateBy: number | null;
  /** How many constraints the timetable ignores, since they clash whatever the due dates. */
  readonly setAsideCount: number;
}

export interface Answer {
  readonly method: Method;
  readonly trouble: Trouble | null;
  /** From the table that the window holds. It comes to null if too many rules clash to show anything. */
  readonly timetable: Delta;
  /** Null in a draft, whose slack is still that of the table before. Asking again gives the rest. */
  readonly remarks: Remarks | null;
}

export interface Remarks {
  readonly notices: readonly string[];
  /** Every part that an item has in a conflict, as `<blame> <id>`. */
  readonly blame: readonly string[];
}

/** From this many operations on, slack and remarks take long enough to be worth a second answer. */
const DRAFT_SIZE = 5000;

const fields = { ticket: z.int(), held: z.int().nullable(), takesDraft: z.boolean() };

/** The checked schedule, without the further solve that its slack takes when work starts as late as it can. */
function draftOf(solution: Solution, held: TimetableData | null): Timetable | null {
  const { model, schedule } = solution;
  if (!schedule || model.length.length < DRAFT_SIZE || held?.earliestStart.length !== schedule.start.length)
    return null;
  if (goalOf(model.plan) === 'earliest') return solution.timetable;
  const earliest = held.earliestStart.map((time, at) => Math.min(time, schedule.start[at]));
  return timetableOf(model, schedule, earliest);
}

export const scheduleQuestions = {
  solve: question(fields, ({ plan, solution, skipped, words }, asked): Answer => {
    const { model, method, trouble } = solution;
    const draft = asked.takesDraft ? draftOf(solution, heldTable(asked)) : null;
    const story = new Story(words, model);
    return {
      method,
      trouble: trouble && {
        conflicts: trouble.clashes.map((conflict) => story.conflict(conflict)),
        lateBy: trouble.lateBy,
        setAsideCount: trouble.setAside.length,
      },
      timetable: deltaForWindow((draft ?? solution.timetable)?.data ?? null, asked),
      remarks: draft
        ? null
        : {
            notices: [...skipped, ...noticesOf(plan, model)],
            blame: blameFor(solution),
          },
    };
  }),
};

/** Only the first few conflicts are worked out, but every late product's due date is marked. */
function blameFor({ model, timetable, trouble }: Solution): string[] {
  if (!trouble) return [];
  const late = timetable?.late.map((product) => `due ${model.plan.products[product].id}`) ?? [];
  const inConflicts = trouble.conflicts.flatMap((conflict) => blameIn(model, conflict));
  return [...new Set([...inConflicts, ...late])];
}

function blameIn(model: Model, { members, missed }: Conflict): `${Blame} ${string}`[] {
  const { plan, pairs } = model;
  // On the way to a late order lie other orders' steps, which are not at fault.
  const isBystander = (kind: ConstraintKind): boolean =>
    missed.kind === 'due' && (kind === 'step' || kind === 'queue');
  return members
    .filter(({ kind }) => !isBystander(kind))
    .flatMap((member) => {
      const { kind, index } = member;
      const pair = kind === 'coordination' ? [pairs[index].earlier, pairs[index].later] : [];
      const rule = kind === 'minGap' || kind === 'maxGap' ? plan.rules?.[index] : undefined;
      const events = rule ? [rule.first, rule.then].map(eventParts) : [];
      return [
        `${kind} ${constraintId(model, member).id}` as const,
        ...pair.map((product) => `paired ${plan.products[product].id}` as const),
        ...events.map((event) => `ruled ${EVENT_SUBJECTS[event.kind]} ${event.id}` as const),
      ];
    });
}
