import { format, getFormatDateInfo, isDateFormat } from 'numfmt';
import { DAY, SECOND } from '../../../solver/plan/time/units';
import { isLocalDateTime, wallText } from '../../../solver/plan/time/zone';
import type { Cell } from './sheet';
import type { XlsxPackage } from './xlsx-package';

// A workbook stores dates, times and amounts alike as numbers; only a cell's format tells them apart.

export interface NumberFormat {
  readonly kind: 'number' | 'percent' | 'time' | 'date' | 'dateTime';
  readonly code?: string;
}

function builtInFormat(id: number): NumberFormat {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (within(18, 21) || within(32, 35) || within(45, 47)) return { kind: 'time' };
  if (within(14, 17) || within(27, 36) || within(50, 58)) return { kind: 'date' };
  return { kind: id === 22 ? 'dateTime' : within(9, 10) ? 'percent' : 'number' };
}

function customFormat(code: string): NumberFormat {
  if (!isDateFormat(code)) return { kind: /%$/.test(code) ? 'percent' : 'number', code };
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
        formats.push(code ? customFormat(code) : builtInFormat(Number(numFmtId)));
    },
    close: (tag) => void (inCellFormats &&= tag !== 'cellXfs'),
  });
  return formats;
}

export function numberCell(number: number, { kind, code }: NumberFormat, epoch: number): Cell {
  if (!Number.isFinite(number)) return { text: '?', fault: 'does not hold a number that can be read' };
  if (kind === 'percent') return { text: `${number * 100}%` };
  if (kind === 'number') {
    // A format can pad a name to 0012, or show a unit that the number alone lacks.
    const text = code && /^0{2,}$/.test(code) ? format(code, number) : String(Number(number.toPrecision(15)));
    const unit = code && /" ?(\p{L}+\.?)"$/u.exec(code)?.[1];
    return unit ? { text: `${text} ${unit}`, number } : { text, number };
  }
  // Excel takes 30:00 for a day in January 1900; no plan is that old, nor any duration so long.
  if (number < (kind === 'time' ? 36_525 : 367)) {
    const ticks = Math.round(number * DAY);
    return { text: (ticks < 0 ? '-' : '') + format('[h]:mm:ss', Math.abs(number), { throws: false }), ticks };
  }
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
