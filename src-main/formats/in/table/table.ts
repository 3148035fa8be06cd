import { nameKey } from '../../../../solver/plan/ids';
import type { Unit } from '../../../../solver/plan/types';
import type { Layout } from '../layout/layout';
import type { Role } from '../words/headings';
import type { Status } from '../words/status';
import type { Moment } from './values';

/** What a sheet says, in either shape. Lengths are in ticks. */
export interface Table {
  readonly layout: Layout;
  /** What it speaks of. A blank there takes a value away; on the rest it is silent. */
  readonly roles: ReadonlySet<Role>;
  /** It has times, and not only dates or progress for work that a plan has already. */
  readonly givesWork: boolean;
  readonly machines: readonly TableMachine[];
  readonly products: readonly TableProduct[];
  readonly unit: Unit | undefined;
  readonly notices: readonly string[];
}

export interface TableMachine {
  readonly name: string;
  readonly group?: string;
  /** The name stands only in the column of groups, on rows that give no machine. */
  readonly isGroup?: boolean;
}

export const BOUNDS = ['due', 'notBefore', 'release'] as const;

/** A blank cell is kept as an empty text, which in an update takes the detail away. */
export type Details = ReadonlyMap<string, string>;

export interface TableProduct extends Partial<Record<(typeof BOUNDS)[number], Moment>> {
  readonly row: number;
  readonly name: string;
  readonly line?: string;
  readonly quantity?: number;
  readonly priority?: number;
  readonly family?: string;
  readonly needs?: readonly string[];
  readonly details: Details;
  /** In the order in which they are done. */
  readonly steps: readonly TableStep[];
  /** Of the order as a whole. */
  readonly report?: Report;
}

export interface TableStep {
  readonly row: number;
  readonly number?: string;
  readonly name?: string;
  /** The machines that may run it, the usual one first. None, where the sheet only reports on it. */
  readonly options: readonly TableOption[];
  /** The row's own, which may differ from the order's. */
  readonly quantity?: number;
  readonly wait?: number;
  readonly details: Details;
  readonly report?: Report;
}

/** What the sheet does not give is absent. */
export interface Work {
  readonly fixed?: number;
  readonly each?: number;
}

export interface TableOption extends Work {
  /** The name of a machine or a group. Absent where the sheet gives only the step's number. */
  readonly place?: string;
}

export interface Report {
  readonly status?: Status;
  readonly started?: Moment;
  readonly finished?: Moment;
  readonly quantityDone?: number;
  readonly remaining?: number;
}

export const productKey = ({ name, line = '' }: { name: string; line?: string }): string =>
  `${nameKey(name)}\n${nameKey(line)}`;

export const hasWork = ({ fixed, each }: Work): boolean => fixed !== undefined || each !== undefined;

export const ticksFor = ({ fixed = 0, each = 0 }: Work, quantity = 1): number =>
  Math.round(fixed + each * quantity);

/** What a report amounts to, whichever of its cells says so. */
export function statusOf(report: Report = {}, quantity?: number): Status | undefined {
  const { status, started, finished, quantityDone = 0 } = report;
  if (status === 'cancelled' || status === 'done') return status;
  if (finished !== undefined || (quantity && quantityDone >= quantity)) return 'done';
  return started !== undefined || quantityDone > 0 ? 'started' : status;
}

export function isClosed(report: Report | undefined, quantity?: number): boolean {
  const status = statusOf(report, quantity);
  return status === 'done' || status === 'cancelled';
}
