import type { TimedOperation } from '../../../../solver/schedule/timetable';
import { quantityOf } from '../columns';
import { detailOf, PART } from '../../details';
import { markup, type Content, type Markup } from '../markup';
import { listing, type ListColumn } from './listing';
import {
  labelledValues,
  LATE_TAG,
  named,
  separated,
  smallPrint,
  STARTED_TAG,
  TICK_BOX,
  type Page,
} from './page';
import type { Routes } from './routes';

/** With more, a card would not fit its page. */
const MOST_STEPS = 14;

/** Times that overlap would look like a mistake on a card that is read as a route. */
const SIDE_BY_SIDE = markup`<p class="remark">These machines work side by side. It is done when the last has finished.</p>`;

function factsOf(page: Page, routes: Routes, place: number): Markup {
  const { plan, products } = page.source;
  const product = plan.products[place];
  const { release, family, details = {} } = product;
  const { done, lateBy } = products[place];
  return labelledValues('facts', [
    ['Quantity', page.count(quantityOf(product))],
    ['Due', page.due(place)],
    ['To be done', !product.steps && page.at(done, 'finish')],
    ['Late by', lateBy > 0 && markup`<span class="late">${page.span(lateBy)}</span>`],
    ...Object.entries(details)
      .filter(([name]) => name !== PART)
      .map(([name, text]): [string, Content] => [name, named(text)]),
    ['Family', named(family)],
    ['Material from', release !== undefined && page.at(page.source.momentOf(release), 'start')],
    ['Needs', routes.needs(place)],
    ['Goes into', routes.goesInto(place)],
  ]);
}

function columnsOf(page: Page, routes: Routes): ListColumn<TimedOperation>[] {
  const { source } = page;
  return [
    { heading: '', kind: 'tick', cell: ({ state }) => (state === 'finished' ? '✓' : TICK_BOX) },
    {
      heading: 'Step',
      cell: (operation) => [
        separated([named(source.stepNumber(operation)), named(operation.step?.name)], ' '),
        operation.state === 'started' && STARTED_TAG,
        smallPrint(routes.instructions(operation)),
      ],
    },
    { heading: 'Machine', cell: ({ machine }) => markup`<b>${named(source.words.machine(machine))}</b>` },
    { heading: 'Start', kind: 'whole', cell: ({ start }) => page.at(start, 'start') },
    { heading: 'Finish', kind: 'whole', cell: (each) => page.atNear(each.finish, 'finish', each.start) },
    { heading: 'Good', kind: 'blank', cell: () => null },
    { heading: 'By', kind: 'blank', cell: () => null },
  ];
}

/** A card is cut out and travels with the parts, so it has its own print date, and room to sign off each step. */
function cardsOf(page: Page, routes: Routes, product: number): Markup[] {
  const { plan, words, timetable, products } = page.source;
  const route = timetable.ofProduct(product);
  const isInMatrix = !plan.products[product].steps;
  if (isInMatrix) route.sort((a, b) => a.start - b.start);
  const beside = [named(detailOf(plan.products[product], PART)), products[product].lateBy > 0 && LATE_TAG];
  const count = Math.ceil(route.length / MOST_STEPS);
  return Array.from({ length: count }, (_, card) => {
    const kind = count > 1 ? `Route card ${card + 1} of ${count}` : 'Route card';
    const list = listing({
      header: [
        page.header(named(words.product(product)), beside, kind),
        factsOf(page, routes, product),
        isInMatrix && route.length > 1 && SIDE_BY_SIDE,
      ],
      rows: route.slice(card * MOST_STEPS, (card + 1) * MOST_STEPS),
      kindOf: ({ state }) => state,
      columns: columnsOf(page, routes),
    });
    return markup`<article class="card">${list}</article>`;
  });
}

/** In pairs of one height, so that a sheet is cut straight across. */
export function routeCards(page: Page, routes: Routes, products: readonly number[]): Markup[] {
  const cards = products.flatMap((product) => cardsOf(page, routes, product));
  return Array.from(
    { length: Math.ceil(cards.length / 2) },
    (_, pair) => markup`<div class="pair">${cards.slice(2 * pair, 2 * pair + 2)}</div>\n`,
  );
}
