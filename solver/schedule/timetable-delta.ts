import type { TimetableData } from './timetable';

// A large table is megabytes, and is copied several times on its way to the window. An edit seldom
// changes much of it, so it travels as its differences from the one that the window has.

type Numbers = Int32Array | Float64Array;

/** The old numbers, with a gap opened or closed at `split` to make the new length, and then these changed. */
interface Amendment {
  readonly length: number;
  readonly split: number;
  readonly places: Int32Array;
  readonly values: Float64Array;
}

export type Delta =
  | { readonly whole: unknown }
  | { readonly amendment: Amendment }
  /** Of a record or a list. The parts left out are as before. */
  | { readonly parts: Readonly<Record<string, Delta>> };

const isNumbers = (value: unknown): value is Numbers =>
  value instanceof Int32Array || value instanceof Float64Array;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Adds the places from `from` up to `to` at which the numbers differ. */
function addChanged(places: number[], before: Numbers, after: Numbers, from: number, to: number): void {
  for (let at = from; at < to; at++) if (after[at] !== before[at - from]) places.push(at);
}

/** Undefined if so much differs that the whole is as quick to send. */
function amendmentOf(before: Numbers, after: Numbers, firstMoved: number): Amendment | undefined {
  const { length } = after;
  const shift = length - before.length;
  const split = Math.min(firstMoved, length, before.length);
  const afterGap = split + Math.max(0, shift);
  const places: number[] = [];
  addChanged(places, before, after, 0, split);
  for (let at = split; at < afterGap; at++) places.push(at);
  addChanged(places, before.subarray(afterGap - shift), after, afterGap, length);
  if (places.length > length / 4) return undefined;
  const values = new Float64Array(places.map((at) => after[at]));
  return { length, split, places: new Int32Array(places), values };
}

function amended(before: Numbers, { length, split, places, values }: Amendment): Numbers {
  const after = before instanceof Int32Array ? new Int32Array(length) : new Float64Array(length);
  const tail = Math.min(length, before.length) - split;
  after.set(before.subarray(0, split));
  after.set(before.subarray(before.length - tail), length - tail);
  places.forEach((place, at) => {
    after[place] = values[at];
  });
  return after;
}

/** Undefined where nothing differs. */
function deltaOf(before: unknown, after: unknown, firstMoved: number): Delta | undefined {
  if (before === after) return undefined;
  if (!isObject(before) || !isObject(after) || before.constructor !== after.constructor)
    return { whole: after };
  if (isNumbers(before) && isNumbers(after)) {
    const amendment = amendmentOf(before, after, firstMoved);
    if (!amendment) return { whole: after };
    return amendment.places.length === 0 && before.length === after.length ? undefined : { amendment };
  }
  const entries = Object.entries(after);
  if (entries.length !== Object.keys(before).length) return { whole: after };
  const parts: Record<string, Delta> = {};
  for (const [key, value] of entries) {
    const part = deltaOf(Reflect.get(before, key), value, firstMoved);
    if (part) parts[key] = part;
  }
  return Object.keys(parts).length > 0 ? { parts } : undefined;
}

function applied(before: unknown, delta: Delta): unknown {
  if ('whole' in delta) return delta.whole;
  if ('amendment' in delta) return amended(before as Numbers, delta.amendment);
  if (Object.keys(delta.parts).length === 0) return before;
  const after: Record<string, unknown> = Object.assign(Array.isArray(before) ? [] : {}, before);
  for (const [key, part] of Object.entries(delta.parts)) after[key] = applied(after[key], part);
  return after;
}

/** Operations that were added or removed move all later ones along, from about here. */
function firstMovedOperation(
  { firstOperation: old }: TimetableData,
  { firstOperation }: TimetableData,
): number {
  const product = firstOperation.findIndex((first, at) => first !== old[at]);
  return product < 0 ? Infinity : firstOperation[product - 1];
}

export function deltaBetween(before: TimetableData | null, after: TimetableData | null): Delta {
  const firstMoved = before && after ? firstMovedOperation(before, after) : 0;
  return deltaOf(before, after, firstMoved) ?? (after ? { parts: {} } : { whole: null });
}

/** `before` must be the table that the delta was made from. All that is unchanged is shared with it. */
export const withDelta = (before: TimetableData | null, delta: Delta): TimetableData | null =>
  applied(before, delta) as TimetableData | null;
