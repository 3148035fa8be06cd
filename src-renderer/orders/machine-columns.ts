import {
  groupsOf,
  InputError,
  LIMITS,
  machinesFor,
  nameKey,
  nameOf,
  overLimit,
  quoted,
  type Alternative,
  type Machine,
  type Step,
} from '../../solver/window/plan';
import { counted, severalAtOnce } from '../../solver/window/text';
import { longest, widthFor, type Column } from '../grid/columns';
import { editable } from '../grid/fields';
import type { Choice, GridCell } from '../grid/grid-model';
import { orNone, withField, without } from '../grid/records';
import type { Sheet } from '../grid/sheet';
import { Names, splitList } from './names';

/** The width of a note's letter against that of a cell's. */
const SMALL_PRINT = 0.85;
const AS_GROUP = / ?\(group\)$/i;
const WITH_TIMES = /^(.*\S) ?\(([^()]*\d[^()]*)\)$/;
const PER_PIECE = / ?(each|per piece)$/i;

/** The machines and groups that a step can name. */
export class Places {
  readonly machines: Names<Machine>;
  readonly groups: ReadonlyMap<string, string[]>;

  constructor(private readonly all: readonly Machine[]) {
    this.machines = new Names(all, 'machine');
    this.groups = groupsOf(all);
  }

  /** A name that a machine and a group share means the machine, unless “(group)” follows it. */
  groupNamed(text: string): string | undefined {
    if (this.machines.has(text)) return undefined;
    const names = [...this.groups.keys()];
    const bare = text.replace(AS_GROUP, '');
    return (
      names.find((name) => name === text || name === bare) ??
      names.find((name) => nameKey(name) === nameKey(bare))
    );
  }

  groupText(group: string): string {
    return this.machines.has(group) ? `${group} (group)` : group;
  }

  has(text: string): boolean {
    return this.machines.has(text) || this.groupNamed(text) !== undefined;
  }

  choices(): Choice[] {
    return [
      ...[...this.groups].map(([group, ids]) => ({
        text: this.groupText(group),
        note: `any of ${counted(ids.length, 'machine')}`,
      })),
      ...this.all.map((machine) => ({ text: nameOf(machine), note: severalAtOnce(machine) })),
    ];
  }
}

/** A machine's name beside its group's, without the words that they share: “Assembly bays” on “bay 2”. */
function besideGroup(machine: string, group = ''): string {
  const words = machine.split(' ');
  const groupWords = group.split(' ');
  const firstOwn = words.findIndex((word, at) => word !== groupWords[at]);
  // A bare “2” would say too little.
  return words.slice(Math.max(0, Math.min(firstOwn, words.length - 2))).join(' ');
}

/** `machineOf` gives the machine on which the schedule has a step. */
export function machineColumn(
  places: Places,
  steps: readonly Step[],
  machineOf: (step: Step) => string | undefined,
): Column<Step> {
  const { machines } = places;
  const modeNote = (id: string | undefined): string | undefined => {
    const machine = id === undefined ? undefined : machines.withId(id);
    return machine && severalAtOnce(machine);
  };
  const nameIn = ({ machine, group }: Step): string => {
    if (group !== undefined) return places.groupText(group);
    return machine === undefined ? '' : machines.nameOf(machine);
  };

  /** The small print, if the step runs on this machine. */
  function noteOn(step: Step, used: string | undefined, shorten = besideGroup): string {
    const isChosen = used !== undefined && used !== step.machine;
    const chosen = isChosen ? `on ${shorten(machines.nameOf(used), step.group)}` : undefined;
    return [chosen, modeNote(used)].filter(Boolean).join(', ');
  }

  function show(step: Step): GridCell {
    const text = nameIn(step);
    if (!text)
      return { text, placeholder: 'none yet', hint: 'Without a machine it is left out of the schedule' };
    const used = machineOf(step) ?? step.machine;
    const note = noteOn(step, used);
    return note ? { text, note, hint: `${text}, ${noteOn(step, used, (name) => name)}` } : { text };
  }

  function set(step: Step, text: string): Step {
    const group = places.groupNamed(text);
    const machine = group === undefined ? machines.find(text, [step.machine]).id : undefined;
    if (machine === step.machine && group === step.group) return step;
    return { ...without(step, ['machine', 'group', 'ranOn']), ...(group ? { group } : { machine }) };
  }

  /** With room for any machine that it may get, so that the column stays put when the schedule changes. */
  function lettersFor(step: Step): { length: number } {
    const notes = longest(machinesFor(step, places.groups), (id) => noteOn(step, id));
    return { length: nameIn(step).length + SMALL_PRINT * notes };
  }

  return {
    ...editable<Step>({
      key: 'machine',
      show,
      set,
      clear: (step) => without(step, ['machine', 'group', 'ranOn']),
    }),
    heading: 'Machine',
    hint: 'A machine, or a group for any one of its machines. A new name adds a machine.',
    width: widthFor(longest(steps, lettersFor) + 1, 124, 280),
    choices: () => places.choices(),
  };
}

/** Written as `Mill 2, Lathe (30 + 4 each)`. A time that is not given is the step's own. */
export function alternativesColumn(
  { entry }: Sheet,
  places: Places,
  steps: readonly Step[],
  check: (step: Step) => void,
): Column<Step> {
  const { machines } = places;

  function alternativeText({ machine, duration, each }: Alternative): string {
    const times = [
      ...(duration === undefined ? [] : [entry.spanText(duration)]),
      ...(each === undefined ? [] : [`${entry.spanText(each)} each`]),
    ];
    return machines.nameOf(machine) + (times.length > 0 ? ` (${times.join(' + ')})` : '');
  }
  const textOf = ({ alternatives = [] }: Step): string => alternatives.map(alternativeText).join(', ');

  function parts(text: string): { name: string; times: string[] } {
    const [, name, times] = (places.has(text) ? undefined : WITH_TIMES.exec(text)) ?? [];
    return name ? { name, times: times.split('+').map((time) => time.trim()) } : { name: text, times: [] };
  }

  function read(text: string, step: Step): Alternative[] {
    const { name, times } = parts(text);
    const given: Omit<Alternative, 'machine'> = {};
    for (const time of times) {
      const field = PER_PIECE.test(time) ? 'each' : 'duration';
      if (field in given)
        throw new InputError(`${quoted(text)} gives a time twice. Try ${name} (30 + 4 each).`);
      given[field] = entry.duration(time.replace(PER_PIECE, ''));
    }
    const present = step.alternatives?.map(({ machine }) => machine);
    const group = places.groupNamed(name);
    const ids = group === undefined ? [machines.find(name, present).id] : (places.groups.get(group) ?? []);
    return ids.map((machine) => ({ machine, ...given }));
  }

  function set(step: Step, text: string): Step {
    const entries = splitList(text, (each) => places.has(parts(each).name));
    const alternatives = entries.flatMap((each) => read(each, step));
    if (alternatives.length > LIMITS.alternatives)
      throw new InputError(`This ${overLimit(alternatives.length, LIMITS.alternatives, 'machines')}.`);
    const next = withField(step, 'alternatives', orNone(alternatives));
    check(next);
    return next;
  }

  return {
    ...editable<Step>({
      key: 'alternatives',
      show: (step) => ({ text: textOf(step) }),
      set,
      clear: (step) => withField(step, 'alternatives', undefined),
    }),
    heading: 'Alternatives',
    hint: 'Other machines that can do it, with their own times if these differ: Mill 2, Lathe (30 + 4 each)',
    width: widthFor(longest(steps, textOf), 110),
    choices: () => places.choices(),
  };
}
