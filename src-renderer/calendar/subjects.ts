import { nameOf, type Machine, type Scope } from '../../solver/window/plan';

/** Something that has hours: the plant, a group or a machine. */
export interface Subject extends Scope {
  readonly name: string;
  readonly members: readonly Machine[];
  /** It is a machine listed under its group. */
  readonly isUnderGroup?: boolean;
}

export const keyOf = ({ machine, group }: Scope): string => JSON.stringify([machine, group]);

/** The machines in the plan's order, but each group's together, after the group itself if it has several. */
export function subjectsOf(machines: readonly Machine[]): Subject[] {
  const groups = new Map<string | Machine, Machine[]>();
  for (const machine of machines) {
    const members = groups.get(machine.group ?? machine) ?? [];
    groups.set(machine.group ?? machine, members);
    members.push(machine);
  }
  return [...groups].flatMap(([group, members]): Subject[] => {
    const isUnderGroup = typeof group === 'string' && members.length > 1;
    const each = members.map((machine) => ({
      machine: machine.id,
      name: nameOf(machine),
      members: [machine],
      isUnderGroup,
    }));
    return isUnderGroup ? [{ group, name: group, members }, ...each] : each;
  });
}
