import { mapped, withFields } from '../../../../solver/plan/change/copies';
import { withoutLooseEnds } from '../../../../solver/plan/change/loose-ends';
import { withProgress, type Planned } from '../../../../solver/plan/change/progress';
import { nameKey, type IdSource } from '../../../../solver/plan/ids';
import { InputError, quoted } from '../../../../solver/plan/input-error';
import { isFinished } from '../../../../solver/plan/routing';
import { nameOf, type Plan, type Product, type Step } from '../../../../solver/plan/types';
import { stepTitle } from '../../../../solver/text/changes';
import { ProductMatcher } from './match-products';
import { DurationMerger } from './durations';
import { MergedMachines, withQueuesForSteps } from './machines';
import { isToDo, OrderMerger } from './order';
import { ProgressReader } from './progress';
import { StepMerger } from './steps';
import { boundOf, mergedDetails } from './values';
import type { Fate, ImportOptions } from '../options';
import { workIds } from './plan-ids';
import { placeOf } from '../files/sheet';
import { noticeOf } from '../table/rows';
import { BOUNDS, isClosed, statusOf, type Table, type TableProduct } from '../table/table';

/** An order that the list lacks, or some of whose `steps` it lacks. */
export interface Missing {
  readonly id: string;
  readonly name: string;
  readonly steps: readonly string[];
}

export interface Merged {
  readonly plan: Plan;
  readonly notices: readonly string[];
  readonly missing: readonly Missing[];
}

/**
 * The plan with what the table says, matched by name. What the table is silent on stays as it is.
 * `planned` has the times of the plan's steps, for those that are reported done with no time.
 */
export const mergeTable = (
  plan: Plan,
  table: Table,
  options: ImportOptions,
  planned: ReadonlyMap<string, Planned>,
): Merged => new Merger(plan, table, options, planned).run();

class Merger {
  private readonly notices = new Set<string>();
  private readonly missing: Missing[] = [];
  private readonly unknown: string[] = [];
  private readonly uncounted: string[] = [];
  private readonly needs = new Map<string, readonly string[]>();
  private readonly ids: IdSource;
  private readonly machines: MergedMachines;
  private readonly orders: OrderMerger;
  private readonly durations: DurationMerger;
  private readonly reports: ProgressReader;

  constructor(
    private readonly plan: Plan,
    private readonly table: Table,
    private readonly options: ImportOptions,
    planned: ReadonlyMap<string, Planned>,
  ) {
    this.ids = workIds(plan.products);
    this.machines = new MergedMachines(plan.machines, table);
    const steps = new StepMerger(table, this.machines, this.ids, plan.unit, this.notices);
    this.orders = new OrderMerger(table, this.machines, steps);
    this.durations = new DurationMerger(table, this.machines, plan.unit, this.notices);
    this.reports = new ProgressReader(plan, planned);
  }

  run(): Merged {
    const { plan, table } = this;
    const matcher = new ProductMatcher(plan.products, table);
    const products: (Product | undefined)[] = [...plan.products];
    for (const row of table.products) {
      const place = matcher.take(row);
      if (place === undefined) products.push(this.added(row));
      else products[place] = this.updated(plan.products[place], row);
    }
    for (const place of matcher.rest()) products[place] = this.unlisted(plan.products[place]);

    const left = this.withNeeds(products.filter((product) => product !== undefined));
    const merged = withProgress(
      withQueuesForSteps(plan, { ...plan, machines: this.machines.machines, products: left }),
      this.reports.progress(left),
    );
    const { plan: sound, dropped } = withoutLooseEnds(merged);
    const notices = [
      ...this.orders.notices(),
      ...this.notices,
      ...noticeOf(
        this.machines.standIns.map(quoted),
        (list) =>
          `No machine is named for ${list}, so each such group gets one. Add any others under Machines.`,
      ),
      ...noticeOf(this.uncounted.map(quoted), (list) => `A blank quantity counts as 1: ${list}.`),
      ...noticeOf(
        this.unknown.map(quoted),
        (list) => `Skipped, since the plan has no such product and the sheet gives no times: ${list}.`,
      ),
      ...dropped,
    ];
    return { plan: sound, notices, missing: this.missing };
  }

  private added(row: TableProduct): Product | undefined {
    const { name, line } = row;
    if (this.isOver(row)) {
      this.orders.closedRows.push(row.row, ...row.steps.map((step) => step.row));
      return undefined;
    }
    if (!this.table.givesWork) {
      this.unknown.push(name);
      return undefined;
    }
    const work = this.table.layout.isRouted ? {} : { durations: {} };
    return this.updated({ id: this.ids.next(name), name, ...(line && { line }), ...work }, row);
  }

  /** Nothing of it is left to do, by its own report or by those of all its rows. */
  private isOver({ report, steps, quantity }: TableProduct): boolean {
    const areAllClosed =
      steps.length > 0 && steps.every((step) => isClosed(step.report, step.quantity ?? quantity));
    return areAllClosed || isClosed(report, quantity);
  }

  private updated(present: Product, row: TableProduct): Product | undefined {
    const { table, options } = this;
    if (statusOf(row.report) === 'cancelled') return undefined;
    if (this.lacksQuantity(row)) this.uncounted.push(row.name);
    if (table.roles.has('needs')) this.needs.set(present.id, row.needs ?? []);
    // In a plan with both shapes, a product leaves the matrix only when steps are asked for.
    const asksForSteps = table.givesWork && (options.steps ?? table.roles.has('step'));
    if (present.durations && !asksForSteps)
      return this.withDurations(this.withOwnFields(present, row, false), row);
    if (!table.layout.isRouted && table.givesWork) {
      const place = placeOf(table.layout.sheet, row.row);
      throw new InputError(
        `${place}: ${quoted(row.name)} has steps in the plan, so the sheet must be read as steps.`,
      );
    }

    const { order, reports, missing } = this.orders.merged(
      this.withOwnFields(present, row, true),
      row,
      this.fateOf(present),
    );
    if (missing.length > 0) this.noteMissing(present, missing);
    if (order && reports.size > 0) this.reports.add(order, reports);
    return order;
  }

  private lacksQuantity({ quantity, steps }: TableProduct): boolean {
    const goesByPiece = steps.some(
      ({ options, report }) => !isClosed(report) && options.some(({ each }) => each),
    );
    return quantity === undefined && goesByPiece && this.table.roles.has('quantity');
  }

  private withOwnFields(present: Product, row: TableProduct, hasSteps: boolean): Product {
    const { roles } = this.table;
    const bounds = BOUNDS.filter((field) => roles.has(field));
    return withFields(present, {
      ...(hasSteps && roles.has('quantity') && { quantity: row.quantity }),
      ...Object.fromEntries(bounds.map((field) => [field, boundOf(row[field], this.plan.unit)])),
      ...((roles.has('priority') || roles.has('rank')) && { priority: row.priority }),
      ...(roles.has('family') && { family: row.family }),
      details: this.table.layout.isRouted ? mergedDetails(present.details, row.details) : present.details,
    });
  }

  /** Such a product has no progress, so what is done goes from the plan as what is cancelled does. */
  private withDurations(product: Product, row: TableProduct): Product | undefined {
    const durations = this.durations.merged(product.durations ?? {}, row);
    const closed = row.steps.filter((step) => isClosed(step.report, step.quantity ?? row.quantity));
    const isOver =
      isClosed(row.report, row.quantity) || (closed.length > 0 && Object.keys(durations).length === 0);
    this.orders.closedRows.push(...closed.map((step) => step.row), ...(isOver ? [row.row] : []));
    return isOver ? undefined : { ...product, durations };
  }

  private unlisted(product: Product): Product | undefined {
    if (isFinished(product)) return product;
    this.noteMissing(product, []);
    const fate = this.fateOf(product);
    if (fate === 'keep') return product;
    if (fate === 'cancelled' || !product.steps?.some(isToDo)) return undefined;
    this.reports.add(product, new Map(product.steps.filter(isToDo).map(({ id }) => [id, { isDone: true }])));
    return product;
  }

  private fateOf({ id }: Product): Fate {
    const { missing = 'keep', missingByOrder = {} } = this.options;
    return Object.hasOwn(missingByOrder, id) ? missingByOrder[id] : missing;
  }

  private noteMissing(product: Product, steps: readonly Step[]): void {
    const titles = steps.map((step) => stepTitle(step, product.steps ?? []));
    this.missing.push({ id: product.id, name: nameOf(product), steps: titles });
  }

  /** Orders are needed by name, and so only once all are there. */
  private withNeeds(products: Product[]): Product[] {
    if (this.needs.size === 0) return products;
    const ids = new Map(products.map((product) => [nameKey(nameOf(product)), product.id]));
    return mapped(products, (product) => {
      const names = this.needs.get(product.id);
      if (!names) return product;
      for (const name of names.filter((each) => !ids.has(nameKey(each))))
        this.notices.add(
          `${quoted(nameOf(product))} does not wait for ${quoted(name)}, as there is no such order.`,
        );
      const needs = names.flatMap((name) => ids.get(nameKey(name)) ?? []);
      return withFields(product, { needs: needs.length > 0 ? needs : undefined });
    });
  }
}
