import { withFields } from '../../../../solver/plan/change/copies';
import { nameKey, type IdSource } from '../../../../solver/plan/ids';
import { machinesFor } from '../../../../solver/plan/routing';
import { fromTicks } from '../../../../solver/plan/time/units';
import type { Alternative, Product, Step, Unit } from '../../../../solver/plan/types';
import { RUN_ROLES } from '../words/headings';
import type { MergedMachines } from './machines';
import { mergedDetails, mergedLength } from './values';
import { compareSteps, stepKey } from '../words/step-numbers';
import { hasWork, type Table, type TableStep, type Work } from '../table/table';

/** Which of an order's steps each row is about: by number, and where there is none, by machine. */
export function matchSteps(
  steps: readonly Step[],
  rows: readonly TableStep[],
  machines: MergedMachines,
): Map<TableStep, Step> {
  const hasNumber = ({ number }: Step, row: TableStep): boolean =>
    number !== undefined && row.number !== undefined && stepKey(number) === stepKey(row.number);
  const hasName = (step: Step, row: TableStep): boolean =>
    nameKey(step.name ?? '') === nameKey(row.name ?? '');
  const hasMachine = (step: Step, { number, options: [{ place }] }: TableStep): boolean =>
    (number === undefined || step.number === undefined) &&
    place !== undefined &&
    machinesFor(step, machines.groups).some((id) => machines.idsNamed(place).includes(id));
  const tests = [
    (step: Step, row: TableStep) => hasNumber(step, row) && hasName(step, row),
    hasNumber,
    (step: Step, row: TableStep) => hasMachine(step, row) && hasName(step, row),
    hasMachine,
  ];

  // Steps drop out of a list as they are done, so a shorter one is matched from its end.
  const inTurn = <Item>(items: readonly Item[]): Item[] =>
    rows.length < steps.length ? [...items].reverse() : [...items];
  const free = inTurn(steps);
  const matches = new Map<TableStep, Step>();
  for (const test of tests) {
    for (const row of inTurn(rows)) {
      const at = matches.has(row) ? -1 : free.findIndex((step) => test(step, row));
      if (at >= 0) matches.set(row, free.splice(at, 1)[0]);
    }
  }
  return matches;
}

/** Gives steps what their rows say. */
export class StepMerger {
  private readonly hasRunTimes: boolean;

  constructor(
    private readonly table: Table,
    private readonly machines: MergedMachines,
    private readonly ids: IdSource,
    private readonly unit: Unit,
    private readonly notices: Set<string>,
  ) {
    this.hasRunTimes = [...RUN_ROLES, 'times' as const].some((role) => table.roles.has(role));
  }

  merged(order: Product, row: TableStep, present: Step | undefined, place: number): Step {
    const { unit } = this;
    const { roles } = this.table;
    const [usual] = row.options;
    const step = present ?? { id: this.ids.next(`${order.id} ${row.number ?? 10 * (place + 1)}`) };
    const work = this.forOrder(usual, row, order);
    const isTimed = hasWork(work);
    const hasFixed = work.fixed !== undefined || roles.has('setup');
    // A list that only reports progress names the machine that did the work, which need not be the only one that could.
    const isPlaced = usual.place !== undefined && (isTimed || !present);
    const hasChoices = row.options.length > 1 || roles.has('alternatives');
    return withFields(step, {
      ...(row.number !== undefined &&
        stepKey(step.number ?? '') !== stepKey(row.number) && { number: row.number }),
      ...(roles.has('stepName') && { name: row.name }),
      ...(isPlaced && this.machines.placeNamed(usual.place)),
      ...(isTimed && hasFixed && { duration: mergedLength(step.duration, work.fixed, unit) }),
      ...(isTimed && this.hasRunTimes && { each: mergedLength(step.each, work.each, unit) }),
      ...(hasChoices && { alternatives: this.alternatives(row, order, step.alternatives) }),
      ...(roles.has('wait') && { wait: mergedLength(step.wait, row.wait, unit) }),
      details: mergedDetails(step.details, row.details),
    });
  }

  /** A plan has one quantity for an order, so a step with its own, as for scrap, makes up for it per piece. */
  private forOrder(work: Work, { quantity }: TableStep, order: Product): Work {
    if (!work.each || quantity === undefined || !order.quantity || quantity === order.quantity) return work;
    this.notices.add(
      'Where a step has another quantity than its order, its time per piece is scaled to match.',
    );
    return { ...work, each: (work.each * quantity) / order.quantity };
  }

  private alternatives(
    row: TableStep,
    order: Product,
    present: Alternative[] | undefined,
  ): Alternative[] | undefined {
    const [usual, ...others] = row.options.map((option) => ({
      ...option,
      ...this.forOrder(option, row, order),
    }));
    const alternatives = others.flatMap(({ place = '', fixed = 0, each = 0 }) =>
      this.machines.idsNamed(place).map((machine) => ({
        machine,
        ...(fixed !== (usual.fixed ?? 0) && { duration: fromTicks(fixed, this.unit) }),
        ...(each !== (usual.each ?? 0) && { each: fromTicks(each, this.unit) }),
      })),
    );
    if (JSON.stringify(alternatives) === JSON.stringify(present ?? [])) return present;
    return alternatives.length > 0 ? alternatives : undefined;
  }
}

/** The listed steps in the list's order, with each of the others after the step that it followed. */
export function arranged(present: readonly Step[], listed: readonly Step[], table: Table): Step[] {
  const byId = new Map(listed.map((step) => [step.id, step]));
  const known = new Set(present.map(({ id }) => id));
  const isOrdered = table.roles.has('machine') && !table.roles.has('times');
  if (!isOrdered)
    return [
      ...present.map((step) => byId.get(step.id) ?? step),
      ...listed.filter(({ id }) => !known.has(id)),
    ];

  const steps = [...listed];
  present.forEach((step, at) => {
    if (!byId.has(step.id))
      steps.splice(steps.findIndex(({ id }) => id === present[at - 1]?.id) + 1, 0, step);
  });
  const goesByNumber = table.roles.has('step') && steps.every(({ number }) => number !== undefined);
  return goesByNumber
    ? steps.sort((one, other) => compareSteps(one.number ?? '', other.number ?? ''))
    : steps;
}
