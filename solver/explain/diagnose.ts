import { once } from '../algebra/once';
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
  /** Those that leave no schedule whatever the due dates. Each stands without the missed constraints of those before it. */
  readonly clashes: readonly Conflict[];
  /** The first few clashes, and then the latest products. These are worked out when first read. */
  readonly conflicts: readonly Conflict[];
  readonly hasMoreConflicts: boolean;
  /** The least extension of all due dates that gives a schedule, on the timeline; null if none does. */
  readonly lateBy: number | null;
  /** The missed constraint of each clash, dropped to have something to show. */
  readonly setAside: readonly Constraint[];
  /** The model without those, and with due dates that can be met; null if too many rules clash. */
  readonly attainable: Model | null;
  /** That model's. */
  readonly network: Network | null;
}

function dueLinks({ kinds }: Network): number[] {
  const links: number[] = [];
  for (let link = 0; link < kinds.length; link++) if (kinds[link] === 'due') links.push(link);
  return links;
}

/** Explains a model that has no schedule. */
export function diagnose(model: Model, first = networkOf(model)): Diagnosis {
  const clashes: Conflict[] = [];
  let rest = model;
  let network = first;
  while (clashes.length < mostSetAside(model)) {
    const free = withoutLinks(network, dueLinks(network));
    const solutions = solutionsOf(free);
    if (!solutions) {
      const clash = describeConflict(rest, network, irreducible(network, blamedLinks(free) ?? []));
      clashes.push(clash);
      rest = eased(rest, clash.missed, Infinity);
      network = networkOf(rest);
      continue;
    }
    const lateness = leastLateness(rest, free, solutions) ?? 0;
    const due = lateness > 0 ? attainableDueDates(rest, free, solutions, lateness) : rest.due;
    return diagnosisOf(clashes, () => dueConflicts(rest, network, free, solutions), {
      lateBy: clashes.length === 0 ? lateness : null,
      attainable: joined(rest, { due }),
      network: withDueDates(network, due),
    });
  }
  return diagnosisOf(clashes, () => [], { lateBy: null, attainable: null, network: null });
}

function diagnosisOf(
  clashes: readonly Conflict[],
  late: () => Iterable<Conflict>,
  nearest: Pick<Diagnosis, 'lateBy' | 'attainable' | 'network'>,
): Diagnosis {
  const found = once(() => {
    const conflicts = [...clashes];
    for (const conflict of late()) if (conflicts.push(conflict) > MOST_LISTED) break;
    return conflicts;
  });
  return {
    clashes: clashes.slice(0, MOST_LISTED),
    setAside: clashes.map(({ missed }) => missed),
    ...nearest,
    get conflicts() {
      return found().slice(0, MOST_LISTED);
    },
    get hasMoreConflicts() {
      return found().length > MOST_LISTED;
    },
  };
}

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
