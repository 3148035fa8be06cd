import { instantOf, type Edge } from '../../../solver/plan/time/clock';
import { UNIT_SYMBOL } from '../../../solver/plan/time/units';
import { nameOf } from '../../../solver/plan/types';
import type { ExportedSchedule } from './schedule';

export const TABLE_NAMES = ['operations', 'machines', 'products'] as const;
export type TableName = (typeof TABLE_NAMES)[number];

/** Text, a length of working time, an instant, or nothing. */
export type Value =
  string | { readonly ticks: number } | { readonly instant: number; readonly edge: Edge } | null;

export interface Table {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly Value[])[];
}

/** The schedule as tables, for every format that has rows and columns. */
export class Tables {
  constructor(private readonly source: ExportedSchedule) {}

  machines(): Table {
    const { plan, schedule, earliest } = this.source;
    return this.marked({
      headings: ['Machine', 'Start', 'Finish', 'Must start by', 'Slack'],
      rows: plan.machines.map((machine, j) => [
        nameOf(machine),
        ...this.period(schedule.start[j], schedule.finish[j]),
        this.moment(schedule.latestStart[j], 'start'),
        span(schedule.latestStart[j] - earliest[j]),
      ]),
    });
  }

  products(): Table {
    return this.marked({
      headings: ['Product', 'Line', 'Done', 'Due', 'Slack', 'Status'],
      rows: this.source.plan.products.map((product, i) => [
        nameOf(product),
        product.line ?? null,
        ...this.outcome(i),
      ]),
    });
  }

  operations(): Table {
    const { plan, schedule, work } = this.source;
    const rows = plan.machines.flatMap((machine, j) => {
      const [name, mustStartBy] = [nameOf(machine), this.moment(schedule.latestStart[j], 'start')];
      if (work[j].length === 0) {
        return [
          [
            name,
            null,
            null,
            ...this.period(schedule.start[j], schedule.start[j]),
            null,
            mustStartBy,
            null,
            null,
            null,
            null,
          ],
        ];
      }
      return work[j].map(({ product, start, finish }) => [
        name,
        nameOf(plan.products[product]),
        plan.products[product].line ?? null,
        ...this.period(start, finish),
        span(finish - start),
        mustStartBy,
        ...this.outcome(product),
      ]);
    });
    const headings = [
      'Machine',
      'Product',
      'Line',
      'Start',
      'Finish',
      'Duration',
      'Machine must start by',
      'Product done',
      'Due',
      'Slack',
      'Status',
    ];
    return this.marked({ headings, rows });
  }

  /** For formats whose numbers are bare: each heading over lengths of time gains the unit. */
  withUnits({ headings, rows }: Table): Table {
    const symbol = UNIT_SYMBOL[this.source.plan.unit];
    const holdsSpans = (column: number): boolean =>
      rows.some(({ [column]: value }) => typeof value === 'object' && value && 'ticks' in value);
    return {
      headings: headings.map((heading, column) => (holdsSpans(column) ? `${heading} (${symbol})` : heading)),
      rows,
    };
  }

  /** A value as a person reads it. */
  text(value: Value): string {
    const { time } = this.source.words;
    if (value === null || typeof value === 'string') return value ?? '';
    return 'ticks' in value ? time.span(value.ticks) : time.instant(value.instant, value.edge);
  }

  period(start: number, finish: number): [Value, Value] {
    const instants = this.source.words.time.clock?.periodOf(start, finish);
    if (!instants) return [span(start), span(finish)];
    return [
      { instant: instants[0], edge: 'start' },
      { instant: instants[1], edge: 'finish' },
    ];
  }

  due(product: number): Value {
    const { plan, model, axis } = this.source;
    const { due } = plan.products[product];
    return due !== undefined && plan.calendar
      ? { instant: axis.positionOfBound(due, 'finish'), edge: 'finish' }
      : span(model.due[product]);
  }

  private outcome(product: number): Value[] {
    const done = this.source.schedule.done[product];
    const lateness = this.source.lateness(product);
    const status =
      done === -Infinity
        ? 'Not scheduled'
        : lateness > 0
          ? 'LATE'
          : lateness > -Infinity
            ? 'On time'
            : 'No due date';
    return [this.moment(done, 'finish'), this.due(product), span(0 - lateness), status];
  }

  private moment(ticks: number, edge: Edge): Value {
    const { clock } = this.source.words.time;
    return clock && Number.isFinite(ticks) ? { instant: instantOf(clock, ticks, edge), edge } : span(ticks);
  }

  /** Rows get sorted, filtered and copied, so each one carries the warning. */
  private marked({ headings, rows }: Table): Table {
    const { warning } = this.source;
    return warning
      ? { headings: [...headings, 'Warning'], rows: rows.map((row) => [...row, warning]) }
      : { headings, rows };
  }
}

const span = (ticks: number): Value => (Number.isFinite(ticks) ? { ticks } : null);
