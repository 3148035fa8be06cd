import { repeated } from '../plan/ids';
import { shapeOf } from '../plan/new-plan';
import { stepPlaces, type StepPlace } from '../plan/routing';
import { TimeText } from './time-text';
import { toTicks } from '../plan/time/units';
import { indexById, type Places } from '../plan/places';
import { eventParts, nameOf, type Coordination, type EventKind, type Plan, type Rule } from '../plan/types';

const EVENT_VERBS: Readonly<Record<EventKind, string>> = {
  start: 'starts',
  finish: 'finishes',
  done: 'is done',
  stepStart: 'starts',
  stepEnd: 'ends',
};

/** Names a plan's things, and says its rules as sentences. */
export class Wording {
  readonly time: TimeText;
  private places: Record<'machines' | 'products', Places> | undefined;
  private stepPlaces: Map<string, StepPlace> | undefined;
  private sharedNames: Set<string> | undefined;

  constructor(
    readonly plan: Plan,
    locale: string,
    time?: TimeText,
  ) {
    this.time = time ?? new TimeText(plan, locale);
  }

  /** What the window calls the plan's products. */
  get thing(): 'order' | 'product' {
    return shapeOf(this.plan) === 'steps' ? 'order' : 'product';
  }

  placeOf(list: 'machines' | 'products', id: string): number | undefined {
    this.places ??= { machines: indexById(this.plan.machines), products: indexById(this.plan.products) };
    return this.places[list].get(id);
  }

  machine(index: number): string {
    return nameOf(this.plan.machines[index]);
  }

  /** With its line, where the name alone would not say which product is meant. */
  product(index: number): string {
    this.sharedNames ??= new Set(repeated(this.plan.products.map(nameOf)));
    const product = this.plan.products[index];
    const name = nameOf(product);
    return product.line && this.sharedNames.has(name) ? `${name} (${product.line})` : name;
  }

  /** `WO-7, Bracket, Northside`, so that an order can be found by its part or customer too. */
  productWithDetails(index: number): string {
    return [this.product(index), ...Object.values(this.plan.products[index].details ?? {}).slice(0, 2)].join(
      ', ',
    );
  }

  /** `WO-7 (Paint)`, or `WO-7 step 20` for a step without a name. `place` is in the product's `steps`. */
  step(product: number, place: number): string {
    const { name, number = place + 1 } = (this.plan.products[product].steps ?? [])[place];
    return `${this.product(product)} ${name ? `(${name})` : `step ${number}`}`;
  }

  placeOfStep(id: string): StepPlace | undefined {
    this.stepPlaces ??= stepPlaces(this.plan);
    return this.stepPlaces.get(id);
  }

  /** The name of a step, or its id if the plan has none such. */
  namedStep(id: string): string {
    const place = this.placeOfStep(id);
    return place ? this.step(place.product, place.step) : id;
  }

  /** The name of a machine or product, or its id if the plan has none such. */
  named(list: 'machines' | 'products', id: string): string {
    const place = this.placeOf(list, id);
    if (place === undefined) return id;
    return list === 'machines' ? this.machine(place) : this.product(place);
  }

  event(event: Rule['first']): string {
    const { kind, id } = eventParts(event);
    if (kind === 'stepStart' || kind === 'stepEnd') return `${this.namedStep(id)} ${EVENT_VERBS[kind]}`;
    return `${this.named(kind === 'done' ? 'products' : 'machines', id)} ${EVENT_VERBS[kind]}`;
  }

  rule({ first, then, minGap = 0, maxGap, elapsed }: Rule): string {
    const ticks = (gap: number | null | undefined): number | undefined =>
      typeof gap === 'number' ? toTicks(gap, this.plan.unit) : undefined;
    return `${this.event(then)} ${this.gap(ticks(minGap), ticks(maxGap))} ${this.event(first)}${elapsed ? ', by the clock' : ''}`;
  }

  coordination({ first, then, minGap = 0 }: Coordination): string {
    return `${then} completes each product ${this.gap(toTicks(minGap, this.plan.unit), undefined)} ${first}`;
  }

  /** `10 min to 2 h after`, `no sooner than`, `at most 5 min before`. */
  gap(least: number | undefined, most: number | undefined): string {
    const span = (ticks: number): string => this.time.span(Math.abs(ticks));
    const placed = (ticks: number): string => `${span(ticks)} ${ticks < 0 ? 'before' : 'after'}`;
    if (least === undefined) {
      if (most === undefined) return 'at any time, whenever';
      return most === 0 ? 'no later than' : `${most > 0 ? 'at most' : 'at least'} ${placed(most)}`;
    }
    if (most === undefined)
      return least === 0 ? 'no sooner than' : `${least > 0 ? 'at least' : 'at most'} ${placed(least)}`;
    if (least === most) return least === 0 ? 'just when' : `exactly ${placed(least)}`;
    return `${least < 0 ? placed(least) : span(least)} to ${placed(most)}`;
  }
}
