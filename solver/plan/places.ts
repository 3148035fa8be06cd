import type { Product, Step } from './types';

export type Places = ReadonlyMap<string, number>;

/** A shorter list is indexed in no time. */
const LEAST_REMEMBERED = 500;
const MOST_REMEMBERED = 4;

/** The long lists last indexed. Most edits leave every id in its place, and comparing is far quicker than hashing. */
let remembered: { readonly ids: readonly string[]; readonly places: Places }[] = [];

function hasIds(items: readonly { id: string }[], ids: readonly string[]): boolean {
  if (items.length !== ids.length) return false;
  for (let at = 0; at < ids.length; at++) if (items[at].id !== ids[at]) return false;
  return true;
}

/** Of items with one id, the last has the place. */
export function indexById(items: readonly { id: string }[]): Places {
  const known = remembered.find(({ ids }) => hasIds(items, ids));
  if (known) return known.places;
  const ids = items.map(({ id }) => id);
  const places = new Map<string, number>();
  ids.forEach((id, at) => places.set(id, at));
  if (ids.length >= LEAST_REMEMBERED) remembered = [{ ids, places }, ...remembered].slice(0, MOST_REMEMBERED);
  return places;
}

/** Every step, in the plan's order. */
export function allSteps(products: readonly Product[]): Step[] {
  const all: Step[] = [];
  for (const { steps } of products) if (steps) for (const step of steps) all.push(step);
  return all;
}
