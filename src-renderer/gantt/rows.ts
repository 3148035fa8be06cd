import { bisector, range } from 'd3-array';
import type { TimedOperation, Timetable } from '../../solver/window/answers';
import { runsOneAtATime } from '../../solver/window/plan';
import { packed, type Lanes } from './lanes';
import type { Sieve } from './search';

export type Grouping = 'machines' | 'products';

export const ROW_PADDING = 3;
const LANE_HEIGHT = 15;
const GROUP_HEIGHT = 22;
/** A plain row grows from the first to the second as the window gives it room. */
const LEAST_HEIGHT = 22;
const MOST_HEIGHT = 38;
/** In plain rows. It holds a name and a line under it. */
const FOLDED_SIZE = 1.5;
const MOST_OPEN_LANES = 6;
/** Beyond this, packing a row's lanes waits until the row is in view. */
const MOST_PACKED_AHEAD = 3000;

/** All its work in one lane; a lane for each job, as in a batch; or as few lanes as hold it, as on a rack. */
export type Stacking = 'single' | 'each' | 'packed';

/** A machine or a product. */
export interface ItemRow {
  readonly kind: 'item';
  readonly place: number;
  readonly id: string;
  readonly top: number;
  readonly height: number;
  readonly stacking: Stacking;
  /** For a row that can have many lanes: whether they are squeezed to an outline. */
  readonly isFolded?: boolean;
}

export interface GroupRow {
  readonly kind: 'group';
  readonly name: string;
  readonly top: number;
  readonly height: number;
}

export type Row = ItemRow | GroupRow;

export interface Layout {
  readonly grouping: Grouping;
  readonly rows: readonly Row[];
  /** Without those that are out of view. */
  readonly byPlace: readonly (ItemRow | undefined)[];
  readonly height: number;
}

export interface LayoutChoices {
  readonly grouping: Grouping;
  readonly sieve: Sieve;
  /** The height that there is for rows. */
  readonly room: number;
  /** The user's own choices for rows, by id. */
  readonly folded: ReadonlyMap<string, boolean>;
}

/** A row's work in order, as places in the timetable. */
export function operationsOf(timetable: Timetable, grouping: Grouping, place: number): readonly number[] {
  const { firstOperation } = timetable.data;
  return grouping === 'machines'
    ? timetable.inOrderOn(place)
    : range(firstOperation[place], firstOperation[place + 1]);
}

const packings = new WeakMap<readonly TimedOperation[], Lanes>();

export function packingOf(work: readonly TimedOperation[]): Lanes {
  const lanes = packings.get(work) ?? packed(work);
  packings.set(work, lanes);
  return lanes;
}

function stackingOf({ plan }: Timetable, grouping: Grouping, place: number): Stacking {
  if (grouping === 'products') return plan.products[place].durations ? 'each' : 'single';
  if (runsOneAtATime(plan.machines[place])) return 'single';
  return plan.machines[place].mode === 'unlimited' ? 'packed' : 'each';
}

const UNUSED = 0;
const SHARED = 1;

/** A machine belongs to the line that all its work is for. */
function linesOfMachines({ plan, data }: Timetable): (string | undefined)[] {
  if (!plan.products.some(({ line, durations }) => line && durations))
    return plan.machines.map(() => undefined);
  const { firstOperation, machineOf } = data;
  const names = [undefined, 'Shared by several lines'];
  const numbers = new Map<string, number>();
  const numberOf = new Int32Array(plan.machines.length).fill(UNUSED);
  plan.products.forEach(({ line = '' }, product) => {
    if (!numbers.has(line)) numbers.set(line, names.push(line) - 1);
    const number = numbers.get(line) ?? UNUSED;
    for (let index = firstOperation[product]; index < firstOperation[product + 1]; index++) {
      const known = numberOf[machineOf[index]];
      if (known !== number) numberOf[machineOf[index]] = known === UNUSED ? number : SHARED;
    }
  });
  return Array.from(numberOf, (number) => names[number]);
}

/** The places of the rows in view, by line. */
function sectionsOf(timetable: Timetable, { grouping, sieve }: LayoutChoices): Map<string, number[]> {
  const byMachine = grouping === 'machines';
  const lines = byMachine ? linesOfMachines(timetable) : timetable.plan.products.map(({ line }) => line);
  const { machineOf, firstOperation } = timetable.data;
  const machinesOf = (product: number): number[] => [
    ...machineOf.subarray(firstOperation[product], firstOperation[product + 1]),
  ];
  const used = byMachine && sieve.isFiltering ? new Set(sieve.found.flatMap(machinesOf)) : undefined;
  const sections = new Map<string, number[]>();
  lines.forEach((line = '', place) => {
    if (byMachine ? used?.has(place) === false : !sieve.shows(place)) return;
    if (!sections.has(line)) sections.set(line, []);
    sections.get(line)?.push(place);
  });
  return sections;
}

export function layOut(timetable: Timetable, choices: LayoutChoices): Layout {
  const { grouping, room } = choices;
  const { plan, data } = timetable;
  const sections = sectionsOf(timetable, choices);
  const hasHeadings = sections.size > 1 || !sections.has('');
  const places = [...sections.values()].flat();

  const laneCount = (place: number, stacking: Stacking): number => {
    if (stacking === 'single') return 1;
    if (stacking === 'packed') return packingOf(timetable.onMachine(place)).count;
    if (grouping === 'machines') return timetable.countOn(place);
    return data.firstOperation[place + 1] - data.firstOperation[place];
  };
  const openHeight = (place: number, stacking: Stacking): number =>
    laneCount(place, stacking) * LANE_HEIGHT + 2 * ROW_PADDING;
  const fitsOpen =
    timetable.count <= MOST_PACKED_AHEAD &&
    // Too many rows need not be measured.
    places.length * LEAST_HEIGHT <= room &&
    places.reduce((sum, place) => {
      const stacking = stackingOf(timetable, grouping, place);
      return sum + Math.max(LEAST_HEIGHT + 2, openHeight(place, stacking));
    }, 0) <= room;

  const shapeOf = (
    place: number,
  ): Pick<ItemRow, 'stacking' | 'isFolded'> & { size: number; least: number } => {
    const stacking = stackingOf(timetable, grouping, place);
    if (stacking === 'single') return { stacking, size: 1, least: 0 };
    const isFoldable = stacking === 'packed' || laneCount(place, stacking) > MOST_OPEN_LANES;
    const isFolded = isFoldable ? (choices.folded.get(plan[grouping][place].id) ?? !fitsOpen) : undefined;
    const least = isFolded ? 0 : openHeight(place, stacking);
    return { stacking, isFolded, size: FOLDED_SIZE, least };
  };
  const shapes = places.map(shapeOf);
  const heightAt = (unit: number, { size, least }: (typeof shapes)[number]): number =>
    Math.max(least, Math.floor(size * unit));
  const spare = room - (hasHeadings ? sections.size * GROUP_HEIGHT : 0);
  const fitsAt = (unit: number): boolean =>
    shapes.length * unit <= spare && shapes.reduce((sum, shape) => sum + heightAt(unit, shape), 0) <= spare;
  let unit = MOST_HEIGHT;
  while (unit > LEAST_HEIGHT && !fitsAt(unit)) unit--;

  const rows: Row[] = [];
  const byPlace = new Array<ItemRow | undefined>(plan[grouping].length);
  let top = 0;
  let next = 0;
  for (const [line, members] of sections) {
    if (hasHeadings) {
      rows.push({ kind: 'group', name: line || 'No line', top, height: GROUP_HEIGHT });
      top += GROUP_HEIGHT;
    }
    for (const place of members) {
      const shape = shapes[next++];
      const { stacking, isFolded } = shape;
      const { id } = plan[grouping][place];
      const row: ItemRow = {
        kind: 'item',
        place,
        id,
        top,
        height: heightAt(unit, shape),
        stacking,
        isFolded,
      };
      rows.push(row);
      byPlace[place] = row;
      top += row.height;
    }
  }
  return { grouping, rows, byPlace, height: top };
}

export function rowsBetween({ rows }: Layout, top: number, bottom: number): Row[] {
  const { right } = bisector((row: Row) => row.top);
  return rows.slice(Math.max(0, right(rows, top) - 1), right(rows, bottom));
}
