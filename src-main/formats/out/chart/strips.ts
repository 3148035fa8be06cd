import { groups, sum } from 'd3-array';
import { counted } from '../../../../solver/text/lists';
import type { ShopRow } from './shop-rows';
import { wrapped } from './text-size';

const TALLEST_ROW = 48;
const ROOMY_ROW = 20;
/** The lowest row that holds a name in full-size type. */
const LOW_ROW = 12;
/** The lowest whose name can be read on paper at all. */
const LOWEST_ROW = 8.25;
/** A lane's height beside that of a row with only one. */
const LANE_SHARE = 0.44;
const NAME_COLUMNS = 28;
const MOST_NAME_LINES = 3;
export const NAME_LINE = 11;

/** A stretch across the chart with one name beside it: a machine's row, or the rows of several. */
export interface Strip {
  readonly lines: readonly string[];
  /** In small type beneath the name. */
  readonly note?: string;
  readonly rows: readonly ShopRow[];
  readonly height: number;
}

const heightOfAll = (strips: readonly Strip[]): number => sum(strips, ({ height }) => height);

/** Where a name is cut, its end stays, since that is what tells `Machining centre 1` from `Machining centre 2`. */
function nameLines(name: string, most: number, columns = NAME_COLUMNS): string[] {
  const lines = wrapped(name, columns);
  if (lines.length <= most) return lines;
  const end = [...name].slice(-Math.floor(columns / 3)).join('');
  return [...lines.slice(0, most - 1), `${wrapped(lines[most - 1], columns / 2)[0]}…${end}`];
}

/** The tallest of these layouts that fits into the room, or else the lowest. */
function tallestIn(room: number, lowest: number, layout: (rowHeight: number) => Strip[]): Strip[] {
  let rowHeight = TALLEST_ROW;
  while (rowHeight > lowest && heightOfAll(layout(rowHeight)) > room) rowHeight *= 0.99;
  return layout(Math.max(lowest, rowHeight));
}

function machineLayout(rows: readonly ShopRow[]): (rowHeight: number) => Strip[] {
  const named = rows.map((row) => ({ row, lines: nameLines(row.name, MOST_NAME_LINES) }));
  return (rowHeight) =>
    named.map(({ row, lines }) => {
      const forName = (lines.length + (row.atOnce ? 1 : 0)) * NAME_LINE + 1;
      const forLanes = (row.lanes?.length ?? 1) * LANE_SHARE * rowHeight;
      return { lines, note: row.atOnce, rows: [row], height: Math.max(rowHeight, forName, forLanes) };
    });
}

/** A strip for each machine with its whole name, even if they need more than the room. */
export const machineStrips = (rows: readonly ShopRow[], room: number): Strip[] =>
  tallestIn(room, LOW_ROW, machineLayout(rows));

export const isRoomy = (rows: readonly ShopRow[], room: number): boolean =>
  heightOfAll(machineLayout(rows)(ROOMY_ROW)) <= room;

/** Each group of machines, and small neighbours put together until each bundle has the `least` machines. */
function bundled(rows: readonly ShopRow[], least: number): ShopRow[][] {
  const bundles: ShopRow[][] = [];
  for (const [, members] of groups(rows, ({ group, machine }) => group ?? machine)) {
    const last = bundles.at(-1);
    if (last && last.length < least && members.length < least) last.push(...members);
    else bundles.push(members);
  }
  return bundles;
}

function bundleName(rows: readonly ShopRow[]): string {
  if (rows.length === 1) return nameLines(rows[0].name, 1)[0];
  const ends = [rows[0], rows[rows.length - 1]].map(({ group, name }) => group ?? name);
  if (ends[0] === ends[1]) return nameLines(ends[0], 1)[0];
  return ends.map((name) => nameLines(name, 1, 0.7 * NAME_COLUMNS)[0]).join(' to ');
}

function groupStrips(rows: readonly ShopRow[], room: number): Strip[] {
  let least = 1;
  while (bundled(rows, least).length * LOW_ROW > room) least++;
  const named = bundled(rows, least).map((bundle) => ({ rows: bundle, lines: [bundleName(bundle)] }));
  return tallestIn(room, 0, (rowHeight) =>
    named.map((strip) => {
      const height = Math.max(LOWEST_ROW, strip.rows.length * rowHeight);
      const hasNote = strip.rows.length > 1 && height > 2 * NAME_LINE;
      return { ...strip, height, note: hasNote ? counted(strip.rows.length, 'machine') : undefined };
    }),
  );
}

/** Every machine within the room: in rows as they come, in thin rows, or else as the lines of a group's strip. */
export function stripsWithin(rows: readonly ShopRow[], room: number): Strip[] {
  const usual = machineStrips(rows, room);
  if (heightOfAll(usual) <= room) return usual;
  const height = room / rows.length;
  if (height < LOWEST_ROW) return groupStrips(rows, room);
  return rows.map((row) => ({ lines: nameLines(row.name, 1), rows: [row], height }));
}
