// The timetable, and the shapes of other answers. The window never solves.
export type { Displacement, Summary } from '../explain/compare';
export type { CurvePoint } from '../explain/deadline-curve';
export type { EffectOnAll, Knock, Lateness } from '../explain/effect';
export type { LoadChoices, LoadRow, Use } from '../explain/load';
export type { Move, Moved } from '../explain/move';
export type { Reach } from '../explain/move-reach';
export type { Way } from '../explain/quote';
export type { ConstraintKind } from '../schedule/constraint';
export { Timetable, type TimedOperation } from '../schedule/timetable';
export { withDelta } from '../schedule/timetable-delta';
export type { Objective, Optimised, Progress } from '../sequence/optimise/types';
