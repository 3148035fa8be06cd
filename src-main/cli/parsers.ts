import { InvalidArgumentError } from 'commander';
import { isLocalDateTime, isTimeZone } from '../../solver/plan/time/zone';
import type { Bound } from '../../solver/plan/types';
import { ROLES, type Role } from '../formats/in/words/headings';

// Each of these reads a flag's value, or says what it expected.

const expected = (what: string): InvalidArgumentError => new InvalidArgumentError(`Expected ${what}.`);

/** For a flag that may be given several times. */
export const each =
  <Value>(parse: (text: string) => Value) =>
  (text: string, earlier: Value[] = []): Value[] => [...earlier, parse(text)];

export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw expected(`a whole number from ${least} to ${most.toLocaleString('en')}`);
  };

export function parseRow(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw expected('a row number, counted from 1');
}

export function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw expected('a number of seconds above 0');
}

const A_DATE = 'a date and time such as 2027-03-01T06:00';

function dateTimeIn(text: string, wanted: string): string {
  const dateTime = text.length === 10 ? `${text}T00:00` : text.replace(' ', 'T');
  if (isLocalDateTime(dateTime)) return dateTime;
  throw expected(wanted);
}

export const parseDateTime = (text: string): string => dateTimeIn(text, A_DATE);

export const parseMoment = (text: string): Bound =>
  /^\d+(\.\d+)?$/.test(text) ? Number(text) : dateTimeIn(text, `${A_DATE}, or a number in the plan’s unit`);

export function parseZone(name: string): string {
  if (isTimeZone(name)) return name;
  throw expected('a time zone such as Europe/Berlin');
}

export interface ColumnFlag {
  /** Absent for the sheet that holds the work. */
  readonly sheet?: string;
  readonly letter: string;
  readonly role: Role;
}

/** `C=due`, or `Orders!C=due` as Excel names a place on another sheet. */
export function parseColumn(text: string): ColumnFlag {
  const [, sheet, letter = '', name = ''] = /^(?:(.+)!)?([a-z]{1,3})=(.+)$/i.exec(text) ?? [];
  const role = ROLES.find((known) => known.toLowerCase() === name.toLowerCase().replaceAll('-', ''));
  if (role) return { sheet, letter: letter.toUpperCase(), role };
  throw expected(`a column letter, =, and one of ${ROLES.join(', ')}`);
}
