import type { Unit } from '../../../../solver/plan/types';
import { unitNamed } from '../../../../solver/text/read-duration';

/** What a number in a column of times counts, as a cell beside it says. */
export interface TimeBasis {
  readonly unit: Unit;
  /** Absent where the cell gives only the unit. */
  readonly role?: 'each' | 'rate' | 'total';
}

/** Epicor's “standard formats”. */
const CODES = new Map<string, TimeBasis>([
  ['HR', { unit: 'hour', role: 'total' }],
  ['HP', { unit: 'hour', role: 'each' }],
  ['MP', { unit: 'minute', role: 'each' }],
  ['PH', { unit: 'hour', role: 'rate' }],
  ['PM', { unit: 'minute', role: 'rate' }],
]);

/** `MIN`, `Hours`, `min/pc`, `pieces per hour`. */
export function readTimeBasis(text: string, heading = ''): TimeBasis | undefined {
  if (/format/i.test(heading) && CODES.has(text)) return CODES.get(text);
  const [first, second, ...rest] = text.split(/ ?\/ ?| per /i);
  const unit = unitNamed(first);
  if (rest.length > 0) return undefined;
  if (second === undefined) return unit ? { unit } : CODES.get(text);
  const isPiece = (word: string): boolean =>
    /^(pieces?|pcs?|parts?|units?|ea|each|stk?|stück)\.?$/i.test(word);
  if (unit && isPiece(second)) return { unit, role: 'each' };
  if (unit && /^(lot|batch|order|job)$/i.test(second)) return { unit, role: 'total' };
  const per = unitNamed(second);
  return per && isPiece(first) ? { unit: per, role: 'rate' } : undefined;
}
