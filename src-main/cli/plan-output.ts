import { formatPlan } from '../../solver/plan/file/text';
import { InputError } from '../../solver/plan/input-error';
import type { Plan } from '../../solver/plan/types';
import { writeSafely } from '../formats/disk';
import { isTableFile } from '../formats/in/files/extensions';

/** Asked before the work is done, so that nobody waits for a search only to be refused. */
export function refuseAsPlanName(output: string | undefined): void {
  if (output && isTableFile(output))
    throw new InputError(`${output}: a plan is not a spreadsheet. Give it a name ending in .tplan.`);
}

export const writePlan = (output: string, plan: Plan): Promise<void> =>
  writeSafely(output, formatPlan(plan), { keepBackup: true });
