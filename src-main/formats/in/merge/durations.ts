import { quoted } from '../../../../solver/plan/input-error';
import { fromTicks } from '../../../../solver/plan/time/units';
import type { Unit } from '../../../../solver/plan/types';
import type { MergedMachines } from './machines';
import { hasWork, isClosed, ticksFor, type Table, type TableProduct } from '../table/table';

/** Gives products without steps their time on each machine. */
export class DurationMerger {
  /** A matrix has a cell for each of its machines, so there a blank takes the time away. */
  private readonly inMatrix: ReadonlySet<string>;

  constructor(
    table: Table,
    private readonly machines: MergedMachines,
    private readonly unit: Unit,
    private readonly notices: Set<string>,
  ) {
    const columns = table.roles.has('times') ? table.machines : [];
    this.inMatrix = new Set(columns.flatMap(({ name }) => machines.idsNamed(name)));
  }

  merged(present: Record<string, number>, listed: TableProduct): Record<string, number> {
    const { notices } = this;
    const given = new Map<string, number>();
    const closed = new Set<string>();
    for (const step of listed.steps) {
      const [{ place = '', ...work }] = step.options;
      const machine = this.machines.idsNamed(place).at(0);
      const quantity = step.quantity ?? listed.quantity;
      if (machine === undefined) continue;
      if (isClosed(step.report, quantity)) {
        closed.add(machine);
      } else if (hasWork(work)) {
        const earlier = given.get(machine);
        if (earlier !== undefined)
          notices.add(`${quoted(listed.name)} is on ${quoted(place)} more than once; the times are added.`);
        given.set(machine, (earlier ?? 0) + ticksFor(work, quantity));
      } else notices.add('A row without a duration means that the machine is not needed.');
    }
    return Object.fromEntries([
      ...Object.entries(present).filter(([id]) => !this.inMatrix.has(id) && !closed.has(id)),
      ...[...given].map(([id, ticks]) => [id, fromTicks(ticks, this.unit)] as const),
    ]);
  }
}
