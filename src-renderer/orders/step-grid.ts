import {
  allSteps,
  attempt,
  byId,
  freshId,
  hasBegun,
  hasMachine,
  InputError,
  mapped,
  nameKey,
  nameOf,
  type Machine,
  type Plan,
  type Product,
  type Step,
} from '../../solver/window/plan';
import { isBlank, someOf } from '../../solver/window/text';
import { longest, widthFor, type Column } from '../grid/columns';
import { readChoice } from '../grid/fields';
import { HEADER, type GridCell, type GridModel, type Position, type Write } from '../grid/grid-model';
import { withField, without } from '../grid/records';
import type { Edit, Sheet } from '../grid/sheet';
import {
  grownFor,
  headingCell,
  isTooWide,
  itemCell,
  spareCell,
  tidied,
  TOO_WIDE,
  written,
} from '../grid/table';
import { Places } from './machine-columns';
import { STATUS_NAMES, statusOf, stepColumns, type Status } from './step-columns';

/** What the steps' grid asks of the schedule, and of the dialogs that take progress. */
export interface Floor {
  machineOf(step: Step): string | undefined;
  report(status: Status, stepIds: string[]): void;
}

export const newStep = (): Step => ({ id: freshId('s') });

/** The steps of the selected orders, one order after another. Those of a single order end in a spare row. */
export class StepGrid implements GridModel {
  readonly steps: Step[];
  readonly columns: readonly Column<Step>[];
  readonly rowCount: number;
  /** The order shown, if it is just one. */
  readonly only: Product | undefined;
  private readonly orders: readonly Product[];
  private owners: Map<string, Product> | undefined;
  private readonly inBase: Map<string, Step>;

  constructor(
    readonly sheet: Sheet,
    /** The places of the orders in the plan. */
    readonly places: readonly number[],
    private readonly floor: Floor,
  ) {
    this.orders = places.map((place) => sheet.plan.products[place]);
    this.only = this.orders.length === 1 ? this.orders[0] : undefined;
    this.steps = allSteps(this.orders);
    this.rowCount = this.steps.length + (this.only ? 1 : 0);
    this.columns = this.columnsFor(sheet);
    const ids = new Set(this.orders.map(({ id }) => id));
    this.inBase = byId(
      sheet.base?.products.flatMap(({ id, steps = [] }) => (ids.has(id) ? steps : [])) ?? [],
    );
  }

  orderOf(step: Step): Product {
    if (this.only) return this.only;
    this.owners ??= new Map(this.orders.flatMap((order) => order.steps?.map(({ id }) => [id, order]) ?? []));
    return this.owners.get(step.id) ?? this.orders[0];
  }

  cell({ row, column: at }: Position): GridCell {
    const column = this.columns[at];
    if (row === HEADER) return { ...headingCell(column), note: at === 0 ? this.whose() : undefined };
    const step = this.steps.at(row);
    if (!step) return spareCell(column, '+ Add step');
    const cell = itemCell(this.sheet, column, step, this.inBase.get(step.id));
    return { ...cell, isDone: step.finished !== undefined };
  }

  write(label: string, untidy: readonly Write[]): void {
    const writes = tidied(untidy).filter(({ row }) => row !== HEADER);
    const isStatusAlone = writes.length > 0 && writes.every(({ column }) => this.keyAt(column) === 'status');
    if (isStatusAlone) this.report(writes);
    else this.sheet.carryOut(label, this.edited(writes));
  }

  /** The plan with other steps for each order shown. */
  withSteps(stepsOf: (order: Product) => Step[], plan: Plan = this.sheet.plan): Plan {
    const products = [...plan.products];
    for (const place of this.places)
      products[place] = withField(products[place], 'steps', stepsOf(products[place]));
    const isSame = this.places.every((place) => products[place] === plan.products[place]);
    return isSame ? plan : { ...plan, products };
  }

  private whose(): string | undefined {
    return this.only && `of ${nameOf(this.only)}`;
  }

  private keyAt(column: number): string | undefined {
    return this.columns.at(column)?.key;
  }

  private columnsFor(sheet: Sheet): Column<Step>[] {
    const orderOf = (step: Step): Product => this.orderOf(step);
    const columns = stepColumns(sheet, this.steps, { orderOf, machineOf: this.floor.machineOf });
    if (this.orders.length <= 1) return columns;
    const order: Column<Step> = {
      key: 'order',
      heading: 'Order',
      width: widthFor(longest(this.orders, nameOf), 80),
      cell: (step) => ({ text: nameOf(orderOf(step)) }),
    };
    return [order, ...columns];
  }

  /** A status is not stored. It stands for times that are asked for, so it is taken on its own. */
  private report(writes: readonly Write[]): void {
    const { plan } = this.sheet;
    const read = (text: string): Status => (isBlank(text) ? 'open' : readChoice(text, STATUS_NAMES));
    const asked = attempt(() =>
      writes.map(({ row, text }) => ({ step: this.steps.at(row), status: read(text) })),
    );
    if (asked instanceof InputError) return this.sheet.carryOut('Status', { plan, notes: [asked.message] });
    const changes = asked.flatMap(({ step, status }) =>
      step && hasMachine(step) && statusOf(step) !== status ? [{ id: step.id, status }] : [],
    );
    const statuses = new Set(changes.map(({ status }) => status));
    if (statuses.size > 1)
      return this.sheet.carryOut('Status', {
        plan,
        notes: ['Nothing was changed: enter one status at a time.'],
      });
    for (const status of statuses)
      this.floor.report(
        status,
        changes.map(({ id }) => id),
      );
  }

  private edited(writes: readonly Write[]): Edit {
    const before = this.sheet.plan;
    if (isTooWide(writes, this.columns.length)) return { plan: before, notes: [TOO_WIDE] };
    if (!this.only && writes.some(({ row, text }) => text !== '' && row >= this.rowCount))
      return { plan: before, notes: ['Nothing was pasted: select one order to add steps to it.'] };

    const added = this.machinesNamedIn(writes);
    const plan = added.length > 0 ? { ...before, machines: [...before.machines, ...added] } : before;
    const grown = grownFor({ items: this.steps, places: [...this.steps.keys()] }, writes, newStep);
    const typed = written(grown, this.columnsFor({ ...this.sheet, plan }), writes);
    const steps = typed.map((step, row) => this.settled(step, this.steps.at(row)));
    const next = byId(steps);
    const stepsOf = ({ steps: own = [] }: Product): Step[] =>
      steps.length > this.steps.length ? steps : mapped(own, (step) => next.get(step.id) ?? step);
    const notes = added.length > 0 ? [`New under Machines: ${someOf(added.map(nameOf))}.`] : [];
    return { plan: this.withSteps(stepsOf, plan), notes, refitted: this.fromNewPins(next) };
  }

  /** A step with a new pin and those after it, which would clash or hold others up in their old places. */
  private fromNewPins(next: ReadonlyMap<string, Step>): Set<string> {
    const isPinnedAnew = ({ id, pinned }: Step): boolean =>
      ![pinned, undefined].includes(next.get(id)?.pinned);
    const moving = this.orders.flatMap(({ steps = [] }) => {
      const first = steps.findIndex(isPinnedAnew);
      return first < 0 ? [] : steps.slice(first).filter((step) => !hasBegun(step));
    });
    return new Set(moving.map(({ id }) => id));
  }

  private machinesNamedIn(writes: readonly Write[]): Machine[] {
    const known = new Places(this.sheet.plan.machines);
    const added = new Map<string, Machine>();
    for (const { column, text } of writes) {
      if (this.keyAt(column) !== 'machine' || isBlank(text) || known.has(text)) continue;
      if (!added.has(nameKey(text)))
        added.set(nameKey(text), { id: freshId('m'), name: text, mode: 'queue' });
    }
    return [...added.values()];
  }

  /** A step that begins stays on the machine where it was planned, and only a running step has a remainder. */
  private settled(step: Step, before: Step | undefined): Step {
    if (!before || statusOf(step) === statusOf(before)) return step;
    if (!hasBegun(step)) return without(step, ['remaining', 'ranOn']);
    const plain = statusOf(step) === 'finished' ? without(step, ['remaining']) : step;
    const planned = this.floor.machineOf(before);
    const isSamePlace = step.machine === before.machine && step.group === before.group;
    return isSamePlace && planned !== step.machine ? withField(plain, 'ranOn', step.ranOn ?? planned) : plain;
  }
}
