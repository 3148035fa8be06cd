import type { Floor } from './checks/floor';
import { factsStand, machinesKeepUp, operationsRun, ownStartsAreInLine } from './checks/machines';
import { matrixIsDone } from './checks/matrix';
import { productsAreDone, rulesHold, stepsFollow } from './checks/products';
import { isPlainMatrix, type Model } from './model';
import type { Schedule } from './times';

const CHECKS = [
  operationsRun,
  factsStand,
  machinesKeepUp,
  ownStartsAreInLine,
  stepsFollow,
  productsAreDone,
  rulesHold,
];
const MATRIX_CHECKS = [machinesKeepUp, matrixIsDone, rulesHold];

/**
 * The first thing wrong with a schedule, or undefined. It shares no code with the compiler or the
 * engines, and knows nothing of variables: it walks the floor with the times that will be shown.
 */
export function faultInSchedule(model: Model, schedule: Schedule): string | undefined {
  const floor: Floor = {
    model,
    schedule,
    isPlanned: (operation) => operation >= model.steps.length || !model.steps[operation]?.fact,
    binds: (kind, index) => model.eased.size === 0 || !model.eased.has(`${kind} ${index}`),
  };
  for (const check of isPlainMatrix(model) ? MATRIX_CHECKS : CHECKS) {
    const fault = check(floor);
    if (fault) return fault;
  }
  return undefined;
}
