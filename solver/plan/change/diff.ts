import { isRecord } from '../file/faults';
import { LISTS, type Change, type ListName, type Plan } from '../types';
import { SETTINGS } from './apply';

const same = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

const own = (record: object, key: string): unknown =>
  Object.hasOwn(record, key) ? Reflect.get(record, key) : undefined;

function valueChanges(path: string[], before: unknown, after: unknown): Change[] {
  if (same(before, after)) return [];
  if (after === undefined) return [{ kind: 'remove', path }];
  // Items and their durations differ cell by cell, so that other edits to the base carry through.
  const byField = path.length === 2 || (path.length === 3 && path[2] === 'durations');
  if (!byField || !isRecord(before) || !isRecord(after)) return [{ kind: 'set', path, value: after }];
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].flatMap((key) => valueChanges([...path, key], own(before, key), own(after, key)));
}

function listChanges(
  list: ListName,
  before: readonly { id: string }[],
  after: readonly { id: string }[],
): Change[] {
  if (before === after) return [];
  const [was, is] = [before, after].map((items) => new Map(items.map((item) => [item.id, item])));
  const ids = [...new Set([...was.keys(), ...is.keys()])];
  const changes = ids.flatMap((id) => valueChanges([list, id], was.get(id), is.get(id)));
  const inPlace = ids.filter((id) => is.has(id)).every((id, at) => id === after[at].id);
  return inPlace ? changes : [...changes, { kind: 'reorder', list, ids: [...is.keys()] }];
}

/** The changes that turn one plan into another with the same unit. */
export function differences(before: Plan, after: Plan): Change[] {
  return [
    ...SETTINGS.flatMap((setting) => valueChanges([setting], before[setting], after[setting])),
    ...LISTS.flatMap((list) => listChanges(list, before[list] ?? [], after[list] ?? [])),
  ];
}

/** Earlier changes and then later ones, without those earlier ones that a later one overwrites. */
export function followedBy(earlier: readonly Change[], later: readonly Change[]): Change[] {
  const overwritten = new Set(
    later.flatMap((change) => ('path' in change ? [JSON.stringify(change.path)] : [])),
  );
  const stands = (change: Change): boolean =>
    !('path' in change) ||
    change.path.every((_, at) => !overwritten.has(JSON.stringify(change.path.slice(0, at + 1))));
  return [...earlier.filter(stands), ...later];
}
