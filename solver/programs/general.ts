import { denseOf, toSparse, toTerms } from '../algebra/dense';
import type { Scale } from '../algebra/scale';
import { evaluate } from '../algebra/sparse';
import { EPSILON, expectOneOf, type Dense } from '../algebra/values';
import { greatestSolution } from './engine/descent';
import { minimise, type Optimum } from './engine/optimise';
import { ceilTo, indexSystem, isUnbounded, type System } from './engine/system';

export type Sense = 'min' | 'max';

/** Variables are finite, so an objective that can fall to ε is unbounded. */
export type Outcome =
  | { readonly status: 'optimal'; readonly value: number; readonly x: number[] }
  | { readonly status: 'infeasible' }
  | { readonly status: 'unbounded' };

export interface Integrality {
  /** Whether the variables must be whole numbers. */
  readonly integer?: boolean;
}

/** `matrix ⊗ x ⊕ constant`, in ticks. An absent part is ε. */
export interface Affine {
  readonly matrix?: Dense;
  readonly constant?: Dense;
}

/** A path passes each variable once, and the engine wants room above that. */
export const headroomFor = (variables: number): number => 32 * (variables + 2);

export function stepOf(scale: Scale, { integer }: Integrality): number {
  expectOneOf('integer', integer, [true, false, undefined]);
  return integer ? scale.factor : 1;
}

/** Row i of the left side is side i, and of the right side is side `rows + i`. */
export function systemFor(
  [rows, variables]: readonly [number, number],
  [left, relation, right]: readonly [Affine, '<=' | '=' | '>=', Affine],
  step: number,
): System {
  const sides = denseOf(2 * rows, variables + 1, (side, j) => {
    const { matrix, constant } = side < rows ? left : right;
    return (
      (j < variables ? matrix?.data[(side % rows) * variables + j] : constant?.data[side % rows]) ?? EPSILON
    );
  });
  const smaller = Int32Array.from({ length: 2 * rows }, (_, side) => side).filter(
    (side) => relation !== (side < rows ? '>=' : '<='),
  );
  return indexSystem({
    sides: toSparse(sides),
    left: smaller,
    right: smaller.map((side) => (side + rows) % (2 * rows)),
    gap: new Float64Array(smaller.length),
    step,
  });
}

/** Optimises `weights ⊗ x` over the system. */
export function optimise(system: System, weights: Dense, sense: Sense, scale: Scale): Outcome {
  expectOneOf('sense', sense, ['min', 'max']);
  const optimum = sense === 'min' ? minimise(system, toTerms(weights)) : maximise(system, weights);
  if (!optimum) return { status: 'infeasible' };
  if (!Number.isFinite(optimum.value)) return { status: 'unbounded' };
  const x = grounded(system, optimum.x).subarray(0, system.origin);
  return { status: 'optimal', value: scale.number(optimum.value), x: scale.vector(x) };
}

function maximise(system: System, weights: Dense): Optimum | null {
  const x = greatestSolution(system);
  if (!x) return null;
  const value = evaluate(toTerms(weights), x);
  return { value: isUnbounded(value) ? Infinity : value, x };
}

/** Brings the variables that nothing bounds down together, to where their terms still lead the rest. */
function grounded({ sides, step }: System, x: Float64Array): Float64Array {
  const largest = sides.value.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const lowestFree = x.reduce(
    (least, value) => (isUnbounded(value) ? Math.min(least, value) : least),
    Infinity,
  );
  const highestHeld = x.reduce((most, value) => (isUnbounded(value) ? most : Math.max(most, value)), 0);
  return x.map((value) =>
    isUnbounded(value) ? value - lowestFree + ceilTo(highestHeld + 2 * largest, step) : value,
  );
}
