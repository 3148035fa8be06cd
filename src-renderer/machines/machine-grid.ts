import { InputError, quoted } from '../../solver/plan/input-error';
import { UNIT_SYMBOL } from '../../solver/plan/time/units';
import { nameOf, type Machine } from '../../solver/plan/types';
import { boundField, cellOf, dateWidth, durationField, writeField, type Field } from '../grid/fields';
import {
  HEADER,
  type GridCell,
  type GridColumn,
  type GridModel,
  type Position,
  type Write,
} from '../grid/grid-model';
import { newMachine } from '../grid/list-edits';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';

const FIELDS = ['name', 'availableFrom', 'startBy', 'mode', 'changeover'] as const;
const MODES = { parallel: 'All at once', sequential: 'One at a time' } as const;

const modeField: Field<NonNullable<Machine['mode']>> = {
  show: (mode) => ({ text: MODES[mode], hint: 'Click, or press the space bar, to switch' }),
  read(text) {
    if (/^[os1]/i.test(text)) return 'sequential';
    if (/^[ap]/i.test(text)) return 'parallel';
    throw new InputError(`${quoted(text)} is neither “${MODES.parallel}” nor “${MODES.sequential}”.`);
  },
};

/** A row for each machine, and a spare one at the end. */
export class MachineGrid implements GridModel {
  private readonly store = usePlan();
  private readonly selection = useSelection();
  private readonly plan = this.store.viewed;
  private readonly fields = {
    availableFrom: boundField(this.store.time, this.store.entry, 'availableFrom'),
    startBy: boundField(this.store.time, this.store.entry, 'startBy'),
    changeover: durationField(this.store.time, this.store.entry),
  };

  readonly rowCount = this.plan.machines.length + 1;
  readonly columns: readonly GridColumn[] = [
    { width: 150 },
    this.boundColumn('availableFrom'),
    this.boundColumn('startBy'),
    { width: 122, toggle: (text) => (text === MODES.sequential ? MODES.parallel : MODES.sequential) },
    { width: 124, isNumeric: true },
  ];

  cell({ row, column }: Position): GridCell {
    const field = FIELDS[column];
    if (row === HEADER) return { text: this.heading(field), isReadOnly: true };
    const machine = this.plan.machines[row];
    if (!machine) return { text: '', placeholder: field === 'name' ? '+ Add machine' : undefined };
    const isChanged =
      this.store.scenario !== null &&
      machine[field] !== this.store.base.machines.find(({ id }) => id === machine.id)?.[field];
    return { ...this.valueCell(machine, field), isChanged };
  }

  write(label: string, writes: readonly Write[]): void {
    this.store.edit(label, (draft) => {
      for (const { row, column, text: typed } of writes) {
        const [field, text] = [FIELDS.at(column), typed.replace(/\s+/g, ' ').trim()];
        while (text && draft.machines.length <= row) draft.machines.push(newMachine(draft));
        const machine = draft.machines[row];
        if (!machine || !field) continue;
        if (field === 'name') machine.name = text || machine.name;
        else if (field === 'mode') writeField(modeField, text, [machine, field], [machine, field]);
        else if (field === 'changeover')
          writeField(this.fields[field], text, [machine, field], [machine, field]);
        else writeField(this.fields[field], text, [machine, field], [machine, field]);
      }
    });
  }

  private boundColumn(field: 'availableFrom' | 'startBy'): GridColumn {
    const { machines, calendar } = this.plan;
    const bounds = machines.map((machine) => machine[field]);
    return calendar ? { width: dateWidth(this.fields[field], bounds) } : { width: 150, isNumeric: true };
  }

  private heading(field: (typeof FIELDS)[number]): string {
    const unit = ` (${UNIT_SYMBOL[this.plan.unit]})`;
    const ifPlain = this.plan.calendar ? '' : unit;
    return {
      name: 'Machine',
      availableFrom: `Free from${ifPlain}`,
      startBy: `Start by${ifPlain}`,
      mode: 'Takes products',
      changeover: `Changeover${unit}`,
    }[field];
  }

  private valueCell(machine: Machine, field: (typeof FIELDS)[number]): GridCell {
    const unread = machine.unread?.[field];
    if (field === 'name') return { text: nameOf(machine) };
    if (field === 'mode') return cellOf(modeField, machine.mode ?? 'parallel', unread);
    if (field === 'changeover') {
      return {
        ...cellOf(this.fields[field], machine[field], unread),
        hint: 'Between two products, on a machine that takes one at a time',
      };
    }
    const placeholder = field === 'availableFrom' ? 'the plan’s start' : undefined;
    return {
      ...cellOf(this.fields[field], machine[field], unread),
      placeholder,
      isBlamed: this.selection.isBlamed(machine.id, field),
    };
  }
}
