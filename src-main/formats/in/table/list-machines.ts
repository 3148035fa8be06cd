import { nameKey, repeated } from '../../../../solver/plan/ids';
import { quoted } from '../../../../solver/plan/input-error';
import { timesAcross } from './matrix-table';
import type { RowReader } from './row-reader';
import type { TableMachine, TableOption } from './table';

/** The machines and groups that a list's rows name. */
export class ListMachines {
  private readonly machines = new Map<string, TableMachine>();
  /** Names that stand alone in some cell, or in the plan. */
  private readonly whole: Set<string>;
  private readonly asGroups = new Set<string>();
  private readonly asMachines = new Set<string>();

  constructor(
    private readonly reader: RowReader,
    rows: readonly number[],
    private readonly inPlan: ReadonlySet<string>,
  ) {
    this.whole = new Set([...inPlan, ...rows.map((row) => nameKey(reader.text(row, 'machine')))]);
    for (const { name } of reader.columnsFor('times')) this.note(name, undefined, 0);
  }

  all(): TableMachine[] {
    const groups = new Set([...this.machines.values()].map(({ group }) => nameKey(group ?? '')));
    return [...this.machines.values()]
      .filter(({ name, group }) => group || !groups.has(nameKey(name)))
      .map((machine) => (this.isOnlyGroup(nameKey(machine.name)) ? { ...machine, isGroup: true } : machine));
  }

  /** Where a row's step may run, the usual place first. A row with no machine runs on its group. */
  optionsOn(row: number): TableOption[] {
    const { reader } = this;
    if (reader.named.times) return timesAcross(reader, row);
    const group = reader.label(row, 'group');
    const usual = this.namesIn(reader.label(row, 'machine') ?? '');
    const others = reader
      .columnsFor('alternatives')
      .flatMap((column) => this.namesIn(reader.values.text(row, column)))
      .filter((name) => !/^[-–—]+$/.test(name));
    for (const name of usual) this.note(name, group, row);
    const places = usual.length === 0 && group ? [group] : usual;
    if (places.length === 0) return [];
    if (group && usual.length === 0) this.asGroups.add(nameKey(group));
    for (const name of [...usual, ...others]) this.asMachines.add(nameKey(name));
    for (const name of [...places, ...others]) this.note(name, undefined, row);
    const options = [
      ...places.map((place) => ({ place, ...reader.work(row) })),
      ...others.map((place) => ({ place, ...reader.otherWork(row) })),
    ];
    const twice = repeated(options, ({ place }) => nameKey(place));
    return options.filter((option) => !twice.includes(option));
  }

  private isOnlyGroup(key: string): boolean {
    return this.asGroups.has(key) && !this.asMachines.has(key);
  }

  private note(name: string, group: string | undefined, row: number): void {
    const known = this.machines.get(nameKey(name));
    if (group && known?.group && nameKey(known.group) !== nameKey(group)) {
      const cause = `an earlier row has ${quoted(name)} in the group ${quoted(known.group)}, and a machine is in one group.`;
      throw this.reader.values.fault(row, this.reader.named.group, cause);
    }
    this.machines.set(nameKey(name), { name: known?.name ?? name, group: known?.group ?? group });
  }

  /** `Mill 1, Mill 2` and `Mill 1/Mill 2` are choices, where `Wash/dry` is one machine. */
  private namesIn(text: string): string[] {
    if (!text) return [];
    if (!this.reader.layout.isRouted || this.inPlan.has(nameKey(text))) return [text];
    const names = text
      .split(/ ?[,;|] ?(?![^(]*\))| or | oder /)
      .filter(Boolean)
      .flatMap((name) => {
        const parts = name.split(/ ?\/ ?/);
        const stems = new Set(parts.map((part) => /^\p{L}+(?=[ -]?(\d+| \p{L})$)/u.exec(part)?.[0]));
        const areAlike = stems.size === 1 && !stems.has(undefined);
        return areAlike || parts.every((part) => this.whole.has(nameKey(part))) ? parts : [name];
      })
      .filter(Boolean);
    if (names.length > 1)
      this.reader.notices.add(`${quoted(text)} is read as a choice of ${names.length} machines.`);
    return names;
  }
}
