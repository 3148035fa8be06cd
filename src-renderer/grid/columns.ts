import { max } from 'd3-array';
import {
  attempt,
  boundToTicks,
  nameKey,
  nameOf,
  UNIT_SYMBOL,
  type Bound,
  type BoundField,
  type Plan,
  type Unread,
} from '../../solver/window/plan';
import type { Blame } from '../../src-main/app/solving/questions/schedule';
import { boundField, editable, propertyOf } from './fields';
import type { Choice, GridCell, GridColumn } from './grid-model';
import { entryOf, withEntry, withField } from './records';
import type { Sheet } from './sheet';

export interface Row {
  id: string;
  name?: string;
  unread?: Unread;
}

/** A column of a grid that has a row for each item. Without `write` it is only to be read. */
export interface Column<Item> extends GridColumn {
  readonly key: string;
  readonly heading: string;
  readonly hint?: string;
  /** The parts in a conflict that light its cells up. */
  readonly blame?: readonly Blame[];
  cell(item: Item): GridCell;
  write?(item: Item, text: string): Item;
  sortKey?(item: Item): string | number | undefined;
}

/** Room for a conflict's icon or a sort's arrow, which must not cut the text. */
export const ICON_WIDTH = 17;
const MEASURED_AT_EACH_END = 500;

export const widthFor = (letters: number, least: number, most = 260): number =>
  Math.min(most, Math.max(least, Math.ceil(20 + 6.7 * letters)));

/** Columns are sized on every edit, so in a long list only the rows at its two ends are measured. */
const measured = <Item>(items: readonly Item[]): readonly Item[] =>
  items.length > 2 * MEASURED_AT_EACH_END
    ? [...items.slice(0, MEASURED_AT_EACH_END), ...items.slice(-MEASURED_AT_EACH_END)]
    : items;

export const longest = <Item>(
  items: readonly Item[],
  textOf: (item: Item) => { length: number } | undefined,
): number => measured(items).reduce((most, item) => Math.max(most, textOf(item)?.length ?? 0), 0);

export const withUnit = (heading: string, { unit }: Plan): string => `${heading} (${UNIT_SYMBOL[unit]})`;

const choicesOf = (texts: readonly (string | undefined)[]): Choice[] =>
  [...new Set(texts)].flatMap((text) => (text ? [{ text }] : []));

/** A name cannot be cleared, since messages and rules need one. */
export const nameColumn = <Item extends Row>(
  heading: string,
  items: readonly Item[],
  least: number,
): Column<Item> => ({
  key: 'name',
  heading,
  width: widthFor(longest(items, nameOf) + 2, least - ICON_WIDTH) + ICON_WIDTH,
  cell: (item) => ({ text: nameOf(item) }),
  write: (item, text) => (text ? withField(item, 'name', text) : item),
  sortKey: nameOf,
});

/** A label that items share, such as a family. It keeps the spelling that the others have. */
export function labelColumn<Key extends string, Item extends Partial<Record<Key, string>>>(
  key: Key,
  heading: string,
  items: readonly Item[],
): Column<Item> {
  const choices = (): Choice[] => choicesOf(items.map((item) => item[key]));
  let spellings: Map<string, string> | undefined;
  const spelt = (text: string): string => {
    spellings ??= new Map(choices().map((choice) => [nameKey(choice.text), choice.text]));
    if (!spellings.has(nameKey(text))) spellings.set(nameKey(text), text);
    return spellings.get(nameKey(text)) ?? text;
  };
  return {
    key,
    heading,
    width: widthFor(longest(items, (item) => item[key]) + 2, widthFor(heading.length, 0) + ICON_WIDTH),
    choices,
    cell: (item) => ({ text: item[key] ?? '' }),
    write(item, text) {
      // Other capitals respell a label, unless that would part the item from others that have it.
      const isRespelt =
        nameKey(text) === nameKey(item[key] ?? '') &&
        !items.some((other) => other !== item && other[key] === item[key]);
      const label = isRespelt ? text : spelt(text);
      return withField(item, key, (label || undefined) as Item[Key]);
    },
    sortKey: (item) => item[key],
  };
}

export function detailColumn<Item extends { details?: Record<string, string> }>(
  name: string,
  items: readonly Item[],
): Column<Item> {
  const textOf = (item: Item): string | undefined => entryOf(item.details, name);
  return {
    key: `details.${name}`,
    heading: name,
    width: widthFor(Math.max(name.length, longest(items, textOf)) + 2, 84, 200),
    cell: (item) => ({ text: textOf(item) ?? '' }),
    write: (item, text) => withField(item, 'details', withEntry(item.details, name, text || undefined)),
    sortKey: textOf,
  };
}

export function detailNames(items: readonly { details?: Record<string, string> }[]): string[] {
  const names = new Set<string>();
  for (const { details } of items) for (const name in details) names.add(name);
  return [...names];
}

/** Room for the latest date, which is the one most likely to show its year. */
function boundWidth(sheet: Sheet, key: BoundField, bounds: readonly (Bound | undefined)[]): number {
  if (!sheet.plan.calendar) return 90;
  const latest = [
    max(bounds.filter((bound) => typeof bound === 'number')),
    max(bounds.filter((bound) => typeof bound === 'string')),
  ];
  const letters = longest(latest, (bound) =>
    bound === undefined ? '' : boundField(sheet, key).show(bound).text,
  );
  const isUsed = letters > 0 || key === 'due';
  return isUsed ? Math.max(146, 34 + 7 * letters) : 0;
}

export function boundColumn<Key extends BoundField, Item extends Row & Partial<Record<Key, Bound>>>(
  sheet: Sheet,
  key: Key,
  title: string,
  items: readonly Item[],
  check?: (item: Item) => void,
): Column<Item> {
  const { plan } = sheet;
  const heading = plan.calendar ? title : withUnit(title, plan);
  const bounds = measured(items).map((item) => item[key]);
  const field = boundField(sheet, key) as Parameters<typeof propertyOf<Item, Key>>[1];
  return {
    ...editable(propertyOf<Item, Key>(key, field, check)),
    heading,
    width: Math.max(boundWidth(sheet, key, bounds), widthFor(heading.length, 0) + ICON_WIDTH),
    unit: plan.calendar ? undefined : UNIT_SYMBOL[plan.unit],
    isNumeric: !plan.calendar,
    sortKey(item) {
      const bound = item[key];
      const ticks = bound === undefined ? undefined : attempt(() => boundToTicks(bound, plan));
      return typeof ticks === 'number' ? ticks : undefined;
    },
  };
}
