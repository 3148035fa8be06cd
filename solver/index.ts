// Every name here is promised to later releases, so add with care.
export { EPSILON, MaxPlusError, type Entry, type Matrix, type Vector } from './algebra/values';
export {
  add,
  apply,
  conjugate,
  diagonal,
  generalizedPermutation,
  inverse,
  multiply,
  multiplyMinPlus,
  power,
  residuate,
} from './algebra/operations';
export { kleeneStar, maximumCycleMean, principalEigenvectors, subeigenvectors } from './algebra/spectral';
export type { CycleMean, Eigenspace, Mean, Star } from './algebra/spectral';

export type { Integrality, Outcome, Sense } from './programs/general';
export { solveEquation, solveOneSided } from './programs/one-sided';
export type { EquationSolutions, LinearProgram, OneSidedProgram } from './programs/one-sided';
export { solveDual, solvePrimal } from './programs/duality';
export { dualityGap, solveIntegerDualByDescent, solveIntegerDualDirectly } from './programs/integer-dual';
export type { DualityGap } from './programs/integer-dual';
export { solveTslp, solveTslpByDuality, type Tslp } from './programs/tslp';
export { solveCoordinated, solveTwoSided } from './programs/two-sided';
export type { CoordinatedProgram, TwoSidedProgram } from './programs/two-sided';
