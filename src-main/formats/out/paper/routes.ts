import { toTicks } from '../../../../solver/plan/time/units';
import type { TimedOperation } from '../../../../solver/schedule/timetable';
import { listed } from '../../../../solver/text/lists';
import { detailLines } from '../../details';
import { markup, type Content } from '../markup';
import { named, separated, type Page } from './page';

const MOST_NAMED = 3;

/** Where work comes from and goes to, and what must be heeded on the way. */
export class Routes {
  private readonly neededBy = new Map<string, number[]>();

  constructor(private readonly page: Page) {
    page.source.plan.products.forEach(({ needs = [] }, product) => {
      for (const id of needs) this.neededBy.set(id, [...(this.neededBy.get(id) ?? []), product]);
    });
  }

  /** The machine before; for a first step, what the order waits for. */
  from(operation: TimedOperation): Content {
    const { plan, words } = this.page.source;
    const before = this.neighbour(operation, -1);
    if (before) return named(words.machine(before.machine));
    const waitsFor = [
      this.needs(operation.product),
      plan.products[operation.product].release !== undefined && 'Material',
    ];
    if (waitsFor.some(Boolean)) return separated(waitsFor, ', ');
    return operation.step && markup`<span class="muted">First step</span>`;
  }

  /** When what it comes from is there to be worked on. */
  ready(operation: TimedOperation): Content {
    const { page } = this;
    const { plan, words, products } = page.source;
    const before = this.neighbour(operation, -1);
    const { needs = [], release } = plan.products[operation.product];
    const times = before
      ? [before.finish + toTicks(before.step?.wait ?? 0, plan.unit)]
      : [
          page.source.momentOf(release),
          ...needs
            .flatMap((id) => words.placeOf('products', id) ?? [])
            .map((needed) => products[needed].done),
        ];
    const ready = times.reduce((last, time) => Math.max(last, time));
    if (ready === -Infinity) return null;
    const isThere = before?.state === 'finished' && ready <= page.source.momentOf(plan.now);
    return isThere ? 'Yes' : page.atNear(ready, 'start', operation.start);
  }

  next(operation: TimedOperation): Content {
    const after = this.neighbour(operation, 1);
    if (after) return named(this.page.source.words.machine(after.machine));
    const into = this.goesInto(operation.product);
    if (into) return markup`Into ${into}`;
    return operation.step && markup`<span class="muted">Last step</span>`;
  }

  needs(product: number): Content {
    const { plan, words } = this.page.source;
    return named(listed(plan.products[product].needs ?? [], MOST_NAMED, (id) => words.named('products', id)));
  }

  goesInto(product: number): Content {
    const { plan, words } = this.page.source;
    const takers = this.neededBy.get(plan.products[product].id) ?? [];
    return named(listed(takers, MOST_NAMED, (taker) => words.product(taker)));
  }

  /** What the planner laid down for a step, which the floor must keep to even when times slip. */
  instructions(operation: TimedOperation): Content[] {
    const { page } = this;
    const { step, state } = operation;
    const span = (amount: number): string => page.span(toTicks(amount, page.source.plan.unit));
    const { wait = 0, maxWait } = (this.neighbour(operation, 1) && step) ?? {};
    return [
      state === 'planned' && step?.pinned !== undefined && 'Start exactly on time',
      wait > 0 && `Then wait ${span(wait)}`,
      maxWait !== undefined && (maxWait > 0 ? `Next step within ${span(maxWait)}` : 'Next step at once'),
      ...detailLines(step).map(named),
    ];
  }

  /** A product's steps lie side by side in the timetable. Work in a matrix has no route. */
  private neighbour({ index, product, step }: TimedOperation, side: 1 | -1): TimedOperation | undefined {
    const { timetable } = this.page.source;
    if (!step || index + side < 0 || index + side >= timetable.count) return undefined;
    const found = timetable.operation(index + side);
    return found.product === product ? found : undefined;
  }
}
