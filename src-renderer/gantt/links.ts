import type { TimedOperation } from '../../solver/window/answers';
import { EVENT_SUBJECTS, eventParts, nameOf, pairsOf, type PlanEvent } from '../../solver/window/plan';
import { boxOf, middleOf, type Box, type Point, type View } from './view';

const MOST_LINKS = 60;

/** From what comes first to what follows: a hand-over of the selected order, or a rule on the selection. */
export interface Link {
  readonly kind: 'way' | 'rule';
  readonly from: Point;
  readonly to: Point;
  /** The height of the bar that it leads to. */
  readonly clearance: number;
}

/** One end of a job. */
interface End {
  readonly job: TimedOperation | undefined;
  readonly edge: 'start' | 'finish';
}

type Tie = readonly [first: End, then: End];

export function linksOf(view: View): Link[] {
  const boxAt = ({ job }: End): Box | undefined =>
    job && view.sieve.shows(job.product) ? boxOf(view, job) : undefined;
  const pointOn = (box: Box, { edge }: End): Point => ({
    x: edge === 'start' ? box.left : box.right,
    y: middleOf(box),
  });
  const drawn = (kind: Link['kind'], ties: readonly Tie[]): Link[] =>
    ties.slice(0, MOST_LINKS).flatMap(([first, then]) => {
      const from = boxAt(first);
      const to = boxAt(then);
      if (!from || !to) return [];
      return [{ kind, from: pointOn(from, first), to: pointOn(to, then), clearance: to.bottom - to.top }];
    });
  const { machine, product } = view.selected;
  if (view.marked.size > 0 || (machine === undefined && product === undefined)) return [];
  return [...drawn('way', handOvers(view)), ...drawn('rule', [...rules(view), ...pairs(view)])];
}

function endOf(work: readonly TimedOperation[], edge: End['edge']): End {
  const isFurther = (one: TimedOperation, other: TimedOperation): boolean =>
    edge === 'start' ? one.start < other.start : one.finish > other.finish;
  return { job: work.reduce((found, each) => (isFurther(each, found) ? each : found), work[0]), edge };
}

function handOvers({ timetable, selected: { product }, layout }: View): Tie[] {
  if (product === undefined) return [];
  const { products } = timetable.plan;
  const { id, needs, steps } = products[product];
  const work = timetable.ofProduct(product);
  const ties: Tie[] = [];
  for (let at = 1; steps && layout.grouping === 'machines' && at < work.length; at++)
    ties.push([
      { job: work[at - 1], edge: 'finish' },
      { job: work[at], edge: 'start' },
    ]);
  // Version 1 has no needs, which spares a large matrix the search.
  if (timetable.plan.version === 1) return ties;
  products.forEach((other, place) => {
    if (needs?.includes(other.id))
      ties.push([endOf(timetable.ofProduct(place), 'finish'), endOf(work, 'start')]);
    if (other.needs?.includes(id))
      ties.push([endOf(work, 'finish'), endOf(timetable.ofProduct(place), 'start')]);
  });
  return ties;
}

function rules({ timetable, selected, solved: { words } }: View): Tie[] {
  const { plan } = timetable;
  const product = plan.products[selected.product ?? -1];
  const isSelected = (event: PlanEvent): boolean => {
    const { kind, id } = eventParts(event);
    if (EVENT_SUBJECTS[kind] === 'machine') return id === plan.machines[selected.machine ?? -1]?.id;
    return kind === 'done' ? id === product?.id : Boolean(product?.steps?.some((step) => step.id === id));
  };
  const endOfEvent = (event: PlanEvent): End => {
    const { kind, id } = eventParts(event);
    if (kind === 'stepStart' || kind === 'stepEnd')
      return { job: timetable.ofStep(id), edge: kind === 'stepStart' ? 'start' : 'finish' };
    const place = words.placeOf(kind === 'done' ? 'products' : 'machines', id);
    if (place === undefined) return endOf([], 'start');
    return kind === 'done'
      ? endOf(timetable.ofProduct(place), 'finish')
      : endOf(timetable.onMachine(place), kind);
  };
  return (plan.rules ?? [])
    .filter(({ first, then }) => isSelected(first) || isSelected(then))
    .slice(0, MOST_LINKS)
    .map(({ first, then }) => [endOfEvent(first), endOfEvent(then)]);
}

function pairs({ timetable, selected: { product } }: View): Tie[] {
  const { products, coordinations = [] } = timetable.plan;
  if (product === undefined || coordinations.length === 0) return [];
  const name = nameOf(products[product]);
  const namesakes = products.filter((other) => nameOf(other) === name);
  const done = (place: number): End => endOf(timetable.ofProduct(place), 'finish');
  return coordinations
    .flatMap((coordination) => pairsOf(namesakes, coordination))
    .map((pair) => pair.map((at) => products.indexOf(namesakes[at])))
    .filter((pair) => pair.includes(product))
    .map(([earlier, later]) => [done(earlier), done(later)]);
}
