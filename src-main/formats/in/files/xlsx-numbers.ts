import { format, getFormatDateInfo, isDateFormat } from 'numfmt';
import { DAY, SECOND } from '../../../../solver/plan/time/units';
import { isLocalDateTime, wallText } from '../../../../solver/plan/time/zone';
import { EPOCH_1900, type Cell } from './sheet';
import type { XlsxPackage } from './xlsx-package';

// A workbook stores dates, times and amounts alike as numbers; only a cell's format tells them apart.

/** Excel's number for 31 December 9999. */
const LAST_DAY = 2_958_465;

export interface NumberFormat {
  readonly kind: 'number' | 'percent' | 'time' | 'date' | 'dateTime';
  readonly code?: string;
  /** What the format shows after the number, such as `h`. */
  readonly unit?: string;
}

function builtInFormat(id: number): NumberFormat {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (within(18, 21) || within(32, 35) || within(45, 47)) return { kind: 'time' };
  if (within(14, 17) || within(27, 36) || within(50, 58)) return { kind: 'date' };
  if (id === 22) return { kind: 'dateTime' };
  return { kind: within(9, 10) ? 'percent' : 'number' };
}

export function formatWithCode(code: string): NumberFormat {
  if (!isDateFormat(code)) {
    const unit = /\d\s*(\p{L}+\.?)(\/\p{L}+\.?)?\s*$/u.exec(format(code, 2, { throws: false }))?.[1];
    return { kind: /%$/.test(code) ? 'percent' : 'number', code, unit };
  }
  const { year, month, day, hours } = getFormatDateInfo(code);
  if (!year && !month && (!day || hours)) return { kind: 'time' };
  return { kind: hours ? 'dateTime' : 'date' };
}

export function readFormats(zip: XlsxPackage, part: string | undefined): NumberFormat[] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: NumberFormat[] = [];
  let inCellFormats = false;
  if (!part) return formats;
  zip.visit(part, {
    open(tag, { numFmtId, formatCode }) {
      if (tag === 'numFmt') codes.set(numFmtId, formatCode);
      inCellFormats ||= tag === 'cellXfs';
      const code = codes.get(numFmtId);
      if (tag === 'xf' && inCellFormats)
        formats.push(code ? formatWithCode(code) : builtInFormat(Number(numFmtId)));
    },
    close(tag) {
      if (tag === 'cellXfs') inCellFormats = false;
    },
  });
  return formats;
}

export function numberCell(number: number, { kind, code, unit }: NumberFormat, epoch: number): Cell {
  if (!Number.isFinite(number)) return { text: '?', fault: 'does not hold a number that can be read' };
  if (kind === 'percent') return { text: `${number * 100}%` };
  if (kind === 'number') {
    // A format can pad a name to 0012, or show a unit that the number alone lacks.
    const text = code && /^0{2,}$/.test(code) ? format(code, number) : String(Number(number.toPrecision(15)));
    return unit ? { text: `${text} ${unit}`, number } : { text, number };
  }
  // Excel takes 30:00 for a day in January 1900; no plan is that old, nor any duration so long.
  if (number < (kind === 'time' ? 36_525 : 367)) {
    const ticks = Math.round(number * DAY);
    const text = (ticks < 0 ? '-' : '') + format('[h]:mm:ss', Math.abs(number), { throws: false });
    return { text, ticks, isNoDate: kind !== 'time' && (number <= 0 || number === 1 || number === 2) };
  }
  if (Math.floor(number) === LAST_DAY) return { text: '9999-12-31', isNoDate: true };
  // A double holds a date to the microsecond, but other programs write fewer digits.
  const exact = epoch + number * DAY;
  const second = Math.round(exact / SECOND) * SECOND;
  const wall = Math.abs(exact - second) < 5 ? second : Math.round(exact);
  if (number > 3e6 || !isLocalDateTime(wallText(wall)))
    return { text: String(number), fault: 'is not a date that a plan can hold' };
  const hasTime = kind !== 'date' || wall % DAY !== 0;
  return {
    text: wallText(wall)
      .replace('T', ' ')
      .slice(0, hasTime ? undefined : 10),
    date: { wall, hasTime },
  };
}

/** A date or a time that is stored as ISO text, and shown by its format as a number would be. */
export function isoCell(text: string, shown: NumberFormat | undefined): Cell {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d[\d:.]*)?Z?$/.exec(text) ?? [];
  const wall = Date.parse(`${day ?? '1899-12-30'}T${time ?? '00:00'}Z`);
  if (!(day ?? time) || Number.isNaN(wall)) return { text };
  // Excel counts a 29 February 1900 that never was, so its days before then are one out.
  const isEarly = wall >= EPOCH_1900 + DAY && wall < Date.UTC(1900, 2);
  const number = (wall - EPOCH_1900) / DAY - (isEarly ? 1 : 0);
  const plain = day ? 'date' : 'time';
  return numberCell(number, shown && shown.kind !== 'number' ? shown : { kind: plain }, EPOCH_1900);
}
