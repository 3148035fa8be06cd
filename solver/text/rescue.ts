import type { CheckedMend } from '../explain/rescue/checked-mends';
import type { Move } from '../explain/rescue/moves';
import type { Overtime } from '../explain/rescue/overtime';
import type { Remedy, Rescue } from '../explain/rescue/rescue';
import type { Change } from '../plan/types';
import { harmText, joined, sideEffectText } from './effect';
import { periodText } from './hours';
import { counted } from './lists';
import type { Sentences } from './sentences';
import type { Wording } from './wording';

/** A change as it is offered: what to do, what that wins, what it leaves, what it costs others, and the rest. */
export interface Offer {
  readonly title: string;
  readonly details?: readonly string[];
  readonly gain?: string;
  readonly left?: string;
  readonly cost?: string;
  readonly rest?: string;
  readonly changes: readonly Change[];
}

const MOST_NAMED = 3;
const FITS = 'The whole plan then fits.';

export function tellRescue(say: Sentences, product: number, rescue: Rescue): Offer {
  const { remedy, done, lateBy, effect, wholePlanFits, changes } = rescue;
  const { words } = say;
  const title = titleOf(say, product, remedy);
  const details = remedy.kind === 'overtime' ? overtimeLines(words, remedy) : undefined;
  if (wholePlanFits) return { title, details, gain: FITS, changes };
  if (remedy.kind === 'date')
    return { title, gain: 'That date can be met.', rest: sideEffectText(words, effect), changes };
  const left = `Done ${words.time.at(done, 'finish')}, still ${words.time.span(lateBy)} late.`;
  return {
    title,
    details,
    gain: lateBy > 0 ? undefined : 'On time.',
    left: lateBy > 0 ? left : undefined,
    cost: harmText(words, effect) ?? undefined,
    rest: sideEffectText(words, effect),
    changes,
  };
}

export function tellMend(say: Sentences, { mend, conflictsLeft, lateLeft }: CheckedMend): Offer {
  const { words } = say;
  const rest = mend.action === 'ease' ? `By ${words.time.span(mend.by)}.` : undefined;
  const offer = { title: say.mend(mend), rest, changes: mend.changes };
  if (conflictsLeft > 0) return { ...offer, left: `That leaves ${counted(conflictsLeft, 'conflict')}.` };
  if (lateLeft === 0) return { ...offer, gain: FITS };
  return {
    ...offer,
    gain: 'No conflict is left.',
    left: `That leaves ${counted(lateLeft, words.thing)} late.`,
  };
}

function titleOf(say: Sentences, product: number, remedy: Remedy): string {
  const { words } = say;
  switch (remedy.kind) {
    case 'move':
      return movesText(say, product, remedy.moves);
    case 'overtime':
      return overtimeTitle(words, remedy);
    case 'mend':
      return say.mend(remedy.mend);
    case 'date':
      return `Move the due date of ${words.product(product)} to ${say.time(remedy.due, 'finish')}`;
  }
}

function overtimeTitle(words: Wording, { periods, total }: Overtime): string {
  const machines = machinesOf(periods).map((id) => words.named('machines', id));
  return `Work ${words.time.span(total)} of overtime on ${joined(machines, MOST_NAMED)}`;
}

function overtimeLines(words: Wording, { periods }: Overtime): string[] {
  const machines = machinesOf(periods);
  return machines.map((id) => {
    const when = periods
      .filter(({ machine }) => machine === id)
      .map((period) => periodText(period, words.time));
    return `${machines.length > 1 ? `${words.named('machines', id)}: ` : ''}${when.join(', ')}`;
  });
}

const machinesOf = (periods: Overtime['periods']): string[] => [
  ...new Set(periods.flatMap(({ machine }) => machine ?? [])),
];

function movesText(say: Sentences, product: number, moves: readonly Move[]): string {
  const { words, model } = say;
  const ups = moves.filter(({ aheadOf }) => aheadOf.length > 0);
  const switches = moves.filter(({ aheadOf }) => aheadOf.length === 0);
  const parts = switches.map(
    ({ operation, machine }) => `run ${say.operation(operation)} on ${words.machine(machine)}`,
  );
  if (ups.length > 0) {
    const movers = [...new Set(ups.map(({ operation }) => model.productOf[operation]))];
    const machines = [...new Set(ups.map(({ machine }) => words.machine(machine)))];
    const passed = [...new Set(ups.flatMap(({ aheadOf }) => aheadOf.map((other) => say.order(other))))];
    const who = movers.map((each) => (each === product ? 'it' : words.product(each))).join(' and ');
    parts.unshift(`move ${who} up on ${joined(machines, MOST_NAMED)}, ahead of ${joined(passed, 2)}`);
  }
  const text =
    parts.length > MOST_NAMED
      ? `${parts[0]}, and change machine for ${counted(parts.length - 1, 'step')}`
      : parts.join(', and ');
  return text[0].toUpperCase() + text.slice(1);
}
