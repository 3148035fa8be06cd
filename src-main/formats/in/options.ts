import * as z from 'zod';
import { calendarSchema } from '../../../solver/plan/file/schema';
import { bound } from '../../../solver/plan/file/fields';
import { InputError } from '../../../solver/plan/input-error';
import { DATE_ORDERS } from '../../../solver/text/read-date';
import { UNITS } from '../../../solver/plan/types';
import { ROLES } from './words/headings';

/** What may become of work that a plan has and a new list lacks. */
export const FATES = ['keep', 'done', 'cancelled'] as const;
export type Fate = (typeof FATES)[number];

const rolesByLetter = z.record(z.string().regex(/^[A-Z]{1,3}$/), z.enum(ROLES));

/** What the user has said about a table. Whatever is absent is worked out, or asked for. */
export const importOptionsSchema = z.object({
  encoding: z.string().optional(),
  sheet: z.string().optional(),
  /** Counted from 1. */
  headerRow: z.number().int().positive().optional(),
  /** Of the sheet that holds the work. */
  columns: rolesByLetter.optional(),
  /** Of the sheets beside it. Each is known by its headings, since next week's file has another name. */
  beside: z.array(z.object({ headings: z.array(z.string()), columns: rolesByLetter })).optional(),
  /** What bare numbers count, and the unit of a new plan. */
  unit: z.enum(UNITS).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  calendar: calendarSchema.optional(),
  /** Whether each product's work is steps, one after another. */
  steps: z.boolean().optional(),
  missing: z.enum(FATES).optional(),
  /** The exceptions to `missing`, by product id. */
  missingByOrder: z.record(z.string(), z.enum(FATES)).optional(),
  now: bound.optional(),
});

export type ImportOptions = z.infer<typeof importOptionsSchema>;

/** A refusal of one cell's value. */
export class CellFault extends InputError {}

/** A refusal that one option would settle. */
export class Question extends InputError {
  constructor(
    readonly option: keyof ImportOptions,
    message: string,
  ) {
    super(message);
  }
}
