import { attempt, InputError, quoted } from '../../../../solver/plan/input-error';
import { LIMITS } from '../../../../solver/plan/limits';
import {
  AmbiguousDate,
  DATE_ORDERS,
  dateText,
  ORDER_NAMES,
  possibleOrders,
  readDate,
} from '../../../../solver/text/read-date';
import type { DateOrder, DateReading } from '../../../../solver/text/read-date';
import {
  isBlank,
  readDuration,
  readSpan,
  unitNamed,
  UnitNeeded,
} from '../../../../solver/text/read-duration';
import {
  AmbiguousNumber,
  plainText,
  provenDecimalMark,
  readNumber,
} from '../../../../solver/text/read-number';
import type { DecimalMark } from '../../../../solver/text/read-number';
import { DAY, toTicks } from '../../../../solver/plan/time/units';
import { wallTimeOf, type WallTime } from '../../../../solver/plan/time/zone';
import type { Unit } from '../../../../solver/plan/types';
import { ANY_LEAP_YEAR, TWO_PARTS } from '../layout/contents';
import { numberMeantAsDate } from './doubts';
import { LENGTH_ROLES, MOMENT_ROLES, VALUE_ROLES } from '../words/headings';
import type { Column, Grid } from '../layout/layout';
import { CellFault, Question, type ImportOptions } from '../options';
import { filledCells, placeOf, textOf, type Cell } from '../files/sheet';

/** Ticks of working time, or a local date-time. */
export type Moment = number | string;

const COMPACT_DATE = /^(20[2-9]\d)(0[1-9]|1[0-2])([0-3]\d)$/;

const isTyped = ({ number, ticks, date }: Cell): boolean => (number ?? ticks ?? date) === undefined;
const isBound = ({ role }: Column): boolean => MOMENT_ROLES.includes(role);
const isTime = (column: Column): boolean =>
  isBound(column) || (LENGTH_ROLES.includes(column.role) && column.unitColumn === undefined);
const isNumeric = ({ role }: Column): boolean => VALUE_ROLES.includes(role);
const isBare = ({ text, ticks, date }: Cell): boolean =>
  (ticks ?? date) === undefined &&
  /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(plainText(text)) &&
  possibleOrders(text) === undefined &&
  !COMPACT_DATE.test(text);

/** Reads a table's cells as values, settling what one cell leaves open from what the others show. */
export class ValueReader {
  /** What bare numbers count, where the table or the user says. */
  readonly unit: Unit | undefined;
  readonly notices = new Set<string>();
  private readonly decimalMark: DecimalMark | undefined;
  private readonly dateOrder: DateOrder | undefined;
  private readonly start: WallTime | undefined;

  constructor(
    private readonly layout: Grid,
    private readonly rows: readonly number[],
    options: ImportOptions,
    planUnit?: Unit,
  ) {
    const times = this.cellsIn(layout.columns.filter(isTime));
    const typed = (cells: Cell[]): string[] => cells.filter(isTyped).map(({ text }) => plainText(text));
    const numbers = typed(this.cellsIn(layout.columns.filter(isNumeric)));
    this.start = options.calendar && wallTimeOf(options.calendar.start);
    this.decimalMark = options.decimalMark ?? this.provenMark(numbers);
    this.dateOrder =
      options.dateOrder ?? this.provenOrder(typed(this.cellsIn(layout.columns.filter(isBound))));
    this.unit = options.unit ?? this.statedUnit() ?? this.assumedUnit(times, planUnit);
    for (const column of layout.columns.filter(isBound)) this.queryNumbersAsDates(column, options.unit);
  }

  duration(row: number, column: Column): number | undefined {
    return this.read(row, column, (cell, style) => {
      const ticks = this.knownTicks(cell, style.unit);
      if (cell.date) throw new InputError(`${quoted(cell.text)} is a date, where a duration belongs.`);
      if (ticks !== undefined && ticks >= 0) return ticks;
      const isShort = column.role !== 'times' && (column.unit === 'minute' || column.unit === 'second');
      if (!isShort || !TWO_PARTS.test(textOf(cell))) return readDuration(cell.text, style);
      this.notices.add(`Under ${quoted(column.name)}, a time such as 2:30 is read as minutes and seconds.`);
      return readDuration(cell.text, style) / 60;
    });
  }

  moment(row: number, column: Column): Moment | undefined {
    return this.read(row, column, (cell, style) => {
      const day = this.dateIn(cell, column);
      const date = day && this.atTimeOfDay(day, row, column);
      if (date && !date.hasTime && column.role === 'due')
        this.notices.add('A due date without a time lasts to the end of its day.');
      if (date) return dateText(date, column.role === 'due' || column.role === 'finished');
      const ticks = this.knownTicks(cell, style.unit) ?? readSpan(cell.text, style);
      if (ticks === undefined)
        throw new InputError(`${quoted(cell.text)} is neither a date with its year nor a length of time.`);
      return ticks;
    });
  }

  quantity(row: number, column: Column): number | undefined {
    return this.read(row, column, (cell) => {
      const amount =
        cell.number ?? readNumber(plainText(cell.text).replace(/ ?(pcs|stk|x)\.?$/i, ''), this.decimalMark);
      if (amount === undefined || amount < 0 || amount === Infinity)
        throw new InputError(`${quoted(cell.text)} is not a quantity.`);
      return amount;
    });
  }

  text(row: number, column: Column | undefined): string {
    const cell = column && this.layout.sheet.rows[row][column.index];
    if (cell?.fault) throw this.fault(row, column, `the cell ${cell.fault}.`);
    return textOf(cell).normalize('NFC');
  }

  fault(row: number, column: Column | undefined, cause: string): InputError {
    return new InputError(`${placeOf(this.layout.sheet, row, column?.index)}: ${cause}`);
  }

  /** A due day may have its time in a column of its own, where 00:00 is how systems write none. */
  private atTimeOfDay(day: DateReading, row: number, { role }: Column): DateReading {
    const column = role === 'due' && this.layout.columns.find((other) => other.role === 'dueTime');
    if (!column || day.hasTime) return day;
    const ticks = this.read(row, column, ({ ticks, text }) => {
      const time = ticks ?? (text.includes(':') ? readSpan(text, {}) : undefined);
      if (time === undefined || time < 0 || time > DAY)
        throw new InputError(`${quoted(text)} is not a time of day.`);
      return time;
    });
    return ticks ? { wall: day.wall + ticks, hasTime: true } : day;
  }

  private knownTicks({ ticks, number, text }: Cell, unit: Unit | undefined): number | undefined {
    const shownUnit = unitNamed(text.split(' ')[1] ?? '') ?? unit;
    const known = ticks ?? (number !== undefined && shownUnit ? toTicks(number, shownUnit) : undefined);
    if (known !== undefined && Math.abs(known) > LIMITS.ticks)
      throw new InputError(`${quoted(text)} is more than ${LIMITS.years} years.`);
    return known;
  }

  private read<Value>(
    row: number,
    column: Column,
    parse: (cell: Cell, style: { unit?: Unit; decimalMark?: DecimalMark }) => Value,
  ): Value | undefined {
    const cell = this.layout.sheet.rows[row][column.index];
    if (!cell || isBlank(cell.text)) return undefined;
    try {
      if (cell.fault) throw new InputError(`the cell ${cell.fault}.`);
      return parse(cell, {
        unit: column.unit ?? this.unit,
        decimalMark: isTyped(cell) ? this.decimalMark : '.',
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = `${placeOf(this.layout.sheet, row, column.index)} (${quoted(column.name)}): ${error.message}`;
      if (error instanceof AmbiguousNumber)
        throw new Question('decimalMark', `${message} Say which decimal mark the file uses.`);
      if (error instanceof AmbiguousDate)
        throw new Question('dateOrder', `${message} Say in which order the file writes dates.`);
      if (error instanceof UnitNeeded) throw new Question('unit', `${message} Say what plain numbers count.`);
      throw error instanceof Question ? new Question(error.option, message) : new CellFault(message);
    }
  }

  private cellsIn(columns: readonly Column[]): Cell[] {
    const cells: Cell[] = [];
    for (const row of this.rows) {
      for (const { index } of columns) {
        const cell = this.layout.sheet.rows[row][index];
        if (cell && !isBlank(cell.text)) cells.push(cell);
      }
    }
    return cells;
  }

  private queryNumbersAsDates(column: Column, chosenUnit: Unit | undefined): void {
    const doubt = numberMeantAsDate(this.layout, this.rows, column);
    if (!doubt) return;
    if (!chosenUnit)
      throw new Question('unit', `${doubt} Write it as a date, or say what plain numbers count.`);
    this.notices.add(`${doubt} It is read as ${chosenUnit}s.`);
  }

  private dateIn(cell: Cell, column: Column): DateReading | undefined {
    if (!column.unit && COMPACT_DATE.test(cell.text.trim())) {
      this.notices.add('Numbers such as 20270305 are read as year, month, day.');
      return readDate(cell.text.trim().replace(COMPACT_DATE, '$1-$2-$3'), {});
    }
    if (!isTyped(cell)) return cell.date;
    const date = readDate(cell.text, { dateOrder: this.dateOrder });
    if (date || !/\p{L}{3}/u.test(cell.text)) return date;
    // `5 Mar` lacks its year, which only the plan's start can give.
    if (this.start === undefined) {
      if (attempt(() => readDate(cell.text, { near: ANY_LEAP_YEAR })) === undefined) return undefined;
      throw new Question('calendar', `${quoted(cell.text)} has no year. Say when the plan starts.`);
    }
    const completed = readDate(cell.text, { dateOrder: this.dateOrder, near: this.start });
    if (completed) this.notices.add('A date without its year is taken to be near the plan’s start.');
    return completed;
  }

  private provenMark(texts: readonly string[]): DecimalMark | undefined {
    const marks = new Set(texts.map((text) => provenDecimalMark(text.replace(/ ?\p{L}+\.?$/u, ''))));
    marks.delete(undefined);
    return marks.size === 1 ? [...marks][0] : undefined;
  }

  private provenOrder(texts: readonly string[]): DateOrder | undefined {
    const dates = [...new Set(texts)]
      .map((text) => ({ text, orders: possibleOrders(text) ?? [] }))
      .filter(({ orders }) => orders.length > 0);
    if (dates.length === 0) return undefined;
    const common = DATE_ORDERS.filter((order) => dates.every(({ orders }) => orders.includes(order)));
    if (common.length === 0)
      throw new Question(
        'dateOrder',
        'The dates are not all written in one order. Say which order is right, to find those that differ.',
      );
    // Year first with two digits is rare enough not to make 25/03/27 a question.
    const likely = common.length > 1 ? common.filter((order) => order !== 'ymd') : common;
    if (likely.length !== 1) return undefined;
    this.notices.add(`Dates are read as ${ORDER_NAMES[likely[0]]}.`);
    return likely[0];
  }

  private statedUnit(): Unit | undefined {
    const { sheet, headerRow, columns } = this.layout;
    const title = sheet.rows.slice(0, headerRow).flatMap(filledCells).map(textOf).join(' ');
    const titled = [...title.matchAll(/(?:\bin |\(|\bunits?:? )(\p{L}{3,})/giu)].map(([, word]) =>
      unitNamed(word),
    );
    const units = new Set([...columns.filter(isTime).map(({ unit }) => unit), ...titled].filter(Boolean));
    const [unit] = units;
    if (units.size !== 1) return undefined;
    if (this.cellsIn(columns.filter((column) => isTime(column) && !column.unit)).some(isBare))
      this.notices.add(`Plain numbers are read as ${unit}s, the unit that the sheet names.`);
    return unit;
  }

  /** The unit of the plan being updated. In a new plan of bare numbers only, any unit gives the same result. */
  private assumedUnit(cells: readonly Cell[], planUnit: Unit | undefined): Unit | undefined {
    if (this.layout.columns.some((column) => isTime(column) && column.unit) || !cells.some(isBare))
      return undefined;
    // A cell that reads as nothing at all gets its own message, and must not cast doubt on the rest.
    const hasOwnUnit = (cell: Cell): boolean =>
      !isBare(cell) &&
      ((cell.ticks ?? cell.date) !== undefined ||
        attempt(() => readSpan(cell.text, {}) ?? readDate(cell.text, { near: ANY_LEAP_YEAR })) !== undefined);
    const unit = planUnit ?? (cells.some(hasOwnUnit) ? undefined : 'minute');
    if (unit) this.notices.add(`The sheet names no unit, so its numbers are taken to be ${unit}s.`);
    return unit;
  }
}
