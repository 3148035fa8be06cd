import { quoted } from '../../../../solver/plan/input-error';
import { TICKS_PER } from '../../../../solver/plan/time/units';
import { isBlank } from '../../../../solver/text/read-duration';
import { RUN_ROLES, type Role } from '../words/headings';
import type { Column, Layout } from '../layout/layout';
import { textOf } from '../files/sheet';
import { statusNamed } from '../words/status';
import type { Details, Report, Work } from './table';
import { readTimeBasis, type TimeBasis } from '../words/time-basis';
import type { Moment, ValueReader } from './values';

const REPORT_ROLES = ['status', 'started', 'finished', 'quantityDone', 'remaining'] as const;

/** Reads a row's cells by their roles. */
export class RowReader {
  readonly named: Partial<Record<Role, Column>>;
  readonly notices: Set<string>;
  private readonly run: Column | undefined;
  private readonly waits: readonly Column[];

  /** `quantityHeading` names the column by which times are multiplied, on this sheet or another. */
  constructor(
    readonly layout: Layout,
    readonly values: ValueReader,
    private readonly quantityHeading: string | undefined,
  ) {
    this.named = Object.fromEntries(layout.columns.map((column) => [column.role, column]));
    this.notices = values.notices;
    this.run = layout.columns.find(({ role }) => RUN_ROLES.includes(role));
    this.waits = this.columnsFor('wait');
  }

  columnsFor(role: Role): Column[] {
    return this.layout.columns.filter((column) => column.role === role);
  }

  text(row: number, role: Role): string {
    return this.values.text(row, this.named[role]);
  }

  /** Undefined for a blank or a dash. */
  label(row: number, role: Role): string | undefined {
    const text = this.text(row, role);
    return /^[-–—]*$/.test(text) ? undefined : text;
  }

  amount(row: number, role: Role): number | undefined {
    const column = this.named[role];
    return column && this.values.quantity(row, column);
  }

  moment(row: number, role: Role): Moment | undefined {
    const column = this.named[role];
    return column && this.values.moment(row, column);
  }

  /** As the cell shows it, even an error: a detail is only ever shown. */
  detail(row: number, { index }: Column): string {
    return textOf(this.layout.sheet.rows[row][index]);
  }

  details(row: number, columns: readonly Column[]): Details {
    return new Map(columns.map((column) => [column.name, this.detail(row, column)]));
  }

  work(row: number, run = this.run): Work {
    const setup = this.length(row, this.named.setup);
    const { fixed, each }: Work = run ? this.runTime(row, run) : {};
    return { fixed: fixed === undefined ? setup : fixed + (setup ?? 0), each };
  }

  /** The work on the other machines that can run a step, whose time is counted as the usual one's is. */
  otherWork(row: number): Work {
    const { run } = this;
    const other = this.named.otherTime;
    if (!run || !other || isBlank(this.detail(row, other))) return this.work(row);
    return this.work(row, { ...run, index: other.index, name: other.name, unit: other.unit ?? run.unit });
  }

  /** A column's time as one for each piece, or for them all. */
  runTime(row: number, column: Column): Work {
    const basis = this.basisOf(row, column);
    const role = basis?.role ?? column.role;
    if (role === 'rate') return { each: this.timePerPiece(row, column, basis) };
    const ticks = this.length(row, column);
    if (ticks === undefined) return {};
    if (role === 'total') return { fixed: ticks };
    const pieces = column.pieces ?? (this.amount(row, 'baseQuantity') || undefined);
    if (role === 'each' || pieces) return { each: ticks / (pieces ?? 1) };
    if (this.quantityHeading === undefined) return { fixed: ticks };
    this.notices.add(
      `Times are taken to be per piece, and are multiplied by ${quoted(this.quantityHeading)}.`,
    );
    return { each: ticks };
  }

  wait(row: number): number | undefined {
    return this.waits.reduce((sum, column) => sum + (this.length(row, column) ?? 0), 0) || undefined;
  }

  report(row: number): Report | undefined {
    if (!REPORT_ROLES.some((role) => this.named[role])) return undefined;
    const text = this.label(row, 'status');
    const status = text === undefined ? undefined : statusNamed(text, this.named.status?.name ?? '');
    if (text !== undefined && !status)
      this.notices.add(`The status ${quoted(text)} is not known, so its work is taken to be still to do.`);
    return {
      status,
      started: this.moment(row, 'started'),
      finished: this.moment(row, 'finished'),
      quantityDone: this.amount(row, 'quantityDone'),
      remaining: this.length(row, this.named.remaining),
    };
  }

  private length(row: number, column: Column | undefined): number | undefined {
    if (!column) return undefined;
    const unit = this.basisOf(row, column)?.unit;
    return this.values.duration(row, unit ? { ...column, unit } : column);
  }

  private timePerPiece(row: number, column: Column, basis: TimeBasis | undefined): number | undefined {
    const rate = this.values.quantity(row, column);
    if (rate === undefined) return undefined;
    if (rate === 0) throw this.values.fault(row, column, 'at a rate of 0 the work would never end.');
    const unit = basis?.unit ?? column.unit;
    if (!unit) this.notices.add(`${quoted(column.name)} is read as pieces per hour.`);
    return TICKS_PER[unit ?? 'hour'] / rate;
  }

  private basisOf(row: number, { index, unitColumn }: Column): TimeBasis | undefined {
    const cells = this.layout.sheet.rows[row];
    if (unitColumn === undefined || isBlank(textOf(cells[index]))) return undefined;
    const text = textOf(cells[unitColumn]);
    const column = this.layout.columns.find((other) => other.index === unitColumn);
    const basis = readTimeBasis(text, column?.name);
    if (basis || /^[0.,]+$/.test(textOf(cells[index]))) return basis;
    const cause = text ? `${quoted(text)} is not a unit of time.` : 'this row has a time but no unit.';
    throw this.values.fault(row, column, cause);
  }
}
