import { max, min } from 'd3-array';
import { quoted } from '../../../../solver/plan/input-error';
import { LIMITS } from '../../../../solver/plan/limits';
import { PART } from '../../details';
import type { Column } from '../layout/layout';
import { priorityNamed } from '../words/priorities';
import type { RowReader } from './row-reader';
import type { TableProduct } from './table';
import type { Moment } from './values';

type OrderFields = Omit<TableProduct, 'row' | 'name' | 'line' | 'steps' | 'report'>;

/** Reads what holds for a whole order, from whichever of its rows says it. */
export class OrderFieldReader {
  private readonly weightOf: (row: number) => number | undefined;

  constructor(
    private readonly reader: RowReader,
    allRows: readonly number[],
    private readonly detailColumns: readonly Column[],
  ) {
    this.weightOf = priorityReader(reader, allRows);
  }

  /** `rows` are in the order of the steps. */
  read(name: string, rows: readonly number[]): OrderFields {
    const { reader } = this;
    const first = <Value>(read: (row: number) => Value | undefined): Value | undefined =>
      rows.map(read).find((value) => value !== undefined && value !== '');
    const details = new Map<string, string>();
    if (reader.named.part) details.set(PART, first((row) => reader.text(row, 'part')) ?? '');
    for (const column of this.detailColumns) {
      const heading = details.has(column.name) ? `${column.name} (${column.index + 1})` : column.name;
      details.set(heading, first((row) => reader.detail(row, column)) ?? '');
    }
    return {
      due: this.bound(name, rows, 'due'),
      notBefore: this.bound(name, rows, 'notBefore'),
      release: this.bound(name, rows, 'release'),
      quantity: first((row) => reader.amount(row, 'quantity')),
      priority: first(this.weightOf),
      family: this.family(rows),
      needs: first((row) => reader.label(row, 'needs'))
        ?.split(/ ?[,;] ?/)
        .filter(Boolean),
      details,
    };
  }

  private family(rows: readonly number[]): string | undefined {
    const { reader } = this;
    const families = new Set(rows.flatMap((row) => reader.label(row, 'family') || []));
    if (families.size > 1) {
      reader.notices.add(
        `Steps have families of their own under ${quoted(reader.named.family?.name ?? '')}, and an order has one. The first step’s counts; to keep them all, read that column as a detail.`,
      );
    }
    return [...families].at(0);
  }

  private bound(
    name: string,
    rows: readonly number[],
    role: 'due' | 'notBefore' | 'release',
  ): Moment | undefined {
    const { reader } = this;
    const dated = rows
      .map((row) => ({ row, moment: reader.moment(row, role) }))
      .filter(({ moment }) => moment !== undefined);
    const other = dated.find(({ moment }) => moment !== dated[0].moment);
    if (!other) return dated.at(0)?.moment;
    if (!reader.layout.isRouted) {
      throw reader.values.fault(
        other.row,
        reader.named[role],
        `an earlier row gives ${quoted(name)} another date. If these are two orders, choose the column that names the order as the product.`,
      );
    }
    const which = role === 'release' ? 'first' : 'last';
    reader.notices.add(
      `Steps have dates of their own under ${quoted(reader.named[role]?.name ?? '')}. The ${which} step’s counts for the order.`,
    );
    return dated.at(role === 'release' ? 0 : -1)?.moment;
  }
}

/** A plan's priority is the weight of an order's lateness, so higher is more urgent and 0 is no urgency at all. */
function priorityReader(reader: RowReader, rows: readonly number[]): (row: number) => number | undefined {
  const role = reader.named.rank ? 'rank' : 'priority';
  const column = reader.named[role];
  if (!column) return () => undefined;
  const named = (row: number): number | undefined => priorityNamed(reader.text(row, role));
  const numberOn = (row: number): number | undefined => {
    const number = named(row) ? undefined : reader.amount(row, role);
    if (number !== undefined && number >= LIMITS.priority)
      throw reader.values.fault(
        row,
        column,
        `a priority must be under ${LIMITS.priority.toLocaleString('en')}.`,
      );
    return number;
  };
  const numbers = rows.flatMap((row) => numberOn(row) ?? []);
  const least = min(numbers) ?? 1;
  const most = max(numbers) ?? 1;
  if (role === 'priority' && least < most) {
    reader.notices.add(
      `Under ${quoted(column.name)}, ${most} is taken to be more urgent than ${least}. If ${least} is the most urgent, read that column as a rank.`,
    );
  }
  return (row) => {
    const number = numberOn(row);
    if (number === undefined) return named(row);
    if (role === 'rank') return most + 1 - number;
    return least === 0 ? number + 1 : number;
  };
}
