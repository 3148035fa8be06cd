import { solve } from '../../../solver/explain/solve';
import { differences } from '../../../solver/plan/change/diff';
import type { Planned } from '../../../solver/plan/change/progress';
import { attempt, InputError } from '../../../solver/plan/input-error';
import { hasOrderToKeep, withOrderKept } from '../../../solver/plan/kept-order';
import type { Change, Plan } from '../../../solver/plan/types';
import type { Timetable } from '../../../solver/schedule/timetable';
import { noticesOf } from '../../../solver/text/notices';
import { importWorkbook, type Imported } from './import';
import type { ImportOptions } from './options';
import { summaryOf, type UpdateSummary } from './update-summary';
import type { Workbook } from './workbook';

export interface Updated extends Imported {
  /** What the sheet changes. Writing down the order of work is not among them. */
  readonly changes: readonly Change[];
  /** For a plan with steps that changes. */
  readonly summary?: UpdateSummary;
}

/** Null for a plan that has no schedule, which can be updated all the same. */
function timetableOf(plan: Plan): Timetable | null {
  const timetable = attempt(() => solve(plan).timetable);
  return timetable instanceof InputError ? null : timetable;
}

function plannedSteps(timetable: Timetable): Map<string, Planned> {
  const planned = new Map<string, Planned>();
  for (let index = 0; index < timetable.count; index++) {
    const { step, machine, start, finish } = timetable.operation(index);
    if (step) planned.set(step.id, { machine: timetable.plan.machines[machine].id, start, finish });
  }
  return planned;
}

const isOrderOfWork = (change: Change): boolean =>
  'path' in change && change.path[0] === 'machines' && change.path[2] === 'order';

/** Updates a plan from a new list. What was planned keeps its order of work, and what is new is fitted in. */
export function updatePlan(workbook: Workbook, options: ImportOptions, base: Plan): Updated {
  const before = hasOrderToKeep(base) && base.products.length > 0 ? timetableOf(base) : null;
  const imported = importWorkbook(workbook, options, base, before ? plannedSteps(before) : undefined);
  const all = differences(base, imported.plan);
  const isWholePlan = imported.missing === undefined;
  const changes = isWholePlan ? all : all.filter((change) => !isOrderOfWork(change));
  if (!before || changes.length === 0) return { ...imported, changes };

  const plan = isWholePlan ? imported.plan : withOrderKept(before, imported.plan);
  const known = new Set(noticesOf(base));
  const notices = [...noticesOf(plan).filter((notice) => !known.has(notice)), ...imported.notices];
  return { ...imported, plan, notices, changes, summary: summaryOf(before, plan, timetableOf(plan)) };
}
