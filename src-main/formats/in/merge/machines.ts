import { mapped, withFields } from '../../../../solver/plan/change/copies';
import { rulesOn } from '../../../../solver/plan/change/loose-ends';
import { IdSource, nameKey } from '../../../../solver/plan/ids';
import { groupsOf } from '../../../../solver/plan/routing';
import { nameOf, type Machine, type Plan, type Step } from '../../../../solver/plan/types';
import type { Table } from '../table/table';

/** A plan's machines with those that a table adds, and what each name in the table stands for. */
export class MergedMachines {
  readonly machines: Machine[];
  readonly groups: ReadonlyMap<string, string[]>;
  /** The groups for which neither the table nor the plan names a machine, and which each got one. */
  readonly standIns: string[] = [];
  private readonly meantAsGroups: ReadonlySet<string>;
  private readonly places: Map<string, number>;
  private readonly groupNames: Map<string, string>;
  /** A matrix asks once for every cell. */
  private readonly idsByName = new Map<string, string[]>();

  constructor(present: readonly Machine[], table: Table) {
    const { isRouted } = table.layout;
    const ids = new IdSource(present);
    this.machines = [...present];
    this.places = new Map(present.map((machine, at) => [nameKey(nameOf(machine)), at] as const).reverse());
    const groups = [...table.machines, ...present].flatMap(({ group }) => group ?? []);
    this.groupNames = new Map(groups.map((group) => [nameKey(group), group]));

    this.meantAsGroups = new Set(
      table.machines.filter(({ isGroup }) => isGroup).map(({ name }) => nameKey(name)),
    );

    for (const { name, group: written, isGroup } of table.machines) {
      const place = this.places.get(nameKey(name));
      const needsStandIn = isGroup && place === undefined && !this.groupNames.has(nameKey(name));
      if (needsStandIn) {
        this.standIns.push(name);
        this.groupNames.set(nameKey(name), name);
      }
      const group = needsStandIn ? name : written && this.groupNames.get(nameKey(written));
      if (place !== undefined) {
        if (group) this.machines[place] = withFields(this.machines[place], { group });
      } else if (group || !isRouted || !this.groupNames.has(nameKey(name))) {
        this.places.set(nameKey(name), this.machines.length);
        this.machines.push({
          id: ids.next(name),
          name,
          ...(isRouted && { mode: 'queue' }),
          ...(group && { group }),
        });
      }
    }
    this.groups = groupsOf(this.machines);
  }

  placeNamed(name: string): Pick<Step, 'machine' | 'group'> {
    const place = this.places.get(nameKey(name));
    const group = this.groupNames.get(nameKey(name));
    const isGroup = place === undefined || (group !== undefined && this.meantAsGroups.has(nameKey(name)));
    return isGroup ? { machine: undefined, group } : { machine: this.machines[place].id, group: undefined };
  }

  /** The ids of a group's machines, or a machine's own. */
  idsNamed(name: string): string[] {
    const known = this.idsByName.get(name);
    if (known) return known;
    const { machine, group = '' } = this.placeNamed(name);
    const ids = machine === undefined ? (this.groups.get(group) ?? []) : [machine];
    this.idsByName.set(name, ids);
    return ids;
  }
}

/** A machine whose work in the matrix has all become steps takes one at a time, unless its one start is in use. */
export function withQueuesForSteps(before: Plan, after: Plan): Plan {
  const withSteps = new Set(after.products.filter(({ steps }) => steps).map(({ id }) => id));
  const converted = before.products.filter(({ id, durations }) => durations && withSteps.has(id));
  if (converted.length === 0) return after;
  const [hadMatrix, hasMatrix] = [converted, after.products].map(
    (products) => new Set(products.flatMap(({ durations = {} }) => Object.keys(durations))),
  );
  const isFreed = ({ id, mode, startBy }: Machine): boolean =>
    hadMatrix.has(id) &&
    !hasMatrix.has(id) &&
    (mode ?? startBy) === undefined &&
    rulesOn(after, 'machines', new Set([id])).length === 0;
  const machines = mapped(after.machines, (machine) =>
    isFreed(machine) ? { ...machine, mode: 'queue' as const } : machine,
  );
  return { ...after, machines };
}
