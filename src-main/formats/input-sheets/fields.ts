import { fromTicks, toTicks, UNIT_SYMBOL } from '../../../solver/plan/time/units';
import { wallTimeOf } from '../../../solver/plan/time/zone';
import { nameOf, type Bound, type Plan, type Unit } from '../../../solver/plan/types';
import { detailOf } from '../details';
import { asDueDate } from '../due-day';
import type { Role } from '../in/words/headings';
import type { Moment } from '../in/table/values';
import { asShown, type Headed, type InputValue, type ReturnedSheet } from './input-sheet';

const MOST_DETAIL_COLUMNS = 100;

/** A column that holds one field. A cell cannot hold every value exactly, so only a changed one is read. */
export interface Field<Item> extends Headed {
  write(item: Item, plan: Plan): InputValue;
  read(item: Item, sheet: ReturnedSheet, row: number): void;
}

type With<Key extends string, Value> = Partial<Record<Key, Value>>;

function put<Key extends string, Value>(item: With<Key, Value>, key: Key, value: Value | undefined): void {
  if (value === undefined) delete item[key];
  else item[key] = value;
}

export const ID: Headed = { heading: 'Id', role: 'ignore' };

export const nameField = (heading: string): Field<{ id: string; name?: string }> => ({
  heading,
  role: 'product',
  write: nameOf,
  read(item, sheet, row) {
    const name = sheet.text(row, this);
    if (name !== asShown(nameOf(item))) item.name = name;
  },
});

export const textField = <Key extends string>(heading: string, key: Key): Field<With<Key, string>> => ({
  heading,
  role: 'ignore',
  write: (item) => item[key] || null,
  read(item, sheet, row) {
    const text = sheet.text(row, this);
    if (text !== asShown(item[key])) put(item, key, text || undefined);
  },
});

export const amountField = <Key extends string>(heading: string, key: Key): Field<With<Key, number>> => ({
  heading,
  role: 'quantity',
  write: (item) => item[key] ?? null,
  read(item, sheet, row) {
    const amount = sheet.values.quantity(row, sheet.column(this));
    if (amount?.toPrecision(14) !== item[key]?.toPrecision(14)) put(item, key, amount);
  },
});

export const lengthField = <Key extends string>(
  name: string,
  key: Key,
  unit: Unit,
): Field<With<Key, number>> => ({
  heading: `${name} (${UNIT_SYMBOL[unit]})`,
  role: 'duration',
  write: (item) => item[key] ?? null,
  read(item, sheet, row) {
    const ticks = sheet.values.duration(row, sheet.column(this));
    const length = item[key];
    if (ticks === undefined) delete item[key];
    else if (length === undefined || toTicks(length, unit) !== ticks) put(item, key, fromTicks(ticks, unit));
  },
});

export const boundField = <Key extends string>(
  heading: string,
  key: Key,
  role: Role,
): Field<With<Key, Bound>> => ({
  heading,
  role,
  write(item, { unit }) {
    const bound: Bound | undefined = item[key];
    if (bound === undefined) return null;
    if (typeof bound === 'number') return { ticks: toTicks(bound, unit) };
    const wall = wallTimeOf(bound);
    return role === 'due' ? asDueDate(wall) : { wall, hasTime: true };
  },
  read(item, sheet, row) {
    const { unit } = sheet.stored;
    const moment = sheet.values.moment(row, sheet.column(this));
    if (!isSame(item[key], moment, unit))
      put<Key, Bound>(item, key, typeof moment === 'number' ? fromTicks(moment, unit) : moment);
  },
});

/** A date cell has no room for an offset, so only the wall times are compared. */
function isSame(bound: Bound | undefined, moment: Moment | undefined, unit: Unit): boolean {
  if (typeof bound === 'number') return toTicks(bound, unit) === moment;
  if (bound === undefined || typeof moment !== 'string') return bound === moment;
  return wallTimeOf(bound) === wallTimeOf(moment);
}

interface Detailed {
  details?: Record<string, string>;
}

/** The names of the details that get a column: one for each way of being shown. */
export function detailNames(items: readonly Detailed[]): string[] {
  const names = new Set(items.flatMap(({ details = {} }) => Object.keys(details)));
  const byHeading = new Map([...names].map((name) => [asShown(name), name]));
  byHeading.delete('');
  return [...byHeading.values()].slice(0, MOST_DETAIL_COLUMNS);
}

export const detailCells = (item: Detailed, names: readonly string[]): InputValue[] =>
  names.map((name) => detailOf(item, name) ?? null);

/** Every column that holds no field holds a detail, whether it was exported or added since. */
export function readDetails(
  item: Detailed,
  names: readonly string[],
  sheet: ReturnedSheet,
  row: number,
): void {
  for (const column of sheet.others.filter(({ name }) => name)) {
    const name = names.find((known) => asShown(known) === column.name) ?? column.name;
    const details = new Map(Object.entries(item.details ?? {}));
    const text = sheet.textIn(row, column);
    if (text === asShown(details.get(name))) continue;
    if (text) details.set(name, text);
    else details.delete(name);
    put(item, 'details', details.size > 0 ? Object.fromEntries(details) : undefined);
  }
}

/** Hands out each stored item once, by the id on its row, so that a copied row makes a new item. */
export function claimer<Item extends { id: string }>(
  items: readonly Item[],
): (id: string) => Item | undefined {
  const unclaimed = new Map(items.map((item) => [asShown(item.id), item]));
  return (id) => {
    const item = unclaimed.get(id);
    unclaimed.delete(id);
    return item;
  };
}
