import { InputError } from '../input-error';
import { LIMITS, overLimit } from '../limits';
import type { Plan } from '../types';
import { checkConsistency } from './consistency';
import { checkShape, faultAt, isRecord } from './faults';
import { parseJson } from './json';
import { planSchema } from './schema';

const VERSION = 1;

export const parsePlan = (text: string): Plan => checkedPlan(parseJson(text));

/** The value itself, once it is known to be a sound plan. Otherwise throws an `InputError`. */
export function checkedPlan(value: unknown): Plan {
  if (!isRecord(value) || value.format !== 'tropiplan') {
    throw faultAt(value, ['format'], 'must be "tropiplan"; this is not a Tropiplan plan');
  }
  if (typeof value.version === 'number' && value.version > VERSION) {
    throw new InputError(
      `version: this plan is in format version ${value.version}, and this Tropiplan reads up to version ${VERSION}. Update Tropiplan to open it.`,
    );
  }
  for (const list of ['machines', 'products', 'rules'] as const) {
    const items = value[list];
    if (Array.isArray(items) && items.length > LIMITS[list]) {
      throw faultAt(value, [list], overLimit(items.length, LIMITS[list], list));
    }
  }
  checkShape(planSchema, value);
  checkConsistency(value);
  return value;
}
