import type { Plan } from '../types';
import { isRecord } from './faults';
import { itemText } from './text';

/** A new item as JSON, or a run of items that the list had before. */
type Piece = string | readonly [from: number, count: number];

/** A field's new value as JSON, the pieces of its list, or null if it is as before. */
type FieldPatch = string | readonly Piece[] | null;

/**
 * What turns one version of a plan into the next, field by field in the next one's order. An edit
 * replaces only the items that it touches, so only those travel between window, main process and workers.
 */
export type Patch = readonly (readonly [field: string, patch: FieldPatch])[];

function listPatch(before: readonly unknown[], after: readonly unknown[]): Piece[] {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;

  const pieces: (string | [number, number])[] = [];
  const keep = (from: number, count: number): void => {
    const last = pieces.at(-1);
    if (Array.isArray(last) && last[0] + last[1] === from) last[1] += count;
    else if (count > 0) pieces.push([from, count]);
  };
  const places = new Map(before.slice(head, before.length - tail).map((item, at) => [item, head + at]));
  keep(0, head);
  for (const item of after.slice(head, after.length - tail)) {
    const place = places.get(item);
    if (place === undefined) pieces.push(itemText(item));
    else keep(place, 1);
  }
  keep(before.length - tail, tail);
  return pieces;
}

function fieldPatch(before: unknown, after: unknown): FieldPatch {
  if (before === after) return null;
  if (!Array.isArray(after)) return JSON.stringify(after);
  return listPatch(Array.isArray(before) ? before : [], after);
}

/** From no plan, the patch holds the whole of the new one. */
export function patchBetween(before: Plan | undefined, after: Plan): Patch {
  const known = new Map<string, unknown>(Object.entries(before ?? {}));
  return Object.entries(after)
    .filter(([, value]) => value !== undefined)
    .map(([field, value]) => [field, fieldPatch(known.get(field), value)]);
}

/**
 * V8 gives each set of keys hidden classes of its own, and nearly every product has another set of machines.
 * As dictionaries, a large matrix's durations take half the memory and a third of the time to collect garbage in.
 */
function itemFrom(text: string): unknown {
  const item: unknown = JSON.parse(text);
  if (isRecord(item) && isRecord(item.durations))
    item.durations = Object.assign(Object.create(null), item.durations);
  return item;
}

function patchedField(before: unknown, patch: FieldPatch): unknown {
  if (patch === null) return before;
  if (typeof patch === 'string') return JSON.parse(patch);
  const items: unknown[] = [];
  for (const piece of patch) {
    if (typeof piece === 'string') {
      items.push(itemFrom(piece));
      continue;
    }
    const [from, count] = piece;
    if (!Array.isArray(before) || from + count > before.length)
      throw new RangeError('The patch is for another version of the plan.');
    for (let at = from; at < from + count; at++) items.push(before[at]);
  }
  return items;
}

/** The next version, which shares all that the patch leaves alone. It has not been checked. */
export function patched(before: Plan | undefined, patch: Patch): Plan {
  const known = new Map<string, unknown>(Object.entries(before ?? {}));
  const fields = patch.map(([field, change]) => [field, patchedField(known.get(field), change)]);
  return Object.fromEntries(fields);
}
