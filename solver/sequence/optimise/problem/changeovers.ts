import { changeoverBetween, NONE, type Orders, type Shop } from '../../../schedule/shop';
import type { Machines } from './problem';
import { grainsIn, type Scale } from './scale';

type Changeovers = Pick<
  Machines,
  'hasChangeovers' | 'family' | 'tabled' | 'usualChangeover' | 'tableAt' | 'tables'
>;

const MOST_TABLE_ENTRIES = 2 ** 24;

/** Every time that a changeover can take. */
export const changeoverTimes = ({ machines }: Shop): number[] =>
  machines.flatMap(({ changeover, changeovers }) => [changeover, ...changeovers.values()]);

export function changeoverSum(shop: Shop, { queues }: Orders): number {
  let sum = 0;
  queues.forEach((queue, machine) => {
    for (let at = 1; at < queue.length; at++)
      sum += changeoverBetween(shop, machine, queue[at - 1], queue[at]);
  });
  return sum;
}

/** `operations` has the shop's operation for each node, or `NONE`. */
export function changeoversFor(shop: Shop, operations: readonly number[], scale: Scale): Changeovers {
  const { machines, familyCount } = shop;
  const pairOf = (key: number): number[] => [Math.floor(key / familyCount), key % familyCount];
  const named = new Set(machines.flatMap(({ changeovers }) => [...changeovers.keys()].flatMap(pairOf)));
  const tabled = named.size;
  const numbers = new Int32Array(familyCount).map((_, family) => tabled + family);
  for (const [number, family] of [...named].entries()) numbers[family] = number;

  const usualChangeover = new Int32Array(machines.length + 1);
  const tableAt = new Int32Array(machines.length + 1).fill(-1);
  let entries = 0;
  machines.forEach(({ changeover, changeovers }, machine) => {
    if (changeovers.size > 0 && entries + tabled ** 2 > MOST_TABLE_ENTRIES) return;
    usualChangeover[machine] = grainsIn(scale, changeover);
    if (changeovers.size === 0) return;
    tableAt[machine] = entries;
    entries += tabled ** 2;
  });
  const tables = new Int32Array(entries);
  machines.forEach(({ changeovers }, machine) => {
    if (tableAt[machine] < 0) return;
    const table = tables
      .subarray(tableAt[machine], tableAt[machine] + tabled ** 2)
      .fill(usualChangeover[machine]);
    for (let family = 0; family < tabled; family++) table[family * tabled + family] = 0;
    for (const [key, time] of changeovers) {
      const [from, to] = pairOf(key);
      table[numbers[from] * tabled + numbers[to]] = grainsIn(scale, time);
    }
  });

  const family = Int32Array.from(operations, (operation, node) => {
    if (operation === NONE) return NONE;
    const own = shop.family[shop.productOf[operation]];
    // Work with no family is like no other work.
    return own === NONE ? tabled + familyCount + node : numbers[own];
  });
  const hasChangeovers = entries > 0 || usualChangeover.some((time) => time > 0);
  return { hasChangeovers, family, tabled, usualChangeover, tableAt, tables };
}
