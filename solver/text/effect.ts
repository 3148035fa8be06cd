import type { Effect, Knock } from '../explain/effect';
import { counted, listed } from './lists';
import type { Wording } from './wording';

const MOST_NAMED = 2;

/** `Saw, Mill and Booth`, or `Saw, Mill and 4 more`. */
export function joined(names: readonly string[], most: number): string {
  if (names.length > most || names.length < 2) return listed(names, most);
  return `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

/** `WO-3 turns 2 h late`, or `WO-3 is 2 h later`. */
export function knockText(words: Wording, { product, was, lateBy }: Knock): string {
  const name = words.product(product);
  const change = words.time.span(Math.abs(lateBy - was));
  if (was === 0) return `${name} turns ${change} late`;
  if (lateBy === 0) return `${name} is then on time`;
  return `${name} is ${change} ${lateBy > was ? 'later' : 'less late'}`;
}

/** Who suffers; null if nobody does. */
export function harmText(words: Wording, { worse }: Effect): string | null {
  if (worse.length === 0) return null;
  const named = worse.slice(0, MOST_NAMED).map((knock) => knockText(words, knock));
  const rest = worse.length - named.length;
  return `${named.join(', ')}${rest > 0 ? `, and ${rest} more ${rest === 1 ? 'is' : 'are'} late or later` : ''}.`;
}

/** What else happens to the others. */
export function sideEffectText(words: Wording, { worse, better, moved }: Effect): string {
  const thing = words.thing;
  const gaining = joined(
    better.map(({ product }) => words.product(product)),
    MOST_NAMED,
  );
  const gains = better.length > 0 ? `${gaining} ${better.length === 1 ? 'gains' : 'gain'} too.` : '';
  if (worse.length > 0) return gains;
  if (better.length > 0) return `Nobody suffers, and ${gains}`;
  if (moved === 0) return 'Nothing else moves.';
  return `${counted(moved, `other ${thing}`)} ${moved === 1 ? 'moves' : 'move'}, and none turns late or later.`;
}
