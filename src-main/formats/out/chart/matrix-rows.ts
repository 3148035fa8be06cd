import type { Period } from '../../../../solver/plan/time/open-periods';
import { MINUTE } from '../../../../solver/plan/time/units';
import { severalAtOnce } from '../../../../solver/text/modes';
import type { ExportedSchedule } from '../schedule';
import { wrapped } from './text-size';

const LABEL_COLUMNS = 30;
export const LINE_HEIGHT = 14;

export interface MatrixRow {
  /** `last` is the work that decides when its product is done. */
  readonly kind: 'machine' | 'work' | 'last' | 'late';
  /** The name, wrapped. */
  readonly lines: readonly string[];
  readonly height: number;
  readonly period: Period;
  readonly note: string;
  readonly due?: number;
}

function labelled(name: string): Pick<MatrixRow, 'lines' | 'height'> {
  const lines = wrapped(name, LABEL_COLUMNS);
  return { lines, height: lines.length * LINE_HEIGHT + 6 };
}

export function matrixRows({ plan, machines, products, words, work }: ExportedSchedule): MatrixRow[] {
  const { time } = words;
  return work.flatMap((operations, machine): MatrixRow[] => {
    const atOnce = severalAtOnce(plan.machines[machine]);
    const heading: MatrixRow = {
      kind: 'machine',
      ...labelled(words.machine(machine)),
      period: [machines[machine].start, machines[machine].finish],
      note: `starts ${time.at(machines[machine].start, 'start')}${atOnce ? `, ${atOnce}` : ''}`,
    };
    const rows = operations.map(({ product, start, finish, length }): MatrixRow => {
      const { due, done, lateBy } = products[product];
      const isLate = lateBy > 0 && finish > due;
      const kind = finish >= done ? 'last' : 'work';
      return {
        kind: isLate ? 'late' : kind,
        ...labelled(words.product(product)),
        period: [start, finish],
        note: time.span(length) + (isLate ? `, LATE by ${time.span(lateBy)}` : ''),
        due: due < Infinity ? due : undefined,
      };
    });
    return [heading, ...rows];
  });
}

/** The stretch of time that shows every bar, and the due dates that are not far beyond them. */
export function extentOf(rows: readonly MatrixRow[]): Period {
  const first = rows.reduce((least, { period }) => Math.min(least, period[0]), rows[0]?.period[0] ?? 0);
  const last = rows.reduce((most, { period }) => Math.max(most, period[1]), first + MINUTE);
  const end = rows.reduce(
    (most, { due = most }) => (due < 2 * last - first ? Math.max(most, due) : most),
    last,
  );
  const start = rows.reduce((least, { due = least }) => Math.min(least, due), first);
  return [start - (end - start) / 50, end + (end - start) / 50];
}
