import { allSteps } from '../../../solver/plan/places';
import { UNIT_SYMBOL } from '../../../solver/plan/time/units';
import type { WallTime } from '../../../solver/plan/time/zone';
import { hasOneStart } from '../../../solver/plan/types';
import { severalAtOnce } from '../../../solver/text/modes';
import { asDueDate } from '../due-day';
import { detailNames } from '../input-sheets/fields';
import {
  column,
  machineColumns,
  operationColumns,
  productColumns,
  type Column,
  type Dated,
  type MachineColumns,
  type OperationColumns,
  type OperationRow,
  type ProductColumns,
  type Value,
} from './columns';
import { detailOf } from '../details';
import type { ExportedSchedule } from './schedule';

export const TABLE_NAMES = ['operations', 'machines', 'products'] as const;
export type TableName = (typeof TABLE_NAMES)[number];

export interface Table {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly Value[])[];
}

const tableOf = <Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Table => ({
  headings: columns.map(({ heading }) => heading),
  rows: rows.map((row) => columns.map((each) => each.value(row))),
});

const headed = <Row>(heading: string, { value }: Column<Row>): Column<Row> => ({ heading, value });

const ofMachine = ({ heading, value }: Column<number>): Column<OperationRow> =>
  column(heading, ({ machine }) => value(machine));

const ofProduct = ({ heading, value }: Column<number>): Column<OperationRow> =>
  column(heading, ({ operation }) => operation && value(operation.product));

/** A detail may bear the name of one of our columns, and a reader must be able to tell the two apart. */
const namedApart = <Row>(details: readonly Column<Row>[], ours: readonly Column<Row>[]): Column<Row>[] =>
  details.map((detail) =>
    ours.some(({ heading }) => heading.toLowerCase() === detail.heading.toLowerCase())
      ? headed(`${detail.heading} (detail)`, detail)
      : detail,
  );

const withDetails = <Row>(ours: readonly Column<Row>[], details: readonly Column<Row>[]): Column<Row>[] => [
  ...ours,
  ...namedApart(details, ours),
];

export function withoutEmptyColumns({ headings, rows }: Table): Table {
  const isFilled = headings.map((_, at) => rows.length === 0 || rows.some((row) => row[at] !== null));
  const filled = <Item>(row: readonly Item[]): Item[] => row.filter((_, at) => isFilled[at]);
  return { headings: filled(headings), rows: rows.map(filled) };
}

/** The schedule as tables, for every format that has rows and columns. */
export class Tables {
  private readonly machine: MachineColumns;
  private readonly product: ProductColumns;
  private readonly operation: OperationColumns;

  constructor(private readonly source: ExportedSchedule) {
    this.machine = machineColumns(source);
    this.product = productColumns(source);
    this.operation = operationColumns(source);
  }

  /** This and the next two are narrow enough for a terminal. */
  machines(): Table {
    const { name, start, finish, mustStartBy, slack } = this.machine;
    return tableOf(this.machineRows(), [name, start, finish, mustStartBy, slack, this.severalAtOnce()]);
  }

  products(): Table {
    const { line, done, due, slack, status } = this.product;
    return tableOf(this.productRows(), [this.productName(), line, done, due, slack, status]);
  }

  operations(): Table {
    const { step, start, finish, mustStartBy, slack, progress } = this.operation;
    return tableOf(this.operationRows(), [
      ofMachine(this.machine.name),
      ofProduct(this.productName()),
      step,
      start,
      finish,
      headed('Must start by', mustStartBy),
      headed('Slack', slack),
      column('Progress', (row) => (row.operation?.state === 'planned' ? null : progress.value(row))),
      ofMachine(this.severalAtOnce()),
    ]);
  }

  /** Scripts rely on the places of these columns, so new ones go last, before the user's own details. */
  whole(name: TableName): Table {
    if (name === 'machines') return tableOf(this.machineRows(), this.allOfMachines());
    if (name === 'products') return tableOf(this.productRows(), this.allOfProducts());
    return tableOf(this.operationRows(), this.allOfOperations());
  }

  /** The sheets of a workbook, by name. People read these, so a routed plan's lead with what they look for. */
  sheets(): Record<string, Table> {
    const machines = this.whole('machines');
    if (this.source.noun === 'product')
      return { Machines: machines, Products: this.whole('products'), Operations: this.whole('operations') };
    return {
      Orders: withoutEmptyColumns(tableOf(this.productRows(), this.ordersSheet())),
      Steps: withoutEmptyColumns(tableOf(this.operationRows(), this.stepsSheet())),
      Machines: withoutEmptyColumns(machines),
    };
  }

  /** For formats whose numbers are bare: each heading over lengths of time gains the unit. */
  withUnits({ headings, rows }: Table): Table {
    const symbol = UNIT_SYMBOL[this.source.plan.unit];
    const holdsSpans = (at: number): boolean =>
      rows.some(({ [at]: value }) => typeof value === 'object' && value && 'ticks' in value);
    return {
      headings: headings.map((heading, at) => (holdsSpans(at) ? `${heading} (${symbol})` : heading)),
      rows,
    };
  }

  /** A value as a person reads it. */
  text(value: Value): string {
    const { time } = this.source.words;
    if (value === null || typeof value !== 'object') return String(value ?? '');
    return 'ticks' in value ? time.span(value.ticks) : time.instant(value.instant, value.edge);
  }

  date({ instant, isDueDate }: Dated): { wall: WallTime; hasTime: boolean } {
    const wall = this.source.clockFor('A date').zone.wallAt(instant);
    return isDueDate ? asDueDate(wall) : { wall, hasTime: true };
  }

  private allOfMachines(): Column<number>[] {
    const { name, start, finish, mustStartBy, slack, mode, group, jobs, work } = this.machine;
    const routed = this.source.isRouted ? [group, jobs, work] : [];
    return [name, start, finish, mustStartBy, slack, ...this.warning(), mode, ...routed];
  }

  private allOfProducts(): Column<number>[] {
    const { name, line, done, due, slack, status, start, quantity, family, priority, whyLate } = this.product;
    const routed = this.source.isRouted ? [start, quantity, family, priority, whyLate] : [];
    return withDetails(
      [name, line, done, due, slack, status, ...this.warning(), ...routed],
      this.productDetails(),
    );
  }

  private allOfOperations(): Column<OperationRow>[] {
    const { machine, product, operation } = this;
    const routed = [
      operation.step,
      operation.stepName,
      ofProduct(product.quantity),
      operation.setUp,
      operation.each,
      operation.changeover,
      operation.mustStartBy,
      operation.slack,
      operation.progress,
      ofProduct(product.family),
    ];
    const ours = [
      ofMachine(machine.name),
      ...[product.name, product.line].map(ofProduct),
      operation.start,
      operation.finish,
      operation.duration,
      ofMachine(headed('Machine must start by', machine.mustStartBy)),
      ...[headed('Product done', product.done), product.due, product.slack, product.status].map(ofProduct),
      ...this.warning(),
      ofMachine(machine.mode),
      ...(this.source.isRouted ? routed : []),
    ];
    return withDetails(ours, this.operationDetails());
  }

  private ordersSheet(): Column<number>[] {
    const { line, quantity, start, done, due, status, lateBy, spare, family, priority, whyLate } =
      this.product;
    const name = this.productName();
    const rest = [line, quantity, start, done, due, status, lateBy, spare, family, priority, whyLate];
    const details = namedApart(this.productDetails(), [name, ...rest]);
    return [name, ...details.slice(0, 2), ...rest, ...details.slice(2)];
  }

  private stepsSheet(): Column<OperationRow>[] {
    const { machine, product, operation } = this;
    const first = [ofMachine(machine.name), ofProduct(this.productName())];
    const rest = [
      ofProduct(product.quantity),
      operation.step,
      operation.stepName,
      operation.start,
      operation.finish,
      operation.duration,
      column<OperationRow>('Changeover', (row) =>
        row.operation?.changeover ? operation.changeover.value(row) : null,
      ),
      headed('Must start by', operation.mustStartBy),
      headed('Slack', operation.slack),
      operation.progress,
      ofProduct(headed('Order due', product.due)),
      ofProduct(headed('Order status', product.status)),
      ofMachine(this.severalAtOnce()),
    ];
    const details = namedApart(this.operationDetails(), [...first, ...rest]);
    return [...first, ...details.slice(0, 1), ...rest, ...details.slice(1)];
  }

  private productName(): Column<number> {
    return headed(this.source.noun === 'order' ? 'Order' : 'Product', this.product.name);
  }

  private severalAtOnce(): Column<number> {
    const { mode } = this.machine;
    return column(mode.heading, (at) => severalAtOnce(this.source.plan.machines[at]) && mode.value(at));
  }

  /** Rows get sorted, filtered and copied, so each one carries it. */
  private warning(): Column<unknown>[] {
    const { warningOnEveryRow } = this.source;
    return warningOnEveryRow ? [column('Warning', () => warningOnEveryRow)] : [];
  }

  private productDetails(): Column<number>[] {
    const { products } = this.source.plan;
    return detailNames(products).map((name) => column(name, (at) => detailOf(products[at], name)));
  }

  private operationDetails(): Column<OperationRow>[] {
    const { products } = this.source.plan;
    return detailNames([...products, ...allSteps(products)]).map((name) =>
      column(
        name,
        ({ operation }) =>
          operation && (detailOf(operation.step, name) ?? detailOf(products[operation.product], name)),
      ),
    );
  }

  private machineRows(): number[] {
    return [...this.source.plan.machines.keys()];
  }

  private productRows(): number[] {
    return [...this.source.plan.products.keys()];
  }

  private operationRows(): OperationRow[] {
    return this.source.work.flatMap((operations, machine): OperationRow[] =>
      operations.length === 0 && hasOneStart(this.source.plan.machines[machine])
        ? [{ machine }]
        : operations.map((operation) => ({ machine, operation })),
    );
  }
}
