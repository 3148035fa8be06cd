import { quoted } from '../plan/input-error';

/** Lists a few, and counts the rest. */
export function listed<Item>(
  items: readonly Item[],
  most: number,
  text: (item: Item) => string = String,
): string {
  const rest = items.length - most;
  return items.slice(0, most).map(text).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export const someOf = (names: readonly string[], most = 3): string => listed(names, most, quoted);

export const counted = (count: number, thing: string): string =>
  `${count.toLocaleString('en')} ${thing}${count === 1 ? '' : 's'}`;

/** `Rush order`, or else `Rush order 2`. */
export function unusedName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let count = 2; isTaken(name); count++) name = `${wanted} ${count}`;
  return name;
}
