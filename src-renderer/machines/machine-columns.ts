import {
  hasOneStart,
  MODES,
  runsOneAtATime,
  shapeOf,
  UNIT_SYMBOL,
  type Machine,
  type Mode,
  type Plan,
} from '../../solver/window/plan';
import { counted, MODE_MEANINGS, MODE_NAMES, shiftsText } from '../../solver/window/text';
import {
  boundColumn,
  labelColumn,
  longest,
  nameColumn,
  widthFor,
  withUnit,
  type Column,
} from '../grid/columns';
import { durationField, editable, propertyOf, readChoice } from '../grid/fields';
import { withField } from '../grid/records';
import type { Sheet } from '../grid/sheet';

const YES_OR_NO = { true: 'Yes', false: 'No' } as const;

const modeOf = ({ mode = 'parallel' }: Machine): Mode => mode;

export const usualMode = (plan: Plan): Mode | undefined => (shapeOf(plan) === 'steps' ? 'queue' : undefined);

/** A machine always has a mode, so neither a blank nor text that cannot be read changes it. */
const modeColumn = (): Column<Machine> => {
  const cells = editable<Machine>({
    key: 'mode',
    show: (machine) => ({ text: MODE_NAMES[modeOf(machine)], hint: MODE_MEANINGS[modeOf(machine)] }),
    set(machine, text) {
      const mode = readChoice(text, MODE_NAMES);
      return mode === modeOf(machine) ? machine : { ...machine, mode };
    },
    clear: (machine) => machine,
  });
  return {
    ...cells,
    heading: 'Takes jobs',
    width: 164,
    choices: () => MODES.map((mode) => ({ text: MODE_NAMES[mode], note: MODE_MEANINGS[mode] })),
    cell: (machine) => ({ ...cells.cell(machine), button: 'choose' }),
  };
};

function changeoverColumn(sheet: Sheet): Column<Machine> {
  const cells = editable(propertyOf<Machine, 'changeover'>('changeover', durationField(sheet)));
  const noteOn = (machine: Machine): string | undefined => {
    const hasTable = Object.keys(machine.changeovers ?? {}).length > 0;
    if (!runsOneAtATime(machine)) return machine.changeover || hasTable ? 'no effect' : undefined;
    return hasTable ? 'or by family' : undefined;
  };
  return {
    ...cells,
    heading: withUnit('Changeover', sheet.plan),
    hint: 'Between two jobs in a row, unless both are of one family',
    unit: UNIT_SYMBOL[sheet.plan.unit],
    width: 124,
    isNumeric: true,
    cell: (machine) => ({ ...cells.cell(machine), note: noteOn(machine) }),
  };
}

function hoursColumn({ plan, time }: Sheet): Column<Machine> {
  function summary({ shifts, open = [], closed = [] }: Machine): string {
    const usual = shifts ? shiftsText(shifts, time) : 'as the plant';
    const text = [
      usual,
      ...(closed.length > 0 ? [counted(closed.length, 'downtime')] : []),
      ...(open.length > 0 ? [counted(open.length, 'overtime')] : []),
    ].join(', ');
    return text[0].toUpperCase() + text.slice(1);
  }
  return {
    key: 'hours',
    heading: 'Hours',
    width: widthFor(longest(plan.machines, summary) + 3, 110, 210),
    cell: (machine) => ({
      text: summary(machine),
      hint: `${summary(machine)}. The arrow, or the space bar, leads to its hours.`,
      button: 'open',
    }),
  };
}

function unbrokenColumn(): Column<Machine> {
  const cells = editable<Machine>({
    key: 'unbroken',
    show: ({ unbroken }) => ({ text: YES_OR_NO[unbroken ? 'true' : 'false'] }),
    set: (machine, text) =>
      withField(machine, 'unbroken', readChoice(text, YES_OR_NO) === 'true' || undefined),
    clear: (machine) => withField(machine, 'unbroken', undefined),
  });
  return {
    ...cells,
    heading: 'Never pauses',
    hint: 'A job here cannot stop overnight, so it waits for an open period that holds it whole',
    width: 104,
    choices: () => Object.values(YES_OR_NO).map((text) => ({ text })),
    cell: (machine) => ({ ...cells.cell(machine), button: 'choose' }),
  };
}

function freeFromColumn(sheet: Sheet): Column<Machine> {
  const column = boundColumn(sheet, 'availableFrom', 'Free from', sheet.plan.machines);
  return {
    ...column,
    width: Math.max(column.width, 116),
    cell: (machine) => ({
      ...column.cell(machine),
      placeholder: 'the plan’s start',
      isBlamed: machine.availableFrom !== undefined && sheet.isBlamed(machine.id, 'availableFrom'),
    }),
  };
}

function startByColumn(sheet: Sheet): Column<Machine> {
  const column = boundColumn(sheet, 'startBy', 'Start by', sheet.plan.machines);
  const elsewhere = {
    text: '',
    isReadOnly: true,
    hint: 'Each job here has its own start. Pin a step instead.',
  };
  return {
    ...column,
    blame: ['startBy'],
    cell: (machine) => (hasOneStart(machine) ? column.cell(machine) : elsewhere),
  };
}

export function machineColumns(sheet: Sheet): Column<Machine>[] {
  const { machines, calendar } = sheet.plan;
  const hasStarts = machines.some(hasOneStart) || usualMode(sheet.plan) === undefined;
  return [
    nameColumn('Machine', machines, 130),
    modeColumn(),
    {
      ...labelColumn('group', 'Group', machines),
      hint: 'A step that names a group runs on any one of its machines',
    },
    changeoverColumn(sheet),
    ...(calendar ? [hoursColumn(sheet), unbrokenColumn()] : []),
    freeFromColumn(sheet),
    ...(hasStarts ? [startByColumn(sheet)] : []),
  ];
}
