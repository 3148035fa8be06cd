import { sum } from 'd3-array';
import { clockOf, type WorkingClock } from '../../../../solver/plan/time/clock';
import { merged, without, type Period } from '../../../../solver/plan/time/open-periods';
import type { TimedOperation } from '../../../../solver/schedule/timetable';
import { Folding, idleTime } from '../../../../solver/text/folding';
import { severalAtOnce } from '../../../../solver/text/modes';
import { changeoverStart, liesIn } from '../../../../solver/text/paper-choice';
import type { ExportedSchedule } from '../schedule';
import { lengthOfAll } from './time-scale';

const MOST_LANES = 12;

/** A machine and its work within some stretch of time. */
export interface ShopRow {
  readonly machine: number;
  readonly name: string;
  readonly group: string | undefined;
  readonly atOnce: string | undefined;
  readonly clock: WorkingClock | undefined;
  readonly operations: readonly TimedOperation[];
  /** The same, parted so that no two in a lane overlap; undefined if that would take too many. */
  readonly lanes: readonly (readonly TimedOperation[])[] | undefined;
}

function lanesOf(operations: readonly TimedOperation[]): TimedOperation[][] | undefined {
  const lanes: TimedOperation[][] = [];
  for (const operation of operations) {
    const free = lanes.find((lane) => lane[lane.length - 1].finish <= operation.start);
    if (free) free.push(operation);
    else lanes.push([operation]);
    if (lanes.length > MOST_LANES) return undefined;
  }
  return lanes;
}

export function shopRows({ plan, words, work }: ExportedSchedule, extent: Period): ShopRow[] {
  return plan.machines.map((machine, at) => {
    const operations = work[at].filter((operation) => liesIn(operation, extent));
    return {
      machine: at,
      name: words.machine(at),
      group: machine.group,
      atOnce: severalAtOnce(machine),
      clock: plan.calendar && clockOf(plan.calendar, machine),
      operations,
      lanes: lanesOf(operations),
    };
  });
}

export const openIn = ({ clock }: ShopRow, [from, to]: Period): Period[] =>
  clock?.openBetween(from, to) ?? [[from, to]];

/** The share of their open time in which machines work or are changed over. Racks and ovens have no such limit. */
export function busyShare(
  { timetable }: ExportedSchedule,
  rows: readonly ShopRow[],
  extent: Period,
): number | undefined {
  const limited = rows.filter(({ atOnce }) => !atOnce);
  const open = sum(limited, (row) => lengthOfAll(openIn(row, extent)));
  const idle = sum(limited, (row) => {
    const busy = merged(row.operations.map((each) => [changeoverStart(timetable, each), each.finish]));
    return lengthOfAll(without(openIn(row, extent), busy));
  });
  return open > 0 ? 1 - idle / open : undefined;
}

/** With nothing but closed time to show, it is shown as it is. */
export function foldingOf({ timetable }: ExportedSchedule, extent: Period): Folding {
  const idle = idleTime(timetable, extent);
  return new Folding(lengthOfAll(idle) < extent[1] - extent[0] ? idle : []);
}
