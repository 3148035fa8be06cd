import { joined } from '../algebra/records';
import { withoutLinks } from '../programs/engine/system';
import { eased, withEntry, type Constraint } from '../schedule/constraint';
import { blamedLinks, holds, irreducible, sideValues, solutionsOf, type Solutions } from '../schedule/engine';
import type { Model } from '../schedule/model';
import { hasSingleRightTerms, isSwept, networkOf, withDueDates, type Network } from '../schedule/network';
import { describeConflict, type Conflict } from './conflict';
import { lateConflict } from './critical-path';
import { attainableDueDates, leastLateness } from './lateness';

const MOST_LISTED = 12;
const MOST_SET_ASIDE = 50;

/** Each clash that is set aside takes another solve, so a large shop gives up sooner. */
const mostSetAside = ({ steps }: Model): number =>
  Math.min(MOST_SET_ASIDE, 4 + Math.floor(100_000 / (steps.length + 1)));

export interface Diagnosis {
  /** Each stands without the missed constraints of those before it. Clashes come first, then the latest products. */
  readonly conflicts: readonly Conflict[];
  readonly hasMoreConflicts: boolean;
  /** The least extension of all due dates that gives a schedule, on the timeline; null if none does. */
  readonly lateBy: number | null;
  /** Constraints that clash whatever the due dates, dropped to have something to show. */
  readonly setAside: readonly Constraint[];
  /** The model without those, and with due dates that can be met; null if too many rules clash. */
  readonly attainable: Model | null;
}

const dueLinks = ({ kinds }: Network): number[] => [...kinds.keys()].filter((link) => kinds[link] === 'due');

/** Explains a model that has no schedule. The network returned is that of `attainable`. */
export function diagnose(model: Model, first = networkOf(model)): Diagnosis & { network: Network | null } {
  const conflicts: Conflict[] = [];
  const setAside: Constraint[] = [];
  let rest = model;
  let network = first;
  while (setAside.length < mostSetAside(model)) {
    const free = withoutLinks(network, dueLinks(network));
    const solutions = solutionsOf(free);
    if (!solutions) {
      const conflict = describeConflict(rest, network, irreducible(network, blamedLinks(free) ?? []));
      conflicts.push(conflict);
      setAside.push(conflict.missed);
      rest = eased(rest, conflict.missed, Infinity);
      network = networkOf(rest);
      continue;
    }
    const lateness = leastLateness(rest, free, solutions) ?? 0;
    for (const conflict of dueConflicts(rest, network, free, solutions)) {
      conflicts.push(conflict);
      if (conflicts.length > MOST_LISTED) break;
    }
    const due = lateness > 0 ? attainableDueDates(rest, free, solutions, lateness) : rest.due;
    return {
      ...listed(conflicts),
      lateBy: setAside.length === 0 ? lateness : null,
      setAside,
      attainable: joined(rest, { due }),
      network: withDueDates(network, due),
    };
  }
  return { ...listed(conflicts), lateBy: null, setAside, attainable: null, network: null };
}

const listed = (conflicts: Conflict[]): Pick<Diagnosis, 'conflicts' | 'hasMoreConflicts'> => ({
  conflicts: conflicts.slice(0, MOST_LISTED),
  hasMoreConflicts: conflicts.length > MOST_LISTED,
});

function* dueConflicts(
  model: Model,
  network: Network,
  free: Network,
  solutions: Solutions,
): Generator<Conflict> {
  if (isSwept(network) && hasSingleRightTerms(network)) {
    const least = solutions.lowest();
    const lateness = sideValues(free, least, model.due.length).map(
      (done, product) => done - model.due[product],
    );
    const late = [...lateness.keys()].filter((product) => lateness[product] > 0);
    for (const product of late.sort((a, b) => lateness[b] - lateness[a]))
      yield lateConflict(model, network, least, product);
    return;
  }
  const due = model.due.slice();
  for (;;) {
    const lateness = leastLateness(joined(model, { due }), free, solutions) ?? 0;
    if (lateness <= 0) return;
    // With all due dates a tick short of enough, only the worst conflicts are left to be blamed.
    const nearly = withDueDates(
      network,
      due.map((time) => time + lateness - 1),
    );
    const conflict = describeConflict(model, network, irreducible(network, blamedLinks(nearly) ?? []));
    for (const { kind, index } of conflict.members) if (kind === 'due') due[index] = Infinity;
    yield conflict;
  }
}

/** What makes any one product as late as it is, however many others are later; null if it is not late. */
export function conflictOfLate(model: Model, attainable: Model, product: number): Conflict | null {
  const lateBy = attainable.due[product] - model.due[product];
  if (!(lateBy > 0)) return null;
  // The other products keep the dates that they can have, since sparing this one must not cost them.
  const others = joined(attainable, { due: withEntry(attainable.due, product, model.due[product]) });
  const network = networkOf(others);
  const nearly = withDueDates(network, withEntry(others.due, product, attainable.due[product] - 1));
  const tightest = holds(nearly) ? network : nearly;
  const blamed = blamedLinks(tightest);
  return blamed && describeConflict(others, network, irreducible(tightest, blamed));
}
