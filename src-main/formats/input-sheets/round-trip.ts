import { withoutLooseEnds } from '../../../solver/plan/change/loose-ends';
import { InputError, quoted } from '../../../solver/plan/input-error';
import { shapeOf } from '../../../solver/plan/new-plan';
import type { Plan, Product } from '../../../solver/plan/types';
import type { ImportOptions } from '../in/options';
import type { Sheet } from '../in/files/sheet';
import type { InputSheet } from './input-sheet';
import { MATRIX_SHEET, matrixSheet, readMatrixSheet } from './matrix-sheet';
import { ORDERS_SHEET, ordersSheet, readOrdersSheet } from './orders-sheet';
import { settingsSheet, storedPlanIn } from './settings-sheet';
import { readStepsSheet, STEPS_SHEET, stepsSheet } from './steps-sheet';

// An exported workbook carries its plan: the work on sheets that people may edit, and all the rest on a
// hidden one. Each sheet's file holds both directions, so that they stay in step.

export type { InputSheet, InputValue } from './input-sheet';

export const INPUT_SHEET_NAMES = [MATRIX_SHEET, ORDERS_SHEET, STEPS_SHEET];

const hasMatrix = (plan: Plan): boolean =>
  shapeOf(plan) === 'matrix' || plan.products.some(({ durations }) => durations);

export const inputSheets = (plan: Plan): InputSheet[] => [
  ...(shapeOf(plan) === 'steps' ? [ordersSheet(plan), stepsSheet(plan)] : []),
  ...(hasMatrix(plan) ? [matrixSheet(plan)] : []),
  settingsSheet(plan),
];

/** The plan in a workbook that Tropiplan exported, with any edits to its inputs; undefined for any other. */
export function planInWorkbook(
  sheets: readonly Sheet[],
  options: ImportOptions,
): { plan: Plan; notices: string[] } | undefined {
  const stored = sheets.some(({ name = '' }) => INPUT_SHEET_NAMES.includes(name)) && storedPlanIn(sheets);
  if (!stored) return undefined;
  const named = (wanted: string): Sheet => {
    const sheet = sheets.find(({ name }) => name === wanted);
    if (!sheet) throw new InputError(`The sheet ${quoted(wanted)} is missing, and the plan needs it.`);
    return sheet;
  };

  const matrix = hasMatrix(stored)
    ? readMatrixSheet(named(MATRIX_SHEET), stored, options)
    : { machines: stored.machines, products: [] };
  const routed =
    shapeOf(stored) === 'steps'
      ? readStepsSheet(
          named(STEPS_SHEET),
          stored,
          { ...matrix, orders: readOrdersSheet(named(ORDERS_SHEET), stored, matrix.products, options) },
          options,
        )
      : [];
  const products = interleaved(stored.products, routed, matrix.products);
  const { plan, dropped } = withoutLooseEnds({ ...stored, machines: matrix.machines, products });
  return { plan, notices: dropped };
}

/** Products of both shapes, in their sheets' order and taking turns as they did in the plan. */
function interleaved(stored: readonly Product[], routed: Product[], inMatrix: Product[]): Product[] {
  const routedLeft = [...routed].reverse();
  const inMatrixLeft = [...inMatrix].reverse();
  const inPlace = stored.flatMap(({ steps }) => (steps ? routedLeft : inMatrixLeft).pop() ?? []);
  return [...inPlace, ...routedLeft.reverse(), ...inMatrixLeft.reverse()];
}
