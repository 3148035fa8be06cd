import { InputError } from '../input-error';
import { LIMITS, overLimit } from '../limits';
import type { Plan } from '../types';
import { checkConsistency } from './consistency';
import { checkShape, faultAt, isRecord } from './faults';
import { parseJson } from './json';
import { planSchema } from './schema';
import { firstUseOfVersion2, fromFileForm, NEWEST_VERSION, withVersionNeeded } from './versions';

export const parsePlan = (text: string): Plan => planInFile(parseJson(text));

/** The plan that a file's JSON holds, once it is known to be sound. Otherwise throws an `InputError`. */
function planInFile(value: unknown): Plan {
  const plan = checked(isRecord(value) ? fromFileForm(value) : value);
  const newer = plan.version === 1 && firstUseOfVersion2(plan);
  if (newer) throw faultAt(plan, newer, 'needs "version": 2');
  return plan;
}

/** Checks a plan that was made or changed in memory as its file would be. */
export const checkedPlan = (plan: Plan): Plan => withVersionNeeded(checked(plan));

function checked(value: unknown): Plan {
  if (!isRecord(value) || value.format !== 'tropiplan') {
    throw faultAt(value, ['format'], 'must be "tropiplan"; this is not a Tropiplan plan');
  }
  if (typeof value.version === 'number' && value.version > NEWEST_VERSION) {
    throw new InputError(
      `version: this plan is in format version ${value.version}, and this Tropiplan reads up to version ${NEWEST_VERSION}. Update Tropiplan to open it.`,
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
