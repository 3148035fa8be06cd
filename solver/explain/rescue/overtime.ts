import { leastPassing } from '../../algebra/search';
import { applyChanges } from '../../plan/change/apply';
import type { HoursChange } from '../../plan/change/types';
import { withDue, withoutDueDates } from '../../schedule/constraint';
import { modelOf, type Model } from '../../schedule/model';
import { shopOf } from '../../schedule/operations';
import { conflictOfLate } from '../diagnose';
import { soonestDoneIn } from '../fit-in';
import { occasionsAlong, periodOf, type Occasion } from './occasions';

/** Overtime on one machine uncovers the next hold-up. So many are followed, for so much overtime at most. */
const MOST_ROUNDS = 4;
const MOST_OCCASIONS = 12;

/** Where the product stays late anyway, the last of the gain would cost most of the overtime. */
const SHARE_FORGONE = 0.25;

export interface Overtime {
  readonly periods: readonly HoursChange[];
  readonly total: number;
}

/**
 * The least overtime that puts a late product on time, or does most of what overtime can: on one machine, for
 * up to `breadth` of them, and if none is enough, on several together.
 */
export function overtimes(model: Model, product: number, breadth: number): Overtime[] {
  const search = new OvertimeSearch(model, product);
  const singles = search
    .occasionsAfter([])
    .slice(0, 3 * breadth)
    .map((occasions) => ({ occasions, done: search.doneWith(occasions) }))
    .filter(({ done }) => done < search.present)
    .sort((a, b) => a.done - b.done)
    .slice(0, Math.min(breadth, 2));
  const soonest = singles[0]?.done ?? search.present;
  const together = soonest > search.due && breadth > 1 ? search.onSeveralMachines() : [];
  const found = singles.map(({ occasions }) => search.trimmed(occasions));
  if (together.length > 0 && search.doneWith(together) < soonest) found.push(search.trimmed(together));
  // Trimming can leave of several machines just what one of them offered alone.
  const distinct = new Map(found.map((occasions) => [keyOf(occasions), occasions]));
  return [...distinct.values()].map((occasions) => {
    const total = occasions.map(periodOf).reduce((sum, [from, to]) => sum + to - from, 0);
    return { periods: changesFor(model, occasions), total };
  });
}

const keyOf = (occasions: readonly Occasion[]): string =>
  occasions
    .map((occasion) => [occasion.machine, ...periodOf(occasion)].join())
    .sort()
    .join(' ');

class OvertimeSearch {
  readonly due: number;
  readonly present: number;
  /** When the product is done with each set of occasions that has been solved. */
  private readonly known = new Map<string, number>();

  constructor(
    private readonly model: Model,
    private readonly product: number,
  ) {
    this.due = model.due[product];
    this.present = this.doneWith([]);
  }

  /** Any time up to the due date is as good as another. */
  doneWith(occasions: readonly Occasion[]): number {
    const key = keyOf(occasions);
    const done = this.known.get(key) ?? soonestDoneIn(this.modelWith(occasions), this.product);
    this.known.set(key, done);
    return Math.max(this.due, done);
  }

  /** By machine, where more overtime could help once this is worked. */
  occasionsAfter(occasions: readonly Occasion[]): Occasion[][] {
    const { product, due } = this;
    const done = this.doneWith(occasions);
    if (done === due || done === Infinity) return [];
    const free = this.modelWith(occasions);
    const conflict = conflictOfLate(withDue(free, product, due), withDue(free, product, done), product);
    return occasionsAlong(free, conflict?.sum ?? [], due);
  }

  onSeveralMachines(): Occasion[] {
    let chosen: Occasion[] = [];
    for (let round = 0; round < MOST_ROUNDS && chosen.length < MOST_OCCASIONS; round++) {
      const fresh = this.occasionsAfter(chosen).flat();
      if (fresh.length === 0) break;
      chosen = [...chosen, ...fresh].slice(0, MOST_OCCASIONS);
    }
    return chosen;
  }

  /** Drops each occasion that is not needed, days off first, and then cuts the others as short as will do. */
  trimmed(occasions: readonly Occasion[]): Occasion[] {
    const soonest = this.doneWith(occasions);
    const goal = soonest > this.due ? soonest + SHARE_FORGONE * (this.present - soonest) : soonest;
    const isEnough = (some: readonly Occasion[]): boolean => this.doneWith(some) <= goal;
    let kept = [...occasions].sort((a, b) => b.quarters - a.quarters || a.anchor - b.anchor);
    for (const occasion of kept) {
      const others = kept.filter((each) => each !== occasion);
      if (others.length > 0 && isEnough(others)) kept = others;
    }
    for (const occasion of kept) {
      const others = kept.filter((each) => each !== occasion);
      const withOnly = (quarters: number): Occasion[] => [...others, { ...occasion, quarters }];
      kept = withOnly(leastPassing(0, occasion.quarters, (quarters) => isEnough(withOnly(quarters))));
    }
    return kept.sort((a, b) => a.anchor - b.anchor);
  }

  /** The shop is read again, since work under way ends sooner too. */
  private modelWith(occasions: readonly Occasion[]): Model {
    const { model } = this;
    if (occasions.length === 0) return withoutDueDates(model);
    const { plan } = applyChanges(model.plan, changesFor(model, occasions));
    return withoutDueDates(modelOf(shopOf(plan), model.orders));
  }
}

function changesFor({ plan, timeline }: Model, occasions: readonly Occasion[]): HoursChange[] {
  return occasions.map((occasion) => {
    const [from, to] = periodOf(occasion).map((instant) => String(timeline.boundAt(instant, 'start')));
    return { kind: 'overtime', machine: plan.machines[occasion.machine].id, from, to };
  });
}
