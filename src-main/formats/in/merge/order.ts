import { withFields } from '../../../../solver/plan/change/copies';
import { quoted } from '../../../../solver/plan/input-error';
import { hasMachine } from '../../../../solver/plan/routing';
import { nameOf, type Product, type Step } from '../../../../solver/plan/types';
import type { MergedMachines } from './machines';
import type { StepReport } from './progress';
import { arranged, matchSteps, type StepMerger } from './steps';
import type { Fate } from '../options';
import { noticeOf } from '../table/rows';
import { hasWork, isClosed, statusOf, type Table, type TableProduct, type TableStep } from '../table/table';

export interface MergedOrder {
  /** Undefined once all that was left of it is cancelled. */
  readonly order: Product | undefined;
  readonly reports: ReadonlyMap<string, StepReport>;
  /** Its unfinished steps that the list lacks. */
  readonly missing: readonly Step[];
}

export const isToDo = (step: Step): boolean => hasMachine(step) && step.finished === undefined;

/** Brings the steps of orders into line with their rows. */
export class OrderMerger {
  /** The rows that are done or cancelled, of work that the plan never had. */
  readonly closedRows: number[] = [];
  private readonly unplacedRows: number[] = [];
  private readonly untimedRows: number[] = [];
  private readonly reopened = new Set<string>();

  constructor(
    private readonly table: Table,
    private readonly machines: MergedMachines,
    private readonly steps: StepMerger,
  ) {}

  /** `fate` is that of the steps which the rows lack. */
  merged(present: Product, listed: TableProduct, fate: Fate): MergedOrder {
    const { steps: old = [] } = present;
    const matches = matchSteps(old, listed.steps, this.machines);
    const cancelled = new Set<string>();
    const rowOf = new Map<Step, TableStep>();
    listed.steps.forEach((row, at) => {
      const match = matches.get(row);
      if (match && row.report?.status === 'cancelled') cancelled.add(match.id);
      else if (match || this.admits(row, present)) rowOf.set(this.steps.merged(present, row, match, at), row);
    });

    const matched = new Set(matches.values());
    const listsSteps = listed.steps.length > 0 || this.table.roles.has('times');
    const missing = listsSteps ? old.filter((step) => isToDo(step) && !matched.has(step)) : [];
    if (fate === 'cancelled') for (const { id } of missing) cancelled.add(id);
    const kept = old.filter(({ id }) => !cancelled.has(id));
    const steps = arranged(kept, [...rowOf.keys()], this.table);
    const isSame = present.steps?.length === steps.length && steps.every((step, at) => step === old[at]);
    const order = withFields(present, { steps: isSame ? old : steps, durations: undefined });

    const done = new Set(fate === 'done' ? missing : []);
    const reports = this.reportsOn(order, rowOf, done, statusOf(listed.report, order.quantity) === 'done');
    const isCancelled = cancelled.size > 0 && rowOf.size === 0 && !steps.some(isToDo);
    return { order: isCancelled ? undefined : order, reports, missing };
  }

  notices(): string[] {
    const rows = (list: readonly number[]): number[] =>
      [...new Set(list)].map((row) => row + 1).sort((a, b) => a - b);
    return [
      ...noticeOf(
        [...this.reopened].map(quoted),
        (list) =>
          `These orders have steps that are finished in the plan but open in the list. They stay finished: ${list}.`,
      ),
      ...noticeOf(rows(this.closedRows), (list) => `Left out as done or cancelled: row ${list}.`),
      ...noticeOf(
        rows(this.unplacedRows),
        (list) => `Skipped, since a new step needs a machine and a time: row ${list}.`,
      ),
      ...noticeOf(rows(this.untimedRows), (list) => `A step with no time takes none: row ${list}.`),
    ];
  }

  /** Whether a row that the plan has no step for becomes one. */
  private admits(row: TableStep, order: Product): boolean {
    const [usual] = row.options;
    if (isClosed(row.report, row.quantity ?? order.quantity)) this.closedRows.push(row.row);
    else if (usual.place === undefined || !this.table.givesWork) this.unplacedRows.push(row.row);
    else {
      if (!hasWork(usual)) this.untimedRows.push(row.row);
      return true;
    }
    return false;
  }

  private reportsOn(
    order: Product,
    rowOf: ReadonlyMap<Step, TableStep>,
    done: ReadonlySet<Step>,
    isAllDone: boolean,
  ): Map<string, StepReport> {
    const reports = new Map<string, StepReport>();
    // An order's “in progress” and its start are repeated on all its rows, and are true of the first to do.
    let isUnderWay = false;
    const startsSeen = new Set<number | string | undefined>([undefined]);
    for (const step of order.steps?.filter(hasMachine) ?? []) {
      const row = rowOf.get(step);
      const { started, ...report } = row?.report ?? {};
      const ownStart = startsSeen.has(started) ? undefined : started;
      startsSeen.add(started);
      const quantity = row?.quantity ?? order.quantity;
      const status = isAllDone || done.has(step) ? 'done' : statusOf(row?.report, quantity);
      const hasOwnProof = ownStart !== undefined || Boolean(report.quantityDone);
      const machines = row?.options.length === 1 ? this.machines.idsNamed(row.options[0].place ?? '') : [];
      const machine = machines.length === 1 ? machines[0] : undefined;
      if (status === 'done' || (status === 'started' && (hasOwnProof || !isUnderWay)))
        reports.set(step.id, { ...report, started: ownStart, isDone: status === 'done', quantity, machine });
      if (status === 'open' && step.finished !== undefined) this.reopened.add(nameOf(order));
      isUnderWay ||= status === 'started' && step.finished === undefined;
    }
    return reports;
  }
}
