import { parsePlan } from '../../solver/plan/file/parse';
import { at } from '../../solver/plan/input-error';
import { LIMITS } from '../../solver/plan/limits';
import type { Plan } from '../../solver/plan/types';
import { readBytes } from './disk';
import { decodeUnicode } from './unicode';

export const PLAN_EXTENSION = 'tplan';

export const planFromBytes = (file: string, bytes: Uint8Array): Plan =>
  at(file, () => parsePlan(decodeUnicode(bytes)));

export const readPlanFile = async (file: string): Promise<Plan> =>
  planFromBytes(file, await readBytes(file, LIMITS.fileBytes));
